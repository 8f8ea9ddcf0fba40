//! `vcgen test --exhaustive` and `--plot`.

use super::shared::{Outcome, Output};
use std::path::PathBuf;
use vcgen::typed::{Module, ProcedureId};

#[derive(clap::Args)]
#[group(id = "sweep")]
pub struct Args {
    /// Run every input that meets `requires`
    #[arg(long)]
    exhaustive: bool,
    /// Run only this part of an exhaustive sweep, as in 3/8
    #[arg(long, value_name = "K/N", requires = "exhaustive")]
    shard: Option<String>,
    /// Draw the error against an input, as SVG
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// The input along the plot's horizontal axis [default: the first that varies]
    #[arg(long, value_name = "NAME", requires = "plot")]
    plot_input: Option<String>,
}

impl Args {
    pub fn is_requested(&self) -> bool {
        self.exhaustive || self.plot.is_some()
    }
}

pub fn execute(_: &Module, _: ProcedureId, _: &Args, _: Output) -> Outcome {
    Err(vcgen::source::Error::new("not implemented"))
}
