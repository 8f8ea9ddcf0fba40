//! What a sum of any length means. These statements are trusted.

use crate::base::numeric::Rat;
use crate::proof::logic::{Node, Sort, Symbol, Term};
use crate::proof::vc::{Template, Theory};

/// The most terms that are written out.
pub const MOST_TERMS: i64 = 4_096;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum SumRule {
    /// It is 0 if empty, and else the sum of the others and of its last term.
    Last,
    /// The same with its first term.
    First,
    /// Of a constant length, it is its terms added up.
    Terms,
    /// It equals another of the same length whose terms are the same, one by one.
    Like(Term),
    /// With every term between two numbers, it is between those times its length.
    Between(Rat, Rat),
}

/// An application of `Symbol::Total`.
pub struct Sum<'a> {
    pub from: Term,
    pub to: Term,
    symbol: Symbol,
    others: Vec<Term>,
    summand: &'a Template,
}

impl<'a> Sum<'a> {
    pub fn of(total: Term, theory: &'a Theory) -> Option<Sum<'a>> {
        let Node::Apply(symbol @ Symbol::Total(index, _), arguments) = &*total.node() else { return None };
        let (from, to, others) = (arguments[0], arguments[1], arguments[2..].to_vec());
        let sum = Sum { from, to, symbol: *symbol, others, summand: &theory.summands[*index] };
        (from.is_integer() && to.is_integer() && sum.at(from).0.is(true)).then_some(sum)
    }

    fn at(&self, counter: Term) -> (Term, Term) {
        self.summand.at(&[&[counter], &self.others[..]].concat())
    }

    pub fn term(&self, counter: Term) -> Term {
        self.at(counter).1
    }

    pub fn over(&self, from: Term, to: Term) -> Term {
        Term::apply(self.symbol, [&[from, to], &self.others[..]].concat())
    }
}

impl SumRule {
    pub(super) fn statement(&self, total: Term, theory: &Theory) -> Option<Term> {
        let sum = Sum::of(total, theory)?;
        let (from, to, length) = (sum.from, sum.to, sum.to - sum.from);
        let unless_empty = |claim: Term| length.at_most(0).implies(total.equals(0)) & length.above(0).implies(claim);
        let counter = Term::variable("k", Sort::Int);
        Some(match self {
            SumRule::Last => unless_empty(total.equals(sum.over(from, to - 1) + sum.term(to - 1))),
            SumRule::First => unless_empty(total.equals(sum.term(from) + sum.over(from + 1, to))),
            SumRule::Terms => {
                let count = length.as_number()?.to_i64().filter(|count| *count <= MOST_TERMS)?;
                total.equals(Term::sum(
                    Rat::ZERO,
                    (0..count).map(|at| (sum.term(from + at), Rat::ONE)).collect::<Vec<_>>(),
                ))
            }
            SumRule::Like(twin) => {
                let other = Sum::of(*twin, theory)?;
                let agree =
                    Term::for_all(counter, from, to, sum.term(counter).equals(other.term(counter - from + other.from)));
                (length.equals(other.to - other.from) & agree).implies(total.equals(*twin))
            }
            SumRule::Between(low, high) => {
                let all_are = Term::for_all(counter, from, to, sum.term(counter).between(low, high));
                unless_empty(all_are.implies(total.between(length * low, length * high)))
            }
        })
    }
}
