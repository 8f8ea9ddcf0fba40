//! Follows code along each path that the ranges allow. A loop that normalises has many branches, but few paths.

use super::ranges::Ranges;
use crate::proof::logic::{Node, Sort, Term, TermMap, TermSet, subterms};

/// Paths that no run takes count too.
const MOST_PATHS: usize = 160;

pub fn tests(terms: &[Term]) -> impl DoubleEndedIterator<Item = Term> {
    terms.iter().filter_map(|term| if let Node::Choice(condition, ..) = *term.node() { Some(condition) } else { None })
}

/// Whether one of many numbers is picked, and then worked with.
pub fn has_selection(terms: &[Term]) -> bool {
    let selectors = selectors(terms);
    let uses =
        |term: &&Term| !selectors.contains(term) && term.node().operands().iter().any(|it| selectors.contains(it));
    selectors.len() >= 8 && terms.iter().filter(uses).count() >= 4 * selectors.len().min(8)
}

/// The first open test that the value of the term depends on, on the path so far.
fn first_open(term: Term, is_followed: &dyn Fn(Term) -> bool, ranges: &mut Ranges, seen: &mut TermSet) -> Option<Term> {
    let node = term.node();
    seen.insert(term).then_some(())?;
    let mut inside = |part: Term, ranges: &mut Ranges| {
        crate::base::limits::with_stack(|| first_open(part, is_followed, ranges, seen))
    };
    match *node {
        Node::Choice(condition, then, otherwise) if is_followed(term) => {
            inside(condition, ranges).or_else(|| match ranges.truth(condition) {
                Some((holds, _)) => inside(if holds { then } else { otherwise }, ranges),
                None => Some(open_atom(condition, ranges)),
            })
        }
        // The magnitude of an input is a branch too.
        Node::Abs(inner) if is_followed(term) && inner.is_variable() && ranges.of(inner).interval.side().is_none() => {
            Some(inner.at_least(0))
        }
        Node::ForAll { .. } => None,
        _ => node.operands().into_iter().find_map(|part| inside(part, ranges)),
    }
}

fn open_atom(condition: Term, ranges: &mut Ranges) -> Term {
    let parts = condition.node().operands().into_iter().filter(|part| part.sort() == Sort::Bool);
    parts.into_iter().find(|part| ranges.truth(*part).is_none()).map_or(condition, |part| open_atom(part, ranges))
}

/// The choices in trees that pick one of several numbers, as a count of leading zeros does.
fn selectors(terms: &[Term]) -> TermSet {
    let mut sizes = TermMap::<usize>::default();
    let shifted = |part: Term| if let Node::Round(_, _, exact) = *part.node() { exact } else { part };
    let inner =
        |branch: Term| branch.linear().1.into_iter().flat_map(|part| shifted(part.0).linear().1).map(|part| part.0);
    for term in terms.iter().copied() {
        if let Node::Choice(_, then, otherwise) = *term.node() {
            let size: Option<usize> = inner(then).chain(inner(otherwise)).map(|part| sizes.get(&part).copied()).sum();
            let accumulates = !then.is_closed() && (then - otherwise).is_closed();
            let is_tree = !accumulates && [then, otherwise].iter().all(|it| inner(*it).count() <= 1);
            sizes.extend(size.filter(|_| is_tree).map(|size| (term, (size + 1).min(MOST_PATHS))));
        }
    }
    let mut found: TermSet = sizes.iter().filter(|(_, size)| **size >= 3).map(|entry| *entry.0).collect();
    for term in terms.iter().rev() {
        if let (Node::Choice(_, then, otherwise), true) = (&*term.node(), found.contains(term)) {
            found.extend(inner(*then).chain(inner(*otherwise)));
        }
    }
    found
}

/// The tests along each path to the goal or, if those are too many, along each to a selection. There are at least two.
pub fn paths(goal: Term, ranges: Ranges) -> Option<Vec<Term>> {
    let some = || {
        let selectors = selectors(&subterms([goal]));
        follow(goal, &|term| selectors.contains(&term), ranges.clone())
    };
    follow(goal, &|_| true, ranges.clone()).or_else(some).filter(|paths| paths.len() > 1)
}

fn follow(goal: Term, is_followed: &dyn Fn(Term) -> bool, ranges: Ranges) -> Option<Vec<Term>> {
    let (mut pending, mut found) = (vec![(Term::truth(true), ranges)], Vec::new());
    while let Some((path, mut ranges)) = pending.pop() {
        match first_open(goal, is_followed, &mut ranges, &mut TermSet::default())
            .filter(|_| ranges.contradiction.is_none())
        {
            Some(test) => pending.extend([test, !test].map(|side| (path & side, ranges.supposing(&[side])))),
            None => found.push(path),
        }
        (found.len() + pending.len() <= MOST_PATHS).then_some(())?;
    }
    Some(found)
}
