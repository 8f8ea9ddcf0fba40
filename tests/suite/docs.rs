//! The README's transcripts and the architecture's order of stages are true.

use crate::common::{BINARY, Folder, Outcome, files_under};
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

/// The parts of `src/` in order, and the order inside those that have one.
const ORDER: [(&str, &[&str]); 8] = [
    ("base", &[]),
    ("program", &["typed", "interpreter", "facts"]),
    ("front", &[]),
    ("proof", &["logic", "vc", "solver", "kernel"]),
    ("prover", &[]),
    ("machine", &["integers", "lowering", "lanes", "compile", "model"]),
    ("jobs", &["search", "sweep", "infer", "check", "report", "emit", "bound", "export", "approx"]),
    ("library", &[]),
];

#[test]
fn each_part_imports_only_from_those_before_it() {
    for file in files_under(Path::new("src")) {
        let steps: Vec<_> = file.iter().map(|step| step.to_str().unwrap()).collect();
        let ["src", part, inner, ..] = steps[..] else { continue };
        let Some(position) = ORDER.iter().position(|entry| entry.0 == part) else {
            assert_eq!(part, "cli");
            continue;
        };
        let text = std::fs::read_to_string(&file).unwrap();
        for path in text.split("crate::").skip(1) {
            let mut words = path.split(|c: char| !c.is_alphanumeric() && c != '_').step_by(2);
            let (other, inside) = (words.next().unwrap(), words.next().unwrap_or_default());
            assert!(ORDER[..=position].iter().any(|entry| entry.0 == other), "{file:?} imports {other}");
            let rank = |name| ORDER[position].1.iter().position(|known| *known == name);
            assert!(other != part || rank(inner).is_none() || rank(inside) <= rank(inner), "{file:?} imports {inside}");
        }
    }
}

#[test]
fn the_tutorial_takes_c_from_a_bug_to_a_proof() {
    let blocks = include_str!("../../docs/tutorial.md").split("```c\n").skip(1);
    let texts: Vec<&str> = blocks.map(|rest| rest.split_once("```").unwrap().0).collect();
    let files = |result: &str| {
        let [code, contract] = [0, 1].map(|at| texts[at].replace("int16_t level", &format!("{result} level")));
        let folder = Folder::with("level.c", code);
        folder.write("contracts.c", contract);
        folder
    };
    files("int16_t").vcgen("check level.c").exits(1).says("refuted: division").says("count = 0");
    files("int16_t").vcgen("check contracts.c").exits(1).says("refuted: ensures").says("samples = [-32768]");
    files("uint16_t").vcgen("check contracts.c").exits(0).says("loop invariant");
    Outcome::of(Command::new(BINARY).args(["check", "specs/c/scale.c", "--no-cache"])).exits(0);
}

#[test]
fn what_reads_integer_code_names_no_mode_but_those_of_the_hardware() {
    let readers = ["machine/lowering", "machine/lanes", "machine/compile", "machine/model", "jobs/export/print"];
    for file in readers.iter().flat_map(|folder| files_under(&Path::new("src").join(folder))) {
        let text = std::fs::read_to_string(&file).unwrap();
        for word in text.split("Rounding::").skip(1).filter_map(|it| it.split(|c: char| !c.is_alphanumeric()).next()) {
            // A shift rounds down, and a division toward zero.
            assert!(["Floor", "Zero", "NAMED"].contains(&word), "{file:?} names the mode {word}");
        }
    }
}
