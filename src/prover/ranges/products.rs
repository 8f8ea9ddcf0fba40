//! The range of a product, and the linear facts that show it.

use super::{Interval, Known, Ranges, Support};
use crate::base::numeric::Rat;
use crate::proof::kernel::{Fact, Proof, Schema};
use crate::proof::logic::Term;

/// A product as two factors. A square is split into equal halves.
pub fn halves(factors: &[(Term, u32)]) -> (Term, Term) {
    match factors {
        [(base, exponent)] if exponent % 2 == 0 => {
            (Term::product([(*base, exponent / 2)]), Term::product([(*base, exponent / 2)]))
        }
        [(base, exponent)] => (Term::product([(*base, exponent - 1)]), *base),
        [earlier @ .., last] => (Term::product(earlier.iter().copied()), Term::product([*last])),
        [] => (Term::from(1), Term::from(1)),
    }
}

/// McCormick's planes at each finite corner, and the sign of the product.
fn planes(proof: &mut Proof, (a, a_range): (Term, &Interval), (b, b_range): (Term, &Interval)) -> Vec<Fact> {
    let sides = |term: Term, range: &Interval| {
        [range.low().map(|low| (term, low.clone())), range.high().map(|high| (-term, -high))]
    };
    let mut facts = Vec::new();
    for (x, c) in sides(a, a_range).into_iter().flatten() {
        for (y, d) in sides(b, b_range).into_iter().flatten() {
            facts.push(proof.instance(Schema::Plane, vec![x - &c, y - &d, Term::from(&c), d.into()]));
        }
    }
    let touches_zero = |range: &Interval| range.low().is_none_or(Rat::is_zero) || range.high().is_none_or(Rat::is_zero);
    if a_range.excludes_zero() && b_range.excludes_zero() && (touches_zero(a_range) || touches_zero(b_range)) {
        let positive = |term: Term, range: &Interval| if range.is_positive() { term } else { -term };
        facts.push(proof.instance(Schema::Positive, vec![positive(a, a_range), positive(b, b_range)]));
    }
    facts
}

/// The product's bounds as plain numbers. Both ranges must be finite.
fn corners(proof: &mut Proof, (a, a_range): (Term, &Interval), (b, b_range): (Term, &Interval)) -> Vec<Fact> {
    let sides = |term: Term, range: &Interval| [(term, range.clone()), (-term, range.negated())];
    let (mut facts, is_signed) = (Vec::new(), a_range.side().is_some() && b_range.side().is_some());
    for (y, y_range) in sides(b, b_range).into_iter().filter(|side| side.1.is_nonnegative() || b_range.side().is_none())
    {
        for (x, x_range) in sides(a, a_range) {
            let (schema, c, d) = match is_signed && x_range.is_nonpositive() {
                true => (Schema::AtLeast, x_range.high().map(|high| -high), y_range.low()),
                false => (Schema::AtMost, x_range.high().map(|high| high.clone().max(Rat::ZERO)), y_range.high()),
            };
            let x = if schema == Schema::AtLeast { -x } else { x };
            facts.extend(c.zip(d).map(|(c, d)| proof.instance(schema, vec![x, y, c.into(), d.into()])));
        }
    }
    facts
}

impl Ranges<'_> {
    pub(super) fn product(&mut self, (a, b): (Term, Term)) -> Known {
        let (left, right) = (self.of(a), self.of(b));
        let mut interval = left.interval.times(&right.interval);
        let mut support = self.by_product(&[left.support, right.support], (a, left.interval), (b, right.interval));
        if a == b && !interval.is_nonnegative() {
            interval = interval.meet(&Interval::from(Rat::ZERO, false));
            support = self.by_tangent(&[support], a, Rat::ZERO);
        }
        Known { interval, support }
    }

    pub(super) fn by_planes(&mut self, uses: &[Support], a: (Term, Interval), b: (Term, Interval)) -> Support {
        self.because(uses, move |proof| planes(proof, (a.0, &a.1), (b.0, &b.1)))
    }

    /// Why a product lies in the product of two ranges.
    pub fn by_product(&mut self, uses: &[Support], a: (Term, Interval), b: (Term, Interval)) -> Support {
        let is_plain = |range: &Interval| {
            range.width().is_some()
                && [&range.low, &range.high].into_iter().flatten().all(|end| !end.is_open || !end.value.is_zero())
        };
        match self.is_lean && is_plain(&a.1) && is_plain(&b.1) {
            true => self.because(uses, move |proof| corners(proof, (a.0, &a.1), (b.0, &b.1))),
            false => self.by_planes(uses, a, b),
        }
    }

    /// The square of `root` is above its tangent at `at`.
    pub(super) fn by_tangent(&mut self, uses: &[Support], root: Term, at: Rat) -> Support {
        self.by_schema(uses, move || (Schema::Tangent, vec![root - &at, Term::from(&at)]))
    }
}
