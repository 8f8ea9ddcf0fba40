//! The ranges of operands from that of a term.

use super::forward::square_root;
use super::products::halves;
use super::{Interval, Known, Ranges, Support, allowed_by, direction};
use crate::base::numeric::Rat;
use crate::proof::logic::{Node, Sign, Term};

/// How many operators a bound is pushed back through.
const DEPTH: u32 = 10;
const DENIALS_PER_LEMMA: usize = 16;

impl Ranges<'_> {
    pub(super) fn assume(&mut self, condition: Term, support: Support) {
        match &*condition.node() {
            Node::Bool(true) => {}
            Node::Bool(false) => self.contradiction = Some(support),
            Node::And(parts) => parts.iter().for_each(|part| self.assume(*part, support)),
            Node::Compare(sign, value) => self.learn(*value, Known { interval: allowed_by(*sign), support }),
            Node::Or(parts) => {
                let (mut open, mut closed) = (Vec::new(), Vec::new());
                for part in parts {
                    match self.truth(*part) {
                        Some((true, _)) => return,
                        Some((false, why)) => closed.push((*part, why)),
                        None => open.push(*part),
                    }
                }
                let supports = [vec![support], self.denials(closed)].concat();
                if open.len() <= 1 {
                    let support = self.join(&supports);
                    crate::base::limits::with_stack(|| self.assume(Term::any(open), support));
                } else if let Some((key, interval)) = common_range(&open) {
                    let support = self.join(&supports);
                    self.learn(key, Known { interval, support });
                }
            }
            Node::Not(inner) => {
                self.set_truth(*inner, false, support);
                if let Node::Compare(Sign::Zero, value) = *inner.node() {
                    self.exclude_zero(value, support);
                }
                return;
            }
            _ => {}
        }
        if !matches!(*condition.node(), Node::And(_) | Node::Bool(_)) {
            self.set_truth(condition, true, support);
        }
    }

    /// The supports of false alternatives. Many are proved a few at a time.
    fn denials(&mut self, closed: Vec<(Term, Support)>) -> Vec<Support> {
        if !self.is_lean || closed.len() <= DENIALS_PER_LEMMA {
            return closed.into_iter().map(|entry| entry.1).collect();
        }
        let deny = |some: &[(Term, Support)]| {
            let (parts, supports): (Vec<Term>, Vec<Support>) = some.iter().copied().unzip();
            let support = self.join(&supports);
            self.lemma(support, move || !Term::any(parts.iter().copied()))
        };
        closed.chunks(DENIALS_PER_LEMMA).map(deny).collect()
    }

    fn set_truth(&mut self, condition: Term, value: bool, support: Support) {
        let (known, why) = *self.truths.entry(condition).or_insert((value, support));
        if known != value {
            self.contradiction = Some(self.join(&[why, support]));
        }
    }

    fn exclude_zero(&mut self, value: Term, support: Support) {
        let known = self.of(value);
        if let Some(side) = known.interval.side() {
            let interval = Interval::from(Rat::ZERO, true).scaled(&side.into());
            let support = self.join(&[support, known.support]);
            self.learn(value, Known { interval, support });
        }
    }

    pub fn learn(&mut self, term: Term, known: Known) {
        self.narrow(term, known, DEPTH);
    }

    fn narrow(&mut self, mut term: Term, mut new: Known, depth: u32) {
        if term.as_number().is_some() || self.contradiction.is_some() || new.interval == Interval::ANY {
            return;
        }
        if let Node::Sum(..) = *term.node() {
            let (offset, scale, key) = direction(term);
            self.computed.remove(&term);
            (term, new.interval) = (key, new.interval.shifted(&-offset).scaled(&scale.recip()));
        }
        let (node, before) = (term.node(), self.of(term));
        let new = self.tighten(term, Known { interval: new.interval.shortened(), ..new });
        let after = self.meet(new.clone(), before.clone());
        if after.interval.is_empty() {
            self.contradiction = Some(after.support);
            return;
        }
        if after.interval != before.interval {
            self.has_progressed |= is_much_tighter(&after.interval, &before.interval);
            self.has_learned_sums |= matches!(*node, Node::Sum(..));
            self.learned.insert(term, after.clone());
            self.computed.insert(term, after.clone());
        } else if !self.learned.contains_key(&term) {
            return;
        }
        let Some(depth) = depth.checked_sub(1) else { return };
        let back = |this: &mut Self, operand: Term, interval: Interval, uses: &[Support]| {
            let support = this.join(uses);
            this.narrow(operand, Known { interval, support }, depth);
        };
        match &*node {
            Node::Sum(_, parts) => self.narrow_summands(parts, &new, depth),
            Node::Group(operand) => back(self, *operand, new.interval, &[new.support]),
            Node::Abs(operand) => {
                let inner = self.of(*operand);
                let allowed =
                    inner.interval.meet(&after.interval).hull(&inner.interval.meet(&after.interval.negated()));
                back(self, *operand, allowed, &[after.support, inner.support]);
            }
            Node::Round(_, _, exact) => {
                let error = self.absolute_error(term);
                back(self, *exact, new.interval.plus(&error.interval.negated()), &[new.support, error.support]);
            }
            Node::Choice(condition, then, otherwise) => {
                if let Some((holds, why)) = self.truth(*condition) {
                    back(self, if holds { *then } else { *otherwise }, new.interval, &[new.support, why]);
                }
            }
            Node::Product(factors) => self.narrow_factors(halves(factors), &new, depth),
            _ => {}
        }
    }

    fn narrow_summands(&mut self, parts: &[(Term, Rat)], total: &Known, depth: u32) {
        let known: Vec<Known> = parts.iter().map(|(part, _)| self.of(*part)).collect();
        let taken_away: Vec<Interval> =
            known.iter().zip(parts).map(|(known, (_, times))| known.interval.scaled(&-times)).collect();
        let mut after = vec![total.interval.clone()];
        for interval in taken_away.iter().rev() {
            after.push(interval.plus(&after[after.len() - 1]));
        }
        let everything = self.join(&known.iter().map(|known| known.support).chain([total.support]).collect::<Vec<_>>());
        let mut before = Interval::point(Rat::ZERO);
        for (position, (part, times)) in parts.iter().enumerate() {
            let interval = before.plus(&after[parts.len() - 1 - position]).scaled(&times.recip());
            before = before.plus(&taken_away[position]);
            if known[position].interval.meet(&interval) != known[position].interval {
                self.narrow(*part, Known { interval, support: everything }, depth);
            }
        }
    }

    fn narrow_factors(&mut self, (a, b): (Term, Term), product: &Known, depth: u32) {
        if a == b {
            if let Some((_, root)) = product.interval.high().filter(|high| !high.is_negative()).map(square_root) {
                let support = self.by_root_bound(product.support, a, root.clone());
                let support = self.by_root_bound(support, -a, root.clone());
                self.narrow(a, Known { interval: Interval::around_zero(root), support }, depth);
            }
            return;
        }
        for (factor, other) in [(a, b), (b, a)] {
            let divisor = self.of(other);
            let is_away_from_zero =
                [divisor.interval.low(), divisor.interval.high()].into_iter().flatten().all(|end| !end.is_zero());
            if !divisor.interval.excludes_zero() || !is_away_from_zero {
                continue;
            }
            let quotient = product.interval.times(&divisor.interval.reciprocal()).shortened();
            // An end is proved by the planes on its far side.
            let mut support = self.join(&[product.support, divisor.support]);
            let far_sides = [
                quotient.low().map(|low| Interval::up_to(low.clone(), false)),
                quotient.high().map(|high| Interval::from(high.clone(), false)),
            ];
            for beyond in far_sides.into_iter().flatten() {
                support = self.by_planes(&[support], (factor, beyond), (other, divisor.interval.clone()));
            }
            self.narrow(factor, Known { interval: quotient, support }, depth);
        }
    }
}

/// Small gains are not worth another round, and could go on for ever.
fn is_much_tighter(after: &Interval, before: &Interval) -> bool {
    let gained_an_end = after.low.is_some() != before.low.is_some() || after.high.is_some() != before.high.is_some();
    let shrank = match (after.width(), before.width()) {
        (Some(after), Some(before)) => after * Rat::from(16) <= before * Rat::from(15),
        _ => true,
    };
    gained_an_end || shrank || after.excludes_zero() != before.excludes_zero()
}

/// The hull of alternatives that all compare one term with numbers.
fn common_range(alternatives: &[Term]) -> Option<(Term, Interval)> {
    let range = |alternative: &Term| {
        let Node::Compare(sign, value) = *alternative.node() else { return None };
        let (offset, scale, key) = (value.node().operands().len() <= 1).then(|| direction(value))?;
        Some((key, allowed_by(sign).shifted(&-offset).scaled(&scale.recip())))
    };
    alternatives
        .iter()
        .map(range)
        .reduce(|a, b| a.zip(b).filter(|(a, b)| a.0 == b.0).map(|(a, b)| (a.0, a.1.hull(&b.1))))?
}
