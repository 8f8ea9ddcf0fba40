//! Rational values, as integer terms with a scale that is known beforehand.

use super::{Binary, Term, Unary, WIDEST_BITS};
use crate::base::numeric::{Rat, Real, Rounding};
use crate::program::typed::{BinaryOp, Relation, UnaryOp};

/// The value `count * unit / divisor`. The unit is positive, and the divisor is not zero.
#[derive(Clone, Debug)]
pub struct Scaled {
    pub count: Term,
    pub divisor: Option<Term>,
    pub unit: Rat,
}

/// The greatest literal exponent that is multiplied out.
const LONGEST_PRODUCT: i64 = 64;

fn product(a: &Option<Term>, b: &Option<Term>) -> Option<Term> {
    a.iter().chain(b).cloned().reduce(|a, b| a.binary(Binary::Multiply, &b))
}

fn times(count: &Term, factor: &Option<Term>) -> Term {
    factor.as_ref().map_or_else(|| count.clone(), |factor| count.binary(Binary::Multiply, factor))
}

impl Scaled {
    pub fn new(count: Term, unit: Rat) -> Scaled {
        Scaled { count, divisor: None, unit }
    }

    pub fn integer(count: Term) -> Scaled {
        Scaled::new(count, Rat::ONE)
    }

    pub fn constant(value: &Rat) -> Scaled {
        Scaled::new(Term::literal(i64::from(value.signum())), if value.is_zero() { Rat::ONE } else { value.abs() })
    }

    pub fn value(&self) -> Option<Rat> {
        self.count.value().filter(|_| self.divisor.is_none()).map(|count| count * &self.unit)
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        std::iter::once(&self.count).chain(&self.divisor)
    }

    /// A rational that compares with every value of `self` just as the irrational constant does.
    pub fn stand_in(&self, constant: &Real) -> Option<Scaled> {
        let (low, high) = constant.bounds(2 * WIDEST_BITS as u32);
        let (low, high) = (low / &self.unit, high / &self.unit);
        let is_between_steps = self.divisor.is_none() && !low.is_integer() && low.floor() == high.floor();
        is_between_steps.then(|| Scaled::constant(&((low.floor() + Rat::HALF) * &self.unit)))
    }

    /// The value divided by `step`, and rounded to an integer.
    pub fn steps(&self, step: &Rat, rounding: Rounding) -> Term {
        let ratio = &self.unit / step;
        let dividend = self.count.binary(Binary::Multiply, &Term::literal(ratio.numer()));
        dividend.binary(Binary::Quotient(rounding.as_executed()), &times(&Term::literal(ratio.denom()), &self.divisor))
    }

    /// The value, which must be an integer.
    pub fn whole(&self) -> Term {
        self.steps(&Rat::ONE, Rounding::Floor)
    }

    fn with_positive_divisor(&self) -> Scaled {
        match &self.divisor {
            Some(divisor) if divisor.range.low.is_negative() => {
                let is_negative = divisor.compare(Relation::Less, &Term::literal(0));
                Scaled {
                    count: is_negative.select(&self.count.unary(Unary::Negate), &self.count),
                    divisor: Some(divisor.unary(Unary::Abs)),
                    unit: self.unit.clone(),
                }
            }
            _ => self.clone(),
        }
    }

    /// Both counts in one unit, each still over its own divisor.
    fn in_common_unit(&self, other: &Scaled) -> (Term, Term, Rat) {
        let unit = match (self.value(), other.value()) {
            (Some(zero), _) if zero.is_zero() => other.unit.clone(),
            (_, Some(zero)) if zero.is_zero() => self.unit.clone(),
            _ => self.unit.gcd(&other.unit),
        };
        let recount = |side: &Scaled| side.count.binary(Binary::Multiply, &Term::literal((&side.unit / &unit).floor()));
        (recount(self), recount(other), unit)
    }

    /// Applies an operation that commutes with scaling to the counts over a common divisor.
    fn aligned(&self, op: Binary, other: &Scaled) -> Scaled {
        let (a, b, unit) = self.in_common_unit(other);
        let count = times(&a, &other.divisor).binary(op, &times(&b, &self.divisor));
        Scaled { count, divisor: product(&self.divisor, &other.divisor), unit }
    }

    fn ordered(&self, op: Binary, other: &Scaled) -> Scaled {
        self.with_positive_divisor().aligned(op, &other.with_positive_divisor())
    }

    pub fn compare(&self, relation: Relation, other: &Scaled) -> Term {
        use Relation::*;
        // A constant moves to the grid of the other side, which then needs no scaling.
        let on_grid = |constant: Rat, side: &Scaled, goes_up: bool| {
            let steps = constant / &side.unit;
            Term::literal(if goes_up { steps.ceil() } else { steps.floor() })
        };
        match (self.value(), other.value(), relation) {
            (_, Some(constant), Less | LessOrEqual | Greater | GreaterOrEqual) if self.divisor.is_none() => {
                self.count.compare(relation, &on_grid(constant, self, matches!(relation, Less | GreaterOrEqual)))
            }
            (Some(constant), _, Less | LessOrEqual | Greater | GreaterOrEqual) if other.divisor.is_none() => {
                on_grid(constant, other, matches!(relation, Greater | LessOrEqual)).compare(relation, &other.count)
            }
            _ => self.ordered(Binary::Compare(relation), other).count,
        }
    }

    pub fn select(condition: &Term, then: &Scaled, otherwise: &Scaled) -> Scaled {
        let (a, b, unit) = then.in_common_unit(otherwise);
        let divisor_of = |side: &Scaled| side.divisor.clone().unwrap_or(Term::literal(1));
        let divisor = condition.select(&divisor_of(then), &divisor_of(otherwise));
        Scaled {
            count: condition.select(&a, &b),
            divisor: Some(divisor).filter(|d| d.value() != Some(&Rat::ONE)),
            unit,
        }
    }

    fn times(&self, other: &Scaled) -> Scaled {
        let count = self.count.binary(Binary::Multiply, &other.count);
        Scaled { count, divisor: product(&self.divisor, &other.divisor), unit: &self.unit * &other.unit }
    }

    fn reciprocal(&self) -> Option<Scaled> {
        let above = self.divisor.clone().unwrap_or(Term::literal(1));
        match self.count.value() {
            Some(count) if count.is_zero() => None,
            Some(count) => Some(Scaled::integer(above).times(&Scaled::constant(&(count * &self.unit).recip()))),
            None => Some(Scaled { count: above, divisor: Some(self.count.clone()), unit: self.unit.recip() }),
        }
    }

    /// `None` for an operator that does not take rationals to rationals.
    pub fn unary(&self, op: UnaryOp) -> Option<Scaled> {
        Some(match op {
            UnaryOp::Negate => Scaled { count: self.count.unary(Unary::Negate), ..self.clone() },
            UnaryOp::Abs => Scaled {
                count: self.count.unary(Unary::Abs),
                divisor: self.divisor.as_ref().map(|divisor| divisor.unary(Unary::Abs)),
                unit: self.unit.clone(),
            },

            UnaryOp::Count(bits, width) => Scaled::integer(self.whole().count_bits(bits, width)),
            _ => Scaled::integer(self.steps(&Rat::ONE, op.rounding()?)),
        })
    }

    /// A rational that every mode rounds to a multiple of `step` just as it does the square root.
    pub fn root_stand_in(&self, step: &Rat) -> Scaled {
        let quarter = step * step / Rat::from(4);
        let [floor, ceiling] = [Rounding::Floor, Rounding::Ceil].map(|mode| self.steps(&quarter, mode).at_least(0));
        let mut root = floor.unary(Unary::Root);
        if !floor.is_same_as(&ceiling) {
            root = root.binary(Binary::BitOr, &floor.compare(Relation::Unequal, &ceiling));
        }
        Scaled::new(root, step / Rat::from(4))
    }

    /// The operation must be defined on the operands. `ShiftRight` rounds down to a multiple of `grid`.
    /// `None` if the result has no such form, as with an exponent of unknown size.
    pub fn binary(&self, op: BinaryOp, other: &Scaled, grid: &Rat) -> Option<Scaled> {
        let on_integers = |op| Scaled::integer(self.whole().binary(op, &other.whole()));
        let divides = matches!(op, BinaryOp::Remainder | BinaryOp::Div | BinaryOp::Mod);
        if divides && other.count.value().is_some_and(Rat::is_zero) {
            return None;
        }
        Some(match op {
            BinaryOp::Add => self.aligned(Binary::Add, other),
            BinaryOp::Subtract => self.aligned(Binary::Subtract, other),
            BinaryOp::Remainder => self.aligned(Binary::Remainder, other),
            BinaryOp::Min => self.ordered(Binary::Min, other),
            BinaryOp::Max => self.ordered(Binary::Max, other),
            BinaryOp::Multiply => self.times(other),
            BinaryOp::Divide => self.times(&other.reciprocal()?),
            BinaryOp::Div => {
                let (a, b) = (self.whole(), other.whole());
                let [down, up] = [Rounding::Floor, Rounding::Ceil].map(|mode| a.binary(Binary::Quotient(mode), &b));
                let is_negative = b.compare(Relation::Less, &Term::literal(0));
                Scaled::integer(if b.range.low.is_negative() { is_negative.select(&up, &down) } else { down })
            }
            BinaryOp::Mod => on_integers(Binary::Modulo),
            BinaryOp::BitAnd => on_integers(Binary::BitAnd),
            BinaryOp::BitOr => on_integers(Binary::BitOr),
            BinaryOp::BitXor => on_integers(Binary::BitXor),
            BinaryOp::ShiftLeft => self.times(&power_of_two(&other.whole().at_least(0))?),
            BinaryOp::ShiftRight => {
                let count = Some(other.whole().at_least(0)).filter(|count| !count.range.low.is_negative())?;
                let steps = self.steps(grid, Rounding::Floor);
                Scaled::new(steps.binary(Binary::ShiftRight(Rounding::Floor), &count), grid.clone())
            }
            BinaryOp::Power => self.power(&other.whole())?,
            BinaryOp::Implies | BinaryOp::Or | BinaryOp::And => return None,
        })
    }

    fn power(&self, exponent: &Term) -> Option<Scaled> {
        if let Some(exponent) = exponent.value() {
            let factors = exponent.abs().to_i64().filter(|factors| *factors <= LONGEST_PRODUCT)?;
            let base = if exponent.is_negative() { self.reciprocal()? } else { self.clone() };
            return Some((0..factors).fold(Scaled::constant(&Rat::ONE), |power, _| power.times(&base)));
        }
        let base = self.value().filter(|base| !base.is_zero())?;
        if (-&base).is_one() {
            let is_even =
                exponent.binary(Binary::BitAnd, &Term::literal(1)).compare(Relation::Equal, &Term::literal(0));
            return Some(Scaled::integer(is_even.select(&Term::literal(1), &Term::literal(-1))));
        }
        let bits = base.is_power_of_two().then(|| base.exponent())?;
        power_of_two(&exponent.binary(Binary::Multiply, &Term::literal(bits)))
    }
}

fn power_of_two(exponent: &Term) -> Option<Scaled> {
    exponent.range.magnitude().to_i64().filter(|size| *size < WIDEST_BITS as i64)?;
    let low = exponent.range.low.to_i64()?;
    if exponent.value().is_some() {
        Some(Scaled::constant(&Rat::power_of_two(low)))
    } else if low < 0 && !exponent.range.high.is_positive() {
        let opposite = match &*exponent.node {
            super::Node::Unary(Unary::Negate, opposite) => opposite.within(&exponent.unary(Unary::Negate).range),
            _ => exponent.unary(Unary::Negate),
        };
        Scaled::integer(opposite.unary(Unary::PowerOfTwo)).reciprocal()
    } else {
        let offset = exponent.binary(Binary::Subtract, &Term::literal(low.min(0)));
        Some(Scaled::new(offset.unary(Unary::PowerOfTwo), Rat::power_of_two(low.min(0))))
    }
}
