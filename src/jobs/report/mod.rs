//! A check's results for people and for CI systems.

mod github;
mod human;
mod junit;
mod sarif;

pub use github::github;
pub use human::{Human, human, unit_details};
pub use junit::{Dialect, junit};
pub use sarif::sarif;

use crate::base::source::Place;
use crate::base::source::resolved;
use crate::jobs::check::{Doubt, Report, UnitResult, Verdict};
use std::path::{Component, Path, PathBuf};

/// The object of the contract. Its verdict is `error` if a file could not be checked.
pub fn json(report: &Report) -> serde_json::Value {
    let verdict = if report.errors.is_empty() { report.verdict().name() } else { "error" };
    let errors = report.errors.iter().map(|error| {
        let place = error.place.as_deref();
        serde_json::json!({
            "message": error.message,
            "help": error.help,
            "file": place.map(|place| &place.file).or(error.path.as_ref()),
            "line": place.map(|place| place.line),
            "column": place.map(|place| place.column),
        })
    });
    serde_json::json!({
        "schema": 1,
        "verdict": verdict,
        "results": report.results,
        "errors": errors.collect::<Vec<_>>(),
        "failures": report.failures,
    })
}

/// One thing to show at a place in a review.
pub struct Finding<'a> {
    /// An obligation's kind, or `vacuous`, `unproved`, `warning`, `note`, `input` or `internal`.
    pub rule: &'static str,
    pub title: String,
    pub message: String,
    pub place: Option<&'a Place>,
    /// The file or folder that it is about, where there is no place.
    path: Option<&'a str>,
}

impl<'a> Finding<'a> {
    fn new(rule: &'static str, title: &str, message: &str, place: Option<&'a Place>) -> Finding<'a> {
        Finding { rule, title: title.into(), message: message.into(), place, path: None }
    }
}

fn assignments<'a>(pairs: impl IntoIterator<Item = (&'a String, &'a String)>) -> String {
    pairs.into_iter().map(|(name, value)| format!("{name} = {value}")).collect::<Vec<_>>().join(", ")
}

fn unit_findings(result: &UnitResult) -> Vec<Finding<'_>> {
    let title = |what: &str| format!("{} is {}: {what}", result.name, result.verdict.name());
    let mut findings = Vec::new();
    if let Some(found) = &result.counterexample {
        let message = format!(
            "{}\ninput: {}\nrepeat: {}",
            found.run.message,
            assignments(found.run.formats.iter().chain(&found.run.inputs)),
            found.command
        );
        let rule = found.run.kind.name();
        findings.push(Finding::new(rule, &title(rule), &message, Some(&found.place)));
    }
    for obligation in result.obligations.iter().filter(|obligation| obligation.verdict == Verdict::Unknown) {
        let shown = obligation.problem.iter().filter(|problem| problem.reason != Some(Doubt::Skipped));
        let (rule, title) =
            (obligation.kind.name(), title(&format!("{} on path {}", obligation.kind.name(), obligation.path)));
        findings.extend(shown.map(|problem| Finding::new(rule, &title, &problem.message, Some(&problem.place))));
    }
    let rule = if result.verdict == Verdict::Vacuous { "vacuous" } else { "unproved" };
    let remarks = result
        .reasons
        .iter()
        .map(|remark| (rule, remark))
        .chain(result.warnings.iter().map(|remark| ("warning", remark)))
        .chain(result.notes.iter().map(|remark| ("note", remark)));
    findings
        .extend(remarks.map(|(rule, remark)| Finding::new(rule, &title(rule), &remark.message, Some(&remark.place))));
    findings
}

pub fn findings(report: &Report) -> Vec<Finding<'_>> {
    let errors = report.errors.iter().map(|error| {
        let message = error.help.iter().fold(error.message.clone(), |message, help| format!("{message}\nhelp: {help}"));
        Finding { path: error.path.as_deref(), ..Finding::new("input", "bad input", &message, error.place.as_deref()) }
    });
    let failures = report.failures.iter().map(|failure| Finding::new("internal", "vcgen failed", failure, None));
    errors.chain(failures).chain(report.results.iter().flat_map(unit_findings)).collect()
}

/// With no `.`, and no `..` that can be undone: CI systems match paths as text.
fn tidy(path: &str) -> String {
    let mut kept = PathBuf::new();
    for part in Path::new(path).components().filter(|part| *part != Component::CurDir) {
        // Above a link lies its target's folder.
        if part == Component::ParentDir && kept.is_symlink() {
            let (target, here) = (resolved(&kept), resolved(Path::new(".")));
            kept = target.strip_prefix(here).unwrap_or(&target).into();
        }
        match part {
            Component::ParentDir if kept.file_name().is_some() => _ = kept.pop(),
            _ => kept.push(part),
        }
    }
    if kept.as_os_str().is_empty() { ".".into() } else { kept.display().to_string() }
}
