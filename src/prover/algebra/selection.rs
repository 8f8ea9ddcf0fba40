//! Picks, by linear programming in floating point, the few rows that add up to a contradiction.
//!
//! Given all the rows, an exact solver can thrash for seconds. A wrong pick only costs the proof.

use super::{Algebra, Branch, Rule, simplex};
use crate::base::numeric::Rat;
use crate::proof::logic::{Sign, Term};
use crate::prover::ranges::Support;

use std::collections::BTreeSet;

/// The most alternatives of a goal that are each given a linear program.
const MAX_BRANCHES: usize = 12;
const MAX_MONOMIALS: usize = 600;

/// A row with each monomial scaled to its range, and its largest coefficient to 1.
struct Scaled {
    constant: f64,
    parts: Vec<(Term, f64)>,
    is_strict: bool,
    branch: Branch,
    support: Support,
}

impl Algebra<'_, '_> {
    /// The supports of the rows that refute the goal, or as many of its alternatives as can be refuted.
    pub(super) fn select(&mut self) -> Option<Vec<Support>> {
        let mut seen = rustc_hash::FxHashSet::default();
        self.rows.retain(|row| seen.insert((row.polynomial, row.sign, row.branch)));
        let rules = self.rows.clone();
        // Counts of steps need scaling. Plain integers do not, and their bounds are often tight to the last unit.
        let has_scales = rules
            .iter()
            .filter(|rule| rule.is_goal)
            .any(|rule| rule.polynomial.linear().1.iter().any(|part| part.1.bits() > 12));
        let rows: Vec<Scaled> = rules.iter().flat_map(|rule| self.scaled(rule, has_scales)).collect();
        let mut branches: Vec<Branch> = rules
            .iter()
            .filter(|rule| rule.is_goal && matches!(rule.branch, Branch::One(_)))
            .map(|rule| rule.branch)
            .collect();
        branches.sort();
        branches.dedup();
        let has_guesses = rows.iter().any(|row| row.branch == Branch::Guessed);
        let on = |branch: Branch| {
            let given = |boldest: Branch| {
                contradiction(rows.iter().filter(|row| row.branch <= boldest || row.branch == branch).collect())
            };
            given(Branch::All).or_else(|| has_guesses.then(|| given(Branch::Guessed))?)
        };
        if branches.is_empty() || branches.len() > MAX_BRANCHES {
            return on(Branch::All);
        }
        branches.into_iter().filter_map(on).reduce(|mut all, some| {
            all.extend(some);
            all
        })
    }

    /// An equation gives a row each way.
    fn scaled(&mut self, rule: &Rule, has_scales: bool) -> Vec<Scaled> {
        let (constant, parts) = rule.polynomial.linear();
        let mut exponent = |atom: Term| {
            self.ranges
                .of(atom)
                .interval
                .magnitude()
                .filter(|size| has_scales && size.is_positive())
                .map_or(0, |size| size.exponent())
        };
        let mut sized = |(monomial, times): (Term, Rat)| {
            let scale = monomial.factors().into_iter().map(|(atom, power)| exponent(atom) * i64::from(power)).sum();
            (monomial, times * Rat::power_of_two(scale))
        };
        let parts: Vec<(Term, Rat)> = parts.into_iter().map(&mut sized).collect();
        let largest = parts
            .iter()
            .map(|part| part.1.abs())
            .chain([constant.abs()])
            .filter(Rat::is_positive)
            .max()
            .unwrap_or(Rat::ONE);
        // With its premises proved apart, the last query is a plain sum of rows.
        let Rule { polynomial, sign, .. } = *rule;
        let support = if rule.is_certain() {
            self.ranges.lemma(rule.support, move || polynomial.has_sign(sign))
        } else {
            rule.support
        };
        let directions: &[f64] = if rule.sign == Sign::Zero { &[1.0, -1.0] } else { &[1.0] };
        let row = |direction: &f64| Scaled {
            constant: direction * (&constant / &largest).to_f64(),
            parts: parts.iter().map(|(monomial, times)| (*monomial, direction * (times / &largest).to_f64())).collect(),
            is_strict: rule.sign == Sign::Positive,
            branch: rule.branch,
            support,
        };
        directions.iter().map(row).collect()
    }
}

/// Weights under which the monomials cancel and what is left is false, by Motzkin's theorem.
fn contradiction(mut rows: Vec<&Scaled>) -> Option<Vec<Support>> {
    // A row is of no use if it has a monomial that no other row can cancel.
    loop {
        let signs: rustc_hash::FxHashSet<(Term, bool)> =
            rows.iter().flat_map(|row| &row.parts).map(|(monomial, times)| (*monomial, *times > 0.0)).collect();
        let before = rows.len();
        rows.retain(|row| row.parts.iter().all(|(monomial, times)| signs.contains(&(*monomial, *times <= 0.0))));
        if rows.len() == before {
            break;
        }
    }
    let monomials: BTreeSet<Term> = rows.iter().flat_map(|row| &row.parts).map(|part| part.0).collect();
    let monomials = Vec::from_iter(monomials);
    // The constants must cancel too, but for a shortfall. That and the strict rows are what is false.
    let (constant, falsehood) = (monomials.len(), monomials.len() + 1);
    let column = |row: &&Scaled| {
        let parts =
            row.parts.iter().map(|(monomial, times)| (monomials.partition_point(|other| other < monomial), *times));
        parts.chain([(constant, row.constant), (falsehood, f64::from(u8::from(row.is_strict)))]).collect()
    };
    let columns: Vec<Vec<(usize, f64)>> =
        rows.iter().map(column).chain([vec![(constant, 1.0), (falsehood, 1.0)]]).collect();
    let picked = (monomials.len() <= MAX_MONOMIALS).then(|| simplex::support(falsehood + 1, &columns))??;
    Some(picked.into_iter().filter_map(|column| Some(rows.get(column)?.support)).collect())
}
