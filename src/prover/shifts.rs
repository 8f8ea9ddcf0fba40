//! Claims about code that shifts by a variable count. The powers stay symbolic, and all else is split into cases.

use super::Effort;
use super::case::{Case, Role};
use super::paths::tests;
use super::splitting::{Split, on_disjunction};
use super::strategy::{Strategy, WIDER, prepared};
use crate::proof::kernel::Fact;
use crate::proof::logic::{Node, Sign, Symbol, Term, subterms};

const MOST_SPLITS: usize = 12;

fn is_power(term: &Term) -> bool {
    matches!(*term.node(), Node::Apply(Symbol::Power, _))
}

fn masks(terms: &[Term]) -> Vec<Term> {
    terms.iter().copied().filter(|term| term.is_bit_and()).collect()
}

/// The terms of the goal, and of each equation that shares an unknown with those.
fn focus(case: &Case) -> Vec<Term> {
    let equations =
        || case.having(Role::Stated).map(Fact::term).filter(|it| matches!(*it.node(), Node::Compare(Sign::Zero, _)));
    (0..2).fold(case.goal_terms(), |known, _| {
        let is_near = |fact: &Term| subterms([*fact]).iter().any(|term| term.is_variable() && known.contains(term));
        subterms(equations().filter(is_near).chain(known.iter().copied()))
    })
}

impl Strategy<'_> {
    pub(super) fn with_variable_shifts(&mut self, case: &Case, ready: &Case) -> Option<Fact> {
        let scales = |term: &Term| term.is_product() && term.node().operands().iter().any(is_power);
        (self.format_unknowns.is_empty() && focus(ready).iter().any(scales)).then_some(())?;
        // A branch that tests a shifted mask is often a check for overflow, which no run takes.
        let is_check = |test: Term| {
            matches!(*test.node(), Node::Not(_)) && subterms(masks(&subterms([test]))).iter().any(is_power)
        };
        let (mut unreached, mut has_check) = (Case::default(), false);
        for (fact, role) in case.facts.iter().filter(|entry| entry.1 != Role::Goal) {
            let is_goal = self.guard.contains(&fact.term()) && is_check(fact.term());
            unreached.add(*fact, if is_goal { Role::Goal } else { *role });
            has_check |= is_goal;
        }
        has_check.then(|| self.by_leaves(&unreached, 0)).flatten().or_else(|| self.by_leaves(case, 0))
    }

    /// No dear attempt is made until nothing is left to split on.
    fn by_leaves(&mut self, case: &Case, depth: usize) -> Option<Fact> {
        let mut ready = prepared(&mut self.proof, case);
        let shifted_masks = subterms(masks(&ready.goal_terms())).into_iter().filter(is_power).collect::<Vec<_>>();
        let mut ranges = ready.ranges(&self.proof);
        let mut split = self.on_operand(&shifted_masks, &mut ranges);
        if split.is_none() {
            ready = self.reshaped(&ready).unwrap_or(ready);
            let (terms, mut ranges) = (focus(&ready), ready.ranges(&self.proof));
            let signs =
                terms.iter().filter_map(|it| if let Node::Abs(inner) = *it.node() { Some(inner) } else { None });
            let signs: Vec<Term> = signs.filter(|inner| inner.is_variable()).map(|inner| inner.at_least(0)).collect();
            let goal = ready.goal_terms();
            let signs = signs.into_iter().filter(|sign| goal.iter().any(|it| it.is_variable() && sign.mentions(*it)));
            let test = signs.chain(tests(&terms)).find(|test| ranges.truth(*test).is_none());
            split = on_disjunction(&ready, &terms, &mut ranges).or(test.map(Split::on));
        }
        match split.filter(|_| depth < MOST_SPLITS) {
            Some(split) => {
                self.refute_each(&ready, split, &[Effort::Glance], |this, case| this.by_leaves(case, depth + 1))
            }
            None => self.products(&ready, WIDER, false).or_else(|| self.refute(&ready, &[Effort::Quick])),
        }
    }
}
