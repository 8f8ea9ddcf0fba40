//! Takes the quantifiers that a case asserts at likely values, and gives a witness to those that it denies.

use super::case::{Case, Role};
use super::instantiation::application;
use super::ranges::Ranges;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Fact, Proof, Rewriter};
use crate::proof::logic::{Node, Sign, Term, TermSet, subterms};

/// The longest constant range at which a quantifier, or a table, is taken at every value.
pub const ENUMERATED: i64 = 300;

const FEW_ELEMENTS: i64 = 32;

#[derive(Default)]
pub struct Quantifiers {
    seen: Vec<Term>,
    /// Those that some fact may assert, and not only deny.
    held: TermSet,
    witnesses: Vec<Term>,
    /// Also try the ends of each range and the integer variables, which brings in new applications.
    is_thorough: bool,
}

impl Quantifiers {
    pub fn new(is_thorough: bool) -> Quantifiers {
        Quantifiers { is_thorough, ..Quantifiers::default() }
    }
}

impl Case {
    /// With what holds at each witness in place of the quantifier that is denied, which would be given one anew.
    pub(super) fn at_witnesses(&self, proof: &mut Proof) -> Case {
        let is_denial = |fact: &Fact| matches!(*fact.term().node(), Node::Not(inner) if matches!(*inner.node(), Node::ForAll { .. }));
        let mut rules = Rewriter::default();
        self.all().into_iter().filter(is_denial).for_each(|denial| rules.add_truth(denial));
        let mut case = Case::default();
        for (fact, role) in self.facts.iter().filter(|entry| !is_denial(&entry.0)) {
            case.add(if rules.is_empty() { *fact } else { rules.apply(proof, *fact) }, *role);
        }
        case
    }

    /// With one name for two elements that an instance makes equal, so that their products and roundings are the same.
    pub(super) fn with_equal_elements(&self, proof: &mut Proof) -> Option<Case> {
        let goal = self.goal_terms();
        let is_hidden = |element: Term| {
            goal.iter().any(|it| matches!(*it.node(), Node::Product(_) | Node::Round(..)) && it.mentions(element))
        };
        let (mut ranges, mut rules) = (None, Rewriter::default());
        for fact in self.having(Role::Derived) {
            let parts = if let Node::Or(parts) = &*fact.term().node() { parts.clone() } else { vec![fact.term()] };
            for claim in parts.iter().copied() {
                let Node::Compare(Sign::Zero, difference) = *claim.node() else { continue };
                let [(a, _), (b, _)] = difference.linear().1[..] else { continue };
                if !(a.is_element() && b.is_element() && is_hidden(a) && is_hidden(b)) {
                    continue;
                }
                let ranges: &mut Ranges = ranges.get_or_insert_with(|| self.ranges_before_goal(proof));
                let denials =
                    parts.iter().filter(|part| **part != claim).map(|part| ranges.truth(*part).filter(|it| !it.0));
                if let Some(supports) = denials.map(|truth| Some(truth?.1)).collect::<Option<Vec<_>>>() {
                    let premises = [ranges.facts(proof, supports), vec![fact]].concat();
                    rules.add_equation(proof.lemma(claim, premises), b);
                }
            }
        }
        (!rules.is_empty()).then(|| self.at_witnesses(proof).without_derived().rewritten(proof, &mut rules))
    }

    pub(super) fn instantiate_quantifiers(
        &mut self,
        proof: &mut Proof,
        terms: &[Term],
        state: &mut Quantifiers,
        round: usize,
    ) {
        let is_quantifier = |term: &Term| matches!(*term.node(), Node::ForAll { .. });
        if !terms.iter().any(is_quantifier) {
            return;
        }
        let mut held: TermSet = self.facts.iter().map(|entry| entry.0.term()).filter(is_quantifier).collect();
        let mut denied = TermSet::default();
        for node in terms.iter().map(|term| term.node()) {
            for quantifier in node.operands().into_iter().filter(is_quantifier) {
                // Its own instances and witness mention a quantifier both ways, so only its first sighting counts.
                if state.seen.binary_search(&quantifier).is_err() {
                    if !matches!(*node, Node::Not(_)) {
                        held.insert(quantifier);
                    }
                    if !matches!(*node, Node::And(_) | Node::Or(_)) {
                        denied.insert(quantifier);
                    }
                }
            }
        }
        state.seen = terms.iter().copied().filter(is_quantifier).collect();
        state.held.extend(held);
        for (witness, fact) in terms
            .iter()
            .filter(|term| denied.contains(term))
            .filter_map(|term| proof.witness(*term))
            .collect::<Vec<_>>()
        {
            self.add(fact, Role::Goal);
            state.witnesses.push(witness);
        }
        let terms = self.terms();
        for quantifier in state.seen.iter().copied().filter(|term| state.held.contains(term)) {
            for at in candidates(quantifier, &terms, &state.witnesses, round, state.is_thorough) {
                self.add(proof.define(Definition::Instance(quantifier, at)), Role::Derived);
            }
        }
    }
}

/// The values of a quantifier's counter that are worth trying.
fn candidates(quantifier: Term, terms: &[Term], witnesses: &[Term], round: usize, is_thorough: bool) -> Vec<Term> {
    let Node::ForAll { counter, from, to, body } = *quantifier.node() else { return Vec::new() };
    let count = (to - from).as_number().and_then(|count| count.to_i64()).filter(|count| *count <= ENUMERATED);
    let reads_array = subterms([body]).iter().any(|term| term.is_element());
    let mut found = witnesses.to_vec();
    if let Some(count) = count.filter(|count| !reads_array || is_thorough && *count <= FEW_ELEMENTS) {
        found.extend((0..count).map(|offset| from + offset));
    }
    if count.is_some() && !reads_array || round > usize::from(reads_array) {
        return found;
    }
    let calls: Vec<_> = terms.iter().filter_map(|term| application(*term)).collect();
    for (symbol, pattern) in subterms([body]).into_iter().filter_map(application) {
        let matching = calls.iter().filter(|call| call.0 == symbol).flat_map(|call| pattern.iter().zip(&call.1));
        for (wanted, present) in matching {
            if let Some((_, times)) = wanted.linear().1.iter().find(|part| part.0 == counter) {
                found.push(counter + (*present - *wanted).scaled(&times.recip()));
            }
        }
    }
    found.retain(|at| !at.mentions(counter));
    if round == 0 && (is_thorough || found.is_empty()) {
        found.extend([from, to - 1]);
        found.extend(terms.iter().rev().filter(|term| term.is_variable() && term.is_integer()).take(6));
    }
    found
}
