//! `vcgen export`.

use super::shared::Outcome;

#[derive(clap::Args)]
pub struct Args {}

pub fn execute(_: &Args) -> Outcome {
    Err(vcgen::source::Error::new("not implemented"))
}
