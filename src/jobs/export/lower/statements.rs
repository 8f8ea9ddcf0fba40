//! Statements. Annotations leave no code, but the ranges that they state make the integers narrower.

use super::{Lowered, Lowering};
use crate::base::limits::with_stack;
use crate::base::numeric::{Range, Rat};
use crate::base::source::Flaw;
use crate::jobs::export::code::{Shape, Statement};
use crate::machine::integers::{Node, Place, Storage, Term};
use crate::machine::lowering::{self, Counted, Operations, Statements};
use crate::program::typed::*;

impl<'m> Statements<'m> for Lowering<'m> {
    /// That of a number or a condition waits for its first assignment.
    fn declare(&mut self, variable: VarId) -> Lowered<()> {
        let slot = self.introduce(variable)?;
        match self.module[variable].ty.is_compound() {
            true => self.out.push(Statement::Declare(slot)),
            false => self.undeclared.extend([variable]),
        }
        Ok(())
    }

    fn assign(&mut self, target: &Expr, value: &Expr) -> Lowered<()> {
        self.may_hoist = true;
        let ((place, shape), ty, root) = (self.place(target)?, target.ty, target.place().map_or(VarId(0), |it| it.0));
        let Shape::Scalar(storage) = shape else {
            // The target's indices are read again for each part that is filled in.
            let indices = target.place().map_or(Vec::new(), |place| place.1);
            if !indices.iter().any(|it| it.reads(root)) && (value.place().is_some() || !value.reads(root)) {
                return self.fill((place, shape), value);
            }
            let (from, _) = self.copy_of(value)?;
            self.out.push(Statement::Copy { to: place, from, shape });
            return Ok(());
        };
        let lowered = self.rational(value)?;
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
        let declares = self.note_assignment(root);
        self.out.push(Statement::Assign { declares, place, storage, value: term, note });
        Ok(())
    }

    fn call(&mut self, callee: ProcedureId, arguments: &[Expr], targets: &[Expr]) -> Lowered<()> {
        self.call_program(callee, arguments, targets)
    }

    fn conditional(&mut self, written: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Lowered<()> {
        let (mut branches, mut endings) = (Vec::new(), Vec::new());
        for (condition, body) in written {
            let (test, mut failed) = (self.whole(condition)?, self.facts.clone());
            failed.suppose(condition, false);
            self.facts.suppose(condition, true);
            branches.push((test, self.apart(|this| this.block(body))?));
            endings.push(std::mem::replace(&mut self.facts, failed));
        }
        let otherwise = self.apart(|this| this.block(otherwise))?;
        endings.iter().for_each(|ending| self.facts.join(ending));
        self.out.push(Statement::If { branches, otherwise });
        Ok(())
    }

    fn while_loop(&mut self, repeat: &Loop, condition: &Expr, _: &Measure) -> Lowered<()> {
        self.reach_loop_head(&repeat.invariants, &repeat.body);
        self.forget_assigned(repeat.before());
        let before = self.apart(|this| this.block(repeat.before()))?;
        let (test, head) = (self.whole(condition)?, self.facts.clone());
        self.facts.suppose(condition, true);
        let body = self.apart(|this| this.block(&repeat.body))?;
        self.facts = head;
        self.facts.suppose(condition, false);
        self.annotate("loop invariant", &repeat.invariants);
        self.out.push(Statement::While { before, condition: test, body });
        Ok(())
    }

    fn counted_loop(&mut self, &Counted { counter, bounds, invariants, body }: &Counted) -> Lowered<()> {
        self.unrolled_counters.extend(invariants.is_none().then_some(counter));
        let (ends, invariants) = ([self.whole(bounds[0])?, self.whole(bounds[1])?], invariants.unwrap_or_default());
        let repeat = self.for_loop(counter, ends, invariants, body, |this| this.block(body))?;
        self.annotate("loop invariant", invariants);
        self.out.push(repeat);
        Ok(())
    }

    fn assert(&mut self, claim: &Expr) {
        self.assume(claim);
        self.annotate("assert", std::slice::from_ref(claim));
    }

    fn assume(&mut self, claim: &Expr) {
        self.facts.suppose_all(std::slice::from_ref(claim));
    }

    fn enclose(&mut self, label: Label, body: &[Stmt]) -> Lowered<()> {
        self.block(body)?;
        self.exits.extract_if(.., |exit| exit.0 == label).for_each(|(_, facts)| self.facts.join(&facts));
        Ok(())
    }

    fn leave(&mut self, label: Label) {
        self.exits.push((label, self.facts.clone()));
        self.out.push(Statement::Leave(label.0));
    }
}

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &[Stmt]) -> Lowered<()> {
        let end =
            block.iter().position(|stmt| matches!(stmt.kind, StmtKind::Leave(_))).map_or(block.len(), |at| at + 1);
        for stmt in &block[..end] {
            let own = std::slice::from_ref(stmt);
            if !stmt.blocks().is_empty() {
                Stmt::assigned(own).into_iter().for_each(|variable| self.declare_now(variable));
            }
            match stmt.ghost && !matches!(stmt.kind, StmtKind::Assert(_) | StmtKind::Assume(_)) {
                true => self.forget_assigned(own),
                false => with_stack(|| lowering::statement(self, stmt))?,
            }
            self.may_hoist = false;
        }
        for stmt in block[..end].iter().filter(|stmt| !stmt.ghost) {
            if let StmtKind::Declare(local) = &stmt.kind {
                self.undeclared.remove(local);
                self.facts.forget(*local);
                self.release(self.slots[local]);
            }
        }
        Ok(())
    }

    /// The statements that it makes, as a block of their own.
    fn apart(&mut self, lower: impl FnOnce(&mut Self) -> Lowered<()>) -> Lowered<Vec<Statement>> {
        let outer = std::mem::take(&mut self.out);
        let outcome = lower(self);
        let inner = std::mem::replace(&mut self.out, outer);
        outcome.map(|()| inner)
    }

    /// For a variable whose first assignment is no plain statement of its own block.
    pub(super) fn declare_now(&mut self, variable: VarId) {
        if self.undeclared.contains(&variable) {
            let (slot, declares) = (self.slots[&variable], self.note_assignment(variable));
            let storage = self.code.symbols[slot].storage();
            self.out.push(Statement::Assign {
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

    fn forget_assigned(&mut self, block: &[Stmt]) {
        Stmt::assigned(block).into_iter().for_each(|variable| self.facts.forget(variable));
    }

    fn reach_loop_head(&mut self, invariants: &[Expr], body: &[Stmt]) {
        self.forget_assigned(body);
        self.facts.suppose_all(invariants);
    }

    pub(super) fn for_loop(
        &mut self,
        id: VarId,
        [from, to]: [Term; 2],
        invariants: &[Expr],
        body: &[Stmt],
        lower: impl FnOnce(&mut Self) -> Lowered<()>,
    ) -> Lowered<Statement> {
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
        let body = self.apart(lower)?;
        self.facts = head;
        self.release(counter);
        self.names.release(&end);
        Ok(Statement::For { counter, from, to, end, body })
    }
}
