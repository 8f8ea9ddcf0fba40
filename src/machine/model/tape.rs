//! A program as a list of operations without jumps, evaluated on several inputs at once.

use crate::base::numeric::{Elementary, Rounding, with_constant_mode};
use crate::machine::integers::{Binary, Unary};
use crate::machine::lanes::Wide;
use crate::program::typed::Relation;

pub const LANES: usize = 16;
pub type Lanes = [Wide; LANES];
/// The position of an operation, which stands for its result. A condition is 0 or 1.
pub type Node = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// An input or a constant: its row is filled in from outside.
    Given,
    Add(Node, Node),
    Subtract(Node, Node),
    Multiply(Node, Node),
    Divide(Node, Node),
    Abs(Node),
    Bits(Unary, Node),
    Bitwise(Binary, Node, Node),
    Compare(Relation, Node, Node),
    Select(Node, Node, Node),
    Elementary(Elementary, Node),
    /// A step function, such as `floor`.
    Integer(Rounding, Node),
    /// To an integer. Its error counts as noise.
    Round(Rounding, Node),
    /// To single precision if true, and else to double.
    RoundFloat(bool, Node),
    /// The index, then where the table's rows start and how many there are.
    Element(Node, Node, usize),
}

impl Op {
    pub fn operands(self) -> Vec<Node> {
        match self {
            Op::Given => Vec::new(),
            Op::Abs(a)
            | Op::Bits(_, a)
            | Op::Round(_, a)
            | Op::Elementary(_, a)
            | Op::Integer(_, a)
            | Op::RoundFloat(_, a)
            | Op::Element(a, ..) => {
                vec![a]
            }
            Op::Add(a, b) | Op::Subtract(a, b) | Op::Multiply(a, b) | Op::Divide(a, b) => vec![a, b],
            Op::Bitwise(_, a, b) | Op::Compare(_, a, b) => vec![a, b],
            Op::Select(a, b, c) => vec![a, b, c],
        }
    }
}

#[derive(Default)]
pub struct Tape {
    pub ops: Vec<Op>,
    pub rows: Vec<Lanes>,
}

#[inline(always)]
fn fill<T>(out: &mut [T; LANES], lane: impl Fn(usize) -> T) {
    out.iter_mut().enumerate().for_each(|(at, slot)| *slot = lane(at));
}

impl Tape {
    pub fn push(&mut self, op: Op) -> Node {
        self.ops.push(op);
        self.rows.push([Wide(f64::NAN, 0.0); LANES]);
        self.ops.len() - 1
    }

    pub fn given(&mut self, value: Wide) -> Node {
        let node = self.push(Op::Given);
        self.rows[node] = [value; LANES];
        node
    }

    /// The value of a row that is filled in once.
    pub fn constant(&self, node: Node) -> Option<Wide> {
        Some(self.rows[node][0]).filter(|value| self.ops[node] == Op::Given && value.0 != 0.0)
    }

    /// The operations that the roots depend on, in order.
    pub fn slice(&self, roots: &[Node]) -> Vec<Node> {
        let mut is_needed = vec![false; self.ops.len()];
        roots.iter().for_each(|root| is_needed[*root] = true);
        for node in (0..self.ops.len()).rev() {
            if is_needed[node] {
                self.ops[node].operands().into_iter().for_each(|operand| is_needed[operand] = true);
            }
        }
        (0..self.ops.len()).filter(|node| is_needed[*node] && self.ops[*node] != Op::Given).collect()
    }

    pub fn evaluate(&mut self, node: Node) {
        let (rows, later) = self.rows.split_at_mut(node);
        let out = &mut later[0];
        match self.ops[node] {
            Op::Given => {}
            Op::Add(a, b) => fill(out, |at| rows[a][at] + rows[b][at]),
            Op::Subtract(a, b) => fill(out, |at| rows[a][at] - rows[b][at]),
            Op::Multiply(a, b) => fill(out, |at| rows[a][at] * rows[b][at]),
            Op::Divide(a, b) => fill(out, |at| rows[a][at] / rows[b][at]),
            Op::Abs(a) => fill(out, |at| rows[a][at].abs()),
            Op::Bits(op, a) => fill(out, |at| match (op, rows[a][at]) {
                (Unary::PowerOfTwo, count) => count.0.exp2().into(),
                (Unary::Ones, word) => f64::from(word.to_integer().count_ones()).into(),
                (Unary::Root, square) => square.sqrt() + square.sqrt(),
                (_, word) => f64::from(i128::BITS - word.to_integer().leading_zeros()).into(),
            }),
            Op::Bitwise(op, a, b) => fill(out, |at| {
                let (a, b) = (rows[a][at].to_integer(), rows[b][at].to_integer());
                Wide::from_integer(match op {
                    Binary::BitAnd => a & b,
                    Binary::BitOr => a | b,
                    _ => a ^ b,
                })
            }),
            Op::Compare(relation, a, b) => fill(out, |at| {
                f64::from(rows[a][at].partial_cmp(&rows[b][at]).is_some_and(|order| relation.holds(order))).into()
            }),
            Op::Select(test, a, b) => fill(out, |at| rows[if rows[test][at].0 != 0.0 { a } else { b }][at]),
            Op::Elementary(Elementary::Sqrt, a) => fill(out, |at| rows[a][at].sqrt()),
            Op::Elementary(function, a) => fill(out, |at| elementary(function, rows[a][at].0).into()),
            Op::Integer(rounding, a) | Op::Round(rounding, a) => {
                with_constant_mode!(rounding, mode => fill(out, |at| rows[a][at].round(mode)))
            }
            Op::RoundFloat(true, a) => fill(out, |at| f64::from(rows[a][at].0 as f32).into()),
            Op::RoundFloat(false, a) => fill(out, |at| rows[a][at].0.into()),
            Op::Element(index, first, length) => {
                fill(out, |at| rows[first + (rows[index][at].0 as usize).min(length - 1)][0]);
            }
        }
    }

    /// The least and greatest value of `root` that its roundings could give here, to first order.
    /// Unlike the value itself, these vary smoothly with the input.
    pub fn reach(&self, slice: &[Node], root: Node, slopes: &mut Vec<[f64; LANES]>) -> [(f64, f64); LANES] {
        slopes.clear();
        slopes.resize(self.ops.len(), [0.0; LANES]);
        slopes[root] = [1.0; LANES];
        let (mut centre, mut radius) = (self.rows[root].map(|value| value.0), [0.0; LANES]);
        let value = |node: Node, at: usize| self.rows[node][at].0;
        for node in slice.iter().copied().rev() {
            let slope = slopes[node];
            let mut pass = |to: Node, partial: &dyn Fn(usize) -> f64| {
                (0..LANES).filter(|at| slope[*at] != 0.0).for_each(|at| slopes[to][at] += slope[at] * partial(at));
            };
            match self.ops[node] {
                Op::Add(a, b) => [(a, 1.0), (b, 1.0)].into_iter().for_each(|(to, sign)| pass(to, &|_| sign)),
                Op::Subtract(a, b) => [(a, 1.0), (b, -1.0)].into_iter().for_each(|(to, sign)| pass(to, &|_| sign)),
                Op::Multiply(a, b) => [(a, b), (b, a)].into_iter().for_each(|(to, by)| pass(to, &|at| value(by, at))),
                Op::Divide(a, b) => {
                    pass(a, &|at| value(b, at).recip());
                    pass(b, &|at| -value(node, at) / value(b, at));
                }
                Op::Abs(a) => pass(a, &|at| value(a, at).signum()),

                Op::Select(test, a, b) => {
                    pass(a, &|at| value(test, at));
                    pass(b, &|at| 1.0 - value(test, at));
                }
                Op::Elementary(Elementary::Sqrt, a) => pass(a, &|at| 0.5 / value(node, at)),
                Op::Round(_, a) | Op::RoundFloat(_, a) => {
                    pass(a, &|_| 1.0);
                    for at in (0..LANES).filter(|at| slope[*at] != 0.0) {
                        let (mean, spread) = self.noise(node, value(a, at));
                        centre[at] += slope[at] * (mean - (self.rows[node][at] - self.rows[a][at]).0);
                        radius[at] += slope[at].abs() * spread;
                    }
                }
                _ => {}
            }
        }
        std::array::from_fn(|at| (centre[at] - radius[at], centre[at] + radius[at]))
    }

    /// The middle and the half-width of the error of a rounding.
    fn noise(&self, node: Node, exact: f64) -> (f64, f64) {
        let Op::Round(rounding, _) = self.ops[node] else {
            let binade = f64::from_bits(exact.to_bits() & f64::INFINITY.to_bits());
            let is_single = matches!(self.ops[node], Op::RoundFloat(true, _));
            return (0.0, binade * if is_single { f32::EPSILON.into() } else { f64::EPSILON } / 2.0);
        };
        let mean = |at: f64| Wide::from(at.copysign(exact)).round(rounding).0 - at.copysign(exact);
        ((mean(0.25) + mean(0.75)) / 2.0, 0.5)
    }
}

fn elementary(function: Elementary, x: f64) -> f64 {
    match function {
        Elementary::Sqrt => x.sqrt(),
        Elementary::Sin => x.sin(),
        Elementary::Cos => x.cos(),
        Elementary::Exp => x.exp(),
        Elementary::Ln => x.ln(),
        Elementary::Atan => x.atan(),
    }
}
