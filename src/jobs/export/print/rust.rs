//! Rust that needs only `core`.

use super::Printer;
use super::spelling::Binding;
use crate::jobs::export::code::{Function, Statement};

/// The spec's names and variables are kept as they are, even where only annotations read them.
const ALLOWED: &str = "#[allow(unused, unused_comparisons, non_snake_case, while_true)]";

fn tuple(parts: Vec<String>) -> String {
    if parts.len() == 1 { parts.join("") } else { format!("({})", parts.join(", ")) }
}

impl Printer<'_> {
    pub(super) fn rust_file(&mut self) {
        let code = self.code;
        code.heading.iter().for_each(|line| self.line(format!("// {}", self.inert(line))));
        self.line("// It uses only `core`, so it can be a module of a `no_std` crate.");
        self.print_helpers();
        for global in &code.globals {
            if !self.read.contains(&global.slot) {
                continue;
            }
            let (name, storage) = (self.name(global.slot), self.storage(global.slot));
            let values: Vec<String> =
                global.values.iter().map(|value| self.literal(value, storage, false).text).collect();
            self.line(format!("\n// {}", self.inert(&global.note)));
            if name.contains(char::is_lowercase) {
                self.line("#[allow(non_upper_case_globals)]");
            }
            if global.is_table {
                self.line(format!("static {name}: [{}; {}] = [", self.type_name(storage), values.len()));
                self.table_rows(values);
                self.line("];");
            } else {
                self.line(format!("const {name}: {} = {};", self.type_name(storage), values.join("")));
            }
        }
        code.functions.iter().for_each(|function| self.rust_function(function));
    }

    fn rust_function(&mut self, function: &Function) {
        self.line("");
        if !function.contract.is_empty() {
            self.line("/// ```text");
            function.contract.iter().for_each(|line| self.line(format!("/// {}", self.inert(line))));
            self.line("/// ```");
        }
        let typed = |slot: &usize| format!("{}: {}", self.name(*slot), self.type_name(self.storage(*slot)));
        let parameters = function.parameters.iter().map(typed).collect::<Vec<_>>().join(", ");
        let types = tuple(function.results.iter().map(|result| self.type_name(self.storage(result.0))).collect());
        let returned = if function.results.is_empty() { String::new() } else { format!(" -> {types}") };
        let visibility = if function.is_public { "pub " } else { "" };
        self.line(ALLOWED);
        self.open_block(format!("{visibility}fn {}({parameters}){returned}", function.name), &function.body);
        if !function.results.is_empty() {
            let values = tuple(function.results.iter().map(|result| self.name(result.0).into()).collect());
            self.indented(|this| this.line(values));
        }
        self.line("}");
    }

    /// What stands to the left of `=`.
    fn rust_target(&self, slots: &[usize], declares: bool) -> String {
        let pattern = |slot: &usize| match declares && self.code.symbols[*slot].is_reassigned {
            true => format!("mut {}", self.name(*slot)),
            false => self.name(*slot).into(),
        };
        let names = tuple(slots.iter().map(pattern).collect());
        let types = tuple(slots.iter().map(|slot| self.type_name(self.storage(*slot))).collect());
        if declares { format!("let {names}: {types}") } else { names }
    }

    pub(super) fn rust_statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Assign { slot, declares, value, note } => {
                let value = self.expression(value, self.storage(*slot)).text;
                let note = note
                    .as_ref()
                    .filter(|note| **note != value)
                    .map(|note| format!(" // {}", self.inert(note)))
                    .unwrap_or_default();
                self.line(format!("{} = {value};{note}", self.rust_target(&[*slot], *declares)));
            }
            Statement::Call { callee, arguments, targets, declares } => {
                let arguments: Vec<String> =
                    arguments.iter().map(|(term, storage)| self.expression(term, *storage).text).collect();
                let receiver =
                    if targets.is_empty() { String::new() } else { self.rust_target(targets, *declares) + " = " };
                self.line(format!("{receiver}{callee}({});", arguments.join(", ")));
            }
            Statement::If { branches, otherwise } => self.conditional(branches, otherwise),
            Statement::While { condition, body } => self.while_loop(condition, body),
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
