//! Statements to guarded commands. Loops are cut at their heads, and branches merge.

use super::commands::{Lowered, Lowering, Origin};
use super::expressions::falls;
use super::values::Held;
use super::wp::Source;
use super::{Start, Treatment};
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::program::typed::*;
use crate::proof::logic::{Sort, Term};
use std::collections::BTreeMap;

impl Lowering<'_> {
    pub fn statements(&mut self, block: &[Stmt]) -> Lowered<()> {
        let mut rest = block.iter();
        self.in_sequence(|this| {
            rest.next().map_or(Ok(false), |stmt| with_stack(|| this.statement(stmt)).map(|()| true))
        })
    }

    pub fn scope(&mut self, block: &[Stmt]) -> Lowered<()> {
        self.statements(block)?;
        for stmt in block {
            if let StmtKind::Declare(local) = &stmt.kind {
                self.values.remove(local);
            }
        }
        Ok(())
    }

    fn statement(&mut self, stmt: &Stmt) -> Lowered<()> {
        if is_counted(stmt) {
            self.count_statement(stmt.span)?;
        }
        match &stmt.kind {
            StmtKind::Declare(local) => {
                self.count_node(stmt.span)?;
                self.locals.push(*local);
                self.declare(*local);
            }
            StmtKind::Assign(target, value) => {
                let (place, value) = (self.locate(target)?, self.value(value)?);
                self.assign(place, value);
            }
            StmtKind::Block(label, body) => self.labelled(*label, body)?,
            StmtKind::Leave(label) => self.leave(*label),
            StmtKind::Assert(claim) => self.assert_clause(claim, Kind::Assert, "the assertion holds")?,
            StmtKind::Assume(claim) => self.assume_clause(claim)?,
            StmtKind::Call { callee, arguments, targets } => {
                let places = targets.iter().map(|target| self.locate(target)).collect::<Lowered<Vec<_>>>()?;
                let results = self.call(*callee, arguments, stmt.span)?;
                places.into_iter().zip(results).for_each(|(place, result)| self.assign(place, result));
            }
            StmtKind::If { branches, otherwise } => self.conditional(branches, otherwise)?,
            StmtKind::Unrolled { counter, from, to, body } => self.unroll(*counter, from, to, body, stmt.span)?,
            StmtKind::Loop(repeat) => self.repeat(repeat, stmt.span)?,
        }
        Ok(())
    }

    pub fn assert_clause(&mut self, clause: &Expr, kind: Kind, words: &'static str) -> Lowered<()> {
        for part in clause.conjuncts() {
            self.is_claiming = true;
            let claim = self.term(part)?;
            self.is_claiming = false;
            // A quantifier that has been written out is proved one value at a time.
            let is_listed = matches!(part.kind, ExprKind::Over(Binder::All, ..)) && kind == Kind::Ensures;
            let claims = Some(claim.conjuncts()).filter(|all| is_listed && (2..=64).contains(&all.len()));
            claims.unwrap_or(vec![claim]).into_iter().for_each(|claim| self.assert(claim, kind, part.span, words));
        }
        Ok(())
    }

    pub fn assume_clause(&mut self, clause: &Expr) -> Lowered<()> {
        for part in clause.conjuncts() {
            let claim = self.term(part)?;
            self.assume(claim, Source::Stated(part.span));
        }
        Ok(())
    }

    pub fn havoc(&mut self, id: VarId, like: Option<&Held>) {
        let value = self.arbitrary(&self.module[id].name, self.module[id].ty, like);
        self.values.insert(id, value);
    }

    pub fn declare(&mut self, id: VarId) {
        if self.module[id].ty.is_compound() {
            self.havoc(id, None);
        }
    }

    fn set_counter(&mut self, counter: VarId, value: Term) {
        self.values.insert(counter, Held::Term(value));
    }

    fn conditional(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Lowered<()> {
        let Some(((test, body), rest)) = branches.split_first() else { return self.scope(otherwise) };
        let condition = self.term(test)?;
        self.branch(condition, |this| this.scope(body), |this| this.conditional(rest, otherwise))
    }

    fn branch(
        &mut self,
        condition: Term,
        then: impl FnOnce(&mut Self) -> Lowered<()>,
        otherwise: impl FnOnce(&mut Self) -> Lowered<()>,
    ) -> Lowered<()> {
        if condition.is(true) || condition.is(false) {
            return with_stack(|| if condition.is(true) { then(self) } else { otherwise(self) });
        }
        let (before, own_sites) = (self.point(), self.sites.len());
        // The sites of a branch that no run gets to the end of go with the runs that left.
        let open_sites = |this: &mut Self, first: usize| {
            let mut sites = std::mem::take(&mut this.open_sites);
            sites.retain(|site| *site < first || !this.is_dead);
            sites
        };
        self.when(condition, then)?;
        let (then_sites, own_sites) = (open_sites(self, own_sites), self.sites.len());
        let after_then = self.move_to(before);
        self.when(!condition, otherwise)?;
        self.open_sites = [then_sites, open_sites(self, own_sites)].concat();
        self.merge(condition, after_then);
        Ok(())
    }

    fn unroll(&mut self, counter: VarId, from: &Expr, to: &Expr, body: &[Stmt], span: Span) -> Lowered<()> {
        let mut bound = |expr: &Expr| {
            let value = self.term(expr)?;
            let known = value.as_number().or_else(|| self.settle(value));
            known.ok_or_else(|| Flaw::new(expr.span, "this bound has no one value").help("give the loop an invariant"))
        };
        let (mut next, end) = (bound(from)?, bound(to)?);
        self.locals.push(counter);
        self.in_sequence(|this| {
            if next >= end {
                return Ok(false);
            } else if !body.iter().any(is_counted) {
                this.count_statement(span)?;
            }
            this.set_counter(counter, Term::from(&next));
            next += Rat::ONE;
            this.scope(body).map(|()| true)
        })?;
        self.values.remove(&counter);
        Ok(())
    }

    fn repeat(&mut self, repeat: &Loop, span: Span) -> Lowered<()> {
        let mut range = None;
        if let LoopHead::For { counter, from, to } = &repeat.head {
            let (from, to) = (self.term(from)?, self.term(to)?);
            self.locals.push(*counter);
            self.set_counter(*counter, from);
            range = Some((from, to));
        }
        match self.treatment {
            Treatment::Modular if self.module.is_c && self.tactics.unrolls_tests && repeat.invariants.is_empty() => {
                self.while_known(repeat, span)?
            }
            Treatment::Modular => self.cut(repeat, range, span)?,
            Treatment::Bounded(rounds) => self.run_rounds(repeat, range, rounds)?,
        }
        if let LoopHead::For { counter, .. } = &repeat.head {
            self.values.remove(counter);
        }
        Ok(())
    }

    /// Writes rounds out while the test is decided beforehand, and cuts the loop where it is not.
    fn while_known(&mut self, repeat: &Loop, span: Span) -> Lowered<()> {
        let is_endless =
            matches!(&repeat.head, LoopHead::While { condition, .. } if matches!(condition.kind, ExprKind::Bool(true)));
        let since = self.departures.len();
        self.in_sequence(|this| {
            let (at_head, written, checking) =
                (this.point(), this.commands.len(), std::mem::replace(&mut this.checking, false));
            let holds = this.test(repeat, None)?;
            this.move_to(at_head);
            this.commands.truncate(written);
            this.checking = checking;
            let at_head = this.values.clone();
            if !holds.is(true) && !holds.is(false) || is_endless && this.departures.len() > since {
                return this.cut(repeat, None, span).map(|()| false);
            }
            this.count_round(span)?;
            let tested = this.test(repeat, None)?;
            if tested != holds {
                this.tactics.unrolls_tests = false;
                return Err(Flaw::new(span, "this is tried again with its loops cut"));
            } else if holds.is(false) {
                return Ok(false);
            }
            let finish = |this: &mut Self, before: &[Term]| match repeat.head {
                LoopHead::While { measure: Measure::Stated(..), .. } => this.assert_measure_falls(repeat, before),
                _ => Ok(()),
            };
            this.round_of(repeat, &at_head, finish).map(|()| true)
        })
    }

    fn test(&mut self, repeat: &Loop, range: Option<(Term, Term)>) -> Lowered<Term> {
        match &repeat.head {
            LoopHead::While { before, condition, .. } => self.statements(before).and_then(|()| self.term(condition)),
            LoopHead::For { counter, .. } => {
                Ok(range.map_or(Term::truth(false), |(_, to)| self.values[counter].term().below(to)))
            }
        }
    }

    fn assert_invariants(&mut self, repeat: &Loop, words: &'static str) -> Lowered<()> {
        repeat.invariants.iter().try_for_each(|invariant| self.assert_clause(invariant, Kind::Invariant, words))
    }

    fn measure(&mut self, repeat: &Loop) -> Lowered<Vec<Term>> {
        match &repeat.head {
            LoopHead::While { measure: Measure::Stated(_, parts), .. } => self.terms(parts),
            // A guess is no part of the program, so it need not be well defined.
            LoopHead::While { measure, .. } => self.unchecked(|this| this.terms(measure.components())),
            LoopHead::For { .. } => Ok(Vec::new()),
        }
    }

    /// One round of the body, after a test that held. `at_head` is the state before that test. `finish` is given
    /// the measure there, for the runs that go round again.
    fn round_of(
        &mut self,
        repeat: &Loop,
        at_head: &BTreeMap<VarId, Held>,
        finish: impl FnOnce(&mut Self, &[Term]) -> Lowered<()>,
    ) -> Lowered<()> {
        let (before, since) = (self.with_values(at_head.clone(), |this| this.measure(repeat))?, self.departures.len());
        self.scope(&repeat.body)?;
        if self.is_dead {
            return Ok(());
        }
        if let LoopHead::For { counter, .. } = &repeat.head {
            self.set_counter(*counter, self.values[counter].term() + 1);
        }
        self.when(!self.has_left(since), |this| finish(this, &before))
    }

    fn assert_measure_falls(&mut self, repeat: &Loop, before: &[Term]) -> Lowered<()> {
        let LoopHead::While { condition, measure, .. } = &repeat.head else { return Ok(()) };
        let progress = falls(before, &self.measure(repeat)?);
        match measure {
            Measure::Stated(span, _) => self.assert(progress, Kind::Termination, *span, "the measure falls"),
            Measure::Guessed(..) if self.treatment == Treatment::Modular => {
                self.assert_progress(progress, measure, condition.span, "the loop ends (it has no `decreases`)");
            }
            _ => {}
        }
        Ok(())
    }

    fn cut(&mut self, repeat: &Loop, range: Option<(Term, Term)>, span: Span) -> Lowered<()> {
        let point = repeat.point;
        self.probe_paths(point, span);
        self.assert_invariants(repeat, "the invariant holds on entry")?;
        self.close_paths(point);

        self.forget_assigned([repeat.before(), &repeat.body]);
        if let (LoopHead::For { counter, .. }, Some((from, to))) = (&repeat.head, range) {
            let now = Term::variable(&self.module[*counter].name, Sort::Int);
            self.set_counter(*counter, now);
            self.assume(
                now.at_least(from) & (now.at_most(to) | now.equals(from)) & from.at_most(to).implies(now.at_most(to)),
                Source::Stated(span),
            );
        }
        // The invariants were shown to be well defined wherever they were asserted.
        self.unchecked(|this| repeat.invariants.iter().try_for_each(|invariant| this.assume_clause(invariant)))?;

        let (state, at_head) = (self.note_state(), self.values.clone());
        let origin = |left| vec![Origin { start: Start::Loop { point, left }, state, condition: Term::truth(true) }];
        self.origins = origin(false);
        let holds = self.test(repeat, range)?;
        let (tested, since) = (self.point(), self.departures.len());
        let go_round = |this: &mut Self| {
            this.round_of(repeat, &at_head, |this, before| {
                this.aside(|this| {
                    this.probe_paths(point, span);
                    this.assert_invariants(repeat, "the invariant is kept")?;
                    this.assert_measure_falls(repeat, before)
                })
            })
        };
        // What the runs that leave have learnt in the body stays known.
        if Stmt::escapes(&repeat.body) {
            self.when(holds, go_round)?;
        } else if !self.is_in_callee {
            self.aside(|this| {
                this.assume(holds, Source::Stated(span));
                go_round(this)
            })?;
        }
        self.close_paths(point);
        self.move_to(tested);
        self.origins = origin(true);
        let has_left = self.has_left(since);
        self.assume(!holds | has_left, Source::Stated(span));
        self.is_dead = holds.is(true) && self.departures.len() > since;
        if let (LoopHead::For { counter, .. }, Some((from, to))) = (&repeat.head, range) {
            let has_ended = from.at_most(to).implies(self.values[counter].term().equals(to));
            self.assume(has_ended | has_left, Source::Stated(span));
        }
        Ok(())
    }

    fn run_rounds(&mut self, repeat: &Loop, range: Option<(Term, Term)>, rounds: u32) -> Lowered<()> {
        self.assert_invariants(repeat, "")?;
        let (at_head, holds) = (self.values.clone(), self.test(repeat, range)?);
        // A round that surely happens is free, so that a loop with a fixed count is run to its end.
        let Some(left) = rounds.checked_sub(u32::from(!holds.is(true))) else {
            self.assume(!holds, Source::Type);
            return Ok(());
        };
        let go_round = |this: &mut Self| {
            this.count_statement(this.module.span(this.unit))?;
            this.round_of(repeat, &at_head, |this, before| {
                this.assert_measure_falls(repeat, before)?;
                this.run_rounds(repeat, range, left)
            })
        };
        self.branch(holds, go_round, |_| Ok(()))
    }
}

/// `var v := e` is a declaration and an assignment, but one statement against the limit.
fn is_counted(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Declare(_))
}
