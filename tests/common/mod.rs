//! Helpers that the integration tests share.
#![allow(dead_code, reason = "each test binary uses only some of them")]

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use vcgen::program::interpreter::{self, Ending, Run, Settings};
use vcgen::program::typed::{Kind, Module, ProcedureId};

/// What the binary did.
#[derive(Debug)]
pub struct Outcome {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Runs a command to its end. A panic or a signal fails the test, whatever it expected.
    #[track_caller]
    pub fn of(command: &mut Command) -> Outcome {
        let output = command.output().expect("the command starts");
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).expect("UTF-8"));
        assert!(!stderr.contains("panicked at"), "{stderr}");
        let code = output.status.code().unwrap_or_else(|| panic!("ended by {}: {stderr}", output.status));
        Outcome { code, stdout, stderr }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Outcome {
        assert_eq!(self.code, code, "\n{}{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that standard output or standard error has the text.
    #[track_caller]
    pub fn says(self, text: &str) -> Outcome {
        assert!(
            self.stdout.contains(text) || self.stderr.contains(text),
            "no `{text}` in:\n{}{}",
            self.stdout,
            self.stderr
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}:\n{}{}", self.stdout, self.stderr))
    }
}

/// A temporary folder in which the binary runs.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().expect("a temporary folder"))
    }

    /// A folder with one file.
    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Folder {
        let folder = Folder::new();
        folder.write(name, content);
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).and_then(|()| std::fs::write(&path, content)).unwrap();
        path
    }

    /// `program`, to be run here, with `.proofs` as its cache.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path()).env("VCGEN_CACHE_DIR", self.path().join(".proofs"));
        command
    }

    /// `vcgen` with the words of `line`, split as a shell would.
    pub fn vcgen_command(&self, line: &str) -> Command {
        let mut command = self.command(BINARY);
        command.args(shlex::split(line).expect("balanced quotes"));
        command
    }

    #[track_caller]
    pub fn vcgen(&self, line: &str) -> Outcome {
        Outcome::of(&mut self.vcgen_command(line))
    }
}

pub const BINARY: &str = env!("CARGO_BIN_EXE_vcgen");

#[track_caller]
pub fn parse(text: &str) -> Module {
    vcgen::front::parse("test.spec", text, &[]).unwrap_or_else(|error| panic!("{error}"))
}

/// The module, and the last program or lemma in it.
#[track_caller]
pub fn last_procedure(text: &str) -> (Module, ProcedureId) {
    let module = parse(text);
    let id = ProcedureId(module.procedures.len() - 1);
    (module, id)
}

/// Runs the last program of `text` on inputs such as `x=1/2 n=3`.
#[track_caller]
pub fn run(text: &str, inputs: &str) -> (Module, Run) {
    let (mut module, program) = last_procedure(text);
    let words: Vec<String> = inputs.split_whitespace().map(String::from).collect();
    let inputs =
        vcgen::jobs::search::read_inputs(&mut module, program, &words).unwrap_or_else(|error| panic!("{error}"));
    let run = interpreter::run(&module, program, &inputs, &Settings::default());
    (module, run)
}

/// The results of a run that must succeed, as exact text with spaces between.
#[track_caller]
pub fn results(text: &str, inputs: &str) -> String {
    match run(text, inputs).1 {
        Run { ending: Ending::Returned(values), undecided, .. } if undecided.is_empty() => {
            values.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
        }
        other => panic!("{text}\n{other:?}"),
    }
}

/// The kind and the line of the failure of a run that must fail.
#[track_caller]
pub fn failure(text: &str, inputs: &str) -> (Kind, u32) {
    match run(text, inputs) {
        (module, Run { ending: Ending::Failed(failure), .. }) => (failure.kind, module.sources.line(failure.span)),
        (_, other) => panic!("{text}\n{other:?}"),
    }
}

/// Asserts that `text` is refused at `line`, with `words` in the message or the advice.
#[track_caller]
pub fn assert_refused(text: &str, line: u32, words: &str) {
    let shown: String = text.chars().take(400).collect();
    let error = vcgen::front::parse("test.spec", text, &[]).err().unwrap_or_else(|| panic!("accepted:\n{shown}"));
    let said = format!("{} {}", error.message, error.help.as_deref().unwrap_or(""));
    assert!(said.contains(words), "no `{words}` in:\n{error}");
    assert_eq!(error.place.as_ref().map(|place| place.line), Some(line), "{error}");
}

/// A folder with a copy of each file of `tests/fixtures/NAME`.
pub fn fixtures(name: &str) -> Folder {
    let (folder, source) = (Folder::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name));
    for path in files_under(&source) {
        folder.write(path.strip_prefix(&source).unwrap().to_str().unwrap(), std::fs::read(&path).unwrap());
    }
    folder
}

/// Every file under a folder of the repository, in order.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

pub fn specs_under(folder: &Path) -> Vec<PathBuf> {
    let is_spec = |path: &PathBuf| path.extension().is_some_and(|extension| extension == "spec");
    files_under(folder).into_iter().filter(is_spec).collect()
}
