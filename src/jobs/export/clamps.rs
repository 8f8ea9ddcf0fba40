//! Takes out the saturations and wraps that the prover shows never to act.

use crate::base::numeric::Overflow;
use crate::base::source::Span;
use crate::jobs::check::Checker;
use crate::jobs::search::TestReport;
use crate::jobs::sweep;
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

enum Finding {
    AllDead,
    /// The place of one that is not shown dead.
    Live(Span),
    Unknown,
}

fn by_runs(checker: &Checker, module: &Module, program: ProcedureId) -> Finding {
    match sweep::settle(module, program, checker.options.exhaust, &checker.options.stop) {
        Some(TestReport { first_failure: Some((_, failure)), .. }) => Finding::Live(failure.span),
        Some(report) if report.has_passed_all() => Finding::AllDead,
        _ => Finding::Unknown,
    }
}

fn by_solver(
    checker: &Checker,
    module: &Module,
    program: ProcedureId,
    dropped: &BTreeSet<Span>,
    attempts: &mut usize,
) -> Finding {
    let Ok(conditions) = vc::generate(module, Unit::Procedure(program), Treatment::Modular) else {
        return Finding::Unknown;
    };
    let sites = conditions.obligations.iter().map(|it| (it, conditions.site(it)));
    let mut own = sites.filter(|(_, site)| site.kind == Kind::Overflow && dropped.contains(&site.span));
    let failed = own.find(|(obligation, _)| {
        *attempts += 1;
        *attempts >= MOST_ATTEMPTS || !checker.soon_shows(&conditions, obligation)
    });
    failed.map_or(Finding::AllDead, |(_, site)| Finding::Live(site.span))
}

/// The program must be proved. It then does just the same on every input that meets `requires`.
pub fn drop_dead(checker: &Checker, module: &mut Module, program: ProcedureId) {
    let original = module[program].body.clone();
    let (mut dropped, mut attempts) = (clamps(&mut original.clone(), |_| false), 0);
    // The solver takes earlier obligations as true. A proof by exhaustion shows only those that a run tests.
    let is_exhausted = !dropped.is_empty() && matches!(by_runs(checker, module, program), Finding::AllDead);
    while !dropped.is_empty() && attempts < MOST_ATTEMPTS {
        clamps(&mut module.procedures[program.0].body, |span| dropped.contains(&span));
        let live = match is_exhausted {
            true => by_runs(checker, module, program),
            false => by_solver(checker, module, program, &dropped, &mut attempts),
        };
        match live {
            Finding::AllDead => return,
            // What was shown of the others took this one as dead, so all begins again.
            Finding::Live(span) if dropped.remove(&span) => module.procedures[program.0].body.clone_from(&original),
            _ => break,
        }
    }
    module.procedures[program.0].body = original;
}
