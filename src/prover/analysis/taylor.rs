//! Taylor models: a term is a polynomial in the box's coordinates, give or take an error.

use super::Survey;
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Rat};
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Schema, distribute};
use crate::proof::logic::{Node, Symbol, Term};
use crate::prover::ranges::{Interval, Known, Support, halves};

#[derive(Clone)]
pub struct Model {
    pub polynomial: Term,
    pub error: Rat,
    pub support: Support,
}

const MAX_MONOMIALS: usize = 24;
const ERROR_BITS: u32 = 20;
const GUARD_BITS: u32 = 10;
/// Each product can double the length of the numbers, so models with longer ones are not multiplied.
const MAX_NUMBER_BITS: u64 = 1 << 13;

impl Model {
    fn exact(polynomial: Term) -> Model {
        Model { polynomial, error: Rat::ZERO, support: Support::default() }
    }
}

impl Survey<'_, '_> {
    pub(super) fn model(&mut self, term: Term) -> Option<Model> {
        if let Some(known) = self.models.get(&term) {
            return known.clone();
        }
        self.models.insert(term, None);
        let model = with_stack(|| self.derive_model(term)).or_else(|| self.coordinate(term));
        self.remember(term, model)
    }

    /// Each model is proved by itself from those of its operands. In one query, their dense rows would swamp the solver.
    pub(super) fn remember(&mut self, term: Term, mut model: Option<Model>) -> Option<Model> {
        let is_simple =
            |model: &&mut Model| model.polynomial == term || term.node().operands().len() <= 1 && term.is_sum();
        if let Some(model) = model.as_mut().filter(|model| !is_simple(model) && model.support != Support::default()) {
            let Model { polynomial, error, support } = model.clone();
            model.support = self.ranges.lemma(support, move || {
                if error.is_zero() { term.equals(polynomial) } else { (term - polynomial).within(&error) }
            });
        }
        self.models.insert(term, model.clone());
        model
    }

    fn monomial(&mut self, monomial: Term) -> Known {
        if let Some(known) = self.monomials.get(&monomial) {
            return known.clone();
        }
        let mut known = self.ranges.of(monomial);
        if let (Some(low), Some(high), None) = (known.interval.low(), known.interval.high(), monomial.as_number()) {
            let interval = Interval::new(low.shorten_down(8), high.shorten_up(8));
            known = self.ranges.settle(monomial, Known { interval, ..known });
        }
        self.monomials.insert(monomial, known.clone());
        known
    }

    /// The range of the term that the model stands for.
    pub(super) fn spread(&mut self, model: &Model) -> Known {
        let (constant, parts) = model.polynomial.linear();
        let (mut interval, mut supports) =
            (Interval::around_zero(model.error.clone()).shifted(&constant), vec![model.support]);
        for (monomial, times) in parts {
            let known = self.monomial(monomial);
            interval = interval.plus(&known.interval.scaled(&times));
            supports.push(known.support);
        }
        Known { interval, support: self.ranges.join(&supports) }
    }

    /// The model of another term, which is within `slack` of this one.
    pub(super) fn widened(&mut self, term: Term, slack: Known) -> Option<Model> {
        let (model, (centre, radius)) = (self.model(term)?, slack.interval.centred()?);
        let support = self.ranges.join(&[model.support, slack.support]);
        Some(Model {
            polynomial: model.polynomial + centre,
            error: (model.error + radius).shorten_up(ERROR_BITS),
            support,
        })
    }

    pub(super) fn same_as(&mut self, term: Term, support: Support) -> Option<Model> {
        self.widened(term, Known { interval: Interval::point(Rat::ZERO), support })
    }

    /// A term that is not looked into becomes a coordinate from -1 to 1, or a constant if it hardly varies.
    fn coordinate(&mut self, term: Term) -> Option<Model> {
        let known = self.ranges.of(term);
        let (centre, radius) = known.interval.centred()?;
        if radius <= centre.abs() * Rat::power_of_two(-i64::from(self.bits)) {
            return Some(self.trimmed(Model { polynomial: centre.into(), error: radius, support: known.support }));
        }
        let scale = Rat::power_of_two(radius.exponent() + 1);
        let coordinate = (term - &centre).scaled(&scale.recip()).grouped();
        let interval = known.interval.shifted(&-&centre).scaled(&scale.recip());
        let interval = Interval::new(interval.low()?.shorten_down(16), interval.high()?.shorten_up(16));
        self.ranges.note(coordinate, Known { interval, support: known.support });
        self.models.insert(coordinate, Some(Model::exact(coordinate)));
        Some(Model::exact(coordinate.scaled(&scale) + centre))
    }

    fn derive_model(&mut self, term: Term) -> Option<Model> {
        let node = term.node();
        if matches!(*node, Node::Apply(Symbol::Elementary(_), _)) && term.is_closed() {
            let known = self.ranges.constant(term, self.bits + 4)?;
            let (centre, radius) = (known.interval.low()?.clone(), known.interval.width()?);
            return Some(Model {
                polynomial: centre.into(),
                error: radius.shorten_up(ERROR_BITS),
                support: known.support,
            });
        }
        if matches!(*node, Node::Variable { .. } | Node::Round(..) | Node::Apply(..)) && self.setting.unit != Some(term)
        {
            let deviation = self.deviation(term);
            if deviation.ideal != term {
                let offset = self.offset(&deviation);
                return self.widened(deviation.ideal, offset);
            }
        }
        match &*node {
            Node::Sum(constant, parts) => {
                let models = parts.iter().map(|part| self.model(part.0)).collect::<Option<Vec<_>>>()?;
                let weighted = || models.iter().zip(parts.iter().map(|part| &part.1));
                let sum = Model {
                    polynomial: Term::sum(
                        constant.clone(),
                        weighted().map(|(model, times)| (model.polynomial, times.clone())),
                    ),
                    error: weighted().map(|(model, times)| &model.error * times.abs()).sum(),
                    support: self.ranges.join(&models.iter().map(|model| model.support).collect::<Vec<_>>()),
                };
                Some(self.trimmed(sum))
            }
            Node::Product(factors) => {
                let (a, b) = halves(factors);
                self.product_model(a, b)
            }
            Node::Group(inner) => self.model(*inner),
            Node::Abs(inner) => {
                let known = self.sharp_range(*inner)?.0;
                self.same_as(inner.scaled(&known.interval.side()?.into()), known.support)
            }
            Node::Choice(condition, then, otherwise) => {
                let (holds, why) = self.ranges.truth(*condition)?;
                self.same_as(if holds { *then } else { *otherwise }, why)
            }
            Node::Inverse(divisor) => self.inverse_model(term, *divisor),
            Node::Apply(Symbol::Elementary(Elementary::Sqrt), square) => self.root_model(term, square[0]),
            Node::Apply(Symbol::Elementary(function), argument) => self.elementary_model(*function, argument[0]),
            _ => None,
        }
    }

    /// The better of a term's interval and its model's, and the model.
    pub(super) fn sharp_range(&mut self, term: Term) -> Option<(Known, Model)> {
        let model = self.model(term)?;
        let (plain, enclosed) = (self.ranges.of(term), self.spread(&model));
        Some((self.ranges.meet(enclosed, plain), model))
    }

    pub(super) fn product_model(&mut self, a: Term, b: Term) -> Option<Model> {
        let (left, right) = (self.model(a)?, self.model(b)?);
        self.multiplied((a, &left), (b, &right))
    }

    fn multiplied(&mut self, (a, left): (Term, &Model), (b, right): (Term, &Model)) -> Option<Model> {
        let (p, q) = (left.polynomial, right.polynomial);
        if [left, right].iter().any(|model| model.polynomial.bits().max(model.error.bits()) > MAX_NUMBER_BITS) {
            return None;
        }
        let polynomial = distribute(p, q);
        if left.error.is_zero() && right.error.is_zero() {
            let support = self.ranges.by_expansion(&[left.support, right.support], (a, p), (b, q));
            return Some(self.trimmed(Model { polynomial, error: Rat::ZERO, support }));
        }
        let (a_range, q_range) = (self.spread(left), self.spread(&Model::exact(q)));
        let size = |known: &Known| known.interval.magnitude().map(|size| size.shorten_up(ERROR_BITS));
        let bounds = [size(&a_range)?, size(&q_range)?, left.error.clone(), right.error.clone()];
        let error = &bounds[0] * &bounds[3] + &bounds[1] * &bounds[2];
        let mut support = self.ranges.by_schema(&[a_range.support, q_range.support, right.support], move || {
            let parts = [Term::from(0), Term::from(0), a, q, a - p, b - q];
            (Schema::Deviation, parts.into_iter().chain(bounds.iter().map(Term::from)).collect())
        });
        if p * q != polynomial {
            support = self.ranges.by_expansion(&[support], (p, p), (q, q));
        }
        Some(self.trimmed(Model { polynomial, error, support }))
    }

    /// Moves negligible monomials, and the last digits of coefficients, into the error.
    pub(super) fn trimmed(&mut self, model: Model) -> Model {
        let (constant, parts) = model.polynomial.linear();
        let mut sized: Vec<(Rat, Term, Rat, Known)> = Vec::new();
        for (monomial, times) in parts.into_iter().chain([(Term::from(1), constant)]) {
            let known = self.monomial(monomial);
            sized.push((known.interval.magnitude().unwrap_or(Rat::ONE) * times.abs(), monomial, times, known));
        }
        sized.sort_by(|a, b| b.0.cmp(&a.0));
        if sized[0].0.is_zero() && sized.len() == 1 {
            return Model { error: model.error.shorten_up(ERROR_BITS), ..model };
        }
        let largest = if sized[0].0.is_zero() { 0 } else { sized[0].0.exponent() };
        let shift = i64::from(self.bits) - largest;
        let (quantum, mut error, mut supports) = (Rat::power_of_two(-shift), model.error, vec![model.support]);
        let mut kept = Vec::new();
        for (position, (size, monomial, times, known)) in sized.into_iter().enumerate() {
            let short = match () {
                () if position >= MAX_MONOMIALS || size < quantum => Rat::ZERO,
                () if times.bits() <= 24 => times.clone(),
                () => times.scaled_floor(shift) * &quantum,
            };
            if short != times {
                error += ((times - &short).abs().shorten_up(8))
                    * known.interval.magnitude().unwrap_or(Rat::ONE).shorten_up(8);
                supports.push(known.support);
            }
            kept.push((monomial, short));
        }
        Model {
            polynomial: Term::sum(Rat::ZERO, kept),
            error: error.shorten_up(ERROR_BITS),
            support: self.ranges.join(&supports),
        }
    }

    /// Each monomial with its coefficient, and roughly how large their product gets.
    fn summands(&mut self, polynomial: Term) -> Vec<(Term, Rat, f64)> {
        let (constant, parts) = polynomial.linear();
        let sized = |(monomial, times): (Term, Rat)| {
            let size = self.monomial(monomial).interval.magnitude().map_or(1.0, |size| size.to_f64());
            let size = size * times.to_f64().abs();
            (monomial, times, size)
        };
        parts.into_iter().chain([(Term::from(1), constant)]).map(sized).collect()
    }

    /// A guess at `(1 + z)^power`, where `z` is the polynomial over `centre`, less 1. Nothing is claimed of it.
    fn binomial(&mut self, polynomial: Term, centre: &Rat, radius: &Rat, power: Rat) -> Option<Term> {
        let ratio = Some((radius / centre.abs()).to_f64()).filter(|ratio| *ratio <= 0.6)?;
        let length = (f64::from(self.bits) / -ratio.log2()).ceil().clamp(1.0, 30.0) as i64;
        let z = self.summands(polynomial.scaled(&centre.recip()) - 1);
        let z_size = z.iter().map(|part| part.2).sum::<f64>().min(1.0);
        let horner = |sum: Term, k: i64| {
            // This sum is still to be multiplied by `z` k times, so most of its products could never show.
            let negligible = (-f64::from(self.bits + GUARD_BITS)).exp2() / z_size.powi(k as i32);
            let sum = self.summands(sum);
            let pairs = sum.iter().flat_map(|a| z.iter().map(move |b| (a, b)));
            let products = pairs.filter(|(a, b)| a.2 * b.2 >= negligible).map(|(a, b)| (a.0 * b.0, &a.1 * &b.1));
            let factor = (&power - Rat::from(k)) / Rat::from(k + 1);
            let next = Term::sum(Rat::ZERO, products.collect::<Vec<_>>()).scaled(&factor) + 1;
            self.trimmed(Model::exact(next)).polynomial
        };
        Some((0..length).rev().fold(Term::from(1), horner))
    }

    fn inverse_model(&mut self, term: Term, divisor: Term) -> Option<Model> {
        let (range, model) = self.sharp_range(divisor)?;
        let ((centre, radius), side) =
            (range.interval.centred().filter(|_| range.interval.excludes_zero())?, Rat::from(range.interval.side()?));
        let guess = self.binomial(model.polynomial, &centre, &radius, -Rat::ONE)?.scaled(&centre.recip());
        let guess = self.trimmed(Model::exact(guess)).polynomial;
        let product = self.multiplied((divisor, &model), (guess, &Model::exact(guess)))?;
        let residual = self.spread(&product);
        let least = (centre.abs() - radius).shorten_down(ERROR_BITS);
        let error = (residual.interval.shifted(&-Rat::ONE).magnitude()? / &least).shorten_up(ERROR_BITS);
        let meaning = self.ranges.by_definition(&[range.support, residual.support], Definition::Meaning(term));
        let arguments = vec![divisor.scaled(&side), term - guess, guess, least.into(), Term::from(&error)];
        Some(Model {
            polynomial: guess,
            error,
            support: self.ranges.by_schema(&[meaning], move || (Schema::Quotient, arguments.clone())),
        })
    }

    fn root_model(&mut self, term: Term, square: Term) -> Option<Model> {
        let (range, model) = self.sharp_range(square)?;
        let (centre, radius) = range.interval.centred().filter(|_| range.interval.is_positive())?;
        let scale = Elementary::Sqrt.apply(&centre.clone().into(), self.bits).ok()?.approximate();
        let guess = self.binomial(model.polynomial, &centre, &radius, Rat::HALF)?.scaled(&scale);
        let guess = Model::exact(self.trimmed(Model::exact(guess)).polynomial);
        let squared = self.multiplied((guess.polynomial, &guess), (guess.polynomial, &guess))?;
        let support = self.ranges.join(&[model.support, squared.support]);
        let residual = self.spread(&Model {
            polynomial: model.polynomial - squared.polynomial,
            error: model.error + squared.error,
            support,
        });
        let (own, guessed) = (self.ranges.of(term), self.spread(&guess));
        let least =
            Some((own.interval.low()? + guessed.interval.low()?).shorten_down(ERROR_BITS)).filter(Rat::is_positive)?;
        let error = (residual.interval.magnitude()? / &least).shorten_up(ERROR_BITS);
        let arguments = vec![term + guess.polynomial, term - guess.polynomial, least.into(), Term::from(&error)];
        let meaning = self.ranges.by_definition(&[own.support], Definition::Meaning(term));
        let uses = [range.support, residual.support, meaning, guessed.support];
        Some(Model { error, support: self.ranges.by_schema(&uses, move || (Schema::Root, arguments.clone())), ..guess })
    }
}
