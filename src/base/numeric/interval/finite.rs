//! What needs both ends. Most such ranges are of integers, which count the steps of a format.

use super::{Edge, Interval, Position, Range};
use crate::base::numeric::{FixedLayout, Rat};

impl Edge for Rat {
    fn closed(value: Rat) -> Rat {
        value
    }

    fn position(&self, _: i8) -> Position<'_> {
        (0, Some(self), 0)
    }

    fn scaled(&self, factor: &Rat) -> Rat {
        self * factor
    }

    fn plus(&self, other: &Rat) -> Rat {
        self + other
    }
}

impl Range {
    /// The least range that holds all the values, or just zero if there are none.
    pub fn around(values: impl IntoIterator<Item = Rat>) -> Range {
        let mut values = values.into_iter();
        let first = Range::point(values.next().unwrap_or_default());
        values.fold(first, |Range { low, high }, value| match value < low {
            true => Range { low: value, high },
            false => Range { low, high: high.max(value) },
        })
    }

    /// The values of a layout, counted in steps.
    pub fn of_layout(layout: &FixedLayout) -> Range {
        Range { low: &layout.min / &layout.step, high: &layout.max / &layout.step }
    }

    /// The multiples of `step` in an interval, counted in steps. `None` if there are none, or no end to them.
    pub fn of_steps(interval: &Interval, step: &Rat) -> Option<Range> {
        let whole = interval.scaled(&step.recip()).whole();
        (!whole.is_empty()).then_some(Range { low: whole.low?.value, high: whole.high?.value })
    }

    /// The values of a two's complement number of this width.
    pub fn of_bits(bits: u64) -> Range {
        let top = Rat::power_of_two(bits as i64 - 1);
        Range { low: -&top, high: top - Rat::ONE }
    }

    /// What so many steps come to.
    pub fn steps_of(&self, step: &Rat) -> Interval {
        Interval::new(&self.low * step, &self.high * step)
    }

    /// The results of an operation that is monotone in each operand.
    pub fn combined(&self, other: &Range, operation: impl Fn(&Rat, &Rat) -> Rat) -> Range {
        let ([a, b], [c, d]) = ([&self.low, &self.high], [&other.low, &other.high]);
        Range::around([operation(a, c), operation(a, d), operation(b, c), operation(b, d)])
    }

    pub fn times(&self, other: &Range) -> Range {
        self.combined(other, |a, b| a * b)
    }

    pub fn as_point(&self) -> Option<&Rat> {
        (self.low == self.high).then_some(&self.low)
    }

    pub fn count(&self) -> Rat {
        &self.high - &self.low + Rat::ONE
    }

    pub fn magnitude(&self) -> Rat {
        self.low.abs().max(self.high.abs())
    }

    pub fn ends(&self) -> [Rat; 2] {
        [self.low.clone(), self.high.clone()]
    }

    /// The width in two's complement, with the sign.
    pub fn bits(&self) -> u64 {
        let largest = (-&self.low - Rat::ONE).max(self.high.clone());
        if largest.is_positive() { largest.exponent() as u64 + 2 } else { 1 }
    }
}
