//! The only code that can make a [`Fact`]. A mistake in the prover's heuristics costs a proof; only one here
//! can make a false one.
//!
//! A fact is a hypothesis, a definition, an instance of a prelude law or of a schema that the solver has checked,
//! another fact with equals put for equals, or what the solver has shown to follow from other facts.

mod certificate;
pub mod definitions;
mod generalisation;
pub mod linear;
mod rewriting;
mod schemas;
pub mod sums;

pub use certificate::{Certificate, Premise, Step};
pub use rewriting::Rewriter;
pub use schemas::{Schema, SchemaChecks, distribute};

use crate::base::clock::{Allowance, Meter};
use crate::base::numeric::Rat;
use crate::program::typed::ProcedureId;
use crate::proof::logic::{Node, Sort, Term, TermMap};
use crate::proof::solver::{Answer, Logic, Query, Session, Solver};
use crate::proof::vc::{Source, Task, Template, Theory};
use definitions::Definition;
use linear::{Finding, Problem};
use std::collections::HashMap;
use std::time::{Duration, Instant};

/// A condition that holds, given the suppositions that are still open.
#[derive(Clone, Copy, Debug)]
pub struct Fact {
    term: Term,
    reason: usize,
}

impl Fact {
    pub fn term(self) -> Term {
        self.term
    }

    pub fn conjuncts(self) -> impl Iterator<Item = Fact> {
        self.term.conjuncts().into_iter().map(move |term| Fact { term, ..self })
    }
}

/// Why a fact holds. The numbers are those of earlier reasons.
#[derive(Clone, Debug)]
pub enum Reason {
    Hypothesis(Source),
    NegatedGoal,
    Definition(&'static str),
    Law(ProcedureId),
    Schema(Schema),
    Supposed(Term),
    /// The first, with equals put for equals by the others.
    Rewritten(Vec<usize>),
    /// The solver found that the premises cannot all hold.
    Refuted {
        premises: Vec<Fact>,
        logic: Logic,
    },
    /// Follows from the premises by linear arithmetic. No proof is accepted until the solver has confirmed that.
    Lemma {
        premises: Vec<Fact>,
        claim: Term,
    },
    Discharged {
        supposition: Fact,
        contradiction: usize,
    },
}

/// What all proofs of a run share.
pub struct Resources {
    pub solver: Solver,
    pub schemas: SchemaChecks,
    /// Reduce each query to the assertions that it needs, for files that people and other solvers will read.
    pub minimise: bool,
    /// Is tried on a linear query before the solver is. Missing where the solver is to answer every query.
    pub search: Option<fn(&Problem) -> Finding>,
}

/// What one query may cost.
#[derive(Clone, Copy)]
pub struct Budget {
    pub resources: u32,
    pub time: Duration,
}

const FRUGAL_RESOURCES: u32 = 600_000;

/// The proof of one obligation, in the making.
pub struct Proof<'a> {
    pub theory: &'a Theory,
    resources: &'a Resources,
    session: Session<'a>,
    time: Duration,
    started: Instant,
    meter: Meter,
    reasons: Vec<Reason>,
    defined: HashMap<Definition, Fact>,
    witnesses: TermMap<Term>,
    expanded_laws: HashMap<(&'static str, Term), Template>,
    /// The first thing that went wrong with the solver. No query is made after it.
    pub failure: Option<String>,
    /// Whether the clock, which is not repeatable, has cut anything short.
    pub timed_out: bool,
    /// Whether each query is cut down to what it needs, so that the certificate names few hypotheses, and is soon given up.
    pub is_frugal: bool,
    /// Whether linear queries get only a short try, and whether one has needed more.
    pub is_hasty: bool,
    pub was_cut_short: bool,
    /// The largest share of its budget that a successful query took.
    pub peak_share: f64,
}

impl<'a> Proof<'a> {
    /// Starts a proof by contradiction. Returns the hypotheses, and last the negation of the goal.
    pub fn begin(task: &Task<'a>, resources: &'a Resources, allowance: &Allowance) -> (Proof<'a>, Vec<Fact>) {
        let Task { conditions, hypotheses, goal } = task;
        let mut proof = Proof {
            theory: &conditions.theory,
            resources,
            session: resources.solver.session(&allowance.stop),
            time: allowance.time,
            started: Instant::now(),
            meter: Meter::of_this_thread(),
            reasons: Vec::new(),
            defined: HashMap::new(),
            witnesses: TermMap::default(),
            expanded_laws: HashMap::new(),
            failure: None,
            timed_out: false,
            is_frugal: false,
            is_hasty: false,
            was_cut_short: false,
            peak_share: 0.0,
        };
        let mut facts: Vec<Fact> =
            hypotheses.iter().map(|(term, source)| proof.record(*term, Reason::Hypothesis(*source))).collect();
        facts.push(proof.record(!*goal, Reason::NegatedGoal));
        (proof, facts)
    }

    fn record(&mut self, term: Term, reason: Reason) -> Fact {
        self.reasons.push(reason);
        Fact { term, reason: self.reasons.len() - 1 }
    }

    fn time_left(&self) -> Duration {
        // The real clock is quicker to read, and never behind.
        let left = self.time.saturating_sub(self.started.elapsed());
        if left > self.time / 2 { left } else { self.time.saturating_sub(self.meter.elapsed() + self.session.spent) }
    }

    /// Whether there is no use in trying further.
    pub fn is_over(&mut self) -> bool {
        let is_late = self.time_left().is_zero() || self.session.stop.is_due();
        self.timed_out |= is_late;
        self.failure.is_some() || is_late
    }

    /// A new variable, and the fact that it equals the number.
    pub fn name(&mut self, number: Term) -> (Term, Fact) {
        let variable = Term::variable("named", if number.is_integer() { Sort::Int } else { Sort::Real });
        (variable, self.record(variable.equals(number), Reason::Definition("a new name")))
    }

    pub fn define(&mut self, definition: Definition) -> Fact {
        if let Some(known) = self.defined.get(&definition) {
            return *known;
        }
        let fact = self.record(definition.statement(self.theory), Reason::Definition(definition.subject()));
        self.defined.insert(definition, fact);
        fact
    }

    /// The counter at which a quantifier fails, if it does, and the fact that says so.
    pub fn witness(&mut self, quantifier: Term) -> Option<(Term, Fact)> {
        let Node::ForAll { counter, from, to, body } = *quantifier.node() else { return None };
        let witness = *self.witnesses.entry(quantifier).or_insert_with(|| Term::variable("witness", Sort::Int));
        let fails_there = witness.at_least(from) & witness.below(to) & !body.substitute([(counter, witness)]);
        Some((witness, self.record(quantifier | fails_there, Reason::Definition("a quantifier"))))
    }

    pub fn witness_of(&self, quantifier: Term) -> Option<Term> {
        self.witnesses.get(&quantifier).copied()
    }

    /// An instance of a prelude law, if it may be used here, with sums of a constant length written out.
    pub fn law(&mut self, name: &'static str, arguments: &[Term]) -> Option<Fact> {
        let theory = self.theory;
        let law = theory.laws.get(name).filter(|law| law.claim.parameters.len() == arguments.len())?;
        let (guard, claim) = match arguments {
            [point, length] if name.ends_with("_taylor") => {
                let general = self.expanded_laws.entry((name, *length)).or_insert_with(|| {
                    let parameter = law.claim.parameters[0];
                    let (guard, body) = law.claim.at(&[parameter, *length]);
                    Template { parameters: vec![parameter], guard, body: theory.expand(body) }
                });
                general.at(&[*point])
            }
            _ => law.claim.at(arguments),
        };
        Some(self.record(guard.implies(claim), Reason::Law(law.id)))
    }

    /// The schema itself is checked before any proof that uses it is accepted.
    pub fn instance(&mut self, schema: Schema, arguments: Vec<Term>) -> Fact {
        self.record(schema.statement(&arguments), Reason::Schema(schema))
    }

    /// Small steps like this are checked many at a time, which is far faster than one query that needs them all.
    pub fn lemma(&mut self, claim: Term, mut premises: Vec<Fact>) -> Fact {
        premises.retain(|premise| !premise.term.is(true));
        self.record(claim, Reason::Lemma { premises, claim })
    }

    pub fn suppose(&mut self, term: Term) -> Fact {
        self.record(term, Reason::Supposed(term))
    }

    /// From a contradiction under a supposition, that the supposition is false.
    pub fn discharge(&mut self, supposition: Fact, contradiction: Fact) -> Fact {
        let is_valid = contradiction.term.is(false)
            && matches!(self.reasons[supposition.reason], Reason::Supposed(whole) if whole == supposition.term);
        assert!(is_valid, "only a contradiction discharges a supposition");
        self.record(!supposition.term, Reason::Discharged { supposition, contradiction: contradiction.reason })
    }

    fn query<'q>(&self, assertions: &'q [Term], logic: Logic, budget: Budget) -> Query<'q> {
        let time = budget.time.min(self.time.saturating_sub(self.meter.elapsed() + self.session.spent));
        Query {
            assertions,
            are_alternatives: false,
            logic,
            budget: if self.is_frugal { budget.resources.min(FRUGAL_RESOURCES) } else { budget.resources },
            time,
            wants_core: false,
            wants_values: &[],
        }
    }

    fn note(&mut self, answer: &Answer) {
        match answer {
            Answer::Failed(reason) => self.failure = Some(reason.clone()),
            Answer::TimedOut => self.timed_out = true,
            _ => {}
        }
    }

    /// `None` unless the search settles whether the assertions can all hold.
    fn searched(&self, assertions: &[Term]) -> Option<Answer> {
        let search = self.resources.search?;
        let problem = Problem::new(assertions);
        match search(&problem) {
            Finding::Refutation(steps, core) => problem.is_refuted(&steps, &core).then_some(Answer::Unsat(Some(core))),
            Finding::Satisfiable => Some(Answer::Sat(Vec::new())),
            Finding::TooHard => None,
        }
    }

    /// Asks whether the premises contradict each other. The fact is `false`.
    pub fn refute(&mut self, mut premises: Vec<Fact>, logic: Logic, budget: Budget) -> Option<Fact> {
        if self.is_over() {
            return None;
        }
        let mut seen = crate::proof::logic::TermSet::default();
        premises.retain(|premise| !premise.term.is(true) && seen.insert(premise.term));
        let mut generalise = self.generalisation(&premises, None);
        let assertions: Vec<Term> = premises.iter().map(|premise| generalise.apply(premise.term)).collect();
        // A core drops the laws that were not needed, which would otherwise be listed as trusted.
        let can_trim = matches!(logic, Logic::Linear | Logic::Integers);
        let uses_law = || premises.iter().any(|premise| matches!(self.reasons[premise.reason], Reason::Law(_)));
        let wants_core =
            can_trim && (self.is_frugal || premises.len() < 200 && self.expanded_laws.is_empty() && uses_law());
        let is_short = self.is_hasty && logic == Logic::Linear && budget.resources > FRUGAL_RESOURCES;
        let budget = if is_short { Budget { resources: FRUGAL_RESOURCES, ..budget } } else { budget };
        let query = Query { wants_core, ..self.query(&assertions, logic, budget) };
        let found = can_trim.then(|| self.searched(&assertions)).flatten();
        // Values that are not whole say nothing of a query about integers.
        let found = found.filter(|answer| logic == Logic::Linear || matches!(answer, Answer::Unsat(_)));
        let (answer, share) = found.map_or_else(|| self.session.decide(&query), |answer| (answer, 0.0));
        self.note(&answer);
        self.was_cut_short |= is_short && matches!(answer, Answer::Unknown);
        let Answer::Unsat(mut core) = answer else { return None };
        self.peak_share = self.peak_share.max(share);

        if self.resources.minimise
            && can_trim
            && !wants_core
            && let (Answer::Unsat(found), _) = self.session.decide(&Query { wants_core: true, ..query })
        {
            core = found;
        }
        if let Some(mut core) = core {
            core.sort();
            premises = core.into_iter().map(|position| premises[position]).collect();
        }
        Some(self.record(Term::truth(false), Reason::Refuted { premises, logic }))
    }

    /// Values of `wanted` under which the assertions hold, as far as the logic can tell. It proves nothing.
    pub fn model(
        &mut self,
        assertions: &[Term],
        logic: Logic,
        budget: Budget,
        wanted: &[Term],
    ) -> Option<Vec<Option<Rat>>> {
        if self.is_over() {
            return None;
        }
        let query = Query { wants_values: wanted, ..self.query(assertions, logic, budget) };
        let (answer, _) = self.session.explore(&query);
        self.note(&answer);
        match answer {
            Answer::Sat(values) => Some(values),
            _ => None,
        }
    }
}
