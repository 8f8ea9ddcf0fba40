//! The operators, and what they give on rationals.

use super::Kind;
use crate::base::limits;
use crate::base::numeric::{Elementary, Rat, Real, Rounding};

/// An operator or built-in function with one operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Not,
    Negate,
    Abs,
    Floor,
    Ceil,
    /// Toward zero.
    Truncate,
    Elementary(Elementary),
    /// Among so many low bits of an integer, in two's complement.
    Count(Bits, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bits {
    LeadingZeros,
    TrailingZeros,
    Ones,
}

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
    pub const ALL: [Relation; 6] = [
        Relation::Equal,
        Relation::Unequal,
        Relation::Less,
        Relation::LessOrEqual,
        Relation::Greater,
        Relation::GreaterOrEqual,
    ];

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
    /// The mode, if it is a rounding to integers.
    pub fn rounding(self) -> Option<Rounding> {
        match self {
            UnaryOp::Floor => Some(Rounding::Floor),
            UnaryOp::Ceil => Some(Rounding::Ceil),
            UnaryOp::Truncate => Some(Rounding::Zero),
            _ => None,
        }
    }

    /// `None` for an operator that does not take rationals to rationals.
    pub fn exact(self, value: &Rat) -> Option<Rat> {
        match self {
            UnaryOp::Negate => Some(-value),
            UnaryOp::Abs => Some(value.abs()),
            UnaryOp::Floor => Some(value.floor()),
            UnaryOp::Ceil => Some(value.ceil()),
            UnaryOp::Truncate => Some(value.trunc()),
            UnaryOp::Count(bits, width) => {
                let word = value.floor().numer() & (Rat::power_of_two(width.into()) - Rat::ONE).numer();
                let count = match bits {
                    Bits::LeadingZeros => u64::from(width) - word.bits(),
                    Bits::TrailingZeros => word.trailing_zeros().unwrap_or(width.into()),
                    Bits::Ones => word.magnitude().count_ones(),
                };
                Some((count as i64).into())
            }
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

/// The value of one of the prelude's functions where it is rational, or a multiple of pi. Its definition only encloses it.
pub fn special_value(name: &str, arguments: &[Rat]) -> Option<Real> {
    let whole = |exponent: i64, base: i64, x: &Rat| {
        (Rat::from(base).checked_pow(&exponent.into())? == *x).then_some(Rat::from(exponent))
    };
    let sixths = |x: &Rat| {
        [0, 1, 3]
            .get(usize::try_from((x.abs() * Rat::from(2)).to_i64()?).ok()?)
            .map(|n| Rat::ratio(n * i64::from(x.signum()), 6))
    };
    Some(match (name, arguments) {
        ("log2", [x]) if x.is_positive() => whole(x.exponent(), 2, x)?.into(),
        ("log10", [x]) if x.is_positive() => whole(x.decimal_exponent(), 10, x)?.into(),
        ("exp2", [x]) if x.is_integer() => Rat::from(2).checked_pow(x)?.into(),
        ("asin", [x]) => Real::pi_times(sixths(x)?),
        ("acos", [x]) => Real::pi_times(Rat::HALF - sixths(x)?),
        _ => return None,
    })
}
