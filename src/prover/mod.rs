//! The heuristics. They only propose: whatever they find goes through the kernel, and so through the solver.

mod algebra;
mod analysis;
mod case;
mod coordinates;
mod descent;
mod instantiation;
mod linear;
mod links;
mod models;
mod paths;
mod polynomials;
mod powers;
mod quantifiers;
mod ranges;
mod samples;
mod settling;
mod shifts;
mod splitting;
mod state;
mod strategy;
mod sums;

pub use algebra::simplex::support;
pub use analysis::Estimate;
pub use linear::search as linear_search;
pub use links::without_magnitudes;
pub use models::{Countermodel, countermodel};
pub use paths::tests;

use crate::base::clock::Allowance;
use crate::base::numeric::{Interval, Rat};
use crate::program::typed::Kind;
use crate::proof::kernel::{Certificate, Proof, Resources};
use crate::proof::logic::{Sort, Symbol, Term, TermSet};
use crate::proof::vc::{Source, Task};
use case::{Case, Role};

use strategy::Strategy;

/// How hard to try. Each level tries only what those before it did not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// Linear arithmetic over ranges.
    Glance,
    /// Also error analysis and the likely products of facts.
    Brief,
    /// The same, and also where that takes many paths.
    Quick,
    /// Also deeper unfolding, more products and cases.
    Standard,
    /// Also the solver's own nonlinear and bit-vector reasoning, at length.
    Full,
}

#[derive(Clone, Default)]
pub struct Attempt {
    pub certificate: Option<Certificate>,
    /// Values of some variables near which the claim may be false.
    pub suspects: Vec<(Term, Rat)>,
    pub failure: Option<String>,
    /// Whether the clock cut a query short, and whether it ended the whole attempt.
    pub timed_out: bool,
    pub is_out_of_time: bool,
    /// Whether `Brief` left out what `Quick` would try.
    pub is_deferred: bool,
    /// The largest share of its resource limit that a query of the proof took.
    pub peak_share: f64,
}

impl<'a> Task<'a> {
    /// The facts as a case, and apart from them most earlier obligations: they are many, and seldom needed.
    fn begin<'p>(&self, resources: &'p Resources, time: &Allowance) -> (Proof<'p>, Case, Case)
    where
        'a: 'p,
    {
        let (proof, facts) = Proof::begin(self, resources, time);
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

    pub fn prove(&self, efforts: &[Effort], resources: &Resources, time: &Allowance) -> Attempt {
        self.finish(self.begin(resources, time), efforts)
    }

    /// The same, with a certificate that names few of the hypotheses.
    pub fn prove_frugally(&self, efforts: &[Effort], resources: &Resources, time: &Allowance) -> Attempt {
        let mut begun = self.begin(resources, time);
        begun.0.is_frugal = true;
        self.finish(begun, efforts)
    }

    fn finish(&self, (mut proof, case, earlier): (Proof, Case, Case), efforts: &[Effort]) -> Attempt {
        proof.is_hasty = efforts.last() == Some(&Effort::Brief);
        let guard = self
            .hypotheses
            .last()
            .filter(|last| last.1 == Source::Branch)
            .map_or(Vec::new(), |last| last.0.conjuncts());
        let mut strategy = Strategy {
            guard,
            proof,
            earlier,
            format_unknowns: self.format_unknowns(),
            suspects: Vec::new(),
            cases_left: 0,
            is_reshaped: false,
            is_deferred: false,
            has_listed_value: false,
        };
        let contradiction = strategy.refute(&case, efforts);
        let Strategy { mut proof, mut suspects, is_deferred, .. } = strategy;
        suspects.retain(|(variable, _)| variable.is_shared());
        let certificate = contradiction.and_then(|contradiction| proof.conclude(contradiction, strategy::LINEAR));
        let is_out_of_time = certificate.is_none() && proof.is_over() && proof.failure.is_none();
        Attempt {
            certificate,
            suspects,
            is_out_of_time,
            is_deferred: is_deferred || proof.was_cut_short,
            failure: proof.failure,
            timed_out: proof.timed_out,
            peak_share: proof.peak_share,
        }
    }

    /// Whether the goal is false in a random state that meets the hypotheses, as far as they can be worked out.
    pub fn seems_false(&self, resources: &Resources, time: &Allowance) -> bool {
        let (proof, case, _) = self.begin(resources, time);
        let samples = samples::Sample::some_of(&case, &mut case.ranges_before_goal(&proof));
        samples.into_iter().flatten().any(|mut sample| sample.holds(self.goal) == Some(false))
    }

    /// A value for the unknown bound `hole` with which the goal should be provable. Some input reaches `seen`.
    pub fn estimate(&self, hole: Term, seen: &Rat, resources: &Resources, time: &Allowance) -> Option<Estimate> {
        let (mut proof, case, _) = self.begin(resources, time);
        let case = strategy::prepared(&mut proof, &case);
        analysis::estimate(&mut proof, &case, hole, seen)
    }

    /// Ranges that the hypotheses seem to give the terms.
    pub fn ranges_of(&self, terms: &[Term], resources: &Resources, time: &Allowance) -> Vec<Interval> {
        // A goal that says nothing of them brings in what is known of them.
        let unknown = Term::apply(Symbol::Function(usize::MAX, Sort::Bool), terms.to_vec());
        let task = Task { goal: unknown, hypotheses: self.hypotheses.clone(), ..*self };
        let (mut proof, mut case, earlier) = task.begin(resources, time);
        earlier.facts.iter().for_each(|(fact, role)| case.add(*fact, *role));
        let case = case.instantiated(&mut proof, 0).defined(&mut proof, false);
        let mut ranges = case.ranges(&proof);
        terms.iter().map(|term| ranges.of(*term).interval).collect()
    }
}
