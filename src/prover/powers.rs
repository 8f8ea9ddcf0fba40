//! The laws of exponents. They bring in new powers, so they are kept for the last attempts.

use super::case::{Case, Role};
use super::instantiation::application;
use crate::proof::kernel::Proof;
use crate::proof::kernel::definitions::Definition;
use crate::proof::logic::{Symbol, Term};

const MOST_POWERS: usize = 6;

impl Case {
    /// `None` if the case has no power.
    pub(super) fn with_exponent_laws(&self, proof: &mut Proof) -> Option<Case> {
        let operands = |term: Term| application(term).filter(|it| it.0 == Symbol::Power).map(|it| (term, it.1));
        let powers: Vec<_> = self.terms().into_iter().filter_map(operands).take(MOST_POWERS).collect();
        let mut case = self.clone();
        for (at, (power, parts)) in powers.iter().enumerate() {
            let lower = parts[0].pow(parts[1] - 1);
            let products = powers[..at].iter().map(|other| Definition::Exponents(*power, other.0));
            // The solver does not find this cut by itself, since nothing bounds the two.
            let quotient = Definition::Gap((*power / parts[0]).floor() - lower.floor());
            for definition in
                [Definition::Pair(*power, lower), Definition::Meaning(lower), quotient].into_iter().chain(products)
            {
                case.add(proof.define(definition), Role::Derived);
            }
        }
        (!powers.is_empty()).then(|| case.defined(proof, false).on_grid(proof))
    }
}
