//! Statements to guarded commands. Loops are cut at their heads, and branches merge.

use super::commands::{Lowered, Lowering, Origin};
use super::expressions::falls;
use super::wp::{Command, Source};
use super::{Start, Treatment};
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::program::typed::*;
use crate::proof::logic::{Sort, Term};

impl Lowering<'_> {
    pub fn statements(&mut self, block: &[Stmt]) -> Lowered<()> {
        block.iter().try_for_each(|stmt| with_stack(|| self.statement(stmt)))
    }

    fn scope(&mut self, block: &[Stmt]) -> Lowered<()> {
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
            StmtKind::Declare(_) => self.count_node(stmt.span)?,
            StmtKind::Assign(target, value) => {
                let value = self.term(value)?;
                self.values.insert(*target, value);
            }
            StmtKind::Assert(claim) => self.assert_clause(claim, Kind::Assert, "the assertion holds")?,
            StmtKind::Assume(claim) => self.assume_clause(claim)?,
            StmtKind::Call { callee, arguments, targets } => {
                let results = self.call(*callee, arguments, stmt.span)?;
                self.values.extend(targets.iter().copied().zip(results));
            }
            StmtKind::If { branches, otherwise } => self.conditional(branches, otherwise)?,
            StmtKind::Unrolled { counter, from, to, body } => self.unroll(*counter, from, to, body, stmt.span)?,
            StmtKind::Loop(repeat) => self.repeat(repeat, stmt.span)?,
        }
        Ok(())
    }

    pub fn assert_clause(&mut self, clause: &Expr, kind: Kind, words: &'static str) -> Lowered<()> {
        for part in clause.conjuncts() {
            let claim = self.term(part)?;
            self.assert(claim, kind, part.span, words);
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

    fn call(&mut self, id: ProcedureId, arguments: &[Expr], site: Span) -> Lowered<Vec<Term>> {
        let callee = &self.module[id];
        let values = callee.parameters.iter().copied().zip(self.terms(arguments)?).collect();
        self.with_values(values, |this| {
            this.enter(Unit::Procedure(id), &callee.requires, &callee.measure, site)?;
            match (this.treatment, callee.kind) {
                (Treatment::Bounded(rounds), ProcedureKind::Program) if this.inlined_calls <= rounds + 2 => {
                    this.inlined_calls += 1;
                    this.statements(&callee.body)?;
                    this.inlined_calls -= 1;
                    callee.ensures.iter().try_for_each(|clause| this.assert_clause(clause, Kind::Ensures, ""))?;
                }
                // Nothing else checks that a user's axiom is well defined.
                (_, ProcedureKind::Axiom) if callee.span.file != Module::PRELUDE => {
                    this.terms(&callee.requires)?;
                    callee.ensures.iter().try_for_each(|clause| this.assume_clause(clause))?;
                }
                _ => {
                    this.havoc(&callee.results);
                    this.unchecked(|this| callee.ensures.iter().try_for_each(|clause| this.assume_clause(clause)))?;
                }
            }
            Ok(callee.results.iter().map(|result| this.values[result]).collect())
        })
    }

    pub fn havoc(&mut self, variables: &[VarId]) {
        for id in variables {
            let value = self.arbitrary(&self.module[*id].name, self.module[*id].ty);
            self.values.insert(*id, value);
        }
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
        let (values, origins) = (self.values.clone(), self.origins.clone());
        self.when(condition, then)?;
        let then_values = std::mem::replace(&mut self.values, values);
        let then_origins = std::mem::replace(&mut self.origins, origins);
        let then_sites = std::mem::take(&mut self.open_sites);
        self.when(!condition, otherwise)?;

        self.values.retain(|variable, _| then_values.contains_key(variable));
        for (variable, value) in &mut self.values {
            *value = condition.choose(then_values[variable], *value);
        }
        let else_sites = std::mem::replace(&mut self.open_sites, then_sites);
        self.open_sites.extend(else_sites);
        self.origins = merge_origins(condition, &then_origins, &self.origins);
        Ok(())
    }

    fn unroll(&mut self, counter: VarId, from: &Expr, to: &Expr, body: &[Stmt], span: Span) -> Lowered<()> {
        let mut bound = |expr: &Expr| {
            let value = self.term(expr)?;
            let known = value.as_number().or_else(|| self.settle(value));
            known.ok_or_else(|| Flaw::new(expr.span, "this bound has no one value").help("give the loop an invariant"))
        };
        let (mut next, end) = (bound(from)?, bound(to)?);
        while next < end {
            if !body.iter().any(is_counted) {
                self.count_statement(span)?;
            }
            self.values.insert(counter, Term::from(&next));
            self.scope(body)?;
            next += Rat::ONE;
        }
        self.values.remove(&counter);
        Ok(())
    }

    fn repeat(&mut self, repeat: &Loop, span: Span) -> Lowered<()> {
        let mut range = None;
        if let LoopHead::For { counter, from, to } = &repeat.head {
            let (from, to) = (self.term(from)?, self.term(to)?);
            self.values.insert(*counter, from);
            range = Some((from, to));
        }
        match self.treatment {
            Treatment::Modular => self.cut(repeat, range, span)?,
            Treatment::Bounded(rounds) => self.run_rounds(repeat, range, rounds)?,
        }
        if let LoopHead::For { counter, .. } = &repeat.head {
            self.values.remove(counter);
        }
        Ok(())
    }

    fn test(&mut self, repeat: &Loop, range: Option<(Term, Term)>) -> Lowered<Term> {
        match &repeat.head {
            LoopHead::While { condition, .. } => self.term(condition),
            LoopHead::For { counter, .. } => {
                Ok(range.map_or(Term::truth(false), |(_, to)| self.values[counter].below(to)))
            }
        }
    }

    fn assert_invariants(&mut self, repeat: &Loop, words: &'static str) -> Lowered<()> {
        repeat.invariants.iter().try_for_each(|invariant| self.assert_clause(invariant, Kind::Invariant, words))
    }

    /// One round of the body, after a test that held. `at_head` runs before the measure is compared.
    fn round_of(&mut self, repeat: &Loop, at_head: impl FnOnce(&mut Self) -> Lowered<()>) -> Lowered<()> {
        match &repeat.head {
            LoopHead::For { counter, .. } => {
                self.scope(&repeat.body)?;
                self.values.insert(*counter, self.values[counter] + 1);
                at_head(self)
            }
            LoopHead::While { condition, measure } => {
                // A guess is no part of the program, so it need not be well defined.
                let components = |this: &mut Self| match measure {
                    Measure::Stated(_, parts) => this.terms(parts),
                    _ => this.unchecked(|this| this.terms(measure.components())),
                };
                let before = components(self)?;
                self.scope(&repeat.body)?;
                at_head(self)?;
                let progress = falls(&before, &components(self)?);
                match measure {
                    Measure::Stated(span, _) => self.assert(progress, Kind::Termination, *span, "the measure falls"),
                    Measure::Guessed(..) if self.treatment == Treatment::Modular => {
                        self.assert_progress(
                            progress,
                            measure,
                            condition.span,
                            "the loop ends (it has no `decreases`)",
                        );
                    }
                    _ => {}
                }
                Ok(())
            }
        }
    }

    fn cut(&mut self, repeat: &Loop, range: Option<(Term, Term)>, span: Span) -> Lowered<()> {
        let point = repeat.point;
        self.probe_paths(point, span);
        self.assert_invariants(repeat, "the invariant holds on entry")?;
        self.close_paths(point);

        let mut changed = Stmt::assigned(&repeat.body);
        changed.retain(|variable| self.values.contains_key(variable));
        self.havoc(&changed);
        if let (LoopHead::For { counter, .. }, Some((from, to))) = (&repeat.head, range) {
            let now = Term::variable(&self.module[*counter].name, Sort::Int);
            self.values.insert(*counter, now);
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
        self.block(Command::Aside, |this| {
            this.assume(holds, Source::Stated(span));
            this.round_of(repeat, |this| {
                this.probe_paths(point, span);
                this.assert_invariants(repeat, "the invariant is kept")
            })
        })?;
        self.close_paths(point);
        (self.values, self.origins) = (at_head, origin(true));
        self.assume(!holds, Source::Stated(span));
        if let (LoopHead::For { counter, .. }, Some((from, to))) = (&repeat.head, range) {
            self.assume(from.at_most(to).implies(self.values[counter].equals(to)), Source::Stated(span));
        }
        Ok(())
    }

    fn run_rounds(&mut self, repeat: &Loop, range: Option<(Term, Term)>, rounds: u32) -> Lowered<()> {
        self.assert_invariants(repeat, "")?;
        let holds = self.test(repeat, range)?;
        // A round that surely happens is free, so that a loop with a fixed count is run to its end.
        let Some(left) = rounds.checked_sub(u32::from(!holds.is(true))) else {
            self.assume(!holds, Source::Type);
            return Ok(());
        };
        let go_round = |this: &mut Self| {
            this.count_statement(this.module.span(this.unit))?;
            this.round_of(repeat, |_| Ok(()))?;
            this.run_rounds(repeat, range, left)
        };
        self.branch(holds, go_round, |_| Ok(()))
    }
}

/// `var v := e` is a declaration and an assignment, but one statement against the limit.
fn is_counted(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Declare(_))
}

fn merge_origins(condition: Term, then: &[Origin], otherwise: &[Origin]) -> Vec<Origin> {
    let mut merged: Vec<Origin> = Vec::new();
    for origin in then.iter().chain(otherwise) {
        let is_same = |other: &&Origin| (other.start, other.state) == (origin.start, origin.state);
        if !merged.iter().any(|other| is_same(&other)) {
            let on = |side: &[Origin]| side.iter().find(is_same).map_or(Term::truth(false), |found| found.condition);
            merged.push(Origin { condition: condition.choose(on(then), on(otherwise)), ..*origin });
        }
    }
    merged
}
