//! Picks, by linear programming in floating point, the few rows that add up to a contradiction.
//!
//! Given all the rows, an exact solver can thrash for seconds. A wrong pick only costs the proof.

use super::{Algebra, Branch, Rule};
use crate::logic::{Sign, Term};
use crate::numeric::Rat;
use crate::prover::ranges::Support;
use microlp::{ComparisonOp, OptimizationDirection, Problem};
use std::collections::BTreeMap;

/// The most alternatives of a goal that are each given a linear program.
const MAX_BRANCHES: usize = 12;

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
        let rows: Vec<Scaled> = rules.iter().flat_map(|rule| self.scaled(rule)).collect();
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
    fn scaled(&mut self, rule: &Rule) -> Vec<Scaled> {
        let (constant, parts) = rule.polynomial.linear();
        let mut exponent = |atom: Term| {
            self.ranges.of(atom).interval.magnitude().filter(Rat::is_positive).map_or(0, |size| size.exponent())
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
        let directions: &[f64] = if rule.sign == Sign::Zero { &[1.0, -1.0] } else { &[1.0] };
        let row = |direction: &f64| Scaled {
            constant: direction * (&constant / &largest).to_f64(),
            parts: parts.iter().map(|(monomial, times)| (*monomial, direction * (times / &largest).to_f64())).collect(),
            is_strict: rule.sign == Sign::Positive,
            branch: rule.branch,
            support: rule.support,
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
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let shortfall = problem.add_var(0.0, (0.0, f64::INFINITY));
    let (mut constants, mut falsehood) = (vec![(shortfall, 1.0)], vec![(shortfall, 1.0)]);
    let (mut columns, mut weights) = (BTreeMap::<Term, Vec<_>>::new(), Vec::new());
    for row in &rows {
        let weight = problem.add_var(1.0, (0.0, f64::INFINITY));
        row.parts.iter().for_each(|(monomial, times)| columns.entry(*monomial).or_default().push((weight, *times)));
        constants.push((weight, row.constant));
        falsehood.extend(row.is_strict.then_some((weight, 1.0)));
        weights.push(weight);
    }
    columns
        .values()
        .chain([&constants])
        .for_each(|column| problem.add_constraint(column.as_slice(), ComparisonOp::Eq, 0.0));
    problem.add_constraint(falsehood.as_slice(), ComparisonOp::Eq, 1.0);
    let t = std::time::Instant::now();
    let solution = problem.solve();
    if std::env::var("VCGEN_DEBUG").is_ok() {
        eprintln!("     lp {} rows {} cols {:?} {:?}", rows.len(), columns.len(), solution.as_ref().err(), t.elapsed());
    }
    let solution = solution.ok()?.into_solution().ok()?;
    if std::env::var("VCGEN_ROWS").is_ok() {
        for (r, w) in rows.iter().zip(&weights) {
            if solution.var_value(*w) > 0.0 {
                eprintln!(
                    "   PICK {} {} {} {}",
                    solution.var_value(*w),
                    r.is_strict,
                    r.constant,
                    format!("{:?}", r.parts).chars().take(400).collect::<String>()
                );
            }
        }
    }
    Some(
        rows.iter()
            .zip(weights)
            .filter(|(_, weight)| solution.var_value(*weight) > 0.0)
            .map(|(row, _)| row.support)
            .collect(),
    )
}
