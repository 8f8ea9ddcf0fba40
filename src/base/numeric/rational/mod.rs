//! Exact rationals, held inline while they fit machine words.

mod arithmetic;
mod gcd;

use crate::base::limits;
use gcd::{big_gcd, small_gcd, small_quotient};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::fmt;
use std::sync::Arc;

/// An exact rational number.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rat(Repr);

/// Always in lowest terms, and `Small` whenever it fits, so that equal numbers are equal data.
#[derive(Clone, PartialEq, Eq)]
enum Repr {
    Small(i128, i128),
    Big(Arc<BigRational>),
}
use Repr::{Big, Small};

/// `BigRational` hashes by a continued fraction, which is slow and, in lowest terms, needless.
impl std::hash::Hash for Repr {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        match self {
            Small(numerator, denominator) => (numerator, denominator).hash(state),
            Big(big) => (big.numer(), big.denom()).hash(state),
        }
    }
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
            Small(small_quotient(numerator, common), small_quotient(denominator, common))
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

    /// Fractions such as 1/4 count too.
    pub fn is_power_of_two(&self) -> bool {
        self.is_positive() && Rat::power_of_two(self.exponent()) == *self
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

    /// The greatest multiple of a positive step that is not above it.
    pub fn floor_to(&self, step: &Rat) -> Rat {
        (self / step).floor() * step
    }

    pub fn ceil_to(&self, step: &Rat) -> Rat {
        (self / step).ceil() * step
    }

    /// A half goes up.
    pub fn nearest_to(&self, step: &Rat) -> Rat {
        (self / step + Rat::HALF).floor() * step
    }

    /// From zero up to a positive period.
    pub fn modulo(&self, period: &Rat) -> Rat {
        self - self.floor_to(period)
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
