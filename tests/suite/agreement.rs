//! `test`, `test --exhaustive` and `run` give one answer.

use crate::common::{Folder, failure, fixtures, last_procedure, results};
use fastrand::Rng;
use rayon::prelude::*;
use vcgen::base::numeric::Rat;
use vcgen::jobs::search::{TestVerdict, worst_errors};
use vcgen::jobs::sweep::{Shard, exhaust};
use vcgen::program::interpreter::{self, Ending, Settings};
use vcgen::program::typed::{ConstantId, Kind};

#[test]
fn the_sweep_fails_what_a_run_fails() {
    let folder = fixtures("faults");
    for (name, kind, line, input) in [
        ("sweep_close_constants", "overflow", 8, "12345"),
        ("sweep_close_floats", "ensures", 4, "14680065/8388608"),
        ("sweep_measure", "termination", 2, "5000"),
        ("sweep_requires", "division", 2, "0"),
    ] {
        let report = folder.vcgen(&format!("test {name}.spec --exhaustive --output json")).exits(1).json();
        let found = &report["counterexample"];
        assert_eq!(
            (&found["kind"], &found["line"], &found["inputs"]["x"]),
            (&kind.into(), &line.into(), &input.into())
        );
    }
}

#[test]
fn an_undefined_requires_fails_every_command() {
    for (x, requires) in
        [("i8", "10 / x >= 1 && x > 0"), ("i64", "y / (x - 77) >= 1 && 0 < x < 9"), ("i64", "sqrt(x) < 3 && x >= 0")]
    {
        let folder = Folder::with("a.spec", format!("program p(x: {x}, y: {x})\n requires {requires} {{}}"));
        for command in ["check", "test", "test --exhaustive"] {
            let outcome = folder.vcgen(&format!("{command} a.spec")).exits(1).says("a.spec:2:");
            outcome.says(if requires.contains("sqrt") { "domain" } else { "division" });
        }
    }
    let guarded = Folder::with("a.spec", "program p(x: i64) requires x != 0 && 10 / x >= 1 && 0 < x < 100 {}");
    guarded.vcgen("test a.spec --exhaustive").exits(0).says("passed on all 10 inputs");
}

#[test]
fn a_range_with_an_irrational_end_has_all_its_inputs() {
    let folder = fixtures("faults");
    folder.vcgen("test test_all.spec").exits(1).says("failed on 1 of all 1001 inputs");
    folder.vcgen("test test_vacuous.spec").exits(1).says("failed on 4 of all 4 inputs");
    for name in ["test_all", "test_vacuous"] {
        folder.vcgen(&format!("test {name}.spec --exhaustive")).exits(1).says("ensures failed");
    }
}

#[test]
fn a_remembered_call_must_still_make_progress() {
    let text = "function f(n: int): int decreases n =\n if n == 5 then f(7) else 0;
        program p(x: u8) ensures f(7) == f(x) {}";
    assert_eq!(failure(text, "x=5"), (Kind::Termination, 2));
}

#[test]
fn a_lemma_that_is_only_just_false_fails_the_sweep() {
    let text = "lemma near(x: real)\n ensures x == 54321 ==> sin(x) == sin(x) + 1e-20 {}
        program p(x: u16) requires x > 50000 { use near(x); }";
    Folder::with("a.spec", text).vcgen("test a.spec --exhaustive").exits(1).says("a.spec:2:").says("x=54321");
}

#[test]
fn a_power_of_an_integer_is_an_integer_whatever_its_exponent() {
    fixtures("faults").vcgen("check integer_power.spec").exits(0).says("2 proved");
    let text = "format Q = q(8, 8) rounding ceil; program p(n: Q.int, k: int) returns (a: Q, b: Q) { a := n ^ k; b := n ^ -1; }";
    assert_eq!(results(text, "n=2 k=-1"), "1 1");
}

/// A program on at most 64 inputs of a wide format, with claims that turn on the last bits of its constants.
fn close_program(rng: &mut Rng) -> (String, Rat, Rat) {
    let fraction = [8, 50, 60, 100, 126, 160, 200][rng.usize(..7)];
    let mut pick = |choices: &[&'static str]| choices[rng.usize(..choices.len())];
    let (rounding, centre) =
        (pick(&["floor", "nearest_even", "zero"]), pick(&["1/3", "sqrt(2)", "pi/4", "-1", "exp(-1)"]));
    let gap = pick(&["0", "0", "W.step", "1e-40", "-1e-70", "W.step / 3"]);
    let requires =
        pick(&["true", "true", "x != A", "x <= C + 9 * W.step", "sqrt(x - A + 3 * W.step) < 1", "1 / (x - B) != 0"]);
    let sides = [
        "x + A",
        "x + B",
        "x + (C)",
        "x + (C + G)",
        "x * (C)",
        "x * (C + G)",
        "x * A",
        "x * B",
        "y",
        "y + G",
        "up(x, n)",
    ];
    let (left, right, relation) = (pick(&sides), pick(&sides), pick(&["<", "<=", "!=", ">="]));
    let (body, guard) =
        (pick(&["x", "x * A", "x + A - B", "W(x / 3)", "max(x, B)"]), pick(&["true", "x == B", "x > A"]));
    let text = format!(
        "format W = q(4, {fraction}) rounding {rounding}; const A: W = W(C); const B: W = A + W.step;
         function up(v: real, k: int): real decreases k = if k <= 0 then v else up(v + G, if v == B then 2 else k - 1);
         program p(x: W, n: bool) returns (y: W) requires C - 9 * W.step <= x <= C + 12 * W.step
           requires {requires} ensures {guard} ==> {left} {relation} {right} {{ y := {body}; }}"
    );
    let text = text.replace('C', &format!("({centre})")).replace('G', &format!("({gap})")).replace("x, n)", "x, 1)");
    let (module, _) = last_procedure(&text);
    (text, interpreter::constant_value(&module, ConstantId(0)).unwrap().approximate(), Rat::power_of_two(-fraction))
}

#[test]
fn the_sweep_the_sampler_and_the_interpreter_agree_on_close_calls() {
    let judge = |seed| {
        let (text, centre, step) = close_program(&mut Rng::with_seed(seed));
        let (module, program) = last_procedure(&text);
        let run = |(offset, flag): (i64, bool)| {
            let inputs = [(&centre + &step * Rat::from(offset)).into(), interpreter::Value::Bool(flag)];
            interpreter::run(&module, program, &inputs, &Settings { max_precision: 384, ..Settings::default() })
        };
        let runs: Vec<_> = (-16..16).flat_map(|offset| [(offset, false), (offset, true)]).map(run).collect();
        let counted = runs.iter().filter(|run| !matches!(run.ending, Ending::Rejected(_))).count() as u64;
        let expected = match () {
            _ if runs.iter().any(|run| matches!(run.ending, Ending::Failed(_))) => TestVerdict::Refuted,
            _ if runs.iter().any(|run| matches!(run.ending, Ending::GaveUp(..)) || !run.undecided.is_empty()) => {
                TestVerdict::Unknown
            }
            _ => TestVerdict::Passed,
        };
        let swept = exhaust(&module, program, Shard::WHOLE, None, &|_, _| {}).unwrap().report;
        for report in [swept, worst_errors(&module, program, 1_000, 0)] {
            assert_eq!(report.verdict(), expected, "{text}");
            assert!(expected == TestVerdict::Refuted || report.exhaustive && report.runs == counted, "{text}");
        }
        expected
    };
    let verdicts: Vec<TestVerdict> = (0..400).into_par_iter().map(judge).collect();
    for verdict in [TestVerdict::Passed, TestVerdict::Refuted] {
        assert!(verdicts.iter().filter(|it| **it == verdict).count() > 60, "few are {verdict:?}");
    }
}
