//! Statements, ghost or not.

use super::control::Shape;
use super::expressions::{MOST_UNROLLED, constant_rounds};
use super::{Compiler, Value};
use crate::base::limits::{UNROLLED_STATEMENTS, with_stack};
use crate::base::numeric::Rat;
use crate::machine::integers::{Binary, Range, Scaled, Term};
use crate::program::facts::Facts;
use crate::program::typed::*;

impl Compiler<'_> {
    pub(super) fn block(&mut self, block: &[Stmt]) {
        for stmt in block {
            self.budget = self.budget.saturating_sub(1);
            if self.budget == 0 || with_stack(|| self.statement(stmt)).is_none() {
                self.give_up();
            }
        }
    }

    fn scope(&mut self, block: &[Stmt]) {
        self.block(block);
        for stmt in block {
            if let StmtKind::Declare(local) = &stmt.kind {
                self.frame.remove(local);
            }
        }
    }

    fn statement(&mut self, stmt: &Stmt) -> Option<()> {
        match &stmt.kind {
            StmtKind::Declare(_) => {}
            StmtKind::Assign(target, value) => {
                let value = self.value(value);
                self.frame.insert(*target, value);
            }
            StmtKind::Call { callee, arguments, targets } => {
                let results = self.call(*callee, arguments)?;
                self.frame.extend(targets.iter().copied().zip(results));
            }
            StmtKind::If { branches, otherwise } => {
                self.conditional(branches, otherwise, &Stmt::assigned(std::slice::from_ref(stmt)))
            }
            StmtKind::Unrolled { counter, from, to, body } => {
                self.counted_loop(*counter, [from, to], &[], body, UNROLLED_STATEMENTS as i64)?;
            }
            StmtKind::Loop(repeat) => match &repeat.head {
                LoopHead::For { counter, from, to } => {
                    self.counted_loop(*counter, [from, to], &repeat.invariants, &repeat.body, MOST_UNROLLED)?;
                }
                LoopHead::While { condition, measure } => self.while_loop(repeat, condition, measure)?,
            },
            StmtKind::Assert(claim) => self.check(claim),
            StmtKind::Assume(claim) => self.suppose(claim),
        }
        Some(())
    }

    fn call(&mut self, id: ProcedureId, arguments: &[Expr]) -> Option<Vec<Value>> {
        let callee = &self.module[id];
        let frame = self.bind(&callee.parameters, arguments);
        self.nested(Unit::Procedure(id), frame, |this| {
            this.enter(Unit::Procedure(id), &callee.requires, &callee.measure);
            if callee.kind == ProcedureKind::Program {
                this.block(&callee.body);
                callee.ensures.iter().for_each(|clause| this.check(clause));
            } else if callee.span.file != Module::PRELUDE {
                callee.ensures.iter().for_each(|clause| this.spot_check(clause));
            }
            callee.results.iter().map(|result| this.frame.get(result).cloned()).collect()
        })?
    }

    fn conditional(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt], assigned: &[VarId]) {
        let Some(((condition, body), rest)) = branches.split_first() else { return self.scope(otherwise) };
        let condition = self.truth(condition);
        let before: Vec<Option<Value>> = assigned.iter().map(|id| self.frame.get(id).cloned()).collect();
        let take_assigned = |this: &mut Self| -> Vec<Option<Value>> {
            let restore = |(id, old): (&VarId, &Option<Value>)| match old {
                Some(old) => this.frame.insert(*id, old.clone()),
                None => this.frame.remove(id),
            };
            assigned.iter().zip(&before).map(restore).collect()
        };
        let then = self.when(&condition, |this| this.scope(body)).map(|()| take_assigned(self));
        let others = |this: &mut Self| with_stack(|| this.conditional(rest, otherwise, assigned));
        let otherwise = self.when(&condition.not(), others).map(|()| take_assigned(self));
        for (at, id) in assigned.iter().enumerate() {
            let merged = match [&then, &otherwise].map(|values| values.as_ref().and_then(|values| values[at].clone())) {
                [Some(a), Some(b)] => Some(self.select(&condition, &a, &b).unwrap_or_else(|| self.give_up())),
                // The other branch is never taken, or the variable is not read again before it is assigned.
                [a, b] => a.or(b),
            };
            self.frame.extend(merged.map(|value| (*id, value)));
        }
    }

    /// The variables that a loop's body changes and that have a value before it, with those values.
    /// The invariants only suggest how narrow each can be kept: a lane that strays is left in doubt.
    fn carried(&self, invariants: &[Expr], body: &[Stmt]) -> (Vec<VarId>, Vec<(Value, Shape)>) {
        let (assigned, mut facts) = (Stmt::assigned(body), Facts::new(self.module));
        for (id, value) in self.frame.iter().filter(|(id, _)| !assigned.contains(id)) {
            if let Value::Exact(Scaled { count, divisor: None, unit }) = value {
                facts.set(*id, &count.range.times(unit));
            }
        }
        facts.suppose_all(invariants);
        let narrowed = |id: VarId, (range, step): (Range, Rat)| {
            (Range::of_steps(&facts.of(id).meet(&range.times(&step)), &step).unwrap_or(range), step)
        };
        let with_value = |id: VarId| {
            Some((id, (self.frame.get(&id)?.clone(), self.shape_of(self.module[id].ty).map(|it| narrowed(id, it)))))
        };
        assigned.into_iter().filter_map(with_value).unzip()
    }

    fn load(&mut self, variables: &[VarId], state: &[Value]) {
        self.frame.extend(variables.iter().copied().zip(state.iter().cloned()));
    }

    fn state(&mut self, variables: &[VarId]) -> Vec<Value> {
        variables.iter().map(|id| self.frame.get(id).cloned().unwrap_or_else(|| self.give_up())).collect()
    }

    fn while_loop(&mut self, repeat: &Loop, condition: &Expr, measure: &Measure) -> Option<()> {
        let (variables, initial) = self.carried(&repeat.invariants, &repeat.body);
        let test = |this: &mut Self, state: &[Value]| {
            this.load(&variables, state);
            repeat.invariants.iter().for_each(|invariant| this.check(invariant));
            this.truth(condition)
        };
        let step = |this: &mut Self, _: &[Value]| {
            let before = this.measure(measure);
            this.scope(&repeat.body);
            if let Some((before, after)) = before.zip(this.measure(measure)) {
                this.check_progress(&before, &after);
            }
            this.state(&variables)
        };
        let last = self.repeat(&initial, test, step)?;
        self.load(&variables, &last);
        Some(())
    }

    fn counted_loop(
        &mut self,
        counter: VarId,
        bounds: [&Expr; 2],
        invariants: &[Expr],
        body: &[Stmt],
        most: i64,
    ) -> Option<()> {
        let (from, to) = (self.truth(bounds[0]), self.truth(bounds[1]));
        let reach_head = |this: &mut Self, at: Term| {
            this.frame.insert(counter, Value::integer(at));
            invariants.iter().for_each(|invariant| this.check(invariant));
        };
        if let Some(rounds) = constant_rounds(&from, &to, most) {
            for at in rounds.clone() {
                self.budget = self.budget.checked_sub(1)?;
                reach_head(self, Term::literal(at));
                self.scope(body);
            }
            reach_head(self, Term::literal(rounds.start.max(rounds.end)));
        } else {
            let (variables, mut initial) = self.carried(invariants, body);
            initial.push((Value::integer(from.clone()), Some((from.range.hull(&to.range), Rat::ONE))));
            let test = |this: &mut Self, state: &[Value]| {
                this.load(&variables, state);
                let at = this.integer(&state[variables.len()]);
                reach_head(this, at.clone());
                at.compare(Relation::Less, &to)
            };
            let step = |this: &mut Self, state: &[Value]| {
                this.scope(body);
                let next = this.integer(&state[variables.len()]).binary(Binary::Add, &Term::literal(1));
                [this.state(&variables), vec![Value::integer(next)]].concat()
            };
            let last = self.repeat(&initial, test, step)?;
            self.load(&variables, &last);
        }
        self.frame.remove(&counter);
        Some(())
    }
}
