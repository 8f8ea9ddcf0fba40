//! The range of a term from those of its operands.

use super::{Interval, Known, Ranges, Support, allowed_by, direction, halves};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Rat};
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Fact, Proof, Schema};
use crate::proof::logic::{Evaluator, Grid, Node, Sign, Symbol, Term};

const CONSTANT_BITS: u32 = 40;

impl Ranges<'_> {
    pub fn of(&mut self, term: Term) -> Known {
        if let Some(known) = self.computed.get(&term) {
            return known.clone();
        }
        let node = term.node();
        let structural = with_stack(|| self.structural(term, &node));
        let learned = match &*node {
            Node::Sum(_, parts) if parts.len() <= 1 => return structural,
            Node::Sum(..) if !self.has_learned_sums => None,
            Node::Sum(..) => {
                let (offset, scale, key) = direction(term);
                self.learned
                    .get(&key)
                    .map(|known| Known { interval: known.interval.scaled(&scale).shifted(&offset), ..*known })
            }
            _ => self.learned.get(&term).cloned(),
        };
        let mut known = match learned {
            Some(learned) => self.meet(structural, learned),
            None => structural,
        };
        if known.interval.is_empty() {
            self.contradiction.get_or_insert(known.support);
            known.interval = Interval::point(Rat::ZERO);
        }
        if self.is_heavy(known.support, 1) && self.contradiction.is_none() && !matches!(*node, Node::Sum(..)) {
            known = self.as_lemma(term, known);
        }
        self.computed.insert(term, known.clone());
        known
    }

    /// All that the ranges of a term's operands say of it, even where a fact gives it a better range.
    pub fn reasons(&mut self, term: Term) -> Support {
        let (known, structural) = (self.of(term), self.structural(term, &term.node()));
        self.join(&[known.support, structural.support])
    }

    /// Keeps only the reasons that matter to the result.
    pub fn meet(&mut self, a: Known, b: Known) -> Known {
        match a.interval.meet(&b.interval) {
            interval if interval == b.interval => b,
            interval if interval == a.interval => a,
            interval => Known { interval, support: self.join(&[a.support, b.support]) },
        }
    }

    /// For an integer term, the integers in the range.
    pub(super) fn tighten(&mut self, term: Term, known: Known) -> Known {
        let whole = if term.is_integer() { known.interval.whole() } else { return known };
        let moved = [(&whole.low, &known.interval.low), (&whole.high, &known.interval.high)]
            .into_iter()
            .filter(|(new, old)| new != old);
        let ends: Vec<Rat> = moved.filter_map(|(new, _)| Some(new.as_ref()?.value.clone())).collect();
        if ends.is_empty() {
            return known;
        }
        let gaps = move |proof: &mut Proof| ends.iter().map(|end| proof.define(Definition::Gap(term - end))).collect();
        Known { interval: whole, support: self.because(&[known.support], gaps) }
    }

    pub(super) fn structural(&mut self, term: Term, node: &Node) -> Known {
        let known = match node {
            Node::Sum(constant, parts) => {
                let (mut interval, mut supports) = (Interval::point(constant.clone()), Vec::new());
                for (part, times) in parts {
                    let part = self.of(*part);
                    interval = interval.plus(&part.interval.scaled(times));
                    supports.push(part.support);
                }
                let plain = Known { interval, support: self.join(&supports) };
                return match self.remainder(term, parts) {
                    Some(remainder) => self.meet(remainder, plain),
                    None => plain,
                };
            }
            Node::Product(factors) => self.product(halves(factors)),
            Node::Inverse(divisor) => {
                let Known { interval, support } = self.of(*divisor);
                let side = if interval.is_negative() {
                    Interval::up_to(Rat::ZERO, false)
                } else {
                    Interval::from(Rat::ZERO, false)
                };
                let support = self.by_definition(&[support], Definition::Meaning(term));
                Known {
                    interval: interval.reciprocal(),
                    support: self.by_planes(&[support], (*divisor, interval), (term, side)),
                }
            }
            Node::Abs(operand) => {
                let known = self.of(*operand);
                match self.truth(operand.equals(0)).filter(|_| operand.is_variable() && known.interval.side().is_none())
                {
                    Some((false, why)) => Known {
                        interval: known.interval.abs().meet(&Interval::from(Rat::ZERO, true)),
                        support: self.join(&[known.support, why]),
                    },
                    _ => Known { interval: known.interval.abs(), ..known },
                }
            }
            Node::Group(operand) => self.of(*operand),
            Node::Choice(condition, then, otherwise) => self.choice(*condition, *then, *otherwise),
            Node::Round(grid, _, exact) => self.rounded(term, *grid, *exact),
            Node::Apply(Symbol::Table(table, _), at) => self.element(term, *table, at[0]),
            Node::Apply(Symbol::Elementary(_), _) if term.is_closed() => {
                self.constant(term, CONSTANT_BITS).unwrap_or_default()
            }
            Node::Apply(Symbol::Elementary(function @ (Elementary::Exp | Elementary::Ln)), at) => {
                self.increasing(*function, at[0])
            }
            Node::Apply(Symbol::Power, parts) => self.power(term, parts[0], parts[1]),
            Node::Apply(Symbol::Elementary(Elementary::Sqrt), square) => self.root(term, square[0]),
            _ => Known::default(),
        };
        self.tighten(term, Known { interval: known.interval.shortened(), ..known })
    }

    /// The range of a closed term.
    pub fn constant(&mut self, term: Term, bits: u32) -> Option<Known> {
        let (low, high) = Evaluator::near(term, bits)?;
        Some(Known {
            interval: Interval::new(low, high),
            support: self.by_definition(&[], Definition::Near(term, bits)),
        })
    }

    /// Over a short range, a Taylor model does better.
    fn increasing(&mut self, function: Elementary, argument: Term) -> Known {
        let (operand, far) = (self.of(argument), Rat::from(700));
        let mut known = Known::default();
        if !self.is_lean
            || operand.interval.width().is_some_and(|width| width < Rat::from(4))
            || function == Elementary::Ln && !operand.interval.is_positive()
        {
            return known;
        }
        for (end, is_high) in [(operand.interval.low(), false), (operand.interval.high(), true)] {
            let is_usable =
                |end: &&Rat| function == Elementary::Ln || if is_high { **end < far } else { end.abs() < far };
            let Some(end) = end.filter(is_usable).map(|end| Term::from(end.clone().max(-&far))) else { continue };
            let Some(value) = self.constant(Term::apply(Symbol::Elementary(function), vec![end]), CONSTANT_BITS) else {
                continue;
            };
            let (pair, interval) = match is_high {
                true => (vec![argument, end], Interval { low: None, ..value.interval }),
                false => (vec![end, argument], Interval { high: None, ..value.interval }),
            };
            let law = if function == Elementary::Ln { "ln_monotone" } else { "exp_monotone" };
            known = Known {
                interval: known.interval.meet(&interval),
                support: self.by_law(&[known.support, value.support, operand.support], law, pair),
            };
        }
        known
    }

    /// In `x - 64 * floor(x / 64)`, and in a bit of `x`, all that is left is the errors of the roundings.
    fn remainder(&mut self, sum: Term, parts: &[(Term, Rat)]) -> Option<Known> {
        let rounding = |(part, times): &(Term, Rat)| match *part.node() {
            Node::Round(Grid::Integers(_), _, exact) => {
                Some((*part, times.clone(), exact, exact.with_parts(|inner| inner.last().cloned())?))
            }
            _ => None,
        };
        let roundings: Vec<_> = parts.iter().filter_map(rounding).collect();
        let cancels = |key: Term| {
            let inside = roundings.iter().filter(|it| it.3.0 == key).map(|(_, times, _, (_, weight))| times * weight);
            (inside.sum::<Rat>() + sum.coefficient(key)).is_zero()
        };
        let (mut rest, mut interval, mut supports) = (sum, Interval::point(Rat::ZERO), Vec::new());
        for (rounded, times, exact, _) in roundings.iter().filter(|it| roundings.len() <= 8 && cancels(it.3.0)) {
            let error = self.rounding_error(*rounded);
            (rest, interval) = (rest - (*rounded - *exact) * times, interval.plus(&error.interval.scaled(times)));
            supports.push(error.support);
        }
        let rest = Some(rest).filter(|rest| *rest != sum).map(|rest| self.of(rest))?;
        let support = self.join(&[supports, vec![rest.support]].concat());
        Some(self.tighten(sum, Known { interval: interval.plus(&rest.interval), support }))
    }

    /// The range of a branch where its condition holds, if the condition is about the branch or what it rounds.
    fn branch(&mut self, condition: Term, branch: Term, known: &Known) -> Known {
        let (offset, scale, key) = direction(branch);
        let Node::Round(grid, mode, exact) = *key.node() else {
            return Known { interval: implied(condition, branch, &known.interval), ..*known };
        };
        let operand = Known { interval: implied(condition, exact, &Interval::ANY), support: known.support };
        let rounded = self.monotone(key, &operand, |edge| Some(grid.outcomes(mode, edge)));
        Known {
            interval: implied(condition, branch, &known.interval)
                .meet(&rounded.interval.scaled(&scale).shifted(&offset)),
            ..rounded
        }
    }

    fn choice(&mut self, condition: Term, then: Term, otherwise: Term) -> Known {
        if let Some((holds, why)) = self.truth(condition) {
            let chosen = self.of(if holds { then } else { otherwise });
            return Known { support: self.join(&[why, chosen.support]), ..chosen };
        }
        let (a, b) = (self.of(then), self.of(otherwise));
        let plain = a.interval.hull(&b.interval);
        let (a, b) = (self.branch(condition, then, &a), self.branch(!condition, otherwise, &b));
        let interval = a.interval.hull(&b.interval);
        // With these, a long chain of choices is bounded by propagation instead of by trying every combination.
        let support = self.because(&[a.support, b.support], move |proof| {
            let zero = Term::from(0);
            let above = plain.high().map(|high| vec![condition, then, otherwise, zero, zero, high.into()]);
            let below = plain.low().map(|low| vec![condition, zero, zero, then, otherwise, Term::from(-low)]);
            let mut facts: Vec<Fact> =
                above.into_iter().chain(below).map(|bound| proof.instance(Schema::Choice, bound)).collect();
            if let Node::Compare(_, tested) = *condition.node() {
                facts.push(proof.define(Definition::Gap(tested)));
            }
            facts
        });
        Known { interval, support }
    }

    /// The range of a rounded value less the exact one, in steps of an abstract format or else as it is.
    pub fn rounding_error(&mut self, rounded: Term) -> Known {
        let Node::Round(grid, mode, exact) = *rounded.node() else { return Known::default() };
        let meaning = Definition::Meaning(rounded);
        if let Grid::Floats(layout) = grid {
            let operand = self.of(exact);
            let Some(size) = operand.interval.magnitude() else { return Known::default() };
            let exponent = if size.is_zero() { 0 } else { size.exponent() + i64::from(!size.is_power_of_two()) };
            let interval = Interval::around_zero(layout.spacing(&Rat::power_of_two(exponent - 1)) * Rat::HALF);
            let support = self.by_definition(&[operand.support], Definition::Binade(rounded, exponent));
            return Known { interval, support };
        }
        let turns_on_sign = !mode.is_nearest() && mode.errors(Some(1)) != mode.errors(None);
        let operand = if turns_on_sign { self.of(exact) } else { Known::default() };
        let interval = mode.errors(operand.interval.side());
        Known { interval, support: self.by_definition(&[operand.support], meaning) }
    }

    /// The range of a rounded value less the exact one.
    pub fn absolute_error(&mut self, rounded: Term) -> Known {
        let error = self.rounding_error(rounded);
        let Node::Round(Grid::Multiples(step), ..) = *rounded.node() else { return error };
        let step = self.of(step);
        let interval = step.interval.high().map_or(Interval::ANY, |largest| error.interval.scaled(largest));
        Known { interval, support: self.join(&[error.support, step.support]) }
    }

    fn rounded(&mut self, term: Term, grid: Grid, exact: Term) -> Known {
        if term.is_closed()
            && let Some((low, high)) = Evaluator::enclose(term)
        {
            return Known {
                interval: Interval::new(low, high),
                support: self.by_definition(&[], Definition::Value(term)),
            };
        }
        let (operand, error) = (self.of(exact), self.absolute_error(term));
        let near = Known {
            interval: operand.interval.plus(&error.interval),
            support: self.join(&[operand.support, error.support]),
        };
        let Node::Round(_, mode, _) = *term.node() else { return near };

        let near = self.tighten(term, near);
        let monotone = self.monotone(term, &operand, |edge| Some(grid.outcomes(mode, edge)));
        self.meet(monotone, near)
    }

    /// The range of a monotone function of `operand`, whose values at the ends `outcomes` gives.
    fn monotone(&mut self, term: Term, operand: &Known, outcomes: impl Fn(&Rat) -> Option<(Rat, Rat)>) -> Known {
        let low =
            operand.interval.low().and_then(&outcomes).map_or(Interval::ANY, |(least, _)| Interval::from(least, false));
        let high =
            operand.interval.high().and_then(&outcomes).map_or(Interval::ANY, |(_, most)| Interval::up_to(most, false));
        let edges = [operand.interval.low().cloned(), operand.interval.high().cloned()];
        let facts = move |proof: &mut Proof| {
            edges.iter().flatten().map(|edge| proof.define(Definition::Beyond(term, edge.clone()))).collect()
        };
        Known { interval: low.meet(&high), support: self.because(&[operand.support], facts) }
    }

    fn power(&mut self, term: Term, base: Term, exponent: Term) -> Known {
        let Some(base) = base.as_number().filter(|base| *base >= Rat::ONE && exponent.is_integer()) else {
            return Known::default();
        };
        let mut exponent = self.of(exponent);
        let modest = |end: &crate::base::numeric::End| end.value.abs() <= Rat::from(1_100);
        exponent.interval =
            Interval { low: exponent.interval.low.filter(modest), high: exponent.interval.high.filter(modest) };
        self.monotone(term, &exponent, |edge| {
            edge.is_integer().then(|| base.checked_pow(edge))?.map(|value| (value.clone(), value))
        })
    }

    fn element(&mut self, term: Term, table: usize, index: Term) -> Known {
        let at = self.of(index);
        let position = |end: Option<&Rat>| usize::try_from(end?.to_i64()?).ok();
        let within = position(at.interval.low()).zip(position(at.interval.high()));
        let Some(((first, last), (low, high))) =
            within.and_then(|(first, last)| Some(((first, last), self.theory.tables[table].hull(first, last)?)))
        else {
            return Known::default();
        };
        Known {
            interval: Interval::new(low, high),
            support: self.by_definition(&[at.support], Definition::Elements(term, first, last)),
        }
    }

    fn root(&mut self, term: Term, square: Term) -> Known {
        let operand = self.of(square);
        let mut support = self.by_definition(&[operand.support], Definition::Meaning(term));
        let mut interval = Interval::from(Rat::ZERO, false);
        if let Some(low) = operand.interval.low().filter(|low| !low.is_negative()) {
            let below = Interval::new(Rat::ZERO, square_root(low).0);
            interval = Interval::from(square_root(low).0, false);
            support = self.by_planes(&[support], (term, below.clone()), (term, below));
            if let Some((_, above)) = operand.interval.high().map(square_root) {
                interval = interval.meet(&Interval::up_to(above.clone(), false));
                support = self.by_root_bound(support, term, above);
            }
        }
        Known { interval, support }
    }

    /// From `root^2 <= bound^2`, that `root <= bound`.
    pub(super) fn by_root_bound(&mut self, uses: Support, root: Term, bound: Rat) -> Support {
        match bound.is_zero() {
            true => self.by_schema(&[uses], move || (Schema::Positive, vec![root, root])),
            false => self.by_tangent(&[uses], root, bound),
        }
    }
}

/// Bounds on the root of a number that is not negative.
pub(super) fn square_root(square: &Rat) -> (Rat, Rat) {
    Elementary::Sqrt.apply(&square.clone().into(), 64).map_or((Rat::ZERO, square + Rat::ONE), |root| root.bounds(64))
}

/// The range of a branch, given that its condition holds, where the condition is about the branch itself.
fn implied(condition: Term, branch: Term, range: &Interval) -> Interval {
    let Node::Compare(sign @ (Sign::NonNegative | Sign::Positive), tested) = *condition.node() else {
        return range.clone();
    };
    let ((test_offset, test_scale, test_key), (offset, scale, key)) = (direction(tested), direction(branch));
    if key != test_key || scale.is_zero() {
        return range.clone();
    }
    range.meet(&allowed_by(sign).shifted(&-test_offset).scaled(&(scale / test_scale)).shifted(&offset))
}
