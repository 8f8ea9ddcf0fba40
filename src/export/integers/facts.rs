//! The intervals that conditions put on variables.

use super::Interval;
use crate::interpreter::{self, Value};
use crate::numeric::{Elementary, Layout, Rat, Real};
use crate::typed::*;
use rustc_hash::FxHashMap;

/// What is known at one point of a program. It is sound, and makes no attempt to be complete.
#[derive(Clone)]
pub struct Facts<'a> {
    module: &'a Module,
    known: FxHashMap<VarId, Interval>,
}

/// Nothing is learnt from parts of an expression that lie deeper.
const DEPTH: u32 = 16;
const PRECISION: u32 = 128;

impl<'a> Facts<'a> {
    pub fn new(module: &'a Module) -> Facts<'a> {
        Facts { module, known: FxHashMap::default() }
    }

    pub fn of(&self, variable: VarId) -> Interval {
        self.known.get(&variable).cloned().unwrap_or_else(|| self.of_type(self.module[variable].ty))
    }

    pub fn set(&mut self, variable: VarId, interval: &Interval) {
        self.forget(variable);
        self.narrow_variable(variable, interval);
    }

    pub fn forget(&mut self, variable: VarId) {
        self.known.remove(&variable);
    }

    /// Keeps what holds in both.
    pub fn join(&mut self, other: &Facts) {
        self.known.retain(|variable, _| other.known.contains_key(variable));
        self.known.iter_mut().for_each(|(variable, interval)| *interval = interval.hull(&other.known[variable]));
    }

    /// Learns from clauses that hold. Returns false if they surely cannot.
    pub fn suppose_all(&mut self, clauses: &[Expr]) -> bool {
        // A second round lets an early clause use the bounds of a later one.
        (0..2).all(|_| clauses.iter().flat_map(Expr::conjuncts).all(|clause| self.suppose(clause, true)))
    }

    /// Learns that the condition has this value. Returns false if it surely cannot.
    pub fn suppose(&mut self, condition: &Expr, holds: bool) -> bool {
        self.learn(condition, holds, DEPTH)
    }

    fn learn(&mut self, condition: &Expr, holds: bool, depth: u32) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return true };
        match &condition.kind {
            ExprKind::Bool(value) => *value == holds,
            ExprKind::Unary(UnaryOp::Not, operand) => self.learn(operand, !holds, depth),
            ExprKind::Binary(op, left, right) => {
                let left_holds = holds != (*op == BinaryOp::Implies);
                if holds == (*op == BinaryOp::And) {
                    return self.learn(left, left_holds, depth) && self.learn(right, holds, depth);
                }
                let (mut first, mut second) = (self.clone(), self.clone());
                match (first.learn(left, left_holds, depth), second.learn(right, holds, depth)) {
                    (false, false) => return false,
                    (true, true) => first.join(&second),
                    (false, true) => first = second,
                    (true, false) => {}
                }
                *self = first;
                true
            }
            ExprKind::Compare(first, rest) if first.ty != Type::Bool && (holds || rest.len() == 1) => {
                let lefts = std::iter::once(&**first).chain(rest.iter().map(|link| &link.1));
                lefts.zip(rest).all(|(left, (relation, right))| match (relation, holds) {
                    (Relation::Less, true) | (Relation::GreaterOrEqual, false) => self.order(left, right, true),
                    (Relation::LessOrEqual, true) | (Relation::Greater, false) => self.order(left, right, false),
                    (Relation::Greater, true) | (Relation::LessOrEqual, false) => self.order(right, left, true),
                    (Relation::GreaterOrEqual, true) | (Relation::Less, false) => self.order(right, left, false),
                    (Relation::Equal, true) | (Relation::Unequal, false) => {
                        self.order(left, right, false) && self.order(right, left, false)
                    }
                    _ => true,
                })
            }
            _ => true,
        }
    }

    fn order(&mut self, lesser: &Expr, greater: &Expr, strictly: bool) -> bool {
        let below = Interval { low: None, high: self.bounds(greater).high };
        let above = Interval { low: self.bounds(lesser).low, high: None };
        [(lesser, below), (greater, above)].into_iter().all(|(side, allowed)| {
            let allowed = self.step(side.ty).map_or(allowed.clone(), |step| allowed.snapped(&step, strictly));
            self.narrow(side, &allowed, DEPTH)
        })
    }

    fn narrow(&mut self, expr: &Expr, allowed: &Interval, depth: u32) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return true };
        let allowed = &allowed.meet(&self.bounds(expr));
        if allowed.is_empty() {
            return false;
        }
        match &expr.kind {
            ExprKind::Variable(id) => self.narrow_variable(*id, allowed),
            ExprKind::Unary(UnaryOp::Negate, operand) => self.narrow(operand, &allowed.negated(), depth),
            ExprKind::Unary(UnaryOp::Abs, operand) => self.narrow(operand, &allowed.hull(&allowed.negated()), depth),
            ExprKind::Binary(op, left, right) => {
                let (a, b) = (self.bounds(left), self.bounds(right));
                let (for_left, for_right) = match op {
                    BinaryOp::Add => (allowed.plus(&b.negated()), allowed.plus(&a.negated())),
                    BinaryOp::Subtract => (allowed.plus(&b), a.plus(&allowed.negated())),
                    BinaryOp::Multiply => (allowed.over(&b), allowed.over(&a)),
                    BinaryOp::Divide => (allowed.times(&b), Interval::ALL),
                    _ => return true,
                };
                self.narrow(left, &for_left, depth) && self.narrow(right, &for_right, depth)
            }
            _ => true,
        }
    }

    fn narrow_variable(&mut self, variable: VarId, allowed: &Interval) -> bool {
        let mut interval = self.of(variable).meet(allowed);
        if let Some(step) = self.step(self.module[variable].ty) {
            interval = interval.snapped(&step, false);
        }
        let is_possible = !interval.is_empty();
        if is_possible {
            self.known.insert(variable, interval);
        }
        is_possible
    }

    fn step(&self, ty: Type) -> Option<Rat> {
        if ty == Type::Int { Some(Rat::ONE) } else { self.module.fixed_layout(ty).map(|layout| layout.step) }
    }

    fn of_type(&self, ty: Type) -> Interval {
        match (self.module.fixed_layout(ty), ty.machine().map(|machine| &self.module[machine.format].layout)) {
            (Some(layout), _) => Interval::new(layout.min, layout.max),
            (_, Some(Layout::Float(float))) => Interval::new(-float.max(), float.max()),
            _ => Interval::ALL,
        }
    }

    fn bounds(&self, expr: &Expr) -> Interval {
        self.bounds_to_depth(expr, DEPTH)
    }

    fn bounds_to_depth(&self, expr: &Expr, depth: u32) -> Interval {
        let Some(depth) = depth.checked_sub(1) else { return self.of_type(expr.ty) };
        let inner = |operand: &Expr| self.bounds_to_depth(operand, depth);
        let found = match &expr.kind {
            ExprKind::Variable(id) => self.of(*id),
            ExprKind::Number(value) => Interval::new(value.clone(), value.clone()),
            _ if !expr.contains(|part| matches!(part.kind, ExprKind::Variable(_) | ExprKind::Hole)) => {
                match interpreter::evaluate(self.module, expr, &[]) {
                    Ok(Value::Number(value)) => enclosure(&value),
                    _ => Interval::ALL,
                }
            }
            ExprKind::Fit(operand) => inner(operand),
            ExprKind::If(parts) => inner(&parts[1]).hull(&inner(&parts[2])),
            ExprKind::Unary(op, operand) => unary(*op, inner(operand)).unwrap_or_default(),
            ExprKind::Binary(op, left, right) => binary(*op, inner(left), inner(right)).unwrap_or_default(),
            _ => Interval::ALL,
        };
        Some(found.meet(&self.of_type(expr.ty))).filter(|interval| !interval.is_empty()).unwrap_or(found)
    }
}

fn enclosure(value: &Real) -> Interval {
    let (low, high) = value.bounds(PRECISION);
    Interval::new(low, high)
}

fn unary(op: UnaryOp, operand: Interval) -> Option<Interval> {
    Some(match op {
        UnaryOp::Negate => operand.negated(),
        UnaryOp::Abs => operand.abs(),
        UnaryOp::Elementary(Elementary::Sin | Elementary::Cos) => Interval::new(-Rat::ONE, Rat::ONE),
        UnaryOp::Elementary(function) => {
            enclosure(&function.apply(&Real::between(operand.low?, operand.high?, PRECISION), PRECISION).ok()?)
        }
        _ => Interval::new(op.exact(&operand.low?)?, op.exact(&operand.high?)?),
    })
}

fn binary(op: BinaryOp, a: Interval, b: Interval) -> Option<Interval> {
    Some(match op {
        BinaryOp::Add => a.plus(&b),
        BinaryOp::Subtract => a.plus(&b.negated()),
        BinaryOp::Multiply => a.times(&b),
        BinaryOp::Divide => a.over(&b),
        BinaryOp::Max => a.greatest(&b),
        BinaryOp::Min => a.negated().greatest(&b.negated()).negated(),
        BinaryOp::Power if b.low == b.high => {
            let factors = b.low?.to_i64().filter(|factors| (1..=16).contains(factors))?;
            let base = if factors % 2 == 0 { a.abs() } else { a };
            (1..factors).fold(base.clone(), |power, _| power.times(&base))
        }
        BinaryOp::Power if a.low == a.high => {
            let base = a.low.filter(Rat::is_positive)?;
            let (first, last) = (base.checked_pow(&b.low?.floor())?, base.checked_pow(&b.high?.ceil())?);
            Interval::new((&first).min(&last).clone(), first.max(last))
        }
        _ => return None,
    })
}
