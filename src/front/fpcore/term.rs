//! Pieces of spec text, and the names in them.

use crate::base::numeric::{Format, Rat};
use std::collections::{BTreeSet, HashMap};

/// How tightly a term binds, from loosest to tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Choice,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Signed,
    Call,
    Atom,
}

/// An expression of the spec language.
#[derive(Clone, Debug)]
pub struct Term {
    pub text: String,
    pub level: Level,
    pub is_condition: bool,
    /// The value and the spelling, if it is a literal.
    pub literal: Option<(Rat, String)>,
    /// The variables that it reads.
    pub reads: BTreeSet<String>,
    /// Its nodes once every function in it is inlined.
    pub size: u64,
}

impl Term {
    pub fn of(text: String, level: Level, parts: &[&Term]) -> Term {
        let reads = parts.iter().flat_map(|part| part.reads.iter().cloned()).collect();
        let size = parts.iter().fold(1u64, |size, part| size.saturating_add(part.size));
        let is_condition = (Level::Or..=Level::Comparison).contains(&level);
        Term { text, level, is_condition, literal: None, reads, size }
    }

    pub fn variable(name: &str, is_condition: bool) -> Term {
        Term { is_condition, reads: BTreeSet::from([name.into()]), ..Term::of(name.into(), Level::Atom, &[]) }
    }

    /// The text, in brackets unless it binds at least as tightly as `level`.
    pub fn at(&self, level: Level) -> String {
        if self.level >= level { self.text.clone() } else { format!("({})", self.text) }
    }

    /// The text as the right operand of an operator of that level.
    pub fn after(&self, level: Level) -> String {
        if self.level > level { self.text.clone() } else { format!("({})", self.text) }
    }
}

const TAKEN: &str = "Q pi int real bool abs min max floor ceil sqrt sin cos exp ln atan";

/// Hands out identifiers that are valid and distinct.
#[derive(Clone, Default)]
pub struct Names {
    /// Each name in use, with the last suffix tried for it.
    used: HashMap<String, u32>,
}

impl Names {
    pub fn fresh(&mut self, wish: &str) -> String {
        let spelt = wish.replace('*', " star ");
        let words: Vec<_> =
            spelt.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').filter(|it| !it.is_empty()).collect();
        let mut base: String = words.join("_").chars().take(80).collect();
        if !base.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
            base.insert(0, 'v');
        }
        if crate::front::syntax::is_keyword(&base)
            || TAKEN.split(' ').any(|it| it == base)
            || Format::predeclared(&base).is_some()
        {
            base.push('_');
        }
        let mut name = base.clone();
        while self.used.contains_key(&name) {
            let suffix = self.used.entry(base.clone()).or_insert(1);
            *suffix += 1;
            name = format!("{base}_{suffix}");
        }
        self.used.insert(name.clone(), 1);
        name
    }
}
