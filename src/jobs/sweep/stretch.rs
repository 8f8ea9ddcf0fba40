//! Runs one stretch of inputs: on the lane machine first, and in the interpreter where that leaves a question.

use super::Sweep;
use super::plot::Envelope;
use super::screen::{Key, Screen};
use crate::jobs::search::TestReport;
use crate::machine::lanes::{self as machine, Ball, LANES, Lane, Machine, status, vectorised};
use crate::program::interpreter::{self, Ending, Run, Settings, Value};
use std::ops::Range;

/// Longer loops are left to the interpreter.
const MOST_ROUNDS: u32 = 1 << 22;

/// `count` points of a range of the space: all of them, or one from each of so many equal parts.
#[derive(Clone)]
pub struct Course {
    pub indices: Range<u64>,
    pub count: u64,
}

impl Course {
    pub fn is_complete(&self) -> bool {
        self.count == self.indices.end - self.indices.start
    }

    pub fn thinned(&self, count: u64) -> Course {
        Course { indices: self.indices.clone(), count: self.count.min(count) }
    }

    pub fn index(&self, turn: u64) -> u64 {
        if self.is_complete() {
            return self.indices.start + turn;
        }
        let size = u128::from(self.indices.end - self.indices.start);
        let [from, to] = [turn, turn + 1].map(|turn| (size * u128::from(turn) / u128::from(self.count)) as u64);
        // A fixed stride would always meet the same low bits.
        self.indices.start + fastrand::Rng::with_seed(turn).u64(from..to)
    }
}

/// What a stretch, or several in a row, showed.
#[derive(Default)]
pub struct Findings {
    pub report: TestReport,
    /// For each probe, what some run surely reaches.
    pub reached: Vec<Key>,
    pub interpreted: u64,
    pub envelope: Option<Envelope>,
    /// A run failed or ran out of fuel, and the inputs after it were not tried.
    pub is_cut_short: bool,
}

impl Findings {
    pub fn append(&mut self, later: Findings) {
        self.report.merge(later.report);
        self.reached.iter_mut().zip(later.reached).for_each(|(own, other)| *own = other.max(*own));
        self.interpreted += later.interpreted;
        self.envelope.iter_mut().zip(later.envelope).for_each(|(own, other)| own.merge(&other));
        self.is_cut_short |= later.is_cut_short;
    }
}

vectorised! {
    /// How many lanes passed, and whether any is in doubt or has a note.
    pub fn tally(machine: &Machine) -> (u64, bool) {
        let (mut passed, mut questions) = (0, 0);
        for lane in 0..LANES {
            passed += u64::from(machine.status[lane] == status::RUNNING);
            questions |= machine.status[lane] & status::IN_DOUBT | machine.noted[lane];
        }
        (passed, questions != 0)
    }
}

vectorised! {
    pub fn fill(lanes: &mut [i64], first: i64, stride: i64) {
        let mut next = first;
        for lane in lanes {
            *lane = next;
            next += stride;
        }
    }
}

impl Sweep<'_> {
    /// Runs the inputs of up to `LANES` turns.
    pub fn run_batch(&self, machine: &mut Machine, course: &Course, turns: Range<u64>) {
        let (lanes, mut lane) = ((turns.end - turns.start) as usize, 0);
        while lane < lanes {
            let index = course.index(turns.start + lane as u64);
            let row =
                if course.is_complete() { self.space.row_from(index).min((lanes - lane) as u64) as usize } else { 1 };
            for (rank, (axis, position)) in self.space.positions(index).enumerate() {
                fill(&mut machine.registers[1 + axis].low[lane..lane + row], position as i64, i64::from(rank == 0));
            }
            lane += row;
        }
        machine::run(machine, lanes);
    }

    pub fn interpret(&self, index: u64) -> (Vec<Value>, Run) {
        let inputs = self.space.inputs(index);
        let run = interpreter::run(self.module, self.program, &inputs, &Settings::for_many_runs());
        (inputs, run)
    }

    /// `goes_on` is told of progress, and says whether the stretch is still wanted.
    pub(super) fn run_stretch(&self, turns: Range<u64>, reached: &[Key], goes_on: impl Fn(u64) -> bool) -> Findings {
        let mut machine = Machine::new(&self.compiled.routine);
        let mut screens: Vec<_> =
            self.compiled.probes.iter().zip(reached).map(|(probe, key)| Screen::new(*probe, *key)).collect();
        let mut found = Findings { envelope: self.blank_envelope(), ..Findings::default() };
        let (mut records, mut unreported) = (Vec::new(), 0);
        for start in turns.clone().step_by(LANES) {
            let batch = start..turns.end.min(start + LANES as u64);
            self.run_batch(&mut machine, &self.course, batch.clone());
            let index_of = |lane: usize| self.course.index(start + lane as u64);
            let (mut passed, mut has_questions) = tally(&machine);
            if has_questions && self.needs_more_rounds(&machine, index_of) {
                machine.most_rounds = MOST_ROUNDS;
                self.run_batch(&mut machine, &self.course, batch.clone());
                (passed, has_questions) = tally(&machine);
            }
            // One run of each stretch is repeated in any case, which tests identities at full precision.
            let needs_sample = passed > 0 && found.report.runs == 0;
            if has_questions || needs_sample {
                self.settle(&mut machine, &mut found, &mut records, index_of);
                passed = tally(&machine).0;
            }
            found.report.runs += passed;
            screens.iter_mut().for_each(|screen| screen.observe(&machine, index_of));
            self.draw_batch(&machine, &mut found);
            unreported += batch.end - batch.start;
            let is_due = has_questions || unreported >= 64 * LANES as u64 || batch.end == turns.end;
            if found.is_cut_short || is_due && !goes_on(std::mem::take(&mut unreported)) {
                break;
            }
        }
        // The worst errors are gathered in the order of the inputs, so that the first of equals is the one reported.
        let mut suspects: Vec<u64> = screens.iter().flat_map(Screen::suspects).chain(records).collect();
        suspects.sort_unstable();
        suspects.dedup();
        let mut measured = TestReport::default();
        for index in suspects.into_iter().take_while(|_| !self.stop.is_due()) {
            let (inputs, run) = self.interpret(index);
            measured.record(&inputs, &run);
            found.interpreted += 1;
        }
        found.report.bounds = measured.bounds;
        if found.report.first_failure.is_none() && measured.first_failure.is_some() {
            (found.report.first_failure, found.report.failures) = (measured.first_failure, measured.failures);
            found.is_cut_short = true;
        }
        found.reached = screens.iter().map(|screen| screen.reached).collect();
        found
    }

    /// The interpreter is quick to see that a loop never ends, where the machine would spin to its limit.
    fn needs_more_rounds(&self, machine: &Machine, index_of: impl Fn(usize) -> u64) -> bool {
        let unfinished = machine.status.iter().position(|state| *state == status::UNFINISHED);
        let ends = |lane| matches!(self.interpret(index_of(lane)).1.ending, Ending::Returned(_) | Ending::Rejected(_));
        machine.most_rounds < MOST_ROUNDS && unfinished.is_some_and(ends)
    }

    /// Hands the lanes that raise a question to the interpreter, and takes them off the machine.
    /// Adds to `records` those that may have a worst error.
    fn settle(
        &self,
        machine: &mut Machine,
        found: &mut Findings,
        records: &mut Vec<u64>,
        index_of: impl Fn(usize) -> u64,
    ) {
        for lane in 0..LANES {
            let (state, is_noted) = (machine.status[lane], machine.noted[lane] != 0);
            if state == status::RUNNING && !found.is_cut_short && found.report.runs > 0 {
                if !is_noted {
                    continue;
                } else if found.report.undecided > 0 {
                    found.report.undecided += 1;
                    continue;
                }
            }
            machine.status[lane] = status::REJECTED;
            found.is_cut_short |= self.stop.is_due();
            if state == status::REJECTED && !is_noted || found.is_cut_short {
                continue;
            }
            let (inputs, mut run) = self.interpret(index_of(lane));
            found.report.record_listed(&inputs, &mut run);
            found.interpreted += 1;
            if found.report.bounds.iter().any(|worst| worst.inputs == inputs) {
                records.push(index_of(lane));
                let holds_record =
                    |index: &u64| found.report.bounds.iter().any(|it| it.inputs == self.space.inputs(*index));
                records.retain(holds_record);
            }
            if let Some((subject, envelope)) = self.subject.as_ref().zip(found.envelope.as_mut()) {
                envelope.extend(subject.point(&inputs, &run));
            }
            found.is_cut_short =
                matches!(run.ending, Ending::Failed(_)) || run.fuel_used >= Settings::for_many_runs().fuel;
        }
    }

    pub(super) fn blank_envelope(&self) -> Option<Envelope> {
        let axis = &self.space.axes[self.subject.as_ref()?.input];
        let (interval, count) = (axis.interval(), axis.range.count().to_i64()?);
        Some(Envelope::new(interval.low()?.to_f64(), interval.high()?.to_f64(), count as usize))
    }

    fn draw_batch(&self, machine: &Machine, found: &mut Findings) {
        let (Some(subject), Some(probe), Some(envelope)) =
            (&self.subject, self.compiled.plotted.first(), &mut found.envelope)
        else {
            return;
        };
        let number_at = self.space.axes[subject.input].approximation();
        let [positions, mask, errors, bounds] =
            [1 + subject.input, probe.mask, probe.error, probe.bound].map(|register| &machine.registers[register]);
        let lanes = (0..LANES).filter(|lane| mask.low[*lane] == 1 && machine.status[*lane] == status::RUNNING);
        envelope.extend(lanes.map(|lane| super::plot::Point {
            input: number_at(positions.low[lane]),
            error: Ball::load(errors, lane).middle,
            bound: Ball::load(bounds, lane).middle,
        }));
    }
}
