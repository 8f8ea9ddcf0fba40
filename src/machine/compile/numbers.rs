//! Arithmetic on values: exact where it fits, and on balls where not. `None` is what cannot be done either way.

use super::emission::{slot, width_of};
use super::{Compiler, Value};
use crate::base::numeric::{Range, Rat};
use crate::machine::integers::{Binary, Scaled, Term};
use crate::machine::lanes::{Ball, ONES, Operation, Penalty, Width};
use crate::program::typed::{BinaryOp, Relation, Type, UnaryOp};
use std::rc::Rc;

/// Larger exponents and left shifts are left to the interpreter.
const LARGEST_EXPONENT: i64 = 62;

impl Compiler<'_> {
    /// A register of balls.
    pub(super) fn ball(&mut self, value: &Value) -> Option<usize> {
        match (value, value.known()) {
            (Value::Own(near), _) => Some(near.register),
            (Value::Exact(Scaled { count, divisor, unit }), None) => {
                let above = self.scale(count, unit)?;
                let Some(divisor) = divisor else { return Some(above) };
                let below = self.scale(divisor, &Rat::ONE)?;
                Some(self.compute(Operation::Arithmetic(BinaryOp::Divide), [above, below, ONES], None))
            }
            (_, known) => Some(self.compute(Operation::Copy(Width::Wide), [ONES; 3], Some(self.ball_pair(&known?)))),
        }
    }

    fn scale(&mut self, count: &Term, unit: &Rat) -> Option<usize> {
        let (near, width) = (Ball::enclosing(&unit.clone().into()), width_of(&count.range)?);
        let is_sharp = unit.exponent().abs() < 300 && near.radius * 2f64.powi(51) <= near.middle;
        let is_exact = count.range.bits() <= 54 && unit.is_power_of_two();
        let sources = [self.register(count, width)?, ONES, ONES];
        is_sharp.then(|| {
            self.compute(Operation::Scale { width, is_exact }, sources, Some(self.ball_pair(&unit.clone().into())))
        })
    }

    pub(super) fn on_balls(&mut self, operation: Operation, a: &Value, b: Option<&Value>) -> Option<usize> {
        let immediate = b.and_then(Value::known).map(|known| self.ball_pair(&known));
        let second = b.filter(|_| immediate.is_none()).map_or(Some(ONES), |b| self.ball(b))?;
        let first = self.ball(a)?;
        Some(self.compute(operation, [first, second, ONES], immediate))
    }

    pub(super) fn near(&mut self, operation: Operation, a: &Value, b: Option<&Value>) -> Option<Value> {
        let is_irrational =
            matches!(operation, Operation::Elementary(_)) || a.is_irrational() || b.is_some_and(Value::is_irrational);
        Some(Value::near(self.on_balls(operation, a, b)?, is_irrational))
    }

    /// An operation outside its domain gives a ball that is not finite.
    pub(super) fn defined(&mut self, value: Value) -> Option<Value> {
        let is_finite = self.on_balls(Operation::IsFinite, &value, None)?;
        self.demand(&slot(is_finite, Range::new(0, 1)));
        Some(value)
    }

    pub(super) fn as_step(&mut self, value: Value) -> Option<Value> {
        let Value::Exact(Scaled { count, divisor: None, unit }) = &value else { return Some(value) };
        if !self.options.is_for_model || count.value().is_some() {
            return Some(value);
        }
        let width = width_of(&count.range)?;
        let source = self.register(count, width)?;
        let register = self.compute(Operation::Step(width), [ONES, source, ONES], None);
        Some(Value::Exact(Scaled::new(slot(register, count.range.clone()), unit.clone())))
    }

    pub(super) fn function(&mut self, op: UnaryOp, operand: &Value) -> Option<Value> {
        use crate::base::numeric::Elementary::{Ln, Sqrt};
        if let Some(exact) = operand.scaled().and_then(|scaled| self.exact(scaled.unary(op)?)) {
            return Some(exact);
        }
        match op {
            UnaryOp::Negate => self.near(Operation::Negate, operand, None),
            UnaryOp::Abs => self.near(Operation::Abs, operand, None),
            UnaryOp::Elementary(function) => {
                let value = self.near(Operation::Elementary(function), operand, None)?;
                if matches!(function, Ln | Sqrt) { self.defined(value) } else { Some(value) }
            }
            _ => self.steps(operand, &Rat::ONE, op.rounding()?).map(Value::integer),
        }
    }

    pub(super) fn arithmetic(&mut self, op: BinaryOp, a: &Value, b: &Value, ty: Type) -> Option<Value> {
        use BinaryOp::*;
        let b = &self.admissible_operand(op, a, b, ty)?;
        let grid = self.module.fixed_layout(ty).map_or(Rat::ONE, |layout| layout.step);
        if let Some(exact) = a.scaled().zip(b.scaled()).and_then(|(a, b)| self.exact(a.binary(op, b, &grid)?)) {
            return Some(exact);
        }
        match op {
            Add | Subtract | Multiply | Min | Max => self.near(Operation::Arithmetic(op), a, Some(b)),
            Divide => self.near(Operation::Arithmetic(op), a, Some(b)).and_then(|value| self.defined(value)),
            ShiftLeft => {
                let factor = self.exact(Scaled::constant(&Rat::ONE).binary(op, b.scaled()?, &grid)?)?;
                self.arithmetic(Multiply, a, &factor, ty)
            }
            Power => {
                let exponent =
                    b.known()?.exact()?.to_i64().filter(|exponent| exponent.abs() <= 4 * LARGEST_EXPONENT)?;
                let one = Value::integer(Term::literal(1));
                let power =
                    (0..exponent.abs()).try_fold(one.clone(), |power, _| self.arithmetic(Multiply, &power, a, ty))?;
                if exponent < 0 { self.arithmetic(Divide, &one, &power, ty) } else { Some(power) }
            }
            _ => None,
        }
    }

    /// The right operand, in the lanes where the operation is defined.
    fn admissible_operand(&mut self, op: BinaryOp, a: &Value, b: &Value, ty: Type) -> Option<Value> {
        let base = a.known().and_then(|base| base.exact().cloned());
        let allowed = match op {
            BinaryOp::Divide | BinaryOp::Remainder | BinaryOp::Div | BinaryOp::Mod => {
                self.demand_nonzero(b);
                return Some(b.clone());
            }
            BinaryOp::Power if base.as_ref().is_some_and(|base| base.abs().is_one()) => return Some(b.clone()),
            BinaryOp::Power => {
                if b.known().is_some_and(|exponent| exponent.approximate().is_negative()) {
                    self.demand_nonzero(a);
                }
                let largest = if b.known().is_some() { 4 * LARGEST_EXPONENT } else { LARGEST_EXPONENT };
                Range::new(if ty == Type::Int { 0 } else { -largest }, largest)
            }
            BinaryOp::ShiftLeft if b.known().is_none() => Range::new(0, LARGEST_EXPONENT),
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => Range::new(0, i64::MAX),
            _ => return Some(b.clone()),
        };
        self.guard(&b.scaled()?.whole(), &allowed, Penalty::Doubt).map(Value::integer)
    }

    /// A ball is tested when it is divided by.
    fn demand_nonzero(&mut self, value: &Value) {
        if let Some(Scaled { count, .. }) = value.scaled().filter(|it| it.count.range.contains(&Rat::ZERO)) {
            self.demand(&count.compare(Relation::Unequal, &Term::literal(0)));
        }
    }

    /// 0 or 1, or 2 where balls overlap.
    pub(super) fn attempt_comparison(&mut self, a: &Value, relation: Relation, b: &Value) -> Option<Term> {
        let exact = a.compare(relation, b).and_then(|term| self.settled(&term));
        exact.or_else(|| Some(slot(self.on_balls(Operation::Compare(relation), a, Some(b))?, Range::new(0, 2))))
    }

    pub(super) fn compare(&mut self, a: &Value, relation: Relation, b: &Value) -> Option<Term> {
        let attempt = self.attempt_comparison(a, relation, b)?;
        self.guard(&attempt, &Range::new(0, 1), Penalty::Doubt)
    }

    pub(super) fn select(&mut self, condition: &Term, then: &Value, otherwise: &Value) -> Option<Value> {
        if let Some(held) = condition.value() {
            return Some(if held.is_one() { then } else { otherwise }.clone());
        }
        if let (Value::Parts(a), Value::Parts(b)) = (then, otherwise) {
            if Rc::ptr_eq(a, b) || a.len() != b.len() {
                return Rc::ptr_eq(a, b).then(|| then.clone());
            }
            self.budget = self.budget.checked_sub(a.len() as u64 / 4)?;
            return a.iter().zip(b.iter()).map(|(a, b)| self.select(condition, a, b)).collect();
        }
        if let (
            Value::Exact(Scaled { count: a, divisor: None, unit }),
            Value::Exact(Scaled { count: b, divisor: None, unit: same }),
        ) = (then, otherwise)
            && unit == same
            && a.is_same_as(b)
        {
            return Some(Value::Exact(Scaled::new(Term { range: a.range.hull(&b.range), ..a.clone() }, unit.clone())));
        }
        let both = then.scaled().zip(otherwise.scaled());
        both.and_then(|(a, b)| self.exact(Scaled::select(condition, a, b))).or_else(|| {
            let sources = [self.ball(then)?, self.ball(otherwise)?, self.truth_register(condition)];
            let register = self.compute(Operation::Select(Width::Wide), sources, None);
            Some(Value::near(register, then.is_irrational() || otherwise.is_irrational()))
        })
    }

    pub(super) fn both(&mut self, a: &Term, b: &Term) -> Term {
        self.settled_truth(&a.binary(Binary::And, b))
    }
}
