//! Double-double numbers: about 106 bits, at a few nanoseconds an operation.

use crate::base::numeric::{Fraction, Rat, Rounding};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// The sum of two floats, of which the second is below the last bit of the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Wide(pub f64, pub f64);

/// A part this much smaller than its number is taken to be noise, as decimal steps leave some.
const NOISE: f64 = 1e-30;

fn exact_sum(a: f64, b: f64) -> Wide {
    let sum = a + b;
    let from_b = sum - a;
    Wide(sum, (a - (sum - from_b)) + (b - from_b))
}

fn normalised(large: f64, small: f64) -> Wide {
    let sum = large + small;
    Wide(sum, small - (sum - large))
}

/// Dekker's product, since a fused multiply-add is a slow library call on baseline x86-64.
fn exact_product(a: f64, b: f64) -> Wide {
    let split = |x: f64| {
        let scaled = x * 134_217_729.0;
        let high = scaled - (scaled - x);
        (high, x - high)
    };
    let (product, (a_high, a_low), (b_high, b_low)) = (a * b, split(a), split(b));
    Wide(product, ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low)
}

/// Ties go to even. `f64::round_ties_even` too is a library call there.
fn nearest(x: f64) -> f64 {
    const ALL_INTEGERS: f64 = (1u64 << 52) as f64;
    let shift = if x.abs() < ALL_INTEGERS { ALL_INTEGERS.copysign(x) } else { 0.0 };
    (x + shift) - shift
}

impl Wide {
    pub fn of(number: &Rat) -> Wide {
        let high = number.to_f64();
        normalised(high, Rat::from_f64(high).map_or(0.0, |high| (number - high).to_f64()))
    }

    pub fn from_integer(integer: i128) -> Wide {
        const LOW_BITS: u32 = 48;
        let (high, low) = ((integer >> LOW_BITS) as i64, (integer & ((1 << LOW_BITS) - 1)) as i64);
        exact_sum(high as f64 * (1u64 << LOW_BITS) as f64, low as f64)
    }

    pub fn pair(self) -> [i64; 2] {
        [self.0, self.1].map(|half| half.to_bits() as i64)
    }

    pub fn from_pair([high, low]: [i64; 2]) -> Wide {
        Wide(f64::from_bits(high as u64), f64::from_bits(low as u64))
    }

    pub fn to_integer(self) -> i128 {
        (self.0 as i128).saturating_add(self.1 as i128)
    }

    pub fn abs(self) -> Wide {
        if self.0 < 0.0 { -self } else { self }
    }

    pub fn sqrt(self) -> Wide {
        let root = self.0.sqrt();
        if root == 0.0 { self } else { normalised(root, (self - exact_product(root, root)).0 / (2.0 * root)) }
    }

    #[inline(always)]
    pub fn round(self, rounding: Rounding) -> Wide {
        let high = nearest(self.0);
        let low = nearest((self.0 - high) + self.1);
        let (rest, noise) = (((self.0 - high) - low) + self.1, self.0.abs() * NOISE);
        // A branch here would be taken at random.
        let borrow = f64::from(rest < -noise);
        let (low, fraction) = (low - borrow, rest + borrow);
        let is_odd = |whole: f64| nearest(whole * 0.5) * 2.0 != whole;
        let goes_up = rounding.goes_up(Fraction {
            is_nonzero: fraction > noise,
            is_half: (fraction - 0.5).abs() <= noise,
            is_over_half: fraction > 0.5 + noise,
            is_negative: self.0 < 0.0,
            is_odd: is_odd(high) != is_odd(low),
        });
        exact_sum(high, low + f64::from(goes_up))
    }
}

impl From<f64> for Wide {
    fn from(number: f64) -> Wide {
        Wide(number, 0.0)
    }
}

impl Neg for Wide {
    type Output = Wide;
    fn neg(self) -> Wide {
        Wide(-self.0, -self.1)
    }
}

impl Add for Wide {
    type Output = Wide;
    #[inline(always)]
    fn add(self, other: Wide) -> Wide {
        let Wide(sum, error) = exact_sum(self.0, other.0);
        exact_sum(sum, error + (self.1 + other.1))
    }
}

impl Sub for Wide {
    type Output = Wide;
    #[inline(always)]
    fn sub(self, other: Wide) -> Wide {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Wide;
    #[inline(always)]
    fn mul(self, other: Wide) -> Wide {
        let Wide(product, error) = exact_product(self.0, other.0);
        normalised(product, error + (self.0 * other.1 + self.1 * other.0))
    }
}

impl Div for Wide {
    type Output = Wide;
    #[inline(always)]
    fn div(self, other: Wide) -> Wide {
        let first = self.0 / other.0;
        let Wide(product, error) = exact_product(first, other.0);
        normalised(first, (((self.0 - product) - error) + (self.1 - first * other.1)) / other.0)
    }
}
