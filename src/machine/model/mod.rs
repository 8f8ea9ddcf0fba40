//! A lane routine in double-double arithmetic, with the slope of each rounding error. It only guides searches.

mod tape;

pub use tape::{LANES, Node, Tape};

use super::compile::{self, Input, Options, PlotProbe};
use super::integers::{Binary, Unary};
use super::lanes::{Action, Instruction, ONES, Operation, Penalty, Wide};
use crate::base::numeric::{Rat, Rounding};
use crate::program::typed::{BinaryOp, Module, ProcedureId, Relation};
use tape::Op;

/// One `e <= bound` of `ensures`.
pub struct Claim {
    /// Whether the input is admitted and the claim applies to it.
    pub applies: Node,
    /// `e`, or what is inside it if it is a magnitude.
    pub error: Node,
    pub is_magnitude: bool,
    /// None for `?`.
    pub bound: Option<Node>,
}

/// The inputs are the first rows of the tape. Fails on a loop whose length depends on them.
pub fn of(module: &Module, program: ProcedureId, inputs: &[Input]) -> Option<(Tape, Vec<Claim>)> {
    let compiled = compile::compile(module, program, inputs, Options { is_for_model: true, ..Options::default() });
    let mut tape = Tape::default();
    let mut nodes = vec![0; compiled.routine.registers];
    (1..=inputs.len()).for_each(|register| nodes[register] = tape.given(Wide::default()));
    nodes[ONES] = tape.given(1.0.into());
    let first_row = |table: &Vec<_>| {
        table.iter().map(|pair| tape.given(Wide::from_pair(*pair))).min().map(|row| (row, table.len()))
    };
    let tables = compiled.routine.tables.iter().map(first_row).collect::<Option<Vec<_>>>()?;
    let mut admitted = nodes[ONES];
    for Instruction { action, target, sources } in compiled.routine.instructions {
        let [a, b, c] = sources.map(|source| nodes[source]);
        match action {
            Action::Compute { operation, immediate } => {
                let b = immediate.map_or(b, |pair| tape.given(Wide::from_pair(pair)));
                nodes[target] = tape.operation(operation, [a, b, c], &tables)?;
            }
            Action::Guard { low, high, penalty: Penalty::Reject, .. } => {
                for (relation, end) in [(Relation::GreaterOrEqual, low), (Relation::LessOrEqual, high)] {
                    let end = tape.given(Wide::of(&Rat::from(num_bigint::BigInt::from(end))));
                    let holds = tape.push(Op::Compare(relation, a, end));
                    let narrowed = tape.push(Op::Multiply(admitted, holds));
                    admitted = tape.push(Op::Select(b, narrowed, admitted));
                }
            }
            Action::Guard { low: 0, high: 0, .. } if sources == [ONES; 3] => return None,
            Action::RepeatFrom(_) => return None,
            _ => {}
        }
    }
    let claim = |&PlotProbe { mask, error, bound, is_magnitude, is_open }: &PlotProbe| Claim {
        applies: tape.push(Op::Multiply(admitted, nodes[mask])),
        error: nodes[error],
        is_magnitude,
        bound: (!is_open).then_some(nodes[bound]),
    };
    let claims = compiled.plotted.iter().map(claim).collect();
    Some((tape, claims))
}

impl Tape {
    fn operation(&mut self, operation: Operation, [a, b, c]: [Node; 3], tables: &[(Node, usize)]) -> Option<Node> {
        let op = match operation {
            Operation::Copy(_) => return Some(b),
            Operation::Widen => return Some(a),
            Operation::IsFinite => return Some(self.given(1.0.into())),
            Operation::Step(_) => Op::Integer(Rounding::Floor, b),
            Operation::Select(_) => Op::Select(c, a, b),
            Operation::Element(table, _) => Op::Element(a, tables[table].0, tables[table].1),
            Operation::Unary(Unary::Not, _) => Op::Subtract(self.given(1.0.into()), a),
            Operation::Unary(Unary::Negate, _) | Operation::Negate => Op::Subtract(self.given(0.0.into()), a),
            Operation::Unary(Unary::Abs, _) | Operation::Abs => Op::Abs(a),
            Operation::Unary(op, _) => Op::Bits(op, a),
            Operation::Binary(op, _) | Operation::ShortDivision(op) => self.integers(op, a, b),
            Operation::Scale { .. } => Op::Multiply(a, b),
            Operation::Elementary(function) => Op::Elementary(function, a),
            Operation::Arithmetic(op) => self.arithmetic(op, a, b)?,
            Operation::FloatArithmetic { op, is_single } => {
                let exact = self.arithmetic(op, a, b)?;
                Op::RoundFloat(is_single, self.push(exact))
            }
            Operation::ToFloat { is_single } => Op::RoundFloat(is_single, a),
            Operation::Compare(relation) => Op::Compare(relation, a, b),
            Operation::Floor => Op::Round(Rounding::Floor, a),
            Operation::NthFloat(_) => return None,
        };
        Some(self.push(op))
    }

    fn arithmetic(&mut self, op: BinaryOp, a: Node, b: Node) -> Option<Op> {
        let alike = match op {
            BinaryOp::Divide => return Some(Op::Divide(a, b)),
            BinaryOp::Add => Binary::Add,
            BinaryOp::Subtract => Binary::Subtract,
            BinaryOp::Multiply => Binary::Multiply,
            BinaryOp::Min => Binary::Min,
            BinaryOp::Max => Binary::Max,
            _ => return None,
        };
        Some(self.integers(alike, a, b))
    }

    fn integers(&mut self, op: Binary, a: Node, b: Node) -> Op {
        let known = self.constant(b);
        match op {
            Binary::Add => Op::Add(a, b),
            Binary::Subtract => Op::Subtract(a, b),
            Binary::Multiply | Binary::And => Op::Multiply(a, b),
            Binary::Quotient(mode) => Op::Round(mode, self.push(Op::Divide(a, b))),
            Binary::ShiftRight(mode) => {
                let exact = match known {
                    Some(count) => Op::Multiply(a, self.given((-count.0).exp2().into())),
                    None => Op::Divide(a, self.push(Op::Bits(Unary::PowerOfTwo, b))),
                };
                Op::Round(mode, self.push(exact))
            }
            Binary::Remainder => self.rest(a, b, Rounding::Zero),
            Binary::Modulo => {
                let size = self.push(Op::Abs(b));
                self.rest(a, size, Rounding::Floor)
            }
            // A value that wraps passes its errors on.
            Binary::BitAnd
                if known.is_some_and(|mask| (mask.to_integer().wrapping_add(1) as u128).is_power_of_two()) =>
            {
                let period = self.given(known.unwrap_or_default() + 1.0.into());
                self.rest(a, period, Rounding::Floor)
            }
            Binary::BitAnd | Binary::BitOr | Binary::BitXor => Op::Bitwise(op, a, b),
            Binary::Min => Op::Select(self.push(Op::Compare(Relation::Less, a, b)), a, b),
            Binary::Max | Binary::Or => Op::Select(self.push(Op::Compare(Relation::Less, a, b)), b, a),
            Binary::Compare(relation) => Op::Compare(relation, a, b),
        }
    }

    fn rest(&mut self, value: Node, unit: Node, rounding: Rounding) -> Op {
        let quotient = self.push(Op::Divide(value, unit));
        let count = self.push(Op::Integer(rounding, quotient));
        Op::Subtract(value, self.push(Op::Multiply(count, unit)))
    }
}
