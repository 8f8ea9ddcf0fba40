//! Arithmetic operators: exact in annotations, and a machine operation in code with a machine operand.

use super::{Checked, Checker, Reading};
use crate::base::limits;
use crate::base::numeric::{Elementary, FixedLayout, Rat};
use crate::base::source::{Flaw, Span};
use crate::program::typed::BinaryOp::*;
use crate::program::typed::*;

impl Checker<'_> {
    pub(super) fn unary(&self, op: UnaryOp, operand: Expr, span: Span, reading: Reading) -> Expr {
        if let Some(value) = operand.number().and_then(|value| op.exact(value)) {
            return Expr::from_number(value, span);
        }
        let machine = operand.ty.machine().filter(|_| reading == Reading::Code);
        let (ty, machine) = match op {
            UnaryOp::Elementary(Elementary::Sqrt) if !self.is_fixed(&operand) => {
                (Type::Real, machine.map(|machine| Machine { integer: false, ..machine }))
            }
            UnaryOp::Elementary(_) => (Type::Real, None),
            UnaryOp::Floor | UnaryOp::Ceil => (Type::Int, machine.map(|machine| self.integers_of(machine.format))),
            _ => (self.join(operand.ty, Type::Int, Reading::Annotation), machine),
        };
        let exact = Expr { kind: ExprKind::Unary(op, operand.into()), ty, span };
        match machine {
            Some(machine) => {
                let is_rounded = matches!(op, UnaryOp::Elementary(_));
                self.converted(exact, is_rounded.then_some(self.module[machine.format].rounding), machine)
            }
            None => exact,
        }
    }

    /// Whether it is known before the program runs.
    fn is_fixed(&self, value: &Expr) -> bool {
        !value.contains(|part| matches!(part.kind, ExprKind::Variable(id) if !self.body.unrolled_counters.contains(&id) && (self.body.owner.is_some() || !self.body.counters.contains(&id))))
    }

    /// The width of a machine integer's word.
    fn word_width(&self, operand: &Expr) -> Checked<u32> {
        match self.module.fixed_layout(operand.ty).and_then(|layout| layout.as_binary()) {
            Some((_, width, 0)) => Ok(width),
            _ => Err(Flaw::new(
                operand.span,
                format!("expected a machine integer, but this is of type {}", self.show(operand.ty)),
            )
            .help("convert it, as in `u32(x)`: the type gives the number of bits")),
        }
    }

    pub(super) fn count_bits(&self, bits: Bits, operand: Expr, span: Span) -> Checked<Expr> {
        let width = self.word_width(&operand)?;
        Ok(operand.unary(UnaryOp::Count(bits, width), Type::Int).at(span))
    }

    /// An `int` has endless bits, as for the other bit operators.
    pub(super) fn complement(&self, mut operand: Expr, span: Span) -> Checked<Expr> {
        let Some(machine) = operand.ty.machine().filter(|_| self.make_integer(&mut operand)) else {
            return self.binary(
                Subtract,
                Expr::integer(-1, span),
                self.store(operand, Type::Int, Reading::Annotation)?,
                span,
                Reading::Annotation,
            );
        };
        self.word_width(&operand)?;
        let all_ones = self.module.fixed_layout(operand.ty).map_or(Rat::ZERO, |layout| layout.min + layout.max);
        Ok(self.converted(Expr::integer(all_ones, span).binary(Subtract, operand, Type::Int), None, machine))
    }

    pub(super) fn binary(&self, op: BinaryOp, left: Expr, right: Expr, span: Span, reading: Reading) -> Checked<Expr> {
        let takes_count = matches!(op, Power | ShiftLeft | ShiftRight);
        let (left_type, right_type) = match op {
            Implies | Or | And => (Type::Bool, Type::Bool),
            Div | Mod | BitAnd | BitOr | BitXor => (Type::Int, Type::Int),
            _ => (Type::Real, if takes_count { Type::Int } else { Type::Real }),
        };
        let (mut left, mut right) = (self.store(left, left_type, reading)?, self.store(right, right_type, reading)?);
        if let Some(folded) = fold(op, &left, &right, span)? {
            return Ok(folded);
        }
        let machine = left.ty.machine().or(right.ty.machine().filter(|_| !takes_count));
        let Some(Machine { format, .. }) = machine.filter(|_| reading == Reading::Code) else {
            return self.exact_binary(op, left, right, span);
        };
        let whole = Machine { format, integer: false };
        let operand = |value: Expr, other: &Expr| {
            let copy = Expr { kind: ExprKind::Hole, ..value };
            let number = value.number().cloned().map(|number| Expr::from_number(number, value.span));
            let is_irrational = value.ty == Type::Real
                && value
                    .contains(|part| matches!(part.kind, ExprKind::Pi | ExprKind::Unary(UnaryOp::Elementary(_), _)));
            let advice = || self.mixing_advice(whole, number.as_ref().unwrap_or(&copy), is_irrational, other, span);
            self.operand_of(whole, value, reading).map_err(|flaw| flaw.help(advice()))
        };
        left = operand(left, &right)?;
        if !takes_count {
            right = operand(right, &left)?;
        }
        let stays_in_range = op == ShiftRight || matches!(op, Min | Max) && left.ty == right.ty;
        let operand_type = left.ty;
        let mut exact = self.exact_binary(op, left, right, span)?;
        if stays_in_range {
            exact.ty = operand_type;
            return Ok(exact);
        }
        // With a negative exponent, a power of an integer is rounded to one.
        let is_integer = if op == Power { self.module.is_integer(operand_type) } else { self.make_integer(&mut exact) };
        let result = if is_integer { self.integers_of(format) } else { whole };
        let arithmetic = &self.module[format];
        let is_exact = self.is_on_grid(&exact, result) || op == Remainder && !arithmetic.is_float();
        let rounding = (!is_exact).then_some(if op == Divide { arithmetic.division } else { arithmetic.rounding });
        Ok(self.converted(exact, rounding, result))
    }

    /// What to write where `odd` does not mix with `other`, which is of the machine type. It must keep the meaning.
    fn mixing_advice(&self, machine: Machine, odd: &Expr, is_irrational: bool, other: &Expr, all: Span) -> String {
        let step = |ty: Type| self.module.fixed_layout(ty).map(|layout| layout.step);
        let convert = |ty: Type, span| {
            format!(
                "`{}({})`",
                self.module[ty.machine().unwrap_or(machine).format].name,
                self.module.sources.quote(span)
            )
        };
        let own = Type::Machine(machine);
        let is_finer = odd.ty.machine().is_some()
            && step(own).is_some_and(|own| step(odd.ty).map_or(own.is_one(), |odd| odd < own));
        let (target, part) = if is_finer { (odd.ty, other) } else { (own, odd) };
        let once = format!("write {} to compute it exactly and round once", convert(target, all));
        let is_changed = |value: &Rat| {
            let far = |layout: FixedLayout| !layout.in_range(value) || layout.step * Rat::from(8) > value.abs();
            self.module.fixed_layout(target).is_some_and(far)
        };
        match part.ty {
            Type::Real if is_irrational && self.module.is_integer(target) => {
                "round the constant into a fixed-point format first, and convert the result".into()
            }
            Type::Real if is_irrational => {
                format!("write {} to round it, if it is in range", convert(target, part.span))
            }
            Type::Real if self.module.is_integer(target) || part.number().is_some_and(is_changed) => once,
            Type::Real => format!("{once}, or {} to round this first", convert(target, part.span)),
            _ => format!("{once}, or {} to convert one operand, if it is in range", convert(target, part.span)),
        }
    }

    fn exact_binary(&self, op: BinaryOp, left: Expr, right: Expr, span: Span) -> Checked<Expr> {
        let are_integers = self.module.is_integer(left.ty) && self.module.is_integer(right.ty);
        let is_sign = left.number().is_some_and(|base| base.abs().is_one());
        let ty = match op {
            Implies | Or | And => Type::Bool,
            Divide => Type::Real,
            Power if !is_sign && right.number().is_none_or(Rat::is_negative) => Type::Real,
            _ if are_integers => Type::Int,
            ShiftRight => return self.fractional_shift(left, right, span),
            _ => Type::Real,
        };
        Ok(Expr { kind: ExprKind::Binary(op, left.into(), right.into()), ty, span })
    }

    /// `x >> k` rounds down to the grid that `x` lies on.
    fn fractional_shift(&self, mut value: Expr, count: Expr, span: Span) -> Checked<Expr> {
        let node = |kind, ty| Expr { kind, ty, span };
        let binary = |op, left: Expr, right: Expr, ty| node(ExprKind::Binary(op, left.into(), right.into()), ty);
        if self.make_integer(&mut value) {
            return Ok(binary(ShiftRight, value, count, Type::Int));
        }
        let mut grid = value.ty.machine();
        if grid.is_none() {
            value.walk(&mut |part| grid = grid.or(part.ty.machine().filter(|_| !self.module.is_integer(part.ty))));
        }
        let Some(grid) = grid.filter(|grid| !self.module[grid.format].is_float() && self.is_on_grid(&value, *grid))
        else {
            let help = "convert it to a format first; dividing by a power of two would not round it down";
            return Err(Flaw::new(value.span, "`>>` needs an integer or a fixed-point value").help(help));
        };
        if value.ty.machine().is_some() {
            return Ok(binary(ShiftRight, value, count, Type::Machine(grid)));
        }
        let step = node(ExprKind::Attribute(grid.format, Attribute::Step), Type::Machine(grid));
        let steps = binary(Divide, value, binary(ShiftLeft, step.clone(), count, Type::Real), Type::Real);
        Ok(binary(Multiply, node(ExprKind::Unary(UnaryOp::Floor, steps.into()), Type::Int), step, Type::Real))
    }
}

/// Works out an operation on two numbers. One that is undefined is left to fail as an obligation.
fn fold(op: BinaryOp, left: &Expr, right: &Expr, span: Span) -> Checked<Option<Expr>> {
    let too_large = |what: String| Flaw::new(span, what).help("the limits are in docs/language.md");
    let Some(b) = right.number() else { return Ok(None) };
    let grows =
        matches!(op, Power | ShiftLeft | ShiftRight) && !left.number().is_some_and(|a| op == Power && a.abs().is_one());
    if grows && b.abs() > Rat::from(limits::EXPONENT) {
        return Err(too_large(format!("this exponent is past the limit of {}", limits::EXPONENT)));
    }
    let Some(a) = left.number().filter(|a| op != ShiftRight || a.is_integer()) else { return Ok(None) };
    match op.exact(a, b) {
        Ok(value) => Ok(Some(Expr::from_number(value, span))),
        Err(Some(_)) => Ok(None),
        Err(None) => Err(too_large(format!("this number is past the limit of {} bits", limits::NUMBER_BITS))),
    }
}
