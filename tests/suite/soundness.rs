//! Wrong programs, each aimed at one rule of the trusted code. None may be proved.

use crate::common::{Folder, assert_refused};
use vcgen::jobs::check::{Checker, Doubt, Options, Report, Verdict};
use vcgen::program::typed::Kind::{self, *};

fn checker() -> Checker {
    Checker::new(Options { proof_only: true, ..Options::default() })
}

/// The first obligation that is not proved must be this one, and not for want of time or of a solver.
#[track_caller]
fn assert_stops_at(report: &Report, line: u32, kind: Kind) {
    assert!(report.errors.is_empty() && report.failures.is_empty(), "{:?} {:?}", report.errors, report.failures);
    assert!(!report.results.iter().any(|result| result.has_doubt(Doubt::Timeout)));
    let open = report.results.iter().flat_map(|result| &result.obligations).find(|it| it.verdict != Verdict::Proved);
    assert_eq!(open.map(|obligation| (obligation.line, obligation.kind)), Some((line, kind)));
    assert_ne!(report.results.last().unwrap().verdict, Verdict::Proved);
}

macro_rules! attacks {
    ($($name:ident: $line:literal, $kind:ident, $text:literal;)*) => {$(
        #[test]
        fn $name() {
            assert_stops_at(&checker().check(&crate::common::parse($text), None), $line, $kind);
        }
    )*};
}

#[test]
fn exhaustion_of_a_callee_says_nothing_of_elements_that_no_run_reaches() {
    let text =
        "program has_zero(a: [u8; 2]) returns (r: bool) requires a[0] == 0 { r := exists k in 0..3 :: a[k] == 0; }
        program caller(x: i32) returns (y: i32) { var a: [u8; 2] := [0, 1]; var b := has_zero(a);
        y := 100 / x; }";
    let outcome = Folder::with("t.spec", text).vcgen("check t.spec").exits(1);
    outcome.says("has_zero: proved").says("refuted: division").says("t.spec:3:");
}

// Circular reasoning.
attacks! {
    a_lemma_that_uses_itself: 1, Termination, "lemma l(n: int) ensures false { use l(n); }";
    a_lemma_that_descends_for_ever: 1, Termination, "lemma l(n: int) ensures false { use l(n - 1); }";
    a_real_measure_that_halves: 1, Termination,
        "lemma l(x: real) requires x > 0 ensures false decreases x { use l(x / 2); }";
    lemmas_that_use_each_other: 2, Termination,
        "lemma a(n: int) requires n > 0 ensures false { use b(n - 1); }
         lemma b(n: int) requires n >= 0 ensures false { use a(n + 1); }";
    measures_of_different_lengths: 1, Termination,
        "lemma a(n: int) ensures false decreases 1, 1 { use b(n); }
         lemma b(n: int) ensures false decreases 2 { use a(n); }";
    a_function_whose_definition_is_a_contradiction: 1, Termination,
        "function f(n: int): int = f(n) + 1;
         lemma l() ensures f(0) == 5 {}";
    a_recursion_hidden_in_a_quantifier: 1, Termination,
        "function f(n: int): bool = forall k in 0..1 :: !f(n + k);";
    a_recursion_through_a_helper: 2, Termination,
        "function f(n: int): int = if n <= 0 then 0 else g(n - 1) + 1;
         function g(n: int): int = f(n + 1);";
    a_waiver_does_not_cover_the_rest_of_its_cycle: 2, Termination,
        "program a(n: int) returns (y: int) ensures false decreases * { y := b(n); }
         program b(n: int) returns (y: int) ensures false decreases 1 { y := a(n); }";
    a_caller_of_a_wrong_program: 1, Ensures,
        "program a(n: int) returns (y: int) ensures y > n { y := n; }
         program b(n: int) returns (y: int) ensures y > n { y := a(n); }";
    a_ghost_loop_that_never_ends: 1, Termination,
        "lemma l() ensures false { var n: int := 0; while n >= 0 invariant n >= 0 { n := n + 1; } }";
    a_function_outside_its_requires: 2, Requires,
        "function f(n: int): int requires n >= 0 = if n == 0 then 0 else f(n - 1);
         lemma l() ensures f(-1) == f(-1) {}";
    a_function_that_leaves_its_result_type: 1, Overflow,
        "function f(n: int): u8 = if n <= 0 then 0 else f(n - 1) + 1;";
    a_namesake_gets_no_prelude_laws: 2, Ensures,
        "function fact(n: int): int = if n <= 0 then 0 else n * fact(n - 1);
         lemma l(n: int) ensures fact(n) >= 1 {}";
}

// Facts that are out of date or out of scope.
attacks! {
    a_value_from_before_a_loop: 1, Ensures,
        "program p(n: int) returns (y: int) ensures y == 0 { y := 0; for k in 0..n { if k == 9 { y := 1; } } }";
    a_value_that_a_call_in_a_loop_replaces: 2, Ensures,
        "program one() returns (y: u8) ensures y == 1 { y := 1; }
         program p(n: int) returns (y: int) ensures y == 0 { y := 0; for k in 0..n { y := one(); } }";
    a_fact_from_a_loop_that_may_not_run: 3, Division,
        "program p(n: int) returns (y: real) {
           for k in 0..n { y := 1 / n; }
           y := 1 / n; }";
    the_exit_of_a_loop_in_another_branch: 2, Assert,
        "program p(n: int) returns (y: int) { y := n; if n > 5 { while y > 0 { y := y - 1; } }
           assert y <= 0; }";
    the_counter_of_an_empty_range: 1, Ensures,
        "program p(n: int) returns (y: int) ensures y == n { y := 0; for k in 0..n invariant y == k { y := y + 1; } }";
    a_check_remembered_from_another_branch: 1, Division,
        "function f(x: real): real = 1 / x;
         program p(x: real) returns (y: real) { if x > 0 { y := f(x); } else { y := f(x); } }";
    a_check_remembered_from_a_contract: 1, Division,
        "function f(x: real): real = 1 / x;
         lemma l(x: real) ensures x != 0 ==> f(x) == f(x) {}
         program p(x: real) returns (y: real) { use l(x); y := f(x); }";
    a_lemma_used_in_another_branch: 2, Ensures,
        "lemma l(n: int) requires n > 0 ensures n >= 1 {}
         lemma m(n: int) ensures n >= 1 { if n > 0 { use l(n); } }";
    a_shadowed_result: 1, Ensures,
        "program p(n: int) returns (y: int) ensures y == 1 { y := 0; if n == n { var y: int := 1; } }";
    two_calls_need_not_agree: 2, Ensures,
        "program a(n: int) returns (y: int) { y := n; }
         program p(n: int) returns (y: int, z: int) ensures y == z { y := a(n); z := a(n + 1); }";
}

// Quantifiers.
attacks! {
    a_counter_passed_to_a_copy_of_its_quantifier: 3, Ensures,
        "function f(a: int, n: int): bool decreases n =
           if n <= 0 then true else forall k in 0..2 :: (n == 2 || k == a) && f(k, n - 1);
         lemma l() ensures f(0, 2) {}";
    a_counter_that_would_cancel_against_its_copy: 3, Ensures,
        "function f(a: int, n: int): bool decreases n =
           if n <= 0 then a == 0 else forall k in 0..2 :: f(if n == 2 then k else k - a, n - 1);
         lemma l() ensures f(0, 2) {}";
    nested_counters_of_one_name: 2, Ensures,
        "function f(a: int): bool = forall k in 0..2 :: k == a;
         lemma l() ensures forall k in 0..2 :: f(k) {}";
    the_end_of_a_range_is_excluded: 1, Ensures,
        "lemma l(n: int, m: int) requires n >= 0 && forall k in 0..n :: k < m ensures n < m {}";
    an_empty_range_has_no_witness: 1, Ensures, "lemma l(n: int) ensures exists k in 0..n :: true {}";
    a_division_under_a_quantifier: 1, Division, "lemma l(n: int) ensures forall k in 0..n :: 1 / k == 1 / k {}";
}

// Undefined operations.
attacks! {
    a_mask_of_a_fraction_in_a_branch_that_is_not_taken: 2, Ensures,
        "const E: [int; 2] = [-1, 3];
         program p(i: int, x: int) returns (y: int) requires i == 0 ensures x != 12345 || y == 7
         { y := 0; if E[i] >= 0 { y := ((3 << E[i]) & E[i]) >> 1; } }";
    a_fraction_masked_by_itself_in_a_branch_that_is_not_taken: 2, Ensures,
        "format Q = q(8, 8); const K: Q = Q(-0.3);
         program p(x: int) returns (y: int) ensures y == 7 || x != 12345
         { y := 0; if K >= 0 { y := (3 * 2^floor(K) & 3 * 2^floor(2 * K)) div 2; } }";
    a_mask_of_a_fraction_behind_a_false_condition: 3, Ensures,
        "const E: [int; 2] = [-1, 3];
         lemma l(i: int, x: int) requires i == 0
         ensures x != 12345 || (E[i] >= 0 && (3 * 2^E[i] & E[i]) mod 2 == 0) {}";
    a_division_that_cancels: 1, Division, "lemma l(x: real) ensures 0 * (1 / x) == 0 {}";
    a_division_in_requires: 1, Division, "lemma l(x: real) requires 1 / x == 0 && x != 0 {}";
    a_division_in_a_measure: 1, Division,
        "program p(n: int) returns (y: int) { y := 5; while y > 0 decreases y + 0 / n { y := y - 1; } }";
    a_division_in_an_axiom: 1, Division,
        "axiom a(x: real) ensures x * (1 / x) == 1;
         lemma l(x: real) ensures x != 0 { use a(x); }";
    the_root_of_a_negative: 1, Domain, "lemma l(x: real) ensures sqrt(x) >= 0 {}";
    the_logarithm_of_zero: 1, Domain, "lemma l(x: real) requires x >= 0 ensures ln(x) == ln(x) {}";
    zero_to_a_negative_power: 1, Division, "lemma l(x: real, n: int) ensures x^n == x^n {}";
    a_fraction_as_an_integer_power: 1, Domain, "program p(n: int) returns (y: int) { y := 2^n; }";
    a_negative_shift: 1, Domain, "program p(n: int) returns (y: int) { y := 1 << n; }";
    an_index_at_the_length: 2, Index,
        "const T: [int; 2] = [1, 2];
         program p(i: int) returns (y: int) requires 0 <= i <= 2 { y := T[i]; }";
    a_constant_that_some_formats_cannot_hold: 2, Overflow,
        "format D;
         const C: D = 5;
         program p() returns (y: D) { y := C; }";
    a_table_that_is_defined_only_as_executed: 2, Division,
        "format Q = q(4, 2) rounding faithful;
         function f(k: int): real = 1 / (Q(0.3) - 0.5);
         const T: [real; 2] = [f(k) for k in 0..2];
         program p(i: int) returns (y: real) requires 0 <= i <= 1 { y := T[i]; }";
    an_undefined_table_in_dead_code: 3, Ensures,
        "format D;
         const T: [int; 2] = [if D.step > 0 then 2^(k - 1) else 2^(k - 1) for k in 0..2];
         program p(a: int, b: int, i: int) returns (y: int) requires 0 <= i <= 0 ensures y == 7 {
           y := 0; if a < b && b < a { y := T[i]; } }";
}

// Machine arithmetic.
attacks! {
    a_tie_may_go_either_way: 2, Ensures,
        "format Q = q(4, 0);
         lemma l() ensures Q(0.5) == 0 {}";
    ties_need_not_be_symmetric: 2, Ensures,
        "format Q = q(4, 0);
         lemma l(x: real) requires abs(x) < 2 ensures Q(-x) == -Q(x) {}";
    two_formats_need_not_break_ties_alike: 2, Ensures,
        "format A = q(4, 0); format B = q(4, 0);
         lemma l() ensures A(0.5) == B(0.5) {}";
    faithful_is_not_monotone: 2, Ensures,
        "format Q = q(4, 0) rounding faithful;
         lemma l(x: real, y: real) requires 0 <= x <= y <= 1 ensures Q(x) <= Q(y) {}";
    the_least_value_has_no_negation: 1, Overflow, "program p(x: i8) returns (y: i8) { y := -x; }";
    an_overflow_that_cancels: 1, Overflow, "program p(x: i8) returns (y: i8) { y := x + 1 - 1; }";
    wrapping_is_not_monotone: 2, Ensures,
        "format D overflow wrap;
         program p(x: D) returns (y: D) ensures y > x { y := x + D.step; }";
    saturation_does_not_cancel: 2, Ensures,
        "format Q = q(4, 4) overflow saturate;
         program p(x: Q) returns (y: Q) ensures y == x { y := x + 1 - 1; }";
    a_store_does_not_wrap: 2, Overflow,
        "format Q = q(4, 4) overflow wrap;
         program p(n: int) returns (y: Q) { y := n; }";
    a_ceiling_may_leave_the_range: 2, Overflow,
        "format D;
         program p(x: D) returns (y: D.int) { y := ceil(x); }";
    a_step_need_not_be_binary: 2, Ensures,
        "format D;
         lemma l() requires D.max > 1 && D.step < 1 ensures D(0.5) == 0.5 {}";
    two_abstract_formats_have_their_own_grids: 2, Ensures,
        "format D; format E;
         lemma l(x: D) requires E.min <= x <= E.max ensures E(x) == x {}";
    a_shift_rounds_down: 1, Ensures, "program p(x: i8) returns (y: i8) ensures 2 * abs(y) <= abs(x) { y := x >> 1; }";
    a_remainder_may_be_negative: 1, Ensures, "program p(x: i8) returns (y: i8) ensures y >= 0 { y := x % 3; }";
    a_mask_of_a_negative_is_not_below_it: 1, Ensures, "lemma l(n: int) ensures (n & 7) <= n {}";
    only_words_are_closed_under_bit_operations: 2, Overflow,
        "format Q = fixed(1, 0, 5);
         program p(a: Q, b: Q) returns (y: Q) { y := a | b; }";
    a_float_does_not_hold_every_integer: 1, Ensures,
        "program p(n: int) returns (y: f32) requires 0 <= n <= 2^24 + 1 ensures y == n { y := n; }";
    halving_a_subnormal_is_not_exact: 1, Ensures, "program p(x: f32) returns (y: f32) ensures 2 * y == x { y := x / 2; }";
    doubling_a_float_may_overflow: 1, Overflow, "program p(x: f64) returns (y: f64) { y := x + x; }";
}

#[test]
fn circular_definitions_are_refused() {
    assert_refused("const A: int = f(0);\nfunction f(n: int): int = A + 1;", 1, "in terms of itself");
    assert_refused("const T: [int; 1] = [T[0] + 1];", 1, "in terms of itself");
    assert_refused("function f(n: int): int requires f(n) > 0 = 0;", 1, "its own `requires`");
    assert_refused("lemma l() ensures false\n decreases * { use l(); }", 2, "must end");
    assert_refused("lemma l() ensures false { while true\n decreases * {} }", 2, "must end");
    assert_refused("program p() returns (y: int) { y := 0; }\nlemma l() { var y: int := p(); }", 2, "cannot call");
}

#[test]
fn ghost_values_stay_out_of_code() {
    let head = "format Q = q(8, 8); program p(ghost g: int) returns (y: Q) { y := 0;\n";
    for body in ["y := g;", "y := Q(g / 3);", "if g > 0 { y := 1; }", "for k in 0..g { y := 1; }", "y := p2(g);"] {
        assert_refused(&format!("{head}{body} }} program p2(n: int) returns (y: Q) {{ y := 0; }}"), 2, "ghost");
    }
}

#[test]
fn a_format_that_breaks_the_axioms_gets_a_proof_of_its_own() {
    let folder = Folder::with("signed.spec", "format D;\nlemma l() ensures D.min < 0 {}");
    let text = "format U = uq(4, 4); import \"signed.spec\" with D = U;\n\nlemma m() ensures false { use l(); }";
    let (signed, unsigned) = (folder.path().join("signed.spec"), folder.write("unsigned.spec", text));
    assert_eq!(checker().check_paths(std::slice::from_ref(&signed), None, &|_| {}).verdict(), Verdict::Proved);
    assert_stops_at(&checker().check_paths(&[unsigned], None, &|_| {}), 2, Ensures);
    let options = Options { proof_only: true, formats: vec!["D=uq(4,4)".into()], ..Options::default() };
    assert_stops_at(&Checker::new(options).check_paths(&[signed], None, &|_| {}), 2, Ensures);
}

#[test]
fn a_proof_for_every_layout_covers_one_of_whole_steps() {
    for body in [
        "ghost var g := d + 1; g := 2^k;",
        "ghost var g := if k > 0 then d else i; g := D.max + 1;",
        "var v := d + 0; ghost var g := if k > 0 then v else i; g := D.max + 1;",
        "ghost var g := i + 1; assert g mod 1 == 0;",
        "ghost var g := if k > 0 then D.max else other(); g := D.max + 1;",
    ] {
        let text = format!("import \"b.spec\"; format D; program p(d: D, i: D.int, k: int) {{ {body} }}");
        let folder = Folder::with("a.spec", text);
        folder.write("b.spec", "format D; function other(): D = 0;");
        folder.vcgen("check a.spec").exits(0).says("for every format D");
        folder.vcgen("check a.spec --format 'D=q(8,0)'").exits(0);
        folder.vcgen("run a.spec --format 'D=q(8,0)' d=0 i=0 k=-1").exits(0);
    }
}

#[test]
fn a_link_in_another_folder_is_checked_with_its_own_imports() {
    let kernel = "import \"gain.spec\";\nlemma small() ensures GAIN < 10 {}";
    let folder = Folder::with("all/a/kernel.spec", kernel);
    folder.write("all/a/gain.spec", "const GAIN: int = 2;");
    folder.write("all/b/gain.spec", "const GAIN: int = 100;");
    std::os::unix::fs::symlink("../a/kernel.spec", folder.path().join("all/b/kernel.spec")).unwrap();
    let check = |path: &str| checker().check_paths(&[folder.path().join(path)], None, &|_| {});
    assert_eq!(check("all/a").verdict(), Verdict::Proved);
    assert_stops_at(&check("all"), 2, Ensures);

    folder.write("uses_b.spec", "import \"all/b/kernel.spec\"; lemma b() ensures true { use small(); }");
    folder.write("uses_a.spec", "import \"all/a/kernel.spec\"; lemma a() ensures true { use small(); }");
    folder.write("top.spec", "import \"uses_a.spec\"; import \"uses_b.spec\"; lemma l() ensures true { use b(); }");
    assert_stops_at(&check("top.spec"), 2, Ensures);
}

#[test]
fn a_comment_cannot_hide_what_looks_like_the_next_line() {
    for separator in ['\u{85}', '\u{2028}', '\u{2029}'] {
        assert_refused(&format!("\nlemma l() // note{separator} ensures false\n{{}}"), 2, "line separator");
        assert_refused(
            &format!("program p() returns (y: int) {{ // note{separator}y := 1 // set\n}}"),
            1,
            "line separator",
        );
        crate::common::parse(&format!("lemma l() // note{separator}programs may have prose here{separator}\n{{}}"));
    }
}

#[test]
fn the_cache_tells_a_wrong_program_from_its_proved_twin() {
    let twins = [
        ("function f(n: int): int = if n <= 0 then @ else f(n - 1);\nlemma l() ensures f(2) == 0 {}", "0", "1"),
        ("const T: [int; 2] = [1, @];\nlemma l(i: int) requires 0 <= i < 2 ensures T[i] < 3 {}", "2", "3"),
        ("format D rounding @;\nlemma l(x: real) requires 0 <= x <= D.max ensures D(x) <= x {}", "floor", "ceil"),
        (
            "format A = q(4, 0); format B = q(4, 0);\nlemma l() ensures A(0.5) <= @(1.5) - 1 || A(0.5) == @(0.5) {}",
            "A",
            "B",
        ),
        ("format D; format E;\nlemma l(x: @, e: E) requires x > 0 ensures x >= E.step || D.max < 0 {}", "E", "D"),
        ("\nlemma l(x: @) requires x > 0 ensures x >= 1 {}", "int", "real"),
        ("\nlemma l(x: real) ensures @(x) <= 1 {}", "sin", "exp"),
    ];
    let checker = checker();
    for (text, right, wrong) in twins {
        let check = |word| checker.check(&crate::common::parse(&text.replace('@', word)), None);
        assert_eq!(check(right).verdict(), Verdict::Proved, "{text}");
        assert_stops_at(&check(wrong), 2, Ensures);
    }
}

#[test]
fn the_cache_notices_a_change_two_imports_away() {
    let folder = Folder::with("inner.spec", "const LIMIT: int = 1;");
    folder.write("outer.spec", "import \"inner.spec\";");
    let root = [folder.write("root.spec", "import \"outer.spec\";\nlemma l() ensures LIMIT == 1 {}")];
    let options = Options { proof_only: true, cache: Some(folder.path().join("cache")), ..Options::default() };
    assert_eq!(Checker::new(options.clone()).check_paths(&root, None, &|_| {}).verdict(), Verdict::Proved);
    folder.write("inner.spec", "const LIMIT: int = 2;");
    assert_stops_at(&Checker::new(options).check_paths(&root, None, &|_| {}), 2, Ensures);
}
