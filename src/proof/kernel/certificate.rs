//! Accepts a finished proof, and lists the queries that it rests on.

use super::{Budget, Fact, Proof, Reason, Schema};
use crate::program::typed::ProcedureId;
use crate::proof::logic::{Sort, Term};
use crate::proof::solver::{Answer, Logic, Query};
use crate::proof::vc::Source;
use std::collections::{BTreeMap, BTreeSet};

/// An assertion of a query, with why it holds and the earlier steps that it rests on.
#[derive(Clone)]
pub struct Premise {
    pub term: Term,
    pub reason: Reason,
    pub steps: Vec<usize>,
}

/// One query that the solver answered with `unsat`.
#[derive(Clone)]
pub enum Step {
    Refutation {
        logic: Logic,
        premises: Vec<Premise>,
    },
    /// For each lemma: its claim, and its premises together with the claim's negation.
    Lemmas(Vec<(Term, Term)>),
}

/// A checked proof. The last step refutes the negated goal; the others are cases and helper facts.
#[derive(Clone, Default)]
pub struct Certificate {
    pub steps: Vec<Step>,
    pub schemas: BTreeSet<Schema>,
    pub laws: BTreeSet<ProcedureId>,
    pub hypotheses: Vec<Source>,
}

/// The most that one query's lemmas may weigh. A lemma weighs a third for each premise but at least 5, and 1 more for
/// each long coefficient in it. Z3 keeps all their rows in one tableau, and can stall on lemmas that are quick alone.
const QUERY_WEIGHT: usize = 80;

/// The query that each lemma goes into.
fn batch_numbers(denials: &[(Term, Term)]) -> Vec<usize> {
    let long_coefficients = |denial: Term| {
        let compared = denial
            .conjuncts()
            .into_iter()
            .flat_map(|part| part.node().operands())
            .filter(|part| part.sort() != Sort::Bool);
        compared.flat_map(|value| value.linear().1).filter(|part| part.1.bits() > 64).count()
    };
    let (mut batch, mut total) = (0, 0);
    let number = |(_, denial): &(Term, Term)| {
        let weight = (denial.conjuncts().len() / 3).max(5) + long_coefficients(*denial);
        if total > 0 && total + weight > QUERY_WEIGHT {
            (batch, total) = (batch + 1, 0);
        }
        total += weight;
        batch
    };
    denials.iter().map(number).collect()
}

impl Reason {
    fn sources(&self) -> Vec<usize> {
        match self {
            Reason::Rewritten(sources) => sources.clone(),
            Reason::Refuted { premises, .. } | Reason::Lemma { premises, .. } => {
                premises.iter().map(|premise| premise.reason).collect()
            }
            Reason::Discharged { contradiction, .. } => vec![*contradiction],
            _ => Vec::new(),
        }
    }
}

/// What a reason rests on.
#[derive(Clone, Default)]
struct Basis {
    suppositions: BTreeSet<usize>,
    steps: BTreeSet<usize>,
}

impl Proof<'_> {
    /// Checks that `contradiction` is one, that no supposition is left open, and that each lemma and schema is valid.
    pub fn conclude(&mut self, contradiction: Fact, budget: Budget) -> Option<Certificate> {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![contradiction.reason]);
        while let Some(reason) = pending.pop() {
            if reached.insert(reason) {
                pending.extend(self.reasons[reason].sources());
            }
        }
        let mut certificate = Certificate::default();
        let (mut bases, mut lemmas) = (BTreeMap::<usize, Basis>::new(), 0);
        let denial = |index: &usize| match &self.reasons[*index] {
            Reason::Lemma { premises, claim } => {
                let mut generalise = self.generalisation(premises, Some(*claim));
                Some((
                    *claim,
                    Term::all(premises.iter().map(|premise| generalise.apply(premise.term)))
                        & !generalise.apply(*claim),
                ))
            }
            _ => None,
        };
        let denials: Vec<(Term, Term)> = reached.iter().filter_map(denial).collect();
        let numbers = batch_numbers(&denials);
        let mut batches = vec![Vec::new(); numbers.last().map_or(0, |last| last + 1)];
        numbers.iter().zip(denials).for_each(|(number, denial)| batches[*number].push(denial));
        certificate.steps.extend(batches.iter().cloned().map(Step::Lemmas));
        for index in reached {
            let mut basis = Basis::default();
            for source in self.reasons[index].sources() {
                basis.suppositions.extend(&bases[&source].suppositions);
                basis.steps.extend(&bases[&source].steps);
            }
            match &self.reasons[index] {
                Reason::Supposed(_) => basis.suppositions.extend([index]),
                Reason::Discharged { supposition, .. } => basis.suppositions.retain(|open| *open != supposition.reason),
                Reason::Hypothesis(source) => certificate.hypotheses.push(*source),
                Reason::Law(law) => certificate.laws.extend([*law]),
                Reason::Schema(schema) => certificate.schemas.extend([*schema]),
                Reason::Lemma { .. } => {
                    basis.steps = BTreeSet::from([numbers[lemmas]]);
                    lemmas += 1;
                }
                Reason::Refuted { premises, logic } => {
                    let premise = |fact: &Fact| Premise {
                        term: fact.term,
                        reason: self.origin(*fact),
                        steps: Vec::from_iter(bases[&fact.reason].steps.clone()),
                    };
                    basis.steps = BTreeSet::from([certificate.steps.len()]);
                    certificate
                        .steps
                        .push(Step::Refutation { logic: *logic, premises: premises.iter().map(premise).collect() });
                }
                _ => {}
            }
            bases.insert(index, basis);
        }
        let was_solved = matches!(self.reasons[contradiction.reason], Reason::Refuted { .. });
        assert!(was_solved && bases[&contradiction.reason].suppositions.is_empty(), "the proof is not finished");
        for some in batches {
            let is_open = |denial: &Term| !matches!(self.searched(&[*denial]), Some(Answer::Unsat(_)));
            let assertions: Vec<Term> = some.iter().map(|lemma| lemma.1).filter(is_open).collect();
            if assertions.is_empty() && !self.is_over() {
                continue;
            }
            let query = Query { are_alternatives: true, ..self.query(&assertions, Logic::Linear, budget) };
            let (answer, share) = if self.is_over() { return None } else { self.session.decide(&query) };
            self.note(&answer);
            self.peak_share = self.peak_share.max(share);
            matches!(answer, Answer::Unsat(_)).then_some(())?;
        }
        for schema in &certificate.schemas {
            self.resources.schemas.check(*schema, &mut self.session).map_err(|answer| self.note(&answer)).ok()?;
        }
        Some(certificate)
    }

    /// The reason for a fact before any rewriting.
    fn origin(&self, fact: Fact) -> Reason {
        let mut reason = &self.reasons[fact.reason];
        while let Reason::Rewritten(sources) = reason {
            reason = &self.reasons[sources[0]];
        }
        reason.clone()
    }
}
