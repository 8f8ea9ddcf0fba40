//! Parses each top-level declaration by itself, so that one which nothing reaches cannot stop the run.

use super::expanded::tokens;
use super::types::unsupported;
use super::{Read, Reader};
use crate::base::limits::{C_NESTING, TREE_DEPTH};
use crate::base::source::Flaw;
use lang_c::ast::{ExternalDeclaration, TranslationUnit};
use lang_c::driver::{Config, Flavor, parse_preprocessed};
use std::ops::Range;
use std::rc::Rc;

/// One declaration or definition.
#[derive(Clone, Default)]
pub struct Chunk {
    pub range: Range<usize>,
    /// What is inside the braces of its body or initialisers.
    pub bulk: Vec<Range<usize>>,
    pub is_function: bool,
}

pub struct Parsed {
    unit: TranslationUnit,
    /// What takes a position in the tree to one in the expanded text.
    pub shift: isize,
}

impl Parsed {
    /// Whether the parser saw in the chunk just what `split` did, so that no function is lost in it.
    pub fn agrees_with(&self, chunk: &Chunk) -> bool {
        self.unit.0.len() <= 2
            && matches!(self.declaration(), Some(ExternalDeclaration::FunctionDefinition(_))) == chunk.is_function
    }

    pub fn declaration(&self) -> Option<&ExternalDeclaration> {
        self.unit.0.get(1).map(|node| &node.node)
    }
}

pub fn split(code: &str) -> Vec<Chunk> {
    let (mut chunks, mut chunk, mut depth, mut opened) = (Vec::new(), None::<Chunk>, 0usize, None);
    let (mut previous, mut before_previous, mut has_value, mut is_typedef) = (";", "", false, false);
    // Whether a `{` here would open the members of a type.
    let (mut is_tagged, is_tag) = (false, |word: &str| matches!(word, "struct" | "union" | "enum"));
    for token in tokens(code) {
        let (text, current) =
            (&code[token.clone()], chunk.get_or_insert(Chunk { range: token.clone(), ..Chunk::default() }));
        current.range.end = token.end;
        match (text, depth) {
            (_, 0) if is_tag(text) => is_tagged = true,
            ("typedef", 0) => is_typedef = true,
            ("(", 0) => is_tagged &= previous.starts_with("__attribute") || is_tag(before_previous),
            ("=" | ";", 0) => (has_value, is_tagged, is_typedef) = (text == "=", false, false),
            // Words that are not understood may stand before a body, which must not be lost for that.
            ("{", 0) if !is_tagged && !is_typedef => (opened, current.is_function) = (Some(token.end), !has_value),
            ("}", 1) => current.bulk.extend(opened.take().map(|start| start..token.start)),
            _ => {}
        }
        depth = (depth + usize::from(matches!(text, "(" | "[" | "{")))
            .saturating_sub(usize::from(matches!(text, ")" | "]" | "}")));
        if depth == 0 && (text == ";" || text == "}" && current.is_function) {
            chunks.extend(chunk.take());
        }
        (before_previous, previous) = (previous, text);
    }
    chunks.extend(chunk);
    chunks
}

/// `found` is given the words from each place on, without their underscores, and says which of them to take out.
fn blank(text: &mut String, found: impl Fn(&[&str]) -> Option<Range<usize>>) {
    let places: Vec<Range<usize>> = tokens(text).collect();
    let words: Vec<&str> = places.iter().map(|place| text[place.clone()].trim_matches('_')).collect();
    let range = |at: usize| found(&words[at..]).map(|it| places[at + it.start].start..places[at + it.end - 1].end);
    for range in (0..words.len()).filter_map(range).collect::<Vec<_>>() {
        text.replace_range(range.clone(), &" ".repeat(range.len()));
    }
}

/// Takes out the attributes that only silence a warning or guide the optimiser, in the forms that the parser lacks.
pub fn blank_hints(text: &mut String) {
    const HINTS: [&str; 6] = ["fallthrough", "maybe_unused", "unused", "nodiscard", "likely", "unlikely"];
    if HINTS.iter().any(|hint| text.contains(hint)) {
        blank(text, |words| match words {
            ["attribute", "(", "(", "fallthrough", ")", ")", ..] => Some(0..6),
            ["[", "[", hint, "]", "]", ..] if HINTS.contains(hint) => Some(0..5),
            ["[", "[", "gnu" | "clang", ":", ":", hint, "]", "]", ..] if HINTS.contains(hint) => Some(0..8),
            _ => None,
        });
    }
}

/// The parser takes no attribute after `struct`. Whether one is packed is read from the expanded text.
fn blank_packing(text: &mut String) {
    if text.contains("packed") {
        blank(text, |words| matches!(words, ["struct", "attribute", "(", "(", "packed", ")", ")", ..]).then_some(1..7));
    }
}

impl Reader<'_> {
    /// Parses a stretch of the text between `around`, with blanks for the `omitted` parts.
    pub(super) fn parse(
        &mut self,
        range: Range<usize>,
        omitted: &[Range<usize>],
        around: [&str; 2],
    ) -> Read<Rc<Parsed>> {
        let mut text = String::new();
        for part in omitted {
            text += &self.expanded.text[range.start + text.len()..part.start];
            text.extend(
                std::iter::once('0')
                    .chain((!self.expanded.text[..part.start - 1].trim_end().ends_with('=')).then_some(';'))
                    .chain(std::iter::repeat(' '))
                    .take(if part.len() < 2 { 0 } else { part.len() }),
            );
        }
        text += &self.expanded.text[range.start + text.len()..range.end];
        blank_packing(&mut text);

        let (mut prefix, mut depth, mut run) = ("typedef int __vcgen_unused".to_string(), 0usize, 0);
        let mut named = std::collections::HashSet::new();
        for token in tokens(&text) {
            let word = &text[token.clone()];
            depth = (depth + usize::from(matches!(word, "(" | "[" | "{")))
                .saturating_sub(usize::from(matches!(word, ")" | "]" | "}")));
            run = if matches!(word, ";" | "," | "{") { 0 } else { run + 1 };
            if depth > C_NESTING || run > TREE_DEPTH {
                let span = self.place(range.start + token.start..range.start + token.end);
                return Err(Flaw::new(
                    span,
                    format!(
                        "this is past the limit of {C_NESTING} brackets deep, or {TREE_DEPTH} tokens in one expression"
                    ),
                ));
            } else if matches!(word, "__int128" | "__int128_t" | "__uint128_t") {
                let span = self.place(range.start + token.start..range.start + token.end);
                return Err(unsupported(span, "`__int128`"));
            } else if self.is_type_name(word) && named.insert(word) {
                prefix.extend([", ", word]);
            }
        }
        prefix.extend([";", around[0]]);
        let config = Config { flavor: Flavor::GnuC11, cpp_command: String::new(), cpp_options: Vec::new() };
        let shift = range.start as isize - prefix.len() as isize;
        match parse_preprocessed(&config, prefix + &text + around[1]) {
            Ok(parse) => Ok(Rc::new(Parsed { unit: parse.unit, shift })),
            Err(error) => {
                let at = error.offset.saturating_add_signed(shift).clamp(range.start, range.end - 1);
                let token = tokens(&self.expanded.text[range.clone()])
                    .map(|it| range.start + it.start..range.start + it.end)
                    .find(|it| it.end > at);
                let token = token.unwrap_or(range);
                let found = crate::base::source::printable(
                    &self.expanded.text[token.clone()].chars().take(40).collect::<String>(),
                );
                Err(Flaw::new(self.place(token), format!("this cannot be read as C, at `{found}`"))
                    .help("if a type or a macro is missing, give its header's folder with -I, or define it with -D"))
            }
        }
    }
}
