//! Turns the facts of a case into polynomial rules, and derives the few that chaining would not find.

use super::{Algebra, Branch, Rule, cofactor, degree, size};
use crate::base::numeric::Rat;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Schema, distribute};
use crate::proof::logic::{Node, Sign, Term, subterms};
use crate::prover::case::{Case, Role};
use crate::prover::links::without_magnitudes;
use crate::prover::ranges::Support;

/// A comparison that occurs in a fact.
pub struct Literal {
    pub value: Term,
    pub sign: Sign,
    pub role: Role,
    pub is_certain: bool,
    pub support: Support,
}

const MAX_LITERALS: usize = 600;
const MAX_OVERLAPS: usize = 24;

impl Algebra<'_, '_> {
    pub(super) fn literals(&mut self, case: &Case) -> Vec<Literal> {
        let goal = case.goal_terms();
        let is_about_range = goal.iter().any(|term| self.format_unknowns.contains(term) && !term.is_step());
        let mut literals = Vec::new();
        // Later facts are nearer the goal.
        let (goals, others): (Vec<_>, Vec<_>) = case.facts.iter().rev().partition(|entry| entry.1 == Role::Goal);
        for (fact, role) in goals.into_iter().chain(others) {
            if literals.len() < MAX_LITERALS
                && (role != Role::Bound || is_about_range)
                && (role != Role::Hint || self.breadth.detours > 0)
            {
                let given = self.ranges.given(fact);
                self.gather(fact.term(), role, Some(given), &mut literals);
            }
        }
        for choice in case.terms() {
            if let Node::Choice(condition, then, otherwise) = *choice.node()
                && self.ranges.truth(condition).is_none()
                && literals.len() < MAX_LITERALS
            {
                let cases = condition & choice.equals(then) | !condition & choice.equals(otherwise);
                self.gather(
                    cases,
                    if goal.binary_search(&choice).is_ok() { Role::Goal } else { Role::Derived },
                    None,
                    &mut literals,
                );
            }
        }
        literals
    }

    /// `certainty` is why the condition holds, if it surely does.
    fn gather(&mut self, condition: Term, role: Role, certainty: Option<Support>, literals: &mut Vec<Literal>) {
        let mut add = |value, sign, certainty: Option<Support>| {
            literals.push(Literal {
                value,
                sign,
                role,
                is_certain: certainty.is_some(),
                support: certainty.unwrap_or_default(),
            });
        };
        match &*condition.node() {
            Node::Compare(sign, value) => add(*value, *sign, certainty),
            Node::Not(inner) => {
                if let (Node::Compare(_, value), Role::Goal) = (&*inner.node(), role) {
                    let value = *value;
                    add(value, Sign::Positive, None);
                    add(-value, Sign::Positive, None);
                }
            }
            _ if literals.len() >= MAX_LITERALS => {}
            Node::And(parts) => parts.iter().for_each(|part| self.gather(*part, role, certainty, literals)),
            Node::Or(parts) => {
                let (mut open, mut supports) = (Vec::new(), Vec::from_iter(certainty));
                for part in parts {
                    match self.ranges.truth(*part) {
                        Some((false, why)) => supports.push(why),
                        Some((true, why)) => {
                            (open, supports) = (vec![*part], vec![why]);
                            break;
                        }
                        None => open.push(*part),
                    }
                }
                let support = self.ranges.join(&supports);
                self.used.extend((role == Role::Goal).then_some(support));
                let certainty = certainty.filter(|_| open.len() == 1).map(|_| support);
                // Products of what may not hold are seldom of use, and there are many.
                let is_of_use =
                    certainty.is_some() || role == Role::Goal || !role.is_for_solver() && self.breadth.detours > 0;
                open.retain(|_| is_of_use);
                open.into_iter()
                    .for_each(|part| crate::base::limits::with_stack(|| self.gather(part, role, certainty, literals)));
            }
            _ => {}
        }
    }

    pub(super) fn state_rules(&mut self, literals: &[Literal]) {
        let mut stated = Vec::new();
        for literal in literals {
            // `B - |t| >= 0` gives both of its variants, and `|t| - B >= 0` one of them.
            let both =
                if literal.sign == Sign::Zero { vec![literal.value] } else { without_magnitudes(literal.value, -1) };
            let is_whole = |part: &(Term, Rat)| matches!(*part.0.node(), Node::Abs(inner) if inner.is_sum());
            let has_whole = |value: &Term| value.linear().1.iter().any(is_whole);
            let either: Vec<Term> =
                both.iter().copied().filter(has_whole).flat_map(|variant| without_magnitudes(variant, 1)).collect();
            let certain = both
                .iter()
                .copied()
                .chain([literal.value])
                .filter(|value| !has_whole(value))
                .map(|value| (value, literal.is_certain));
            let certain: Vec<_> = certain.take(if both == [literal.value] { 1 } else { usize::MAX }).collect();
            for (value, is_certain) in
                certain.into_iter().chain(either.iter().map(|value| (*value, literal.is_certain && either.len() == 1)))
            {
                let (polynomial, why) = self.expand(value);
                let why = if why == Support::default() {
                    why
                } else {
                    self.ranges.lemma(why, move || value.equals(polynomial))
                };
                let support = self.ranges.join(&[why, literal.support]);
                self.branches += 1;
                let branch = if is_certain { Branch::All } else { Branch::One(self.branches) };
                let rule =
                    Rule { polynomial, sign: literal.sign, support, branch, is_goal: literal.role == Role::Goal };
                if polynomial.as_number().is_some() {
                    self.used.push(support);
                    self.rows.push(rule);
                } else if self.add_rule(rule.clone()) && matches!(literal.role, Role::Goal | Role::Stated) {
                    stated.push(rule);
                }
            }
        }
        self.bound_magnitudes();
        self.guess_strictness(literals);
        let original = self.rules.clone();
        let needs_clearing =
            |rule: &&Rule| rule.sign != Sign::Zero || stated.iter().any(|stated| stated.polynomial == rule.polynomial);
        original.iter().filter(needs_clearing).for_each(|rule| _ = self.clear_denominators(rule.clone()));
        self.overlap(&stated);
    }

    /// A bound between two integers whose equality is in question is often strict, for a reason that only the solver sees.
    fn guess_strictness(&mut self, literals: &[Literal]) {
        let relates_counters = |rule: &&Rule| {
            let parts = rule.polynomial.linear().1;
            rule.is_certain()
                && rule.sign == Sign::NonNegative
                && parts.len() == 2
                && parts.iter().all(|part| part.0.is_variable() && part.0.is_integer())
        };
        let has_functions = literals.iter().any(|literal| literal.role == Role::Derived);
        for rule in self.rules.clone().iter().filter(relates_counters).filter(|_| has_functions) {
            self.add_rule(Rule { polynomial: rule.polynomial - 1, branch: Branch::Guessed, ..rule.clone() });
        }
    }

    /// Returns whether it is new.
    pub(super) fn add_rule(&mut self, rule: Rule) -> bool {
        if self.known_rules.contains(&(rule.polynomial, rule.sign)) && !rule.is_goal {
            return false;
        }
        self.known_rules.extend(rule.is_certain().then_some((rule.polynomial, rule.sign)));
        let monomials: Vec<Term> = rule.polynomial.linear().1.into_iter().map(|part| part.0).collect();
        let ranks = |monomial: &&Term| self.ranked(**monomial).into_iter().map(|atom| atom.0).collect::<Vec<_>>();
        let lead = monomials.iter().max_by_key(ranks).copied();
        for monomial in monomials {
            let top = self.ranked(monomial)[0].1;
            self.mentions.entry(top).or_default().push((self.rules.len(), monomial, Some(monomial) == lead));
        }
        self.rules.push(rule);
        true
    }

    pub(super) fn add_inequality(&mut self, polynomial: Term, is_strict: bool, support: Support) {
        let sign = if is_strict { Sign::Positive } else { Sign::NonNegative };
        self.add_rule(Rule::certain(polynomial, sign, support));
    }

    /// From `E - z >= 0` and `E + z >= 0`, that `E - |z| >= 0`.
    fn bound_magnitudes(&mut self) {
        for rule in self
            .rules
            .clone()
            .iter()
            .filter(|rule| rule.is_certain() && rule.sign != Sign::Zero && size(rule.polynomial) > 2)
        {
            for (atom, times) in
                rule.polynomial.linear().1.into_iter().filter(|part| degree(part.0) == 1 && part.1.is_negative())
            {
                let rest = rule.polynomial - atom.scaled(&times);
                let mirror = (rest - atom.scaled(&times)).primitive();
                let is_mirror = |other: &&Rule| other.is_certain() && other.polynomial.primitive().1 == mirror.1;
                let other = self
                    .rules
                    .iter()
                    .filter(is_mirror)
                    .find(|other| other.polynomial.primitive().0.signum() == mirror.0.signum());
                if let Some(other) =
                    other.map(|other| other.support).filter(|_| self.ranges.of(atom).interval.side().is_none())
                {
                    let support = self.ranges.join(&[rule.support, other]);
                    self.add_inequality(rest + atom.abs().scaled(&times), false, support);
                }
            }
        }
    }

    /// The rule times a polynomial of known sign, as a rule.
    fn multiplied(&mut self, rule: &Rule, factor: Term) -> Option<Rule> {
        let known = self.ranges.of(factor);
        let (factor, why) =
            self.expand(factor.scaled(&known.interval.side().or((rule.sign == Sign::Zero).then_some(1))?.into()));
        let polynomial = rule.polynomial;
        if size(polynomial).max(size(factor)) > Schema::MAX_SUMMANDS || size(polynomial) * size(factor) > 600 {
            return None;
        }
        let kind = if rule.sign == Sign::Zero { Schema::Zero } else { Schema::Signs };
        let support = self
            .ranges
            .by_schema(&[rule.support, known.support, why], move || Schema::over_sums(kind, polynomial, factor));
        let sign =
            if rule.sign == Sign::Positive && !known.interval.excludes_zero() { Sign::NonNegative } else { rule.sign };
        Some(Rule { polynomial: distribute(polynomial, factor), sign, support, ..rule.clone() })
    }

    /// Adds the rule multiplied through by each of its denominators in turn.
    fn clear_denominators(&mut self, mut rule: Rule) -> Option<()> {
        for _ in 0..6 {
            let atoms = rule.polynomial.linear().1.into_iter().flat_map(|part| part.0.factors()).map(|factor| factor.0);
            let is_wanted = |atom: &Term| atom.is_inverse() && (self.rank(*atom).0 > 0 || self.breadth.detours > 1);
            let inverse = atoms.filter(is_wanted).max()?;
            let divisor = inverse.node().operands()[0];
            if self.breadth.detours == 0 && size(rule.polynomial) > 8 {
                return None;
            }
            let side = Rat::from(Some(self.ranges.of(divisor).interval).filter(|range| range.excludes_zero())?.side()?);
            let product = self.multiplied(&rule, divisor)?;
            // What multiplies the inverse also multiplies `divisor * inverse - 1`, which is zero.
            let parts = rule
                .polynomial
                .linear()
                .1
                .into_iter()
                .filter_map(|(monomial, times)| Some((cofactor(monomial, inverse)?, times)));
            let (beside, (unit, why)) =
                (Term::sum(Rat::ZERO, parts.collect::<Vec<_>>()), self.expand(divisor * inverse - 1));
            if size(unit) > Schema::MAX_SUMMANDS {
                return None;
            }
            let meaning = self.ranges.by_definition(&[product.support, why], Definition::Meaning(inverse));
            let support = self.ranges.by_schema(&[meaning], move || Schema::over_sums(Schema::Zero, unit, beside));
            rule = Rule { polynomial: product.polynomial - distribute(unit, beside).scaled(&side), support, ..product };
            if rule.polynomial.as_number().is_some() {
                self.used.push(support);
                self.rows.push(rule);
                return None;
            }
            if !subterms([rule.polynomial]).contains(&inverse) {
                self.add_rule(rule.clone());
            }
        }
        Some(())
    }

    /// Where products in two rules share a factor, multiplies each rule by what its product lacks.
    fn overlap(&mut self, stated: &[Rule]) {
        let small = stated.iter().filter(|rule| {
            size(rule.polynomial) <= 4 + 4 * self.breadth.detours as usize && (rule.is_certain() || rule.is_goal)
        });
        let products: Vec<(&Rule, Term)> = small
            .flat_map(|rule| rule.polynomial.linear().1.into_iter().map(move |part| (rule, part.0)))
            .filter(|(_, monomial)| degree(*monomial) > 1)
            .collect();
        let mut done = Vec::new();
        for (rule, monomial) in &products {
            for (_, other) in products.iter().filter(|(other, _)| other.polynomial != rule.polynomial) {
                let own = monomial.factors();
                let lacking = |(atom, exponent): (Term, u32)| {
                    (atom, exponent.saturating_sub(own.iter().find(|own| own.0 == atom).map_or(0, |own| own.1)))
                };
                let missing = Term::product(other.factors().into_iter().map(lacking));
                let is_wanted = missing != *other
                    && missing.as_number().is_none()
                    && degree(missing) <= 1 + self.breadth.detours / 2;
                if is_wanted
                    && done.len() < MAX_OVERLAPS << self.breadth.detours
                    && !done.contains(&(rule.polynomial, missing))
                {
                    done.push((rule.polynomial, missing));
                    if let Some(product) = self.multiplied(rule, missing) {
                        self.rows.push(product.clone());
                        self.add_rule(Rule { is_goal: product.is_goal || self.breadth.detours > 1, ..product });
                    }
                }
            }
        }
    }
}
