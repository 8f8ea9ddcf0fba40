//! Candidates for a loop that walks a power of two: the bit of a root or a quotient, or the span of a butterfly.
//!
//! With the powers listed, the prover takes one at a time, and the other candidates are then nearly linear.

use super::linear::{Linear, either, exact, number};
use super::study::{Role, Study};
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

impl Turn<'_> {
    pub fn of_powers(&self, study: &Study) -> Vec<Vec<Expr>> {
        let is_snapshot = |at: usize| self.reads_snapshot(&study.atoms[at].expr);
        let is_candidate =
            |at: &usize| matches!(study.atoms[*at].role, Role::Moving | Role::Fixed) && !is_snapshot(*at);
        (0..study.atoms.len()).filter(is_candidate).flat_map(|at| self.of_power(study, at)).flatten().collect()
    }

    fn reads_snapshot(&self, expr: &Expr) -> bool {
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

    /// `None` unless the atom is always zero or a power of two.
    fn of_power(&self, study: &Study, at: usize) -> Option<Vec<Vec<Expr>>> {
        let (atom, power) = (&study.atoms[at], &study.atoms[at].expr);
        let mut values: BTreeSet<Rat> = study.samples.iter().map(|it| it.row[at].clone()).collect::<Option<_>>()?;
        let zero = values.take(&Rat::ZERO);
        (values.len() >= FEWEST_POWERS && values.iter().all(|it| it.is_positive() && it.is_power_of_two()))
            .then_some(())?;
        let (least, greatest) = (values.first()?, values.last()?);
        let ratio = values.iter().zip(values.iter().skip(1)).map(|(low, high)| high / low).min()?;
        let listed = |most: &Rat| {
            let powers = std::iter::successors(Some(least.clone()), |it| Some(it * &ratio)).take_while(|it| it <= most);
            one_of(power, zero.clone().into_iter().chain(powers.take(MOST_POWERS)))
        };
        let mut chains = Vec::new();
        let unless_zero = |claim: Expr| match zero {
            Some(_) => either(power.clone().compare(Relation::Equal, number(0)), claim),
            None => claim,
        };
        let others = study.atoms.iter().enumerate().filter(|it| it.0 != at && it.1.role == Role::Moving);
        let gathers = |place: &Expr| {
            let is_it = |scalar: &&Scalar| self.context.text(&scalar.place) == self.context.text(place);
            self.module.is_integer(place.ty)
                && self.scalars.iter().filter(is_it).any(|it| free_variables([it.end]).len() > 1)
        };
        for (_, other) in others.filter(|it| self.module.is_integer(power.ty) && gathers(&it.1.expr)) {
            let divides = |times: &i64| {
                let modulus = Linear::from(power.clone()).scaled(&Rat::from(*times)).expr();
                unless_zero(exact(BinaryOp::Mod, other.expr.clone(), modulus).compare(Relation::Equal, number(0)))
            };
            chains.push(WEIGHTS.iter().rev().map(divides).collect());
        }
        // An outer loop lists its own powers.
        if atom.role == Role::Fixed {
            return Some(chains);
        }
        chains.push([Some(greatest), atom.range.high()].into_iter().flatten().filter_map(listed).collect());
        let (last, others): (Vec<_>, Vec<_>) = study.samples.iter().partition(|it| it.row[at] == zero);
        let equations = self.plainest(study.equations_of(others));
        let holds_at_end = |claim: &Expr| last.iter().all(|sample| self.context.holds(claim, sample) == Some(true));
        let is_all_said = equations.iter().all(holds_at_end);
        chains.extend(equations.into_iter().map(|equation| vec![equation.clone(), unless_zero(equation)]));
        if zero.is_some() {
            let mut claims = self.claims_at_exit();
            claims.retain(|claim| holds_at_end(claim) && !power.place().is_some_and(|it| claim.reads(it.0)));
            if claims.is_empty() && !is_all_said {
                claims = self.plainest(study.equations_of(last));
            }
            let at_end = |claim| either(power.clone().compare(Relation::Unequal, number(0)), claim);
            chains.extend(claims.into_iter().map(|claim| vec![at_end(claim)]));
        }
        for margins in self.failed_tests() {
            chains.push(margins.iter().map(|margin| unless_zero(margin.is(Relation::Less))).collect());
            chains.extend(zero.is_some().then(|| margins.iter().map(|it| it.is(Relation::LessOrEqual)).collect()));
        }
        Some(chains)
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
