//! Rationals in decimal notation.

use super::Rat;

impl Rat {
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

    /// The least number with this many significant digits that is not below it.
    pub fn rounded_up(&self, digits: u32) -> Rat {
        if self.is_zero() {
            return Rat::ZERO;
        }
        let unit = Rat::power_of_ten(self.decimal_exponent() + 1 - i64::from(digits));
        self.ceil_to(&unit)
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
}
