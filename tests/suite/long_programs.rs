//! Long programs are proved in pieces. Each right one here has a wrong twin, to show that no piece is lost.

use vcgen::jobs::check::{Checker, Doubt, Options, Verdict};
use vcgen::program::typed::Kind;
use vcgen::prover::Effort;

const CLAIM_LINE: u32 = 3;

/// The first obligation that is not proved. Statement `k`, counted from 1, is on line `CLAIM_LINE + k`.
fn first_open(format: &str, claim: &str, statements: impl Iterator<Item = String>) -> Option<(u32, Kind)> {
    let body: String = statements.map(|statement| format!("\n{statement}")).collect();
    let head = format!("format Q = {format};\nprogram long(x: Q) returns (y: Q) requires 0 <= x <= 1");
    let module = crate::common::parse(&format!("{head}\nensures {claim} {{ y := 0;{body} }}"));
    let options = Options { proof_only: true, timeout: std::time::Duration::from_secs(600), ..Options::default() };
    let report = Checker::new(options).up_to(Effort::Quick).check(&module, None);
    assert!(report.errors.is_empty() && report.failures.is_empty(), "{:?} {:?}", report.errors, report.failures);
    assert!(!report.results[0].has_doubt(Doubt::Timeout));
    let open = report.results[0].obligations.iter().find(|obligation| obligation.verdict != Verdict::Proved);
    open.map(|obligation| (obligation.line, obligation.kind))
}

#[test]
fn a_sum_of_terms_that_each_round_differently() {
    let check = |count: i32, steps: i32| {
        let terms = || (2..count + 2).map(|divisor| format!("x / {divisor}"));
        let claim = format!("abs(y - ({})) <= {steps} * Q.step", terms().collect::<Vec<_>>().join(" + "));
        first_open("q(16, 16)", &claim, terms().map(|term| format!("y := y + {term};")))
    };
    assert_eq!(check(100, 50), None);
    assert_eq!(check(26, 1), Some((CLAIM_LINE, Kind::Ensures)));
}

#[test]
fn many_branches_in_a_row() {
    let branches = || (0..150).map(|k| format!("if 150 * x > {k} {{ y := y + 1; }} else {{ y := y - x; }}"));
    assert_eq!(first_open("q(16, 16)", "abs(y) <= 150", branches()), None);
    assert_eq!(first_open("q(16, 16)", "abs(y) <= 149", branches()), Some((CLAIM_LINE, Kind::Ensures)));
}

#[test]
fn one_overflow_among_hundreds_of_sums() {
    let sums = |count: usize| std::iter::repeat_n("y := y + x * x;".to_string(), count);
    assert_eq!(first_open("q(9, 8)", "y >= 0", sums(255)), None);
    assert_eq!(first_open("q(9, 8)", "y >= 0", sums(256)), Some((CLAIM_LINE + 256, Kind::Overflow)));
}
