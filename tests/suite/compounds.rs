//! Arrays, records, state and exits in specs.

use crate::cases::assert_each_as_marked;
use crate::common::{Folder, assert_refused, results};

const PREAMBLE: &str = "format Q = q(8, 8); record R { x: Q, a: [Q; 3] } program bump(var r: R) { r.a[1] := 1; }";

#[test]
fn false_claims_about_state_are_refuted_at_their_lines() {
    assert_each_as_marked("t.spec", PREAMBLE, include_str!("../fixtures/compounds_false.txt"));
}

#[test]
fn true_claims_need_no_lemma() {
    assert_each_as_marked("t.spec", PREAMBLE, include_str!("../fixtures/compounds_true.txt"));
}

#[test]
fn misuse_is_refused_at_its_line() {
    for (code, words) in [
        ("two(a[i], a[0]);", "may overlap"),
        ("two(r.x, r.x);", "may overlap"),
        ("two(x, r.x);", "read-only"),
        ("two(1, r.x);", "must be a variable"),
        ("a := [1];", "any length"),
        ("var b := a;", "any length"),
        ("r.a := [1, 2];", "says 3 elements"),
        ("r := R { x: 1 };", "lacks its field `a`"),
        ("r.y := 1;", "no field `y`"),
        ("r.x := sum k in 0..3 :: r.a[k];", "inside a conversion"),
        ("r.x := old(r.x);", "annotations"),
        ("var t: Q := 0; assert old(t) == 0;", "no value on entry"),
        ("break;", "outside any loop"),
        ("ghost var g: Q := 0; if g > 0 { return; }", "ghost value decides"),
        ("r.x := clz(x);", "machine integer"),
        ("var b: [Q; 2^33];", "limit"),
    ] {
        let program = format!("program p(var a: [Q], var r: R, x: Q, i: int) {{\n{code} }}");
        assert_refused(&format!("{PREAMBLE} program two(var a: Q, var b: Q) {{}} {program}"), 2, words);
    }
    assert_refused("record A { b: B }\nrecord B { a: [A; 2] }", 2, "contains itself");
}

#[test]
fn values_are_copied_and_calls_are_short_circuited() {
    let text = "program inverse(x: i32) returns (y: i32) { y := 100 / x; }
        program p(a: [i32; 2]) returns (b: [i32; 2], c: bool) { b := a; b := [b[1], b[0]]; c := a[0] != 0 && inverse(a[0]) > 1; }";
    assert_eq!(results(text, "a=[0,7]"), "[7, 0] false");
    assert_eq!(results(text, "a=[5,7]"), "[7, 5] true");
}

#[test]
fn a_counterexample_is_the_shortest_and_can_be_repeated() {
    let folder = Folder::with(
        "t.spec",
        "program p(a: [i8]) returns (t: i8) { t := 0; if len(a) > 2 { t := a[2] + a[1] + 127; } }",
    );
    folder.vcgen("check t.spec").exits(1).says("'a=[0, ");
    folder.vcgen("test t.spec").exits(1);
    folder.vcgen("run t.spec 'a=[0, 0, 1]'").exits(1).says("overflow");
    folder.vcgen("run t.spec 'a=[0, 300]'").exits(2).says("a[1]=300");
    folder.vcgen("test t.spec --exhaustive").exits(2).says("any length");
}

#[test]
fn export_takes_pointers_slices_and_structs() {
    let folder = Folder::with(
        "t.spec",
        format!("{PREAMBLE} program p(a: [Q], var r: R) {{ if len(a) > 0 {{ r.x := a[0]; }} }}"),
    );
    folder.vcgen("export t.spec --lang c").exits(0).says("void p(const int16_t *a, uint32_t a_len, R *r)");
    folder.vcgen("export t.spec --lang rust").exits(0).says("pub fn p(a: &[i16], r: &mut R)");
}
