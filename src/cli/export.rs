//! `vcgen export`.

use super::shared::{Exit, Outcome, Target, print};
use vcgen::export::{self, Language};
use vcgen::source::Error;

/// Print bit-exact C or Rust source for the programs of a file
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// The language to write
    #[arg(long, value_enum)]
    lang: Lang,
    /// Export without a proof
    #[arg(long)]
    unchecked: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Lang {
    /// C99
    C,
    /// Rust, for `no_std` too
    Rust,
}

pub fn execute(args: &Args) -> Outcome {
    let module = args.target.selection.load(&args.target.file)?;
    let programs = match args.target.selection.program.as_deref() {
        None if module.programs().next().is_some() => module.programs().collect(),
        name => vec![module.select_program(name)?],
    };
    let language = match args.lang {
        Lang::C => Language::C,
        Lang::Rust => Language::Rust,
    };
    if !args.unchecked {
        return Err(Error::new("no prover is available").help("add --unchecked"));
    }
    print(&export::export(&module, &programs, language, None)?)?;
    Ok(Exit::Success)
}
