//! Builds the expressions of candidates, in a form that reads well.

use crate::base::numeric::Rat;
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Binder, Expr, ExprKind, Relation, Type, UnaryOp, VarId};

pub fn number(value: impl Into<Rat>) -> Expr {
    Expr::from_number(value.into(), Span::default())
}

pub fn exact(op: BinaryOp, left: Expr, right: Expr) -> Expr {
    left.binary(op, right, Type::Real)
}

pub fn magnitude(value: Expr) -> Expr {
    value.unary(UnaryOp::Abs, Type::Real)
}

pub fn at_most(left: Expr, right: Expr) -> Expr {
    left.compare(Relation::LessOrEqual, right)
}

pub fn either(left: Expr, right: Expr) -> Expr {
    left.binary(BinaryOp::Or, right, Type::Bool)
}

pub fn opposite(condition: Expr) -> Expr {
    match (&condition.kind, &condition.links(false)[..]) {
        (_, [(left, relation, right)]) => (*left).clone().compare(*relation, (*right).clone()),
        (ExprKind::Unary(UnaryOp::Not, inner), _) => (**inner).clone(),
        _ => condition.negation(),
    }
}

pub fn for_all(counter: VarId, from: Expr, to: Expr, body: Expr) -> Expr {
    Expr::over(Binder::All, counter, [from, to, body], Type::Bool)
}

pub fn with_variable(expr: &Expr, variable: VarId, value: &Expr) -> Expr {
    expr.replaced(&|part| matches!(part.kind, ExprKind::Variable(id) if id == variable).then(|| value.clone()))
}

/// A constant plus multiples of expressions.
#[derive(Clone, Default)]
pub struct Linear {
    pub constant: Rat,
    pub parts: Vec<(Expr, Rat)>,
}

impl From<Expr> for Linear {
    fn from(expr: Expr) -> Linear {
        match expr.kind {
            ExprKind::Number(constant) => constant.into(),
            _ => Linear { constant: Rat::ZERO, parts: vec![(expr, Rat::ONE)] },
        }
    }
}

impl From<Rat> for Linear {
    fn from(constant: Rat) -> Linear {
        Linear { constant, parts: Vec::new() }
    }
}

impl Linear {
    pub fn scaled(&self, factor: &Rat) -> Linear {
        let parts = self.parts.iter().filter(|_| !factor.is_zero()).map(|(part, times)| (part.clone(), times * factor));
        Linear { constant: &self.constant * factor, parts: parts.collect() }
    }

    pub fn plus(mut self, other: impl Into<Linear>) -> Linear {
        let other = other.into();
        self.constant += other.constant;
        self.parts.extend(other.parts);
        self
    }

    pub fn minus(self, other: impl Into<Linear>) -> Linear {
        self.plus(other.into().scaled(&-Rat::ONE))
    }

    pub fn expr(&self) -> Expr {
        let times = |part: &Expr, factor: Rat| match factor {
            one if one.is_one() => part.clone(),
            fraction if fraction.recip().is_integer() => {
                exact(BinaryOp::Divide, part.clone(), number(fraction.recip()))
            }
            _ => exact(BinaryOp::Multiply, number(factor), part.clone()),
        };
        let mut items: Vec<(bool, Expr)> =
            self.parts.iter().map(|(part, factor)| (factor.is_negative(), times(part, factor.abs()))).collect();
        items.extend((!self.constant.is_zero()).then(|| (self.constant.is_negative(), number(self.constant.abs()))));
        items.sort_by_key(|item| item.0);
        let add = |sum: Option<Expr>, (is_negative, item): (bool, Expr)| {
            Some(match (sum, item.number()) {
                (Some(sum), _) => exact(if is_negative { BinaryOp::Subtract } else { BinaryOp::Add }, sum, item),
                (None, Some(constant)) if is_negative => number(-constant),
                (None, _) if is_negative => item.unary(UnaryOp::Negate, Type::Real),
                (None, _) => item,
            })
        };
        items.into_iter().fold(None, add).unwrap_or_else(|| number(0))
    }

    /// How it compares with zero, with no minus sign where that can be helped.
    pub fn is(&self, relation: Relation) -> Expr {
        use Relation::*;
        let sizes = || self.parts.iter().map(|part| part.1.abs());
        let (least, common) = (sizes().min().unwrap_or(Rat::ONE), sizes().reduce(|a, b| a.gcd(&b)).unwrap_or(Rat::ONE));
        let unit = if least <= &common * Rat::from(16) { common } else { least };
        if !unit.is_one() {
            return self.scaled(&unit.recip()).is(relation);
        } else if self.parts.first().is_some_and(|first| first.1.is_negative()) {
            return self
                .scaled(&-Rat::ONE)
                .is([Equal, Unequal, Greater, GreaterOrEqual, Less, LessOrEqual][relation as usize]);
        }
        let (left, right) = self.parts.iter().cloned().partition(|part| part.1.is_positive());
        let right = Linear { constant: self.constant.clone(), parts: right }.scaled(&-Rat::ONE);
        Linear { constant: Rat::ZERO, parts: left }.expr().compare(relation, right.expr())
    }

    /// That it lies between two numbers.
    pub fn between(&self, low: Rat, high: Rat) -> Expr {
        // A magnitude is two cases for the solver, which tells where there are many.
        if low == -&high && self.parts.len() == 1 {
            return at_most(magnitude(self.expr()), number(high));
        }
        let links = vec![(Relation::LessOrEqual, self.expr()), (Relation::LessOrEqual, number(high))];
        Expr { kind: ExprKind::Compare(number(low).into(), links), ty: Type::Bool, span: Span::default() }
    }
}
