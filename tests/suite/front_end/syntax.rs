//! How text is parsed, and what is said when it cannot be.

use crate::common::{assert_refused, results};

#[test]
fn operators_bind_as_documented() {
    for claim in [
        "-2^2 == -4 && 2^3^2 == 512 && 2^-2 == 1/4",
        "1 + 2 << 3 == 24 && 7 - 2 - 1 == 4 && 7 div 2 * 2 == 6",
        "1 | 6 xor 3 & 2 == 5",
        "false ==> false ==> false",
        "true || false && false",
        "!1 > 2",
        "0 < 1 <= 1 != 2",
        "(if true then 1 else 2 + 3) == 1",
        "true && forall k in 0..0 :: false && false",
        "0x7FFF == 32_767 && 1.5e-1 == 3/20 && 0b101 == 5",
        "2 × 3 − 1 ≥ 5 ∧ ¬(π ≤ 3 ∨ 1 ≠ 1) ∧ (false ⇒ false)",
        "1 /* a /* nested */ comment */ == 1",
    ] {
        assert_eq!(results(&format!("program p() {{ assert {claim}; }}"), ""), "", "{claim}");
    }
}

#[test]
fn the_words_of_layouts_are_not_reserved() {
    let text =
        "program fixed(q: int, zero: int, ε: int) returns (error: int, step: int) { error := q + zero; step := ε; }";
    assert_eq!(results(text, "q=1 zero=2 ε=4"), "3 4");
}

#[test]
fn a_syntax_error_says_what_to_do() {
    for (statement, advice) in [
        ("y = 1;", "`:=`"),
        ("y += 1;", "in full"),
        ("y := 1 y := 2;", "`;` missing"),
        ("assert x = 1;", "`==`"),
        ("y := |x|;", "abs(x)"),
        ("y := .5;", "digit on each side"),
        ("y := 2x;", "needs its `*`"),
        ("y := x²;", "x^2"),
        ("y := (x + 1;", "`)`"),
        ("y := ;", "expected an expression"),
        ("var in: int;", "keyword"),
        ("while x > 0 invariant true; {}", "take no `;`"),
        ("# note", "`//`"),
        ("/* open", "never ends"),
    ] {
        assert_refused(&format!("program p(x: int) returns (y: int) {{\n{statement}\n}}"), 2, advice);
    }
    assert_refused("program p() {\n  assert true;", 2, "still open");
    assert_refused("\nmethod p() {}", 2, "a declaration");
}

#[test]
fn an_error_shows_its_line_with_nothing_that_a_terminal_would_obey() {
    let error = vcgen::front::parse("a.spec", "\tconst π2: real = oops; // \u{1b}[2J", &[]).unwrap_err().to_string();
    assert!(
        error.contains(
            " --> a.spec:1:19\n  |\n1 |  const π2: real = oops; // \u{fffd}[2J\n  |                   ^^^^\n"
        ),
        "{error}"
    );
}
