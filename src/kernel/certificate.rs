//! Accepts a finished proof, and lists the queries that it rests on.

use super::{Fact, Proof, Reason, Schema};
use crate::logic::Term;
use crate::solver::Logic;
use crate::typed::ProcedureId;
use std::collections::{BTreeMap, BTreeSet};

/// One query that the solver answered with `unsat`.
pub struct Step {
    pub logic: Logic,
    /// Each assertion, with why it holds and the earlier steps that it rests on.
    pub premises: Vec<(Term, Reason, Vec<usize>)>,
}

/// A checked proof. The last step refutes the negated goal; the others are cases and helper facts.
#[derive(Default)]
pub struct Certificate {
    pub steps: Vec<Step>,
    pub schemas: BTreeSet<Schema>,
    pub laws: BTreeSet<ProcedureId>,
}

impl Reason {
    fn sources(&self) -> Vec<usize> {
        match self {
            Reason::Rewritten(sources) => sources.clone(),
            Reason::Refuted { premises, .. } => premises.iter().map(|premise| premise.reason).collect(),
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
    /// Checks that `contradiction` is one, that no supposition is left open, and that each schema is valid.
    pub fn conclude(&mut self, contradiction: Fact) -> Option<Certificate> {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![contradiction.reason]);
        while let Some(reason) = pending.pop() {
            if reached.insert(reason) {
                pending.extend(self.reasons[reason].sources());
            }
        }
        let (mut certificate, mut bases) = (Certificate::default(), BTreeMap::<usize, Basis>::new());
        for index in reached {
            let mut basis = Basis::default();
            for source in self.reasons[index].sources() {
                basis.suppositions.extend(&bases[&source].suppositions);
                basis.steps.extend(&bases[&source].steps);
            }
            match &self.reasons[index] {
                Reason::Supposed => basis.suppositions.extend([index]),
                Reason::Discharged { supposition, .. } => basis.suppositions.retain(|open| *open != supposition.reason),
                Reason::Law(law) => certificate.laws.extend([*law]),
                Reason::Schema(schema, _) => certificate.schemas.extend([*schema]),
                Reason::Refuted { premises, logic } => {
                    let premise = |fact: &Fact| {
                        let first_source = |reason: &usize| match &self.reasons[*reason] {
                            Reason::Rewritten(sources) => Some(sources[0]),
                            _ => None,
                        };
                        let origin =
                            std::iter::successors(Some(fact.reason), first_source).last().unwrap_or(fact.reason);
                        (fact.term, self.reasons[origin].clone(), bases[&fact.reason].steps.iter().copied().collect())
                    };
                    basis.steps = BTreeSet::from([certificate.steps.len()]);
                    certificate.steps.push(Step { logic: *logic, premises: premises.iter().map(premise).collect() });
                }
                _ => {}
            }
            bases.insert(index, basis);
        }
        let was_solved = matches!(self.reasons[contradiction.reason], Reason::Refuted { .. });
        assert!(was_solved && bases[&contradiction.reason].suppositions.is_empty(), "the proof is not finished");
        for schema in &certificate.schemas {
            if let Err(answer) = self.resources.schemas.check(*schema, &self.resources.solver) {
                self.note(&answer);
                return None;
            }
        }
        Some(certificate)
    }
}
