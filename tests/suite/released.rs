//! Code written against the first release's library still compiles: its struct literals and exhaustive matches.

use vcgen::{Doubt, Ending, Kind, Options, Rat, SolverOptions, Value, Verdict};

#[test]
fn options_are_built_and_enums_are_matched_in_full() {
    let solver = SolverOptions { worker: None, outside: None, cross_check: false, seed: 0 };
    let timeout = std::time::Duration::from_secs(30);
    let options = Options { solver, timeout, cache: None, proof_only: false, formats: Vec::new(), progress: None };
    let module = vcgen::parse("t.spec", "program p(x: i8) returns (y: i8) { y := -x; }", &[]).unwrap();
    let report = vcgen::check(&module, &options);
    let obligation = &report.results[0].obligations[0];
    match report.verdict() {
        Verdict::Refuted => {}
        Verdict::Proved | Verdict::Unknown | Verdict::Vacuous => panic!("-128 has no opposite"),
    }
    match obligation.kind {
        Kind::Overflow => {}
        Kind::Requires
        | Kind::Ensures
        | Kind::Invariant
        | Kind::Assert
        | Kind::Termination
        | Kind::Division
        | Kind::Index
        | Kind::Domain => panic!("{obligation:?}"),
    }
    match obligation.problem.as_ref().unwrap().reason {
        None => {}
        Some(Doubt::NotImplied | Doubt::Limit | Doubt::Timeout | Doubt::SolverFailed | Doubt::Skipped) => {
            panic!("{obligation:?}")
        }
    }
    match vcgen::run(&module, "p", &[Value::from(Rat::ONE)]).unwrap().ending {
        Ending::Returned(values) => match &values[0] {
            Value::Number(number) => assert_eq!(number.to_string(), "-1"),
            Value::Bool(_) => panic!("a number is returned"),
        },
        Ending::Rejected(_) | Ending::Failed(_) | Ending::GaveUp(..) => panic!("1 has an opposite"),
    }
}
