//! A second way to a proof, for code that may wrap but never does, as most unsigned C.
//!
//! Each wrap becomes an overflow. If that program is proved, no run reaches a wrap, so the two programs run alike.

use crate::base::clock::Stop;
use crate::base::numeric::Overflow;
use crate::base::source::Span;
use crate::jobs::search;
use crate::program::typed::{ExprKind, Kind, Module, ProcedureId, Stmt};

const MOST_MEANT_WRAPS: usize = 6;

/// Only the program's own body changes: what a callee's body needs is taken as proved, and not asked again.
fn strict(module: &Module, program: ProcedureId, meant: &[Span]) -> (Module, Vec<Span>) {
    let (mut module, mut changed) = (module.clone(), Vec::new());
    Stmt::change_code(&mut module.procedures[program.0].body, &mut |expr| {
        if let ExprKind::Convert(_, overflow @ Overflow::Wrap, _) = &mut expr.kind
            && !meant.contains(&expr.span)
        {
            *overflow = Overflow::Error;
            changed.push(expr.span);
        }
    });
    (module, changed)
}

/// The module in which the program wraps only where a run was seen to. `None` if that changes nothing.
pub fn without_wraps(module: &Module, program: ProcedureId, stop: &Stop) -> Option<Module> {
    let mut meant = Vec::new();
    while meant.len() <= MOST_MEANT_WRAPS {
        let (module, changed) = Some(strict(module, program, &meant)).filter(|it| !it.1.is_empty())?;
        let Some((_, failure)) = search::find_failure_until(&module, program, &[], search::Effort::Quick, stop) else {
            return Some(module);
        };
        meant.push(Some(failure.span).filter(|span| failure.kind == Kind::Overflow && changed.contains(span))?);
    }
    None
}
