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
    /// Brings a local variable into scope. An array or a record holds anything, which in a run is zeros. Front ends
    /// see to it that any other variable is assigned before it is read.
    Declare(VarId),
    /// To a variable or a part of one.
    Assign(Expr, Expr),
    /// A call of a program, or `use` of a lemma or axiom. Each target is a place that can hold its result as it is,
    /// and whose indices read no target.
    Call {
        callee: ProcedureId,
        arguments: Vec<Expr>,
        targets: Vec<Expr>,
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
    /// Statements that may be left early.
    Block(Label, Vec<Stmt>),
    /// Goes to the end of the block around it that has this label.
    Leave(Label),
}

/// What a block is left by, and a number that no other block of its procedure has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub Exit, pub usize);

/// These differ only for those who print code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Exit {
    /// The block is a whole body.
    Return,
    /// The block is a loop, and the innermost one where it is left.
    Break,
    /// The block is the body of such a loop.
    Continue,
    Jump,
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
        /// Runs after the invariants and before each test. It has no loop, and is not left early.
        before: Vec<Stmt>,
        condition: Expr,
        measure: Measure,
    },
    /// The bounds are evaluated once. At the last test the counter is `max(from, to)`.
    For { counter: VarId, from: Expr, to: Expr },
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

impl Loop {
    pub fn before(&self) -> &[Stmt] {
        if let LoopHead::While { before, .. } = &self.head { before } else { &[] }
    }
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
    /// The blocks just inside it.
    pub fn blocks(&self) -> Vec<&[Stmt]> {
        match &self.kind {
            StmtKind::If { branches, otherwise } => {
                branches.iter().map(|it| &it.1[..]).chain([&otherwise[..]]).collect()
            }
            StmtKind::Loop(repeat) => vec![repeat.before(), &repeat.body],
            StmtKind::Unrolled { body, .. } | StmtKind::Block(_, body) => vec![body],
            _ => Vec::new(),
        }
    }

    pub fn blocks_mut(&mut self) -> Vec<&mut Vec<Stmt>> {
        match &mut self.kind {
            StmtKind::If { branches, otherwise } => {
                branches.iter_mut().map(|it| &mut it.1).chain([otherwise]).collect()
            }
            StmtKind::Loop(repeat) => match &mut **repeat {
                Loop { head: LoopHead::While { before, .. }, body, .. } => vec![before, body],
                Loop { body, .. } => vec![body],
            },
            StmtKind::Unrolled { body, .. } | StmtKind::Block(_, body) => vec![body],
            _ => Vec::new(),
        }
    }

    /// Visits the statements of a block and all inside them, parents first.
    pub fn walk<'a>(block: &'a [Stmt], visit: &mut impl FnMut(&'a Stmt)) {
        for stmt in block {
            visit(stmt);
            with_stack(|| stmt.blocks().into_iter().for_each(|inner| Stmt::walk(inner, visit)));
        }
    }

    /// The places that this statement itself assigns.
    pub fn targets(&self) -> &[Expr] {
        match &self.kind {
            StmtKind::Assign(target, _) => std::slice::from_ref(target),
            StmtKind::Call { targets, .. } => targets,
            _ => &[],
        }
    }

    /// The variables that a block assigns in whole or in part, in order of declaration.
    pub fn assigned(block: &[Stmt]) -> Vec<VarId> {
        let mut assigned = std::collections::BTreeSet::new();
        Stmt::walk(block, &mut |stmt| assigned.extend(stmt.targets().iter().filter_map(|it| Some(it.place()?.0))));
        assigned.into_iter().collect()
    }

    /// The blocks around it that a run may leave it for.
    pub fn exits(block: &[Stmt]) -> Vec<Label> {
        let (mut inner, mut found) = (Vec::new(), Vec::new());
        Stmt::walk(block, &mut |stmt| match &stmt.kind {
            StmtKind::Block(label, _) => inner.push(*label),
            StmtKind::Leave(label) if !inner.contains(label) => found.push(*label),
            _ => {}
        });
        found
    }

    pub fn escapes(block: &[Stmt]) -> bool {
        !Stmt::exits(block).is_empty()
    }

    /// The expressions of this statement itself, without those of the blocks inside it.
    pub fn expressions(&self) -> Vec<&Expr> {
        match &self.kind {
            StmtKind::Declare(_) | StmtKind::Block(..) | StmtKind::Leave(_) => Vec::new(),
            StmtKind::Assert(expr) | StmtKind::Assume(expr) => vec![expr],
            StmtKind::Assign(target, value) => vec![value, target],
            StmtKind::Call { arguments, targets, .. } => arguments.iter().chain(targets).collect(),
            StmtKind::If { branches, .. } => branches.iter().map(|branch| &branch.0).collect(),
            StmtKind::Unrolled { from, to, .. } => vec![from, to],
            StmtKind::Loop(repeat) => {
                let mut all: Vec<&Expr> = match &repeat.head {
                    LoopHead::While { condition, measure, .. } => {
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
