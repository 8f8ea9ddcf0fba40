//! The interval of an expression, from those of its variables.

use super::{DEPTH, Facts};
use crate::base::numeric::{Elementary, Interval, Overflow, Rat, Real};
use crate::program::interpreter;
use crate::program::typed::*;

const PRECISION: u32 = 128;

impl Facts<'_> {
    /// Holds the expression's value wherever it has one. A condition is 0 or 1.
    pub fn bounds(&self, expr: &Expr) -> Interval {
        self.bounds_to_depth(expr, DEPTH)
    }

    fn bounds_to_depth(&self, expr: &Expr, depth: u32) -> Interval {
        let of_type = || self.module.values_of(expr.ty);
        let Some(depth) = depth.checked_sub(1) else { return of_type() };
        let inner = |operand: &Expr| self.bounds_to_depth(operand, depth);
        let found = match &expr.kind {
            ExprKind::Variable(id) => return self.of(*id),
            ExprKind::Number(value) => return Interval::point(value.clone()),
            _ if !expr.contains(|part| matches!(part.kind, ExprKind::Variable(_) | ExprKind::Hole)) => {
                interpreter::enclose(self.module, expr)
            }
            ExprKind::Convert(None, Overflow::Error, operand) => Some(inner(operand)),
            ExprKind::Provided(_, both) => Some(inner(&both[1])),
            ExprKind::Length(_) => Some(Interval::new(Rat::ZERO, self.module.longest_array())),
            ExprKind::Unary(UnaryOp::Count(_, width), _) => Some(Interval::new(Rat::ZERO, i64::from(*width))),
            ExprKind::If(parts) => Some(inner(&parts[1]).hull(&inner(&parts[2]))),
            _ if expr.ty == Type::Bool => None,
            ExprKind::Unary(op, operand) => unary(*op, inner(operand)),
            ExprKind::Binary(op, left, right) => binary(*op, inner(left), inner(right)),
            _ => None,
        };
        let found = self.on_grid(Type::Real, found.unwrap_or_default());
        Some(found.meet(&of_type())).filter(|interval| !interval.is_empty()).unwrap_or(found)
    }
}

fn unary(op: UnaryOp, operand: Interval) -> Option<Interval> {
    Some(match op {
        UnaryOp::Negate => operand.negated(),
        UnaryOp::Abs => operand.abs(),
        UnaryOp::Elementary(Elementary::Sin | Elementary::Cos) => Interval::around_zero(Rat::ONE),
        UnaryOp::Elementary(function) => {
            let argument = Real::between(operand.low()?.clone(), operand.high()?.clone(), PRECISION);
            Interval::enclosing(&function.apply(&argument, PRECISION).ok()?, PRECISION)
        }
        _ => Interval::new(op.exact(operand.low()?)?, op.exact(operand.high()?)?),
    })
}

fn binary(op: BinaryOp, a: Interval, b: Interval) -> Option<Interval> {
    Some(match op {
        BinaryOp::Add => a.plus(&b),
        BinaryOp::Subtract => a.plus(&b.negated()),
        BinaryOp::Multiply => a.times(&b),
        BinaryOp::Divide => a.times(&b.reciprocal()),
        BinaryOp::Max => a.greatest(&b),
        BinaryOp::Min => a.negated().greatest(&b.negated()).negated(),
        BinaryOp::Power if b.as_point().is_some() => {
            let factors = b.low()?.to_i64().filter(|factors| (1..=16).contains(factors))?;
            let base = if factors % 2 == 0 { a.abs() } else { a };
            (1..factors).fold(base.clone(), |power, _| power.times(&base))
        }
        BinaryOp::Power => {
            let base = a.as_point().filter(|base| base.is_positive())?;
            let power = |exponent: Rat| base.checked_pow(&exponent).map(Interval::point);
            power(b.low()?.floor())?.hull(&power(b.high()?.ceil())?)
        }
        _ => return None,
    })
}
