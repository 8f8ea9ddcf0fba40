//! Changing any one arithmetic operator in the code of the cosine or the sine must lose the proof.

use vcgen::{Checker, Doubt, Options, Verdict};

/// Each mutant as its line and its text. A binary operator becomes its opposite, and a minus sign is dropped.
fn mutants(text: &str) -> Vec<(u32, String)> {
    let lines: Vec<&str> = text.lines().collect();
    let mut found = Vec::new();
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| line.contains(":=") && !line.contains("ghost")) {
        for (operator, replacement) in [(" + ", " - "), (" - ", " + "), (" * ", " / "), (" / ", " * "), (" -(", " (")] {
            for (at, _) in line.match_indices(operator) {
                let mutated = format!("{}{replacement}{}", &line[..at], &line[at + operator.len()..]);
                found.push((index as u32 + 1, [&lines[..index], &[&mutated], &lines[index + 1..]].concat().join("\n")));
            }
        }
    }
    found
}

fn every_mutant_fails(text: &str, count: usize) {
    let checker = Checker::new(Options { proof_only: true, ..Options::default() });
    let all = mutants(text);
    assert_eq!(all.len(), count);
    for (line, mutant) in all {
        let module = vcgen::parse("mutant.spec", &mutant, &[]).unwrap();
        let program = module.select_program(None).unwrap();
        let (_, failure) =
            vcgen::jobs::search::find_failure(&module, program, &[], vcgen::jobs::search::Effort::Thorough)
                .unwrap_or_else(|| panic!("no input shows the mutant of line {line} to be wrong"));
        let report = checker.check(&module, None);
        let result = &report.results[0];
        assert!(report.failures.is_empty() && !result.has_doubt(Doubt::SolverFailed), "line {line}");
        let failing = (failure.kind, module.sources.line(failure.span));
        let is_open =
            result.obligations.iter().any(|open| (open.kind, open.line) == failing && open.verdict == Verdict::Unknown);
        assert!(is_open, "the mutant of line {line} fails at {failing:?}, but that is proved");
    }
}

#[test]
fn cosine() {
    every_mutant_fails(include_str!("../../specs/cos.spec"), 16);
}

#[test]
fn sine() {
    every_mutant_fails(include_str!("../../specs/sin.spec"), 18);
}
