//! Takes out of a case what its ranges have decided: wraps that never happen, branches never taken, and signs.

use super::case::{Case, Role};
use crate::base::numeric::Rounding;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Proof, Rewriter};
use crate::proof::logic::{Grid, Node, Sign, Sort, Symbol, Term, subterms};

const ROUNDS: usize = 3;

impl Case {
    /// `None` if nothing is decided. The case must have its definitions, and comes back without them.
    pub(super) fn settled(&self, proof: &mut Proof) -> Option<Case> {
        let first = self.settled_once(proof)?;
        let again = |case: &Case| case.defined(proof, false).settled_once(proof);
        std::iter::successors(Some(first), again).take(ROUNDS).last()
    }

    fn settled_once(&self, proof: &mut Proof) -> Option<Case> {
        let (mut ranges, mut case, mut rules) =
            (self.ranges_before_goal(proof), self.without_derived(), Rewriter::default());
        let terms = case.terms();
        let is_discrete =
            |term: &&Term| matches!(*term.node(), Node::Apply(Symbol::Power | Symbol::BitAnd | Symbol::Table(..), _));
        let operands: Vec<Term> = terms.iter().filter(is_discrete).flat_map(|term| term.node().operands()).collect();
        let mut decided = Vec::new();
        for term in terms.into_iter().filter(|term| !term.is_closed() && term.sort() != Sort::Bool) {
            let node = term.node();
            let (value, support) = match *node {
                Node::Choice(condition, ..) => {
                    decided.extend(
                        ranges
                            .truth(condition)
                            .map(|(holds, why)| (if holds { condition } else { !condition }, None, why)),
                    );
                    continue;
                }
                Node::Abs(inner) => {
                    let known = ranges.of(inner);
                    (known.interval.side().map(|side| inner * side), known.support)
                }
                Node::Round(Grid::Integers(_), ..) | Node::Apply(Symbol::BitAnd, _) => {
                    let known = ranges.of(term);
                    (known.interval.as_point().map(Term::from), known.support)
                }
                _ if operands.contains(&term) && term.is_integer() => {
                    let known = ranges.of(term);
                    (known.interval.as_point().map(Term::from), known.support)
                }
                _ => continue,
            };
            decided.extend(
                value.map(|value| {
                    (term.equals(value), term.with_parts(|parts| parts.last().map(|part| part.0)), support)
                }),
            );
        }
        if ranges.contradiction.is_some() {
            return None;
        }
        let supports: Vec<_> = decided
            .iter()
            .map(|(claim, _, why)| {
                let claim = *claim;
                ranges.lemma(*why, move || claim)
            })
            .collect();
        let facts = ranges.facts(proof, supports);
        let mut equations: Vec<_> = facts.into_iter().zip(decided).map(|(fact, decided)| (fact, decided.1)).collect();
        equations.extend(case.having(Role::Stated).filter_map(|fact| Some((fact, Some(known_quotient(fact.term())?)))));
        for (fact, unknown) in equations {
            let Some(unknown) = unknown else {
                rules.add_truth(fact);
                case.add(fact, Role::Stated);
                continue;
            };
            rules.add_equation(fact, unknown);
            // What the value says of the operand must not be lost with it.
            case.add(proof.define(Definition::Meaning(unknown)), Role::Stated);
            case.add(proof.define(Definition::Quotient(unknown)), Role::Stated);
            if let Node::Abs(inner) = *unknown.node()
                && let Some(side) = ranges.of(inner).interval.side()
            {
                case.add(proof.lemma((inner * side).at_least(0), vec![fact]), Role::Bound);
            }
        }
        (!rules.is_empty()).then(|| case.rewritten(proof, &mut rules).simplified(proof))
    }
}

/// The rounded quotient that an equation gives a value to, as a test of `p / x == y` does.
fn known_quotient(equation: Term) -> Option<Term> {
    let Node::Compare(Sign::Zero, difference) = *equation.node() else { return None };
    let (last, times) = difference.linear().1.pop()?;
    let divides = || subterms([last]).iter().any(|term| term.is_inverse());
    let is_quotient = matches!(*last.node(), Node::Round(Grid::Integers(_), Rounding::Floor | Rounding::Zero, _));
    (is_quotient && times.abs().is_one() && divides()).then_some(last)
}
