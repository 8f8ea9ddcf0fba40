//! Rigorous enclosures of pi and the elementary functions.
//!
//! Series are summed in scaled integers with an explicit bound on the error.

use super::{Rat, Real, Trouble};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::cell::RefCell;
use std::collections::HashMap;

/// The built-in functions whose values are irrational in general.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Elementary {
    Sqrt,
    Sin,
    Cos,
    Exp,
    Ln,
    Atan,
}

const GUARD_BITS: u32 = 24;
/// Beyond this, `exp` would pass the size limit on numbers.
const EXP_ARGUMENT_LIMIT: i64 = 100_000;
const ANGLE_BITS_LIMIT: i64 = 4_096;

impl Elementary {
    pub const NAMED: [(&str, Elementary); 6] = [
        ("sqrt", Elementary::Sqrt),
        ("sin", Elementary::Sin),
        ("cos", Elementary::Cos),
        ("exp", Elementary::Exp),
        ("ln", Elementary::Ln),
        ("atan", Elementary::Atan),
    ];

    pub fn name(self) -> &'static str {
        Elementary::NAMED[self as usize].0
    }

    /// An enclosure that narrows to the true value as `precision` grows.
    pub fn apply(self, argument: &Real, precision: u32) -> Result<Real, Trouble> {
        if let Some(value) = self.special_value(argument) {
            return Ok(value);
        }
        let (low, high) = argument.bounds(precision + GUARD_BITS);
        let in_domain = |x: &Rat| match self {
            Elementary::Sqrt => !x.is_negative(),
            Elementary::Ln => x.is_positive(),
            _ => true,
        };
        if !in_domain(&low) {
            return Err(if in_domain(&high) { Trouble::Imprecise } else { Trouble::Undefined });
        }
        let bits = precision + GUARD_BITS;
        let increasing: fn(&Rat, u32) -> Real = match self {
            Elementary::Sin => return sine(&low, &high, 0, bits),
            Elementary::Cos => return sine(&low, &high, 1, bits),
            Elementary::Exp if low.abs().max(high.abs()) > Rat::from(EXP_ARGUMENT_LIMIT) => {
                return Err(Trouble::TooLarge);
            }
            Elementary::Exp => exp,
            Elementary::Sqrt => sqrt,
            Elementary::Ln => ln,
            Elementary::Atan => atan,
        };
        let at_low = increasing(&low, bits);
        if low == high {
            return Ok(at_low);
        }
        Ok(Real::between(at_low.bounds(bits).0, increasing(&high, bits).bounds(bits).1, bits))
    }

    /// The rational values, which no enclosure could pin down.
    fn special_value(self, argument: &Real) -> Option<Real> {
        match (self, argument) {
            (Elementary::Cos | Elementary::Exp, Real::Exact(x)) if x.is_zero() => Some(Rat::ONE.into()),
            (Elementary::Sin | Elementary::Atan, Real::Exact(x)) if x.is_zero() => Some(Rat::ZERO.into()),
            (Elementary::Ln, Real::Exact(x)) if x.is_one() => Some(Rat::ZERO.into()),
            (Elementary::Atan, Real::Exact(x)) if x.abs().is_one() => Some(Real::Pi(x / Rat::from(4))),
            (Elementary::Sqrt, Real::Exact(x)) if !x.is_negative() => {
                let root = Rat::new(x.numer().sqrt(), x.denom().sqrt());
                (&root * &root == *x).then(|| root.into())
            }
            (Elementary::Cos, Real::Pi(turns)) => Elementary::Sin.special_value(&Real::pi_times(turns + Rat::HALF)),
            (Elementary::Sin, Real::Pi(turns)) => {
                let halves = match (turns * Rat::from(6)).to_i128()?.rem_euclid(12) {
                    0 | 6 => 0,
                    1 | 5 => 1,
                    3 => 2,
                    7 | 11 => -1,
                    9 => -2,
                    _ => return None,
                };
                Some(Rat::ratio(halves, 2).into())
            }
            _ => None,
        }
    }
}

/// `scaled` is within `slack` of the value times `2^bits`.
fn unscale(scaled: BigInt, slack: u64, bits: u32) -> Real {
    let unit = Rat::power_of_two(-i64::from(bits));
    Real::Between(Rat::from(&scaled - slack) * &unit, Rat::from(scaled + slack) * unit)
}

/// Sums `t(0) = first`, `t(k) = t(k - 1) * ratio / divisor(k)`, with each term over `weight(k)`.
///
/// Needs `|first| <= 1`, `|ratio| <= 1` and `|ratio| / divisor(k) <= 1/2`. Then each computed term is within
/// 8 units of the true one and its weighted share within 9, and the tail after a zero term is at most 16.
fn series(first: &Rat, ratio: &Rat, bits: u32, divisor: impl Fn(u64) -> u64, weight: impl Fn(u64) -> u64) -> Real {
    let mut term = first.scaled_floor(bits.into()).numer();
    let ratio = ratio.scaled_floor(bits.into()).numer();
    let (mut sum, mut k) = (BigInt::zero(), 0);
    while !term.is_zero() {
        sum += &term / weight(k);
        k += 1;
        let product = term * &ratio;
        term = (product.abs() >> bits) / divisor(k) * product.signum();
    }
    unscale(sum, 9 * k + 16, bits)
}

/// Extra bits, so that a small argument keeps its relative precision.
fn relative(x: &Rat, bits: u32) -> u32 {
    if x.is_zero() { bits } else { bits + (-x.exponent()).clamp(0, 4_096) as u32 }
}

/// `atan(x)` for `sign` -1 and `atanh(x)` for 1, where `|x| <= 1/2`.
fn odd_series(x: &Rat, sign: i64, bits: u32) -> Real {
    series(x, &(x * x * Rat::from(sign)), relative(x, bits), |_| 1, |k| 2 * k + 1)
}

pub(super) fn pi(precision: u32) -> (Rat, Rat) {
    thread_local!(static KNOWN: RefCell<HashMap<u32, (Rat, Rat)>> = RefCell::default());
    let machin = || {
        let bits = precision + GUARD_BITS;
        let part = |times: i64, over| odd_series(&Rat::ratio(1, over), -1, bits).times(&Rat::from(times).into(), bits);
        part(16, 5).minus(&part(4, 239), bits).bounds(bits)
    };
    KNOWN.with_borrow_mut(|known| known.entry(precision).or_insert_with(machin).clone())
}

/// `sin(x + quarters * pi / 2)` over `low <= x <= high`.
fn sine(low: &Rat, high: &Rat, quarters: u8, bits: u32) -> Result<Real, Trouble> {
    let size = if low.is_zero() { 0 } else { low.exponent().max(0) };
    if size > ANGLE_BITS_LIMIT {
        return Err(Trouble::TooLarge);
    }
    let (pi_low, pi_high) = pi(bits + (size as u32).next_multiple_of(32));
    let turns = (low / &pi_low * Rat::from(2) + Rat::HALF).floor();
    let reduced = low - &turns * &pi_low * Rat::HALF;
    // Both functions have slope at most 1, so doubt about the argument passes straight through.
    let doubt = high - low + turns.abs() * (pi_high - pi_low);
    let quadrant: BigInt = (turns.numer() + quarters) & BigInt::from(3);
    let ratio = -(&reduced * &reduced);
    let value = if quadrant.bit(0) {
        series(&Rat::ONE, &ratio, bits, |k| (2 * k - 1) * 2 * k, |_| 1)
    } else {
        series(&reduced, &ratio, relative(&reduced, bits), |k| 2 * k * (2 * k + 1), |_| 1)
    };
    let (least, greatest) = if quadrant.bit(1) { value.negated() } else { value }.bounds(bits);
    Ok(Real::between((least - &doubt).max(-Rat::ONE), (greatest + doubt).min(Rat::ONE), bits))
}

fn exp(x: &Rat, bits: u32) -> Real {
    let halvings = if x.is_zero() { 0 } else { (x.exponent() + 2).max(0) };
    let bits = bits + halvings as u32;
    let small = series(&Rat::ONE, &(x * Rat::power_of_two(-halvings)), bits, |k| k, |_| 1);
    (0..halvings).fold(small, |power, _| power.times(&power, bits))
}

fn ln(x: &Rat, bits: u32) -> Real {
    let near_one = |x: &Rat| odd_series(&((x - Rat::ONE) / (x + Rat::ONE)), 1, bits).times(&Rat::from(2).into(), bits);
    let twos = (x * Rat::ratio(3, 2)).exponent();
    let rest = near_one(&(x * Rat::power_of_two(-twos)));
    if twos == 0 { rest } else { near_one(&Rat::from(2)).times(&Rat::from(twos).into(), bits).plus(&rest, bits) }
}

fn atan(x: &Rat, bits: u32) -> Real {
    if x.is_negative() {
        atan(&-x, bits).negated()
    } else if *x <= Rat::HALF {
        odd_series(x, -1, bits)
    } else if *x >= Rat::from(2) {
        Real::Pi(Rat::HALF).minus(&odd_series(&x.recip(), -1, bits), bits)
    } else {
        Real::Pi(Rat::ratio(1, 4)).plus(&odd_series(&((x - Rat::ONE) / (x + Rat::ONE)), -1, bits), bits)
    }
}

fn sqrt(x: &Rat, bits: u32) -> Real {
    if x.is_zero() {
        return Rat::ZERO.into();
    }
    let shift = i64::from(bits) - x.exponent() / 2;
    let root = Rat::from(x.scaled_floor(2 * shift).numer().sqrt());
    let unit = Rat::power_of_two(-shift);
    Real::Between(&root * &unit, (root + Rat::ONE) * unit)
}
