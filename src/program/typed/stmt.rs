//! Statements.

use super::{Expr, ProcedureId, VarId};
use crate::base::limits::with_stack;
use crate::base::source::Span;

/// A statement.
#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
    /// It exists only for the proof, and changes nothing but ghost variables.
    pub ghost: bool,
}

/// The forms of a statement.
#[derive(Clone, Debug)]
pub enum StmtKind {
    /// Brings a local variable into scope, with no value yet.
    Declare(VarId),
    Assign(VarId, Expr),
    /// A call of a program, or `use` of a lemma or axiom. Each target can hold its result as it is.
    Call {
        callee: ProcedureId,
        arguments: Vec<Expr>,
        targets: Vec<VarId>,
    },
    /// `if`, any number of `else if`, and `else`.
    If {
        branches: Vec<(Expr, Vec<Stmt>)>,
        otherwise: Vec<Stmt>,
    },
    Loop(Box<Loop>),
    /// A `for` with constant bounds and no invariant. The bounds may use the counters of others around it.
    Unrolled {
        counter: VarId,
        from: Expr,
        to: Expr,
        body: Vec<Stmt>,
    },
    Assert(Expr),
    Assume(Expr),
}

/// A loop that is proved by its invariants.
#[derive(Clone, Debug)]
pub struct Loop {
    /// Its control point: 2 for the first loop of a program.
    pub point: u32,
    pub head: LoopHead,
    pub invariants: Vec<Expr>,
    pub body: Vec<Stmt>,
}

/// What decides whether a loop goes round again.
#[derive(Clone, Debug)]
pub enum LoopHead {
    While {
        condition: Expr,
        measure: Measure,
    },
    /// The bounds are evaluated once. At the last test the counter is `max(from, to)`.
    For {
        counter: VarId,
        from: Expr,
        to: Expr,
    },
}

/// Why a loop or a recursion ends.
#[derive(Clone, Debug)]
pub enum Measure {
    Stated(Span, Vec<Expr>),
    /// No `decreases` was written. Execution does not hold the program to the guess, which is given as text too
    /// and may be empty.
    Guessed(String, Vec<Expr>),
    /// `decreases *`.
    Waived(Span),
}

impl Measure {
    pub fn components(&self) -> &[Expr] {
        match self {
            Measure::Stated(_, components) | Measure::Guessed(_, components) => components,
            Measure::Waived(_) => &[],
        }
    }
}

impl Stmt {
    /// Visits the statements of a block and all inside them, parents first.
    pub fn walk<'a>(block: &'a [Stmt], visit: &mut impl FnMut(&'a Stmt)) {
        for stmt in block {
            visit(stmt);
            with_stack(|| match &stmt.kind {
                StmtKind::If { branches, otherwise } => {
                    branches.iter().for_each(|(_, body)| Stmt::walk(body, visit));
                    Stmt::walk(otherwise, visit);
                }
                StmtKind::Loop(repeat) => Stmt::walk(&repeat.body, visit),
                StmtKind::Unrolled { body, .. } => Stmt::walk(body, visit),
                _ => {}
            });
        }
    }

    /// The variables that a block assigns, in order of declaration.
    pub fn assigned(block: &[Stmt]) -> Vec<VarId> {
        let mut assigned = std::collections::BTreeSet::new();
        Stmt::walk(block, &mut |stmt| match &stmt.kind {
            StmtKind::Assign(target, _) => assigned.extend([*target]),
            StmtKind::Call { targets, .. } => assigned.extend(targets),
            _ => {}
        });
        assigned.into_iter().collect()
    }

    /// The expressions of this statement itself, without those of the blocks inside it.
    pub fn expressions(&self) -> Vec<&Expr> {
        match &self.kind {
            StmtKind::Declare(_) => Vec::new(),
            StmtKind::Assign(_, expr) | StmtKind::Assert(expr) | StmtKind::Assume(expr) => vec![expr],
            StmtKind::Call { arguments, .. } => arguments.iter().collect(),
            StmtKind::If { branches, .. } => branches.iter().map(|branch| &branch.0).collect(),
            StmtKind::Unrolled { from, to, .. } => vec![from, to],
            StmtKind::Loop(repeat) => {
                let mut all: Vec<&Expr> = match &repeat.head {
                    LoopHead::While { condition, measure } => {
                        [condition].into_iter().chain(measure.components()).collect()
                    }
                    LoopHead::For { from, to, .. } => vec![from, to],
                };
                all.extend(&repeat.invariants);
                all
            }
        }
    }
}
