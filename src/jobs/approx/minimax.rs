//! Near-minimax polynomials on a set of points, by Remez's exchange.
//!
//! Each correction is found in floating point from what is still missing, which is worked out with long integers.

use crate::base::numeric::Rat;
use num_bigint::BigInt;

const FRACTION_BITS: i64 = 220;
const MOST_EXCHANGES: usize = 200;

/// `factor * p(at)` is to be within `allowed` of `value`.
pub struct Point {
    pub at: Rat,
    pub factor: Rat,
    pub value: Rat,
    pub allowed: f64,
}

#[derive(Clone)]
pub struct Fit {
    /// The constant first.
    pub coefficients: Vec<Rat>,
    /// Each point's place, and the value that the polynomial should have there.
    exact: Vec<(BigInt, BigInt)>,
    pub places: Vec<f64>,
    weights: Vec<f64>,
}

fn fixed(value: &Rat) -> BigInt {
    value.scaled_floor(FRACTION_BITS).numer()
}

/// The solution of a square system whose last column is the right side.
fn solved(mut rows: Vec<Vec<f64>>) -> Option<Vec<f64>> {
    for column in 0..rows.len() {
        let best = (column..rows.len()).max_by(|a, b| rows[*a][column].abs().total_cmp(&rows[*b][column].abs()))?;
        rows.swap(column, best);
        let pivot: Vec<f64> = rows[column].iter().map(|entry| entry / rows[column][column]).collect();
        for row in &mut rows {
            let factor = row[column];
            row.iter_mut().zip(&pivot).for_each(|(entry, above)| *entry -= factor * above);
        }
        rows[column] = pivot;
    }
    rows.iter().map(|row| row.last().copied().filter(|value| value.is_finite())).collect()
}

fn chebyshev(at: f64, count: usize) -> Vec<f64> {
    std::iter::successors(Some((1.0, at)), |(now, next)| Some((*next, 2.0 * at * next - now)))
        .take(count)
        .map(|it| it.0)
        .collect()
}

/// The weights of Chebyshev's polynomials whose sum is nearest the targets.
fn exchange(places: &[f64], targets: &[f64], weights: &[f64], count: usize) -> Option<Vec<f64>> {
    let basis: Vec<Vec<f64>> = places.iter().map(|at| chebyshev(*at, count)).collect();
    let mut reference: Vec<usize> = (0..=count).map(|at| at * (places.len() - 1) / count).collect();
    let mut best: Option<(f64, Vec<f64>)> = None;
    for _ in 0..MOST_EXCHANGES {
        let row = |(turn, at): (usize, &usize)| {
            [
                &basis[*at][..],
                &[if turn % 2 == 0 { 1.0 } else { -1.0 } * weights[reference[0]] / weights[*at], targets[*at]],
            ]
            .concat()
        };
        let Some(mut solution) = solved(reference.iter().enumerate().map(row).collect()) else { break };
        let level = solution.pop()? * weights[reference[0]];
        let error =
            |at: usize| weights[at] * (targets[at] - basis[at].iter().zip(&solution).map(|(a, b)| a * b).sum::<f64>());
        let worst = (0..places.len()).max_by(|a, b| error(*a).abs().total_cmp(&error(*b).abs()))?;
        let (size, next) = (error(worst).abs(), reference.partition_point(|at| *at < worst));
        let agrees = |turn: usize| (error(worst) > 0.0) == ((level >= 0.0) == turn.is_multiple_of(2));
        let is_done = size <= level.abs() * 1.005 || reference.contains(&worst);
        match next {
            0 if !agrees(0) => reference = [&[worst], &reference[..count]].concat(),
            _ if next > count && !agrees(count) => reference = [&reference[1..], &[worst]].concat(),
            _ if next <= count && agrees(next) => reference[next] = worst,
            _ => reference[next - 1] = worst,
        }
        best = best.filter(|best| best.0 <= size).or(Some((size, solution)));
        if is_done {
            break;
        }
    }
    best.map(|best| best.1)
}

impl Fit {
    /// The points must be in order, and no factor zero.
    pub fn new(points: &[Point]) -> Fit {
        Fit {
            coefficients: Vec::new(),
            exact: points.iter().map(|point| (fixed(&point.at), fixed(&(&point.value / &point.factor)))).collect(),
            places: points.iter().map(|point| point.at.to_f64()).collect(),
            weights: points.iter().map(|point| point.factor.to_f64().abs() / point.allowed).collect(),
        }
    }

    fn residuals(&self) -> Vec<f64> {
        let coefficients: Vec<BigInt> = self.coefficients.iter().rev().map(fixed).collect();
        let missing = |(at, value): &(BigInt, BigInt)| {
            let sum =
                coefficients.iter().fold(BigInt::ZERO, |sum, coefficient| ((sum * at) >> FRACTION_BITS) + coefficient);
            num_traits::ToPrimitive::to_f64(&(value - sum)).unwrap_or(f64::INFINITY) * (-FRACTION_BITS as f64).exp2()
        };
        self.exact.iter().map(missing).collect()
    }

    /// At each point, the error as a share of what is allowed.
    pub fn shares(&self) -> Vec<f64> {
        self.residuals().iter().zip(&self.weights).map(|(residual, weight)| residual.abs() * weight).collect()
    }

    /// Makes the first so many coefficients the best that go with the others.
    pub fn improve(&mut self, count: usize) {
        self.coefficients.resize(self.coefficients.len().max(count), Rat::ZERO);
        let (first, last) = (self.places[0], self.places[self.places.len() - 1]);
        let (middle, half, residuals) = ((first + last) / 2.0, (last - first) / 2.0, self.residuals());
        let correction = match half > 0.0 && self.places.len() > count {
            true => exchange(
                &Vec::from_iter(self.places.iter().map(|at| (at - middle) / half)),
                &residuals,
                &self.weights,
                count,
            ),
            false => Some(vec![residuals[0]]),
        };
        // Each of Chebyshev's polynomials in powers of the place, from the two before it.
        let (mut earlier, mut now) = (Vec::new(), vec![1.0]);
        let mut powers = vec![0.0; count];
        for weight in correction.into_iter().flatten() {
            powers.iter_mut().zip(&now).for_each(|(sum, part)| *sum += weight * part);
            let (at, twice) = (
                |all: &[f64], power: usize| all.get(power).copied().unwrap_or(0.0),
                if earlier.is_empty() { 1.0 } else { 2.0 },
            );
            let next = (0..=now.len()).map(|power| {
                twice * (at(&now, power.wrapping_sub(1)) - middle * at(&now, power)) / half - at(&earlier, power)
            });
            let next = next.collect();
            earlier = std::mem::replace(&mut now, next);
        }
        self.coefficients
            .iter_mut()
            .zip(powers)
            .for_each(|(own, more)| *own += Rat::from_f64(more).unwrap_or_default());
    }
}
