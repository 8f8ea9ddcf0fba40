//! Constants, and calls of functions and of procedures.

use super::Treatment;
use super::commands::{Lowered, Lowering, Repeat};
use super::expressions::falls;
use super::values::{Held, position};
use super::wp::Source;
use crate::base::numeric::Real;
use crate::base::source::Span;
use crate::program::typed::*;
use crate::proof::logic::{Evaluator, Symbol, Term};
use std::collections::BTreeMap;

/// The entries of a longer table are read as numbers, so that a long sum of products with them is linear.
const LONGEST_SYMBOLIC_TABLE: i64 = 128;

impl Lowering<'_> {
    pub fn constant(&mut self, id: ConstantId) -> Lowered<Held> {
        if let Some(known) = self.recall(&Repeat::Constant(id)) {
            return Ok(known);
        }
        let value = match self.module.array(self.module[id].ty) {
            Some((element, Some(length))) if !element.is_compound() && element != Type::Bool => {
                self.check_table(id)?;
                let index = Term::variable("index", crate::proof::logic::Sort::Int);
                let (symbol, scale) = self.table_symbol(id)?;
                Held::formula(
                    Term::from(length as i64),
                    index,
                    Held::Term(Term::apply(symbol, vec![index]).scaled(&scale)),
                )
            }
            _ => self.with_values(BTreeMap::new(), |this| this.value(&this.module[id].value))?,
        };
        self.remember(Repeat::Constant(id), value.clone());
        Ok(value)
    }

    /// The element of a table as it is defined. The index must be a number in range, unless the table has a formula.
    pub fn entry(&mut self, id: ConstantId, index: Term) -> Lowered<Term> {
        let value = &self.module[id].value;
        self.with_values(BTreeMap::new(), |this| match &value.kind {
            ExprKind::Over(_, counter, parts) => {
                let first = this.term(&parts[0])?;
                this.values.insert(*counter, Held::Term(index + first));
                this.term(&parts[2])
            }
            ExprKind::Parts(items) => this.term(&items[position(index).unwrap_or(0) as usize]),
            _ => Ok(this.value(value)?.parts().part(index).map_or(Term::from(0), |element| element.term())),
        })
    }

    pub fn table_length(&self, id: ConstantId) -> i64 {
        self.module.compound(self.module[id].ty).and_then(Compound::length).unwrap_or(0) as i64
    }

    /// Asserts that the elements are defined, unless execution has shown it in a way that no choice of rounding affects.
    fn check_table(&mut self, id: ConstantId) -> Lowered<()> {
        let is_loose = |expr: &Expr| matches!(expr.kind, ExprKind::Convert(Some(mode), ..) if mode.is_loose());
        // Nothing is computed from the last rounding, so that one may be loose.
        let may_vary = |element: &&Expr| {
            element.contains(|part| part.mention().is_some())
                || element.operands().iter().any(|it| it.contains(is_loose))
        };
        let table = &self.module[id];
        let is_written_out = matches!(table.value.kind, ExprKind::Over(..) | ExprKind::Parts(_));
        if self.checking && self.recall(&Repeat::Table(id)).is_none() {
            if table.evaluated.get().is_none() || !is_written_out || table.value.operands().iter().any(may_vary) {
                (0..self.table_length(id)).try_for_each(|index| self.entry(id, Term::from(index)).map(drop))?;
            }
            self.remember(Repeat::Table(id), Held::Term(Term::truth(true)));
        }
        Ok(())
    }

    pub fn element(&mut self, id: ConstantId, index: &Expr, span: Span) -> Lowered<Term> {
        let index = self.term(index)?;
        let in_bounds = index.at_least(0) & index.below(self.table_length(id));
        self.require(in_bounds, Kind::Index, span, "the index is in bounds");
        self.check_table(id)?;
        if in_bounds.is(true) && position(index).is_some() {
            let entry = self.unchecked(|this| this.entry(id, index))?;
            let is_long = self.table_length(id) > LONGEST_SYMBOLIC_TABLE;
            let value = is_long.then(|| Evaluator::enclose(entry)).flatten().filter(|(low, high)| low == high);
            return Ok(value.map_or(entry, |(value, _)| Term::number(value)));
        }
        let (symbol, scale) = self.table_symbol(id)?;
        Ok(Term::apply(symbol, vec![index]).scaled(&scale))
    }

    pub fn call_function(&mut self, id: FunctionId, arguments: Vec<Held>, site: Span) -> Lowered<Held> {
        let work = Repeat::Call(id, arguments.clone());
        if let Some(known) = self.recall(&work) {
            return Ok(known);
        }
        let (function, callee) = (&self.module[id], Unit::Function(id));
        let values = function.parameters.iter().copied().zip(arguments.iter().cloned()).collect();
        let result = self.with_values(values, |this| {
            if this.module.is_recursive(callee) {
                this.enter(callee, &function.requires, &function.measure, site)?;
                let result = this.application(id, &arguments);
                if this.checking && function.result.machine().is_some() {
                    this.assume(this.has_type(result, function.result), Source::Type);
                }
                return Ok(Held::Term(result));
            } else if function.span.file == Module::PRELUDE {
                return this.call_built_in(function, &arguments, site);
            }
            for clause in &function.requires {
                let claim = this.term(clause)?;
                this.require(claim, Kind::Requires, site, "the callee's `requires` holds");
            }
            this.value(&function.body)
        })?;
        self.remember(work, result.clone());
        Ok(result)
    }

    /// To a user it is one operation, with a domain.
    fn call_built_in(&mut self, function: &Function, arguments: &[Held], site: Span) -> Lowered<Held> {
        let numbers: Option<Vec<_>> = arguments.iter().map(|argument| argument.term().as_number()).collect();
        match numbers.and_then(|numbers| special_value(&function.name, &numbers)) {
            Some(Real::Exact(value)) => return Ok(Held::Term(value.into())),
            Some(Real::Pi(factor)) => return Ok(Held::Term(Term::apply(Symbol::Pi, Vec::new()) * factor)),
            _ => {}
        }
        let domain = Term::all(self.unchecked(|this| this.terms(&function.requires))?);
        self.require(domain, Kind::Domain, site, "the operand is in the function's domain");
        self.unchecked(|this| this.value(&function.body))
    }

    /// With the callee's parameters bound: asserts its `requires`, and that a recursive call makes progress.
    pub fn enter(&mut self, callee: Unit, requires: &[Expr], measure: &Measure, site: Span) -> Lowered<()> {
        if !self.checking {
            return Ok(());
        }
        for clause in requires {
            let claim = self.unchecked(|this| this.term(clause))?;
            self.assert(claim, Kind::Requires, site, "the callee's `requires` holds");
        }
        let own_measure_is_waived =
            matches!(self.unit, Unit::Procedure(id) if matches!(self.module[id].measure, Measure::Waived(_)));
        if self.module.share_cycle(self.unit, callee) && !own_measure_is_waived {
            let after = self.unchecked(|this| this.terms(measure.components()))?;
            self.assert_progress(falls(&self.entry_measure, &after), measure, site, "the measure falls at this call");
        }
        Ok(())
    }

    /// Returns the results.
    pub fn call(&mut self, id: ProcedureId, arguments: &[Expr], site: Span) -> Lowered<Vec<Held>> {
        let callee = &self.module[id];
        let values = callee.parameters.iter().copied().zip(self.values_of(arguments)?).collect();
        self.with_values(values, |this| {
            this.enter(Unit::Procedure(id), &callee.requires, &callee.measure, site)?;
            match (this.treatment, callee.kind) {
                (Treatment::Bounded(rounds), ProcedureKind::Program) if this.inlined_calls <= rounds + 2 => {
                    this.inlined_calls += 1;
                    this.body(callee)?;
                    this.inlined_calls -= 1;
                    callee.ensures.iter().try_for_each(|clause| this.assert_clause(clause, Kind::Ensures, ""))?;
                }
                _ if this.tactics.enters_callees && this.module.is_transparent(id) => this.known_by_body(callee)?,
                // Nothing else checks that a user's axiom is well defined.
                (_, ProcedureKind::Axiom) if callee.span.file != Module::PRELUDE => {
                    this.terms(&callee.requires)?;
                    callee.ensures.iter().try_for_each(|clause| this.assume_clause(clause))?;
                }
                _ => {
                    for result in &callee.results {
                        let like = callee
                            .changed
                            .iter()
                            .find(|pair| pair.1 == *result)
                            .map(|pair| this.values[&pair.0].clone());
                        this.havoc(*result, like.as_ref());
                    }
                    this.unchecked(|this| callee.ensures.iter().try_for_each(|clause| this.assume_clause(clause)))?;
                }
            }
            let result = |id: &VarId| this.values.get(id).cloned().unwrap_or_else(|| this.filler(this.module[*id].ty));
            Ok(callee.results.iter().map(result).collect())
        })
    }

    /// The callee is proved by itself, so what it claims is known here, and its loops start no path.
    fn known_by_body(&mut self, callee: &Procedure) -> Lowered<()> {
        let (outer, origins) = (std::mem::replace(&mut self.is_in_callee, true), self.origins.clone());
        self.has_entered_callee = true;
        self.body(callee)?;
        (self.is_in_callee, self.origins) = (outer, origins);
        for result in callee.results.iter().filter(|id| self.module[**id].ty.machine().is_some()) {
            let known = self.values.get(result).map(|value| self.has_type(value.term(), self.module[*result].ty));
            known.into_iter().for_each(|claim| self.assume(claim, Source::Type));
        }
        Ok(())
    }

    /// With the parameters bound: runs the statements, and leaves the results bound too.
    pub fn body(&mut self, procedure: &Procedure) -> Lowered<()> {
        for result in procedure.results.iter().copied() {
            match procedure.changed.iter().find(|pair| pair.1 == result) {
                Some((parameter, _)) => _ = self.values.insert(result, self.values[parameter].clone()),
                None => self.declare(result),
            }
        }
        self.statements(&procedure.body)
    }
}
