//! Hash-consed terms of real and integer arithmetic, kept in a normal form.
//!
//! Every term has a value in every state: `1/0` is 0, and the other partial operations give some fixed number.
//! Obligations show that no verdict depends on those values.

mod arena;
mod arithmetic;
mod evaluate;
mod formulas;
mod rounding;
mod traverse;

pub use arena::{Arena, term_count};
pub use evaluate::Evaluator;
pub use traverse::{Substitution, free_variables, subterms};

use crate::base::numeric::{Elementary, FloatLayout, Rat, Rounding};
use std::sync::Arc;

pub type TermMap<V> = rustc_hash::FxHashMap<Term, V>;
pub type TermSet = rustc_hash::FxHashSet<Term>;

/// A term of the current [`Arena`]. Equal terms are the same term, and operands sort before their users.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(u32);

/// What is known of a term's values from its form alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Bool,
    Int,
    /// A multiple of this step of an abstract format. Every integer is one too.
    Multiple(Term),
    Real,
}

/// The values that a rounding can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Grid {
    /// The number tells apart formats whose mode leaves them a choice.
    Integers(usize),
    Multiples(Term),
    Floats(FloatLayout),
}

/// A function that the solver sees only through facts about its applications.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Pi,
    Elementary(Elementary),
    /// A base to an integer exponent that is not a small constant.
    Power,
    /// Of the operands' floors, in two's complement with no limit on the width.
    BitAnd,
    /// A recursive function, by its index in the theory.
    Function(usize, Sort),
    Table(usize, Sort),
    /// The elements of an unknown array, at one index for each level.
    Array(usize, Sort),
    /// A sum, of its two bounds and then the other unknowns in its terms.
    Total(usize, Sort),
}

impl Symbol {
    /// The sort of its applications, if it is one of the theory's.
    pub fn sort(self) -> Option<Sort> {
        match self {
            Symbol::Function(_, sort) | Symbol::Table(_, sort) | Symbol::Array(_, sort) | Symbol::Total(_, sort) => {
                Some(sort)
            }
            _ => None,
        }
    }
}

impl Grid {
    /// The least and the greatest value that a number may be rounded to.
    pub fn outcomes(self, mode: Rounding, exact: &Rat) -> (Rat, Rat) {
        match self {
            Grid::Integers(_) => mode.outcomes(exact),
            Grid::Multiples(_) => (exact.floor(), exact.ceil()),
            Grid::Floats(layout) => (layout.round(exact, mode), layout.round(exact, mode)),
        }
    }
}

/// How a term compares with zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    Zero,
    NonNegative,
    Positive,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Bool(bool),
    /// The serial number keeps variables of one name apart. The step of an abstract format has no sort of its own.
    Variable {
        serial: u32,
        name: Arc<str>,
        sort: Option<Sort>,
    },
    /// A constant plus multiples of terms that are not sums, in order.
    Sum(Rat, Vec<(Term, Rat)>),
    /// Powers of terms that are not products, in order.
    Product(Vec<(Term, u32)>),
    Inverse(Term),
    Abs(Term),
    /// Equal to its operand, but kept whole by the normal form.
    Group(Term),
    Choice(Term, Term, Term),
    Round(Grid, Rounding, Term),
    Apply(Symbol, Vec<Term>),
    Compare(Sign, Term),
    /// Only of an equation, a quantifier, a variable or an application.
    Not(Term),
    And(Vec<Term>),
    Or(Vec<Term>),
    ForAll {
        counter: Term,
        from: Term,
        to: Term,
        body: Term,
    },
}

/// For debugging.
impl std::fmt::Debug for Term {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &*self.node() {
            Node::Variable { name, serial, .. } => write!(f, "{name}#{serial}"),
            Node::Sum(constant, parts) => {
                write!(f, "({}", constant.to_decimal(6))?;
                parts.iter().try_for_each(|(part, times)| write!(f, " + {}*{part:?}", times.to_decimal(6)))?;
                write!(f, ")")
            }
            node => write!(f, "{node:?}"),
        }
    }
}

macro_rules! forms {
    ($($name:ident: $pattern:pat,)*) => {
        impl Term {$(
            pub fn $name(self) -> bool {
                matches!(*self.node(), $pattern)
            }
        )*}
    };
}
forms! {
    is_variable: Node::Variable { .. },
    is_product: Node::Product(_),
    is_rounding: Node::Round(..),
    is_choice: Node::Choice(..),
    is_inverse: Node::Inverse(_),
    is_sum: Node::Sum(..),
    is_comparison: Node::Compare(..),
    is_bit_and: Node::Apply(Symbol::BitAnd, _),
    is_element: Node::Apply(Symbol::Array(..), _),
    is_entry: Node::Apply(Symbol::Table(..), _),
}
