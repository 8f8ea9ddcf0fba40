//! `vcgen test --exhaustive` and `--plot`.

use super::shared::{Exit, Outcome, Output, print, print_json, progress_bar};
use serde_json::json;
use std::path::{Path, PathBuf};
use vcgen::search::TestVerdict;
use vcgen::source::{Error, printable};
use vcgen::sweep::{self, Shard, Subject};
use vcgen::typed::{Module, ProcedureId};

#[derive(clap::Args)]
#[group(id = "sweep")]
pub struct Args {
    /// Run every input that meets `requires`
    #[arg(long)]
    exhaustive: bool,
    /// Run only this part of an exhaustive sweep, as in 3/8
    #[arg(long, value_name = "K/N", requires = "exhaustive")]
    shard: Option<Shard>,
    /// Draw the error against an input, as SVG
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// The input along the plot's horizontal axis [default: the first in the bound]
    #[arg(long, value_name = "NAME", requires = "plot")]
    plot_input: Option<String>,
}

impl Args {
    pub fn is_requested(&self) -> bool {
        self.exhaustive || self.plot.is_some()
    }
}

/// `overrides` are the `--format` values that the module was loaded with.
pub fn execute(module: &Module, program: ProcedureId, args: &Args, output: Output, overrides: &[String]) -> Outcome {
    let subject = args
        .plot
        .as_deref()
        .map(|path| check_destination(path).and_then(|()| Subject::new(module, program, args.plot_input.as_deref())));
    let subject = subject.transpose()?;
    let bar = progress_bar(0, "{bar:40} {percent}% of {human_len} inputs, {eta} left");
    let progress = |done, total| {
        if bar.length() != Some(total) {
            bar.set_length(total);
        }
        bar.inc(done);
    };
    let outcome = match &subject {
        Some(subject) if !args.exhaustive => Ok(sweep::survey(subject, &progress)),
        _ => sweep::exhaust(module, program, args.shard.unwrap_or(Shard::WHOLE), subject.as_ref(), &progress),
    };
    bar.finish_and_clear();
    let outcome = outcome?;
    let verdict = if outcome.is_empty_shard { TestVerdict::Passed } else { outcome.report.verdict() };
    match (output, args.shard) {
        (Output::Json, shard) => {
            let mut report = outcome.report.to_json(module, program);
            (report["verdict"], report["interpreted"]) = (json!(verdict), json!(outcome.interpreted));
            shard.iter().for_each(|shard| report["shard"] = json!(shard.to_string()));
            print_json(&report)?;
        }
        (Output::Human, Some(shard)) if outcome.is_empty_shard => {
            print(&format!(
                "shard {shard} of {}: passed: none of its inputs meets `requires`\n",
                module[program].name
            ))?;
        }
        (Output::Human, shard) => {
            let part = shard.map_or(String::new(), |shard| format!("shard {shard} of "));
            print(&(part + &outcome.report.to_text(module, program, overrides)))?;
        }
    }
    match (&args.plot, &outcome.plot) {
        (Some(path), Some(plot)) => {
            std::fs::write(path, plot.to_svg(false)).map_err(|cause| unwritable(path, &cause.to_string()))?
        }
        (Some(path), None) => {
            eprintln!("no run measured the error, so {} is not written", printable(&path.display().to_string()))
        }
        _ => {}
    }
    Ok(match verdict {
        TestVerdict::Passed => Exit::Success,
        TestVerdict::Refuted | TestVerdict::Vacuous => Exit::Refuted,
        TestVerdict::Unknown => Exit::Unknown,
    })
}

/// Catches a slip in the path before a long sweep, and one that would overwrite a spec.
fn check_destination(path: &Path) -> Result<(), Error> {
    match path.parent().filter(|folder| !folder.as_os_str().is_empty()) {
        Some(folder) if !folder.is_dir() => Err(unwritable(path, "its folder does not exist")),
        _ if path.is_dir() => Err(unwritable(path, "it is a folder")),
        _ if path.extension().is_some_and(|extension| extension == "spec") => {
            Err(unwritable(path, "a plot is an SVG file"))
        }
        _ => Ok(()),
    }
}

fn unwritable(path: &Path, reason: &str) -> Error {
    Error::new(format!("cannot write the plot to {}: {reason}", path.display()))
}
