//! `vcgen test`.

use super::shared::{Jobs, Outcome, Output, Target, print, print_json, progress_bar};
use super::sweep;
use vcgen::jobs::search::{self, TestPlan};

const DEFAULT_RUNS: u64 = 10_000;
/// What all the runs may cost together unless `--runs` is given: a few seconds.
const DEFAULT_TOTAL_FUEL: u64 = 100_000_000;

/// Execute a program on many inputs, or on all, and report the worst errors
#[derive(clap::Args)]
#[command(after_help = "Examples:
  vcgen test specs/cos.spec --format 'D=q(16,16)'
  vcgen test filter.spec --runs 1000000 --seed 7
  vcgen test sine.spec --exhaustive --plot error.svg")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// How many inputs to run [default: 10000, or fewer if they are slow]
    #[arg(long, value_name = "N", conflicts_with = "exhaustive", value_parser = clap::value_parser!(u64).range(1..=1 << 48))]
    runs: Option<u64>,
    /// The same seed gives the same inputs
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Give up on a sampled input after about this many operations
    #[arg(long, value_name = "N", default_value_t = 10_000_000)]
    fuel: u64,
    #[command(flatten)]
    sweep: sweep::Args,
    #[command(flatten)]
    jobs: Jobs,
    /// The form of the report
    #[arg(long, value_enum, default_value = "human")]
    pub output: Output,
}

pub fn execute(args: &Args) -> Outcome {
    args.jobs.apply()?;
    let (module, program) = args.target.load_executable()?;
    if args.sweep.is_requested() {
        return sweep::execute(&module, program, &args.sweep, args.output, &args.target.selection.formats);
    }
    let (runs, fuel) = args.runs.map_or((DEFAULT_RUNS, DEFAULT_TOTAL_FUEL), |runs| (runs, u64::MAX));
    let plan = TestPlan { runs, seed: args.seed, fuel_per_run: args.fuel, fuel };
    let bar = progress_bar(runs, "{bar:40} {human_pos} of {human_len} runs, {eta} left");
    let report = search::test(&module, program, &plan, |done| bar.set_position(done));
    bar.finish_and_clear();
    match args.output {
        Output::Human => print(&report.to_text(&module, program, &args.target.selection.formats))?,
        Output::Json => print_json(&report.to_json(&module, program))?,
    }
    Ok(report.verdict().into())
}
