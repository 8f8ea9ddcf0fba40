//! Formats: which values they hold, how they round and what happens out of range.

use super::{Rat, Rounding};
use crate::base::limits;
use std::fmt;

/// What becomes of an exact result outside the range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Overflow {
    Error,
    Saturate,
    Wrap,
}

impl Overflow {
    pub const NAMED: [(&str, Overflow); 3] =
        [("error", Overflow::Error), ("saturate", Overflow::Saturate), ("wrap", Overflow::Wrap)];

    pub fn name(self) -> &'static str {
        Overflow::NAMED[self as usize].0
    }
}

/// The multiples of `step` from `min` to `max`, which are multiples themselves.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FixedLayout {
    pub step: Rat,
    pub min: Rat,
    pub max: Rat,
}

impl FixedLayout {
    /// `q(whole, fraction)` or `uq(whole, fraction)`. The sign counts among the whole bits.
    pub fn binary(signed: bool, whole: u32, fraction: u32) -> FixedLayout {
        let step = Rat::power_of_two(-i64::from(fraction));
        let top = Rat::power_of_two(i64::from(whole) - i64::from(signed));
        FixedLayout { min: if signed { -&top } else { Rat::ZERO }, max: top - &step, step }
    }

    /// Fails with the reason, in words.
    pub fn new(step: Rat, min: Rat, max: Rat) -> Result<FixedLayout, String> {
        if !step.is_positive() || !step.recip().is_integer() {
            return Err("the step must be 1 divided by a positive integer".into());
        }
        if !min.is_multiple_of(&step) || !max.is_multiple_of(&step) {
            return Err("the least and greatest values must be multiples of the step".into());
        }
        if min.is_positive() || !max.is_positive() {
            return Err("the range must hold 0 and a positive value".into());
        }
        if ((&max - &min) / &step).bits().max(step.bits() - 1) > limits::FORMAT_BITS {
            return Err(format!("this format is past the limit of {} bits", limits::FORMAT_BITS));
        }
        Ok(FixedLayout { step, min, max })
    }

    /// The layout of `D.int`.
    pub fn integers(&self) -> FixedLayout {
        FixedLayout { step: Rat::ONE, min: self.min.ceil(), max: self.max.floor() }
    }

    pub fn in_range(&self, value: &Rat) -> bool {
        &self.min <= value && value <= &self.max
    }

    pub fn contains(&self, value: &Rat) -> bool {
        self.in_range(value) && value.is_multiple_of(&self.step)
    }

    /// How many values there are.
    pub fn count(&self) -> Rat {
        (&self.max - &self.min) / &self.step + Rat::ONE
    }

    /// Rounds to a multiple of the step, whatever the range.
    pub fn round(&self, exact: &Rat, rounding: Rounding) -> Rat {
        rounding.to_integer(&(exact / &self.step)) * &self.step
    }

    pub fn saturate(&self, rounded: Rat) -> Rat {
        rounded.clamp(self.min.clone(), self.max.clone())
    }

    /// The arguments of [`FixedLayout::binary`] that give this layout, if there are any.
    pub fn as_binary(&self) -> Option<(bool, u32, u32)> {
        let signed = self.min.is_negative();
        let whole = u32::try_from((&self.max + &self.step).exponent() + i64::from(signed)).ok()?;
        let fraction = -self.step.exponent() as u32;
        (*self == FixedLayout::binary(signed, whole, fraction)).then_some((signed, whole, fraction))
    }

    pub fn wrap(&self, rounded: Rat) -> Rat {
        if self.in_range(&rounded) {
            return rounded;
        }
        let period = self.count() * &self.step;
        (rounded - &self.min).modulo(&period) + &self.min
    }

    /// The machine's result for an exact one; `None` is an overflow.
    pub fn convert(&self, exact: &Rat, rounding: Rounding, overflow: Overflow) -> Option<Rat> {
        match overflow {
            Overflow::Error => self.in_range(exact).then(|| self.round(exact, rounding)),
            Overflow::Saturate => Some(self.saturate(self.round(exact, rounding))),
            Overflow::Wrap => Some(self.wrap(self.round(exact, rounding))),
        }
    }
}

impl fmt::Display for FixedLayout {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some((signed, whole, fraction)) = self.as_binary() {
            write!(f, "{}q({whole},{fraction})", if signed { "" } else { "u" })
        } else {
            write!(f, "fixed({},{},{})", self.step.to_readable(), self.min.to_readable(), self.max.to_readable())
        }
    }
}

/// An IEEE binary format with subnormals, rounding ties to even.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FloatLayout {
    /// Significant bits, with the hidden one.
    pub precision: i64,
    pub max_exponent: i64,
}

impl FloatLayout {
    pub const SINGLE: FloatLayout = FloatLayout { precision: 24, max_exponent: 127 };
    pub const DOUBLE: FloatLayout = FloatLayout { precision: 53, max_exponent: 1023 };

    /// The distance between neighbours in the binade of `value`.
    pub fn spacing(&self, value: &Rat) -> Rat {
        let least = 1 - self.max_exponent;
        let exponent = if value.is_zero() { least } else { value.exponent().max(least) };
        Rat::power_of_two(exponent + 1 - self.precision)
    }

    pub fn max(&self) -> Rat {
        Rat::power_of_two(self.max_exponent + 1) - Rat::power_of_two(self.max_exponent + 1 - self.precision)
    }

    /// The value that is `n` values above zero.
    #[inline(always)]
    pub fn nth(&self, n: i64) -> f64 {
        let bits = n.unsigned_abs();
        let size = if *self == FloatLayout::SINGLE { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits) };
        if n < 0 { -size } else { size }
    }

    /// The least magnitude that rounds to infinity.
    pub fn overflow_threshold(&self) -> Rat {
        self.max() + Rat::power_of_two(self.max_exponent - self.precision)
    }

    /// Rounds as if the exponent had no upper limit.
    pub fn round(&self, exact: &Rat, rounding: Rounding) -> Rat {
        let spacing = self.spacing(exact);
        rounding.to_integer(&(exact / &spacing)) * spacing
    }

    /// The machine's result for an exact one; `None` is an overflow.
    pub fn convert(&self, exact: &Rat) -> Option<Rat> {
        let rounded = self.round(exact, Rounding::NearestEven);
        (rounded.is_zero() || rounded.exponent() <= self.max_exponent).then_some(rounded)
    }

    pub fn contains(&self, value: &Rat) -> bool {
        self.convert(value).as_ref() == Some(value)
    }
}

/// The values of a format.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Layout {
    /// Any fixed-point layout with `min < 0 < max`.
    Abstract,
    Fixed(FixedLayout),
    Float(FloatLayout),
}

/// A named machine arithmetic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Format {
    pub name: String,
    pub layout: Layout,
    pub rounding: Rounding,
    /// The rounding of `/`, which some libraries do differently.
    pub division: Rounding,
    pub overflow: Overflow,
}

impl Format {
    /// `i8` to `i256` and `u8` to `u256` in whole bytes, `f32` and `f64`.
    pub fn predeclared(name: &str) -> Option<Format> {
        let (layout, rounding) = match name {
            "f32" => (Layout::Float(FloatLayout::SINGLE), Rounding::NearestEven),
            "f64" => (Layout::Float(FloatLayout::DOUBLE), Rounding::NearestEven),
            _ => {
                let digits = name.strip_prefix(['i', 'u']).filter(|digits| !digits.starts_with('0'))?;
                let bits = digits.parse::<u32>().ok().filter(|bits| bits % 8 == 0 && *bits <= 256)?;
                (Layout::Fixed(FixedLayout::binary(name.starts_with('i'), bits, 0)), Rounding::Zero)
            }
        };
        Some(Format { name: name.into(), layout, rounding, division: rounding, overflow: Overflow::Error })
    }

    pub fn fixed(&self) -> Option<&FixedLayout> {
        match &self.layout {
            Layout::Fixed(layout) => Some(layout),
            _ => None,
        }
    }

    pub fn is_float(&self) -> bool {
        matches!(self.layout, Layout::Float(_))
    }
}
