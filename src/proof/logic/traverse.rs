//! Walking terms and substituting in them.

use super::{Grid, Node, Term, TermMap, TermSet};
use crate::base::limits::with_stack;

impl Node {
    pub fn operands(&self) -> Vec<Term> {
        match self {
            Node::Bool(_) | Node::Variable { .. } => Vec::new(),
            Node::Sum(_, parts) => parts.iter().map(|part| part.0).collect(),
            Node::Product(factors) => factors.iter().map(|factor| factor.0).collect(),
            Node::Round(Grid::Multiples(step), _, operand) => vec![*operand, *step],
            Node::Inverse(operand)
            | Node::Abs(operand)
            | Node::Group(operand)
            | Node::Round(_, _, operand)
            | Node::Compare(_, operand)
            | Node::Not(operand) => vec![*operand],
            Node::Choice(condition, then, otherwise) => vec![*condition, *then, *otherwise],
            Node::Apply(_, parts) | Node::And(parts) | Node::Or(parts) => parts.clone(),
            Node::ForAll { from, to, body, .. } => vec![*from, *to, *body],
        }
    }
}

impl Term {
    /// The same operation on new operands, in normal form. The step of a grid stays as it is.
    pub fn map_operands(self, mut map: impl FnMut(Term) -> Term) -> Term {
        let node = self.node();
        let old = node.operands();
        let new: Vec<Term> = old.iter().map(|operand| with_stack(|| map(*operand))).collect();
        if new == old {
            return self;
        }
        match &*node {
            Node::Bool(_) | Node::Variable { .. } => self,
            Node::Sum(constant, parts) => {
                Term::sum(constant.clone(), new.into_iter().zip(parts.iter().map(|part| part.1.clone())))
            }
            Node::Product(factors) => Term::product(new.into_iter().zip(factors.iter().map(|factor| factor.1))),
            Node::Inverse(_) => new[0].inverse(),
            Node::Abs(_) => new[0].abs(),
            Node::Group(_) if new[0].as_number().is_some_and(|number| number.bits() < 4_096) => new[0],
            Node::Group(_) => new[0].grouped(),
            Node::Choice(..) => new[0].choose(new[1], new[2]),
            Node::Round(grid, mode, _) => new[0].round(*grid, *mode),
            Node::Apply(symbol, _) => Term::apply(*symbol, new),
            Node::Compare(sign, _) => new[0].has_sign(*sign),
            Node::Not(_) => !new[0],
            Node::And(_) => Term::all(new),
            Node::Or(_) => Term::any(new),
            Node::ForAll { counter, .. } => Term::for_all(*counter, new[0], new[1], new[2]),
        }
    }

    pub fn substitute(self, replacements: impl IntoIterator<Item = (Term, Term)>) -> Term {
        Substitution::new(replacements).apply(self)
    }

    /// Whether `part` occurs in it, also under a quantifier.
    pub fn mentions(self, part: Term) -> bool {
        let (mut pending, mut seen) = (vec![self], TermSet::default());
        while let Some(term) = pending.pop() {
            if term == part {
                return true;
            }
            if term > part && seen.insert(term) {
                pending.extend(term.node().operands());
            }
        }
        false
    }
}

/// Replaces terms all at once.
pub struct Substitution {
    replacements: TermMap<Term>,
    done: TermMap<Term>,
}

impl Substitution {
    pub fn new(replacements: impl IntoIterator<Item = (Term, Term)>) -> Substitution {
        Substitution { replacements: replacements.into_iter().collect(), done: TermMap::default() }
    }

    pub fn apply(&mut self, term: Term) -> Term {
        if let Some(known) = self.replacements.get(&term).or_else(|| self.done.get(&term)) {
            return *known;
        }
        let result = match *term.node() {
            // Unfolding a call under a quantifier passes that counter to a copy of the quantifier, which would capture it.
            Node::ForAll { counter, from, to, body } if self.replacements.values().any(|new| new.mentions(counter)) => {
                let fresh = Term::variable("counter", counter.sort());
                self.apply(Term::for_all(fresh, from, to, body.substitute([(counter, fresh)])))
            }
            // A recursive function can put a quantifier inside a copy of itself; the inner one keeps its counter.
            Node::ForAll { counter, from, to, body } if self.replacements.contains_key(&counter) => {
                let others =
                    self.replacements.iter().filter(|entry| *entry.0 != counter).map(|(old, new)| (*old, *new));
                let body = body.substitute(others.collect::<Vec<_>>());
                Term::for_all(counter, self.apply(from), self.apply(to), body)
            }
            _ => term.map_operands(|operand| self.apply(operand)),
        };
        self.done.insert(term, result);
        result
    }
}

/// The roots and all terms in them, operands first. The bodies of quantifiers are left out.
pub fn subterms(roots: impl IntoIterator<Item = Term>) -> Vec<Term> {
    let (mut pending, mut seen): (Vec<Term>, _) = (roots.into_iter().collect(), TermSet::default());
    while let Some(term) = pending.pop() {
        if seen.insert(term) {
            match &*term.node() {
                Node::ForAll { from, to, .. } => pending.extend([from, to]),
                node => pending.extend(node.operands()),
            }
        }
    }
    let mut terms: Vec<Term> = seen.into_iter().collect();
    terms.sort();
    terms
}

/// The variables that no quantifier in the roots binds, in order.
pub fn free_variables(roots: impl IntoIterator<Item = Term>) -> Vec<Term> {
    let mut found = Vec::new();
    for term in subterms(roots) {
        match *term.node() {
            Node::Variable { .. } => found.push(term),
            Node::ForAll { counter, body, .. } => {
                found.extend(with_stack(|| free_variables([body])).into_iter().filter(|it| *it != counter))
            }
            _ => {}
        }
    }
    found.sort();
    found.dedup();
    found
}
