//! Types and expressions.

use super::{BinaryOp, ConstantId, FormatId, FunctionId, Module, Relation, VarId};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Layout, Rat, Rounding};
use crate::base::source::Span;
use std::collections::HashSet;

/// A format `D`, or `D.int`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Machine {
    pub format: FormatId,
    /// `D.int`. Never set for a format whose step is 1.
    pub integer: bool,
}

/// The type of a variable or an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Bool,
    Int,
    Real,
    Machine(Machine),
}

impl Type {
    pub fn machine(self) -> Option<Machine> {
        match self {
            Type::Machine(machine) => Some(machine),
            _ => None,
        }
    }
}

/// `D.step`, `D.min` or `D.max`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Attribute {
    Step,
    Min,
    Max,
}

/// An operator or built-in function with one operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Not,
    Negate,
    Abs,
    Floor,
    Ceil,
    Elementary(Elementary),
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
    Element(ConstantId, Box<Expr>),
    Attribute(FormatId, Attribute),
    Call(FunctionId, Vec<Expr>),
    Unary(UnaryOp, Box<Expr>),
    /// `ShiftRight` rounds down to the grid of the expression's type.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// A chain of comparisons, which stops at the first that fails.
    Compare(Box<Expr>, Vec<(Relation, Expr)>),
    If(Box<[Expr; 3]>),
    /// The parts are `from`, `to` and the body.
    Quantifier {
        universal: bool,
        counter: VarId,
        parts: Box<[Expr; 3]>,
    },
    /// Takes an exact value into the expression's machine type, by that format's overflow mode.
    /// There is no rounding where the value is known to be on the grid.
    Round(Option<Rounding>, Box<Expr>),
    /// Stores a value that is on the grid of the expression's machine type. It must be in range, in every mode.
    Fit(Box<Expr>),
}

impl Expr {
    /// A number is an `int` if it is whole, however it was written.
    pub fn from_number(value: Rat, span: Span) -> Expr {
        Expr { ty: if value.is_integer() { Type::Int } else { Type::Real }, kind: ExprKind::Number(value), span }
    }

    /// Whether it reads no variable but `counters`, and nothing of an abstract format.
    pub fn is_constant(&self, module: &Module, counters: &HashSet<VarId>) -> bool {
        !self.contains(|part| match part.kind {
            ExprKind::Variable(id) => !counters.contains(&id),
            _ => part.ty.machine().is_some_and(|machine| module[machine.format].layout == Layout::Abstract),
        })
    }

    pub fn number(&self) -> Option<&Rat> {
        match &self.kind {
            ExprKind::Number(value) => Some(value),
            _ => None,
        }
    }

    /// The immediate operands, from left to right.
    pub fn operands(&self) -> Vec<&Expr> {
        match &self.kind {
            ExprKind::Element(_, operand)
            | ExprKind::Unary(_, operand)
            | ExprKind::Round(_, operand)
            | ExprKind::Fit(operand) => vec![operand],
            ExprKind::Binary(_, left, right) => vec![left, right],
            ExprKind::Call(_, arguments) => arguments.iter().collect(),
            ExprKind::Compare(first, rest) => {
                std::iter::once(&**first).chain(rest.iter().map(|link| &link.1)).collect()
            }
            ExprKind::If(parts) | ExprKind::Quantifier { parts, .. } => parts.iter().collect(),
            _ => Vec::new(),
        }
    }

    /// Visits this expression and all inside it, parents first.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        with_stack(|| self.operands().into_iter().for_each(|operand| operand.walk(visit)));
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
