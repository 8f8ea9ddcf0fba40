//! Types, names, ghost separation and imports.

use crate::common::{Folder, assert_refused, parse};

/// The statements go on line 2.
fn body(statements: &str) -> String {
    let declarations = "format Q = q(8,8); format D; const T: [Q; 2] = [1, 2]; function id(a: int): int = a; \
        lemma fine() {} program two(a: int, ghost b: int) returns (c: int, ghost d: int) { c := a; d := b; }";
    format!(
        "{declarations} program p(x: Q, d: D, n: int, r: real, i: i32, ghost g: int) returns (y: Q) {{ y := 0;\n{statements}\n}}"
    )
}

#[test]
fn what_the_reference_allows_is_accepted() {
    for statements in [
        "y := x * n + 0.5 - 1000000 * x;",
        "y := n; y := floor(x); y := Q(d * r + i); y := Q(Q(0.1) * D(0.1));",
        "var k: D.int := ceil(d) * 2 - n; var e: D := k / 2 + D.step; var m: int := k;",
        "var s: real := x; s := d; s := s / 3 + n;",
        "if x < d && r != i && x < pi { y := Q(sin(1)) * x; }",
        "y := T[i mod 2] + T[id(n)];",
        "for k in 0..4 { y := y + Q(atan(2^-k)); }",
        "ghost var t: real := x * d + sin(r) + g; ghost var u: Q := Q(t);",
        "ghost var t: int := 0; if g > 0 { t := 1; } while t < g { t := t + 1; }",
        "var a: int; ghost var b: int; a, b := two(n, g + 1);",
        "var a: int; if n > 0 { a := 1; } else { a := 2; } y := a;",
        "if true { var x: int := 1; y := x; }",
    ] {
        parse(&body(statements));
    }
}

#[test]
fn types_do_not_mix_by_accident() {
    for (statements, words) in [
        ("y := x + d;", "`Q(d)`"),
        ("y := x * i;", "`Q(i)`"),
        ("y := x * r;", "`Q(r)`"),
        ("y := n / 2;", "`Q(n / 2)`"),
        ("y := 0.1;", "`Q(0.1)`"),
        ("y := if n > 0 then x else 0.1;", "`Q(0.1)`"),
        ("var e: D := d * 0.5;", "`D(0.5)`"),
        ("var f: f32 := 0.1;", "`f32(0.1)`"),
        ("var k: D.int := d;", "`floor`"),
        ("var k: int := x;", "an integer"),
        ("y := x div 2;", "an integer"),
        ("y := x & 1;", "an integer"),
        ("y := x ^ 0.5;", "an integer"),
        ("y := T[x];", "an integer"),
        ("var s: real := r >> 1;", "`>>` needs"),
        ("if n { }", "a condition"),
        ("y := x + true;", "a number"),
        ("y := Q(ln(x));", "only in a constant expression"),
        ("y := Q(x * pi);", "only in a constant expression"),
        ("ghost var u: Q := x * x;", "`Q(x * x)`"),
        ("assert x ⊗ x > 0;", "machine operations"),
        ("assert x <= ?;", "`?` cannot stand here"),
    ] {
        assert_refused(&body(statements), 2, words);
    }
}

#[test]
fn ghost_values_never_reach_code() {
    for statements in [
        "y := g;",
        "y := Q(g / 3);",
        "y := T[g];",
        "y := id(g);",
        "y := if g > 0 then 1 else 2;",
        "var b: bool := forall k in 0..g :: true;",
        "if g > 0 { y := 1; }",
        "if n > 0 { y := 1; } else if g > 0 { }",
        "while g > 0 { y := 1; }",
        "for k in 0..g { y := 1; }",
        "var a: int; ghost var b: int; a, b := two(g, g);",
        "var a: int; var b: int; a, b := two(n, g);",
    ] {
        assert_refused(&body(statements), 2, "ghost values never reach code");
    }
    assert_refused(&body("while g > 0 decreases * { }"), 2, "must end");
    assert_refused(
        &body("ghost var a: int; ghost var b: int; if g > 0 { a, b := two(1, 1); }"),
        2,
        "cannot call a program",
    );
    assert_refused("\nfunction leak(ghost a: int): int = a;", 2, "cannot be `ghost`");
}

#[test]
fn variables_are_used_as_declared() {
    for (statements, words) in [
        ("x := 1;", "read-only"),
        ("for k in 0..n { k := 1; }", "read-only"),
        ("var a: Q; y := a;", "before it is assigned"),
        ("var a: Q; if n > 0 { a := 1; } y := a;", "before it is assigned"),
        ("var a: Q; while n > 0 { a := 1; } y := a;", "before it is assigned"),
        ("if true { var a: Q := 1; } y := a;", "no variable or constant named `a`"),
        ("var x: Q := 1;", "already declared"),
        ("y := flor(x);", "did you mean `floor`"),
        ("y := id(1, 2);", "takes 1 argument"),
        ("y := two(1, 1);", "2 result"),
        ("y := 1 + two(1, 1);", "call it by itself"),
        ("use two(1, 1);", "a lemma or an axiom"),
        ("y := T;", "is a table"),
    ] {
        assert_refused(&body(statements), 2, words);
    }
}

#[test]
fn bad_declarations_are_refused() {
    for (text, words) in [
        ("format F = fixed(0.3, -3, 3);", "1 divided by"),
        ("format F = fixed(0.1, 1, 3);", "must hold 0"),
        ("format F = q(8, 8) rounding up;", "choose from nearest"),
        ("format i32;", "built-in"),
        ("const A: int = B; const B: int = A;", "in terms of itself"),
        ("const A: int = f(); function f(): int = A;", "in terms of itself"),
        ("const A: i8 = 300;", "outside the range"),
        ("const A: real = 1 / 0;", "division by zero"),
        ("const A: [int; 3] = [1, 2];", "says 3 elements"),
        ("program p() returns (y: int) {}", "may be unassigned"),
        ("program p() returns (y: int) requires y > 0 { y := 1; }", "named `y`"),
        ("lemma l() decreases * {}", "must end"),
        ("lemma l() {} lemma l() {}", "already declared"),
    ] {
        assert_refused(&format!("\n{text}"), 2, words);
    }
}

#[test]
fn imports_are_relative_and_bind_formats() {
    let folder = Folder::with("lib/square.spec", "format D; program square(x: D) returns (y: D) { y := x * x; }");
    let main = |import: &str| {
        let program = "format Q = q(4,2) rounding ceil; program p(x: Q) returns (y: Q) { y := square(x); }";
        folder.write("app/main.spec", format!("{program}\n{import}"));
        folder.vcgen("run app/main.spec x=1/4")
    };
    main(r#"import "../lib/square.spec" with D = Q;"#).exits(0).says("y = 1/4");
    main(r#"import "../lib/square.spec";"#).exits(2).says("formats do not mix").says("main.spec:1:");
    main(r#"import "../lib/square.spec" with E = Q;"#).exits(2).says("no abstract format `E`").says("main.spec:2:");
    main(r#"import "square.spec";"#).exits(2).says("relative to the importing file").says("main.spec:2:");
    main(r#"import "../app/main.spec";"#).exits(2).says("cycle").says("main.spec:2:");
}
