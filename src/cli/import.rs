//! `vcgen import`.

use super::shared::{Exit, Outcome, Output, print, print_json, warn};
use std::path::PathBuf;
use vcgen::base::source::{Error, printable, read_file};
use vcgen::front::fpcore::{self, Import, Skipped};

/// Print FPCore kernels as a spec that asks for their error bounds
#[derive(clap::Args)]
#[command(after_help = "Examples:
  vcgen import kernels.fpcore --as 'q(32,32)' > kernels.spec
  vcgen import kernels.fpcore --as 'q(16,16) rounding floor' --program doppler1")]
pub struct Args {
    /// An .fpcore file
    file: PathBuf,
    /// The format to compute in; it rounds to nearest_even unless a mode follows
    #[arg(long = "as", value_name = "LAYOUT")]
    layout: String,
    /// Only the kernel of this name
    #[arg(long, value_name = "NAME")]
    program: Option<String>,
    /// The spec itself, or an object that holds it
    #[arg(long, value_enum, default_value = "human")]
    pub output: Output,
}

pub fn execute(args: &Args) -> Outcome {
    let Import { spec, programs, skipped } =
        fpcore::import(&args.file, &read_file(&args.file)?, &args.layout, args.program.as_deref())?;
    for Skipped { name, reason, place } in &skipped {
        warn(&(printable(&format!("{}:{}: skipped {name}: {reason}", place.file, place.line)) + "\n"));
    }
    if programs.is_empty() {
        return Err(Error::new(format!("no kernel of {} could be converted", args.file.display())));
    }
    match args.output {
        Output::Human => print(&spec)?,
        Output::Json => {
            print_json(&serde_json::json!({"schema": 1, "spec": spec, "programs": programs, "skipped": skipped}))?
        }
    }
    Ok(Exit::Success)
}
