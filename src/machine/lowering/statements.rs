//! Statements, as the few things that a target must be able to do.

use super::Operations;
use crate::program::typed::*;

/// A loop whose bounds are evaluated once.
pub struct Counted<'a> {
    pub counter: VarId,
    pub bounds: [&'a Expr; 2],
    /// Missing if proofs write the loop out.
    pub invariants: Option<&'a [Expr]>,
    pub body: &'a [Stmt],
}

type Done<'m, T> = Result<(), <T as Operations<'m>>::Refusal>;

pub trait Statements<'m>: Operations<'m> {
    fn declare(&mut self, local: VarId) -> Done<'m, Self>;
    fn assign(&mut self, target: &Expr, value: &Expr) -> Done<'m, Self>;
    fn call(&mut self, callee: ProcedureId, arguments: &[Expr], targets: &[Expr]) -> Done<'m, Self>;
    fn conditional(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Done<'m, Self>;
    fn while_loop(&mut self, repeat: &Loop, condition: &Expr, measure: &Measure) -> Done<'m, Self>;
    fn counted_loop(&mut self, repeat: &Counted) -> Done<'m, Self>;
    fn assert(&mut self, claim: &Expr);
    fn assume(&mut self, claim: &Expr);
    fn enclose(&mut self, label: Label, body: &[Stmt]) -> Done<'m, Self>;
    fn leave(&mut self, label: Label);
}

pub fn statement<'m, T: Statements<'m>>(target: &mut T, stmt: &Stmt) -> Done<'m, T> {
    match &stmt.kind {
        StmtKind::Declare(local) => target.declare(*local)?,
        StmtKind::Assign(place, value) => target.assign(place, value)?,
        StmtKind::Call { callee, arguments, targets } => target.call(*callee, arguments, targets)?,
        StmtKind::If { branches, otherwise } => target.conditional(branches, otherwise)?,
        StmtKind::Unrolled { counter, from, to, body } => {
            target.counted_loop(&Counted { counter: *counter, bounds: [from, to], invariants: None, body })?
        }
        StmtKind::Loop(repeat) => match &repeat.head {
            LoopHead::For { counter, from, to } => {
                let (invariants, body) = (Some(&repeat.invariants[..]), &repeat.body);
                target.counted_loop(&Counted { counter: *counter, bounds: [from, to], invariants, body })?
            }
            LoopHead::While { condition, measure, .. } => target.while_loop(repeat, condition, measure)?,
        },
        StmtKind::Assert(claim) => target.assert(claim),
        StmtKind::Assume(claim) => target.assume(claim),
        StmtKind::Block(label, body) => target.enclose(*label, body)?,
        StmtKind::Leave(label) => target.leave(*label),
    }
    Ok(())
}
