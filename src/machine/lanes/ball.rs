//! Enclosures of reals in double precision: the fast reference.
//!
//! Every bound here rests on IEEE 754's rounding of `+ - * /` and `sqrt`, and on nothing in the C library.
//! A radius that is not finite says nothing, and so does any comparison with it.

use crate::base::numeric::{Rat, Real};

/// The reals within `radius` of `middle`.
#[derive(Clone, Copy, Debug)]
pub struct Ball {
    pub middle: f64,
    pub radius: f64,
}

pub const fn two_to_the(exponent: i64) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// Covers underflow, and is large enough that products of radii do not become subnormal, which is slow.
const TINY: f64 = two_to_the(-400);
/// Covers the rounding of a few operations on radii.
const MARGIN: f64 = 1.0 + two_to_the(-48);
/// Adding this rounds a number below 2^51 to an integer, which is then in the low bits.
pub const ROUNDER: f64 = 1.5 * two_to_the(52);
/// What `floor` gives when it cannot tell.
pub const NO_FLOOR: i64 = i64::MIN;
/// What `order` gives when it cannot tell.
pub const NO_ORDER: i64 = 2;

impl Ball {
    pub fn enclosing(value: &Real) -> Ball {
        let (low, high) = value.bounds(128);
        let middle = low.to_f64();
        match Rat::from_f64(middle).map(|middle| (&high - &middle).abs().max((low - middle).abs())) {
            Some(reach) if reach.is_zero() => Ball::exact(middle),
            Some(reach) => Ball { middle, radius: reach.to_f64() * MARGIN + TINY },
            None => Ball { middle, radius: f64::NAN },
        }
    }

    #[inline(always)]
    pub fn exact(middle: f64) -> Ball {
        Ball { middle, radius: 0.0 }
    }

    /// `middle` is the rounded result of one operation, and `inherited` bounds the effect of its operands' radii.
    #[inline(always)]
    pub fn rounded(middle: f64, inherited: f64) -> Ball {
        Ball { middle, radius: inherited * MARGIN + (middle.abs() * two_to_the(-52) + TINY) }
    }

    #[inline(always)]
    pub fn provided(self, is_valid: bool) -> Ball {
        Ball { radius: if is_valid { self.radius } else { f64::NAN }, ..self }
    }

    #[inline(always)]
    pub fn is_finite(self) -> bool {
        self.middle.abs() + self.radius < f64::INFINITY
    }

    #[inline(always)]
    pub fn low(self) -> f64 {
        -self.negated().high()
    }

    #[inline(always)]
    pub fn high(self) -> f64 {
        self.middle + if self.radius == 0.0 { 0.0 } else { Ball::rounded(self.middle, self.radius).radius }
    }

    #[inline(always)]
    pub fn negated(self) -> Ball {
        Ball { middle: -self.middle, ..self }
    }

    #[inline(always)]
    pub fn abs(self) -> Ball {
        Ball { middle: self.middle.abs(), ..self }
    }

    #[inline(always)]
    pub fn plus(self, other: Ball) -> Ball {
        // Knuth's two-sum gives the rounding error itself, so an exact sum stays exact.
        let middle = self.middle + other.middle;
        let taken = middle - self.middle;
        let error = (self.middle - (middle - taken)) + (other.middle - taken);
        Ball { middle, radius: (self.radius + other.radius + error.abs()) * MARGIN }
    }

    #[inline(always)]
    pub fn times(self, other: Ball) -> Ball {
        let inherited = (self.middle.abs() + self.radius) * other.radius + other.middle.abs() * self.radius;
        Ball::rounded(self.middle * other.middle, inherited)
    }

    #[inline(always)]
    pub fn over(self, other: Ball) -> Ball {
        let (quotient, least) = (self.middle / other.middle, other.middle.abs() - other.radius);
        let inherited = (self.radius + (quotient.abs() + TINY) * other.radius) / least;
        Ball::rounded(quotient, inherited).provided(least > TINY)
    }

    #[inline(always)]
    pub fn greatest(self, other: Ball) -> Ball {
        let middle = if self.middle > other.middle { self.middle } else { other.middle };
        Ball { middle, radius: (self.radius + other.radius) * MARGIN }
    }

    /// One of the answers, as `self` is surely less than, equal to or greater than `other`.
    #[inline(always)]
    pub fn order(self, other: Ball, [less, equal, greater]: [i64; 3]) -> i64 {
        let (gap, reach) = (self.middle - other.middle, (self.radius + other.radius) * MARGIN);
        let answer = if gap.abs() + reach == 0.0 { equal } else { NO_ORDER };
        let answer = if gap > reach { greater } else { answer };
        if -gap > reach { less } else { answer }
    }

    #[inline(always)]
    pub fn floor(self) -> i64 {
        let shifted = self.middle + ROUNDER;
        let (nearest, rest) = (shifted.to_bits().wrapping_sub(ROUNDER.to_bits()), self.middle - (shifted - ROUNDER));
        let is_sure = (self.middle.abs() < two_to_the(50)) & ((rest.abs() > self.radius) | (self.radius == 0.0));
        if is_sure { (nearest as i64).wrapping_sub(i64::from(rest < 0.0)) } else { NO_FLOOR }
    }

    /// The one single-precision number that all of the ball rounds to.
    #[inline(always)]
    pub fn to_single(self) -> Ball {
        Ball::exact(f64::from(self.low() as f32)).provided(self.low() as f32 == self.high() as f32)
    }

    /// Whether the ball is one number of the format.
    #[inline(always)]
    pub fn is_float(self, is_single: bool) -> bool {
        (self.radius == 0.0) & (!is_single | (f64::from(self.middle as f32) == self.middle))
    }
}
