//! Operations on 64-bit and 128-bit lanes.

use super::ball::{Ball, ROUNDER, two_to_the};
use super::registers::{Lane, Operands, each, outcomes};
use super::{LANES, Register};
use crate::base::numeric::Rounding;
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
                let (down, rest, half) = (value >> count(by), value & mask, mask >> 1);
                let goes_up = match rounding {
                    Rounding::Floor | Rounding::Faithful => false,
                    Rounding::Ceil => rest != 0,
                    Rounding::Zero => (rest != 0) & (value < 0),
                    Rounding::NearestUp => rest > half,
                    Rounding::NearestAway => rest - <$int>::from(value < 0) > half,
                    Rounding::Nearest | Rounding::NearestEven => rest - (!down & 1) > half,
                };
                down.wrapping_add(goes_up.into())
            }

            #[inline(always)]
            pub fn quotient(dividend: $int, divisor: $int, toward_zero: $int, rounding: Rounding) -> $int {
                let rest = dividend.wrapping_sub(toward_zero.wrapping_mul(divisor)).unsigned_abs();
                let (lack, is_negative) = (divisor.unsigned_abs().wrapping_sub(rest), (dividend ^ divisor) < 0);
                let goes_away = match rounding {
                    Rounding::Floor | Rounding::Faithful => (rest != 0) & is_negative,
                    Rounding::Ceil => (rest != 0) & !is_negative,
                    Rounding::Zero => false,
                    Rounding::NearestAway => rest >= lack,
                    Rounding::NearestUp => (rest > lack) | (rest == lack) & !is_negative,
                    Rounding::Nearest | Rounding::NearestEven => {
                        (rest > lack) | (rest == lack) & (toward_zero & 1 == 1)
                    }
                };
                toward_zero.wrapping_add(<$int>::from(goes_away) * if is_negative { -1 } else { 1 })
            }

            #[inline(always)]
            pub fn unary(op: Unary, from: &Operands, out: &mut Register) {
                match op {
                    Unary::Not => each!(out, from, |a: $int| a ^ 1),
                    Unary::Negate => each!(out, from, |a: $int| a.wrapping_neg()),
                    Unary::Abs => each!(out, from, |a: $int| a.wrapping_abs()),
                    Unary::PowerOfTwo => each!(out, from, |a: $int| (1 as $int) << count(a)),
                }
            }

            #[inline(always)]
            pub fn binary(op: Binary, from: &Operands, out: &mut Register) {
                use Rounding::*;
                match op {
                    Binary::Add => each!(out, from, |a: $int, b: $int| a.wrapping_add(b)),
                    Binary::Subtract => each!(out, from, |a: $int, b: $int| a.wrapping_sub(b)),
                    Binary::Multiply => each!(out, from, |a: $int, b: $int| a.wrapping_mul(b)),
                    Binary::Quotient(rounding) => {
                        each!(out, from, |a: $int, b: $int| { quotient(a, b, a.checked_div(b).unwrap_or(0), rounding) })
                    }
                    Binary::Remainder => each!(out, from, |a: $int, b: $int| a.checked_rem(b).unwrap_or(0)),
                    Binary::Modulo => each!(out, from, |a: $int, b: $int| a.checked_rem_euclid(b).unwrap_or(0)),
                    Binary::ShiftRight(Floor | Faithful) => each!(out, from, |a: $int, b: $int| shift(a, b, Floor)),
                    Binary::ShiftRight(Ceil) => each!(out, from, |a: $int, b: $int| shift(a, b, Ceil)),
                    Binary::ShiftRight(Zero) => each!(out, from, |a: $int, b: $int| shift(a, b, Zero)),
                    Binary::ShiftRight(NearestUp) => each!(out, from, |a: $int, b: $int| shift(a, b, NearestUp)),
                    Binary::ShiftRight(NearestAway) => each!(out, from, |a: $int, b: $int| shift(a, b, NearestAway)),
                    Binary::ShiftRight(_) => each!(out, from, |a: $int, b: $int| shift(a, b, NearestEven)),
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
    use Rounding::*;
    let remainder = |a: i64, b: i64| a.wrapping_sub(truncated(a, b).wrapping_mul(b));
    macro_rules! quotients {
        ($rounding:expr) => {
            each!(out, from, |a: i64, b: i64| narrow::quotient(a, b, truncated(a, b), $rounding))
        };
    }
    match op {
        Binary::Quotient(Floor | Faithful) => quotients!(Floor),
        Binary::Quotient(Ceil) => quotients!(Ceil),
        Binary::Quotient(Zero) => quotients!(Zero),
        Binary::Quotient(NearestUp) => quotients!(NearestUp),
        Binary::Quotient(NearestAway) => quotients!(NearestAway),
        Binary::Quotient(_) => quotients!(NearestEven),
        Binary::Remainder => each!(out, from, |a: i64, b: i64| remainder(a, b)),
        _ => {
            each!(out, from, |a: i64, b: i64| remainder(a, b).wrapping_add((remainder(a, b) >> 63) & b.wrapping_abs()))
        }
    }
}
