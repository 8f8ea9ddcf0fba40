//! Taylor models of the elementary functions, from the prelude's axioms.
//!
//! An addition law splits off the middle of the argument's range, and a series at zero does the rest.

use super::Survey;
use super::taylor::Model;
use crate::base::numeric::{Elementary, Elementary::*, Rat};
use crate::proof::logic::{Symbol, Term};
use crate::prover::ranges::{Interval, Known, Support};

const LONGEST_SERIES: u32 = 22;

fn apply(function: Elementary, argument: Term) -> Term {
    Term::apply(Symbol::Elementary(function), vec![argument])
}

/// The degree and coefficient of term `n` of the series, where that of `Ln` is of `ln(1 + x)`.
fn series_term(function: Elementary, n: u32) -> (u32, Rat) {
    let sign = Rat::from(if n.is_multiple_of(2) { 1 } else { -1 });
    let factorial = |degree: u32| (1..=degree).fold(Rat::ONE, |product, k| product * Rat::from(i64::from(k)));
    match function {
        Sin => (2 * n + 1, sign / factorial(2 * n + 1)),
        Cos => (2 * n, sign / factorial(2 * n)),
        Exp | Sqrt => (n, factorial(n).recip()),
        Atan => (2 * n + 1, sign / Rat::from(i64::from(2 * n + 1))),
        Ln => (n + 1, sign / Rat::from(i64::from(n + 1))),
    }
}

impl Survey<'_, '_> {
    pub(super) fn elementary_model(&mut self, function: Elementary, argument: Term) -> Option<Model> {
        // What cancels in the argument takes bits with it.
        let sizes = argument
            .linear()
            .1
            .into_iter()
            .filter_map(|(part, times)| Some(self.ranges.of(part).interval.magnitude()? * times.abs()));
        let extra = sizes
            .max()
            .filter(|size| *size > Rat::from(4) && function != Ln)
            .map_or(0, |size| size.exponent().min(64) as u32);
        self.bits += extra;
        let enclosed = self.sharp_range(argument);
        self.bits -= extra;
        let (range, model) = enclosed?;
        // The polynomial's own constant leaves the fewest monomials, if it is short.
        let middle = Some(model.polynomial.linear().0).filter(|middle| middle.bits() <= 24);
        let middle = middle.unwrap_or(range.interval.centred()?.0.shorten_down(12));
        let (fixed, rest) = (Term::from(&middle), argument - &middle);
        let (law, arguments, value) = match function {
            _ if middle.is_zero() && function != Ln => return self.series(function, argument, range.support),
            Sin => (
                "sin_addition",
                [fixed, rest],
                apply(Cos, fixed) * self.near_zero(Sin, rest)? + apply(Sin, fixed) * self.near_zero(Cos, rest)?,
            ),
            Cos => (
                "cos_addition",
                [fixed, rest],
                apply(Cos, fixed) * self.near_zero(Cos, rest)? - apply(Sin, fixed) * self.near_zero(Sin, rest)?,
            ),
            Exp => ("exp_addition", [fixed, rest], apply(Exp, fixed) * self.near_zero(Exp, rest)?),
            Ln if middle.is_positive() => {
                ("ln_product", [fixed, argument / fixed], apply(Ln, fixed) + self.near_zero(Ln, rest / fixed)?)
            }
            Atan => (
                "atan_difference",
                [argument, fixed],
                apply(Atan, fixed) + self.near_zero(Atan, rest / (argument * fixed + 1))?,
            ),
            _ => return None,
        };
        if function == Atan && !range.interval.scaled(&middle).shifted(&Rat::ONE).is_positive() {
            return None;
        }
        let support = self.ranges.by_law(&[range.support], law, arguments.to_vec());
        self.same_as(value, support)
    }

    /// The function at a small argument, or `ln(1 + small)`, with its model made from the series.
    fn near_zero(&mut self, function: Elementary, small: Term) -> Option<Term> {
        let term = apply(function, if function == Ln { small + 1 } else { small });
        if !matches!(self.models.get(&term), Some(Some(_))) {
            let model = self.series(function, small, Support::default())?;
            self.remember(term, Some(model));
        }
        Some(term)
    }

    fn series(&mut self, function: Elementary, small: Term, why: Support) -> Option<Model> {
        let range = self.sharp_range(small)?.0;
        let widest = match function {
            Ln | Atan => Rat::HALF,

            _ => Rat::ONE,
        };
        let radius = range.interval.magnitude().filter(|radius| *radius <= widest)?.to_f64();
        self.ranges.learn(small, range.clone());

        let (mut sum, mut power, mut length) = (Vec::new(), (0, Term::from(1)), 0);
        let (law, remainder) = loop {
            let (degree, coefficient) = series_term(function, length);
            let size = coefficient.exponent() as f64 + 2.0 + f64::from(degree) * radius.log2();
            if degree > 0 && size < -f64::from(self.bits) || length >= LONGEST_SERIES {
                let (law, factor) = match function {
                    Sin => ("sin_taylor", 1),
                    Cos => ("cos_taylor", 1),
                    Atan => ("atan_taylor", 1),
                    Ln => ("ln_taylor", 2),
                    _ => ("exp_taylor", 3),
                };
                break (law, small.pow(i64::from(degree).into()).abs() * (coefficient.abs() * Rat::from(factor)));
            }
            // Each power comes from the one before, whatever factors the argument has.
            let step = small.pow(i64::from(degree - power.0).into());
            let next = power.1 * step;
            let unit = next.primitive();
            if power.0 > 0 && !self.models.contains_key(&unit.1) {
                let model = self.product_model(power.1.scaled(&unit.0.recip()), step);
                self.remember(unit.1, model);
            }
            power = (degree, next);
            sum.push((next, coefficient));
            length += 1;
        };
        let remainder = self.ranges.of(remainder);
        let support =
            self.ranges.by_law(&[why, range.support, remainder.support], law, vec![small, i64::from(length).into()]);
        let interval = Interval::around_zero(remainder.interval.high()?.shorten_up(20));
        self.widened(Term::sum(Rat::ZERO, sum), Known { interval, support })
    }
}
