//! What each construct computes, against values worked out from the language reference.

use crate::common::{failure, results, run};
use vcgen::base::numeric::Rat;
use vcgen::program::interpreter::{self, Ending, Settings};
use vcgen::program::typed::Kind;

fn program(format: &str, result: &str, expr: &str) -> String {
    format!("format Q = {format};\nprogram p(x: Q, y: Q) returns (r: {result}) {{\n  r := {expr};\n}}")
}

#[test]
fn machine_operations_round_once() {
    for (format, expr, inputs, expected) in [
        ("q(4,2)", "x * y", "x=1/4 y=1/2", "0"),
        ("q(4,2)", "x * y", "x=3/4 y=1/2", "1/2"),
        ("q(4,2) rounding nearest_away", "x * y", "x=-1/4 y=1/2", "-1/4"),
        ("q(4,2) rounding nearest_up", "x * y", "x=-1/4 y=1/2", "0"),
        ("q(4,2) rounding floor", "x / y", "x=-1 y=3", "-1/2"),
        ("q(4,2) rounding floor division zero", "x / y", "x=-1 y=3", "-1/4"),
        ("q(4,2) rounding ceil", "x * y * y", "x=1/4 y=1/4", "1/4"),
        ("q(4,2) rounding faithful", "x * y", "x=3/4 y=1/4", "0"),
        ("q(4,2) rounding floor", "x * y + x * y", "x=1/4 y=1/2", "0"),
        ("q(4,2) rounding floor", "Q(x * y + x * y)", "x=1/4 y=1/2", "1/4"),
        ("q(4,2)", "x ⊗ y ⊕ x ⊘ y ⊖ x", "x=1 y=2", "3/2"),
        ("q(4,2)", "x % y", "x=-7/4 y=1/2", "-1/4"),
        ("q(4,2)", "(x >> 1) + (y << 2)", "x=-1/4 y=1/4", "3/4"),
        ("q(4,2)", "floor(x) * ceil(y)", "x=-1/4 y=9/4", "-3"),
        ("q(4,2)", "x / 100 + Q.step", "x=7 y=0", "1/4"),
        ("q(4,2) overflow saturate", "x * y", "x=-7 y=7", "-8"),
        ("q(4,2) overflow saturate", "abs(x)", "x=-8 y=0", "31/4"),
        ("q(4,2) overflow wrap", "x + y", "x=31/4 y=1/4", "-8"),
        ("fixed(0.1, -2, 2) rounding zero", "x * y", "x=-0.7 y=0.7", "-2/5"),
        ("i8", "x / y + x % y", "x=-7 y=2", "-4"),
        ("i8", "10 * (x div y) + x mod y", "x=-7 y=-2", "41"),
        ("i8", "(x & y) + (x | y) + (x xor y)", "x=-4 y=6", "-4"),
        ("f32", "x + y", "x=16777216 y=1", "16777216"),
    ] {
        assert_eq!(results(&program(format, "Q", expr), inputs), expected, "{expr} in {format} at {inputs}");
    }
}

#[test]
fn operations_fail_with_their_kind() {
    for (format, result, expr, inputs, kind) in [
        ("q(4,2)", "Q", "-x", "x=-8 y=0", Kind::Overflow),
        // The exact product is out of range, although it would round into it.
        ("q(4,2) rounding floor", "Q", "x * y", "x=9/4 y=7/2", Kind::Overflow),
        ("q(4,2)", "Q", "x + y - y", "x=7 y=1", Kind::Overflow),
        ("q(4,2)", "Q.int", "ceil(x)", "x=29/4 y=0", Kind::Overflow),
        ("q(4,2) overflow saturate", "Q", "8", "x=0 y=0", Kind::Overflow),
        ("q(4,2)", "Q", "x % y", "x=1 y=0", Kind::Division),
        ("i8", "Q", "x >> y", "x=1 y=-1", Kind::Domain),
        ("f32", "Q", "x * y", "x=2^127 y=2", Kind::Overflow),
    ] {
        assert_eq!(failure(&program(format, result, expr), inputs), (kind, 3), "{expr} in {format}");
    }
}

#[test]
fn annotations_are_exact_and_read_left_to_right() {
    let text = "format Q = q(4,2);
        program p(x: Q) returns (y: Q) ensures x * x * 100 == 25/4 && (y != 0 ==> 1 / y > 0) { y := x * x; }";
    assert_eq!(results(text, "x=1/4"), "0");
    assert_eq!(failure("program p(x: real)\n ensures 1 / x > 0 || x == 0 {}", "x=0"), (Kind::Division, 2));
    assert_eq!(failure("program p(x: real)\n ensures ln(x) < x {}", "x=0"), (Kind::Domain, 2));
}

#[test]
fn each_annotation_is_checked_at_its_line() {
    let text = "const T: [int; 2] = [5, 6];
        program half(n: int) returns (h: int) requires n != 1 { h := n div 2; }
        program p(n: int) returns (r: int)
          ensures n != 6 {
          r := half(n);
          assert n != 2;
          r := T[if n == 3 then 2 else 1];
          while r > 0
            invariant n != 4 || r > 3
            decreases r { r := r - (if n == 5 then 0 else 1); }
        }";
    let kinds = [Kind::Requires, Kind::Assert, Kind::Index, Kind::Invariant, Kind::Termination, Kind::Ensures];
    for (n, expected) in kinds.into_iter().zip([5, 6, 7, 9, 10, 4]).enumerate() {
        assert_eq!(failure(text, &format!("n={}", n + 1)), expected);
    }
    assert_eq!(results(text, "n=0"), "0");
}

#[test]
fn a_loop_that_returns_to_a_state_never_ends() {
    assert_eq!(
        failure("program p(n: int) { var k: int := n;\n while k != 0 { k := -k; } }", "n=3"),
        (Kind::Termination, 2)
    );
}

#[test]
fn enclosures_are_refined_until_they_decide() {
    assert_eq!(results("program p(x: real) ensures sin(x) < x && exp(x) > 1 + x {}", "x=1e-40"), "");
    let (_, identity) = run("program p(x: real) ensures sin(x)^2 + cos(x)^2 == 1 {}", "x=1");
    assert_eq!(identity.undecided.len(), 1);
}

#[test]
fn an_exact_twin_whose_digits_double_is_enclosed() {
    let text = "program p(x: real) returns (y: int) {
        ghost var z: real := x;
        for k in 0..40 { z := (z + 2 / z) / 2; }
        assert 1.4142 < z < 1.4143;
        y := 1; }";
    assert_eq!(results(text, "x=1"), "1");
}

#[test]
fn long_exact_values_stay_exact_in_code() {
    let text =
        "function f(x: real): real = x^3000 / 7;\nprogram p(x: real) returns (y: real) ensures f(x) > 0 { y := f(x); }";
    assert_eq!(results(text, "x=2/3"), (Rat::ratio(2, 3).pow(3000) / Rat::from(7)).to_string());
}

#[test]
fn loose_modes_can_be_run_every_way_that_they_allow() {
    let outcomes = |mode: &str, x: Rat| {
        let (module, id) = crate::common::last_procedure(&program(&format!("q(4,2) rounding {mode}"), "Q", "x * y"));
        [0, 1].map(|seed| {
            let settings = Settings { rounding_seed: Some(seed), ..Settings::default() };
            match interpreter::run(&module, id, &[x.clone().into(), Rat::ratio(1, 4).into()], &settings).ending {
                Ending::Returned(values) => values[0].to_string(),
                other => panic!("{other:?}"),
            }
        })
    };
    assert_eq!(outcomes("nearest", Rat::HALF), ["0", "1/4"]);
    assert_eq!(outcomes("nearest", Rat::ratio(3, 4)), ["1/4", "1/4"]);
    assert_eq!(outcomes("faithful", Rat::ratio(3, 4)), ["0", "1/4"]);
    assert_eq!(outcomes("nearest_even", Rat::HALF), ["0", "0"]);
}
