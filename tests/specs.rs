//! One test for each example file, for each spec in the tutorial, and for each lemma and function of the prelude.
//!
//! A file is proved unless a comment says `// expect: VERDICT`. `// FAILS kind` marks a line whose obligation of
//! that kind must not be proved.

mod common;

use common::specs_under;
use libtest_mimic::{Arguments, Trial};
use std::path::Path;
use vcgen::jobs::check::{Checker, Doubt, Inference, Options, Report, Verdict};
use vcgen::program::typed::Module;
use vcgen::proof::solver::SolverOptions;

fn checker(inference: Inference) -> Checker {
    let solver = SolverOptions { worker: Some(env!("CARGO_BIN_EXE_vcgen").into()), ..SolverOptions::default() };
    Checker::new(Options { solver, inference, timeout: std::time::Duration::from_secs(600), ..Options::default() })
}

fn assert_verdict(report: &Report, expected: &str) {
    let shown = vcgen::jobs::report::human(report);
    assert!(report.errors.is_empty() && report.failures.is_empty(), "{:?} {:?}", report.errors, report.failures);
    assert_eq!(report.verdict().name(), expected, "{shown}");
    assert!(
        !report.results.iter().any(|result| result.verdict == Verdict::Unknown && result.has_doubt(Doubt::Timeout)),
        "{shown}"
    );
}

fn check_text(path: &Path, text: &str, formats: &[&str]) {
    let formats: Vec<_> = formats.iter().map(|format| format.parse().unwrap()).collect();
    let inference = if path.ends_with("tutorial.spec") { Inference::Sparing } else { Inference::Off };
    let mut report = checker(inference).check(&vcgen::front::parse(path, text, &formats).unwrap(), None);
    let expected = text.split_once("// expect: ").map_or("proved", |(_, rest)| rest.lines().next().unwrap());
    // Nothing that is proved here may rest on an `assume` or an axiom of its own, or have a dead path.
    report.make_strict();
    assert_verdict(&report, expected);
    for (line, kind) in text.lines().zip(1..).filter_map(|(text, line)| Some((line, text.split_once("// FAILS ")?.1))) {
        let mut obligations = report.results.iter().flat_map(|result| &result.obligations);
        let fails =
            obligations.any(|open| (open.line, open.kind.name()) == (line, kind) && open.verdict != Verdict::Proved);
        assert!(fails, "no failing {kind} on line {line}:\n{}", vcgen::jobs::report::human(&report));
    }
}

fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

fn main() {
    let mut trials = Vec::new();
    let fixtures = specs_under(Path::new("tests/fixtures"))
        .into_iter()
        .filter(|path| path.parent() == Some(Path::new("tests/fixtures")) && !path.ends_with("tour.spec"));
    for path in specs_under(Path::new("specs")).into_iter().chain(specs_under(Path::new("refuted"))).chain(fixtures) {
        let text = std::fs::read_to_string(&path).unwrap();
        assert_eq!(path.starts_with("refuted"), text.contains("// FAILS") && !path.starts_with("tests"), "{path:?}");
        trials.push(trial(path.display().to_string(), move || check_text(&path, &text, &[])));
    }
    for (spec, text) in [("cos", include_str!("../specs/cos.spec")), ("sin", include_str!("../specs/sin.spec"))] {
        for format in ["D=q(16,16)", "D=q(8,8)", "D=fixed(1e-18,-1e20,1e20)"] {
            trials.push(trial(format!("{spec} with {format}"), move || check_text(Path::new("spec"), text, &[format])));
        }
    }
    let tutorial =
        include_str!("../docs/tutorial.md").split("```spec\n").skip(1).map(|rest| rest.split_once("```").unwrap().0);
    for (text, number) in tutorial.zip(1..) {
        trials.push(trial(format!("tutorial example {number}"), move || {
            check_text(Path::new("tutorial.spec"), text, &[])
        }));
    }
    let prelude: Module = vcgen::front::parse("empty.spec", "", &[]).unwrap();
    let lemmas =
        prelude.procedures.iter().filter(|procedure| procedure.kind == vcgen::program::typed::ProcedureKind::Lemma);
    for name in lemmas.map(|lemma| lemma.name.clone()).chain(
        prelude
            .units()
            .filter(|unit| unit.procedure().is_none() && prelude.is_recursive(*unit))
            .map(|unit| prelude.name(unit).to_string()),
    ) {
        let prelude = prelude.clone();
        trials.push(trial(format!("prelude {name}"), move || {
            assert_verdict(&checker(Inference::Off).check(&prelude, Some(&name)), "proved")
        }));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}
