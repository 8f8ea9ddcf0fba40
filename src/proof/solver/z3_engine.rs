//! The one place that calls Z3.

use super::{Logic, Reply};
use std::cell::Cell;
use z3::ast::{Ast, BV, Bool, Int, Real};
use z3::{Context, Model, Params, SatResult, Solver, StatisticsValue, Tactic};

/// How many queries the kept context answers before it is replaced, so that it does not grow without end.
const QUERIES_PER_CONTEXT: u32 = 1_000;

// The resource units that this thread's context has spent, and its queries so far.
thread_local!(static USED: Cell<(u64, u32)> = const { Cell::new((0, 0)) });

pub fn version() -> &'static str {
    z3::full_version()
}

/// Whether this thread's context should make way for a new one.
pub fn is_worn() -> bool {
    USED.get().1 >= QUERIES_PER_CONTEXT
}

/// The first `tracked` assertions are guarded by the constants `use0`, `use1`, ….
///
/// What a context has done before steers Z3, but a new one costs more than most queries do. So a linear query that asks
/// only for yes or no goes first to the kept context, with a tenth of its budget. All else gets a new one.
pub fn solve(
    script: &str,
    logic: Logic,
    [budget, seed, milliseconds]: [u32; 3],
    tracked: usize,
    values: &[(String, char)],
) -> Reply {
    if logic == Logic::Linear && tracked == 0 && values.is_empty() && !is_worn() {
        let (spent, queries) = USED.get();
        let (reply, total) = ask(script, logic, [budget / 10, seed, milliseconds], (0, &[]), spent);
        // Z3 is not trusted to leave a context whole when it is cut short.
        let is_answer = matches!(reply, Reply::Unsat { .. } | Reply::Sat(_));
        USED.set((total, if is_answer { queries + 1 } else { QUERIES_PER_CONTEXT }));
        if is_answer {
            return reply;
        }
    }
    z3::with_z3_config(&z3::Config::new(), || ask(script, logic, [budget, seed, milliseconds], (tracked, values), 0).0)
}

/// Takes and returns the units that the context has spent.
fn ask(
    script: &str,
    logic: Logic,
    [budget, seed, milliseconds]: [u32; 3],
    (tracked, values): (usize, &[(String, char)]),
    before: u64,
) -> (Reply, u64) {
    let mut params = Params::new();
    params.set_u32("rlimit", budget);
    // With the greatest value Z3 starts no timer.
    params.set_u32("timeout", milliseconds);
    params.set_bool("ctrl_c", false);
    let solver = match logic {
        Logic::Nonlinear => Tactic::new("simplify").and_then(&Tactic::new("qfnra-nlsat")).solver(),
        Logic::Bits => Tactic::new("qfbv").solver(),
        _ => Solver::new_for_logic(logic.name()).unwrap_or_default(),
    };
    params.set_u32(if logic == Logic::Nonlinear { "seed" } else { "random_seed" }, seed);

    solver.set_params(&params);
    solver.from_string(script);
    // `from_string` hides a parse error and leaves the problem empty.
    // SAFETY: the context outlives this call.
    let error = unsafe { z3_sys::Z3_get_error_code(Context::thread_local().get_z3_context()) };
    if error != z3_sys::ErrorCode::Ok {
        return (Reply::Failed(format!("Z3 rejected a query ({error:?})")), before);
    }
    let guards: Vec<Bool> = (0..tracked).map(|position| Bool::new_const(format!("use{position}"))).collect();
    let outcome = solver.check_assumptions(&guards);
    let total = units_spent(&solver);
    let spent = u32::try_from(total.saturating_sub(before)).unwrap_or(u32::MAX);
    let reply = match outcome {
        SatResult::Unsat => {
            let position = |guard: &Bool| guard.decl().name().strip_prefix("use")?.parse().ok();
            let core = (tracked > 0).then(|| solver.get_unsat_core().iter().map(position).collect::<Option<Vec<_>>>());
            Reply::Unsat { core: core.flatten(), spent }
        }
        SatResult::Sat => {
            let model = if values.is_empty() { None } else { solver.get_model() };
            Reply::Sat(values.iter().map(|(name, sort)| read(model.as_ref()?, name, *sort)).collect())
        }
        SatResult::Unknown => {
            let reason = solver.get_reason_unknown().unwrap_or_default();
            if spent < budget && (reason.contains("timeout") || reason.contains("cancel")) {
                Reply::TimedOut
            } else {
                Reply::Unknown
            }
        }
    };
    (reply, total)
}

/// The resource units that the solver's context has spent, on all its queries.
fn units_spent(solver: &Solver) -> u64 {
    match solver.get_statistics().value("rlimit count") {
        Some(StatisticsValue::UInt(count)) => count.into(),
        Some(StatisticsValue::Double(count)) => count as u64,
        None => 0,
    }
}

/// A bit-vector's name ends in its width, and it is read as signed.
fn read(model: &Model, name: &str, sort: char) -> Option<String> {
    let value = match sort {
        'B' => return Some(u8::from(model.eval(&Bool::new_const(name), true)?.as_bool()?).to_string()),
        'I' => model.eval(&Int::new_const(name).to_real(), true)?,
        'R' => model.eval(&Real::new_const(name), true)?,
        'V' => model.eval(&BV::new_const(name, name.rsplit('w').next()?.parse().ok()?).to_int(true).to_real(), true)?,
        _ => return None,
    };
    let printed = value.to_string();
    if printed.contains("root-obj") {
        return Some(value.approx(30));
    }
    let numbers: Vec<&str> = printed.split(['(', ')', ' ', '\n', '/', '-']).filter(|word| !word.is_empty()).collect();
    let numbers: Vec<&str> = numbers.iter().map(|number| number.strip_suffix(".0").unwrap_or(number)).collect();
    Some(format!("{}{}", if printed.contains('-') { "-" } else { "" }, numbers.join("/")))
}

/// Called once in a worker, so that a runaway query ends in `unknown` and not in swapping.
pub fn limit_memory() {
    z3::set_global_param("memory_max_size", "1024");
}
