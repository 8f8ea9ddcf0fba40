//! Runs SMT-LIB scripts: on the linked Z3, on an outside solver, or on both.

mod bitvectors;
mod describe;
mod outside;
mod pivots;
mod smtlib;
mod worker;
mod z3_engine;

pub use describe::Describer;
pub use smtlib::{Logic, Script};
pub use worker::serve;
pub use z3_engine::version as z3_version;

use crate::base::clock::Stop;
use crate::base::numeric::Rat;
use crate::proof::logic::Term;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;
use std::sync::mpsc::RecvTimeoutError;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use worker::Worker;

/// Who answers the queries of a proof.
#[derive(Clone, Debug, Default)]
pub struct SolverOptions {
    /// A `vcgen` executable, to run queries in processes that can be killed. Without one they run in this process.
    pub worker: Option<PathBuf>,
    /// An SMT-LIB command, with its arguments, to use in place of the linked Z3.
    pub outside: Option<Vec<String>>,
    /// The linked Z3 and the outside solver must both say `unsat`.
    pub cross_check: bool,
    pub seed: u32,
}

/// Whether the assertions can all hold.
pub struct Query<'a> {
    pub assertions: &'a [Term],
    pub logic: Logic,
    /// Ask instead whether any one of them can hold. They are then independent problems, with no constant in common.
    pub are_alternatives: bool,
    /// In Z3's resource units, which do not depend on the machine or its load.
    pub budget: u32,
    /// The backstop, for when Z3 outruns its budget.
    pub time: Duration,
    pub wants_core: bool,
    pub wants_values: &'a [Term],
}

#[derive(Debug)]
pub enum Answer {
    /// With the positions of the assertions that were needed, if they are known.
    Unsat(Option<Vec<usize>>),
    /// With what is known of each wanted value. A condition is 0 or 1.
    Sat(Vec<Option<Rat>>),
    Unknown,
    /// The clock ran out, so another run might answer.
    TimedOut,
    Failed(String),
}

#[derive(Serialize, Deserialize)]
enum Request {
    Z3 {
        script: String,
        logic: Logic,
        budget: u32,
        seed: u32,
        milliseconds: u32,
        tracked: usize,
        values: Vec<(String, char)>,
    },
    Outside {
        script: String,
        command: Vec<String>,
    },
}

#[derive(Serialize, Deserialize)]
enum Reply {
    Unsat { core: Option<Vec<usize>>, spent: u32 },
    Sat(Vec<Option<String>>),
    Unknown,
    TimedOut,
    Failed(String),
}

fn answer(request: &Request) -> Reply {
    match request {
        Request::Z3 { script, logic, budget, seed, milliseconds, tracked, values } => {
            z3_engine::solve(script, *logic, [*budget, *seed, *milliseconds], *tracked, values)
        }
        Request::Outside { script, command } => outside::solve(script, command),
    }
}

pub struct Solver {
    options: SolverOptions,
    idle: Mutex<Vec<Worker>>,
}

/// The queries of one proof.
pub struct Session<'a> {
    solver: &'a Solver,
    worker: Option<Worker>,
    pub stop: Stop,
    /// The time that its queries have taken.
    pub spent: Duration,
}

impl Solver {
    pub fn new(options: SolverOptions) -> Solver {
        Solver { options, idle: Mutex::default() }
    }

    pub fn session(&self, stop: &Stop) -> Session<'_> {
        Session { solver: self, worker: None, stop: stop.clone(), spent: Duration::ZERO }
    }

    /// Has a worker load Z3 while other work goes on. If it cannot start, the first query says so.
    pub fn start_early(&self) {
        self.idle().extend(Worker::start(self.options.worker.as_deref()).ok());
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Names the solvers and their versions, for keys of the cache.
    pub fn identity(&self) -> String {
        let SolverOptions { outside, cross_check, seed, .. } = &self.options;
        format!("{} {seed} {cross_check} {:?}", z3_version(), outside.as_deref().map(outside::identity))
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        self.solver.idle().extend(self.worker.take());
    }
}

impl Session<'_> {
    /// A query whose worker dies is tried once more, on a new one.
    fn send(&mut self, request: &Request, time: Duration) -> Reply {
        let mut spare = self.worker.take().or_else(|| self.solver.idle().pop());
        for _ in 0..2 {
            let worker = match spare.take().map_or_else(|| Worker::start(self.solver.options.worker.as_deref()), Ok) {
                Ok(worker) => worker,
                Err(cause) => return Reply::Failed(format!("cannot start a solver process: {cause}")),
            };
            let meter = worker.meter(request);
            let reply = worker.ask(request, &meter, time, &self.stop);
            self.spent += meter.elapsed();
            match reply {
                Ok(reply) => {
                    self.worker = Some(worker);
                    return reply;
                }
                Err(RecvTimeoutError::Timeout) => return Reply::TimedOut,
                Err(RecvTimeoutError::Disconnected) => {}
            }
        }
        Reply::Failed("a solver process died".into())
    }

    /// Asks the linked Z3, whatever the options. Also returns the share of the budget that an `unsat` took.
    pub fn explore(&mut self, query: &Query) -> (Answer, f64) {
        let Some(script) = Script::for_z3(query) else { return (Answer::Unknown, 0.0) };
        let request = Request::Z3 {
            logic: query.logic,
            budget: query.budget,
            seed: self.solver.options.seed,
            // A process is killed when its time is up. A thread has only Z3's own timer.
            milliseconds: if self.solver.options.worker.is_some() {
                u32::MAX
            } else {
                query.time.as_millis().clamp(1, u32::MAX.into()) as u32
            },
            tracked: if query.wants_core { query.assertions.len() } else { 0 },
            values: query.wants_values.iter().map(|term| script.constant(*term).unwrap_or_default()).collect(),
            script: script.text,
        };
        match self.send(&request, query.time) {
            Reply::Unsat { core, spent } => (Answer::Unsat(core), f64::from(spent) / f64::from(query.budget)),
            Reply::Sat(values) => {
                (Answer::Sat(values.iter().map(|value| parse_value(value.as_deref()?)).collect()), 0.0)
            }
            Reply::Unknown => (Answer::Unknown, 0.0),
            Reply::TimedOut => (Answer::TimedOut, 0.0),
            Reply::Failed(reason) => (Answer::Failed(reason), 0.0),
        }
    }

    /// Asks whoever the options name.
    pub fn decide(&mut self, query: &Query) -> (Answer, f64) {
        let SolverOptions { outside, cross_check, .. } = &self.solver.options;
        let Some(command) = outside else { return self.explore(query) };
        let (core, share) = match cross_check.then(|| self.explore(query)) {
            None => (None, 0.0),
            Some((Answer::Unsat(core), share)) => (core, share),
            Some(other) => return other,
        };
        let needed: Vec<Term> = match &core {
            Some(core) => core.iter().map(|position| query.assertions[*position]).collect(),
            None => query.assertions.to_vec(),
        };
        let assertions: Vec<(Term, String)> = needed.into_iter().map(|term| (term, String::new())).collect();
        let Some(script) = Script::standalone(&assertions, query.logic, query.are_alternatives, None) else {
            return (Answer::Unknown, 0.0);
        };
        let answer = match self.send(&Request::Outside { script: script.text, command: command.clone() }, query.time) {
            Reply::Unsat { .. } => Answer::Unsat(core),
            Reply::Sat(_) if *cross_check => {
                Answer::Failed(format!("the solvers disagree: Z3 says unsat, and `{}` says sat", command[0]))
            }
            Reply::Sat(_) => Answer::Sat(Vec::new()),
            Reply::Unknown => Answer::Unknown,
            Reply::TimedOut => Answer::TimedOut,
            Reply::Failed(reason) => Answer::Failed(reason),
        };
        (answer, share)
    }
}

/// Reads `-3/8`, or the decimal approximation of an algebraic number.
fn parse_value(text: &str) -> Option<Rat> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    let (whole, fraction) = numerator.trim_end_matches('?').split_once('.').unwrap_or((numerator, ""));
    let scale = Rat::power_of_ten(fraction.len() as i64);
    Some(Rat::new(format!("{whole}{fraction}").parse().ok()?, denominator.parse().ok()?) / scale)
}
