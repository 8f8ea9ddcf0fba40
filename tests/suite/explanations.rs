//! An `unknown` blames a contract only with a state that shows it.

use crate::common::{Folder, fixtures};
use crate::proving::{UNKNOWN, list, text};
use serde_json::Value;

fn only_problem(folder: &Folder, file: &str) -> Value {
    let report = folder.vcgen(&format!("check {file} --no-infer --output json")).exits(3).json();
    let all = list(&list(&report["results"]).last().unwrap()["obligations"]);
    let [problem] = all.iter().filter(|it| it["verdict"] != "proved").collect::<Vec<_>>()[..] else {
        panic!("{report}")
    };
    problem.clone()
}

#[test]
fn a_state_that_cannot_be_is_not_shown() {
    let fibonacci = "function fib(n: int): int = if n < 2 then n else fib(n - 1) + fib(n - 2);";
    for (spec, obstacle) in [
        ("program p(k: int, p: int) requires k >= 1 && p == 3^k\n ensures p mod 5 != 0 {}".to_string(), "a power"),
        (format!("{fibonacci} program p(k: int) requires 0 <= k\n ensures fib(3 * k) mod 2 == 0 {{}}"), "`fib`"),
    ] {
        let problem = only_problem(&Folder::with("a.spec", spec), "a.spec");
        let message = text(&problem["message"]);
        assert!(
            problem["line"] == 2 && problem["kind"] == "ensures" && list(&problem["state"]).is_empty(),
            "{problem}"
        );
        assert!(message.contains("gave up on") && message.contains(obstacle) && !message.contains("weak"), "{message}");
    }
}

#[test]
fn a_state_that_is_shown_meets_the_invariant_and_breaks_the_claim() {
    let problem = only_problem(&Folder::with("a.spec", UNKNOWN), "a.spec");
    let value = |at: usize| text(&problem["state"][at][1]).parse::<i64>().unwrap();
    assert!(problem["reason"] == "not_implied" && value(0) >= 0 && value(1) > value(0), "{problem}");
}

#[test]
fn a_guessed_measure_that_fails_is_shown() {
    let folder = fixtures("faults");
    folder.write(
        "none.spec",
        "program p(n: int) { var go := true; var k := 0;\n while go { k := k + 1; go := k < n; } }",
    );
    folder.write("call.spec", "function f(a: int, b: int): int =\n if b <= 0 then a else f(a + 1, b - 1);");
    for (file, line, words) in
        [("guessed_measure", 8, "`x - y`"), ("none", 2, "no measure could be"), ("call", 2, "`a, b`")]
    {
        let problem = only_problem(&folder, &format!("{file}.spec"));
        let message = text(&problem["message"]);
        assert!(problem["line"] == line && problem["kind"] == "termination", "{problem}");
        assert!(
            message.contains(words) && message.contains("with `decreases`") && !message.contains("invariant"),
            "{message}"
        );
    }
}
