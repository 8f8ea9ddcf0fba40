//! A declaration counts as proved only when everything that it leans on is.

use super::refutation::counterexample;
use super::vacuity::{Inputs, Vacuity};
use super::ways;
use super::{Checker, Remark, Report, Tell, UnitResult, Verdict, contained};
use crate::base::source::{Error, Flaw, Span};
use crate::program::interpreter::{self, Ending};
use crate::program::typed::{Loop, LoopHead, Measure, Module, ProcedureKind, Stmt, StmtKind, Unit};

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::Ordering;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Whether the declaration has obligations of its own. Other functions are checked where they are called.
fn has_obligations(module: &Module, unit: Unit) -> bool {
    match unit {
        Unit::Constant(_) => false,
        Unit::Function(_) => module.is_recursive(unit),
        Unit::Procedure(id) => module[id].kind != ProcedureKind::Axiom,
    }
}

/// The programs, lemmas and recursive functions of the root file; or the one of this name, wherever it is.
pub fn own_units(module: &Module, name: Option<&str>) -> Vec<Unit> {
    let is_own = |unit: &Unit| module.is_own(*unit);
    let mut units: Vec<Unit> = module.units().filter(|unit| has_obligations(module, *unit)).collect();
    units.retain(|unit| name.map_or(is_own(unit), |name| module.name(*unit) == name));
    if units.iter().any(is_own) {
        units.retain(is_own);
    }
    units.sort_by_key(|unit| module.span(*unit));
    units
}

struct Checked {
    result: UnitResult,
    /// What it names, and the laws that its proofs used.
    leans_on: BTreeSet<Unit>,
    failures: Vec<String>,
}

#[derive(Default)]
struct Board {
    started: BTreeSet<Unit>,
    checked: BTreeMap<Unit, Checked>,
    errors: BTreeMap<Unit, Error>,
    /// The user's declarations whose results are still to be told, the last first.
    untold: Vec<Unit>,
}

struct Run<'a> {
    checker: &'a Checker,
    module: &'a Module,
    proof_only: bool,
    tell: Tell<'a>,
    board: Mutex<Board>,
}

impl Run<'_> {
    fn board(&self) -> MutexGuard<'_, Board> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn start<'s>(&'s self, scope: &rayon::Scope<'s>, board: &mut Board, units: Vec<Unit>) {
        // A thread takes its own latest work first.
        for unit in units.into_iter().rev().filter(|unit| board.started.insert(*unit)) {
            scope.spawn(move |scope| self.check(scope, unit));
        }
    }

    fn check<'s>(&'s self, scope: &rayon::Scope<'s>, unit: Unit) {
        let module = self.module;
        let unchecked =
            |failures| Checked { result: blank_result(module, unit), leans_on: module.mentions(unit), failures };
        let outcome = contained(|| check_unit(self.checker, module, unit, self.proof_only));
        let mut board = self.board();
        let checked = outcome.unwrap_or_else(|failure| Ok(unchecked(vec![failure]))).unwrap_or_else(|error| {
            board.errors.insert(unit, error);
            unchecked(Vec::new())
        });
        match needed_units(module, &Vec::from_iter(checked.leans_on.iter().copied()), &[]) {
            Ok(laws) => self.start(scope, &mut board, laws),
            Err(error) => _ = board.errors.insert(unit, error),
        }
        board.checked.insert(unit, checked);
        let Board { started, checked, untold, .. } = &mut *board;
        let is_settled = |next: &mut Unit| {
            leaned_on(module, checked, &[*next]).iter().all(|it| checked.contains_key(it) || !started.contains(it))
        };
        while let Some(next) = untold.pop_if(is_settled) {
            (self.tell)(&with_dependencies(module, checked, next));
        }
    }
}

pub fn check_with_dependencies(
    checker: &Checker,
    module: &Module,
    wanted: &[Unit],
    proof_only: bool,
    tell: Tell,
) -> Report {
    let order = |unit: &Unit| (module.span(*unit).file == module.root, module.span(*unit));
    let mut needed = match needed_units(module, wanted, wanted) {
        Ok(needed) => needed,
        Err(error) => return Report { errors: vec![error], ..Report::default() },
    };
    needed.sort_by_key(order);
    let untold = needed.iter().rev().copied().filter(|unit| module.span(*unit).file != Module::PRELUDE).collect();
    let run = Run { checker, module, proof_only, tell, board: Mutex::new(Board { untold, ..Board::default() }) };
    rayon::scope(|scope| run.start(scope, &mut run.board(), needed));
    let Board { checked, errors, .. } = std::mem::take(&mut *run.board());
    let mut report = Report { errors: errors.into_values().collect(), ..Report::default() };
    let mut units: Vec<Unit> = checked.keys().copied().collect();
    units.sort_by_key(order);
    for unit in units {
        let result = with_dependencies(module, &checked, unit);
        report.failures.extend(checked[&unit].failures.iter().cloned());
        if module.span(unit).file != Module::PRELUDE || result.verdict != Verdict::Proved || wanted.contains(&unit) {
            report.results.push(result);
        }
    }
    report
}

/// The declarations that must be proved for `roots` to count as proved.
///
/// The prelude's functions are the vocabulary of its axioms, and are taken as they are unless they are `wanted`.
pub fn needed_units(module: &Module, roots: &[Unit], wanted: &[Unit]) -> Result<Vec<Unit>, Error> {
    let all = leaned_on(module, &BTreeMap::new(), roots);
    if let Some(hole) = all.iter().find_map(|unit| module.holes(unit.procedure()?).pop()) {
        let help = "run `vcgen bound` to find the number, with --write to put it in";
        return Err(module.sources.error(Flaw::new(hole.span, "this bound is still `?`").help(help)));
    }
    let is_vocabulary = |unit: &Unit| matches!(unit, Unit::Function(_)) && module.span(*unit).file == Module::PRELUDE;
    Ok(all
        .into_iter()
        .filter(|unit| has_obligations(module, *unit) && (!is_vocabulary(unit) || wanted.contains(unit)))
        .collect())
}

fn leaned_on(module: &Module, checked: &BTreeMap<Unit, Checked>, roots: &[Unit]) -> BTreeSet<Unit> {
    let (mut found, mut pending) = (BTreeSet::from_iter(roots.iter().copied()), roots.to_vec());
    while let Some(unit) = pending.pop() {
        let direct = checked.get(&unit).map_or_else(|| module.mentions(unit), |checked| checked.leans_on.clone());
        pending.extend(direct.into_iter().filter(|next| found.insert(*next)));
    }
    found
}

fn with_dependencies(module: &Module, checked: &BTreeMap<Unit, Checked>, unit: Unit) -> UnitResult {
    let mut result = checked[&unit].result.clone();
    let remark = |span, message| Remark { message, place: module.sources.place(span) };
    let others = leaned_on(module, checked, &[unit]);
    for caution in &module.cautions {
        // A constant may have been folded into its users, so all of them are told.
        let is_everyones = caution.owner.is_none() && module.span(unit).file != Module::PRELUDE;
        let is_its = caution.owner.is_some_and(|owner| match caution.is_warning {
            true => others.contains(&owner),
            false => owner == unit || others.contains(&owner) && !checked.contains_key(&owner),
        });
        let remarks = if caution.is_warning { &mut result.warnings } else { &mut result.notes };
        remarks.extend((is_everyones || is_its).then(|| remark(caution.span, caution.message.clone())));
    }
    for other in others {
        let verdict = checked.get(&other).map_or(Verdict::Proved, |checked| checked.result.verdict);
        if other != unit && verdict != Verdict::Proved && result.verdict == Verdict::Proved {
            result.verdict = if verdict == Verdict::Vacuous { verdict } else { Verdict::Unknown };
            result.reasons.push(remark(
                module.span(other),
                format!("it leans on `{}`, which is {}", module.name(other), verdict.name()),
            ));
        }
        if let Unit::Procedure(id) = other
            && module[id].kind == ProcedureKind::Axiom
        {
            result.trusted.push(module[id].name.clone());
            if module[id].span.file != Module::PRELUDE {
                result
                    .assumptions
                    .push(remark(module[id].span, format!("the axiom `{}` is taken on trust", module[id].name)));
            }
        }
        if let (Unit::Procedure(id), true) = (other, other == unit) {
            result
                .assumptions
                .extend(module[id].premises.iter().map(|premise| remark(module[id].span, premise.clone())));
        }
        for (span, words) in waivers(module, other) {
            result.trusted.push(format!("{words} at line {}", module.sources.line(span)));
            result.assumptions.push(remark(span, format!("`{words}` is taken on trust")));
        }
    }
    result
}

/// Each `assume` and `decreases *`.
fn waivers(module: &Module, unit: Unit) -> Vec<(Span, &'static str)> {
    let Unit::Procedure(id) = unit else { return Vec::new() };
    let waived =
        |measure: &Measure| if let Measure::Waived(span) = measure { Some((*span, "decreases *")) } else { None };
    let mut found = Vec::from_iter(waived(&module[id].measure));
    Stmt::walk(&module[id].body, &mut |stmt| match &stmt.kind {
        StmtKind::Assume(_) => found.push((stmt.span, "assume")),
        StmtKind::Loop(repeat) => {
            if let Loop { head: LoopHead::While { measure, .. }, .. } = &**repeat {
                found.extend(waived(measure));
            }
        }
        _ => {}
    });
    found
}

fn blank_result(module: &Module, unit: Unit) -> UnitResult {
    let place = module.sources.place(module.span(unit));
    UnitResult {
        file: place.file,
        name: module.name(unit).into(),
        line: place.line,
        verdict: Verdict::Unknown,
        abstract_formats: module.abstract_formats(unit).into_iter().map(|format| module[format].name.clone()).collect(),
        obligations: Vec::new(),
        inferred: Vec::new(),
        counterexample: None,
        trusted: Vec::new(),
        assumptions: Vec::new(),
        reasons: Vec::new(),
        warnings: Vec::new(),
        notes: Vec::new(),
        peak_share: 0.0,
    }
}

/// The declaration's own verdict, taking what it leans on as true.
fn check_unit(checker: &Checker, module: &Module, unit: Unit, proof_only: bool) -> Result<Checked, Error> {
    let ways::Way { conditions, mut settled, inferred, .. } =
        ways::settle(checker, module, unit, proof_only).map_err(|flaw| module.sources.error(flaw))?;
    let (verdict, peak_share) = (settled.verdict(), settled.peak_share);

    let mut result =
        UnitResult { verdict, obligations: settled.obligations, inferred, peak_share, ..blank_result(module, unit) };
    if let Unit::Procedure(program) = unit {
        if result.verdict == Verdict::Proved
            && !checker.options.proof_only
            && module[program].span.file != Module::PRELUDE
        {
            let vacuity = Vacuity { checker, module, program, conditions: &conditions, was_cut_short: false.into() };
            let example = judge_vacuity(&vacuity, &mut result);
            // One run costs little, and would catch a lemma, a callee or the prover itself in a lie.
            settled.refutation = example.filter(|_| result.verdict == Verdict::Proved).and_then(|example| {
                let settings = interpreter::Settings { fuel: 20_000, max_precision: 96, ..Default::default() };
                match interpreter::run(&module.with_layouts(&example.layouts), program, &example.inputs, &settings)
                    .ending
                {
                    Ending::Failed(failure) => Some((example, *failure)),
                    _ => None,
                }
            });
        }
        match &settled.refutation {
            Some((_, failure)) if failure.in_axiom => {
                result.verdict = Verdict::Vacuous;
                let message = format!("this axiom contradicts arithmetic: {}", failure.message);
                result.reasons.push(Remark { message, place: module.sources.place(failure.span) });
            }
            Some(found) => {
                result.verdict = Verdict::Refuted;
                result.counterexample = Some(counterexample(module, program, found, &checker.options.formats));
            }
            None => {}
        }
    }
    let leans_on = module.mentions(unit).into_iter().chain(settled.laws.into_iter().map(Unit::Procedure)).collect();
    Ok(Checked { result, leans_on, failures: settled.failures })
}

/// Returns an input that meets `requires`, if one was found.
fn judge_vacuity(vacuity: &Vacuity, result: &mut UnitResult) -> Option<crate::jobs::search::Example> {
    let (module, procedure) = (vacuity.module, &vacuity.module[vacuity.program]);
    let is_program = procedure.kind == ProcedureKind::Program;
    let closure = module.closure(Unit::Procedure(vacuity.program));
    let has_waivers = closure.into_iter().any(|unit| !waivers(module, unit).is_empty());
    let (mut example, mut contradiction) = (None, None);
    match vacuity.inputs() {
        Inputs::Exist(found) => example = Some(found),
        Inputs::None(remark) if is_program => contradiction = Some(remark),
        // A lemma's callers must meet its `requires`, so one that cannot be met misleads nobody.
        Inputs::None(remark) => result.warnings.push(remark),
        Inputs::Unsure(remark) => result.warnings.extend(is_program.then_some(remark)),
    }
    match contradiction.or_else(|| vacuity.unsound_axioms(!has_waivers && (example.is_some() || is_program))) {
        Some(remark) => {
            result.verdict = Verdict::Vacuous;
            result.reasons.push(remark);
        }
        None if (procedure.exit > 2 && !module.is_c || has_waivers) && example.is_some() => {
            result.warnings.extend(vacuity.unreachable_paths())
        }
        None => {}
    }
    if result.verdict == Verdict::Proved && vacuity.was_cut_short.load(Ordering::Relaxed) {
        result.verdict = Verdict::Unknown;
        let message = "the deadline came before it was known whether the proof is vacuous";
        result.reasons.push(Remark { message: message.into(), place: module.sources.place(procedure.span) });
    }
    example
}
