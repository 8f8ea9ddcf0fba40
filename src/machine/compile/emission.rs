//! Instructions, registers, and the integer terms that go into them.

use super::{Compiler, Value};
use crate::base::numeric::{Range, Rat, Real};
use crate::machine::integers::{Binary, Node, Scaled, Term};
use crate::machine::lanes::{Action, Ball, Instruction, ONES, Operation, Pair, Penalty, SHORT_BITS, Wide, Width};

pub fn slot(register: usize, range: Range) -> Term {
    Term::new(Node::Slot(register), range)
}

pub fn width_of(range: &Range) -> Option<Width> {
    match range.bits() {
        ..=64 => Some(Width::Narrow),
        65..=128 => Some(Width::Wide),
        _ => None,
    }
}

fn result_width(operation: Operation) -> Width {
    match operation {
        Operation::Binary(Binary::Compare(_), _)
        | Operation::ShortDivision(_)
        | Operation::Compare(_)
        | Operation::Floor
        | Operation::IsFinite => Width::Narrow,
        Operation::Copy(width)
        | Operation::Step(width)
        | Operation::Select(width)
        | Operation::Element(_, width)
        | Operation::Unary(_, width)
        | Operation::Binary(_, width) => width,
        _ => Width::Wide,
    }
}

impl Compiler<'_> {
    pub(super) fn integer_pair(&self, value: &Rat) -> Option<Pair> {
        let pair = value.to_i128().map(|value| [value as i64, (value >> 64) as i64])?;
        Some(if self.options.is_for_model { Wide::of(value).pair() } else { pair })
    }

    pub(super) fn ball_pair(&self, value: &Real) -> Pair {
        if self.options.is_for_model {
            return Wide::of(&value.approximate()).pair();
        }
        let ball = Ball::enclosing(value);
        [ball.middle.to_bits() as i64, ball.radius.to_bits() as i64]
    }

    pub(super) fn push(&mut self, action: Action, target: usize, sources: [usize; 3]) {
        self.routine.instructions.push(Instruction { action, target, sources });
    }

    pub(super) fn new_register(&mut self, width: Width) -> usize {
        self.widths.push(width);
        self.widths.len() - 1
    }

    /// Emits an instruction, unless the same one has surely been run.
    fn once(&mut self, action: Action, sources: [usize; 3], result: Option<Width>) -> usize {
        let key = Instruction { action, target: ONES, sources };
        if let Some(target) = self.available.get(&key) {
            return *target;
        }
        let target = result.map_or(ONES, |width| self.new_register(width));
        self.push(action, target, sources);
        self.available.insert(key, target);
        self.history.push(key);
        target
    }

    pub(super) fn compute(&mut self, operation: Operation, sources: [usize; 3], immediate: Option<Pair>) -> usize {
        self.once(Action::Compute { operation, immediate }, sources, Some(result_width(operation)))
    }

    /// A register that holds the term at that width. `None` if some part of it needs more than 128 bits.
    pub(super) fn register(&mut self, term: &Term, width: Width) -> Option<usize> {
        let register = match term.value() {
            Some(value) if value.is_one() && width == Width::Narrow => ONES,
            Some(value) => self.compute(Operation::Copy(width), [ONES; 3], Some(self.integer_pair(value)?)),
            None => crate::base::limits::with_stack(|| self.evaluate(term))?,
        };
        let is_short = width == Width::Wide && self.widths[register] == Width::Narrow;
        Some(if is_short { self.compute(Operation::Widen, [register, ONES, ONES], None) } else { register })
    }

    fn evaluate(&mut self, term: &Term) -> Option<usize> {
        let (operation, sources, immediate) = match &*term.node {
            Node::Slot(register) => return Some(*register),
            Node::Literal | Node::Store(..) | Node::Part(..) => return None,
            Node::Truncate(storage, value) => return self.evaluate(&value.wrapped_by_modulo(&storage.range())),
            Node::Unary(op, a) => {
                let width = width_of(&term.range.hull(&a.range))?;
                (Operation::Unary(*op, width), [self.register(a, width)?, ONES, ONES], None)
            }
            Node::Binary(op, a, b) => {
                let mut all = term.range.hull(&a.range).hull(&b.range);
                if matches!(op, Binary::ShiftRight(rounding) if *rounding != crate::base::numeric::Rounding::Floor) {
                    all = all.hull(&Range::point(Rat::power_of_two(b.range.high.to_i64()?)));
                }
                let width = width_of(&all)?;
                let immediate = b.value().and_then(|value| self.integer_pair(value));
                let second = if immediate.is_some() { ONES } else { self.register(b, width)? };
                let divides = matches!(op, Binary::Quotient(_) | Binary::Remainder | Binary::Modulo);
                let is_short = divides && all.bits() <= SHORT_BITS;
                let operation = if is_short { Operation::ShortDivision(*op) } else { Operation::Binary(*op, width) };
                (operation, [self.register(a, width)?, second, ONES], immediate)
            }
            Node::Select(condition, a, b) => {
                let (width, condition) = (width_of(&term.range)?, self.register(condition, Width::Narrow)?);
                (Operation::Select(width), [self.register(a, width)?, self.register(b, width)?, condition], None)
            }
        };
        Some(self.compute(operation, sources, immediate))
    }

    /// The term as a literal or a register.
    pub(super) fn settled(&mut self, term: &Term) -> Option<Term> {
        match term.value() {
            Some(_) => Some(term.clone()),
            None => Some(slot(self.evaluate(term)?, term.range.clone())),
        }
    }

    pub(super) fn exact(&mut self, value: Scaled) -> Option<Value> {
        if value.unit.bits() > crate::base::limits::FORMAT_BITS {
            return None;
        }
        let divisor = match &value.divisor {
            Some(divisor) => Some(self.settled(divisor)?),
            None => None,
        };
        Some(Value::Exact(Scaled { count: self.settled(&value.count)?, divisor, unit: value.unit }))
    }

    /// A condition as a literal or a register. Conditions on conditions are never too wide.
    pub(super) fn settled_truth(&mut self, condition: &Term) -> Term {
        self.settled(condition).unwrap_or_else(|| {
            self.give_up();
            Term::truth(false)
        })
    }

    pub(super) fn truth_register(&mut self, condition: &Term) -> usize {
        let condition = self.settled_truth(condition);
        self.register(&condition, Width::Narrow).unwrap_or(ONES)
    }

    /// Penalises the lanes where the term is outside the range. Returns the term as it is in the others.
    pub(super) fn guard(&mut self, term: &Term, allowed: &Range, penalty: Penalty) -> Option<Term> {
        if allowed.covers(&term.range) {
            return self.settled(term);
        }
        let (term, mask) = (self.settled(term)?, self.truth_register(&self.mask.clone()));
        let (action, value) = match allowed.overlap(&term.range) {
            Some(Range { low, high }) => {
                let width = width_of(&term.range)?;
                let action = Action::Guard { width, low: low.to_i128()?, high: high.to_i128()?, penalty };
                (action, self.register(&term, width)?)
            }
            None => (Action::Guard { width: Width::Narrow, low: 0, high: 0, penalty }, ONES),
        };
        self.once(action, [value, mask, ONES], None);
        Some(if allowed.overlap(&term.range).is_some() {
            term.within(allowed)
        } else {
            Term::literal(allowed.low.clone())
        })
    }

    pub(super) fn demand(&mut self, condition: &Term) {
        if self.guard(condition, &Range::new(1, 1), Penalty::Doubt).is_none() {
            self.give_up();
        }
    }

    /// Leaves every lane that gets here in doubt. Returns a value to go on compiling with.
    pub(super) fn give_up(&mut self) -> Value {
        self.demand(&Term::truth(false));
        Value::integer(Term::literal(0))
    }
}
