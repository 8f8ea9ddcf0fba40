//! The values of closed terms, by exact or outward-rounded arithmetic.

use super::{Node, Sign, Symbol, Term, TermMap};
use crate::base::limits::{self, with_stack};
use crate::base::numeric::{Rat, Real};
use std::cmp::Ordering;

/// Works out closed terms. Where a rounding mode leaves a choice, the result encloses every outcome.
pub struct Evaluator {
    precision: u32,
    known: TermMap<Option<Real>>,
    truths: TermMap<Option<bool>>,
}

impl Evaluator {
    pub fn new(precision: u32) -> Evaluator {
        Evaluator { precision, known: TermMap::default(), truths: TermMap::default() }
    }

    /// The least and greatest value, at a precision that settles a rounding if any reasonable one does.
    pub fn enclose(term: Term) -> Option<(Rat, Rat)> {
        let at = |precision| Some(Evaluator::new(precision).number(term)?.bounds(precision));
        at(96).filter(|(low, high)| low == high).or_else(|| at(1_280))
    }

    /// An enclosure with short ends.
    pub fn near(term: Term, bits: u32) -> Option<(Rat, Rat)> {
        let (low, high) = Evaluator::new(bits + 16).number(term)?.bounds(bits + 16);
        Some(if low == high { (low, high) } else { (low.shorten_down(bits), high.shorten_up(bits)) })
    }

    pub fn number(&mut self, term: Term) -> Option<Real> {
        if !term.is_closed() {
            return None;
        }
        if let Some(known) = self.known.get(&term) {
            return known.clone();
        }
        let value = with_stack(|| self.compute(term)).filter(|value| value.bits() <= limits::NUMBER_BITS);
        self.known.insert(term, value.clone());
        value
    }

    fn compute(&mut self, term: Term) -> Option<Real> {
        let precision = self.precision;
        match &*term.node() {
            Node::Sum(constant, parts) => parts.iter().try_fold(Real::from(constant.clone()), |sum, (part, times)| {
                Some(sum.plus(&self.number(*part)?.times(&times.clone().into(), precision), precision))
            }),
            Node::Product(factors) => factors.iter().try_fold(Real::from(Rat::ONE), |product, (factor, exponent)| {
                Some(
                    product.times(&self.number(*factor)?.pow(&i64::from(*exponent).into(), precision).ok()?, precision),
                )
            }),
            Node::Inverse(operand) => Real::from(Rat::ONE).over(&self.number(*operand)?, precision).ok(),
            Node::Abs(operand) => Some(self.number(*operand)?.abs()),
            Node::Group(operand) => self.number(*operand),
            Node::Choice(condition, then, otherwise) => {
                let chosen = if self.truth(*condition)? { then } else { otherwise };
                self.number(*chosen)
            }
            Node::Round(grid, mode, operand) => {
                let (low, high) = self.number(*operand)?.bounds(precision);
                let (low, high) = (grid.outcomes(*mode, &low).0, grid.outcomes(*mode, &high).1);
                Some(if low == high { low.into() } else { Real::Between(low, high) })
            }
            Node::Apply(Symbol::Pi, _) => Some(Real::Pi(Rat::ONE)),
            Node::Apply(Symbol::Elementary(function), argument) => {
                function.apply(&self.number(argument[0])?, precision).ok()
            }
            Node::Apply(Symbol::Power, parts) => {
                let exponent = self.number(parts[1])?.exact().filter(|exponent| exponent.is_integer())?.clone();
                self.number(parts[0])?.pow(&exponent, precision).ok()
            }
            _ => None,
        }
    }

    /// `None` if it is not closed, or is too close to call.
    pub fn truth(&mut self, term: Term) -> Option<bool> {
        if !term.is_closed() {
            return None;
        }
        if let Some(known) = self.truths.get(&term) {
            return *known;
        }
        let truth = with_stack(|| self.decide(term));
        self.truths.insert(term, truth);
        truth
    }

    fn decide(&mut self, term: Term) -> Option<bool> {
        match &*term.node() {
            Node::Bool(value) => Some(*value),
            Node::Not(inner) => self.truth(*inner).map(|value| !value),
            Node::And(parts) => parts.iter().try_fold(true, |all, part| Some(all && self.truth(*part)?)),
            Node::Or(parts) => parts.iter().try_fold(false, |any, part| Some(any || self.truth(*part)?)),
            Node::Compare(sign, value) => match (sign, self.number(*value)?.order(&Rat::ZERO.into(), self.precision)) {
                (_, (_, Ordering::Less)) => Some(false),
                (_, (Ordering::Greater, _)) => Some(*sign != Sign::Zero),
                (_, (Ordering::Equal, Ordering::Equal)) => Some(*sign != Sign::Positive),
                (Sign::NonNegative, (Ordering::Equal, _)) => Some(true),
                (Sign::Positive, (_, Ordering::Equal)) => Some(false),
                _ => None,
            },
            _ => None,
        }
    }
}
