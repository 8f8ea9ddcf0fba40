//! Expressions to terms, with an assertion for each operation that can fail.

use super::commands::{Lowered, Lowering};
use super::formats::keep_short;
use super::values::Held;
use super::wp::Source;
use crate::base::limits::{NUMBER_BITS, with_stack};
use crate::base::numeric::{Elementary, Overflow, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::program::typed::*;
use crate::proof::logic::{Sort, Symbol, Term};

impl Lowering<'_> {
    pub fn term(&mut self, expr: &Expr) -> Lowered<Term> {
        Ok(self.value(expr)?.term())
    }

    pub fn terms(&mut self, exprs: &[Expr]) -> Lowered<Vec<Term>> {
        exprs.iter().map(|expr| self.term(expr)).collect()
    }

    pub fn values_of(&mut self, exprs: &[Expr]) -> Lowered<Vec<Held>> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    pub fn value(&mut self, expr: &Expr) -> Lowered<Held> {
        self.count_node(expr.span)?;
        with_stack(|| match &expr.kind {
            ExprKind::Variable(id) => Ok(self.values.get(id).cloned().unwrap_or_else(|| self.unassigned(*id))),
            ExprKind::Constant(id) => self.constant(*id),
            ExprKind::Call(id, arguments) => {
                let arguments = self.values_of(arguments)?;
                self.call_function(*id, arguments, expr.span)
            }
            ExprKind::If(parts) => {
                let condition = self.term(&parts[0])?;
                let then = self.value_when(condition, &parts[1])?;
                Ok(then.or_else(condition, &self.value_when(!condition, &parts[2])?))
            }
            ExprKind::Over(binder, counter, parts) => self.over(*binder, *counter, parts),
            ExprKind::Parts(items) => self.values_of(items).map(Held::listing),
            ExprKind::Part(whole, index) => self.part(whole, index, expr),
            ExprKind::Provided(rule, both) => {
                let condition = self.term(&both[0])?;
                self.require(condition, rule.kind, expr.span, rule.claim);
                self.value(&both[1])
            }
            _ => self.operation(expr).map(Held::Term),
        })
    }

    /// No run reads a variable before it is assigned, but the logic may not see that no run gets here.
    fn unassigned(&mut self, id: VarId) -> Held {
        self.arbitrary(&self.module[id].name, self.module[id].ty, None)
    }

    fn operation(&mut self, expr: &Expr) -> Lowered<Term> {
        let span = expr.span;
        Ok(match &expr.kind {
            ExprKind::Bool(value) => Term::truth(*value),
            ExprKind::Number(value) => value.into(),
            ExprKind::Pi => Term::apply(Symbol::Pi, Vec::new()),
            ExprKind::Hole => self.hole(span),
            ExprKind::Length(array) => self.value(array)?.parts().length,
            ExprKind::Attribute(format, attribute) => self.attribute(*format, *attribute),
            ExprKind::Unary(op @ UnaryOp::Count(bits, width), operand) => {
                let (word, is_signed) = (self.term(operand)?, !self.module.values_of(operand.ty).is_nonnegative());
                let known = word.as_number().and_then(|word| op.exact(&word));
                known.map_or_else(|| word.count_bits(*bits, *width, is_signed), Term::from)
            }
            ExprKind::Unary(op, operand) => {
                let operand = self.term(operand)?;
                self.unary(*op, operand, span)
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Implies), left, right) => {
                let first = self.term(left)?;
                let goes_on = if *op == BinaryOp::Or { !first } else { first };
                let second = self.value_when(goes_on, right)?.term();
                if *op == BinaryOp::And { first & second } else { goes_on.implies(second) }
            }
            ExprKind::Binary(op, left, right) => {
                let (left, right) = (self.term(left)?, self.term(right)?);
                let result = self.binary(*op, left, right, expr);
                if result.bits() > NUMBER_BITS {
                    return Err(Flaw::new(span, format!("a number here is past the limit of {NUMBER_BITS} bits")));
                }
                shortened(result)
            }
            ExprKind::Compare(first, rest) => {
                let (mut left, mut so_far) = (self.term(first)?, Term::truth(true));
                for (relation, next) in rest {
                    let right = self.when(so_far, |this| this.term(next))?;
                    (left, so_far) = (right, so_far & relate(left, *relation, right));
                }
                so_far
            }
            ExprKind::Convert(mode, overflow, operand) => self.machine_operation(expr, operand, *mode, *overflow)?,
            _ => unreachable!("`value` takes the forms that may be of any type"),
        })
    }

    /// A part that is evaluated only if `condition` holds. Where it never does, the value does not matter.
    fn value_when(&mut self, condition: Term, expr: &Expr) -> Lowered<Held> {
        if condition.is(false) { Ok(self.filler(expr.ty)) } else { self.when(condition, |this| this.value(expr)) }
    }

    fn machine_operation(
        &mut self,
        expr: &Expr,
        operand: &Expr,
        mode: Option<Rounding>,
        overflow: Overflow,
    ) -> Lowered<Term> {
        let exact = self.term(operand)?;
        let Some(machine) = expr.ty.machine() else { return Ok(exact) };
        if let ExprKind::Binary(BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor, left, right) = &operand.kind
            && left.ty == expr.ty
            && right.ty == expr.ty
            && self.module.fixed_layout(expr.ty).is_some_and(|layout| layout.as_binary().is_some())
        {
            // Two's complement words are closed under bit operations.
            if self.checking {
                self.assume(self.in_range(exact, machine), Source::Type);
            }
            return Ok(exact);
        }
        Ok(self.convert(exact, machine, mode, overflow, expr.span))
    }

    fn hole(&mut self, span: Span) -> Term {
        self.holes.iter().find(|hole| hole.0 == span).map(|hole| hole.1).unwrap_or_else(|| {
            let unknown = Term::variable("bound", Sort::Real);
            self.holes.push((span, unknown));
            unknown
        })
    }

    fn unary(&mut self, op: UnaryOp, operand: Term, span: Span) -> Term {
        match op {
            UnaryOp::Not => !operand,
            UnaryOp::Negate => -operand,
            UnaryOp::Abs => operand.abs(),
            UnaryOp::Floor => operand.floor(),
            UnaryOp::Ceil => operand.ceil(),
            UnaryOp::Truncate => operand.trunc(),
            UnaryOp::Count(bits, width) => operand.count_bits(bits, width, true),
            UnaryOp::Elementary(function) => {
                match function {
                    Elementary::Sqrt => {
                        self.require(operand.at_least(0), Kind::Domain, span, "the operand is not negative")
                    }
                    Elementary::Ln => self.require(operand.above(0), Kind::Domain, span, "the operand is positive"),
                    _ => {}
                }
                Term::apply(Symbol::Elementary(function), vec![operand])
            }
        }
    }

    fn binary(&mut self, op: BinaryOp, a: Term, b: Term, expr: &Expr) -> Term {
        use BinaryOp::*;
        let span = expr.span;
        match op {
            Divide | Remainder | Div | Mod => {
                self.require(!b.equals(0), Kind::Division, span, "the divisor is not zero")
            }
            ShiftLeft | ShiftRight => {
                self.require(b.at_least(0), Kind::Domain, span, "the shift count is not negative")
            }
            Power if expr.ty == Type::Int && a.abs() != Term::from(1) => {
                let is_whole = b.at_least(0) | a.equals(1) | a.equals(-1);
                self.require(is_whole, Kind::Domain, span, "the exponent of an integer is not negative");
            }
            Power => self.require(
                b.at_least(0) | !a.equals(0),
                Kind::Division,
                span,
                "zero is not raised to a negative power",
            ),
            _ => {}
        }
        let scale = || Term::from(2).pow(b);
        match op {
            Add => a + b,
            Subtract => a - b,
            Multiply => a * b,
            Divide => a / b,
            Remainder => a - b * (a / b).trunc(),
            Div => a.quotient(b),
            Mod => a.modulo(b),
            Power => a.pow(b),
            ShiftLeft => a * scale(),
            ShiftRight => {
                let Some(machine) = expr.ty.machine() else { return (a / scale()).floor() };
                let shifted = self.round(a / scale(), machine, Rounding::Floor);
                self.roundings.push((shifted, span));
                shifted
            }
            BitAnd => a.bit_and(b),
            BitOr => a + b - a.bit_and(b),
            BitXor => a + b - a.bit_and(b) * 2,
            Min => a.least(b),
            Max => a.greatest(b),
            And => a & b,
            Or => a | b,
            Implies => a.implies(b),
        }
    }
}

fn relate(left: Term, relation: Relation, right: Term) -> Term {
    match relation {
        Relation::Equal => left.equals(right),
        Relation::Unequal => !left.equals(right),
        Relation::Less => left.below(right),
        Relation::LessOrEqual => left.at_most(right),
        Relation::Greater => left.above(right),
        Relation::GreaterOrEqual => left.at_least(right),
    }
}

/// The first component that changes was at least 0 and falls by at least 1.
pub fn falls(before: &[Term], after: &[Term]) -> Term {
    let component = |later: Term, (old, new): (&Term, &Term)| {
        old.at_least(0) & new.at_most(*old - Rat::ONE) | old.equals(*new) & later
    };
    before.iter().zip(after).rev().fold(Term::truth(false), component)
}

/// Annotations are left open much longer than code, so that they cancel against it.
pub fn shortened(value: Term) -> Term {
    if value.node().operands().len() > 256 { keep_short(value) } else { value }
}
