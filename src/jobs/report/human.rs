//! The report for a terminal.

use super::assignments;
use crate::base::source::printable;
use crate::jobs::check::{Doubt, Method, Report, UnitResult, Verdict};
use crate::program::typed::is_pointer_premise;
use std::fmt::Write;

/// Writes results one by one, each only once.
#[derive(Default)]
pub struct Human {
    file: Option<String>,
    written: std::collections::BTreeSet<(std::path::PathBuf, String, Verdict, Vec<String>)>,
}

impl Human {
    pub fn result(&mut self, result: &UnitResult) -> String {
        if !self.written.insert(result.identity()) {
            return String::new();
        }
        let is_new_file = self.file.replace(result.file.clone()).as_ref() != Some(&result.file);
        let heading = is_new_file.then(|| format!("file {}\n", printable(&result.file)));
        heading.unwrap_or_default() + &summary(result) + &unit_details(result)
    }

    /// The results that are still to be written, and the totals.
    pub fn rest(&mut self, report: &Report) -> String {
        report.results.iter().map(|result| self.result(result)).collect::<String>() + &totals(report)
    }
}

pub fn human(report: &Report) -> String {
    Human::default().rest(report)
}

fn totals(report: &Report) -> String {
    let mut text = String::new();
    let count = |verdict| report.results.iter().filter(|result| result.verdict == verdict).count();
    let verdicts = [Verdict::Proved, Verdict::Refuted, Verdict::Vacuous, Verdict::Unknown]
        .map(|verdict| (count(verdict), verdict.name()));
    let counts = verdicts.into_iter().chain([(report.errors.len(), "with bad input")]).filter(|entry| entry.0 > 0);
    if !report.results.is_empty() {
        writeln!(text, "{}", counts.map(|(count, what)| format!("{count} {what}")).collect::<Vec<_>>().join(", ")).ok();
    }
    text
}

fn summary(result: &UnitResult) -> String {
    let mut text = format!("  {}: {}", printable(&result.name), result.verdict.name());
    if result.verdict == Verdict::Proved && !result.abstract_formats.is_empty() {
        text += &format!(", for every format {}", result.abstract_formats.join(" and "));
    }
    text.push('\n');
    let mut paths: Vec<(&str, [usize; 2])> = Vec::new();
    for obligation in &result.obligations {
        let at = paths.iter().position(|path| path.0 == obligation.path).unwrap_or_else(|| {
            paths.push((&obligation.path, [0, 0]));
            paths.len() - 1
        });
        paths[at].1[0] += usize::from(obligation.verdict == Verdict::Proved);
        paths[at].1[1] += 1;
    }
    for (path, [proved, all]) in paths {
        writeln!(text, "    {path:<6} {proved}/{all} obligations").ok();
    }
    let exhausted = result.obligations.iter().filter(|obligation| obligation.method == Method::Exhaustion).count();
    if exhausted > 0 {
        writeln!(text, "    {exhausted} of them by exhaustion: every input was run").ok();
    }
    for clause in &result.inferred {
        writeln!(text, "    inferred at line {}: {}", clause.line, printable(&clause.text)).ok();
    }
    for premise in result.assumptions.iter().filter(|remark| is_pointer_premise(&remark.message)) {
        writeln!(text, "    {}", printable(&premise.message)).ok();
    }
    if !result.trusted.is_empty() {
        writeln!(text, "    trusted: {}", printable(&result.trusted.join(", "))).ok();
    }
    text
}

/// Each failure and warning of one declaration, at its source line.
pub fn unit_details(result: &UnitResult) -> String {
    let mut text = String::new();
    if let Some(found) = &result.counterexample {
        writeln!(text, "\nrefuted: {}: {}\n{}", found.run.kind.name(), printable(&found.run.message), found.place).ok();
        writeln!(text, "  input: {}", printable(&assignments(found.run.formats.iter().chain(&found.run.inputs)))).ok();
        for (position, (name, value)) in found.values.iter().enumerate() {
            writeln!(text, "  {} {} = {value}", if position == 0 { "there:" } else { "      " }, printable(name)).ok();
        }
        writeln!(text, "  repeat: {}", found.command).ok();
    }
    let (mut skipped, mut shown) = (Vec::new(), std::collections::HashSet::new());
    for (obligation, problem) in
        result.obligations.iter().filter_map(|obligation| Some((obligation, obligation.problem.as_ref()?)))
    {
        match problem.reason {
            None => {}
            Some(Doubt::Skipped) => skipped.push(obligation.line),
            // An unrolled loop, or a claim about each element, has many obligations that read alike.
            Some(_) if !shown.insert((&obligation.path, &problem.message, problem.place.to_string())) => {}
            Some(_) => {
                writeln!(
                    text,
                    "\nunknown: {} on path {}: {}\n{}",
                    obligation.kind.name(),
                    obligation.path,
                    problem.message,
                    problem.place
                )
                .ok();
                if !problem.state.is_empty() {
                    writeln!(
                        text,
                        "  state: {}",
                        printable(&assignments(problem.state.iter().map(|(name, value)| (name, value))))
                    )
                    .ok();
                }
            }
        }
    }
    if !skipped.is_empty() {
        let count = skipped.len();
        skipped.sort();
        skipped.dedup();
        let lines: Vec<String> =
            skipped.iter().take(12).map(u32::to_string).chain((skipped.len() > 12).then(|| "…".into())).collect();
        writeln!(text, "\n{count} more left unproved, at line {}", lines.join(", ")).ok();
    }
    let reasons = result.reasons.iter().map(|remark| (result.verdict.name(), remark));
    let warnings = result.warnings.iter().map(|remark| ("warning", remark));
    for (label, remark) in reasons.chain(warnings).chain(result.notes.iter().map(|remark| ("note", remark))) {
        writeln!(text, "\n{label}: {}\n{}", printable(&remark.message), remark.place).ok();
    }
    if !text.is_empty() {
        text.push('\n');
    }
    text
}
