//! One polynomial as Horner's rule in single words, each stage with a scale of its own, and an estimate of its error.

use super::minimax::{Fit, Point};
use crate::base::numeric::{FixedLayout, Rat};

/// An estimate may use this share of the bound. The prover needs the rest.
pub const MARGIN: f64 = 0.94;
const MOST_TERMS: usize = 25;

/// What a piece of code is to compute.
#[derive(Clone)]
pub struct Goal<'a> {
    pub function: &'a dyn Fn(&Rat) -> Option<Rat>,
    pub domain: [Rat; 2],
    pub input: FixedLayout,
    pub output: FixedLayout,
    pub absolute: f64,
    pub relative: f64,
    /// The bits of a stage.
    pub word: i64,
}

impl Goal<'_> {
    pub fn allowed(&self, value: &Rat) -> f64 {
        (self.absolute + self.relative * value.to_f64().abs()).max(f64::MIN_POSITIVE)
    }

    pub fn word_step(&self) -> Rat {
        Rat::power_of_two(1 - self.word)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// `p(t)`
    Plain,
    /// `p(t * t)`
    Even,
    /// `t * p(t * t)`
    Odd,
}

/// `t` is `(x - centre) * 2^zoom`, between -1 and 1.
#[derive(Clone)]
pub struct Frame {
    pub domain: [Rat; 2],
    pub shape: Shape,
    pub centre: Rat,
    pub zoom: i64,
}

/// The multiple of the greatest power of two that lies between two numbers.
pub fn simplest_between(low: &Rat, high: &Rat) -> Rat {
    let units = (-400..=low.abs().max(high.abs()).max(Rat::ONE).exponent() + 1).rev().map(Rat::power_of_two);
    units.map(|unit| low.ceil_to(&unit)).find(|it| it <= high).unwrap_or(low.clone())
}

impl Frame {
    pub fn around([low, high]: [Rat; 2], shape: Shape) -> Frame {
        let (middle, leeway) = ((&low + &high) * Rat::HALF, (&high - &low) / Rat::from(128));
        let centre =
            if shape == Shape::Plain { simplest_between(&(&middle - &leeway), &(middle + leeway)) } else { Rat::ZERO };
        let (below, above) = ((&centre - &low).abs(), (&high - &centre).abs());
        // A word holds -1, but not 1.
        let reach = if shape == Shape::Plain && below.is_power_of_two() && above < below {
            below * Rat::HALF
        } else {
            below.max(above)
        };
        Frame { domain: [low, high], shape, centre, zoom: if reach.is_zero() { 0 } else { -reach.exponent() - 1 } }
    }
}

#[derive(Clone)]
pub struct Horner {
    pub frame: Frame,
    /// The constant first.
    pub coefficients: Vec<Rat>,
    /// Each stage's word holds its value over this power of two.
    pub scales: Vec<i64>,
    /// The estimated worst error, as a share of what is allowed.
    pub share: f64,
}

impl Horner {
    pub fn multiplications(&self) -> usize {
        let (steps, shape) = (self.coefficients.len() - 1, self.frame.shape);
        steps + usize::from(shape != Shape::Plain && steps > 0) + usize::from(shape == Shape::Odd)
    }
}

/// A polynomial in the making.
pub struct Draft<'a> {
    goal: &'a Goal<'a>,
    frame: Frame,
    points: Vec<Point>,
    fit: Fit,
}

impl<'a> Draft<'a> {
    /// `None` if the function is undefined at a point.
    pub fn new(goal: &'a Goal, frame: Frame, count: usize) -> Option<Draft<'a>> {
        let [low, high] = &frame.domain;
        let (is_plain, zoom) = (frame.shape == Shape::Plain, Rat::power_of_two(frame.zoom));
        let (first, last) = match is_plain {
            true => (low.clone(), high.clone()),
            false => (low.clone().max(-high).max(Rat::ZERO), low.abs().max(high.abs())),
        };
        // From zero, the points are half of those of the range on both sides.
        let place = |turn: usize| match turn as f64 / count as f64 * std::f64::consts::FRAC_PI_2 {
            angle if !is_plain && first.is_zero() => angle.sin().max(1e-3),
            angle => angle.sin().powi(2),
        };
        let point = |turn: usize| {
            let x = &first + (&last - &first) * Rat::ratio((place(turn) * 1e9).round() as i64, 1_000_000_000);
            let x = x.shorten_down(goal.word as u32 + 24).max(first.clone());
            let (t, value) = ((&x - &frame.centre) * &zoom, (goal.function)(&x)?);
            let factor = if frame.shape == Shape::Odd { t.clone() } else { Rat::ONE };
            Some(Point { at: if is_plain { t } else { &t * &t }, factor, allowed: goal.allowed(&value), value })
                .filter(|it| !it.factor.is_zero())
        };
        let points: Vec<Point> = (0..=count).map(point).collect::<Option<_>>()?;
        Some(Draft { goal, frame, fit: Fit::new(&points), points })
    }

    /// Takes one more term. Returns the share of the bound that the method alone then uses.
    pub fn grow(&mut self) -> f64 {
        let count = self.fit.coefficients.len() + 1;
        (0..2).for_each(|_| self.fit.improve(count));
        self.fit.shares().into_iter().fold(0.0, f64::max)
    }

    /// The values of the stages at a place, the last stage first.
    fn stages(&self, at: f64) -> Vec<f64> {
        let next = |sum: &mut f64, coefficient: &Rat| {
            *sum = *sum * at + coefficient.to_f64();
            Some(*sum)
        };
        let mut stages: Vec<f64> = self.fit.coefficients.iter().rev().scan(0.0, next).collect();
        stages.reverse();
        stages
    }

    /// The least that hold each stage and its coefficient, with room for the prover to see it.
    pub fn scales(&self) -> Vec<i64> {
        let all: Vec<Vec<f64>> = self.fit.places.iter().chain(&[0.0]).map(|at| self.stages(*at)).collect();
        let (step, least) = (self.goal.output.step.to_f64(), 2.0 * self.goal.word_step().to_f64());
        let scale =
            |stage: usize| all.iter().fold(step, |most, stages| most.max(stages[stage].abs())) * (1.03 + 8.0 * least);
        (0..self.fit.coefficients.len()).map(|stage| scale(stage).log2().ceil() as i64).collect()
    }

    /// Rounds the coefficients from the highest down, and lets the lower ones make up for each. `last` is the grid of the constant.
    pub fn rounded(&self, scales: Vec<i64>, last: &Rat) -> Horner {
        let (goal, mut fit, top) = (self.goal, self.fit.clone(), scales.len() - 1);
        let is_word = |stage: usize| stage > 0 || self.frame.shape == Shape::Odd;
        let step = |stage: usize| {
            if is_word(stage) { Rat::power_of_two(scales[stage]) * goal.word_step() } else { last.clone() }
        };
        // A stage rounds down, so on average it loses half a step.
        let loss = |stage: usize| if is_word(stage) && stage < top { step(stage) * Rat::HALF } else { Rat::ZERO };
        let mut coefficients = vec![Rat::ZERO; top + 1];
        fit.coefficients.resize(top + 1, Rat::ZERO);
        for stage in (0..=top).rev() {
            coefficients[stage] = (&fit.coefficients[stage] + loss(stage)).nearest_to(&step(stage));
            fit.coefficients[stage] = &coefficients[stage] - loss(stage);
            if stage > 0 {
                fit.improve(stage.min(self.fit.coefficients.len()));
            }
        }
        let losses: Vec<f64> = (0..=top).map(|stage| loss(stage).to_f64()).collect();
        let error = |(point, method): (&Point, f64)| method + self.rounding(point, &losses) / point.allowed;
        let share = self.points.iter().zip(fit.shares()).map(error).fold(0.0, f64::max);
        let fits = |stage: usize| !is_word(stage) || coefficients[stage].abs() < Rat::power_of_two(scales[stage]);
        let share = if (0..=top).all(fits) && share.is_finite() { share } else { f64::INFINITY };
        Horner { frame: self.frame.clone(), coefficients, scales, share }
    }

    /// The most that rounding and saturation add at a point.
    fn rounding(&self, point: &Point, losses: &[f64]) -> f64 {
        let (goal, at, factor) = (self.goal, point.at.to_f64(), point.factor.to_f64().abs());
        let (stages, word_step, zoom) = (self.stages(at), goal.word_step(), Rat::power_of_two(self.frame.zoom));
        let slope = stages[1..].iter().rev().fold(0.0, |sum, stage| sum * at + stage);
        let is_exact = [&goal.input.step, &self.frame.centre].iter().all(|it| (*it * &zoom).is_multiple_of(&word_step));
        let by_t = match self.frame.shape {
            _ if is_exact => 0.0,
            Shape::Plain => slope.abs(),
            Shape::Even => 2.0 * slope.abs() * at.sqrt(),
            Shape::Odd => (stages[0] + 2.0 * at * slope).abs(),
        };
        let by_square = if self.frame.shape == Shape::Plain { 0.0 } else { factor * slope.abs() };
        let beyond = (&point.value - &goal.output.max).max(&goal.output.min - &point.value).to_f64().max(0.0);
        let own: f64 = losses.iter().rev().fold(0.0, |sum, loss| sum * at.abs() + loss);
        factor * own + (by_t + by_square) * word_step.to_f64() + (goal.output.step.to_f64() / 2.0).max(beyond)
    }

    /// With the fewest terms that meet the goal, or else the best.
    pub fn finish(mut self) -> Horner {
        let (mut best, mut tries, last): (Option<Horner>, _, _) = (None, 0, &self.goal.output.step / Rat::from(64));
        loop {
            let method = self.grow();
            let is_last = self.fit.coefficients.len() == MOST_TERMS;
            if method <= MARGIN || is_last {
                let horner = self.rounded(self.scales(), &last);
                let best = best.insert(best.clone().filter(|best| best.share <= horner.share).unwrap_or(horner));
                tries += 1;
                if best.share <= MARGIN || is_last || tries == 6 || method < 0.01 {
                    return best.clone();
                }
            }
        }
    }
}
