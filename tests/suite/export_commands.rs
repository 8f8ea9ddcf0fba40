//! `vcgen export`, and `vcgen test` with `--exhaustive` and `--plot`, from the command line.

use crate::common::Folder;

const HALVE: &str = "format D rounding floor;
program halve(x: D) returns (y: D) ensures abs(y - x / 2) <= D.step { y := x / 2; }";

#[test]
fn export_prints_only_what_is_proved() {
    let folder = Folder::with("halve.spec", HALVE);
    folder
        .vcgen("export halve.spec --lang c --format D=q(16,16)")
        .exits(0)
        .says("int32_t halve(int32_t x) {")
        .says("is proved");
    folder.vcgen("export halve.spec --lang rust").exits(2).says("abstract").says("halve.spec:2:");

    folder.write("next.spec", "program next(x: i8) returns (y: i8) { y := x + 1; }");
    let refused = folder.vcgen("export next.spec --lang rust").exits(1).says("overflow").says("--unchecked");
    assert_eq!(refused.stdout, "");
    folder
        .vcgen("export next.spec --lang rust --unchecked")
        .exits(0)
        .says("pub fn next(x: i8) -> i8")
        .says("UNCHECKED");
}

#[test]
fn a_counter_is_exported_when_its_range_is_proved() {
    let count = |ty: &str| {
        let text = format!(
            "program count(x: {ty}) returns (n: int) {{ n := 0; while n < x invariant n == 0 || 0 <= n <= x {{ n := n + 1; }} }}"
        );
        Folder::with("count.spec", text).vcgen("export count.spec --lang c")
    };
    count("i32").exits(0).says("int32_t count(int32_t x)");
    count("u32").exits(0).says("int64_t count(uint32_t x)");
    count("u64").exits(2).says("`n` is not proved to fit in 64 bits");
}

#[test]
fn a_sweep_reports_its_count_and_worst_error() {
    let folder = Folder::with("halve.spec", HALVE);
    let sweep = |flags: &str| folder.vcgen(&format!("test halve.spec --format D=q(8,8) --exhaustive {flags}"));
    let report = sweep("--output json").exits(0).json();
    assert_eq!((report["verdict"].as_str(), report["runs"].as_u64()), (Some("passed"), Some(65_536)));
    assert_eq!(report["bounds"][0]["worst"], "0.001953125");
    assert_eq!(report["bounds"][0]["at"]["x"], "-32767/256");
    assert_eq!(sweep("--output json --jobs 1").json(), report);
    sweep("--shard 3/8").exits(0).says("shard 3/8 of halve: passed on all 8192 inputs");
    sweep("--shard 9/8").exits(2).says("as in 3/8");
    folder.vcgen("test halve.spec --format D=q(32,32) --exhaustive").exits(2).says("2^64");
}

#[test]
fn a_failure_comes_with_the_command_that_repeats_it() {
    let folder = Folder::with("halve.spec", HALVE.replace("<= D.step", "<= 0"));
    folder
        .vcgen("test halve.spec --format D=q(4,4) --exhaustive")
        .exits(1)
        .says("vcgen run halve.spec --format 'D=q(4,4)' x=-127/16");
}

#[test]
fn a_shard_with_no_input_passes() {
    let folder = Folder::with("odd.spec", "program odd(x: u8) returns (y: u8) requires x mod 2 == 1 { y := x; }");
    folder.vcgen("test odd.spec --exhaustive --shard 3/256").exits(0).says("none of its inputs");
}

#[test]
fn a_plot_calls_its_bound_proved_only_if_it_is() {
    let folder = Folder::with("halve.spec", HALVE);
    folder.write("wrong.spec", HALVE.replace("<= D.step", "<= D.step / 4"));
    let plot = |file: &str, to: &str| folder.vcgen(&format!("test {file} --format D=q(4,4) --plot {to}"));
    let picture = || std::fs::read_to_string(folder.path().join("error.svg")).unwrap();
    plot("halve.spec", "error.svg").exits(0);
    assert!(picture().contains("proved bound, 1 step<"), "{}", picture());
    plot("wrong.spec", "error.svg").exits(1);
    assert!(picture().contains("stated bound, 0.25 steps"), "{}", picture());
    plot("halve.spec", "missing/error.svg").exits(2).says("its folder does not exist");
    plot("halve.spec", "wrong.spec").exits(2).says("a plot is an SVG file");
}

#[test]
fn a_saturation_that_acts_stays_after_a_proof_by_exhaustion() {
    for body in [
        "if x >= 3 { y := 100; } else { var t := f(x + 1); y := t + t; }",
        "var a: [S; 2] := [0, 0]; assert exists k in 0..2 :: k * a[0] + 1 / (100 - k * x) > 0; y := x + 28;",
    ] {
        let text = format!(
            "format S = i8 overflow saturate;\nprogram f(x: S) returns (y: S) requires 0 <= x <= 100 {{ {body} }}"
        );
        Folder::with("f.spec", text).vcgen("export f.spec --lang c").exits(0).says("127");
    }
}

#[test]
fn what_would_run_otherwise_is_refused() {
    let lengths = "function size(c: bool, a: [u8], b: [u8]): int = len(if c then a else b);
        program f(x: u8) returns (y: u8) { var a: [u8; 1] := [1]; var b: [u8; 2] := [1, 2]; y := size(x == 0, a, b); }";
    let chain = "program f(n: u8, m: u8) returns (y: bool) { y := 0 < n < u32(sum k in 0..m :: 100 div n); }";
    for (text, words) in [(lengths, "different lengths"), (chain, "sum")] {
        Folder::with("f.spec", text).vcgen("export f.spec --lang c").exits(2).says(words).says("f.spec:1:");
    }
}
