//! `vcgen emit`.

use super::proving::ProofArgs;
use super::shared::{Exit, Outcome, Output, Target, print, print_json, warn};
use std::path::PathBuf;
use vcgen::base::source::{Error, printable};
use vcgen::jobs::check::Report;

/// Write each obligation as an SMT-LIB file that other solvers can re-check
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  vcgen emit specs/cos.spec --out vcs/cos
  for file in vcs/cos/*.smt2; do cvc5 \"$file\"; done      each says unsat")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// The folder to write to
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Write the conditions as generated, with no helper facts
    #[arg(long)]
    plain: bool,
    #[arg(long, value_enum, default_value = "human")]
    pub output: Output,
    #[command(flatten)]
    proof: ProofArgs,
}

pub fn execute(args: &Args) -> Outcome {
    let Target { file, selection } = &args.target;
    let module = selection.load(file)?;
    if let Some((_, flaw)) = module.refusals.first() {
        return Err(module.sources.error(flaw.clone()));
    }
    let emission =
        vcgen::jobs::emit::emit(&module, selection.program.as_deref(), args.plain, &args.proof.options(selection)?)?;
    if let Some(failure) = emission.failures.first() {
        warn(&format!("{}\n", Error::new(failure)));
        if args.output == Output::Json {
            print_json(&vcgen::jobs::report::json(&Report { failures: emission.failures, ..Report::default() }))?;
        }
        return Ok(Exit::Internal);
    }
    vcgen::jobs::emit::write_folder(&emission, &args.out)?;
    match args.output {
        Output::Json => {
            let files: Vec<&String> = emission.files.keys().collect();
            print_json(&serde_json::json!({"schema": 1, "files": files, "unproved": emission.unproved}))?;
        }
        Output::Human => {
            print(&format!("wrote {} files to {}\n", emission.files.len(), printable(&args.out.display().to_string())))?
        }
    }
    if emission.unproved > 0 {
        warn(&format!("{} obligation(s) are not proved, and were written as generated\n", emission.unproved));
    }
    Ok(Exit::Success)
}
