//! Candidates from how a turn changes each number: by a bounded amount, by a factor, or to a function of the others.

use super::study::Proposals;
use super::turn::{Scalar, Turn};
use crate::base::numeric::{Interval, Rat, Rounding};
use crate::program::typed::Relation;
use crate::proof::kernel::definitions::given;
use crate::proof::logic::{Grid, Node, Sign, Term, subterms};
use crate::prover::{tests, without_magnitudes};

impl Turn<'_> {
    pub fn propose_recurrences(&self, proposals: &mut Proposals) {
        let changing: Vec<&Scalar> = self.scalars.iter().filter(|it| it.is_number() && it.stride().is_none()).collect();
        for scalar in &changing {
            proposals.chain(self.closed_form(scalar).and_then(|claim| self.quoter.expr(claim)));
            for claim in
                [self.last_assignment(scalar), self.remainder(scalar), self.when_set(scalar)].into_iter().flatten()
            {
                proposals.chain([claim, claim | self.is_first()].into_iter().filter_map(|it| self.quoter.expr(it)));
            }
        }
        changing.iter().for_each(|scalar| self.overshoots(scalar, proposals));
        let in_scalars = |sum: &Term| sum.linear().1.iter().all(|part| changing.iter().any(|it| it.unit() == part.0));
        let sums = self.compared().into_iter().filter(|sum| sum.linear().1.len() > 1 && in_scalars(sum)).take(4);
        let sums: Vec<Term> =
            changing.iter().map(|scalar| scalar.head).chain(sums.map(|sum| sum - sum.linear().0)).collect();
        sums.into_iter().for_each(|sum| _ = self.growth(sum, proposals));
    }

    /// A test that held before a step still holds of the number less that step.
    fn overshoots(&self, scalar: &Scalar, proposals: &mut Proposals) {
        let terms = subterms([scalar.end]);
        let sides = self.goes_on.conjuncts().into_iter().chain(tests(&terms).take(3).flat_map(|test| [test, !test]));
        let (scale, unit) = scalar.head.primitive();
        for side in sides.filter(|side| side.is_comparison() && side.mentions(unit)) {
            let step = (given(scalar.end, side) - scalar.head) / &scale;
            if !self.moves(step) && !step.is_closed() {
                proposals.offer_term(self, side.substitute([(unit, unit - step)]));
            }
        }
    }

    fn moved(&self, sum: Term, to: fn(&Scalar) -> Term) -> Term {
        let numbers = self.scalars.iter().filter(|scalar| scalar.is_number());
        sum.substitute(
            numbers.map(|scalar| (scalar.unit(), to(scalar) / scalar.head.primitive().0)).collect::<Vec<_>>(),
        )
    }

    /// The range of a term, with the roundings in it cancelled against their exact values where that is tighter.
    fn spread(&self, term: Term) -> Interval {
        let (constant, parts) = self.unrounded(term, &|part| part).linear();
        let terms: Vec<Term> = [term].into_iter().chain(parts.iter().map(|part| part.0)).collect();
        let ranges = self.ranges(&terms);
        let add = |sum: Interval, (range, (_, times)): (&Interval, &(Term, Rat))| sum.plus(&range.scaled(times));
        ranges[0].meet(&ranges[1..].iter().zip(&parts).fold(Interval::point(constant), add))
    }

    /// What gains at most so much in each turn has gained at most that times the number of turns.
    fn growth(&self, sum: Term, proposals: &mut Proposals) -> Option<()> {
        let (gain, start) = (self.moved(sum, |scalar| scalar.end) - sum, self.moved(sum, |scalar| scalar.start));
        let own = sum.linear().1;
        let keeps_itself = |part: Term| !matches!(*part.node(), Node::Round(..) | Node::Product(_));
        let linear = self.unrounded(gain, &|part| part);
        let has_feedback = own.iter().any(|(unit, _)| !linear.coefficient(*unit).is_zero() && keeps_itself(*unit));
        let range = match *(gain + sum).primitive().1.node() {
            Node::Choice(..) => self.branch_gains(gain + sum, sum),
            _ if has_feedback => return None,
            _ => self.spread(gain),
        };
        let mut measures = vec![(sum - start, self.count()?)];
        // An earlier loop, or an outer one, may have begun the work.
        let walks =
            self.positions().into_iter().filter_map(|position| Some((sum, position / self.stride(position)?.abs())));
        measures.extend(walks.filter(|_| !start.is_closed() || self.conditions.cuts.len() > 1));
        for (gained, turns) in measures {
            self.stated_gains(gain)
                .for_each(|(side, least)| proposals.offer_term(self, (gained * side).at_least(turns * least)));
            for (end, relation) in [(range.low(), Relation::GreaterOrEqual), (range.high(), Relation::LessOrEqual)] {
                let bound =
                    end.and_then(|end| Some(self.quoter.linear(gained)?.minus(self.quoter.linear(turns * end)?)));
                proposals.chain(bound.map(|bound| bound.is(relation)));
            }
        }
        Some(())
    }

    /// Each sign, and each fixed unknown, such that the gain times that sign is at least the unknown by `requires`.
    fn stated_gains(&self, gain: Term) -> impl Iterator<Item = (i64, Term)> {
        let compared = self.stated_of_elements(&[gain]).into_iter().flat_map(Term::conjuncts);
        let margins = compared.flat_map(|claim| match *claim.node() {
            Node::Compare(Sign::NonNegative, margin) => without_magnitudes(margin, -1),
            _ => Vec::new(),
        });
        margins.filter_map(move |margin| {
            let (element, times) = gain.linear().1.pop()?;
            let ratio = Some(margin.coefficient(element) / times).filter(|ratio| !ratio.is_zero())?;
            let (side, least) = (i64::from(ratio.signum()), (gain * &ratio - margin) / ratio.abs());
            (!self.moves(least) && !least.is_closed()).then_some((side, least))
        })
    }

    /// The test under which the number is given a value still holds of it, as in a binary search.
    fn when_set(&self, scalar: &Scalar) -> Option<Term> {
        let (scale, unit) = scalar.head.primitive();
        let (test, value) = match *(scalar.end / scale).node() {
            Node::Choice(test, value, kept) if kept == unit => (test, value),
            Node::Choice(test, kept, value) if kept == unit => (!test, value),
            _ => return None,
        };
        let (offset, parts) = value.linear();
        let [(part, times)] = &parts[..] else { return None };
        (*part != unit && test.mentions(*part)).then(|| test.substitute([(*part, (unit - offset) / times)]))
    }

    /// What a division leaves over is less than the divisor.
    fn remainder(&self, scalar: &Scalar) -> Option<Term> {
        let is_divisor = |factor: &Term| !self.moves(*factor) && scalar.end.mentions(factor.inverse());
        let taken =
            scalar.end.linear().1.into_iter().filter(|(part, times)| times.is_negative() && part.factors().len() == 2);
        taken
            .flat_map(|(part, times)| {
                part.node().operands().into_iter().filter(is_divisor).map(move |it| scalar.head.below(it * -&times))
            })
            .next()
    }

    fn branch_gains(&self, end: Term, head: Term) -> Interval {
        let (scale, unit) = end.primitive();
        match *unit.node() {
            Node::Choice(_, then, otherwise) if subterms([unit]).len() < 200 => {
                self.branch_gains(then * &scale, head).hull(&self.branch_gains(otherwise * &scale, head))
            }
            _ => self.spread(end - head),
        }
    }

    /// The factor by which each turn multiplies the number, and whether the product is then rounded down.
    pub fn factor(&self, scalar: &Scalar) -> Option<(Term, bool)> {
        let (scale, unit) = scalar.head.primitive();
        let end = scalar.end / scale;
        let (end, is_rounded) = match *end.node() {
            Node::Round(Grid::Integers(_), Rounding::Floor | Rounding::Zero, exact) => (exact, true),
            _ => (end, false),
        };
        let factor = end.substitute([(unit, Term::from(1))]);
        let is_constant = !self.moves(factor) && (factor * unit == end) && factor != Term::from(1);
        (is_constant && (!is_rounded || factor.as_number().is_some_and(|it| it.recip().is_integer())))
            .then_some((factor, is_rounded))
    }

    fn closed_form(&self, scalar: &Scalar) -> Option<Term> {
        let ((factor, is_rounded), count) = (self.factor(scalar)?, self.count().filter(|count| count.is_integer())?);
        let (scale, unit) = scalar.head.primitive();
        Some(match is_rounded {
            true => unit.equals((scalar.start / scale / factor.inverse().pow(count)).floor()),
            false => scalar.head.equals(scalar.start * factor.pow(count)),
        })
    }

    /// That the number is still the function of the others that it was last set to.
    fn last_assignment(&self, scalar: &Scalar) -> Option<Term> {
        let undone = |other: &Scalar| match other.end.linear() {
            (ref constant, ref parts) if let [(part, times)] = &parts[..] => {
                Some((*part, (other.head - constant) / times))
            }
            _ => None,
        };
        let others = self.scalars.iter().filter(|other| other.is_number() && other.head != scalar.head);
        let value = scalar.end.substitute(others.filter_map(undone).collect::<Vec<_>>());
        (!value.mentions(scalar.unit()) && self.moves(value)).then(|| scalar.head.equals(value))
    }
}
