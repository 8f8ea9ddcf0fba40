//! The values of expressions.

use super::{CALL_DEPTH, Flow, Frame, Interpreter, Step, Stop, Value, give_up};
use crate::limits::{self, with_stack};
use crate::numeric::{Layout, Overflow, Rat, Real, Rounding, Trouble};
use crate::source::Span;
use crate::typed::*;
use std::cmp::Ordering;

impl Interpreter<'_> {
    pub(super) fn value(&mut self, expr: &Expr) -> Flow<Value> {
        match expr.ty {
            Type::Bool => self.truth(expr).map(Value::Bool),
            _ => self.number(expr).map(Value::Number),
        }
    }

    pub(super) fn truth(&mut self, expr: &Expr) -> Flow<bool> {
        self.spend(1, expr.span)?;
        with_stack(|| match &expr.kind {
            ExprKind::Bool(value) => Ok(*value),
            ExprKind::Unary(_, operand) => Ok(!self.truth(operand)?),
            ExprKind::Binary(BinaryOp::And, left, right) => Ok(self.truth(left)? && self.truth(right)?),
            ExprKind::Binary(BinaryOp::Or, left, right) => Ok(self.truth(left)? || self.truth(right)?),
            ExprKind::Binary(_, premise, conclusion) => Ok(!self.truth(premise)? || self.truth(conclusion)?),
            ExprKind::Compare(first, rest) if first.ty == Type::Bool => {
                Ok(rest[0].0.holds(self.truth(first)?.cmp(&self.truth(&rest[0].1)?)))
            }
            ExprKind::Compare(first, rest) => {
                let mut left = self.number(first)?;
                for (relation, next) in rest.iter().filter(|link| !matches!(link.1.kind, ExprKind::Hole)) {
                    let right = self.number(next)?;
                    if !self.compare(&left, *relation, &right, expr.span)? {
                        return Ok(false);
                    }
                    left = right;
                }
                Ok(true)
            }
            ExprKind::Quantifier { universal, counter, parts } => {
                let (mut next, end) = (self.rational(&parts[0])?, self.rational(&parts[1])?);
                let mut answer = *universal;
                while next < end && answer == *universal {
                    self.frame.insert(*counter, next.clone().into());
                    answer = self.truth(&parts[2])?;
                    next += Rat::ONE;
                }
                self.frame.remove(counter);
                Ok(answer)
            }
            _ => Ok(self.either(expr)? == Value::Bool(true)),
        })
    }

    pub(super) fn compare(&self, left: &Real, relation: Relation, right: &Real, span: Span) -> Flow<bool> {
        let (least, greatest) = left.order(right, self.precision);
        let mut possible = [Ordering::Less, Ordering::Equal, Ordering::Greater]
            .into_iter()
            .filter(|order| (least..=greatest).contains(order));
        let answer = relation.holds(least);
        if possible.all(|order| relation.holds(order) == answer) { Ok(answer) } else { Err(Stop::Imprecise(span)) }
    }

    /// The forms that may be a condition or a number.
    fn either(&mut self, expr: &Expr) -> Flow<Value> {
        match &expr.kind {
            ExprKind::Variable(id) => {
                self.frame.get(id).cloned().ok_or_else(|| give_up(expr.span, "this has no value"))
            }
            ExprKind::Call(id, arguments) => self.call_function(*id, arguments, expr.span),
            ExprKind::If(parts) => {
                let chosen = if self.truth(&parts[0])? { 1 } else { 2 };
                self.value(&parts[chosen])
            }
            _ => Err(give_up(expr.span, "this has no value")),
        }
    }

    /// The value of an expression whose type holds only rationals.
    pub(super) fn rational(&mut self, expr: &Expr) -> Flow<Rat> {
        match self.number(expr)? {
            Real::Exact(value) => Ok(value),
            _ => Err(Stop::Imprecise(expr.span)),
        }
    }

    pub(super) fn number(&mut self, expr: &Expr) -> Flow<Real> {
        let value = with_stack(|| self.number_here(expr))?;
        let bits = value.bits();
        if bits > limits::NUMBER_BITS {
            return Err(self.trouble(Trouble::TooLarge, Kind::Overflow, expr.span));
        }
        self.spend(1 + (bits / 128).pow(2), expr.span)?;
        Ok(value)
    }

    fn number_here(&mut self, expr: &Expr) -> Flow<Real> {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Number(value) => Ok(value.clone().into()),
            ExprKind::Pi => Ok(Real::Pi(Rat::ONE)),
            ExprKind::Constant(id) => Ok(self.constant(*id)?[0].clone()),
            ExprKind::Element(id, index) => {
                let (index, table) = (self.rational(index)?, &self.module[*id]);
                match index.to_i64().and_then(|at| usize::try_from(at).ok()).filter(|at| *at < table.length()) {
                    Some(at) => Ok(self.constant(*id)?[at].clone()),
                    None => {
                        Err(self.fail(Kind::Index, span, format!("the index {index} is outside 0..{}", table.length())))
                    }
                }
            }
            ExprKind::Attribute(format, attribute) => {
                Ok(Real::Exact(match (&self.module[*format].layout, attribute) {
                    (Layout::Abstract, _) => return Err(self.no_layout(*format, span)),
                    (Layout::Fixed(layout), Attribute::Step) => layout.step.clone(),
                    (Layout::Fixed(layout), Attribute::Min) => layout.min.clone(),
                    (Layout::Fixed(layout), Attribute::Max) => layout.max.clone(),
                    (Layout::Float(layout), Attribute::Min) => -layout.max(),
                    (Layout::Float(layout), _) => layout.max(),
                }))
            }
            ExprKind::Unary(op, operand) => {
                let operand = self.number(operand)?;
                self.unary(*op, &operand, span)
            }
            ExprKind::Binary(op, left, right) => {
                let (a, b) = (self.number(left)?, self.number(right)?);
                self.binary(*op, &a, &b, expr)
            }
            ExprKind::Round(rounding, operand) => {
                let exact = self.number(operand)?;
                self.convert(exact, rounding.unwrap_or(Rounding::Floor), None, expr)
            }
            ExprKind::Fit(operand) => {
                let exact = self.number(operand)?;
                self.convert(exact, Rounding::Floor, Some(Overflow::Error), expr)
            }
            _ => match self.either(expr)? {
                Value::Number(value) => Ok(value),
                Value::Bool(_) => Err(give_up(span, "this is not a number")),
            },
        }
    }

    fn no_layout(&self, format: FormatId, span: Span) -> Stop {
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

    fn unary(&mut self, op: UnaryOp, operand: &Real, span: Span) -> Flow<Real> {
        let result = match op {
            UnaryOp::Negate | UnaryOp::Not => Ok(operand.negated()),
            UnaryOp::Abs => Ok(operand.abs()),
            UnaryOp::Floor => operand.settle(self.precision, Rat::floor).map(Real::Exact),
            UnaryOp::Ceil => operand.settle(self.precision, Rat::ceil).map(Real::Exact),
            UnaryOp::Elementary(function) => {
                self.spend(u64::from(self.precision), span)?;
                function.apply(operand, self.precision)
            }
        };
        result.map_err(|trouble| self.trouble(trouble, Kind::Domain, span))
    }

    fn binary(&self, op: BinaryOp, a: &Real, b: &Real, expr: &Expr) -> Flow<Real> {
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

    /// Takes an exact value into the machine type of `expr`, by its own overflow mode unless one is given.
    fn convert(&mut self, exact: Real, rounding: Rounding, overflow: Option<Overflow>, expr: &Expr) -> Flow<Real> {
        let (ty, span) = (expr.ty, expr.span);
        let Some(machine) = ty.machine() else { return Ok(exact) };
        let format = &self.module[machine.format];
        let overflow = overflow.unwrap_or(format.overflow);
        let fixed = self.module.fixed_layout(ty);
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

    /// Runs `task` one call deeper, with its own variables. A failure inside is traced back to `site`.
    pub(super) fn nested<T>(&mut self, frame: Frame, site: Span, task: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        if self.depth >= CALL_DEPTH {
            return Err(give_up(site, format!("calls are nested past the limit of {CALL_DEPTH}")));
        }
        let outer = (std::mem::replace(&mut self.frame, frame), self.recursion.clone(), self.in_code);
        self.depth += 1;
        let mut result = with_stack(|| task(self));
        self.depth -= 1;
        (self.frame, self.recursion, self.in_code) = outer;
        if let Err(Stop::Ended(super::Ending::Failed(failure))) = &mut result {
            failure.caller = Some(site).filter(|site| *site != failure.span);
        }
        result
    }

    fn call_function(&mut self, id: FunctionId, arguments: &[Expr], site: Span) -> Flow<Value> {
        let function = &self.module[id];
        let key = (id, arguments.iter().map(|argument| self.value(argument)).collect::<Flow<Vec<_>>>()?);
        if let Some(known) = self.calls.get(&key) {
            return Ok(known.clone());
        }
        let frame = function.parameters.iter().copied().zip(key.1.iter().cloned()).collect();
        let result = self.nested(frame, site, |this| {
            this.enter(Unit::Function(id), &function.requires, &function.measure, site)?;
            this.value(&function.body)
        })?;
        self.calls.insert(key, result.clone());
        Ok(result)
    }

    pub(super) fn constant(&mut self, id: ConstantId) -> Flow<&[Real]> {
        let constant = &self.module[id];
        if let Some(elements) = constant.evaluated.get() {
            return Ok(elements);
        }
        if !self.irrational_constants.contains_key(&id) {
            // Whichever run comes first fills the shared cache, so its cost must not count against that run.
            let fuel = std::mem::replace(&mut self.fuel, super::Settings::default().fuel);
            let elements = self.nested(Frame::default(), constant.span, |this| match &constant.value {
                ConstantValue::Comprehension { counter, first, length, element } => (0..*length as i64)
                    .map(|offset| {
                        this.frame.insert(*counter, (first + Rat::from(offset)).into());
                        this.number(element)
                    })
                    .collect::<Flow<Vec<_>>>(),
                _ => constant.expressions().iter().map(|element| this.number(element)).collect(),
            });
            self.fuel = fuel;
            let elements = elements?;
            if !elements.iter().any(|element| matches!(element, Real::Between(..))) {
                return Ok(constant.evaluated.get_or_init(|| elements));
            }
            self.irrational_constants.insert(id, elements);
        }
        Ok(&self.irrational_constants[&id])
    }
}
