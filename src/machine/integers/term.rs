//! Expressions on unbounded integers. Each knows its range; a condition is 0 or 1.

use super::Storage;
use crate::base::numeric::{Overflow, Range, Rat, Rounding};
use crate::program::typed::{BinaryOp, Bits, Relation};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Not,
    Negate,
    Abs,
    PowerOfTwo,
    /// This and those below take no negative operand.
    BitLength,
    Ones,
    /// Twice the whole part of the square root, and one more if there is a fraction.
    Root,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Quotient(Rounding),
    /// Has the sign of the dividend.
    Remainder,
    /// Is never negative.
    Modulo,
    /// Unless it rounds down, its count is a positive literal.
    ShiftRight(Rounding),
    BitAnd,
    BitOr,
    BitXor,
    Min,
    Max,
    Compare(Relation),
    And,
    Or,
}

#[derive(Clone, Debug)]
pub enum Node {
    /// The one value of its range.
    Literal,
    /// A variable or a constant, by its owner's numbering.
    Slot(usize),
    /// An element or a field, and its type.
    Part(Place, Storage),
    Unary(Unary, Term),
    Binary(Binary, Term, Term),
    Select(Term, Term, Term),
    /// The same value, in a type that holds it.
    Store(Storage, Term),
    /// The value of the type that has the same low bits.
    Truncate(Storage, Term),
}

/// A slot, or a part of one.
#[derive(Clone, Debug)]
pub struct Place {
    pub slot: usize,
    pub path: Vec<Step>,
}

#[derive(Clone, Debug)]
pub enum Step {
    Index(Term),
    Field(String),
}

impl Place {
    pub fn of(slot: usize) -> Place {
        Place { slot, path: Vec::new() }
    }

    pub fn then(&self, step: Step) -> Place {
        Place { slot: self.slot, path: [&self.path[..], &[step]].concat() }
    }
}

#[derive(Clone, Debug)]
pub struct Term {
    pub node: Rc<Node>,
    pub range: Range,
    /// The number of nodes, with shared ones counted each time.
    pub size: u64,
}

impl Term {
    pub fn new(node: Node, range: Range) -> Term {
        let below = match &node {
            Node::Literal | Node::Slot(_) => 0,
            Node::Part(place, _) => {
                place.path.iter().map(|it| if let Step::Index(at) = it { at.size } else { 1 }).sum()
            }
            Node::Unary(_, a) | Node::Store(_, a) | Node::Truncate(_, a) => a.size,
            Node::Binary(_, a, b) => a.size.saturating_add(b.size),
            Node::Select(a, b, c) => a.size.saturating_add(b.size).saturating_add(c.size),
        };
        Term { node: node.into(), range, size: below.saturating_add(1) }
    }

    pub fn literal(value: impl Into<Rat>) -> Term {
        Term::new(Node::Literal, Range::point(value.into()))
    }

    pub fn truth(value: bool) -> Term {
        Term::literal(i64::from(value))
    }

    pub fn value(&self) -> Option<&Rat> {
        matches!(*self.node, Node::Literal).then_some(&self.range.low)
    }

    /// Whether the two are written alike, but for casts and the order of a sum's or a product's operands.
    pub fn is_same_as(&self, other: &Term) -> bool {
        use Binary::*;
        crate::base::limits::with_stack(|| match (&*self.node, &*other.node) {
            (Node::Store(_, a), _) => a.is_same_as(other),
            (_, Node::Store(_, b)) => self.is_same_as(b),
            (Node::Literal, Node::Literal) => self.range == other.range,
            (Node::Slot(a), Node::Slot(b)) => a == b,
            (Node::Part(a, _), Node::Part(b, _)) => {
                a.slot == b.slot
                    && a.path.iter().zip(&b.path).all(|pair| match pair {
                        (Step::Index(a), Step::Index(b)) => a.is_same_as(b),
                        (Step::Field(a), Step::Field(b)) => a == b,
                        _ => false,
                    })
            }
            (Node::Unary(op, a), Node::Unary(same, b)) => op == same && a.is_same_as(b),
            (Node::Truncate(to, a), Node::Truncate(same, b)) => to == same && a.is_same_as(b),
            (Node::Select(a, b, c), Node::Select(d, e, f)) => a.is_same_as(d) && b.is_same_as(e) && c.is_same_as(f),
            (Node::Binary(op, a, b), Node::Binary(same, c, d)) if op == same => {
                let commutes = matches!(op, Add | Multiply | BitAnd | BitOr | BitXor);
                a.is_same_as(c) && b.is_same_as(d) || commutes && a.is_same_as(d) && b.is_same_as(c)
            }
            _ => false,
        })
    }

    /// The same term, given that its value lies in `range`. If it cannot, the term is never evaluated.
    pub fn within(&self, range: &Range) -> Term {
        Term { range: self.range.overlap(range).unwrap_or_else(|| self.range.clone()), ..self.clone() }
    }

    pub fn at_least(&self, low: i64) -> Term {
        self.within(&Range::new(low, self.range.high.clone().max(low.into())))
    }

    pub fn not(&self) -> Term {
        self.unary(Unary::Not)
    }

    /// The exponent of `PowerOfTwo` must be small and not negative.
    pub fn unary(&self, op: Unary) -> Term {
        let Range { low, high } = &self.range;
        let natural = |end: &Rat| end.numer().max(0.into());
        let range = match op {
            Unary::Not => Range::new(Rat::ONE - high, Rat::ONE - low),
            Unary::Negate => self.range.negated(),
            Unary::Abs if !low.is_negative() => return self.clone(),
            Unary::Abs => Range::new((-high).max(Rat::ZERO), self.range.magnitude()),
            Unary::PowerOfTwo => Range::around([low, high].map(|end| Rat::power_of_two(shift_count(end)))),
            Unary::Ones if low == high => Range::point((low.numer().magnitude().count_ones() as i64).into()),
            Unary::Ones => Range::new(0, high.numer().bits() as i64),
            Unary::BitLength => Range::around([low, high].map(|end| (natural(end).bits() as i64).into())),
            Unary::Root => Range::around([low, high].map(natural).map(|end| {
                let root = end.sqrt();
                Rat::from(&root * 2 + i32::from(&root * &root != end))
            })),
        };
        Term::new(if self.value().is_some() { Node::Literal } else { Node::Unary(op, self.clone()) }, range)
    }

    pub fn select(&self, then: &Term, otherwise: &Term) -> Term {
        match self.value() {
            Some(held) => if held.is_one() { then } else { otherwise }.clone(),
            None if then.value().is_some() && then.value() == otherwise.value() => then.clone(),
            None => Term::new(
                Node::Select(self.clone(), then.clone(), otherwise.clone()),
                then.range.hull(&otherwise.range),
            ),
        }
    }

    pub fn compare(&self, relation: Relation, other: &Term) -> Term {
        self.binary(Binary::Compare(relation), other)
    }

    pub fn binary(&self, op: Binary, other: &Term) -> Term {
        use Binary::*;
        match (op, self.value(), other.value()) {
            (_, Some(a), Some(b)) => Term::literal(op.apply(a, b)),
            (Multiply | And | Or, Some(_), None) => other.binary(op, self),
            (Add, Some(a), _) if a.is_zero() => other.clone(),
            (Subtract, Some(a), _) if a.is_zero() => other.unary(Unary::Negate),
            (Add | Subtract | ShiftRight(_) | Or, _, Some(b)) if b.is_zero() => self.clone(),
            (Add, _, Some(b)) if b.is_negative() => self.binary(Subtract, &Term::literal(-b)),
            (Subtract, _, Some(b)) if b.is_negative() => self.binary(Add, &Term::literal(-b)),
            (Multiply | Quotient(_) | And, _, Some(b)) if b.is_one() => self.clone(),
            (Multiply, _, Some(b)) if (-b).is_one() => self.unary(Unary::Negate),
            (Multiply, _, Some(b)) if b.is_zero() => other.clone(),
            (And | Or, _, Some(_)) => other.clone(),
            (Quotient(rounding), _, Some(b)) if b.is_power_of_two() => {
                self.binary(ShiftRight(rounding), &Term::literal(b.exponent()))
            }
            (Modulo, _, Some(b)) if b.is_power_of_two() => self.binary(BitAnd, &Term::literal(b - Rat::ONE)),
            _ => match (op, &*other.node) {
                (Quotient(Rounding::Floor), Node::Unary(Unary::PowerOfTwo, count)) => {
                    self.binary(ShiftRight(Rounding::Floor), count)
                }
                _ => Term::new(Node::Binary(op, self.clone(), other.clone()), op.range(&self.range, &other.range)),
            },
        }
    }

    /// Counts among the low bits, in two's complement.
    pub fn count_bits(&self, bits: Bits, width: u32) -> Term {
        let (one, width) = (Term::literal(1), i64::from(width));
        let word = self.wrapped(&Range::new(0, Rat::power_of_two(width) - Rat::ONE));
        match bits {
            Bits::Ones => word.unary(Unary::Ones),
            Bits::LeadingZeros => Term::literal(width).binary(Binary::Subtract, &word.unary(Unary::BitLength)),
            Bits::TrailingZeros => {
                let low_bits =
                    word.binary(Binary::BitXor, &word.binary(Binary::Max, &one).binary(Binary::Subtract, &one));
                let count = low_bits.unary(Unary::BitLength).binary(Binary::Subtract, &one).at_least(0);
                word.compare(Relation::Equal, &Term::literal(0)).select(&Term::literal(width), &count)
            }
        }
    }

    /// Brings it into the range. With `Error`, it is taken to be there.
    pub fn fitted(&self, range: &Range, overflow: Overflow) -> Term {
        match overflow {
            Overflow::Error => self.within(range),
            Overflow::Saturate => self.saturated(range),
            Overflow::Wrap => self.wrapped(range),
        }
    }

    fn saturated(&self, range: &Range) -> Term {
        let mut term = self.clone();
        if term.range.low < range.low {
            term = term.binary(Binary::Max, &Term::literal(range.low.clone()));
        }
        if term.range.high > range.high {
            term = term.binary(Binary::Min, &Term::literal(range.high.clone()));
        }
        term
    }

    pub fn wrapped(&self, range: &Range) -> Term {
        if range.covers(&self.range) {
            return self.clone();
        }
        match Storage::narrowest(range).filter(|storage| storage.range() == *range && self.value().is_none()) {
            Some(storage) => Term::new(Node::Truncate(storage, self.clone()), range.clone()),
            None => self.wrapped_by_modulo(range),
        }
    }

    /// As `wrapped`, in plain arithmetic even where a cast would do.
    pub fn wrapped_by_modulo(&self, range: &Range) -> Term {
        let low = Term::literal(range.low.clone());
        let offset = self.binary(Binary::Subtract, &low).binary(Binary::Modulo, &Term::literal(range.count()));
        offset.binary(Binary::Add, &low)
    }
}

/// Past this count, a shift to the right leaves the same of any number that is met here.
fn shift_count(count: &Rat) -> i64 {
    const LONGEST: i64 = 2 * crate::base::limits::NUMBER_BITS as i64;
    count.clone().clamp(Rat::ZERO, LONGEST.into()).to_i64().unwrap_or(0)
}

impl Binary {
    /// Division by zero, which is never carried out, gives zero.
    pub fn apply(self, a: &Rat, b: &Rat) -> Rat {
        let exact = |op: BinaryOp| op.exact(a, b).unwrap_or_default();
        match self {
            Binary::Add => a + b,
            Binary::Subtract => a - b,
            Binary::Multiply => a * b,
            Binary::Quotient(rounding) => rounding.to_integer(&exact(BinaryOp::Divide)),
            Binary::Remainder => exact(BinaryOp::Remainder),
            Binary::Modulo => exact(BinaryOp::Mod),
            Binary::ShiftRight(rounding) => {
                rounding.to_integer(&(a / Rat::power_of_two(shift_count(b).min(a.bits() as i64 + 2))))
            }
            Binary::BitAnd | Binary::And => exact(BinaryOp::BitAnd),
            Binary::BitOr | Binary::Or => exact(BinaryOp::BitOr),
            Binary::BitXor => exact(BinaryOp::BitXor),
            Binary::Min => a.min(b).clone(),
            Binary::Max => a.max(b).clone(),
            Binary::Compare(relation) => i64::from(relation.holds(a.cmp(b))).into(),
        }
    }

    fn range(self, a: &Range, b: &Range) -> Range {
        let largest_rest = (b.magnitude() - Rat::ONE).max(Rat::ZERO);
        let naturals = || [a, b].into_iter().filter(|side| !side.low.is_negative());
        match self {
            Binary::Compare(_) | Binary::And | Binary::Or => Range::new(0, 1),
            Binary::Quotient(_) => {
                let mut divisors = vec![b.low.clone(), b.high.clone(), Rat::ONE, -Rat::ONE];
                divisors.retain(|divisor| !divisor.is_zero() && b.contains(divisor));
                Range::around(divisors.iter().flat_map(|b| a.ends().map(|a| self.apply(&a, b))))
            }
            Binary::Remainder => Range::new(
                a.low.clone().clamp(-&largest_rest, Rat::ZERO),
                a.high.clone().clamp(Rat::ZERO, largest_rest),
            ),
            Binary::Modulo => Range::new(0, largest_rest),
            Binary::BitAnd | Binary::BitOr | Binary::BitXor => {
                let all = Range::of_bits(a.bits().max(b.bits()));
                match naturals().map(|side| &side.high).min() {
                    Some(high) if self == Binary::BitAnd => Range::new(0, high.clone()),
                    _ if naturals().count() == 2 => Range::new(0, all.high),
                    _ => all,
                }
            }
            Binary::Add => a.plus(b),
            _ => a.combined(b, |a, b| self.apply(a, b)),
        }
    }
}
