//! What a series of runs showed: the report of `vcgen test`.

use super::example::named_inputs;
use super::{Counterexample, Example, describe_failure, run_command};
use crate::base::numeric::Rat;
use crate::base::source::Span;
use crate::program::interpreter::{Ending, Failure, Run, Value};
use crate::program::typed::{Module, ProcedureId, Type};
use serde::Serialize;
use serde_json::json;
use std::collections::BTreeMap;

const SIGNIFICANT_DIGITS: u32 = 11;

/// The largest left side seen for one `ensures e <= bound`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WorstError {
    /// The span of the comparison.
    pub span: Span,
    /// Exact, or good to 11 digits where it is irrational.
    pub worst: Rat,
    /// The right side in that run; none for `?`.
    pub bound: Option<Rat>,
    pub inputs: Vec<Value>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum TestVerdict {
    Passed,
    Refuted,
    /// Every input was tried, and none meets `requires`.
    Vacuous,
    /// Nothing failed, but a run was left undecided or no input was found.
    Unknown,
}

/// The sum of many runs of one program.
#[derive(Clone, Debug, Default)]
pub struct TestReport {
    /// Runs on inputs that meet `requires`, or on which it fails.
    pub runs: u64,
    /// Whether those were all the inputs that there are.
    pub exhaustive: bool,
    /// In source order.
    pub bounds: Vec<WorstError>,
    pub failures: u64,
    pub first_failure: Option<(Example, Failure)>,
    /// Runs that reached a limit, or left an annotation undecided.
    pub undecided: u64,
    pub first_undecided: Option<(Example, Span, String)>,
}

impl TestReport {
    pub fn record(&mut self, inputs: &[Value], run: &Run) {
        let example = || Example { layouts: Vec::new(), inputs: inputs.to_vec() };
        let doubt = match &run.ending {
            Ending::Rejected(_) if !run.admitted || run.undecided.is_empty() => return,
            Ending::GaveUp(..) if !run.admitted => return,
            Ending::Failed(failure) => {
                self.failures += 1;
                self.first_failure.get_or_insert_with(|| (example(), (**failure).clone()));
                None
            }
            Ending::GaveUp(span, reason) => Some((*span, reason.as_str())),
            Ending::Returned(_) | Ending::Rejected(_) => {
                run.undecided.first().map(|span| (*span, "this comparison stayed undecided"))
            }
        };
        self.runs += 1;
        if let Some((span, reason)) = doubt {
            self.undecided += 1;
            self.first_undecided.get_or_insert_with(|| (example(), span, reason.into()));
        }
        for measurement in &run.measurements {
            let worst = measurement.value.approximate();
            if self.worst(measurement.span).is_none_or(|known| known.worst < worst) {
                let bound = measurement.bound.as_ref().map(|bound| bound.approximate());
                self.raise(WorstError { span: measurement.span, worst, bound, inputs: inputs.to_vec() });
            }
        }
    }

    /// For one of all the inputs: a run that stops in `requires` was not rejected, and must not go unreported.
    pub fn record_listed(&mut self, inputs: &[Value], run: &mut Run) {
        run.admitted |= !matches!(run.ending, Ending::Rejected(_));
        self.record(inputs, run);
    }

    /// Adds runs that come after this report's own. Of two equal errors, the earlier stays.
    pub fn merge(&mut self, later: TestReport) {
        self.runs += later.runs;
        self.failures += later.failures;
        self.undecided += later.undecided;
        self.first_failure = self.first_failure.take().or(later.first_failure);
        self.first_undecided = self.first_undecided.take().or(later.first_undecided);
        later.bounds.into_iter().for_each(|error| self.raise(error));
    }

    fn raise(&mut self, error: WorstError) {
        match self.bounds.binary_search_by_key(&error.span, |known| known.span) {
            Ok(at) if self.bounds[at].worst < error.worst => self.bounds[at] = error,
            Ok(_) => {}
            Err(at) => self.bounds.insert(at, error),
        }
    }

    /// The worst error of the comparison with that span.
    pub fn worst(&self, span: Span) -> Option<&WorstError> {
        self.bounds.binary_search_by_key(&span, |known| known.span).ok().map(|at| &self.bounds[at])
    }

    /// Every input was run, and none failed or was left undecided.
    pub fn has_passed_all(&self) -> bool {
        self.exhaustive && self.verdict() == TestVerdict::Passed
    }

    pub fn verdict(&self) -> TestVerdict {
        match self.runs {
            _ if self.first_failure.is_some() => TestVerdict::Refuted,
            0 if self.exhaustive => TestVerdict::Vacuous,
            1.. if self.undecided == 0 => TestVerdict::Passed,
            _ => TestVerdict::Unknown,
        }
    }

    pub fn to_json(&self, module: &Module, program: ProcedureId) -> serde_json::Value {
        let bounds: Vec<_> = self.bounds.iter().map(|error| error.to_json(module, program)).collect();
        let mut report = json!({
            "schema": 1, "name": module[program].name, "verdict": self.verdict(), "runs": self.runs,
            "exhaustive": self.exhaustive, "failures": self.failures, "undecided": self.undecided, "bounds": bounds,
        });
        if let Some((example, failure)) = &self.first_failure {
            report["counterexample"] = json!(Counterexample::new(module, program, example, failure));
        }
        report
    }

    /// `overrides` are the `--format` values that the module was loaded with.
    pub fn to_text(&self, module: &Module, program: ProcedureId, overrides: &[String]) -> String {
        let all = if self.exhaustive { "all " } else { "" };
        let inputs = format!("{all}{} input{}", self.runs, if self.runs == 1 { "" } else { "s" });
        let summary = match self.verdict() {
            TestVerdict::Passed => format!("passed on {inputs}"),
            TestVerdict::Refuted => format!("refuted: failed on {} of {inputs}", self.failures),
            TestVerdict::Vacuous => "vacuous: no input meets `requires`".into(),
            TestVerdict::Unknown if self.runs == 0 => "unknown: found no input that meets `requires`".into(),
            TestVerdict::Unknown => {
                format!("unknown: nothing failed, but {} of {inputs} gave no answer", self.undecided)
            }
        };
        let mut text = format!("{}: {summary}\n", module[program].name);
        text.extend(self.bounds.iter().map(|error| error.to_text(module, program)));
        let repeat = |example| format!("repeat it with: {}\n", run_command(module, program, example, overrides));
        if let Some((example, failure)) = &self.first_failure {
            text += &format!("\n{}{}", describe_failure(module, failure), repeat(example));
        } else if let Some((example, span, reason)) = &self.first_undecided {
            text += &format!("\n{reason}\n{}\n{}", module.sources.place(*span), repeat(example));
        }
        text
    }
}

impl WorstError {
    /// An entry of `bounds`: `line`, `worst`, `at`, and `bound` unless that is `?`.
    pub fn to_json(&self, module: &Module, program: ProcedureId) -> serde_json::Value {
        let at: BTreeMap<_, _> = named_inputs(module, program, &self.inputs).collect();
        let worst = self.worst.to_decimal(SIGNIFICANT_DIGITS);
        let mut entry = json!({"line": module.sources.line(self.span), "worst": worst, "at": at});
        if let Some(bound) = &self.bound {
            entry["bound"] = json!(bound.to_decimal(SIGNIFICANT_DIGITS));
        }
        entry
    }

    fn to_text(&self, module: &Module, program: ProcedureId) -> String {
        let mut text = format!("  line {}: {}\n", module.sources.line(self.span), module.sources.quote(self.span));
        text += &format!("    worst {}", self.worst.to_scientific(9));
        let is_fractional = |ty: &Type| !module.is_integer(*ty);
        let types = module[program].results.iter().map(|result| module[*result].ty);
        if let Some(layout) = types.filter(is_fractional).find_map(|ty| module.fixed_layout(ty)) {
            text += &format!(" ({} steps)", (&self.worst / layout.step).to_scientific(4));
        }
        if let Some(bound) = &self.bound {
            text += &format!(" against {}", bound.to_scientific(9));
        }
        let at: Vec<_> = named_inputs(module, program, &self.inputs).map(|(name, x)| format!("{name}={x}")).collect();
        text + if at.is_empty() { "" } else { " at " } + &at.join(" ") + "\n"
    }
}
