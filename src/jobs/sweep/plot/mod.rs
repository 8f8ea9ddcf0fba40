//! The error of one bound against one input.

mod envelope;
mod svg;

pub use envelope::{Envelope, Point};

use super::Outcome;
use crate::program::facts::Facts;

use crate::base::numeric::{Layout, Rat, Rounding};
use crate::base::source::{Error, Flaw};
use crate::jobs::search::{Sampler, TestReport};
use crate::program::interpreter::{self, Ending, Run, Settings, Value};
use crate::program::typed::*;
use rayon::prelude::*;

/// What a plot shows: the left side of an `ensures e <= bound`, against an input.
pub struct Subject<'a> {
    pub(super) module: &'a Module,
    pub(super) program: ProcedureId,
    pub(super) claim: &'a Expr,
    /// A position among the parameters.
    pub(super) input: usize,
}

/// A picture that is ready to be drawn.
pub struct Plot {
    title: String,
    coverage: String,
    input: String,
    quantity: String,
    /// What the errors are divided by, with its name.
    step: Option<(f64, String)>,
    envelope: Envelope,
    has_bound: bool,
    /// The bound is on the magnitude of what is drawn.
    is_symmetric: bool,
    /// The largest left side, and the input at which it was seen.
    worst: Option<(f64, f64)>,
}

fn number_of(value: &Value) -> f64 {
    value.approximate().to_f64()
}

impl<'a> Subject<'a> {
    /// The first bound on an `abs`, or else the first bound; against the named input, or else the first in that bound.
    pub fn new(module: &'a Module, program: ProcedureId, input: Option<&str>) -> Result<Subject<'a>, Error> {
        let procedure = &module[program];
        let refuse = |what: &str, help: String| {
            module.sources.error(Flaw::new(procedure.span, format!("`{}` has {what}", procedure.name)).help(help))
        };
        let (mut pending, mut bounds): (Vec<&Expr>, Vec<_>) = (procedure.ensures.iter().rev().collect(), Vec::new());
        while let Some(claim) = pending.pop() {
            match &claim.kind {
                ExprKind::Binary(BinaryOp::And, left, right) => pending.extend([&**right, &**left]),
                ExprKind::Binary(BinaryOp::Implies, _, conclusion) => pending.push(conclusion),
                _ => bounds.extend(claim.as_bound().map(|(left, _)| (claim, left))),
            }
        }
        let (claim, left) = (bounds.into_iter().min_by_key(|(_, left)| std::ptr::eq(left.signed(), *left)))
            .ok_or_else(|| refuse("no error to plot", "state one, as in `ensures abs(y - sin(x)) <= ?`".into()))?;
        let mut parameters = procedure.parameters.iter().enumerate();
        let found = match input {
            Some(name) => parameters.find(|(_, id)| module[**id].name == name),
            None => {
                parameters.min_by_key(|(_, id)| (module[**id].ghost, module[**id].ty == Type::Bool, !left.reads(**id)))
            }
        };
        let (input, _) = found.ok_or_else(|| {
            let names: Vec<&str> = procedure.parameters.iter().map(|id| module[*id].name.as_str()).collect();
            let what = input.map_or("no input to plot against".into(), |name| format!("no input `{name}`"));
            refuse(
                &what,
                if names.is_empty() {
                    "use `vcgen run`".into()
                } else {
                    format!("its inputs are: {}", names.join(", "))
                },
            )
        })?;
        Ok(Subject { module, program, claim, input })
    }

    /// Where a run of the interpreter goes in the picture.
    pub(super) fn point(&self, inputs: &[Value], run: &Run) -> Option<Point> {
        let (module, procedure) = (self.module, &self.module[self.program]);
        let measurement = run.measurements.iter().find(|measurement| measurement.span == self.claim.span)?;
        let results = match &run.ending {
            Ending::Returned(results) => results.clone(),
            Ending::Failed(failure) => {
                let value_of = |id: &VarId| failure.values.iter().find(|(name, _)| *name == module[*id].name);
                procedure.results.iter().map(|id| Some(value_of(id)?.1.clone())).collect::<Option<_>>()?
            }
            _ => return None,
        };
        let names = procedure.parameters.iter().chain(&procedure.results).copied();
        let variables: Vec<_> = names.zip(inputs.iter().cloned().chain(results)).collect();
        let error = interpreter::evaluate(module, self.claim.as_bound()?.0.signed(), &variables).ok()?;
        let bound = measurement.bound.as_ref().map_or(0.0, |bound| bound.approximate().to_f64());
        Some(Point { input: number_of(&inputs[self.input]), error: number_of(&error), bound })
    }

    /// Plots runs of the interpreter, with the plotted input evenly spread where `requires` allows.
    pub(super) fn sample(&self, count: u64) -> Outcome {
        const PARTS: u64 = 64;
        let (module, program, mut facts) = (self.module, self.program, Facts::new(self.module));
        facts.suppose_all(&module[program].requires);
        let variable = module[program].parameters[self.input];
        let ends = facts.of(variable).low().cloned().zip(facts.of(variable).high().cloned());
        let run_part = |part: u64| {
            let (mut sampler, mut report, mut points) =
                (Sampler::new(module, program, part), TestReport::default(), Vec::new());
            let mut fuel = Settings::for_many_runs().fuel;
            for turn in (part..count).step_by(PARTS as usize) {
                let Some(mut inputs) = sampler.sample().filter(|_| fuel > 0) else { break };
                if let Some((low, high)) = &ends {
                    let mut spread = inputs.clone();
                    spread[self.input] =
                        self.nearest(low + (high - low) * Rat::ratio(turn as i64, count as i64 - 1), variable);
                    if interpreter::admits(module, program, &spread, &Settings::for_many_runs()) {
                        inputs = spread;
                    }
                }
                let run = interpreter::run(module, program, &inputs, &Settings { fuel, ..Settings::for_many_runs() });
                fuel -= run.fuel_used;
                if fuel > 0 || report.runs == 0 {
                    report.record(&inputs, &run);
                    points.extend(self.point(&inputs, &run));
                }
            }
            (report, points)
        };
        let (mut report, mut points) = (TestReport::default(), Vec::new());
        for (part_report, part_points) in (0..PARTS).into_par_iter().map(run_part).collect::<Vec<_>>() {
            report.merge(part_report);
            points.extend(part_points);
        }
        Outcome {
            plot: self.plot(Envelope::around(points), &report),
            interpreted: report.runs,
            report,
            is_empty_shard: false,
        }
    }

    fn nearest(&self, number: Rat, variable: VarId) -> Value {
        let ty = self.module[variable].ty;
        match (self.module.fixed_layout(ty), ty.machine().map(|machine| &self.module[machine.format].layout)) {
            (Some(layout), _) => layout.round(&number, Rounding::Nearest),
            (_, Some(Layout::Float(float))) => float.round(&number, Rounding::Nearest),
            _ if ty == Type::Int => number.floor(),
            _ => number,
        }
        .into()
    }

    /// `None` if there is nothing to show.
    pub(super) fn plot(&self, envelope: Envelope, report: &TestReport) -> Option<Plot> {
        let (module, procedure, (left, right)) = (self.module, &self.module[self.program], self.claim.as_bound()?);
        envelope.columns().next()?;
        let step_of = |id: &VarId| {
            let ty = module[*id].ty;
            module.fixed_layout(ty).map(|layout| (layout.step.to_f64(), module.type_name(ty)))
        };
        let worst = report.worst(self.claim.span);
        Some(Plot {
            title: format!("{}: {}", procedure.name, module.sources.quote(self.claim.span)),
            coverage: format!(
                "{}{} inputs",
                if report.exhaustive { "all " } else { "" },
                indicatif::HumanCount(report.runs)
            ),
            input: module[procedure.parameters[self.input]].name.clone(),
            quantity: module.sources.quote(left.signed().span),
            step: procedure.results.iter().filter(|id| left.reads(**id)).find_map(step_of),
            envelope,
            has_bound: !matches!(right.kind, ExprKind::Hole),
            is_symmetric: !std::ptr::eq(left.signed(), left),
            worst: worst.map(|worst| (worst.worst.to_f64(), number_of(&worst.inputs[self.input]))),
        })
    }
}
