//! Expressions to terms, with an assertion for each operation that can fail.

use super::commands::{Lowered, Lowering, Repeat};
use super::formats::keep_short;
use super::wp::Source;
use crate::base::limits::{NUMBER_BITS, with_stack};
use crate::base::numeric::{Elementary, Overflow, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::program::typed::*;
use crate::proof::logic::{Sort, Symbol, Term};
use std::collections::BTreeMap;

impl Lowering<'_> {
    pub fn term(&mut self, expr: &Expr) -> Lowered<Term> {
        self.count_node(expr.span)?;
        with_stack(|| self.term_here(expr))
    }

    pub fn terms(&mut self, exprs: &[Expr]) -> Lowered<Vec<Term>> {
        exprs.iter().map(|expr| self.term(expr)).collect()
    }

    fn term_here(&mut self, expr: &Expr) -> Lowered<Term> {
        let span = expr.span;
        Ok(match &expr.kind {
            ExprKind::Bool(value) => Term::truth(*value),
            ExprKind::Number(value) => value.into(),
            ExprKind::Pi => Term::apply(Symbol::Pi, Vec::new()),
            ExprKind::Hole => self.hole(span),
            ExprKind::Variable(id) => *self.values.get(id).ok_or_else(|| Flaw::new(span, "this has no value here"))?,
            ExprKind::Attribute(format, attribute) => self.attribute(*format, *attribute),
            ExprKind::Constant(id) => self.constant(*id)?,
            ExprKind::Element(id, index) => self.element(*id, index, span)?,
            ExprKind::Call(id, arguments) => {
                let arguments = self.terms(arguments)?;
                self.call_function(*id, arguments, span)?
            }
            ExprKind::Unary(op, operand) => {
                let operand = self.term(operand)?;
                self.unary(*op, operand, span)
            }
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Implies), left, right) => {
                let first = self.term(left)?;
                let goes_on = if *op == BinaryOp::Or { !first } else { first };
                let second = self.term_when(goes_on, right)?;
                if *op == BinaryOp::And { first & second } else { goes_on.implies(second) }
            }
            ExprKind::Binary(op, left, right) => {
                let (left, right) = (self.term(left)?, self.term(right)?);
                let result = self.binary(*op, left, right, expr);
                if result.bits() > NUMBER_BITS {
                    return Err(Flaw::new(span, format!("a number here is past the limit of {NUMBER_BITS} bits")));
                }
                if self.in_long_annotation(result) { keep_short(result) } else { result }
            }
            ExprKind::Compare(first, rest) => {
                let (mut left, mut so_far) = (self.term(first)?, Term::truth(true));
                for (relation, next) in rest {
                    let right = self.when(so_far, |this| this.term(next))?;
                    (left, so_far) = (right, so_far & relate(left, *relation, right));
                }
                so_far
            }
            ExprKind::If(parts) => {
                let condition = self.term(&parts[0])?;
                condition.choose(self.term_when(condition, &parts[1])?, self.term_when(!condition, &parts[2])?)
            }
            ExprKind::Quantifier { universal, counter, parts } => self.quantifier(*universal, *counter, parts)?,
            ExprKind::Round(_, operand) | ExprKind::Fit(operand) => self.machine_operation(expr, operand)?,
        })
    }

    /// Annotations are left open much longer than code, so that they cancel against it.
    fn in_long_annotation(&self, value: Term) -> bool {
        value.node().operands().len() > 256
    }

    /// A part that is evaluated only if `condition` holds. Where it never does, the value does not matter.
    fn term_when(&mut self, condition: Term, expr: &Expr) -> Lowered<Term> {
        match expr.ty {
            Type::Bool if condition.is(false) => Ok(condition),
            _ if condition.is(false) => Ok(Term::from(0)),
            _ => self.when(condition, |this| this.term(expr)),
        }
    }

    fn machine_operation(&mut self, expr: &Expr, operand: &Expr) -> Lowered<Term> {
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
        Ok(match expr.kind {
            ExprKind::Round(mode, _) => {
                self.convert(exact, machine, mode, self.module[machine.format].overflow, expr.span)
            }
            _ => self.convert(exact, machine, None, Overflow::Error, expr.span),
        })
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
                self.require(b.at_least(0), Kind::Domain, span, "the exponent of an integer is not negative");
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

    /// The body is checked for an arbitrary counter in range. The quantifier gets a counter of its own.
    fn quantifier(&mut self, universal: bool, variable: VarId, parts: &[Expr; 3]) -> Lowered<Term> {
        let (from, to) = (self.term(&parts[0])?, self.term(&parts[1])?);
        let [arbitrary, counter] = [(); 2].map(|()| Term::variable(&self.module[variable].name, Sort::Int));
        self.values.insert(variable, arbitrary);
        let body = self.when(arbitrary.at_least(from) & arbitrary.below(to), |this| this.term(&parts[2]))?;
        self.values.remove(&variable);
        let body = body.substitute([(arbitrary, counter)]);
        Ok(if universal { Term::for_all(counter, from, to, body) } else { !Term::for_all(counter, from, to, !body) })
    }

    /// The value of a scalar. For a table it only checks the elements.
    fn constant(&mut self, id: ConstantId) -> Lowered<Term> {
        if let Some(known) = self.recall(&Repeat::Constant(id)) {
            return Ok(known);
        }
        let mut last = Term::from(0);
        for index in 0..self.module[id].length() {
            last = self.entry(id, Term::from(index as i64))?;
        }
        self.remember(Repeat::Constant(id), last);
        Ok(last)
    }

    /// The defining expression of one element. The index must be a number in range, unless it is a comprehension.
    pub fn entry(&mut self, id: ConstantId, index: Term) -> Lowered<Term> {
        let constant = &self.module[id];
        let (values, element) = match &constant.value {
            ConstantValue::Comprehension { counter, first, element, .. } => {
                (BTreeMap::from([(*counter, index + first)]), element)
            }
            _ => {
                let position = index.as_number().and_then(|index| index.to_i64()).unwrap_or(0);
                (BTreeMap::new(), &constant.expressions()[position as usize])
            }
        };
        self.with_values(values, |this| this.term(element))
    }

    fn element(&mut self, id: ConstantId, index: &Expr, span: Span) -> Lowered<Term> {
        let (index, length) = (self.term(index)?, self.module[id].length() as i64);
        let in_bounds = index.at_least(0) & index.below(length);
        self.require(in_bounds, Kind::Index, span, "the index is in bounds");
        // A table that needs no abstract format was worked out whole when the file was read.
        if self.checking && !self.is_settled(id) {
            self.constant(id)?;
        }
        if in_bounds.is(true) && index.as_number().is_some_and(|index| index.is_integer()) {
            return self.unchecked(|this| this.entry(id, index));
        }
        let (symbol, scale) = self.table_symbol(id)?;
        Ok(Term::apply(symbol, vec![index]).scaled(&scale))
    }

    /// Whether execution has already shown every element to be defined, in a way that no choice of rounding affects.
    fn is_settled(&self, id: ConstantId) -> bool {
        let is_loose = |expr: &Expr| matches!(expr.kind, ExprKind::Round(Some(mode), _) if mode.is_loose());
        // Nothing is computed from the last rounding, so that one may be loose.
        let may_vary = |element: &Expr| {
            element.contains(|part| part.mention().is_some())
                || element.operands().iter().any(|operand| operand.contains(is_loose))
        };
        self.module[id].evaluated.get().is_some() && !self.module[id].expressions().iter().any(may_vary)
    }

    fn call_function(&mut self, id: FunctionId, arguments: Vec<Term>, site: Span) -> Lowered<Term> {
        let work = Repeat::Call(id, arguments.clone());
        if let Some(known) = self.recall(&work) {
            return Ok(known);
        }
        let (function, callee) = (&self.module[id], Unit::Function(id));
        let values = function.parameters.iter().copied().zip(arguments.iter().copied()).collect();
        let result = self.with_values(values, |this| {
            if !this.module.is_recursive(callee) {
                for clause in &function.requires {
                    let claim = this.term(clause)?;
                    this.require(claim, Kind::Requires, site, "the callee's `requires` holds");
                }
                return this.term(&function.body);
            }
            this.enter(callee, &function.requires, &function.measure, site)?;
            let (symbol, scale) = this.function_symbol(id);
            let result = Term::apply(symbol, arguments).scaled(&scale);
            if this.checking && function.result.machine().is_some() {
                this.assume(this.has_type(result, function.result), Source::Type);
            }
            Ok(result)
        })?;
        self.remember(work, result);
        Ok(result)
    }

    /// With the callee's parameters bound: asserts its `requires`, and that a recursive call makes progress.
    pub fn enter(&mut self, callee: Unit, requires: &[Expr], measure: &Measure, site: Span) -> Lowered<()> {
        if !self.checking {
            return Ok(());
        }
        for clause in requires {
            let claim = self.unchecked(|this| this.term(clause))?;
            self.assert(claim, Kind::Requires, site, "the callee's `requires` holds");
        }
        let own_measure_is_waived =
            matches!(self.unit, Unit::Procedure(id) if matches!(self.module[id].measure, Measure::Waived(_)));
        if self.module.share_cycle(self.unit, callee) && !own_measure_is_waived {
            let after = self.unchecked(|this| this.terms(measure.components()))?;
            self.assert_progress(falls(&self.entry_measure, &after), measure, site, "the measure falls at this call");
        }
        Ok(())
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
