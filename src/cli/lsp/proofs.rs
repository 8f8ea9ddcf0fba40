//! Proves a document, and turns the outcome into diagnostics, marks and actions.

use super::text::{Text, uri_of};
use serde_json::{Value, json};
use std::ops::Range;
use std::path::Path;
use vcgen::base::source::{Edit, Place, resolved};
use vcgen::jobs::check::{Checker, Report, Verdict};
use vcgen::jobs::{annotate, bound, infer::Inferred, report};

pub struct Action {
    pub title: String,
    /// Where the cursor has to be.
    pub range: Range<usize>,
    pub edits: Vec<Edit>,
}

#[derive(Default)]
pub struct Proof {
    pub diagnostics: Vec<Value>,
    pub lenses: Vec<Value>,
    pub actions: Vec<Action>,
}

fn is_in(path: &Path, file: &str) -> bool {
    resolved(Path::new(file)) == resolved(path)
}

/// What lies in another file is shown at the top of this one.
pub fn diagnostics(path: &Path, text: &Text, found: &Report) -> Vec<Value> {
    let diagnostic = |finding: report::Finding| {
        let severity = match finding.rule {
            "note" => 3,
            "warning" => 2,
            _ if finding.title.contains(" is unknown: ") => 2,
            _ => 1,
        };
        let message =
            if finding.rule == "input" { finding.message } else { format!("{}: {}", finding.title, finding.message) };
        let mut diagnostic = json!({"range": text.range(&(0..0)), "severity": severity, "source": "vcgen", "code": finding.rule, "message": message});
        match finding.place {
            Some(place) if is_in(path, &place.file) => diagnostic["range"] = text.range(&text.of_place(place)),
            Some(Place { file, line, .. }) => {
                let start = json!({"line": line - 1, "character": 0});
                let location =
                    json!({"uri": uri_of(&resolved(Path::new(file))), "range": {"start": start, "end": start}});
                diagnostic["message"] = json!(format!("in {file}, line {line}: {message}"));
                diagnostic["relatedInformation"] = json!([{"location": location, "message": "here"}]);
            }
            None => {}
        }
        diagnostic
    };
    report::findings(found).into_iter().map(diagnostic).collect()
}

/// `has_holes` says that some bound is still `?`.
pub fn prove(checker: &Checker, path: &Path, text: &Text, has_holes: bool) -> Proof {
    let mut proof = Proof::default();
    let bounds = has_holes.then(|| bound::infer(checker, path, &text.content, None).ok()).flatten();
    for (bound, edit) in
        bounds.iter().flat_map(|all| all.bounds.iter().filter(|it| it.proved.is_some()).zip(all.edits()))
    {
        let (range, title) = (text.of_place(&bound.place), format!("Fill in the proved bound {}", edit.1));
        proof.diagnostics.push(json!({"range": text.range(&edit.0), "severity": 3, "source": "vcgen", "message": format!("a bound that is proved: {}", edit.1)}));
        proof.actions.push(Action { title, range, edits: vec![edit] });
    }
    let check = || checker.check_paths(&[path.into()], None, &|_| {});
    // A solver that died is replaced at its next use.
    let mut found =
        bounds.map(|it| it.report).or_else(|| Some(check()).filter(|it| it.failures.is_empty())).unwrap_or_else(check);
    found.errors.retain(|error| !error.message.ends_with("has nothing to check"));
    proof.diagnostics.extend(diagnostics(path, text, &found));
    for result in found.results.iter().filter(|result| is_in(path, &result.file)) {
        let line = text.of_place(&Place {
            line: result.line,
            column: 1,
            end_line: result.line,
            end_column: u32::MAX,
            ..Place::default()
        });
        let is_word = |at: &usize| {
            !text.content[..*at].ends_with(|c: char| c.is_alphanumeric() || c == '_')
                && !text.content[at + result.name.len()..].starts_with(|c: char| c.is_alphanumeric() || c == '_')
        };
        let start = text.content[line.clone()].match_indices(&result.name).map(|(at, _)| line.start + at).find(is_word);
        let range = text.range(&start.map_or(line, |start| start..start + result.name.len()));
        if result.verdict == Verdict::Proved && !has_holes {
            let trusted = if result.assumptions.is_empty() { "" } else { ", under assumptions" };
            proof.diagnostics.push(json!({"range": range, "severity": 4, "source": "vcgen", "code": "proved", "message": format!("✓ {} is proved{trusted}", result.name)}));
            proof
                .lenses
                .push(json!({"range": range, "command": {"title": format!("✓ proved{trusted}"), "command": ""}}));
        }
        let insert = |clauses: &[Inferred]| {
            let range = text.of_place(&clauses[0].around);
            Action {
                title: format!("Insert the inferred invariants of `{}`", result.name),
                range,
                edits: annotate::edits(&text.content, &result.inferred, false),
            }
        };
        let loops = result.inferred.chunk_by(|a, b| a.around == b.around);
        proof.actions.extend(loops.filter(|_| !has_holes && !vcgen::front::c::is_c(path)).map(insert));
    }
    proof
}
