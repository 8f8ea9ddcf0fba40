//! What is said of each obligation.

use super::obligations::Progress;
use super::refutation::Refuter;
use super::{Checker, Doubt, Method, ObligationResult, Problem, Verdict};
use crate::program::typed::{Kind, Module};
use crate::proof::vc::{Obligation, Start, Task};
use crate::prover::{Attempt, Effort};

pub fn describe(
    checker: &Checker,
    module: &Module,
    progress: &Progress,
    refuter: &mut Refuter,
) -> Vec<ObligationResult> {
    let conditions = progress.conditions;
    let found = refuter.found.as_ref().map(|(_, failure)| failure.clone());
    let refuted = refuter.failing_obligations().into_iter().find(|index| !progress.is_proved[*index]);
    let describe = |(index, obligation): (usize, &Obligation)| {
        let site = conditions.site(obligation);
        let mut result = ObligationResult {
            path: site.path.to_string(),
            kind: site.kind,
            line: module.sources.line(site.span),
            verdict: Verdict::Proved,
            method: if progress.is_exhausted && !progress.is_proved[index] {
                Method::Exhaustion
            } else {
                Method::Solver
            },
            problem: None,
        };
        if progress.is_proved[index] || progress.is_exhausted {
            return result;
        }
        let attempt = progress.open.get(&index);
        let state = attempt
            .filter(|(effort, _)| found.is_none() && *effort == Effort::Full)
            .and_then(|_| refuter.state(checker, index));
        let gave_up = || match &conditions.arena.enter(|| Task::new(conditions, &[*obligation]).obstacles())[..] {
            [] => "the prover gave up".to_string(),
            obstacles => format!("the prover gave up on {}", obstacles.join(", ")),
        };
        let (reason, why) = match attempt {
            Some((_, Attempt { failure: Some(failure), .. })) => (Doubt::SolverFailed, failure.clone()),
            _ if found.is_some() => (Doubt::Skipped, "mend the refuted line first".into()),
            _ if checker.options.stop.is_due() => (Doubt::Timeout, "the deadline has passed".into()),
            Some((_, attempt)) if attempt.is_out_of_time => {
                (Doubt::Timeout, "the time limit was reached; raise --timeout".into())
            }
            _ if state.is_some() && site.guess.is_some() => {
                (Doubt::NotImplied, "the guess does not always fall".into())
            }
            _ if state.is_some() => (Doubt::NotImplied, why_not_implied(site.kind, site.path.start).into()),
            Some((_, attempt)) if attempt.timed_out => (
                Doubt::Timeout,
                format!("{} at its limit of time; an `assert` of a step on the way may help", gave_up()),
            ),
            Some((Effort::Full, _)) => (
                Doubt::Limit,
                format!("{}. The claim may well follow; an `assert` of a step on the way may help", gave_up()),
            ),
            _ => (Doubt::Skipped, "it was hardly tried, after the other failures".into()),
        };
        let word = if module.is_c { "loop variant" } else { "decreases" };
        let why = match site.guess.as_deref().filter(|_| found.is_none() && !checker.options.stop.is_due()) {
            Some("") => format!("no measure could be guessed. Give one with `{word}`"),
            Some(guess) => format!("{why}. The measure was guessed to be `{guess}`; give one with `{word}`"),
            None => why,
        };
        let (verdict, reason, message) = match &found {
            Some(failure) if refuted == Some(index) => (Verdict::Refuted, None, failure.message.clone()),
            _ => (Verdict::Unknown, Some(reason), format!("cannot prove that {}: {why}", site.claim)),
        };
        result.verdict = verdict;
        result.problem =
            Some(Problem { message, place: module.sources.place(site.span), reason, state: state.unwrap_or_default() });
        result
    };
    conditions.obligations.iter().enumerate().map(describe).collect()
}

fn why_not_implied(kind: Kind, start: Start) -> &'static str {
    match (kind, start) {
        (Kind::Invariant, Start::Loop { left: false, .. }) => {
            "it is not inductive. No input was found that fails, so an invariant may be too weak"
        }
        (_, Start::Loop { .. }) => {
            "it does not follow from the invariants. No input was found that fails, so they may be too weak"
        }
        (_, Start::Entry) => {
            "it does not follow from what is known here. No input was found that fails, so a contract may be too weak, or a lemma missing"
        }
    }
}
