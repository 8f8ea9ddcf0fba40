//! What each operation does to a register of lanes. None can fail, since idle lanes hold anything at all.

use super::ball::Ball;
use super::integers::{narrow, short_division, wide};
use super::registers::{Lane, Operands, each, outcomes};
use super::{LANES, Pair, Register};
use crate::base::numeric::{Elementary, FloatLayout};
use crate::machine::integers::{Binary, Unary};
use crate::program::typed::{BinaryOp, Relation};

/// Whether a value takes one half of a register or both. A wide integer that fits can be read as a narrow one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Width {
    Narrow,
    Wide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// Copies the second operand, which may be immediate.
    Copy(Width),
    /// A copy that marks a step which the program means, and which is therefore no rounding error.
    Step(Width),
    /// The first operand where the third is 1, and elsewhere the second.
    Select(Width),
    Element(usize, Width),
    Widen,
    Unary(Unary, Width),
    Binary(Binary, Width),
    /// A quotient or a remainder of integers of at most `SHORT_BITS`.
    ShortDivision(Binary),
    /// An integer times a unit, which is good to 51 bits, as a ball.
    Scale {
        width: Width,
        is_exact: bool,
    },
    /// The float that is so many floats above zero.
    NthFloat(FloatLayout),
    Negate,
    Abs,
    Elementary(Elementary),
    Arithmetic(BinaryOp),
    /// One IEEE operation. For singles, rounding to double on the way changes nothing.
    FloatArithmetic {
        op: BinaryOp,
        is_single: bool,
    },
    ToFloat {
        is_single: bool,
    },
    /// 0, 1 or `NO_ORDER`.
    Compare(Relation),
    Floor,
    IsFinite,
}

impl Operation {
    #[inline(always)]
    pub fn apply(self, from: &Operands, tables: &[Vec<Pair>], out: &mut Register) {
        use Width::*;
        match self {
            Operation::Copy(Narrow) => each!(out, from, |_a: i64, b: i64| b),
            Operation::Copy(Wide) | Operation::Step(_) => each!(out, from, |_a: i64, b: Ball| b),
            Operation::Select(Narrow) => narrow::select(from, out),
            Operation::Select(Wide) => wide::select(from, out),
            Operation::Element(table, width) => {
                let element = |index: i64| tables[table].get(index as usize).copied().unwrap_or_default();
                match width {
                    Narrow => each!(out, from, |index: i64| element(index)[0]),
                    Wide => each!(out, from, |index: i64| i128::from_pair(element(index))),
                }
            }
            Operation::Widen => each!(out, from, |a: i64| Ball::from_pair([a, a >> 63])),
            Operation::Unary(op, Narrow) => narrow::unary(op, from, out),
            Operation::Unary(op, Wide) => wide::unary(op, from, out),
            Operation::Binary(op, Narrow) => narrow::binary(op, from, out),
            Operation::Binary(op, Wide) => wide::binary(op, from, out),
            Operation::ShortDivision(op) => short_division(op, from, out),
            Operation::Scale { width: Narrow, is_exact } => narrow::scale(is_exact, from, out),
            Operation::Scale { width: Wide, is_exact } => wide::scale(is_exact, from, out),
            Operation::NthFloat(layout) => each!(out, from, |n: i64| Ball::exact(layout.nth(n))),
            Operation::Negate => each!(out, from, |a: Ball| a.negated()),
            Operation::Abs => each!(out, from, |a: Ball| a.abs()),
            Operation::Elementary(Elementary::Sqrt) => each!(out, from, |a: Ball| a.sqrt()),
            Operation::Elementary(Elementary::Sin) => each!(out, from, |a: Ball| a.sine(0.0)),
            Operation::Elementary(Elementary::Cos) => each!(out, from, |a: Ball| a.sine(0.5)),
            Operation::Elementary(Elementary::Exp) => each!(out, from, |a: Ball| a.exp()),
            Operation::Elementary(Elementary::Ln) => each!(out, from, |a: Ball| a.ln()),
            Operation::Elementary(Elementary::Atan) => each!(out, from, |a: Ball| a.atan()),
            Operation::Arithmetic(op) => arithmetic(op, from, out),
            Operation::FloatArithmetic { op, is_single } => {
                arithmetic(op, from, out);
                for lane in 0..LANES {
                    let (a, b) = (Ball::load(from.registers[0], lane), Ball::load(from.registers[1], lane));
                    let double = Ball::load(out, lane).middle;
                    let result = Ball::exact(if is_single { f64::from(double as f32) } else { double });
                    result.provided(a.is_float(is_single) & b.is_float(is_single)).store(out, lane);
                }
            }
            Operation::ToFloat { is_single: true } => each!(out, from, |a: Ball| a.to_single()),
            Operation::ToFloat { is_single: false } => each!(out, from, |a: Ball| a.provided(a.is_float(false))),
            Operation::Compare(relation) => {
                let answers = outcomes(relation);
                each!(out, from, |a: Ball, b: Ball| a.order(b, answers))
            }
            Operation::Floor => each!(out, from, |a: Ball| a.floor()),
            Operation::IsFinite => each!(out, from, |a: Ball| i64::from(a.is_finite())),
        }
    }
}

#[inline(always)]
fn arithmetic(op: BinaryOp, from: &Operands, out: &mut Register) {
    match op {
        BinaryOp::Add => each!(out, from, |a: Ball, b: Ball| a.plus(b)),
        BinaryOp::Subtract => each!(out, from, |a: Ball, b: Ball| a.plus(b.negated())),
        BinaryOp::Multiply => each!(out, from, |a: Ball, b: Ball| a.times(b)),
        BinaryOp::Divide => each!(out, from, |a: Ball, b: Ball| a.over(b)),
        BinaryOp::Max => each!(out, from, |a: Ball, b: Ball| a.greatest(b)),
        BinaryOp::Min => each!(out, from, |a: Ball, b: Ball| a.negated().greatest(b.negated()).negated()),
        _ => each!(out, from, |a: Ball| a.provided(false)),
    }
}
