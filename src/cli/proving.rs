//! The flags of the commands that prove.

use super::shared::{Exit, Jobs, Selection, progress_bar};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};
use vcgen::base::clock::Stop;
use vcgen::base::source::Error;
use vcgen::jobs::check::{Checker, Inference, Options, Report};
use vcgen::proof::solver::SolverOptions;

#[derive(clap::Args)]
pub struct ProofArgs {
    #[command(flatten)]
    jobs: Jobs,
    /// The most processor time for one obligation; resource limits normally stop it sooner
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    timeout: Duration,
    /// The most time for the whole run; what is left by then is unknown
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    deadline: Option<Duration>,
    /// Neither read nor write the cache
    #[arg(long)]
    no_cache: bool,
    /// Prove with an SMT-LIB command, such as cvc5, in place of the linked Z3
    #[arg(long, value_name = "COMMAND")]
    solver: Option<String>,
    /// Demand that the linked Z3 and the outside solver (by default cvc5) agree
    #[arg(long)]
    cross_check: bool,
    /// Settle a program by running all its inputs, if there are at most N; 0 is never
    #[arg(long, value_name = "N", default_value = "2^26", value_parser = count)]
    exhaust: u64,
    /// Infer no invariant and no measure
    #[arg(long)]
    no_infer: bool,
    /// The linked Z3's random seed
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u32,
    #[arg(skip)]
    bar: std::sync::OnceLock<indicatif::WeakProgressBar>,
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds =
        text.parse::<f64>().ok().filter(|seconds| *seconds > 0.0).ok_or("expected a positive number of seconds")?;
    Ok(Duration::from_secs_f64(seconds.min(1e6)))
}

fn count(text: &str) -> Result<u64, String> {
    let number =
        vcgen::front::elaborate::parse_number(text).ok().and_then(|number| u64::try_from(number.to_i64()?).ok());
    number.filter(|count| *count <= 1 << 40).ok_or("expected a whole number from 0 to 2^40".into())
}

fn cache_folder() -> Option<PathBuf> {
    let setting = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let base = || setting("XDG_CACHE_HOME").or_else(|| Some(setting("HOME")?.join(".cache")));
    setting("VCGEN_CACHE_DIR").or_else(|| Some(base()?.join("vcgen")))
}

/// The path by which this program can start itself, even after its file has been replaced.
pub fn own_executable() -> Option<PathBuf> {
    std::env::current_exe()
        .ok()
        .filter(|path| path.is_file())
        .or_else(|| Some(PathBuf::from("/proc/self/exe")).filter(|path| path.exists()))
}

/// The bar goes away with the last copy of this. Its clock runs while bounds are sought too.
fn progress(slot: &std::sync::OnceLock<indicatif::WeakProgressBar>) -> Arc<dyn Fn(u64, u64) + Send + Sync> {
    let template = "{spinner} {bar:40} {pos}/{len} obligations, {elapsed}";
    let bar = progress_bar(0, template).with_finish(indicatif::ProgressFinish::AndClear);
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(100));
    }
    slot.set(bar.downgrade()).ok();
    Arc::new(move |found, settled| {
        bar.inc_length(found);
        bar.inc(settled);
    })
}

impl ProofArgs {
    pub fn options(&self, selection: &Selection) -> Result<Options, Error> {
        self.jobs.apply()?;
        let words = |command: &str| match std::path::Path::new(command).is_file() {
            true => Some(vec![command.to_string()]),
            false => shlex::split(command).filter(|words| !words.is_empty()),
        };
        let command = self.solver.as_deref().or(self.cross_check.then_some("cvc5"));
        let outside = command
            .map(|command| words(command).ok_or_else(|| Error::new(format!("`{command}` is not a command"))))
            .transpose()?;
        Ok(Options {
            solver: SolverOptions { worker: own_executable(), outside, cross_check: self.cross_check, seed: self.seed },
            timeout: self.timeout,
            stop: self.deadline.map(|time| Stop::at(Instant::now() + time)).unwrap_or_default(),
            cache: cache_folder().filter(|_| !self.no_cache),
            formats: selection.formats.clone(),
            progress: Some(progress(&self.bar)),
            c: selection.c.clone(),
            inference: if self.no_infer { Inference::Off } else { Inference::On },
            exhaust: if command.is_some() { 0 } else { self.exhaust },
            ..Options::default()
        })
    }

    /// Prints with the progress bar out of the way.
    pub fn above_bar<T>(&self, print: impl FnOnce() -> T) -> T {
        match self.bar.get().and_then(|bar| bar.upgrade()) {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }

    pub fn checker(&self, selection: &Selection) -> Result<Checker, Error> {
        self.options(selection).map(Checker::new)
    }
}

pub fn exit_for(report: &Report) -> Exit {
    [Exit::Success, Exit::Refuted, Exit::BadInput, Exit::Unknown, Exit::Internal][usize::from(report.exit_code())]
}

/// Bad input and internal failures, for standard error.
pub fn complaints(report: &Report) -> String {
    let failures = report.failures.iter().map(|failure| Error::new(failure.clone()));
    report.errors.iter().cloned().chain(failures).map(|error| format!("{error}\n")).collect()
}
