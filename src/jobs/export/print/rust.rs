//! Rust that needs only `core`.

use super::Printer;
use super::spelling::Binding;
use crate::jobs::export::code::{Access, Function, Shape, Statement, Symbol};
use crate::machine::integers::Storage;
use crate::program::typed::Exit;

/// The spec's names and variables are kept as they are, even where only annotations read them.
const ALLOWED: &str = "#[allow(unused, unused_comparisons, non_snake_case)]";

fn tuple(parts: Vec<String>) -> String {
    if parts.len() == 1 { parts.join("") } else { format!("({})", parts.join(", ")) }
}

impl Printer<'_> {
    pub(super) fn rust_file(&mut self) {
        let code = self.code;
        code.heading.iter().for_each(|line| self.comment(line));
        self.line("// It uses only `core`, so it can be a module of a `no_std` crate.");
        self.print_helpers();
        for record in &code.records {
            self.line("\n#[allow(non_camel_case_types, non_snake_case)]\n#[derive(Clone, Copy, Debug, PartialEq, Eq)]");
            self.line(format!("pub struct {} {{", record.name));
            self.indented(|this| {
                record.fields.iter().for_each(|(name, shape)| this.line(format!("pub {},", this.typed(name, shape))))
            });
            self.line("}");
        }
        for global in &code.globals {
            if self.read.contains(&global.slot) {
                self.line("");
                self.comment(&global.note);
                if self.name(global.slot).contains(char::is_lowercase) {
                    self.line("#[allow(non_upper_case_globals)]");
                }
                let is_scalar = matches!(code.symbols[global.slot].shape, Shape::Scalar(_));
                self.global(if is_scalar { "const" } else { "static" }, global, ['[', ']']);
            }
        }
        code.functions.iter().for_each(|function| self.rust_function(function));
    }

    fn rust_function(&mut self, function: &Function) {
        self.line("");
        if !function.contract.is_empty() {
            self.line("/// ```text");
            function.contract.iter().for_each(|line| self.prose("/// ", line));
            self.line("/// ```");
        }
        let typed = |slot: &usize| {
            let Symbol { name, shape, access, .. } = &self.code.symbols[*slot];
            let shape = self.shape_name(shape);
            format!("{name}: {}", if *access == Access::Own { shape } else { self.reference(&shape, *access) })
        };
        let parameters = function.parameters.iter().map(typed).collect::<Vec<_>>().join(", ");
        let types =
            tuple(function.results.iter().map(|result| self.shape_name(&self.code.symbols[result.0].shape)).collect());
        let returned = if function.results.is_empty() { String::new() } else { format!(" -> {types}") };
        let visibility = if function.is_public { "pub " } else { "" };
        self.line(ALLOWED);
        self.code_line(format!("{visibility}fn {}({parameters}){returned} {{", function.name));
        self.results.clone_from(&function.results);
        self.indented(|this| {
            for Symbol { name, length, .. } in function.parameters.iter().map(|slot| &this.code.symbols[*slot]) {
                length
                    .iter()
                    .for_each(|length| this.line(format!("let {} = {name}.len() as u32;", this.name(*length))));
            }
            function.body.iter().for_each(|statement| this.rust_statement(statement));
            if !function.results.is_empty() {
                this.line(this.rust_results());
            }
        });
        self.line("}");
    }

    fn rust_results(&self) -> String {
        tuple(self.results.iter().map(|result| self.name(result.0).into()).collect())
    }

    /// What stands to the left of `=`.
    fn rust_target(&self, slots: &[usize], declares: bool) -> String {
        let pattern = |slot: &usize| match declares && self.code.symbols[*slot].is_reassigned {
            true => format!("mut {}", self.name(*slot)),
            false => self.name(*slot).into(),
        };
        let names = tuple(slots.iter().map(pattern).collect());
        let types = tuple(slots.iter().map(|slot| self.shape_name(&self.code.symbols[*slot].shape)).collect());
        if declares { format!("let {names}: {types}") } else { names }
    }

    pub(super) fn rust_statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Declare(slot) => {
                let Symbol { name, shape, .. } = &self.code.symbols[*slot];
                let zeros = self.initialiser(shape, &mut [].iter());
                self.code_line(format!("let mut {} = {zeros};", self.typed(name, shape)));
            }
            Statement::Copy { to, from, .. } => {
                let (to, from) = (self.place(to, Storage::Bool).text, self.read(from, Storage::Bool).text);
                self.line(format!("{to} = {from};"));
            }
            Statement::Annotation(_) => {}
            Statement::Leave(Exit::Break) => self.line("break;"),
            Statement::Leave(Exit::Continue) => self.line("continue;"),
            Statement::Leave(_) if self.results.is_empty() => self.line("return;"),
            Statement::Leave(_) => self.line(format!("return {};", self.rust_results())),
            Statement::Assign { place, storage, declares, value, note } => {
                let target =
                    if *declares { self.rust_target(&[place.slot], true) } else { self.place(place, *storage).text };
                let value = self.expression(value, *storage).text;
                self.noted(format!("{target} = {value};"), note.as_ref().filter(|note| **note != value));
            }
            Statement::Call { callee, arguments, targets, declares } => {
                let arguments = self.arguments(arguments);
                let receiver =
                    if targets.is_empty() { String::new() } else { self.rust_target(targets, *declares) + " = " };
                self.code_line(format!("{receiver}{callee}({});", arguments.join(", ")));
            }
            Statement::If { branches, otherwise } => self.conditional(branches, otherwise),
            Statement::While { before, condition, body } => self.while_loop(before, condition, body),
            Statement::For { counter, from, to, body, .. } => {
                let storage = self.storage(*counter);
                let first = match from.value().filter(|_| to.value().is_some()) {
                    Some(value) => self.literal(value, storage, true),
                    None => self.expression(from, storage),
                };
                let (first, end) = (first.at(Binding::Sum), self.expression(to, storage).at(Binding::Sum));
                self.open_block(format!("for {} in {first}..{end}", self.name(*counter)), body);
                self.line("}");
            }
        }
    }
}
