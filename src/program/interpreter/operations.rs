//! Single operations on numbers: exact ones, and the rounding that makes them machine operations.

use super::{Flow, Interpreter, Step, Stop, give_up};
use crate::base::limits;
use crate::base::numeric::{FixedLayout, Layout, Overflow, Rat, Real, Rounding, Trouble};
use crate::base::source::Span;
use crate::program::typed::*;
use std::hash::BuildHasher;

/// What long numbers and enclosures cost, in operations on short ones.
const FUEL_PER_WORD: u64 = 4;
const ENCLOSURE_FUEL: u64 = 20;

impl Interpreter<'_> {
    /// Charges for an operation on long numbers. An exact real outside code that has grown very long is replaced by
    /// an enclosure, unless this is the last attempt: an iteration's exact twin can double its digits at every turn.
    pub(super) fn account(&mut self, result: Real, operands: [&Real; 2], expr: &Expr) -> Flow<Real> {
        let (bits, [a, b]) = (result.bits(), operands.map(|operand| operand.bits() / 128));
        let for_enclosure = if result.exact().is_some() { 0 } else { ENCLOSURE_FUEL };
        let for_power = (bits / 128).saturating_sub(a + b).pow(2) / 16;
        self.spend(FUEL_PER_WORD * (a + b + bits / 128) + 2 * a * b + for_power + for_enclosure, expr.span)?;
        let is_long = bits > 32 * u64::from(self.precision) && !self.is_last_attempt();
        match result {
            Real::Exact(value) if is_long && !self.in_code && expr.ty == Type::Real && !value.is_integer() => {
                Ok(Real::Between(value.shorten_down(self.precision), value.shorten_up(self.precision)))
            }
            _ if bits > limits::NUMBER_BITS => Err(self.trouble(Trouble::TooLarge, Kind::Overflow, expr.span)),
            _ => Ok(result),
        }
    }

    pub(super) fn no_layout(&self, format: FormatId, span: Span) -> Stop {
        let name = &self.module[format].name;
        give_up(span, format!("the format {name} is abstract; give it a layout, as in --format '{name}=q(16,16)'"))
    }

    fn trouble(&self, trouble: Trouble, kind: Kind, span: Span) -> Stop {
        match (trouble, kind) {
            (Trouble::Imprecise, _) => Stop::Imprecise(span),
            (Trouble::TooLarge, _) => {
                give_up(span, format!("a number grew past the limit of {} bits", limits::NUMBER_BITS))
            }
            (Trouble::Undefined, Kind::Division) => self.fail(kind, span, "division by zero"),
            (Trouble::Undefined, _) => self.fail(kind, span, "the operand is outside the operation's domain"),
        }
    }

    pub(super) fn unary(&mut self, op: UnaryOp, operand: &Real, span: Span) -> Flow<Real> {
        let result = match op {
            UnaryOp::Negate | UnaryOp::Not => Ok(operand.negated()),
            UnaryOp::Abs => Ok(operand.abs()),
            UnaryOp::Floor => operand.settle(self.precision, Rat::floor).map(Real::Exact),
            UnaryOp::Ceil => operand.settle(self.precision, Rat::ceil).map(Real::Exact),
            UnaryOp::Truncate => operand.settle(self.precision, Rat::trunc).map(Real::Exact),
            UnaryOp::Count(..) => {
                operand.exact().and_then(|word| op.exact(word)).map(Real::Exact).ok_or(Trouble::Imprecise)
            }
            UnaryOp::Elementary(function) => {
                let size = u64::from(self.precision) + operand.bits() / 4;
                self.spend(3 * size + size * size / 64, span)?;
                function.apply(operand, self.precision)
            }
        };
        result.map_err(|trouble| self.trouble(trouble, Kind::Domain, span))
    }

    pub(super) fn binary(&self, op: BinaryOp, a: &Real, b: &Real, expr: &Expr) -> Flow<Real> {
        let (precision, span) = (self.precision, expr.span);
        if let (Real::Exact(a), Real::Exact(b)) = (a, b) {
            let grid = (op == BinaryOp::ShiftRight).then(|| self.module.fixed_layout(expr.ty)).flatten();
            let result = match grid {
                Some(layout) => op.exact(&(a / &layout.step), b).map(|steps| steps * layout.step),
                None if op == BinaryOp::Power && expr.ty == Type::Int && b.is_negative() && !a.abs().is_one() => {
                    return Err(self.fail(
                        Kind::Domain,
                        span,
                        "an integer is needed here, but the exponent is negative",
                    ));
                }
                None => op.exact(a, b),
            };
            return result.map(Real::Exact).map_err(|fault| match fault {
                Some(kind) => self.trouble(Trouble::Undefined, kind, span),
                None => self.trouble(Trouble::TooLarge, Kind::Overflow, span),
            });
        }
        let result = match (op, b.exact()) {
            (BinaryOp::Add, _) => Ok(a.plus(b, precision)),
            (BinaryOp::Subtract, _) => Ok(a.minus(b, precision)),
            (BinaryOp::Multiply, _) => Ok(a.times(b, precision)),
            (BinaryOp::Divide, _) => a.over(b, precision),
            (BinaryOp::Min, _) => Ok(a.least(b, precision)),
            (BinaryOp::Max, _) => Ok(a.greatest(b, precision)),
            (BinaryOp::Power, Some(exponent)) => a.pow(exponent, precision),
            (BinaryOp::ShiftLeft, _) => Ok(a.times(&self.binary(op, &Rat::ONE.into(), b, expr)?, precision)),
            (BinaryOp::Remainder, _) => (a.over(b, precision).and_then(|ratio| ratio.settle(precision, Rat::trunc)))
                .map(|quotient| a.minus(&b.times(&quotient.into(), precision), precision)),
            _ => Err(Trouble::Imprecise),
        };
        result.map_err(|trouble| self.trouble(trouble, Kind::Division, span))
    }

    /// One of the ways in which a loose mode may round, as an arbitrary function of the value.
    fn pick_rounding(&self, seed: u64, mode: Rounding, exact: &Real, layout: &FixedLayout) -> Rounding {
        let steps = exact.bounds(self.precision).0 / &layout.step;
        let (least, greatest) = mode.outcomes(&steps);
        let hash = rustc_hash::FxBuildHasher.hash_one((seed, exact.exact().map_or(&least, |_| &steps)));
        match seed {
            _ if least == greatest => mode,
            0 => Rounding::Floor,
            1 => Rounding::Ceil,
            _ if fastrand::Rng::with_seed(hash).bool() => Rounding::Floor,
            _ => Rounding::Ceil,
        }
    }

    /// Takes an exact value into the machine type of `expr`.
    pub(super) fn convert(
        &mut self,
        exact: Real,
        rounding: Option<Rounding>,
        overflow: Overflow,
        expr: &Expr,
    ) -> Flow<Real> {
        let (ty, span) = (expr.ty, expr.span);
        let Some(machine) = ty.machine() else { return Ok(exact) };
        let format = &self.module[machine.format];
        if let (None, Real::Exact(value), Some(layout)) = (rounding, &exact, format.fixed())
            && layout.in_range(value)
        {
            return Ok(exact);
        }
        self.spend(2 + FUEL_PER_WORD * (exact.bits() / 64), span)?;
        let (rounding, fixed) = (rounding.unwrap_or(Rounding::Floor), self.module.fixed_layout(ty));
        let rounding = match (self.settings.rounding_seed, &fixed) {
            (Some(seed), Some(layout)) if rounding.is_loose() => self.pick_rounding(seed, rounding, &exact, layout),
            _ => rounding,
        };
        // The side of the range is part of what must settle, or an enclosure could straddle the whole format.
        let settled = match (&format.layout, &fixed) {
            (Layout::Float(float), _) => exact.settle(self.precision, |x| float.convert(x).ok_or(x.signum())),
            (_, Some(layout)) if overflow == Overflow::Wrap => {
                exact.settle(self.precision, |x| layout.round(x, rounding)).map(|rounded| Ok(layout.wrap(rounded)))
            }
            (_, Some(layout)) => {
                exact.settle(self.precision, |x| layout.convert(x, rounding, overflow).ok_or(x.signum()))
            }
            _ => return Err(self.no_layout(machine.format, span)),
        };
        let Ok(result) = settled.map_err(|trouble| self.trouble(trouble, Kind::Overflow, span))? else {
            let (value, name) = (exact.approximate().to_decimal(15), self.module.type_name(ty));
            let range = fixed.map(|layout| format!(", {} to {}", layout.min.to_decimal(15), layout.max.to_decimal(15)));
            let message =
                format!("the exact result {value} is outside the range of {name}{}", range.unwrap_or_default());
            return Err(self.fail(Kind::Overflow, span, message));
        };
        if self.in_code && exact.exact() != Some(&result) {
            self.record(|| Step::Rounded { span, ty, exact, result: result.clone() });
        }
        Ok(result.into())
    }
}
