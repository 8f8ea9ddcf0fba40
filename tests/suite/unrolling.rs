//! Loops with no invariant and few rounds, and the deadline.

use crate::common::Folder;

const BY_BITS: &str = "program f(x: u16) returns (r: u32) ensures r <= 255 && (x == 0 ==> r == 0) {
    r := 0; var bit: u32 := 128; while bit != 0 { if r + bit <= x { r := r + bit; } bit := bit >> 1; } }";

#[test]
fn a_loop_with_few_rounds_needs_no_invariant() {
    let folder = Folder::with("t.spec", BY_BITS);
    folder.vcgen("check t.spec --exhaust 0").exits(0);
    folder.vcgen("emit t.spec --out vcs --output json").exits(0).says("\"unproved\": 0");
    let text = "/*@ ensures 0 <= \\result <= 15; */
        int top(unsigned short x) { int n = -1; do { n++; x >>= 1; } while (x); return n; }";
    Folder::with("t.c", text).vcgen("check t.c --exhaust 0").exits(0);
}

#[test]
fn rounds_beyond_those_written_out_are_not_forgotten() {
    let count = "n := 0; while n < x { n := n + 1; }";
    let direct =
        format!("program f(x: u32) returns (n: u32) requires x <= 4000000000\n ensures n < 4000000000 {{ {count} }}");
    let called = format!(
        "program g(x: u32) returns (n: u32) {{ {count} }}
        program f(x: u32) returns (n: u32) ensures n < 4000000000 {{ var i := 0; while i < 2 {{ i := i + 1; }} n := g(x); }}"
    );
    for text in [direct, called] {
        Folder::with("t.spec", text).vcgen("check t.spec").exits(3).says("unknown: ensures").says("t.spec:2:");
    }
}

#[test]
fn what_is_left_at_the_deadline_is_unknown_and_is_not_kept() {
    let folder = Folder::with("t.spec", BY_BITS);
    folder.vcgen("check t.spec --deadline 1e-9 --output json").exits(3).says("\"reason\": \"timeout\"");
    folder.vcgen("check t.spec").exits(0);
}
