//! Intervals whose ends may be missing or open.

use super::{Edge, Interval, Position};
use crate::base::numeric::{Rat, Real};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct End {
    pub value: Rat,
    pub is_open: bool,
}

/// Fractions longer than this are rounded outward, and numbers larger than `2^LARGEST` are given up.
const PRECISION: u32 = 100;
const LARGEST: i64 = 2_200;

fn closed(value: Rat) -> Option<End> {
    Some(End { value, is_open: false })
}

impl Edge for Option<End> {
    fn closed(value: Rat) -> Self {
        closed(value)
    }

    fn position(&self, outward: i8) -> Position<'_> {
        self.as_ref().map_or((outward, None, 0), |end| (0, Some(&end.value), if end.is_open { -outward } else { 0 }))
    }

    fn scaled(&self, factor: &Rat) -> Self {
        self.as_ref().map(|end| End { value: &end.value * factor, is_open: end.is_open })
    }

    fn plus(&self, other: &Self) -> Self {
        let (a, b) = (self.as_ref()?, other.as_ref()?);
        Some(End { value: &a.value + &b.value, is_open: a.is_open || b.is_open })
    }
}

impl Interval {
    pub const ANY: Interval = Interval { low: None, high: None };

    pub fn from(value: Rat, is_open: bool) -> Interval {
        Interval { low: Some(End { value, is_open }), high: None }
    }

    pub fn up_to(value: Rat, is_open: bool) -> Interval {
        Interval { low: None, high: Some(End { value, is_open }) }
    }

    pub fn enclosing(value: &Real, precision: u32) -> Interval {
        let (low, high) = value.bounds(precision);
        Interval::new(low, high)
    }

    pub fn low(&self) -> Option<&Rat> {
        self.low.as_ref().map(|end| &end.value)
    }

    pub fn high(&self) -> Option<&Rat> {
        self.high.as_ref().map(|end| &end.value)
    }

    pub fn as_point(&self) -> Option<&Rat> {
        self.low().filter(|low| Some(*low) == self.high())
    }

    pub fn width(&self) -> Option<Rat> {
        Some(self.high()? - self.low()?)
    }

    pub fn magnitude(&self) -> Option<Rat> {
        Some(self.low()?.abs().max(self.high()?.abs()))
    }

    /// A short number near the middle, and how far the ends are from it.
    pub fn centred(&self) -> Option<(Rat, Rat)> {
        let (low, high) = (self.low()?, self.high()?);
        let mut centre = (low + high) * Rat::HALF;
        if low < high && centre.bits() > 40 {
            let shift = 12 - (high - low).exponent();
            centre = centre.scaled_floor(shift) * Rat::power_of_two(-shift);
        }
        Some((centre.clone(), (high - &centre).max(centre - low)))
    }

    pub fn is_nonnegative(&self) -> bool {
        self.low().is_some_and(|low| !low.is_negative())
    }

    pub fn is_positive(&self) -> bool {
        self.low.as_ref().is_some_and(|low| low.value.is_positive() || low.value.is_zero() && low.is_open)
    }

    pub fn is_nonpositive(&self) -> bool {
        self.high().is_some_and(|high| !high.is_positive())
    }

    pub fn is_negative(&self) -> bool {
        self.high.as_ref().is_some_and(|high| high.value.is_negative() || high.value.is_zero() && high.is_open)
    }

    /// 1 or -1, if zero is at most an end.
    pub fn side(&self) -> Option<i64> {
        if self.is_nonnegative() { Some(1) } else { self.is_nonpositive().then_some(-1) }
    }

    pub fn excludes_zero(&self) -> bool {
        self.is_positive() || self.is_negative()
    }

    pub fn abs(&self) -> Interval {
        let from_zero = Interval::from(Rat::ZERO, false);
        self.meet(&from_zero).hull(&self.negated().meet(&from_zero))
    }

    /// The greater of a value from each.
    pub fn greatest(&self, other: &Interval) -> Interval {
        Interval { low: self.meet(other).low, high: self.hull(other).high }
    }

    /// Only an end at zero stays open.
    pub fn times(&self, other: &Interval) -> Interval {
        // A number with its two infinities, in order.
        let ends = |interval: &Interval| {
            [(interval.low(), -1), (interval.high(), 1)]
                .map(|(end, side)| end.map_or((side, Rat::ZERO), |value| (0, value.clone())))
        };
        let sign = |end: &(i32, Rat)| if end.0 == 0 { end.1.signum() } else { end.0 };
        let times = |a: &(i32, Rat), b: &(i32, Rat)| {
            if a.0 == 0 && b.0 == 0 { (0, &a.1 * &b.1) } else { (sign(a) * sign(b), Rat::ZERO) }
        };
        let ([a, b], [c, d]) = (ends(self), ends(other));
        let mut corners = [times(&a, &c), times(&a, &d), times(&b, &c), times(&b, &d)];
        corners.sort();
        let is_nonzero = self.excludes_zero() && other.excludes_zero();
        let finite =
            |(side, value): (i32, Rat)| (side == 0).then(|| End { is_open: is_nonzero && value.is_zero(), value });
        let [low, _, _, high] = corners;
        Interval { low: finite(low), high: finite(high) }
    }

    pub fn reciprocal(&self) -> Interval {
        if self.is_negative() {
            return self.negated().reciprocal().negated();
        }
        if !self.is_positive() {
            return Interval::ANY;
        }
        let low = self.high().filter(|high| high.is_positive()).map(|high| End { value: high.recip(), is_open: false });
        let high = self.low().filter(|low| !low.is_zero()).and_then(|low| closed(low.recip()));
        Interval { low: low.or(Some(End { value: Rat::ZERO, is_open: true })), high }
    }

    /// The integers in it.
    pub fn whole(&self) -> Interval {
        let up = |end: &End| if end.is_open { end.value.floor() + Rat::ONE } else { end.value.ceil() };
        let down = |end: &End| if end.is_open { end.value.ceil() - Rat::ONE } else { end.value.floor() };
        Interval {
            low: self.low.as_ref().map(up).and_then(closed),
            high: self.high.as_ref().map(down).and_then(closed),
        }
    }

    /// Drops what lies beyond the outermost multiples of `step`.
    pub fn snapped(&self, step: &Rat) -> Interval {
        self.scaled(&step.recip()).whole().scaled(step)
    }

    /// A superset whose ends are cheap to compute with.
    pub fn shortened(self) -> Interval {
        let keeps_points = self.as_point().is_some_and(|point| point.bits() < 600);
        let upper = |end: End| match &end.value {
            value if value.bits() <= 128 || keeps_points => Some(end),
            value if value.exponent() > LARGEST && value.is_positive() => None,
            value if value.exponent() > LARGEST => closed(-Rat::power_of_two(LARGEST)),
            value if value.exponent() < -LARGEST && value.is_positive() => closed(Rat::power_of_two(-LARGEST)),
            value if value.exponent() < -LARGEST => Some(End { value: Rat::ZERO, is_open: true }),
            value if value.is_integer() => Some(end),
            value => closed(value.shorten_up(PRECISION.max((value.exponent() + 8).clamp(0, 300) as u32))),
        };
        let flip = |end: End| End { value: -end.value, ..end };
        Interval { low: self.low.map(flip).and_then(upper).map(flip), high: self.high.and_then(upper) }
    }
}
