//! Bounds monomials by products of rules, starting from the goal's.

use super::{Algebra, Branch, Rule, cofactor, degree, size};
use crate::base::numeric::Rat;
use crate::proof::kernel::{Schema, distribute};
use crate::proof::logic::{Node, Sign, Term};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

/// A monomial that needs a bound from above, or else from below.
type Want = (Term, bool);

#[derive(Default)]
struct Agenda {
    /// One queue for each number of detours taken.
    queues: Vec<VecDeque<Task>>,
    wanted: FxHashSet<Want>,
    products: FxHashSet<(Term, Term)>,
    /// How often each rule has been taken as it stands, and which way round.
    taken: FxHashMap<(usize, i32), u32>,
}

enum Task {
    Bound(Want),
    /// A rule, times a polynomial whose sign may be unknown.
    Multiply(Rule, Rule, bool),
}

impl Agenda {
    fn push(&mut self, detours: u32, task: Task) {
        if let Some(queue) = self.queues.get_mut(detours as usize) {
            queue.push_back(task);
        }
    }

    /// To contradict `side * polynomial >= 0`, each of its monomials must be bounded the other way.
    fn want(&mut self, (monomial, times): &(Term, Rat), side: i32, detours: u32) {
        let want = (*monomial, times.signum() == side);
        if !self.wanted.contains(&want) {
            self.push(detours, Task::Bound(want));
        }
    }
}

impl Algebra<'_, '_> {
    pub(super) fn chain(&mut self) {
        let queues = (0..=self.breadth.detours).map(|_| VecDeque::new()).collect();
        let mut agenda = Agenda { queues, ..Agenda::default() };
        for rule in self.rules.iter().filter(|rule| rule.is_goal) {
            self.rows.push(rule.clone());
            for part in &rule.polynomial.linear().1 {
                agenda.want(part, 1, 0);
                if rule.sign == Sign::Zero {
                    agenda.want(part, -1, 0);
                }
            }
        }
        while let Some(detours) = agenda.queues.iter().position(|queue| !queue.is_empty()) {
            match agenda.queues[detours].pop_front() {
                _ if agenda.products.len() >= self.breadth.products => break,
                Some(Task::Bound(want)) if agenda.wanted.insert(want) => self.bound(want, detours as u32, &mut agenda),
                Some(Task::Multiply(rule, factor, is_signed)) => {
                    self.multiply(&rule, &factor, is_signed, detours as u32, &mut agenda)
                }
                _ => {}
            }
        }
    }

    /// States what the ranges say of an atom, and what its form does.
    fn bound_atom(&mut self, atom: Term) {
        if !self.bounded_atoms.insert(atom) {
            return;
        }
        let known = self.ranges.of(atom);
        if let Some(low) = &known.interval.low {
            self.add_inequality(atom - &low.value, low.is_open, known.support);
        }
        if let Some(high) = &known.interval.high {
            self.add_inequality(-atom + &high.value, high.is_open, known.support);
        }
        if let Node::Abs(inner) = *atom.node() {
            let (polynomial, why) = self.expand(inner);
            self.add_inequality(atom - polynomial, false, why);
            self.add_inequality(atom + polynomial, false, why);
            if size(polynomial) > 2 {
                let (constant, parts) = polynomial.linear();
                let (sizes, mut supports): (Vec<_>, Vec<_>) = parts.iter().map(|part| self.size_of(part.0)).unzip();
                supports.push(why);
                let triangle = Term::sum(constant.abs(), sizes.into_iter().zip(parts.iter().map(|part| part.1.abs())));
                let support = self.ranges.join(&supports);
                self.add_inequality(triangle - atom, false, support);
            }
        }
    }

    /// The magnitude of a monomial, and why the monomial is within it.
    fn size_of(&mut self, monomial: Term) -> (Term, crate::prover::ranges::Support) {
        let (magnitude, why) = self.expand(monomial.abs());
        (magnitude, self.ranges.by_schema(&[why], move || (Schema::Magnitude, vec![monomial, monomial])))
    }

    /// The rules with a monomial whose highest atom is this one, or its magnitude if it is squared.
    fn rules_on(&mut self, atom: Term, monomial: Term) -> Vec<(usize, Term, bool)> {
        let is_squared = monomial.factors().iter().any(|factor| factor.0 == atom && factor.1 >= 2);
        let magnitude = (is_squared && self.ranges.of(atom).interval.side().is_none()).then(|| atom.abs());
        let mut found = Vec::new();
        for atom in [atom].into_iter().chain(magnitude) {
            self.bound_atom(atom);
            found.extend(self.mentions.get(&atom).into_iter().flatten());
        }
        found
    }

    fn bound(&mut self, (monomial, from_above): Want, detours: u32, agenda: &mut Agenda) {
        let needed = if from_above { -1 } else { 1 };
        let own = self.ranges.of(monomial);
        if own.interval.side().is_none() {
            let (magnitude, why) = self.size_of(monomial);
            let margin = magnitude + monomial.scaled(&i64::from(needed).into());

            self.rows.push(Rule::certain(margin, Sign::NonNegative, why));
            magnitude.linear().1.iter().for_each(|part| agenda.want(part, 1, detours));
        } else if own.interval.side() == Some(needed.into()) {
            let sign = if own.interval.excludes_zero() { Sign::Positive } else { Sign::NonNegative };
            self.rows.push(Rule::certain(monomial.scaled(&i64::from(needed).into()), sign, own.support));
        }
        let mut atoms: Vec<Term> = self.ranked(monomial).into_iter().map(|atom| atom.1).collect();
        atoms.dedup();
        let mut is_first_choice = true;
        for atom in atoms {
            let mut has_reduced = false;
            for (index, part, is_lead) in self.rules_on(atom, monomial) {
                if part == monomial {
                    self.take(index, (monomial, needed), detours, agenda);
                    continue;
                }
                let polynomial = self.rules[index].polynomial;
                let is_highest =
                    || polynomial.with_parts(|parts| parts.iter().all(|other| degree(other.0) <= degree(part)));
                if size(polynomial) > 6 + 5 * self.breadth.detours as usize || !is_lead && !is_highest() {
                    continue;
                }
                let Some(rest) = cofactor(monomial, part) else { continue };
                let (rule, direction) = (self.rules[index].clone(), polynomial.coefficient(part).signum());
                let doubt = rule.doubt(is_lead);
                let cost = detours + doubt + u32::from(!is_first_choice);
                let known = self.ranges.of(rest);
                let sign = if known.interval.excludes_zero() { Sign::Positive } else { Sign::NonNegative };
                let as_rule = |side: i32| Rule::certain(rest.scaled(&i64::from(side).into()), sign, known.support);
                let side = direction * needed;
                match known.interval.side() {
                    _ if rule.sign == Sign::Zero => {
                        let oriented = Rule { support: Default::default(), ..as_rule(side) };
                        agenda.push(cost, Task::Multiply(rule.clone(), oriented, true));
                    }
                    Some(actual) if actual == i64::from(side) => {
                        has_reduced |= doubt == 0;
                        agenda.push(cost, Task::Multiply(rule.clone(), as_rule(side), true));
                    }
                    Some(_) => {}
                    None => agenda.push(
                        cost + 1,
                        Task::Multiply(rule.clone(), Rule { branch: Branch::Some, ..as_rule(side) }, false),
                    ),
                }
                if rule.sign != Sign::Zero && size(rule.polynomial) <= 4 + self.breadth.detours as usize {
                    self.pair_with(&rule, rest, side, detours + doubt + u32::from(degree(monomial) > 2), agenda);
                }
            }
            is_first_choice &= !has_reduced && own.interval.side().is_some();
        }
        if let [(a, 1), (b, 1)] = monomial.factors()[..] {
            let difference =
                Rule::certain(a + b.scaled(&i64::from(needed).into()), Sign::NonNegative, Default::default());
            agenda.push(detours + 2, Task::Multiply(difference.clone(), difference, false));
        }
    }

    /// Takes a rule as it stands, if the monomial has the needed sign in it, and asks for bounds on the others.
    fn take(&mut self, index: usize, (monomial, needed): (Term, i32), detours: u32, agenda: &mut Agenda) {
        let rule = &self.rules[index];
        let side = rule.polynomial.coefficient(monomial).signum() * needed;
        let times_taken = agenda.taken.entry((index, side)).or_default();
        // Twice has asked for every monomial. Once for each of them would be quadratic in a long rule.
        if *times_taken < 2 && (rule.sign == Sign::Zero || side == 1) {
            *times_taken += 1;
            self.rows.push(rule.clone());
            rule.polynomial.with_parts(|parts| {
                parts.iter().filter(|part| part.0 != monomial).for_each(|part| agenda.want(part, side, detours))
            });
        }
    }

    /// Multiplies a rule by each short one that has `rest` with this sign.
    fn pair_with(&mut self, rule: &Rule, rest: Term, side: i32, cost: u32, agenda: &mut Agenda) {
        let top = self.ranked(rest)[0].1;
        for (index, part, is_lead) in self.rules_on(top, top) {
            let other = &self.rules[index];
            let is_short = size(other.polynomial) <= 4 + self.breadth.detours as usize;
            if part == rest
                && other.sign != Sign::Zero
                && is_short
                && other.polynomial.coefficient(part).signum() == side
            {
                let doubt = other.doubt(is_lead);
                agenda.push(cost + doubt, Task::Multiply(rule.clone(), other.clone(), true));
            }
        }
    }

    fn multiply(&mut self, rule: &Rule, factor: &Rule, is_signed: bool, detours: u32, agenda: &mut Agenda) {
        let (p, q) = (rule.polynomial, factor.polynomial);
        if agenda.products.insert((p.min(q), p.max(q))) {
            let kind = match (rule.sign, factor.sign) {
                (Sign::Zero, _) => Schema::Zero,
                (Sign::Positive, Sign::Positive) => Schema::Signs,
                _ if is_signed => Schema::NonNegative,
                _ => Schema::Signs,
            };
            let support = self.ranges.by_schema(&[rule.support, factor.support], move || Schema::over_sums(kind, p, q));

            // The product's own leading monomial has just been dealt with, and asking for its other bound leads nowhere.
            let product = distribute(p, q);
            let sign = if rule.sign == Sign::Zero {
                Sign::Zero
            } else if rule.sign == factor.sign {
                rule.sign
            } else {
                Sign::NonNegative
            };
            let branch = rule.branch.and(factor.branch);
            self.rows.push(Rule {
                polynomial: product,
                sign,
                support,
                branch,
                is_goal: rule.is_goal || factor.is_goal,
            });
            let is_answered = |(monomial, times): &(Term, Rat)| {
                agenda.wanted.contains(&(*monomial, times.is_negative())) && self.is_lead(product, *monomial)
            };
            let rest: Vec<_> = product.linear().1.into_iter().filter(|part| !is_answered(part)).collect();
            rest.iter().for_each(|part| agenda.want(part, 1, detours));
        }
    }

    fn is_lead(&self, polynomial: Term, monomial: Term) -> bool {
        let own = self.ranked(monomial);
        polynomial.with_parts(|parts| parts.iter().all(|part| self.ranked(part.0) <= own))
    }
}
