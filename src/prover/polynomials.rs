//! Multiplies products out, so that identities and integer division are linear.

use super::case::{Case, Role};
use super::links::without_magnitudes;
use super::ranges::{Ranges, Support, halves};
use crate::base::limits::with_stack;
use crate::base::numeric::{Rat, Rounding};
use crate::proof::kernel::definitions::{Definition, as_fraction};
use crate::proof::kernel::{Fact, Proof, Schema, distribute};
use crate::proof::logic::{Grid, Node, Sign, Term, TermMap};

const MOST_PRODUCTS: usize = 16;

/// What each term has been multiplied out to, and why.
pub type Expansions = TermMap<(Term, Support)>;

impl Ranges<'_> {
    /// A sum of monomials that equals the term. A divisor that is not zero cancels.
    pub(super) fn multiplied_out(&mut self, term: Term, known: &mut Expansions) -> (Term, Support) {
        if let Some(known) = known.get(&term) {
            return *known;
        }
        let expansion = with_stack(|| self.distributed(term, known)).unwrap_or((term, Support::default()));
        known.insert(term, expansion);
        expansion
    }

    fn distributed(&mut self, term: Term, known: &mut Expansions) -> Option<(Term, Support)> {
        match &*term.node() {
            Node::Sum(constant, parts) => {
                let (each, supports): (Vec<_>, Vec<_>) =
                    parts.iter().map(|part| self.multiplied_out(part.0, known)).unzip();
                Some((
                    Term::sum(constant.clone(), each.into_iter().zip(parts.iter().map(|part| part.1.clone()))),
                    self.join(&supports),
                ))
            }
            Node::Group(inner) => Some(self.multiplied_out(*inner, known)),
            Node::Product(factors) => self.cancelled(factors, known).or_else(|| {
                let (a, b) = halves(factors);
                let ((p, first), (q, second)) = (self.multiplied_out(a, known), self.multiplied_out(b, known));
                let polynomial = Some([p, q])
                    .filter(|both| both.iter().all(|it| it.linear().1.len() < Schema::MAX_SUMMANDS / 4))
                    .map(|_| distribute(p, q));
                let polynomial = polynomial.filter(|polynomial| *polynomial != term)?;
                let why = self.by_expansion(&[first, second], (a, p), (b, q));
                known.insert(term, (term, Support::default()));
                let (simpler, support) = self.multiplied_out(polynomial, known);
                Some((simpler, self.join(&[why, support])))
            }),
            _ => None,
        }
    }

    fn cancelled(&mut self, factors: &[(Term, u32)], known: &mut Expansions) -> Option<(Term, Support)> {
        let divisor_of =
            |factor: Term| if let Node::Inverse(divisor) = *factor.node() { Some((factor, divisor)) } else { None };
        let (inverse, divisor) = factors
            .iter()
            .filter_map(|factor| divisor_of(factor.0))
            .find(|(_, divisor)| factors.iter().any(|factor| factor.0 == *divisor))?;
        let (_, is_not_zero) = self.truth(divisor.equals(0)).filter(|truth| !truth.0)?;
        let rest = Term::product(
            factors.iter().map(|(factor, times)| (*factor, times - u32::from([inverse, divisor].contains(factor)))),
        );
        let (polynomial, why) = self.multiplied_out(rest, known);
        let meaning = self.by_definition(&[is_not_zero, why], Definition::Meaning(inverse));
        Some((polynomial, self.by_expansion(&[meaning], (divisor * inverse, Term::from(1)), (rest, polynomial))))
    }
}

impl Case {
    /// What the goal and the stated facts say of quotients, rounded or not, times their divisor.
    fn times_divisors(&self, proof: &mut Proof) -> Vec<Fact> {
        let divisor = |(part, _): (Term, Rat)| match *part.node() {
            Node::Round(_, _, exact) => as_fraction(exact).map(|fraction| fraction.1),
            _ => as_fraction(part).map(|fraction| fraction.1),
        };
        let mut found = Vec::new();
        for term in self.goal_terms().into_iter().chain(self.having(Role::Stated).map(Fact::term)) {
            let Node::Compare(sign, value) = *term.node() else { continue };
            let margins = if sign == Sign::Zero { vec![value - 1, -value - 1] } else { without_magnitudes(value, 1) };
            for margin in margins.into_iter().filter(|it| it.linear().1.len() < MOST_PRODUCTS) {
                let divisors: Vec<Term> = margin.linear().1.into_iter().filter_map(divisor).collect();
                if let Some(first) = divisors.first().filter(|first| divisors.iter().all(|it| it == *first)) {
                    let (schema, arguments) = Schema::over_sums(Schema::Signs, margin, *first);
                    found.push(proof.instance(schema, arguments));
                }
            }
        }
        found
    }

    /// With what each product is, multiplied out, and what each rounded quotient is, times its divisor. `None` if that
    /// says nothing, or too much.
    pub(super) fn with_polynomials(&self, proof: &mut Proof) -> Option<Case> {
        let products =
            |case: &Case| -> Vec<Term> { case.terms().into_iter().filter(|term| term.is_product()).collect() };
        let mut case = Some(self).filter(|case| (1..=MOST_PRODUCTS).contains(&products(case).len()))?.clone();
        self.terms()
            .into_iter()
            .filter(|term| term.is_rounding())
            .for_each(|term| case.add(proof.define(Definition::Quotient(term)), Role::Derived));
        self.times_divisors(proof).into_iter().for_each(|fact| case.add(fact, Role::Hint));
        let (mut ranges, mut known) = (self.ranges_before_goal(proof), Expansions::default());
        let supports: Vec<Support> =
            products(&case).into_iter().map(|product| ranges.multiplied_out(product, &mut known).1).collect();
        ranges.facts(proof, supports).into_iter().for_each(|fact| case.add(fact, Role::Hint));
        // Multiplied out, a floor may turn out to be another one plus a whole number.
        for floor in self.terms() {
            let Node::Round(Grid::Integers(_), Rounding::Floor, exact) = *floor.node() else { continue };
            let plainer = ranges.multiplied_out(exact, &mut known).0.floor();
            if plainer.linear().1.len() > 1 {
                case.add(proof.define(Definition::Gap(floor - plainer)), Role::Hint);
            }
        }
        (case.facts.len() > self.facts.len()).then_some(case)
    }
}
