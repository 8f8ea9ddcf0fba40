//! Expressions of code. A condition is the integer 0 or 1.

use super::compounds::{Bundle, too_long};
use super::{Lowered, Lowering};
use crate::base::limits::with_stack;
use crate::base::numeric::{Overflow, Range, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::jobs::export::code::{Shape, Statement};
use crate::machine::integers::{Binary, Node, Place, Scaled, Storage, Term, WIDEST_BITS};
use crate::program::typed::*;

/// The most operations in one exported expression.
const LARGEST_TERM: u64 = 50_000;

impl Lowering<'_> {
    pub(super) fn condition(&mut self, expr: &Expr) -> Lowered<Term> {
        Ok(self.value(expr)?.count)
    }

    pub(super) fn value(&mut self, expr: &Expr) -> Lowered<Scaled> {
        let too_long = || too_long(expr.span);
        self.budget = self.budget.checked_sub(1).ok_or_else(too_long)?;
        let value = with_stack(|| self.value_here(expr)).and_then(|value| {
            value.terms().try_for_each(|term| check_width(term, expr))?;
            if value.terms().any(|term| term.size > LARGEST_TERM) { Err(too_long()) } else { Ok(value) }
        });
        value.or_else(|flaw| self.tabulated(expr).ok_or(flaw))
    }

    pub(super) fn variable(&self, id: VarId) -> Lowered<Scaled> {
        let Variable { ty, span, .. } = self.module[id];
        let slot = *self.slots.get(&id).ok_or_else(|| Flaw::new(span, "this variable has no place in code"))?;
        let (step, all) = (self.step_of(ty), self.code.symbols[slot].storage().range());
        let known = self.facts.of(id).meet(&all.steps_of(&step));
        Ok(Scaled::new(Term::new(Node::Slot(slot), Range::of_steps(&known, &step).unwrap_or(all)), step))
    }

    /// Lowers for the runs in which `condition` has the given value.
    pub(super) fn given<T>(&mut self, condition: &Expr, holds: bool, lower: impl FnOnce(&mut Self) -> T) -> T {
        let before = (self.facts.clone(), self.hoisted.take());
        self.facts.suppose(condition, holds);
        let value = lower(self);
        (self.facts, self.hoisted) = before;
        value
    }

    /// A long sum, or one whose length varies, is a loop before the statement.
    fn sum(&mut self, counter: VarId, parts: &[Expr; 3], span: Span) -> Lowered<Scaled> {
        if let Some(terms) = self.each_round(counter, parts)? {
            let add = |total: Scaled, term: &Bundle| total.binary(BinaryOp::Add, term.scalar()?, &Rat::ONE);
            return terms.iter().try_fold(Scaled::constant(&Rat::ZERO), add).ok_or_else(|| too_long(span));
        }
        let refusal = |problem: &str| {
            Flaw::new(span, format!("this sum {problem}")).help("assign it by itself, or add in a loop")
        };
        let mut before = self.hoisted.take().ok_or_else(|| refusal("needs a loop, which cannot stand here"))?;
        let rounds =
            self.value(&parts[1])?.whole().binary(Binary::Subtract, &self.value(&parts[0])?.whole()).range.high;
        let (slot, mut total) = (self.new_local("sum", Shape::Scalar(Storage::Bool)), Scaled::constant(&Rat::ZERO));
        let assign = |value, storage, declares| Statement::Assign {
            place: Place::of(slot),
            storage,
            declares,
            value,
            note: None,
        };
        let repeat = self.counted_loop(counter, [&parts[0], &parts[1]], &[], &[], |this| {
            let Scaled { count, divisor, unit } = this.value(&parts[2])?;
            let range = Range::around([Rat::ZERO, &count.range.low * &rounds, &count.range.high * &rounds]);
            let storage = Storage::narrowest(&range).filter(|_| divisor.is_none());
            let storage = storage.ok_or_else(|| refusal("does not fit an integer of 128 bits"))?;
            (this.code.symbols[slot].shape, this.code.symbols[slot].is_reassigned) = (Shape::Scalar(storage), true);
            before.push(assign(Term::literal(0), storage, true));
            total = Scaled::new(Term::new(Node::Slot(slot), range.clone()), unit);
            Ok(vec![assign(total.count.binary(Binary::Add, &count).within(&range), storage, false)])
        })?;
        before.push(repeat);
        self.hoisted = Some(before);
        Ok(total)
    }

    fn value_here(&mut self, expr: &Expr) -> Lowered<Scaled> {
        let span = expr.span;
        let inexpressible = |what: &str| Flaw::new(span, format!("{what} cannot be exported as integer code"));
        match &expr.kind {
            ExprKind::Bool(value) => Ok(Scaled::integer(Term::truth(*value))),
            ExprKind::Number(value) => Ok(Scaled::constant(value)),

            ExprKind::Constant(id) => self.constant(*id, None, span),
            ExprKind::Part(whole, index)
                if expr.ty != Type::Bool
                    && self.module.array(whole.ty).is_some()
                    && let ExprKind::Constant(id) = whole.kind =>
            {
                let index = self.value(index)?.whole();
                self.constant(id, Some(index), span)
            }
            ExprKind::Length(array) => self.bundle(array).map(|array| Scaled::integer(self.length(&array))),
            ExprKind::Provided(_, both) => self.value(&both[1]),
            ExprKind::Over(Binder::Sum, counter, parts) => self.sum(*counter, parts, span),
            ExprKind::Attribute(..) => {
                self.range_of(expr.ty, span)?;
                self.tabulated(expr).ok_or_else(|| inexpressible("this"))
            }
            ExprKind::Pi | ExprKind::Hole => Err(inexpressible("an irrational number")),
            ExprKind::Over(binder, counter, parts) => {
                let outer = self.hoisted.take();
                let rounds = self
                    .each_round(*counter, parts)?
                    .ok_or_else(|| inexpressible("a quantifier").help("write it as a loop"))?;
                self.hoisted = outer;
                let op = if *binder == Binder::All { Binary::And } else { Binary::Or };
                let join = |all: Term, round: &Scaled| all.binary(op, &round.count);
                Ok(Scaled::integer(rounds.iter().filter_map(Bundle::scalar).fold(Term::truth(op == Binary::And), join)))
            }
            ExprKind::Unary(UnaryOp::Not, operand) => Ok(Scaled::integer(self.condition(operand)?.not())),
            ExprKind::Unary(op, operand) => {
                self.value(operand)?.unary(*op).ok_or_else(|| inexpressible("an irrational number"))
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Implies), left, right) => {
                let (a, b) =
                    (self.condition(left)?, self.given(left, *op != BinaryOp::Or, |this| this.condition(right))?);
                Ok(Scaled::integer(match op {
                    BinaryOp::And => a.binary(Binary::And, &b),
                    BinaryOp::Or => a.binary(Binary::Or, &b),
                    _ => a.not().binary(Binary::Or, &b),
                }))
            }
            ExprKind::Binary(op, left, right) => {
                let (a, mut b) = (self.value(left)?, self.value(right)?);
                if *op == BinaryOp::Power && expr.ty == Type::Int && !a.value().is_some_and(|a| a.abs().is_one()) {
                    b = Scaled::integer(b.whole().at_least(0));
                }
                a.binary(*op, &b, &self.step_of(expr.ty)).ok_or_else(|| match op {
                    BinaryOp::Power | BinaryOp::ShiftLeft | BinaryOp::ShiftRight => {
                        inexpressible("this power or shift")
                            .help("use a small constant exponent, or a power of 2 whose exponent an annotation bounds")
                    }
                    _ => Flaw::new(span, "this divides by zero"),
                })
            }
            ExprKind::Compare(first, rest) => {
                let (mut left, mut all) = (&**first, Term::truth(true));
                for (at, (relation, right)) in rest.iter().enumerate() {
                    // Only the first link is sure to be evaluated.
                    let link = match at {
                        0 => self.comparison(left, *relation, right)?,
                        _ => {
                            self.given(&Expr::truth(true, span), true, |this| this.comparison(left, *relation, right))?
                        }
                    };
                    check_width(&link, expr)?;
                    (left, all) = (right, all.binary(Binary::And, &link));
                }
                Ok(Scaled::integer(all))
            }
            ExprKind::Convert(rounding, overflow, operand) => {
                self.conversion(operand, rounding.unwrap_or(Rounding::Floor), *overflow, expr)
            }
            _ => self.either(expr)?.scalar().cloned().ok_or_else(|| inexpressible("this")),
        }
    }

    fn comparison(&mut self, left: &Expr, relation: Relation, right: &Expr) -> Lowered<Term> {
        let (a, b) = (self.value(left), self.value(right));
        let stand_in = |this: &Self, side: &Expr, other: &Scaled| other.stand_in(&this.closed_value(side)?);
        let (a, b) = match (a, b) {
            (Ok(a), Ok(b)) => (a, b),
            (Err(flaw), Ok(b)) => (stand_in(self, left, &b).ok_or(flaw)?, b),
            (Ok(a), Err(flaw)) => (a.clone(), stand_in(self, right, &a).ok_or(flaw)?),
            (Err(flaw), Err(_)) => return Err(flaw),
        };
        Ok(a.compare(relation, &b))
    }

    fn conversion(&mut self, operand: &Expr, rounding: Rounding, overflow: Overflow, expr: &Expr) -> Lowered<Scaled> {
        let (range, step): (Range, Rat) = (self.range_of(expr.ty, expr.span)?, self.step_of(expr.ty));
        let exact = match operand.radicand() {
            Some(radicand) => self.value(radicand)?.root_stand_in(&step),
            None => self.value(operand)?,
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
        Ok(Scaled::new(count, step))
    }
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
