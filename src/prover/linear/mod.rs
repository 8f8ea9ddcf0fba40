//! Looks for a refutation in linear arithmetic, for the kernel to check. What takes long is left to the solver.
//!
//! It keeps a value for each unknown, and attends only to the formulas that these values break. Most never matter.

mod tableau;

use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::proof::kernel::linear::{Constraint, Finding, Formula, Problem, Refutation};
use crate::proof::logic::TermMap;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use tableau::{Conflict, Nearly, Tableau, cost};

/// The work that it may do, at least and for each formula.
const LEAST_WORK: u64 = 100_000;
const WORK_PER_FORMULA: u64 = 500;

/// Why a formula is known: the position of an assertion, or after those one number for each open case.
type Origin = usize;
const DEFINITION: Origin = usize::MAX;

/// A refutation and the origins of the formulas that it uses, or else why the search has ended.
type Outcome = Result<(Refutation, BTreeSet<Origin>), Finding>;

struct Search<'a> {
    problem: &'a Problem,
    tableau: Tableau,
    most_work: u64,
    origins: Vec<Option<Origin>>,
    /// The formulas that have an origin, in the order in which they got it.
    known: Vec<usize>,
    /// The formulas that the tableau or an open case keeps true, and the same in order.
    is_kept: Vec<bool>,
    kept: Vec<usize>,
    /// For a condition that is not looked into, the latest formula that gave it a value.
    flags: TermMap<usize>,
    /// The definitions of the unknowns that the tableau has had. Other unknowns have the value that they are defined to.
    definitions: Vec<usize>,
    is_in_tableau: Vec<bool>,
    /// What has been worked out since the values last moved.
    truths: Vec<Option<bool>>,
    values: Vec<Option<Nearly>>,
    /// How often each formula has had all its cases refuted.
    activity: Vec<u32>,
}

pub fn search(problem: &Problem) -> Finding {
    let (formulas, unknowns) = (problem.formulas.len(), problem.definitions.len());
    let mut search = Search {
        problem,
        tableau: Tableau::new(unknowns),
        most_work: LEAST_WORK + WORK_PER_FORMULA * formulas.min(2_000) as u64,
        origins: vec![None; formulas],
        known: Vec::new(),
        is_kept: vec![false; formulas],
        kept: Vec::new(),
        flags: TermMap::default(),
        definitions: Vec::new(),
        is_in_tableau: vec![false; unknowns],
        truths: vec![None; formulas],
        values: vec![None; unknowns],
        activity: vec![0; formulas],
    };
    problem.definitions.iter().flatten().for_each(|definition| search.origins[*definition] = Some(DEFINITION));
    let given: Vec<_> = problem.assertions.iter().copied().zip(0..).collect();
    match search.refute_with(&given, given.len()) {
        Ok((refutation, origins)) => Finding::Refutation(refutation, origins.range(..DEFINITION).copied().collect()),
        Err(finding) => finding,
    }
}

impl Search<'_> {
    fn using(&self, formulas: impl IntoIterator<Item = usize>) -> BTreeSet<Origin> {
        formulas.into_iter().filter_map(|formula| self.origins[formula]).collect()
    }

    fn conflict(&self, conflict: Conflict) -> Outcome {
        let origins = self.using(conflict.iter().map(|it| it.0));
        Ok((Refutation::Sum(conflict), origins))
    }

    /// The formula that gives a flag its value, if one is known.
    fn setter(&self, flag: usize) -> Option<(usize, bool)> {
        let Formula::Flag(condition, _) = &self.problem.formulas[flag] else { return None };
        let setter = *self.flags.get(condition).filter(|setter| self.origins[**setter].is_some())?;
        Some((setter, matches!(self.problem.formulas[setter], Formula::Flag(_, true))))
    }

    /// Takes the formulas as known for as long as it works. `next` is the origin that a case would have.
    fn refute_with(&mut self, given: &[(usize, Origin)], next: Origin) -> Outcome {
        let marks = (self.known.len(), self.kept.len(), self.tableau.mark());
        let outcome = self.learn(given).unwrap_or_else(|| self.refute(next));
        self.known.drain(marks.0..).for_each(|formula| self.origins[formula] = None);
        self.kept.drain(marks.1..).for_each(|formula| self.is_kept[formula] = false);
        self.tableau.undo(marks.2);
        outcome
    }

    /// Bounds on single unknowns cost the tableau nothing, and so go in at once. That may be enough.
    fn learn(&mut self, given: &[(usize, Origin)]) -> Option<Outcome> {
        let mut pending: Vec<_> = given.iter().rev().copied().collect();
        while let Some((formula, origin)) = pending.pop() {
            if self.origins[formula].is_some() {
                continue;
            }
            self.origins[formula] = Some(origin);
            self.known.push(formula);
            match &self.problem.formulas[formula] {
                Formula::All(parts) => pending.extend(parts.iter().map(|part| (*part, origin))),
                Formula::Flag(condition, value) => match self.setter(formula) {
                    Some((other, held)) if held != *value => {
                        return Some(Ok((Refutation::Clash(formula, other), self.using([formula, other]))));
                    }
                    Some(_) => {}
                    None => _ = self.flags.insert(*condition, formula),
                },
                Formula::Linear(constraint @ Constraint { parts, .. }) if matches!(parts[..], [(only, _)] if self.is_in_tableau[only] || self.problem.definitions[only].is_none()) => {
                    if let Err(conflict) = self.assert(formula, constraint) {
                        return Some(self.conflict(conflict));
                    }
                }
                _ => {}
            }
        }
        None
    }

    fn keep(&mut self, formula: usize) {
        self.is_kept[formula] = true;
        self.kept.push(formula);
    }

    fn assert(&mut self, formula: usize, constraint: &Constraint) -> Result<(), Conflict> {
        for (unknown, _) in &constraint.parts {
            if let Some(definition) = self.problem.definitions[*unknown].filter(|_| !self.is_in_tableau[*unknown]) {
                let value = self.value(*unknown);
                self.tableau.set(*unknown, value);
                self.definitions.push(definition);
                self.is_in_tableau[*unknown] = true;
            }
        }
        self.keep(formula);
        self.tableau.assert(formula, constraint)
    }

    fn refute(&mut self, next: Origin) -> Outcome {
        let formulas = &self.problem.formulas;
        loop {
            if let Err(conflict) = self.tableau.repair(self.most_work) {
                return self.conflict(conflict);
            } else if self.tableau.work >= self.most_work {
                return Err(Finding::TooHard);
            }
            self.truths.fill(None);
            self.values.fill(None);
            let is_open =
                |it: &usize| !self.is_kept[*it] && matches!(formulas[*it], Formula::Linear(_) | Formula::Any(_));
            let open = self.known.iter().chain(&self.definitions).copied().filter(is_open);
            let (mut cases, mut constraints): (Vec<_>, Vec<_>) =
                open.partition(|it| matches!(formulas[*it], Formula::Any(_)));
            constraints.retain(|formula| !self.holds(*formula));
            if constraints.is_empty() {
                cases.retain(|formula| !self.holds(*formula));
                // The latest assertions are nearest the goal, and so are the earliest definitions.
                let rank = |(at, formula): &(usize, usize)| {
                    let depth = if self.origins[*formula] == Some(DEFINITION) { *at as isize } else { -(*at as isize) };
                    (self.open_cases(*formula).min(2), Reverse(self.activity[*formula]), depth)
                };
                let (_, chosen) = cases.into_iter().enumerate().min_by_key(rank).ok_or(Finding::Satisfiable)?;
                return with_stack(|| self.split(chosen, next));
            }
            for formula in constraints {
                if let Formula::Linear(constraint) = &formulas[formula]
                    && let Err(conflict) = self.assert(formula, constraint)
                {
                    return self.conflict(conflict);
                }
            }
        }
    }

    fn cases(&self, formula: usize) -> &[usize] {
        if let Formula::Any(cases) = &self.problem.formulas[formula] { cases } else { &[] }
    }

    fn open_cases(&self, formula: usize) -> usize {
        self.cases(formula).iter().filter(|case| !self.is_ruled_out(**case)).count()
    }

    fn is_ruled_out(&self, formula: usize) -> bool {
        let is_false_atom = |formula: &usize| match &self.problem.formulas[*formula] {
            Formula::Linear(constraint) => self.tableau.rules_out(constraint),
            Formula::Flag(_, value) => self.setter(*formula).is_some_and(|setter| setter.1 != *value),
            _ => false,
        };
        match &self.problem.formulas[formula] {
            Formula::All(parts) => parts.iter().any(is_false_atom),
            _ => is_false_atom(&formula),
        }
    }

    /// A refutation of one case that does not use it serves for all.
    fn split(&mut self, formula: usize, origin: Origin) -> Outcome {
        let (mut each, mut used) = (Vec::new(), self.using([formula]));
        self.keep(formula);
        for case in self.cases(formula).to_vec() {
            let (refutation, mut origins) = self.refute_with(&[(case, origin)], origin + 1)?;
            if !origins.remove(&origin) {
                return Ok((refutation, origins));
            }
            each.push(refutation);
            used.append(&mut origins);
        }
        self.activity[formula] += 1;
        Ok((Refutation::Cases(formula, each), used))
    }

    fn holds(&mut self, formula: usize) -> bool {
        if let Some(known) = self.truths[formula] {
            return known;
        }
        let holds = match &self.problem.formulas[formula] {
            Formula::Linear(constraint) => self.sum(&constraint.constant, &constraint.parts).has_sign(constraint.sign),
            Formula::Flag(_, value) => self.setter(formula).is_some_and(|setter| setter.1) == *value,
            Formula::All(parts) => with_stack(|| parts.iter().all(|part| self.holds(*part))),
            Formula::Any(parts) => with_stack(|| parts.iter().any(|part| self.holds(*part))),
        };
        self.truths[formula] = Some(holds);
        holds
    }

    fn sum(&mut self, constant: &Rat, parts: &[(usize, Rat)]) -> Nearly {
        let mut sum = Nearly::of(constant);
        for (unknown, times) in parts {
            sum.add(&self.value(*unknown), times);
            self.tableau.work += cost(&sum.0);
        }
        sum
    }

    fn value(&mut self, unknown: usize) -> Nearly {
        let Some(definition) = self.problem.definitions[unknown].filter(|_| !self.is_in_tableau[unknown]) else {
            return self.tableau.value(unknown).clone();
        };
        if self.values[unknown].is_none() {
            let formulas = &self.problem.formulas;
            let value = |case: usize| {
                let Formula::All(both) = &formulas[case] else { return None };
                let Formula::Linear(Constraint { parts, constant, .. }) = &formulas[both[1]] else { return None };
                // The last part of the equation is the unknown itself.
                self.holds(both[0]).then(|| self.sum(constant, &parts[..parts.len() - 1]))
            };
            let Formula::Any(cases) = &formulas[definition] else { return Nearly::default() };
            self.values[unknown] = with_stack(|| cases.iter().copied().find_map(value));
        }
        self.values[unknown].clone().unwrap_or_default()
    }
}
