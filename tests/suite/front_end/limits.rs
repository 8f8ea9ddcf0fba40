//! Past a limit the answer is a clear error, and below it large inputs work, all within 4 GB of address space.

use crate::common::{BINARY, Folder, Outcome};

fn capped(arguments: &str, text: &str) -> Outcome {
    let (folder, script) = (Folder::with("a.spec", text), format!(r#"ulimit -v 4000000; exec "$0" {arguments}"#));
    Outcome::of(folder.command("sh").args(["-c", &script, BINARY]))
}

fn run_capped(text: &str) -> Outcome {
    capped("run a.spec x=1", text)
}

fn check_capped(text: &str) -> Outcome {
    capped("check a.spec --jobs 1", text)
}

fn computing(expr: &str) -> String {
    format!("program p(x: i64) returns (y: i64) {{ y := {expr}; }}")
}

fn numbered(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

#[test]
fn input_past_a_limit_is_refused() {
    for text in [
        computing("9^9^9^9"),
        computing("1e999999999999"),
        computing("1e10000^10000"),
        computing("x << 10^30"),
        computing(&"7".repeat(20_000)),
        computing(&format!("{}x{}", "(".repeat(200_000), ")".repeat(200_000))),
        computing(&format!("{}x", "-".repeat(200_000))),
        computing(&format!("x{}", " + x".repeat(200_000))),
        computing(&format!("{}x", "if true then x else ".repeat(100_000))),
        format!("program p(x: int) {{ {} }}", "if true {".repeat(200_000)),
        "format Q = q(100000, 100000);".into(),
        "format Q = fixed(1e-9000, -1, 1);".into(),
        "const T: [int; 10^9] = [k for k in 0..10^9];".into(),
        numbered(100, |k| format!("const T{k}: [int; 65536] = [k for k in 0..65536];")),
        "const C: int = fact(10^9);".into(),
        "const C0: int = 3;".to_owned() + &numbered(40, |k| format!("const C{}: int = C{k} * C{k};", k + 1)),
    ] {
        run_capped(&text).exits(2).says("limit").says("a.spec:1:");
    }
    run_capped(&" ".repeat(5 << 20)).exits(2).says("limit of 4 MiB");
}

#[test]
fn long_expressions_are_accepted() {
    run_capped(&computing(&format!("x{}", " + x".repeat(9_000)))).exits(0).says("y = 9001");
    run_capped(&computing(&format!("{}x{}", "(".repeat(990), ")".repeat(990)))).exits(0).says("y = 1");
    run_capped(&computing(&format!("{}x", "if x > 1 then 0 else ".repeat(5_000)))).exits(0).says("y = 1");
    let sum = format!("x{}", " + x".repeat(9_000));
    run_capped(&format!("program p(x: i64) requires {sum} < 5 {{ while {sum} < 0 {{ }} }}")).exits(2).says("is x=0");
}

#[test]
fn long_programs_are_accepted() {
    let branches = numbered(5_000, |k| {
        format!("var v{k}: int; if x > {k} {{ v{k} := 1; }} else {{ v{k} := 2; }} y := y + v{k};\n")
    });
    run_capped(&format!("program p(x: int) returns (y: int) {{ y := 0; {branches} }}")).exits(0).says("y = 9999");
    let ladder = numbered(5_000, |k| format!("if x == {} {{ y := {k}; }} else ", 5_000 - k));
    run_capped(&format!("program p(x: int) returns (y: int) {{ {ladder} {{ y := 0; }} }}")).exits(0).says("y = 4999");
}

#[test]
fn long_chains_of_declarations_are_accepted() {
    let backward = numbered(10_000, |k| format!("const C{k}: i64 = C{} + 1;\n", k + 1));
    run_capped(&format!("{backward} const C10000: i64 = 0; {}", computing("C0"))).exits(0).says("y = 10000");
    let irrational = numbered(10_000, |k| format!("const C{}: real = C{k} + 1;\n", k + 1));
    run_capped(&format!("const C0: real = sqrt(2); {irrational} {}", computing("i64(C10000)")))
        .exits(0)
        .says("y = 10001");
    let doubling = numbered(10_000, |k| format!("function f{}(n: int): int = max(f{k}(n), f{k}(n)) + 1;\n", k + 1));
    run_capped(&format!("function f0(n: int): int = n; {doubling} {}", computing("f10000(x)")))
        .exits(0)
        .says("y = 10001");
}

#[test]
fn a_run_that_outgrows_a_limit_gives_up() {
    run_capped("program p(x: int) { var n: int := 2;\n while n > 0 { n := n * n; } }")
        .exits(3)
        .says("bits")
        .says("a.spec:2:");
    run_capped("\nprogram p(x: int) ensures fact(x * 10^9) > 0 {}")
        .exits(3)
        .says("nested past the limit")
        .says("a.spec:2:");
}

#[test]
fn a_proof_that_outgrows_a_limit_is_refused() {
    for body in [
        "for k in 0..10^30 { var v: int; }",
        "y := x; for k in 0..3000 { y := y * 3^10000; }",
        "y := x; for k in 0..3000 { y := y << 10000; }",
        "y := 3; for k in 0..200 { y := y * y; }",
    ] {
        let text = format!("program p(x: int) returns (y: int) {{ y := 0;\n{body} }}");
        check_capped(&text).exits(2).says("past the limit").says("a.spec:2:");
    }
}

#[test]
fn a_short_program_with_a_vast_value_is_checked() {
    let doubling = "for k in 0..60 { b := (b || sqrt(k + 2) > 100) && (b || sqrt(k + 2) > 200); }";
    check_capped(&format!("program p() returns (y: i32) {{ var b := pi > 3; {doubling} y := if b then 1 else 2; }}"))
        .exits(0);
    check_capped("program p(x: int) returns (y: int) ensures y >= 0 { y := x & ((2^10000)^20 div 3); }").exits(0);
    check_capped("program p() returns (y: int) ensures y >= 0 { y := 3^10000; for k in 0..20 { y := y^1000; } }")
        .exits(0);
}
