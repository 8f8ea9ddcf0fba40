//! `vcgen bound`.

use super::proving::{ProofArgs, complaints, exit_for};
use super::shared::{Exit, Outcome, Output, Target, print, print_json, warn};
use serde_json::{Map, Value, json};
use std::fmt::Write;

use vcgen::base::numeric::Rat;
use vcgen::base::source::{Error, printable, read_file};
use vcgen::jobs::bound::{Bound, Bounds, Sizing, infer, narrowest_format};
use vcgen::jobs::check::Verdict;

/// Find and prove a bound for each `?`
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vcgen bound kernel.spec                  with `ensures abs(y - sin(x)) <= ?` in it
  vcgen bound kernel.spec --write          and put the number in the file
  vcgen bound kernel.spec --target 1e-4    the narrowest q(i,f) for its abstract format")]
pub struct Args {
    #[command(flatten)]
    spec: Target,
    /// Put each proved bound in the file, in place of its `?`
    #[arg(long, conflicts_with = "target")]
    write: bool,
    /// Name the narrowest q(i,f) for the abstract format that is free of overflow and within this error
    #[arg(long, value_name = "ERROR", allow_hyphen_values = true)]
    target: Option<String>,
    #[arg(long, value_enum, default_value = "human")]
    pub output: Output,
    #[command(flatten)]
    proof: ProofArgs,
}

pub fn execute(args: &Args) -> Outcome {
    let Target { file, selection } = &args.spec;
    let (checker, name) = (args.proof.checker(selection)?.warmed(), selection.program.as_deref());
    selection.load(file)?;
    let text = read_file(file)?;
    if let Some(target) = &args.target {
        let target = Some(vcgen::front::elaborate::parse_number(target)?)
            .filter(Rat::is_positive)
            .ok_or_else(|| Error::new("--target must be positive"))?;
        let sizing = narrowest_format(&checker, file, &text, name, &target)?;
        drop(checker);
        return show_sizing(&sizing, &target, args.output);
    }
    let found = infer(&checker, file, &text, name)?;
    drop(checker);
    if args.write && found.bounds.iter().any(|bound| bound.proved.is_some()) {
        super::shared::rewrite(file, &text, &found.edits())?;
    }
    warn(&complaints(&found.report));
    match args.output {
        Output::Human => print(&describe_all(&found))?,
        Output::Json => {
            let mut object = vcgen::jobs::report::json(&found.report);
            object["bounds"] = found.bounds.iter().map(to_json).collect();
            print_json(&object)?;
        }
    }
    Ok(match exit_for(&found.report) {
        Exit::Success if found.bounds.iter().any(|bound| bound.proved.is_none()) => Exit::Unknown,
        exit => exit,
    })
}

fn show_sizing(Sizing { format, layout }: &Sizing, target: &Rat, output: Output) -> Outcome {
    let (layout, target) = (layout.as_ref().map(ToString::to_string), target.to_readable());
    match (output, &layout) {
        (Output::Json, _) => {
            let formats: Map<String, Value> = layout.iter().map(|layout| (format.clone(), json!(layout))).collect();
            print_json(&json!({"schema": 1, "target": target, "format": layout, "formats": formats}))?;
        }
        (Output::Human, Some(layout)) => print(&format!(
            "{format} = {layout} is the narrowest format that is proved free of overflow and within {target}\n"
        ))?,
        (Output::Human, None) => print(&format!(
            "no layout of {format} is proved free of overflow and within {target}\n`vcgen bound --format` with a wide layout shows why\n"
        ))?,
    }
    Ok(if layout.is_some() { Exit::Success } else { Exit::Unknown })
}

fn to_json(bound: &Bound) -> Value {
    let object = |pairs: &[(String, String)]| {
        pairs.iter().map(|(name, value)| (name.clone(), json!(value))).collect::<Map<_, _>>()
    };
    let contributions = bound
        .contributions
        .iter()
        .map(|(what, line, share)| json!({"source": what, "line": line, "share": (share * 1e3).round() / 1e3}));
    json!({
        "name": bound.program,
        "line": bound.place.line,
        "proved": bound.proved,
        "steps": bound.steps.as_ref().filter(|_| bound.proved.is_some()).map(|(_, steps)| steps.to_readable()),
        "worst": bound.worst.as_ref().map(|worst| worst.value.to_decimal(12)),
        "at": bound.worst.as_ref().map(|worst| object(&worst.inputs)),
        "formats": bound.worst.as_ref().map(|worst| object(&worst.formats)),
        "contributions": contributions.collect::<Vec<_>>(),
    })
}

fn describe_all(found: &Bounds) -> String {
    let failed = found.report.results.iter().filter(|result| result.verdict != Verdict::Proved);
    let failures = failed.map(|result| {
        format!("{}: {}\n{}", printable(&result.name), result.verdict.name(), vcgen::jobs::report::unit_details(result))
    });
    let is_unexplained =
        found.report.verdict() == Verdict::Proved && found.bounds.iter().any(|bound| bound.proved.is_none());
    let advice =
        "nothing else fails: narrow the inputs in `requires`, or have invariants and contracts bound the error\n";
    let trust = found
        .report
        .results
        .iter()
        .filter(|result| result.verdict == Verdict::Proved && !result.trusted.is_empty())
        .map(|result| {
            format!("{} is proved by trusting: {}\n", printable(&result.name), printable(&result.trusted.join(", ")))
        });
    found
        .bounds
        .iter()
        .map(describe)
        .chain(trust)
        .chain(failures)
        .chain(is_unexplained.then(|| advice.into()))
        .collect()
}

fn describe(bound: &Bound) -> String {
    let mut text =
        format!("{}, line {}: {}\n", printable(&bound.program), bound.place.line, bound.place.excerpt.trim());
    let Some(proved) = &bound.proved else { return text + "  no bound is proved\n" };
    let in_steps = |steps: &Rat| format!(" = {} steps", steps.to_decimal(4));
    // Whatever is copied from this line must be a bound too.
    let absolute = bound.absolute.rounded_up(4).to_scientific(4);
    match &bound.steps {
        _ if bound.is_abstract => writeln!(text, "  proved  {proved}"),
        Some((format, steps)) => writeln!(text, "  proved  {absolute}{} of {format}", in_steps(&steps.rounded_up(4))),
        None => writeln!(text, "  proved  {absolute}"),
    }
    .ok();
    if let Some(worst) = &bound.worst {
        let at: Vec<String> =
            worst.formats.iter().chain(&worst.inputs).map(|(name, value)| format!("{name} = {value}")).collect();
        let steps: String = worst.steps.iter().map(in_steps).collect();
        writeln!(text, "  seen    {}{steps}, at {}", worst.value.to_scientific(4), printable(&at.join(", "))).ok();
    }
    for (what, line, share) in &bound.contributions {
        writeln!(
            text,
            "  {:>4.0}%   {}{what}",
            share * 100.0,
            line.map(|line| format!("line {line}: ")).unwrap_or_default()
        )
        .ok();
    }
    text
}
