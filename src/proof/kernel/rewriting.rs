//! Putting equals for equals.

use super::{Fact, Proof, Reason};
use crate::proof::logic::{Node, Sign, Term, TermMap, TermSet};

/// Rules that come from facts. Each replaces a term by one that the fact makes equal to it.
#[derive(Default)]
pub struct Rewriter {
    rules: TermMap<(Term, usize)>,
    /// The result for a term, and the reason that covers the rules that it took.
    done: TermMap<(Term, Option<usize>)>,
    in_progress: TermSet,
}

impl Rewriter {
    /// The fact becomes `true`, and its negation `false`.
    pub fn add_truth(&mut self, fact: Fact) {
        self.rules.insert(fact.term, (Term::truth(true), fact.reason));
        self.rules.insert(!fact.term, (Term::truth(false), fact.reason));
        self.done.clear();
    }

    /// Solves an equation for one of its summands. Does nothing if it is not one.
    pub fn add_equation(&mut self, fact: Fact, unknown: Term) {
        if let Node::Compare(Sign::Zero, difference) = *fact.term.node()
            && let Some((_, times)) = difference.linear().1.iter().find(|part| part.0 == unknown)
        {
            self.rules.insert(unknown, (unknown - difference.scaled(&times.recip()), fact.reason));
            self.done.clear();
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rules.is_empty()
    }

    /// Rewrites inside the fact, so that no fact is used to erase itself.
    pub fn apply(&mut self, proof: &mut Proof, fact: Fact) -> Fact {
        let mut reasons = vec![fact.reason];
        let term = match *fact.term.node() {
            Node::Not(inner) => !self.inside(proof, inner, &mut reasons),
            _ => self.inside(proof, fact.term, &mut reasons),
        };
        if term == fact.term { fact } else { proof.record(term, Reason::Rewritten(reasons)) }
    }

    fn inside(&mut self, proof: &mut Proof, term: Term, reasons: &mut Vec<usize>) -> Term {
        if let Node::ForAll { counter, .. } = *term.node()
            && self.has_rule_about(counter)
        {
            return term;
        }
        term.map_operands(|operand| {
            let (rewritten, reason) = self.rewrite(proof, operand);
            reasons.extend(reason);
            rewritten
        })
    }

    /// What is known of a free variable says nothing of a counter that shares its name.
    fn has_rule_about(&self, counter: Term) -> bool {
        let is_free_in = |term: Term| term.mentions(counter) && term.substitute([(counter, Term::from(0))]) != term;
        self.rules.iter().any(|(old, (new, _))| is_free_in(*old) || is_free_in(*new))
    }

    fn rewrite(&mut self, proof: &mut Proof, term: Term) -> (Term, Option<usize>) {
        if let Some(known) = self.done.get(&term) {
            return *known;
        }
        if !self.in_progress.insert(term) {
            return (term, None);
        }
        let mut reasons = Vec::new();
        let mut result = if self.rules.contains_key(&term) { term } else { self.inside(proof, term, &mut reasons) };
        if let Some((replacement, rule)) = self.rules.get(&result).copied() {
            let (rewritten, reason) = crate::base::limits::with_stack(|| self.rewrite(proof, replacement));
            reasons.extend(reason.into_iter().chain([rule]));
            result = rewritten;
        }
        reasons.dedup();
        let reason = match reasons[..] {
            [] => None,
            [only] => Some(only),
            _ => Some(proof.record(Term::truth(true), Reason::Rewritten(reasons)).reason),
        };
        self.in_progress.remove(&term);
        self.done.insert(term, (result, reason));
        (result, reason)
    }
}
