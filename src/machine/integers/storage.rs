//! Ranges of integers, and the types that hold them.

use crate::base::numeric::{FixedLayout, Interval, Rat};

/// The integers from `low` to `high`, both included. It is never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: Rat,
    pub high: Rat,
}

impl Range {
    pub fn new(low: impl Into<Rat>, high: impl Into<Rat>) -> Range {
        Range { low: low.into(), high: high.into() }
    }

    pub fn point(value: Rat) -> Range {
        Range { low: value.clone(), high: value }
    }

    /// The least range that holds all the values, or just zero if there are none.
    pub fn around(values: impl IntoIterator<Item = Rat>) -> Range {
        values.into_iter().map(Range::point).reduce(|a, b| a.hull(&b)).unwrap_or(Range::point(Rat::ZERO))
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

    pub fn times(&self, step: &Rat) -> Interval {
        Interval::new(&self.low * step, &self.high * step)
    }

    /// The values of a two's complement number of this width.
    pub fn of_bits(bits: u64) -> Range {
        let top = Rat::power_of_two(bits as i64 - 1);
        Range { low: -&top, high: top - Rat::ONE }
    }

    pub fn hull(&self, other: &Range) -> Range {
        Range { low: (&self.low).min(&other.low).clone(), high: (&self.high).max(&other.high).clone() }
    }

    pub fn meet(&self, other: &Range) -> Option<Range> {
        let (low, high) = ((&self.low).max(&other.low), (&self.high).min(&other.high));
        (low <= high).then(|| Range::new(low.clone(), high.clone()))
    }

    pub fn covers(&self, other: &Range) -> bool {
        self.low <= other.low && other.high <= self.high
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

/// A type of the exported code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Bool,
    Signed(u32),
    Unsigned(u32),
    /// An array of limbs, for intermediate values only.
    Wide,
}

impl Storage {
    /// The narrowest standard type, which is unsigned if no value is negative.
    pub fn narrowest(range: &Range) -> Option<Storage> {
        let kind = if range.low.is_negative() { Storage::Signed } else { Storage::Unsigned };
        [8, 16, 32, 64, 128].map(kind).into_iter().find(|storage| storage.holds(range))
    }

    pub fn bits(self) -> u32 {
        match self {
            Storage::Bool => 1,
            Storage::Signed(bits) | Storage::Unsigned(bits) => bits,
            Storage::Wide => super::WIDEST_BITS as u32,
        }
    }

    pub fn range(self) -> Range {
        match self {
            Storage::Bool | Storage::Unsigned(_) => Range::new(0, Rat::power_of_two(self.bits().into()) - Rat::ONE),
            Storage::Signed(_) | Storage::Wide => Range::of_bits(self.bits().into()),
        }
    }

    pub fn holds(self, range: &Range) -> bool {
        match self {
            Storage::Bool | Storage::Unsigned(_) => !range.low.is_negative() && range.bits() <= 1 + self.bits() as u64,
            Storage::Signed(_) | Storage::Wide => range.bits() <= self.bits().into(),
        }
    }
}
