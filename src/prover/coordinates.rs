//! Changes of variables, after which a claim is about a small box: an angle within one turn, a mantissa, a ratio or a quotient.

use super::case::{Case, Role};
use super::instantiation::application;
use super::links::without_magnitudes;
use super::strategy::BRIEF;
use crate::base::numeric::{Elementary, Rat};
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Fact, Proof, Rewriter};
use crate::proof::logic::{Evaluator, Grid, Node, Sign, Symbol, Term, free_variables, subterms};
use crate::proof::solver::Logic;

/// The one atom that a rounding to integers is of, and its weight there.
fn operand(rounding: Term) -> Option<(Term, Rat)> {
    let Node::Round(Grid::Integers(_), _, exact) = *rounding.node() else { return None };
    let mut parts = exact.linear().1;
    parts.pop().filter(|_| parts.is_empty())
}

/// How fast a term grows with the variable, if it does so evenly once its roundings are dropped.
fn slope(term: Term, variable: Term) -> Option<f64> {
    match &*term.node() {
        _ if term == variable => Some(1.0),
        _ if term.is_closed() => Some(0.0),
        Node::Sum(_, parts) => parts.iter().map(|(part, times)| Some(slope(*part, variable)? * times.to_f64())).sum(),
        Node::Round(_, _, inner) | Node::Group(inner) => slope(*inner, variable),
        Node::Product(factors) => {
            let (fixed, varying): (Vec<_>, Vec<_>) = factors.iter().copied().partition(|factor| factor.0.is_closed());
            let [(only, 1)] = varying[..] else { return None };
            Some(Evaluator::new(64).number(Term::product(fixed))?.to_f64() * slope(only, variable)?)
        }
        _ => None,
    }
}

impl Case {
    /// `None` if the case has no such form. It must have its definitions, and comes back without them.
    pub(super) fn in_new_coordinates(&self, proof: &mut Proof) -> Option<Case> {
        (self.within_one_turn(proof).or_else(|| self.with_one_logarithm(proof)))
            .or_else(|| self.with_one_root(proof))
            .or_else(|| self.with_powers_factored(proof))
            .or_else(|| self.with_equal_elements(proof))
            .or_else(|| self.by_ratio(proof))
            .or_else(|| self.with_exact_quotients(proof))
    }

    /// A call of the function in the goal, its argument, another call, and the ratio of that one's argument to it.
    fn scaled_calls(&self, function: Elementary) -> Option<(Term, Term, Term, Rat)> {
        let is_it = |symbol: Symbol| symbol == Symbol::Elementary(function);
        let argument =
            |term: Term| Some((term, application(term).filter(|call| is_it(call.0) && !term.is_closed())?.1[0]));
        let (kept, inner) = self.goal_terms().into_iter().find_map(argument)?;
        let ((scale, unit), mut others) = (inner.primitive(), self.terms().into_iter().filter_map(argument));
        let (scaled, other) = others.find(|it| it.0 != kept && it.1.primitive().1 == unit)?;
        Some((kept, inner, scaled, Some(other.primitive().0 / scale).filter(Rat::is_positive)?))
    }

    fn positivity(&self, proof: &mut Proof, value: Term) -> Option<Vec<Fact>> {
        let mut ranges = self.ranges_before_goal(proof);
        let known = Some(ranges.of(value)).filter(|known| known.interval.low().is_some_and(Rat::is_positive))?;
        Some(ranges.facts(proof, [known.support]))
    }

    /// Where code scales the argument of a logarithm, the two logarithms differ by a constant.
    fn with_one_logarithm(&self, proof: &mut Proof) -> Option<Case> {
        let ((kept, inner, scaled, ratio), mut rules) = (self.scaled_calls(Elementary::Ln)?, Rewriter::default());
        let shift = Term::apply(Symbol::Elementary(Elementary::Ln), vec![(&ratio).into()]);
        let premises =
            [self.positivity(proof, inner)?, vec![proof.law("ln_product", &[ratio.into(), inner])?]].concat();
        rules.add_equation(proof.lemma(scaled.equals(shift + kept), premises), scaled);
        Some(self.without_derived().rewritten(proof, &mut rules))
    }

    /// Where it scales that of a root by a power of four, one root is a multiple of the other.
    fn with_one_root(&self, proof: &mut Proof) -> Option<Case> {
        let ((kept, inner, scaled, ratio), mut rules) = (self.scaled_calls(Elementary::Sqrt)?, Rewriter::default());
        let factor = Some(Rat::power_of_two(ratio.exponent() / 2)).filter(|factor| factor * factor == ratio)?;
        let bounds = self.positivity(proof, inner)?;
        let (is_positive, denial) = (proof.lemma(inner.above(0), bounds), proof.suppose(!scaled.equals(kept * factor)));
        let meanings = [kept, scaled].map(|root| proof.define(Definition::Meaning(root)));
        let contradiction = proof.refute([meanings, [is_positive, denial]].concat(), Logic::Nonlinear, BRIEF)?;
        rules.add_equation(proof.discharge(denial, contradiction), scaled);
        Some(self.without_derived().rewritten(proof, &mut rules))
    }

    /// Makes variables of a rounding and of what it leaves over, in place of its operand.
    fn unrounded(&self, proof: &mut Proof, rounding: Term, follow: &mut Term) -> Option<Case> {
        let (inner, weight) = operand(rounding)?;
        if !inner.is_variable() {
            let mut both = Term::apply(Symbol::Function(usize::MAX, rounding.sort()), vec![rounding, *follow]);
            let case = self.unrounded(proof, inner, &mut both)?;
            let [rounding, followed] = both.node().operands()[..] else { return None };
            *follow = followed;
            return case.unrounded(proof, rounding, follow);
        }
        let (mut case, mut rules, mut ranges) =
            (self.without_derived(), Rewriter::default(), self.ranges_before_goal(proof));
        case.add_range(proof, &mut ranges, rounding);
        case.add(proof.define(Definition::Meaning(rounding)), Role::Stated);
        let (whole, naming) = proof.name(rounding);
        let (rest, split) = proof.name(inner - whole / &weight);
        rules.add_equation(naming, rounding);
        rules.add_equation(split, inner);
        *follow = follow.substitute([(rounding, whole), (inner, rest + whole / &weight)]);
        Some(case.rewritten(proof, &mut rules))
    }

    /// Where code counts the turns in an angle, the sine is of what is left.
    fn within_one_turn(&self, proof: &mut Proof) -> Option<Case> {
        let goal = self.goal_terms();
        let is_wave = |symbol| matches!(symbol, Symbol::Elementary(Elementary::Sin | Elementary::Cos));
        let waves =
            goal.iter().filter_map(|term| Some((*term, application(*term).filter(|call| is_wave(call.0))?.1[0])));
        let waves: Vec<(Term, Term)> = waves.filter(|wave| !wave.0.is_closed()).collect();
        let [variable] = free_variables(waves.iter().map(|wave| wave.1))[..] else { return None };
        let angle = waves[0].1;
        let counts_turns = |rounding: &Term| {
            let period = slope(angle, variable).zip(slope(*rounding, variable)).map(|(angle, count)| angle / count);
            operand(*rounding).is_some()
                && period.is_some_and(|period| (period / std::f64::consts::TAU - 1.0).abs() < 1e-3)
        };
        // The count may be known only to a callee's contract.
        let mut turns = goal.iter().copied().chain(self.terms()).find(counts_turns)?;
        let within = angle - Term::apply(Symbol::Pi, Vec::new()) * turns * 2;
        let (law, mut rules) = (proof.law("periodicity", &[within, turns])?, Rewriter::default());
        for equation in law.conjuncts() {
            waves.iter().for_each(|wave| rules.add_equation(equation, wave.0));
        }
        self.without_derived().rewritten(proof, &mut rules).unrounded(proof, turns, &mut turns)
    }

    /// Where a remainder is known, the dividend is a multiple of the quotient.
    fn with_exact_quotients(&self, proof: &mut Proof) -> Option<Case> {
        let known_remainder = |fact: Fact| {
            let Node::Compare(Sign::Zero, difference) = *fact.term().node() else { return None };
            let [(dividend, _), (rounding, _)] = difference.linear().1[..] else { return None };
            operand(rounding).is_some_and(|operand| operand.0 == dividend && dividend.is_variable()).then_some(rounding)
        };
        let is_nonlinear = self.terms().iter().any(|term| term.is_product())
            || self.goal_terms().iter().any(|term| term.is_rounding());
        let rounding = self.having(Role::Stated).find_map(known_remainder).filter(|_| is_nonlinear)?;
        let case = self.unrounded(proof, rounding, &mut Term::from(0))?.simplified(proof);
        Some(case.with_exact_quotients(proof).unwrap_or(case))
    }

    /// Where the goal has two unknowns only in fractions such as `y / x` and `(x - y) / (x + y)`, one is the variable.
    fn by_ratio(&self, proof: &mut Proof) -> Option<Case> {
        let goal = self.goal_terms();
        let fraction = |term: &Term| {
            let [(a, 1), (b, 1)] = term.factors()[..] else { return None };
            let over = |top: Term, inverse: Term| {
                if let Node::Inverse(bottom) = *inverse.node() { Some((*term, top, bottom)) } else { None }
            };
            over(a, b).or_else(|| over(b, a)).filter(|it| !it.2.is_closed())
        };
        let fractions: Vec<(Term, Term, Term)> = goal.iter().filter_map(fraction).collect();
        let is_argument = |ratio: Term| {
            goal.iter()
                .filter_map(|term| application(*term))
                .any(|call| call.1.iter().any(|it| it.primitive().1 == ratio))
        };
        let (ratio, top, bottom) = fractions.iter().copied().find(|it| is_argument(it.0))?;
        let mut atoms: Vec<Term> = [top, bottom].iter().flat_map(|side| side.linear().1).map(|part| part.0).collect();
        atoms.sort();
        atoms.dedup();
        let [u, v] = atoms[..] else { return None };
        free_variables([u]).iter().all(|variable| !v.mentions(*variable)).then_some(())?;
        let determinant = |a: Term, b: Term| a.coefficient(u) * b.coefficient(v) - a.coefficient(v) * b.coefficient(u);
        let scale = Some(determinant(top, bottom)).filter(|it| !it.is_zero())?.recip();
        let mut ranges = self.ranges_before_goal(proof);
        let side = ranges.of(bottom).interval.side()?;
        let (named, naming) = proof.name(ratio);
        // A combination of `top` and `bottom`, divided by `bottom`.
        let divided = |value: Term| {
            let (a, b) = (determinant(value, bottom) * &scale, determinant(top, value) * &scale);
            (top * &a + bottom * &b == value).then(|| named * a + b)
        };
        let is_about_both = |fact: &Fact| {
            matches!(*fact.term().node(), Node::Compare(..) | Node::Not(_))
                && subterms([fact.term()]).iter().all(|it| {
                    it.node().operands().len() <= 2
                        && (!it.is_variable() || u.mentions(*it) || v.mentions(*it))
                        && fraction(it).is_none()
                })
        };
        let supports = [u, v].map(|atom| ranges.of(atom).support);
        let stated: Vec<Fact> = self.having(Role::Stated).filter(is_about_both).collect();
        let premises = [
            ranges.facts(proof, supports),
            stated.clone(),
            vec![naming, proof.define(Definition::Meaning(bottom.inverse().primitive().1))],
        ]
        .concat();
        let lemma = |proof: &mut Proof, claim: Term| {
            let (denial, mut premises) = (proof.suppose(!claim), premises.clone());
            let inverses = subterms([claim]).into_iter().filter(|term| term.is_inverse());
            premises.extend(inverses.map(|inverse| proof.define(Definition::Meaning(inverse))).chain([denial]));
            let contradiction = proof.refute(premises, Logic::Nonlinear, BRIEF)?;
            Some(proof.discharge(denial, contradiction))
        };
        let (mut case, mut rules, known) = (self.without_derived(), Rewriter::default(), ranges.of(ratio));
        let bounds = ranges.settle(ratio, known).support;
        ranges.facts(proof, [bounds]).into_iter().for_each(|fact| case.add(fact, Role::Bound));
        for fact in stated {
            let Node::Compare(Sign::NonNegative | Sign::Positive, margin) = *fact.term().node() else { continue };
            for margin in without_magnitudes(margin, -1).into_iter().filter(|it| !it.linear().0.is_positive()) {
                let bound =
                    divided(margin - margin.linear().0).and_then(|bound| lemma(proof, (bound * side).at_least(0)));
                bound.into_iter().for_each(|fact| case.add(fact, Role::Stated));
            }
        }
        rules.add_equation(naming, ratio);
        for (other, top, bottom) in fractions.into_iter().filter(|it| it.0 != ratio) {
            let value = divided(top).zip(divided(bottom)).map(|(top, bottom)| top / bottom);
            value
                .and_then(|value| lemma(proof, other.equals(value)))
                .into_iter()
                .for_each(|fact| rules.add_equation(fact, other));
        }
        Some(case.rewritten(proof, &mut rules))
    }
}
