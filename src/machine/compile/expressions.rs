//! Expressions. What is the same in all lanes is left to the interpreter, now.

use super::compounds::MOST_ITEMS;
use super::{Compiler, Doubt, Frame, Near, Value};
use crate::base::limits::with_stack;
use crate::base::numeric::{Overflow, Rat, Rounding};
use crate::base::source::Span;
use crate::machine::integers::{Binary, Term};
use crate::machine::lowering::{self, Operations, Reason};
use crate::program::interpreter;
use crate::program::typed::*;

/// Calls are written out in place up to this depth, and recursive ones under no more than so many masks.
const DEEPEST_CALL: usize = 200;
const DEEPEST_RECURSION: usize = 20;
/// A loop or quantifier with constant bounds is unrolled up to this many rounds.
pub const MOST_UNROLLED: i64 = 128;

impl<'m> Operations<'m> for Compiler<'m> {
    type Own = Near;
    type Refusal = Doubt;

    fn module(&self) -> &'m Module {
        self.module
    }

    fn operand(&mut self, expr: &Expr) -> Result<Value, Doubt> {
        Ok(self.value(expr))
    }

    fn kept(&mut self, term: Term) -> Result<Term, Doubt> {
        self.settled(&term).ok_or(Doubt)
    }

    fn guarded<T>(&mut self, test: &Term, _: Reason, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.skippable(test, lower)
    }

    fn require(&mut self, claim: &Expr) {
        self.check(claim);
    }

    fn variable(&mut self, id: VarId) -> Result<Value, Doubt> {
        self.frame.get(&id).cloned().ok_or(Doubt)
    }

    fn constant(&mut self, expr: &Expr) -> Result<Value, Doubt> {
        let ExprKind::Constant(id) = expr.kind else { return Err(Doubt) };
        self.compound_constant(id).ok_or(Doubt)
    }

    fn element(&mut self, table: ConstantId, index: Term, _: &Expr) -> Result<Value, Doubt> {
        self.looked_up(table, &index).ok_or(Doubt)
    }

    fn part(&mut self, whole: &Value, index: &Term, ty: Type, span: Span) -> Result<Value, Doubt> {
        let index = self.in_bounds(index, whole).ok_or(Doubt)?;
        lowering::pick(self, whole.items(), &index, ty, span)
    }

    fn length(&self, array: &Value) -> Term {
        Term::literal(array.items().len() as i64)
    }

    fn apply(&mut self, id: FunctionId, arguments: Vec<Value>, _: &Expr) -> Result<Value, Doubt> {
        let function = &self.module[id];
        self.nested(Unit::Function(id), function.parameters.iter().copied().zip(arguments).collect(), |this| {
            this.enter(Unit::Function(id), &function.requires, &function.measure);
            this.value(&function.body)
        })
        .ok_or(Doubt)
    }

    fn unary(&mut self, op: UnaryOp, operand: &Value, _: &Expr) -> Result<Value, Doubt> {
        let is_step = matches!(op, UnaryOp::Floor | UnaryOp::Ceil) && !self.module.is_c;
        self.function(op, operand)
            .and_then(|value| if is_step { self.as_step(value) } else { Some(value) })
            .ok_or(Doubt)
    }

    fn binary(&mut self, op: BinaryOp, [a, b]: [&Value; 2], expr: &Expr) -> Result<Value, Doubt> {
        let value = self.arithmetic(op, a, b, expr.ty).ok_or(Doubt)?;
        if op == BinaryOp::Div { self.as_step(value).ok_or(Doubt) } else { Ok(value) }
    }

    fn relate(&mut self, how: Relation, [a, b]: [&Value; 2], _: &Expr) -> Result<Term, Doubt> {
        self.compare(a, how, b).ok_or(Doubt)
    }

    fn choose(&mut self, test: &Term, [then, otherwise]: [&Value; 2], _: Type, _: Span) -> Result<Value, Doubt> {
        self.select(test, then, otherwise).ok_or(Doubt)
    }

    fn convert(&mut self, operand: &Expr, mode: Rounding, overflow: Overflow, expr: &Expr) -> Result<Value, Doubt> {
        self.conversion(operand, mode, overflow, expr.ty).ok_or(Doubt)
    }

    /// A body that reads an array gains most from knowing its counter.
    fn most_listed(&self, binder: Binder, body: &Expr) -> i64 {
        let reads_array = body.contains(|part| matches!(part.kind, ExprKind::Variable(_)) && part.ty.is_compound());
        let has_loop = matches!(binder, Binder::All | Binder::Any) && !self.options.is_for_model;
        if has_loop && !reads_array { MOST_UNROLLED } else { MOST_ITEMS }
    }

    fn with_counter(&mut self, counter: VarId, at: i64, body: &Expr) -> Result<Value, Doubt> {
        Ok(self.value_at(counter, Term::literal(at), body))
    }

    fn in_loop(&mut self, binder: Binder, id: VarId, ends: [Term; 2], body: &Expr, _: &Expr) -> Result<Value, Doubt> {
        match binder {
            Binder::Array => None,
            Binder::Sum => self.sum(id, &ends, body),
            Binder::All | Binder::Any => self.quantifier(binder == Binder::All, id, &ends, body),
        }
        .ok_or(Doubt)
    }
}

impl Compiler<'_> {
    pub(super) fn value(&mut self, expr: &Expr) -> Value {
        self.budget = self.budget.saturating_sub(1);
        let value = if self.budget == 0 { None } else { with_stack(|| self.value_here(expr)) };
        value.unwrap_or_else(|| self.give_up())
    }

    fn value_here(&mut self, expr: &Expr) -> Option<Value> {
        let mut known = Vec::new();
        if matches!(expr.kind, ExprKind::Variable(_)) || expr.ty.is_compound() || !self.is_uniform(expr, &mut known) {
            return lowering::expression(self, expr).ok();
        }
        let (value, fuel) =
            interpreter::evaluate_within(self.module, expr, &known, &interpreter::Settings::for_many_runs());
        self.budget = self.budget.saturating_sub(fuel / 100);
        Some(Value::of(&value.ok()?))
    }

    pub(super) fn value_at(&mut self, counter: VarId, at: Term, body: &Expr) -> Value {
        self.frame.insert(counter, Value::integer(at));
        let value = self.value(body);
        self.frame.remove(&counter);
        value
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

    fn quantifier(&mut self, universal: bool, counter: VarId, [from, to]: &[Term; 2], body: &Expr) -> Option<Value> {
        let counting = (Value::integer(from.clone()), Some((from.range.hull(&to.range), Rat::ONE)));
        let is_open = |holds: Term| if universal { holds } else { holds.not() };
        let last = self.repeat(
            &[counting, (Value::integer(Term::truth(true)), self.shape_of(Type::Bool))],
            |this, state| {
                this.integer(&state[0]).compare(Relation::Less, to).binary(Binary::And, &this.integer(&state[1]))
            },
            |this, state| {
                let at = this.integer(&state[0]);
                let holds = this.value_at(counter, at.clone(), body);
                let goes_on = is_open(this.integer(&holds));
                [at.binary(Binary::Add, &Term::literal(1)), this.settled_truth(&goes_on)].map(Value::integer).to_vec()
            },
        )?;
        let holds = is_open(self.integer(&last[1]));
        self.settled(&holds).map(Value::integer)
    }
}
