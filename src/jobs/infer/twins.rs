//! Finds the exact value that a rounded variable follows, and proposes bounds on how far it drifts.
//!
//! The twins are the sums and recursive functions of the contract, powers, and the prelude's series for its
//! elementary functions, each cut off where the loop has got to. Runs show which of them a variable stays near.

use super::clauses::Form;
use super::linear::{Linear, at_most, either, exact, magnitude, number, with_variable};
use super::quoting::step_of_format;
use super::study::{Proposals, Sample};
use super::turn::{Scalar, Turn};
use crate::base::numeric::{Elementary, Rat};
use crate::base::source::Span;
use crate::program::typed::{
    BinaryOp, Binder, Expr, ExprKind, FunctionId, LoopHead, Module, Relation, Type, UnaryOp, Unit,
};

/// The drifts that are tried, in halves of a step.
const HALF_STEPS: [i64; 10] = [0, 1, 2, 3, 4, 6, 8, 16, 32, 128];
const MOST_SAMPLES: usize = 40;

/// An exact value, with what is worth knowing of it by itself.
struct Twin {
    value: Expr,
    facts: Vec<Vec<Expr>>,
    law: Option<Form>,
}

impl From<Expr> for Twin {
    fn from(value: Expr) -> Twin {
        Twin { value, facts: Vec::new(), law: None }
    }
}

fn call(module: &Module, name: &str, arguments: Vec<Expr>) -> Option<Expr> {
    let id = module.functions.iter().position(|it| it.span.file == Module::PRELUDE && it.name == name)?;
    Some(Expr {
        kind: ExprKind::Call(FunctionId(id), arguments),
        ty: module.functions[id].result,
        span: Span::default(),
    })
}

impl Turn<'_> {
    pub fn propose_twins(&self, samples: &[Sample], proposals: &mut Proposals) {
        let samples: Vec<&Sample> = samples.iter().filter(|sample| sample.is_early()).collect();
        let samples: Vec<&Sample> =
            samples.iter().copied().step_by(samples.len().div_ceil(MOST_SAMPLES).max(1)).collect();
        let values = |expr: &Expr| {
            samples.iter().map(|it| Some(self.context.value(expr, it)?.approximate())).collect::<Option<Vec<_>>>()
        };
        let followers = self.scalars.iter().filter(|scalar| scalar.is_number() && scalar.stride().is_none());
        let followers: Vec<_> = followers.filter_map(|scalar| Some((scalar, values(&scalar.place)?))).collect();
        for twin in self.twins().into_iter().filter(|_| !followers.is_empty()) {
            let Some(ideal) = values(&twin.value) else { continue };
            let mut is_followed = false;
            for (scalar, actual) in &followers {
                let Some(scale) = self.scale(scalar, actual, &ideal, &samples) else { continue };
                self.propose_drift(
                    scalar,
                    Linear::from(scalar.place.clone()).minus(Linear::from(twin.value.clone()).scaled(&scale)),
                    proposals,
                );
                proposals.explained.push(scalar.place.clone());
                is_followed = true;
            }
            if is_followed {
                twin.facts.into_iter().for_each(|chain| proposals.chain(chain));
                proposals.laws.extend(twin.law);
            }
        }
    }

    /// The signed power of two that takes the twin to the variable, if the variable follows it.
    fn scale(&self, scalar: &Scalar, actual: &[Rat], ideal: &[Rat], samples: &[&Sample]) -> Option<Rat> {
        let (largest, there) = ideal.iter().zip(actual).max_by_key(|pair| pair.0.abs())?;
        let ratio = (!largest.is_zero() && !there.is_zero()).then(|| there / largest)?;
        let scale = Rat::power_of_two((&ratio * Rat::ratio(7, 5)).exponent()) * Rat::from(i64::from(ratio.signum()));
        let step = self.context.executable.step_of(scalar.place.ty).unwrap_or(Rat::ZERO);
        let is_near = |((actual, ideal), sample): ((&Rat, &Rat), &&Sample)| {
            let allowed = (&step * Rat::from(64 * (1 + sample.round as i64))).min(there.abs() / Rat::from(16));
            (actual - ideal * &scale).abs() <= allowed
        };
        (ideal.iter().any(|value| value != largest) && actual.iter().zip(ideal).zip(samples).all(is_near))
            .then_some(scale)
    }

    fn propose_drift(&self, scalar: &Scalar, error: Linear, proposals: &mut Proposals) {
        let step = match (self.module.step_of(scalar.place.ty), scalar.place.ty.machine()) {
            (Some(step), _) => Linear::from(step),
            (None, Some(machine)) => step_of_format(machine.format).into(),
            (None, None) => Rat::ZERO.into(),
        };
        let in_steps = HALF_STEPS.iter().skip(1).map(|halves| step.scaled(&Rat::ratio(*halves, 2)));
        let drifts: Vec<Linear> = self.stated_drifts().into_iter().map(Linear::from).chain(in_steps).collect();
        let within = |bound: Expr| at_most(magnitude(error.expr()), bound);
        // The errors of a sum add up. Those of a term that shrinks may not.
        let is_sum = !(scalar.end - scalar.head).mentions(scalar.unit());
        let steady = drifts.iter().filter(|_| !is_sum).map(|drift| within(drift.expr()));
        let count = self.count().and_then(|count| self.quoter.linear(count));
        let times = |count: &Linear, drift: &Linear| match drift.parts[..] {
            [] => count.scaled(&drift.constant).expr(),
            _ => exact(BinaryOp::Multiply, count.expr(), drift.expr()),
        };
        let counts: Vec<Linear> = count.into_iter().flat_map(|count| [count.clone(), count.plus(Rat::ONE)]).collect();
        let growing = drifts.iter().flat_map(|drift| counts.iter().map(|count| within(times(count, drift))));
        proposals.chain([error.is(Relation::Equal)].into_iter().chain(steady).chain(growing));
        // A rounding that goes one way leaves an error of one sign.
        [Relation::LessOrEqual, Relation::GreaterOrEqual]
            .into_iter()
            .for_each(|side| proposals.further([error.is(side)]));
    }

    /// What a bound in the contract gains with each turn, where that is a multiple of a symbolic step.
    fn stated_drifts(&self) -> Vec<Expr> {
        fn summands<'e>(sum: &'e Expr, found: &mut Vec<&'e Expr>) {
            match &sum.kind {
                ExprKind::Binary(BinaryOp::Add, left, right) => {
                    [left, right].into_iter().for_each(|it| summands(it, found))
                }
                _ => found.push(sum),
            }
        }
        let (claims, mut found) = (self.claims(), Vec::new());
        claims.iter().filter_map(Expr::as_bound).for_each(|(_, bound)| summands(bound, &mut found));
        let per_turn = |summand: &Expr| {
            let mut counts = Vec::new();
            summand.walk(&mut |part| {
                counts.extend(part.place().filter(|_| self.module.is_integer(part.ty)).map(|it| it.0))
            });
            let once = with_variable(summand, *counts.first()?, &number(1));
            let without_one = |part: &Expr| match &part.kind {
                ExprKind::Binary(BinaryOp::Multiply, left, right) if right.number().is_some_and(Rat::is_one) => {
                    Some((**left).clone())
                }
                ExprKind::Binary(BinaryOp::Multiply, left, right) if left.number().is_some_and(Rat::is_one) => {
                    Some((**right).clone())
                }
                _ => None,
            };
            summand.contains(|part| matches!(part.kind, ExprKind::Attribute(..))).then(|| once.replaced(&without_one))
        };
        found.into_iter().filter_map(per_turn).filter(|_| !self.conditions.formats.is_empty()).collect()
    }

    fn twins(&self) -> Vec<Twin> {
        let (claims, mut found) = (self.claims(), Vec::new());
        let mut parts: Vec<&Expr> = Vec::new();
        claims.iter().for_each(|claim| claim.walk(&mut |part| parts.push(part)));
        let indices = self
            .quoted_positions()
            .into_iter()
            .flat_map(|it| [0, 1, -1].map(|offset| it.clone().plus(Rat::from(offset))));
        let indices: Vec<Linear> = indices.collect();
        for part in parts {
            let is_built_up = match &part.kind {
                ExprKind::Call(id, _) => self.module.is_recursive(Unit::Function(*id)),
                ExprKind::Binary(BinaryOp::Power, _, exponent) => exponent.number().is_none(),
                kind => matches!(kind, ExprKind::Over(Binder::Sum, ..)),
            };
            match &part.kind {
                _ if is_built_up => found.extend(self.cut_off(part).concat().into_iter().map(Twin::from)),
                ExprKind::Unary(UnaryOp::Elementary(function), point) if !self.reads_changed(point) => {
                    found.extend(indices.iter().flat_map(|index| self.series(*function, point, index)));
                }
                ExprKind::Pi => {
                    found.extend(indices.iter().filter_map(|index| self.partial_sum("leibniz", "leibniz", None, index)))
                }
                _ => {}
            }
        }
        let mut seen = std::collections::HashSet::new();
        found.retain(|twin| {
            self.context.is_in_scope(self.cut.point, &twin.value) && seen.insert(self.context.text(&twin.value))
        });
        found
    }

    fn partial_sum(&self, name: &str, law: &str, point: Option<&Expr>, index: &Linear) -> Option<Twin> {
        let arguments = |index: Expr| point.cloned().into_iter().chain([index]).collect::<Vec<_>>();
        let value = call(self.module, &format!("{name}_sum"), arguments(index.expr()))?;
        let bounds = [index.expr(), index.scaled(&Rat::from(3)).expr()];
        let last = match &self.context.repeat(self.cut.point)?.head {
            LoopHead::For { counter, to, .. } => with_variable(&index.expr(), *counter, to),
            LoopHead::While { .. } => index.expr(),
        };
        let facts = vec![bounds.map(|bound| at_most(magnitude(value.clone()), bound)).into()];
        Some(Twin { facts, law: Some(Form::Law(self.module.prelude_procedure(law)?, arguments(last))), value })
    }

    /// The sum of a function's Taylor series, and the values that its terms are made of.
    fn series(&self, function: Elementary, argument: &Expr, index: &Linear) -> Vec<Twin> {
        let (name, twice) = (function.name(), index.scaled(&Rat::from(2)));
        let (point, degree) = match (function, &argument.kind) {
            (
                Elementary::Ln,
                ExprKind::Binary(BinaryOp::Add, one, point) | ExprKind::Binary(BinaryOp::Add, point, one),
            ) if one.number().is_some_and(Rat::is_one) => ((**point).clone(), index.clone().plus(Rat::ONE)),
            (Elementary::Ln, _) => {
                (Linear::from(argument.clone()).minus(Rat::ONE).expr(), index.clone().plus(Rat::ONE))
            }
            (Elementary::Sin | Elementary::Atan, _) => (argument.clone(), twice.plus(Rat::ONE)),
            (Elementary::Cos, _) => (argument.clone(), twice),
            _ => (argument.clone(), index.clone()),
        };
        let small = |value: &Expr| {
            [Rat::HALF, Rat::ONE, Rat::from(2)].map(|bound| at_most(magnitude(value.clone()), number(bound))).into()
        };
        let power = exact(BinaryOp::Power, point.clone(), degree.expr());
        let signed = |value: &Expr| {
            exact(BinaryOp::Multiply, number(-1).binary(BinaryOp::Power, index.expr(), Type::Int), value.clone())
        };
        let terms = match call(self.module, &format!("{name}_term"), vec![point.clone(), index.expr()]) {
            Some(term) => {
                let factorial = call(self.module, "fact", vec![degree.expr()]);
                let falls =
                    factorial.map(|it| at_most(exact(BinaryOp::Multiply, magnitude(term.clone()), it), number(1)));
                [term.clone(), signed(&term)].map(|value| Twin {
                    value,
                    facts: vec![small(&term), Vec::from_iter(falls.clone())],
                    law: None,
                })
            }
            None => [power.clone(), signed(&power)].map(|value| Twin { value, facts: vec![small(&power)], law: None }),
        };
        let mut sum = self.partial_sum(name, &format!("{name}_taylor"), Some(&point), index);
        if let Some(sum) = sum.as_mut().filter(|_| self.conditions.formats.is_empty()) {
            // Once each term is at most half the one before, twice the next is more than all the rest.
            let reach = Linear::from(magnitude(terms[0].value.clone()))
                .scaled(&Rat::from(2))
                .plus(magnitude(sum.value.clone()));
            let bounded = |bound: i64| either(index.is(Relation::Equal), at_most(reach.expr(), number(bound)));
            sum.facts[0].splice(..0, [2, 3].map(bounded));
        }
        terms.into_iter().chain(sum).collect()
    }
}
