//! The rounding modes.

use super::{Interval, Rat};

/// Where an exact result goes when it falls between two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rounding {
    /// A nearest value. Proofs cover both ways of breaking a tie; execution breaks it to even.
    Nearest,
    NearestEven,
    NearestAway,
    NearestUp,
    Floor,
    Ceil,
    Zero,
    /// Either neighbour. Execution takes the floor.
    Faithful,
}

/// When a mode takes the upper of two neighbours, of which it has no reason to prefer either.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lean {
    Never,
    Always,
    IfNegative,
    IfPositive,
    IfOdd,
}

/// How a number lies between the integer below it and the next.
#[derive(Clone, Copy)]
pub struct Fraction {
    pub is_nonzero: bool,
    pub is_half: bool,
    pub is_over_half: bool,
    pub is_negative: bool,
    /// The integer below is odd.
    pub is_odd: bool,
}

/// Evaluates the body with the executed mode as a constant, so that a loop over lanes has no branch.
macro_rules! with_constant_mode {
    ($rounding:expr, $mode:ident => $body:expr) => {
        with_constant_mode!($rounding, $mode, $body, Nearest NearestEven NearestAway NearestUp Floor Ceil Zero Faithful)
    };
    ($rounding:expr, $mode:ident, $body:expr, $($name:ident)*) => {
        match $rounding.as_executed() {
            $(Rounding::$name => {
                let $mode = Rounding::$name;
                $body
            })*
        }
    };
}
pub(crate) use with_constant_mode;

impl Rounding {
    pub const NAMED: [(&str, Rounding); 8] = [
        ("nearest", Rounding::Nearest),
        ("nearest_even", Rounding::NearestEven),
        ("nearest_away", Rounding::NearestAway),
        ("nearest_up", Rounding::NearestUp),
        ("floor", Rounding::Floor),
        ("ceil", Rounding::Ceil),
        ("zero", Rounding::Zero),
        ("faithful", Rounding::Faithful),
    ];

    pub fn name(self) -> &'static str {
        Rounding::NAMED[self as usize].0
    }

    /// With `is_nearest`, this is all that a mode means when it is executed.
    #[inline(always)]
    pub fn lean(self) -> Lean {
        match self {
            Rounding::Floor | Rounding::Faithful => Lean::Never,
            Rounding::Ceil | Rounding::NearestUp => Lean::Always,
            Rounding::Zero => Lean::IfNegative,
            Rounding::NearestAway => Lean::IfPositive,
            Rounding::Nearest | Rounding::NearestEven => Lean::IfOdd,
        }
    }

    #[inline(always)]
    pub fn goes_up(self, fraction: Fraction) -> bool {
        let leans_up = match self.lean() {
            Lean::Never => false,
            Lean::Always => true,
            Lean::IfNegative => fraction.is_negative,
            Lean::IfPositive => !fraction.is_negative,
            Lean::IfOdd => fraction.is_odd,
        };
        if self.is_nearest() {
            fraction.is_over_half | fraction.is_half & leans_up
        } else {
            fraction.is_nonzero & leans_up
        }
    }

    /// The integer that execution gives.
    pub fn to_integer(self, exact: &Rat) -> Rat {
        let (floor, is_odd, Some(order)) = exact.split() else { return exact.clone() };
        let (is_half, is_over_half, is_negative) = (order.is_eq(), order.is_gt(), exact.is_negative());
        let goes_up = self.goes_up(Fraction { is_nonzero: true, is_half, is_over_half, is_negative, is_odd });
        if goes_up { floor + Rat::ONE } else { floor }
    }

    /// The least and the greatest integer that the mode allows. A proof covers both.
    pub fn outcomes(self, exact: &Rat) -> (Rat, Rat) {
        match self {
            Rounding::Nearest => ((exact - Rat::HALF).ceil(), (exact + Rat::HALF).floor()),
            Rounding::Faithful => (exact.floor(), exact.ceil()),
            _ => (self.to_integer(exact), self.to_integer(exact)),
        }
    }

    /// Holds the error of each outcome, in steps. `side` is the sign of the exact value, if that is known.
    pub fn errors(self, side: Option<i64>) -> Interval {
        let down = Interval::from(-Rat::ONE, true).meet(&Interval::up_to(Rat::ZERO, false));
        let (down, up) = match self.is_nearest() {
            true => (down.negated().shifted(&-Rat::HALF), down.shifted(&Rat::HALF)),
            false => (down.clone(), down.negated()),
        };
        match (self.lean(), side) {
            _ if self.is_loose() => down.hull(&up),
            (Lean::Never, _) | (Lean::IfNegative, Some(1)) | (Lean::IfPositive, Some(-1)) => down,
            (Lean::Always, _) | (Lean::IfNegative | Lean::IfPositive, Some(_)) => up,
            _ => down.hull(&up),
        }
    }

    /// The mode that execution uses where this one leaves a choice.
    #[inline(always)]
    pub fn as_executed(self) -> Rounding {
        match self {
            Rounding::Nearest => Rounding::NearestEven,
            Rounding::Faithful => Rounding::Floor,
            definite => definite,
        }
    }

    #[inline(always)]
    pub fn is_nearest(self) -> bool {
        matches!(self, Rounding::Nearest | Rounding::NearestEven | Rounding::NearestAway | Rounding::NearestUp)
    }

    /// Whether the mode leaves a choice to the machine.
    pub fn is_loose(self) -> bool {
        matches!(self, Rounding::Nearest | Rounding::Faithful)
    }
}
