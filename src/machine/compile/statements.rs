//! Statements, ghost or not. A lane that has left a block idles until the block ends.

use super::{Compiler, Doubt, EXIT, Value};
use crate::base::limits::with_stack;
use crate::machine::integers::Term;
use crate::machine::lanes::Penalty;
use crate::machine::lowering::{self, Counted, Operations, Statements};
use crate::program::typed::*;
use std::collections::BTreeSet;

fn exit_code(Label(exit, number): Label) -> Term {
    Term::literal(4 * number as i64 + exit as i64 + 1)
}

impl<'m> Statements<'m> for Compiler<'m> {
    fn declare(&mut self, local: VarId) -> Result<(), Doubt> {
        self.zeroed(local).ok_or(Doubt)
    }

    fn assign(&mut self, target: &Expr, value: &Expr) -> Result<(), Doubt> {
        let (place, value) = (self.locate(target).ok_or(Doubt)?, self.value(value));
        self.put(place, value).ok_or(Doubt)
    }

    fn call(&mut self, callee: ProcedureId, arguments: &[Expr], targets: &[Expr]) -> Result<(), Doubt> {
        let places = targets.iter().map(|target| self.locate(target)).collect::<Option<Vec<_>>>().ok_or(Doubt)?;
        let results = self.results(callee, arguments).ok_or(Doubt)?;
        places.into_iter().zip(results).try_for_each(|(place, result)| self.put(place, result)).ok_or(Doubt)
    }

    fn conditional(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Result<(), Doubt> {
        let blocks = branches.iter().map(|branch| &branch.1[..]).chain([otherwise]);
        let assigned: BTreeSet<VarId> = blocks.flat_map(Stmt::assigned).collect();
        self.first_that_holds(branches, otherwise, &Vec::from_iter(assigned));
        Ok(())
    }

    fn while_loop(&mut self, repeat: &Loop, condition: &Expr, measure: &Measure) -> Result<(), Doubt> {
        self.run_while(repeat, condition, measure).ok_or(Doubt)
    }

    fn counted_loop(&mut self, repeat: &Counted) -> Result<(), Doubt> {
        self.run_counted(repeat).ok_or(Doubt)
    }

    fn assert(&mut self, claim: &Expr) {
        self.check(claim);
    }

    fn assume(&mut self, claim: &Expr) {
        self.enforce(claim, Penalty::Reject);
    }

    fn enclose(&mut self, label: Label, body: &[Stmt]) -> Result<(), Doubt> {
        self.scope(body);
        let (exit, none) = (self.exit(), Term::literal(0));
        let rest = exit.compare(Relation::Equal, &exit_code(label)).select(&none, &exit);
        let rest = self.kept(if Stmt::exits(body).iter().any(|it| *it != label) { rest } else { none })?;
        self.set_exit(rest);
        Ok(())
    }

    fn leave(&mut self, label: Label) {
        self.set_exit(exit_code(label));
    }
}

impl Compiler<'_> {
    pub(super) fn body(&mut self, procedure: &Procedure) {
        for result in procedure.results.iter().copied() {
            let changed = procedure.changed.iter().find(|pair| pair.1 == result);
            match changed.and_then(|pair| self.frame.get(&pair.0)).cloned() {
                Some(value) => _ = self.frame.insert(result, value),
                None => self.zeroed(result).unwrap_or_else(|| _ = self.give_up()),
            }
        }
        self.set_exit(Term::literal(0));
        self.block(&procedure.body);
    }

    fn block(&mut self, block: &[Stmt]) {
        for (at, stmt) in block.iter().enumerate() {
            if !self.is_running().value().is_some_and(|held| held.is_one()) {
                return self.if_running(&block[at..], |this| this.block(&block[at..]));
            }
            self.budget = self.budget.saturating_sub(1);
            if self.budget == 0 || with_stack(|| lowering::statement(self, stmt)).is_err() {
                self.give_up();
            }
        }
    }

    pub(super) fn scope(&mut self, block: &[Stmt]) {
        self.block(block);
        for stmt in block {
            if let StmtKind::Declare(local) = &stmt.kind {
                self.frame.remove(local);
            }
        }
    }

    pub(super) fn set_exit(&mut self, code: Term) {
        self.frame.insert(EXIT, Value::integer(code));
    }

    fn exit(&mut self) -> Term {
        self.frame.get(&EXIT).cloned().map_or(Term::literal(0), |code| self.integer(&code))
    }

    pub(super) fn is_running(&mut self) -> Term {
        let is_running = self.exit().compare(Relation::Equal, &Term::literal(0));
        self.settled_truth(&is_running)
    }

    /// Compiles for the lanes that have not left. It may assign what the statements do.
    pub(super) fn if_running(&mut self, statements: &[Stmt], compile: impl FnOnce(&mut Self)) {
        let is_running = self.is_running();
        let run = |this: &mut Self| {
            this.set_exit(Term::literal(0));
            compile(this);
        };
        self.branch(&is_running, &Stmt::assigned(statements), run, |_| {});
    }

    fn results(&mut self, id: ProcedureId, arguments: &[Expr]) -> Option<Vec<Value>> {
        let callee = &self.module[id];
        let frame = callee.parameters.iter().zip(arguments).map(|(id, argument)| (*id, self.value(argument))).collect();
        self.nested(Unit::Procedure(id), frame, |this| {
            this.enter(Unit::Procedure(id), &callee.requires, &callee.measure);
            if callee.kind == ProcedureKind::Program {
                this.body(callee);
            }
            if callee.span.file != Module::PRELUDE {
                callee.ensures.iter().for_each(|clause| this.check(clause));
            }
            callee.results.iter().map(|result| this.frame.get(result).cloned()).collect()
        })?
    }

    fn first_that_holds(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt], assigned: &[VarId]) {
        let Some(((condition, body), rest)) = branches.split_first() else { return self.scope(otherwise) };
        let condition = self.truth(condition);
        self.branch(
            &condition,
            assigned,
            |this| this.scope(body),
            |this| with_stack(|| this.first_that_holds(rest, otherwise, assigned)),
        );
    }

    fn branch(
        &mut self,
        condition: &Term,
        assigned: &[VarId],
        then: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self),
    ) {
        if let Some(held) = condition.value() {
            return if held.is_one() { then(self) } else { otherwise(self) };
        }
        let assigned = [assigned, &[EXIT]].concat();
        let before: Vec<Option<Value>> = assigned.iter().map(|id| self.frame.get(id).cloned()).collect();
        let take_assigned = |this: &mut Self| -> Vec<Option<Value>> {
            let restore = |(id, old): (&VarId, &Option<Value>)| match old {
                Some(old) => this.frame.insert(*id, old.clone()),
                None => this.frame.remove(id),
            };
            assigned.iter().zip(&before).map(restore).collect()
        };
        let then = self.when(condition, None, then).map(|()| take_assigned(self));
        let otherwise = self.when(&condition.not(), None, otherwise).map(|()| take_assigned(self));
        for (at, id) in assigned.iter().enumerate() {
            let merged = match [&then, &otherwise].map(|values| values.as_ref().and_then(|values| values[at].clone())) {
                [Some(a), Some(b)] => Some(self.select(condition, &a, &b).unwrap_or_else(|| self.give_up())),
                // The variable is not read again before it is assigned.
                [a, b] => a.or(b),
            };
            self.frame.extend(merged.map(|value| (*id, value)));
        }
    }
}
