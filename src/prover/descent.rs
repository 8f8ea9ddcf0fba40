//! Proves a claim about a result that is found bit by bit, by carrying it back through one branch after another.
//!
//! On each side of the last branch the claim becomes one about the turn before, perhaps less a multiple of the branch's
//! test. Samples show which of those is true. Multiplied out, the two sides soon ask the same, so each turn needs a
//! few lemmas where a solver would try every path.

use super::case::{Case, Role};
use super::paths::{has_selection, tests};
use super::polynomials::Expansions;
use super::ranges::{Ranges, Support};
use super::samples::Sample;
use super::strategy::{LINEAR, Strategy};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Rat, Rounding};
use crate::proof::kernel::definitions::{Definition, as_fraction, given};
use crate::proof::kernel::{Fact, Schema, distribute};
use crate::proof::logic::{Node, Sign, Symbol, Term, TermMap, TermSet, subterms};
use crate::proof::solver::Logic;
use crate::prover::links::without_magnitudes;

const BRANCHES: std::ops::RangeInclusive<usize> = 6..=300;
const CLAIMS_PER_BRANCH: usize = 24;
/// Claims that could be carried back no further.
const MOST_DEAD_ENDS: usize = 6;
const ROOT: Symbol = Symbol::Elementary(Elementary::Sqrt);

struct Descent<'a> {
    ranges: Ranges<'a>,
    samples: Vec<Sample>,
    expansions: Expansions,
    done: TermMap<Option<Support>>,
    /// For a sum with no constant, the greatest number that it is shown to reach.
    floors: TermMap<(Rat, Support)>,
    claims_left: usize,
    dead_ends: usize,
}

impl Strategy<'_> {
    pub(super) fn by_descent(&mut self, case: &Case) -> Option<Fact> {
        let terms = case.goal_terms();
        let branches = tests(&terms).collect::<TermSet>().len();
        (BRANCHES.contains(&branches)
            && !has_selection(&terms)
            && !terms.iter().any(|term| matches!(*term.node(), Node::Apply(symbol, _) if symbol != ROOT)))
        .then_some(())?;
        let mut ranges = case.ranges_before_goal(&self.proof);
        ranges.is_lean = true;
        let samples = Sample::some_of(case, &mut ranges)?;
        let mut descent = Descent {
            ranges,
            samples,
            expansions: Default::default(),
            done: Default::default(),
            floors: Default::default(),
            claims_left: CLAIMS_PER_BRANCH * branches,
            dead_ends: 0,
        };
        let (denial, stated) = (
            Term::all(case.having(Role::Goal).map(Fact::term)),
            case.having(Role::Stated).filter(|fact| fact.term().is_comparison()),
        );
        // The test of the branch that the claim stands in is the latest fact.
        let guard = stated.last().filter(|fact| tests(&subterms([fact.term()])).next().is_some());
        let support = descent.show(guard.map_or(Term::truth(true), Fact::term), !denial)?;
        let facts =
            descent.ranges.facts(&mut self.proof, [support]).into_iter().chain(guard).chain(case.having(Role::Goal));
        self.proof.refute(facts.collect(), Logic::Linear, LINEAR)
    }
}

impl Descent<'_> {
    fn seems_true(&mut self, claim: Term) -> bool {
        self.samples.iter_mut().all(|sample| sample.holds(claim) == Some(true))
    }

    /// That a condition holds where `side` does.
    fn show(&mut self, side: Term, claim: Term) -> Option<Support> {
        let each = |this: &mut Self, claims: Vec<Term>| {
            let supports = claims.into_iter().map(|claim| this.show(side, claim)).collect::<Option<Vec<_>>>()?;
            Some(this.ranges.join(&supports))
        };
        if let Some((true, why)) = self.ranges.truth(claim).filter(|truth| truth.0).or_else(|| self.ranges.truth(!side))
        {
            return Some(why);
        }
        self.samples.iter_mut().all(|sample| sample.holds(side.implies(claim)) != Some(false)).then_some(())?;
        match &*claim.node() {
            Node::And(parts) => each(self, parts.clone()),
            Node::Or(parts) => parts.iter().rev().find_map(|part| {
                let others = Term::any(parts.iter().copied().filter(|other| other != part));
                self.show(side & !others, *part)
            }),
            Node::Compare(Sign::Zero, value) => each(self, vec![value.at_least(0), value.at_most(0)]),
            Node::Compare(sign, value) => match without_magnitudes(*value, -1) {
                variants if variants.len() > 1 => {
                    each(self, variants.into_iter().map(|it| it.has_sign(*sign)).collect())
                }
                _ => self.without_division(side, *value, *sign).unwrap_or_else(|| self.inequality(side, *value, *sign)),
            },
            _ => None,
        }
    }

    /// Shows a claim about a quotient or a root by one about products. The outer `None` is for a claim with neither.
    fn without_division(&mut self, side: Term, value: Term, sign: Sign) -> Option<Option<Support>> {
        for (part, times) in value.linear().1 {
            let other = part - value / &times;
            match &*part.node() {
                Node::Round(_, Rounding::Floor, exact) if as_fraction(*exact).is_some() && other.is_integer() => {
                    let support = self
                        .show(side, if times.is_positive() { exact.at_least(other) } else { exact.below(other + 1) });
                    let meaning =
                        support.map(|support| self.ranges.by_definition(&[support], Definition::Meaning(part)));
                    return Some(meaning.map(|support| self.ranges.by_definition(&[support], Definition::Gap(value))));
                }
                // A root that is rounded last of all is near a whole number only on each side of that branch.
                Node::Apply(ROOT, square) => {
                    let support = self.root(side, part, square[0], other, times.is_positive());
                    return Some(support.or_else(|| side.is(true).then(|| self.lemma(value.has_sign(sign)))?));
                }
                _ => {}
            }
        }
        let (top, bottom) = as_fraction(value)?;
        let (known, inverse) = (self.ranges.of(bottom), bottom.inverse());
        let shown = known.interval.is_positive().then(|| self.show(side, top.has_sign(sign))).flatten();
        Some(shown.map(|support| {
            let (_, why) = self.ranges.multiplied_out(distribute(top, inverse), &mut self.expansions);
            let meaning = self.ranges.by_definition(&[support, known.support, why], Definition::Meaning(inverse));
            self.ranges.by_schema(&[meaning], move || Schema::over_sums(Schema::Signs, top, inverse))
        }))
    }

    /// That a root is above `bound`, or else below it, by way of a whole number near it if one will do.
    fn root(&mut self, side: Term, root: Term, square: Term, bound: Term, is_above: bool) -> Option<Support> {
        let base = bound - bound.linear().0;
        let claim = |edge: Term| {
            if is_above { edge.squared().at_most(square) } else { edge.squared().above(square) & edge.at_least(0) }
        };
        let edges = if is_above { [1, 0, -1] } else { [0, 1, 2] }.map(|offset| base + offset);
        let is_enough = |edge: &Term| if is_above { bound.at_most(*edge) } else { edge.at_most(bound) }.is(true);
        let mut edges = edges.into_iter().filter(is_enough).chain([bound]);
        let edge = edges.find(|edge| self.seems_true(side.implies(claim(*edge))))?;
        let (support, known) = (self.show(side, claim(edge) & square.at_least(0))?, self.ranges.of(root));
        let (_, why) = self.ranges.multiplied_out(edge.squared(), &mut self.expansions);
        let meaning = self.ranges.by_definition(&[support, known.support, why], Definition::Meaning(root));
        Some(self.ranges.by_schema(&[meaning], move || Schema::over_sums(Schema::Signs, root - edge, root + edge)))
    }

    fn inequality(&mut self, side: Term, value: Term, sign: Sign) -> Option<Support> {
        let (polynomial, why) = self.without_wraps(side, value);
        let (mut options, mut steady) = (vec![(polynomial, Support::default())], Vec::new());
        for test in side.conjuncts() {
            let Node::Compare(kind, margin) = *test.node() else { continue };
            let (margin, support) = self.without_wraps(Term::truth(true), margin);
            let (margin, support) = self.unshifted(margin, support, polynomial).unwrap_or((margin, support));
            let ratios = margin.linear().1.into_iter().map(|(part, times)| polynomial.coefficient(part) / times);
            let ratios = ratios.filter(|ratio| ratio.is_positive() || kind == Sign::Zero).chain([Rat::ONE]);
            options.extend(ratios.map(|ratio| (polynomial - margin * ratio, support)).collect::<Vec<_>>());
            let rest = self.steadied(polynomial, margin);
            options.extend(rest.map(|rest| (rest, support)));
            steady.extend(rest);
        }
        let bare = |(rest, why): &(Term, Support)| {
            self.without_remainder(*rest, *why).or_else(|| self.without_slack(*rest, *why))
        };
        let bare: Vec<_> = options.iter().filter_map(bare).collect();
        options.extend(bare);
        options.sort_by_key(|(rest, _)| (rest.linear().1.len(), *rest));
        options.dedup_by_key(|option| option.0);
        options.retain(|(rest, _)| self.seems_true(rest.has_sign(sign)));
        // A claim with no slack is one that the code keeps, and stays the same from turn to turn.
        options.sort_by_cached_key(|(rest, _)| {
            (rest.as_number().is_none(), !self.seems_true(rest.equals(0)), !steady.contains(rest))
        });
        options.into_iter().take(2).find_map(|(rest, support)| {
            let proved = self.lemma(rest.has_sign(sign))?;
            Some(self.ranges.join(&[why, support, proved]))
        })
    }

    /// A test of `x >> s` as one of `x`, unless the claim has that shift too.
    fn unshifted(&mut self, margin: Term, why: Support, claim: Term) -> Option<(Term, Support)> {
        let floors: Vec<_> = margin.linear().1.into_iter().filter(|it| it.0.is_rounding()).collect();
        let [(floor, times)] = &floors[..] else { return None };
        let Node::Round(_, Rounding::Floor, exact) = *floor.node() else { return None };
        let (step, whole) = exact.primitive();
        (whole.is_integer() && margin.coefficient(whole).is_zero() && claim.coefficient(*floor).is_zero())
            .then_some(())?;
        let lost = if times.is_positive() { exact - *floor } else { *floor + 1 - exact - step };
        let definitions = [Definition::Meaning(whole), Definition::Meaning(*floor), Definition::Gap(lost)];
        let support = definitions.into_iter().fold(why, |why, it| self.ranges.by_definition(&[why], it));
        Some((margin + lost * times.abs(), support))
    }

    /// The value less that multiple of the margin with which the branch before changes it by a constant only.
    fn steadied(&mut self, value: Term, margin: Term) -> Option<Term> {
        let test = tests(&subterms([value])).next_back()?;
        let [change, unit] = [value, margin]
            .map(|it| self.ranges.multiplied_out(given(it, test) - given(it, !test), &mut self.expansions).0);
        let (part, times) = unit.linear().1.into_iter().find(|part| !part.0.is_rounding())?;
        Some(value - margin * (change.coefficient(part) / times).max(Rat::ZERO))
    }

    /// A lower bound that seems to be 0, without the constant and one more part that are not negative.
    fn without_slack(&mut self, value: Term, why: Support) -> Option<(Term, Support)> {
        let (constant, parts) = Some(value.linear()).filter(|it| !it.0.is_negative())?;
        parts.into_iter().filter(|part| part.1.is_positive()).find_map(|(part, times)| {
            let rest = Some(value - part * times - &constant)
                .filter(|rest| !rest.is_closed() && self.seems_true(rest.equals(0)))?;
            let (_, is_natural) = self.ranges.truth(part.at_least(0)).filter(|truth| truth.0)?;
            Some((rest, self.ranges.join(&[why, is_natural])))
        })
    }

    /// A lower bound, in which some bits that were cut from a word have their worst value.
    fn without_remainder(&mut self, value: Term, why: Support) -> Option<(Term, Support)> {
        let parts = value.linear().1;
        let mut pairs = parts.iter().flat_map(|whole| parts.iter().map(move |quotient| (whole, quotient)));
        let (whole, quotient, times, modulus) = pairs.find_map(|((whole, times), (quotient, other))| {
            let modulus = Some(-other / times).filter(|it| *it > Rat::ONE && it.is_power_of_two())?;
            (whole.is_integer() && (*whole / &modulus).floor() == *quotient)
                .then_some((*whole, *quotient, times, modulus))
        })?;
        let remainder = whole - quotient * &modulus;
        let margin = if times.is_positive() { remainder } else { -remainder + (modulus - Rat::ONE) };
        let definitions = [Definition::Meaning(whole), Definition::Meaning(quotient), Definition::Gap(margin)];
        let support = definitions.into_iter().fold(why, |why, it| self.ranges.by_definition(&[why], it));
        Some((value - margin * times.abs(), support))
    }

    /// A polynomial that equals the value where `side` holds. Each floor that is one number there is that number.
    fn without_wraps(&mut self, side: Term, value: Term) -> (Term, Support) {
        let (polynomial, why) = self.ranges.multiplied_out(value, &mut self.expansions);
        let mut constants = Expansions::default();
        for (floor, _) in polynomial.linear().1.into_iter().flat_map(|part| part.0.factors()) {
            let Node::Round(_, Rounding::Floor, exact) = *floor.node() else { continue };
            let is_wrap =
                exact.linear().1.iter().all(|part| part.1.abs() < Rat::ONE) && !constants.contains_key(&floor);
            if let Some(turns) = is_wrap
                .then(|| self.samples.iter_mut().find_map(|it| it.holds(side)?.then(|| it.value(floor))?))
                .flatten()
                && self.seems_true(side.implies(floor.equals(&turns)))
                && let Some(support) = self.show(side, exact.at_least(&turns) & exact.below(&turns + Rat::ONE))
            {
                let meaning = self.ranges.by_definition(&[support], Definition::Meaning(floor));
                let support = self.ranges.by_definition(&[meaning], Definition::Gap(floor - &turns));
                constants.insert(floor, (turns.into(), support));
            }
        }
        if constants.is_empty() {
            return (polynomial, why);
        }
        let (plainer, support) = self.ranges.multiplied_out(polynomial, &mut constants);
        (plainer, self.ranges.join(&[why, support]))
    }

    /// A claim that holds on every path.
    fn lemma(&mut self, claim: Term) -> Option<Support> {
        if let Some(known) = self.done.get(&claim) {
            return *known;
        }
        let bound = match *claim.node() {
            Node::Compare(Sign::NonNegative, value) => Some((value - value.linear().0, -value.linear().0)),
            _ => None,
        };
        if let Some((sum, least)) = &bound
            && let Some((_, support)) = self.floors.get(sum).filter(|known| known.0 >= *least)
        {
            return Some(*support);
        }
        self.done.insert(claim, None);
        let support = with_stack(|| self.carried_back(claim)).map(|support| self.ranges.lemma(support, move || claim));
        self.done.insert(claim, support);
        self.floors.extend(bound.zip(support).map(|((sum, least), support)| (sum, (least, support))));
        support
    }

    fn carried_back(&mut self, claim: Term) -> Option<Support> {
        if let Some((holds, why)) = self.ranges.truth(claim) {
            return holds.then_some(why);
        }
        self.claims_left = self.claims_left.checked_sub(1).filter(|_| self.dead_ends < MOST_DEAD_ENDS)?;
        let Node::Compare(sign, value) = *claim.node() else { return None };
        let Some(test) = tests(&subterms([value])).next_back() else {
            self.dead_ends += 1;
            return None;
        };
        // Where the sides differ by a constant, the lemma for the lesser serves both.
        let (mut supports, mut sides) = (Vec::new(), [test, !test]);
        sides.sort_by_cached_key(|side| {
            self.ranges.multiplied_out(given(value, *side), &mut self.expansions).0.linear().0
        });
        for side in sides {
            let is_dead = self.seems_true(!side).then(|| self.show(Term::truth(true), !side)).flatten();
            supports.push(is_dead.or_else(|| self.show(side, given(value, side).has_sign(sign)))?);
        }
        // Between two whole numbers, the solver would see room for a third side.
        let compared = subterms([test])
            .into_iter()
            .rev()
            .take_while(|term| term.sort() == test.sort())
            .flat_map(|term| term.node().operands());
        let gaps: Vec<Term> = compared.filter(|term| term.is_integer()).collect();
        let support = self.ranges.by_definition(&supports, Definition::Cases(value, test));
        Some(gaps.into_iter().fold(support, |support, gap| self.ranges.by_definition(&[support], Definition::Gap(gap))))
    }
}
