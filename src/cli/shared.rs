//! Flags and plumbing that several commands share.

use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use vcgen::base::limits::THREAD_STACK;
use vcgen::base::source::Error;
use vcgen::base::source::printable;
use vcgen::front::elaborate::FormatOverride;
use vcgen::jobs::search::TestVerdict;
use vcgen::program::typed::Caution;
use vcgen::program::typed::{Module, ProcedureId};

/// The exit codes of the contract.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Success = 0,
    Refuted = 1,
    BadInput = 2,
    Unknown = 3,
    Internal = 4,
}

impl From<TestVerdict> for Exit {
    fn from(verdict: TestVerdict) -> Exit {
        match verdict {
            TestVerdict::Passed => Exit::Success,
            TestVerdict::Refuted | TestVerdict::Vacuous => Exit::Refuted,
            TestVerdict::Unknown => Exit::Unknown,
        }
    }
}

/// An error is printed by the caller, and exits with `BadInput`.
pub type Outcome = Result<Exit, Error>;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Output {
    Human,
    Json,
}

#[derive(clap::Args, Default)]
pub struct Selection {
    /// Only the program of this name
    #[arg(long, value_name = "NAME")]
    pub program: Option<String>,
    /// Give a format a layout, as in 'D=q(16,16)'; may be repeated
    #[arg(long = "format", value_name = "NAME=LAYOUT")]
    pub formats: Vec<String>,
    #[command(flatten)]
    pub c: vcgen::front::c::Options,
}

impl Selection {
    pub fn overrides(&self) -> Result<Vec<FormatOverride>, Error> {
        self.formats.iter().map(|text| FormatOverride::read(text)).collect()
    }

    pub fn load(&self, file: &Path) -> Result<Module, Error> {
        let module = vcgen::front::read(
            file,
            &vcgen::base::source::read_file(file)?,
            &self.overrides()?,
            &self.c,
            self.program.as_deref(),
        )?;
        let is_used = |given: &&FormatOverride| {
            module.formats.iter().any(|it| it.name == given.name && it.fixed() == Some(&given.layout))
        };
        if let Some(given) = self.overrides()?.iter().find(|given| !is_used(given)) {
            return Err(given.unused());
        }
        for Caution { span, message, is_warning, .. } in &module.cautions {
            let label = if *is_warning { "warning" } else { "note" };
            warn(&format!("{label}: {}\n{}\n", printable(message), module.sources.place(*span)));
        }
        Ok(module)
    }
}

/// One program of one file.
#[derive(clap::Args)]
pub struct Target {
    /// A .spec, .c or .h file
    pub file: PathBuf,
    #[command(flatten)]
    pub selection: Selection,
}

impl Target {
    /// Loads the program, which must have a layout for each format that it uses.
    pub fn load_executable(&self) -> Result<(Module, ProcedureId), Error> {
        let module = self.selection.load(&self.file)?;
        let program = module.select_program(self.selection.program.as_deref())?;
        if let Some(format) = module.abstract_formats(vcgen::program::typed::Unit::Procedure(program)).first() {
            let name = &module[*format].name;
            return Err(Error::new(format!("the format {name} is abstract, and execution needs a layout"))
                .help(format!("add --format '{name}=q(16,16)' or the like")));
        }
        Ok((module, program))
    }
}

#[derive(clap::Args)]
pub struct Jobs {
    /// How many cores to use [default: all]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
}

impl Jobs {
    /// Sizes rayon's global pool.
    pub fn apply(&self) -> Result<(), Error> {
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, usize::from)).stack_size(THREAD_STACK);
        pool.build_global()
            .map_err(|cause| Error::new(format!("cannot start the threads: {cause}")).help("lower --jobs"))
    }
}

/// Writes to standard output. A reader that has gone away is no error: the exit code still tells the verdict.
pub fn print(text: &str) -> Result<(), Error> {
    let mut out = std::io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error, which may be closed.
pub fn warn(text: &str) {
    std::io::stderr().write_all(text.as_bytes()).ok();
}

pub fn print_json(value: &impl serde::Serialize) -> Result<(), Error> {
    print(&(serde_json::to_string_pretty(value).map_err(|cause| Error::new(cause.to_string()))? + "\n"))
}

/// Keeps the promise of one object on standard output when the input is bad.
pub fn with_json_error(output: Output, outcome: Outcome) -> Outcome {
    if let (Output::Json, Err(error)) = (output, &outcome) {
        let report = vcgen::jobs::check::Report { errors: vec![error.clone()], ..Default::default() };
        print_json(&vcgen::jobs::report::json(&report))?;
    }
    outcome
}

/// A bar on standard error, hidden unless that is a terminal.
pub fn progress_bar(length: u64, template: &str) -> indicatif::ProgressBar {
    match indicatif::ProgressStyle::with_template(template) {
        Ok(style) if std::io::stderr().is_terminal() => indicatif::ProgressBar::new(length).with_style(style),
        _ => indicatif::ProgressBar::hidden(),
    }
}

/// Edits a file whose text was `analysed`. The new text replaces the old in one step, so that no failure can leave half a file.
pub fn rewrite(file: &Path, analysed: &str, edits: &[vcgen::base::source::Edit]) -> Result<(), Error> {
    if vcgen::base::source::read_file(file)? != analysed {
        return Err(Error::new(format!(
            "{} changed while vcgen worked on it, so it was left as it is",
            file.display()
        )));
    }
    let replace = || -> std::io::Result<()> {
        let target = file.canonicalize()?;
        let (bytes, permissions) =
            (vcgen::base::source::edited(&std::fs::read(&target)?, edits), target.metadata()?.permissions());
        let prepare = |draft: &std::fs::File| draft.set_permissions(permissions).and_then(|()| draft.sync_all());
        vcgen::base::scratch::replace(&target, &bytes, 0o600, prepare)
    };
    replace().map_err(|cause| Error::new(format!("cannot write {}: {cause}", file.display())))
}

/// A file that vcgen writes. `mark` is in every such file, and tells it from one that must not be lost.
pub struct Generated<'a> {
    pub path: &'a Path,
    pub what: &'static str,
    pub mark: &'static str,
}

impl Generated<'_> {
    pub fn refusal(&self, reason: &str) -> Error {
        Error::new(format!("cannot write the {} to {}: {reason}", self.what, self.path.display()))
    }

    /// Catches a slip in the path, and can do so before long work.
    pub fn check(&self) -> Result<(), Error> {
        let is_another = |old: Vec<u8>| !old.is_empty() && !String::from_utf8_lossy(&old).contains(self.mark);
        match self.path.parent().filter(|folder| !folder.as_os_str().is_empty()) {
            Some(folder) if !folder.is_dir() => Err(self.refusal("its folder does not exist")),
            _ if self.path.is_dir() => Err(self.refusal("it is a folder")),
            _ if self.path.is_file() && std::fs::read(self.path).is_ok_and(is_another) => {
                Err(self.refusal("it is another file, which would be lost"))
            }
            _ => Ok(()),
        }
    }

    pub fn write(&self, text: &str) -> Result<(), Error> {
        self.check()?;
        std::fs::write(self.path, text).map_err(|cause| self.refusal(&cause.to_string()))
    }
}
