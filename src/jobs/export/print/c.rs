//! C99.

use super::Printer;
use crate::jobs::export::code::{Function, Statement};
use crate::machine::integers::Node;

const ASSUMPTIONS: &str = "\
/* C leaves two things to the compiler: >> must round down, and a cast must keep the low bits. */
typedef char vcgen_twos_complement[(-3 >> 1) == -2 && (int8_t)255 == -1 ? 1 : -1];";

impl Printer<'_> {
    pub(super) fn c_file(&mut self) {
        let code = self.code;
        self.c_comment(&code.heading);
        self.line("\n#include <stdbool.h>\n#include <stdint.h>\n");
        self.line("");
        self.line(ASSUMPTIONS);
        if self.has_128_bits {
            self.line("\n/* A variable here needs more than 64 bits, which takes an extension of GCC and Clang. */");
            self.line(
                "__extension__ typedef __int128 vcgen_i128;\n__extension__ typedef unsigned __int128 vcgen_u128;",
            );
        }
        self.print_helpers();
        for global in &code.globals {
            if !self.read.contains(&global.slot) {
                continue;
            }
            let (name, storage) = (self.name(global.slot), self.storage(global.slot));
            let values: Vec<String> =
                global.values.iter().map(|value| self.literal(value, storage, false).text).collect();
            let start = format!("static const {} {name}", self.type_name(storage));
            self.line(format!("\n/* {} */", self.inert(&global.note)));
            if global.is_table {
                self.line(format!("{start}[{}] = {{", values.len()));
                self.table_rows(values);
                self.line("};");
            } else {
                self.line(format!("{start} = {};", values.join("")));
            }
        }
        for function in code.functions.iter().filter(|function| function.is_recursive) {
            self.line(format!("\n{};", self.c_signature(function)));
        }
        code.functions.iter().for_each(|function| self.c_function(function));
    }

    fn c_comment(&mut self, lines: &[String]) {
        if !lines.is_empty() {
            self.line("/**");
            lines.iter().for_each(|line| self.line(format!(" * {}", self.inert(line))));
            self.line(" */");
        }
    }

    fn c_declaration(&self, slot: usize) -> String {
        format!("{} {}", self.type_name(self.storage(slot)), self.name(slot))
    }

    fn c_signature(&self, function: &Function) -> String {
        let mut parameters: Vec<String> = function.parameters.iter().map(|slot| self.c_declaration(*slot)).collect();
        let returned = match &function.results[..] {
            [(only, _)] => self.type_name(self.storage(*only)),
            several => {
                let pointer =
                    |(slot, name): &(usize, String)| format!("{} *{name}", self.type_name(self.storage(*slot)));
                parameters.extend(several.iter().map(pointer));
                "void".into()
            }
        };
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        format!("{}{returned} {}({parameters})", if function.is_public { "" } else { "static " }, function.name)
    }

    fn c_function(&mut self, function: &Function) {
        self.read.extend(function.results.iter().map(|result| result.0));
        self.line("");
        self.c_comment(&function.contract);
        self.line(self.c_signature(function) + " {");
        self.indented(|this| {
            this.c_mark_unread(&function.parameters);
            function.body.iter().for_each(|statement| this.c_statement(statement));
            match &function.results[..] {
                [(only, _)] => this.line(format!("return {};", this.name(*only))),
                several => {
                    several.iter().for_each(|(slot, pointer)| this.line(format!("*{pointer} = {};", this.name(*slot))))
                }
            }
        });
        self.line("}");
    }

    /// Some variables are there only for the annotations.
    fn c_mark_unread(&mut self, slots: &[usize]) {
        for slot in slots {
            if !self.read.contains(slot) {
                self.line(format!("(void){};", self.name(*slot)));
            }
        }
    }

    pub(super) fn c_statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Assign { slot, declares, value, note } => {
                let target = if *declares { self.c_declaration(*slot) } else { self.name(*slot).into() };
                let value = self.expression(value, self.storage(*slot)).text;
                let note = note
                    .as_ref()
                    .filter(|note| **note != value)
                    .map(|note| format!(" /* {} */", self.inert(note)))
                    .unwrap_or_default();
                self.line(format!("{target} = {value};{note}"));
                if *declares {
                    self.c_mark_unread(&[*slot]);
                }
            }
            Statement::Call { callee, arguments, targets, declares } => {
                let mut arguments: Vec<String> =
                    arguments.iter().map(|(term, storage)| self.expression(term, *storage).text).collect();
                let mut receiver = String::new();
                match targets[..] {
                    [only] if *declares => receiver = self.c_declaration(only) + " = ",
                    [only] => receiver = format!("{} = ", self.name(only)),
                    _ => {
                        for slot in targets {
                            arguments.push(format!("&{}", self.name(*slot)));
                            self.read.insert(*slot);
                            if *declares {
                                self.line(self.c_declaration(*slot) + ";");
                            }
                        }
                    }
                }
                self.line(format!("{receiver}{callee}({});", arguments.join(", ")));
                if *declares {
                    self.c_mark_unread(targets);
                }
            }
            Statement::If { branches, otherwise } => self.conditional(branches, otherwise),
            Statement::While { condition, body } => self.while_loop(condition, body),
            Statement::For { counter, from, to, end, body } => {
                let (name, storage) = (self.name(*counter), self.storage(*counter));
                let is_steady = matches!(*to.node, Node::Literal)
                    || matches!(*to.node, Node::Slot(slot) if !self.code.symbols[slot].is_reassigned);
                let (from, to) = (self.expression(from, storage).text, self.expression(to, storage).text);
                let test =
                    if is_steady { format!("; {name} < {to}") } else { format!(", {end} = {to}; {name} < {end}") };
                self.open_block(format!("for ({} = {from}{test}; {name}++)", self.c_declaration(*counter)), body);
                self.line("}");
            }
        }
    }
}
