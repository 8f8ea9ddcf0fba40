//! Looks for an input that fails. Models and error analysis suggest where; only a run counts.

use super::{Checker, Counterexample, contained};
use crate::base::clock::Allowance;
use crate::base::numeric::{FixedLayout, Rat};
use crate::jobs::search::models::{held_value, value_of};
use crate::jobs::search::{self, Example, Hint};
use crate::program::interpreter::Failure;
use crate::program::typed::{Module, ProcedureId, Type, Unit};
use crate::proof::logic::Term;
use crate::proof::vc::{self, Conditions, Held, Obligation, Task, Treatment};
use crate::prover::{self, Countermodel};

use std::collections::BTreeMap;
use std::time::Duration;

/// How many open obligations the solver is asked about.
const MODELS: usize = 8;
/// The rounds to which loops are unrolled, in turn.
const UNROLLINGS: [u32; 3] = [1, 4, 17];
const MODEL_TIME: Duration = Duration::from_secs(8);

pub struct Refuter<'a> {
    module: &'a Module,
    conditions: &'a Conditions,
    /// Missing if nothing is to be executed.
    program: Option<ProcedureId>,
    models: BTreeMap<usize, Option<Countermodel>>,
    searched: Option<search::Effort>,
    has_unrolled: bool,
    pub found: Option<(Example, Failure)>,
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
        let time = &Allowance { time: MODEL_TIME.min(self.options.timeout), ..self.options.time() };
        contained(|| {
            conditions
                .arena
                .enter(|| prover::countermodel(&Task::new(conditions, obligations), &self.resources, time, is_patient))
        })
        .ok()?
    }
}

impl<'a> Refuter<'a> {
    pub fn new(module: &'a Module, unit: Unit, conditions: &'a Conditions, proof_only: bool) -> Refuter<'a> {
        let program = unit.procedure().filter(|_| !proof_only);
        Refuter {
            module,
            conditions,
            program,
            models: BTreeMap::new(),
            searched: None,
            has_unrolled: false,
            found: None,
        }
    }

    /// The obligations at the place where a run has failed.
    pub fn failing_obligations(&self) -> Vec<usize> {
        let is_there = |index: &usize| {
            let site = self.conditions.site(&self.conditions.obligations[*index]);
            self.found.as_ref().is_some_and(|(_, failure)| (failure.kind, failure.span) == (site.kind, site.span))
        };
        (0..self.conditions.obligations.len()).filter(is_there).collect()
    }

    /// Each effort is spent once; after that only new hints are run.
    fn search(&mut self, checker: &Checker, hints: &[Hint], effort: search::Effort) {
        let effort = if self.searched >= Some(effort) { search::Effort::Hints } else { effort };
        if let Some(program) = self.wanted(checker).filter(|_| !hints.is_empty() || effort > search::Effort::Hints) {
            self.found = search::find_failure_until(self.module, program, hints, effort, &checker.options.stop);
            self.searched = self.searched.max(Some(effort));
        }
    }

    /// The program, while there is a use in running it.
    fn wanted(&self, checker: &Checker) -> Option<ProcedureId> {
        self.program.filter(|_| self.found.is_none() && !checker.options.stop.is_due())
    }

    /// Runs every input, if they are few. Returns whether that shows that nothing fails.
    pub fn exhaust(&mut self, checker: &Checker) -> bool {
        let sweep =
            |program| crate::jobs::sweep::settle(self.module, program, checker.options.exhaust, &checker.options.stop);
        let Some(report) = self.wanted(checker).and_then(sweep) else { return false };
        let has_passed = report.has_passed_all();
        if let Some((example, failure)) = report.first_failure {
            self.search(
                checker,
                &[Hint { layouts: Vec::new(), inputs: example.inputs.iter().cloned().map(Some).collect() }],
                search::Effort::Hints,
            );
            self.found.get_or_insert((example, failure));
        }
        has_passed
    }

    pub fn try_hints(&mut self, checker: &Checker, hints: &[Hint]) {
        self.search(checker, hints, search::Effort::Hints);
    }

    pub fn search_quickly(&mut self, checker: &Checker, suspects: &[&[(Term, Rat)]]) {
        self.search(checker, &[], search::Effort::Quick);
        let hints: Vec<Hint> =
            suspects.iter().take(MODELS).map(|values| hint(self.module, self.conditions, values)).collect();
        self.search(checker, &hints, search::Effort::Hints);
    }

    /// The first model comes first, since it finds the input that no sampling would. The others can be slow.
    pub fn search_thoroughly(&mut self, checker: &Checker, open: &[usize]) {
        let fresh: Vec<usize> =
            open.iter().copied().filter(|index| !self.models.contains_key(index)).take(MODELS).collect();
        for index in fresh {
            self.search(checker, &[], search::Effort::Moderate);
            if self.wanted(checker).is_none() {
                return;
            }
            let model = checker.countermodel(self.conditions, &self.conditions.obligations[index..=index], false);
            let hints = Vec::from_iter(model.iter().map(|model| hint(self.module, self.conditions, model)));
            self.models.insert(index, model);
            self.search(checker, &hints, search::Effort::Thorough);
        }
        if !open.is_empty() && !std::mem::replace(&mut self.has_unrolled, true) {
            self.search_unrolled(checker, open);
        }
    }

    /// With loops unrolled and calls inlined, a model is an input, however few of them fail.
    fn search_unrolled(&mut self, checker: &Checker, open: &[usize]) {
        let spans: Vec<_> =
            open.iter().map(|index| self.conditions.site(&self.conditions.obligations[*index]).span).collect();
        let mut previous_size = 0;
        for rounds in UNROLLINGS {
            let Some(program) = self.wanted(checker) else { return };
            let Ok(unrolled) = vc::generate(self.module, Unit::Procedure(program), Treatment::Bounded(rounds)) else {
                return;
            };
            if std::mem::replace(&mut previous_size, unrolled.hypotheses.len()) == unrolled.hypotheses.len() {
                return;
            }
            let doubtful =
                unrolled.obligations.iter().filter(|obligation| spans.contains(&unrolled.site(obligation).span));
            let doubtful: Vec<Obligation> = doubtful.copied().collect();
            let Some(model) = checker.countermodel(&unrolled, &doubtful, true) else { continue };
            self.search(checker, &[hint(self.module, &unrolled, &model)], search::Effort::Hints);
        }
    }

    /// The variables at the start of an obligation's path, in a state where it does not follow.
    pub fn state(&mut self, checker: &Checker, index: usize) -> Option<Vec<(String, String)>> {
        let (conditions, obligation) = (self.conditions, &self.conditions.obligations[index..=index]);
        let model = self.models.entry(index).or_insert_with(|| checker.countermodel(conditions, obligation, false));
        let state = &conditions.states[conditions.site(&obligation[0]).state];
        // In C, a parameter or an object that changes has one name for its first value and its present one.
        let is_hidden = |at: usize| {
            let name = &self.module[state[at].0].name;
            name.is_empty() || self.module.is_c && state[at + 1..].iter().any(|it| self.module[it.0].name == *name)
        };
        let variables = (0..state.len())
            .filter(|at| !is_hidden(*at))
            .map(|at| &state[at])
            .map(|(id, held)| (self.module[*id].name.clone(), held.clone(), self.module[*id].ty));
        let steps = conditions
            .formats
            .iter()
            .map(|(id, format)| (format!("{}.step", self.module[*id].name), Held::Term(format.step), Type::Real));
        conditions.arena.enter(|| {
            let values = &Task::new(conditions, obligation).confirm(model.as_ref()?)?;
            let shown =
                |(name, held, ty)| Some((name, search::describe_value(&held_value(self.module, &held, ty, values)?)));
            Some(steps.chain(variables).filter_map(shown).collect())
        })
    }
}

pub fn counterexample(
    module: &Module,
    program: ProcedureId,
    (example, failure): &(Example, Failure),
    formats: &[String],
) -> Counterexample {
    let mut run = search::Counterexample::new(module, program, example, failure);
    run.formats.extend(
        formats
            .iter()
            .filter_map(|text| text.split_once('='))
            .map(|(name, layout)| (name.trim().into(), layout.trim().into())),
    );
    Counterexample {
        run,
        place: module.sources.place(failure.span),
        values: failure.values.iter().map(|(name, value)| (name.clone(), search::describe_value(value))).collect(),
        command: search::run_command(module, program, example, formats),
        reproducer: super::reproducer::source(module, program, example, failure),
    }
}
