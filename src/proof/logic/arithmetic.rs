//! Builds numeric terms. Sums and products are flattened and ordered, but products are never multiplied out.

use super::{Node, Sign, Sort, Symbol, Term};
use crate::base::limits;
use crate::base::numeric::Rat;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// Higher powers stay symbolic, so that exponents and coefficients cannot grow without limit.
const MAX_DEGREE: u32 = 1 << 10;

impl Term {
    pub fn number(value: Rat) -> Term {
        Term::intern(Node::Sum(value, Vec::new()))
    }

    pub fn as_number(self) -> Option<Rat> {
        match &*self.node() {
            Node::Sum(constant, parts) if parts.is_empty() => Some(constant.clone()),
            _ => None,
        }
    }

    /// The constant and the weighted parts, whether or not the term is a sum.
    pub fn linear(self) -> (Rat, Vec<(Term, Rat)>) {
        match &*self.node() {
            Node::Sum(constant, parts) => (constant.clone(), parts.clone()),
            _ => (Rat::ZERO, vec![(self, Rat::ONE)]),
        }
    }

    /// Reads the weighted parts in place, for when the term may be a long sum.
    pub fn with_parts<T>(self, read: impl FnOnce(&[(Term, Rat)]) -> T) -> T {
        match &*self.node() {
            Node::Sum(_, parts) => read(parts),
            _ => read(&[(self, Rat::ONE)]),
        }
    }

    /// The size of the longest of its constant and its weights.
    pub fn bits(self) -> u64 {
        match &*self.node() {
            Node::Sum(constant, parts) => parts.iter().map(|part| part.1.bits()).fold(constant.bits(), u64::max),
            _ => 1,
        }
    }

    /// The weight that `part` has in it.
    pub fn coefficient(self, part: Term) -> Rat {
        self.with_parts(|parts| {
            parts.binary_search_by_key(&part, |own| own.0).map_or(Rat::ZERO, |at| parts[at].1.clone())
        })
    }

    /// The factors with their exponents, whether or not the term is a product.
    pub fn factors(self) -> Vec<(Term, u32)> {
        match &*self.node() {
            Node::Product(factors) => factors.clone(),
            _ => vec![(self, 1)],
        }
    }

    pub fn sum(constant: Rat, weighted: impl IntoIterator<Item = (Term, Rat)>) -> Term {
        Term::sum_of(constant, &mut weighted.into_iter())
    }

    /// This and its kin are not generic, so that they and their sorts are compiled once.
    fn sum_of(mut constant: Rat, weighted: &mut dyn Iterator<Item = (Term, Rat)>) -> Term {
        let mut parts = Vec::new();
        for (term, weight) in weighted {
            match &*term.node() {
                Node::Sum(inner_constant, inner) if weight.is_one() => {
                    constant += inner_constant;
                    parts.extend_from_slice(inner);
                }
                Node::Sum(inner_constant, inner) => {
                    constant += inner_constant * &weight;
                    parts.extend(inner.iter().map(|(part, times)| (*part, times * &weight)));
                }
                _ => parts.push((term, weight)),
            }
        }
        parts.sort_by_key(|part| part.0);
        parts.dedup_by(|next, kept| {
            let is_same = next.0 == kept.0;
            if is_same {
                kept.1 += &next.1;
            }
            is_same
        });
        parts.retain(|part| !part.1.is_zero());
        match &parts[..] {
            [(only, times)] if constant.is_zero() && times.is_one() => *only,
            _ => Term::intern(Node::Sum(constant, parts)),
        }
    }

    pub fn scaled(self, factor: &Rat) -> Term {
        if factor.is_one() { self } else { Term::sum(Rat::ZERO, [(self, factor.clone())]) }
    }

    /// Splits off a constant factor, leaving the same term for all multiples of this one. A number leaves 1.
    ///
    /// What is left has coprime integer coefficients and a positive last one, unless they would be very long.
    pub fn primitive(self) -> (Rat, Term) {
        let node = self.node();
        let Node::Sum(constant, parts) = &*node else { return (Rat::ONE, self) };
        let Some((_, last)) = parts.last() else { return (constant.clone(), Term::from(1)) };
        let scale = content(parts.iter().map(|part| &part.1).chain([constant])) * Rat::from(i64::from(last.signum()));
        let unit = self.scaled(&scale.recip());
        (scale, unit)
    }

    pub fn product(powers: impl IntoIterator<Item = (Term, u32)>) -> Term {
        Term::product_of(&mut powers.into_iter())
    }

    fn product_of(powers: &mut dyn Iterator<Item = (Term, u32)>) -> Term {
        let (mut scale, mut factors) = (Rat::ONE, Vec::new());
        for (term, exponent) in powers.filter(|power| power.1 > 0) {
            let (coefficient, unit) = term.primitive();
            let is_modest = |(_, times): &(Term, u32)| *times == 1 || times.saturating_mul(exponent) <= MAX_DEGREE;
            let inner = unit.factors();
            if coefficient.bits() * u64::from(exponent) > limits::NUMBER_BITS || !inner.iter().all(is_modest) {
                factors.push((term.grouped(), exponent));
                continue;
            }
            scale = scale * coefficient.pow(exponent);
            if unit.as_number().is_none() {
                factors.extend(inner.into_iter().map(|(factor, times)| (factor, times * exponent)));
            }
        }
        merge(&mut factors);
        // |a|^2 is a^2.
        for index in 0..factors.len() {
            if let (Node::Abs(inner), exponent @ 2..) = (&*factors[index].0.node(), factors[index].1) {
                factors[index].1 = exponent % 2;
                factors.push((*inner, exponent - exponent % 2));
            }
        }
        merge(&mut factors);
        match factors[..] {
            [] => Term::number(scale),
            [(only, 1)] => only.scaled(&scale),
            _ => Term::intern(Node::Product(factors)).scaled(&scale),
        }
    }

    pub fn inverse(self) -> Term {
        let (scale, unit) = self.primitive();
        if scale.is_zero() {
            return self;
        }
        let invert = |(factor, exponent): (Term, u32)| match &*factor.node() {
            Node::Inverse(inner) => (*inner, exponent),
            Node::Sum(_, parts) if parts.is_empty() => (factor, exponent),
            _ => (Term::intern(Node::Inverse(factor)), exponent),
        };
        Term::product(unit.factors().into_iter().map(invert)).scaled(&scale.recip())
    }

    pub fn abs(self) -> Term {
        let (scale, unit) = self.primitive();
        let magnitude = |(factor, exponent): (Term, u32)| match &*factor.node() {
            Node::Abs(_) => (factor, exponent),
            Node::Sum(_, parts) if parts.is_empty() => (factor, exponent),
            _ if exponent % 2 == 0 => (factor, exponent),
            _ => (Term::intern(Node::Abs(factor)), exponent),
        };
        Term::product(unit.factors().into_iter().map(magnitude)).scaled(&scale.abs())
    }

    /// The same value, as a term that sums and products do not open.
    pub fn grouped(self) -> Term {
        Term::intern(Node::Group(self))
    }

    /// The exponent must be an integer.
    pub fn pow(self, exponent: Term) -> Term {
        let size = exponent.as_number().filter(Rat::is_integer);
        if let Some(value) = self.as_number().zip(size.as_ref()).and_then(|(base, size)| base.checked_pow(size)) {
            return Term::number(value);
        }
        // A count of bits is a tree of choices between numbers, and so is a number to that power.
        if let (Some(_), Some(power)) = (self.as_number(), exponent.map_outcomes(&|size| self.pow(size), 10))
            && size.is_none()
        {
            return power;
        }
        match size.and_then(|size| size.to_i64()).filter(|size| size.unsigned_abs() <= u64::from(MAX_DEGREE)) {
            Some(size) => Term::product([(if size < 0 { self.inverse() } else { self }, size.unsigned_abs() as u32)]),
            None if self == Term::from(1) => self,
            None => Term::intern(Node::Apply(Symbol::Power, vec![self, exponent])),
        }
    }

    /// For a shallow tree of choices between integers, the same tree with `map` of each.
    fn map_outcomes(self, map: &impl Fn(Term) -> Term, depth: u32) -> Option<Term> {
        let (constant, parts) = self.linear();
        let [(choice, times)] = &parts[..] else {
            return (parts.is_empty() && constant.is_integer() && depth < 10).then(|| map(self));
        };
        let Node::Choice(condition, then, otherwise) = *choice.node() else { return None };
        let outcome = |branch: Term| (branch.scaled(times) + &constant).map_outcomes(map, depth.checked_sub(1)?);
        Some(condition.choose(outcome(then)?, outcome(otherwise)?))
    }

    pub fn squared(self) -> Term {
        Term::product([(self, 2)])
    }

    /// `if self then a else b`, of numbers or of conditions.
    pub fn choose(self, then: Term, otherwise: Term) -> Term {
        match *self.node() {
            Node::Bool(value) => return if value { then } else { otherwise },
            _ if then == otherwise => return then,
            _ if then.sort() == Sort::Bool => return self.implies(then) & (self | otherwise),
            Node::Compare(sign, tested) if let Some(simpler) = without_choice(sign, tested, then, otherwise) => {
                return simpler;
            }
            _ => {}
        }
        // With the common scale outside, a choice between values of a format is an integer count of steps.
        let ((a, left), (b, right)) = (then.linear(), otherwise.linear());
        let scale = content(left.iter().chain(&right).map(|part| &part.1).chain([&a, &b]));
        let unit = scale.recip();
        Term::intern(Node::Choice(self, then.scaled(&unit), otherwise.scaled(&unit))).scaled(&scale)
    }

    pub fn least(self, other: Term) -> Term {
        self.at_most(other).choose(self, other)
    }

    pub fn greatest(self, other: Term) -> Term {
        other.at_most(self).choose(self, other)
    }

    pub fn apply(symbol: Symbol, arguments: Vec<Term>) -> Term {
        match (symbol, &arguments[..]) {
            (Symbol::Power, [base, exponent]) => base.pow(*exponent),
            (Symbol::BitAnd, [a, b]) => a.bit_and(*b),
            _ => Term::intern(Node::Apply(symbol, arguments)),
        }
    }
}

/// C spells the magnitude of a variable as a choice, and often takes its least value apart.
fn without_choice(sign: Sign, tested: Term, then: Term, otherwise: Term) -> Option<Term> {
    let (constant, parts) = tested.linear();
    let [(variable, times)] = Some(&parts[..]).filter(|it| it.len() == 1 && it[0].0.is_variable())? else {
        return None;
    };
    let (scale, unit) = otherwise.primitive();
    match sign {
        Sign::Zero if unit == Term::intern(Node::Abs(*variable)) => {
            (then == Term::from((constant / times).abs() * scale)).then_some(otherwise)
        }
        Sign::NonNegative if unit == *variable && then == -otherwise => {
            // The two sides agree at zero, so either may have it.
            let is_at_zero = constant.is_zero() || variable.is_integer() && constant == -times.abs();
            is_at_zero.then(|| variable.abs().scaled(&(scale * Rat::from(-i64::from(times.signum())))))
        }
        _ => None,
    }
}

/// A positive number that divides all of these, not all zero, into coprime integers; or 1 if that would be slow.
pub(super) fn content<'a>(numbers: impl Iterator<Item = &'a Rat> + Clone) -> Rat {
    if numbers.clone().count() > 4 && numbers.clone().any(|number| number.bits() > 600) {
        return Rat::ONE;
    }
    numbers.fold(Rat::ZERO, |common, number| common.gcd(number))
}

fn merge(factors: &mut Vec<(Term, u32)>) {
    factors.retain(|factor| factor.1 > 0);
    factors.sort_by_key(|factor| factor.0);
    factors.dedup_by(|next, kept| {
        let is_same = next.0 == kept.0;
        kept.1 = kept.1.checked_add(if is_same { next.1 } else { 0 }).expect("a degree fits in 32 bits");
        is_same
    });
}

impl From<i64> for Term {
    fn from(value: i64) -> Term {
        Term::number(value.into())
    }
}

impl From<Rat> for Term {
    fn from(value: Rat) -> Term {
        Term::number(value)
    }
}

impl From<&Rat> for Term {
    fn from(value: &Rat) -> Term {
        Term::number(value.clone())
    }
}

impl<T: Into<Term>> Add<T> for Term {
    type Output = Term;
    fn add(self, other: T) -> Term {
        Term::sum(Rat::ZERO, [(self, Rat::ONE), (other.into(), Rat::ONE)])
    }
}

impl<T: Into<Term>> Sub<T> for Term {
    type Output = Term;
    fn sub(self, other: T) -> Term {
        Term::sum(Rat::ZERO, [(self, Rat::ONE), (other.into(), -Rat::ONE)])
    }
}

impl<T: Into<Term>> Mul<T> for Term {
    type Output = Term;
    fn mul(self, other: T) -> Term {
        let other = other.into();
        let modest = |term: Term| term.as_number().filter(|number| number.bits() <= limits::NUMBER_BITS);
        match (modest(self), modest(other)) {
            (Some(scale), None) => other.scaled(&scale),
            (None, Some(scale)) => self.scaled(&scale),
            _ => Term::product([(self, 1), (other, 1)]),
        }
    }
}

impl<T: Into<Term>> Div<T> for Term {
    type Output = Term;
    fn div(self, other: T) -> Term {
        Mul::mul(self, other.into().inverse())
    }
}

impl Neg for Term {
    type Output = Term;
    fn neg(self) -> Term {
        self.scaled(&-Rat::ONE)
    }
}
