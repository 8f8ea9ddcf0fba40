//! The values that one input may take, and which of them are worth trying.

use crate::base::numeric::{FloatLayout, Interval, Rat, Rounding};
use crate::program::interpreter::Value;
use crate::program::typed::{Module, Type};
use fastrand::Rng;

/// How many steps in from a range's end count as its neighbours.
const NEIGHBOURS: i64 = 8;
/// Reals are drawn with few digits, which keeps exact arithmetic quick and examples readable.
const REAL_STEP_EXPONENT: i64 = -12;

#[derive(Clone, Debug)]
pub enum Grid {
    Bool,
    Steps(Rat),
    Float(FloatLayout),
    Dense,
}

/// The points of a grid between two ends, which are points themselves.
#[derive(Clone, Debug)]
pub struct Domain {
    pub grid: Grid,
    /// Only on a dense grid is an end open.
    pub ends: Interval,
}

impl Grid {
    pub fn of(module: &Module, ty: Type) -> Grid {
        let other = || module.float_layout(ty).map_or(Grid::Dense, Grid::Float);
        if ty == Type::Bool { Grid::Bool } else { module.step_of(ty).map_or_else(other, Grid::Steps) }
    }
}

impl Domain {
    pub fn of(module: &Module, ty: Type) -> Domain {
        Domain { grid: Grid::of(module, ty), ends: module.values_of(ty) }
    }

    pub fn value(&self, number: &Rat) -> Value {
        if matches!(self.grid, Grid::Bool) { Value::Bool(!number.is_zero()) } else { number.clone().into() }
    }

    /// Leaves out what is above `limit` if `is_upper`, and else what is below it.
    pub fn restrict(&mut self, limit: &Rat, is_upper: bool, strict: bool) {
        let is_dense = matches!(self.grid, Grid::Dense);
        let mut end = self.round(limit, if is_upper { Rounding::Floor } else { Rounding::Ceil });
        if strict && !is_dense && end == *limit {
            end = self.neighbour(&end, if is_upper { -1 } else { 1 });
        }
        self.ends = self.ends.meet(&if is_upper { Interval::up_to } else { Interval::from }(end, strict && is_dense));
    }

    pub fn within(mut self, interval: &Interval) -> Domain {
        interval.low.iter().for_each(|end| self.restrict(&end.value, false, end.is_open));
        interval.high.iter().for_each(|end| self.restrict(&end.value, true, end.is_open));
        self
    }

    /// How many values there are, if they can be listed by stepping from the low end.
    pub fn count(&self) -> Option<u64> {
        let width = self.ends.width()?;
        match &self.grid {
            _ if self.ends.is_empty() => Some(0),
            _ if width.is_zero() => Some(1),
            Grid::Bool | Grid::Steps(_) => Some((width / self.spacing(&Rat::ZERO)).to_i64()? as u64 + 1),
            _ => None,
        }
    }

    pub fn round(&self, number: &Rat, rounding: Rounding) -> Rat {
        match &self.grid {
            Grid::Dense => number.clone(),
            Grid::Float(float) => float.round(number, rounding),
            Grid::Bool => rounding.to_integer(number),
            Grid::Steps(step) => rounding.to_integer(&(number / step)) * step,
        }
    }

    /// The distance to the next value away from zero.
    pub fn spacing(&self, at: &Rat) -> Rat {
        match &self.grid {
            Grid::Bool => Rat::ONE,
            Grid::Steps(step) => step.clone(),
            Grid::Float(float) => float.spacing(at),
            Grid::Dense => {
                let scale = self.ends.width().filter(Rat::is_positive).map_or(0, |width| width.exponent().min(0));
                Rat::power_of_two(scale + REAL_STEP_EXPONENT)
            }
        }
    }

    /// The point `steps` further up, whatever the ends.
    pub fn neighbour(&self, from: &Rat, steps: i64) -> Rat {
        let spacing = match &self.grid {
            Grid::Float(_) if i64::from(from.signum()) * steps < 0 => {
                self.spacing(&(from.abs() - self.spacing(from) * Rat::HALF))
            }
            _ => self.spacing(from),
        };
        let moved = from + spacing * Rat::from(steps);
        if matches!(self.grid, Grid::Float(_)) { self.round(&moved, Rounding::NearestEven) } else { moved }
    }

    /// The closest value of a domain that is not empty.
    pub fn snap(&self, number: &Rat) -> Rat {
        let rounded = self.round(number, Rounding::NearestEven);
        match (&self.ends.low, &self.ends.high) {
            (Some(low), _) if rounded <= low.value => self.neighbour(&low.value, i64::from(low.is_open)),
            (_, Some(high)) if rounded >= high.value => self.neighbour(&high.value, -i64::from(high.is_open)),
            _ => rounded,
        }
    }

    /// The values that most often break code, the likeliest first.
    pub fn landmarks(&self, constants: &[Rat]) -> Vec<Rat> {
        let mut found = vec![Rat::ZERO, Rat::ONE, -Rat::ONE, Rat::HALF, -Rat::HALF];
        for steps in 0..=NEIGHBOURS {
            found.extend(self.ends.high().map(|high| self.neighbour(high, -steps)));
            found.extend(self.ends.low().map(|low| self.neighbour(low, steps)));
            found.extend([steps, -steps].map(|steps| self.neighbour(&Rat::ZERO, steps)));
        }
        for constant in constants.iter().take(32).map(|constant| self.round(constant, Rounding::NearestEven)) {
            found.extend([0, 1, -1].map(|steps| self.neighbour(&constant, steps)));
            found.push(-constant);
        }
        let mut seen = rustc_hash::FxHashSet::default();
        let on_grid = found.iter().map(|number| self.round(number, Rounding::NearestEven));
        on_grid.filter(|number| self.ends.contains(number) && seen.insert(number.clone())).collect()
    }

    /// A random value of a domain that is not empty.
    pub fn draw(&self, rng: &mut Rng, constants: &[Rat]) -> Rat {
        for _ in 0..4 {
            let sign = Rat::from(if rng.bool() { 1 } else { -1 });
            let end = if sign.is_positive() { self.ends.high() } else { self.ends.low() };
            let (centre, jitter) = match (rng.u8(..100), end) {
                (0..16, Some(end)) => (end.clone(), true),
                (16..20, Some(end)) => (end - sign * self.magnitude(rng), false),
                (0..25, _) => (Rat::ZERO, true),
                (25..33, _) => (sign * Rat::power_of_two(self.exponent(rng)), true),
                // Few significant bits make ties, in the input itself and in its products.
                (33..39, _) => (sign * Rat::from(2 * rng.i64(0..8) + 1) * self.unit(rng), false),
                (39..43, _) => ((sign * self.magnitude(rng)).floor() + Rat::HALF, true),
                (43..46, _) => {
                    (sign * Rat::from(rng.i64(1..10)) * Rat::power_of_ten(self.exponent(rng) * 3 / 10), true)
                }
                (46..55, _) if !constants.is_empty() => (sign * &constants[rng.usize(..constants.len())], true),
                (46..72, _) => (sign * self.magnitude(rng), false),
                _ => break,
            };
            let steps = if jitter && rng.bool() { rng.i64(-NEIGHBOURS..=NEIGHBOURS) >> rng.u8(..3) } else { 0 };
            let candidate = self.neighbour(&self.round(&centre, Rounding::NearestEven), steps);
            if self.ends.contains(&candidate) {
                return candidate;
            }
        }
        match (self.ends.low(), self.ends.high()) {
            (Some(low), Some(high)) => self.snap(&(low + self.share(&(high - low), rng))),
            (Some(low), None) if low.is_positive() => self.snap(&(low + self.magnitude(rng))),
            (None, Some(high)) if high.is_negative() => self.snap(&(high - self.magnitude(rng))),
            (_, high) => self.snap(&(self.magnitude(rng) * Rat::from(if high.is_none() { 1 } else { -1 }))),
        }
    }

    /// A value at a random distance from `from`, every scale being as likely as another.
    pub fn wander(&self, from: &Rat, rng: &mut Rng) -> Rat {
        let distance = match &self.grid {
            Grid::Bool => return Rat::ONE - from,
            Grid::Float(float) => {
                let reach = 1 << rng.i64(0..float.precision);
                self.spacing(from) * Rat::from(rng.i64(1..=reach))
            }
            _ => self.magnitude(rng),
        };
        self.snap(&if rng.bool() { from + distance } else { from - distance })
    }

    /// The binary exponent of a random magnitude that the domain can tell apart.
    fn exponent(&self, rng: &mut Rng) -> i64 {
        let least = self.spacing(&Rat::ZERO).exponent();
        let greatest = match self.ends.magnitude() {
            Some(size) => size.max(self.spacing(&Rat::ZERO)).exponent(),
            None => [3, 3, 3, 6, 6, 12, 33, 70][rng.usize(..8)],
        };
        let is_float = matches!(self.grid, Grid::Float(_));
        let (least, greatest) = match rng.u8(..4) {
            0 | 1 if is_float && greatest > -24 => (-24, greatest.min(24)),
            2 if is_float => (least.max(greatest - 24), greatest),
            _ => (least, greatest),
        };
        rng.i64(least..=greatest.max(least))
    }

    fn unit(&self, rng: &mut Rng) -> Rat {
        Rat::power_of_two(self.exponent(rng))
    }

    fn magnitude(&self, rng: &mut Rng) -> Rat {
        let unit = self.unit(rng);
        self.share(&unit, rng) + unit
    }

    /// A uniform part of `whole`, with every bit random that the grid can hold.
    fn share(&self, whole: &Rat, rng: &mut Rng) -> Rat {
        let spacing = self.spacing(whole);
        let count = (whole / &spacing).floor() + Rat::ONE;
        let steps = match count.to_i64() {
            Some(count) => Rat::from(rng.i64(0..count)),
            None => {
                let words = count.bits() / 62 + 2;
                let wide =
                    (0..words).fold(Rat::ZERO, |sum, _| sum * Rat::from(1 << 62) + Rat::from(rng.i64(0..1 << 62)));
                wide.modulo(&count)
            }
        };
        steps * spacing
    }
}
