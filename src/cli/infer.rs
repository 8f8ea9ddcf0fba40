//! `vcgen infer`.

use super::proving::{ProofArgs, complaints, exit_for};
use super::shared::{Outcome, Output, Target, print, print_json, rewrite, warn};
use vcgen::base::source::{printable, read_file};
use vcgen::jobs::annotate;
use vcgen::jobs::check::{Checker, Inference, Options, UnitResult, Verdict};
use vcgen::jobs::report;

/// Print the invariants and measures that the loops of a file lack
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vcgen infer filter.spec          print the clauses
  vcgen infer filter.c --write     put them in the file")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// Put the clauses in the file
    #[arg(long)]
    write: bool,
    #[arg(long, value_enum, default_value = "human")]
    pub output: Output,
    #[command(flatten)]
    proof: ProofArgs,
}

pub fn execute(args: &Args) -> Outcome {
    let Target { file, selection } = &args.target;
    let (text, name) = (read_file(file)?, selection.program.as_deref());
    let checker = Checker::new(Options { inference: Inference::Sparing, exhaust: 0, ..args.proof.options(selection)? });
    let found = checker.check_paths(std::slice::from_ref(file), name, &|_| {});
    if args.write {
        let (edits, left_out) = annotate::readable_edits(&checker, file, &text, name, &found);
        for it in left_out {
            let (own, text) = (printable(&it.around.file), printable(&it.text));
            warn(&format!("note: this is not written at {own}:{}, so `check` infers it again: {text}\n", it.line));
        }
        if !edits.is_empty() {
            rewrite(file, &text, &edits)?;
        }
    }
    drop(checker);
    warn(&complaints(&found));
    match args.output {
        Output::Human => print(&found.results.iter().map(describe).collect::<String>())?,
        Output::Json => print_json(&report::json(&found))?,
    }
    Ok(exit_for(&found))
}

fn describe(result: &UnitResult) -> String {
    let needs_none = result.inferred.is_empty() && result.verdict == Verdict::Proved;
    let mut text = format!(
        "{}: {}{}\n",
        printable(&result.name),
        result.verdict.name(),
        if needs_none { ", with nothing inferred" } else { "" }
    );
    for clauses in result.inferred.chunk_by(|a, b| a.around == b.around) {
        text += &format!("  the loop at line {}\n", clauses[0].line);
        text.extend(clauses.iter().map(|clause| format!("    {}\n", printable(&clause.text))));
    }
    text + &report::unit_details(result)
}
