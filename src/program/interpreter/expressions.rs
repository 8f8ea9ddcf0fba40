//! The values of expressions.

use super::{Flow, Interpreter, Stop, give_up};
use crate::base::limits::{VALUE_LEAVES, with_stack};
use crate::base::numeric::{Layout, Rat, Real};
use crate::base::source::Span;
use crate::program::typed::*;
use std::cmp::Ordering;

impl Interpreter<'_> {
    pub(super) fn value(&mut self, expr: &Expr) -> Flow<Value> {
        match expr.ty {
            Type::Bool => self.truth(expr).map(Value::Bool),
            Type::Compound(_) => with_stack(|| self.either(expr)),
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
            ExprKind::Over(binder, counter, parts) => {
                let decisive = *binder == Binder::Any;
                Ok(self.over(*counter, parts, |this| Ok(this.truth(&parts[2])? == decisive))? == decisive)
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

    /// Runs `visit` at each value of the counter until it gives true. Returns whether it did.
    fn over(
        &mut self,
        counter: VarId,
        parts: &[Expr; 3],
        mut visit: impl FnMut(&mut Self) -> Flow<bool>,
    ) -> Flow<bool> {
        let (mut next, end, mut has_stopped) = (self.rational(&parts[0])?, self.rational(&parts[1])?, false);
        while next < end && !has_stopped {
            self.frame.insert(counter, next.clone().into());
            has_stopped = visit(self)?;
            next += Rat::ONE;
        }
        self.frame.remove(&counter);
        Ok(has_stopped)
    }

    /// Which of so many parts the index names.
    pub(super) fn position(&mut self, index: &Expr, length: usize, span: Span) -> Flow<usize> {
        let index = self.rational(index)?;
        let at = index.to_i64().and_then(|at| usize::try_from(at).ok()).filter(|at| *at < length);
        at.ok_or_else(|| self.fail(Kind::Index, span, format!("the index {index} is outside 0..{length}")))
    }

    /// Pays for making a value of the type.
    pub(super) fn afford(&mut self, ty: Type, span: Span) -> Flow<()> {
        match self.module.leaf_count(ty) {
            ..=VALUE_LEAVES => self.spend(self.module.leaf_count(ty) / 16, span),
            _ => Err(give_up(span, format!("this is past the limit of {VALUE_LEAVES} elements for a run"))),
        }
    }

    /// The forms that may be of any type.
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
            ExprKind::Constant(id) => self.constant(*id),
            ExprKind::Part(whole, index) => {
                let whole = self.value(whole)?;
                Ok(whole.items()[self.position(index, whole.items().len(), expr.span)?].clone())
            }
            ExprKind::Parts(items) => {
                let items = items.iter().map(|item| self.value(item)).collect::<Flow<_>>()?;
                Ok(Value::of_parts(self.module, expr.ty, items))
            }
            ExprKind::Over(_, counter, parts) => {
                let mut items = Vec::new();
                self.afford(expr.ty, expr.span)?;
                if let (false, Some((_, Some(length)))) = (parts[2].reads(*counter), self.module.array(expr.ty)) {
                    return Ok(Value::of_parts(self.module, expr.ty, vec![self.value(&parts[2])?; length]));
                }
                self.over(*counter, parts, |this| this.value(&parts[2]).map(|item| items.push(item)).map(|()| false))?;
                Ok(Value::of_parts(self.module, expr.ty, items))
            }
            ExprKind::Provided(rule, both) => match self.truth(&both[0])? {
                true => self.value(&both[1]),
                false if rule.is_fault => Err(self.fail(rule.kind, expr.span, rule.breach)),
                false => Err(give_up(expr.span, rule.breach)),
            },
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
        self.spend(1, expr.span)?;
        match &expr.kind {
            ExprKind::Number(value) => Ok(value.clone().into()),
            ExprKind::Variable(id) => match self.frame.get(id) {
                Some(Value::Number(value)) => Ok(value.clone()),
                _ => Err(give_up(expr.span, "this has no value")),
            },
            _ => with_stack(|| self.number_here(expr)),
        }
    }

    fn number_here(&mut self, expr: &Expr) -> Flow<Real> {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Pi => Ok(Real::Pi(Rat::ONE)),
            ExprKind::Length(array) => Ok(Rat::from(self.value(array)?.items().len() as i64).into()),
            ExprKind::Over(_, counter, parts) => {
                let mut total = Real::from(Rat::ZERO);
                self.over(*counter, parts, |this| {
                    let term = this.number(&parts[2])?;
                    total = this.account(total.plus(&term, this.precision), [&total, &term], expr)?;
                    Ok(false)
                })?;
                Ok(total)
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
                let result = self.binary(*op, &a, &b, expr)?;
                self.account(result, [&a, &b], expr)
            }
            ExprKind::Convert(rounding, overflow, operand) => {
                let exact = self.number(operand)?;
                self.convert(exact, *rounding, *overflow, expr)
            }
            _ => match self.either(expr)? {
                Value::Number(value) => Ok(value),
                _ => Err(give_up(span, "this is not a number")),
            },
        }
    }
}
