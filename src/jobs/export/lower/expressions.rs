//! Expressions of code.

use super::compounds::{MOST_LISTED, too_long};
use super::{Lowered, Lowering, Value};
use crate::base::limits::with_stack;
use crate::base::numeric::{Overflow, Range, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::jobs::export::code::{Shape, Statement};
use crate::machine::integers::{Binary, Node, Place, Scaled, Storage, Term, WIDEST_BITS};
use crate::machine::lowering::{self, Operations, Reason, inexpressible};
use crate::program::typed::*;

/// The most operations in one exported expression.
const LARGEST_TERM: u64 = 50_000;

impl<'m> Operations<'m> for Lowering<'m> {
    type Own = (Place, Shape);
    type Refusal = Flaw;

    fn module(&self) -> &'m Module {
        self.module
    }

    fn operand(&mut self, expr: &Expr) -> Lowered<Value> {
        self.budget = self.budget.checked_sub(1).ok_or_else(|| too_long(expr.span))?;
        let value = with_stack(|| lowering::expression(self, expr)).and_then(|value| {
            for term in value.scaled().into_iter().flat_map(Scaled::terms) {
                check_width(term, expr)?;
                (term.size <= LARGEST_TERM).then_some(()).ok_or_else(|| too_long(expr.span))?;
            }
            Ok(value)
        });
        value.or_else(|flaw| self.tabulated(expr).map(Value::Exact).ok_or(flaw))
    }

    fn kept(&mut self, term: Term) -> Lowered<Term> {
        Ok(term)
    }

    fn guarded<T>(&mut self, _: &Term, reason: Reason, lower: impl FnOnce(&mut Self) -> T) -> T {
        let before = (self.facts.clone(), std::mem::take(&mut self.may_hoist));
        if let Some((condition, holds)) = reason {
            self.facts.suppose(condition, holds);
        }
        let value = lower(self);
        (self.facts, self.may_hoist) = before;
        value
    }

    fn require(&mut self, _: &Expr) {}

    fn variable(&mut self, id: VarId) -> Lowered<Value> {
        match self.arguments.get(&id) {
            Some(value) => Ok(value.clone()),
            None if self.module[id].ty.is_compound() => {
                Ok(Value::Own((Place::of(self.slots[&id]), self.code.symbols[self.slots[&id]].shape.clone())))
            }
            None => self.scalar(id).map(Value::Exact),
        }
    }

    /// An attribute is worked out beforehand, if its format is one that code can have.
    fn constant(&mut self, expr: &Expr) -> Lowered<Value> {
        match expr.kind {
            ExprKind::Constant(id) if expr.ty.is_compound() => self.compound_constant(id, expr.span),
            ExprKind::Constant(id) => self.named_constant(id, None, expr.span).map(Value::Exact),
            ExprKind::Attribute(..) => self.range_of(expr.ty, expr.span).and(Err(inexpressible("this", expr.span))),
            _ => Err(irrational(expr)),
        }
    }

    fn element(&mut self, table: ConstantId, index: Term, expr: &Expr) -> Lowered<Value> {
        self.named_constant(table, Some(index), expr.span).map(Value::Exact)
    }

    fn part(&mut self, whole: &Value, index: &Term, whole_type: Type, span: Span) -> Lowered<Value> {
        let ty = self.part_type(whole_type, index);
        match whole {
            Value::Own((place, shape)) => Ok(self.held(self.inner_place(place, shape, index, span)?, ty, span)),
            _ => lowering::pick(self, whole.items(), index, ty, span),
        }
    }

    fn length(&self, array: &Value) -> Term {
        match array {
            Value::Own((place, shape)) => self.length_at(place, shape),
            _ => Term::literal(array.items().len() as i64),
        }
    }

    fn apply(&mut self, id: FunctionId, arguments: Vec<Value>, expr: &Expr) -> Lowered<Value> {
        if self.module.is_recursive(Unit::Function(id)) {
            return Err(inexpressible("a recursive function", expr.span).help("write it as a loop, or as a table"));
        }
        let function = &self.module[id];
        let outer =
            std::mem::replace(&mut self.arguments, function.parameters.iter().copied().zip(arguments).collect());
        let value = self.operand(&function.body);
        self.arguments = outer;
        value
    }

    fn unary(&mut self, op: UnaryOp, operand: &Value, expr: &Expr) -> Lowered<Value> {
        operand.scaled().and_then(|operand| operand.unary(op)).map(Value::Exact).ok_or_else(|| irrational(expr))
    }

    fn binary(&mut self, op: BinaryOp, [a, b]: [&Value; 2], expr: &Expr) -> Lowered<Value> {
        let (a, mut b) = a.scaled().zip(b.scaled().cloned()).ok_or_else(|| irrational(expr))?;
        if op == BinaryOp::Power && expr.ty == Type::Int && !a.value().is_some_and(|a| a.abs().is_one()) {
            b = Scaled::integer(b.whole().at_least(0));
        }
        a.binary(op, &b, &self.step_of(expr.ty)).map(Value::Exact).ok_or_else(|| match op {
            BinaryOp::Power | BinaryOp::ShiftLeft | BinaryOp::ShiftRight => {
                inexpressible("this power or shift", expr.span)
                    .help("use a small constant exponent, or a power of 2 whose exponent an annotation bounds")
            }
            _ => Flaw::new(expr.span, "this divides by zero"),
        })
    }

    fn relate(&mut self, how: Relation, [a, b]: [&Value; 2], expr: &Expr) -> Lowered<Term> {
        let holds = a.compare(how, b).ok_or_else(|| irrational(expr))?;
        check_width(&holds, expr).map(|()| holds)
    }

    fn choose(&mut self, test: &Term, sides: [&Value; 2], ty: Type, span: Span) -> Lowered<Value> {
        match sides {
            [Value::Exact(then), Value::Exact(otherwise)] => Ok(Value::Exact(Scaled::select(test, then, otherwise))),
            _ => self.choose_parts(test, sides, ty, span),
        }
    }

    fn convert(&mut self, operand: &Expr, rounding: Rounding, overflow: Overflow, expr: &Expr) -> Lowered<Value> {
        let (range, step): (Range, Rat) = (self.range_of(expr.ty, expr.span)?, self.step_of(expr.ty));
        let exact = match operand.radicand() {
            Some(radicand) => self.rational(radicand)?.root_stand_in(&step),
            None => self.rational(operand)?,
        };
        let rounded = super::shifts::plainer(exact.steps(&step, rounding));
        check_width(&rounded, expr)?;
        if overflow == Overflow::Error && range.overlap(&rounded.range).is_none() && rounded.value().is_some() {
            return Err(Flaw::new(expr.span, format!("this always overflows {}", self.module.type_name(expr.ty))));
        }
        let count = rounded.fitted(&range, overflow);
        let count = match Storage::narrowest(&range).filter(|storage| storage.bits() >= 32 && count.value().is_none()) {
            Some(storage) => Term::new(Node::Store(storage, count.clone()), count.range),
            None => count,
        };
        Ok(Value::Exact(Scaled::new(count, step)))
    }

    fn most_listed(&self, _: Binder, _: &Expr) -> i64 {
        MOST_LISTED
    }

    fn with_counter(&mut self, counter: VarId, at: i64, body: &Expr) -> Lowered<Value> {
        // Another call of the same function may have made a loop of this binder.
        self.facts.forget(counter);
        self.arguments.insert(counter, Value::Exact(Scaled::constant(&at.into())));
        self.operand(body)
    }

    fn in_loop(&mut self, binder: Binder, id: VarId, ends: [Term; 2], body: &Expr, expr: &Expr) -> Lowered<Value> {
        match binder {
            Binder::Array => Err(too_long(expr.span)),
            Binder::Sum => self.sum(id, ends, body, expr.span).map(Value::Exact),
            Binder::All | Binder::Any => Err(inexpressible("a quantifier", expr.span).help("write it as a loop")),
        }
    }
}

impl Lowering<'_> {
    pub(super) fn scalar(&self, id: VarId) -> Lowered<Scaled> {
        let Variable { ty, span, .. } = self.module[id];
        let slot = *self.slots.get(&id).ok_or_else(|| Flaw::new(span, "this variable has no place in code"))?;
        let (step, all) = (self.step_of(ty), self.code.symbols[slot].storage().range());
        let known = self.facts.of(id).meet(&all.steps_of(&step));
        Ok(Scaled::new(Term::new(Node::Slot(slot), Range::of_steps(&known, &step).unwrap_or(all)), step))
    }

    /// A long sum, or one whose length varies, is a loop before the statement.
    fn sum(&mut self, counter: VarId, ends: [Term; 2], body: &Expr, span: Span) -> Lowered<Scaled> {
        let refusal = |problem: &str| {
            Flaw::new(span, format!("this sum {problem}")).help("assign it by itself, or add in a loop")
        };
        if !std::mem::take(&mut self.may_hoist) {
            return Err(refusal("needs a loop, which cannot stand here"));
        }
        let rounds = Range::new(0, ends[1].binary(Binary::Subtract, &ends[0]).range.high.max(Rat::ZERO));
        let (slot, mut total) = (self.new_local("sum", Shape::Scalar(Storage::Bool)), Scaled::constant(&Rat::ZERO));
        let assign = |value, storage, declares| Statement::Assign {
            place: Place::of(slot),
            storage,
            declares,
            value,
            note: None,
        };
        let repeat = self.for_loop(counter, ends, &[], &[], |this| {
            let Scaled { count, divisor, unit } = this.rational(body)?;
            let range = count.range.times(&rounds);
            let storage = Storage::narrowest(&range).filter(|_| divisor.is_none());
            let storage = storage.ok_or_else(|| refusal("does not fit an integer of 128 bits"))?;
            (this.code.symbols[slot].shape, this.code.symbols[slot].is_reassigned) = (Shape::Scalar(storage), true);
            total = Scaled::new(Term::new(Node::Slot(slot), range.clone()), unit);
            this.out.push(assign(total.count.binary(Binary::Add, &count).within(&range), storage, false));
            Ok(())
        })?;
        self.out.extend([assign(Term::literal(0), self.code.symbols[slot].storage(), true), repeat]);
        self.may_hoist = true;
        Ok(total)
    }
}

fn irrational(expr: &Expr) -> Flaw {
    inexpressible("an irrational number", expr.span)
}

/// Looks as deep as one operation of the spec reaches; what lies deeper was checked before.
fn check_width(term: &Term, expr: &Expr) -> Lowered<()> {
    fn widest(term: &Term, depth: u32) -> u64 {
        let below = match &*term.node {
            _ if depth == 0 => 0,
            Node::Binary(_, a, b) | Node::Select(_, a, b) => widest(a, depth - 1).max(widest(b, depth - 1)),
            Node::Unary(_, a) | Node::Store(_, a) | Node::Truncate(_, a) => widest(a, depth - 1),
            _ => 0,
        };
        below.max(term.range.bits())
    }
    match widest(term, 4) {
        bits if bits > WIDEST_BITS => Err(Flaw::new(
            expr.span,
            format!("this is too wide: it needs {bits} bits on the way, and the limit is {WIDEST_BITS}"),
        )
        .help("bound its operands in `requires` or an `assert`; rounding a part first would change the result")),
        _ => Ok(()),
    }
}
