//! The laws of exponents.

use super::case::{Case, Role};
use super::instantiation::application;
use super::paths::tests;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Proof, Rewriter};
use crate::proof::logic::{Symbol, Term, subterms};

const MOST_POWERS: usize = 6;
const LONGEST_GAP: i64 = 256;

/// A power, its base and its exponent.
type Power = (Term, Term, Term);

/// One or two of the others whose product is the power over a number, and that number.
fn factors((_, base, exponent): Power, others: &[Power]) -> Option<(Vec<Power>, Term)> {
    let alike = || others.iter().copied().filter(|other| other.1 == base);
    let groups = alike().map(|a| vec![a]).chain(alike().flat_map(|a| alike().map(move |b| vec![a, b])));
    groups.into_iter().find_map(|group| {
        let gap = group.iter().fold(exponent, |rest, factor| rest - factor.2);
        (0..=LONGEST_GAP).contains(&gap.as_number()?.to_i64()?).then(|| (group, base.pow(gap)))
    })
}

impl Case {
    fn powers(&self) -> Vec<Power> {
        let power =
            |term: Term| application(term).filter(|it| it.0 == Symbol::Power).map(|it| (term, it.1[0], it.1[1]));
        self.terms().into_iter().filter_map(power).take(MOST_POWERS).collect()
    }

    /// With few powers that the others are products of, so that code with variable shifts is polynomial.
    pub(super) fn with_powers_factored(&self, proof: &mut Proof) -> Option<Case> {
        let mut kept = self.powers();
        kept.retain(|(_, base, exponent)| base.at_least(2).is(true) && exponent.is_integer());
        let (mut case, mut rules, mut ranges) = (self.without_derived(), Rewriter::default(), None);
        for power in kept.clone() {
            let others: Vec<Power> = kept.iter().copied().filter(|other| *other != power).collect();
            let Some((group, scale)) = factors(power, &others) else { continue };
            let whole = power.1.pow(group.iter().fold(Term::from(0), |sum, factor| sum + factor.2));
            let laws = [Definition::Pair(power.0, whole), Definition::Exponents(group[0].0, group[group.len() - 1].0)];
            let (product, laws) = (group.iter().fold(scale, |all, it| all * it.0), laws.map(|law| proof.define(law)));
            rules.add_equation(proof.lemma(power.0.equals(product), laws.into()), power.0);
            let ranges = ranges.get_or_insert_with(|| self.ranges_before_goal(proof));
            case.add_range(proof, ranges, power.0);
            kept = others;
        }
        // How a shift count was worked out seldom matters, and the solver would try each way.
        let ranges = ranges.as_mut()?;
        for (power, ..) in kept.into_iter().filter(|power| tests(&subterms([power.2])).next().is_some()) {
            case.add_range(proof, ranges, power);
            rules.add_equation(proof.name(power).1, power);
        }
        Some(case.rewritten(proof, &mut rules))
    }

    /// These bring in new powers, so they are kept for the last attempts. `None` if the case has no power.
    pub(super) fn with_exponent_laws(&self, proof: &mut Proof) -> Option<Case> {
        let (powers, mut case) = (self.powers(), self.clone());
        for (at, (power, base, exponent)) in powers.iter().enumerate() {
            let lower = base.pow(*exponent - 1);
            let products = powers[..at].iter().map(|other| Definition::Exponents(*power, other.0));
            // The solver does not find this cut by itself, since nothing bounds the two.
            let quotient = Definition::Gap((*power / *base).floor() - lower.floor());
            for definition in
                [Definition::Pair(*power, lower), Definition::Meaning(lower), quotient].into_iter().chain(products)
            {
                case.add(proof.define(definition), Role::Derived);
            }
        }
        (!powers.is_empty()).then(|| case.defined(proof, false).on_grid(proof))
    }
}
