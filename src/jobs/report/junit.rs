//! JUnit XML: a suite for each file, and a case for each declaration.

use super::unit_details;
use crate::base::source::printable;
use crate::jobs::check::{Report, UnitResult, Verdict};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Common,
    /// Without the attributes that Jenkins's junit-10.xsd forbids.
    Strict,
}

fn escaped(text: &str) -> String {
    let lines: Vec<String> = text.split('\n').map(printable).collect();
    quick_xml::escape::escape(lines.join("\n")).into_owned()
}

fn element(depth: usize, tag: &str, attributes: &[(&str, &str)], content: &str) -> String {
    let attributes: String =
        attributes.iter().map(|(key, value)| format!(" {key}=\"{}\"", escaped(&printable(value)))).collect();
    let indent = "    ".repeat(depth);
    match content {
        "" => format!("{indent}<{tag}{attributes}/>\n"),
        _ if tag.starts_with("test") => format!("{indent}<{tag}{attributes}>\n{content}{indent}</{tag}>\n"),
        _ => format!("{indent}<{tag}{attributes}>{}</{tag}>\n", escaped(content)),
    }
}

/// `counts` are of tests, failures and errors.
fn group(depth: usize, name: &str, counts: [usize; 3], dialect: Dialect, content: &str) -> String {
    let [tests, failures, errors] = counts.each_ref().map(usize::to_string);
    let mut attributes = vec![("name", name), ("tests", &tests), ("failures", &failures), ("errors", &errors)];
    attributes.extend((depth > 0 || dialect == Dialect::Common).then_some(("skipped", "0")));
    element(depth, if depth == 0 { "testsuites" } else { "testsuite" }, &attributes, content)
}

fn case(result: &UnitResult, dialect: Dialect) -> String {
    let (verdict, line) = (result.verdict.name(), result.line.to_string());
    let attributes = [("name", &*result.name), ("classname", &result.file), ("file", &result.file), ("line", &line)];
    let message = format!("{} is {verdict}", result.name);
    let failure = (result.verdict != Verdict::Proved)
        .then(|| element(3, "failure", &[("message", &message), ("type", verdict)], &unit_details(result)));
    element(2, "testcase", &attributes[..if dialect == Dialect::Strict { 2 } else { 4 }], &failure.unwrap_or_default())
}

pub fn junit(report: &Report, dialect: Dialect) -> String {
    let failed = |results: &[UnitResult]| results.iter().filter(|result| result.verdict != Verdict::Proved).count();
    let mut suites = String::new();
    for results in report.results.chunk_by(|a, b| a.file == b.file) {
        let cases: String = results.iter().map(|result| case(result, dialect)).collect();
        suites += &group(1, &results[0].file, [results.len(), failed(results), 0], dialect, &cases);
    }
    let errors =
        report.errors.iter().map(|it| (it.place.as_ref().map_or("input", |at| &at.file), &it.message, it.to_string()));
    for (name, message, text) in errors.chain(report.failures.iter().map(|it| ("vcgen", it, printable(it)))) {
        let error = element(3, "error", &[("message", message), ("type", "error")], &text);
        suites += &group(1, name, [1, 0, 1], dialect, &element(2, "testcase", &[("name", name)], &error));
    }
    let errors = report.errors.len() + report.failures.len();
    let counts = [report.results.len() + errors, failed(&report.results), errors];
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}", group(0, "vcgen", counts, dialect, &suites))
}
