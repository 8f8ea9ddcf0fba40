//! SARIF 2.1.0, with what GitHub's code scanning requires of it.

use super::{Finding, findings, tidy};
use crate::jobs::check::Report;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// Each rule's id, what a result of it means, and what to do.
const RULES: &str = "\
requires|A callee's `requires` may be false at this call.|Meet it before the call, or narrow the caller's own inputs.
ensures|An `ensures` may be false.|Run the input shown. If there is none, strengthen the invariants or assert a step.
invariant|A loop's invariant may be false at its test.|Check that it holds on entry, and that each turn keeps it.
assert|An assertion may be false.|Run the input shown. If there is none, assert a step on the way.
termination|A loop or a recursion may not end.|Give a `decreases` that is at least 0 and falls by 1 or more each time.
overflow|A result may be outside the range of its type.|Widen the type, or narrow the inputs in `requires`.
division|A divisor may be zero.|Test the divisor first, or rule zero out in `requires`.
index|An index may be out of bounds.|Bound the index in `requires` or in the loop's invariant.
domain|An operand may be outside its operation's domain.|Bound the operand in `requires` or in the loop's invariant.
vacuous|The proof would say nothing.|Mend the `requires` that no input meets, or the axioms that contradict.
unproved|It leans on something that is not proved.|Prove that first. With --strict, remove what is taken on trust.
warning|The proof may not say what was meant.|Read the message. With --strict this fails the check.
note|This text means something else in other languages.|Check that it means what you want. It changes no verdict.
input|A file or an option could not be used.|Mend what the message names, and run again.
internal|The solver or vcgen failed.|Run again, and report the message if it comes back.";

/// A path as a URI reference.
fn uri(path: &str) -> String {
    let encoded = crate::base::source::uri_path(tidy(path).as_ref());
    if encoded.starts_with('/') { format!("file://{encoded}") } else { encoded }
}

fn result(finding: &Finding, checked: &str) -> Value {
    let (file, [line, column, end_line, end_column]) = match finding.place {
        Some(at) if at.file != "--format" => (&*at.file, [at.line, at.column, at.end_line, at.end_column]),
        _ => (finding.path.unwrap_or(checked), [1; 4]),
    };
    let region = json!({"startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column});
    // In a message, single braces are placeholders and square brackets are links.
    let text = format!("{}: {}", finding.title, finding.message);
    let text = text.replace('\\', r"\\").replace('{', "{{").replace('}', "}}").replace('[', r"\[").replace(']', r"\]");
    json!({
        "ruleId": finding.rule,
        "level": if matches!(finding.rule, "warning" | "note") { finding.rule } else { "error" },
        "message": {"text": text},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri(file)}, "region": region}}],
    })
}

/// GitHub rejects a whole log for one result with no location, so what has none is put at `checked`.
pub fn sarif(report: &Report, checked: &str) -> Value {
    let findings = findings(report);
    let used: BTreeSet<&str> = findings.iter().map(|finding| finding.rule).collect();
    let rules = RULES.lines().map(|rule| rule.split('|').collect::<Vec<_>>()).filter(|rule| used.contains(rule[0]));
    let rules = rules.map(|rule| {
        json!({
            "id": rule[0],
            "shortDescription": {"text": format!("vcgen: {}", rule[0])},
            "fullDescription": {"text": rule[1]},
            "help": {"text": rule[2]},
        })
    });
    let is_successful = report.errors.is_empty() && report.failures.is_empty();
    json!({
        "version": "2.1.0",
        "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
        "runs": [{
            "tool": {"driver": {"name": "vcgen", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Vec<_>>()}},
            "columnKind": "unicodeCodePoints",
            "invocations": [{"executionSuccessful": is_successful, "exitCode": report.exit_code()}],
            "results": findings.iter().map(|finding| result(finding, checked)).collect::<Vec<_>>(),
        }],
    })
}
