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

#[test]
fn a_deadline_before_the_test_for_vacuity_leaves_the_program_unknown() {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicI64, Ordering::Relaxed};
    use vcgen::jobs::check::{Checker, Options, Verdict};
    let module = crate::common::parse(
        "axiom bad(x: real) ensures (x * 3.7 - 1.1) * 1.3 != 7.77;
        program p(x: i32) returns (y: i32) ensures y == x {
          var i: i32 := 0;
          while i < 100000 invariant 0 <= i <= 100000 decreases 100000 - i { i := i + 1; }
          use bad((7.77 / 1.3 + 1.1) / 3.7);
          y := x;
        }",
    );
    assert_eq!(Checker::new(Options::default()).check(&module, None).verdict(), Verdict::Vacuous);
    // The stop is due as soon as the last obligation is settled.
    let (open, seen) = (Arc::new(AtomicI64::new(0)), Arc::new(AtomicI64::new(0)));
    let counters = (open.clone(), seen.clone());
    let progress = move |found: u64, settled: u64| {
        counters.0.fetch_add(found as i64 - settled as i64, Relaxed);
        counters.1.fetch_add(settled as i64, Relaxed);
    };
    let checker = Checker::new(Options { progress: Some(Arc::new(progress)), ..Options::default() });
    let report = checker.until(move || seen.load(Relaxed) > 0 && open.load(Relaxed) == 0).check(&module, None);
    assert_eq!(report.verdict(), Verdict::Unknown);
    assert!(report.results[0].reasons[0].message.contains("whether the proof is vacuous"));
}
