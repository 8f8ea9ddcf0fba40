//! Takes out the saturations and wraps that the prover shows never to act.

use crate::base::numeric::Overflow;
use crate::base::source::Span;
use crate::jobs::check::Checker;
use crate::program::typed::{Expr, ExprKind, Kind, Module, ProcedureId, Stmt, Unit};
use crate::proof::vc::{self, Treatment};
use std::collections::BTreeSet;

/// With more obligations than this in all, the rest stay.
const MOST_ATTEMPTS: usize = 4_000;

/// Where each stands, with those at the places that `is_dropped` accepts made plain conversions.
fn clamps(body: &mut [Stmt], is_dropped: impl Fn(Span) -> bool) -> BTreeSet<Span> {
    let mut found = BTreeSet::new();
    Stmt::change_code(body, &mut |expr: &mut Expr| {
        if let ExprKind::Convert(_, overflow @ (Overflow::Saturate | Overflow::Wrap), _) = &mut expr.kind {
            found.insert(expr.span);
            *overflow = if is_dropped(expr.span) { Overflow::Error } else { *overflow };
        }
    });
    found
}

/// The program must be proved. It then does just the same on every input that meets `requires`.
pub fn drop_dead(checker: &Checker, module: &mut Module, program: ProcedureId) {
    let original = module[program].body.clone();
    let (mut dropped, mut attempts) = (clamps(&mut original.clone(), |_| false), 0);
    while !dropped.is_empty() && attempts < MOST_ATTEMPTS {
        clamps(&mut module.procedures[program.0].body, |span| dropped.contains(&span));
        let Ok(conditions) = vc::generate(module, Unit::Procedure(program), Treatment::Modular) else { break };
        let mut own = conditions
            .obligations
            .iter()
            .filter(|it| conditions.site(it).kind == Kind::Overflow && dropped.contains(&conditions.site(it).span));
        // Each proof takes the earlier ones as true, so after a failure all begins again.
        let failed = own.find(|obligation| {
            attempts += 1;
            attempts >= MOST_ATTEMPTS || !checker.soon_shows(&conditions, obligation)
        });
        let Some(failed) = failed else { return };
        dropped.remove(&conditions.site(failed).span);
        module.procedures[program.0].body.clone_from(&original);
    }
    module.procedures[program.0].body = original;
}
