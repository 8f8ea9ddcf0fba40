//! Programs on integers to text.

mod blocks;
mod c;
mod expressions;
mod helpers;
mod lines;
mod places;
mod rust;
mod spelling;

use super::Language;
use super::code::Code;
use crate::base::source::printable;
use crate::machine::integers::Storage;
use std::collections::{BTreeSet, HashSet};

#[derive(Default)]
struct Needs {
    helpers: BTreeSet<String>,
    wide_bits: u64,
}

struct Printer<'a> {
    code: &'a Code,
    language: Language,
    /// In C, 128-bit integers are an extension, so what uses them is printed a second time without.
    has_128_bits: bool,
    names_128_bits: bool,
    read: HashSet<usize>,
    /// Without 128-bit integers, and with them.
    needs: [Needs; 2],
    /// The results of the function at hand, with their out-pointers.
    results: Vec<(usize, String)>,
    copies_memory: bool,
    text: String,
    depth: usize,
}

impl<'a> Printer<'a> {
    fn new(code: &'a Code, language: Language) -> Printer<'a> {
        let (needs, results, text) = Default::default();
        let read = code.annotated.iter().copied().collect();
        Printer {
            code,
            language,
            has_128_bits: true,
            names_128_bits: false,
            read,
            needs,
            results,
            copies_memory: false,
            text,
            depth: 0,
        }
    }

    /// The first pass finds out which types, helpers, constants and variables are used.
    fn twice(mut self, print: impl Fn(&mut Self)) -> String {
        print(&mut self);
        let first = std::mem::take(&mut self.text);
        self.names_128_bits = first.contains("vcgen_i128") || first.contains("vcgen_u128");
        print(&mut self);
        self.text
    }
}

pub fn source(code: &Code, language: Language) -> String {
    Printer::new(code, language).twice(if language == Language::C { Printer::c_file } else { Printer::rust_file })
}

/// `name` is that of its file.
pub fn header(code: &Code, name: &str) -> String {
    Printer::new(code, Language::C).twice(|printer| printer.c_header(name))
}

/// Lines are wrapped at this column.
const LINE_WIDTH: usize = 100;
/// Deeper blocks are indented no further.
const DEEPEST_INDENT: usize = 24;

impl<'a> Printer<'a> {
    fn line(&mut self, line: impl AsRef<str>) {
        let indent = if line.as_ref().is_empty() { 0 } else { self.depth.min(DEEPEST_INDENT) };
        self.text.extend([&"    ".repeat(indent), line.as_ref().trim_end(), "\n"]);
    }

    fn needs(&mut self) -> &mut Needs {
        &mut self.needs[usize::from(self.has_128_bits)]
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
        let rows = elements.chunks(((LINE_WIDTH - 3) / (widest + 2)).max(1));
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
