//! Proof by cases: on a counter, on a branch, or on a disjunction.

use super::Effort;
use super::case::{Case, Role};
use super::paths::{paths, tests};
use super::ranges::Ranges;
use super::strategy::{BRIEF, LINEAR, Strategy, WIDER, is_nonlinear, prepared};
use crate::proof::kernel::Fact;
use crate::proof::kernel::definitions::Definition;
use crate::proof::logic::{Node, Sign, Symbol, Term, subterms};
use crate::proof::solver::Logic;
use std::cell::LazyCell;

const QUICKLY: &[Effort] = &[Effort::Glance, Effort::Quick];
const MAX_DEPTH: usize = 8;
const FEW_CASES: usize = 6;
const MAX_COUNTER_SPAN: i64 = 130;
const MAX_INDEX_SPAN: i64 = 1_025;
const MAX_DISJUNCTS: usize = 6;
/// Calls in a row whose guards each depend on the call before.
const MAX_GUARDS: usize = 32;

/// Conditions of which one holds, the role that each takes, and the facts that show it.
pub struct Split {
    alternatives: Vec<Term>,
    role: Role,
    facts: Vec<Fact>,
}

impl Split {
    pub fn on(test: Term) -> Split {
        Split::among(vec![test, !test])
    }

    fn among(alternatives: Vec<Term>) -> Split {
        Split { alternatives, role: Role::Stated, facts: Vec::new() }
    }
}

impl Strategy<'_> {
    /// Each case is simplified and tried afresh.
    pub(super) fn by_cases(&mut self, case: &Case, depth: usize) -> Option<Fact> {
        let ready = prepared(&mut self.proof, case);
        let (mut ranges, goal) = (ready.ranges(&self.proof), ready.goal_terms());
        let split = self
            .on_counter(&ready, &mut ranges)
            .or_else(|| on_branch(&goal, &mut ranges))
            .or_else(|| self.on_operand(&goal, &mut ranges))
            .or_else(|| on_disjunction(&ready, &goal, &mut ranges))
            .or_else(|| on_sign(&ready, &mut ranges));
        let split = split.filter(|_| depth < MAX_DEPTH)?;
        self.cases_left = self.cases_left.checked_sub(split.alternatives.len())?;
        self.refute_each(&ready, split, QUICKLY, |this, narrowed| {
            this.by_cases(narrowed, depth + 1).or_else(|| {
                let rich = this.enriched(narrowed, 1, true);
                this.products(&rich, WIDER, true).or_else(|| this.nonlinear(&rich, Logic::Nonlinear, BRIEF))
            })
        })
    }

    pub(super) fn paths(&self, ready: &Case) -> Option<Vec<Term>> {
        paths(Term::all(ready.having(Role::Goal).map(Fact::term)), ready.ranges_before_goal(&self.proof))
    }

    /// Each path through the branches, with the quick methods.
    pub(super) fn by_paths(&mut self, ready: &Case, alternatives: Vec<Term>) -> Option<Fact> {
        self.refute_each(ready, Split::among(alternatives), QUICKLY, |this, narrowed| this.by_index(narrowed))
    }

    /// A fact that lists the values of a variable, if its cases take a product, a mask or a shift apart.
    pub(super) fn list_of_values(&self, ready: &Case) -> Option<Fact> {
        let is_mixed = |term: &Term| {
            is_nonlinear(term)
                || matches!(*term.node(), Node::Apply(Symbol::BitAnd | Symbol::Power, _) | Node::Round(..))
        };
        let mixed = LazyCell::new(|| subterms(ready.terms().into_iter().filter(is_mixed)));
        let variable = |equation: &Term| match *equation.node() {
            Node::Compare(Sign::Zero, gap) if let [only] = gap.node().operands()[..] => Some(only),
            Node::Compare(Sign::Zero, gap) => gap.is_variable().then_some(gap),
            _ => None,
        };
        let (stated, goal) = (ready.having(Role::Stated), LazyCell::new(|| ready.goal_terms()));
        let listed = stated.filter_map(|fact| {
            let Node::Or(parts) = &*fact.term().node() else { return None };
            let own = variable(&parts[0]).filter(|it| it.is_variable())?;
            let is_list = (parts.len() > MAX_DISJUNCTS || self.has_listed_value)
                && parts.iter().all(|part| variable(part) == Some(own));
            (is_list && mixed.contains(&own)).then(|| (goal.contains(&own), own, fact))
        });
        // Within one such case, another list is worth its many cases only if the goal is about it.
        listed.max_by_key(|it| (it.0, it.1)).filter(|it| it.0 || !self.has_listed_value).map(|it| it.2)
    }

    pub(super) fn by_listed_values(&mut self, ready: &Case, fact: Fact, effort: Effort) -> Option<Fact> {
        let split = Split { alternatives: fact.term().node().operands(), role: Role::Stated, facts: vec![fact] };
        // The last turn of a loop is often harder than the others.
        let harder = |this: &mut Self, case: &Case| {
            this.cases_left = this.cases_left.max(FEW_CASES);
            this.by_cases(case, MAX_DEPTH - 2)
        };
        let outer = std::mem::replace(&mut self.has_listed_value, true);
        let outcome = self.refute_each(ready, split, &[Effort::Glance, effort], harder);
        self.has_listed_value = outer;
        outcome
    }

    /// Whether or not the element at which a quantifier fails is the one that was just written.
    pub(super) fn by_stores(&mut self, ready: &Case) -> Option<Fact> {
        let witnesses: Vec<Term> = ready.terms().into_iter().filter_map(|term| self.proof.witness_of(term)).collect();
        let is_store = |test: &Term| matches!(*test.node(), Node::Compare(Sign::Zero, gap) if witnesses.iter().any(|it| !gap.coefficient(*it).is_zero()));
        let test = tests(&ready.goal_terms()).rfind(is_store)?;
        self.refute_each(ready, Split::on(test), QUICKLY, |_, _| None)
    }

    /// Each side of the one branch in the goal. A product of a choice is plainer there.
    pub(super) fn by_only_branch(&mut self, ready: &Case) -> Option<Fact> {
        let goal = ready.goal_terms();

        goal.iter()
            .any(|term| term.is_product() && term.node().operands().into_iter().any(Term::is_choice))
            .then_some(())?;
        let test = tests(&goal).next().filter(|first| tests(&goal).all(|test| test == *first))?;
        self.refute_each(ready, Split::on(test), QUICKLY, |_, _| None)
    }

    /// Each value of an exponent or of a mask, however it was worked out.
    pub(super) fn on_operand(&mut self, goal: &[Term], ranges: &mut Ranges) -> Option<Split> {
        let discrete =
            goal.iter().filter(|term| matches!(*term.node(), Node::Apply(Symbol::Power | Symbol::BitAnd, _)));
        let operands = discrete.flat_map(|term| term.node().operands()).filter(|operand| operand.is_integer());
        let spans = operands.filter_map(|operand| Some((ranges.of(operand).interval.width()?.to_i64()?, operand)));
        let (span, operand) = spans.filter(|(span, _)| (1..=MAX_COUNTER_SPAN).contains(span)).min()?;
        self.on_values(operand, span, ranges)
    }

    /// Tries each alternative with these efforts, and then with `harder`.
    pub(super) fn refute_each(
        &mut self,
        case: &Case,
        split: Split,
        efforts: &[Effort],
        harder: impl Fn(&mut Self, &Case) -> Option<Fact>,
    ) -> Option<Fact> {
        let (Split { alternatives, role, mut facts }, case) = (split, case.at_witnesses(&mut self.proof));
        for alternative in alternatives {
            let supposition = self.proof.suppose(alternative);
            let narrowed = case.without_derived().with(supposition, role);
            let contradiction = self.refute(&narrowed, efforts).or_else(|| harder(self, &narrowed))?;
            facts.push(self.proof.discharge(supposition, contradiction));
        }
        self.proof.refute(facts, Logic::Linear, LINEAR)
    }

    /// Each value of an integer that an exponent, an index or a recursion depends on.
    fn on_counter(&mut self, case: &Case, ranges: &mut Ranges) -> Option<Split> {
        let is_discrete = |term: &Term| {
            matches!(*term.node(), Node::Apply(Symbol::Power | Symbol::Table(..) | Symbol::Function(..), _))
        };
        let arguments = subterms(case.terms().into_iter().filter(is_discrete).flat_map(|term| term.node().operands()));
        let counters = arguments.into_iter().filter(|term| term.is_variable() && term.is_integer());
        let spans = counters.filter_map(|counter| Some((ranges.of(counter).interval.width()?.to_i64()?, counter)));
        let (span, counter) = spans.filter(|(span, _)| *span <= MAX_COUNTER_SPAN).min()?;
        self.on_values(counter, span, ranges)
    }

    /// Each value of the index of a table, however it was worked out. A case gets only the quick methods.
    pub(super) fn by_index(&mut self, case: &Case) -> Option<Fact> {
        let ready = prepared(&mut self.proof, case);
        let mut ranges = ready.ranges(&self.proof);
        let tables = ready.goal_terms().into_iter().filter(|it| it.is_entry());
        let indices = tables.map(|element| element.node().operands()[0]).filter(|index| index.is_integer());
        let spans = indices.filter_map(|index| Some((ranges.of(index).interval.width()?.to_i64()?, index)));
        let (span, index) = spans.filter(|(span, _)| (1..=MAX_INDEX_SPAN).contains(span)).max()?;
        let split = self.on_values(index, span, &mut ranges)?;
        self.refute_each(&ready, split, QUICKLY, |_, _| None)
    }

    /// With the conclusion of each `guard ==> claim` whose guard the ranges show.
    pub(super) fn without_guards(&mut self, case: &Case) -> Option<Fact> {
        let mut plain = prepared(&mut self.proof, case).without_derived();
        let given = plain.facts.len();
        for _ in 0..MAX_GUARDS {
            let (mut ranges, before) =
                (plain.defined(&mut self.proof, false).ranges_before_goal(&self.proof), plain.facts.len());
            for fact in plain.having(Role::Stated).collect::<Vec<_>>() {
                let Node::Or(parts) = &*fact.term().node() else { continue };
                let (mut supports, mut open) = (Vec::new(), Vec::new());
                for part in parts {
                    match ranges.truth(*part) {
                        Some((false, why)) => supports.push(why),
                        _ => open.push(*part),
                    }
                }
                if let [claim] = open[..]
                    && !claim.conjuncts().iter().all(|part| plain.states(*part))
                {
                    let premises = [ranges.facts(&mut self.proof, supports), vec![fact]].concat();
                    plain.add(self.proof.lemma(claim, premises), Role::Stated);
                }
            }
            if plain.facts.len() == before {
                break;
            }
        }
        (plain.facts.len() > given).then(|| self.refute(&plain, QUICKLY))?
    }

    fn on_values(&mut self, counter: Term, span: i64, ranges: &mut Ranges) -> Option<Split> {
        let known = ranges.of(counter);
        let first = Term::from(known.interval.low()?);
        let mut facts = ranges.facts(&mut self.proof, [known.support]);
        facts.extend((0..=span).map(|offset| self.proof.define(Definition::Gap(counter - first - offset))));
        Some(Split {
            alternatives: (0..=span).map(|offset| counter.equals(first + offset)).collect(),
            role: Role::Stated,
            facts,
        })
    }
}

/// The latest undecided choice in the goal.
fn on_branch(goal: &[Term], ranges: &mut Ranges) -> Option<Split> {
    let condition = tests(goal).rfind(|condition| ranges.truth(*condition).is_none())?;
    Some(Split::on(condition))
}

/// The sign of a divisor.
fn on_sign(case: &Case, ranges: &mut Ranges) -> Option<Split> {
    let mut divisors = case
        .terms()
        .into_iter()
        .filter_map(|term| if let Node::Inverse(divisor) = *term.node() { Some(divisor) } else { None });
    let is_natural = divisors.find(|divisor| ranges.of(*divisor).interval.side().is_none())?.at_least(0);
    Some(Split::on(is_natural))
}

/// An open disjunction that shares a variable with the goal.
pub fn on_disjunction(case: &Case, goal: &[Term], ranges: &mut Ranges) -> Option<Split> {
    let mut is_open = |fact: Term| match &*fact.node() {
        Node::Or(parts) => {
            parts.len() <= MAX_DISJUNCTS && !parts.iter().any(|part| ranges.truth(*part).is_some_and(|truth| truth.0))
        }
        _ => false,
    };
    let is_relevant = |fact: Term| subterms([fact]).iter().any(|term| term.is_variable() && goal.contains(term));
    let mut facts =
        [Role::Goal, Role::Stated].into_iter().flat_map(|role| case.having(role).map(move |fact| (fact, role)));
    let (fact, role) = facts.find(|(fact, _)| is_open(fact.term()) && is_relevant(fact.term()))?;
    Some(Split { alternatives: fact.term().node().operands(), role, facts: vec![fact] })
}
