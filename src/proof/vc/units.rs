//! Whole declarations: what they may assume, and what they owe.

use super::commands::{Lowered, Lowering, Tactics};
use super::values::Held;
use super::wp::{Command, Split};
use super::{Conditions, Probe, Treatment};
use crate::program::typed::*;
use crate::proof::logic::Arena;
use std::mem::take;

pub fn lower(module: &Module, unit: Unit, treatment: Treatment, tactics: &mut Tactics) -> Lowered<Conditions> {
    let mut lowering = Lowering::new(module, unit, treatment, *tactics);
    let conditions = conditions(&mut lowering);
    let is_too_large = conditions.is_err() && lowering.tactics == *tactics;
    *tactics = Tactics {
        enters_callees: tactics.enters_callees && !(is_too_large && lowering.has_entered_callee),
        ..lowering.tactics
    };
    conditions
}

fn conditions(lowering: &mut Lowering) -> Lowered<Conditions> {
    let (module, unit) = (lowering.module, lowering.unit);
    module.abstract_formats(unit).into_iter().for_each(|format| lowering.declare_format(format));
    let inputs = match unit {
        Unit::Procedure(id) => lowering.procedure(&module[id])?,
        Unit::Function(id) => lowering.function(&module[id])?,
        Unit::Constant(_) => Vec::new(),
    };
    let Split { hypotheses, obligations, probes, .. } = Split::of(&lowering.commands);
    lowering.define_functions()?;
    lowering.state_laws()?;
    lowering.define_functions()?;
    Ok(Conditions {
        arena: Arena::default(),
        theory: take(&mut lowering.theory),
        sites: take(&mut lowering.sites),
        formats: take(&mut lowering.formats),
        states: take(&mut lowering.states),
        holes: take(&mut lowering.holes),
        roundings: take(&mut lowering.roundings),
        cuts: take(&mut lowering.cuts),
        hypotheses,
        obligations,
        probes,
        inputs,
    })
}

impl Lowering<'_> {
    /// Returns the inputs.
    fn begin(&mut self, parameters: &[VarId], requires: &[Expr], measure: &Measure) -> Lowered<Vec<(VarId, Held)>> {
        parameters.iter().for_each(|parameter| self.havoc(*parameter, None));
        self.note_state();
        requires.iter().try_for_each(|clause| self.assume_clause(clause))?;
        self.commands.push(Command::Probe(Probe::AfterRequires));
        if self.module.is_recursive(self.unit) {
            self.entry_measure = self.terms(measure.components())?;
        }
        Ok(parameters.iter().map(|parameter| (*parameter, self.values[parameter].clone())).collect())
    }

    fn procedure(&mut self, procedure: &Procedure) -> Lowered<Vec<(VarId, Held)>> {
        let inputs = self.begin(&procedure.parameters, &procedure.requires, &procedure.measure)?;
        self.body(procedure)?;
        self.probe_paths(procedure.exit, procedure.span);
        self.commands.push(Command::Probe(Probe::Exit));
        procedure
            .ensures
            .iter()
            .try_for_each(|clause| self.assert_clause(clause, Kind::Ensures, "the postcondition holds"))?;
        self.close_paths(procedure.exit);
        Ok(inputs)
    }

    fn function(&mut self, function: &Function) -> Lowered<Vec<(VarId, Held)>> {
        let inputs = self.begin(&function.parameters, &function.requires, &function.measure)?;
        self.term(&function.body)?;
        self.close_paths(2);
        Ok(inputs)
    }
}
