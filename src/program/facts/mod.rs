//! The intervals that conditions put on variables.

mod bounds;
mod hazards;

use super::typed::*;
use crate::base::numeric::{Interval, Rat};
use rustc_hash::FxHashMap;

/// What is known at one point of a program. It is sound, and makes no attempt to be complete.
#[derive(Clone)]
pub struct Facts<'a> {
    module: &'a Module,
    known: FxHashMap<VarId, Interval>,
}

/// Nothing is learnt from parts of an expression that lie deeper.
const DEPTH: u32 = 16;

impl<'a> Facts<'a> {
    pub fn new(module: &'a Module) -> Facts<'a> {
        Facts { module, known: FxHashMap::default() }
    }

    pub fn of(&self, variable: VarId) -> Interval {
        self.known.get(&variable).cloned().unwrap_or_else(|| self.module.values_of(self.module[variable].ty))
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
    pub fn suppose_all<'e>(&mut self, clauses: impl IntoIterator<Item = &'e Expr>) -> bool {
        let clauses: Vec<&Expr> = clauses.into_iter().flat_map(Expr::conjuncts).collect();
        // Further rounds let an early clause use the bounds of a later one.
        (0..clauses.len().clamp(2, 3)).all(|_| clauses.iter().all(|clause| self.suppose(clause, true)))
    }

    /// Learns that the condition has this value. Returns false if it surely cannot.
    pub fn suppose(&mut self, condition: &Expr, holds: bool) -> bool {
        self.learn(condition, holds, DEPTH)
    }

    fn learn(&mut self, condition: &Expr, holds: bool, depth: u32) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return true };
        match &condition.kind {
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
            ExprKind::Compare(..) => condition.links(holds).into_iter().all(|(left, relation, right)| match relation {
                Relation::Less | Relation::LessOrEqual => self.order(left, right, relation == Relation::Less),
                Relation::Greater | Relation::GreaterOrEqual => self.order(right, left, relation == Relation::Greater),
                Relation::Equal => self.order(left, right, false) && self.order(right, left, false),
                Relation::Unequal => self.exclude(left, right) && self.exclude(right, left),
            }),
            _ => self.narrow(condition, &Interval::point(i64::from(holds).into()), 1),
        }
    }

    fn order(&mut self, lesser: &Expr, greater: &Expr, strictly: bool) -> bool {
        let below = self.bounds(greater).high().map_or(Interval::ANY, |high| Interval::up_to(high.clone(), strictly));
        let above = self.bounds(lesser).low().map_or(Interval::ANY, |low| Interval::from(low.clone(), strictly));
        self.narrow(lesser, &below, DEPTH) && self.narrow(greater, &above, DEPTH)
    }

    fn exclude(&mut self, side: &Expr, other: &Expr) -> bool {
        let Some(point) = self.bounds(other).as_point().cloned() else { return true };
        let known = self.bounds(side);
        let rest = known.meet(&Interval::up_to(point.clone(), true)).hull(&known.meet(&Interval::from(point, true)));
        self.narrow(side, &rest, DEPTH)
    }

    fn narrow(&mut self, expr: &Expr, allowed: &Interval, depth: u32) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return true };
        let allowed = &self.on_grid(expr.ty, allowed.meet(&self.bounds(expr)));
        if allowed.is_empty() {
            return false;
        }
        match &expr.kind {
            ExprKind::Variable(id) => self.narrow_variable(*id, allowed),
            ExprKind::Unary(UnaryOp::Negate, operand) => self.narrow(operand, &allowed.negated(), depth),
            ExprKind::Unary(UnaryOp::Abs, operand) => self.narrow(operand, &allowed.hull(&allowed.negated()), depth),
            ExprKind::Binary(op, left, right) if expr.ty != Type::Bool => {
                let (a, b) = (self.bounds(left), self.bounds(right));
                let over = |factor: &Interval| match factor.excludes_zero() {
                    true => allowed.times(&factor.reciprocal()),
                    false => Interval::ANY,
                };
                let (for_left, for_right) = match op {
                    BinaryOp::Add => (allowed.plus(&b.negated()), allowed.plus(&a.negated())),
                    BinaryOp::Subtract => (allowed.plus(&b), a.plus(&allowed.negated())),
                    BinaryOp::Multiply => (over(&b), over(&a)),
                    BinaryOp::Divide => (allowed.times(&b), Interval::ANY),
                    _ => return true,
                };
                self.narrow(left, &for_left, depth) && self.narrow(right, &for_right, depth)
            }
            _ => true,
        }
    }

    fn narrow_variable(&mut self, variable: VarId, allowed: &Interval) -> bool {
        let interval = self.on_grid(self.module[variable].ty, self.of(variable).meet(allowed));
        let is_possible = !interval.is_empty();
        if is_possible {
            self.known.insert(variable, interval);
        }
        is_possible
    }

    fn on_grid(&self, ty: Type, interval: Interval) -> Interval {
        const LONGEST_END: u64 = 4_096;
        let is_long = [interval.low(), interval.high()].into_iter().flatten().map(Rat::bits).any(|it| it > LONGEST_END);
        let interval = if is_long { interval.shortened() } else { interval };
        self.module.step_of(ty).map(|step| interval.snapped(&step)).unwrap_or(interval)
    }
}
