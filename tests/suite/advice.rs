//! What people write from habit gets the right spelling, and no advice changes a meaning.

use crate::common::{Folder, assert_refused, fixtures};
use crate::proving::{list, text};

/// Each line is a mistake, an arrow, and words that the message must have.
fn assert_advice(cases: &str, around: impl Fn(&str) -> String) {
    let judge = |case: &str| {
        let (written, advice) = case.trim().split_once(" → ").unwrap();
        let error = vcgen::front::parse("a.spec", &around(&written.replace('⏎', "\n")), &[]).err();
        let help = error.map(|error| error.help.unwrap_or(error.message)).unwrap_or("accepted".into());
        (!help.contains(advice)).then(|| format!("{written}: {help}"))
    };
    assert_eq!(cases.lines().filter_map(judge).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn statements_from_other_languages() {
    let cases = r#"y := 2**8; → `2^8`
        if x > 0 and x < 5 { } → `&&`
        if x > 0 or x < 5 { } → `||`
        if not c { } → `!`
        y := (i32)x; → `i32(x)`
        y := (int32_t)x * 2; → `i32(x)`
        y := (int64_t)(x) * 2; → `i32(x)`
        y := (unsigned int)x; → `u32(x)`
        y := (Q) x; → `Q(x)`
        y := x as i32; → `i32(x)`
        y := c ? x : 0; → `if c then a else b`
        y := x > 0 ? x : -x; → `if c then a else b`
        y := x if c else 0; → `if c then a else b`
        y := if c { x } else { 0 }; → `if c then a else b`
        y := 1u; → no suffix
        y := 1ULL << 3; → no suffix
        y := 0.5f; → no suffix
        y := 1_i32; → no suffix
        y := 0o17; → no octal
        i32 t := 1; → `var t: i32 := 1;`
        int t = 1; → `var t: i32 := 1;`
        int32_t t; → `var t: i32 := 1;`
        let t = 1; → `var t: i32 := 1;`
        let mut t = 1; → `var t: i32 := 1;`
        t: int = 1; → `var t: i32 := 1;`
        const int t = 1; → `var t: i32 := 1;`
        var a, b: int; → by itself
        for (int i = 0; i < 4; i++) { } → `for k in 0..n
        for i in range(4): → `for k in 0..n
        for i = 1:4 → `for k in 0..n
        for i := 0 to 4 { } → `for k in 0..n
        for i in 0..=4 { } → `for k in 0..n + 1`
        do { } while c; → `while c
        loop { } → `while c
        switch (x) { } → else if
        match x { } → else if
        if c { } elif x > 0 { } → `else if
        if c: → between `{` and `}`
        while c: → between `{` and `}`
        if c then y := 1; → between `{` and `}`
        if (c) y := 1; → even for one statement
        y++; → `n := n + 1;`
        y--; → `n := n - 1;`
        y := x++; → `n := n + 1;`
        y >>= 1; → `n := n >> 1;`
        y *= 2; → in full
        y := +x; → no unary
        *y := 1; → no pointers
        if x ~= 0 { } → `!=`
        if x <> 0 { } → `!=`
        if x === 0 { } → `==`
        assert c <==> x > 0; → compared with `==`
        assert c => x > 0; → `==>`
        assert c -> x > 0; → `==>`
        y := x >>> 1; → unsigned
        y := x .* x; → element-wise
        y := x // 2;⏎ y := 1; → `div`
        y := i32::MAX; → `i32.max`
        y := i32.MAX; → `.max`
        y := INT32_MAX; → `i32.max`
        y := x.abs(); → `abs(x)`
        y := x.wrapping_add(1); → overflow wrap
        assert math.sin(x) < 2; → no prefix
        assert np.pi > 3; → no prefix
        assert M_PI > 3; → `pi`
        assert True; → `true`
        assert pow(x, 2) >= 0; → `x^2`
        assert log(2) > 0; → `ln`
        assert fabs(x) >= 0; → `abs`
        assert sqr(x) >= 0; → `x * x`
        assert cosh(x) > 0; → with `exp`
        y := round(x); → nearest_away
        y := int(x); → `floor(x)`
        y := int32(x); → `i32`
        y := double(x); → `f64`
        y := mod(x, 2); → `a mod b`
        y := bitand(x, 2); → `&`
        assert \result > 0; → `returns
        assert forall k :: k > 0; → a range
        assert forall k: int :: k > 0; → a range
        assert(c, "why"); → no message
        % a comment → `//`
        while c { invariant c } → before the `{`"#;
    assert_advice(cases, |statement| {
        format!("format Q = q(8, 8);\nprogram p(x: i32, c: bool) returns (y: i32) {{\n  {statement}\n}}")
    });
}

#[test]
fn declarations_from_other_languages() {
    let cases = r#"format Q = Q1.15; → q(1, 15)
        format Q = Q0.15; → q(1, 15)
        format Q = Q16.16; → q(16, 16)
        format Q = Q15; → q(1, 15)
        format Q = int32_t; → `i32`
        format Q = fi(0, 1, 16, 15); → `q(1, 15)`
        program p(x: Q1.15) {} → q(1, 15)
        program p(x: Q15) {} → `format Q15 = q(1, 15);`
        program p(x: q31_t) {} → `format q31_t = q(1, 31);`
        program p(x: Q30) {} → q(2, 30)
        program p(x: UQ8_8) {} → uq(8, 8)
        program p(x: I16F16) {} → q(16, 16)
        program p(x: fix16_t) {} → q(16, 16)
        program p(x: int32_t) {} → `i32`
        program p(x: uint256) {} → `u256`
        program p(x: float) {} → `f32`
        program p(x: nat) {} → at least 0
        program p(x: Volts) {} → q(whole, fraction)
        program p(int x) {} → `x: i32`
        program p(a, b: int) {} → its own type
        program p() -> i32 {} → `returns (y: Q)`
        program p(): i32 {} → `returns (y: Q)`
        program p() returns i32 {} → `returns (y: Q)`
        program p()⏎ require true {} → `requires`
        program p()⏎ modifies x {} → no such clause
        fn f(x: i32) -> i32 { x } → `program f(
        def f(x): → `program f(
        int32_t f(int32_t x) { } → `program f(
        function y = f(x) → `program f(
        function f(x: int): int { x } → `= expression;`
        predicate small(x: int) { true } → `bool`
        #include <stdint.h> → `import
        #define N 4 → `const N: int = 4;`
        const int N = 4; → `const N: int = 4;`
        const T: [int; 2] = {1, 2}; → = [1, 2];
        typedef int32_t q31_t; → `format
        import math → `import "file.spec";`"#;
    assert_advice(cases, |declaration| format!("{declaration}\n"));
}

#[test]
fn a_conversion_that_is_advised_keeps_the_value() {
    let help = |statement: &str| {
        let text = format!(
            "format Q = q(16, 16); format F = q(1, 15); program p(e: i32, f: F) returns (y: Q) {{ {statement} }}"
        );
        vcgen::front::parse("a.spec", &text, &[]).unwrap_err().help.unwrap()
    };
    for (statement, right, wrong) in [
        ("y := e * Q(ln(2));", "`Q(e * Q(ln(2)))`", "i32("),
        ("var t := e * 0.5;", "`i32(e * 0.5)`", "i32(0.5)"),
        ("var t := e * pi;", "fixed-point format", "i32(pi)"),
        ("var t := f * 1.3;", "`F(f * 1.3)`", "F(1.3)"),
        ("var t := f * 1e-9;", "`F(f * 1e-9)`", "F(1e-9)"),
        ("var t: i32 := f;", "to an integer", "convert it"),
        ("y := Q(sin(e));", "polynomial", "round the constant"),
    ] {
        let said = help(statement);
        assert!(said.contains(right) && !said.contains(wrong), "{statement}: {said}");
    }
    assert_refused("program p(x: i32) {\n assert sinh(x) > 0; }", 2, "with `exp`");
}

#[test]
fn an_import_that_redefines_a_known_name_is_a_warning_with_both_places() {
    let folder = fixtures("faults");
    folder
        .vcgen("check shadowed.spec")
        .exits(0)
        .says("warning: `abs`")
        .says("shadowed.spec:4:40")
        .says("shadowing.spec:1:10");
    folder.vcgen("check shadowed.spec --strict").exits(3).says("--strict does not allow this: `abs`");
    folder.vcgen("run shadowed.spec x=0").exits(0).says("warning: `abs`");
    for (declaration, user) in [
        ("const pi: real = 3;", "const HALF: real = pi / 2; lemma l() ensures HALF == 1.5 {}"),
        ("lemma pythagoras(x: real) {}", "lemma l() { use pythagoras(1); }"),
        ("function fact(n: int): int = 0;", "function g(): int = fact(3); lemma l() ensures g() == 0 {}"),
        ("format floor = q(4, 0) rounding ceil;", "lemma l() ensures floor(1/2) == 1 {}"),
    ] {
        let folder = Folder::with("deep.spec", declaration);
        folder.write("lib.spec", "import \"deep.spec\";");
        folder.write("user.spec", format!("import \"lib.spec\"; {user}"));
        folder.vcgen("check user.spec --strict").exits(3).says("deep.spec:1:");
        folder.write("own.spec", format!("{declaration} {user}"));
        folder.vcgen("check own.spec --strict").exits(0);
        folder.write("unused.spec", "import \"lib.spec\"; lemma l() {}");
        folder.vcgen("check unused.spec --strict").exits(0);
    }
}

#[test]
fn what_c_would_read_otherwise_gets_a_note_that_changes_no_verdict() {
    let folder = fixtures("faults");
    folder.write("octal.spec", "program p() returns (y: u8) ensures y == 10 {\n y := 010 + 007 - 7; }");
    for (file, line, words) in [("caret", 4, "`xor`"), ("octal", 2, "octal, and means 8")] {
        let report = folder.vcgen(&format!("check {file}.spec --strict --output json")).exits(0).json();
        let [note] = list(&report["results"][0]["notes"]) else { panic!("{report}") };
        assert!(note["place"]["line"] == line && text(&note["message"]).contains(words), "{note}");
    }
    folder.vcgen("check caret.spec --output github").exits(0).says("::notice file=caret.spec,line=4,");
    folder.vcgen("export caret.spec --lang c").exits(0).says("note: `a ^ 3` is a power");
    folder.write(
        "meant.spec",
        "program p(a: u8, k: u8) returns (y: u8) requires k < 8 && a < 9 ensures a ^ 2 < 99 { y := 2 ^ k; }",
    );
    assert!(!folder.vcgen("check meant.spec").exits(0).stdout.contains("note"));
}
