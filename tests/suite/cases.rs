//! Files with their verdicts written in them, checked as a user would.

use crate::common::{BINARY, Outcome, files_under};
use rayon::prelude::*;
use std::path::Path;
use std::process::Command;

/// Holds a file to its `// expect:` line, and to each `// FAILS` with its kind.
#[track_caller]
pub fn assert_as_marked(path: &Path, flags: &str) {
    let text = std::fs::read_to_string(path).unwrap();
    let marked = |mark: &str| text.lines().find_map(|line| line.split_once(mark)).map(|it| it.1.trim());
    let flags = flags.split_whitespace().chain(marked("// flags:").unwrap_or("").split_whitespace());
    let outcome =
        Outcome::of(Command::new(BINARY).args(["check", "--no-cache", "--output", "json"]).arg(path).args(flags));
    let report: serde_json::Value = serde_json::from_str(&outcome.stdout).unwrap();
    let context = format!("{text}\n{}{}", outcome.stdout, outcome.stderr);
    assert!(outcome.stderr.is_empty(), "{context}");
    match marked("// expect:").unwrap_or(if marked("// FAILS").is_some() { "refuted" } else { "proved" }) {
        "not proved" => assert_ne!(report["verdict"], "proved", "{context}"),
        verdict => assert_eq!(report["verdict"], verdict, "{context}"),
    }
    for (line, kind) in
        text.lines().zip(1..).filter_map(|(text, line)| Some((line, text.split_once("// FAILS ")?.1.trim())))
    {
        let mut obligations =
            report["results"].as_array().unwrap().iter().flat_map(|it| it["obligations"].as_array().unwrap());
        assert!(
            obligations.any(|it| it["line"] == line && it["kind"] == kind && it["verdict"] != "proved"),
            "line {line}:\n{context}"
        );
    }
}

/// Each paragraph of the text is a file of its own, after the preamble.
pub fn assert_each_as_marked(name: &str, preamble: &str, text: &str) {
    text.split("\n\n").collect::<Vec<_>>().par_iter().for_each(|case| {
        let folder = crate::common::Folder::with(name, format!("{preamble}\n{case}\n"));
        assert_as_marked(&folder.path().join(name), "--exhaust 0");
    });
}

#[test]
fn the_examples_of_c_and_of_compounds_have_their_verdicts() {
    for folder in ["tests/fixtures/c", "tests/fixtures/language"].map(Path::new) {
        let files = files_under(folder);
        files.par_iter().filter(|path| path.parent() == Some(folder)).for_each(|path| assert_as_marked(path, ""));
    }
}
