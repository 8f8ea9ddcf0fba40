//! `vcgen run`.

use super::shared::{Exit, Outcome, Output, Target, print, print_json};
use serde_json::json;
use vcgen::jobs::search::{Counterexample, Example, describe_failure, describe_value, explain_rejection, read_inputs};
use vcgen::program::interpreter::{self, Ending, Run, Settings, Step, TRACE_STEPS, Value};
use vcgen::program::typed::{Kind, Module, ProcedureId};

/// Execute a program on one input, checking every annotation
#[derive(clap::Args)]
#[command(after_help = "Examples:
  vcgen run specs/cos.spec --format 'D=q(16,16)' x=1/2 eps=2^-10 N=4
  vcgen run filter.spec 'x=Q(0.1)' --trace")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// A value for each input, as in x=1/2, x=0.5, x=0x10 or 'x=Q(0.1)'
    #[arg(value_name = "NAME=VALUE")]
    inputs: Vec<String>,
    /// Show each step, with its rounding error
    #[arg(long)]
    trace: bool,
    /// Give up after about this many operations
    #[arg(long, value_name = "N", default_value_t = Settings::default().fuel)]
    fuel: u64,
    /// The form of the report
    #[arg(long, value_enum, default_value = "human")]
    pub output: Output,
}

pub fn execute(args: &Args) -> Outcome {
    let (mut module, program) = args.target.load_executable()?;
    let inputs = read_inputs(&mut module, program, &args.inputs)?;
    let settings = Settings { fuel: args.fuel, trace: args.trace, ..Settings::default() };
    let run = interpreter::run(&module, program, &inputs, &settings);
    let exit = match &run.ending {
        Ending::Rejected(clause) => return Err(explain_rejection(&module, program, &inputs, *clause)),
        Ending::Failed(_) => Exit::Refuted,
        Ending::Returned(_) if run.undecided.is_empty() => Exit::Success,
        _ => Exit::Unknown,
    };
    match args.output {
        Output::Human => print(&to_text(&module, program, &run))?,
        Output::Json => print_json(&to_json(&module, program, inputs, &run))?,
    }
    Ok(exit)
}

/// The results, if the body ran to its end: a false `ensures` does not hide them.
fn outputs<'a>(module: &'a Module, program: ProcedureId, run: &'a Run) -> Vec<(&'a str, &'a Value)> {
    let names = module[program].results.iter().map(|result| module[*result].name.as_str());
    match &run.ending {
        Ending::Returned(values) => names.zip(values).collect(),
        Ending::Failed(failure) if failure.kind == Kind::Ensures && failure.caller.is_none() => {
            names.filter_map(|name| Some((name, &failure.values.iter().find(|known| known.0 == name)?.1))).collect()
        }
        _ => Vec::new(),
    }
}

fn to_text(module: &Module, program: ProcedureId, run: &Run) -> String {
    let mut text: String = run.trace.iter().map(|step| step_to_text(module, step)).collect();
    if run.trace.len() == TRACE_STEPS {
        text += &format!("the trace stops here, at {TRACE_STEPS} steps\n");
    }
    for (name, value) in outputs(module, program, run) {
        text += &format!("{name} = {}\n", describe_value(value));
    }
    for span in &run.undecided {
        let place = module.sources.place(*span);
        text += &format!("undecided: the two sides are too close to tell apart, and may be equal\n{place}\n");
    }
    match &run.ending {
        Ending::Failed(failure) => text + &describe_failure(module, failure),
        Ending::GaveUp(span, reason) => text + &format!("gave up: {reason}\n{}\n", module.sources.place(*span)),
        _ if text.is_empty() => "every annotation held\n".into(),
        _ => text,
    }
}

fn step_to_text(module: &Module, step: &Step) -> String {
    let (span, text) = match step {
        Step::Assigned { span, place, value } => (span, format!("{} := {}", place, describe_value(value))),
        Step::Tested { span, held } => (span, format!("`{}` is {held}", module.sources.quote(*span))),
        Step::Rounded { span, ty, exact, result } => {
            let (source, exact) = (module.sources.quote(*span), exact.approximate());
            let error = result - &exact;
            let steps = module.fixed_layout(*ty).map(|it| format!(" ({} steps)", (&error / it.step).to_scientific(3)));
            let [exact, result] = [&exact, result].map(|number| number.to_scientific(12));
            let (error, steps) = (error.to_scientific(4), steps.unwrap_or_default());
            (span, format!("  `{source}` is {exact}, rounded to {result}: error {error}{steps}"))
        }
    };
    format!("line {:>3}  {text}\n", module.sources.line(*span))
}

fn to_json(module: &Module, program: ProcedureId, inputs: Vec<Value>, run: &Run) -> serde_json::Value {
    let outputs =
        outputs(module, program, run).into_iter().map(|(name, value)| (name.into(), json!(value.to_string())));
    let undecided: Vec<u32> = run.undecided.iter().map(|span| module.sources.line(*span)).collect();
    let verdict = if undecided.is_empty() { "passed" } else { "unknown" };
    let outputs = serde_json::Value::Object(outputs.collect());
    let mut report = json!({"schema": 1, "verdict": verdict, "outputs": outputs, "undecided": undecided});
    match &run.ending {
        Ending::Failed(failure) => {
            let example = Example { layouts: Vec::new(), inputs };
            report["verdict"] = json!("refuted");
            report["counterexample"] = json!(Counterexample::new(module, program, &example, failure));
        }
        Ending::GaveUp(span, reason) => {
            report["verdict"] = json!("unknown");
            report["gave_up"] = json!({"line": module.sources.line(*span), "message": reason});
        }
        _ => {}
    }
    if !run.trace.is_empty() {
        report["trace"] = run.trace.iter().map(|step| step_to_json(module, step)).collect();
    }
    report
}

fn step_to_json(module: &Module, step: &Step) -> serde_json::Value {
    let sources = &module.sources;
    match step {
        Step::Assigned { span, place, value } => {
            json!({"line": sources.line(*span), "variable": place, "value": value.to_string()})
        }
        Step::Tested { span, held } => json!({"line": sources.line(*span), "test": sources.quote(*span), "held": held}),
        Step::Rounded { span, exact, result, .. } => {
            let error = vcgen::base::numeric::Real::from(result.clone()).minus(exact, 128).to_string();
            let (line, operation, exact, result) =
                (sources.line(*span), sources.quote(*span), exact.to_string(), result.to_string());
            json!({"line": line, "operation": operation, "exact": exact, "result": result, "error": error})
        }
    }
}
