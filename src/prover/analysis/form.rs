//! First-order forms: a centre plus multiples of unknowns between -1 and 1, each named by the term where it arose.

use crate::base::numeric::Rat;
use crate::proof::logic::Term;
use crate::prover::ranges::Interval;

#[derive(Clone, Default)]
pub struct Form {
    pub centre: Rat,
    pub noise: Vec<(Term, Rat)>,
    /// Noise that is no longer told apart.
    pub blur: Rat,
}

const MAX_NOISE: usize = 64;
pub const COEFFICIENT_BITS: u32 = 30;

impl Form {
    pub fn over(source: Term, range: &Interval) -> Option<Form> {
        let radius = range.width()? * Rat::HALF;
        Some(Form {
            centre: range.low()? + &radius,
            noise: Vec::from_iter((!radius.is_zero()).then_some((source, radius))),
            blur: Rat::ZERO,
        })
    }

    pub fn sum(parts: &[(&Form, &Rat)]) -> Form {
        let mut sum = Form::default();
        for (form, times) in parts {
            sum.centre += &form.centre * *times;
            sum.blur += &form.blur * times.abs();
            sum.noise.extend(form.noise.iter().map(|(source, size)| (*source, size * *times)));
        }
        sum.noise.sort_by_key(|noise| noise.0);
        sum.noise.dedup_by(|next, kept| {
            let is_same = next.0 == kept.0;
            if is_same {
                kept.1 += &next.1;
            }
            is_same
        });
        sum.noise.retain(|noise| !noise.1.is_zero());
        let oldest = sum.noise.len().saturating_sub(MAX_NOISE);
        let forgotten: Rat = sum.noise.drain(..oldest).map(|noise| noise.1.abs()).sum();
        sum.blur += forgotten;
        for size in sum.noise.iter_mut().map(|noise| &mut noise.1).chain([&mut sum.centre]) {
            if size.bits() > 90 {
                let short = size.shorten_down(COEFFICIENT_BITS);
                sum.blur += (&*size - &short).shorten_up(8);
                *size = short;
            }
        }
        sum.blur = sum.blur.shorten_up(COEFFICIENT_BITS);
        sum
    }

    pub fn radius(&self) -> Rat {
        self.noise.iter().map(|noise| noise.1.abs()).sum::<Rat>() + &self.blur
    }

    pub fn range(&self) -> Interval {
        Interval::around_zero(self.radius()).shifted(&self.centre)
    }

    pub fn magnitude(&self) -> Rat {
        (self.centre.abs() + self.radius()).shorten_up(COEFFICIENT_BITS)
    }
}
