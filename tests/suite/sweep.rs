//! Exhaustive sweeps and plots.

use std::path::Path;
use vcgen::base::numeric::Rat;
use vcgen::base::source::Error;
use vcgen::jobs::search::{TestReport, TestVerdict};
use vcgen::jobs::sweep::{self, Outcome, Shard, Subject};
use vcgen::program::interpreter::{self, Settings, Value};
use vcgen::program::typed::{Kind, Module, ProcedureId};

const SINE: &str = include_str!("../fixtures/export/sine.spec");
const FEATURES: &str = include_str!("../fixtures/export/features.spec");

fn load(text: &str, name: &str) -> (Module, ProcedureId) {
    let module = crate::common::parse(text);
    let program = module.select_program(Some(name)).unwrap();
    (module, program)
}

fn try_sweep(text: &str, name: &str, shard: &str) -> Result<Outcome, Error> {
    let (module, program) = load(text, name);
    sweep::exhaust(&module, program, shard.parse().unwrap(), None, &|_, _| {})
}

fn report(text: &str) -> TestReport {
    try_sweep(text, "p", "1/1").unwrap().report
}

#[test]
fn the_count_and_the_worst_error_are_the_interpreters() {
    let text = SINE.replace("q(16, 16)", "q(5, 8)").replace("(y: Q)\n", "(y: Q) requires x * x != 1 && x < 3 * pi\n");
    let (module, program) = load(&text, "sine");
    let mut expected = TestReport::default();
    for steps in -4096..4096 {
        let inputs = [Value::from(Rat::ratio(steps, 256))];
        expected.record(&inputs, &interpreter::run(&module, program, &inputs, &Settings::default()));
    }
    let found = try_sweep(&text, "sine", "1/1").unwrap();
    assert_eq!((found.report.verdict(), found.report.runs), (TestVerdict::Passed, expected.runs));
    assert_eq!(found.report.bounds, expected.bounds);
    assert!(found.interpreted < expected.runs / 20);
}

#[test]
fn loops_tables_and_calls_rarely_need_the_interpreter() {
    for (name, runs) in [("cordic", 205_887), ("lookup", 65_536), ("root", 65_536), ("callers", 131_072)] {
        let Outcome { report, interpreted, .. } = try_sweep(FEATURES, name, "1/1").unwrap();
        assert_eq!((report.verdict(), report.runs, report.exhaustive), (TestVerdict::Passed, runs, true), "{name}");
        assert!(interpreted < 300, "{name} needed {interpreted} runs of the interpreter");
    }
}

#[test]
fn one_bad_input_in_a_million_is_found_whatever_its_kind() {
    let cases = [
        ("y := 1 / (x - 654321);", Kind::Division),
        ("y := i32(2147483647 + 1 - abs(x - 654321));", Kind::Overflow),
        ("if x == 654321 { y := T[x]; }", Kind::Index),
        ("assert ln(abs(x - 654321)) < 99;", Kind::Domain),
        ("assert abs(sin(x) - sin(654321)) > 1e-30;", Kind::Assert),
        ("for k in 0..x % 3 invariant x != 654321 {}", Kind::Invariant),
        ("while x == 654321 { y := 1 - y; }", Kind::Termination),
        ("while x == 654321 && y < 2 decreases y { y := y + 1; }", Kind::Termination),
        ("use careful(x);", Kind::Requires),
        ("use false_once(x);", Kind::Ensures),
    ];
    for (body, kind) in cases {
        let report = report(&format!(
            "const T: [i32; 1] = [0]; lemma careful(n: int) requires n != 654321 {{}}
             lemma false_once(n: int) ensures n != 654321 {{}}
             program p(x: i32) returns (y: i32) requires 0 <= x < 1000000 {{ y := 0; {body} }}"
        ));
        let (example, failure) = report.first_failure.expect(body);
        assert_eq!((failure.kind, example.inputs), (kind, vec![Rat::from(654_321).into()]), "{body}");
        assert_eq!((report.runs, report.exhaustive), (654_322, false), "{body}");
    }
}

#[test]
fn a_call_too_close_for_doubles_is_decided_exactly() {
    let verdict = |bound: &str| {
        let text =
            format!("program p(x: i8) returns (y: i8) requires 0 <= x <= 2 ensures sin(x) <= {bound} {{ y := 0; }}");
        report(&text).verdict()
    };
    // sin(2) is 0.90929742682568169539601986591…
    assert_eq!(verdict("0.90929742682568169539601987"), TestVerdict::Passed);
    assert_eq!(verdict("0.90929742682568169539601986"), TestVerdict::Refuted);
}

#[test]
fn an_identity_is_undecided_and_never_passed() {
    let text = "program p(x: i16) returns (y: i16) { y := x; assert sin(x + pi) == -sin(x); }";
    let Outcome { report, interpreted, .. } = try_sweep(text, "p", "1/1").unwrap();
    assert_eq!((report.verdict(), report.runs), (TestVerdict::Unknown, 65_536));
    assert!(interpreted < 300);
}

#[test]
fn long_loops_stay_on_the_machine_and_endless_ones_are_given_up() {
    let text = "program p(x: u16) returns (y: u16) requires 3000 <= x < 5000 ensures y == x
        { y := 0; while y < x decreases x - y { y := y + 1; } }";
    let Outcome { report: long, interpreted, .. } = try_sweep(text, "p", "1/1").unwrap();
    assert_eq!((long.verdict(), long.runs), (TestVerdict::Passed, 2_000));
    assert!(interpreted < 20);
    let endless = report("program p(x: u8) returns (y: u8) { y := x; while y == 7 decreases * {} }");
    assert_eq!((endless.verdict(), endless.runs, endless.exhaustive), (TestVerdict::Unknown, 8, false));
}

#[test]
fn shards_split_the_inputs_between_them() {
    let text = "format Q = q(4, 4); program p(a: Q, b: Q, f: bool) returns (y: Q)
        requires 0 < b && abs(a) <= b && f ensures abs(y - a / b) <= ? { y := a / b; }";
    let (whole, mut joined) = (report(text), TestReport::default());
    let shards: Vec<Outcome> = (1..=7).map(|number| try_sweep(text, "p", &format!("{number}/7")).unwrap()).collect();
    assert_eq!(shards.iter().filter(|shard| shard.is_empty_shard).count(), 3);
    shards.into_iter().for_each(|shard| joined.merge(shard.report));
    assert_eq!(whole.runs, (1..128).map(|b| 2 * b + 1).sum::<u64>());
    assert_eq!((joined.runs, joined.bounds), (whole.runs, whole.bounds));
    assert!(["0/8", "9/8", "3", "1/0", "-1/2"].iter().all(|text| text.parse::<Shard>().is_err()));
}

#[test]
fn the_space_comes_from_requires() {
    let runs = |signature: &str, requires: &str| {
        report(&format!("program p({signature}) returns (y: bool) requires {requires} {{ y := true; }}")).runs
    };
    assert_eq!(runs("x: i128", "abs(x - 10^30) < 5"), 9);
    assert_eq!(runs("x: i64, ghost n: int", "x * x <= 100 && n >= 0 && 4 * n * n <= 100"), 21 * 6);
    assert_eq!(runs("x: f32", "1 <= x < 1.125"), 1 << 20);
    assert_eq!(runs("x: f64", "abs(x) <= 2^-1072"), 9);
    assert_eq!(runs("", "true"), 1);
    for requires in ["x > 1 && x < 2", "x mod 4 == 5"] {
        let text = format!("program p(x: i8) returns (y: i8) requires {requires} {{ y := x; }}");
        assert_eq!(report(&text).verdict(), TestVerdict::Vacuous);
    }
}

#[test]
fn a_space_that_is_too_large_is_refused_with_its_size() {
    let refusal = |signature: &str, body: &str| {
        let text = format!("program p({signature}) returns (y: bool) {{ y := true; {body} }}");
        try_sweep(&text, "p", "1/1").err().unwrap().to_string()
    };
    assert!(refusal("a: i32, b: i32", "").contains("18446744073709551616 (2^64)"));
    assert!(refusal("a: i32, b: i16", "").contains("--shard 1/256"));
    assert!(refusal("a: i32", "assert sin(a) % 1 < 2;").contains("needs the exact interpreter"));
    assert!(refusal("a: int", "").contains("`a` is an unbounded `int`"));
    assert!(refusal("a: real", "").contains("`a` is a `real`"));
}

#[test]
fn a_part_of_each_library_program_passes() {
    let (root, mut swept) = (Path::new(env!("CARGO_MANIFEST_DIR")), 0);
    let paths =
        ["specs/lib", "tests/fixtures/export"].map(|folder| crate::common::specs_under(&root.join(folder))).concat();
    for path in paths.iter().filter(|path| !std::fs::read_to_string(path).unwrap().contains("// expect:")) {
        let module = vcgen::front::load(path, &[]).unwrap();
        for program in module.programs() {
            let Some(shards) = sweep::size(&module, program).map(|size| size.div_ceil(1_000).max(1)) else { continue };
            let Ok(shard) = format!("{}/{shards}", (shards * 3 / 5).max(1)).parse() else { continue };
            let report = sweep::exhaust(&module, program, shard, None, &|_, _| {}).unwrap().report;
            assert!(report.first_failure.is_none(), "{}", report.to_text(&module, program, &[]));
            swept += report.runs;
        }
    }
    assert!(swept > 5_000);
}

fn svg(text: &str, name: &str, input: Option<&str>) -> Result<(TestReport, String), Error> {
    let (module, program) = load(text, name);
    let outcome = sweep::survey(&Subject::new(&module, program, input)?, &|_, _| {});
    Ok((outcome.report, outcome.plot.unwrap().to_svg(false)))
}

/// The least and the greatest height in the path of that class.
fn heights(svg: &str, class: &str) -> (f64, f64) {
    let path = svg.split(&format!("class=\"{class}\" d=\"")).nth(1).unwrap().split('"').next().unwrap();
    let all = path.split([' ', 'M', 'Z']).filter_map(|corner| corner.split_once(',')?.1.parse::<f64>().ok());
    all.fold((f64::MAX, f64::MIN), |(least, greatest), y| (least.min(y), greatest.max(y)))
}

#[test]
fn a_plot_shows_the_signed_error_in_steps_against_the_bound() {
    let text = "format Q = q(8, 8) rounding floor;
        program p(x: Q) returns (y: Q) ensures abs(y - x / 4) < 1.5 * Q.step { y := x / 4; }";
    let (report, svg) = svg(text, "p", None).unwrap();
    assert!(report.exhaustive && svg.contains("all 65,536 inputs") && svg.contains("worst, 0.75 steps"), "{svg}");
    assert!(svg.contains("stated bound, 1.5 steps") && svg.contains("abs(y - x / 4) &lt; 1.5"), "{svg}");
    // The errors run from 0 down to half of the bound.
    let ((top, bottom), (highest, lowest)) = (heights(&svg, "bound"), heights(&svg, "error"));
    assert!((highest - (top + bottom) / 2.0).abs() < 0.2 && (lowest - (top + 3.0 * bottom) / 4.0).abs() < 0.2, "{svg}");
}

#[test]
fn a_plot_samples_what_it_cannot_list() {
    let text = "program p(ghost n: int, x: real) returns (y: i32) requires n > 0 && 0 <= x <= 100
        ensures abs(y - x) <= 1 { y := i32(x); }";
    let (report, picture) = svg(text, "p", None).unwrap();
    assert!(!report.exhaustive && report.runs > 10_000 && picture.contains(">x</text>") && !picture.contains("of all"));
    let (report, picture) = svg(&text.replace("<= 1 {", "<= 0.5 {"), "p", Some("x")).unwrap();
    assert!(report.failures > 0 && heights(&picture, "error").1 > heights(&picture, "bound").1 + 10.0);
    assert!(svg(text, "p", Some("z")).unwrap_err().to_string().contains("its inputs are: n, x"));
    assert!(svg(FEATURES, "mix", None).unwrap_err().message.contains("no error to plot"));
}
