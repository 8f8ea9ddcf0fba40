//! JUnit XML: a suite for each file, and a case for each declaration.

use super::unit_details;
use crate::check::{Report, Verdict};
use crate::source::printable;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

fn failed(kind: NonSuccessKind, label: &str, message: &str, description: String) -> TestCaseStatus {
    let mut status = TestCaseStatus::non_success(kind);
    status.set_type(label).set_message(printable(message)).set_description(description);
    status
}

pub fn junit(report: &Report) -> String {
    let mut xml = quick_junit::Report::new("vcgen");
    for results in report.results.chunk_by(|a, b| a.file == b.file) {
        let file = printable(&results[0].file);
        let mut suite = TestSuite::new(&file);
        for result in results {
            let status = match result.verdict {
                Verdict::Proved => TestCaseStatus::success(),
                verdict => failed(
                    NonSuccessKind::Failure,
                    verdict.name(),
                    &format!("{} is {}", result.name, verdict.name()),
                    unit_details(result),
                ),
            };
            let mut case = TestCase::new(printable(&result.name), status);
            case.set_classname(&file);
            case.extra.extend([("file".into(), file.as_str().into()), ("line".into(), result.line.to_string().into())]);
            suite.add_test_case(case);
        }
        xml.add_test_suite(suite);
    }
    let errors = report
        .errors
        .iter()
        .map(|error| (error.place.as_ref().map_or("input", |place| &place.file), &error.message, error.to_string()));
    for (name, message, description) in
        errors.chain(report.failures.iter().map(|failure| ("vcgen", failure, printable(failure))))
    {
        let mut suite = TestSuite::new(printable(name));
        suite.add_test_case(TestCase::new(
            printable(name),
            failed(NonSuccessKind::Error, "error", message, description),
        ));
        xml.add_test_suite(suite);
    }
    xml.to_string().unwrap_or_default()
}
