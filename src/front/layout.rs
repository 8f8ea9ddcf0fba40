//! The one style of a spec. Only the blanks between tokens and comments change, so the meaning cannot.

use super::syntax::{self, Lexeme, Word};
use crate::base::source::{Edit, Error, Sources, edited};
use std::path::Path;

const LINE_WIDTH: usize = 120;
const CLAUSES: [&str; 4] = ["requires", "ensures", "invariant", "decreases"];

/// What stands before a token. Levels are of two spaces.
#[derive(Clone, Copy, PartialEq)]
enum Gap {
    /// A line break is the writer's choice, and would be to this level.
    Inside { is_spaced: bool, level: usize },
    /// On the same line, unless a comment is in the way.
    Joined { is_spaced: bool, level: usize },
    /// `comments` is the level of those above it. A blank line may stay, if `keeps_blank`.
    Line { level: usize, comments: usize, keeps_blank: bool },
}

struct Planner<'a> {
    text: &'a str,
    tokens: Vec<&'a Lexeme>,
    gaps: Vec<Gap>,
}

fn line(level: usize) -> Gap {
    Gap::Line { level, comments: level, keeps_blank: true }
}

impl Planner<'_> {
    fn symbol(&self, at: usize) -> &'static str {
        if let Some(Word::Symbol(symbol)) = self.tokens.get(at).map(|token| token.word) { symbol } else { "" }
    }

    fn ends_operand(&self, at: usize) -> bool {
        let is_return = &self.text[self.tokens[at].range.clone()] == "return"
            && matches!(self.symbol(at.wrapping_sub(1)), "{" | "}" | ";");
        matches!(self.tokens[at].word, Word::Name | Word::Number) && !is_return
            || matches!(self.symbol(at), ")" | "]" | "}" | "true" | "false" | "?")
    }

    fn is_spaced(&self, at: usize) -> bool {
        let is_number = |at: usize| self.tokens.get(at).is_some_and(|token| token.word == Word::Number);
        let is_fraction = |slash: usize| {
            let is_bare = self.symbol(slash.wrapping_sub(2)) != "^" && self.symbol(slash + 2) != "^";
            self.symbol(slash) == "/" && is_number(slash - 1) && is_number(slash + 1) && is_bare
        };
        match (self.symbol(at - 1), self.symbol(at)) {
            ("(" | "[" | "." | ".." | "^" | "!" | "~", _) | (_, ")" | "]" | "," | ";" | ":" | "." | ".." | "^") => {
                false
            }
            ("-", _) if at < 2 || !self.ends_operand(at - 2) => false,
            (_, "(" | "[") => !self.ends_operand(at - 1),
            _ => !is_fraction(at) && !is_fraction(at - 1),
        }
    }

    fn between(&self, at: usize) -> &str {
        &self.text[self.tokens[at - 1].range.end..self.tokens[at].range.start]
    }

    /// Plans the tokens up to the next `;`, clause or block. Each line after the first is deeper than `level`.
    fn phrase(&mut self, first: Gap, level: usize) {
        // For each open bracket, whether a line ends at it.
        let mut brackets: Vec<bool> = Vec::new();
        self.gaps.push(first);
        loop {
            let at = self.gaps.len();
            let symbol = self.symbol(at);
            if matches!(self.symbol(at - 1), "(" | "[" | "{:") {
                brackets.push(self.between(at).contains('\n'));
            }
            let ends_clause =
                symbol == "=" && first != line(level) && CLAUSES.contains(&self.symbol(at - self.since_line(at)));
            if at == self.tokens.len()
                || brackets.is_empty() && (matches!(symbol, ";" | "{") || CLAUSES.contains(&symbol) || ends_clause)
            {
                return;
            }
            let closes_line = matches!(symbol, ")" | "]" | "}") && brackets.pop() == Some(true);
            let depth = brackets.iter().filter(|is_broken| **is_broken).count();
            let (is_spaced, level) = (self.is_spaced(at), level + depth.max(usize::from(!closes_line)));
            let follows_opening =
                self.since_line(at) == 1 && (self.symbol(at - 1) == "=" || CLAUSES.contains(&self.symbol(at - 1)));
            self.gaps.push(if follows_opening {
                Gap::Joined { is_spaced, level }
            } else {
                Gap::Inside { is_spaced, level }
            });
        }
    }

    /// How many tokens back the last planned line begins.
    fn since_line(&self, at: usize) -> usize {
        1 + self.gaps[..at].iter().rev().take_while(|gap| !matches!(gap, Gap::Line { .. })).count()
    }

    /// Whether the branch or loop that began at `start` is one plain statement that fits on its line.
    fn is_short(&self, start: usize, level: usize) -> bool {
        let open = self.gaps.len();
        let Some(close) = (open + 1..self.tokens.len()).find(|at| matches!(self.symbol(*at), "{" | "}")) else {
            return false;
        };
        let width: usize = (start..=close)
            .map(|at| {
                self.text[self.tokens[at].range.clone()].chars().count() + usize::from(at > start && self.is_spaced(at))
            })
            .sum();
        let is_free = |at: usize| {
            self.between(at).trim().is_empty()
                && (at == open || at == open + 1 || at == close || !self.between(at).contains('\n'))
        };
        matches!(self.symbol(start), "if" | "for" | "while")
            && self.symbol(close) == "}"
            && self.symbol(close + 1) != "else"
            && (open..close).filter(|at| self.symbol(*at) == ";").eq([close - 1])
            && (start + 1..=close).all(is_free)
            && 2 * level + width <= LINE_WIDTH
    }

    /// A declaration or a statement, or what follows an `else`.
    fn item(&mut self, first: Gap, level: usize) {
        let (start, mut has_clauses) = (self.gaps.len(), false);
        let is_record = self.symbol(start) == "record";
        if is_record {
            let end = (start..self.tokens.len()).find(|at| self.symbol(*at) == "}").unwrap_or(start);
            self.gaps.push(first);
            let gap = |at: usize| Gap::Inside { is_spaced: self.is_spaced(at), level: level + usize::from(at < end) };
            return self.gaps.extend((start + 1..=end).map(gap).collect::<Vec<_>>());
        }
        self.phrase(first, level);
        while CLAUSES.contains(&self.symbol(self.gaps.len())) || self.symbol(self.gaps.len()) == "=" {
            self.phrase(Gap::Line { level: level + 1, comments: level + 1, keeps_blank: false }, level + 1);
            has_clauses = true;
        }
        let joined = |is_spaced| Gap::Joined { is_spaced, level };
        if self.symbol(self.gaps.len()) != "{" {
            return self.gaps.push(joined(false));
        }
        let is_short = !has_clauses && self.is_short(start, level);
        self.gaps.push(if has_clauses {
            Gap::Line { level, comments: level + 1, keeps_blank: false }
        } else {
            joined(true)
        });
        let open = self.gaps.len();
        while self.gaps.len() < self.tokens.len() && self.symbol(self.gaps.len()) != "}" {
            let first = Gap::Line { level: level + 1, comments: level + 1, keeps_blank: self.gaps.len() > open };
            crate::base::limits::with_stack(|| self.item(if is_short { joined(true) } else { first }, level + 1));
        }
        let is_empty = self.gaps.len() == open && self.between(open).trim().is_empty();
        self.gaps.push(if is_empty || is_short {
            joined(is_short)
        } else {
            Gap::Line { level, comments: level + 1, keeps_blank: false }
        });
        if self.symbol(self.gaps.len()) == "else" {
            crate::base::limits::with_stack(|| self.item(joined(true), level));
        }
    }
}

/// The blanks that are to stand before a token or a comment, given those that do. `after` is the lexeme before it.
fn blanks(gap: Gap, old: &str, is_comment: bool, after: Option<&str>, follows_comment: bool) -> String {
    let breaks = old.matches('\n').count();
    let (Gap::Inside { level, .. } | Gap::Joined { level, .. } | Gap::Line { level, .. }) = gap;
    let new_line =
        |level: usize, keeps_blank: bool| "\n".repeat(1 + usize::from(keeps_blank && breaks > 1)) + &"  ".repeat(level);
    let is_forced = follows_comment && breaks > 0;
    match gap {
        _ if after.is_none() => String::new(),
        _ if is_comment && breaks == 0 => " ".into(),
        Gap::Line { comments, .. } if is_comment => new_line(comments, after != Some("{")),
        Gap::Line { keeps_blank, comments, .. } => new_line(level, keeps_blank || follows_comment && comments == level),
        Gap::Inside { .. } if breaks > 0 => new_line(level, false),
        _ if is_comment || is_forced => new_line(level, false),
        Gap::Inside { is_spaced, .. } | Gap::Joined { is_spaced, .. } => {
            " ".repeat(usize::from(is_spaced || follows_comment))
        }
    }
}

/// The changes that lay out a text once it is normalised. Fails if it cannot be parsed.
pub fn edits(path: &Path, text: &str) -> Result<Vec<Edit>, Error> {
    let mut sources = Sources::default();
    let file = sources.add(path.into(), text);
    syntax::parse_file(&sources, file).map_err(|flaw| sources.error(flaw))?;
    let (text, lexemes) = (&sources.files[0].text, syntax::lexemes(&sources.files[0].text));
    let mut planner =
        Planner { text, tokens: lexemes.iter().filter(|it| it.word != Word::Comment).collect(), gaps: Vec::new() };
    while planner.gaps.len() < planner.tokens.len() {
        planner.item(line(0), 0);
    }
    let (mut edits, mut tokens, mut last) = (Vec::new(), 0, None::<&Lexeme>);
    for lexeme in &lexemes {
        let (range, is_comment) =
            (last.map_or(0, |last| last.range.end)..lexeme.range.start, lexeme.word == Word::Comment);
        let (gap, after) =
            (planner.gaps.get(tokens).copied().unwrap_or(line(0)), last.map(|last| &text[last.range.clone()]));
        edits.push((
            range.clone(),
            blanks(gap, &text[range], is_comment, after, last.is_some_and(|last| last.word == Word::Comment)),
        ));
        (tokens, last) = (tokens + usize::from(!is_comment), Some(lexeme));
    }
    edits.push((last.map_or(0, |last| last.range.end)..text.len(), if last.is_some() { "\n" } else { "" }.into()));
    edits.retain(|(range, new)| &text[range.clone()] != new);
    let new = String::from_utf8_lossy(&edited(text.as_bytes(), &edits)).into_owned();
    let words = |text: &str| syntax::lexemes(text).into_iter().map(|it| text[it.range].to_string()).collect::<Vec<_>>();
    if words(&new) != words(text) {
        return Err(
            Error::new(format!("{} cannot be laid out without joining two of its tokens", path.display())).about(path)
        );
    }
    Ok(edits)
}
