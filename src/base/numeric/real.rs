//! Real numbers: exact where they can be, and otherwise an interval that surely holds them.

use super::{Range, Rat, elementary};
use crate::base::limits;
use std::cmp::Ordering;
use std::fmt;

/// A real number. Operations take the working precision in bits, and round outward.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Real {
    Exact(Rat),
    /// A non-zero multiple of pi, kept apart so that `sin(pi / 2)` is exactly 1.
    Pi(Rat),
    Between(Rat, Rat),
}

/// Why an operation gave no number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    /// The argument is outside the domain.
    Undefined,
    /// More precision may give an answer.
    Imprecise,
    TooLarge,
}

impl Real {
    pub fn between(low: Rat, high: Rat, precision: u32) -> Real {
        if low == high {
            Real::Exact(low)
        } else {
            Real::Between(low.shorten_down(precision), high.shorten_up(precision))
        }
    }

    pub fn pi_times(factor: Rat) -> Real {
        if factor.is_zero() { Real::Exact(factor) } else { Real::Pi(factor) }
    }

    pub fn exact(&self) -> Option<&Rat> {
        match self {
            Real::Exact(value) => Some(value),
            _ => None,
        }
    }

    pub fn bounds(&self, precision: u32) -> (Rat, Rat) {
        match self {
            Real::Exact(value) => (value.clone(), value.clone()),
            Real::Between(low, high) => (low.clone(), high.clone()),
            Real::Pi(factor) => {
                let (low, high) = elementary::pi(precision);
                if factor.is_negative() { (high * factor, low * factor) } else { (low * factor, high * factor) }
            }
        }
    }

    /// A rational close by, for showing and for searching.
    pub fn approximate(&self) -> Rat {
        match self {
            Real::Exact(value) => value.clone(),
            _ => {
                let (low, high) = self.bounds(128);
                (low + high) * Rat::HALF
            }
        }
    }

    /// For heuristics only.
    pub fn to_f64(&self) -> f64 {
        match self {
            Real::Exact(value) | Real::Between(value, _) => value.to_f64(),
            Real::Pi(factor) => factor.to_f64() * std::f64::consts::PI,
        }
    }

    pub fn bits(&self) -> u64 {
        match self {
            Real::Exact(value) | Real::Pi(value) => value.bits(),
            Real::Between(low, high) => low.bits().max(high.bits()),
        }
    }

    pub fn negated(&self) -> Real {
        match self {
            Real::Exact(value) => Real::Exact(-value),
            Real::Pi(factor) => Real::Pi(-factor),
            Real::Between(low, high) => Real::Between(-high, -low),
        }
    }

    pub fn abs(&self) -> Real {
        match self {
            Real::Exact(value) => Real::Exact(value.abs()),
            Real::Pi(factor) => Real::Pi(factor.abs()),
            Real::Between(low, high) => Real::Between(low.clone().max(-high).max(Rat::ZERO), low.abs().max(high.abs())),
        }
    }

    pub fn plus(&self, other: &Real, precision: u32) -> Real {
        match (self, other) {
            (Real::Exact(a), Real::Exact(b)) => Real::Exact(a + b),
            (Real::Pi(a), Real::Pi(b)) => Real::pi_times(a + b),
            (Real::Exact(zero), rest) | (rest, Real::Exact(zero)) if zero.is_zero() => rest.clone(),
            _ => {
                let ((a, b), (c, d)) = (self.bounds(precision), other.bounds(precision));
                Real::between(a + c, b + d, precision)
            }
        }
    }

    pub fn minus(&self, other: &Real, precision: u32) -> Real {
        self.plus(&other.negated(), precision)
    }

    pub fn times(&self, other: &Real, precision: u32) -> Real {
        match (self, other) {
            (Real::Exact(a), Real::Exact(b)) => Real::Exact(a * b),
            (Real::Exact(a), Real::Pi(b)) | (Real::Pi(a), Real::Exact(b)) => Real::pi_times(a * b),
            _ => {
                let ((a, b), (c, d)) = (self.bounds(precision), other.bounds(precision));
                let Range { low, high } = Range::new(a, b).times(&Range::new(c, d));
                Real::between(low, high, precision)
            }
        }
    }

    pub fn over(&self, other: &Real, precision: u32) -> Result<Real, Trouble> {
        match (self, other) {
            (_, Real::Exact(divisor)) if divisor.is_zero() => Err(Trouble::Undefined),
            (_, Real::Exact(divisor)) => Ok(self.times(&Real::Exact(divisor.recip()), precision)),
            (Real::Pi(a), Real::Pi(b)) => Ok(Real::Exact(a / b)),
            _ => match other.bounds(precision) {
                (low, high) if low.signum() * high.signum() <= 0 => Err(Trouble::Imprecise),
                (low, high) => Ok(self.times(&Real::Between(high.recip(), low.recip()), precision)),
            },
        }
    }

    /// The power with an integer exponent.
    pub fn pow(&self, exponent: &Rat, precision: u32) -> Result<Real, Trouble> {
        if exponent.is_negative() {
            return Real::Exact(Rat::ONE).over(&self.pow(&-exponent, precision)?, precision);
        }
        if let Real::Exact(base) = self {
            return base.checked_pow(exponent).map(Real::Exact).ok_or(Trouble::TooLarge);
        }
        let exponent = exponent.to_i64().filter(|size| *size <= limits::EXPONENT).ok_or(Trouble::TooLarge)?;
        let base = if exponent % 2 == 0 { self.abs() } else { self.clone() };
        (0..exponent).try_fold(Real::Exact(Rat::ONE), |power, _| {
            Some(power.times(&base, precision))
                .filter(|next| next.bits() <= limits::NUMBER_BITS)
                .ok_or(Trouble::TooLarge)
        })
    }

    pub fn least(&self, other: &Real, precision: u32) -> Real {
        match self.order(other, precision) {
            (_, Ordering::Less | Ordering::Equal) => self.clone(),
            (Ordering::Greater | Ordering::Equal, _) => other.clone(),
            _ => {
                let ((a, b), (c, d)) = (self.bounds(precision), other.bounds(precision));
                Real::between(a.min(c), b.min(d), precision)
            }
        }
    }

    pub fn greatest(&self, other: &Real, precision: u32) -> Real {
        self.negated().least(&other.negated(), precision).negated()
    }

    /// The least and the greatest way in which `self` may compare with `other`.
    pub fn order(&self, other: &Real, precision: u32) -> (Ordering, Ordering) {
        if let (Real::Exact(a), Real::Exact(b)) | (Real::Pi(a), Real::Pi(b)) = (self, other) {
            let order = a.cmp(b);
            return (order, order);
        }
        let ((a, b), (c, d)) = (self.bounds(precision), other.bounds(precision));
        (a.cmp(&d), b.cmp(&c))
    }

    /// Applies a monotone step function, if it is constant over the enclosure.
    pub fn settle<T: PartialEq>(&self, precision: u32, step: impl Fn(&Rat) -> T) -> Result<T, Trouble> {
        if let Real::Exact(value) = self {
            return Ok(step(value));
        }
        let (low, high) = self.bounds(precision);
        Some(step(&low)).filter(|at_low| *at_low == step(&high)).ok_or(Trouble::Imprecise)
    }
}

impl From<Rat> for Real {
    fn from(value: Rat) -> Real {
        Real::Exact(value)
    }
}

/// A fraction if the number is known exactly, and otherwise 15 significant digits.
impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Real::Exact(value) => write!(f, "{value}"),
            _ => f.write_str(&self.approximate().to_decimal(15)),
        }
    }
}
