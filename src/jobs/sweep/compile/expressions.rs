//! Expressions, in the interpreter's order of evaluation.

use super::emission::{integer_pair, slot, width_of};
use super::numbers::ball_pair;
use super::{Compiler, Frame, Table, Value};
use crate::base::limits::with_stack;
use crate::base::numeric::{FloatLayout, Layout, Overflow, Rat, Rounding};
use crate::machine::integers::{Binary, Range, Scaled, Term};
use crate::machine::lanes::{Ball, ONES, Operation, Penalty, Width};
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
        if !matches!(expr.kind, ExprKind::Variable(_)) && self.is_uniform(expr, &mut known) {
            let (value, fuel) =
                interpreter::evaluate_within(self.module, expr, &known, &crate::jobs::sweep::settings());
            self.budget = self.budget.saturating_sub(fuel / 100);
            return Some(match value.ok()? {
                interpreter::Value::Bool(held) => Value::integer(Term::truth(held)),
                interpreter::Value::Number(number) => Value::constant(&number),
            });
        }
        match &expr.kind {
            ExprKind::Variable(id) => self.frame.get(id).cloned(),
            ExprKind::Element(id, index) => self.element(*id, index),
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
                self.unary(*op, &operand)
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
                self.binary(*op, &a, &b, expr.ty)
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
            ExprKind::Quantifier { universal, counter, parts } => self.quantifier(*universal, *counter, parts),
            ExprKind::Round(rounding, operand) => self.conversion(operand, *rounding, None, expr.ty),
            ExprKind::Fit(operand) => self.conversion(operand, None, Some(Overflow::Error), expr.ty),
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

    fn element(&mut self, id: ConstantId, index: &Expr) -> Option<Value> {
        let (table, index) = (self.table(id)?, self.truth(index));
        let last = self.module[id].length().checked_sub(1)?;
        let index = self.guard(&index, &Range::new(0, last as i64), Penalty::Doubt)?;
        let width = table.shape.as_ref().map_or(Some(Width::Wide), |(range, _)| width_of(range))?;
        let sources = [self.register(&index, Width::Narrow)?, ONES, ONES];
        let register = self.compute(Operation::Element(table.number, width), sources, None);
        Some(match table.shape {
            Some((range, step)) => Value::Exact(Scaled::new(slot(register, range), step)),
            None => Value::Near { register, is_irrational: table.is_irrational },
        })
    }

    fn table(&mut self, id: ConstantId) -> Option<Table> {
        if !self.tables.contains_key(&id) {
            let values = interpreter::constant_values(self.module, id).ok()?;
            let step = self.shape_of(self.module[id].ty).map(|shape| shape.1);
            let counts: Option<Vec<Rat>> = values.iter().map(|value| Some(value.exact()? / step.as_ref()?)).collect();
            self.routine.tables.push(match &counts {
                Some(counts) => counts.iter().map(integer_pair).collect::<Option<_>>()?,
                None => values.iter().map(|value| ball_pair(Ball::enclosing(value))).collect(),
            });
            let (number, shape) = (self.routine.tables.len() - 1, counts.map(Range::around).zip(step));
            let is_irrational = values.iter().any(|value| value.exact().is_none());
            self.tables.insert(id, Table { number, shape, is_irrational });
        }
        self.tables.get(&id).cloned()
    }

    fn quantifier(&mut self, universal: bool, counter: VarId, parts: &[Expr; 3]) -> Option<Value> {
        let (from, to) = (self.truth(&parts[0]), self.truth(&parts[1]));
        let goes_on_after = |this: &mut Self, at: Term| {
            this.frame.insert(counter, Value::integer(at));
            let holds = this.truth(&parts[2]);
            this.frame.remove(&counter);
            this.settled_truth(&if universal { holds } else { holds.not() })
        };
        let is_unsettled = match constant_rounds(&from, &to, MOST_UNROLLED) {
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

    fn conversion(
        &mut self,
        operand: &Expr,
        rounding: Option<Rounding>,
        overflow: Option<Overflow>,
        ty: Type,
    ) -> Option<Value> {
        let format = &self.module[ty.machine()?.format];
        let Layout::Float(float) = &format.layout else {
            let (exact, layout) = (self.value(operand), self.module.fixed_layout(ty)?);
            return self.convert(
                &exact,
                &layout,
                rounding.unwrap_or(Rounding::Floor),
                overflow.unwrap_or(format.overflow),
            );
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
