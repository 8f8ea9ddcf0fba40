//! Numbers: their conversions and their arithmetic. Each knows a range, so that a check which cannot fail is left out.

use super::memory::{Lvalue, Pointer};
use super::rules::{self, provided};
use super::types::{Form, Integer, Rank, unsupported};
use super::{Read, Reader};
use crate::base::numeric::{FloatLayout, Interval, Overflow, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::program::typed::{BinaryOp, Expr, ExprKind, Relation, Type, UnaryOp};

#[derive(Clone)]
pub struct Number {
    pub expr: Expr,
    pub form: Form,
    pub range: Interval,
}

#[derive(Clone)]
pub enum Value {
    Void,
    /// An `int` that is 0 or 1.
    Truth(Expr),
    Number(Number),
    Pointer(Pointer),
    Place(Lvalue),
}

impl Value {
    pub fn literal(value: Rat, form: Form, span: Span) -> Value {
        Value::Number(Number::of(Expr::from_number(value, span), form))
    }

    pub fn at(self, span: Span) -> Value {
        match self {
            Value::Truth(condition) => Value::Truth(condition.at(span)),
            Value::Number(number) => Value::Number(Number { expr: number.expr.at(span), ..number }),
            Value::Place(place) => Value::Place(Lvalue { span, ..place }),
            other => other,
        }
    }
}

impl Number {
    pub fn of(expr: Expr, form: Form) -> Number {
        let range = match (expr.number(), &form) {
            (Some(value), _) => Interval::point(value.clone()),
            (_, Form::Integer(integer)) => integer.values(),
            _ => Interval::ANY,
        };
        Number { expr, form, range }
    }

    pub fn is_integer(&self) -> bool {
        matches!(self.form, Form::Integer(_) | Form::Exact(Type::Int))
    }

    fn may_be(&self, value: impl Into<Rat>) -> bool {
        self.range.contains(&value.into())
    }

    pub fn is(&self, relation: Relation, value: impl Into<Rat>) -> Expr {
        compared(self.expr.clone(), relation, Expr::integer(value, self.expr.span))
    }

    /// The exact operation. A `/` of integers truncates.
    pub fn exact(self, op: BinaryOp, other: Number, span: Span) -> Number {
        let is_integer = self.is_integer() && other.is_integer();
        let (ty, range) = (if is_integer { Type::Int } else { Type::Real }, range_of(op, &self.range, &other.range));
        let expr = match op {
            BinaryOp::Divide if is_integer => {
                let is_natural = self.range.is_nonnegative() && other.range.is_nonnegative();
                folded_unary(
                    if is_natural { UnaryOp::Floor } else { UnaryOp::Truncate },
                    folded(op, self.expr.at(span), other.expr, Type::Real),
                    ty,
                )
            }
            BinaryOp::Remainder if self.range.is_nonnegative() && is_integer => {
                folded(BinaryOp::Mod, self.expr.at(span), other.expr, ty)
            }
            _ => folded(op, self.expr.at(span), other.expr, ty),
        };
        let range = expr.number().cloned().map_or(if is_integer { range } else { Interval::ANY }, Interval::point);
        Number { expr, form: Form::Exact(ty), range }
    }
}

pub fn compared(left: Expr, relation: Relation, right: Expr) -> Expr {
    match left.number().zip(right.number()) {
        Some((a, b)) => Expr::truth(relation.holds(a.cmp(b)), left.span),
        None => left.compare(relation, right),
    }
}

pub fn folded(op: BinaryOp, left: Expr, right: Expr, ty: Type) -> Expr {
    match left.number().zip(right.number()).and_then(|(a, b)| op.exact(a, b).ok()) {
        Some(value) => Expr::from_number(value, left.span),
        None if matches!(op, BinaryOp::Add | BinaryOp::Subtract) && right.number().is_some_and(Rat::is_zero) => left,
        None if op == BinaryOp::Add && left.number().is_some_and(Rat::is_zero) => right,
        None => left.binary(op, right, ty),
    }
}

pub fn folded_unary(op: UnaryOp, operand: Expr, ty: Type) -> Expr {
    let known = operand.number().and_then(|value| op.exact(value));
    known.map(|value| Expr::from_number(value, operand.span)).unwrap_or_else(|| operand.unary(op, ty))
}

pub fn chosen(condition: Expr, then: Expr, otherwise: Expr, ty: Type) -> Expr {
    match condition.kind {
        ExprKind::Bool(held) => {
            if held {
                then
            } else {
                otherwise
            }
        }
        _ => condition.choose(then, otherwise, ty),
    }
}

/// Holds the result of an operation on integers, wherever it is defined.
fn range_of(op: BinaryOp, a: &Interval, b: &Interval) -> Interval {
    use BinaryOp::*;
    let ends = |range: &Interval| Some([range.low()?.clone(), range.high()?.clone()]);
    let toward_zero = |size: Option<Rat>| {
        a.hull(&Interval::point(Rat::ZERO)).meet(&size.map_or(Interval::ANY, Interval::around_zero))
    };
    let corners = || {
        let counts = ends(b).filter(|counts| counts.iter().all(|it| op == Divide || it.abs() <= Rat::from(1_024)))?;
        let each = ends(a)?
            .into_iter()
            .flat_map(|a| counts.clone().map(|b| op.exact(&a, &b).ok().map(|it| Interval::point(it.trunc()))));
        each.reduce(|all, one| Some(all?.hull(&one?)))?
    };
    let word = || Some(Rat::power_of_two(a.magnitude()?.max(b.magnitude()?).max(Rat::ONE).exponent() + 1));
    let found = match op {
        Add => Some(a.plus(b)),
        Subtract => Some(a.plus(&b.negated())),
        Multiply => Some(a.times(b)),
        Divide if b.excludes_zero() => corners(),
        Divide if b.is_nonnegative() => Some(toward_zero(None)),
        Divide => a.magnitude().map(Interval::around_zero),
        Remainder => Some(toward_zero(b.magnitude().map(|size| (size - Rat::ONE).max(Rat::ZERO)))),
        ShiftLeft | ShiftRight => corners(),
        BitAnd if a.is_nonnegative() || b.is_nonnegative() => [a, b]
            .into_iter()
            .filter(|it| it.is_nonnegative())
            .filter_map(Interval::high)
            .min()
            .map(|high| Interval::new(Rat::ZERO, high.clone())),
        BitAnd | BitOr | BitXor => word().map(|top| {
            Interval::new(if a.is_nonnegative() && b.is_nonnegative() { Rat::ZERO } else { -&top }, top - Rat::ONE)
        }),
        _ => None,
    };
    found.unwrap_or_default()
}

impl Reader<'_> {
    pub(super) fn number(&mut self, value: Value, span: Span) -> Read<Number> {
        match self.loaded(value)? {
            Value::Number(number) => Ok(number),
            Value::Truth(condition) => {
                let expr = chosen(condition, Expr::integer(1, span), Expr::integer(0, span), Type::Int);
                let number = Number::of(expr, Form::Integer(self.integer(Rank::Bool, false)));
                Ok(Number { form: Form::Integer(self.int()), ..number })
            }
            Value::Pointer(_) => Err(unsupported(span, "a pointer as a number")),
            _ => Err(Flaw::new(span, "a number is needed here")),
        }
    }

    pub(super) fn truth(&mut self, value: Value, span: Span) -> Read<Expr> {
        Ok(match self.loaded(value)? {
            Value::Truth(condition) => condition,
            Value::Pointer(pointer) => self.is_null(&pointer, span)?.negation(),
            other => self.number(other, span)?.is(Relation::Unequal, 0),
        })
    }

    /// The value as a number, once plain `char` is known not to depend on its sign.
    pub(super) fn widened(&mut self, mut number: Number) -> Number {
        if matches!(number.form, Form::Integer(Integer { rank: Rank::Plain, .. }))
            && number.may_be(128.max(number.range.high().and_then(Rat::to_i64).unwrap_or(255)))
        {
            number.expr = provided(&rules::PLAIN_CHAR, number.is(Relation::Less, 128), number.expr);
            number.range = Interval::new(Rat::ZERO, 127);
        }
        number
    }

    pub(super) fn promoted(&mut self, number: Number) -> Number {
        let mut number = self.widened(number);
        if let Form::Integer(own) = number.form
            && own.rank < Rank::Int
        {
            number.form = Form::Integer(self.integer(Rank::Int, self.int().holds(&own.values())));
        }
        number
    }

    /// The type that the usual arithmetic conversions give two promoted operands.
    pub(super) fn common(&self, a: &Form, b: &Form) -> Form {
        match (a, b) {
            (Form::Integer(a), Form::Integer(b)) => {
                let (high, low) = if a.rank >= b.rank { (a, b) } else { (b, a) };
                Form::Integer(Integer { is_signed: high.is_signed && (low.is_signed || high.bits > low.bits), ..*high })
            }
            (Form::Float(FloatLayout::DOUBLE), _) | (_, Form::Integer(_)) => a.clone(),
            _ => b.clone(),
        }
    }

    pub(super) fn converted(&mut self, number: Number, to: &Form, span: Span) -> Read<Number> {
        let overflow =
            if self.options.check_narrowing && !self.body.is_annotation { Overflow::Error } else { Overflow::Wrap };
        let number = if matches!(to, Form::Integer(Integer { bits: 8, .. })) { number } else { self.widened(number) };
        match to {
            Form::Integer(Integer { rank: Rank::Bool, .. }) => {
                Ok(Number { form: to.clone(), ..self.number(Value::Truth(number.is(Relation::Unequal, 0)), span)? })
            }
            Form::Integer(_) | Form::Exact(Type::Int) if !number.is_integer() => self
                .fitted(
                    Number::of(
                        folded_unary(UnaryOp::Truncate, number.expr.at(span), Type::Int),
                        Form::Exact(Type::Int),
                    ),
                    to,
                    Overflow::Error,
                    span,
                )
                .map(|it| self.widened(it)),
            Form::Float(float) if matches!(number.form, Form::Float(own) if own.precision <= float.precision) => {
                Ok(Number { form: to.clone(), ..number })
            }
            _ => self.fitted(number, to, overflow, span),
        }
    }

    /// An exact result as a value of the type.
    pub(super) fn fitted(&mut self, number: Number, form: &Form, overflow: Overflow, span: Span) -> Read<Number> {
        let (known, rounding) = match form {
            Form::Integer(integer) if !integer.holds(&number.range) => (
                number
                    .expr
                    .number()
                    .filter(|_| overflow == Overflow::Wrap)
                    .map(|value| integer.layout().wrap(value.clone())),
                None,
            ),
            Form::Float(float)
                if !number.is_integer()
                    || number.range.magnitude().is_none_or(|it| it > Rat::power_of_two(float.precision)) =>
            {
                (number.expr.number().and_then(|value| float.convert(value)), Some(Rounding::NearestEven))
            }
            Form::Integer(_) | Form::Float(_) | Form::Exact(_) => return Ok(Number { form: form.clone(), ..number }),
            Form::Unsupported(flaw) => return Err((**flaw).clone()),
            _ => return Err(unsupported(span, "a conversion of a number to this type")),
        };
        let (overflow, ty) = (if rounding.is_some() { Overflow::Error } else { overflow }, self.core(form, span)?);
        let expr = known.map_or_else(
            || Expr { kind: ExprKind::Convert(rounding, overflow, number.expr.into()), ty, span },
            |it| Expr::from_number(it, span),
        );
        let mut result = Number::of(expr, form.clone());
        if overflow == Overflow::Error && rounding.is_none() && !result.range.meet(&number.range).is_empty() {
            result.range = result.range.meet(&number.range);
        }
        Ok(result)
    }

    /// One that may be written several times in an expression.
    fn shared(&mut self, number: Number) -> Number {
        Number { expr: self.short(number.expr), ..number }
    }

    pub(super) fn arithmetic(&mut self, op: BinaryOp, a: Number, b: Number, span: Span) -> Read<Number> {
        use BinaryOp::*;
        let (mut a, mut b) = (self.promoted(a), self.promoted(b));
        let is_shift = matches!(op, ShiftLeft | ShiftRight);
        let form = if is_shift { a.form.clone() } else { self.common(&a.form, &b.form) };
        if !(matches!(op, Add | Subtract | Multiply | Divide) || a.is_integer() && b.is_integer()) {
            return Err(Flaw::new(span, "this operator needs integers"));
        } else if !is_shift {
            (a, b) = (self.balanced(a, &form)?, self.balanced(b, &form)?);
        }
        let Form::Integer(integer) = form else {
            let is_constant = a.expr.number().is_some() && b.expr.number().is_some();
            if (self.options.has_fast_math || self.expanded.pragmas.has_fast_math) && !is_constant {
                return Err(unsupported(span, "float arithmetic under `-ffast-math`"));
            }
            let is_exact = match op {
                Multiply => {
                    self.only_scales(&a, b.expr.number().cloned()) || self.only_scales(&b, a.expr.number().cloned())
                }
                Divide => self.only_scales(&a, b.expr.number().filter(|it| !it.is_zero()).map(Rat::recip)),
                _ => false,
            };
            let real = |number: Number| Number { form: Form::Exact(Type::Real), ..number };
            let mut result = self.fitted(real(a).exact(op, real(b), span), &form, Overflow::Error, span)?;
            if let (ExprKind::Convert(rounding, ..), true) = (&mut result.expr.kind, is_exact) {
                *rounding = None;
            }
            return Ok(result);
        };
        let counts = Interval::new(Rat::ZERO, i64::from(integer.bits - 1));
        if is_shift && b.range.meet(&counts) != b.range {
            b = self.shared(b);
            let is_inside = b.is(Relation::GreaterOrEqual, 0).and(b.is(Relation::Less, i64::from(integer.bits)));
            b.expr = provided(&rules::SHIFT, is_inside, b.expr.at(span));
            b.range = Some(b.range.meet(&counts)).filter(|it| !it.is_empty()).unwrap_or(counts);
        }
        let least = integer.layout().min;
        if matches!(op, Divide | Remainder) && integer.is_signed && a.may_be(least.clone()) && b.may_be(-1) {
            (a, b) = (self.shared(a), self.shared(b));
            b.expr = provided(
                &rules::LEAST_BY_MINUS_ONE,
                a.is(Relation::Equal, least).and(b.is(Relation::Equal, -1)).negation(),
                b.expr.at(span),
            );
        }
        let mut exact = a.exact(op, b, span);
        if !matches!(op, Add | Subtract | Multiply | ShiftLeft) {
            exact.range = exact.range.meet(&integer.values());
        }
        self.fitted(exact, &form, if integer.is_signed { Overflow::Error } else { Overflow::Wrap }, span)
    }

    /// Whether a factor changes only a float's exponent, and cannot make it subnormal.
    fn only_scales(&self, float: &Number, factor: Option<Rat>) -> bool {
        let least = if self.module.is_integer(float.expr.ty) { 1 - FloatLayout::SINGLE.max_exponent } else { 0 };
        factor.is_some_and(|factor| factor.abs().is_power_of_two() && factor.abs().exponent() >= least)
    }

    /// An operand in the type that it shares with the other.
    pub(super) fn balanced(&mut self, number: Number, form: &Form) -> Read<Number> {
        let span = number.expr.span;
        self.converted(number, form, span)
    }

    pub(super) fn complement(&mut self, number: Number, span: Span) -> Read<Number> {
        let number = self.promoted(number);
        let all_ones = match number.form {
            Form::Integer(integer) => integer.layout().min + integer.layout().max,
            _ if number.is_integer() => -Rat::ONE,
            _ => return Err(Flaw::new(span, "`~` needs an integer")),
        };
        let form = number.form.clone();
        Ok(Number {
            form: form.clone(),
            ..Number::of(Expr::integer(all_ones, span), form).exact(BinaryOp::Subtract, number, span)
        })
    }
}
