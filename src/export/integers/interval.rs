//! Closed intervals of reals, which may have no end on either side.

use super::Range;
use crate::numeric::Rat;

/// `None` is an infinite end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interval {
    pub low: Option<Rat>,
    pub high: Option<Rat>,
}

/// An end that grows past this many bits is given up.
const LONGEST_END: u64 = 4_096;

impl Interval {
    pub const ALL: Interval = Interval { low: None, high: None };

    pub fn new(low: Rat, high: Rat) -> Interval {
        let short = |end: Rat| (end.bits() <= LONGEST_END).then_some(end);
        Interval { low: short(low), high: short(high) }
    }

    pub fn of_steps(range: &Range, step: &Rat) -> Interval {
        Interval::new(&range.low * step, &range.high * step)
    }

    /// The multiples of `step` inside, counted in steps. `None` if there are none, or no end to them.
    pub fn steps(&self, step: &Rat) -> Option<Range> {
        let (low, high) = ((self.low.as_ref()? / step).ceil(), (self.high.as_ref()? / step).floor());
        (low <= high).then_some(Range { low, high })
    }

    /// Drops what lies beyond the outermost multiples of `step`. With `strictly`, the ends themselves are left out.
    pub fn snapped(&self, step: &Rat, strictly: bool) -> Interval {
        let inward = |end: &Rat| if strictly { (end / step).floor() + Rat::ONE } else { (end / step).ceil() } * step;
        Interval { low: self.low.as_ref().map(inward), high: self.high.as_ref().map(|end| -inward(&-end)) }
    }

    pub fn is_empty(&self) -> bool {
        matches!((&self.low, &self.high), (Some(low), Some(high)) if low > high)
    }

    pub fn meet(&self, other: &Interval) -> Interval {
        let low = self.low.iter().chain(&other.low).max().cloned();
        Interval { low, high: self.high.iter().chain(&other.high).min().cloned() }
    }

    pub fn hull(&self, other: &Interval) -> Interval {
        let low = self.low.clone().zip(other.low.clone()).map(|(a, b)| a.min(b));
        Interval { low, high: self.high.clone().zip(other.high.clone()).map(|(a, b)| a.max(b)) }
    }

    pub fn negated(&self) -> Interval {
        Interval { low: self.high.as_ref().map(|end| -end), high: self.low.as_ref().map(|end| -end) }
    }

    pub fn naturals() -> Interval {
        Interval { low: Some(Rat::ZERO), high: None }
    }

    pub fn abs(&self) -> Interval {
        self.greatest(&self.negated()).meet(&Interval::naturals())
    }

    pub fn greatest(&self, other: &Interval) -> Interval {
        Interval { low: self.meet(other).low, high: self.hull(other).high }
    }

    pub fn plus(&self, other: &Interval) -> Interval {
        let sum = |a: &Option<Rat>, b: &Option<Rat>| Some(a.as_ref()? + b.as_ref()?);
        Interval { low: sum(&self.low, &other.low), high: sum(&self.high, &other.high) }
    }

    pub fn times(&self, other: &Interval) -> Interval {
        // The parts on either side of zero are multiplied as magnitudes, where an infinite end is no trouble.
        let parts = |side: &Interval| {
            [(false, side.clone()), (true, side.negated())].map(|(sign, part)| (sign, part.meet(&Interval::naturals())))
        };
        let product = |a: &Option<Rat>, b: &Option<Rat>| match a.iter().chain(b).any(Rat::is_zero) {
            true => Some(Rat::ZERO),
            false => Some(a.as_ref()? * b.as_ref()?).filter(|end| end.bits() <= LONGEST_END),
        };
        let mut pieces = Vec::new();
        for (is_negative, a) in parts(self) {
            for (other_is_negative, b) in parts(other).iter().filter(|part| !a.is_empty() && !part.1.is_empty()) {
                let piece = Interval { low: product(&a.low, &b.low), high: product(&a.high, &b.high) };
                pieces.push(if is_negative == *other_is_negative { piece } else { piece.negated() });
            }
        }
        pieces.into_iter().reduce(|a, b| a.hull(&b)).unwrap_or_default()
    }

    /// Says nothing if the divisor may be zero.
    pub fn over(&self, divisor: &Interval) -> Interval {
        let inverse = |end: &Option<Rat>| Some(end.as_ref().map_or(Rat::ZERO, Rat::recip));
        let is_apart_from_zero = !divisor.is_empty()
            && (divisor.low.as_ref().is_some_and(Rat::is_positive)
                || divisor.high.as_ref().is_some_and(Rat::is_negative));
        match is_apart_from_zero {
            true => self.times(&Interval { low: inverse(&divisor.high), high: inverse(&divisor.low) }),
            false => Interval::ALL,
        }
    }
}
