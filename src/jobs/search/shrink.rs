//! Makes a failing input small and readable, running each change to see that it still fails the same way.

use super::domain::{Domain, Grid};
use super::failure::Found;
use super::layouts::{Layouts, Models};
use super::{Example, Sampler, settings};
use crate::base::numeric::{Rat, Rounding};
use crate::program::interpreter::{self, Ending, Failure};
use crate::program::typed::{Module, ProcedureId};

const FUEL: u64 = 600_000;
const FUEL_PER_RUN: u64 = 60;
/// How many of the most readable layouts are tried in place of the one that failed.
const READABLE_LAYOUTS: usize = 8;

struct Shrinker {
    program: ProcedureId,
    failure: Failure,
    fuel: u64,
}

impl Shrinker {
    fn still_fails(&mut self, module: &Module, sampler: &Sampler, point: &[Rat]) -> bool {
        let run = interpreter::run(module, self.program, &sampler.values(point), &settings(self.fuel / 4));
        self.fuel = self.fuel.saturating_sub(run.fuel_used + FUEL_PER_RUN);
        match run.ending {
            Ending::Failed(new) if run.admitted && (new.kind, new.span) == (self.failure.kind, self.failure.span) => {
                self.failure = *new;
                true
            }
            _ => false,
        }
    }
}

/// `readable` lists choices of layouts, the most readable first.
pub fn shrink(models: &mut Models, program: ProcedureId, readable: &[Layouts], found: Found) -> (Example, Failure) {
    let (mut layouts, mut point, failure) = found;
    let mut shrinker = Shrinker { program, failure, fuel: FUEL };
    let better = readable.iter().position(|known| *known == layouts).unwrap_or(usize::MAX);
    for candidate in readable.iter().take(better.min(READABLE_LAYOUTS)) {
        let module = models.under(candidate);
        let mut sampler = Sampler::new(module, program, 0);
        let moved = sampler.complete(&point.iter().cloned().map(Some).collect::<Vec<_>>());
        if let Some(moved) = moved.filter(|moved| shrinker.still_fails(module, &sampler, moved)) {
            (layouts, point) = (candidate.clone(), moved);
            break;
        }
    }
    let module = models.under(&layouts);
    let sampler = Sampler::new(module, program, 0);
    let mut is_improving = true;
    while std::mem::take(&mut is_improving) {
        for (at, domain) in sampler.domains().iter().enumerate() {
            for simpler in if shrinker.fuel > 0 { simpler_values(&point[at], domain) } else { Vec::new() } {
                let before = std::mem::replace(&mut point[at], simpler);
                if shrinker.fuel > 0 && shrinker.still_fails(module, &sampler, &point) {
                    is_improving = true;
                    break;
                }
                point[at] = before;
            }
        }
    }
    (Example { inputs: sampler.values(&point), layouts }, shrinker.failure)
}

/// Orders values by how much there is to read.
fn complexity(number: &Rat) -> (usize, Rat, Rat, bool) {
    let size = number.abs();
    (size.to_readable().len(), size.denom().into(), size, number.is_negative())
}

fn simpler_values(number: &Rat, domain: &Domain) -> Vec<Rat> {
    if number.is_zero() {
        return Vec::new();
    }
    let mut found = vec![Rat::ZERO, Rat::ONE, -Rat::ONE, Rat::HALF, -Rat::HALF, -number];
    found.extend(domain.ends.low().into_iter().chain(domain.ends.high()).cloned());
    found.extend([2, 3, 10, 16, 1 << 16].map(|divisor| number / Rat::from(divisor)));
    found.extend([2, 3, 4].map(Rat::from));
    let binary = (-1..40).map(|digits| Rat::power_of_two(number.exponent() - digits));
    let decimal = (-1..12).map(|digits| Rat::power_of_ten(number.decimal_exponent() - digits));
    let is_decimal =
        matches!(&domain.grid, Grid::Steps(step) if step.is_one() || step.recip().is_multiple_of(&Rat::from(5)));
    for unit in binary.chain(decimal.filter(|_| is_decimal || matches!(domain.grid, Grid::Dense))) {
        let below = number.floor_to(&unit);
        found.extend([&below + &unit, below, number - &unit * Rat::from(i64::from(number.signum()))]);
    }
    let limit = complexity(number);
    let on_grid = found.iter().map(|it| domain.round(it, Rounding::Zero)).filter(|it| domain.ends.contains(it));
    let mut ranked: Vec<_> = on_grid.map(|it| (complexity(&it), it)).filter(|(rank, _)| *rank < limit).collect();
    ranked.sort();
    ranked.dedup();
    ranked.into_iter().map(|(_, value)| value).collect()
}
