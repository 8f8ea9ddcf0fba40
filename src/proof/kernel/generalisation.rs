//! Hides from the solver what a query does not need to look inside.
//!
//! Each term that is hidden becomes a new variable of its sort. That only adds models, so a poor choice costs a proof.

use super::{Fact, Proof, Reason};
use crate::proof::logic::{Node, Sort, Substitution, Term, TermMap, TermSet};
use std::collections::BTreeSet;

/// With this many terms inside, a sum or choice is hidden wherever a lemma speaks of it.
const LARGE: usize = 120;
/// With this many alternatives, a disjunction that lemmas deny is shown as its bare logic.
const WIDE: usize = 64;

impl Proof<'_> {
    /// For a query on the premises and on `claim`.
    pub(super) fn generalisation(&self, premises: &[Fact], claim: Option<Term>) -> Substitution {
        let lemmas = premises.iter().filter(|premise| matches!(self.reasons[premise.reason], Reason::Lemma { .. }));
        let proved: BTreeSet<Term> = lemmas.flat_map(|lemma| lemma.term.conjuncts()).collect();
        let terms: Vec<Term> = premises.iter().map(|premise| premise.term).chain(claim).collect();
        Substitution::new(denied_alternatives(&terms, &proved).unwrap_or_else(|| bounded_links(&terms, &proved)))
    }
}

/// Z3 would otherwise work through the arithmetic of thousands of alternatives that it has been told are false.
fn denied_alternatives(terms: &[Term], proved: &BTreeSet<Term>) -> Option<Vec<(Term, Term)>> {
    let is_denied = |parts: &Vec<Term>| parts.len() >= WIDE && parts.iter().all(|part| proved.contains(&!*part));
    let alternatives = |term: &Term| matches!(*term.node(), Node::Or(_)).then(|| term.node().operands());
    let hide = |part: Term| {
        let unknown = Term::variable("alternative", Sort::Bool);
        [(part, unknown), (!part, !unknown)]
    };
    Some(terms.iter().filter_map(alternatives).find(is_denied)?.into_iter().flat_map(hide).collect())
}

/// The long sums and choices that lemmas bound. Otherwise every link of a chain would carry all the links before it.
fn bounded_links(terms: &[Term], proved: &BTreeSet<Term>) -> Vec<(Term, Term)> {
    let compared = proved.iter().flat_map(|claim| claim.node().operands());
    let atoms: BTreeSet<Term> = compared.flat_map(|value| value.linear().1).map(|part| part.0).collect();
    let links = atoms.into_iter().filter(|atom| matches!(*atom.node(), Node::Choice(..) | Node::Group(_)));
    let (large, small): (BTreeSet<Term>, BTreeSet<Term>) = links.partition(|link| is_large(*link));
    let uses = if small.is_empty() { TermMap::default() } else { count_uses(terms, &large) };
    // A sum with a summand that nothing else mentions can be any number, so its inside says nothing.
    let is_private = |term: &Term| uses.get(term) == Some(&1);
    let is_free = |link: &Term| match *link.node() {
        Node::Group(sum) if sum.is_sum() && is_private(&sum) => {
            sum.node().operands().iter().any(|part| is_opaque(*part) && is_private(part))
        }
        _ => false,
    };
    let hidden = large.iter().copied().chain(small.into_iter().filter(is_free));
    hidden.map(|link| (link, Term::variable("part", link.sort()))).collect()
}

/// Whether a linear query has it as a constant.
fn is_opaque(term: Term) -> bool {
    matches!(*term.node(), Node::Product(_) | Node::Inverse(_) | Node::Round(..) | Node::Apply(..))
}

/// How many terms that the solver would see have each one as an operand.
fn count_uses(roots: &[Term], hidden: &BTreeSet<Term>) -> TermMap<u32> {
    let (mut pending, mut uses) = (roots.to_vec(), TermMap::<u32>::default());
    while let Some(term) = pending.pop() {
        let count = uses.entry(term).or_default();
        *count += 1;
        if *count == 1 && !is_opaque(term) && !hidden.contains(&term) {
            pending.extend(term.node().operands());
        }
    }
    uses
}

fn is_large(term: Term) -> bool {
    let (mut pending, mut seen) = (vec![term], TermSet::default());
    while let Some(term) = pending.pop().filter(|_| seen.len() < LARGE) {
        if seen.insert(term) && !is_opaque(term) {
            pending.extend(term.node().operands());
        }
    }
    seen.len() >= LARGE
}
