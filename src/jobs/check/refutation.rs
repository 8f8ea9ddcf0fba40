//! Looks for an input that fails. Models and error analysis suggest where; only a run counts.

use super::{Checker, Counterexample, contained};
use crate::base::numeric::{FixedLayout, Rat};
use crate::jobs::search::{self, Example, Hint};
use crate::program::interpreter::{Failure, Value};
use crate::program::typed::{Module, ProcedureId, Type, Unit};
use crate::proof::logic::{Evaluator, Sort, Term};
use crate::proof::vc::{self, Conditions, Held, Obligation, Treatment};
use crate::prover::{self, Attempt, Countermodel, Effort, Task};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::time::Duration;

/// How many open obligations the solver is asked about.
const MODELS: usize = 8;
/// The rounds to which loops are unrolled, in turn.
const UNROLLINGS: [u32; 3] = [1, 4, 17];
const LONGEST_HINT: i64 = 1_024;
const MODEL_TIME: Duration = Duration::from_secs(8);

type Open = BTreeMap<usize, (Effort, Attempt)>;

pub struct Refuter<'a> {
    checker: &'a Checker,
    module: &'a Module,
    conditions: &'a Conditions,
    /// Missing if nothing is to be executed.
    program: Option<ProcedureId>,
    models: BTreeMap<usize, Option<Countermodel>>,
    searched: Option<search::Effort>,
    has_swept: bool,
    pub found: Option<(Example, Failure)>,
}

/// The value of a term, given those of its variables. Must be called inside the arena.
fn value_of(term: Term, values: &[(Term, Rat)]) -> Option<Value> {
    let constant = |(variable, value): &(Term, Rat)| {
        (*variable, if variable.sort() == Sort::Bool { Term::truth(value.is_one()) } else { value.into() })
    };
    let closed = term.substitute(values.iter().filter(|it| term.mentions(it.0)).map(constant).collect::<Vec<_>>());
    match term.sort() {
        Sort::Bool => Evaluator::new(96).truth(closed).map(Value::Bool),
        _ => Evaluator::new(96).number(closed).map(Value::Number),
    }
}

/// The same of an array or a record, with zeros for what the values leave open.
fn held_value(module: &Module, held: &Held, ty: Type, values: &[(Term, Rat)]) -> Option<Value> {
    let (Held::Parts(parts), Some(compound)) = (held, module.compound(ty)) else {
        return value_of(held.term(), values);
    };
    let length = value_of(parts.length, values)?.exact()?.to_i64().filter(|length| *length <= LONGEST_HINT)?;
    let item = |at: i64| {
        let ty = compound.part(at as usize);
        parts
            .part(Term::from(at))
            .and_then(|part| held_value(module, &part, ty, values))
            .unwrap_or_else(|| Value::zero(module, ty))
    };
    (module.leaf_count(ty) <= LONGEST_HINT as u64).then(|| Value::of_parts(module, ty, (0..length).map(item).collect()))
}

/// The inputs and formats that values of the conditions' variables suggest.
pub fn hint(module: &Module, conditions: &Conditions, values: &[(Term, Rat)]) -> Hint {
    conditions.arena.enter(|| {
        let number = |term: Term| value_of(term, values)?.exact().cloned();
        let layout = |format: &vc::AbstractFormat| {
            let step = Some(number(format.step)?).filter(Rat::is_positive)?.recip().ceil().recip();
            let end = |term, default: i64| (number(term).unwrap_or(default.into()) / &step).trunc() * &step;
            FixedLayout::new(
                step.clone(),
                end(format.min, -1_000).min(-&step),
                end(format.max, 1_000).max(step.clone()),
            )
            .ok()
        };
        let layouts = conditions.formats.iter().filter_map(|(id, format)| Some((*id, layout(format)?))).collect();
        Hint {
            layouts,
            inputs: conditions
                .inputs
                .iter()
                .map(|(id, input)| held_value(module, input, module[*id].ty, values))
                .collect(),
        }
    })
}

impl Checker {
    pub(super) fn countermodel(
        &self,
        conditions: &Conditions,
        obligations: &[Obligation],
        is_patient: bool,
    ) -> Option<Countermodel> {
        let time = MODEL_TIME.min(self.options.time());
        contained(|| {
            conditions
                .arena
                .enter(|| prover::countermodel(&Task::new(conditions, obligations), &self.resources, time, is_patient))
        })
        .ok()?
    }
}

impl<'a> Refuter<'a> {
    pub fn new(
        checker: &'a Checker,
        module: &'a Module,
        unit: Unit,
        conditions: &'a Conditions,
        proof_only: bool,
    ) -> Refuter<'a> {
        let program = if let (Unit::Procedure(id), false) = (unit, proof_only) { Some(id) } else { None };
        Refuter {
            checker,
            module,
            conditions,
            program,
            models: BTreeMap::new(),
            searched: None,
            has_swept: false,
            found: None,
        }
    }

    /// Each effort is spent once; after that only new hints are run.
    fn search(&mut self, hints: &[Hint], effort: search::Effort) {
        let effort = if self.searched >= Some(effort) { search::Effort::Hints } else { effort };
        if let Some(program) = self.program.filter(|_| !self.is_done()) {
            self.found = search::find_failure(self.module, program, hints, effort);
            self.searched = self.searched.max(Some(effort));
        }
    }

    fn is_done(&self) -> bool {
        self.program.is_none() || self.found.is_some() || self.checker.options.is_late()
    }

    /// Runs every input, if they are few, and once. Returns whether that shows that nothing fails.
    pub fn exhaust(&mut self) -> bool {
        let Some(program) = self.program.filter(|_| !self.is_done() && !std::mem::replace(&mut self.has_swept, true))
        else {
            return false;
        };
        let Some(report) = crate::jobs::sweep::settle(self.module, program, self.checker.options.exhaust) else {
            return false;
        };
        let has_passed = report.exhaustive && report.verdict() == search::TestVerdict::Passed;
        if let Some((example, failure)) = report.first_failure {
            self.search(
                &[Hint { layouts: Vec::new(), inputs: example.inputs.iter().cloned().map(Some).collect() }],
                search::Effort::Hints,
            );
            self.found.get_or_insert((example, failure));
        }
        has_passed
    }

    pub fn search_quickly(&mut self, open: &Open) {
        let suspects = open.values().map(|(_, attempt)| &attempt.suspects).filter(|suspects| !suspects.is_empty());
        let hints: Vec<Hint> = suspects.take(MODELS).map(|values| hint(self.module, self.conditions, values)).collect();
        self.search(&hints, search::Effort::Quick);
    }

    pub fn search_thoroughly(&mut self, open: &Open) {
        if self.is_done() {
            return;
        }
        let fresh: Vec<usize> =
            open.keys().copied().filter(|index| !self.models.contains_key(index)).take(MODELS).collect();
        let models: Vec<_> = fresh
            .par_iter()
            .map(|index| {
                self.checker.countermodel(self.conditions, &self.conditions.obligations[*index..=*index], false)
            })
            .collect();
        let hints: Vec<Hint> = models.iter().flatten().map(|model| hint(self.module, self.conditions, model)).collect();
        self.models.extend(fresh.into_iter().zip(models));
        let is_first = self.searched < Some(search::Effort::Thorough);
        self.search(&hints, search::Effort::Thorough);
        if is_first {
            self.search_unrolled(open);
        }
    }

    /// With loops unrolled and calls inlined, a model is an input, however few of them fail.
    fn search_unrolled(&mut self, open: &Open) {
        let Some(program) = self.program else { return };
        let spans: Vec<_> =
            open.keys().map(|index| self.conditions.site(&self.conditions.obligations[*index]).span).collect();
        let mut previous_size = 0;
        for rounds in UNROLLINGS {
            if self.is_done() {
                return;
            }
            let Ok(unrolled) = vc::generate(self.module, Unit::Procedure(program), Treatment::Bounded(rounds)) else {
                return;
            };
            if std::mem::replace(&mut previous_size, unrolled.hypotheses.len()) == unrolled.hypotheses.len() {
                return;
            }
            let doubtful =
                unrolled.obligations.iter().filter(|obligation| spans.contains(&unrolled.site(obligation).span));
            let doubtful: Vec<Obligation> = doubtful.copied().collect();
            let Some(model) = self.checker.countermodel(&unrolled, &doubtful, true) else { continue };
            self.search(&[hint(self.module, &unrolled, &model)], search::Effort::Hints);
        }
    }

    /// The variables at the start of an obligation's path, in a state where it does not follow.
    pub fn state(&mut self, index: usize) -> Option<Vec<(String, String)>> {
        let (conditions, obligation) = (self.conditions, &self.conditions.obligations[index..=index]);
        let model =
            self.models.entry(index).or_insert_with(|| self.checker.countermodel(conditions, obligation, false));
        let values = &conditions.arena.enter(|| Task::new(conditions, obligation).confirm(model.as_ref()?))?;
        let variables = conditions.states[conditions.site(&obligation[0]).state]
            .iter()
            .filter(|(id, _)| !self.module[*id].name.is_empty())
            .map(|(id, held)| (self.module[*id].name.clone(), held.clone(), self.module[*id].ty));
        let steps = conditions
            .formats
            .iter()
            .map(|(id, format)| (format!("{}.step", self.module[*id].name), Held::Term(format.step), Type::Real));
        let shown =
            |(name, held, ty)| Some((name, search::describe_value(&held_value(self.module, &held, ty, values)?)));
        Some(conditions.arena.enter(|| steps.chain(variables).filter_map(shown).collect()))
    }
}

pub fn counterexample(
    module: &Module,
    program: ProcedureId,
    (example, failure): &(Example, Failure),
    formats: &[String],
) -> Counterexample {
    let search::Counterexample { formats: mut layouts, inputs, kind, line, message } =
        search::Counterexample::new(module, program, example, failure);
    layouts.extend(
        formats
            .iter()
            .filter_map(|text| text.split_once('='))
            .map(|(name, layout)| (name.trim().into(), layout.trim().into())),
    );
    Counterexample {
        formats: layouts,
        inputs,
        kind,
        line,
        message,
        place: module.sources.place(failure.span),
        values: failure.values.iter().map(|(name, value)| (name.clone(), search::describe_value(value))).collect(),
        command: search::run_command(module, program, example, formats),
        reproducer: super::reproducer::source(module, program, example, failure),
    }
}
