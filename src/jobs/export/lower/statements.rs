//! Statements. Annotations leave no code, but the ranges that they state make the integers narrower.

use super::{Lowered, Lowering};
use crate::base::limits::with_stack;
use crate::base::numeric::{Range, Rat};
use crate::base::source::Flaw;
use crate::jobs::export::code::{Shape, Statement};
use crate::machine::integers::{Node, Place, Storage, Term};

use crate::program::typed::*;

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &[Stmt]) -> Lowered<Vec<Statement>> {
        let mut out = Vec::new();
        let end =
            block.iter().position(|stmt| matches!(stmt.kind, StmtKind::Leave(_))).map_or(block.len(), |at| at + 1);
        let block = &block[..end];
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
        if matches!(
            stmt.kind,
            StmtKind::If { .. } | StmtKind::Loop(_) | StmtKind::Unrolled { .. } | StmtKind::Block(..)
        ) {
            assigned().into_iter().for_each(|variable| self.declare_now(variable, out));
        }
        self.hoisted = None;
        match &stmt.kind {
            StmtKind::Assert(claim) | StmtKind::Assume(claim) => {
                self.facts.suppose_all(std::slice::from_ref(claim));
                out.extend(
                    self.annotation("assert", std::slice::from_ref(claim))
                        .filter(|_| matches!(stmt.kind, StmtKind::Assert(_))),
                );
            }
            _ if stmt.ghost => assigned().into_iter().for_each(|variable| self.facts.forget(variable)),
            StmtKind::Declare(local) => _ = self.declare(*local, out)?,
            StmtKind::Assign(target, value) => self.assignment(target, value, out)?,
            StmtKind::Block(label, body) => {
                out.extend(self.block(body)?);
                self.exits.extract_if(.., |exit| exit.0 == *label).for_each(|(_, facts)| self.facts.join(&facts));
            }
            StmtKind::Leave(label) => {
                self.exits.push((*label, self.facts.clone()));
                out.push(Statement::Leave(label.0));
            }
            StmtKind::Call { callee, arguments, targets } => self.call(*callee, arguments, targets, out)?,
            StmtKind::If { branches, otherwise } => out.push(self.conditional(branches, otherwise)?),
            StmtKind::Unrolled { counter, from, to, body } => {
                self.unrolled_counters.insert(*counter);
                out.push(self.counted_loop(*counter, [from, to], &[], body, |this| this.block(body))?);
            }
            StmtKind::Loop(repeat) => {
                let lowered = match &repeat.head {
                    LoopHead::For { counter, from, to } => {
                        self.counted_loop(*counter, [from, to], &repeat.invariants, &repeat.body, |this| {
                            this.block(&repeat.body)
                        })?
                    }
                    LoopHead::While { condition, .. } => self.while_loop(condition, repeat)?,
                };
                out.extend(self.annotation("loop invariant", &repeat.invariants).into_iter().chain([lowered]));
            }
        }
        Ok(())
    }

    fn assignment(&mut self, target: &Expr, value: &Expr, out: &mut Vec<Statement>) -> Lowered<()> {
        self.hoisted = Some(Vec::new());
        let ((place, shape), ty, root) = (self.place(target)?, target.ty, target.place().map_or(VarId(0), |it| it.0));
        let Shape::Scalar(storage) = shape else {
            // The target's indices are read again for each part that is filled in.
            let indices = target.place().map_or(Vec::new(), |place| place.1);
            if !indices.iter().any(|it| it.reads(root)) && (value.place().is_some() || !value.reads(root)) {
                return self.fill((place, shape), value, out);
            }
            let (from, _) = self.copy_of(value, out)?;
            out.push(Statement::Copy { to: place, from, shape });
            return Ok(());
        };
        let lowered = self.value(value)?;
        let (mut term, mut storage) = (self.stored(&lowered, ty, storage), storage);
        let narrower = [Storage::Signed(32), Storage::Signed(64)]
            .into_iter()
            .find(|it| it.bits() < storage.bits() && it.holds(&term.range));
        if let Some(narrower) =
            narrower.filter(|_| self.undeclared.contains(&root) && self.assigned_once.contains(&root))
        {
            (storage, self.code.symbols[place.slot].shape) = (narrower, Shape::Scalar(narrower));
            term = if let Node::Store(_, value) = &*term.node { value.within(&term.range) } else { term };
        }
        out.extend(self.hoisted.take().unwrap_or_default());
        if place.path.is_empty() {
            self.facts.set(root, &term.range.steps_of(&self.step_of(ty)));
        }
        let has_fractions =
            value.contains(|part| part.ty != Type::Bool && !part.ty.is_compound() && !self.module.is_integer(part.ty));
        let is_plain =
            !has_fractions && self.step_of(ty).is_one() || matches!(*term.node, Node::Slot(_) | Node::Part(..));
        // The code has no function of the spec's, so a note that names one would mislead.
        let has_call = value.contains(|part| matches!(part.kind, ExprKind::Call(..)));
        let note = (!is_plain && !has_call).then(|| self.module.sources.quote(value.span));
        out.push(Statement::Assign { declares: self.note_assignment(root), place, storage, value: term, note });
        Ok(())
    }

    /// For a variable whose first assignment is no plain statement of its own block.
    pub(super) fn declare_now(&mut self, variable: VarId, out: &mut Vec<Statement>) {
        if self.undeclared.contains(&variable) {
            let (slot, declares) = (self.slots[&variable], self.note_assignment(variable));
            let storage = self.code.symbols[slot].storage();
            out.push(Statement::Assign {
                place: Place::of(slot),
                storage,
                declares,
                value: Term::literal(0),
                note: None,
            });
        }
    }

    /// Whether this assignment is the variable's declaration too.
    pub(super) fn note_assignment(&mut self, variable: VarId) -> bool {
        let declares = self.undeclared.remove(&variable);
        self.code.symbols[self.slots[&variable]].is_reassigned |= !declares;
        declares
    }

    fn conditional(&mut self, written: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Lowered<Statement> {
        let (mut branches, mut endings) = (Vec::new(), Vec::new());
        for (condition, body) in written {
            self.hoisted = None;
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
        Stmt::assigned(repeat.before()).into_iter().for_each(|variable| self.facts.forget(variable));
        let before = self.block(repeat.before())?;
        self.hoisted = None;
        let (test, head) = (self.condition(condition)?, self.facts.clone());
        self.facts.suppose(condition, true);
        let body = self.block(&repeat.body)?;
        self.facts = head;
        self.facts.suppose(condition, false);
        Ok(Statement::While { before, condition: test, body })
    }

    pub(super) fn counted_loop(
        &mut self,
        id: VarId,
        bounds: [&Expr; 2],
        invariants: &[Expr],
        body: &[Stmt],
        lower: impl FnOnce(&mut Self) -> Lowered<Vec<Statement>>,
    ) -> Lowered<Statement> {
        let (from, to) = (self.value(bounds[0])?.whole(), self.value(bounds[1])?.whole());
        let (all, Variable { name, span, .. }) = (from.range.hull(&to.range), &self.module[id]);
        let candidates = [Storage::Signed(32), Storage::Unsigned(32), Storage::Signed(64)];
        let storage = (candidates.into_iter().find(|storage| storage.holds(&all)).or(Storage::narrowest(&all)))
            .ok_or_else(|| Flaw::new(*span, format!("`{name}` is too wide: it needs more than 128 bits")))?;
        self.int_storages.insert(id, storage);
        let (counter, end) = (self.introduce(id)?, self.names.local(&format!("{name}_end")));
        self.facts.set(id, &all.steps_of(&Rat::ONE));
        self.reach_loop_head(invariants, body);
        let head = self.facts.clone();
        let inside = Range::new(from.range.low.clone(), (&to.range.high - Rat::ONE).max(from.range.low.clone()));
        self.facts.set(id, &self.facts.of(id).meet(&inside.steps_of(&Rat::ONE)));
        self.arguments.remove(&id);
        let body = lower(self)?;
        self.facts = head;
        self.release(counter);
        self.names.release(&end);
        Ok(Statement::For { counter, from, to, end, body })
    }
}
