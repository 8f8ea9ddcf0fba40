//! Whole declarations: what they may assume, and what they owe.

use super::commands::{Lowered, Lowering};
use super::wp::{Command, Split};
use super::{Conditions, Probe, Treatment};
use crate::program::typed::*;
use crate::proof::logic::{Arena, Term};

pub fn lower(module: &Module, unit: Unit, treatment: Treatment) -> Lowered<Conditions> {
    let mut lowering = Lowering::new(module, unit, treatment);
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
    let Lowering { theory, sites, formats, states, holes, roundings, .. } = lowering;
    let arena = Arena::default();
    Ok(Conditions { arena, theory, hypotheses, obligations, sites, probes, inputs, formats, states, holes, roundings })
}

impl Lowering<'_> {
    /// Returns the inputs.
    fn begin(&mut self, parameters: &[VarId], requires: &[Expr], measure: &Measure) -> Lowered<Vec<Term>> {
        self.havoc(parameters);
        self.note_state();
        requires.iter().try_for_each(|clause| self.assume_clause(clause))?;
        self.commands.push(Command::Probe(Probe::AfterRequires));
        if self.module.is_recursive(self.unit) {
            self.entry_measure = self.terms(measure.components())?;
        }
        Ok(parameters.iter().map(|parameter| self.values[parameter]).collect())
    }

    fn procedure(&mut self, procedure: &Procedure) -> Lowered<Vec<Term>> {
        let inputs = self.begin(&procedure.parameters, &procedure.requires, &procedure.measure)?;
        self.statements(&procedure.body)?;
        self.probe_paths(procedure.exit, procedure.span);
        self.commands.push(Command::Probe(Probe::Exit));
        procedure
            .ensures
            .iter()
            .try_for_each(|clause| self.assert_clause(clause, Kind::Ensures, "the postcondition holds"))?;
        self.close_paths(procedure.exit);
        Ok(inputs)
    }

    fn function(&mut self, function: &Function) -> Lowered<Vec<Term>> {
        let inputs = self.begin(&function.parameters, &function.requires, &function.measure)?;
        self.term(&function.body)?;
        self.close_paths(2);
        Ok(inputs)
    }
}
