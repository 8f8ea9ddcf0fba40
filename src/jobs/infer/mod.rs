//! Finds the invariants and measures that a program's loops lack.
//!
//! Nothing here is trusted. `check` adds what it finds to the program, which is then proved like any other.

mod arrays;
mod clauses;
mod context;
mod contract;
mod equalities;
mod filters;
mod houdini;
mod learning;
mod linear;
mod measures;
mod polytope;
mod powers;
mod quoting;
mod recurrences;
mod study;
mod traces;
mod turn;
mod twins;

pub use clauses::Clause;
pub use context::Context;

use crate::base::source::Place;
use crate::base::source::Span;
use crate::jobs::search::Hint;
use crate::program::typed::{BinaryOp, Expr, ExprKind, LoopHead, Module, Unit, Variable};
use crate::proof::vc;
use crate::prover::Effort;
use clauses::Form;
use houdini::{Aim, Houdini};
use learning::Breadth;
use serde::{Deserialize, Serialize};
use study::Study;
use turn::Turn;

/// The budgets of a search, in the costs that `houdini` gives to attempts.
const BRISK: u32 = 700;
const PATIENT: u32 = 1_500;

#[derive(Clone, Copy)]
pub enum Candidates {
    Few,
    Many,
}

/// What was inferred for a program.
pub struct Proposal {
    /// Those that the clauses need beyond the module's own, in the order of their ids.
    pub variables: Vec<Variable>,
    /// Each with the place of its loop.
    pub clauses: Vec<(Clause, Span)>,
    pub inferred: Vec<Inferred>,
}

/// Where an inferred clause goes, in or around its loop.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Position {
    Before,
    #[default]
    Invariant,
    Measure,
    After,
}

/// A clause that was inferred, as a user would write it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Inferred {
    /// That of its loop.
    pub line: u32,
    pub text: String,
    pub position: Position,
    #[serde(rename = "loop")]
    pub around: Place,
}

pub struct Inference<'a> {
    context: &'a Context<'a>,
    houdini: Houdini<'a>,
    /// Inputs that may make the program fail.
    pub hints: Vec<Hint>,
    /// The most rounds that a loop was seen to take.
    pub rounds: u64,
    /// Whether each clause is dropped in turn, to see if the proof needs it.
    is_sparing: bool,
}

/// What is proposed for one loop is tried at the others, at an outer one with the inner counters as they start.
fn share(studies: &mut [Study]) {
    let as_outside = |study: &Study, claim: &Expr| {
        study.starts.iter().fold(claim.clone(), |claim, (id, start)| linear::with_variable(&claim, *id, start))
    };
    let own: Vec<Vec<Vec<Expr>>> = studies
        .iter()
        .map(|study| {
            let chains = &study.proposals.chains;
            chains
                .iter()
                .map(|chain| chain.iter().map(|claim| as_outside(study, claim)).collect())
                .chain(chains.clone())
                .collect()
        })
        .collect();
    for (at, study) in studies.iter_mut().enumerate() {
        let near = own.iter().enumerate().filter(|(other, _)| (1..=2).contains(&other.abs_diff(at)));
        study.proposals.chains.extend(near.flat_map(|(_, chains)| chains.clone()));
    }
}

impl<'a> Inference<'a> {
    pub fn new(context: &'a Context, is_sparing: bool) -> Option<Inference<'a>> {
        let (module, mut traces) = (context.idealised(), context.traces());
        let conditions = vc::generate_outline(&module, Unit::Procedure(context.program)).ok()?;
        let mut studies: Vec<Study> = Vec::new();
        for cut in conditions.cuts.iter().filter(|cut| context.is_cut(cut.point)) {
            if studies.iter().all(|study| study.point != cut.point) && !context.time.stop.is_due() {
                let samples = traces.samples.remove(&cut.point).unwrap_or_default();
                let study = || Some(Study::new(&Turn::new(context, &module, &conditions, cut)?, samples));
                studies.extend(conditions.arena.enter(study));
            }
        }
        share(&mut studies);
        let hints = studies.iter_mut().flat_map(|study| std::mem::take(&mut study.proposals.hints)).collect();
        Some(Inference { context, houdini: Houdini::new(context, studies), hints, rounds: traces.rounds, is_sparing })
    }

    /// Whether some variable follows a series of the prelude.
    pub fn has_series(&self) -> bool {
        self.houdini.studies.iter().any(|study| !study.proposals.laws.is_empty())
    }

    /// With the quick methods only, and nothing unless all is proved.
    pub fn briskly(&mut self, candidates: Candidates) -> Option<Proposal> {
        let studies = &self.houdini.studies;
        let mut all = match candidates {
            Candidates::Few => vec![Breadth::Bare, Breadth::Lean],
            Candidates::Many => vec![Breadth::Powers, Breadth::Usual, Breadth::Thorough],
        };
        all.retain(|breadth| match breadth {
            Breadth::Bare => studies.len() > 1,
            Breadth::Powers => studies.iter().any(|study| !study.proposals.of_powers.is_empty()),
            _ => true,
        });
        let used = all.into_iter().find_map(|breadth| {
            self.houdini.start_again();
            (self.houdini.breadth, self.houdini.budget) = (breadth, BRISK);
            self.houdini.search(Aim::Proof, None)
        })?;
        Some(self.proposal(used, true))
    }

    /// With dearer methods too. Where they do not prove all, it keeps what it has found to be true.
    pub fn patiently(&mut self, most_effort: Effort) -> Option<Proposal> {
        self.houdini.start_again();
        let is_power = |atom: &study::Atom| matches!(atom.expr.kind, ExprKind::Binary(BinaryOp::Power, ..));
        let is_explained = self
            .houdini
            .studies
            .iter()
            .any(|study| !study.proposals.explained.is_empty() || study.atoms.iter().any(is_power));
        let breadth = if is_explained { Breadth::Lean } else { Breadth::Usual };
        (self.houdini.breadth, self.houdini.most_effort, self.houdini.budget) = (breadth, most_effort, PATIENT);
        let used = self.houdini.search(Aim::Knowledge, None)?;
        Some(self.proposal(used, self.houdini.open.is_empty()))
    }

    fn spared(&mut self, mut used: Vec<usize>) -> Vec<usize> {
        let is_invariant = |number: &usize| matches!(self.houdini.clauses[*number].form, Form::Invariant(_));
        for number in used.iter().rev().copied().filter(is_invariant).collect::<Vec<_>>() {
            let rest: Vec<usize> = used.iter().copied().filter(|other| *other != number).collect();
            self.houdini.budget = BRISK;
            if rest.len() < used.len() {
                used = self.houdini.without_learning(|houdini| houdini.search(Aim::Proof, Some(&rest))).unwrap_or(used);
            }
        }
        used
    }

    fn proposal(&mut self, used: Vec<usize>, is_complete: bool) -> Proposal {
        let used = if self.is_sparing && is_complete { self.spared(used) } else { used };
        let (context, module) = (self.context, &self.context.module);
        let mut found: Vec<&Clause> = used.iter().map(|number| &self.houdini.clauses[*number]).collect();
        let reads = |found: &[&Clause], test: &dyn Fn(&Expr) -> bool| {
            found.iter().flat_map(|it| it.form.expressions()).any(|it| it.contains(test))
        };
        let has_series = reads(&found, &|part| {
            part.mention()
                .is_some_and(|unit| module.span(unit).file == Module::PRELUDE && module.name(unit).ends_with("_sum"))
        });
        found.retain(|clause| match (&clause.form, context.repeat(clause.point).map(|it| &it.head)) {
            (Form::Law(..), _) => has_series,
            (Form::Measure(own), Some(LoopHead::While { measure, .. })) => {
                !own.iter().map(|it| context.text(it)).eq(measure.components().iter().map(|it| context.text(it)))
            }
            _ => true,
        });
        let frame = context.frame();
        let is_needed = |clause: &&Clause| match clause.form {
            Form::Snapshot(snapshot) => {
                reads(&found, &|part| part.place().is_some_and(|place| place.0 == snapshot.variable))
            }
            _ => false,
        };
        let mut all: Vec<&Clause> = frame.iter().filter(is_needed).chain(found.iter().copied()).collect();
        all.sort_by_key(|clause| (clause.point, position(&clause.form)));
        let place = |clause: &Clause| context.statement(clause.point).map_or(Span::default(), |stmt| stmt.span);
        let describe = |clause: &&Clause| {
            let at = context.module.sources.place(place(clause));
            Inferred {
                line: at.line,
                text: context.as_frame(clause, &all).unwrap_or(clause.text.clone()),
                position: position(&clause.form),
                around: at,
            }
        };
        let mut inferred: Vec<Inferred> = all.iter().filter(|clause| !clause.text.is_empty()).map(describe).collect();
        inferred.dedup_by(|a, b| a.text == b.text && a.around == b.around);
        let clauses = all.iter().map(|clause| ((*clause).clone(), place(clause))).collect();
        Proposal { variables: module.variables[context.counter.0..].to_vec(), clauses, inferred }
    }
}

fn position(form: &Form) -> Position {
    match form {
        Form::Snapshot(_) => Position::Before,
        Form::Invariant(_) => Position::Invariant,
        Form::Measure(_) => Position::Measure,
        Form::Law(..) => Position::After,
    }
}
