//! Runs a program on many inputs, climbing toward the largest left side of each bound.

use super::layouts::Models;
use super::screen::{self, Goal};
use super::shrink::shrink;
use super::{Point, Sampler, Space, TestReport, settings, space};
use crate::program::interpreter::{self, Value};
use crate::program::typed::{Module, ProcedureId};
use rayon::prelude::*;

/// How much to run.
#[derive(Clone, Debug)]
pub struct TestPlan {
    pub runs: u64,
    pub seed: u64,
    pub fuel_per_run: u64,
    /// No more runs are started once this much is spent.
    pub fuel: u64,
}

/// Runs that share a seed and a thread. The split does not depend on the number of threads.
const BATCH: u64 = 16;
const MOST_BATCHES_AT_ONCE: u64 = 64;
const TRIES_PER_RUN: u64 = 20;
/// Operations of the fast model for each run of the interpreter: together they take about 40 microseconds.
const SCREENING_PER_RUN: u64 = 10_000;
const MOST_SCREENING: u64 = 100_000_000;

/// Tells `progress` how many runs are done.
pub fn test(module: &Module, program: ProcedureId, plan: &TestPlan, progress: impl Fn(u64)) -> TestReport {
    let mut sampler = Sampler::new(module, program, plan.seed);
    if let Some(failure) = super::find_undefined_requires(module, program, &[]) {
        return TestReport { runs: 1, failures: 1, first_failure: Some(failure), ..TestReport::default() };
    }
    let seem_few = !sampler.may_have_inputs() || sampler.count().is_some_and(|count| count <= plan.runs);
    let space = match seem_few.then(|| space::axes(module, program)) {
        Some(Ok(None)) => return TestReport { exhaustive: true, ..TestReport::default() },
        // Its ends are rounded outward, so it may be a little larger than the sampler's.
        Some(Ok(Some(axes))) => Space::new(axes).ok().filter(|space| space.size <= plan.runs.saturating_mul(2)),
        _ => None,
    };
    let listed = space.as_ref().map(|space| space.size);
    let tester = Tester { module, program, plan, sampler, space };
    let (mut report, total) = (TestReport::default(), listed.unwrap_or(plan.runs));
    let (mut done, mut fuel_used) = (0, 0);
    let operations = plan.runs.saturating_mul(SCREENING_PER_RUN).min(MOST_SCREENING);
    let screened = match listed {
        None => screen::propose(module, program, tester.sampler.domains(), Goal::Error, operations, plan.seed),
        Some(_) => Vec::new(),
    };
    for inputs in screened.iter().take(total as usize / 2).map(|point| tester.sampler.values(point)) {
        report.record(&inputs, &interpreter::run(module, program, &inputs, &settings(plan.fuel_per_run)));
    }
    let total = total - report.runs;
    while done < total && fuel_used < plan.fuel {
        // Waves start small, so that climbing gets many turns and slow programs stop early.
        let end = total.min(done + BATCH * (done / BATCH / 8).clamp(2, MOST_BATCHES_AT_ONCE));
        let peaks: Vec<Point> =
            report.bounds.iter().map(|worst| worst.inputs.iter().map(Value::approximate).collect()).collect();
        let peaks = if done < total / 2 { &[][..] } else { &peaks };
        let starts: Vec<u64> = (done..end).step_by(BATCH as usize).collect();
        let batches: Vec<_> = starts.par_iter().map(|from| tester.batch(*from..end.min(from + BATCH), peaks)).collect();
        for (batch, fuel) in batches {
            report.merge(batch);
            fuel_used += fuel;
        }
        done = end;
        progress(done);
    }
    report.exhaustive = listed == Some(done);
    if let Some((example, failure)) = report.first_failure.take() {
        let found = (Vec::new(), example.inputs.iter().map(Value::approximate).collect(), failure);
        report.first_failure = Some(shrink(&mut Models::new(module, program), program, &[], found));
    }
    report
}

struct Tester<'a> {
    module: &'a Module,
    program: ProcedureId,
    plan: &'a TestPlan,
    sampler: Sampler<'a>,
    /// All the inputs, if they are to be listed.
    space: Option<Space>,
}

impl Tester<'_> {
    /// The runs with these numbers, and the fuel that they used.
    fn batch(&self, numbers: std::ops::Range<u64>, peaks: &[Point]) -> (TestReport, u64) {
        let (mut sampler, mut report) = (self.sampler.clone(), TestReport::default());
        let seed = fastrand::Rng::with_seed(self.plan.seed).u64(..).wrapping_add(numbers.start);
        sampler.rng = fastrand::Rng::with_seed(fastrand::Rng::with_seed(seed).u64(..));
        let mut fuel_per_run = self.plan.fuel_per_run;
        for number in numbers {
            let before = report.runs;
            for attempt in 0..if self.space.is_some() { 1 } else { TRIES_PER_RUN } {
                sampler.turn = if attempt == 0 { number } else { u64::MAX / 2 };
                let inputs = match (&self.space, sampler.rng.choice(peaks)) {
                    (Some(space), _) => Some(space.inputs(number)),
                    (_, Some(peak)) if number % 4 != 0 => sampler.wander(peak).map(|point| sampler.values(&point)),
                    _ => sampler.propose().map(|point| sampler.values(&point)),
                };
                let Some(inputs) = inputs else { continue };
                let mut run = interpreter::run(self.module, self.program, &inputs, &settings(fuel_per_run));
                sampler.fuel_used += run.fuel_used;
                if run.fuel_used >= fuel_per_run {
                    // The verdict is settled by one such run, and more would only take time.
                    fuel_per_run = (fuel_per_run / 4).max(self.plan.fuel_per_run / 64);
                }
                match self.space {
                    Some(_) => report.record_listed(&inputs, &mut run),
                    None => report.record(&inputs, &run),
                }
                if report.runs > before {
                    break;
                }
            }
        }
        (report, sampler.fuel_used)
    }
}
