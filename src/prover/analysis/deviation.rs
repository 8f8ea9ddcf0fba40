//! How far a term is from its ideal, as a first-order form in the rounding errors.

use super::Survey;
use super::form::{COEFFICIENT_BITS, Form};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Rat};
use crate::proof::kernel::Schema;
use crate::proof::kernel::definitions::Definition;
use crate::proof::logic::{Grid, Node, Symbol, Term};
use crate::prover::ranges::{Interval, Known, Support, halves};

/// `term - ideal` is `form` units.
#[derive(Clone)]
pub struct Deviation {
    pub ideal: Term,
    pub form: Form,
    pub support: Support,
}

impl Survey<'_, '_> {
    /// A term about which nothing better can be said is its own ideal.
    pub(super) fn deviation(&mut self, term: Term) -> Deviation {
        if let Some(known) = self.deviations.get(&term) {
            return known.clone();
        }
        let exact = Deviation { ideal: term, form: Form::default(), support: Support::default() };
        self.deviations.insert(term, exact.clone());
        let mut deviation = with_stack(|| self.derive_deviation(term)).unwrap_or(exact);
        // A long chain is cut into lemmas, at the price of forgetting how its errors are related.
        if self.ranges.is_heavy(deviation.support, 6) && deviation.ideal != term && !term.is_sum() {
            let (centre, radius) =
                (deviation.form.centre.clone(), deviation.form.radius().shorten_up(COEFFICIENT_BITS));
            let (ideal, unit) = (deviation.ideal, self.unit());
            deviation.form = Form { centre: centre.clone(), noise: vec![(term, radius.clone())], blur: Rat::ZERO };
            deviation.support =
                self.ranges.lemma(deviation.support, move || (term - ideal - unit * &centre).within(unit * &radius));
        }
        self.deviations.insert(term, deviation.clone());
        deviation
    }

    /// The deviation as a plain range.
    pub(super) fn offset(&mut self, deviation: &Deviation) -> Known {
        let unit = self.ranges.of(self.unit());
        let largest = unit.interval.high().cloned().unwrap_or(Rat::ONE);
        let mut interval = deviation.form.range().scaled(&largest);
        if self.setting.unit.is_some() {
            interval = interval.hull(&Interval::point(Rat::ZERO));
        }
        Known { interval, support: self.ranges.join(&[deviation.support, unit.support]) }
    }

    fn derive_deviation(&mut self, term: Term) -> Option<Deviation> {
        let node = term.node();
        if self.setting.unit == Some(term) {
            return Some(Deviation {
                ideal: Term::from(0),
                form: Form { centre: Rat::ONE, ..Form::default() },
                support: Support::default(),
            });
        }
        if matches!(*node, Node::Variable { .. } | Node::Round(..) | Node::Apply(..)) {
            let known = self.ranges.of(term);
            if let Some(value) = known.interval.as_point() {
                return Some(self.constant(term, value, known.support));
            }
            if let Some(linked) = self.linked(term) {
                return Some(linked);
            }
        }
        match &*node {
            Node::Sum(constant, parts) => {
                let each: Vec<Deviation> = parts.iter().map(|part| self.deviation(part.0)).collect();
                let weighted = || each.iter().zip(parts.iter().map(|part| &part.1));
                Some(Deviation {
                    ideal: Term::sum(constant.clone(), weighted().map(|(part, times)| (part.ideal, times.clone()))),
                    form: Form::sum(&weighted().map(|(part, times)| (&part.form, times)).collect::<Vec<_>>()),
                    support: self.ranges.join(&each.iter().map(|part| part.support).collect::<Vec<_>>()),
                })
            }
            Node::Group(inner) => Some(self.deviation(*inner)),
            Node::Round(grid, _, exact) => {
                let step = if let Grid::Multiples(step) = grid { Some(*step) } else { None };
                let error = Some(self.ranges.rounding_error(term)).filter(|_| step == self.setting.unit)?;
                let inner = self.deviation(*exact);
                let form = Form::sum(&[(&inner.form, &Rat::ONE), (&Form::over(term, &error.interval)?, &Rat::ONE)]);
                Some(self.recentred(
                    *exact,
                    Deviation { ideal: inner.ideal, form, support: inner.support },
                    error.support,
                ))
            }
            Node::Product(factors) => self.product_deviation(term, halves(factors)),
            Node::Inverse(divisor) => self.inverse_deviation(term, *divisor),
            Node::Choice(condition, then, otherwise) => self.choice_deviation(term, *condition, *then, *otherwise),
            Node::Abs(inner) => match self.ranges.of(*inner) {
                Known { interval, support } if interval.side().is_some() => {
                    Some(self.because(inner.scaled(&interval.side()?.into()), support))
                }
                _ => self.contraction(term, *inner, Term::abs, None),
            },
            Node::Apply(symbol @ Symbol::Elementary(function), argument) => {
                let law = match function {
                    Elementary::Sin => "sin_lipschitz",
                    Elementary::Cos => "cos_lipschitz",
                    Elementary::Atan => "atan_lipschitz",
                    _ => return None,
                };
                self.contraction(term, argument[0], |ideal| Term::apply(*symbol, vec![ideal]), Some(law))
            }
            _ => None,
        }
    }

    /// A half that is added before a floor is part of the rounding, and not of the ideal.
    fn recentred(&mut self, exact: Term, mut deviation: Deviation, why: Support) -> Deviation {
        if self.setting.unit.is_none() && exact.linear().0 == Rat::HALF && exact.as_number().is_none() {
            deviation.ideal = deviation.ideal - Rat::HALF;
            deviation.form.centre += Rat::HALF;
        }
        Deviation { support: self.ranges.join(&[deviation.support, why]), ..deviation }
    }

    fn because(&mut self, term: Term, why: Support) -> Deviation {
        let deviation = self.deviation(term);
        Deviation { support: self.ranges.join(&[deviation.support, why]), ..deviation }
    }

    /// A rounded constant keeps the constant as its ideal, so that it cancels against the reference.
    fn constant(&mut self, term: Term, value: &Rat, support: Support) -> Deviation {
        let meant = match *term.node() {
            Node::Round(_, _, exact) if term.is_closed() && self.setting.unit.is_none() => {
                self.deviation(exact).ideal.as_number()
            }
            _ => None,
        };
        let ideal = meant.unwrap_or(value.clone());
        let form = match value - &ideal {
            error if self.setting.blames_constants => Form { noise: vec![(term, error)], ..Form::default() },
            centre => Form { centre, ..Form::default() },
        };
        Deviation { ideal: ideal.into(), form, support }
    }

    fn linked(&mut self, term: Term) -> Option<Deviation> {
        let link = self.setting.links.get(&term)?;
        let mut supports = link.sources.map(|fact| self.ranges.given(fact)).to_vec();
        let mut end = |bound: Term| {
            let known = match self.setting.unit {
                None => self.ranges.of(bound),
                Some(_) => {
                    let in_units = Some(self.deviation(bound)).filter(|deviation| deviation.ideal == Term::from(0))?;
                    Known { interval: in_units.form.range(), support: in_units.support }
                }
            };
            supports.push(known.support);
            Some(known.interval)
        };
        let gap = Form::over(term, &end(link.low)?.hull(&end(link.high)?))?;
        let support = self.ranges.join(&supports);
        let inner = self.because(link.ideal, support);
        Some(Deviation { form: Form::sum(&[(&inner.form, &Rat::ONE), (&gap, &Rat::ONE)]), ..inner })
    }

    /// The range of an ideal: its own, and that of the actual value less the deviation.
    fn ideal_range(&mut self, actual: Term, deviation: &Deviation) -> Known {
        let (own, actual, offset) = (self.ranges.of(deviation.ideal), self.ranges.of(actual), self.offset(deviation));
        if own
            .interval
            .width()
            .zip(actual.interval.width())
            .is_some_and(|(own, actual)| own <= actual * Rat::ratio(65, 64))
        {
            return own;
        }
        let interval = actual.interval.plus(&offset.interval.negated()).shortened();
        let support = self.ranges.join(&[actual.support, offset.support]);
        self.ranges.meet(own, Known { interval, support })
    }

    /// `a * b - a' * b'` is `a * (b - b') + b' * (a - a')`, with `a` and `b'` near the middles of their ranges.
    fn product_deviation(&mut self, term: Term, (a, b): (Term, Term)) -> Option<Deviation> {
        let (left, right) = (self.deviation(a), self.deviation(b));
        if (left.ideal, right.ideal) == (a, b) {
            return None;
        }
        let a_range = (right.ideal != b).then(|| self.ranges.of(a));
        let b_range = (left.ideal != a).then(|| self.ideal_range(b, &right));
        let (form, support) = self.linearised(term, (a, &left, a_range), (b, &right, b_range))?;
        Some(Deviation { ideal: left.ideal * right.ideal, form, support })
    }

    /// A range is needed only if the other factor deviates.
    fn linearised(
        &mut self,
        source: Term,
        (a, left, a_range): (Term, &Deviation, Option<Known>),
        (b, right, b_range): (Term, &Deviation, Option<Known>),
    ) -> Option<(Form, Support)> {
        let mut uses = vec![left.support, right.support];
        let mut middle = |range: Option<Known>, itself: Term| match range {
            Some(known) => {
                uses.push(known.support);
                known
                    .interval
                    .centred()
                    .map(|(centre, radius)| (Term::from(&centre), centre, radius.shorten_up(COEFFICIENT_BITS)))
            }
            None => Some((itself, Rat::ZERO, Rat::ZERO)),
        };
        let ((c, c_value, p_max), (d, d_value, q_max)) = (middle(a_range, a)?, middle(b_range, right.ideal)?);
        let (e_max, f_max, unit) = (left.form.magnitude(), right.form.magnitude(), self.unit());
        let rest = Form::over(source, &Interval::around_zero(&p_max * &f_max + &q_max * &e_max))?;
        let form = Form::sum(&[(&right.form, &c_value), (&left.form, &d_value), (&rest, &Rat::ONE)]);
        let (a_ideal, b_ideal) = (left.ideal, right.ideal);
        let support = self.ranges.by_schema(&uses, move || {
            let bounds = [Term::from(&p_max), Term::from(&q_max), unit * &e_max, unit * &f_max];
            (Schema::Deviation, [[c, d, a - c, b_ideal - d, a - a_ideal, b - b_ideal].as_slice(), &bounds].concat())
        });
        Some((form, support))
    }

    /// `1/b - 1/b'` is `-(b - b') / (b * b')`.
    fn inverse_deviation(&mut self, term: Term, divisor: Term) -> Option<Deviation> {
        let inner = Some(self.deviation(divisor)).filter(|inner| inner.ideal != divisor)?;
        let known = self.ideal_range(divisor, &inner);
        self.ranges.learn(inner.ideal, known.clone());
        let (ideal, ideal_divisor) = (inner.ideal.inverse(), inner.ideal);
        if !known.interval.excludes_zero() || !self.ranges.of(divisor).interval.excludes_zero() {
            return None;
        }
        let (own, other) = (self.ranges.of(term), self.ranges.of(ideal));
        let mut support = self.ranges.by_product(
            &[own.support, other.support],
            (term, own.interval.clone()),
            (ideal, other.interval.clone()),
        );
        let both = term * ideal;
        let range = Known { interval: own.interval.times(&other.interval).shortened(), support };
        let exact = Deviation { ideal: both, form: Form::default(), support: Support::default() };
        let (form, linear) = self.linearised(term, (both, &exact, Some(range)), (divisor, &inner, None))?;
        let one = Term::from(1);
        let (cancels, also) = (self.cancellation(ideal_divisor), self.cancellation(divisor));
        support = self.ranges.by_expansion(&[linear, cancels, also], (divisor * term, one), (ideal, ideal));
        support = self.ranges.by_expansion(&[support], (ideal_divisor * ideal, one), (term, term));
        Some(Deviation { ideal, form: Form::sum(&[(&form, &-Rat::ONE)]), support })
    }

    /// Why a product that is not zero, times its inverse, is 1. Its inverse is the product of its factors'.
    fn cancellation(&mut self, divisor: Term) -> Support {
        let (mut so_far, mut support, one) = (Term::from(1), Support::default(), Term::from(1));
        for (factor, exponent) in
            divisor.primitive().1.factors().into_iter().filter(|factor| factor.0.as_number().is_none())
        {
            let inverted = if factor.is_inverse() { factor } else { factor.inverse() };
            let (pair, known) = (factor * factor.inverse(), self.ranges.of(inverted.node().operands()[0]));
            support = self.ranges.by_definition(&[support], Definition::Meaning(inverted));
            for _ in 0..exponent {
                support = self.ranges.by_expansion(&[support, known.support], (so_far, one), (pair, one));
                so_far = so_far * pair;
            }
        }
        support
    }

    fn choice_deviation(&mut self, term: Term, condition: Term, then: Term, otherwise: Term) -> Option<Deviation> {
        if let Some((holds, why)) = self.ranges.truth(condition) {
            return Some(self.because(if holds { then } else { otherwise }, why));
        }
        let (a, b) = (self.deviation(then), self.deviation(otherwise));
        let (p, q, range, unit) = (a.ideal, b.ideal, a.form.range().hull(&b.form.range()), self.unit());
        let (low, high) = (range.low()?.clone(), range.high()?.clone());
        let mut support = self.ranges.join(&[a.support, b.support]);
        // The least of two values is as near the least of their ideals as the farther of them is.
        let ideal = match term {
            _ if (p, q) == (then, otherwise) => return None,
            _ if term == then.least(otherwise) => p.least(q),
            _ if term == then.greatest(otherwise) => p.greatest(q),
            _ => {
                support = self.ranges.by_schema(&[support], move || {
                    (Schema::Choice, vec![condition, then, otherwise, p, q, unit * &high])
                });
                support = self.ranges.by_schema(&[support], move || {
                    (Schema::Choice, vec![condition, p, q, then, otherwise, unit * -&low])
                });
                condition.choose(p, q)
            }
        };
        Some(Deviation { ideal, form: Form::over(term, &range)?, support })
    }

    /// A function whose slope is at most 1.
    fn contraction(
        &mut self,
        term: Term,
        argument: Term,
        function: impl Fn(Term) -> Term,
        law: Option<&'static str>,
    ) -> Option<Deviation> {
        let inner = Some(self.deviation(argument)).filter(|inner| inner.ideal != argument)?;
        let support =
            law.map_or(inner.support, |law| self.ranges.by_law(&[inner.support], law, vec![argument, inner.ideal]));
        Some(Deviation {
            ideal: function(inner.ideal),
            form: Form::over(term, &Interval::around_zero(inner.form.magnitude()))?,
            support,
        })
    }
}
