//! Which values may stand where another type is wanted.

use super::{Checked, Checker, Reading};
use crate::base::limits::with_stack;
use crate::base::numeric::{Layout, Overflow, Rounding};
use crate::base::source::Flaw;
use crate::program::typed::*;

impl Checker<'_> {
    pub(super) fn store(&self, mut value: Expr, ty: Type, reading: Reading) -> Checked<Expr> {
        let mismatch = |value: &Expr, wanted: &str| {
            let found =
                if value.ty == Type::Bool { "a condition".into() } else { format!("of type {}", self.show(value.ty)) };
            Flaw::new(value.span, format!("expected {wanted}, but this is {found}"))
        };
        match ty {
            _ if value.ty == ty => Ok(value),
            Type::Compound(_) if self.fits(value.ty, ty, reading) => Ok(value),
            Type::Compound(_) => Err(match (self.module.array(ty), self.module.array(value.ty)) {
                (Some((_, Some(wanted))), Some((_, Some(found)))) if wanted != found => {
                    Flaw::new(value.span, format!("the type says {wanted} elements, but it has {found}"))
                }
                _ => mismatch(&value, &self.show(ty)),
            }),
            _ if value.ty.is_compound() => {
                let text = self.module.sources.quote(value.span);
                Err(Flaw::new(
                    value.span,
                    format!("`{text}` is a table, an array or a record, and one value is needed"),
                )
                .help(format!("take a part of it, as in `{text}[i]` or `{text}.x`")))
            }
            Type::Bool => Err(mismatch(&value, "a condition").help("compare it with something, as in `x != 0`")),
            _ if value.ty == Type::Bool => Err(mismatch(&value, "a number")),
            Type::Real => Ok(value),
            Type::Int if self.make_integer(&mut value) => Ok(value),
            Type::Int => Err(mismatch(&value, "an integer").help("use `floor`, `ceil` or `div`")),
            Type::Machine(target) if value.ty == Type::Machine(Machine { integer: true, ..target }) => Ok(value),
            Type::Machine(target) => {
                let value = self.operand_of(target, value, reading)?;
                let rounding = (!self.is_on_grid(&value, target)).then_some(Rounding::NearestEven);
                let overflow = if rounding.is_some() { self.module[target.format].overflow } else { Overflow::Error };
                Ok(Expr { span: value.span, kind: ExprKind::Convert(rounding, overflow, value.into()), ty })
            }
        }
    }

    /// A machine operation, with the format's own way to overflow.
    pub(super) fn converted(&self, exact: Expr, rounding: Option<Rounding>, target: Machine) -> Expr {
        let overflow = self.module[target.format].overflow;
        Expr { span: exact.span, kind: ExprKind::Convert(rounding, overflow, exact.into()), ty: Type::Machine(target) }
    }

    /// Checks that a value may meet the machine type with no conversion.
    pub(super) fn operand_of(&self, machine: Machine, mut value: Expr, reading: Reading) -> Checked<Expr> {
        let (name, span, ty) = (&self.module[machine.format].name, value.span, value.ty);
        let text = || self.module.sources.quote(span);
        let convert = || match self.module.is_integer(Type::Machine(machine)) && !self.module.is_integer(ty) {
            true => format!(
                "`{name}({})` would round it to an integer; to keep the fraction, use a fixed-point format",
                text()
            ),
            false => format!("write `{name}({})` to round it", text()),
        };
        if let Type::Machine(other) = value.ty
            && other.format != machine.format
            && reading == Reading::Code
        {
            let message = format!("this is of type {}, and formats do not mix with {name}", self.show(value.ty));
            return Err(Flaw::new(span, message).help(convert()));
        }
        let is_exact = reading != Reading::Code || value.ty.machine().is_some() || value.is_choice_of_numbers();
        if is_exact && self.is_on_grid(&value, machine) || value.number().is_none() && self.make_integer(&mut value) {
            return Ok(value);
        }
        let wanted = self.show(Type::Machine(machine));
        Err(match value.ty {
            _ if machine.integer => Flaw::new(span, format!("this may not be an integer, as {wanted} must be"))
                .help("use `floor` or `ceil`"),
            _ if value.number().is_some() && self.module[machine.format].layout == Layout::Abstract => {
                Flaw::new(span, format!("`{}` is not a multiple of every step that {name} may have", text()))
                    .help(convert())
            }
            _ if value.number().is_some() => {
                Flaw::new(span, format!("`{}` is not a value of {name}: it falls between two", text())).help(convert())
            }
            _ => Flaw::new(span, format!("this is a real number, which does not mix with {name}")).help(convert()),
        })
    }

    /// Whether the value is surely a multiple of the step, whatever its size.
    pub(super) fn is_on_grid(&self, value: &Expr, machine: Machine) -> bool {
        let on_grid = |part: &Expr| with_stack(|| self.is_on_grid(part, machine));
        let is_integer = |part: &Expr| self.module.is_integer(part.ty);
        let layout = &self.module[machine.format].layout;
        match (&value.kind, layout) {
            _ if value.ty == Type::Machine(machine) => true,
            (ExprKind::If(parts), _) => on_grid(&parts[1]) && on_grid(&parts[2]),
            (ExprKind::Number(number), Layout::Float(float)) => float.contains(number),
            (_, Layout::Float(_)) => false,
            _ if is_integer(value) => true,
            _ if machine.integer => false,
            (ExprKind::Number(number), Layout::Fixed(fixed)) => number.is_multiple_of(&fixed.step),
            (ExprKind::Unary(UnaryOp::Negate | UnaryOp::Abs, operand), _) => on_grid(operand),
            (ExprKind::Over(Binder::Sum, _, parts), _) => on_grid(&parts[2]),
            (ExprKind::Binary(op, left, right), _) => match op {
                BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Min | BinaryOp::Max => on_grid(left) && on_grid(right),
                BinaryOp::Multiply => is_integer(left) && on_grid(right) || is_integer(right) && on_grid(left),
                BinaryOp::ShiftLeft => on_grid(left),
                _ => false,
            },
            _ => false,
        }
    }

    /// Whether the value is an integer, taking a power such as `2^k` to be one. Then `k >= 0` must be proved.
    pub(super) fn make_integer(&self, value: &mut Expr) -> bool {
        if self.module.is_integer(value.ty) {
            return true;
        }
        let integer = |part: &mut Expr| with_stack(|| self.make_integer(part));
        let is_integer = value.ty == Type::Real
            && match &mut value.kind {
                ExprKind::Unary(UnaryOp::Negate | UnaryOp::Abs, operand) => integer(operand),
                ExprKind::If(parts) => integer(&mut parts[1]) && integer(&mut parts[2]),
                ExprKind::Binary(BinaryOp::Power, base, exponent) => {
                    let is_negated = matches!(exponent.kind, ExprKind::Unary(UnaryOp::Negate, _));
                    !is_negated && !exponent.number().is_some_and(|size| size.is_negative()) && integer(base)
                }
                ExprKind::Binary(op, left, right) => *op != BinaryOp::Divide && integer(left) && integer(right),
                _ => false,
            };
        if is_integer {
            value.ty = Type::Int;
        }
        is_integer
    }

    /// The type of a value that is one of two.
    pub(super) fn join(&self, a: Type, b: Type, reading: Reading) -> Type {
        match (a, b) {
            _ if a == b || a == Type::Bool || a.is_compound() => a,
            (Type::Machine(machine), other) | (other, Type::Machine(machine)) if reading == Reading::Code => {
                Type::Machine(Machine { integer: machine.integer && self.module.is_integer(other), ..machine })
            }
            _ if self.module.is_integer(a) && self.module.is_integer(b) => Type::Int,
            _ => Type::Real,
        }
    }
}

impl Expr {
    fn is_choice_of_numbers(&self) -> bool {
        match &self.kind {
            ExprKind::If(parts) => with_stack(|| parts[1].is_choice_of_numbers() && parts[2].is_choice_of_numbers()),
            _ => self.number().is_some(),
        }
    }
}
