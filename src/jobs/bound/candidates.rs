//! A number for one `?`: by error analysis, or else by asking the prover about ever tighter ones.

use crate::base::numeric::Rat;
use crate::jobs::check::Checker;
use crate::proof::logic::Term;
use crate::proof::vc::Task;
use crate::proof::vc::{Conditions, Obligation};
use crate::prover::{Effort, Estimate};

const SIGNIFICANT_DIGITS: u32 = 4;

/// A constant, plus a number of steps if the format is abstract.
#[derive(Clone, Default)]
pub struct Candidate {
    pub fixed: Rat,
    pub steps: Rat,
}

/// The next number up that is short to write.
fn rounded_up(value: &Rat) -> Rat {
    value.rounded_up(SIGNIFICANT_DIGITS)
}

impl Candidate {
    /// As it is written in a spec.
    pub fn text(&self, format: Option<&str>) -> String {
        let number = |value: &Rat| {
            if rounded_up(value) == *value { value.to_decimal(SIGNIFICANT_DIGITS) } else { value.to_string() }
        };
        match (format, self.steps.is_zero(), self.fixed.is_zero()) {
            (Some(name), false, true) => format!("{} * {name}.step", number(&self.steps)),
            (Some(name), false, false) => format!("{} + {} * {name}.step", number(&self.fixed), number(&self.steps)),
            _ => number(&self.fixed),
        }
    }
}

/// The obligations that one `?` stands in. It lives inside the conditions' arena.
pub struct Search<'a> {
    pub checker: &'a Checker,
    pub conditions: &'a Conditions,
    pub unknown: Term,
    /// The step of the result's format: a number, or an unknown if the format is abstract.
    pub step: Option<Term>,
    /// Whether the comparison is `<`.
    pub is_strict: bool,
}

impl Search<'_> {
    fn obligations(&self) -> impl Iterator<Item = &Obligation> {
        self.conditions.obligations.iter().filter(|obligation| obligation.claim.mentions(self.unknown))
    }

    /// The next candidate up that is short, in decimal or in eighths of a step.
    fn tidied(&self, Candidate { mut fixed, mut steps }: Candidate) -> Candidate {
        if self.is_strict {
            fixed += fixed.abs().max(Rat::power_of_ten(-40)) * Rat::power_of_ten(-6);
            steps += &steps * Rat::power_of_ten(-6);
        }
        let in_steps = self.step.and_then(Term::as_number).map(|step| (rounded_up(&(&fixed / &step)), step));
        let in_steps =
            in_steps.filter(|(count, _)| count.is_multiple_of(&Rat::ratio(1, 8)) && count.abs() < Rat::from(100));
        Candidate {
            fixed: in_steps.map_or_else(|| rounded_up(&fixed), |(count, step)| count * step),
            steps: rounded_up(&steps),
        }
    }

    /// A candidate that covers every path, and the analysis of the worst.
    pub fn estimate(&self, seen: &Rat) -> Option<(Candidate, Estimate)> {
        let Checker { resources, options, .. } = self.checker;
        let estimate = |obligation: &Obligation| {
            Task::new(self.conditions, &[*obligation]).estimate(self.unknown, seen, resources, &options.time())
        };
        let all = self.obligations().map(estimate).collect::<Option<Vec<_>>>()?;
        all.iter()
            .all(|estimate| estimate.steps.as_ref().is_none_or(|steps| Some(steps.0) == self.step))
            .then_some(())?;
        let steps = all.iter().filter_map(|estimate| Some(estimate.steps.clone()?.1)).fold(Rat::ZERO, Rat::max);
        let worst = all.into_iter().max_by_key(|estimate| estimate.fixed.clone())?;
        Some((self.tidied(Candidate { fixed: worst.fixed.clone(), steps }), worst))
    }

    pub fn holds(&self, candidate: &Candidate) -> bool {
        let Checker { resources, options, .. } = self.checker;
        let value = self.step.unwrap_or(Term::from(0)) * &candidate.steps + &candidate.fixed;
        self.obligations().all(|obligation| {
            let task = Task::new(
                self.conditions,
                &[Obligation { claim: obligation.claim.substitute([(self.unknown, value)]), ..*obligation }],
            );
            task.prove(&[Effort::Glance, Effort::Quick], resources, &options.time()).certificate.is_some()
        })
    }

    /// Grows `start`, which is about as small as a bound can be, until it holds, and then closes in on the least.
    pub fn bisect(&self, start: &Candidate) -> Option<Candidate> {
        self.least(|factor| Candidate { fixed: &start.fixed * &factor, steps: &start.steps * factor })
    }

    /// For an abstract format, where the method has an error of about `seen` that no number of steps can cover.
    pub fn bisect_both_parts(&self, seen: &Rat) -> Option<Candidate> {
        let plenty = Rat::power_of_ten(6);
        let Candidate { fixed, .. } = self.least(|factor| Candidate { fixed: seen * factor, steps: plenty.clone() })?;
        self.least(|factor| Candidate { fixed: fixed.clone(), steps: factor * Rat::HALF })
    }

    /// The candidate that holds with about the least factor from 1 up.
    fn least(&self, candidate: impl Fn(Rat) -> Candidate) -> Option<Candidate> {
        let scaled = |exponent: f64| self.tidied(candidate(Rat::from_f64(exponent.exp2()).unwrap_or(Rat::ONE)));
        let exponents = [0.0, 1.0, 3.0, 7.0, 15.0, 40.0];
        let first = exponents.iter().position(|exponent| self.holds(&scaled(*exponent)))?;
        let (mut low, mut high) = (exponents[first.saturating_sub(1)], exponents[first]);
        while high - low > 0.01 {
            let middle = (low + high) / 2.0;
            *(if self.holds(&scaled(middle)) { &mut high } else { &mut low }) = middle;
        }
        Some(scaled(high))
    }
}
