//! A program as a list of operations without jumps, evaluated on several inputs at once.

use super::wide::Wide;
use crate::base::numeric::{Elementary, Rounding};
use crate::program::typed::{BinaryOp, Relation};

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
    Power(Node, Node),
    Bitwise(BinaryOp, Node, Node),
    Compare(Relation, Node, Node),
    Select(Node, Node, Node),
    Elementary(Elementary, Node),
    /// A step function, such as `floor`.
    Integer(Rounding, Node),
    /// The value, the step, and the steps in a unit. Its error counts as noise.
    Round(Rounding, Node, Node, Node),
    /// To single precision if true, and else to double.
    RoundFloat(bool, Node),
    /// The index, then where the table's rows start and how many there are.
    Element(Node, Node, usize),
}

impl Op {
    pub fn operands(self) -> Vec<Node> {
        match self {
            Op::Given => Vec::new(),
            Op::Abs(a) | Op::Elementary(_, a) | Op::Integer(_, a) | Op::RoundFloat(_, a) | Op::Element(a, ..) => {
                vec![a]
            }
            Op::Add(a, b) | Op::Subtract(a, b) | Op::Multiply(a, b) | Op::Divide(a, b) | Op::Power(a, b) => vec![a, b],
            Op::Bitwise(_, a, b) | Op::Compare(_, a, b) => vec![a, b],
            Op::Select(a, b, c) | Op::Round(_, a, b, c) => vec![a, b, c],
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
            Op::Power(a, b) => fill(out, |at| power(rows[a][at], rows[b][at].0 as i16)),
            Op::Bitwise(op, a, b) => fill(out, |at| {
                let (a, b) = (rows[a][at].to_integer(), rows[b][at].to_integer());
                Wide::from_integer(match op {
                    BinaryOp::BitAnd => a & b,
                    BinaryOp::BitOr => a | b,
                    _ => a ^ b,
                })
            }),
            Op::Compare(relation, a, b) => fill(out, |at| {
                f64::from(rows[a][at].partial_cmp(&rows[b][at]).is_some_and(|order| relation.holds(order))).into()
            }),
            Op::Select(test, a, b) => fill(out, |at| rows[if rows[test][at].0 != 0.0 { a } else { b }][at]),
            Op::Elementary(Elementary::Sqrt, a) => fill(out, |at| rows[a][at].sqrt()),
            Op::Elementary(function, a) => fill(out, |at| elementary(function, rows[a][at].0).into()),
            Op::Integer(rounding, a) => fill(out, |at| rows[a][at].round(rounding)),
            Op::Round(rounding, a, step, scale) => {
                let (step, scale) = (rows[step][0], rows[scale][0]);
                if rounding == Rounding::NearestEven && step.1 == 0.0 {
                    // The common case: a power of two scales exactly.
                    let scaled = |x: Wide, factor: f64| Wide(x.0 * factor, x.1 * factor);
                    fill(out, |at| scaled(scaled(rows[a][at], scale.0).round(Rounding::NearestEven), step.0));
                } else {
                    fill(out, |at| (rows[a][at] * scale).round(rounding) * step);
                }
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
                Op::Power(a, b) => pass(a, &|at| value(b, at) * power(self.rows[a][at], (value(b, at) - 1.0) as i16).0),
                Op::Select(test, a, b) => {
                    pass(a, &|at| value(test, at));
                    pass(b, &|at| 1.0 - value(test, at));
                }
                Op::Elementary(Elementary::Sqrt, a) => pass(a, &|at| 0.5 / value(node, at)),
                Op::Round(_, a, ..) | Op::RoundFloat(_, a) => {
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
        let Op::Round(rounding, _, step, _) = self.ops[node] else {
            let binade = f64::from_bits(exact.to_bits() & f64::INFINITY.to_bits());
            let is_single = matches!(self.ops[node], Op::RoundFloat(true, _));
            return (0.0, binade * if is_single { f32::EPSILON.into() } else { f64::EPSILON } / 2.0);
        };
        let half = self.rows[step][0].0 / 2.0;
        match rounding {
            Rounding::Floor | Rounding::Faithful => (-half, half),
            Rounding::Ceil => (half, half),
            Rounding::Zero => (-half.copysign(exact), half),
            _ => (0.0, half),
        }
    }
}

fn power(base: Wide, exponent: i16) -> Wide {
    let (size, one) = (exponent.unsigned_abs(), Wide::from(1.0));
    let bits = (0..u16::BITS - size.leading_zeros()).rev();
    let magnitude = bits.fold(one, |so_far, bit| so_far * so_far * if size >> bit & 1 == 1 { base } else { one });
    if exponent < 0 { one / magnitude } else { magnitude }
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
