//! Runs a program on every input that meets `requires`, and draws its error.
//!
//! A vector machine clears nearly all inputs. The interpreter runs the rest, and has the last word on every failure
//! and every worst error.

mod outputs;
mod plot;
mod screen;
mod shard;

mod stretch;

pub use plot::{Plot, Subject};
pub use shard::Shard;

use crate::base::clock::Stop;
use crate::base::numeric::Rat;
use crate::base::source::Error;
use crate::jobs::search::TestReport;
use crate::jobs::search::{Axis, Flat, Grid, Space, find_undefined_requires, space};
use crate::machine::compile::{self, Options};
use crate::machine::lanes::{LANES, Machine, status};
use crate::program::facts::Facts;
use crate::program::interpreter::Ending;
use crate::program::typed::{Expr, ExprKind, Module, ProcedureId, Unit};
use rayon::prelude::*;
use screen::{Key, Screen};
use std::sync::atomic::{AtomicU64, Ordering};
use stretch::{Course, Findings};

/// The most inputs in one sweep or shard, and the most of them that may need the interpreter.
const MOST_INPUTS: u64 = 1 << 40;
const MOST_INTERPRETED: u64 = 1 << 30;
/// A first look, spread over the space, shows how large the errors get and how much the interpreter is needed.
const PILOT_INPUTS: u64 = 1 << 12;
const MOST_INTERPRETED_TO_SETTLE: u64 = 1 << 12;
const LONGEST_STRETCH: u64 = 1 << 20;
/// Stretches are run so many at a time, which bounds the memory that their findings take.
const STRETCHES_PER_WAVE: usize = 1_024;
/// How many inputs a plot that need not be exhaustive takes from the machine, and from the interpreter.
const PLOT_INPUTS: u64 = 1 << 22;
const PLOT_INTERPRETED: u64 = 1 << 14;

/// Is told how many more inputs are done, and how many there are in all.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// What a sweep showed.
#[derive(Default)]
pub struct Outcome {
    pub report: TestReport,
    /// How many runs the interpreter made.
    pub interpreted: u64,
    pub plot: Option<Plot>,
    /// No input of this shard meets `requires`, which says nothing of the others.
    pub is_empty_shard: bool,
}

/// How many inputs a whole sweep would try, if it is fewer than 2^63.
pub fn size(module: &Module, program: ProcedureId) -> Option<u64> {
    space::axes(module, program).ok()?.map_or(Some(0), |axes| Some(Space::new(axes).ok()?.size))
}

/// Runs every input of the shard that meets `requires`, in order, up to the first that fails.
pub fn exhaust(
    module: &Module,
    program: ProcedureId,
    shard: Shard,
    subject: Option<&Subject>,
    progress: Progress,
) -> Result<Outcome, Error> {
    sweep_whole(module, program, shard, subject, progress).or_else(|refusal| {
        let first_failure = Some(find_undefined_requires(module, program, &[]).ok_or(refusal)?);
        let report = TestReport { runs: 1, failures: 1, first_failure, ..TestReport::default() };
        Ok(Outcome { report, interpreted: 1, ..Outcome::default() })
    })
}

fn sweep_whole(
    module: &Module,
    program: ProcedureId,
    shard: Shard,
    subject: Option<&Subject>,
    progress: Progress,
) -> Result<Outcome, Error> {
    let too_large = |size: &Rat, shard, limit, reason| match Facts::where_undefined(module, &module[program].requires)[..]
    {
        [] => too_large(size, shard, limit, reason),
        _ => too_large(size, shard, limit, &format!("{reason}; {}", space::BOUNDS_FIRST)),
    };
    let Some(axes) = space::axes(module, program).map_err(|flaw| module.sources.error(flaw))? else {
        return Ok(Outcome { report: TestReport { exhaustive: true, ..TestReport::default() }, ..Outcome::default() });
    };
    let space = Space::new(axes).map_err(|size| too_large(&size, shard, MOST_INPUTS, ""))?;
    let size = Rat::from(space.size as i64);
    if space.size.div_ceil(shard.count()) > MOST_INPUTS {
        return Err(too_large(&size, shard, MOST_INPUTS, ""));
    }
    let sweep = Sweep::new(module, program, shard.of(space.size), space, subject);
    let (reached, doubts) = sweep.pilot();
    let interpreted = sweep.course.count / PILOT_INPUTS * doubts.len() as u64;
    if interpreted > MOST_INTERPRETED {
        // Failures are doubts too, and a sweep ends at the first.
        let mut runs = doubts.iter().step_by(doubts.len().div_ceil(16)).map(|index| sweep.interpret(*index));
        let Some((inputs, run)) = runs.find(|(_, run)| matches!(run.ending, Ending::Failed(_))) else {
            let limit = MOST_INTERPRETED * PILOT_INPUTS / doubts.len() as u64;
            return Err(too_large(&size, shard, limit, " for this program, which needs the exact interpreter"));
        };
        let mut report = TestReport::default();
        report.record(&inputs, &run);
        let plot = subject.and_then(|subject| subject.sample(PLOT_INTERPRETED).plot);
        return Ok(Outcome { report, interpreted: 1, plot, is_empty_shard: false });
    }
    let outcome = sweep.run(reached, progress);
    Ok(Outcome { is_empty_shard: shard.count() > 1 && outcome.report.runs == 0, ..outcome })
}

/// Runs every input, if there are at most so many, it is quick, and no run could have gone another way.
pub fn settle(original: &Module, id: ProcedureId, most: u64, stop: &Stop) -> Option<TestReport> {
    let leaves_choice = |expr: &Expr| matches!(expr.kind, ExprKind::Convert(Some(mode), ..) if mode.is_loose() && original.float_layout(expr.ty).is_none());
    let mut all = original.closure(Unit::Procedure(id)).into_iter().flat_map(|unit| original.expressions(unit));
    // C has an obligation for each such read.
    let mut procedures =
        original.closure(Unit::Procedure(id)).into_iter().filter_map(Unit::procedure).filter(|_| !original.is_c);
    if most == 0
        || procedures.any(|id| outputs::reads_unset_parts(original, &original[id]))
        || all.any(|expr| expr.contains(leaves_choice))
        || !original.abstract_formats(Unit::Procedure(id)).is_empty()
    {
        return None;
    }
    // A flat copy is in no cycle, so the measure of the first call would go unchecked.
    let flat =
        Flat::whole(original, id).ok().filter(|flat| flat.is_none() || !original.is_recursive(Unit::Procedure(id)))?;
    let (module, program) = flat.as_ref().map_or((original, id), |flat| (&flat.module, flat.program));
    let mut axes = space::axes(module, program).ok()??;
    for (axis, parameter) in axes.iter_mut().zip(&module[program].parameters) {
        if outputs::is_only_output(&module[program], *parameter) {
            axis.range.high = axis.range.low.clone();
        }
    }
    let space = Space::new(axes).ok().filter(|space| space.size <= most)?;
    let sweep = Sweep { stop: stop.clone(), ..Sweep::new(module, program, 0..space.size, space, None) };
    let (reached, doubts) = sweep.pilot();
    (sweep.course.count.div_ceil(PILOT_INPUTS) * doubts.len() as u64 <= MOST_INTERPRETED_TO_SETTLE.max(most >> 8))
        .then_some(())?;
    let mut report = sweep.run(reached, &|_, _| {}).report;
    flat.iter().for_each(|flat| flat.restore(&mut report));
    Some(report)
}

/// Draws the error from every input if there are few, and else from evenly spread ones.
pub fn survey(subject: &Subject, progress: Progress) -> Outcome {
    let (module, program) = (subject.module, subject.program);
    let space = space::axes(module, program).ok().flatten().and_then(|axes| Space::new(axes).ok());
    // Floats that are evenly spread by number crowd around zero.
    let is_even = |space: &Space| !space.axes.iter().any(|axis| matches!(axis.grid, Grid::Float(_)));
    if let Some(space) = space.filter(is_even) {
        let mut sweep = Sweep::new(module, program, 0..space.size, space, Some(subject));
        let affordable = PLOT_INTERPRETED * PILOT_INPUTS / sweep.pilot().1.len().max(1) as u64;
        sweep.course = sweep.course.thinned(affordable.min(PLOT_INPUTS));
        // What the pilot reached is no guide here: its inputs may not be among those that are run.
        let outcome = sweep.run(vec![Key::MIN; sweep.compiled.probes.len()], progress);
        let is_final = outcome.report.exhaustive || outcome.report.first_failure.is_some();
        if is_final || outcome.report.runs >= PLOT_INTERPRETED / 4 {
            return outcome;
        }
    }
    subject.sample(PLOT_INTERPRETED)
}

fn too_large(size: &Rat, shard: Shard, limit: u64, reason: &str) -> Error {
    let power = size.exponent();
    let exact = if size.bits() <= 128 { size.to_string() } else { size.to_scientific(4) };
    let about = if size.is_power_of_two() { "" } else { "over " };
    let parts = if shard == Shard::WHOLE { String::new() } else { format!(", in {} shards", shard.count()) };
    let needed = (size / Rat::from(limit as i64)).ceil();
    let split = match needed.to_i64().filter(|needed| *needed <= 1 << 16) {
        Some(needed) => format!("split it with --shard 1/{needed}, "),
        None => String::new(),
    };
    Error::new(format!("there are too many inputs to run them all: {exact} ({about}2^{power}){parts}")).help(format!(
        "one sweep takes at most {limit}{reason}; {split}narrow `requires` or a format, or drop --exhaustive"
    ))
}

pub struct Sweep<'a> {
    module: &'a Module,
    program: ProcedureId,
    space: Space,
    pub course: Course,
    pub compiled: compile::Compiled,
    subject: Option<&'a Subject<'a>>,
    stop: Stop,
}

impl<'a> Sweep<'a> {
    pub fn new(
        module: &'a Module,
        program: ProcedureId,
        indices: std::ops::Range<u64>,
        space: Space,
        subject: Option<&'a Subject<'a>>,
    ) -> Sweep<'a> {
        let options = |bets_on_64_bits| Options {
            plotted: subject.map(|subject| subject.claim.span),
            bets_on_64_bits,
            is_for_model: false,
        };
        let inputs: Vec<_> = space.axes.iter().map(Axis::input).collect();
        let compiled = compile::compile(module, program, &inputs, options(true));
        let course = Course { count: indices.end - indices.start, indices };
        let mut sweep = Sweep { module, program, space, course, compiled, subject, stop: Stop::default() };
        let doubts = sweep.pilot().1.len();
        if doubts > 0 {
            let cautious = compile::compile(module, program, &inputs, options(false));
            let bold = std::mem::replace(&mut sweep.compiled, cautious);
            if sweep.pilot().1.len() >= doubts {
                sweep.compiled = bold;
            }
        }
        sweep
    }

    /// What each probe reaches on a few inputs, and those of them that are left in doubt.
    fn pilot(&self) -> (Vec<Key>, Vec<u64>) {
        let (course, mut machine) = (self.course.thinned(PILOT_INPUTS), Machine::new(&self.compiled.routine));
        let mut screens: Vec<_> = self.compiled.probes.iter().map(|probe| Screen::new(*probe, Key::MIN)).collect();
        let mut doubts = Vec::new();
        for start in (0..course.count).step_by(LANES) {
            self.run_batch(&mut machine, &course, start..course.count.min(start + LANES as u64));
            let index_of = |lane: usize| course.index(start + lane as u64);
            screens.iter_mut().for_each(|screen| screen.observe(&machine, index_of));
            doubts.extend((0..LANES).filter(|lane| machine.status[*lane] == status::IN_DOUBT).map(index_of));
        }
        (screens.iter().map(|screen| screen.reached).collect(), doubts)
    }

    /// The findings do not depend on the number of threads.
    fn run(&self, reached: Vec<Key>, progress: Progress) -> Outcome {
        let total = self.course.count;
        let length = (total / 64).next_power_of_two().clamp(LANES as u64, LONGEST_STRETCH);
        let mut all = Findings { reached, envelope: self.blank_envelope(), ..Findings::default() };
        let (mut starts, first_cut) = ((0..total).step_by(length as usize).peekable(), AtomicU64::new(u64::MAX));
        while !all.is_cut_short && starts.peek().is_some() {
            let run = |start: u64| {
                let is_wanted = || start < first_cut.load(Ordering::Relaxed) && !self.stop.is_due();
                let turns = start..if is_wanted() { total.min(start + length) } else { start };
                let found = self.run_stretch(turns, &all.reached, |done| {
                    progress(done, total);
                    is_wanted()
                });
                if found.is_cut_short {
                    first_cut.fetch_min(start, Ordering::Relaxed);
                }
                (start, found)
            };
            // The bridge hands stretches out in order, so an early failure is met early.
            let mut wave: Vec<_> = starts.by_ref().take(STRETCHES_PER_WAVE).par_bridge().map(run).collect();
            wave.sort_by_key(|(start, _)| *start);
            wave.retain(|(start, _)| *start <= first_cut.load(Ordering::Relaxed));
            wave.into_iter().for_each(|(_, found)| all.append(found));
        }
        all.report.exhaustive = self.course.is_complete() && !all.is_cut_short && !self.stop.is_due();
        let plot = self.subject.and_then(|subject| match all.is_cut_short {
            true => subject.sample(PLOT_INTERPRETED).plot,
            false => subject.plot(all.envelope?, &all.report),
        });
        Outcome { report: all.report, interpreted: all.interpreted, plot, is_empty_shard: false }
    }
}
