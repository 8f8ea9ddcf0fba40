//! The types that hold integers.

use crate::base::numeric::{Range, Rat};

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
