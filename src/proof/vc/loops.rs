//! Loops to guarded commands: cut at their heads, or written out.

use super::commands::{Lowered, Lowering, Origin};
use super::expressions::falls;
use super::values::Held;
use super::wp::Source;
use super::{Start, Treatment};
use crate::base::source::{Flaw, Span};
use crate::program::typed::*;
use crate::proof::logic::{Sort, Term};
use std::collections::BTreeMap;

impl Lowering<'_> {
    pub fn repeat(&mut self, repeat: &Loop, span: Span) -> Lowered<()> {
        let mut range = None;
        if let LoopHead::For { counter, from, to } = &repeat.head {
            let (from, to) = (self.term(from)?, self.term(to)?);
            self.locals.push(*counter);
            self.set_counter(*counter, from);
            range = Some((from, to));
        }
        // In a callee, the claim that the loop has ended would be taken as proved.
        let rounds = self.tactics.rounds.filter(|_| repeat.invariants.is_empty() && !self.is_in_callee);
        match self.treatment {
            Treatment::Modular if let Some(rounds) = rounds => {
                self.run_rounds(repeat, range, rounds, self.departures.len(), span)?
            }
            Treatment::Modular if self.module.is_c && self.tactics.unrolls_tests && repeat.invariants.is_empty() => {
                self.while_known(repeat, span)?
            }
            Treatment::Modular => self.cut(repeat, range, span)?,
            Treatment::Bounded(rounds) => self.run_rounds(repeat, range, rounds, self.departures.len(), span)?,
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
            this.round_of(repeat, &at_head, |this, before| this.assert_stated_measure(repeat, before)).map(|()| true)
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
            Measure::Guessed(..) => {
                let claim = if self.module.is_c {
                    "the loop ends (it has no `loop variant`)"
                } else {
                    "the loop ends (it has no `decreases`)"
                };
                self.assert_progress(progress, measure, condition.span, claim);
            }
            Measure::Waived(_) => {}
        }
        Ok(())
    }

    /// A loop that is written out needs no guess.
    fn assert_stated_measure(&mut self, repeat: &Loop, before: &[Term]) -> Lowered<()> {
        match repeat.head {
            LoopHead::While { measure: Measure::Stated(..), .. } => self.assert_measure_falls(repeat, before),
            _ => Ok(()),
        }
    }

    fn cut(&mut self, repeat: &Loop, range: Option<(Term, Term)>, span: Span) -> Lowered<()> {
        let (point, entry) = (repeat.point, self.note_moment());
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
        let (tested, since, own) = (self.point(), self.departures.len(), self.cuts.len());
        let is_bare = repeat.invariants.is_empty();
        self.cuts.push(super::Cut { point, is_bare, entry, head: state, test: holds, end: None });
        let go_round = |this: &mut Self| {
            this.round_of(repeat, &at_head, |this, before| {
                this.aside(|this| {
                    this.cuts[own].end = Some(this.note_moment());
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
        self.cuts.truncate(if self.is_in_callee { own } else { self.cuts.len() });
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

    /// `since` is the number of departures before the loop.
    fn run_rounds(
        &mut self,
        repeat: &Loop,
        range: Option<(Term, Term)>,
        rounds: u32,
        since: usize,
        span: Span,
    ) -> Lowered<()> {
        self.assert_invariants(repeat, "")?;
        let (at_head, holds) = (self.values.clone(), self.test(repeat, range)?);
        // A round that surely happens is free, so that a loop with a fixed count is run to its end.
        let is_sure = holds.is(true) && self.departures.len() == since;
        let Some(left) = rounds.checked_sub(u32::from(!is_sure)) else {
            match self.treatment {
                Treatment::Modular => self.assert(!holds, Kind::Termination, span, "the loop has ended by now"),
                Treatment::Bounded(_) => self.assume(!holds, Source::Type),
            }
            return Ok(());
        };
        let go_round = |this: &mut Self| {
            this.count_statement(this.module.span(this.unit))?;
            this.round_of(repeat, &at_head, |this, before| {
                this.assert_stated_measure(repeat, before)?;
                this.run_rounds(repeat, range, left, since, span)
            })
        };
        self.branch(holds, go_round, |_| Ok(()))
    }
}
