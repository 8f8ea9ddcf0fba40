//! `vcgen export`.

use super::proving::{ProofArgs, complaints, exit_for};
use super::shared::{Exit, Outcome, Target, print, warn};
use vcgen::base::source::Error;
use vcgen::jobs::export::{self, Language};

/// Print bit-exact C or Rust source for the programs of a file
#[derive(clap::Args)]
#[command(after_help = "Examples:
  vcgen export sine.spec --lang c > sine.c
  vcgen export specs/cos.spec --lang rust --format 'D=q(16,16)'")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// The language to write
    #[arg(long, value_enum)]
    lang: Lang,
    /// Export without a proof
    #[arg(long)]
    unchecked: bool,
    #[command(flatten)]
    proof: ProofArgs,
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
    if module.is_c {
        return Err(vcgen::base::source::Error::new("only a spec can be exported, and this is C"));
    }
    let programs = match args.target.selection.program.as_deref() {
        None if module.programs().next().is_some() => module.programs().collect(),
        name => vec![module.select_program(name)?],
    };
    let language = match args.lang {
        Lang::C => Language::C,
        Lang::Rust => Language::Rust,
    };
    // What cannot be expressed is refused before any time goes into a proof.
    let unchecked = export::export(&module, &programs, language, None)?;
    if args.unchecked {
        return print(&unchecked).map(|()| Exit::Success);
    }
    let checker = args.proof.checker(&args.target.selection)?;
    let report = checker.check(&module, args.target.selection.program.as_deref());
    if exit_for(&report) != Exit::Success {
        drop(checker);
        let refusal = Error::new("nothing is exported, since not all of it is proved")
            .help("choose what is proved with --program, or export without a proof with --unchecked");
        warn(&format!("{}{}{refusal}\n", complaints(&report), vcgen::jobs::report::human(&report)));
        return Ok(exit_for(&report));
    }
    let source = export::export(&module, &programs, language, Some(&|module, id| checker.proves(module, id)));
    drop(checker);
    print(&source?)?;
    Ok(Exit::Success)
}
