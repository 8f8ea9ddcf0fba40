//! Attempts at the obligations of one declaration: cheap ones on all, and dear ones on what is left.

use super::explanation::describe;
use super::fingerprint::fingerprint;
use super::refutation::Refuter;
use super::{Checker, ObligationResult, Verdict, contained};
use crate::base::clock::with_head_start;
use crate::jobs::search::Example;
use crate::program::interpreter::Failure;
use crate::program::typed::{Module, ProcedureId, Unit};
use crate::proof::logic::{Term, subterms};
use crate::proof::vc::{Conditions, Obligation, Source, Task};
use crate::prover::{Attempt, Effort};
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ops::Range;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

/// How many obligations, or runs of them, are tried between two looks at how things stand.
const WAVE: usize = 48;
const LONGEST_RUN: usize = 8_192;
/// A run this short is taken apart as soon as it fails.
const SHORT_RUN: usize = 24;
/// After this many failures the rest of a declaration is not tried: each could cost seconds, and say nothing new.
const MAX_FAILURES: usize = 8;

/// How long the cheap attempts have before a failing input is sought beside them.
const HEAD_START: Duration = Duration::from_millis(200);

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
    /// Whether one obligation is soon proved. A table is taken entry by entry, though that is slower.
    pub(crate) fn soon_shows(&self, conditions: &Conditions, obligation: &Obligation) -> bool {
        let has_table = conditions.arena.enter(|| subterms([obligation.claim]).into_iter().any(Term::is_entry));
        let efforts = [Effort::Glance, Effort::Quick, Effort::Standard];
        self.attempt(conditions, &[*obligation], &efforts[..2 + usize::from(has_table)]).0.is_some()
    }

    /// Tries to prove the obligations together, unless that has been done before.
    pub(super) fn attempt(
        &self,
        conditions: &Conditions,
        obligations: &[Obligation],
        efforts: &[Effort],
    ) -> (Option<Vec<ProcedureId>>, Attempt) {
        if self.options.stop.is_due() {
            return (None, Attempt { is_out_of_time: true, ..Attempt::default() });
        }
        let work = || {
            let task = Task::new(conditions, obligations);
            let key = self.cache.key(&[b"obligation", fingerprint(&task).as_bytes()]);
            if let Some(laws) = self.cache.get::<Vec<usize>>(&key) {
                return (Some(laws.into_iter().map(ProcedureId).collect()), Attempt::default());
            }
            let mut attempt = task.prove(efforts, &self.resources, &self.options.time());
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

#[derive(Clone)]
pub struct Progress<'a> {
    pub conditions: &'a Conditions,
    queue: VecDeque<Range<usize>>,
    pub is_proved: Vec<bool>,
    /// Every input was run, which settles the rest.
    pub is_exhausted: bool,
    /// The last attempt at each single obligation that failed, and how hard it tried.
    pub open: BTreeMap<usize, (Effort, Attempt)>,
    laws: BTreeSet<ProcedureId>,
    peak_share: f64,
    /// An obligation that is known to be false, so that attempts at it can end.
    failing: Arc<OnceLock<usize>>,
}

impl<'a> Progress<'a> {
    pub fn new(checker: &Checker, conditions: &'a Conditions) -> Progress<'a> {
        checker.options.advance(conditions.obligations.len(), 0);
        let (open, laws, failing) = Default::default();
        Progress {
            conditions,
            queue: runs(conditions),
            is_proved: vec![false; conditions.obligations.len()],
            is_exhausted: false,
            open,
            laws,
            peak_share: 0.0,
            failing,
        }
    }

    pub fn is_done(&self) -> bool {
        self.open.is_empty() && self.queue.is_empty() || self.is_exhausted
    }

    pub fn open(&self) -> Vec<usize> {
        self.open.keys().copied().collect()
    }

    /// Returns the runs that failed and can be taken apart.
    fn try_runs(
        &mut self,
        checker: &Checker,
        runs: Vec<Range<usize>>,
        efforts: impl Fn(usize) -> &'static [Effort] + Sync,
    ) -> Vec<Range<usize>> {
        let attempt = |run: &Range<usize>| {
            let (failing, own) = (self.failing.clone(), run.clone());
            let checker = checker.until(move || failing.get().is_some_and(|index| own.contains(index)));
            let outcome =
                checker.attempt(self.conditions, &self.conditions.obligations[run.clone()], efforts(run.len()));
            checker.options.advance(0, if outcome.0.is_some() { run.len() } else { 0 });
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
                    let effort = if attempt.is_deferred { *effort } else { Effort::Quick.max(*effort) };
                    self.open.insert(run.start, (effort, attempt));
                }
                _ => failed.push(run),
            }
        }
        failed
    }

    /// Tries again on those that were last tried just below this effort.
    fn escalate(&mut self, checker: &Checker, efforts: &'static [Effort], is_wanted: impl Fn(usize) -> bool) {
        let most = efforts[efforts.len() - 1];
        if most > checker.most_effort {
            return;
        }
        let is_due = |(effort, attempt): &(Effort, Attempt)| {
            *effort < most && attempt.failure.is_none() && !attempt.is_out_of_time
        };
        let due: Vec<usize> =
            self.open.iter().filter(|(index, last)| is_due(last) && is_wanted(**index)).map(|entry| *entry.0).collect();
        for some in due.chunks(MAX_FAILURES) {
            self.try_runs(checker, some.iter().map(|index| *index..index + 1).collect(), |_| efforts);
            if self.open.values().filter(|(effort, _)| *effort == most).count() >= MAX_FAILURES {
                break;
            }
        }
    }

    /// Tries the next runs. Returns whether a long one failed.
    fn wave(&mut self, checker: &Checker) -> bool {
        let wave = self.queue.drain(..WAVE.min(self.queue.len())).collect();
        let efforts = |length| {
            if length > 1 && !(SHORT_RUN + 1..=4 * SHORT_RUN).contains(&length) {
                &[Effort::Glance] as &[_]
            } else {
                &[Effort::Glance, Effort::Brief]
            }
        };
        let failed = self.try_runs(checker, wave, efforts);
        for run in failed.iter().rev() {
            let size = if run.len() <= SHORT_RUN { 1 } else { run.len().div_ceil(4) };
            run.clone().step_by(size).rev().for_each(|start| self.queue.push_front(start..run.end.min(start + size)));
        }
        failed.iter().any(|run| run.len() > 4 * SHORT_RUN)
    }

    fn can_go_on(&self, checker: &Checker) -> bool {
        !self.queue.is_empty() && self.open.len() < if checker.options.proof_only { 1 } else { MAX_FAILURES }
    }

    /// The quick methods, and a quick search if they leave anything.
    pub fn cheaply(&mut self, checker: &Checker, refuter: &mut Refuter) {
        while self.can_go_on(checker) {
            let failing = self.failing.clone();
            let search = || {
                refuter.search_quickly(checker, &[]);
                if let [only] = refuter.failing_obligations()[..] {
                    failing.set(only).ok();
                }
            };
            let is_long = with_head_start(HEAD_START, || self.wave(checker), search);
            // Finding which of thousands fails is slow, and a run may show it at once.
            if is_long {
                refuter.search_quickly(checker, &[]);
                if refuter.found.is_some() {
                    return;
                }
            }
        }
        if !self.open.is_empty() {
            let suspects: Vec<_> =
                self.open.values().map(|(_, attempt)| &attempt.suspects[..]).filter(|it| !it.is_empty()).collect();
            refuter.search_quickly(checker, &suspects);
        }
    }

    pub fn exhaust(&mut self) {
        self.is_exhausted = true;
        self.open.retain(|_, (_, attempt)| attempt.failure.is_some());
    }

    /// All the methods, until too much has failed.
    pub fn dearly(&mut self, checker: &Checker) {
        loop {
            self.escalate(checker, &[Effort::Glance, Effort::Quick], |_| true);
            self.escalate(checker, &[Effort::Standard], |_| true);
            self.escalate(checker, &[Effort::Full], |_| true);
            if !self.can_go_on(checker) {
                return;
            }
            self.wave(checker);
        }
    }

    /// Once an input has failed, a few other obligations are still worth a moment.
    pub fn beside_failure(&mut self, checker: &Checker, refuter: &Refuter) {
        let failing = refuter.failing_obligations();
        if refuter.found.is_some() && self.open.len() <= 3 {
            self.escalate(checker, &[Effort::Standard], |index| !failing.contains(&index));
        }
    }

    pub fn finish(self, checker: &Checker, module: &Module, mut refuter: Refuter) -> Settled {
        checker.options.advance(0, self.is_proved.iter().filter(|is_proved| !**is_proved).count());
        let obligations = describe(checker, module, &self, &mut refuter);
        let failures = self.open.into_values().filter_map(|(_, attempt)| attempt.failure).collect();
        Settled { obligations, refutation: refuter.found, laws: self.laws, failures, peak_share: self.peak_share }
    }
}

/// Tries every method, and runs nothing.
pub fn prove(checker: &Checker, module: &Module, unit: Unit, conditions: &Conditions) -> Settled {
    let mut progress = Progress::new(checker, conditions);
    while progress.can_go_on(checker) {
        progress.wave(checker);
    }
    progress.dearly(checker);
    progress.finish(checker, module, Refuter::new(module, unit, conditions, true))
}
