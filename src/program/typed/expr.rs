//! Expressions. None has an effect, though one may fail.

use super::*;
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Layout, Overflow, Rat, Rounding};
use crate::base::source::Span;
use std::collections::HashSet;

/// `D.step`, `D.min` or `D.max`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Attribute {
    Step,
    Min,
    Max,
}

/// What is made of a body's values over a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binder {
    All,
    Any,
    Sum,
    /// Its bounds are constants.
    Array,
}

/// A condition that a front end puts on an operation.
#[derive(Debug)]
pub struct Rule {
    pub kind: Kind,
    /// In words, that it holds, and that it does not.
    pub claim: &'static str,
    pub breach: &'static str,
    /// Otherwise a breach shows only that too little is known, and a run gives up there.
    pub is_fault: bool,
}

/// An expression. If its type is a machine type, its value is one of that type's values.
#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
}

/// A derived clone of a long sum would overflow the stack.
impl Clone for Expr {
    fn clone(&self) -> Expr {
        Expr { kind: with_stack(|| self.kind.clone()), ..*self }
    }
}

/// The forms of an expression.
#[derive(Clone, Debug)]
pub enum ExprKind {
    Bool(bool),
    Number(Rat),
    Pi,
    /// The `?` of `e <= ?`.
    Hole,
    Variable(VarId),
    Constant(ConstantId),

    Attribute(FormatId, Attribute),
    Call(FunctionId, Vec<Expr>),
    Unary(UnaryOp, Box<Expr>),
    /// `ShiftRight` rounds down to the grid of the expression's type.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// A chain of comparisons, which stops at the first that fails.
    Compare(Box<Expr>, Vec<(Relation, Expr)>),
    If(Box<[Expr; 3]>),
    /// The operands are `from`, `to` and the body.
    Over(Binder, VarId, Box<[Expr; 3]>),
    /// Takes an exact value into the expression's machine type. With no rounding, it is known to be on the grid.
    Convert(Option<Rounding>, Overflow, Box<Expr>),
    /// An array or a record, from its parts.
    Parts(Vec<Expr>),
    /// An element, or by a literal a field.
    Part(Box<Expr>, Box<Expr>),
    Length(Box<Expr>),
    /// The second operand, once the first has been found true.
    Provided(&'static Rule, Box<[Expr; 2]>),
}

macro_rules! operands {
    ($kind:expr, &$($mutable:ident)?, $iter:ident) => {
        match $kind {
            ExprKind::Unary(_, operand) | ExprKind::Convert(.., operand) | ExprKind::Length(operand) => vec![operand],
            ExprKind::Binary(_, left, right) | ExprKind::Part(left, right) => vec![left, right],
            ExprKind::Call(_, all) | ExprKind::Parts(all) => all.$iter().collect(),
            ExprKind::Compare(first, rest) => {
                [&$($mutable)? **first].into_iter().chain(rest.$iter().map(|(_, next)| next)).collect()
            }
            ExprKind::If(all) | ExprKind::Over(.., all) => all.$iter().collect(),
            ExprKind::Provided(_, both) => both.$iter().collect(),
            _ => Vec::new(),
        }
    };
}

impl Expr {
    /// A number is an `int` if it is whole, however it was written.
    pub fn from_number(value: Rat, span: Span) -> Expr {
        Expr { ty: if value.is_integer() { Type::Int } else { Type::Real }, kind: ExprKind::Number(value), span }
    }

    pub fn variable(module: &Module, id: VarId, span: Span) -> Expr {
        Expr { kind: ExprKind::Variable(id), ty: module[id].ty, span }
    }

    /// For a variable or a part of one: the variable, and the indices from the outermost in.
    pub fn place(&self) -> Option<(VarId, Vec<&Expr>)> {
        match &self.kind {
            ExprKind::Variable(id) => Some((*id, Vec::new())),
            ExprKind::Part(whole, index) => whole.place().map(|(id, path)| (id, [path, vec![index]].concat())),
            _ => None,
        }
    }

    /// `e` for `abs(e)`, and otherwise itself.
    pub fn signed(&self) -> &Expr {
        if let ExprKind::Unary(UnaryOp::Abs, inner) = &self.kind { inner } else { self }
    }

    /// The operand of a square root.
    pub fn radicand(&self) -> Option<&Expr> {
        if let ExprKind::Unary(UnaryOp::Elementary(Elementary::Sqrt), operand) = &self.kind {
            Some(operand)
        } else {
            None
        }
    }

    /// Whether two places may have a part in common.
    pub fn may_overlap(&self, other: &Expr) -> bool {
        let (Some((a, own)), Some((b, others))) = (self.place(), other.place()) else { return false };
        let differ =
            |(i, j): (&Expr, &Expr)| i.as_offset().zip(j.as_offset()).is_some_and(|(i, j)| i.0 == j.0 && i.1 != j.1);
        a == b && !own.into_iter().zip(others).any(differ)
    }

    /// As a number, plus a variable or not.
    fn as_offset(&self) -> Option<(Option<VarId>, Rat)> {
        match &self.kind {
            ExprKind::Number(value) => Some((None, value.clone())),
            ExprKind::Variable(id) => Some((Some(*id), Rat::ZERO)),
            ExprKind::Binary(BinaryOp::Add, left, right) => {
                left.as_offset().zip(right.number()).map(|((variable, own), more)| (variable, own + more))
            }
            _ => None,
        }
    }

    /// Whether it reads no variable but `counters`, and nothing of an abstract format.
    pub fn is_constant(&self, module: &Module, counters: &HashSet<VarId>) -> bool {
        !self.contains(|part| match part.kind {
            ExprKind::Variable(id) => !counters.contains(&id),
            _ => part.ty.machine().is_some_and(|machine| module[machine.format].layout == Layout::Abstract),
        })
    }

    pub fn as_variable(&self) -> Option<VarId> {
        if let ExprKind::Variable(id) = self.kind { Some(id) } else { None }
    }

    pub fn number(&self) -> Option<&Rat> {
        match &self.kind {
            ExprKind::Number(value) => Some(value),
            _ => None,
        }
    }

    /// The immediate operands, from left to right.
    pub fn operands(&self) -> Vec<&Expr> {
        operands!(&self.kind, &, iter)
    }

    pub fn operands_mut(&mut self) -> Vec<&mut Expr> {
        operands!(&mut self.kind, &mut, iter_mut)
    }

    /// Visits this expression and all inside it, parents first.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        with_stack(|| self.operands().into_iter().for_each(|operand| operand.walk(visit)));
    }

    pub fn size(&self) -> usize {
        let mut nodes = 0;
        self.walk(&mut |_| nodes += 1);
        nodes
    }

    pub fn contains(&self, test: impl Fn(&Expr) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |expr| found |= test(expr));
        found
    }

    pub fn reads(&self, variable: VarId) -> bool {
        self.contains(|part| matches!(part.kind, ExprKind::Variable(id) if id == variable))
    }

    /// The operands of the top-level `&&`s, in order.
    pub fn conjuncts(&self) -> Vec<&Expr> {
        let (mut pending, mut found) = (vec![self], Vec::new());
        while let Some(expr) = pending.pop() {
            match &expr.kind {
                ExprKind::Binary(BinaryOp::And, left, right) => pending.extend([&**right, &**left]),
                _ => found.push(expr),
            }
        }
        found
    }

    /// The comparisons that follow from a chain being true, or false.
    pub fn links(&self, holds: bool) -> Vec<(&Expr, Relation, &Expr)> {
        let ExprKind::Compare(first, rest) = &self.kind else { return Vec::new() };
        let lefts = std::iter::once(&**first).chain(rest.iter().map(|link| &link.1));
        let links = lefts.zip(rest).filter(|_| holds || rest.len() == 1);
        links
            .map(|(left, (relation, right))| (left, if holds { *relation } else { relation.negated() }, right))
            .collect()
    }

    /// The two sides of `e <= bound` or `e < bound`.
    pub fn as_bound(&self) -> Option<(&Expr, &Expr)> {
        match &self.kind {
            ExprKind::Compare(left, rest) => match &rest[..] {
                [(Relation::LessOrEqual | Relation::Less, right)] => Some((left, right)),
                _ => None,
            },
            _ => None,
        }
    }
}
