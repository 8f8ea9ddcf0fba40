//! A program on integers, ready to be printed in either language.

use crate::base::numeric::Rat;
use crate::machine::integers::{Place, Storage, Term};
use crate::program::typed::Exit;

#[derive(Clone, PartialEq)]
pub enum Shape {
    Scalar(Storage),
    /// A parameter may have no length.
    Array(Box<Shape>, Option<usize>),
    /// An index into `Code::records`.
    Record(usize),
}

pub struct Record {
    pub name: String,
    pub fields: Vec<(String, Shape)>,
}

/// How a function has a variable.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Own,
    /// By a pointer or a reference.
    Reads,
    Changes,
}

/// What a slot of a [`Term`] stands for.
pub struct Symbol {
    pub name: String,
    pub shape: Shape,
    pub access: Access,
    /// The slot that holds the length of an array of any length.
    pub length: Option<usize>,
    pub is_reassigned: bool,
}

/// A constant or a table.
pub struct Global {
    pub slot: usize,
    pub values: Vec<Rat>,
    pub note: String,
}

pub enum Argument {
    Value(Term, Storage),
    /// `wanted` is the shape of the parameter.
    Reference {
        place: Place,
        shape: Shape,
        wanted: Shape,
        access: Access,
    },
}

pub enum Statement {
    /// An array or a record of zeros.
    Declare(usize),
    Copy {
        to: Place,
        from: Place,
        shape: Shape,
    },
    Leave(Exit),
    /// Clauses of ACSL.
    Annotation(Vec<String>),
    /// The note is the line of the spec, where the integers alone would hide its meaning.
    Assign {
        place: Place,
        storage: Storage,
        declares: bool,
        value: Term,
        note: Option<String>,
    },
    Call {
        callee: String,
        arguments: Vec<Argument>,
        targets: Vec<usize>,
        declares: bool,
    },
    If {
        branches: Vec<(Term, Vec<Statement>)>,
        otherwise: Vec<Statement>,
    },
    While {
        before: Vec<Statement>,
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
    /// The contract as clauses of ACSL, if they were asked for.
    pub acsl: Vec<String>,
    pub parameters: Vec<usize>,
    /// Each with a free name for its out-pointer.
    pub results: Vec<(usize, String)>,
    pub body: Vec<Statement>,
}

#[derive(Default)]
pub struct Code {
    pub heading: Vec<String>,
    pub symbols: Vec<Symbol>,
    /// The slots that annotations read.
    pub annotated: Vec<usize>,
    /// Each comes after those inside it.
    pub records: Vec<Record>,
    pub globals: Vec<Global>,
    /// Callees come first, unless they are recursive.
    pub functions: Vec<Function>,
}

impl Symbol {
    /// That of a scalar.
    pub fn storage(&self) -> Storage {
        if let Shape::Scalar(storage) = self.shape { storage } else { Storage::Bool }
    }
}

impl Shape {
    /// Whether a number of 128 bits stands in it, outside any record.
    pub fn needs_128_bits(&self) -> bool {
        match self {
            Shape::Scalar(storage) => storage.bits() == 128,
            Shape::Array(element, _) => element.needs_128_bits(),
            Shape::Record(_) => false,
        }
    }
}
