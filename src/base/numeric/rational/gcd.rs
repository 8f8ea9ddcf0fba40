//! Greatest common divisors. Most denominators here are a power of two times a small number, so twos go first.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::borrow::Cow;

#[inline]
pub fn small_gcd(a: i128, b: i128) -> i128 {
    if b > 0 && b & (b - 1) == 0 { 1 << (a | b).trailing_zeros() } else { general_gcd(a, b) }
}

fn general_gcd(a: i128, b: i128) -> i128 {
    if a == 0 || b == 0 {
        return a.abs() | b.abs();
    }
    let (odd_a, odd_b) = (a.unsigned_abs() >> a.trailing_zeros(), b.unsigned_abs() >> b.trailing_zeros());
    (odd_gcd(odd_a, odd_b) << (a | b).trailing_zeros()) as i128
}

/// Stein's algorithm, after one division has brought the numbers to the same size. `b` must be odd.
#[inline]
fn odd_gcd(mut a: u128, mut b: u128) -> u128 {
    if a == 1 || b == 1 {
        return 1;
    }
    if a > b {
        a %= b
    } else if a & 1 == 1 {
        (a, b) = (b % a, a)
    }
    while a != 0 && (a | b) >> 64 != 0 {
        a >>= a.trailing_zeros();
        (a, b) = (a.abs_diff(b), a.min(b));
    }
    if a == 0 { b } else { num_integer::gcd(a as u64, b as u64).into() }
}

/// `number / divisor`, where that is whole and the divisor is positive.
pub fn small_quotient(number: i128, divisor: i128) -> i128 {
    if divisor & (divisor - 1) == 0 { number >> divisor.trailing_zeros() } else { number / divisor }
}

pub fn big_quotient<'a>(number: Cow<'a, BigInt>, divisor: &BigInt) -> Cow<'a, BigInt> {
    match divisor.trailing_zeros() {
        _ if divisor.is_one() => number,
        Some(twos) if twos + 1 == divisor.bits() => Cow::Owned(&*number >> twos),
        _ => Cow::Owned(&*number / divisor),
    }
}

pub fn big_gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (Some(a_twos), Some(b_twos)) = (a.trailing_zeros(), b.trailing_zeros()) else {
        return a.abs() + b.abs();
    };
    let is_power_of_two = a.bits() == a_twos + 1 || b.bits() == b_twos + 1;
    let odd = if is_power_of_two { BigUint::one() } else { lehmer(a.magnitude() >> a_twos, b.magnitude() >> b_twos) };
    BigInt::from(odd << a_twos.min(b_twos))
}

/// Euclid's algorithm on two odd numbers, finding many quotients at a time from the leading bits (Knuth, 4.5.2 L).
fn lehmer(a: BigUint, b: BigUint) -> BigUint {
    let (mut a, mut b) = if a < b { (b, a) } else { (a, b) };
    while b.bits() > 128 {
        let leading = |number: &BigUint| (number >> (a.bits() - 62)).to_i64().unwrap_or(0);
        let (mut x, mut y) = (leading(&a), leading(&b));
        let (mut first, mut second) = ((1i64, 0i64), (0i64, 1i64));
        while y + second.0 > 0 && y + second.1 > 0 {
            let quotient = (x + first.0) / (y + second.0);
            if quotient != (x + first.1) / (y + second.1) {
                break;
            }
            (first, second) = (second, (first.0 - quotient * second.0, first.1 - quotient * second.1));
            (x, y) = (y, x - quotient * y);
        }
        // The two factors of a row have opposite signs.
        let combine = |(of_a, of_b): (i64, i64)| {
            let (left, right) = (&a * of_a.unsigned_abs(), &b * of_b.unsigned_abs());
            if left > right { left - right } else { right - left }
        };
        (a, b) = if first.1 == 0 { (b.clone(), &a % &b) } else { (combine(first), combine(second)) };
    }
    if b.is_zero() {
        return a;
    }
    let [rest, b] = [a % &b, b].map(|number| number.to_u128().unwrap_or(0));
    odd_gcd(rest, b >> b.trailing_zeros()).into()
}
