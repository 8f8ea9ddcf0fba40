//! Annotations: what is supposed, what is checked, and what is measured.

use super::emission::width_of;
use super::{Compiler, PlotProbe, Probe, Value};
use crate::base::numeric::{Range, Rat, Real};

use crate::machine::integers::{Binary, Node, Scaled, Term};
use crate::machine::lanes::{ONES, Penalty, Width};
use crate::machine::lowering::Operations;
use crate::program::typed::*;

impl Compiler<'_> {
    pub(super) fn enforce(&mut self, claim: &Expr, penalty: Penalty) {
        let done = match &claim.kind {
            // A link that fails stops its lane, so a chain needs no masks.
            ExprKind::Compare(first, rest) => {
                let mut links = rest.iter().filter(|link| !matches!(link.1.kind, ExprKind::Hole));
                let first = self.value(first);
                links
                    .try_fold(first, |left, (relation, next)| {
                        let right = self.value(next);
                        self.enforce_link(&left, *relation, &right, penalty).map(|_| right)
                    })
                    .is_some()
            }
            _ => {
                let holds = self.truth(claim);
                self.guard(&holds, &Range::new(1, 1), penalty).is_some()
            }
        };
        if !done {
            self.give_up();
        }
    }

    fn enforce_link(&mut self, a: &Value, relation: Relation, b: &Value, penalty: Penalty) -> Option<Term> {
        let exact = a.scaled().zip(b.scaled()).map(|(a, b)| a.compare(relation, b));
        let limited = exact.as_ref().and_then(as_limit).and_then(|(term, allowed)| self.guard(term, &allowed, penalty));
        limited.or_else(|| {
            let holds = if penalty == Penalty::Doubt {
                self.attempt_comparison(a, relation, b)?
            } else {
                self.compare(a, relation, b)?
            };
            self.guard(&holds, &Range::new(1, 1), penalty)
        })
    }

    pub(super) fn check(&mut self, clause: &Expr) {
        let is_wanted = !self.options.is_for_model;
        for claim in clause.conjuncts().into_iter().filter(|_| is_wanted) {
            match &claim.kind {
                ExprKind::Binary(BinaryOp::Implies, premise, conclusion) => {
                    let premise = self.truth(premise);
                    self.when(&premise, None, |this| crate::base::limits::with_stack(|| this.check(conclusion)));
                }
                ExprKind::Compare(left, rest) if matches!(rest[..], [(Relation::Equal, _)]) => {
                    let (a, b) = (self.value(left), self.value(&rest[0].1));
                    if self.equation(&a, &b).is_none() {
                        self.give_up();
                    }
                }
                _ => self.enforce(claim, Penalty::Doubt),
            }
        }
    }

    /// No precision shows two irrational numbers to be equal, so once one such run is undecided, the rest are only counted.
    fn equation(&mut self, a: &Value, b: &Value) -> Option<Term> {
        let attempt = self.attempt_comparison(a, Relation::Equal, b)?;
        if !a.is_irrational() && !b.is_irrational() {
            return self.guard(&attempt, &Range::new(1, 1), Penalty::Doubt);
        }
        self.defined(a.clone()).and(self.defined(b.clone()))?;
        self.guard(&attempt, &Range::new(0, 1), Penalty::Note)?;
        self.guard(&attempt, &Range::new(1, 2), Penalty::Doubt)
    }

    /// Checks a callee's `requires`, and that a recursive call makes progress.
    pub(super) fn enter(&mut self, callee: Unit, requires: &[Expr], measure: &Measure) {
        if self.options.is_for_model {
            return;
        }
        requires.iter().flat_map(Expr::conjuncts).for_each(|clause| self.enforce(clause, Penalty::Doubt));
        let caller = self.recursion.take();
        if self.module.is_recursive(callee)
            && let Some(now) = self.measure(measure)
        {
            if let Some((_, before)) = caller.filter(|(caller, _)| self.module.share_cycle(*caller, callee)) {
                self.check_progress(&before, &now);
            }
            self.recursion = Some((callee, now));
        }
    }

    pub(super) fn measure(&mut self, measure: &Measure) -> Option<Vec<Value>> {
        let Measure::Stated(_, components) = measure else { return None };
        Some(components.iter().map(|component| self.value(component)).collect())
    }

    pub(super) fn check_progress(&mut self, before: &[Value], after: &[Value]) {
        let mut are_equal = Term::truth(true);
        for (old, new) in before.iter().zip(after) {
            let has_changed = self.masked(&are_equal, |this| {
                let has_changed = this.compare(old, Relation::Unequal, new)?;
                this.masked(&has_changed, |this| {
                    let fall = this.arithmetic(BinaryOp::Subtract, old, new, Type::Real)?;
                    for (value, least) in [(old, 0), (&fall, 1)] {
                        let holds =
                            this.compare(value, Relation::GreaterOrEqual, &Value::integer(Term::literal(least)))?;
                        this.demand(&holds);
                    }
                    Some(())
                })?;
                Some(has_changed)
            });
            are_equal = self.both(&are_equal, &has_changed.map_or(Term::truth(true), |changed| changed.not()));
        }
        self.demand(&are_equal.not());
    }

    /// Sets a probe on each bound that the clause claims. Nothing here is skipped, since probes are read at the end.
    pub(super) fn measure_bounds(&mut self, clause: &Expr) {
        for claim in clause.conjuncts() {
            if let ExprKind::Binary(BinaryOp::Implies, premise, conclusion) = &claim.kind {
                let premise = self.truth(premise);
                self.masked(&premise, |this| this.measure_bounds(conclusion));
            } else if claim.as_bound().is_some() && self.probe(claim).is_none() {
                self.give_up();
            }
        }
    }

    fn probe(&mut self, claim: &Expr) -> Option<()> {
        let (left, right) = claim.as_bound()?;
        let (measured, mask) = (self.value(left), self.truth_register(&self.mask.clone()));
        let (value, integer) = match &measured {
            _ if measured.known().is_some() => (ONES, Some(Width::Narrow)),
            Value::Exact(Scaled { count, divisor: None, .. }) => {
                let width = width_of(&count.range)?;
                (self.register(count, width)?, Some(width))
            }
            _ => (self.defined(measured).and_then(|measured| self.ball(&measured))?, None),
        };
        self.probes.push(Probe { mask, value, integer });
        if self.options.plotted == Some(claim.span) || self.options.is_for_model {
            let (error, is_magnitude) = (self.value(left.signed()), !std::ptr::eq(left.signed(), left));
            let is_open = matches!(right.kind, ExprKind::Hole);
            let bound = if is_open { Value::constant(&Real::Exact(0.into())) } else { self.value(right) };
            let probe = PlotProbe { mask, error: self.ball(&error)?, bound: self.ball(&bound)?, is_magnitude, is_open };
            self.plotted.push(probe);
        }
        Some(())
    }
}

/// A comparison with a literal as a range for the other side, which one guard can test.
fn as_limit(comparison: &Term) -> Option<(&Term, Range)> {
    use Relation::*;
    let Node::Binary(Binary::Compare(relation), left, right) = &*comparison.node else { return None };
    let (term, limit, is_upper) = match (left.value(), right.value(), relation) {
        (_, _, Equal | Unequal) => return None,
        (_, Some(limit), _) => (left, limit, matches!(relation, Less | LessOrEqual)),
        (Some(limit), _, _) => (right, limit, matches!(relation, Greater | GreaterOrEqual)),
        _ => return None,
    };
    let gap = Rat::from(i64::from(matches!(relation, Less | Greater)));
    let (low, high) =
        if is_upper { (term.range.low.clone(), limit - gap) } else { (limit + gap, term.range.high.clone()) };
    (low <= high).then_some((term, Range { low, high }))
}
