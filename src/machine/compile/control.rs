//! Masks, skipped regions and loops.

use super::emission::{slot, width_of};
use super::{Compiler, Value};
use crate::base::numeric::{Range, Rat, Rounding};
use crate::machine::integers::{Scaled, Term};
use crate::machine::lanes::{Action, ONES, Operation, Penalty, Width};
use crate::program::typed::Type;

/// A region with fewer instructions is cheaper to run than to test for.
const WORTH_SKIPPING: usize = 6;
/// An `int` that a loop changes is followed while it fits in this many bits.
const INT_BITS: u64 = 48;

/// How a value is kept from one round of a loop to the next: as a count of steps, or else as a ball.
pub type Shape = Option<(Range, Rat)>;

impl Compiler<'_> {
    fn new_label(&mut self) -> usize {
        self.labels += 1;
        self.labels
    }

    fn forget_since(&mut self, length: usize) {
        self.history.drain(length..).for_each(|instruction| _ = self.available.remove(&instruction));
    }

    /// Compiles for the lanes where the condition holds too. The instructions run in any case.
    pub(super) fn masked<T>(&mut self, condition: &Term, compile: impl FnOnce(&mut Self) -> T) -> T {
        let inner = self.both(&self.mask.clone(), condition);
        let outer = std::mem::replace(&mut self.mask, inner);
        self.nesting += 1;
        let result = crate::base::limits::with_stack(|| compile(self));
        self.nesting -= 1;
        self.mask = outer;
        result
    }

    /// Like `masked`, but skipped when no lane needs it.
    pub(super) fn skippable<T>(&mut self, condition: &Term, compile: impl FnOnce(&mut Self) -> T) -> T {
        self.masked(condition, |this| {
            let (mask, end) = (this.truth_register(&this.mask.clone()), this.new_label());
            let (start, known) = (this.routine.instructions.len(), this.history.len());
            this.push(Action::SkipTo(end), ONES, [mask, ONES, ONES]);
            let result = compile(this);
            if this.routine.instructions.len() - start > WORTH_SKIPPING {
                this.push(Action::Label(end), ONES, [ONES; 3]);
                this.forget_since(known);
            } else {
                this.routine.instructions.remove(start);
            }
            result
        })
    }

    pub(super) fn shape_of(&self, ty: Type) -> Shape {
        let natural = match ty {
            Type::Bool => (Range::new(0, 1), Rat::ONE),
            Type::Int => (Range::of_bits(INT_BITS), Rat::ONE),
            _ => self.module.fixed_layout(ty).map(|layout| (Range::of_layout(&layout), layout.step))?,
        };
        Some((self.expected(&natural.0), natural.1))
    }

    fn in_shape(&mut self, value: &Value, shape: &Shape) -> Option<(usize, Width)> {
        let Some((range, step)) = shape else { return Some((self.ball(value)?, Width::Wide)) };
        let count = self.steps(value, step, Rounding::Floor)?;
        let (count, width) = (self.guard(&count, range, Penalty::Doubt)?, width_of(range)?);
        Some((self.register(&count, width)?, width))
    }

    fn copy(&mut self, (source, width): (usize, Width), target: usize) {
        self.push(Action::Compute { operation: Operation::Copy(width), immediate: None }, target, [ONES, source, ONES]);
    }

    /// Applies `step` to the state of each lane while `test` holds of it. Returns the last state.
    pub(super) fn repeat(
        &mut self,
        initial: &[(Value, Shape)],
        test: impl FnOnce(&mut Self, &[Value]) -> Term,
        step: impl FnOnce(&mut Self, &[Value]) -> Vec<Value>,
    ) -> Option<Vec<Value>> {
        let (mut carriers, mut state) = (Vec::new(), Vec::new());
        for (value, shape) in initial {
            let source = self.in_shape(value, shape)?;
            let register = self.new_register(source.1);
            self.copy(source, register);
            carriers.push((register, source.1));
            state.push(match shape {
                Some((range, step)) => Value::Exact(Scaled::new(slot(register, range.clone()), step.clone())),
                None => Value::near(register, value.is_irrational()),
            });
        }
        let (entering, inside) = (self.truth_register(&self.mask.clone()), self.new_register(Width::Narrow));
        self.copy((entering, Width::Narrow), inside);
        let outer = std::mem::replace(&mut self.mask, slot(inside, Range::new(0, 1)));
        let (head, end, known) = (self.new_label(), self.new_label(), self.history.len());

        self.push(Action::Label(head), ONES, [ONES; 3]);
        let goes_on = test(self, &state);
        self.masked(&goes_on, |this| {
            let staying = this.truth_register(&this.mask.clone());
            this.push(Action::SkipTo(end), ONES, [staying, ONES, ONES]);
            // Every new value is made before any old one is overwritten.
            let mut updates = Vec::new();
            for ((value, (_, shape)), (carrier, width)) in step(this, &state).iter().zip(initial).zip(carriers) {
                let new = this.in_shape(value, shape).map(|new| new.0).unwrap_or_else(|| {
                    this.give_up();
                    carrier
                });
                updates.push((this.compute(Operation::Select(width), [new, carrier, staying], None), width, carrier));
            }
            this.copy((staying, Width::Narrow), inside);
            updates.into_iter().for_each(|(source, width, carrier)| this.copy((source, width), carrier));
        });
        self.push(Action::RepeatFrom(head), ONES, [inside, ONES, ONES]);
        self.push(Action::Label(end), ONES, [ONES; 3]);
        self.forget_since(known);
        self.mask = outer;
        Some(state)
    }
}
