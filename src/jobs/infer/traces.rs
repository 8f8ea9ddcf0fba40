//! Runs the program, and keeps its states at the heads of loops.

use super::Context;
use super::study::Sample;
use crate::base::numeric::Rat;
use crate::jobs::search;
use crate::program::interpreter::{self, Ending, Settings, Visit};
use crate::program::typed::{Value, VarId};
use std::collections::BTreeMap;

const DRAWN: usize = 40;
/// Inputs with small integers, whose loops end and whose values relate.
const SMALL: usize = 240;
const SNUG: usize = 24;
const FUEL_PER_RUN: u64 = 6_000;
const FUEL_OF_LONG_RUN: u64 = 600_000;
const MOST_RUNS: usize = 70;
const MOST_SAMPLES: usize = 320;

#[derive(Default)]
pub struct Traces {
    /// By the loop's control point.
    pub samples: BTreeMap<u32, Vec<Sample>>,
    /// The most rounds that a loop was seen to take.
    pub rounds: u64,
}

impl Context<'_> {
    fn inputs(&self) -> Vec<Vec<Value>> {
        let (module, mut random) = (&self.executable, fastrand::Rng::with_seed(0));
        let drawn = search::samples(module, self.program, 0, DRAWN);
        let parameters = &module[self.program].parameters;
        let mut smaller = |turn: usize| {
            let (inputs, reach) = (&drawn[turn % drawn.len()], [2, 4, 12, 40][turn % 4]);
            let small = |(id, input): (&VarId, &Value)| {
                let low = if random.u8(..4) == 0 { -reach } else { 0 };
                let value = Value::from(Rat::from(random.i64(low..=reach)));
                let is_changed =
                    module.is_integer(module[*id].ty) && random.u8(..6) > 0 && value.has_type(module, module[*id].ty);
                if is_changed { value } else { input.clone() }
            };
            parameters.iter().zip(inputs).map(small).collect::<Vec<_>>()
        };
        let small: Vec<_> = (0..SMALL).filter(|_| !drawn.is_empty()).map(&mut smaller).collect();
        let mut seen = std::collections::HashSet::new();
        drawn.into_iter().chain(small).filter(|inputs| seen.insert(inputs.clone())).collect()
    }

    pub fn traces(&self) -> Traces {
        let settings = Settings { fuel: FUEL_PER_RUN, max_precision: 96, notes_visits: true, ..Settings::default() };
        let mut long = Some(Settings { fuel: FUEL_OF_LONG_RUN, ..settings.clone() });
        let (mut traces, mut runs) = (Traces::default(), Vec::new());
        let snug = search::snug_samples(&self.executable, self.program, SNUG);
        let most_runs = MOST_RUNS + snug.len();
        for inputs in snug.into_iter().chain(self.inputs()) {
            let mut run = interpreter::run(&self.executable, self.program, &inputs, &settings);
            let was_cut_short = matches!(run.ending, Ending::GaveUp(..)) && run.fuel_used >= FUEL_PER_RUN;
            // An outer loop may not have gone round yet.
            let is_nested = run.visits.iter().any(|visit| visit.point != run.visits[0].point);
            if let Some(long) = long.take_if(|_| was_cut_short && is_nested && runs.is_empty()) {
                run = interpreter::run(&self.executable, self.program, &inputs, &long);
            }
            let rounds = run.visits.iter().map(|visit| visit.round).max().unwrap_or(0);
            traces.rounds = traces.rounds.max(if was_cut_short && rounds > 64 { u64::MAX } else { rounds });
            runs.extend((!run.visits.is_empty()).then_some(run.visits));
            if runs.len() == most_runs || self.time.stop.is_due() {
                break;
            }
        }
        for (run, visits) in runs.into_iter().enumerate() {
            let mut entries: BTreeMap<u32, Vec<(VarId, Value)>> = BTreeMap::new();
            for Visit { point, round, mut variables } in visits {
                if round == 0 {
                    let own = self.snapshots.iter().filter(|snapshot| snapshot.point == point);
                    let taken = own
                        .filter_map(|it| Some((it.variable, variables.iter().find(|held| held.0 == it.of)?.1.clone())));
                    entries.insert(point, taken.collect());
                }
                variables.extend(entries.get(&point).into_iter().flatten().cloned());
                traces.samples.entry(point).or_default().push(Sample {
                    variables,
                    run: Some(run),
                    round,
                    ..Sample::default()
                });
            }
        }
        traces.samples.values_mut().for_each(thin);
        traces
    }
}

/// Keeps the first and the last of each run, and elsewhere samples in pairs, which show what a turn does.
fn thin(samples: &mut Vec<Sample>) {
    let period = 2 * samples.len().div_ceil(MOST_SAMPLES / 2).max(1);
    let is_kept = |at: usize| {
        let is_edge = at == 0
            || samples[at - 1].run != samples[at].run
            || samples.get(at + 1).is_none_or(|next| next.run != samples[at].run);
        samples.len() <= MOST_SAMPLES || is_edge || at % period < 2
    };
    let mut kept = (0..samples.len()).map(is_kept).collect::<Vec<_>>().into_iter();
    samples.retain(|_| kept.next() == Some(true));
}
