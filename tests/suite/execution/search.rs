//! The searches find what is there, nothing that is not, and the same each time.

use crate::common::last_procedure;
use vcgen::base::numeric::{FixedLayout, Rat};
use vcgen::jobs::search::*;
use vcgen::program::interpreter::{self, Ending, Settings, Value};
use vcgen::program::typed::{FormatId, Kind};

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/fixtures/{name}.spec", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The failure's kind and line and the command's last words, once the example has been run again.
fn refute(text: &str, hints: &[Hint], effort: Effort) -> Option<(Kind, u32, String)> {
    let (module, program) = last_procedure(text);
    let (example, failure) = find_failure(&module, program, hints, effort)?;
    let run = interpreter::run(&module.with_layouts(&example.layouts), program, &example.inputs, &Settings::default());
    assert!(run.admitted && matches!(run.ending, Ending::Failed(again) if again.span == failure.span));
    let command = run_command(&module, program, &example, &[]);
    Some((failure.kind, module.sources.line(failure.span), command.replace("vcgen run test.spec ", "")))
}

#[test]
fn wrong_programs_are_refuted_with_readable_inputs() {
    for (name, kind, line) in [
        ("cos_narrow_format", Kind::Overflow, 18),
        ("cos_wrong_divisor", Kind::Invariant, 28),
        ("newton_sqrt_oscillates", Kind::Ensures, 7),
        ("round_to_int", Kind::Overflow, 8),
        ("sin_reals_as_printed", Kind::Ensures, 5),
    ] {
        let found = refute(&fixture(name), &[], Effort::Quick).expect(name);
        assert_eq!((found.0, found.1), (kind, line), "{name}");
        assert!(found.2.len() < 45, "{}", found.2);
    }
}

#[test]
fn right_programs_are_not() {
    for name in ["cos", "cos_weak_invariant", "isqrt", "pi_reals", "sin_poly", "tour", "vacuous"] {
        assert_eq!(refute(&fixture(name), &[], Effort::Quick), None, "{name}");
    }
}

#[test]
fn inputs_are_found_for_awkward_preconditions() {
    for (parameters, requires) in [
        ("x: D, N: int", "N >= 0 && 0 < x < 1 && fact(2*N) * x >= 1 && 4*N*N <= D.max"),
        ("x: D", "D.step <= 1e-30 && D.max >= 1e40 && x > 1e39"),
        ("x: D", "D.step == 1/7000 && D.max == 3 && D.min == -3"),
        ("x: D", "D.max < 1 && x < 0"),
        ("a: i32, b: i32, c: i32", "a == 123456789 && b == a - 7 && c * 2 == b"),
        ("y: int, x: int", "y == x * x * x && x > 1000"),
        ("x: real, y: real", "x * y == 1 && 1e-9 < x < 2e-9"),
        ("a: u64, b: u64, c: u64", "a < b < c <= 2"),
        ("x: u32", "x mod 4096 == 0 && x > 0"),
        ("x: i32", "x == 77777 || x == -88888"),
        ("x: f32, on: bool, off: bool", "on && !off && 1e-40 < x < 2e-40"),
        ("x: real", "3.14 < x < pi"),
        ("n: int", "n > 300 && forall k in 0..n :: k * k >= k"),
    ] {
        let (module, program) = last_procedure(&format!("format D; program p({parameters}) requires {requires} {{}}"));
        let example = find_input(&module, program, &[]).expect(requires);
        assert!(interpreter::admits(
            &module.with_layouts(&example.layouts),
            program,
            &example.inputs,
            &Settings::default()
        ));
    }
    for text in [&fixture("vacuous"), "program p(x: int) requires x * x == 2 {}", "lemma p() requires 1 > 2 {}"] {
        let (module, program) = last_procedure(text);
        assert_eq!(find_input(&module, program, &[]), None);
    }
}

#[test]
fn samples_reach_the_places_where_code_breaks() {
    let (module, program) =
        last_procedure("format Q = q(16,16); program p(x: Q) requires -100 < x <= 3000 { assert x != 77.25; }");
    let mut sampler = Sampler::new(&module, program, 1);
    let seen: Vec<Rat> = (0..500).map(|_| sampler.sample().unwrap()[0].exact().unwrap().clone()).collect();
    for steps in [0, 1, 32_768, (3_000 << 16) - 5, 3_000 << 16, (-100 << 16) + 1, 309 << 14, (309 << 14) + 1] {
        assert!(seen.contains(&Rat::ratio(steps, 65_536)), "{steps} steps");
    }
    assert!((-16..11).all(|exponent| seen.iter().any(|x| !x.is_zero() && x.exponent() == exponent)));
}

#[test]
fn a_hint_is_snapped_and_its_neighbours_are_tried() {
    let text = "program p(x: u32, y: u32) requires y < 3 {\n assert x * 48271 mod 4294967311 != 924576891; }";
    let needle = 987_654_321i64;
    assert_eq!(refute(text, &[], Effort::Quick), None);
    let hint = Hint { layouts: Vec::new(), inputs: vec![Some((Rat::from(needle) + Rat::ratio(7, 3)).into()), None] };
    assert_eq!(refute(text, &[hint], Effort::Hints), Some((Kind::Assert, 2, "x=987654321 y=0".into())));
}

#[test]
fn a_hinted_layout_is_used_only_if_an_abstract_format_may_have_it() {
    let hint = |min| {
        let layout = FixedLayout { step: Rat::ratio(1, 37), min: Rat::from(min), max: Rat::from(2) };
        [Hint { layouts: vec![(FormatId(0), layout)], inputs: Vec::new() }]
    };
    let found = refute("format D; lemma p()\n ensures 1 / D.step != 30 + 7 {}", &hint(-2), Effort::Hints).unwrap();
    assert_eq!(found, (Kind::Ensures, 2, "--program p --format 'D=fixed(1/37,-2,2)'".into()));
    assert_eq!(refute("format D; lemma p() ensures D.min < 0 {}", &hint(0), Effort::Quick), None);
}

const CUBIC: &str = "format Q = q(32, 32) rounding nearest_even;
    program p(x: Q, y: Q, z: Q) returns (r: Q) requires -3 <= x <= 2 && 1 <= y <= 7 && -9 <= z <= 4
    ensures abs(r - x * x * y * z) <= BOUND { r := x * x * y * z; }";

#[test]
fn the_worst_error_is_near_the_true_maximum_under_any_thread_count() {
    // The three roundings are amplified by at most 63, 9 and 1, so the error is below 36.5 steps.
    let (module, program) = last_procedure(&CUBIC.replace("BOUND", "?"));
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| worst_errors(&module, program, 300, 5))
    };
    let report = on(1);
    assert_eq!((report.verdict(), report.runs), (TestVerdict::Passed, 300));
    assert!((36.0..36.5).contains(&(&report.bounds[0].worst * Rat::power_of_two(32)).to_f64()));
    assert_eq!(report.bounds, on(3).bounds);
    let again = interpreter::run(&module, program, &report.bounds[0].inputs, &Settings::default());
    assert_eq!(again.measurements[0].value.exact(), Some(&report.bounds[0].worst));
}

#[test]
fn a_bound_that_is_slightly_too_small_is_refuted() {
    let found = refute(&CUBIC.replace("BOUND", "36 * Q.step"), &[], Effort::Thorough).unwrap();
    assert_eq!((found.0, found.1), (Kind::Ensures, 3));
}

#[test]
fn a_small_space_is_run_whole() {
    let (module, program) =
        last_procedure("program p(a: u8, b: bool) returns (r: u8) requires a mod 2 == 0 ensures r <= 300 { r := a; }");
    let report = worst_errors(&module, program, 1_000, 0);
    assert!(report.exhaustive);
    assert_eq!((report.runs, &report.bounds[0].inputs[0]), (256, &Value::from(Rat::from(254))));
}

#[test]
fn renaming_changes_nothing() {
    let text = fixture("cos_wrong_divisor");
    let found = |text: &str| refute(text, &[], Effort::Quick).unwrap().2;
    assert_eq!(found(&text.replace("eps", "a")), found(&text).replace("eps", "a"));
}
