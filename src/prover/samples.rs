//! Random states of a case. They show which claims are worth trying.

use super::case::{Case, Role};
use super::ranges::Ranges;
use crate::base::limits::with_stack;
use crate::base::numeric::{Interval, Rat};
use crate::proof::logic::{Node, Sign, Symbol, Term, TermMap};

const SAMPLES: usize = 48;
const TRIES: usize = 600;

/// The values of some terms. A condition is 0 or 1.
pub struct Sample(TermMap<Option<Rat>>);

/// A whole number in the range. Each size is as likely as any other, and the ends are likely.
fn draw(range: &Interval, random: &mut fastrand::Rng) -> Option<Rat> {
    let (low, high) = (range.low()?, range.high()?);
    let most = range.magnitude()?.bits();
    let bits = if random.bool() { most } else { random.u64(0..=most) } as i64;
    let size = (Rat::from(random.i64(0..)) * Rat::power_of_two(bits - 63)).floor() + Rat::from(random.i64(0..2));
    Some(match random.u8(..12) {
        0 => low.clone(),
        1 => high.clone(),
        _ => {
            let value = if low.is_negative() && random.bool() { -size } else { size };
            let count = high - low + Rat::ONE;
            (value - low).modulo(&count) + low
        }
    })
}

impl Sample {
    /// `None` unless the goal's unknowns are bounded integers, and the stated facts are easily met.
    pub fn some_of(case: &Case, ranges: &mut Ranges) -> Option<Vec<Sample>> {
        let unknowns = case.goal_terms().into_iter().filter(|term| term.is_variable());
        let boxed: Vec<_> =
            unknowns.map(|term| term.is_integer().then(|| (term, ranges.of(term).interval))).collect::<Option<_>>()?;
        let (mut random, mut found) = (fastrand::Rng::with_seed(0), Vec::new());
        for _ in 0..TRIES {
            let mut sample = Sample(
                boxed
                    .iter()
                    .map(|(term, range)| Some((*term, Some(draw(range, &mut random)?))))
                    .collect::<Option<_>>()?,
            );
            if case.having(Role::Stated).all(|fact| sample.holds(fact.term()) != Some(false)) {
                found.push(sample);
            }
            if found.len() == SAMPLES {
                return Some(found);
            }
        }
        None
    }

    pub fn holds(&mut self, condition: Term) -> Option<bool> {
        self.value(condition).map(|value| value.is_one())
    }

    pub fn value(&mut self, term: Term) -> Option<Rat> {
        if let Some(known) = self.0.get(&term) {
            return known.clone();
        }
        let value = with_stack(|| self.compute(term));
        self.0.insert(term, value.clone());
        value
    }

    fn compute(&mut self, term: Term) -> Option<Rat> {
        let truth = |holds: bool| Rat::from(i64::from(holds));
        Some(match &*term.node() {
            Node::Bool(holds) => truth(*holds),
            Node::Sum(constant, parts) => {
                parts.iter().try_fold(constant.clone(), |sum, (part, times)| Some(sum + self.value(*part)? * times))?
            }
            Node::Product(factors) => factors
                .iter()
                .try_fold(Rat::ONE, |product, (factor, times)| {
                    Some(product * self.value(*factor)?.checked_pow(&i64::from(*times).into())?)
                })
                .filter(|value| value.bits() < 4_096)?,
            Node::Inverse(divisor) => self.value(*divisor).filter(|value| !value.is_zero())?.recip(),
            Node::Abs(inner) => self.value(*inner)?.abs(),
            Node::Group(inner) => self.value(*inner)?,
            Node::Choice(condition, then, otherwise) => {
                let chosen = if self.holds(*condition)? { then } else { otherwise };
                self.value(*chosen)?
            }
            Node::Round(grid, mode, exact) => grid.outcomes(*mode, &self.value(*exact)?).0,
            Node::Apply(Symbol::BitAnd, both) => {
                (self.value(both[0])?.floor().numer() & self.value(both[1])?.floor().numer()).into()
            }
            Node::Compare(sign, value) => truth(matches!(
                (sign, self.value(*value)?.signum()),
                (Sign::Zero | Sign::NonNegative, 0) | (Sign::NonNegative | Sign::Positive, 1)
            )),
            Node::Not(inner) => truth(!self.holds(*inner)?),
            Node::And(parts) => truth(parts.iter().try_fold(true, |all, part| Some(all && self.holds(*part)?))?),
            Node::Or(parts) => truth(parts.iter().try_fold(false, |any, part| Some(any || self.holds(*part)?))?),
            _ => return None,
        })
    }
}
