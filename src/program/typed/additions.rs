//! What may be added to a loop for the sake of its proof. None of it changes what the program does.

use super::{Expr, Loop, LoopHead, Measure, Module, ProcedureId, Stmt, StmtKind, VarId};
use crate::base::limits::with_stack;
use crate::base::source::Span;

/// A ghost variable with the value that another has as a loop is entered.
#[derive(Clone, Copy)]
pub struct Snapshot {
    pub point: u32,
    pub variable: VarId,
    pub of: VarId,
}

#[derive(Clone)]
pub enum Addition {
    Snapshot(Snapshot),
    Invariant(Expr),
    Measure(Vec<Expr>),
    /// A `use` of a law of the prelude, after the loop.
    Law(ProcedureId, Vec<Expr>),
}

impl Addition {
    pub fn expressions(&self) -> &[Expr] {
        match self {
            Addition::Snapshot(_) => &[],
            Addition::Invariant(claim) => std::slice::from_ref(claim),
            Addition::Measure(all) | Addition::Law(_, all) => all,
        }
    }
}

fn placed(mut expr: Expr, span: Span) -> Expr {
    expr.change(&mut |part| part.span = span);
    expr
}

/// The loop that a statement is, or that it is only the block of.
fn loop_in(stmt: &mut Stmt) -> Option<&mut Loop> {
    match &mut stmt.kind {
        StmtKind::Loop(repeat) => Some(repeat),
        StmtKind::Block(_, body) if body.len() == 1 => loop_in(&mut body[0]),
        _ => None,
    }
}

impl Module {
    /// Adds each to the loop at its control point, under its span.
    pub fn add_to_loops(&mut self, program: ProcedureId, additions: &[(u32, &Addition, Span)]) {
        let mut body = std::mem::take(&mut self.procedures[program.0].body);
        add_in(self, &mut body, additions, None);
        self.procedures[program.0].body = body;
    }
}

/// `done` is the loop that the block around this one has stood for.
fn add_in(module: &Module, block: &mut Vec<Stmt>, additions: &[(u32, &Addition, Span)], done: Option<u32>) {
    for mut stmt in std::mem::take(block) {
        let (mut after, point) = (Vec::new(), loop_in(&mut stmt).map(|repeat| repeat.point));
        for (_, addition, span) in additions.iter().filter(|it| Some(it.0) == point && point != done) {
            let own: Vec<Expr> = addition.expressions().iter().map(|expr| placed(expr.clone(), *span)).collect();
            let ghost = |kind| Stmt { kind, span: *span, ghost: true };
            match (addition, loop_in(&mut stmt)) {
                (Addition::Snapshot(Snapshot { variable, of, .. }), _) => {
                    let [target, value] = [variable, of].map(|id| Expr::variable(module, *id, *span));
                    block.push(ghost(StmtKind::Assign(target, value)));
                }
                (Addition::Law(law, _), _) => {
                    after.push(ghost(StmtKind::Call { callee: *law, arguments: own, targets: Vec::new() }))
                }
                (Addition::Measure(_), Some(Loop { head: LoopHead::While { measure, .. }, .. })) => {
                    *measure = Measure::Stated(*span, own)
                }
                (Addition::Invariant(_), Some(repeat)) => repeat.invariants.extend(own),
                _ => {}
            }
        }
        stmt.blocks_mut().into_iter().for_each(|inner| with_stack(|| add_in(module, inner, additions, point)));
        block.push(stmt);
        block.append(&mut after);
    }
}
