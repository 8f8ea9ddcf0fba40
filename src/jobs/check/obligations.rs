//! Settles the obligations of one declaration: cheap attempts on all, a search for a failing input, and dear
//! attempts on what is left.

use super::fingerprint::fingerprint;
use super::refutation::Refuter;
use super::{Checker, Doubt, Method, ObligationResult, Problem, Verdict, contained};
use crate::jobs::search::Example;
use crate::program::interpreter::Failure;
use crate::program::typed::{Kind, Module, ProcedureId, Unit};
use crate::proof::vc::{Conditions, Obligation, Source, Start};
use crate::prover::{Attempt, Effort, Task};
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ops::Range;

/// How many obligations, or runs of them, are tried between two looks at how things stand.
const WAVE: usize = 48;
const LONGEST_RUN: usize = 8_192;
/// A run this short is taken apart as soon as it fails.
const SHORT_RUN: usize = 24;
/// After this many failures the rest of a declaration is not tried: each could cost seconds, and say nothing new.
const MAX_FAILURES: usize = 8;

pub struct Settled {
    pub obligations: Vec<ObligationResult>,
    pub refutation: Option<(Example, Failure)>,
    pub laws: BTreeSet<ProcedureId>,
    pub failures: Vec<String>,
    pub peak_share: f64,
}

impl Settled {
    pub fn verdict(&self) -> Verdict {
        self.obligations.iter().map(|obligation| obligation.verdict).max().unwrap_or(Verdict::Proved)
    }
}

impl Checker {
    /// Tries to prove the obligations together, unless that has been done before.
    pub(super) fn attempt(
        &self,
        conditions: &Conditions,
        obligations: &[Obligation],
        efforts: &[Effort],
    ) -> (Option<Vec<ProcedureId>>, Attempt) {
        if self.options.is_late() {
            return (None, Attempt { is_out_of_time: true, ..Attempt::default() });
        }
        let work = || {
            let task = Task::new(conditions, obligations);
            let key = self.cache.key(&[b"obligation", fingerprint(&task).as_bytes()]);
            if let Some(laws) = self.cache.get::<Vec<usize>>(&key) {
                return (Some(laws.into_iter().map(ProcedureId).collect()), Attempt::default());
            }
            let mut attempt = task.prove(efforts, &self.resources, self.options.time());
            let laws: Option<Vec<ProcedureId>> =
                attempt.certificate.take().map(|certificate| certificate.laws.into_iter().collect());
            if let Some(laws) = &laws {
                self.cache.remember(&key, &laws.iter().map(|law| law.0).collect::<Vec<_>>());
            }
            (laws, attempt)
        };
        contained(|| conditions.arena.enter(work))
            .unwrap_or_else(|failure| (None, Attempt { failure: Some(failure), ..Attempt::default() }))
    }
}

/// Runs of obligations with nothing assumed between them. Proving a run at once saves a query for each.
fn runs(conditions: &Conditions) -> VecDeque<Range<usize>> {
    let follows = |earlier: &Obligation, later: &Obligation| {
        let last = later.context.map(|index| &conditions.hypotheses[index]);
        later.context == earlier.context
            || last.is_some_and(|last| last.previous == earlier.context && matches!(last.source, Source::Checked(..)))
    };
    let is_safety = |obligation: &Obligation| conditions.site(obligation).kind.is_safety();
    let (mut runs, mut start) = (VecDeque::new(), 0);
    for chain in conditions.obligations.chunk_by(follows) {
        // What the user claims is usually harder, and is only worth merging where there is a great deal of it.
        let claims = chain.iter().filter(|obligation| !is_safety(obligation)).count();
        for run in chain
            .chunk_by(|a, b| claims > 4 * SHORT_RUN || is_safety(a) && is_safety(b))
            .flat_map(|run| run.chunks(LONGEST_RUN))
        {
            runs.push_back(start..start + run.len());
            start += run.len();
        }
    }
    runs
}

struct Progress<'a> {
    checker: &'a Checker,
    conditions: &'a Conditions,
    is_proved: Vec<bool>,
    /// Every input was run, which settles the rest.
    is_exhausted: bool,
    /// The last attempt at each single obligation that failed, and how hard it tried.
    open: BTreeMap<usize, (Effort, Attempt)>,
    laws: BTreeSet<ProcedureId>,
    peak_share: f64,
}

impl Progress<'_> {
    /// Returns the runs that failed and can be taken apart.
    fn try_runs(
        &mut self,
        runs: Vec<Range<usize>>,
        efforts: impl Fn(usize) -> &'static [Effort] + Sync,
    ) -> Vec<Range<usize>> {
        let attempt = |run: &Range<usize>| {
            let outcome =
                self.checker.attempt(self.conditions, &self.conditions.obligations[run.clone()], efforts(run.len()));
            self.checker.options.advance(0, if outcome.0.is_some() { run.len() } else { 0 });
            outcome
        };
        let outcomes: Vec<_> = runs.par_iter().with_max_len(1).map(attempt).collect();
        let mut failed = Vec::new();
        for (run, (laws, mut attempt)) in runs.into_iter().zip(outcomes) {
            match (laws, efforts(run.len()).last()) {
                (Some(laws), _) => {
                    self.laws.extend(laws);
                    self.peak_share = self.peak_share.max(attempt.peak_share);
                    self.open.remove(&run.start);
                    self.is_proved[run].fill(true);
                }
                (None, Some(effort)) if run.len() == 1 => {
                    attempt.timed_out |= self.open.get(&run.start).is_some_and(|earlier| earlier.1.timed_out);
                    self.open.insert(run.start, (*effort, attempt));
                }
                _ => failed.push(run),
            }
        }
        failed
    }

    /// Tries again on those that were last tried just below this effort.
    fn escalate(&mut self, efforts: &'static [Effort; 1], is_wanted: impl Fn(usize) -> bool) {
        if efforts[0] > self.checker.most_effort {
            return;
        }
        let is_due = |(effort, attempt): &(Effort, Attempt)| {
            *effort < efforts[0] && attempt.failure.is_none() && !attempt.is_out_of_time
        };
        let due: Vec<usize> =
            self.open.iter().filter(|(index, last)| is_due(last) && is_wanted(**index)).map(|entry| *entry.0).collect();
        for some in due.chunks(MAX_FAILURES) {
            self.try_runs(some.iter().map(|index| *index..index + 1).collect(), |_| efforts);
            if self.open.values().filter(|(effort, _)| *effort == efforts[0]).count() >= MAX_FAILURES {
                break;
            }
        }
    }
}

pub fn settle(checker: &Checker, module: &Module, unit: Unit, conditions: &Conditions, proof_only: bool) -> Settled {
    let count = conditions.obligations.len();
    let mut progress = Progress {
        checker,
        conditions,
        is_proved: vec![false; count],
        is_exhausted: false,
        open: BTreeMap::new(),
        laws: BTreeSet::new(),
        peak_share: 0.0,
    };
    let mut refuter = Refuter::new(checker, module, unit, conditions, proof_only);
    let mut queue = runs(conditions);
    checker.options.advance(count, 0);
    while !queue.is_empty() && progress.open.len() < if checker.options.proof_only { 1 } else { MAX_FAILURES } {
        let wave = queue.drain(..WAVE.min(queue.len())).collect();
        let efforts = |length| {
            if length > 1 && !(SHORT_RUN + 1..=4 * SHORT_RUN).contains(&length) {
                &[Effort::Glance] as &[_]
            } else {
                &[Effort::Glance, Effort::Quick]
            }
        };
        let failed = progress.try_runs(wave, efforts);
        // Finding which of thousands fails is slow, and a run may show it at once.
        if failed.iter().any(|run| run.len() > 4 * SHORT_RUN) {
            refuter.search_quickly(&progress.open);
            if refuter.found.is_some() {
                break;
            }
        }
        for run in failed.into_iter().rev() {
            let size = if run.len() <= SHORT_RUN { 1 } else { run.len().div_ceil(4) };
            run.clone().step_by(size).rev().for_each(|start| queue.push_front(start..run.end.min(start + size)));
        }
        if progress.open.is_empty() {
            continue;
        }
        refuter.search_quickly(&progress.open);
        if refuter.exhaust() {
            progress.is_exhausted = true;
            progress.open.retain(|_, (_, attempt)| attempt.failure.is_some());
            break;
        }
        let refuted = |refuter: &Refuter| refuter.found.as_ref().map(|(_, failure)| (failure.kind, failure.span));
        let (failing, are_few) = (refuted(&refuter), progress.open.len() <= 3);
        let site = |index: usize| conditions.site(&conditions.obligations[index]);
        progress.escalate(&[Effort::Standard], |index| {
            failing.is_none_or(|failing| are_few && failing != (site(index).kind, site(index).span))
        });
        if !progress.open.is_empty() {
            refuter.search_thoroughly(&progress.open);
            progress.escalate(&[Effort::Full], |_| refuter.found.is_none());
        }
    }
    checker.options.advance(0, progress.is_proved.iter().filter(|is_proved| !**is_proved).count());
    let obligations = describe(module, &progress, &mut refuter);
    let failures = progress.open.into_values().filter_map(|(_, attempt)| attempt.failure).collect();
    Settled { obligations, refutation: refuter.found, laws: progress.laws, failures, peak_share: progress.peak_share }
}

fn describe(module: &Module, progress: &Progress, refuter: &mut Refuter) -> Vec<ObligationResult> {
    let conditions = progress.conditions;
    let found = refuter.found.as_ref().map(|(_, failure)| failure.clone());
    let is_failing = |index: &usize| {
        let site = conditions.site(&conditions.obligations[*index]);
        !progress.is_proved[*index]
            && found.as_ref().is_some_and(|failure| (failure.kind, failure.span) == (site.kind, site.span))
    };
    let refuted = (0..conditions.obligations.len()).find(is_failing);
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
        let state =
            attempt.filter(|(effort, _)| found.is_none() && *effort == Effort::Full).and_then(|_| refuter.state(index));
        let gave_up = || match &conditions.arena.enter(|| Task::new(conditions, &[*obligation]).obstacles())[..] {
            [] => "the prover gave up".to_string(),
            obstacles => format!("the prover gave up on {}", obstacles.join(", ")),
        };
        let (reason, why) = match attempt {
            Some((_, Attempt { failure: Some(failure), .. })) => (Doubt::SolverFailed, failure.clone()),
            _ if found.is_some() => (Doubt::Skipped, "mend the refuted line first".into()),
            _ if progress.checker.options.is_late() => (Doubt::Timeout, "the deadline has passed".into()),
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
        let why = match site.guess.as_deref().filter(|_| found.is_none() && !progress.checker.options.is_late()) {
            Some("") => "no measure could be guessed. Give one with `decreases`".into(),
            Some(guess) => format!("{why}. The measure was guessed to be `{guess}`; give one with `decreases`"),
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
