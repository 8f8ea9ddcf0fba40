//! Expressions, in the interpreter's order of evaluation.

use super::Value;
use crate::base::numeric::{Overflow, Range, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::machine::integers::{Binary, Scaled, Term};
use crate::program::interpreter;
use crate::program::typed::{
    BinaryOp, Binder, ConstantId, Expr, ExprKind, FunctionId, Module, Relation, Type, UnaryOp, VarId,
};

type Outcome<'m, T, Made> = Result<Made, <T as Operations<'m>>::Refusal>;
type Made<'m, T> = Outcome<'m, T, Value<<T as Operations<'m>>::Own>>;
/// The condition that a test was lowered from, and the value that it has where the test holds.
pub type Reason<'a> = Option<(&'a Expr, bool)>;

/// What a target does with values. Each `expr` is the whole operation, for its type and its place.
pub trait Operations<'m>: Sized {
    type Own: Clone;
    type Refusal: From<Flaw>;

    fn module(&self) -> &'m Module;
    /// Every operand comes through here, so that the target can count it, fold it or stand in for it.
    fn operand(&mut self, expr: &Expr) -> Made<'m, Self>;
    /// The term in a form that is cheap to read many times.
    fn kept(&mut self, term: Term) -> Outcome<'m, Self, Term>;
    /// Lowers for the runs in which the test holds.
    fn guarded<T>(&mut self, test: &Term, reason: Reason, lower: impl FnOnce(&mut Self) -> T) -> T;
    /// A condition that an operation needs.
    fn require(&mut self, claim: &Expr);

    fn variable(&mut self, id: VarId) -> Made<'m, Self>;
    /// A named constant, an attribute of a format, or pi.
    fn constant(&mut self, expr: &Expr) -> Made<'m, Self>;
    fn element(&mut self, table: ConstantId, index: Term, expr: &Expr) -> Made<'m, Self>;
    fn part(&mut self, whole: &Value<Self::Own>, index: &Term, whole_type: Type, span: Span) -> Made<'m, Self>;
    fn length(&self, array: &Value<Self::Own>) -> Term;
    fn apply(&mut self, function: FunctionId, arguments: Vec<Value<Self::Own>>, expr: &Expr) -> Made<'m, Self>;

    fn unary(&mut self, op: UnaryOp, operand: &Value<Self::Own>, expr: &Expr) -> Made<'m, Self>;
    fn binary(&mut self, op: BinaryOp, operands: [&Value<Self::Own>; 2], expr: &Expr) -> Made<'m, Self>;
    fn relate(&mut self, how: Relation, sides: [&Value<Self::Own>; 2], expr: &Expr) -> Outcome<'m, Self, Term>;
    fn choose(&mut self, test: &Term, sides: [&Value<Self::Own>; 2], ty: Type, span: Span) -> Made<'m, Self>;
    fn convert(&mut self, operand: &Expr, rounding: Rounding, overflow: Overflow, expr: &Expr) -> Made<'m, Self>;

    /// The most rounds of a binder that are written out.
    fn most_listed(&self, binder: Binder, body: &Expr) -> i64;
    fn with_counter(&mut self, counter: VarId, at: i64, body: &Expr) -> Made<'m, Self>;
    /// A binder whose rounds are many, or not known.
    fn in_loop(&mut self, binder: Binder, counter: VarId, ends: [Term; 2], body: &Expr, expr: &Expr) -> Made<'m, Self>;

    fn rational(&mut self, expr: &Expr) -> Outcome<'m, Self, Scaled> {
        Ok(self.operand(expr)?.scaled().cloned().ok_or_else(|| inexpressible("this", expr.span))?)
    }

    /// An integer, or a condition.
    fn whole(&mut self, expr: &Expr) -> Outcome<'m, Self, Term> {
        let term = self.rational(expr)?.whole();
        self.kept(term)
    }

    /// As `guarded`, but `None` if the test never holds.
    fn when<T>(&mut self, test: &Term, reason: Reason, lower: impl FnOnce(&mut Self) -> T) -> Option<T> {
        match test.value() {
            Some(held) => held.is_one().then(|| lower(self)),
            None => Some(self.guarded(test, reason, lower)),
        }
    }
}

pub fn inexpressible(what: &str, span: Span) -> Flaw {
    Flaw::new(span, format!("{what} cannot be exported as integer code"))
}

pub fn expression<'m, T: Operations<'m>>(target: &mut T, expr: &Expr) -> Made<'m, T> {
    match &expr.kind {
        ExprKind::Bool(held) => Ok(Value::integer(Term::truth(*held))),
        ExprKind::Number(value) => Ok(Value::Exact(Scaled::constant(value))),
        ExprKind::Variable(id) => target.variable(*id),
        ExprKind::Constant(_) | ExprKind::Attribute(..) | ExprKind::Pi | ExprKind::Hole => target.constant(expr),
        ExprKind::Parts(items) => items.iter().map(|item| target.operand(item)).collect(),
        ExprKind::Part(whole, index)
            if let ExprKind::Constant(table) = whole.kind
                && let Some((Type::Machine(_) | Type::Int | Type::Real, _)) = target.module().array(whole.ty) =>
        {
            let index = target.whole(index)?;
            target.element(table, index, expr)
        }
        ExprKind::Part(whole, index) => {
            let (value, index) = (target.operand(whole)?, target.whole(index)?);
            target.part(&value, &index, whole.ty, expr.span)
        }
        ExprKind::Length(array) => target.operand(array).map(|array| Value::integer(target.length(&array))),
        ExprKind::Provided(_, both) => {
            target.require(&both[0]);
            target.operand(&both[1])
        }
        ExprKind::Call(function, arguments) => {
            let arguments = arguments.iter().map(|argument| target.operand(argument)).collect::<Result<_, _>>()?;
            target.apply(*function, arguments, expr)
        }
        ExprKind::Unary(UnaryOp::Not, operand) => {
            let opposite = target.whole(operand)?.not();
            target.kept(opposite).map(Value::integer)
        }
        ExprKind::Unary(op, operand) => {
            let operand = target.operand(operand)?;
            target.unary(*op, &operand, expr)
        }
        ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Implies), left, right) => {
            let first = target.whole(left)?;
            let first = if *op == BinaryOp::Implies { target.kept(first.not())? } else { first };
            let reason = Some((&**left, *op != BinaryOp::Or));
            joined(target, *op == BinaryOp::And, first, reason, |target| target.whole(right)).map(Value::integer)
        }
        ExprKind::Binary(op, left, right) => {
            let (a, b) = (target.operand(left)?, target.operand(right)?);
            target.binary(*op, [&a, &b], expr)
        }
        ExprKind::Compare(first, rest) => chain(target, first, rest, expr).map(Value::integer),
        ExprKind::If(parts) => {
            let test = target.whole(&parts[0])?;
            let [then, otherwise] = [(test.clone(), 1), (test.not(), 2)]
                .map(|(test, at)| target.when(&test, Some((&parts[0], at == 1)), |target| target.operand(&parts[at])));
            match (then.transpose()?, otherwise.transpose()?) {
                (Some(then), Some(otherwise)) => target.choose(&test, [&then, &otherwise], expr.ty, expr.span),
                (then, otherwise) => Ok(then.or(otherwise).ok_or_else(|| inexpressible("this", expr.span))?),
            }
        }
        ExprKind::Over(binder, counter, parts) => over(target, *binder, *counter, parts, expr),
        ExprKind::Convert(rounding, overflow, operand) => {
            target.convert(operand, rounding.unwrap_or(Rounding::Floor), *overflow, expr)
        }
    }
}

/// The and, or else the or, of two conditions. The second is evaluated only where the first leaves it open.
fn joined<'m, T: Operations<'m>>(
    target: &mut T,
    is_and: bool,
    first: Term,
    reason: Reason,
    second: impl FnOnce(&mut T) -> Outcome<'m, T, Term>,
) -> Outcome<'m, T, Term> {
    let (is_open, op) = if is_and { (first.clone(), Binary::And) } else { (first.not(), Binary::Or) };
    let Some(second) = target.when(&is_open, reason, second).transpose()? else { return Ok(first) };
    target.kept(first.binary(op, &second))
}

fn chain<'m, T: Operations<'m>>(
    target: &mut T,
    first: &Expr,
    rest: &[(Relation, Expr)],
    expr: &Expr,
) -> Outcome<'m, T, Term> {
    // A constant that is no rational can still be compared with one.
    let side = |target: &mut T, side: &Expr| {
        target
            .operand(side)
            .or_else(|refusal| interpreter::closed_value(target.module(), side).as_ref().map(Value::of).ok_or(refusal))
    };
    let mut left = side(target, first)?;
    let mut links = rest.iter().filter(|link| !matches!(link.1.kind, ExprKind::Hole));
    links.try_fold(Term::truth(true), |all, (relation, next)| {
        joined(target, true, all, None, |target| {
            let right = side(target, next)?;
            let link = target.relate(*relation, [&left, &right], expr);
            left = right;
            link
        })
    })
}

fn over<'m, T: Operations<'m>>(
    target: &mut T,
    binder: Binder,
    counter: VarId,
    [from, to, body]: &[Expr; 3],
    expr: &Expr,
) -> Made<'m, T> {
    let (from, to) = (target.whole(from)?, target.whole(to)?);
    let Some(mut rounds) = constant_rounds(&from, &to, target.most_listed(binder, body)) else {
        return target.in_loop(binder, counter, [from, to], body, expr);
    };
    match binder {
        Binder::Array => rounds.map(|at| target.with_counter(counter, at, body)).collect(),
        Binder::Sum => rounds.try_fold(Value::constant(&Rat::ZERO.into()), |total, at| {
            let term = target.with_counter(counter, at, body)?;
            target.binary(BinaryOp::Add, [&total, &term], expr)
        }),
        Binder::All | Binder::Any => {
            let round = |so_far, at| {
                joined(target, binder == Binder::All, so_far, None, |target| {
                    let holds = target.with_counter(counter, at, body)?;
                    Ok(holds.scaled().ok_or_else(|| inexpressible("this", body.span))?.whole())
                })
            };
            rounds.try_fold(Term::truth(binder == Binder::All), round).map(Value::integer)
        }
    }
}

/// The item at an index, which must be in bounds. One that varies chooses among the items.
pub fn pick<'m, T: Operations<'m>>(
    target: &mut T,
    items: &[Value<T::Own>],
    index: &Term,
    ty: Type,
    span: Span,
) -> Made<'m, T> {
    let outside = || Flaw::new(span, "this index is always outside the array");
    let possible = index.range.overlap(&Range::new(0, items.len() as i64 - 1)).ok_or_else(outside)?;
    let [first, last] = possible.ends().map(|end| end.to_i64().unwrap_or(0));
    (first + 1..=last).try_fold(items[first as usize].clone(), |other, at| {
        let is_here = target.kept(index.compare(Relation::Equal, &Term::literal(at)))?;
        target.choose(&is_here, [&items[at as usize], &other], ty, span)
    })
}

/// The values of a counter whose bounds are constants, if they are few enough.
pub fn constant_rounds(from: &Term, to: &Term, most: i64) -> Option<std::ops::Range<i64>> {
    let (from, to) = (from.value()?.to_i64()?, to.value()?.to_i64()?);
    (to.saturating_sub(from) <= most).then_some(from..to)
}
