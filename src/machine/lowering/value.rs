//! What an expression is lowered to.

use crate::base::numeric::Real;
use crate::machine::integers::{Scaled, Term};
use crate::program::typed::{self, Relation};
use std::rc::Rc;

#[derive(Clone)]
pub enum Value<Own> {
    /// A rational, or a condition as 0 or 1.
    Exact(Scaled),
    Irrational(Real),
    Parts(Rc<Vec<Value<Own>>>),
    /// A form that only one target has.
    Own(Own),
}

impl<Own> Value<Own> {
    pub fn integer(term: Term) -> Self {
        Value::Exact(Scaled::integer(term))
    }

    pub fn constant(value: &Real) -> Self {
        value.exact().map_or_else(|| Value::Irrational(value.clone()), |exact| Value::Exact(Scaled::constant(exact)))
    }

    pub fn of(value: &typed::Value) -> Self {
        match value {
            typed::Value::Bool(held) => Value::integer(Term::truth(*held)),
            typed::Value::Number(number) => Value::constant(number),
            typed::Value::Parts(parts) => parts.items.iter().map(Value::of).collect(),
        }
    }

    pub fn items(&self) -> &[Self] {
        if let Value::Parts(items) = self { items } else { &[] }
    }

    pub fn scaled(&self) -> Option<&Scaled> {
        if let Value::Exact(scaled) = self { Some(scaled) } else { None }
    }

    pub fn known(&self) -> Option<Real> {
        match self {
            Value::Exact(scaled) => scaled.value().map(Real::Exact),
            Value::Irrational(value) => Some(value.clone()),
            Value::Parts(_) | Value::Own(_) => None,
        }
    }

    /// `None` if integers cannot decide it.
    pub fn compare(&self, relation: Relation, other: &Self) -> Option<Term> {
        match (self, other) {
            (Value::Exact(a), Value::Exact(b)) => Some(a.compare(relation, b)),
            (Value::Exact(a), Value::Irrational(b)) => a.stand_in(b).map(|b| a.compare(relation, &b)),
            (Value::Irrational(a), Value::Exact(b)) => b.stand_in(a).map(|a| a.compare(relation, b)),
            _ => None,
        }
    }
}

impl<Own> FromIterator<Value<Own>> for Value<Own> {
    fn from_iter<I: IntoIterator<Item = Self>>(items: I) -> Self {
        Value::Parts(Rc::new(items.into_iter().collect()))
    }
}
