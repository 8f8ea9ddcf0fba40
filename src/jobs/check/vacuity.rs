//! Whether a proof says anything: that some input meets `requires`, that the axioms are sound, and that each
//! path can be taken.

use super::refutation::hint;
use super::{Checker, Remark};
use crate::jobs::search::{self, Example};
use crate::program::typed::{Module, ProcedureId, ProcedureKind, Unit};
use crate::proof::vc::{Conditions, Obligation, Probe};
use crate::prover::Effort;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};

const MAX_PATHS: usize = 64;

pub struct Vacuity<'a> {
    pub checker: &'a Checker,
    pub module: &'a Module,
    pub program: ProcedureId,
    pub conditions: &'a Conditions,
    /// The stop was due before some attempt had ended, so its failure says nothing.
    pub was_cut_short: AtomicBool,
}

pub enum Inputs {
    Exist(Example),
    None(Remark),
    Unsure(Remark),
}

impl Vacuity<'_> {
    fn remark(&self, span: crate::base::source::Span, message: impl Into<String>) -> Remark {
        Remark { message: message.into(), place: self.module.sources.place(span) }
    }

    fn probe(&self, wanted: Probe) -> Vec<Obligation> {
        self.conditions.probes.iter().filter(|probe| probe.0 == wanted).map(|probe| probe.1).collect()
    }

    fn is_unreachable(&self, probe: &[Obligation], efforts: &[Effort]) -> bool {
        let is_shown = probe.chunks(1).all(|one| self.checker.attempt(self.conditions, one, efforts).0.is_some());
        self.was_cut_short.fetch_or(!is_shown && self.checker.options.stop.is_due(), Ordering::Relaxed);
        is_shown
    }

    pub fn inputs(&self) -> Inputs {
        let (probe, procedure) = (self.probe(Probe::AfterRequires), &self.module[self.program]);
        let span = procedure.requires.first().map_or(procedure.span, |clause| clause.span);
        let find = |is_patient: Option<bool>| {
            let model = is_patient.map(|is_patient| self.checker.countermodel(self.conditions, &probe, is_patient));
            let hints = match model {
                Some(model) => vec![hint(self.module, self.conditions, &model?)],
                None => Vec::new(),
            };
            search::find_input(self.module, self.program, &hints).map(Inputs::Exist)
        };
        let rule_out = |efforts: &[Effort]| {
            self.is_unreachable(&probe, efforts)
                .then(|| Inputs::None(self.remark(span, "no input meets `requires`, so a proof would say nothing")))
        };
        (find(None).or_else(|| rule_out(&[Effort::Glance, Effort::Quick])))
            .or_else(|| find(Some(false)))
            .or_else(|| rule_out(&[Effort::Standard, Effort::Full]))
            .or_else(|| find(Some(true)))
            .unwrap_or_else(|| {
                Inputs::Unsure(
                    self.remark(span, "no input was found that meets `requires`, nor a proof that there is none"),
                )
            })
    }

    /// For a program that is proved and has an input. If it is also sure to end, only contradictory axioms can
    /// keep it from its exit.
    pub fn unsound_axioms(&self, surely_ends: bool) -> Option<Remark> {
        let is_users_axiom = |id: &ProcedureId| {
            self.module[*id].kind == ProcedureKind::Axiom && self.module[*id].span.file != Module::PRELUDE
        };
        let procedures = self.module.closure(Unit::Procedure(self.program)).into_iter().filter_map(Unit::procedure);
        let axioms: Vec<ProcedureId> = procedures.filter(is_users_axiom).collect();
        let first = &self.module[*axioms.first()?];
        let false_one = axioms.iter().find_map(|axiom| {
            let (example, failure) = search::find_failure(self.module, *axiom, &[], search::Effort::Quick)?;
            let inputs = search::Counterexample::new(self.module, *axiom, &example, &failure).inputs;
            let at: String = inputs
                .iter()
                .enumerate()
                .map(|(at, (name, value))| format!("{} {name} = {value}", if at == 0 { " at" } else { "," }))
                .collect();
            let message = format!("the axiom `{}` contradicts arithmetic: it is false{at}", self.module[*axiom].name);
            (failure.kind == crate::program::typed::Kind::Ensures).then(|| self.remark(failure.span, message))
        });
        false_one.or_else(|| {
            let are_contradictory = surely_ends
                && self.is_unreachable(&self.probe(Probe::Exit), &[Effort::Glance, Effort::Quick, Effort::Standard]);
            let names: Vec<&str> = axioms.iter().map(|axiom| self.module[*axiom].name.as_str()).collect();
            are_contradictory.then(|| {
                self.remark(first.span, format!("the axioms used contradict each other: {}", names.join(", ")))
            })
        })
    }

    pub fn unreachable_paths(&self) -> Vec<Remark> {
        let mut paths = BTreeMap::new();
        for (probe, obligation) in &self.conditions.probes {
            if let Probe::EndOfPath(path, span) = probe {
                paths.entry(*path).or_insert((*span, Vec::new())).1.push(*obligation);
            }
        }
        let paths: Vec<_> = paths.into_iter().take(MAX_PATHS).collect();
        let unreachable = paths.par_iter().filter(|(_, (_, probes))| self.is_unreachable(probes, &[Effort::Glance]));
        unreachable
            .map(|(path, (span, _))| {
                self.remark(*span, format!("the path {path} is unreachable, so what is proved of it says nothing"))
            })
            .collect()
    }
}
