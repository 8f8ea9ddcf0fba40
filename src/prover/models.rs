//! Asks the solver for states in which a claim fails. They are hints: only execution confirms one.

use super::case::Role;
use super::strategy::{BRIEF, LONG, prepared};
use crate::base::clock::Allowance;
use crate::base::numeric::Rat;
use crate::proof::kernel::Resources;
use crate::proof::logic::Term;
use crate::proof::solver::Logic;
use crate::proof::vc::Task;

/// Values of variables under which the solver finds the hypotheses true and the goal false. It sees too little to know.
pub type Countermodel = Vec<(Term, Rat)>;

/// Patience is for conditions in which loops have been unrolled, where a model is an input that fails.
pub fn countermodel(task: &Task, resources: &Resources, time: &Allowance, is_patient: bool) -> Option<Countermodel> {
    let (mut proof, mut case, earlier) = task.begin(resources, time);
    earlier.facts.iter().for_each(|(fact, role)| case.add(*fact, *role));
    // The facts as given stay too, so that the variables that equations define get values.
    let ready = prepared(&mut proof, &case);
    ready.facts.iter().for_each(|(fact, role)| case.add(*fact, *role));
    let case = case.defined(&mut proof, true);
    let terms = case.terms();
    let variables: Vec<Term> =
        terms.iter().copied().filter(|term| (term.is_variable() || term.is_element()) && term.is_shared()).collect();
    let is_linear = !terms.iter().any(|term| term.is_product());
    let has_bits = terms.iter().any(|term| term.is_bit_and());
    let are_words = variables.iter().all(|term| term.is_integer() || term.sort() == crate::proof::logic::Sort::Bool);

    let mut ranges = case.ranges(&proof);
    let supports: Vec<_> = terms
        .iter()
        .filter(|term| term.sort() != crate::proof::logic::Sort::Bool)
        .map(|term| ranges.reasons(*term))
        .collect();
    let hints: Vec<Term> = ranges.facts(&mut proof, supports).iter().map(|fact| fact.term()).collect();
    let exact: Vec<Term> = case.on_grid(&mut proof).all().iter().map(|fact| fact.term()).collect();
    let mut plain = case.facts.clone();
    plain.sort_by_key(|entry| entry.1 == Role::Goal);
    let relaxed: Vec<Term> = plain.iter().map(|entry| entry.0.term()).collect();
    let words: Vec<Term> = plain.iter().filter(|entry| !entry.1.is_for_solver()).map(|entry| entry.0.term()).collect();
    let hinted = [&exact[..], &hints].concat();
    let effort = if is_patient { LONG } else { BRIEF };
    let attempts = [
        (is_linear && !has_bits, &hinted, Logic::Integers, effort),
        (are_words && (has_bits || is_patient), &words, Logic::Bits, super::strategy::BITS),
        (!is_linear, &exact, Logic::NonlinearIntegers, BRIEF),
        (!is_linear, &relaxed, Logic::Nonlinear, BRIEF),
        (!is_linear, &hinted, Logic::Integers, BRIEF),
    ];
    attempts.into_iter().filter(|attempt| attempt.0).find_map(|(_, assertions, logic, budget)| {
        let values = proof.model(assertions, logic, budget, &variables)?;
        Some(variables.iter().zip(values).filter_map(|(variable, value)| Some((*variable, value?))).collect())
    })
}
