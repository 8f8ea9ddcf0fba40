//! What one proof is to show.

use super::{Conditions, Obligation, Source};
use crate::proof::logic::Term;

/// One obligation, or several in a row that are claimed together.
pub struct Task<'a> {
    pub conditions: &'a Conditions,
    pub hypotheses: Vec<(Term, Source)>,
    pub goal: Term,
}

impl<'a> Task<'a> {
    /// Several obligations are proved from the hypotheses of the first. Must be called inside the arena.
    pub fn new(conditions: &'a Conditions, obligations: &[Obligation]) -> Task<'a> {
        let context = obligations.first().map(|first| conditions.context(first)).unwrap_or_default();
        let mut hypotheses: Vec<(Term, Source)> =
            context.into_iter().map(|hypothesis| (hypothesis.term, hypothesis.source)).collect();
        let goal = match obligations {
            [only] => {
                hypotheses.push((only.guard, Source::Branch));
                only.claim
            }
            _ => Term::all(obligations.iter().map(|obligation| obligation.guard.implies(obligation.claim))),
        };
        Task { conditions, hypotheses, goal }
    }
}
