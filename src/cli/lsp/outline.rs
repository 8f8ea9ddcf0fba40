//! What a spec declares, and where each name is in scope. It reads only tokens, so it works on a half-typed text.

use std::ops::Range;
use vcgen::front::syntax::{Lexeme, Word, lexemes};

pub const DECLARING: [&str; 7] = ["format", "record", "const", "function", "lemma", "axiom", "program"];

pub struct Name {
    /// One of `DECLARING`, or `parameter`, `variable` or `field`.
    pub kind: &'static str,
    pub range: Range<usize>,
    pub scope: Range<usize>,
    /// For a declaration: all of it, and where its body begins.
    pub whole: Range<usize>,
    pub body: usize,
}

pub struct Outline<'a> {
    pub text: &'a str,
    pub lexemes: Vec<Lexeme>,
    pub names: Vec<Name>,
}

impl<'a> Outline<'a> {
    pub fn of(text: &'a str) -> Outline<'a> {
        let (all, mut names) = (lexemes(text), Vec::<Name>::new());
        let tokens: Vec<&Lexeme> = all.iter().filter(|it| it.word != Word::Comment).collect();
        let symbol =
            |at: usize| if let Some(Word::Symbol(symbol)) = tokens.get(at).map(|it| it.word) { symbol } else { "" };
        // The open declaration, and for each open block the first of the names in it.
        let (mut declaration, mut blocks, mut end): (Option<usize>, Vec<Option<usize>>, _) = (None, Vec::new(), 0);
        let close = |names: &mut [Name], end: usize| {
            names.iter_mut().filter(|it| it.scope.end == usize::MAX).for_each(|it| it.scope.end = end)
        };
        for (at, token) in tokens.iter().enumerate() {
            let (before, range) = (symbol(at.wrapping_sub(1)), token.range.clone());
            let mut declare = |kind, scope| {
                names.push(Name { kind, range: range.clone(), scope, whole: range.clone(), body: usize::MAX })
            };
            let is_in_record = declaration.is_some() && blocks.last() == Some(&None);
            match (token.word, symbol(at + 1)) {
                (Word::Name, _) if DECLARING.contains(&before) => {
                    declare(before, 0..text.len());
                    close(&mut names, tokens[at - 1].range.start);
                    (declaration, blocks) = (Some(names.len() - 1), Vec::new());
                    names.last_mut().into_iter().for_each(|it| it.whole.start = tokens[at - 1].range.start);
                }
                (Word::Name, ":") if is_in_record => declare("field", 0..0),
                (Word::Name, ":") if blocks.is_empty() => declare("parameter", range.start..usize::MAX),
                (Word::Name, next) if before == "var" || next == "in" => declare("variable", range.start..usize::MAX),
                (Word::Symbol("{"), _) => blocks.push(Some(names.len())),
                (Word::Symbol("{:"), _) => blocks.push(None),
                (Word::Symbol("}"), _) => {
                    blocks.pop().flatten().into_iter().for_each(|first| close(&mut names[first..], range.end))
                }
                _ => {}
            }
            if let Some(own) = declaration
                .filter(|_| !DECLARING.contains(&symbol(at)) && symbol(at) != "import")
                .map(|at| &mut names[at])
            {
                own.whole.end = range.end;
                own.body = own.body.min(if symbol(at) == "{" { end } else { usize::MAX });
            } else {
                declaration = None;
            }
            end = range.end;
        }
        close(&mut names, text.len());
        Outline { text, lexemes: all, names }
    }

    pub fn declarations(&self) -> impl Iterator<Item = &Name> {
        self.names.iter().filter(|name| DECLARING.contains(&name.kind))
    }

    pub fn spelling(&self, name: &Name) -> &'a str {
        &self.text[name.range.clone()]
    }

    pub fn in_scope(&self, offset: usize) -> impl DoubleEndedIterator<Item = &Name> {
        self.names.iter().filter(move |name| name.scope.start <= offset && offset <= name.scope.end)
    }

    /// The name, or the quoted path, that the offset is in or just after.
    pub fn word_at(&self, offset: usize) -> Option<&Lexeme> {
        self.lexemes.iter().rfind(|it| {
            matches!(it.word, Word::Name | Word::Text) && it.range.start <= offset && offset <= it.range.end
        })
    }

    pub fn follows_dot(&self, offset: usize) -> bool {
        let before = self.text[..offset].trim_end();
        before.ends_with('.') && !before.ends_with("..")
    }

    /// Where the name that stands at a place is declared in this text.
    pub fn resolve(&self, word: &Range<usize>) -> Option<&Name> {
        let is_it = |name: &&Name| self.spelling(name) == &self.text[word.clone()];
        if self.follows_dot(word.start) {
            return self.names.iter().filter(is_it).find(|name| name.kind == "field");
        }
        let own = self.names.iter().find(|name| name.range == *word);
        own.or_else(|| self.in_scope(word.start).filter(is_it).max_by_key(|name| name.scope.start))
    }
}
