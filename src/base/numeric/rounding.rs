//! The rounding modes.

use super::Rat;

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

    /// The integer that execution gives.
    pub fn to_integer(self, exact: &Rat) -> Rat {
        let (floor, is_odd, Some(against_half)) = exact.split() else { return exact.clone() };
        let goes_up = match self {
            Rounding::Floor | Rounding::Faithful => false,
            Rounding::Ceil => true,
            Rounding::Zero => exact.is_negative(),
            _ if against_half.is_ne() => against_half.is_gt(),
            Rounding::NearestUp => true,
            Rounding::NearestAway => exact.is_positive(),
            Rounding::Nearest | Rounding::NearestEven => is_odd,
        };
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

    /// The mode that execution uses where this one leaves a choice.
    pub fn as_executed(self) -> Rounding {
        match self {
            Rounding::Nearest => Rounding::NearestEven,
            Rounding::Faithful => Rounding::Floor,
            definite => definite,
        }
    }

    pub fn is_nearest(self) -> bool {
        matches!(self, Rounding::Nearest | Rounding::NearestEven | Rounding::NearestAway | Rounding::NearestUp)
    }

    /// Whether the mode leaves a choice to the machine.
    pub fn is_loose(self) -> bool {
        matches!(self, Rounding::Nearest | Rounding::Faithful)
    }
}
