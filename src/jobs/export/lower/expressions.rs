//! Expressions of code. A condition is the integer 0 or 1.

use super::{Lowered, Lowering};
use crate::base::limits::with_stack;
use crate::base::numeric::{Overflow, Rat, Rounding};
use crate::base::source::Flaw;
use crate::machine::integers::{Binary, Node, Range, Scaled, Storage, Term, WIDEST_BITS};
use crate::program::typed::*;

/// The most operations in one exported expression.
const LARGEST_TERM: u64 = 50_000;

impl Lowering<'_> {
    pub(super) fn condition(&mut self, expr: &Expr) -> Lowered<Term> {
        Ok(self.value(expr)?.count)
    }

    pub(super) fn value(&mut self, expr: &Expr) -> Lowered<Scaled> {
        let too_long =
            || Flaw::new(expr.span, "this is too long to write out").help("split it into several statements");
        self.budget = self.budget.checked_sub(1).ok_or_else(too_long)?;
        let value = with_stack(|| self.value_here(expr)).and_then(|value| {
            value.terms().try_for_each(|term| check_width(term, expr))?;
            if value.terms().any(|term| term.size > LARGEST_TERM) { Err(too_long()) } else { Ok(value) }
        });
        value.or_else(|flaw| self.tabulated(expr).ok_or(flaw))
    }

    pub(super) fn variable(&self, id: VarId) -> Lowered<Scaled> {
        if let Some(argument) = self.arguments.get(&id) {
            return Ok(argument.clone());
        }
        let Variable { ty, span, .. } = self.module[id];
        let slot = *self.slots.get(&id).ok_or_else(|| Flaw::new(span, "this variable has no place in code"))?;
        let (step, all) = (self.step_of(ty), self.code.symbols[slot].storage.range());
        let known = self.facts.of(id).meet(&all.times(&step));
        Ok(Scaled::new(Term::new(Node::Slot(slot), Range::of_steps(&known, &step).unwrap_or(all)), step))
    }

    /// Lowers `expr` for the runs in which `condition` has the given value.
    fn value_given(&mut self, condition: &Expr, holds: bool, expr: &Expr) -> Lowered<Scaled> {
        let before = self.facts.clone();
        self.facts.suppose(condition, holds);
        let value = self.value(expr);
        self.facts = before;
        value
    }

    fn value_here(&mut self, expr: &Expr) -> Lowered<Scaled> {
        let span = expr.span;
        let inexpressible = |what: &str| Flaw::new(span, format!("{what} cannot be exported as integer code"));
        match &expr.kind {
            ExprKind::Bool(value) => Ok(Scaled::integer(Term::truth(*value))),
            ExprKind::Number(value) => Ok(Scaled::constant(value)),
            ExprKind::Variable(id) => self.variable(*id),
            ExprKind::Constant(id) => self.constant(*id, None, span),
            ExprKind::Element(id, index) => {
                let index = self.value(index)?.whole();
                self.constant(*id, Some(index), span)
            }
            ExprKind::Attribute(..) => {
                self.range_of(expr.ty, span)?;
                self.tabulated(expr).ok_or_else(|| inexpressible("this"))
            }
            ExprKind::Pi | ExprKind::Hole => Err(inexpressible("an irrational number")),
            ExprKind::Quantifier { .. } => Err(inexpressible("a quantifier").help("write it as a loop")),
            ExprKind::Call(id, _) if self.module.is_recursive(Unit::Function(*id)) => {
                Err(inexpressible("a recursive function").help("write it as a loop, or as a table"))
            }
            ExprKind::Call(id, arguments) => {
                let function = &self.module[*id];
                let values = arguments.iter().map(|argument| self.value(argument)).collect::<Lowered<Vec<_>>>()?;
                let bound = function.parameters.iter().copied().zip(values).collect();
                let outer = std::mem::replace(&mut self.arguments, bound);
                let value = self.value(&function.body);
                self.arguments = outer;
                value
            }
            ExprKind::Unary(UnaryOp::Not, operand) => Ok(Scaled::integer(self.condition(operand)?.not())),
            ExprKind::Unary(op, operand) => {
                self.value(operand)?.unary(*op).ok_or_else(|| inexpressible("an irrational number"))
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Implies), left, right) => {
                let (a, b) = (self.condition(left)?, self.value_given(left, *op != BinaryOp::Or, right)?.count);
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
                for (relation, right) in rest {
                    let link = self.comparison(left, *relation, right)?;
                    check_width(&link, expr)?;
                    (left, all) = (right, all.binary(Binary::And, &link));
                }
                Ok(Scaled::integer(all))
            }
            ExprKind::If(parts) => {
                let condition = self.condition(&parts[0])?;
                let then = self.value_given(&parts[0], true, &parts[1])?;
                Ok(Scaled::select(&condition, &then, &self.value_given(&parts[0], false, &parts[2])?))
            }
            ExprKind::Round(rounding, operand) => {
                let overflow =
                    expr.ty.machine().map_or(Overflow::Error, |machine| self.module[machine.format].overflow);
                self.conversion(operand, rounding.unwrap_or(Rounding::Floor), overflow, expr)
            }
            ExprKind::Fit(operand) => self.conversion(operand, Rounding::Floor, Overflow::Error, expr),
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
        let rounded = self.value(operand)?.steps(&step, rounding);
        check_width(&rounded, expr)?;
        let count = match overflow {
            Overflow::Error if range.meet(&rounded.range).is_none() && rounded.value().is_some() => {
                return Err(Flaw::new(expr.span, format!("this always overflows {}", self.module.type_name(expr.ty))));
            }
            Overflow::Error => rounded.within(&range),
            Overflow::Saturate => rounded.saturated(&range),
            Overflow::Wrap => rounded.wrapped(&range),
        };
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
