//! Relates the sums in a case to one another and to their terms.

use super::case::{Case, Role};
use crate::proof::kernel::Proof;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::sums::{Sum, SumRule};
use crate::proof::logic::{Node, Term, TermSet, subterms};

/// How many terms two sums may differ by and still be related by taking those off.
const MOST_PEELED: i64 = 8;
const MOST_SUMS: usize = 24;

impl Case {
    /// `done` holds the sums that earlier rounds have dealt with or brought in.
    pub(super) fn relate_sums(&mut self, proof: &mut Proof, terms: &[Term], done: &mut TermSet, is_thorough: bool) {
        let theory = proof.theory;
        let sums: Vec<(Term, Sum)> =
            terms.iter().rev().filter_map(|term| Some((*term, Sum::of(*term, theory)?))).take(MOST_SUMS).collect();
        let small = |gap: Term| gap.as_number()?.to_i64().filter(|gap| (0..=MOST_PEELED).contains(gap));
        for (total, sum) in sums.iter().filter(|(total, _)| !done.contains(total)).collect::<Vec<_>>() {
            let mut rules = Vec::new();
            if (sum.to - sum.from).as_number().is_some() {
                rules.push((*total, SumRule::Terms));
            }
            for (twin, other) in sums.iter().filter(|(twin, _)| twin != total) {
                match (sum.over(other.from, other.to) == *twin, small(other.from - sum.from), small(sum.to - other.to))
                {
                    (true, Some(front), Some(back)) => {
                        rules.extend((0..back).map(|cut| (sum.over(sum.from, sum.to - cut), SumRule::Last)));
                        rules.extend((0..front).map(|cut| (sum.over(sum.from + cut, other.to), SumRule::First)));
                    }
                    (false, ..) if is_thorough => {
                        rules.push((*total, SumRule::Like(*twin)));
                        if small(sum.to - sum.from - (other.to - other.from)) == Some(1) {
                            rules.extend([
                                (*total, SumRule::Last),
                                (sum.over(sum.from, sum.to - 1), SumRule::Like(*twin)),
                            ]);
                            rules.extend([
                                (*total, SumRule::First),
                                (sum.over(sum.from + 1, sum.to), SumRule::Like(*twin)),
                            ]);
                        }
                    }
                    _ => {}
                }
            }
            if is_thorough {
                rules.push((*total, SumRule::Last));
                rules.extend(self.term_range(proof, sum).map(|rule| (*total, rule)));
            }
            // An empty sum is 0 in any case.
            let unfolding = proof.define(Definition::Sum(*total, SumRule::Last));
            let is_about_empty =
                |fact: &crate::proof::kernel::Fact| !fact.term().mentions(sum.over(sum.from, sum.to - 1));
            unfolding.conjuncts().filter(is_about_empty).for_each(|fact| self.add(fact, Role::Derived));
            done.insert(*total);
            for (subject, rule) in rules {
                let fact = proof.define(Definition::Sum(subject, rule));
                done.extend(subterms([fact.term()]).into_iter().filter(|term| terms.binary_search(term).is_err()));
                self.add(fact, Role::Derived);
            }
        }
    }

    /// A range that every term seems to be in, by the types and the quantifiers.
    fn term_range(&self, proof: &mut Proof, sum: &Sum) -> Option<SumRule> {
        let counter = Term::variable("k", crate::proof::logic::Sort::Int);
        let (term, ranges) = (sum.term(counter), self.ranges_before_goal(proof));
        let elements = subterms([term]).into_iter().filter(|it| it.is_element());
        let mut claims: Vec<Term> =
            elements.map(|element| Definition::Member(element).statement(proof.theory)).collect();
        for fact in self.having(Role::Stated) {
            if let Node::ForAll { counter: own, body, .. } = *fact.term().node() {
                claims.push(body.substitute([(own, counter)]));
            }
        }
        let interval = ranges.supposing(&claims).of(term).interval;
        Some(SumRule::Between(interval.low()?.clone(), interval.high()?.clone()))
    }
}
