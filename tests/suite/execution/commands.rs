//! `vcgen run` and `vcgen test`, as a user calls them.

use crate::common::Folder;
use serde_json::json;

const SQUARE: &str = "format Q = q(8, 8);
program square(x: Q) returns (y: Q)
  requires -1 < x <= 20
  ensures abs(y - x * x) <= Q.step / 2
{
  y := x * x;
}";

fn square() -> Folder {
    Folder::with("a.spec", SQUARE)
}

#[test]
fn inputs_may_be_written_in_many_ways() {
    for input in ["x=1/2", "x=0.5", "x=+5e-1", "x=2^-1", "x=0x80/256", "'x=Q(0.501)'", "x=128*Q.step"] {
        square().vcgen(&format!("run a.spec {input}")).exits(0).says("y = 1/4 (0.25)");
    }
    let report = square().vcgen("run a.spec x=-3/4 --output json").exits(0).json();
    assert_eq!((&report["schema"], &report["outputs"]), (&json!(1), &json!({"y": "9/16"})));
}

#[test]
fn the_cosine_runs_in_a_chosen_format() {
    let folder = Folder::with("cos.spec", include_str!("../../fixtures/cos.spec"));
    folder.vcgen("run cos.spec x=1/2 eps=1/256 N=3").exits(2).says("--format 'D=q(16,16)'");
    let report = folder.vcgen("run cos.spec --format 'D=q(16,16)' x=1/2 eps=1/256 N=3 --output json").exits(0).json();
    // 1 - 1/8 + 171/65536, where the last is 1/384 rounded.
    assert_eq!(report["outputs"], json!({"cs": "57515/65536", "n": "3"}));
}

#[test]
fn a_bad_input_is_explained() {
    for (inputs, words) in [
        ("x=0.1", "nearest valid values are x=25/256 (0.09765625) and x=13/128 (0.1015625)"),
        ("x=0.1", "x=Q(0.1)"),
        ("x=500", "outside the range, -128 to 127.99609375"),
        ("x=21", "nearest valid value is x=20"),
        ("x=-1", "nearest valid value is x=-255/256"),
        ("x=-1", "a.spec:3:12"),
        ("", "the input `x` has no value"),
        ("x=1 x=1", "given twice"),
        ("z=1", "`square` takes x: Q"),
        ("1", "not NAME=VALUE"),
        ("x=1/0", "division by zero"),
        ("x=true", "not a value of Q"),
        ("x=", "expected an expression"),
        ("x=9^9^9^9", "past the limit"),
    ] {
        square().vcgen(&format!("run a.spec {inputs}")).exits(2).says(words);
    }
    assert_eq!(square().vcgen("run a.spec x=21 --output json").exits(2).json()["errors"][0]["line"], 3);
    Folder::with("a.spec", "program p(n: int) requires n * n <= 50 {}").vcgen("run a.spec n=12").exits(2).says("n=7");
}

#[test]
fn a_failure_shows_its_line_and_values() {
    square().vcgen("run a.spec x=12").exits(1).says("overflow failed").says("a.spec:6:8").says("x = 12");
    let report = square().vcgen("run a.spec x=12 --output json").exits(1).json();
    assert_eq!((&report["counterexample"]["kind"], &report["counterexample"]["line"]), (&json!("overflow"), &json!(6)));
    let wrong = Folder::with("a.spec", SQUARE.replace("Q.step / 2", "0"));
    assert_eq!(wrong.vcgen("run a.spec x=1/256 --output json").exits(1).json()["outputs"], json!({"y": "0"}));
}

#[test]
fn the_trace_shows_each_rounding() {
    square()
        .vcgen("run a.spec x=1/32 --trace")
        .exits(0)
        .says("`x * x` is 0.0009765625, rounded to 0")
        .says("(-0.25 steps)");
    let report = square().vcgen("run a.spec x=1/32 --trace --output json").exits(0).json();
    assert_eq!((&report["trace"][0]["error"], &report["trace"][1]["variable"]), (&json!("-1/1024"), &json!("y")));
}

#[test]
fn what_cannot_be_decided_exits_with_3() {
    let endless = Folder::with("a.spec", "program p(n: int) { var k: int := n;\n while k != 0 { k := k + 1; } }");
    endless.vcgen("run a.spec n=1 --fuel 10000").exits(3).says("fuel limit").says("a.spec:2:");
    endless.vcgen("test a.spec --runs 40 --fuel 10000").exits(3).says("fuel limit");
    let identity = Folder::with("a.spec", "program p(x: real)\n ensures sin(2*x) == 2*sin(x)*cos(x) {}");
    identity.vcgen("run a.spec x=1").exits(3).says("undecided").says("a.spec:2:");
}

#[test]
fn test_reports_the_worst_error_whatever_the_jobs() {
    let folder = Folder::with("a.spec", SQUARE.replace("q(8, 8)", "q(16, 16)"));
    let report = folder.vcgen("test a.spec --runs 500 --seed 3 --jobs 1 --output json").exits(0).json();
    assert_eq!(
        (&report["verdict"], &report["runs"], &report["bounds"][0]["line"]),
        (&json!("passed"), &json!(500), &json!(4))
    );
    let worst: f64 = report["bounds"][0]["worst"].as_str().unwrap().parse().unwrap();
    assert!((0.499..=0.5).contains(&(worst * 65_536.0)), "{worst}");
    assert_eq!(report, folder.vcgen("test a.spec --runs 500 --seed 3 --jobs 3 --output json").json());
    Folder::with("a.spec", include_str!("../../fixtures/vacuous.spec")).vcgen("test a.spec").exits(1).says("vacuous");
}

#[test]
fn the_printed_command_repeats_a_failure() {
    let folder = Folder::with("it's here.spec", SQUARE.replace(" = q(8, 8)", ""));
    let report = folder.vcgen(r#"test "it's here.spec" --format 'Q=q(8,8) rounding nearest_up' --runs 200"#).exits(1);
    let command = report.stdout.split("repeat it with: vcgen ").nth(1).unwrap();
    folder.vcgen(command).exits(1).says("overflow failed").says("here.spec:6:8");
}
