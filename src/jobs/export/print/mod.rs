//! Programs on integers to text.

mod blocks;
mod c;
mod expressions;
mod helpers;
mod places;
mod rust;
mod spelling;

use super::Language;
use super::code::{Code, Shape};
use crate::base::source::printable;
use crate::machine::integers::Storage;
use std::collections::{BTreeSet, HashSet};

struct Printer<'a> {
    code: &'a Code,
    language: Language,
    /// In C, 128-bit integers are an extension, which is used only where a variable needs it.
    has_128_bits: bool,
    read: HashSet<usize>,
    helpers: BTreeSet<String>,
    wide_bits: u64,
    /// The results of the function at hand, with their out-pointers.
    results: Vec<(usize, String)>,
    copies_memory: bool,
    text: String,
    depth: usize,
}

pub fn source(code: &Code, language: Language) -> String {
    let fields = code.records.iter().flat_map(|record| &record.fields).map(|field| &field.1);
    let mut shapes = code.symbols.iter().map(|symbol| &symbol.shape).chain(fields);
    let has_128_bits = language == Language::Rust || shapes.any(Shape::needs_128_bits);
    let mut printer = Printer {
        code,
        language,
        has_128_bits,
        read: HashSet::new(),
        helpers: BTreeSet::new(),
        wide_bits: 0,
        results: Vec::new(),
        copies_memory: false,
        text: String::new(),
        depth: 0,
    };
    // The first pass finds out which helpers, constants and variables are used.
    for _ in 0..2 {
        printer.text.clear();
        match language {
            Language::C => printer.c_file(),
            Language::Rust => printer.rust_file(),
        }
    }
    printer.text
}

/// Tables are wrapped at this column.
const LINE_WIDTH: usize = 100;
/// Deeper blocks are indented no further.
const DEEPEST_INDENT: usize = 24;

impl<'a> Printer<'a> {
    fn line(&mut self, line: impl AsRef<str>) {
        let indent = if line.as_ref().is_empty() { 0 } else { self.depth.min(DEEPEST_INDENT) };
        self.text.extend([&"    ".repeat(indent), line.as_ref().trim_end(), "\n"]);
    }

    fn indented(&mut self, print: impl FnOnce(&mut Self)) {
        self.depth += 1;
        crate::base::limits::with_stack(|| print(self));
        self.depth -= 1;
    }

    fn name(&self, slot: usize) -> &'a str {
        &self.code.symbols[slot].name
    }

    fn storage(&self, slot: usize) -> Storage {
        self.code.symbols[slot].storage()
    }

    fn table_rows(&mut self, elements: Vec<String>) {
        let widest = elements.iter().map(String::len).max().unwrap_or(0);
        let rows = elements.chunks((LINE_WIDTH / (widest + 2)).max(1));
        self.indented(|this| rows.for_each(|row| this.line(row.join(", ") + ",")));
    }

    /// Users' text, made unable to end its comment, open another, or reach the next line.
    fn inert(&self, text: &str) -> String {
        let text = printable(text);
        match self.language {
            Language::Rust => text.replace("``", "''").replace("``", "''"),
            Language::C => {
                let mut safe = String::new();
                for c in text.trim_end().chars() {
                    if matches!((safe.chars().next_back(), c), (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
                        safe.push(' ');
                    }
                    safe.push(c);
                }
                if safe.ends_with('\\') { safe + "." } else { safe }
            }
        }
    }
}
