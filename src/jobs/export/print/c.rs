//! C99.

use super::Printer;
use crate::jobs::export::Language;
use crate::jobs::export::code::{Access, Function, Shape, Statement, Symbol};
use crate::machine::integers::{Node, Storage};
use crate::program::typed::Exit;

const ASSUMPTIONS: &str = "\
/* C leaves two things to the compiler: >> must round down, and a cast must keep the low bits. */
typedef char vcgen_twos_complement[(-3 >> 1) == -2 && (int8_t)255 == -1 ? 1 : -1];";

const NATIVE_128_BITS: &str = "
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 vcgen_i128;
__extension__ typedef unsigned __int128 vcgen_u128;
#endif";

const STORED_128_BITS: &str = "
/* A variable here needs more than 64 bits. Where C has no such integer, it is two halves. */
#ifndef VCGEN_HAS_128_BIT_TYPES
#define VCGEN_HAS_128_BIT_TYPES
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 vcgen_i128;
__extension__ typedef unsigned __int128 vcgen_u128;
#else
typedef struct {
    uint64_t low, high;
} vcgen_i128, vcgen_u128;
#endif
#endif";

impl Printer<'_> {
    /// Prints for compilers that have 128-bit integers and for the others, once if that comes to the same.
    pub(super) fn either_way(&mut self, print: impl Fn(&mut Self)) {
        let before = std::mem::take(&mut self.text);
        let [portable, native] = [self.language == Language::Rust, true].map(|has_128_bits| {
            self.has_128_bits = has_128_bits;
            print(self);
            std::mem::take(&mut self.text)
        });
        let is_shared =
            |(a, b): &(&str, &str)| a == b && (a.trim().is_empty() || a.starts_with("/*") || a.starts_with(" *"));
        let shared: usize = native
            .split_inclusive('\n')
            .zip(portable.split_inclusive('\n'))
            .take_while(is_shared)
            .map(|line| line.0.len())
            .sum();
        let shared = native[..shared].rfind("*/\n").map_or(0, |end| end + 3);
        let [own, other] = [&native, &portable].map(|text| text[shared..].trim_start());
        let opening = if shared == 0 { "\n" } else { &native[..shared] };
        self.text = match own {
            _ if native == portable => before + &native,
            "" => format!("{before}{opening}#ifndef __SIZEOF_INT128__\n{other}#endif\n"),
            _ if other.is_empty() => format!("{before}{opening}#ifdef __SIZEOF_INT128__\n{own}#endif\n"),
            _ => format!("{before}{opening}#ifdef __SIZEOF_INT128__\n{own}#else\n{other}#endif\n"),
        };
    }

    pub(super) fn c_header(&mut self, name: &str) {
        let letters: String =
            name.chars().map(|c| if c.is_ascii_alphanumeric() { c.to_ascii_uppercase() } else { '_' }).collect();
        self.c_comment(&self.code.heading);
        self.line(format!(
            "\n#ifndef VCGEN_{letters}\n#define VCGEN_{letters}\n\n#include <stdbool.h>\n#include <stdint.h>"
        ));
        self.line("\n#ifdef __cplusplus\nextern \"C\" {\n#endif");
        self.c_types();
        for function in self.code.functions.iter().filter(|function| function.is_public) {
            self.line("");
            self.c_comment(&function.contract);
            self.code_line(self.c_signature(function) + ";");
        }
        self.line("\n#ifdef __cplusplus\n}\n#endif\n\n#endif");
    }

    pub(super) fn c_file(&mut self) {
        let code = self.code;
        self.c_comment(&code.heading);
        self.line("\n#include <stdbool.h>\n#include <stdint.h>\n");
        if self.copies_memory {
            self.line("#include <string.h>");
        }
        self.line("");
        self.line(ASSUMPTIONS);
        self.c_types();
        self.print_helpers();
        for global in &code.globals {
            if self.read.contains(&global.slot) {
                self.line("");
                self.comment(&global.note);
                self.either_way(|this| this.global("static const", global, ['{', '}']));
            }
        }
        for function in code.functions.iter().filter(|function| function.is_recursive) {
            self.line("");
            self.code_line(self.c_signature(function) + ";");
        }
        code.functions.iter().for_each(|function| self.either_way(|this| this.c_function(function)));
    }

    fn c_types(&mut self) {
        let code = self.code;
        let fields = code.records.iter().flat_map(|record| &record.fields).map(|field| &field.1);
        let is_stored = code.symbols.iter().map(|symbol| &symbol.shape).chain(fields).any(Shape::needs_128_bits);
        if self.names_128_bits {
            self.line(if is_stored { STORED_128_BITS } else { NATIVE_128_BITS });
        }
        for record in &code.records {
            self.line("\ntypedef struct {");
            self.indented(|this| {
                record.fields.iter().for_each(|(name, shape)| this.line(this.typed(name, shape) + ";"))
            });
            self.line(format!("}} {};", record.name));
        }
    }

    fn c_comment(&mut self, lines: &[String]) {
        if !lines.is_empty() {
            self.line("/**");
            lines.iter().for_each(|line| self.prose(" * ", line));
            self.line(" */");
        }
    }

    fn c_annotation(&mut self, clauses: &[String]) {
        if !clauses.is_empty() {
            self.line("/*@");
            self.indented(|this| clauses.iter().for_each(|clause| this.code_line(clause)));
            self.line("*/");
        }
    }

    fn c_declaration(&self, slot: usize) -> String {
        let Symbol { name, shape, access, length, .. } = &self.code.symbols[slot];
        let own = match access {
            Access::Own => self.typed(name, shape),
            Access::Reads => format!("const {}", self.c_pointer(name, shape)),
            Access::Changes => self.c_pointer(name, shape),
        };
        own + &length.map(|length| format!(", {}", self.c_declaration(length))).unwrap_or_default()
    }

    fn c_pointer(&self, name: &str, shape: &Shape) -> String {
        if matches!(shape, Shape::Array(..)) { self.typed(name, shape) } else { self.typed(&format!("*{name}"), shape) }
    }

    /// The result that is the function's value. Otherwise each has an out-pointer.
    fn returned(&self, results: impl ExactSizeIterator<Item = usize>) -> Option<usize> {
        let is_alone = results.len() == 1;
        results.last().filter(|slot| is_alone && !matches!(self.code.symbols[*slot].shape, Shape::Array(..)))
    }

    fn c_copy(&mut self, to: &str, from: &str, whole: &str) {
        self.copies_memory = true;
        self.line(format!("memmove({to}, {from}, sizeof({whole}));"));
    }

    fn c_return(&mut self, is_early: bool) {
        if let Some(only) = self.returned(self.results.iter().map(|result| result.0)) {
            return self.line(format!("return {};", self.name(only)));
        }
        for (slot, pointer) in self.results.clone() {
            match self.code.symbols[slot].shape {
                Shape::Array(..) => self.c_copy(&pointer, self.name(slot), self.name(slot)),
                _ => self.line(format!("*{pointer} = {};", self.name(slot))),
            }
        }
        if is_early {
            self.line("return;");
        }
    }

    fn c_signature(&self, function: &Function) -> String {
        let mut parameters: Vec<String> = function.parameters.iter().map(|slot| self.c_declaration(*slot)).collect();
        let returned = match self.returned(function.results.iter().map(|result| result.0)) {
            Some(only) => self.shape_name(&self.code.symbols[only].shape),
            None => {
                parameters.extend(
                    function.results.iter().map(|(slot, name)| self.c_pointer(name, &self.code.symbols[*slot].shape)),
                );
                "void".into()
            }
        };
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        format!("{}{returned} {}({parameters})", if function.is_public { "" } else { "static " }, function.name)
    }

    fn c_function(&mut self, function: &Function) {
        self.results.clone_from(&function.results);
        self.read.extend(function.results.iter().map(|result| result.0));
        self.line("");
        self.c_comment(&function.contract);
        self.c_annotation(&function.acsl);
        self.code_line(self.c_signature(function) + " {");
        self.indented(|this| {
            this.c_mark_unread(&function.parameters);
            this.c_mark_unread(&Vec::from_iter(
                function.parameters.iter().filter_map(|slot| this.code.symbols[*slot].length),
            ));
            function.body.iter().for_each(|statement| this.c_statement(statement));
            this.c_return(false);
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
            Statement::Declare(slot) => {
                let zeros = self.initialiser(&self.code.symbols[*slot].shape, &mut [].iter());
                self.code_line(format!("{} = {zeros};", self.c_declaration(*slot)));
                self.c_mark_unread(&[*slot]);
            }
            Statement::Copy { to, from, shape } => {
                let (to, from) = (self.place(to, Storage::Bool).text, self.read(from, Storage::Bool).text);
                match shape {
                    Shape::Array(..) => self.c_copy(&to, &from, self.typed("", shape).trim()),
                    _ => self.line(format!("{to} = {from};")),
                }
            }
            Statement::Annotation(clauses) => self.c_annotation(clauses),
            Statement::Leave(Exit::Break) => self.line("break;"),
            Statement::Leave(Exit::Continue) => self.line("continue;"),
            Statement::Leave(_) => self.c_return(true),
            Statement::Assign { place, storage, declares, value, note } => {
                let target = if *declares { self.c_declaration(place.slot) } else { self.place(place, *storage).text };
                let value = self.expression(value, *storage).text;
                self.noted(format!("{target} = {value};"), note.as_ref().filter(|note| **note != value));
                if *declares {
                    self.c_mark_unread(&[place.slot]);
                }
            }
            Statement::Call { callee, arguments, targets, declares } => {
                let (mut arguments, mut receiver) = (self.arguments(arguments), String::new());
                match self.returned(targets.iter().copied()) {
                    Some(only) if *declares => receiver = self.c_declaration(only) + " = ",
                    Some(only) => receiver = format!("{} = ", self.name(only)),
                    None => {
                        for slot in targets {
                            let is_array = matches!(self.code.symbols[*slot].shape, Shape::Array(..));
                            arguments.push(format!("{}{}", if is_array { "" } else { "&" }, self.name(*slot)));
                            self.read.insert(*slot);
                            if *declares {
                                self.line(self.c_declaration(*slot) + ";");
                            }
                        }
                    }
                }
                self.code_line(format!("{receiver}{callee}({});", arguments.join(", ")));
                if *declares {
                    self.c_mark_unread(targets);
                }
            }
            Statement::If { branches, otherwise } => self.conditional(branches, otherwise),
            Statement::While { before, condition, body } => self.while_loop(before, condition, body),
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
