//! Finds, among the candidates, some that hold together and prove the program.
//!
//! Each open obligation is proved from all candidates. Those that its proof used are then proved in turn. One that
//! fails is dropped, the state that broke it becomes a sample, and the proofs that used it are made again.

use super::Context;
use super::clauses::{Clause, Form};
use super::learning::Breadth;
use super::study::{Sample, Study};
use crate::base::limits::contained;
use crate::base::source::Span;
use crate::jobs::search::models::held_value;
use crate::program::typed::{Expr, ExprKind, Kind, Module, Unit};
use crate::proof::logic::{Node, Term, free_variables, subterms};
use crate::proof::vc::{self, Conditions, Obligation, Path, Source, Task, Treatment};
use crate::prover::{self, Effort};
use rayon::prelude::*;
use std::collections::{BTreeSet, HashMap, HashSet};

/// The file of the spans that tell candidates apart.
const MARK: u32 = u32::MAX;
/// Attempts that are made side by side. It is fixed, so that the outcome does not depend on the cores.
const WAVE: usize = 2;
const MOST_CANDIDATES: usize = 700;

/// What attempts cost against the budget, by the effort at which they ended.
const COSTS: [(Effort, u32); 3] = [(Effort::Glance, 1), (Effort::Brief, 4), (Effort::Standard, 30)];

/// A candidate's number, or the place of one of the program's own obligations; and which of its obligations it is.
type Key = (Span, Kind, Path, usize);

enum Outcome {
    /// With the candidates that the proof used.
    Proved(Vec<usize>),
    /// With a state in which it does not hold, and the loop that the state is at.
    Failed(Option<(u32, Sample)>),
}

pub struct Houdini<'a> {
    context: &'a Context<'a>,
    pub studies: Vec<Study>,
    /// Every candidate so far. Its position is its number.
    pub clauses: Vec<Clause>,
    numbers: HashMap<(u32, String), usize>,
    failed: HashSet<usize>,
    /// For a candidate of fixed form, how many samples it is known to fit.
    fitted: HashMap<usize, usize>,
    proofs: HashMap<Key, Vec<usize>>,
    /// The program's own obligations that could not be proved.
    pub open: HashSet<Key>,
    pub breadth: Breadth,
    pub most_effort: Effort,
    pub budget: u32,
    /// Candidates that say something by themselves, and are kept where a proof is not complete.
    telling: BTreeSet<usize>,
}

/// How far a search is to go.
#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    /// It ends at the first obligation that cannot be proved.
    Proof,
    /// It goes on, and keeps what is true and telling.
    Knowledge,
}

fn mark(number: usize) -> Span {
    Span { file: MARK, start: number as u32, end: number as u32 }
}

fn owner(span: Span) -> Option<usize> {
    (span.file == MARK).then_some(span.start as usize)
}

impl<'a> Houdini<'a> {
    pub fn new(context: &'a Context, studies: Vec<Study>) -> Houdini<'a> {
        let (clauses, numbers, failed, fitted, proofs, open, telling) = Default::default();
        Houdini {
            context,
            studies,
            clauses,
            numbers,
            failed,
            fitted,
            proofs,
            open,
            breadth: Breadth::Lean,
            most_effort: Effort::Brief,
            budget: 0,
            telling,
        }
    }

    /// Forgets what has failed, since more candidates or more effort may now prove it.
    pub fn start_again(&mut self) {
        let proved = self.proofs.keys().filter(|key| key.1 == Kind::Termination).filter_map(|key| owner(key.0));
        let ending: HashSet<u32> =
            proved.filter(|it| !self.failed.contains(it)).filter_map(|it| Some(self.clauses.get(it)?.point)).collect();
        // A loop that has a measure needs no other.
        self.failed.retain(|it| {
            matches!(self.clauses[*it].form, Form::Measure(_)) && ending.contains(&self.clauses[*it].point)
        });
        self.open.clear();
        self.fitted.clear();
        self.studies.iter_mut().for_each(|study| study.samples.retain(|sample| sample.run.is_some()));
    }

    /// The candidate's number, unless it has failed.
    fn number(&mut self, point: u32, form: Form) -> Option<usize> {
        let clause = self.context.clause(point, form);
        let number = *self.numbers.entry((point, clause.text.clone())).or_insert(self.clauses.len());
        self.clauses.extend((number == self.clauses.len()).then_some(clause));
        Some(number).filter(|number| !self.failed.contains(number))
    }

    fn fitting(&mut self, study: &Study, claim: &Expr) -> Option<usize> {
        let number = self.number(study.point, Form::Invariant(claim.clone()))?;
        let seen = self.fitted.insert(number, study.samples.len());
        let fits = |sample: &Sample| self.context.holds(claim, sample).unwrap_or(!sample.is_early());
        let is_fit = (seen.is_some() || self.context.is_in_scope(study.point, claim))
            && study.samples[seen.unwrap_or(0)..].iter().rev().all(fits);
        self.failed.extend((!is_fit).then_some(number));
        is_fit.then_some(number)
    }

    /// The strongest candidates that are left, and whether each loop still has a measure.
    fn candidates(&mut self) -> (Vec<usize>, bool) {
        let (studies, mut found, mut has_measures) = (std::mem::take(&mut self.studies), Vec::new(), true);
        for study in &studies {
            let (first, proposals, breadth) = (found.len(), &study.proposals, self.breadth);
            let mut learnt = Vec::new();
            study.learn(breadth, &mut |claim| {
                let number = self.number(study.point, Form::Invariant(claim));
                learnt.extend(number);
                number.is_some()
            });
            let is_simple = |number: &usize| {
                let mut variables = BTreeSet::new();
                let claim = &self.clauses[*number].form.expressions()[0];
                claim.walk(&mut |part| variables.extend(part.place().map(|place| place.0)));
                matches!(&claim.kind, ExprKind::Compare(_, rest) if variables.len() == 1 || rest[0].0 == crate::program::typed::Relation::Equal)
            };
            let simple: Vec<usize> = learnt.iter().copied().filter(is_simple).collect();
            self.telling.extend(simple);
            let mut fixed = Vec::new();
            let chains = if breadth == Breadth::Powers { &proposals.of_powers } else { &proposals.chains };
            for chain in chains.iter().chain(proposals.further.iter().filter(|_| breadth == Breadth::Thorough)) {
                fixed.extend(chain.iter().find_map(|claim| self.fitting(study, claim)));
            }

            let faces = &proposals.polytopes[usize::from(breadth >= Breadth::Usual)];
            fixed.extend(faces.iter().filter_map(|face| self.fitting(study, face)).collect::<Vec<_>>());
            fixed.extend(
                proposals.laws.iter().filter_map(|law| self.number(study.point, law.clone())).collect::<Vec<_>>(),
            );
            self.telling.extend(&fixed);
            if let Some(measures) = &study.measures {
                let measure =
                    measures.iter().find_map(|measure| self.number(study.point, Form::Measure(measure.clone())));
                has_measures &= measure.is_some();
                fixed.extend(measure);
            }
            found.extend(fixed.into_iter().chain(learnt));
            found.truncate(first + MOST_CANDIDATES);
        }
        self.studies = studies;
        (self.in_order(found), has_measures)
    }

    /// Each once, and the short ones first, since the others may need them in order to be defined.
    fn in_order(&self, mut numbers: Vec<usize>) -> Vec<usize> {
        let has_range = |it: &Expr| it.contains(|part| matches!(part.kind, ExprKind::Over(..) | ExprKind::Call(..)));
        numbers.sort_by_cached_key(|at| {
            (self.clauses[*at].form.expressions().iter().any(has_range), self.clauses[*at].text.len(), *at)
        });
        numbers.dedup();
        numbers
    }

    fn conditions(&self, active: &[usize]) -> Option<(Module, Conditions)> {
        let (mut module, frame) = (self.context.module.clone(), self.context.frame());
        let marked = frame
            .iter()
            .map(|clause| (clause, mark(u32::MAX as usize)))
            .chain(active.iter().map(|at| (&self.clauses[*at], mark(*at))));
        module.add_to_loops(self.context.program, &Vec::from_iter(marked.map(|(it, span)| (it.point, &it.form, span))));
        let conditions = vc::generate(&module, Unit::Procedure(self.context.program), Treatment::Modular).ok()?;
        Some((module, conditions))
    }

    /// The candidates that the proofs use, all of them proved. With `only`, no others are tried.
    /// `None` if the aim was missed, or the budget is spent.
    pub fn search(&mut self, aim: Aim, only: Option<&[usize]>) -> Option<Vec<usize>> {
        loop {
            let (mut active, has_measures) = only.map_or_else(|| self.candidates(), |only| (only.to_vec(), true));
            active.retain(|number| !self.failed.contains(number));
            (has_measures || aim == Aim::Knowledge).then_some(())?;
            let (module, conditions) = self.conditions(&active)?;
            let mut counts = HashMap::new();
            let keyed = |obligation: &Obligation| {
                let site = conditions.site(obligation);
                let count =
                    counts.entry((site.span, site.kind, site.path)).and_modify(|count| *count += 1).or_insert(0);
                ((site.span, site.kind, site.path, *count), *obligation)
            };
            let obligations: Vec<(Key, Obligation)> = conditions.obligations.iter().map(keyed).collect();
            let failures = self.failed.len();
            while self.failed.len() == failures {
                let (used, pending) = self.pending(&conditions, &obligations, &active, aim);
                if pending.is_empty() {
                    return Some(self.in_order(used.into_iter().collect()));
                }
                (self.budget > 0 && !self.context.time.stop.is_due()).then_some(())?;
                let attempt = |(_, obligation): &(Key, Obligation)| {
                    let work = || conditions.arena.enter(|| self.attempt(&module, &conditions, obligation));
                    contained(work).unwrap_or((Outcome::Failed(None), 1))
                };
                let outcomes: Vec<_> = pending.par_iter().with_max_len(1).map(attempt).collect();
                pending.into_iter().zip(outcomes).for_each(|((key, _), outcome)| self.note(key, outcome));
                let has_lost = !self.open.is_empty() || only.is_some() && self.failed.len() > failures;
                (!has_lost || aim == Aim::Knowledge).then_some(())?;
            }
        }
    }

    /// The candidates that are in use, and the next obligations that have no proof from those that are left.
    fn pending(
        &self,
        conditions: &Conditions,
        obligations: &[(Key, Obligation)],
        active: &[usize],
        aim: Aim,
    ) -> (BTreeSet<usize>, Vec<(Key, Obligation)>) {
        let is_wanted = |number: &usize| match self.clauses[*number].form {
            Form::Invariant(_) => aim == Aim::Knowledge && !self.open.is_empty() && self.telling.contains(number),
            _ => true,
        };
        let (mut used, active): (BTreeSet<usize>, HashSet<usize>) =
            (active.iter().copied().filter(is_wanted).collect(), active.iter().copied().collect());
        loop {
            let (mut pending, before) = (Vec::new(), used.len());
            for (key, obligation) in obligations {
                let site = conditions.site(obligation);
                let is_needed = match owner(key.0) {
                    Some(number) => used.contains(&number),
                    None => self.context.is_open(site) && site.guess.is_none() && !self.open.contains(key),
                };
                match self.proofs.get(key).filter(|proof| proof.iter().all(|number| active.contains(number))) {
                    _ if !is_needed => {}
                    Some(proof) => used.extend(proof),
                    None => pending.push((*key, *obligation)),
                }
            }
            if used.len() == before {
                // A candidate that is going to fail should do so before more is built on it.
                pending.sort_by_key(|((span, kind, ..), _)| owner(*span).is_none() || *kind == Kind::Termination);
                pending.truncate(WAVE);
                return (used, pending);
            }
        }
    }

    fn note(&mut self, key: Key, (outcome, cost): (Outcome, u32)) {
        self.budget = self.budget.saturating_sub(cost);
        match (outcome, owner(key.0)) {
            (Outcome::Proved(used), _) => _ = self.proofs.insert(key, used),
            (Outcome::Failed(_), None) => _ = self.open.insert(key),
            (Outcome::Failed(state), Some(number)) => {
                self.failed.insert(number);
                if let Some((point, sample)) = state.filter(|_| key.1 == Kind::Invariant)
                    && let Some(study) = self.studies.iter_mut().find(|study| study.point == point)
                {
                    study.add(self.context, sample);
                }
            }
        }
    }

    /// Takes back the failures of a search among fewer candidates, which say nothing of a search among more.
    pub fn without_learning<T>(&mut self, search: impl FnOnce(&mut Self) -> T) -> T {
        let (failed, open) = (self.failed.clone(), std::mem::take(&mut self.open));
        let result = search(self);
        (self.failed, self.open) = (failed, open);
        result
    }

    fn attempt(&self, module: &Module, conditions: &Conditions, obligation: &Obligation) -> (Outcome, u32) {
        let Context { resources, time, .. } = self.context;
        let task = Task::new(conditions, &[*obligation]);
        let is_linear = task.obstacles().iter().all(|obstacle| obstacle == "a quantifier");
        let site = conditions.site(obligation);
        let is_plain = subterms([obligation.claim]).iter().all(|it| {
            !matches!(*it.node(), Node::Product(_) | Node::Round(..) | Node::Apply(..) | Node::ForAll { .. })
        });
        // A measure or a plain bound usually holds for a plain reason, so at first no time is spent on the others.
        let is_hasty = (site.kind == Kind::Termination || is_plain && self.breadth == Breadth::Lean)
            && owner(site.span).is_some()
            && self.breadth <= Breadth::Lean
            && self.most_effort == Effort::Brief;
        let mut spent = 0;
        for (effort, cost) in COSTS
            .into_iter()
            .filter(|it| it.0 <= if is_hasty && !is_linear { Effort::Glance } else { self.most_effort })
        {
            // A state that breaks the claim is soon found where all is linear, and elsewhere before the dearest attempt.
            if effort == if is_linear { Effort::Brief } else { Effort::Standard }
                && let Some(values) =
                    prover::countermodel(&task, resources, time, false).and_then(|model| task.confirm(&model))
            {
                return (Outcome::Failed(state_after(module, conditions, obligation, values)), spent + 1);
            }
            spent += cost;
            if let Some(certificate) = task.prove_frugally(&[effort], resources, time).certificate {
                let spans = certificate.hypotheses.iter().filter_map(|source| match source {
                    Source::Stated(span) | Source::Checked(_, span) => owner(*span),
                    _ => None,
                });
                let used: BTreeSet<usize> = spans.filter(|number| *number < self.clauses.len()).collect();
                return (Outcome::Proved(used.into_iter().collect()), spent);
            }
        }
        (Outcome::Failed(None), spent)
    }
}

/// The state in which an invariant is asserted, under values of the unknowns.
fn state_after(
    module: &Module,
    conditions: &Conditions,
    obligation: &Obligation,
    mut values: Vec<(Term, crate::base::numeric::Rat)>,
) -> Option<(u32, Sample)> {
    let moments = conditions
        .cuts
        .iter()
        .flat_map(|cut| [Some(cut.entry), cut.end].into_iter().flatten().map(|it| (it, cut.point)));
    let (moment, point) =
        moments.filter(|it| it.0.first_site <= obligation.site).max_by_key(|it| (it.0.first_site, it.0.state))?;
    let (state, mut terms) = (&conditions.states[moment.state], Vec::new());
    state.iter().for_each(|(_, held)| drop(held.map(&mut |term| *terms.push_mut(term))));
    let indices: Vec<Term> = state.iter().flat_map(|(_, held)| held.indices()).collect();
    let missing = free_variables(terms)
        .into_iter()
        .filter(|it| !indices.contains(it) && values.iter().all(|known| known.0 != *it));
    values.extend(missing.map(|variable| (variable, Default::default())).collect::<Vec<_>>());
    let variables =
        state.iter().filter_map(|(id, held)| Some((*id, held_value(module, held, module[*id].ty, &values)?)));
    conditions.formats.is_empty().then(|| (point, Sample { variables: variables.collect(), ..Sample::default() }))
}
