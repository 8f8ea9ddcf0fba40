//! A second way to a proof, for loops that have no invariant and only few rounds.

use super::{Checker, Way, contained};
use crate::program::typed::{Kind, Module, Stmt, StmtKind, Unit};
use crate::proof::vc::{self, Conditions, Task};
use crate::prover::Effort;

/// Rounds that surely happen are not counted.
pub const ROUNDS: [u32; 5] = [0, 8, 16, 32, 64];

fn has_bare_loop(module: &Module, unit: Unit) -> bool {
    let (Some(id), mut found) = (unit.procedure(), false) else { return false };
    Stmt::walk(&module[id].body, &mut |stmt| {
        found |= matches!(&stmt.kind, StmtKind::Loop(repeat) if repeat.invariants.is_empty());
    });
    found
}

/// The conditions with such loops written out, if all of those are proved.
pub fn proved_unrolled(checker: &Checker, module: &Module, unit: Unit) -> Option<Way> {
    let has_ended = |conditions: &Conditions| {
        let mut ends = conditions.obligations.iter().filter(|it| conditions.site(it).kind == Kind::Termination);
        let seems_false = |end| Task::new(conditions, &[end]).seems_false(&checker.resources, &checker.options.time());
        ends.all(|end| {
            !contained(|| conditions.arena.enter(|| seems_false(*end))).unwrap_or(false)
                && checker.attempt(conditions, &[*end], &[Effort::Glance, Effort::Quick]).0.is_some()
        })
    };
    let mut candidates = ROUNDS.into_iter().map_while(|rounds| vc::generate_unrolled(module, unit, rounds).ok());
    let conditions = has_bare_loop(module, unit).then(|| candidates.find(has_ended))??;
    Some(Way::proving(checker, module, unit, conditions)).filter(Way::is_proof)
}
