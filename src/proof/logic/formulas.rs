//! Builds conditions, with negations pushed inward.

use super::arithmetic::content;
use super::{Node, Sign, Term};
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use std::ops::{BitAnd, BitOr, Not};

/// Negations of larger formulas are remembered, or shared parts would be negated again and again.
type Negations = super::TermMap<Term>;

impl Term {
    pub fn truth(value: bool) -> Term {
        Term::intern(Node::Bool(value))
    }

    pub fn is(self, value: bool) -> bool {
        matches!(*self.node(), Node::Bool(own) if own == value)
    }

    /// `self` compared with zero. A comparison of integers is made as tight as it can be.
    pub fn has_sign(self, sign: Sign) -> Term {
        let (constant, parts) = self.linear();
        let Some((_, last)) = parts.last() else {
            return Term::truth(match sign {
                Sign::Zero => constant.is_zero(),
                Sign::NonNegative => !constant.is_negative(),
                Sign::Positive => constant.is_positive(),
            });
        };
        let is_integral = parts.iter().all(|part| part.0.is_integer());
        let is_short = parts.len() == 1 || parts.iter().all(|part| part.1.bits() <= 64);
        let scale = if is_integral || is_short { content(parts.iter().map(|part| &part.1)) } else { Rat::ONE };
        let scale = if sign == Sign::Zero && last.is_negative() { -scale } else { scale }.recip();
        let parts: Vec<_> = parts.into_iter().map(|(part, times)| (part, times * &scale)).collect();
        let constant = constant * scale;
        let (sign, constant) = match sign {
            _ if !is_integral || !parts.iter().all(|part| part.1.is_integer()) => (sign, constant),
            Sign::Zero if !constant.is_integer() => return Term::truth(false),
            Sign::Positive => (Sign::NonNegative, constant.ceil() - Rat::ONE),
            _ => (sign, constant.floor()),
        };
        Term::intern(Node::Compare(sign, Term::sum(constant, parts)))
    }

    pub fn at_most(self, other: impl Into<Term>) -> Term {
        (other.into() - self).has_sign(Sign::NonNegative)
    }

    pub fn below(self, other: impl Into<Term>) -> Term {
        (other.into() - self).has_sign(Sign::Positive)
    }

    pub fn at_least(self, other: impl Into<Term>) -> Term {
        other.into().at_most(self)
    }

    pub fn above(self, other: impl Into<Term>) -> Term {
        other.into().below(self)
    }

    /// Equality of numbers or of conditions.
    pub fn equals(self, other: impl Into<Term>) -> Term {
        let other = other.into();
        match self.sort() {
            super::Sort::Bool => self.choose(other, !other),
            _ => (self - other).has_sign(Sign::Zero),
        }
    }

    pub fn between(self, low: impl Into<Term>, high: impl Into<Term>) -> Term {
        self.at_least(low) & self.at_most(high)
    }

    /// `-radius <= self <= radius`.
    pub fn within(self, radius: impl Into<Term>) -> Term {
        let radius = radius.into();
        self.between(-radius, radius)
    }

    pub fn implies(self, conclusion: Term) -> Term {
        !self | conclusion
    }

    pub fn all(conditions: impl IntoIterator<Item = Term>) -> Term {
        Term::connect(&mut conditions.into_iter(), true)
    }

    pub fn any(conditions: impl IntoIterator<Item = Term>) -> Term {
        Term::connect(&mut conditions.into_iter(), false)
    }

    fn connect(conditions: &mut dyn Iterator<Item = Term>, is_and: bool) -> Term {
        let mut parts = Vec::new();
        for condition in conditions {
            match &*condition.node() {
                Node::Bool(value) if *value == is_and => {}
                Node::Bool(_) => return condition,
                Node::And(inner) if is_and => parts.extend(inner),
                Node::Or(inner) if !is_and => parts.extend(inner),
                _ => parts.push(condition),
            }
        }
        parts.sort();
        parts.dedup();
        match parts[..] {
            [] => Term::truth(is_and),
            [only] => only,
            _ => Term::intern(if is_and { Node::And(parts) } else { Node::Or(parts) }),
        }
    }

    pub fn conjuncts(self) -> Vec<Term> {
        match &*self.node() {
            Node::And(parts) => parts.clone(),
            Node::Bool(true) => Vec::new(),
            _ => vec![self],
        }
    }

    /// `counter` must be a variable that occurs nowhere but in `body`.
    pub fn for_all(counter: Term, from: Term, to: Term, body: Term) -> Term {
        if body.is(true) || to.at_most(from).is(true) {
            return Term::truth(true);
        }
        Term::intern(Node::ForAll { counter, from, to, body })
    }

    fn negated(self, known: &mut Negations) -> Term {
        match &*self.node() {
            Node::Bool(value) => Term::truth(!value),
            Node::Compare(Sign::NonNegative, value) => (-*value).has_sign(Sign::Positive),
            Node::Compare(Sign::Positive, value) => (-*value).has_sign(Sign::NonNegative),
            Node::Not(inner) => *inner,
            node @ (Node::And(parts) | Node::Or(parts)) => known.get(&self).copied().unwrap_or_else(|| {
                let parts: Vec<_> = parts.iter().map(|part| with_stack(|| part.negated(known))).collect();
                let negation = Term::connect(&mut parts.into_iter(), matches!(node, Node::Or(_)));
                known.insert(self, negation);
                negation
            }),
            _ => Term::intern(Node::Not(self)),
        }
    }
}

impl Not for Term {
    type Output = Term;
    fn not(self) -> Term {
        self.negated(&mut Negations::default())
    }
}

impl BitAnd for Term {
    type Output = Term;
    fn bitand(self, other: Term) -> Term {
        Term::all([self, other])
    }
}

impl BitOr for Term {
    type Output = Term;
    fn bitor(self, other: Term) -> Term {
        Term::any([self, other])
    }
}
