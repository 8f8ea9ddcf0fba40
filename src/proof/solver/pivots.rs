//! A change of variables that makes a linear query easy.
//!
//! A helper fact often says that an unknown is near a long sum: `low <= u - sum <= high`. Z3's exact simplex is slow to
//! find that `u` is the one to solve for. With `u` written as `sum + e`, the fact is a plain bound on `e`. Each real
//! `u` has its `e`, so no model is lost or gained, whichever unknowns are chosen.

use crate::base::numeric::Rat;
use crate::proof::logic::{Node, Sign, Term, TermMap, TermSet};
use std::collections::BTreeMap;

type Row = BTreeMap<Term, Rat>;

/// With more rows than this, solving them all makes the others too long.
const MOST_ROWS: usize = 200;

/// The value of each unknown that was solved for. In these sums, such an unknown stands for its own `e`.
#[derive(Default)]
pub struct Pivots(TermMap<Row>);

fn add(row: &mut Row, part: Term, times: Rat) {
    let weight = row.remove(&part).unwrap_or_default() + times;
    row.extend((!weight.is_zero()).then_some((part, weight)));
}

/// The sums that a conjunction bounds on both sides, or that it does so under a condition.
fn confined(condition: Term, is_nested: bool, found: &mut Vec<Vec<(Term, Rat)>>) {
    let mut open: Vec<Vec<(Term, Rat)>> = Vec::new();
    for literal in condition.conjuncts() {
        match &*literal.node() {
            Node::Compare(Sign::Zero, value) => found.push(value.linear().1),
            Node::Compare(_, value) => {
                let (parts, opposite) = (value.linear().1, |other: &(Term, Rat)| (other.0, -&other.1));
                match open
                    .iter()
                    .any(|other| other.len() == parts.len() && other.iter().map(opposite).eq(parts.iter().cloned()))
                {
                    true => found.push(parts),
                    false => open.push(parts),
                }
            }
            Node::Or(parts) if !is_nested => parts.iter().for_each(|part| confined(*part, true, found)),
            _ => {}
        }
    }
}

impl Pivots {
    pub fn of(assertions: &[Term], is_unknown: impl Fn(Term) -> bool) -> Pivots {
        let (mut rows, mut pivots) = (Vec::new(), Pivots::default());
        assertions.iter().for_each(|assertion| confined(*assertion, false, &mut rows));
        let bounded: TermSet = rows.iter().filter(|row| row.len() == 1).map(|row| row[0].0).collect();
        // What is not an unknown has its value worked out by the solver, and must not depend on the pivot.
        let is_plain = |part: Term| match *part.node() {
            Node::Group(inner) => inner.with_parts(|parts| parts.iter().all(|part| is_unknown(part.0))),
            _ => is_unknown(part),
        };
        rows.retain(|row| row.len() > 1 && row.iter().all(|part| is_plain(part.0)));
        let parts = || rows.iter().flatten().map(|part| part.0);
        let grouped: TermSet = parts()
            .filter(|part| !is_unknown(*part))
            .flat_map(|part| part.node().operands()[0].linear().1)
            .map(|part| part.0)
            .collect();
        let mut uses = TermMap::<usize>::default();
        parts().for_each(|part| *uses.entry(part).or_default() += 1);
        for row in rows.iter().filter(|_| rows.len() <= MOST_ROWS) {
            let row = pivots.applied(row);
            let free = row
                .keys()
                .copied()
                .filter(|part| is_unknown(*part) && !pivots.0.contains_key(part) && !grouped.contains(part));
            if let Some(pivot) = free.min_by_key(|part| (bounded.contains(part), uses[part], std::cmp::Reverse(*part)))
            {
                pivots.solve(pivot, row);
            }
        }
        pivots
    }

    fn solve(&mut self, pivot: Term, mut row: Row) {
        let scale = -row.remove(&pivot).unwrap_or(Rat::ONE).recip();
        row.values_mut().for_each(|times| *times = &*times * &scale);
        for earlier in self.0.values_mut() {
            if let Some(weight) = earlier.get(&pivot).cloned() {
                row.iter().for_each(|(part, times)| add(earlier, *part, times * &weight));
            }
        }
        row.insert(pivot, Rat::ONE);
        self.0.insert(pivot, row);
    }

    pub fn moves(&self, term: Term) -> bool {
        self.0.contains_key(&term)
    }

    /// The same sum in the new unknowns.
    pub fn applied(&self, parts: &[(Term, Rat)]) -> Row {
        let mut row = Row::new();
        for (part, times) in parts {
            match self.0.get(part) {
                Some(value) => value.iter().for_each(|(inner, weight)| add(&mut row, *inner, weight * times)),
                None => add(&mut row, *part, times.clone()),
            }
        }
        row
    }
}
