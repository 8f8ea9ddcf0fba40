//! Errors in a user's input.

use super::Span;
use serde::{Deserialize, Serialize};
use std::fmt;
use unicode_width::UnicodeWidthChar;

/// Something wrong at a span. `Sources::error` makes an [`Error`] of it.
#[derive(Clone, Debug)]
pub struct Flaw {
    pub span: Span,
    pub message: String,
    pub help: Option<String>,
}

impl Flaw {
    pub fn new(span: Span, message: impl Into<String>) -> Flaw {
        Flaw { span, message: message.into(), help: None }
    }

    pub fn help(self, help: impl Into<String>) -> Flaw {
        Flaw { help: Some(help.into()), ..self }
    }
}

/// A position in a file, with enough of its line to show it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub file: String,
    /// Counted from 1, as is the column.
    pub line: u32,
    pub column: u32,
    /// Where it ends: the column is the one after its last character.
    #[serde(default)]
    pub end_line: u32,
    #[serde(default)]
    pub end_column: u32,
    pub excerpt: String,
    /// The characters of the excerpt to underline.
    pub mark_from: usize,
    pub mark_length: usize,
}

/// Four lines: the position, a rule, the excerpt and its underline.
impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let width = |skip, take| self.excerpt.chars().skip(skip).take(take).filter_map(|c| c.width()).sum::<usize>();
        let margin = " ".repeat(self.line.to_string().len());
        writeln!(f, "{margin}--> {}:{}:{}", printable(&self.file), self.line, self.column)?;
        writeln!(f, "{margin} |\n{} | {}", self.line, self.excerpt)?;
        let underline = "^".repeat(width(self.mark_from, self.mark_length).max(1));
        write!(f, "{margin} | {}{underline}", " ".repeat(width(0, self.mark_from)))
    }
}

/// A bad file or bad usage.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub struct Error {
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    pub place: Option<Box<Place>>,
    /// The path that it is about, where there is no place.
    #[serde(default)]
    pub path: Option<String>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Error {
        Error { message: message.into(), help: None, place: None, path: None }
    }

    pub fn help(self, help: impl Into<String>) -> Error {
        Error { help: Some(help.into()), ..self }
    }

    pub fn about(self, path: impl AsRef<std::path::Path>) -> Error {
        Error { path: Some(path.as_ref().display().to_string()), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "error: {}", printable(&self.message))?;
        if let Some(place) = &self.place {
            write!(f, "\n{place}")?;
        }
        self.help.iter().try_for_each(|help| write!(f, "\n  help: {}", printable(help)))
    }
}

/// Users' text on one line, with nothing in it that a terminal or a log would act on.
pub fn printable(text: &str) -> String {
    let replace = |c: char| match c {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}',
        _ if c.is_control() => '\u{fffd}',
        _ => c,
    };
    text.chars().map(replace).collect()
}
