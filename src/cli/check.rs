//! `vcgen check`.

use super::proving::{ProofArgs, complaints, exit_for};
use super::shared::{Generated, Outcome, Selection, print, print_json, warn};
use std::path::PathBuf;
use std::sync::{Mutex, OnceLock, PoisonError};

use vcgen::jobs::check::{Report, UnitResult};
use vcgen::jobs::report;

/// Prove files or folders, or find an input that fails
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vcgen check specs/cos.spec                        for every format that meets the axioms
  vcgen check specs/cos.spec --format 'D=q(16,16)'  for one finite format
  vcgen check specs/ --strict --output github       as a CI gate")]
pub struct Args {
    /// .spec, .c and .h files, and folders of specs
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    #[arg(long, value_enum, default_value = "human")]
    output: Output,
    /// Fail on warnings, the user's own axioms, `assume` and `decreases *`
    #[arg(long)]
    strict: bool,
    /// Show how much of its resource limit the dearest query of each declaration took
    #[arg(long)]
    stats: bool,
    /// Write a C program that repeats the first failure of a C function
    #[arg(long, value_name = "FILE.c")]
    reproducer: Option<PathBuf>,
    #[command(flatten)]
    proof: ProofArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Output {
    Human,
    Json,
    Junit,
    /// JUnit that validates against Jenkins's junit-10.xsd
    JunitStrict,
    Sarif,
    Github,
}

pub fn execute(args: &Args) -> Outcome {
    let (human, written) = (Mutex::new(report::Human::default()), OnceLock::new());
    let human = || human.lock().unwrap_or_else(PoisonError::into_inner);
    let tell = |result: &UnitResult| {
        if args.output == Output::Human {
            let mut result = result.clone();
            if args.strict {
                result.make_strict();
            }
            args.proof.above_bar(|| print(&human().result(&result))).map_err(|error| written.set(error)).ok();
        }
    };
    let mut report = match args.proof.checker(&args.selection) {
        Ok(checker) => checker.check_paths(&args.paths, args.selection.program.as_deref(), &tell),
        Err(error) => Report { errors: vec![error], ..Report::default() },
    };
    if args.strict {
        report.make_strict();
    }
    // A CI runner reads standard error for commands too, so there the annotations are all that is printed.
    if args.output != Output::Github {
        warn(&complaints(&report));
    }
    match args.output {
        Output::Human => written.into_inner().map_or_else(|| print(&human().rest(&report)), Err)?,
        Output::Json => print_json(&report::json(&report))?,
        Output::Junit => print(&report::junit(&report, report::Dialect::Common))?,
        Output::JunitStrict => print(&report::junit(&report, report::Dialect::Strict))?,
        Output::Sarif => print_json(&report::sarif(&report, &args.paths[0].display().to_string()))?,
        Output::Github => print(&report::github(&report))?,
    }
    for result in report.results.iter().filter(|_| args.stats) {
        warn(&format!("resources: {:.1}% for {}\n", 100.0 * result.peak_share, result.name));
    }
    let source = report.results.iter().find_map(|result| result.counterexample.as_ref()?.reproducer.as_ref());
    if let Some((path, source)) = args.reproducer.as_ref().zip(source) {
        Generated { path, what: "reproducer", mark: "vcgen_own_main" }.write(source)?;
    }
    Ok(exit_for(&report))
}
