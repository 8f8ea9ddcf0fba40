//! The heuristics. They only propose: whatever they find goes through the kernel, and so through the solver.

mod algebra;
mod analysis;
mod case;
mod instantiation;
mod links;
mod models;
mod powers;
mod quantifiers;
mod ranges;
mod splitting;
mod state;
mod strategy;
mod sums;

pub use algebra::simplex::support;
pub use analysis::Estimate;
pub use models::{Countermodel, countermodel};

use crate::base::numeric::Rat;
use crate::program::typed::Kind;
use crate::proof::kernel::{Certificate, Proof, Resources};
use crate::proof::logic::{Term, TermSet};
use crate::proof::vc::{Conditions, Obligation, Source};
use case::{Case, Role};
use std::time::{Duration, Instant};
use strategy::Strategy;

/// How hard to try. Each level tries only what those before it did not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// Linear arithmetic over ranges.
    Glance,
    /// Also error analysis and the likely products of facts.
    Quick,
    /// Also deeper unfolding, more products and cases.
    Standard,
    /// Also the solver's own nonlinear and bit-vector reasoning, at length.
    Full,
}

/// One obligation, or several in a row that are claimed together.
pub struct Task<'a> {
    pub conditions: &'a Conditions,
    pub hypotheses: Vec<(Term, Source)>,
    pub goal: Term,
}

#[derive(Default)]
pub struct Attempt {
    pub certificate: Option<Certificate>,
    /// Values of some variables near which the claim may be false.
    pub suspects: Vec<(Term, Rat)>,
    pub failure: Option<String>,
    /// Whether the clock cut a query short, and whether it ended the whole attempt.
    pub timed_out: bool,
    pub is_out_of_time: bool,
    /// The largest share of its resource limit that a query of the proof took.
    pub peak_share: f64,
}

impl<'a> Task<'a> {
    /// Several obligations are proved from the hypotheses of the first. Must be called inside the arena.
    pub fn new(conditions: &'a Conditions, obligations: &[Obligation]) -> Task<'a> {
        let context = obligations.first().map(|first| conditions.context(first)).unwrap_or_default();
        let mut hypotheses: Vec<(Term, Source)> =
            context.into_iter().map(|hypothesis| (hypothesis.term, hypothesis.source)).collect();
        let goal = match obligations {
            [only] => {
                hypotheses.push((only.guard, Source::Branch));
                only.claim
            }
            _ => Term::all(obligations.iter().map(|obligation| obligation.guard.implies(obligation.claim))),
        };
        Task { conditions, hypotheses, goal }
    }

    /// The facts as a case, and apart from them most earlier obligations: they are many, and seldom needed.
    fn begin<'p>(&self, resources: &'p Resources, time: Duration) -> (Proof<'p>, Case, Case)
    where
        'a: 'p,
    {
        let (proof, facts) =
            Proof::begin(&self.conditions.theory, resources, Instant::now() + time, &self.hypotheses, self.goal);
        let (mut case, mut earlier) = (Case::default(), Case::default());
        for (position, fact) in facts.into_iter().enumerate() {
            match self.hypotheses.get(position).map(|hypothesis| hypothesis.1) {
                None => case.add(fact, Role::Goal),
                Some(Source::Type | Source::Format) => case.add(fact, Role::Bound),
                Some(Source::Checked(Kind::Invariant | Kind::Ensures, _)) => earlier.add(fact, Role::Stated),
                Some(Source::Checked(Kind::Overflow | Kind::Termination, _)) => earlier.add(fact, Role::Bound),
                Some(_) => case.add(fact, Role::Stated),
            };
        }
        (proof, case, earlier)
    }

    fn format_unknowns(&self) -> TermSet {
        self.conditions.formats.iter().flat_map(|(_, format)| [format.step, format.min, format.max]).collect()
    }

    pub fn prove(&self, efforts: &[Effort], resources: &Resources, time: Duration) -> Attempt {
        let (proof, case, earlier) = self.begin(resources, time);
        let mut strategy =
            Strategy { proof, earlier, format_unknowns: self.format_unknowns(), suspects: Vec::new(), cases_left: 0 };
        let contradiction = strategy.refute(&case, efforts);
        let Strategy { mut proof, mut suspects, .. } = strategy;
        suspects.retain(|(variable, _)| variable.is_shared());
        let certificate = contradiction.and_then(|contradiction| proof.conclude(contradiction, strategy::LINEAR));
        let is_out_of_time = certificate.is_none() && proof.is_over() && proof.failure.is_none();
        Attempt {
            certificate,
            suspects,
            is_out_of_time,
            failure: proof.failure,
            timed_out: proof.timed_out,
            peak_share: proof.peak_share,
        }
    }

    /// A value for the unknown bound `hole` with which the goal should be provable. Some input reaches `seen`.
    pub fn estimate(&self, hole: Term, seen: &Rat, resources: &Resources, time: Duration) -> Option<Estimate> {
        let (mut proof, case, _) = self.begin(resources, time);
        let case = strategy::prepared(&mut proof, &case);
        analysis::estimate(&mut proof, &case, hole, seen)
    }
}
