//! `vcgen approx`.

use super::proving::ProofArgs;
use super::shared::{Exit, Outcome, Selection, print, warn};
use std::path::PathBuf;
use vcgen::base::source::printable;
use vcgen::jobs::approx::{self, Request, Routine};
use vcgen::jobs::export::{self, Language};
use vcgen::jobs::sweep::{self, Subject};

/// Make a proved routine from a formula
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("bound").required(true).multiple(true), after_help = "\
Examples:
  vcgen approx 'sin(x)' --domain '0 <= x <= pi/2' --as 'q(2,30)' --error '8 * step' > sine.spec
  vcgen approx 'ln(x)' --domain 'x > 0' --as 'q(16,16)' --error step --name ln_q16 --lang c > ln.c")]
pub struct Args {
    #[command(flatten)]
    request: Request,
    /// What to print
    #[arg(long, value_enum, default_value = "spec")]
    lang: Lang,
    /// Draw the error, as SVG
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    proof: ProofArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Lang {
    Spec,
    C,
    Rust,
}

fn summary(routine: &Routine) -> String {
    let seen = routine
        .worst
        .iter()
        .map(|(steps, x)| format!("worst error seen  {} steps, at x = {}\n", steps.to_decimal(3), x.to_decimal(10)));
    format!(
        "form              {}\nmultiplications   {}\ntable             {} bytes\nproved bound      {}\n{}",
        routine.form,
        routine.multiplications,
        routine.table_bytes,
        printable(&routine.bound),
        seen.collect::<String>()
    )
}

pub fn execute(args: Args) -> Outcome {
    let Args { request, lang, plot, proof } = args;
    plot.as_deref().map_or(Ok(()), super::sweep::check_destination)?;
    let checker = proof.checker(&Selection::default())?;
    let tell = |step: &str| proof.above_bar(|| warn(&format!("{}\n", printable(step))));
    let routine = match approx::make(&checker, &request, &tell)? {
        approx::Outcome::Made(routine) => routine,
        approx::Outcome::Missed(reason, best) => {
            drop(checker);
            let advice = best.map_or(
                "narrow --domain, allow tables with --table-bytes, or choose a wider layout with --to".into(),
                |best| {
                    format!(
                        "the best bound that was proved is {}, by {}; {} would work",
                        best.bound, best.form, best.flags
                    )
                },
            );
            warn(&format!("error: {}\n  help: {}\n", printable(&reason), printable(&advice)));
            return Ok(Exit::Unknown);
        }
    };
    let exported = |language| {
        export::proved(&checker, &routine.module, &[routine.program], language, export::Extras::default())
            .map(|it| it.source)
    };
    let text = match lang {
        Lang::Spec => routine.spec.clone(),
        Lang::C => exported(Language::C)?,
        Lang::Rust => exported(Language::Rust)?,
    };
    drop(checker);
    if let Some(path) = plot {
        let drawn = sweep::survey(&Subject::new(&routine.module, routine.program, None)?, &|_, _| {}).plot;
        super::sweep::write_plot(&path, drawn.map(|plot| plot.to_svg(true)))?;
    }
    print(&text)?;
    warn(&summary(&routine));
    Ok(Exit::Success)
}
