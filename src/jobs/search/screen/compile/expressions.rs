//! Expressions as operations of the tape.

use super::{Compiler, Node, Op};
use crate::base::limits::with_stack;
use crate::base::numeric::{FloatLayout, Layout, Overflow, Rat, Real, Rounding};
use crate::program::interpreter::evaluate;
use crate::program::typed::*;

impl Compiler<'_> {
    pub(super) fn value(&mut self, expr: &Expr) -> Option<Node> {
        self.spend(1)?;
        with_stack(|| self.value_here(expr))
    }

    fn value_here(&mut self, expr: &Expr) -> Option<Node> {
        Some(match &expr.kind {
            ExprKind::Bool(value) => self.small(f64::from(*value)),
            ExprKind::Number(value) => self.number(value),
            ExprKind::Pi => self.number(&Real::Pi(Rat::ONE).approximate()),
            ExprKind::Attribute(..) => self.number(evaluate(self.module, expr, &[]).ok()?.exact()?),
            ExprKind::Hole | ExprKind::Quantifier { .. } => return None,
            ExprKind::Variable(id) => *self.frame.get(id)?,
            ExprKind::Constant(id) => self.table(*id).map(|row| self.constant(self.tape.rows[row][0]))?,
            ExprKind::Element(id, index) => {
                let element = Op::Element(self.value(index)?, self.table(*id)?, self.module[*id].length());
                self.emit(element)
            }
            ExprKind::Call(id, arguments) => {
                let (function, key) = (&self.module[*id], (*id, self.values(arguments)?));
                let known = self.calls.get(&key).copied();
                let result =
                    known.or_else(|| self.nested(&function.parameters, &key.1, |it| it.value(&function.body)))?;
                *self.calls.entry(key).or_insert(result)
            }
            ExprKind::Unary(op, operand) => {
                let operand = self.value(operand)?;
                let op = match op {
                    UnaryOp::Not => Op::Subtract(self.small(1.0), operand),
                    UnaryOp::Negate => Op::Subtract(self.small(0.0), operand),
                    UnaryOp::Abs => Op::Abs(operand),
                    UnaryOp::Floor => Op::Integer(Rounding::Floor, operand),
                    UnaryOp::Ceil => Op::Integer(Rounding::Ceil, operand),
                    UnaryOp::Elementary(function) => Op::Elementary(*function, operand),
                };
                self.emit(op)
            }
            ExprKind::Binary(op, left, right) => {
                let (left, right) = (self.value(left)?, self.value(right)?);
                self.binary(*op, left, right, expr.ty)
            }
            ExprKind::Compare(first, rest) => {
                let (mut left, mut all) = (self.value(first)?, None);
                for (relation, next) in rest {
                    let right = self.value(next)?;
                    let link = self.emit(Op::Compare(*relation, left, right));
                    (left, all) = (right, Some(all.map_or(link, |all| self.emit(Op::Multiply(all, link)))));
                }
                all?
            }
            ExprKind::If(parts) => {
                let test = self.value(&parts[0])?;
                if let Some(holds) = self.constant_at(test) {
                    return self.value(&parts[if holds != 0.0 { 1 } else { 2 }]);
                }
                let choice = Op::Select(test, self.value(&parts[1])?, self.value(&parts[2])?);
                self.emit(choice)
            }
            ExprKind::Fit(operand) => self.value(operand)?,
            ExprKind::Round(rounding, operand) => {
                self.value(operand).and_then(|it| self.convert(it, *rounding, expr.ty))?
            }
        })
    }

    fn binary(&mut self, op: BinaryOp, a: Node, b: Node, ty: Type) -> Node {
        let op = match op {
            BinaryOp::Add => Op::Add(a, b),
            BinaryOp::Subtract => Op::Subtract(a, b),
            BinaryOp::Multiply | BinaryOp::And => Op::Multiply(a.min(b), a.max(b)),
            BinaryOp::Divide => Op::Divide(a, b),
            BinaryOp::Power => Op::Power(a, b),
            BinaryOp::Implies => Op::Compare(Relation::LessOrEqual, a, b),
            BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor => Op::Bitwise(op, a, b),
            BinaryOp::Min => Op::Select(self.emit(Op::Compare(Relation::Less, a, b)), a, b),
            BinaryOp::Max | BinaryOp::Or => Op::Select(self.emit(Op::Compare(Relation::Less, a, b)), b, a),
            BinaryOp::Remainder => Op::Subtract(a, self.multiple(a, b, Rounding::Zero)),
            BinaryOp::Mod | BinaryOp::Div => {
                let size = self.emit(Op::Abs(b));
                let multiple = self.multiple(a, size, Rounding::Floor);
                if op == BinaryOp::Mod { Op::Subtract(a, multiple) } else { Op::Divide(multiple, b) }
            }
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => {
                let two = self.small(2.0);
                let factor = self.emit(Op::Power(two, b));
                if op == BinaryOp::ShiftLeft {
                    return self.emit(Op::Multiply(a, factor));
                }
                let quotient = self.emit(Op::Divide(a, factor));
                self.round(quotient, Rounding::Floor, &self.module.fixed_layout(ty).map_or(Rat::ONE, |it| it.step))
            }
        };
        self.emit(op)
    }

    /// `value` rounded to a multiple of `unit`.
    fn multiple(&mut self, value: Node, unit: Node, rounding: Rounding) -> Node {
        let quotient = self.emit(Op::Divide(value, unit));
        let count = self.emit(Op::Integer(rounding, quotient));
        self.emit(Op::Multiply(count, unit))
    }

    fn round(&mut self, value: Node, rounding: Rounding, step: &Rat) -> Op {
        let rounding = if rounding == Rounding::Nearest { Rounding::NearestEven } else { rounding };
        Op::Round(rounding, value, self.number(step), self.number(&step.recip()))
    }

    /// An overflow that is an error goes unnoticed here. The interpreter reports it if the input is chosen.
    fn convert(&mut self, exact: Node, rounding: Option<Rounding>, ty: Type) -> Option<Node> {
        let format = &self.module[ty.machine()?.format];
        if let Layout::Float(float) = format.layout {
            return Some(self.emit(Op::RoundFloat(float == FloatLayout::SINGLE, exact)));
        }
        let layout = self.module.fixed_layout(ty)?;
        let rounded =
            rounding.map(|rounding| self.round(exact, rounding, &layout.step)).map_or(exact, |op| self.emit(op));
        if format.overflow == Overflow::Error {
            return Some(rounded);
        }
        let (min, max) = (self.number(&layout.min), self.number(&layout.max));
        if format.overflow == Overflow::Saturate {
            let raised = self.binary(BinaryOp::Max, rounded, min, ty);
            return Some(self.binary(BinaryOp::Min, raised, max, ty));
        }
        let (offset, period) = (self.emit(Op::Subtract(rounded, min)), self.number(&(layout.count() * &layout.step)));
        let turns = self.multiple(offset, period, Rounding::Floor);
        Some(self.emit(Op::Subtract(rounded, turns)))
    }
}
