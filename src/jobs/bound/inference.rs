//! The bounds of one program, beside what execution finds.

use super::candidates::{Candidate, Search};
use super::{Bound, Worst, holes};
use crate::base::numeric::{FixedLayout, Rat};
use crate::base::source::{Error, Span};
use crate::jobs::check::Checker;
use crate::jobs::search::{self, TestReport};
use crate::program::typed::{Expr, ExprKind, FormatId, Module, ProcedureId, Relation, Unit};
use crate::proof::logic::{Term, TermMap};
use crate::proof::vc::Conditions;
use crate::prover::Estimate;

const RUNS: u64 = 300;
const SHOWN_CONTRIBUTIONS: usize = 5;

pub struct Inference<'a> {
    checker: &'a Checker,
    module: &'a Module,
    program: ProcedureId,
    conditions: Conditions,
    /// The finite model in which the program was run.
    layouts: Vec<(FormatId, FixedLayout)>,
    runs: TestReport,
}

impl<'a> Inference<'a> {
    pub fn new(checker: &'a Checker, module: &'a Module, program: ProcedureId) -> Result<Inference<'a>, Error> {
        let conditions = checker.conditions_for_bounds(module, program).map_err(|flaw| module.sources.error(flaw))?;
        let layouts = search::roomy_layouts(module, program, &[16, 32]);
        let runs = search::worst_errors(&module.with_layouts(&layouts), program, RUNS, 0);
        Ok(Inference { checker, module, program, conditions, layouts, runs })
    }

    /// If `is_careful`, each candidate is proved by itself before it is returned.
    pub fn bounds(&self, is_careful: bool) -> Vec<Bound> {
        let bound = |(claim, hole)| self.conditions.arena.enter(|| self.bound(claim, hole, is_careful));
        holes(self.module, self.program).into_iter().map(bound).collect()
    }

    /// The format of the first result that the claim mentions, or else of any value in it.
    fn format_of(&self, claim: &Expr) -> Option<FormatId> {
        let (mut results, mut others) = (Vec::new(), Vec::new());
        claim.walk(&mut |part| {
            let is_result =
                matches!(part.kind, ExprKind::Variable(id) if self.module[self.program].results.contains(&id));
            if is_result { &mut results } else { &mut others }.extend(part.ty.machine().map(|machine| machine.format));
        });
        results.into_iter().chain(others).next().filter(|format| !self.module[*format].is_float())
    }

    fn worst(&self, claim: Span, step: Option<&Rat>) -> Option<Worst> {
        let worst = self.runs.worst(claim)?;
        let inputs = self.module[self.program].parameters.iter().zip(&worst.inputs);
        Some(Worst {
            value: worst.worst.clone(),
            steps: step.map(|step| &worst.worst / step),
            inputs: inputs.map(|(id, input)| (self.module[*id].name.clone(), input.to_string())).collect(),
            formats: self
                .layouts
                .iter()
                .map(|(id, layout)| (self.module[*id].name.clone(), layout.to_string()))
                .collect(),
        })
    }

    fn bound(&self, claim: &Expr, hole: Span, is_careful: bool) -> Bound {
        let format = self.format_of(claim);
        let unknown_step =
            self.conditions.formats.iter().find(|entry| Some(entry.0) == format).map(|entry| entry.1.step);
        let chosen = self.layouts.iter().find(|entry| Some(entry.0) == format).map(|entry| &entry.1);
        let step = chosen.or(format.and_then(|format| self.module[format].fixed())).map(|layout| layout.step.clone());
        let worst = self.worst(claim.span, step.as_ref());
        // A run that fails will refute the program, and then there is no bound to look for.
        let unknown = self.conditions.holes.iter().find(|entry| entry.0 == hole && self.runs.first_failure.is_none());
        let (candidate, estimate) = unknown.map_or((None, None), |(_, unknown)| {
            let is_strict = matches!(&claim.kind, ExprKind::Compare(_, rest) if rest[0].0 == Relation::Less);
            let search = Search {
                checker: self.checker,
                conditions: &self.conditions,
                unknown: *unknown,
                step: unknown_step.or(step.as_ref().map(Term::from)),
                is_strict,
            };
            let seen = worst.as_ref().map_or(Rat::ZERO, |worst| worst.value.clone());
            self.candidate(&search, seen, step.as_ref().unwrap_or(&Rat::power_of_ten(-20)), is_careful)
        });
        let name = format.map(|format| self.module[format].name.clone());
        let in_steps = |candidate: &Candidate| {
            Some(if unknown_step.is_some() { candidate.steps.clone() } else { &candidate.fixed / step.as_ref()? })
        };
        Bound {
            program: self.module[self.program].name.clone(),
            place: self.module.sources.place(claim.span),
            proved: candidate.as_ref().map(|candidate| candidate.text(name.as_deref())),
            steps: name.zip(candidate.as_ref().and_then(in_steps)),
            absolute: candidate.unwrap_or_default().fixed,
            is_abstract: unknown_step.is_some(),
            worst,
            contributions: estimate.map(|estimate| self.contributions(&estimate)).unwrap_or_default(),
            offset: 0,
        }
    }

    /// `seen` is the worst error of the runs, and `step` the step that they had.
    fn candidate(
        &self,
        search: &Search,
        seen: Rat,
        step: &Rat,
        is_careful: bool,
    ) -> (Option<Candidate>, Option<Estimate>) {
        let is_abstract = search.step.is_some_and(|step| step.as_number().is_none());
        let (estimated, estimate) = search.estimate(if is_abstract { &Rat::ZERO } else { &seen }).unzip();
        let estimated = estimated.filter(|candidate| !is_careful || search.holds(candidate));
        let start = match seen.clone().max(step * Rat::HALF) {
            least if is_abstract => Candidate { fixed: Rat::ZERO, steps: least / step },
            least => Candidate { fixed: least, steps: Rat::ZERO },
        };
        let value = |candidate: &Candidate| &candidate.fixed + &candidate.steps * step;
        // With loops or calls, an estimate far above what was seen may have missed a fact that the prover can use.
        let has_contracts = self.module[self.program].exit > 2
            || self.module.mentions(Unit::Procedure(self.program)).into_iter().any(|unit| unit.procedure().is_some());
        let good =
            estimated.clone().filter(|candidate| !has_contracts || value(candidate) <= value(&start) * Rat::from(16));
        let found = good.or_else(|| estimated.into_iter().chain(search.bisect(&start)).min_by_key(value));
        (found.or_else(|| (is_abstract && seen.is_positive()).then(|| search.bisect_both_parts(&seen))?), estimate)
    }

    fn contributions(&self, estimate: &Estimate) -> Vec<(String, Option<u32>, f64)> {
        let sources = &self.module.sources;
        let mut shares: Vec<(Option<Span>, f64)> = Vec::new();
        let sites: TermMap<Span> = self
            .conditions
            .roundings
            .iter()
            .rev()
            .flat_map(|(rounded, span)| Some((rounded.linear().1.last()?.0, *span)))
            .collect();
        for (source, size) in &estimate.shares {
            let span = sites.get(source).copied();
            match shares.iter_mut().find(|share| share.0 == span) {
                Some(share) => share.1 += size.to_f64(),
                None => shares.push((span, size.to_f64())),
            }
        }
        let name = |(span, size): (Option<Span>, f64)| match span {
            Some(span) if (span.file as usize) < sources.files.len() => {
                (sources.quote(span), Some(sources.line(span)), size)
            }
            _ => ("contracts, invariants and slack in the analysis".to_string(), None, size),
        };
        let mut named: Vec<_> = shares.into_iter().map(name).collect();
        if estimate.steps.is_none() {
            named.push(("the method itself, with no rounding".into(), None, estimate.method_error.to_f64()));
        }
        named.retain(|share| share.2 > 0.0);
        let total: f64 = named.iter().map(|share| share.2).sum();
        named.sort_by(|a, b| b.2.total_cmp(&a.2));
        named
            .into_iter()
            .map(|(what, line, size)| (what, line, size / total))
            .take_while(|share| share.2 >= 0.005)
            .take(SHOWN_CONTRIBUTIONS)
            .collect()
    }
}
