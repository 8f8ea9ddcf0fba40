//! SARIF 2.1.0, for code scanning.

use super::findings;
use crate::check::Report;
use serde_json::{Value, json};

/// A path as a URI reference.
fn uri(path: &str) -> String {
    let encode = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    let encoded: String = path.trim_start_matches("./").bytes().map(encode).collect();
    if path.starts_with('/') { format!("file://{encoded}") } else { encoded }
}

pub fn sarif(report: &Report) -> Value {
    let findings = findings(report);
    let mut rules: Vec<&str> = findings.iter().map(|finding| finding.rule).collect();
    rules.sort();
    rules.dedup();
    let results = findings.iter().map(|finding| {
        let location = |place: &&crate::source::Place| {
            let region = json!({"startLine": place.line, "startColumn": place.column});
            json!({"physicalLocation": {"artifactLocation": {"uri": uri(&place.file)}, "region": region}})
        };
        // In a message, single braces are placeholders and square brackets are links.
        let text = format!("{}: {}", finding.title, finding.message);
        let text =
            text.replace('\\', r"\\").replace('{', "{{").replace('}', "}}").replace('[', r"\[").replace(']', r"\]");
        json!({
            "ruleId": finding.rule,
            "level": if finding.rule == "warning" { "warning" } else { "error" },
            "message": {"text": text},
            "locations": finding.place.iter().map(location).collect::<Vec<_>>(),
        })
    });
    let rules: Vec<Value> = rules
        .into_iter()
        .map(|rule| json!({"id": rule, "shortDescription": {"text": format!("vcgen: {rule}")}}))
        .collect();
    json!({
        "version": "2.1.0",
        "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
        "runs": [{
            "tool": {"driver": {"name": "vcgen", "version": env!("CARGO_PKG_VERSION"), "rules": rules}},
            "columnKind": "unicodeCodePoints",
            "invocations": [{"executionSuccessful": report.errors.is_empty() && report.failures.is_empty(), "exitCode": report.exit_code()}],
            "results": results.collect::<Vec<_>>(),
        }],
    })
}
