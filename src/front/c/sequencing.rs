//! Assignments, and the effects whose order C leaves open.

use super::body::root;
use super::expressions::operation;
use super::memory::{Lvalue, Pointer};
use super::pointers::either;
use super::rules;
use super::types::{Form, unsupported};
use super::values::{Value, compared};
use super::{Read, Reader};
use crate::base::numeric::Rat;
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Expr, Relation, Stmt, StmtKind};
use lang_c::ast::{BinaryOperatorExpression, Expression, UnaryOperator};
use lang_c::span::Node;
use std::ops::Range;

const UNSEQUENCED: &str = "an expression whose effects are unsequenced";

/// Such writes are over before the expression has its value.
fn writes_only_in_calls(written: &Expression) -> bool {
    use UnaryOperator::*;
    match written {
        Expression::Call(_) | Expression::Identifier(_) | Expression::Constant(_) => true,
        Expression::Cast(cast) => writes_only_in_calls(&cast.node.expression.node),
        Expression::UnaryOperator(unary) => {
            matches!(unary.node.operator.node, Plus | Minus | Complement | Negate)
                && writes_only_in_calls(&unary.node.operand.node)
        }
        Expression::BinaryOperator(binary) => {
            operation(&binary.node.operator.node).is_some_and(|(_, is_assigned)| !is_assigned)
                && [&binary.node.lhs, &binary.node.rhs].iter().all(|side| writes_only_in_calls(&side.node))
        }
        _ => false,
    }
}

/// A pointer that is stored with the tag that it had is seen to stay in its object, so no loop needs that as an invariant.
fn with_tag_of(original: Value, settled: Value) -> Value {
    match (original, settled) {
        (Value::Pointer(Pointer { tag, .. }), Value::Pointer(pointer)) => Value::Pointer(Pointer { tag, ..pointer }),
        (_, value) => value,
    }
}

impl Reader<'_> {
    /// Operands that C may evaluate in any order.
    pub(super) fn unsequenced(&mut self, written: &[&Node<Expression>], span: Span) -> Read<Vec<Value>> {
        let (mut starts, mut values, first) = (Vec::new(), Vec::new(), self.body.out.len());
        for operand in written {
            starts.push(self.body.effects.len());
            let value = self.value(operand)?;
            // A struct is read when it is copied, which must not be later.
            values.push(if written.len() > 1 { self.detached(value)? } else { value });
        }
        match (self.check_order(&starts, span), written) {
            (Err(_), [a, b]) if self.is_plain_call(a, starts[0]) && self.is_plain_call(b, starts[0]) => {
                self.body.out.truncate(first);
                self.in_either_order([a, b], span)
            }
            (order, _) => order.map(|()| values),
        }
    }

    /// Refuses operands whose order matters. `starts` says where the effects of each begin.
    pub(super) fn check_order(&mut self, starts: &[usize], span: Span) -> Read<()> {
        let (Some(first), effects) = (starts.first().copied(), &self.body.effects) else { return Ok(()) };
        let operand = |at: usize| starts.partition_point(|start| *start <= at);
        let live: Vec<usize> = (first..effects.len()).filter(|at| !self.is_gone(&effects[*at].0)).collect();
        let clashes = |write: &usize| {
            live.iter()
                .any(|other| operand(*other) != operand(*write) && effects[*other].0.may_overlap(&effects[*write].0))
        };
        match live.iter().filter(|at| effects[**at].1).any(clashes) {
            true => Err(unsupported(span, UNSEQUENCED)),
            false => Ok(()),
        }
    }

    /// Each place that the target may be, with one of these effects that may write it.
    fn clashes(&self, target: &Lvalue, effects: Range<usize>) -> Vec<[Expr; 2]> {
        let mut found = Vec::new();
        for (_, spot) in &target.spots {
            let slot = self.body.slots.get(&(root(&spot.place), spot.name.clone()));
            let place = slot.map_or(&spot.place, |slot| &slot.offset);
            let writes = self.body.effects[effects.clone()].iter().filter(|it| it.1 && it.0.may_overlap(place));
            found.extend(writes.map(|it| [place.clone(), it.0.clone()]));
        }
        found
    }

    pub(super) fn is_written(&self, target: &Lvalue, effects: Range<usize>) -> bool {
        !self.clashes(target, effects).is_empty()
    }

    pub(super) fn check_order_of_write(&self, target: &Lvalue, effects: Range<usize>, span: Span) -> Read<()> {
        if self.is_written(target, effects) { Err(unsupported(span, UNSEQUENCED)) } else { Ok(()) }
    }

    /// That two elements differ, as in `a[i] = a[j] = 0`. `None` unless their indices still have their values after the statements.
    fn are_apart(&self, [a, b]: &[Expr; 2], statements: &[Stmt], effects: Range<usize>) -> Option<Expr> {
        let mut nested = statements.iter().filter(|stmt| !matches!(stmt.kind, StmtKind::Assign(..)));
        nested.all(|stmt| !Stmt::assigned(std::slice::from_ref(stmt)).contains(&root(a))).then_some(())?;
        let is_changed =
            |index: &Expr| self.body.effects[effects.clone()].iter().any(|it| it.1 && index.reads(root(&it.0)));
        let differ = |(i, j): (&Expr, &Expr)| {
            (!is_changed(i) && !is_changed(j)).then(|| compared(i.clone(), Relation::Unequal, j.clone()))
        };
        let each: Vec<Expr> = a.place()?.1.into_iter().zip(b.place()?.1).map(differ).collect::<Option<_>>()?;
        each.into_iter().reduce(either)
    }

    pub(super) fn assignment(&mut self, written: &BinaryOperatorExpression, is_used: bool, span: Span) -> Read<Value> {
        let (mut starts, first_new) = (vec![self.body.effects.len()], self.module.variables.len());
        let first_statement = self.body.out.len();
        let target = self.operand(&written.lhs, true).and_then(|target| self.object(target, span))?;
        let old = operation(&written.operator.node)
            .map(|(op, _)| self.loaded(Value::Place(target.clone())).map(|old| (op, old)))
            .transpose()?;
        starts.push(self.body.effects.len());
        let mut value = self.value(&written.rhs)?;
        // A compound literal has its first value, and a call has made its writes, before the assignment.
        let is_literal = |id| self.body.locals.contains_key(&id) && id.0 >= first_new;
        let start = starts[usize::from(target.spots.iter().all(|(_, spot)| is_literal(root(&spot.place))))];
        let end = if writes_only_in_calls(&written.rhs.node) { starts[1] } else { self.body.effects.len() };
        self.check_order_of_write(&target, start..starts[1], span)?;
        for clash in self.clashes(&target, starts[1]..end) {
            let are_apart =
                self.are_apart(&clash, &self.body.out[first_statement..], starts[0]..self.body.effects.len());
            self.require(&rules::WRITTEN_ONCE, are_apart.ok_or_else(|| unsupported(span, UNSEQUENCED))?, span);
        }
        self.note_read(&value)?;
        self.check_order(&starts, span)?;
        if let Some((op, old)) = old {
            value = self.combined(op, old, value, span)?;
        }
        self.assigned(&target, value, is_used, span)
    }

    /// `++` or `--`.
    pub(super) fn stepped(&mut self, target: &Lvalue, how: &UnaryOperator, is_used: bool, span: Span) -> Read<Value> {
        use UnaryOperator::*;
        let op = if matches!(how, PostIncrement | PreIncrement) { BinaryOp::Add } else { BinaryOp::Subtract };
        let (keeps_old, place) =
            (is_used && matches!(how, PostIncrement | PostDecrement), Value::Place(target.clone()));
        let now = self.loaded(place)?;
        let old = if keeps_old { self.settled(now.clone())? } else { now.clone() };
        let new = self.combined(
            op,
            with_tag_of(now, old.clone()),
            Value::literal(Rat::ONE, Form::Integer(self.int()), span),
            span,
        )?;
        let new = self.assigned(target, new, is_used && !keeps_old, span)?;
        Ok(if keeps_old { old } else { new })
    }

    fn assigned(&mut self, target: &Lvalue, value: Value, is_used: bool, span: Span) -> Read<Value> {
        let given = self.assignable(value, &target.ty, span)?;
        let value = if is_used { self.settled(given.clone())? } else { given.clone() };
        if let (Value::Number(number), [(_, spot)]) = (&value, &target.spots[..]) {
            self.body.temporaries.entry(root(&number.expr)).and_modify(|origin| *origin = Some(spot.place.clone()));
        }
        self.store(target, with_tag_of(given, value.clone()), span).map(|()| if is_used { value } else { Value::Void })
    }
}
