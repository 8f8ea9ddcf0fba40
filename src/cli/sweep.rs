//! `vcgen test --exhaustive` and `--plot`.

use super::proving::own_executable;
use super::shared::{Generated, Outcome, Output, print, print_json, progress_bar, warn};
use serde_json::json;
use std::path::{Path, PathBuf};
use vcgen::base::source::Error;
use vcgen::jobs::check::{Checker, Options};
use vcgen::jobs::search::{Flat, TestVerdict};
use vcgen::jobs::sweep::{self, Shard, Subject};
use vcgen::program::typed::{Module, ProcedureId};
use vcgen::proof::solver::SolverOptions;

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
    let flat = Flat::whole(module, program)?;
    let (swept, id) = flat.as_ref().map_or((module, program), |flat| (&flat.module, flat.program));
    let subject = args
        .plot
        .as_deref()
        .map(|path| check_destination(path).and_then(|()| Subject::new(swept, id, args.plot_input.as_deref())));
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
        _ => sweep::exhaust(swept, id, args.shard.unwrap_or(Shard::WHOLE), subject.as_ref(), &progress),
    };
    bar.finish_and_clear();
    let mut outcome = outcome?;
    flat.iter().for_each(|flat| flat.restore(&mut outcome.report));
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
    if let Some(path) = &args.plot {
        write_plot(
            path,
            outcome.plot.map(|plot| plot.to_svg(verdict != TestVerdict::Refuted && is_proved(module, program))),
        )?;
    }
    Ok(verdict.into())
}

fn plot_file(path: &Path) -> Generated<'_> {
    Generated { path, what: "plot", mark: "<svg" }
}

pub fn write_plot(path: &Path, svg: Option<String>) -> Result<(), Error> {
    let Some(svg) = svg else {
        warn(&format!("{}\n", plot_file(path).refusal("no run measured the error")));
        return Ok(());
    };
    plot_file(path).write(&svg)
}

/// This decides only whether the plot calls its bound proved or stated.
fn is_proved(module: &Module, program: ProcedureId) -> bool {
    let solver = SolverOptions { worker: own_executable(), ..SolverOptions::default() };
    Checker::new(Options { solver, inference: vcgen::jobs::check::Inference::On, ..Options::default() })
        .proves(module, program)
}

pub fn check_destination(path: &Path) -> Result<(), Error> {
    if path.extension().is_some_and(|extension| extension == "spec") {
        return Err(plot_file(path).refusal("a plot is an SVG file"));
    }
    plot_file(path).check()
}
