//! Candidates for a loop that walks a power of two: the bit of a root or a quotient, or the span of a butterfly.
//!
//! With the powers listed, the prover takes one at a time, and the other candidates are then nearly linear.

use super::linear::{Linear, at_most, either, exact, number};
use super::study::{Atom, Role, Study};
use super::turn::{Scalar, Turn};
use crate::base::numeric::Rat;
use crate::program::typed::{BinaryOp, Expr, ExprKind, Relation};
use crate::proof::logic::{Node, Sign, free_variables, subterms};
use crate::prover::tests;
use std::collections::BTreeSet;

const FEWEST_POWERS: usize = 4;
const MOST_POWERS: usize = 260;
/// What a turn may have divided an operand of its test by.
const WEIGHTS: [i64; 3] = [1, 2, 4];

pub fn one_of(value: &Expr, numbers: impl IntoIterator<Item = Rat>) -> Option<Expr> {
    numbers.into_iter().map(|it| value.clone().compare(Relation::Equal, number(it))).reduce(either)
}

/// The powers that an atom is seen to take.
struct Walk<'a> {
    atom: &'a Atom,
    least: Rat,
    greatest: Rat,
    ratio: Rat,
    ends_at_zero: bool,
}

impl Walk<'_> {
    /// `None` unless the atom is always zero or a power of two.
    fn of(study: &Study, at: usize) -> Option<Walk<'_>> {
        let mut values: BTreeSet<Rat> = study.samples.iter().map(|it| it.row[at].clone()).collect::<Option<_>>()?;
        let (atom, ends_at_zero) = (&study.atoms[at], values.remove(&Rat::ZERO));
        let are_powers = values.iter().all(|it| it.is_positive() && it.is_power_of_two());
        (are_powers && values.len() >= FEWEST_POWERS).then_some(())?;
        let ratio = values.iter().zip(values.iter().skip(1)).map(|(low, high)| high / low).min()?;
        let (mut least, greatest) = (values.pop_first()?, values.pop_last()?);
        // On the way to zero it passes every lesser power, which the samples may not show.
        while ends_at_zero && atom.step.as_ref().is_some_and(|step| &least / &ratio >= *step) {
            least = least / &ratio;
        }
        Some(Walk { atom, least, greatest, ratio, ends_at_zero })
    }

    fn listed(&self, most: &Rat) -> Option<Expr> {
        let powers = std::iter::successors(Some(self.least.clone()), |it| Some(it * &self.ratio));
        let powers = powers.take_while(|it| it <= most).take(MOST_POWERS);
        one_of(&self.atom.expr, self.ends_at_zero.then_some(Rat::ZERO).into_iter().chain(powers))
    }

    /// How it compares with zero.
    fn is(&self, relation: Relation) -> Expr {
        self.atom.expr.clone().compare(relation, number(0))
    }

    /// The claim, until the walk has reached zero.
    fn under_way(&self, claim: Expr) -> Expr {
        if self.ends_at_zero { either(self.is(Relation::Equal), claim) } else { claim }
    }
}

impl Turn<'_> {
    pub fn of_powers(&self, study: &Study) -> Vec<Vec<Expr>> {
        let is_candidate =
            |at: &usize| matches!(study.atoms[*at].role, Role::Moving | Role::Fixed) && !study.atoms[*at].is_snapshot;
        (0..study.atoms.len()).filter(is_candidate).flat_map(|at| self.of_power(study, at)).flatten().collect()
    }

    pub fn reads_snapshot(&self, expr: &Expr) -> bool {
        self.context.snapshots.iter().any(|it| expr.reads(it.variable))
    }

    /// Those that need no first value, if there are any: each equation slows the proof of every case.
    fn plainest(&self, mut equations: Vec<Expr>) -> Vec<Expr> {
        let is_product = |part: &Expr| matches!(&part.kind, ExprKind::Binary(BinaryOp::Multiply, left, _) if left.number().is_none());
        if equations.iter().any(|it| it.contains(is_product) && !self.reads_snapshot(it)) {
            equations.retain(|it| !self.reads_snapshot(it));
        }
        equations
    }

    fn of_power(&self, study: &Study, at: usize) -> Option<Vec<Vec<Expr>>> {
        let walk = Walk::of(study, at)?;
        let mut chains = self.of_gatherers(study, &walk);
        // An outer loop lists its own powers.
        if walk.atom.role == Role::Fixed {
            return Some(chains);
        }
        let tops = [Some(&walk.greatest), walk.atom.range.high()];
        chains.push(tops.into_iter().flatten().filter_map(|most| walk.listed(most)).collect());
        for margins in self.failed_tests() {
            chains.push(margins.iter().map(|margin| walk.under_way(margin.is(Relation::Less))).collect());
            chains.extend(walk.ends_at_zero.then(|| margins.iter().map(|it| it.is(Relation::LessOrEqual)).collect()));
        }
        let (last, others): (Vec<_>, Vec<_>) = study.samples.iter().partition(|it| it.row[at] == Some(Rat::ZERO));
        let equations = self.plainest(study.equations_of(others));
        if walk.ends_at_zero {
            let holds = |claim: &Expr| last.iter().all(|sample| self.context.holds(claim, sample) == Some(true));
            let mut claims = self.claims_at_exit();
            claims.retain(holds);
            if !equations.iter().all(holds) {
                claims.extend(self.plainest(study.equations_of(last)));
            }
            claims.retain(|claim| !walk.atom.expr.place().is_some_and(|place| claim.reads(place.0)));
            chains.extend(claims.into_iter().map(|claim| vec![either(walk.is(Relation::Unequal), claim)]));
        }
        chains.extend(equations.into_iter().map(|equation| vec![equation.clone(), walk.under_way(equation)]));
        Some(chains)
    }

    /// An integer that the powers are added to is a multiple of the one at hand, and not far above the greatest.
    fn of_gatherers(&self, study: &Study, walk: &Walk) -> Vec<Vec<Expr>> {
        let is_it = |scalar: &Scalar, place: &Expr| self.context.text(&scalar.place) == self.context.text(place);
        let gathers = |place: &&Expr| {
            [place.ty, walk.atom.expr.ty].into_iter().all(|ty| self.module.is_integer(ty))
                && self.scalars.iter().any(|it| is_it(it, place) && free_variables([it.end]).len() > 1)
        };
        let others = study.atoms.iter().filter(|it| it.role == Role::Moving && !std::ptr::eq(*it, walk.atom));
        let chains = |place: &Expr| {
            let divides = |times: &i64| {
                let modulus = Linear::from(walk.atom.expr.clone()).scaled(&Rat::from(*times)).expr();
                walk.under_way(exact(BinaryOp::Mod, place.clone(), modulus).compare(Relation::Equal, number(0)))
            };
            let bounds = WEIGHTS.map(|times| at_most(place.clone(), number(&walk.greatest * Rat::from(times))));
            [WEIGHTS.iter().rev().map(divides).collect(), bounds.into()]
        };
        others.map(|atom| &atom.expr).filter(gathers).flat_map(chains).collect()
    }

    /// A turn that subtracts where `a >= b + c` leaves `a` below what `b` and `c` were before it scaled them down.
    fn failed_tests(&self) -> impl Iterator<Item = Vec<Linear>> {
        let tests: BTreeSet<_> = tests(&subterms(self.end_terms())).chain(self.goes_on.conjuncts()).collect();
        tests.into_iter().flat_map(|test| [test, !test]).filter_map(|test| {
            let Node::Compare(Sign::NonNegative | Sign::Positive, margin) = *test.node() else { return None };
            let (kept, taken): (Vec<_>, Vec<_>) =
                self.quoter.linear(margin)?.parts.into_iter().partition(|it| it.1.is_positive());
            (kept.len() == 1 && (1..=2).contains(&taken.len())).then_some(())?;
            let mut weights: Vec<[i64; 2]> = WEIGHTS.iter().flat_map(|a| WEIGHTS.map(|b| [*a, b])).collect();
            weights.sort_by_key(|[a, b]| a * b);
            let claim = |weights: [i64; 2]| {
                let scaled =
                    taken.iter().zip(weights).map(|((part, times), weight)| (part.clone(), times * Rat::from(weight)));
                Linear { constant: Rat::ZERO, parts: kept.iter().cloned().chain(scaled).collect() }
            };
            Some(weights.into_iter().map(claim).collect())
        })
    }
}
