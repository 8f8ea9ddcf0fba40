//! Expressions, in the interpreter's order of evaluation.

use super::{Compiler, Frame, Value};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, FloatLayout, Layout, Overflow, Rat, Rounding};
use crate::machine::integers::{Binary, Scaled, Term};
use crate::machine::lanes::{ONES, Operation};
use crate::program::interpreter;
use crate::program::typed::*;

/// Calls are written out in place up to this depth, and recursive ones under no more than so many masks.
const DEEPEST_CALL: usize = 200;
const DEEPEST_RECURSION: usize = 20;
/// A loop or quantifier with constant bounds is unrolled up to this many rounds.
pub const MOST_UNROLLED: i64 = 128;

impl Compiler<'_> {
    pub(super) fn value(&mut self, expr: &Expr) -> Value {
        self.budget = self.budget.saturating_sub(1);
        let value = if self.budget == 0 { None } else { with_stack(|| self.value_here(expr)) };
        value.unwrap_or_else(|| self.give_up())
    }

    pub(super) fn truth(&mut self, expr: &Expr) -> Term {
        let value = self.value(expr);
        self.integer(&value)
    }

    pub(super) fn integer(&mut self, value: &Value) -> Term {
        value.scaled().and_then(|scaled| self.settled(&scaled.whole())).unwrap_or_else(|| {
            self.give_up();
            Term::literal(0)
        })
    }

    /// Whether every variable that the expression reads is the same in all lanes. If so, adds them to `known`.
    fn is_uniform(&self, expr: &Expr, known: &mut Vec<(VarId, interpreter::Value)>) -> bool {
        // The interpreter would not know the measure that a recursive call must fall from.
        if self.recursion.as_ref().zip(expr.mention()).is_some_and(|(it, callee)| self.module.share_cycle(it.0, callee))
        {
            return false;
        }
        let ExprKind::Variable(id) = expr.kind else {
            return with_stack(|| expr.operands().into_iter().rev().all(|operand| self.is_uniform(operand, known)));
        };
        let Some(value) = self.frame.get(&id).and_then(Value::known) else { return false };
        let is_true = value.exact().is_some_and(Rat::is_one);
        known.push((
            id,
            if expr.ty == Type::Bool { interpreter::Value::Bool(is_true) } else { interpreter::Value::Number(value) },
        ));
        true
    }

    fn value_here(&mut self, expr: &Expr) -> Option<Value> {
        let mut known = Vec::new();
        if !matches!(expr.kind, ExprKind::Variable(_)) && !expr.ty.is_compound() && self.is_uniform(expr, &mut known) {
            let (value, fuel) =
                interpreter::evaluate_within(self.module, expr, &known, &interpreter::Settings::for_many_runs());
            self.budget = self.budget.saturating_sub(fuel / 100);
            return Some(Value::of(&value.ok()?));
        }
        match &expr.kind {
            ExprKind::Variable(id) => self.frame.get(id).cloned(),
            ExprKind::Constant(id) => self.compound_constant(*id),
            ExprKind::Part(whole, index) => self.part(whole, index),
            ExprKind::Parts(items) => {
                Some(Value::Parts(items.iter().map(|item| self.value(item)).collect::<Vec<_>>().into()))
            }
            ExprKind::Length(array) => Some(Value::integer(Term::literal(self.value(array).items().len() as i64))),
            ExprKind::Provided(_, both) => {
                self.check(&both[0]);
                Some(self.value(&both[1]))
            }
            ExprKind::Call(id, arguments) => {
                let function = &self.module[*id];
                let frame = self.bind(&function.parameters, arguments);
                self.nested(Unit::Function(*id), frame, |this| {
                    this.enter(Unit::Function(*id), &function.requires, &function.measure);
                    this.value(&function.body)
                })
            }
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let opposite = self.truth(operand).not();
                self.exact(Scaled::integer(opposite))
            }
            ExprKind::Unary(op, operand) => {
                let operand = self.value(operand);
                let value = self.unary(*op, &operand)?;
                if matches!(op, UnaryOp::Floor | UnaryOp::Ceil) && !self.module.is_c {
                    self.as_step(value)
                } else {
                    Some(value)
                }
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Implies), left, right) => {
                let first = self.truth(left);
                let is_open = self.settled_truth(&if *op == BinaryOp::Or { first.not() } else { first.clone() });
                let second = self.when(&is_open, |this| this.truth(right)).unwrap_or(Term::truth(false));
                self.exact(Scaled::integer(match op {
                    BinaryOp::And => first.binary(Binary::And, &second),
                    BinaryOp::Or => first.binary(Binary::Or, &second),
                    _ => first.not().binary(Binary::Or, &second),
                }))
            }
            ExprKind::Binary(op, left, right) => {
                let (a, b) = (self.value(left), self.value(right));
                let value = self.binary(*op, &a, &b, expr.ty)?;
                if *op == BinaryOp::Div { self.as_step(value) } else { Some(value) }
            }
            ExprKind::Compare(first, rest) => {
                let (mut left, mut all) = (self.value(first), Term::truth(true));
                for (relation, next) in rest.iter().filter(|link| !matches!(link.1.kind, ExprKind::Hole)) {
                    let link;
                    (link, left) = self.masked(&all, |this| {
                        let right = this.value(next);
                        (this.compare(&left, *relation, &right), right)
                    });
                    all = self.both(&all, &link?);
                }
                Some(Value::integer(all))
            }
            ExprKind::If(parts) => {
                let condition = self.truth(&parts[0]);
                let then = self.when(&condition, |this| this.value(&parts[1]));
                match (then, self.when(&condition.not(), |this| this.value(&parts[2]))) {
                    (Some(then), Some(otherwise)) => self.select(&condition, &then, &otherwise),
                    (then, otherwise) => then.or(otherwise),
                }
            }
            ExprKind::Over(Binder::Array, counter, parts) => self.array(*counter, parts),
            ExprKind::Over(Binder::Sum, counter, parts) => self.sum(*counter, parts),
            ExprKind::Over(binder, counter, parts) => self.quantifier(*binder == Binder::All, *counter, parts),
            ExprKind::Convert(rounding, overflow, operand) => {
                self.conversion(operand, rounding.unwrap_or(Rounding::Floor), *overflow, expr.ty)
            }
            _ => None,
        }
    }

    pub(super) fn bind(&mut self, parameters: &[VarId], arguments: &[Expr]) -> Frame {
        parameters.iter().zip(arguments).map(|(parameter, argument)| (*parameter, self.value(argument))).collect()
    }

    /// Compiles a callee in place, with its own variables.
    pub(super) fn nested<T>(&mut self, callee: Unit, frame: Frame, compile: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.calls >= DEEPEST_CALL || self.module.is_recursive(callee) && self.nesting >= DEEPEST_RECURSION {
            return None;
        }
        let outer = (std::mem::replace(&mut self.frame, frame), self.recursion.clone());
        self.calls += 1;
        let result = with_stack(|| compile(self));
        self.calls -= 1;
        (self.frame, self.recursion) = outer;
        Some(result)
    }

    /// A body that reads an array gains most from knowing its counter.
    fn most_unrolled(&self, body: &Expr) -> i64 {
        if self.options.is_for_model
            || body.contains(|part| matches!(part.kind, ExprKind::Variable(_)) && part.ty.is_compound())
        {
            super::compounds::MOST_ITEMS
        } else {
            MOST_UNROLLED
        }
    }

    fn quantifier(&mut self, universal: bool, counter: VarId, parts: &[Expr; 3]) -> Option<Value> {
        let (from, to) = (self.truth(&parts[0]), self.truth(&parts[1]));
        let goes_on_after = |this: &mut Self, at: Term| {
            this.frame.insert(counter, Value::integer(at));
            let holds = this.truth(&parts[2]);
            this.frame.remove(&counter);
            this.settled_truth(&if universal { holds } else { holds.not() })
        };
        let is_unsettled = match constant_rounds(&from, &to, self.most_unrolled(&parts[2])) {
            Some(rounds) => rounds.fold(Term::truth(true), |open, at| {
                let next = self.when(&open, |this| goes_on_after(this, Term::literal(at)));
                self.both(&open, &next.unwrap_or(Term::truth(false)))
            }),
            None => {
                let counting = (Value::integer(from.clone()), Some((from.range.hull(&to.range), Rat::ONE)));
                let last = self.repeat(
                    &[counting, (Value::integer(Term::truth(true)), self.shape_of(Type::Bool))],
                    |this, state| {
                        this.integer(&state[0])
                            .compare(Relation::Less, &to)
                            .binary(Binary::And, &this.integer(&state[1]))
                    },
                    |this, state| {
                        let at = this.integer(&state[0]);
                        vec![
                            Value::integer(at.binary(Binary::Add, &Term::literal(1))),
                            Value::integer(goes_on_after(this, at)),
                        ]
                    },
                )?;
                self.integer(&last[1])
            }
        };
        self.exact(Scaled::integer(if universal { is_unsettled } else { is_unsettled.not() }))
    }

    /// A value that is rounded to a multiple of the step just as the root is.
    fn root(&mut self, radicand: &Expr, step: &Rat) -> Option<Value> {
        let square = self.value(radicand);
        let is_defined = self.compare(&square, Relation::GreaterOrEqual, &Value::integer(Term::literal(0)))?;
        self.demand(&is_defined);
        let exact = square.scaled().and_then(|square| self.exact(square.root_stand_in(step)));
        exact.or_else(|| self.unary(UnaryOp::Elementary(Elementary::Sqrt), &square))
    }

    fn conversion(&mut self, operand: &Expr, rounding: Rounding, overflow: Overflow, ty: Type) -> Option<Value> {
        let format = &self.module[ty.machine()?.format];
        let Layout::Float(float) = &format.layout else {
            let layout = self.module.fixed_layout(ty)?;
            let exact = match operand.radicand().filter(|_| !self.options.is_for_model) {
                Some(radicand) => self.root(radicand, &layout.step)?,
                None => self.value(operand),
            };
            return self.convert(&exact, &layout, rounding, overflow);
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
        self.defined(Value::Near { register, is_irrational: false })
    }
}

/// The values of a counter whose bounds are constants, if they are few enough.
pub fn constant_rounds(from: &Term, to: &Term, most: i64) -> Option<std::ops::Range<i64>> {
    let (from, to) = (from.value()?.to_i64()?, to.value()?.to_i64()?);
    (to.saturating_sub(from) <= most).then_some(from..to)
}
