//! Candidates for a loop's measure. Runs show which of them fall.

use super::linear::{Linear, exact, magnitude};
use super::quoting::step_of_format;
use super::study::{Role, Sample, Study};
use super::turn::Turn;
use crate::base::numeric::{Overflow, Rat};
use crate::program::typed::{BinaryOp, Expr, ExprKind};
use crate::proof::logic::{Node, Sign, Sort, Term, subterms};

const MOST_MEASURES: usize = 8;
const MOST_PAIRS: usize = 80;

/// Without the checks of the code that it was taken from.
fn unchecked(guess: &Expr) -> Expr {
    guess.replaced(&|part| match &part.kind {
        ExprKind::Convert(None, Overflow::Error, inner) => Some(unchecked(inner)),
        _ => None,
    })
}

impl Turn<'_> {
    /// The value, counted in steps of its grid.
    fn in_steps(&self, value: Term) -> Option<Expr> {
        match value.sort() {
            Sort::Multiple(step) => {
                let format = self.conditions.formats.iter().find(|format| format.1.step == step)?.0;
                Some(exact(BinaryOp::Divide, self.quoter.expr(value)?, step_of_format(format)))
            }
            _ => self.quoter.expr(value / value.primitive().0.abs()),
        }
    }

    fn quantities(&self, study: &Study) -> Vec<Expr> {
        let mut found = Vec::new();
        for test in subterms([self.goes_on]) {
            match *test.node() {
                Node::Compare(Sign::Zero, gap) => {
                    found.extend([gap, -gap].into_iter().filter_map(|gap| self.in_steps(gap)));
                    found.extend(self.in_steps(gap).map(magnitude));
                }
                Node::Compare(_, gap) => found.extend(self.in_steps(gap)),
                _ => {}
            }
        }
        let counted = study.atoms.iter().filter(|atom| matches!(atom.role, Role::Moving | Role::Fixed));
        let counted: Vec<_> = counted
            .filter_map(|atom| Some((atom, Linear::from(atom.expr.clone()), atom.step.as_ref()?.recip())))
            .collect();
        for (atom, value, scale) in counted.iter().filter(|it| it.0.role == Role::Moving) {
            let least = atom.range.low().or(atom.thresholds.first()).cloned().unwrap_or_default();
            let most = atom.range.high().or(atom.thresholds.last()).cloned().unwrap_or_default();
            let alone = [
                value.clone(),
                magnitude(atom.expr.clone()).into(),
                value.clone().minus(least),
                Linear::from(most).minus(value.clone()),
            ];
            found.extend(alone.iter().map(|sum| sum.scaled(scale).expr()));
        }
        for (at, (atom, value, scale)) in counted.iter().enumerate().filter(|it| it.1.0.role == Role::Moving) {
            for (_, other, _) in counted[..at].iter().filter(|other| other.0.step == atom.step) {
                let sums = [
                    other.clone().minus(value.clone()),
                    value.clone().minus(other.clone()),
                    value.clone().plus(other.clone()),
                ];
                found.extend(sums.iter().map(|sum| sum.scaled(scale).expr()));
            }
        }
        found
    }

    /// The measures that fall in every turn that was run: `guess` if it does, then single ones, then pairs.
    pub fn measures(&self, study: &Study, guess: &[Expr]) -> Vec<Vec<Expr>> {
        let follows = |pair: &&[Sample]| pair[0].run == pair[1].run && pair[0].round + 1 == pair[1].round;
        let pairs: Vec<&[Sample]> = study.samples.windows(2).filter(follows).collect();
        let pairs: Vec<_> = pairs.iter().step_by(pairs.len().div_ceil(MOST_PAIRS).max(1)).collect();
        // For each turn: whether the quantity falls, or else stays.
        let course = |quantity: &Expr| -> Vec<Option<bool>> {
            let change = |pair: &&&[Sample]| {
                let [before, after] = [0, 1].map(|at| Some(self.context.value(quantity, &pair[at])?.approximate()));
                let (before, after) = (before?, after?);
                (before == after)
                    .then_some(false)
                    .or((!before.is_negative() && after <= before - Rat::ONE).then_some(true))
            };
            pairs.iter().map(change).collect()
        };
        let mut seen = std::collections::HashSet::new();
        let quantities =
            guess.iter().map(unchecked).chain(self.quantities(study)).filter(|it| seen.insert(self.context.text(it)));
        let courses: Vec<(Expr, Vec<Option<bool>>)> =
            quantities.map(|quantity| (quantity.clone(), course(&quantity))).collect();
        let single =
            courses.iter().filter(|(_, course)| course.iter().all(|it| *it == Some(true))).map(|it| vec![it.0.clone()]);
        let outer = courses.iter().filter(|(_, course)| {
            !course.contains(&None) && course.contains(&Some(true)) && course.contains(&Some(false))
        });
        let double = outer.flat_map(|(first, own)| {
            let completes = move |other: &&(Expr, Vec<Option<bool>>)| {
                own.iter().zip(&other.1).all(|(a, b)| *a == Some(true) || *b == Some(true))
            };
            courses.iter().filter(completes).take(2).map(move |second| vec![first.clone(), second.0.clone()])
        });
        single.take(MOST_MEASURES).chain(double.take(MOST_MEASURES)).collect()
    }
}
