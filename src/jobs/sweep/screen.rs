//! Picks out the few runs that may have the worst error, for the interpreter to measure.

use crate::machine::compile::Probe;
use crate::machine::lanes::{Ball, LANES, Lane, Machine, Register, Width, status, vectorised};

/// Stands for a value of a probe, in the same order.
pub type Key = i128;

/// Follows one bound through a stretch of inputs, in order.
pub struct Screen {
    probe: Probe,
    /// Some run of the sweep surely reaches this.
    pub reached: Key,
    /// An earlier run of this stretch surely reaches this, so a later one matters only if it may do worse.
    reached_here: Option<Key>,
    /// Inputs by index, each with what it may reach.
    suspects: Vec<(u64, Key)>,
}

#[inline(always)]
fn float_key(value: f64) -> i64 {
    let bits = (value + 0.0).to_bits() as i64;
    bits ^ ((bits >> 63) & i64::MAX)
}

vectorised! {
    /// The most that any lane that passed may reach. The values are narrow integers or balls.
    pub fn highest(values: &Register, are_balls: bool, mask: &Register, states: &[i64; LANES]) -> i64 {
        let mut highest = i64::MIN;
        for (lane, state) in states.iter().enumerate() {
            let key = if are_balls { float_key(Ball::load(values, lane).high()) } else { values.low[lane] };
            let counts = (mask.low[lane] == 1) & (*state == status::RUNNING);
            highest = highest.max(if counts { key } else { i64::MIN });
        }
        highest
    }
}

impl Screen {
    pub fn new(probe: Probe, reached: Key) -> Screen {
        Screen { probe, reached, reached_here: None, suspects: Vec::new() }
    }

    fn matters(&self, most: Key) -> bool {
        most >= self.reached && self.reached_here.is_none_or(|earlier| most > earlier)
    }

    pub fn observe(&mut self, machine: &Machine, index_of: impl Fn(usize) -> u64) {
        let Probe { mask, value, integer } = self.probe;
        let (mask, values) = (&machine.registers[mask], &machine.registers[value]);
        if integer != Some(Width::Wide)
            && !self.matters(highest(values, integer.is_none(), mask, &machine.status).into())
        {
            return;
        }
        for lane in (0..LANES).filter(|lane| mask.low[*lane] == 1 && machine.status[*lane] == status::RUNNING) {
            let [least, most] = match integer {
                Some(Width::Narrow) => [values.low[lane].into(); 2],
                Some(Width::Wide) => [i128::load(values, lane); 2],
                None => [Ball::low, Ball::high].map(|end| float_key(end(Ball::load(values, lane))).into()),
            };
            if self.matters(most) {
                self.suspects.push((index_of(lane), most));
                self.reached_here = self.reached_here.max(Some(least));
                self.reached = self.reached.max(least);
            }
        }
        if self.suspects.capacity() - self.suspects.len() < LANES {
            self.suspects.retain(|(_, most)| *most >= self.reached);
            self.suspects.reserve(self.suspects.len() + 2 * LANES);
        }
    }

    pub fn suspects(&self) -> impl Iterator<Item = u64> {
        self.suspects.iter().filter(|(_, most)| *most >= self.reached).map(|(index, _)| *index)
    }
}
