//! Statements. Annotations leave no code, but the ranges that they state make the integers narrower.

use super::{Lowered, Lowering};
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::base::source::Flaw;
use crate::jobs::export::code::Statement;
use crate::machine::integers::{Node, Range, Storage, Term};
use crate::program::facts::Facts;
use crate::program::typed::*;

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &[Stmt]) -> Lowered<Vec<Statement>> {
        let mut out = Vec::new();
        block.iter().try_for_each(|stmt| with_stack(|| self.statement(stmt, &mut out)))?;
        for stmt in block.iter().filter(|stmt| !stmt.ghost) {
            if let StmtKind::Declare(local) = &stmt.kind {
                self.undeclared.remove(local);
                self.facts.forget(*local);
                self.release(self.slots[local]);
            }
        }
        Ok(out)
    }

    fn statement(&mut self, stmt: &Stmt, out: &mut Vec<Statement>) -> Lowered<()> {
        let assigned = || Stmt::assigned(std::slice::from_ref(stmt));
        if matches!(stmt.kind, StmtKind::If { .. } | StmtKind::Loop(_) | StmtKind::Unrolled { .. }) {
            assigned().into_iter().for_each(|variable| self.declare_now(variable, out));
        }
        match &stmt.kind {
            StmtKind::Assert(claim) | StmtKind::Assume(claim) => {
                self.facts.suppose_all(std::slice::from_ref(claim));
            }
            _ if stmt.ghost => assigned().into_iter().for_each(|variable| self.facts.forget(variable)),
            StmtKind::Declare(local) => {
                self.introduce(*local)?;
                self.undeclared.insert(*local);
            }
            StmtKind::Assign(target, value) => {
                let (ty, lowered) = (self.module[*target].ty, self.value(value)?);
                let term = self.stored(&lowered, ty, self.storage_of(*target)?);
                self.facts.set(*target, &term.range.times(&self.step_of(ty)));
                let has_fractions = value.contains(|part| part.ty != Type::Bool && !self.module.is_integer(part.ty));
                let is_plain = !has_fractions && self.step_of(ty).is_one() || matches!(*term.node, Node::Slot(_));
                let note = (!is_plain).then(|| self.module.sources.quote(value.span));
                self.assign(*target, term, note, out);
            }
            StmtKind::Call { callee, arguments, targets } => self.call(*callee, arguments, targets, out)?,
            StmtKind::If { branches, otherwise } => out.push(self.conditional(branches, otherwise)?),
            StmtKind::Unrolled { counter, from, to, body } => {
                self.unrolled_counters.insert(*counter);
                out.push(self.counted_loop(*counter, [from, to], &[], body)?);
            }
            StmtKind::Loop(repeat) => out.push(match &repeat.head {
                LoopHead::For { counter, from, to } => {
                    self.counted_loop(*counter, [from, to], &repeat.invariants, &repeat.body)?
                }
                LoopHead::While { condition, .. } => self.while_loop(condition, repeat)?,
            }),
        }
        Ok(())
    }

    /// For a variable whose first assignment is no plain statement of its own block.
    fn declare_now(&mut self, variable: VarId, out: &mut Vec<Statement>) {
        if self.undeclared.contains(&variable) {
            self.assign(variable, Term::literal(0), None, out);
        }
    }

    /// Whether this assignment is the variable's declaration too.
    fn note_assignment(&mut self, variable: VarId) -> bool {
        let declares = self.undeclared.remove(&variable);
        self.code.symbols[self.slots[&variable]].is_reassigned |= !declares;
        declares
    }

    fn assign(&mut self, variable: VarId, value: Term, note: Option<String>, out: &mut Vec<Statement>) {
        let declares = self.note_assignment(variable);
        out.push(Statement::Assign { slot: self.slots[&variable], declares, value, note });
    }

    fn call(&mut self, id: ProcedureId, given: &[Expr], targets: &[VarId], out: &mut Vec<Statement>) -> Lowered<()> {
        let (module, callee) = (self.module, &self.module[id]);
        let (mut inside, mut arguments) = (Facts::new(module), Vec::new());
        for (parameter, argument) in callee.parameters.iter().zip(given).filter(|(id, _)| !module[**id].ghost) {
            let (ty, storage, value) = (module[*parameter].ty, self.storage_of(*parameter)?, self.value(argument)?);
            let term = self.stored(&value, ty, storage);
            inside.set(*parameter, &term.range.times(&self.step_of(ty)));
            arguments.push((term, storage));
        }
        inside.suppose_all(&callee.requires);
        inside.suppose_all(&callee.ensures);
        callee.results.iter().zip(targets).for_each(|(result, target)| self.facts.set(*target, &inside.of(*result)));

        let mut received = Vec::new();
        for (result, target) in callee.results.iter().zip(targets).filter(|(id, _)| !module[**id].ghost) {
            received.push((*target, self.storage_of(*result)?));
        }
        let name = self.function_names[&id].clone();
        let is_direct = |(target, storage): &(VarId, Storage)| {
            !module[*target].ghost && self.code.symbols[self.slots[target]].storage == *storage
        };
        if received.iter().all(is_direct) {
            let declares = received.iter().all(|(target, _)| self.undeclared.contains(target));
            for (target, _) in &received {
                if !declares {
                    self.declare_now(*target, out);
                }
                self.note_assignment(*target);
            }
            let targets = received.iter().map(|(target, _)| self.slots[target]).collect();
            out.push(Statement::Call { callee: name, arguments, targets, declares });
            return Ok(());
        }
        let receive =
            |(target, storage): &(VarId, _)| self.new_local(&format!("{}_in", module[*target].name), *storage);
        let slots: Vec<usize> = received.iter().map(receive).collect();
        out.push(Statement::Call { callee: name, arguments, targets: slots.clone(), declares: true });
        for ((target, storage), slot) in received.into_iter().zip(slots).filter(|((id, _), _)| !module[*id].ghost) {
            self.assign(target, Term::new(Node::Slot(slot), storage.range()), None, out);
        }
        Ok(())
    }

    fn conditional(&mut self, written: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Lowered<Statement> {
        let (mut branches, mut endings) = (Vec::new(), Vec::new());
        for (condition, body) in written {
            let (test, mut failed) = (self.condition(condition)?, self.facts.clone());
            failed.suppose(condition, false);
            self.facts.suppose(condition, true);
            branches.push((test, self.block(body)?));
            endings.push(std::mem::replace(&mut self.facts, failed));
        }
        let otherwise = self.block(otherwise)?;
        endings.iter().for_each(|ending| self.facts.join(ending));
        Ok(Statement::If { branches, otherwise })
    }

    fn reach_loop_head(&mut self, invariants: &[Expr], body: &[Stmt]) {
        Stmt::assigned(body).into_iter().for_each(|variable| self.facts.forget(variable));
        self.facts.suppose_all(invariants);
    }

    fn while_loop(&mut self, condition: &Expr, repeat: &Loop) -> Lowered<Statement> {
        self.reach_loop_head(&repeat.invariants, &repeat.body);
        let (test, head) = (self.condition(condition)?, self.facts.clone());
        self.facts.suppose(condition, true);
        let body = self.block(&repeat.body)?;
        self.facts = head;
        self.facts.suppose(condition, false);
        Ok(Statement::While { condition: test, body })
    }

    fn counted_loop(
        &mut self,
        id: VarId,
        bounds: [&Expr; 2],
        invariants: &[Expr],
        body: &[Stmt],
    ) -> Lowered<Statement> {
        let (from, to) = (self.value(bounds[0])?.whole(), self.value(bounds[1])?.whole());
        let (all, Variable { name, span, .. }) = (from.range.hull(&to.range), &self.module[id]);
        let candidates = [Storage::Signed(32), Storage::Unsigned(32), Storage::Signed(64)];
        let storage = (candidates.into_iter().find(|storage| storage.holds(&all)).or(Storage::narrowest(&all)))
            .ok_or_else(|| Flaw::new(*span, format!("`{name}` is too wide: it needs more than 128 bits")))?;
        self.int_storages.insert(id, storage);
        let (counter, end) = (self.introduce(id)?, self.names.local(&format!("{name}_end")));
        self.facts.set(id, &all.times(&Rat::ONE));
        self.reach_loop_head(invariants, body);
        let head = self.facts.clone();
        let inside = Range::new(from.range.low.clone(), (&to.range.high - Rat::ONE).max(from.range.low.clone()));
        self.facts.set(id, &self.facts.of(id).meet(&inside.times(&Rat::ONE)));
        let body = self.block(body)?;
        self.facts = head;
        self.release(counter);
        self.names.release(&end);
        Ok(Statement::For { counter, from, to, end, body })
    }
}
