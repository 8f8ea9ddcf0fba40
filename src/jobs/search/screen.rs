//! Proposes inputs with large errors, from a floating-point model that is a hundred times faster than the interpreter.
//!
//! Rounding errors look random, but how much they are amplified varies smoothly. So the search first climbs to where
//! they could add up to the most, and then varies the low bits there. It only proposes: the interpreter decides.

use super::Point;
use super::domain::{Domain, Grid};
use crate::base::numeric::{Range, Rat};
use crate::program::typed::{Module, ProcedureId};

use crate::machine::compile::Input;
use crate::machine::lanes::Wide;
use crate::machine::model::{self, Claim, LANES, Node, Tape};
use fastrand::Rng;

/// What to make as large as possible.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Error,
    /// The error less its bound.
    Excess,
}

/// Regions that are climbed to independently.
const REGIONS: usize = 4;
const ELITE: usize = 6;
const PROPOSALS: usize = 3;
/// What choosing a point and ranking it costs, in operations.
const OVERHEAD_PER_INPUT: u64 = 8;

/// A few promising inputs for each bound of `ensures`, after about `operations` evaluations of one operation.
pub fn propose(
    module: &Module,
    program: ProcedureId,
    domains: &[Domain],
    goal: Goal,
    operations: u64,
    seed: u64,
) -> Vec<Point> {
    let axes: Option<Vec<Axis>> = domains.iter().map(Axis::new).collect();
    let Some(axes) = axes.filter(|axes| !axes.is_empty()) else { return Vec::new() };
    let Some((mut tape, mut claims)) = model::of(module, program, &axes.iter().map(Axis::input).collect::<Vec<_>>())
    else {
        return Vec::new();
    };
    match goal {
        Goal::Error => claims.iter_mut().for_each(|claim| claim.bound = None),
        Goal::Excess => claims.retain(|claim| claim.bound.is_some()),
    }
    let mut proposals = Vec::new();
    for claim in &claims {
        let slice = tape.slice(&[claim.applies, claim.error, claim.bound.unwrap_or(claim.error)]);
        let cost = (slice.len() as u64 + OVERHEAD_PER_INPUT * (axes.len() as u64 + 1)) * (LANES * claims.len()) as u64;
        let (rng, points, slopes) = (Rng::with_seed(seed), vec![vec![0; axes.len()]; LANES], Vec::new());
        let best =
            Climber { tape: &mut tape, claim, slice, axes: &axes, rng, points, slopes }.search(operations / cost);
        let exact = |steps: &Steps| axes.iter().zip(steps).map(|(axis, steps)| axis.exact(*steps)).collect();
        proposals.extend(best.iter().take(PROPOSALS).map(|(_, steps)| exact(steps)));
    }
    proposals
}

/// One input, as a count of steps.
struct Axis {
    step: Rat,
    /// Missing where the model takes a position, and not the number.
    wide_step: Option<Wide>,
    low: i128,
    high: i128,
}

impl Axis {
    fn new(domain: &Domain) -> Option<Axis> {
        let (low, high) = (domain.snap(domain.ends.low()?), domain.snap(domain.ends.high()?));
        let step = match domain.grid {
            Grid::Dense => domain.spacing(&low) * Rat::power_of_two(-28),
            _ => domain.spacing(&low.abs().max(high.abs())),
        };
        let count = |steps: Rat| steps.to_i128().filter(|_| steps.bits() <= 100);
        let (low, high) = (count((low / &step).ceil())?, count((high / &step).floor())?);
        (low <= high).then(|| Axis {
            wide_step: matches!(domain.grid, Grid::Dense | Grid::Float(_)).then(|| Wide::of(&step)),
            step,
            low,
            high,
        })
    }

    fn input(&self) -> Input {
        let range = Range::new(num_bigint::BigInt::from(self.low), num_bigint::BigInt::from(self.high));
        if self.wide_step.is_some() { Input::Real } else { Input::Steps(range, self.step.clone()) }
    }

    fn exact(&self, steps: i128) -> Rat {
        Rat::from(num_bigint::BigInt::from(steps)) * &self.step
    }

    fn bits(&self) -> u32 {
        i128::BITS - (self.high - self.low).leading_zeros()
    }

    /// Moves by up to `2^bits` steps, and bounces off the ends so that the low bits stay random.
    fn shake(&self, from: i128, bits: u32, rng: &mut Rng) -> i128 {
        let random = if bits < 64 { rng.i64(..) as i128 >> (63 - bits) } else { rng.i128(..) >> (127 - bits) };
        let to = from + if random == 0 { 1 } else { random };
        let edge = to.clamp(self.low, self.high);
        (2 * edge - to).clamp(self.low, self.high)
    }

    /// Anywhere, but often at or near an end or zero.
    fn anywhere(&self, rng: &mut Rng) -> i128 {
        let anchor = [self.low, self.high, self.low, self.high, 0.clamp(self.low, self.high)][rng.usize(..5)];
        match rng.u8(..8) {
            0..3 => anchor,
            3 => self.shake(anchor, rng.u32(..=self.bits()), rng),
            _ => rng.i128(self.low..=self.high),
        }
    }
}

type Steps = Vec<i128>;
/// Points with their scores, the highest first.
type Ranking = Vec<(f64, Steps)>;

#[derive(Clone, Copy)]
enum Score {
    /// The most that the error could be at the point.
    Reach,
    Actual,
}

struct Climber<'a> {
    tape: &'a mut Tape,
    claim: &'a Claim,
    slice: Vec<Node>,
    axes: &'a [Axis],
    rng: Rng,
    points: Vec<Steps>,
    slopes: Vec<[f64; LANES]>,
}

impl Climber<'_> {
    fn search(&mut self, batches: u64) -> Ranking {
        let mut regions = Ranking::new();
        for _ in 0..REGIONS {
            let (mut peak, turns) = (Ranking::new(), (batches / 80).clamp(1, 2_000));
            self.improve(&mut peak, 1, Score::Reach, turns / 3 + 1, |_, _, axis, rng| axis.anywhere(rng));
            self.improve(&mut peak, 1, Score::Reach, turns, |from, chance, axis, rng| match rng.u8(..4) {
                _ if rng.f32() > chance => from,
                0 => axis.anywhere(rng),
                _ => axis.shake(from, axis.bits().saturating_sub(rng.u32(1..14)), rng),
            });
            regions.extend(peak);
        }
        regions.sort_by(|a, b| b.0.total_cmp(&a.0));
        // Coarse moves draw every rounding error afresh; fine ones, and moves of one input, keep some as they were.
        let scatter =
            |from, _, axis: &Axis, rng: &mut Rng| axis.shake(from, axis.bits().saturating_sub(rng.u32(4..16)), rng);
        let refine = |from, chance, axis: &Axis, rng: &mut Rng| match rng.f32() <= chance {
            true => axis.shake(from, rng.u32(..=axis.bits().saturating_sub(4)), rng),
            false => from,
        };
        let mut best = Ranking::new();
        self.improve(&mut best, ELITE, Score::Actual, batches / 32 + 1, |_, _, axis, rng| axis.anywhere(rng));
        for (rank, (_, centre)) in regions.iter().enumerate() {
            let mut local = Ranking::new();
            for _ in 0..batches / if rank == 0 { 5 } else { 24 } + 1 {
                self.points.iter_mut().for_each(|point| point.clone_from(centre));
                self.step(&mut local, ELITE, Score::Actual, &scatter);
            }
            self.improve(&mut local, ELITE, Score::Actual, batches / 20, refine);
            best.extend(local);
        }
        best.sort_by(|a, b| b.0.total_cmp(&a.0));
        best.truncate(ELITE);
        self.improve(&mut best, ELITE, Score::Actual, batches / 4, refine);
        best
    }

    /// Tries changes to the ranked points, and keeps the best `size`.
    fn improve(&mut self, ranking: &mut Ranking, size: usize, score: Score, batches: u64, change: impl Change) {
        for _ in 0..batches {
            for point in self.points.iter_mut().filter(|_| !ranking.is_empty()) {
                point.clone_from(&ranking[self.rng.usize(..ranking.len())].1);
            }
            self.step(ranking, size, score, &change);
        }
    }

    fn step(&mut self, ranking: &mut Ranking, size: usize, score: Score, change: &impl Change) {
        let count = self.axes.len();
        for (lane, point) in self.points.iter_mut().enumerate() {
            let chosen = self.rng.usize(..count);
            for (at, axis) in self.axes.iter().enumerate() {
                let chance = if at == chosen { 1.0 } else { 0.5 / count as f32 };
                point[at] = change(point[at], chance, axis, &mut self.rng).clamp(axis.low, axis.high);
                self.tape.rows[at][lane] = match axis.wide_step {
                    Some(step) => Wide::from_integer(point[at]) * step,
                    None => Wide::from_integer(point[at] - axis.low),
                };
            }
        }
        self.slice.iter().for_each(|node| self.tape.evaluate(*node));
        let Claim { applies, error, is_magnitude, bound } = *self.claim;
        let ends = match score {
            Score::Reach => self.tape.reach(&self.slice, error, &mut self.slopes),
            Score::Actual => self.tape.rows[error].map(|value| (value.0, value.0)),
        };
        for (lane, (least, greatest)) in ends.into_iter().enumerate() {
            let size_here = if is_magnitude { greatest.max(-least) } else { greatest };
            let value = size_here - bound.map_or(0.0, |bound| self.tape.rows[bound][lane].0);
            let is_better = ranking.len() < size || value > ranking[size - 1].0;
            let is_new = || ranking.iter().all(|(known, _)| *known != value);
            if is_better && self.tape.rows[applies][lane].0 != 0.0 && !value.is_nan() && is_new() {
                ranking
                    .insert(ranking.partition_point(|(known, _)| *known > value), (value, self.points[lane].clone()));
                ranking.truncate(size);
            }
        }
    }
}

/// A new value for one input, from its old one and the chance with which it should move.
trait Change: Fn(i128, f32, &Axis, &mut Rng) -> i128 {}
impl<T: Fn(i128, f32, &Axis, &mut Rng) -> i128> Change for T {}
