//! Where an annotation may be undefined.

use super::{DEPTH, Facts};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Interval, Overflow, Rat};
use crate::program::typed::*;

/// The expression nodes that are looked at. What is left may fail anywhere.
const BUDGET: u32 = 5_000;

impl<'a> Facts<'a> {
    /// Between them, these hold every input on which a clause of `requires` fails before one is false.
    pub fn where_undefined(module: &'a Module, requires: &[Expr]) -> Vec<Facts<'a>> {
        let clauses: Vec<&Expr> = requires.iter().flat_map(Expr::conjuncts).collect();
        let (mut so_far, mut found, mut budget) = (Facts::new(module), Vec::new(), BUDGET);
        for (at, clause) in clauses.iter().enumerate() {
            for mut region in so_far.hazards(clause, &mut budget) {
                found.extend(region.suppose_all(clauses[..at].iter().copied()).then_some(region));
            }
            if budget == 0 || !so_far.suppose(clause, true) {
                break;
            }
        }
        found
    }

    fn hazards(&self, expr: &Expr, budget: &mut u32) -> Vec<Facts<'a>> {
        *budget = budget.saturating_sub(1);
        if *budget == 0 {
            return vec![self.clone()];
        }
        let mut found = self.own_hazards(expr, budget);
        for (position, operand) in expr.operands().into_iter().enumerate() {
            let mut inside = self.clone();
            let is_reached = match (&expr.kind, position) {
                (ExprKind::Binary(op, first, _), 1) if expr.ty == Type::Bool => {
                    inside.suppose(first, *op != BinaryOp::Or)
                }
                (ExprKind::If(parts), 1..) => inside.suppose(&parts[0], position == 1),
                (ExprKind::Over(_, counter, parts), 2) => {
                    let last = self.bounds(&parts[1]).shifted(&-Rat::ONE);
                    inside.set(*counter, &Interval { low: self.bounds(&parts[0]).low, high: last.high });
                    true
                }
                _ => true,
            };
            if is_reached && *budget > 0 {
                found.extend(with_stack(|| inside.hazards(operand, budget)));
            }
        }
        if *budget == 0 { vec![self.clone()] } else { found }
    }

    /// Those of the operation itself, given that its operands have values.
    fn own_hazards(&self, expr: &Expr, budget: &mut u32) -> Vec<Facts<'a>> {
        use BinaryOp::*;
        let (zero, negative) = (Interval::point(Rat::ZERO), Interval::up_to(Rat::ZERO, true));
        let outside = |valid: Interval| {
            let below = valid.low().map(|low| Interval::up_to(low.clone(), true));
            below.into_iter().chain(valid.high().map(|high| Interval::from(high.clone(), true))).collect()
        };
        let (operand, faults) = match &expr.kind {
            ExprKind::Binary(Divide | Remainder | Div | Mod, _, divisor) => (divisor, vec![zero]),
            ExprKind::Binary(Power, base, _) if !self.bounds(base).contains(&Rat::ZERO) && expr.ty != Type::Int => {
                return Vec::new();
            }
            ExprKind::Binary(Power | ShiftLeft | ShiftRight, _, operand)
            | ExprKind::Unary(UnaryOp::Elementary(Elementary::Sqrt), operand) => (operand, vec![negative]),
            ExprKind::Unary(UnaryOp::Elementary(Elementary::Ln), operand) => (operand, vec![negative.hull(&zero)]),
            ExprKind::Part(whole, index) => {
                let length = self.module.compound(whole.ty).and_then(Compound::length).unwrap_or(0);
                (index, outside(Interval::new(0, length as i64 - 1)))
            }
            ExprKind::Convert(_, Overflow::Error, operand) => (operand, outside(self.module.values_of(expr.ty))),
            ExprKind::Provided(_, both) => {
                let mut region = self.clone();
                return Vec::from_iter(region.suppose(&both[0], false).then_some(region));
            }
            ExprKind::Call(id, arguments) if self.call_may_fail(*id, arguments, budget) => return vec![self.clone()],
            _ => return Vec::new(),
        };
        let region = |fault: Interval| {
            let mut region = self.clone();
            region.narrow(operand, &fault, DEPTH).then_some(region)
        };
        faults.into_iter().filter_map(region).collect()
    }

    fn call_may_fail(&self, id: FunctionId, arguments: &[Expr], budget: &mut u32) -> bool {
        let (function, mut inside) = (&self.module[id], Facts::new(self.module));
        if self.module.is_recursive(Unit::Function(id)) {
            return function.span.file != Module::PRELUDE;
        }
        function.parameters.iter().zip(arguments).for_each(|(id, argument)| inside.set(*id, &self.bounds(argument)));
        let mut clauses = function.requires.iter().flat_map(Expr::conjuncts);
        clauses.any(|clause| inside.clone().suppose(clause, false) || !inside.hazards(clause, budget).is_empty())
            || !inside.hazards(&function.body, budget).is_empty()
    }
}
