//! Workflow commands, which GitHub Actions shows as annotations.

use super::findings;
use crate::base::source::printable;
use crate::jobs::check::Report;

/// The runner also acts on `##[`, wherever in a line it stands.
fn data(text: &str) -> String {
    let lines: Vec<String> =
        text.split('\n').map(|line| printable(line).replace('%', "%25").replace("##[", "## [")).collect();
    lines.join("%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

pub fn github(report: &Report) -> String {
    let mut text = String::new();
    for finding in findings(report) {
        let level = match finding.rule {
            "warning" => "warning",
            "note" => "notice",
            _ => "error",
        };
        let place = finding.place.map(|place| {
            format!("file={},line={},col={},", property(&super::tidy(&place.file)), place.line, place.column)
        });
        text += &format!(
            "::{level} {}title={}::{}\n",
            place.unwrap_or_default(),
            property(&finding.title),
            data(&finding.message)
        );
    }
    let proved = report.results.iter().filter(|result| result.verdict == crate::jobs::check::Verdict::Proved).count();
    text + &format!("vcgen: {proved} of {} proved\n", report.results.len())
}
