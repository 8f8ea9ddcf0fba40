//! The operators on rationals.

use super::gcd::{big_gcd, big_quotient, small_gcd, small_quotient};
use super::{Big, Rat, Small};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

impl Rat {
    fn parts(&self) -> (Cow<'_, BigInt>, Cow<'_, BigInt>) {
        match &self.0 {
            Small(n, d) => (Cow::Owned((*n).into()), Cow::Owned((*d).into())),
            Big(big) => (Cow::Borrowed(big.numer()), Cow::Borrowed(big.denom())),
        }
    }

    /// The numerator and the exponent of the denominator, if that is a power of two. Such numbers need no gcd.
    fn binary(&self) -> Option<(Cow<'_, BigInt>, u64)> {
        match &self.0 {
            Small(n, d) => (d & (d - 1) == 0).then(|| (Cow::Owned((*n).into()), d.trailing_zeros().into())),
            Big(big) => {
                let twos = big.denom().trailing_zeros().filter(|twos| twos + 1 == big.denom().bits())?;
                Some((Cow::Borrowed(big.numer()), twos))
            }
        }
    }

    fn from_binary(numerator: BigInt, twos: u64) -> Rat {
        let common = numerator.trailing_zeros().map_or(twos, |own| own.min(twos));
        Rat::reduced(numerator >> common, BigInt::from(1) << (twos - common))
    }

    fn plus(&self, other: &Rat) -> Rat {
        if let (Small(a, b), Small(c, d)) = (&self.0, &other.0) {
            let attempt = || {
                if b == d {
                    return Rat::small(a.checked_add(*c)?, *b);
                }
                let common = small_gcd(*b, *d);
                let (left, right) = (small_quotient(*d, common), small_quotient(*b, common));
                Rat::small(a.checked_mul(left)?.checked_add(c.checked_mul(right)?)?, b.checked_mul(left)?)
            };
            if let Some(sum) = attempt() {
                return sum;
            }
        }
        if let (Some((a, m)), Some((c, n))) = (self.binary(), other.binary()) {
            let sum = if m < n { (&*a << (n - m)) + &*c } else { (&*c << (m - n)) + &*a };
            return Rat::from_binary(sum, m.max(n));
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        let common = big_gcd(&b, &d);
        let (left, right) = (big_quotient(d, &common), big_quotient(Cow::Borrowed(&b), &common));
        let sum = &*a * &*left + &*c * &*right;
        if sum.is_zero() {
            return Rat::ZERO;
        }
        let shared = big_gcd(&sum, &common);
        let denominator = &*big_quotient(Cow::Borrowed(&b), &shared) * &*left;
        Rat::reduced(big_quotient(Cow::Owned(sum), &shared).into_owned(), denominator)
    }

    fn minus(&self, other: &Rat) -> Rat {
        self.plus(&-other)
    }

    fn times(&self, other: &Rat) -> Rat {
        if let (Small(a, b), Small(c, d)) = (&self.0, &other.0) {
            let (first, second) = (small_gcd(*a, *d), small_gcd(*c, *b));
            let numerator = small_quotient(*a, first).checked_mul(small_quotient(*c, second));
            let denominator = small_quotient(*b, second).checked_mul(small_quotient(*d, first));
            if let (Some(numerator), Some(denominator)) = (numerator.filter(|n| *n != i128::MIN), denominator) {
                return Rat(Small(numerator, denominator));
            }
        }
        if let (Some((a, m)), Some((c, n))) = (self.binary(), other.binary()) {
            return Rat::from_binary(&*a * &*c, m + n);
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        let (first, second) = (big_gcd(&a, &d), big_gcd(&c, &b));
        let numerator = &*big_quotient(a, &first) * &*big_quotient(c, &second);
        Rat::reduced(numerator, &*big_quotient(b, &second) * &*big_quotient(d, &first))
    }

    fn over(&self, other: &Rat) -> Rat {
        self.times(&other.recip())
    }

    /// The floor, whether it is odd, and how the rest compares with one half. A whole number has no rest.
    pub(in crate::base::numeric) fn split(&self) -> (Rat, bool, Option<Ordering>) {
        match &self.0 {
            Small(n, 1) => (self.clone(), n & 1 == 1, None),
            Small(n, d) => {
                let floor = if d & (d - 1) == 0 { n >> d.trailing_zeros() } else { n.div_euclid(*d) };
                let rest = n.wrapping_sub(floor.wrapping_mul(*d));
                (Rat(Small(floor, 1)), floor & 1 == 1, Some(rest.cmp(&(d - rest))))
            }
            Big(big) => {
                let (floor, rest) = big.numer().div_mod_floor(big.denom());
                let (is_odd, order) = (floor.is_odd(), (!rest.is_zero()).then(|| (rest << 1u8).cmp(big.denom())));
                (floor.into(), is_odd, order)
            }
        }
    }
}

impl Ord for Rat {
    fn cmp(&self, other: &Rat) -> Ordering {
        if let (Small(a, b), Small(c, d)) = (&self.0, &other.0)
            && let (Some(left), Some(right)) = (a.checked_mul(*d), c.checked_mul(*b))
        {
            return left.cmp(&right);
        }
        let by_size = || {
            let ((a, b), (c, d)) = (self.part_bits(), other.part_bits());
            if (a + d).abs_diff(c + b) > 1 {
                let order = (a + d).cmp(&(c + b));
                return if self.is_negative() { order.reverse() } else { order };
            }
            let ((a, b), (c, d)) = (self.parts(), other.parts());
            (&*a * &*d).cmp(&(&*c * &*b))
        };
        self.signum().cmp(&other.signum()).then_with(by_size)
    }
}

impl PartialOrd for Rat {
    fn partial_cmp(&self, other: &Rat) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Neg for &Rat {
    type Output = Rat;
    fn neg(self) -> Rat {
        match &self.0 {
            Small(n, d) => Rat(Small(-n, *d)),
            Big(big) => Rat::reduced(-big.numer(), big.denom().clone()),
        }
    }
}

impl Neg for Rat {
    type Output = Rat;
    fn neg(self) -> Rat {
        -&self
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $body:ident),*) => {$(
        impl<T: std::borrow::Borrow<Rat>> $name<T> for &Rat {
            type Output = Rat;
            fn $method(self, other: T) -> Rat {
                self.$body(other.borrow())
            }
        }
        impl<T: std::borrow::Borrow<Rat>> $name<T> for Rat {
            type Output = Rat;
            fn $method(self, other: T) -> Rat {
                self.$body(other.borrow())
            }
        }
    )*};
}
operators!(Add add plus, Sub sub minus, Mul mul times, Div div over);

impl<T: std::borrow::Borrow<Rat>> AddAssign<T> for Rat {
    fn add_assign(&mut self, other: T) {
        *self = self.plus(other.borrow());
    }
}

impl std::iter::Sum for Rat {
    fn sum<I: Iterator<Item = Rat>>(parts: I) -> Rat {
        parts.fold(Rat::ZERO, |sum, part| sum + part)
    }
}
