//! Loops: unrolled while their tests are the same in all lanes, and otherwise run until the last lane leaves.

use super::control::Shape;
use super::expressions::MOST_UNROLLED;
use super::{BUDGET, Compiler, EXIT, Value};
use crate::base::limits::UNROLLED_STATEMENTS;
use crate::base::numeric::{Range, Rat};
use crate::machine::integers::{Binary, Scaled, Term};
use crate::machine::lowering::{Counted, constant_rounds};
use crate::program::facts::Facts;
use crate::program::typed::{Expr, Loop, Measure, Relation, Stmt, Type, VarId};

/// The variables that a loop changes, each with its first value.
type Carried = Vec<(VarId, Value)>;

impl Value {
    fn leaves(&self) -> Vec<Value> {
        if let Value::Parts(items) = self { items.iter().flat_map(Value::leaves).collect() } else { vec![self.clone()] }
    }

    /// A value of the same form, from these leaves.
    fn refilled(&self, leaves: &mut std::slice::Iter<Value>) -> Value {
        match self {
            Value::Parts(items) => items.iter().map(|item| item.refilled(leaves)).collect(),
            _ => leaves.next().unwrap_or(self).clone(),
        }
    }
}

impl Compiler<'_> {
    /// A variable that has no value before the loop is given one if a lane may leave with it.
    /// The invariants only suggest how narrow each can be kept: a lane that strays is left in doubt.
    fn carried(&self, invariants: &[Expr], blocks: [&[Stmt]; 2]) -> (Carried, Vec<(Value, Shape)>) {
        let (mut assigned, mut facts) = (blocks.map(Stmt::assigned).concat(), Facts::new(self.module));
        assigned.sort();
        assigned.dedup();
        for (id, value) in self.frame.iter().filter(|(id, _)| !assigned.contains(id) && **id != EXIT) {
            if let Value::Exact(Scaled { count, divisor: None, unit }) = value {
                facts.set(*id, &count.range.steps_of(unit));
            }
        }
        facts.suppose_all(invariants);
        let (mut carried, mut leaves, escapes) = (Carried::new(), Vec::new(), Stmt::escapes(blocks[1]));
        let zero = Value::integer(Term::literal(0));
        for id in assigned {
            let ty = self.module[id].ty;
            let Some(value) = self.frame.get(&id).or((escapes && !ty.is_compound()).then_some(&zero)) else { continue };
            let narrowed = |(range, step): (Range, Rat)| {
                (Range::of_steps(&facts.of(id).meet(&range.steps_of(&step)), &step).unwrap_or(range), step)
            };
            leaves
                .extend(value.leaves().into_iter().zip(self.shapes(value, ty).into_iter().map(|it| it.map(narrowed))));
            carried.push((id, value.clone()));
        }
        if escapes {
            carried.push((EXIT, zero.clone()));
            leaves.push((zero, Some((Range::new(0, i64::from(i32::MAX)), Rat::ONE))));
        }
        (carried, leaves)
    }

    fn shapes(&self, value: &Value, ty: Type) -> Vec<Shape> {
        let Some(compound) = self.module.compound(ty) else { return vec![self.shape_of(ty)] };
        value.items().iter().enumerate().flat_map(|(at, item)| self.shapes(item, compound.part(at))).collect()
    }

    fn load(&mut self, carried: &Carried, state: &[Value]) {
        let leaves = &mut state.iter();
        self.frame.extend(carried.iter().map(|(id, form)| (*id, form.refilled(leaves))));
    }

    fn state(&mut self, carried: &Carried) -> Vec<Value> {
        let leaves = |(id, first): &(VarId, Value)| match self.frame.get(id).map(Value::leaves) {
            Some(leaves) if leaves.len() == first.leaves().len() => leaves,
            None if !self.module[*id].ty.is_compound() => first.leaves(),
            _ => vec![self.give_up(); first.leaves().len()],
        };
        carried.iter().flat_map(leaves).collect()
    }

    /// Whether each lane goes round again. `test` is compiled for those that have not left.
    fn head(&mut self, invariants: &[Expr], before: &[Stmt], test: impl FnOnce(&mut Self) -> Term) -> Term {
        let (is_running, mut holds) = (self.is_running(), Term::truth(false));
        self.if_running(before, |this| {
            invariants.iter().for_each(|invariant| this.check(invariant));
            this.scope(before);
            holds = test(this);
        });
        self.both(&is_running, &holds)
    }

    pub(super) fn run_while(&mut self, repeat: &Loop, condition: &Expr, measure: &Measure) -> Option<()> {
        let test = |this: &mut Self| this.head(&repeat.invariants, repeat.before(), |this| this.truth(condition));
        let round = |this: &mut Self, at_head: super::Frame| {
            let tested = std::mem::replace(&mut this.frame, at_head);
            let before = this.measure(measure);
            this.frame = tested;
            this.set_exit(Term::literal(0));
            this.scope(&repeat.body);
            this.if_running(&[], |this| {
                if let Some((before, after)) = before.zip(this.measure(measure)) {
                    this.check_progress(&before, &after);
                }
            });
        };
        let (most, spare) =
            if self.options.is_for_model { (i64::MAX, BUDGET / 8) } else { (MOST_UNROLLED, BUDGET / 4 * 3) };
        for _ in 0..most {
            let at_head = self.frame.clone();
            match test(self).value().filter(|_| self.budget > spare) {
                Some(held) if held.is_one() => round(self, at_head),
                Some(_) => return Some(()),
                None => {
                    self.frame = at_head;
                    break;
                }
            }
        }
        let (carried, mut initial) = self.carried(&repeat.invariants, [repeat.before(), &repeat.body]);
        if let (Some((EXIT, _)), Some(exit)) = (carried.last(), initial.last_mut()) {
            exit.0 = self.frame.get(&EXIT)?.clone();
        }
        let at_head = std::cell::RefCell::default();
        let last = self.repeat(
            &initial,
            |this, state| {
                this.load(&carried, state);
                at_head.replace(this.frame.clone());
                test(this)
            },
            |this, _| {
                round(this, at_head.take());
                this.state(&carried)
            },
        )?;
        self.set_exit(Term::literal(0));
        self.load(&carried, &last);
        // A lane keeps the state from before its last test.
        self.if_running(repeat.before(), |this| this.scope(repeat.before()));
        Some(())
    }

    pub(super) fn run_counted(&mut self, &Counted { counter, bounds, invariants, body }: &Counted) -> Option<()> {
        let (from, to) = (self.truth(bounds[0]), self.truth(bounds[1]));
        let most =
            if invariants.is_none() || self.options.is_for_model { UNROLLED_STATEMENTS as i64 } else { MOST_UNROLLED };
        let invariants = invariants.unwrap_or_default();
        let reach_head = |this: &mut Self, at: Term| {
            this.frame.insert(counter, Value::integer(at.clone()));
            this.head(invariants, &[], |_| at.compare(Relation::Less, &to))
        };
        if let Some(rounds) = constant_rounds(&from, &to, most) {
            for at in rounds.clone() {
                self.budget = self.budget.checked_sub(1)?;
                reach_head(self, Term::literal(at));
                self.scope(body);
            }
            reach_head(self, Term::literal(rounds.start.max(rounds.end)));
        } else {
            let (carried, mut initial) = self.carried(invariants, [&[], body]);
            let position = initial.len();
            initial.push((Value::integer(from.clone()), Some((from.range.hull(&to.range), Rat::ONE))));
            let test = |this: &mut Self, state: &[Value]| {
                this.load(&carried, state);
                let at = this.integer(&state[position]);
                reach_head(this, at)
            };
            let step = |this: &mut Self, state: &[Value]| {
                this.set_exit(Term::literal(0));
                this.scope(body);
                let next = this.integer(&state[position]).binary(Binary::Add, &Term::literal(1));
                [this.state(&carried), vec![Value::integer(next)]].concat()
            };
            let last = self.repeat(&initial, test, step)?;
            self.load(&carried, &last);
        }
        self.frame.remove(&counter);
        Some(())
    }
}
