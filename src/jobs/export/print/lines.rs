//! Keeps lines short: code is broken where it is least deep in brackets, and comments between words.

use super::{DEEPEST_INDENT, LINE_WIDTH, Printer};
use crate::jobs::export::Language;

/// The last space within the width that is in the fewest brackets, and after a comma or before an operator.
fn break_in(code: &str, width: usize) -> Option<usize> {
    let (mut depth, mut best) = (0i64, None);
    for (at, c) in code.char_indices() {
        depth += i64::from(matches!(c, '(' | '[')) - i64::from(matches!(c, ')' | ']'));
        let is_joint = || {
            code[..at].ends_with([',', ';'])
                || code[at + 1..]
                    .split(' ')
                    .next()
                    .is_some_and(|it| it.chars().all(|c| "+-*/%<>&|^?:=!".contains(c)) && it != "=")
        };
        // A call's opening bracket is the last resort.
        let opens_call = c == '(' && code[..at].ends_with(char::is_alphanumeric);
        let rank = if opens_call { depth + 100 } else { depth };
        if (opens_call || c == ' ' && is_joint())
            && at >= width / 3
            && (at < width || best.is_none())
            && best.is_none_or(|(least, _)| rank <= least || least >= 100)
        {
            best = Some((rank, at + usize::from(opens_call)));
        }
        if at > width && best.is_some() {
            break;
        }
    }
    best.map(|best| best.1)
}

impl Printer<'_> {
    fn width(&self) -> usize {
        LINE_WIDTH.saturating_sub(4 * self.depth.min(DEEPEST_INDENT)).max(50)
    }

    pub(super) fn code_line(&mut self, code: impl AsRef<str>) {
        let (mut rest, mut indent) = (code.as_ref(), String::new());
        let deeper = " ".repeat(rest.len() - rest.trim_start().len() + 4);
        while let Some(at) =
            (rest.len() + indent.len() > self.width()).then(|| break_in(rest, self.width() - indent.len())).flatten()
        {
            self.line(format!("{indent}{}", &rest[..at]));
            (rest, indent) = (rest[at..].trim_start(), deeper.clone());
        }
        self.line(format!("{indent}{rest}"));
    }

    /// Users' text, in lines that each begin with `start`.
    pub(super) fn prose(&mut self, start: &str, text: &str) {
        let mut lines = vec![String::new()];
        for word in text.split_inclusive(' ') {
            let is_full = lines.last().is_some_and(|last| {
                !last.trim().is_empty() && start.len() + last.len() + word.trim_end().len() > self.width()
            });
            lines.extend(is_full.then(|| "    ".into()));
            lines.last_mut().into_iter().for_each(|last| last.push_str(word));
        }
        lines.iter().for_each(|line| self.line(format!("{start}{}", self.inert(line))));
    }

    pub(super) fn comment(&mut self, text: &str) {
        match self.language {
            Language::Rust => self.prose("// ", text),
            Language::C if text.len() + 6 <= self.width() => self.line(format!("/* {} */", self.inert(text))),
            Language::C => {
                self.line("/*");
                self.prose(" * ", text);
                self.line(" */");
            }
        }
    }

    /// The note goes beside the code if there is room, and else above it.
    pub(super) fn noted(&mut self, code: String, note: Option<&String>) {
        match (note.map(|note| self.inert(note)), self.language) {
            (None, _) => self.code_line(code),
            (Some(note), _) if code.len() + note.len() + 7 > self.width() => {
                self.comment(&note);
                self.code_line(code);
            }
            (Some(note), Language::C) => self.line(format!("{code} /* {note} */")),
            (Some(note), Language::Rust) => self.line(format!("{code} // {note}")),
        }
    }
}
