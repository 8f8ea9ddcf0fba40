//! Builds roundings, and the integer operations that are defined by them.

use super::{Grid, Node, Sort, Symbol, Term};
use crate::base::numeric::{Rat, Rounding};
use crate::program::typed::Bits;

/// Bits in all the weights of a mask that is spelt out. Any mask of the widest format has fewer.
const MASK_BITS: u64 = 1 << 20;

impl Term {
    pub fn round(self, grid: Grid, mode: Rounding) -> Term {
        match (grid, self.as_number()) {
            (Grid::Floats(layout), Some(value)) => return Term::number(layout.round(&value, mode)),
            (Grid::Integers(_), Some(value)) if mode.outcomes(&value).0 == mode.outcomes(&value).1 => {
                return Term::number(mode.to_integer(&value));
            }
            _ => {}
        }
        match (grid, mode) {
            (Grid::Integers(_), Rounding::Floor) => self.floor(),
            (Grid::Integers(_), Rounding::Ceil) => self.ceil(),
            _ => self.round_lazily(grid, mode),
        }
    }

    /// Leaves the rounding of a constant in place, so that error analysis can still see the constant.
    pub fn round_lazily(self, grid: Grid, mode: Rounding) -> Term {
        let is_on_grid = match grid {
            Grid::Integers(_) => self.is_integer(),
            Grid::Multiples(step) => self.is_integer() || self.sort() == Sort::Multiple(step),
            Grid::Floats(layout) => {
                matches!(*self.primitive().1.node(), Node::Round(inner, ..) if inner == grid && self.primitive().0.abs().is_one())
                    || self.as_number().is_some_and(|value| layout.round(&value, mode) == value)
            }
        };
        let grid = if matches!(grid, Grid::Integers(_)) && !mode.is_loose() { Grid::Integers(0) } else { grid };
        if is_on_grid { self } else { Term::intern(Node::Round(grid, mode, self)) }
    }

    /// Whole parts move outside.
    pub fn floor(self) -> Term {
        let (constant, parts) = self.linear();
        let (whole, rest): (Vec<_>, Vec<_>) =
            parts.into_iter().partition(|(part, times)| part.is_integer() && times.is_integer());
        let outside = Term::sum(constant.floor(), whole);
        if rest.is_empty() {
            return outside;
        }
        // Two shifts to the right are one.
        if let [(inner, times)] = &rest[..]
            && let Node::Round(Grid::Integers(_), Rounding::Floor, exact) = *inner.node()
            && constant.is_integer()
            && times.is_positive()
            && times.recip().is_integer()
        {
            return outside + exact.scaled(times).floor();
        }
        outside + Term::sum(&constant - constant.floor(), rest).round_lazily(Grid::Integers(0), Rounding::Floor)
    }

    pub fn ceil(self) -> Term {
        -(-self).floor()
    }

    pub fn trunc(self) -> Term {
        self.round(Grid::Integers(0), Rounding::Zero)
    }

    /// Euclid's quotient: the remainder is never negative.
    pub fn quotient(self, divisor: Term) -> Term {
        divisor.at_least(0).choose((self / divisor).floor(), (self / divisor).ceil())
    }

    pub fn modulo(self, divisor: Term) -> Term {
        self - divisor * self.quotient(divisor)
    }

    /// Of the floors: where code is not reached, an `int` such as `2^k` can be a fraction, and the result must still be
    /// one integer. A constant mask becomes remainders by powers of two.
    pub fn bit_and(self, other: Term) -> Term {
        let is_low_mask = |mask: Term| match &*(mask + 1).node() {
            Node::Apply(Symbol::Power, power) if power[0] == Term::from(2) => Some(power[1]),
            _ => None,
        };
        let opaque = || Term::intern(Node::Apply(Symbol::BitAnd, vec![self.min(other), self.max(other)]));
        for (value, mask) in [(self, other), (other, self)] {
            if let Some(masked) = mask.as_number().and_then(|mask| value.masked(&mask.floor())) {
                return masked;
            }
            // So low bits that are or-ed into a shifted word are added to it.
            if mask.modulus().is_some_and(|modulus| (value / &modulus).is_integer()) {
                return Term::from(0);
            }
            if let Some(width) = is_low_mask(mask) {
                let low_bits = value.floor() - (mask + 1) * (value / (mask + 1)).floor();
                return (width.at_least(0) & width.equals(width.floor())).choose(low_bits, opaque());
            }
        }
        if self == other { self.floor() } else { opaque() }
    }

    /// The power of two, if the term is the remainder of an integer by one.
    fn modulus(self) -> Option<Rat> {
        self.linear().1.into_iter().find_map(|(quotient, times)| {
            let (modulus, whole) = (-&times, self - quotient * &times);
            let is_power = modulus > Rat::ONE && modulus.is_power_of_two();
            (is_power && whole.is_integer() && (whole / &modulus).floor() == quotient).then_some(modulus)
        })
    }

    /// `None` if the sum would be too long to be of use.
    fn masked(self, mask: &Rat) -> Option<Term> {
        if mask.is_negative() {
            return Some(self.floor() - self.masked(&(-mask - Rat::ONE))?);
        }
        let bits = mask.numer();
        let is_edge = |position: &u64| bits.bit(*position) != (*position > 0 && bits.bit(position - 1));
        let edges: Vec<u64> = (0..=bits.bits()).filter(is_edge).collect();
        if edges.iter().sum::<u64>() > MASK_BITS {
            return None;
        }
        let parts = edges.into_iter().map(|position| {
            let weight = Rat::power_of_two(position as i64);
            (self.scaled(&weight.recip()).floor(), if bits.bit(position) { weight } else { -weight })
        });
        Some(Term::sum(Rat::ZERO, parts.collect::<Vec<_>>()))
    }
}

impl Term {
    /// Of a word of that width, signed or not: how many zeros lead, how many trail, or how many bits are ones.
    pub fn count_bits(self, bits: Bits, width: u32, may_be_negative: bool) -> Term {
        let (width, weight) = (i64::from(width), |position: i64| Rat::power_of_two(position));
        let above = |position: i64| self.scaled(&weight(-position)).floor();
        match bits {
            Bits::Ones => {
                Term::sum(Rat::ZERO, (0..width).map(|at| (above(at) - above(at + 1) * 2, Rat::ONE)).collect::<Vec<_>>())
            }
            Bits::TrailingZeros => bisect(0, width, &|count| above(0).equals(above(count) * weight(count))),
            Bits::LeadingZeros => {
                let zeros = bisect(0, width, &|count| self.below(weight(width - count)));
                (Term::truth(may_be_negative) & self.below(0)).choose(Term::from(0), zeros)
            }
        }
    }
}

/// The greatest count from `low` to `high` that passes a test which all lesser ones pass.
fn bisect(low: i64, high: i64, passes: &impl Fn(i64) -> Term) -> Term {
    let middle = (low + high + 1) / 2;
    if low == high {
        low.into()
    } else {
        passes(middle).choose(bisect(middle, high, passes), bisect(low, middle - 1, passes))
    }
}
