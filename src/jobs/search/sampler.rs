//! Draws inputs that meet `requires`, one parameter after another.

use super::domain::Domain;
use super::ranges::Ranges;
use super::{Point, settings};
use crate::base::numeric::{Rat, Rounding};
use crate::program::interpreter::{self, Value};
use crate::program::typed::*;
use fastrand::Rng;
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// Values tried for one input before starting over.
const TRIES_PER_INPUT: i64 = 16;
const TRIES_PER_SAMPLE: usize = 200;
/// A clause such as `fact(2*N) * eps >= 1` is slow on a wild value, so it gets more fuel only when it needs it.
const FUEL_PER_CLAUSE: u64 = 1_000;
const MOST_FUEL_PER_CLAUSE: u64 = 1_000_000;
/// What drawing one value costs, in the interpreter's fuel.
const FUEL_PER_DRAW: u64 = 30;

/// What is worked out once for a program.
struct Plan<'a> {
    ranges: Ranges<'a>,
    /// Each input's position, with the nonlinear clauses that can be tested once it has a value.
    order: Vec<(usize, Vec<&'a Expr>)>,
    /// Clauses on formats and constants alone.
    closed: Vec<&'a Expr>,
    constants: Vec<Rat>,
    landmarks: Vec<std::sync::OnceLock<Vec<Rat>>>,
}

/// A seeded source of inputs for a program whose formats all have layouts.
#[derive(Clone)]
pub struct Sampler<'a> {
    module: &'a Module,
    program: ProcedureId,
    plan: Arc<Plan<'a>>,
    pub(super) rng: Rng,
    /// Counts proposals: the first ones go through the landmarks in order.
    pub(super) turn: u64,
    pub(super) fuel_used: u64,
    clause_fuel: u64,
    /// Evaluations in a row that ran out of fuel.
    starved: u32,
}

impl<'a> Sampler<'a> {
    pub fn new(module: &'a Module, program: ProcedureId, seed: u64) -> Sampler<'a> {
        let parameters = &module[program].parameters;
        let ranges = Ranges::new(module, program);
        // An input that an equation defines comes after the inputs that define it.
        let defined: FxHashSet<VarId> = ranges.others.iter().filter_map(|clause| defined_by(clause)).collect();
        let mut order: Vec<_> = (0..parameters.len()).map(|at| (at, Vec::new())).collect();
        order.sort_by_key(|(at, _)| defined.contains(&parameters[*at]));
        let mut closed = Vec::new();
        for clause in ranges.others.iter().copied() {
            let mut read = FxHashSet::default();
            clause.walk(&mut |part| read.extend(variable(part)));
            let last = order.iter_mut().rfind(|(at, _)| read.contains(&parameters[*at]));
            last.map_or(&mut closed, |(_, clauses)| clauses).push(clause);
        }
        order.iter_mut().for_each(|(_, clauses)| clauses.sort_by_key(|clause| !is_cheap(clause)));
        let (constants, landmarks) = (constants(module, program), vec![Default::default(); parameters.len()]);
        let plan = Arc::new(Plan { ranges, order, closed, constants, landmarks });
        Sampler {
            module,
            program,
            plan,
            rng: Rng::with_seed(seed),
            turn: 0,
            fuel_used: 0,
            clause_fuel: FUEL_PER_CLAUSE,
            starved: 0,
        }
    }

    /// An input that meets `requires`, unless many tries found none.
    pub fn sample(&mut self) -> Option<Vec<Value>> {
        (0..TRIES_PER_SAMPLE).find_map(|_| {
            let point = self.propose()?;
            Some(self.values(&point)).filter(|inputs| self.admits(inputs))
        })
    }

    /// The admitted values closest to one input, below and above it, with the other inputs as they are.
    pub fn nearest_valid(&mut self, inputs: &[Value], at: usize) -> Vec<Value> {
        let mut known: Vec<_> = inputs.iter().map(|input| Some(Value::approximate(input))).collect();
        let Some(given) = known[at].take() else { return Vec::new() };
        let domain = self.plan.ranges.domain_given(at, &known);
        let mut is_valid = |number: &Rat| {
            let mut changed = inputs.to_vec();
            changed[at] = domain.value(number);
            domain.ends.contains(number) && self.admits(&changed)
        };
        let mut found = Vec::new();
        for (rounding, direction) in
            [(Rounding::Floor, -1), (Rounding::Ceil, 1)].into_iter().filter(|_| !domain.ends.is_empty())
        {
            let start = domain.snap(&domain.round(&given, rounding));
            let mut distances = (0..16).chain((4..62).map(|bits| 1 << bits));
            if let Some(valid) =
                distances.find_map(|k| Some(domain.neighbour(&start, direction * k)).filter(&mut is_valid))
            {
                found.push(approach(&domain, valid, start, 64, &mut is_valid));
            }
        }
        found.dedup();
        found.iter().map(|number| domain.value(number)).collect()
    }

    pub(super) fn domains(&self) -> &[Domain] {
        &self.plan.ranges.domains
    }

    pub(super) fn values(&self, point: &[Rat]) -> Vec<Value> {
        self.domains().iter().zip(point).map(|(domain, number)| domain.value(number)).collect()
    }

    pub(super) fn admits(&mut self, inputs: &[Value]) -> bool {
        let run = interpreter::admission(self.module, self.program, inputs, &settings(MOST_FUEL_PER_CLAUSE));
        self.fuel_used += run.fuel_used;
        run.admitted
    }

    /// False if the formats or the ranges alone rule out every input.
    pub(super) fn may_have_inputs(&mut self) -> bool {
        let plan = self.plan.clone();
        !self.domains().iter().any(|domain| domain.ends.is_empty())
            && plan.closed.iter().all(|clause| self.evaluate(clause, &[]) != Some(Value::Bool(false)))
    }

    /// The size of the box around the admitted inputs, if it can be listed.
    pub(super) fn count(&self) -> Option<u64> {
        self.domains().iter().try_fold(1u64, |product, domain| product.checked_mul(domain.count()?))
    }

    /// A point of that box, for `index` below its size.
    pub(super) fn nth(&self, mut index: u64) -> Option<Point> {
        let digit = |domain: &Domain| {
            let count = domain.count().filter(|count| *count > 0)?;
            let steps = index % count;
            index /= count;
            Some(domain.neighbour(domain.ends.low()?, steps as i64))
        };
        self.domains().iter().map(digit).collect()
    }

    /// One try at a point. It very likely meets `requires`, but only running it will tell.
    pub(super) fn propose(&mut self) -> Option<Point> {
        let mut wanted = vec![None; self.domains().len()];
        if !wanted.is_empty() {
            let (at, number) = ((self.turn % wanted.len() as u64) as usize, self.turn / wanted.len() as u64);
            let landmarks = self.plan.landmarks[at].get_or_init(|| self.domains()[at].landmarks(&self.plan.constants));
            wanted[at] = landmarks.get(number as usize).cloned();
        }
        self.turn += 1;
        self.complete(&wanted)
    }

    /// A point a random distance from `from`, in one input or a few.
    pub(super) fn wander(&mut self, from: &[Rat]) -> Option<Point> {
        let mut wanted: Vec<_> = from.iter().cloned().map(Some).collect();
        for _ in 0..self.rng.usize(1..=from.len().clamp(1, 3)) {
            let at = self.rng.choice(0..from.len())?;
            wanted[at] = Some(self.plan.ranges.domains[at].wander(&from[at], &mut self.rng));
        }
        self.complete(&wanted)
    }

    /// A point with the wanted values as far as `requires` allows, and random ones for the rest.
    pub(super) fn complete(&mut self, wanted: &[Option<Rat>]) -> Option<Point> {
        let plan = self.plan.clone();
        let (mut known, mut variables) = (vec![None; plan.order.len()], Vec::new());
        self.fuel_used += FUEL_PER_DRAW;
        for (at, clauses) in &plan.order {
            let domain = Some(plan.ranges.domain_given(*at, &known)).filter(|domain| !domain.ends.is_empty())?;
            let first = match wanted.get(*at) {
                Some(Some(number)) => domain.snap(number),
                _ => domain.draw(&mut self.rng, &plan.constants),
            };
            self.fuel_used += FUEL_PER_DRAW;
            variables.push((self.module[self.program].parameters[*at], domain.value(&first)));
            let number = self.repair(first, &domain, clauses, &mut variables)?;
            variables.last_mut()?.1 = domain.value(&number);
            known[*at] = Some(number);
        }
        known.into_iter().collect()
    }

    /// A value of the last variable that meets the clauses: `first` if it does.
    fn repair(&mut self, first: Rat, domain: &Domain, clauses: &[&Expr], variables: &mut Frame) -> Option<Rat> {
        let mut candidate = first.clone();
        for attempt in 0..TRIES_PER_INPUT {
            let Some(broken) = self.broken(&candidate, domain, clauses, variables) else {
                let halvings = if attempt > 0 && self.rng.u8(..3) == 0 { 1 << self.rng.u8(..7) } else { 0 };
                let is_valid = |number: &Rat| self.broken(number, domain, clauses, variables).is_none();
                return Some(approach(domain, candidate, first, halvings, is_valid));
            };
            let root = if attempt % 4 == 0 { self.root(broken, &candidate, domain, variables) } else { None };
            candidate = domain.snap(&match (root, attempt % 4) {
                (Some(root), _) => root,
                (_, 1) => domain.neighbour(&candidate, if self.rng.bool() { 1 } else { -1 }),
                (_, 2) => domain.snap(&Rat::ZERO) + Rat::from(self.rng.i64(0..=attempt)),
                _ => domain.draw(&mut self.rng, &self.plan.constants),
            });
        }
        None
    }

    fn broken<'e>(&mut self, at: &Rat, domain: &Domain, clauses: &[&'e Expr], frame: &mut Frame) -> Option<&'e Expr> {
        frame.last_mut()?.1 = domain.value(at);
        clauses.iter().copied().find(|clause| self.evaluate(clause, frame) != Some(Value::Bool(true)))
    }

    /// Where the sides of a comparison would meet if they were linear in the last variable.
    fn root(&mut self, clause: &Expr, near: &Rat, domain: &Domain, variables: &mut Frame) -> Option<Rat> {
        let ExprKind::Compare(left, rest) = &clause.kind else { return None };
        let mut gap = |number: &Rat| {
            variables.last_mut()?.1 = domain.value(number);
            Some(
                Value::approximate(&self.evaluate(left, variables)?)
                    - Value::approximate(&self.evaluate(&rest[0].1, variables)?),
            )
        };
        let next = domain.neighbour(near, 1);
        let (here, there) = (gap(near)?, gap(&next)?);
        (here != there).then(|| near - &here * (next - near) / (there - &here)).filter(|root| root.bits() < 2_000)
    }

    fn evaluate(&mut self, expr: &Expr, variables: &[(VarId, Value)]) -> Option<Value> {
        let (value, fuel) = interpreter::evaluate_within(self.module, expr, variables, &settings(self.clause_fuel));
        self.starved = match value {
            _ if fuel >= self.clause_fuel => self.starved + 1,
            _ if is_cheap(expr) => self.starved,
            _ => 0,
        };
        if self.starved >= 6 {
            (self.starved, self.clause_fuel) = (0, MOST_FUEL_PER_CLAUSE.min(4 * self.clause_fuel));
        }
        self.fuel_used += fuel + FUEL_PER_DRAW;
        value.ok()
    }
}

type Frame = Vec<(VarId, Value)>;

/// Moves a valid value toward `target` by bisection, so that it ends near the edge of the valid ones.
fn approach(
    domain: &Domain,
    mut valid: Rat,
    mut target: Rat,
    halvings: u32,
    mut test: impl FnMut(&Rat) -> bool,
) -> Rat {
    for _ in 0..halvings {
        let middle = domain.round(&((&valid + &target) * Rat::HALF), Rounding::NearestEven);
        if (&valid - &target).abs() <= domain.spacing(&middle) {
            break;
        }
        if test(&middle) { valid = middle } else { target = middle }
    }
    valid
}

fn variable(expr: &Expr) -> Option<VarId> {
    if let ExprKind::Variable(id) = expr.kind { Some(id) } else { None }
}

fn is_cheap(clause: &Expr) -> bool {
    !clause.contains(|part| matches!(part.kind, ExprKind::Call(..) | ExprKind::Over(..)))
}

fn defined_by(clause: &Expr) -> Option<VarId> {
    match &clause.kind {
        ExprKind::Compare(left, rest) if rest[0].0 == Relation::Equal => variable(left).or(variable(&rest[0].1)),
        _ => None,
    }
}

/// The numbers that the program and what it leans on mention, in order of appearance.
pub(super) fn constants(module: &Module, program: ProcedureId) -> Vec<Rat> {
    let (own, mut found, mut seen) = (Unit::Procedure(program), Vec::new(), FxHashSet::default());
    let others = module.mentions(own).into_iter().filter(|unit| module.span(*unit).file != Module::PRELUDE);
    for expr in std::iter::once(own).chain(others).flat_map(|unit| module.expressions(unit)) {
        expr.walk(&mut |part| {
            let number = match part.kind {
                ExprKind::Constant(id) => module[id].evaluated.get().map(Value::approximate),
                _ => part.number().cloned(),
            };
            found.extend(number.filter(|number| number.bits() <= 1_100 && seen.insert(number.clone())));
        });
    }
    found
}
