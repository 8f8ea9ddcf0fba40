//! Idioms of shipped code that are proved with no hint, and that fail when they are slightly wrong.

use crate::common::Folder;

fn holds_until(text: &str, [right, wrong]: [&str; 2], failure: &str, place: &str) {
    let check = |value| Folder::with("t.spec", text.replace('#', value)).vcgen("check t.spec --exhaust 0");
    check(right).exits(0);
    check(wrong).exits(1).says(failure).says(place);
}

#[test]
fn a_product_is_seen_through_a_guarded_contract() {
    let text = "format R = i32 rounding nearest_away;
        program times(a: i32, b: i32) returns (r: i32) ensures abs(a * b) < 2^40 ==> abs(r - a * b / 4096) <= 1/2
        { if abs(i64(a) * i64(b)) < 2^40 { r := i32(R(a * b / 4096)); } else { r := 0; } }
        program cosine(x: i32) returns (r: i32) requires abs(x) <= 4096
          ensures abs(r / 4096 - cos(x / 4096)) <= #
        { var s := times(x, x); r := 4096 - s / 2 + times(s, s) / 24; }";
    holds_until(text, ["0.002", "0.001"], "refuted: ensures", "t.spec:5:");
}

#[test]
fn a_long_table_is_split_on_its_index() {
    let text = "format S = i16 overflow saturate rounding floor;
        const T: [S; 257] = [S(32768 * cos(pi * k / 256)) for k in 0..257];
        program between(x: i32) returns (r: i16) requires 0 <= x < 65536 { var w: i32 := x & 255;
          r := i16(((256 - w) * i32(T[x >> 8]) + w * i32(T[(x >> 8) + 1]) + #) >> 8); }";
    holds_until(text, ["128", "256"], "refuted: overflow", "t.spec:4:");
}

#[test]
fn a_long_filter_is_proved_unrolled() {
    let text = "format Q = q(1, 15); format Acc = q(17, 30); format Out = q(17, 15);
        const TAPS: [Q; 300] = [Q(sin(k + 1) / (k + 2)) for k in 0..300];
        program fir(x: [Q; 300]) returns (y: Out)
          ensures abs(y - (sum k in 0..300 :: TAPS[k] * x[k])) <= Out.step / #
        { var t: Acc := 0; for k in 0..300 { t := t + Acc(TAPS[k] * x[k]); } y := Out(t); }";
    holds_until(text, ["2", "3"], "refuted: ensures", "t.spec:4:");
}

#[test]
fn the_laws_of_exponents_are_known() {
    let multiple = "program p(k: int, n: int) requires k >= # && n == 3^k\n ensures n mod 3 == 0 {}";
    holds_until(multiple, ["1", "0"], "refuted: ensures", "t.spec:2:");
    let product =
        "program p(x: real, m: int, n: int) requires x > 0 && m >= 0 && n >= 0\n ensures x^m * x^n == x^(m # n) {}";
    holds_until(product, ["+", "*"], "refuted: ensures", "t.spec:2:");
}

#[test]
fn loops_that_work_bit_by_bit_in_unsigned_c_are_proved() {
    crate::cases::assert_each_as_marked("t.c", "#include <stdint.h>", include_str!("../fixtures/loops/bits.txt"));
}

#[test]
fn a_scale_is_taken_off_the_argument_of_a_logarithm() {
    let logarithm = "format Q = q(16, 16); format W = q(4, 28);
        program small(m: W) returns (y: W) requires 1 <= m <= 2 ensures abs(y - log2(m)) <= 0.09 { y := m - 1; }
        program log(x: Q) returns (y: Q) requires 256 <= x <= 512
          ensures abs(y - log2(x)) <= 0.09001
        { var part: W := small(W(x / 256)); y := Q(part + #); }";
    holds_until(logarithm, ["8", "7.99"], "refuted: ensures", "t.spec:4:");
}

#[test]
fn exhaustion_skips_the_first_value_of_an_output_only_if_it_never_shows() {
    let check = |body: &str| {
        let contract = "/*@ ensures *out != 123456789; */";
        let text = format!(
            "{contract}\nvoid mix(unsigned short x, unsigned *out) {{ unsigned h = x; for (int i = 0; i < 99 + x % 4; i++) h = (h ^ h >> 7) * 2654435761u; {body} }}"
        );
        Folder::with("t.c", text).vcgen("check t.c")
    };
    check("if (x == 9) { *out = 0; return; } *out = h;").exits(0).says("by exhaustion");
    for body in
        ["if (x == 9) return; *out = h;", "if (x != 9) *out = h;", "*out ^= h;", "while (h & 1) *out = h >>= 1;"]
    {
        check(body).exits(1).says("refuted: ensures").says("t.c:1:");
    }
}

#[test]
fn exhaustion_does_not_take_an_unset_element_for_zero() {
    let text = "program p(x: u8) returns (y: u8)\n ensures y == 0 { var a: [u8; 2]; y := a[0]; }";
    Folder::with("t.spec", text).vcgen("check t.spec").exits(3).says("unknown: ensures").says("t.spec:2:");
}

#[test]
fn exhaustion_does_not_pass_an_undecided_claim_on_a_run_that_is_then_left_out() {
    let text = "program p(x: u8) {\n assert x == 0 || sin(x)^2 + cos(x)^2 != 1; assume x == 0; }";
    Folder::with("t.spec", text).vcgen("check t.spec").exits(3).says("unknown: assert").says("t.spec:2:");
}

#[test]
fn exhaustion_checks_the_measure_of_the_first_call() {
    let text = "program p(a: [u8; 1]) returns (y: u8) decreases 0 {\n if a[0] > 0 { y := p([0]); } else { y := 0; } }";
    Folder::with("t.spec", text).vcgen("check t.spec").exits(3).says("unknown: termination").says("t.spec:2:");
}

#[test]
fn a_state_shows_an_element_whose_index_is_an_unknown() {
    let text =
        "program p(a: [u8], n: u8) returns (y: u8) requires len(a) == n && n == 3 && a[n - 1] == 7\n ensures y == 0 {
        y := 0; var i: int := 0; while i < 1000 invariant i >= 0 { i := i + 1; y := 0; } }";
    Folder::with("t.spec", text).vcgen("check t.spec --no-infer --exhaust 0").exits(3).says(", 7]");
}
