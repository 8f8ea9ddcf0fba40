//! Source files, places in them, and errors that point at those places.

mod encoding;
mod error;
mod identity;

pub use encoding::{Edit, decode as decode_bytes, edited, read_file, set_unsaved};
pub use error::{Error, Flaw, Place, printable};
pub use identity::{Identity, resolved, uri_path};

use std::path::PathBuf;

/// A range of bytes in one of a module's files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: u32,
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }
}

/// One decoded file.
#[derive(Clone, Debug)]
pub struct SourceFile {
    pub path: PathBuf,
    pub text: String,
    line_starts: Vec<u32>,
}

/// The files of a module, indexed by `Span::file`.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    pub files: Vec<SourceFile>,
}

/// The widest excerpt of a line that a message shows.
const EXCERPT_CHARS: usize = 140;

/// With no byte-order mark, and every line ended by a line feed.
pub fn normalised(text: &str) -> String {
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

impl Sources {
    /// Returns the new file's index.
    pub fn add(&mut self, path: PathBuf, text: &str) -> u32 {
        let text = normalised(text);
        let line_starts = std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at as u32 + 1)).collect();
        self.files.push(SourceFile { path, text, line_starts });
        self.files.len() as u32 - 1
    }

    /// A text that no file has, which is shown as if it stood on the line of `place`.
    pub fn add_beside(&mut self, place: Span, text: &str) -> Span {
        let start = self.line(place) - 1;
        let file = self.add(self.file(place).path.clone(), &("\n".repeat(start as usize) + text));
        Span { file, start, end: self.files[file as usize].text.len() as u32 }
    }

    pub fn file(&self, span: Span) -> &SourceFile {
        &self.files[span.file as usize]
    }

    pub fn text(&self, span: Span) -> &str {
        &self.file(span).text[span.start as usize..span.end as usize]
    }

    /// The text on one line, cut short if it is long, and safe to print.
    pub fn quote(&self, span: Span) -> String {
        let mut words = String::new();
        for word in self.text(span).split_whitespace() {
            if words.len() > EXCERPT_CHARS {
                return printable(&(words + "…"));
            }
            words.extend(word.chars().take(EXCERPT_CHARS).chain([' ']));
        }
        printable(words.trim_end())
    }

    /// A whole line, or the nearest that there is.
    pub fn line_span(&self, file: u32, line: u32) -> Span {
        let SourceFile { text, line_starts, .. } = &self.files[file as usize];
        let at = (line as usize).clamp(1, line_starts.len());
        Span { file, start: line_starts[at - 1], end: line_starts.get(at).map_or(text.len() as u32, |next| next - 1) }
    }

    /// Counted from 1.
    pub fn line(&self, span: Span) -> u32 {
        self.file(span).line_starts.partition_point(|start| *start <= span.start) as u32
    }

    pub fn place(&self, span: Span) -> Place {
        let (file, line) = (self.file(span), self.line(span));
        let before = &file.text[file.line_starts[line as usize - 1] as usize..span.start as usize];
        let column = before.chars().count();
        let skipped = column.saturating_sub(EXCERPT_CHARS / 2) * usize::from(column > EXCERPT_CHARS - 20);
        let from = before.char_indices().rev().take(column - skipped).last().map_or(before.len(), |(at, _)| at);
        let excerpt: String = file.text[span.start as usize - (before.len() - from)..]
            .chars()
            .take_while(|c| *c != '\n')
            .take(EXCERPT_CHARS)
            .collect();
        let end_line = self.line(Span { start: span.end, ..span });
        let last_line = &file.text[file.line_starts[end_line as usize - 1] as usize..span.end as usize];
        Place {
            end_line,
            end_column: last_line.chars().count() as u32 + 1,
            file: file.path.display().to_string(),
            line,
            column: column as u32 + 1,
            mark_from: column - skipped,
            mark_length: self.text(span).chars().take(EXCERPT_CHARS).count(),
            excerpt: printable(&excerpt),
        }
    }

    pub fn error(&self, flaw: Flaw) -> Error {
        Error { message: flaw.message, help: flaw.help, place: Some(Box::new(self.place(flaw.span))), path: None }
    }
}
