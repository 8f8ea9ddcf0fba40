//! Chooses the atoms that polynomials are written in, and multiplies terms out in them.

use super::rules::Literal;
use super::{Algebra, size};
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::proof::kernel::{Schema, distribute};
use crate::proof::logic::{Node, Sign, Term};
use crate::prover::case::{Case, Role};
use crate::prover::links::find_links;
use crate::prover::ranges::{Support, halves};

/// The most summands of a polynomial that is still worth working with.
const LARGEST_POLYNOMIAL: usize = 400;

impl Algebra<'_, '_> {
    pub(super) fn choose_basis(&mut self, case: &Case, literals: &[Literal]) {
        let certain: Vec<_> = literals.iter().filter(|literal| literal.is_certain).collect();
        for literal in certain.iter().filter(|literal| literal.sign == Sign::Zero) {
            self.solve(literal.value, literal.support);
        }
        if !self.breadth.shifts {
            return;
        }
        let stated = certain.iter().filter(|literal| literal.role == Role::Stated && literal.sign != Sign::Zero);
        let conditions: Vec<_> = stated.map(|literal| (literal.value.has_sign(literal.sign), ())).collect();
        let mut links: Vec<_> =
            find_links(&conditions, &mut |value, _| !self.replacements.contains_key(&value)).into_iter().collect();
        links.sort_by_key(|link| link.0);
        for (value, link) in links {
            if !self.depends_on(link.ideal, value) {
                let error = self.shift(value, link.ideal);
                let known = self.ranges.of(error);
                self.ranges.settle(error, known);
            }
        }
        for rounded in case.terms() {
            if let Node::Round(_, _, exact) = *rounded.node()
                && !self.replacements.contains_key(&rounded)
                && !self.depends_on(exact, rounded)
            {
                let error = self.ranges.absolute_error(rounded);
                let group = self.shift(rounded, exact);
                self.ranges.settle(group, error);
            }
        }
    }

    /// Returns the error.
    fn shift(&mut self, value: Term, ideal: Term) -> Term {
        let error = (value - ideal).grouped();
        self.errors.insert(error);
        self.replacements.insert(value, (ideal + error, Support::default()));
        error
    }

    /// Solves `difference == 0` for its highest atom that stands alone.
    fn solve(&mut self, difference: Term, support: Support) {
        let mut parts = difference.linear().1;
        parts.retain(|(atom, _)| {
            matches!(*atom.node(), Node::Variable { .. } | Node::Apply(..)) && !self.replacements.contains_key(atom)
        });
        parts.sort_by_key(|part| std::cmp::Reverse(self.rank(part.0)));
        let solutions = parts.into_iter().map(|(atom, times)| (atom, atom - difference.scaled(&times.recip())));
        if let Some((atom, value)) = solutions.into_iter().find(|(atom, value)| !self.depends_on(*value, *atom)) {
            self.replacements.insert(atom, (value, support));
        }
    }

    /// Whether multiplying `term` out could come to `atom`.
    fn depends_on(&self, term: Term, atom: Term) -> bool {
        let (mut pending, mut seen) = (vec![term], crate::proof::logic::TermSet::default());
        while let Some(term) = pending.pop() {
            if term == atom {
                return true;
            }
            if seen.insert(term) && !self.errors.contains(&term) {
                pending.extend(self.replacements.get(&term).map(|replacement| replacement.0));
                if !matches!(*term.node(), Node::Apply(..)) && seen.len() < 20_000 {
                    pending.extend(term.node().operands());
                }
            }
        }
        false
    }

    /// A polynomial that equals the term, and why.
    pub(super) fn expand(&mut self, term: Term) -> (Term, Support) {
        if let Some(known) = self.expansions.get(&term) {
            return *known;
        }
        self.expansions.insert(term, (term, Support::default()));
        let expansion =
            with_stack(|| self.multiply_out(term)).filter(|(polynomial, _)| size(*polynomial) <= LARGEST_POLYNOMIAL);
        let expansion = expansion.unwrap_or((term, Support::default()));
        self.expansions.insert(term, expansion);
        expansion
    }

    fn expand_because(&mut self, term: Term, why: Support) -> (Term, Support) {
        let (polynomial, support) = self.expand(term);
        (polynomial, self.ranges.join(&[support, why]))
    }

    fn multiply_out(&mut self, term: Term) -> Option<(Term, Support)> {
        let node = term.node();
        if !matches!(*node, Node::Sum(..) | Node::Product(_)) {
            let known = self.ranges.of(term);
            if let Some(value) = known.interval.as_point() {
                return Some((value.into(), known.support));
            }
        }
        if let Some((replacement, why)) = self.replacements.get(&term).copied() {
            return Some(self.expand_because(replacement, why));
        }
        match &*node {
            Node::Sum(constant, parts) => {
                let (polynomials, supports): (Vec<_>, Vec<_>) = parts.iter().map(|part| self.expand(part.0)).unzip();
                let weighted = polynomials.into_iter().zip(parts.iter().map(|part| part.1.clone()));
                Some((Term::sum(constant.clone(), weighted), self.ranges.join(&supports)))
            }
            Node::Product(factors) => {
                let (a, b) = halves(factors);
                let ((p, first), (q, second)) = (self.expand(a), self.expand(b));
                if (p, q) == (a, b) && size(p) + size(q) == 4 && p.linear().0.is_zero() && q.linear().0.is_zero() {
                    return None;
                }
                if size(p).max(size(q)) > Schema::MAX_SUMMANDS || size(p) * size(q) > 4 * LARGEST_POLYNOMIAL {
                    return None;
                }
                let (polynomial, why) = (distribute(p, q), self.ranges.by_expansion(&[first, second], (a, p), (b, q)));
                Some((
                    polynomial,
                    if size(polynomial) > 4 { self.ranges.lemma(why, move || term.equals(polynomial)) } else { why },
                ))
            }
            Node::Group(inner) if !self.errors.contains(&term) => Some(self.expand(*inner)),
            Node::Choice(condition, then, otherwise) => {
                let (holds, why) = self.ranges.truth(*condition)?;
                Some(self.expand_because(if holds { *then } else { *otherwise }, why))
            }
            Node::Abs(inner) => self.magnitude(*inner),
            _ => None,
        }
    }

    fn magnitude(&mut self, inner: Term) -> Option<(Term, Support)> {
        let known = self.ranges.of(inner);
        if let Some(side) = known.interval.side() {
            return Some(self.expand_because(inner.scaled(&Rat::from(side)), known.support));
        }
        let (polynomial, why) = self.expand(inner);
        if polynomial == inner || size(polynomial) > 2 || size(polynomial) == 2 && !polynomial.linear().0.is_zero() {
            return None;
        }
        let why = self.ranges.by_schema(&[why], move || (Schema::Magnitude, vec![inner, polynomial]));
        Some(self.expand_because(polynomial.abs(), why))
    }
}
