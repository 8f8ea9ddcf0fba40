//! Proves numeric bounds over a box of inputs.
//!
//! A value is its ideal, which is the same expression with no rounding, plus a deviation. Deviations are
//! propagated operation by operation as first-order forms. What is left of the ideals once they have cancelled is
//! the method error, which is enclosed in a Taylor model. Where that is too coarse, the box is split.

mod boxes;
mod deviation;
mod elementary;
mod form;
mod splits;
mod taylor;

pub use boxes::{Estimate, estimate, refute};

use super::links::{Link, without_magnitudes};
use super::ranges::{Known, Ranges, Support};
use crate::base::numeric::Rat;
use crate::proof::kernel::Fact;
use crate::proof::logic::{Node, Sign, Term, TermMap};
use deviation::Deviation;
use form::Form;
use taylor::Model;

/// What all boxes of one analysis share.
struct Setting {
    /// The step of an abstract format. If there is one, deviations are counted in it.
    unit: Option<Term>,
    links: TermMap<Link<Fact>>,
    /// Treat rounded constants as sources of error like any other, so that each gets its share of the blame.
    blames_constants: bool,
}

/// The analysis of one box.
struct Survey<'s, 'a> {
    setting: &'s Setting,
    ranges: Ranges<'a>,
    /// The working precision of Taylor models.
    bits: u32,
    deviations: TermMap<Deviation>,
    models: TermMap<Option<Model>>,
    monomials: TermMap<Known>,
}

/// A quantity is at most `fixed` plus `per_unit` units.
#[derive(Clone)]
struct Ceiling {
    fixed: Rat,
    per_unit: Rat,
    /// The larger of its values at the two ends of the unit's range.
    worst: Rat,
    rules_out_zero: bool,
    form: Form,
    support: Support,
}

impl Survey<'_, '_> {
    /// How far a condition is from being ruled out. `None` if there is no telling.
    fn assess(&mut self, condition: Term) -> Option<Ceiling> {
        match &*condition.node() {
            Node::Compare(Sign::Zero, value) => [*value, -*value]
                .into_iter()
                .filter_map(|side| self.ceiling(side, false))
                .min_by_key(|c| c.worst.clone()),
            Node::Compare(sign, value) => self.ceiling(*value, *sign == Sign::Positive),
            Node::Not(inner) => match *inner.node() {
                Node::Compare(_, value) => self.assess(value.above(0) | value.below(0)),
                _ => None,
            },
            Node::And(parts) => {
                parts.iter().filter_map(|part| self.assess(*part)).min_by_key(|c| (!c.is_closed(), c.worst.clone()))
            }
            Node::Or(parts) => {
                let mut open = Vec::new();
                let mut supports = Vec::new();
                for part in parts {
                    match self.ranges.truth(*part) {
                        Some((false, why)) if !open.is_empty() || part != &parts[parts.len() - 1] => supports.push(why),
                        _ => open.push(self.assess(*part)?),
                    }
                }
                self.highest(open, supports)
            }
            _ => None,
        }
    }

    fn highest(&mut self, ceilings: Vec<Ceiling>, mut supports: Vec<Support>) -> Option<Ceiling> {
        supports.extend(ceilings.iter().map(|ceiling| ceiling.support));
        let support = self.ranges.join(&supports);
        let (fixed, per_unit) =
            (ceilings.iter().map(|c| c.fixed.clone()).max()?, ceilings.iter().map(|c| c.per_unit.clone()).max()?);
        let worst = ceilings.into_iter().max_by_key(|ceiling| (!ceiling.is_closed(), ceiling.worst.clone()))?;
        Some(Ceiling { fixed, per_unit, support, ..worst })
    }

    /// `is_strict` says that the condition to rule out is `value > 0`, and not `value >= 0`.
    fn ceiling(&mut self, value: Term, is_strict: bool) -> Option<Ceiling> {
        let plain = self.ranges.of(value);
        let plain = plain.interval.high.map(|high| Ceiling {
            fixed: high.value.clone(),
            per_unit: Rat::ZERO,
            worst: high.value,
            rules_out_zero: is_strict || high.is_open,
            form: Form::default(),
            support: plain.support,
        });
        if plain.as_ref().is_some_and(Ceiling::is_closed) {
            return plain;
        }
        let tolerance = value.linear().0.abs();
        let sides =
            without_magnitudes(value, 1).into_iter().map(|side| self.sharp_ceiling(side, &tolerance, is_strict));
        match (sides.collect::<Option<Vec<_>>>().and_then(|sides| self.highest(sides, Vec::new())), plain) {
            // Only the sharp one tells the roundings apart.
            (Some(sharp), _) if self.setting.blames_constants => Some(sharp),
            (Some(sharp), Some(plain)) if plain.worst < sharp.worst && self.setting.unit.is_none() => Some(plain),
            (sharp, plain) => sharp.or(plain),
        }
    }

    fn sharp_ceiling(&mut self, value: Term, tolerance: &Rat, is_strict: bool) -> Option<Ceiling> {
        let Deviation { ideal, form, support } = self.deviation(value);
        let per_unit = &form.centre + form.radius();
        let mut method = self.ranges.of(ideal);
        if ideal.as_number().is_none() {
            let rounding = if self.setting.unit.is_some() { Rat::ZERO } else { form.radius() };
            let finest = [tolerance.clone(), rounding].into_iter().filter(Rat::is_positive).min();
            let size = ideal
                .linear()
                .1
                .iter()
                .filter_map(|(part, times)| Some(self.ranges.of(*part).interval.magnitude()? * times.abs()))
                .max();
            let needed =
                finest.zip(size.filter(Rat::is_positive)).map_or(56, |(finest, size)| (size / finest).exponent() + 10);
            self.bits = self.bits.max(needed.clamp(20, 320) as u32);
            if let Some(model) = self.model(ideal) {
                let enclosed = self.spread(&model);
                method = self.ranges.meet(method, enclosed);
            }
        }
        let fixed = method.interval.high()?.clone();
        let unit = self.ranges.of(self.unit());
        let at = |end: Option<&Rat>| Some(&fixed + &per_unit * end?);
        let (at_least_unit, at_greatest) = (at(unit.interval.low())?, at(unit.interval.high())?);
        let never_reached = per_unit.is_negative() && unit.interval.low.as_ref().is_some_and(|low| low.is_open);
        let support = self.ranges.join(&[support, method.support, unit.support]);
        Some(Ceiling {
            fixed,
            per_unit,
            worst: at_least_unit.max(at_greatest),
            rules_out_zero: is_strict || never_reached,
            form,
            support,
        })
    }

    fn unit(&self) -> Term {
        self.setting.unit.unwrap_or(Term::from(1))
    }
}

impl Ceiling {
    fn is_closed(&self) -> bool {
        self.worst.is_negative() || self.worst.is_zero() && self.rules_out_zero
    }
}
