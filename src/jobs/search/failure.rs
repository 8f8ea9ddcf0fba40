//! The searches that `check` runs: for an input that meets `requires`, and for one that fails.

use super::domain::Domain;
use super::layouts::{Layouts, Models, choices};
use super::screen::{self, Goal};
use super::shrink::shrink;
use super::{Example, Hint, Point, Sampler, settings};
use crate::base::clock::Stop;
use crate::base::numeric::Rat;
use crate::program::facts::Facts;
use crate::program::interpreter::{self, Ending, Failure, Measurement, Value};
use crate::program::typed::VarId;
use crate::program::typed::{Module, ProcedureId};
use rustc_hash::FxHashSet;

/// How hard to look for a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// Only the hints and their neighbours.
    Hints,
    /// About 30 ms.
    Quick,
    /// About 150 ms.
    Moderate,
    /// At most about 1.5 s.
    Thorough,
}

const FUEL_FOR_HINTS: u64 = 200_000;
/// A hinted input may need a long run.
const FUEL_PER_HINTED_RUN: u64 = 4_000_000;
/// What each round shares among the layouts. `Quick` is the first two.
const ROUNDS: [u64; 5] = [100_000, 400_000, 1_500_000, 5_000_000, 12_000_000];
/// Where q(16,16) is among the layouts. Most preconditions admit it.
const ROOMY: usize = 3;
/// A run with less is not let recurse to the full depth, which takes over 100 MB of stack.
const BRIEF_FUEL: u64 = 500_000;
const FUEL_PER_RUN: u64 = 40;
const LEAST_FUEL_TO_SCREEN: u64 = 100_000;
const FUEL_PER_LAYOUT: u64 = 500;
const TRIES_PER_HAZARD: usize = 32;
const FUEL_PER_HAZARD: u64 = 2_000;
/// Runs remembered so as not to repeat them.
const MEMORY: usize = 50_000;

/// An input that meets `requires`, if one is easy to find.
pub fn find_input(module: &Module, program: ProcedureId, hints: &[Hint]) -> Option<Example> {
    let mut models = Models::new(module, program);
    let all = candidates(&models, module, program);
    let hinted = hints.iter().map(|hint| models.overlay(&all[0], &hint.layouts));
    let all: Vec<Layouts> = hinted.chain(all.get(ROOMY).cloned()).chain(all.iter().cloned()).collect();
    for (seed, fuel) in [(0, 3_000), (1, 300_000 / all.len() as u64)] {
        for layouts in &all {
            let mut sampler = Sampler::new(models.under(layouts), program, seed);
            if !sampler.may_have_inputs() {
                continue;
            }
            let simplest = vec![Some(Rat::ZERO); sampler.domains().len()];
            let mut wishes = hints.iter().map(wanted).chain([simplest]);
            while wishes.size_hint().0 > 0 || sampler.fuel_used < fuel {
                let point = wishes.next().and_then(|wanted| sampler.complete(&wanted));
                let Some(point) = point.or_else(|| sampler.propose()) else { continue };
                let inputs = sampler.values(&point);
                if sampler.admits(&inputs) {
                    return Some(Example { layouts: layouts.clone(), inputs });
                }
            }
        }
    }
    None
}

/// An input on which a clause of `requires` is undefined. The sampler would steer clear of it.
pub fn find_undefined_requires(module: &Module, program: ProcedureId, hints: &[Hint]) -> Option<(Example, Failure)> {
    let (procedure, mut rng) = (&module[program], fastrand::Rng::with_seed(0));
    let try_region = |region: &Facts| {
        let domain = |id: &VarId| {
            Some(Domain::of(module, module[*id].ty).within(&region.of(*id))).filter(|it| !it.ends.is_empty())
        };
        let domains: Vec<Domain> = procedure.parameters.iter().map(domain).collect::<Option<_>>()?;
        let simplest = vec![Some(Rat::ZERO); domains.len()];
        let wishes = [simplest].into_iter().chain(hints.iter().map(wanted)).chain(vec![Vec::new(); TRIES_PER_HAZARD]);
        wishes.into_iter().find_map(|wish| {
            let input = |(at, domain): (usize, &Domain)| match wish.get(at) {
                Some(Some(number)) => domain.value(&domain.snap(number)),
                _ => domain.value(&domain.draw(&mut rng, &[])),
            };
            let inputs: Vec<_> = domains.iter().enumerate().map(input).collect();
            let run = interpreter::admission(module, program, &inputs, &settings(FUEL_PER_HAZARD));
            let Ending::Failed(failure) = run.ending else { return None };
            Some((Example { layouts: Vec::new(), inputs }, *failure))
        })
    };
    Facts::where_undefined(module, &procedure.requires).iter().take(16).find_map(try_region)
}

/// A small input that `requires` does not reject, and that failed when it was run. The effort is split in `parts`.
pub fn find_failure(
    module: &Module,
    program: ProcedureId,
    hints: &[Hint],
    effort: Effort,
    parts: u64,
    stop: &Stop,
) -> Option<(Example, Failure)> {
    let mut models = Models::new(module, program);
    let all = candidates(&models, module, program);
    let layouts = all[ROOMY.min(all.len() - 1)].clone();
    if let Some((example, failure)) = find_undefined_requires(models.under(&layouts), program, hints) {
        return Some((Example { layouts, ..example }, failure));
    }
    let hinted = try_hints(&mut models, program, &all, hints);
    let (layouts, point, failure) = hinted.or_else(|| {
        let rounds = match effort {
            Effort::Hints => &[][..],
            Effort::Quick => &ROUNDS[..2],
            Effort::Moderate => &ROUNDS[..3],
            Effort::Thorough => &ROUNDS,
        };
        let mut hunts: Vec<_> = all.iter().map(|layouts| Hunt::new(layouts.clone())).collect();
        hunts.extend(
            hints
                .iter()
                .filter(|hint| !hint.layouts.is_empty())
                .take(4)
                .map(|hint| Hunt::new(models.overlay(&all[0], &hint.layouts))),
        );
        rounds.iter().find_map(|fuel| {
            hunts.retain(|hunt| !hunt.is_finished);
            let share = fuel / parts / hunts.len().max(1) as u64;
            hunts.iter_mut().find_map(|hunt| hunt.advance(models.under(&hunt.layouts), program, share, stop))
        })
    })?;
    Some(shrink(&mut models, program, &all, (layouts, point, failure)))
}

/// A failure, with the layouts and the input that gave it.
pub(super) type Found = (Layouts, Point, Failure);

fn candidates(models: &Models, module: &Module, program: ProcedureId) -> Vec<Layouts> {
    models.combinations(&if models.formats.is_empty() { Vec::new() } else { choices(module, program) })
}

fn wanted(hint: &Hint) -> Vec<Option<Rat>> {
    hint.inputs.iter().map(|input| input.as_ref().map(Value::approximate)).collect()
}

fn try_hints(models: &mut Models, program: ProcedureId, all: &[Layouts], hints: &[Hint]) -> Option<Found> {
    let mut long_runs = 2 * FUEL_PER_HINTED_RUN;
    for hint in hints {
        let own =
            (!hint.layouts.is_empty() && !models.formats.is_empty()).then(|| models.overlay(&all[0], &hint.layouts));
        let tried: Vec<&Layouts> = own.iter().chain(all.iter().take(if own.is_some() { 4 } else { 16 })).collect();
        let (wanted, fuel) = (wanted(hint), FUEL_FOR_HINTS / (hints.len() * tried.len()) as u64);
        for layouts in tried {
            let module = models.under(layouts);
            let (mut hunt, mut sampler) = (Hunt::new(layouts.clone()), Sampler::new(module, program, 0));
            if !sampler.may_have_inputs() {
                continue;
            }
            for attempt in 0..40 * wanted.len().max(1) {
                let mut near = wanted.clone();
                // The hint itself, then one input at a time moved by 1, -1, 2, -2 … steps.
                if attempt > 0 && !near.is_empty() {
                    let (at, turn) = ((attempt - 1) % near.len(), ((attempt - 1) / near.len()) as i64);
                    let steps = (turn / 2 + 1) * if turn % 2 == 0 { 1 } else { -1 };
                    let moved = near[at].as_ref().zip(sampler.domains().get(at));
                    near[at] = moved.map(|(number, domain)| domain.neighbour(&domain.snap(number), steps));
                }
                let (before, limit) =
                    (sampler.fuel_used, if attempt == 0 { long_runs.min(FUEL_PER_HINTED_RUN) } else { 0 });
                let point = sampler.complete(&near);
                if let Some(found) = point.and_then(|it| hunt.run(module, program, &mut sampler, it, limit.max(fuel))) {
                    return Some(found);
                }
                long_runs = long_runs.saturating_sub(sampler.fuel_used - before);
                if sampler.fuel_used > fuel {
                    break;
                }
            }
        }
    }
    None
}

/// The search under one choice of layouts, kept from round to round.
struct Hunt {
    layouts: Layouts,
    seen: FxHashSet<Point>,
    /// The runs that came closest to breaking a bound, the closest first.
    closest: Vec<(f64, Point)>,
    turn: u64,
    listed: u64,
    runs: u64,
    fuel_used: u64,
    is_finished: bool,
    /// Whether some run was cut short, so that listing the inputs has not covered them.
    gave_up: bool,
}

impl Hunt {
    fn new(layouts: Layouts) -> Hunt {
        let (seen, closest) = Default::default();
        Hunt { layouts, seen, closest, turn: 0, listed: 0, runs: 0, fuel_used: 0, is_finished: false, gave_up: false }
    }

    fn advance(&mut self, module: &Module, program: ProcedureId, fuel: u64, stop: &Stop) -> Option<Found> {
        if stop.is_due() {
            return None;
        }
        let mut sampler = Sampler::new(module, program, self.fuel_used);
        (sampler.turn, sampler.fuel_used) = (self.turn, FUEL_PER_LAYOUT.min(fuel / 2));
        self.is_finished = !sampler.may_have_inputs();
        let count = sampler.count();
        let affordable = count.filter(|count| {
            let cost = self.fuel_used / self.runs.max(1) + FUEL_PER_RUN;
            (count - self.listed).saturating_mul(cost) <= fuel && (self.runs > 0 || *count <= 16)
        });
        if !self.is_finished && affordable.is_none() && !self.closest.is_empty() && fuel >= LEAST_FUEL_TO_SCREEN {
            let screened = screen::propose(module, program, sampler.domains(), Goal::Excess, 4 * fuel, self.fuel_used);
            sampler.fuel_used += if screened.is_empty() { 0 } else { fuel / 3 };
            if let Some(found) =
                screened.into_iter().find_map(|it| self.run(module, program, &mut sampler, it, fuel / 8))
            {
                return Some(found);
            }
        }
        while !self.is_finished && sampler.fuel_used < fuel && !stop.is_due() {
            let point = match affordable {
                Some(count) if self.listed == count => {
                    (self.is_finished, self.listed) = (!std::mem::take(&mut self.gave_up), 0);
                    break;
                }
                Some(_) => {
                    self.listed += 1;
                    sampler.nth(self.listed - 1)
                }
                None if !self.closest.is_empty() && sampler.turn > 40 && sampler.rng.u8(..3) == 0 => {
                    let from = &self.closest[sampler.rng.usize(..self.closest.len())].1;
                    sampler.wander(from)
                }
                None => sampler.propose(),
            };
            // Most runs are kept short, so that a few slow inputs do not use up the round.
            let limit = if affordable.is_some() || self.runs % 16 == 1 { fuel / 2 } else { fuel / 32 };
            if let Some(found) = point.and_then(|it| self.run(module, program, &mut sampler, it, limit.max(4_000))) {
                return Some(found);
            }
        }
        (self.turn, self.fuel_used) = (if self.gave_up { 0 } else { sampler.turn }, self.fuel_used + sampler.fuel_used);
        None
    }

    fn run(
        &mut self,
        module: &Module,
        program: ProcedureId,
        sampler: &mut Sampler,
        point: Point,
        fuel: u64,
    ) -> Option<Found> {
        if self.seen.contains(&point) {
            return None;
        }
        let (mut settings, is_brief) = (settings(fuel), fuel < BRIEF_FUEL);
        settings.call_depth /= if is_brief { 8 } else { 1 };
        let run = interpreter::run(module, program, &sampler.values(&point), &settings);
        sampler.fuel_used += run.fuel_used + FUEL_PER_RUN;
        self.runs += 1;
        match run.ending {
            Ending::Failed(failure) if run.admitted => return Some((self.layouts.clone(), point, *failure)),
            Ending::GaveUp(..) if run.fuel_used >= fuel || is_brief && run.fuel_used > settings.call_depth.into() => {
                self.gave_up = true
            }
            _ if self.seen.len() < MEMORY => self.seen.extend([point.clone()]),
            _ => {}
        }
        if let Some(closeness) = run.measurements.iter().filter_map(closeness).max_by(f64::total_cmp) {
            let at = self.closest.partition_point(|(known, _)| *known >= closeness);
            self.closest.insert(at, (closeness, point));
            self.closest.truncate(6);
        }
        None
    }
}

/// Rises to 0 as the left side of a bound nears the right.
fn closeness(measurement: &Measurement) -> Option<f64> {
    let (value, bound) = (measurement.value.to_f64(), measurement.bound.as_ref()?.to_f64());
    // A bound that is met exactly, such as `n <= N`, would hide the progress of the others.
    Some((value - bound) / if bound == 0.0 { 1.0 } else { bound.abs() }).filter(|gap| *gap < 0.0)
}
