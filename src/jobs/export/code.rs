//! A program on integers, ready to be printed in either language.

use crate::base::numeric::Rat;
use crate::machine::integers::{Storage, Term};

/// What a slot of a [`Term`] stands for.
pub struct Symbol {
    pub name: String,
    pub storage: Storage,
    pub is_reassigned: bool,
}

/// A constant or a table.
pub struct Global {
    pub slot: usize,
    pub values: Vec<Rat>,
    pub is_table: bool,
    pub note: String,
}

pub enum Statement {
    /// The note is the line of the spec, where the integers alone would hide its meaning.
    Assign {
        slot: usize,
        declares: bool,
        value: Term,
        note: Option<String>,
    },
    Call {
        callee: String,
        arguments: Vec<(Term, Storage)>,
        targets: Vec<usize>,
        declares: bool,
    },
    If {
        branches: Vec<(Term, Vec<Statement>)>,
        otherwise: Vec<Statement>,
    },
    While {
        condition: Term,
        body: Vec<Statement>,
    },
    /// `end` is a free name, for a language that would evaluate `to` again at each round.
    For {
        counter: usize,
        from: Term,
        to: Term,
        end: String,
        body: Vec<Statement>,
    },
}

pub struct Function {
    pub name: String,
    pub is_public: bool,
    pub is_recursive: bool,
    pub contract: Vec<String>,
    pub parameters: Vec<usize>,
    /// Each with a free name for its out-pointer.
    pub results: Vec<(usize, String)>,
    pub body: Vec<Statement>,
}

#[derive(Default)]
pub struct Code {
    pub heading: Vec<String>,
    pub symbols: Vec<Symbol>,
    pub globals: Vec<Global>,
    /// Callees come first, unless they are recursive.
    pub functions: Vec<Function>,
}
