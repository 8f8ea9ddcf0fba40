//! The operators, and what they give on rationals.

use super::{Kind, UnaryOp};
use crate::base::limits;
use crate::base::numeric::Rat;

/// An operator with two operands that is not a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    Implies,
    Or,
    And,
    Add,
    Subtract,
    Multiply,
    Divide,
    /// C's `%`: the sign of the dividend.
    Remainder,
    /// Euclidean, as is `Mod`.
    Div,
    Mod,
    Power,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Min,
    Max,
}

/// A comparison operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Relation {
    pub fn negated(self) -> Relation {
        use Relation::*;
        [Unequal, Equal, GreaterOrEqual, Greater, LessOrEqual, Less][self as usize]
    }

    pub fn holds(self, order: std::cmp::Ordering) -> bool {
        match self {
            Relation::Equal => order.is_eq(),
            Relation::Unequal => order.is_ne(),
            Relation::Less => order.is_lt(),
            Relation::LessOrEqual => order.is_le(),
            Relation::Greater => order.is_gt(),
            Relation::GreaterOrEqual => order.is_ge(),
        }
    }
}

impl UnaryOp {
    /// `None` for an operator that does not take rationals to rationals.
    pub fn exact(self, value: &Rat) -> Option<Rat> {
        match self {
            UnaryOp::Negate => Some(-value),
            UnaryOp::Abs => Some(value.abs()),
            UnaryOp::Floor => Some(value.floor()),
            UnaryOp::Ceil => Some(value.ceil()),
            UnaryOp::Not | UnaryOp::Elementary(_) => None,
        }
    }
}

impl BinaryOp {
    /// Fails with the kind of fault, or with none if the result is past the size limit.
    /// `ShiftRight` rounds down to an integer.
    pub fn exact(self, a: &Rat, b: &Rat) -> Result<Rat, Option<Kind>> {
        use BinaryOp::*;
        let two_to_the = |exponent: &Rat| Rat::from(2).checked_pow(exponent).ok_or(None);
        let quotient = || if b.is_negative() { (a / b).ceil() } else { (a / b).floor() };
        let value = match self {
            Divide | Remainder | Div | Mod if b.is_zero() => return Err(Some(Kind::Division)),
            Power if a.is_zero() && b.is_negative() => return Err(Some(Kind::Division)),
            ShiftLeft | ShiftRight if b.is_negative() => return Err(Some(Kind::Domain)),
            Implies | Or | And => return Err(Some(Kind::Domain)),
            Add => a + b,
            Subtract => a - b,
            Multiply => a * b,
            Divide => a / b,
            Remainder => a - b * (a / b).trunc(),
            Div => quotient(),
            Mod => a - b * quotient(),
            Power => a.checked_pow(b).ok_or(None)?,
            ShiftLeft => a * two_to_the(b)?,
            ShiftRight => (a / two_to_the(b.min(&Rat::from(a.bits() as i64)))?).floor(),
            BitAnd => (a.numer() & b.numer()).into(),
            BitOr => (a.numer() | b.numer()).into(),
            BitXor => (a.numer() ^ b.numer()).into(),
            Min => a.min(b).clone(),
            Max => a.max(b).clone(),
        };
        if value.bits() > limits::NUMBER_BITS { Err(None) } else { Ok(value) }
    }
}
