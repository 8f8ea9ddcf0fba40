//! The README's transcripts and the architecture's order of stages are true.

use crate::common::{BINARY, Outcome, files_under};
use std::path::Path;
use std::process::Command;

#[test]
fn the_readme_shows_real_output() {
    let blocks = include_str!("../../README.md").split("```");
    let transcripts: Vec<_> = blocks.filter_map(|block| block.strip_prefix("\n$ vcgen ")?.split_once('\n')).collect();
    assert_eq!(transcripts.len(), 2);
    for (arguments, shown) in transcripts {
        let mut command = Command::new(BINARY);
        assert_eq!(Outcome::of(command.args(arguments.split(' ')).arg("--no-cache")).stdout, shown);
    }
}

/// The folders in the first table of docs/architecture.md, in order.
fn stages() -> Vec<&'static str> {
    let first_section = include_str!("../../docs/architecture.md").split("\n## ").next().unwrap();
    let cells = first_section.lines().filter_map(|row| row.strip_prefix("| ")?.split('|').next());
    cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

#[test]
fn each_stage_imports_only_from_those_before_it() {
    let stages = stages();
    for file in files_under(Path::new("src")) {
        let parts: Vec<_> = file.iter().map(|part| part.to_str().unwrap()).collect();
        let ["src", folder, _, ..] = parts[..] else { continue };
        if folder == "cli" {
            continue;
        }
        let position = stages.iter().position(|stage| *stage == folder).expect("the folder is in the table");
        let text = std::fs::read_to_string(&file).unwrap();
        assert!(!text.contains("crate::{"), "{file:?} should name each stage in a `use` of its own");
        for later in &stages[position + 1..] {
            assert!(!text.contains(&format!("crate::{later}")), "{file:?} imports from {later}");
        }
    }
}
