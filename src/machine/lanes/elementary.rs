//! The elementary functions on balls, without branches so that they run in vector registers.
//!
//! Each reduces its argument and sums a Taylor series whose remainder is below 2^-55 of the result. Horner's rule on
//! n terms is off by at most 2n roundings of the sum of the terms' magnitudes, which `SERIES_ERROR` covers.

use super::ball::{Ball, ROUNDER, two_to_the};
use std::f64::consts::{FRAC_1_PI, FRAC_PI_2, LN_2, LOG2_E, PI, SQRT_2};

/// 256 roundings, relative to the leading term.
const SERIES_ERROR: f64 = two_to_the(-45);

/// The coefficients `sign^i / (first + stride * i)`, or with factorials below the line.
const fn coefficients<const N: usize>(sign: f64, first: usize, stride: usize, factorial: bool) -> [f64; N] {
    let (mut all, mut i, mut above) = ([0.0; N], 0, 1.0);
    while i < N {
        let (mut factor, mut below) = (first + stride * i, 1.0);
        while factor > 1 {
            below *= factor as f64;
            factor = if factorial { factor - 1 } else { 0 };
        }
        all[i] = above / below;
        (i, above) = (i + 1, above * sign);
    }
    all
}

const SINE: [f64; 11] = coefficients(-1.0, 1, 2, true);
const EXPONENTIAL: [f64; 15] = coefficients(1.0, 0, 1, true);
const INVERSE_TANH: [f64; 11] = coefficients(1.0, 1, 2, false);
const INVERSE_TANGENT: [f64; 12] = coefficients(-1.0, 1, 2, false);

/// Horner's rule on the even and the odd terms apart, since one chain would leave the processor waiting.
#[inline(always)]
fn polynomial<const N: usize>(coefficients: &[f64; N], x: f64) -> f64 {
    let (mut sums, square) = ([0.0; 2], x * x);
    for at in (0..N).rev() {
        sums[at % 2] = if at + 2 < N { sums[at % 2] * square + coefficients[at] } else { coefficients[at] };
    }
    sums[0] + x * sums[1]
}

impl Ball {
    /// `sin(self + phase * pi)`, for a phase of 0 or 1/2.
    #[inline(always)]
    pub fn sine(self, phase: f64) -> Ball {
        let shifted = self.middle * FRAC_1_PI + phase + ROUNDER;
        let half_turns = shifted - ROUNDER - phase;
        // The constant, and the product, are each off by less than 2^-51 a half turn.
        let rest = self.middle - half_turns * PI;
        let value = rest * polynomial(&SINE, rest * rest);
        let error = rest.abs() * SERIES_ERROR + half_turns.abs() * two_to_the(-50);
        let signed = f64::from_bits(value.to_bits() ^ (shifted.to_bits() << 63));
        Ball::rounded(signed, self.radius + error).provided(self.middle.abs() < two_to_the(40))
    }

    #[inline(always)]
    pub fn exp(self) -> Ball {
        let shifted = self.middle * LOG2_E + ROUNDER;
        let doublings = shifted - ROUNDER;
        let scale = f64::from_bits(shifted.to_bits().wrapping_add(1023) << 52);
        let value = polynomial(&EXPONENTIAL, self.middle - doublings * LN_2) * scale;
        // For r up to 1/2, exp(r) - 1 is less than 1.3 r.
        let relative = SERIES_ERROR + doublings.abs() * two_to_the(-51) + 1.5 * self.radius;
        Ball::rounded(value, value * relative).provided((self.middle.abs() < 600.0) & (self.radius < 0.5))
    }

    #[inline(always)]
    pub fn ln(self) -> Ball {
        let bits = self.middle.to_bits();
        let fraction = f64::from_bits(bits & ((1 << 52) - 1) | 1f64.to_bits());
        let biased = f64::from_bits(ROUNDER.to_bits() | bits >> 52) - ROUNDER;
        let (fraction, bias) = if fraction > SQRT_2 { (fraction * 0.5, 1022.0) } else { (fraction, 1023.0) };
        let (whole, ratio) = ((biased - bias) * LN_2, (fraction - 1.0) / (fraction + 1.0));
        let rest = 2.0 * ratio * polynomial(&INVERSE_TANH, ratio * ratio);
        let least = self.middle - self.radius;
        let inherited = self.radius / least + (whole.abs() + rest.abs()) * SERIES_ERROR;
        Ball::rounded(whole + rest, inherited).provided(least > f64::MIN_POSITIVE)
    }

    #[inline(always)]
    pub fn atan(self) -> Ball {
        let size = self.middle.abs();
        let halved = |tangent: f64| tangent / (1.0 + (1.0 + tangent * tangent).sqrt());
        let small = halved(halved(if size > 1.0 { 1.0 / size } else { size }));
        let angle = 4.0 * small * polynomial(&INVERSE_TANGENT, small * small);
        let angle = if size > 1.0 { FRAC_PI_2 - angle } else { angle };
        Ball::rounded(angle.copysign(self.middle), self.radius + angle * SERIES_ERROR)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Ball {
        let root = self.middle.sqrt();
        let inherited = if self.radius == 0.0 { 0.0 } else { self.radius / root };
        Ball::rounded(root, inherited).provided(self.middle >= self.radius)
    }
}
