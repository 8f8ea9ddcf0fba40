//! The lane machine against the interpreter, lane by lane.

use crate::generator::Generator;
use rayon::prelude::*;
use vcgen::base::numeric::Rat;
use vcgen::jobs::search::{Space, space};
use vcgen::jobs::sweep::Sweep;
use vcgen::machine::lanes::{self as machine, Ball, LANES, Lane, Machine, Width, status};
use vcgen::program::interpreter::{Ending, Measurement};

/// Returns how many inputs the interpreter passes, and how many of them the machine passes too.
fn compare(text: &str, inputs: u64) -> (u64, u64) {
    let Ok(module) = vcgen::front::parse("test.spec", text, &[]) else { return (0, 0) };
    let program = module.programs().last().unwrap();
    let space = Space::new(space::axes(&module, program).unwrap().unwrap()).unwrap();
    let sweep = Sweep::new(&module, program, 0..space.size, space, None);
    let (course, mut machine) = (sweep.course.thinned(inputs), Machine::new(&sweep.compiled.routine));
    let (mut passing, mut cleared, mut units) = (0, 0, vec![None; sweep.compiled.probes.len()]);
    for turn in 0..course.count {
        let lane = turn as usize % LANES;
        if lane == 0 {
            sweep.run_batch(&mut machine, &course, turn..course.count.min(turn + LANES as u64));
        }
        let (inputs, run) = sweep.interpret(course.index(turn));
        let context = || format!("{text}\non {inputs:?}: {:?}", run.ending);
        passing += u64::from(matches!(run.ending, Ending::Returned(_)));
        if machine.status[lane] == status::REJECTED {
            assert!(matches!(run.ending, Ending::Rejected(_)), "{}", context());
        } else if machine.status[lane] == status::RUNNING {
            assert!(matches!(run.ending, Ending::Returned(_)), "{}", context());
            assert!(run.undecided.is_empty() || machine.noted[lane] == 1, "{}", context());
            cleared += 1;
            let mut measurements = run.measurements.iter();
            for (probe, unit) in sweep.compiled.probes.iter().zip(&mut units) {
                if machine.registers[probe.mask].low[lane] == 1 {
                    let agrees = agrees(
                        &machine.registers[probe.value],
                        lane,
                        probe.integer,
                        measurements.next().unwrap(),
                        unit,
                    );
                    assert!(agrees, "{}", context());
                }
            }
            assert!(measurements.next().is_none(), "{}", context());
        }
    }
    (passing, cleared)
}

/// A ball must hold the measurement, and an integer must count the same positive unit in every lane.
fn agrees(
    values: &machine::Register,
    lane: usize,
    integer: Option<Width>,
    truth: &Measurement,
    unit: &mut Option<Rat>,
) -> bool {
    let ((low, high), exact) = (truth.value.bounds(128), |value| Rat::from_f64(value).unwrap());
    let count: Rat = match integer {
        Some(Width::Narrow) => values.low[lane].into(),
        Some(Width::Wide) => num_bigint::BigInt::from(i128::load(values, lane)).into(),
        None => return exact(Ball::load(values, lane).low()) <= high && low <= exact(Ball::load(values, lane).high()),
    };
    if count.is_zero() { low.is_zero() } else { *unit.get_or_insert(&low / &count) == low / count }
}

#[test]
fn the_machine_agrees_with_the_interpreter_on_random_programs() {
    const INPUTS: &[&str] = &["q(3,3)", "q(1,7)", "uq(4,4)", "q(16,12)", "q(2,27)", "fixed(0.1,-3,4)"];
    const INNER: &[&str] = &["q(4,4)", "q(16,16)", "q(32,32)", "uq(8,56)", "q(40,60)", "fixed(1e-9,-1e6,1e6)"];
    let rounds: u64 = std::env::var("VCGEN_FUZZ_ROUNDS").map_or(2, |rounds| rounds.parse().unwrap());
    let try_seed = |seed| {
        let mut generator =
            Generator { rng: fastrand::Rng::with_seed(seed), layouts: [INPUTS, INNER], annotates: true };
        compare(&generator.program(0), 300)
    };
    let (passing, cleared) =
        (0..200 * rounds).into_par_iter().map(try_seed).reduce(|| (0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
    assert!(passing > 10_000 && cleared * 10 > passing * 9, "the machine cleared {cleared} of {passing}");
}

#[test]
fn the_machine_agrees_with_the_interpreter_on_floats() {
    let bodies = ["x * x + 0.5", "1 / x - x", "F(x * x * x / 7)", "max(-x, abs(x) / 3)", "x * 2^100 * 2^100"];
    for (format, body) in ["f32", "f64"].into_iter().flat_map(|format| bodies.map(|body| (format, body))) {
        let range = if format == "f32" { "-100 <= x <= 100" } else { "1e-9 <= x <= 100" };
        let text = format!("program p(x: F) returns (y: F) requires {range} ensures y <= ? {{ y := {body}; }}");
        let (passing, cleared) = compare(&text.replace('F', format), 1_000);
        assert!(
            passing > 0 && (cleared * 10 > passing * 9 || format == "f64" && body.starts_with('F')),
            "{format}: {body}"
        );
    }
}
