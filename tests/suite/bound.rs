//! `vcgen bound`: each bound is proved, is not exceeded, and is reasonably tight.

use crate::common::Folder;
use crate::proving::{PROVED, list, open_obligations, text};
use serde_json::{Value, json};
use std::fs;
use vcgen::base::numeric::Rat;

fn number(value: &Value) -> Rat {
    vcgen::front::elaborate::parse_number(text(value)).unwrap_or_else(|error| panic!("{error}"))
}

fn square() -> String {
    PROVED.replace("Q.step / 2", "?")
}

/// Fills in the bounds, has `check` prove them, and holds each against the worst of all inputs.
/// It must be no smaller, and at most `slack` times larger.
#[track_caller]
fn assert_tight(spec: &str, slack: i64) -> Value {
    let folder = Folder::with("a.spec", spec);
    let report = folder.vcgen("bound a.spec --write --output json").exits(0).json();
    folder.vcgen("check a.spec --no-cache").exits(0);
    assert_eq!(list(&report["bounds"]).len(), spec.matches('?').count());
    for bound in list(&report["bounds"]) {
        let (proved, worst) = (number(&bound["proved"]), true_worst(&folder, bound));
        assert!(worst <= proved && proved <= &worst * Rat::from(slack), "the worst is {worst}: {bound}");
    }
    report
}

#[track_caller]
fn true_worst(folder: &Folder, bound: &Value) -> Rat {
    let line = format!("test a.spec --exhaustive --program {} --output json", text(&bound["name"]));
    let sweep = folder.vcgen(&line).exits(0).json();
    number(&list(&sweep["bounds"]).iter().find(|seen| seen["line"] == bound["line"]).unwrap()["worst"])
}

#[test]
fn the_number_shown_as_proved_is_rounded_up() {
    // Half a step is 7.62939e-6.
    let folder = Folder::with("a.spec", square().replace("q(8, 8)", "q(16, 16)"));
    folder.vcgen("bound a.spec").exits(0).says("proved  7.63e-6 = 0.5 steps");
}

#[test]
fn what_a_bound_takes_on_trust_is_shown() {
    let folder = Folder::with("a.spec", square().replace("y := x * x;", "y := x * x; assume y == x * x;"));
    folder.vcgen("bound a.spec").exits(0).says("square is proved by trusting: assume at line 6");
}

#[test]
fn one_product_is_within_half_a_step() {
    let bound = &assert_tight(&square(), 2)["bounds"][0];
    assert_eq!((&bound["name"], &bound["line"]), (&json!("square"), &json!(4)));
    assert_eq!((number(&bound["proved"]), number(&bound["steps"])), (Rat::ratio(1, 512), Rat::HALF));
    assert_eq!(bound["contributions"], json!([{"source": "x * x", "line": 6, "share": 1.0}]));
    let x = number(&bound["at"]["x"]);
    let y = crate::common::results(PROVED, &format!("x={x}"));
    let error = (number(&json!(y)) - &x * &x).abs();
    assert!((error - number(&bound["worst"])).abs() < Rat::power_of_ten(-12), "{bound}");

    let folder = Folder::with("a.spec", square());
    folder.vcgen("bound a.spec").exits(0).says("= 0.5 steps of Q").says("  seen  ").says("100%   line 6: x * x");
    assert_eq!(fs::read_to_string(folder.path().join("a.spec")).unwrap(), square());
}

#[test]
fn branches() {
    let spec = "format Q = q(8, 8);
program p(x: Q) returns (y: Q) requires -3 <= x <= 3
  ensures abs(y - (if x < 0 then x * x * x else x / 3)) <= ?
{ if x < 0 { y := x * x * x; } else { y := x / 3; } }";
    assert_tight(spec, 2);
}

#[test]
fn unrolled_loops() {
    let spec = "format Q = q(8, 10);
program p(x: Q) returns (y: Q) requires 0 <= x <= 1
  ensures abs(y - x^5) <= ?
{ y := x; for k in 0..4 { y := y * x; } }";
    assert_tight(spec, 2);
}

#[test]
fn calls_use_the_bound_of_the_callee() {
    let caller = "program user(x: Q) returns (y: Q) requires 0 <= x <= 2
  ensures abs(y - 3 * x * x) <= ?
{ var s: Q := 0; s := square(x); y := 3 * s; }";
    let report = assert_tight(&(square() + caller), 2);
    assert_eq!(number(&report["bounds"][1]["steps"]), Rat::ratio(3, 2));
}

#[test]
fn loops_with_invariants() {
    let spec = "format Q = q(8, 8);
program p(x: Q) returns (y: Q) requires 0 <= x <= 1
  ensures abs(y - 10 * x * x) <= ?
{
  y := 0;
  for k in 0..10 invariant abs(y - k * x * x) <= k * Q.step / 2 && 0 <= y <= 2 * k { y := y + x * x; }
}";
    assert_tight(spec, 2);
}

#[test]
fn a_polynomial_against_the_sine() {
    let spec = "format Q = q(4, 12);
program p(x: Q) returns (y: Q) requires -1 <= x <= 1
  ensures abs(y - sin(x)) <= ?
{ y := x - x * x * x / 6; }";
    let bound = &assert_tight(spec, 2)["bounds"][0];
    assert!(text(&bound["contributions"][0]["source"]).contains("the method itself"), "{bound}");
}

#[test]
fn a_strict_comparison_gets_a_bound_above_the_worst() {
    let spec = square().replace("<= ?", "< ?").replace("y - x * x", "y - x / 2").replace("y := x * x", "y := x / 2");
    assert!(number(&assert_tight(&spec, 2)["bounds"][0]["proved"]) > Rat::ratio(1, 512));
}

const ABSTRACT: &str = "format D;
program cube(x: D) returns (y: D) requires -2 <= x <= 2 && D.min <= -10 && 10 <= D.max && D.step <= 1/8
  ensures abs(y - x * x * x) <= ?
{ y := x * x * x; }";

#[test]
fn an_abstract_format_gets_a_multiple_of_its_step() {
    let folder = Folder::with("a.spec", ABSTRACT);
    let report = folder.vcgen("bound a.spec --write --output json").exits(0).json();
    let steps = text(&report["bounds"][0]["proved"]).strip_suffix(" * D.step").expect("a multiple of the step");
    // Half a step from each product, and the first is then multiplied by up to 2.
    assert!((1.4..1.6).contains(&number(&json!(steps)).to_f64()), "{steps}");
    folder.vcgen("check a.spec --no-cache").exits(0).says("for every format D");
}

#[test]
fn an_abstract_format_keeps_the_error_of_the_method_apart() {
    let spec = "format D;
program p(x: D) returns (y: D) requires D.step <= 1/8 && D.min <= -8 && 8 <= D.max && -0.5 <= x <= 0.5
  ensures abs(y - sin(x)) <= ?
{ y := x - x * (x * x) / 6; }";
    let folder = Folder::with("a.spec", spec);
    let report = folder.vcgen("bound a.spec --write --output json").exits(0).json();
    let proved = text(&report["bounds"][0]["proved"]);
    let parts = proved.strip_suffix(" * D.step").and_then(|sum| sum.split_once(" + ")).expect(proved);
    let [method, steps] = [parts.0, parts.1].map(|part| number(&json!(part)).to_f64());
    let at_the_end = 0.5f64.sin() - (0.5 - 0.125 / 6.0);
    assert!((at_the_end..1.2 * at_the_end).contains(&method) && (0.5..2.0).contains(&steps), "{proved}");
    folder.vcgen("check a.spec --no-cache").exits(0).says("for every format D");
}

#[test]
fn target_names_the_narrowest_format() {
    let spec = "format D;
program p(x: D) returns (y: D) requires -5 <= x <= 5
  ensures abs(y - x * x) <= ?
{ y := x * x; }";
    let folder = Folder::with("a.spec", spec);
    // 25 needs 6 bits with the sign, and 2^-10 is the first half step below 1e-3.
    assert_eq!(folder.vcgen("bound a.spec --target 1e-3 --output json").exits(0).json()["format"], "q(6,9)");
    folder.vcgen("bound a.spec --target 0").exits(2).says("must be positive");
    folder.vcgen("bound a.spec --target 1e-3 --format 'D=q(8,8)'").exits(2).says("there is none");
    folder.write("a.spec", spec.replace("y - x * x", "y - x"));
    folder.vcgen("bound a.spec --target 1e-3").exits(3).says("no layout of D");
}

#[test]
fn a_failure_is_reported_in_place_of_a_bound() {
    let overflow = square().replace("x <= 2", "x <= 12");
    let division = square().replace("y := x * x", "y := 0 / x");
    for (spec, kind) in [(overflow, "overflow"), (division, "division")] {
        let folder = Folder::with("a.spec", &spec);
        let report = folder.vcgen("bound a.spec --write --output json").exits(1).json();
        assert_eq!(report["bounds"][0]["proved"], Value::Null);
        assert!(open_obligations(&report).contains(&format!("{kind} 6 refuted")), "{report}");
        assert_eq!(fs::read_to_string(folder.path().join("a.spec")).unwrap(), spec);
        folder.vcgen("bound a.spec").exits(1).says("no bound is proved").says(&format!("refuted: {kind}"));
    }
}

#[test]
fn write_keeps_the_encoding_and_the_line_ends() {
    let source = format!("// café? yes\n{}// why?", square());
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r")).into(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}// 㼿\n{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encode in encodings {
        let folder = Folder::with("real.spec", encode(&source));
        std::os::unix::fs::symlink("real.spec", folder.path().join("a.spec")).unwrap();
        let report = folder.vcgen("bound a.spec --write --output json").exits(0).json();
        let expected = source.replace("<= ?", &format!("<= {}", text(&report["bounds"][0]["proved"])));
        assert_eq!(fs::read(folder.path().join("real.spec")).unwrap(), encode(&expected));
        folder.vcgen("check a.spec --no-cache").exits(0);
    }
}

#[test]
fn check_and_bound_send_the_user_to_each_other() {
    let folder = Folder::with("open.spec", square());
    folder.write("done.spec", PROVED);
    let report = folder.vcgen("check open.spec --output json").exits(2).says("run `vcgen bound`").json();
    assert_eq!(report["errors"][0]["line"], 4);
    let report = folder.vcgen("bound done.spec --output json").exits(2).json();
    assert!(text(&report["errors"][0]["message"]).contains("has no `?`"), "{report}");
}

/// Machine code and its exact twin. Inputs are at most 1, so nothing overflows.
fn expression(random: &mut fastrand::Rng, depth: u32) -> (String, String) {
    if depth == 0 {
        let constant = format!("0.{}", random.u8(1..100));
        return match random.u8(..5) {
            0 => (format!("Q({constant})"), constant),
            1 | 2 => ("a".into(), "a".into()),
            _ => ("b".into(), "b".into()),
        };
    }
    let right_depth = random.u32(..depth);
    let (left, right) = (expression(random, depth - 1), expression(random, right_depth));
    let shapes = ["(L + R)", "(L - R)", "(L * R)", "(L * R)", "(L / (2 + R * R))", "(abs(L) * R)", "(L / 3 - R)"];
    let shape = random.choice(shapes).unwrap();
    (shape.replace('L', &left.0).replace('R', &right.0), shape.replace('L', &left.1).replace('R', &right.1))
}

#[test]
fn no_execution_exceeds_an_inferred_bound() {
    let modes = ["nearest", "nearest_even", "nearest_away", "nearest_up", "floor", "ceil", "zero", "faithful"];
    for (seed, mode) in (0..).zip(modes) {
        let (code, exact) = expression(&mut fastrand::Rng::with_seed(seed), 3);
        let spec = format!(
            "format Q = q(12, 6) rounding {mode};
program p(a: Q, b: Q) returns (y: Q) requires -1 <= a <= 1 && 0 <= b <= 1
  ensures abs(y - {exact}) <= ?
{{ y := {code}; }}"
        );
        println!("seed {seed}:\n{spec}");
        let folder = Folder::with("a.spec", spec);
        let report = folder.vcgen("bound a.spec --write --output json").exits(0).json();
        // The sweep checks the written bound exactly on every input, and fails if one exceeds it.
        let (bound, rounding) = (&report["bounds"][0], Rat::power_of_ten(-9));
        assert!(number(&bound["worst"]) <= true_worst(&folder, bound) + rounding, "{bound}");
    }
}

#[test]
fn a_lone_rounding_gets_the_blame() {
    let text = "format Q = q(8, 8);
program mean(a: Q, b: Q) returns (m: Q) ensures abs(m - (a + b) / 2) <= ? { m := Q((a + b) / 2); }";
    let report = Folder::with("t.spec", text).vcgen("bound t.spec --output json").exits(0).json();
    assert_eq!(report["bounds"][0]["contributions"][0]["line"], 2);
}

#[test]
fn the_format_for_a_target_holds_the_parts_of_an_input() {
    for (input, bounded, part) in [
        ("a: [D; 2]", "abs(a[0]) <= 1 && abs(a[1]) <= 100", "a[0]"),
        ("a: [D]", "len(a) > 0 && forall k in 0..len(a) :: abs(a[k]) <= 100", "a[0]"),
        ("a: Pair", "abs(a.re) <= 100 && abs(a.im) <= 100", "a.re"),
    ] {
        let spec = format!(
            "format D; record Pair {{ re: D, im: D }}
            program first({input}) returns (y: D) requires {bounded} ensures abs(y - {part}) <= ? {{ y := {part}; }}"
        );
        let found = Folder::with("a.spec", spec).vcgen("bound a.spec --target 1 --output json").exits(0).json();
        assert_eq!(found["format"], "q(8,0)", "{input}");
    }
}
