//! Operations on 64-bit and 128-bit lanes.

use super::ball::{Ball, ROUNDER, two_to_the};
use super::registers::{Lane, Operands, each, outcomes};
use super::{LANES, Register};
use crate::base::numeric::{Fraction, Rounding, with_constant_mode};
use crate::machine::integers::{Binary, Unary};

macro_rules! integer_operations {
    ($module:ident, $int:ty) => {
        pub mod $module {
            use super::*;

            #[inline(always)]
            fn count(count: $int) -> u32 {
                (count as u64).min(u64::from(<$int>::BITS) - 1) as u32
            }

            #[inline(always)]
            fn shift(value: $int, by: $int, rounding: Rounding) -> $int {
                let mask = !(-1 << count(by));
                let (down, rest, half) = (value >> count(by), value & mask, (mask >> 1) + 1);
                let goes_up = rounding.goes_up(Fraction {
                    is_nonzero: rest != 0,
                    is_half: rest == half,
                    is_over_half: rest > half,
                    is_negative: value < 0,
                    is_odd: down & 1 == 1,
                });
                down.wrapping_add(goes_up.into())
            }

            #[inline(always)]
            pub fn quotient(dividend: $int, divisor: $int, toward_zero: $int, rounding: Rounding) -> $int {
                let inner = dividend.wrapping_sub(toward_zero.wrapping_mul(divisor)).unsigned_abs();
                let outer = divisor.unsigned_abs().wrapping_sub(inner);
                let is_negative = ((dividend ^ divisor) < 0) & (inner != 0);
                let down = toward_zero.wrapping_sub(is_negative.into());
                let goes_up = rounding.goes_up(Fraction {
                    is_nonzero: inner != 0,
                    is_half: inner == outer,
                    is_over_half: if is_negative { inner < outer } else { inner > outer },
                    is_negative,
                    is_odd: down & 1 == 1,
                });
                down.wrapping_add(goes_up.into())
            }

            #[inline(always)]
            pub fn unary(op: Unary, from: &Operands, out: &mut Register) {
                match op {
                    Unary::Not => each!(out, from, |a: $int| a ^ 1),
                    Unary::Negate => each!(out, from, |a: $int| a.wrapping_neg()),
                    Unary::Abs => each!(out, from, |a: $int| a.wrapping_abs()),
                    Unary::PowerOfTwo => each!(out, from, |a: $int| (1 as $int) << count(a)),
                    Unary::BitLength => each!(out, from, |a: $int| (<$int>::BITS - a.leading_zeros()) as $int),
                    Unary::Ones => each!(out, from, |a: $int| a.count_ones() as $int),
                    Unary::Root => each!(out, from, |a: $int| {
                        let root = a.max(0).isqrt();
                        2 * root + <$int>::from(root * root != a)
                    }),
                }
            }

            #[inline(always)]
            pub fn binary(op: Binary, from: &Operands, out: &mut Register) {
                match op {
                    Binary::Add => each!(out, from, |a: $int, b: $int| a.wrapping_add(b)),
                    Binary::Subtract => each!(out, from, |a: $int, b: $int| a.wrapping_sub(b)),
                    Binary::Multiply => each!(out, from, |a: $int, b: $int| a.wrapping_mul(b)),
                    Binary::Quotient(rounding) => {
                        each!(out, from, |a: $int, b: $int| { quotient(a, b, a.checked_div(b).unwrap_or(0), rounding) })
                    }
                    Binary::Remainder => each!(out, from, |a: $int, b: $int| a.checked_rem(b).unwrap_or(0)),
                    Binary::Modulo => each!(out, from, |a: $int, b: $int| a.checked_rem_euclid(b).unwrap_or(0)),
                    Binary::ShiftRight(rounding) => {
                        with_constant_mode!(rounding, mode => each!(out, from, |a: $int, b: $int| shift(a, b, mode)))
                    }
                    Binary::BitAnd | Binary::And => each!(out, from, |a: $int, b: $int| a & b),
                    Binary::BitOr => each!(out, from, |a: $int, b: $int| a | b),
                    // Where the first holds, the second was not evaluated.
                    Binary::Or => each!(out, from, |a: $int, b: $int| (a | b) & 1),
                    Binary::BitXor => each!(out, from, |a: $int, b: $int| a ^ b),
                    Binary::Min => each!(out, from, |a: $int, b: $int| a.min(b)),
                    Binary::Max => each!(out, from, |a: $int, b: $int| a.max(b)),
                    Binary::Compare(relation) => {
                        let [less, equal, greater] = outcomes(relation);
                        each!(out, from, |a: $int, b: $int| if a < b {
                            less
                        } else if a == b {
                            equal
                        } else {
                            greater
                        })
                    }
                }
            }

            #[inline(always)]
            pub fn scale(is_exact: bool, from: &Operands, out: &mut Register) {
                let unit = from.immediate.map_or(f64::NAN, |unit| Ball::from_pair(unit).middle);
                let error = if is_exact { 0.0 } else { two_to_the(-50) };
                each!(out, from, |a: $int| Ball { middle: a as f64 * unit, radius: (a as f64 * unit).abs() * error })
            }

            #[inline(always)]
            pub fn select(from: &Operands, out: &mut Register) {
                let [then, otherwise, condition] = from.registers;
                for lane in 0..LANES {
                    let (a, b) = (<$int>::load(then, lane), <$int>::load(otherwise, lane));
                    Lane::store(if condition.low[lane] == 1 { a } else { b }, out, lane);
                }
            }
        }
    };
}
integer_operations!(narrow, i64);
integer_operations!(wide, i128);

pub const SHORT_BITS: u64 = 51;

/// The quotient of doubles, taken to the nearest integer, is within 1 of the true one; the remainder settles it.
#[inline(always)]
fn truncated(dividend: i64, divisor: i64) -> i64 {
    let near = (dividend as f64 / divisor as f64 + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64;
    let rest = dividend.wrapping_sub(near.wrapping_mul(divisor));
    let is_beyond = (rest != 0) & ((rest ^ dividend) < 0);
    near.wrapping_sub(if is_beyond { (near >> 63) | 1 } else { 0 })
}

/// Processors divide vectors of doubles, but integers only one at a time.
#[inline(always)]
pub fn short_division(op: Binary, from: &Operands, out: &mut Register) {
    let remainder = |a: i64, b: i64| a.wrapping_sub(truncated(a, b).wrapping_mul(b));
    match op {
        Binary::Quotient(rounding) => with_constant_mode!(rounding, mode => {
            each!(out, from, |a: i64, b: i64| narrow::quotient(a, b, truncated(a, b), mode))
        }),
        Binary::Remainder => each!(out, from, |a: i64, b: i64| remainder(a, b)),
        _ => {
            each!(out, from, |a: i64, b: i64| remainder(a, b).wrapping_add((remainder(a, b) >> 63) & b.wrapping_abs()))
        }
    }
}
