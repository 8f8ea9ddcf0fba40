//! Exact rationals, held inline while they fit machine words.

use crate::limits;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};
use std::sync::Arc;

/// An exact rational number.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rat(Repr);

/// Always in lowest terms, and `Small` whenever it fits, so that equal numbers are equal data.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i128, i128),
    Big(Arc<BigRational>),
}
use Repr::{Big, Small};

fn small_gcd(a: i128, b: i128) -> i128 {
    if a == 0 || b == 0 {
        return a.abs() | b.abs();
    }
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a.unsigned_abs() >> a.trailing_zeros(), b.unsigned_abs() >> b.trailing_zeros());
    while a != 1 && b > 1 {
        (a, b) = (b, a % b);
    }
    ((if b == 0 { a } else { 1 }) << twos) as i128
}

/// Euclid's algorithm after the twos are out: most denominators here are a power of two times a small number.
fn big_gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (Some(a_twos), Some(b_twos)) = (a.trailing_zeros(), b.trailing_zeros()) else {
        return a.abs() + b.abs();
    };
    let (mut a, mut b) = (a.magnitude() >> a_twos, b.magnitude() >> b_twos);
    while !b.is_zero() && !b.is_one() {
        let remainder = &a % &b;
        a = std::mem::replace(&mut b, remainder);
    }
    BigInt::from(if b.is_one() { b } else { a }) << a_twos.min(b_twos)
}

impl Rat {
    pub const ZERO: Rat = Rat(Small(0, 1));
    pub const ONE: Rat = Rat(Small(1, 1));
    pub const HALF: Rat = Rat(Small(1, 2));

    /// `numerator / denominator`; the denominator must not be zero.
    pub fn new(numerator: BigInt, denominator: BigInt) -> Rat {
        assert!(!denominator.is_zero(), "division by zero");
        let common = big_gcd(&numerator, &denominator) * denominator.signum();
        if common.is_one() {
            Rat::reduced(numerator, denominator)
        } else {
            Rat::reduced(numerator / &common, denominator / common)
        }
    }

    pub fn ratio(numerator: i64, denominator: i64) -> Rat {
        Rat::from(numerator) / Rat::from(denominator)
    }

    fn reduced(numerator: BigInt, denominator: BigInt) -> Rat {
        match (numerator.to_i128(), denominator.to_i128()) {
            (Some(n), Some(d)) if n != i128::MIN => Rat(Small(n, d)),
            _ => Rat(Big(Arc::new(BigRational::new_raw(numerator, denominator)))),
        }
    }

    fn small(numerator: i128, denominator: i128) -> Option<Rat> {
        if numerator == i128::MIN {
            return None;
        }
        let common = if denominator == 1 { 1 } else { small_gcd(numerator, denominator) };
        Some(Rat(if common == 1 {
            Small(numerator, denominator)
        } else {
            Small(numerator / common, denominator / common)
        }))
    }

    pub fn power_of_two(exponent: i64) -> Rat {
        let size = exponent.unsigned_abs();
        let magnitude = if size < 127 { Rat(Small(1 << size, 1)) } else { Rat::from(BigInt::one() << size) };
        if exponent < 0 { magnitude.recip() } else { magnitude }
    }

    pub fn from_f64(value: f64) -> Option<Rat> {
        let (numerator, denominator) = BigRational::from_float(value)?.into_raw();
        Some(Rat::reduced(numerator, denominator))
    }

    pub fn numer(&self) -> BigInt {
        match &self.0 {
            Small(n, _) => (*n).into(),
            Big(big) => big.numer().clone(),
        }
    }

    pub fn denom(&self) -> BigInt {
        match &self.0 {
            Small(_, d) => (*d).into(),
            Big(big) => big.denom().clone(),
        }
    }

    pub fn signum(&self) -> i32 {
        match &self.0 {
            Small(n, _) => n.signum() as i32,
            Big(big) if big.is_negative() => -1,
            Big(_) => 1,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.signum() == 0
    }

    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1, 1))
    }

    pub fn is_positive(&self) -> bool {
        self.signum() > 0
    }

    pub fn is_negative(&self) -> bool {
        self.signum() < 0
    }

    pub fn is_integer(&self) -> bool {
        match &self.0 {
            Small(_, d) => *d == 1,
            Big(big) => big.denom().is_one(),
        }
    }

    pub fn is_multiple_of(&self, step: &Rat) -> bool {
        (self / step).is_integer()
    }

    pub fn abs(&self) -> Rat {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The reciprocal of a number that is not zero.
    pub fn recip(&self) -> Rat {
        assert!(!self.is_zero(), "division by zero");
        match &self.0 {
            Small(n, d) => Rat(Small(d * n.signum(), n.abs())),
            Big(big) => Rat::reduced(big.denom() * self.signum(), big.numer().abs()),
        }
    }

    pub fn floor(&self) -> Rat {
        match &self.0 {
            Small(n, d) => Rat(Small(n.div_euclid(*d), 1)),
            Big(big) => big.numer().div_floor(big.denom()).into(),
        }
    }

    pub fn ceil(&self) -> Rat {
        -(-self).floor()
    }

    pub fn trunc(&self) -> Rat {
        if self.is_negative() { self.ceil() } else { self.floor() }
    }

    /// The greatest rational of which both are integer multiples.
    pub fn gcd(&self, other: &Rat) -> Rat {
        if let (Small(a, 1), Small(b, 1)) = (&self.0, &other.0) {
            return Rat(Small(small_gcd(*a, *b), 1));
        }
        let (a, b) = (self.denom(), other.denom());
        Rat::reduced(big_gcd(&self.numer(), &other.numer()), &a / big_gcd(&a, &b) * b)
    }

    pub fn pow(&self, exponent: u32) -> Rat {
        if let Small(n, d) = self.0
            && let (Some(n), Some(d)) = (n.checked_pow(exponent), d.checked_pow(exponent))
            && n != i128::MIN
        {
            return Rat(Small(n, d));
        }
        Rat::reduced(self.numer().pow(exponent), self.denom().pow(exponent))
    }

    /// `None` if the result would be past the size limit, or zero is raised to a negative power.
    pub fn checked_pow(&self, exponent: &Rat) -> Option<Rat> {
        if self.abs().is_one() {
            return Some(if exponent.is_multiple_of(&Rat::from(2)) { Rat::ONE } else { self.clone() });
        }
        if self.is_zero() {
            return (!exponent.is_negative()).then(|| Rat::from(i64::from(exponent.is_zero())));
        }
        let size = u32::try_from(exponent.abs().to_i64()?).ok()?;
        let power = (self.bits().saturating_mul(size.into()) <= limits::NUMBER_BITS).then(|| self.pow(size))?;
        Some(if exponent.is_negative() { power.recip() } else { power })
    }

    fn part_bits(&self) -> (u64, u64) {
        match &self.0 {
            Small(n, d) => (u64::from(128 - n.abs().leading_zeros()), u64::from(128 - d.leading_zeros())),
            Big(big) => (big.numer().bits(), big.denom().bits()),
        }
    }

    /// The size of the larger of numerator and denominator.
    pub fn bits(&self) -> u64 {
        let (numerator, denominator) = self.part_bits();
        numerator.max(denominator)
    }

    /// The `e` with `2^e <= |self| < 2^(e + 1)`, for a number that is not zero.
    pub fn exponent(&self) -> i64 {
        let (numerator, denominator) = self.part_bits();
        let estimate = numerator as i64 - denominator as i64;
        estimate - i64::from(self.abs() < Rat::power_of_two(estimate))
    }

    /// The next number down with about `bits` significant binary digits. Short numbers stay as they are.
    pub fn shorten_down(&self, bits: u32) -> Rat {
        let (numerator, denominator) = self.part_bits();
        if numerator + denominator <= 2 * u64::from(bits) {
            return self.clone();
        }
        let shift = i64::from(bits) - (numerator as i64 - denominator as i64);
        self.scaled_floor(shift) * Rat::power_of_two(-shift)
    }

    pub fn shorten_up(&self, bits: u32) -> Rat {
        -(-self).shorten_down(bits)
    }

    /// `floor(self * 2^shift)`.
    pub fn scaled_floor(&self, shift: i64) -> Rat {
        if let Small(n, d) = self.0 {
            let (numerator, denominator) = self.part_bits();
            if shift >= 0 && numerator as i64 + shift < 127 {
                return Rat(Small((n << shift).div_euclid(d), 1));
            }
            if shift < 0 && denominator as i64 - shift < 127 {
                return Rat(Small(n.div_euclid(d << -shift), 1));
            }
        }
        (self.numer() << shift.max(0)).div_floor(&(self.denom() << (-shift).max(0))).into()
    }

    /// The value, if it is an integer that fits.
    pub fn to_i128(&self) -> Option<i128> {
        match &self.0 {
            Small(n, 1) => Some(*n),
            Big(big) if big.denom().is_one() => big.numer().to_i128(),
            _ => None,
        }
    }

    pub fn to_i64(&self) -> Option<i64> {
        self.to_i128()?.try_into().ok()
    }

    /// For heuristics and pictures only.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(n, d) => *n as f64 / *d as f64,
            Big(big) => big.to_f64().unwrap_or(f64::NAN),
        }
    }

    /// The `e` with `10^e <= |self| < 10^(e + 1)`, for a number that is not zero.
    pub fn decimal_exponent(&self) -> i64 {
        let mut exponent = (self.exponent() as f64 * std::f64::consts::LOG10_2).floor() as i64 - 1;
        while Rat::power_of_ten(exponent + 1) <= self.abs() {
            exponent += 1;
        }
        exponent
    }

    pub fn power_of_ten(exponent: i64) -> Rat {
        let magnitude = Rat::from(10).pow(exponent.unsigned_abs() as u32);
        if exponent < 0 { magnitude.recip() } else { magnitude }
    }

    /// Plain decimal notation, to the nearest `digits` significant digits, without trailing zeros.
    pub fn to_decimal(&self, digits: u32) -> String {
        if self.is_zero() {
            return "0".into();
        }
        let places = (i64::from(digits) - 1 - self.decimal_exponent()).max(0);
        let scaled = (self.abs() * Rat::power_of_ten(places) + Rat::HALF).floor();
        let places = places as usize;
        let scaled = scaled.to_string();
        let text = "0".repeat((places + 1).saturating_sub(scaled.len())) + &scaled;
        let (whole, fraction) = text.split_at(text.len() - places);
        let fraction = fraction.trim_end_matches('0');
        let sign = if self.is_negative() { "-" } else { "" };
        format!("{sign}{whole}{}{fraction}", if fraction.is_empty() { "" } else { "." })
    }

    /// As `to_decimal`, but with an exponent for a very large or very small number.
    pub fn to_scientific(&self, digits: u32) -> String {
        match if self.is_zero() { 0 } else { self.decimal_exponent() } {
            -5..=15 => self.to_decimal(digits),
            exponent => format!("{}e{exponent}", (self / Rat::power_of_ten(exponent)).to_decimal(digits)),
        }
    }

    /// The decimal, if `digits` significant digits give it exactly.
    pub fn to_exact_decimal(&self, digits: u32) -> Option<String> {
        let last_place = || Rat::power_of_ten(self.decimal_exponent() + 1 - i64::from(digits));
        (self.is_integer() || self.is_multiple_of(&last_place())).then(|| self.to_decimal(digits))
    }

    /// Exact, and a decimal where that is shorter than the fraction.
    pub fn to_readable(&self) -> String {
        let fraction = self.to_string();
        self.to_exact_decimal(40).filter(|decimal| decimal.len() < fraction.len()).unwrap_or(fraction)
    }

    fn plus(&self, other: &Rat) -> Rat {
        if let (Small(a, b), Small(c, d)) = (&self.0, &other.0) {
            let attempt = || {
                if b == d {
                    return Rat::small(a.checked_add(*c)?, *b);
                }
                let common = small_gcd(*b, *d);
                let (left, right) = (d / common, b / common);
                Rat::small(a.checked_mul(left)?.checked_add(c.checked_mul(right)?)?, b.checked_mul(left)?)
            };
            if let Some(sum) = attempt() {
                return sum;
            }
        }
        let (b, d) = (self.denom(), other.denom());
        let common = big_gcd(&b, &d);
        let (left, right) = (d / &common, &b / &common);
        let sum = self.numer() * &left + other.numer() * right;
        if sum.is_zero() {
            return Rat::ZERO;
        }
        let shared = big_gcd(&sum, &common);
        Rat::reduced(sum / &shared, b / shared * left)
    }

    fn minus(&self, other: &Rat) -> Rat {
        self.plus(&-other)
    }

    fn times(&self, other: &Rat) -> Rat {
        if let (Small(a, b), Small(c, d)) = (&self.0, &other.0)
            && let (Some(numerator), Some(denominator)) = (a.checked_mul(*c), b.checked_mul(*d))
            && let Some(product) = Rat::small(numerator, denominator)
        {
            return product;
        }
        if self.is_zero() || other.is_zero() {
            return Rat::ZERO;
        }
        let (a, b, c, d) = (self.numer(), self.denom(), other.numer(), other.denom());
        let (first, second) = (big_gcd(&a, &d), big_gcd(&c, &b));
        Rat::reduced((a / &first) * (c / &second), (b / second) * (d / first))
    }

    fn over(&self, other: &Rat) -> Rat {
        self.times(&other.recip())
    }
}

impl Default for Rat {
    fn default() -> Rat {
        Rat::ZERO
    }
}

impl From<BigInt> for Rat {
    fn from(value: BigInt) -> Rat {
        Rat::reduced(value, BigInt::one())
    }
}

impl From<i64> for Rat {
    fn from(value: i64) -> Rat {
        Rat(Small(value.into(), 1))
    }
}

impl Ord for Rat {
    fn cmp(&self, other: &Rat) -> Ordering {
        if let (Small(a, b), Small(c, d)) = (&self.0, &other.0)
            && let (Some(left), Some(right)) = (a.checked_mul(*d), c.checked_mul(*b))
        {
            return left.cmp(&right);
        }
        let by_size = || (self.numer() * other.denom()).cmp(&(other.numer() * self.denom()));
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

impl fmt::Display for Rat {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Small(n, 1) => write!(f, "{n}"),
            Small(n, d) => write!(f, "{n}/{d}"),
            Big(big) => write!(f, "{big}"),
        }
    }
}

impl fmt::Debug for Rat {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random(rng: &mut fastrand::Rng) -> (Rat, BigRational) {
        let mut part = || {
            let size = [1, 3, 63, 64, 126, 127, 128, 200][rng.usize(..8)];
            let bits =
                if rng.bool() { BigInt::from(rng.u128(..)) << 72u32 >> (200 - size) } else { BigInt::one() << size };
            bits - rng.u8(..2)
        };
        let (numerator, denominator): (BigInt, BigInt) = (part(), part().abs() + 1);
        let numerator = if rng.bool() { -numerator } else { numerator };
        (Rat::new(numerator.clone(), denominator.clone()), BigRational::new(numerator, denominator))
    }

    #[test]
    fn agrees_with_num_rational_across_the_word_boundary() {
        let same = |ours: Rat, theirs: BigRational| {
            assert_eq!(ours, Rat::reduced(theirs.numer().clone(), theirs.denom().clone()))
        };
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..5_000 {
            let ((a, big_a), (b, big_b)) = (random(&mut rng), random(&mut rng));
            same(&a + &b, &big_a + &big_b);
            same(&a - &b, &big_a - &big_b);
            same(&a * &b, &big_a * &big_b);
            same(a.floor(), big_a.floor());
            same(a.ceil(), big_a.ceil());
            assert_eq!(a.cmp(&b), big_a.cmp(&big_b));
            assert!(a.shorten_down(20) <= a && a <= a.shorten_up(20));
            if !b.is_zero() {
                same(&a / &b, &big_a / &big_b);
                assert!(Rat::power_of_two(b.exponent()) <= b.abs() && b.abs() < Rat::power_of_two(b.exponent() + 1));
            }
        }
    }

    #[test]
    fn prints_decimals() {
        assert_eq!(Rat::ratio(-2, 3).to_decimal(4), "-0.6667");
        assert_eq!(Rat::ratio(1, 65536).to_decimal(3), "0.0000153");
        assert_eq!(Rat::from(1200).to_decimal(2), "1200");
        assert_eq!(Rat::ratio(3, 8).to_readable(), "3/8");
        assert_eq!(Rat::ratio(123, 1000).to_readable(), "0.123");
    }
}
