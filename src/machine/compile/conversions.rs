//! Roundings into a format, of integers where they can be and else of balls.

use super::emission::slot;
use super::{Compiler, Value};
use crate::base::numeric::{Elementary, FixedLayout, FloatLayout, Layout, Lean, Overflow, Range, Rat, Real, Rounding};
use crate::machine::integers::{Scaled, Term, Unary};
use crate::machine::lanes::{ONES, Operation, Penalty};
use crate::program::typed::{BinaryOp, Expr, ExprKind, Relation, Type, UnaryOp};

impl Compiler<'_> {
    /// A value that is rounded to a multiple of the step just as the root is.
    fn root(&mut self, radicand: &Expr, step: &Rat) -> Option<Value> {
        let square = self.value(radicand);
        let is_defined = self.compare(&square, Relation::GreaterOrEqual, &Value::integer(Term::literal(0)))?;
        self.demand(&is_defined);
        let exact = square.scaled().and_then(|square| self.exact(square.root_stand_in(step)));
        exact.or_else(|| self.function(UnaryOp::Elementary(Elementary::Sqrt), &square))
    }

    pub(super) fn conversion(
        &mut self,
        operand: &Expr,
        rounding: Rounding,
        overflow: Overflow,
        ty: Type,
    ) -> Option<Value> {
        let format = &self.module[ty.machine()?.format];
        let Layout::Float(float) = &format.layout else {
            let layout = self.module.fixed_layout(ty)?;
            let exact = match operand.radicand().filter(|_| !self.options.is_for_model) {
                Some(radicand) => self.root(radicand, &layout.step)?,
                None => self.value(operand),
            };
            return self.fixed(&exact, &layout, rounding, overflow);
        };
        let is_single = *float == FloatLayout::SINGLE;
        let is_float = |side: &Expr| side.ty == ty || side.number().is_some_and(|number| float.contains(number));
        let register = match &operand.kind {
            ExprKind::Binary(
                op @ (BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide),
                a,
                b,
            ) if is_float(a) && is_float(b) => {
                let (a, b) = (self.value(a), self.value(b));
                let sources = [self.ball(&a)?, self.ball(&b)?, ONES];
                self.compute(Operation::FloatArithmetic { op: *op, is_single }, sources, None)
            }
            _ => {
                let exact = self.value(operand);
                self.on_balls(Operation::ToFloat { is_single }, &exact, None)?
            }
        };
        self.defined(Value::near(register, false))
    }

    /// The value divided by `step`, and rounded to an integer.
    pub(super) fn steps(&mut self, value: &Value, step: &Rat, rounding: Rounding) -> Option<Term> {
        if let Some(exact) = value.scaled().and_then(|scaled| self.settled(&scaled.steps(step, rounding))) {
            return Some(exact);
        }
        let constant = |value: Rat| Value::constant(&value.into());
        let mut near = value.clone();
        if !step.is_one() {
            near = self.near(Operation::Arithmetic(BinaryOp::Multiply), &near, Some(&constant(step.recip())))?;
        }
        if rounding.is_nearest() {
            // A blurred half leaves every tie undecided.
            let blur = Rat::power_of_two(-60);
            let half = Value::constant(&Real::Between(Rat::HALF - &blur, Rat::HALF + blur));
            let raised = self.near(Operation::Arithmetic(BinaryOp::Add), &near, Some(&half))?;
            return self.floor(&raised);
        }
        let goes_up = match rounding.lean() {
            Lean::Never => return self.floor(&near),
            Lean::Always => Term::truth(true),
            Lean::IfNegative => self.floor(&near)?.compare(Relation::Less, &Term::literal(0)),
            Lean::IfPositive | Lean::IfOdd => return None,
        };
        let opposite = self.near(Operation::Negate, &near, None)?;
        let ceiling = self.floor(&opposite)?.unary(Unary::Negate);
        let steps = if goes_up.value().is_some() { ceiling } else { goes_up.select(&ceiling, &self.floor(&near)?) };
        self.settled(&steps)
    }

    fn floor(&mut self, value: &Value) -> Option<Term> {
        let floor = slot(self.on_balls(Operation::Floor, value, None)?, Range::of_bits(64));
        self.guard(&floor, &Range::of_bits(52), Penalty::Doubt)
    }

    fn fixed(&mut self, exact: &Value, to: &FixedLayout, rounding: Rounding, overflow: Overflow) -> Option<Value> {
        let range = Range::of_layout(to);
        let mut exact = exact.clone();
        match &mut exact {
            _ if overflow != Overflow::Error => {}
            Value::Exact(Scaled { count, divisor: None, unit }) => {
                *count = self.guard(count, &Range::of_steps(&range.steps_of(&to.step), unit)?, Penalty::Doubt)?;
            }
            other => {
                for (relation, end) in [(Relation::GreaterOrEqual, &to.min), (Relation::LessOrEqual, &to.max)] {
                    let is_inside = self.compare(other, relation, &Value::constant(&end.clone().into()))?;
                    self.demand(&is_inside);
                }
            }
        }
        let rounded = self.steps(&exact, &to.step, rounding)?;
        let count = rounded.fitted(&range, overflow);
        let expected = self.expected(&count.range);
        let count = self.guard(&count, &expected, Penalty::Doubt)?;
        self.exact(Scaled::new(count, to.step.clone()))
    }

    /// The part of a range that the values of a format are taken to keep to.
    pub(super) fn expected(&self, range: &Range) -> Range {
        range.overlap(&Range::of_bits(if self.options.bets_on_64_bits { 64 } else { 128 })).unwrap_or(range.clone())
    }
}
