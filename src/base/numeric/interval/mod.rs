//! The one interval type of every analysis. It has two kinds of end: any, or only finite and closed ones.

mod finite;
mod general;

pub use general::End;

use super::Rat;

/// The numbers from `low` to `high`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Between<E> {
    pub low: E,
    pub high: E,
}

/// An end may be missing or open.
pub type Interval = Between<Option<End>>;
/// Both ends are numbers, and belong to it.
pub type Range = Between<Rat>;

/// A place on the line. In order: -1 or 1 for an infinity, the number, and -1 or 1 for just below or above it.
type Position<'a> = (i8, Option<&'a Rat>, i8);

pub trait Edge: Clone {
    fn closed(value: Rat) -> Self;
    /// `outward` is -1 for a low end, and 1 for a high one.
    fn position(&self, outward: i8) -> Position<'_>;
    fn scaled(&self, factor: &Rat) -> Self;
    fn plus(&self, other: &Self) -> Self;
}

impl<E: Edge> Between<E> {
    pub fn new(low: impl Into<Rat>, high: impl Into<Rat>) -> Self {
        Between { low: E::closed(low.into()), high: E::closed(high.into()) }
    }

    pub fn point(value: Rat) -> Self {
        Self::new(value.clone(), value)
    }

    pub fn around_zero(radius: Rat) -> Self {
        Self::new(-&radius, radius)
    }

    fn first(&self) -> Position<'_> {
        self.low.position(-1)
    }

    fn last(&self) -> Position<'_> {
        self.high.position(1)
    }

    pub fn is_empty(&self) -> bool {
        self.first() > self.last()
    }

    pub fn contains(&self, value: &Rat) -> bool {
        (self.first()..=self.last()).contains(&value.position(0))
    }

    pub fn covers(&self, other: &Self) -> bool {
        self.first() <= other.first() && other.last() <= self.last()
    }

    /// It may be empty.
    pub fn meet(&self, other: &Self) -> Self {
        let low = if self.first() >= other.first() { self } else { other }.low.clone();
        Between { low, high: if self.last() <= other.last() { self } else { other }.high.clone() }
    }

    /// The meet, unless it is empty.
    pub fn overlap(&self, other: &Self) -> Option<Self> {
        Some(self.meet(other)).filter(|both| !both.is_empty())
    }

    pub fn hull(&self, other: &Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return if self.is_empty() { other } else { self }.clone();
        }
        let low = if self.first() <= other.first() { self } else { other }.low.clone();
        Between { low, high: if self.last() >= other.last() { self } else { other }.high.clone() }
    }

    pub fn scaled(&self, factor: &Rat) -> Self {
        match factor.signum() {
            0 => Self::point(Rat::ZERO),
            1 => Between { low: self.low.scaled(factor), high: self.high.scaled(factor) },
            _ => Between { low: self.high.scaled(factor), high: self.low.scaled(factor) },
        }
    }

    pub fn negated(&self) -> Self {
        self.scaled(&-Rat::ONE)
    }

    pub fn plus(&self, other: &Self) -> Self {
        Between { low: self.low.plus(&other.low), high: self.high.plus(&other.high) }
    }

    pub fn shifted(&self, offset: &Rat) -> Self {
        self.plus(&Self::point(offset.clone()))
    }
}
