//! The small truths of real arithmetic from which the prover's helper facts are made.
//!
//! None is trusted: the solver checks each on variables before a proof may use it. An instance is the same
//! statement on other terms, so a statement must never look at what its arguments are. Each is phrased so that,
//! multiplied out, it is a fact about one or two products, which any solver can see.

use crate::base::numeric::Rat;
use crate::proof::logic::{Sort, Term};
use crate::proof::solver::{Answer, Logic, Query, Session};
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// In those with two sizes, each factor is given as its whole followed by all its summands but one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Schema {
    /// `p, q, c, d`: if `p, q >= 0`, then `(p + c) * (q + d)` is above its tangent plane at `c, d`.
    Plane,
    /// `p, c`: `(p + c)^2` is above its tangent at `c`.
    Tangent,
    /// `p, q`: two positive numbers have a positive product.
    Positive,
    /// `a, b, c, d`: if `a <= c` and `0 <= b <= d`, then `a * b <= c * d`, unless `c` is negative.
    AtMost,
    /// `a, b, c, d`: if `0 <= c <= a` and `0 <= d <= b`, then `a * b >= c * d`.
    AtLeast,
    /// `a, b`: `a` is within its magnitude, and equal numbers have equal magnitudes.
    Magnitude,
    /// `c, a, b, p, q, bound`: if `a - p` and `b - q` are below a bound, so is the difference of the choices.
    Choice,
    /// `c, d, p, q, e, f` and bounds on the last four: how far `(c + p) * (d + q + f)` is from
    /// `(c + p - e) * (d + q)`, beyond the first-order part `c * f + d * e`.
    Deviation,
    /// `b, gap, p, least, error`: `p + gap` is near `p` if their products with `b >= least` are near.
    Quotient,
    /// `sum, gap, least, error`: two numbers with this sum and gap are near if their squares are.
    Root,
    /// The product of two sums, multiplied out, is zero if the first is.
    Zero(u8, u8),
    /// The product of two sums that are not negative, multiplied out, is not negative.
    NonNegative(u8, u8),
    /// The sign of the product of two sums, multiplied out, follows from theirs.
    Signs(u8, u8),
    /// The two factors come first: if each equals its sum, their product is the sums multiplied out.
    Expansion(u8, u8),
}

/// The product of two sums, multiplied out.
pub fn distribute(left: Term, right: Term) -> Term {
    cross(&summands(left), &summands(right))
}

fn summands(sum: Term) -> Vec<Term> {
    let (constant, parts) = sum.linear();
    let constant = (!constant.is_zero() || parts.is_empty()).then(|| Term::number(constant));
    constant.into_iter().chain(parts.into_iter().map(|(part, times)| part.scaled(&times))).collect()
}

fn cross(left: &[Term], right: &[Term]) -> Term {
    // Keeping the coefficients apart saves making a term for each scaled product.
    let split =
        |terms: &[Term]| terms.iter().map(|term| term.primitive()).filter(|part| !part.0.is_zero()).collect::<Vec<_>>();
    let (left, right) = (split(left), split(right));
    let products = left.iter().flat_map(|(a, x)| right.iter().map(move |(b, y)| (*x * *y, a * b)));
    Term::sum(Rat::ZERO, products.collect::<Vec<_>>())
}

impl Schema {
    /// The most summands that a factor may have.
    pub const MAX_SUMMANDS: usize = 64;

    /// One of the schemas with two sizes, and the arguments for these sums. Few sizes are used, so few need checking.
    pub fn over_sums(kind: fn(u8, u8) -> Schema, left: Term, right: Term) -> (Schema, Vec<Term>) {
        let padded = |sum: Term| {
            let mut parts = summands(sum);
            let size = [1, 4, 16, Schema::MAX_SUMMANDS].into_iter().find(|size| *size >= parts.len());
            parts.resize(size.unwrap_or(Schema::MAX_SUMMANDS), Term::from(0));
            parts[0] = sum;
            parts
        };
        let (left, right) = (padded(left), padded(right));
        (kind(left.len() as u8, right.len() as u8), [left, right].concat())
    }

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase().replace(['(', ','], "_").replace([')', ' '], "")
    }

    fn arity(self) -> usize {
        match self {
            Schema::Tangent | Schema::Positive | Schema::Magnitude => 2,
            Schema::Plane | Schema::AtMost | Schema::AtLeast | Schema::Root => 4,
            Schema::Choice => 6,
            Schema::Quotient => 5,
            Schema::Deviation => 10,
            Schema::Zero(left, right) | Schema::NonNegative(left, right) | Schema::Signs(left, right) => {
                usize::from(left + right)
            }
            Schema::Expansion(left, right) => usize::from(left + right) + 2,
        }
    }

    /// The statement on variables.
    pub fn general(self) -> Term {
        let sort = |position| if (self, position) == (Schema::Choice, 0) { Sort::Bool } else { Sort::Real };
        self.statement(&(0..self.arity()).map(|position| Term::variable("x", sort(position))).collect::<Vec<_>>())
    }

    pub(super) fn statement(self, arguments: &[Term]) -> Term {
        assert_eq!(arguments.len(), self.arity(), "wrong number of arguments for {self:?}");
        match (self, arguments) {
            (Schema::Plane, &[p, q, c, d]) => {
                (p.at_least(0) & q.at_least(0)).implies(((p + c) * (q + d)).at_least(c * q + d * p + c * d))
            }
            (Schema::Tangent, &[p, c]) => (p + c).squared().at_least(c * p * 2 + c * c),
            (Schema::AtMost, &[a, b, c, d]) => {
                (a.at_most(c) & c.at_least(0) & b.between(0, d)).implies((a * b).at_most(c * d))
            }
            (Schema::AtLeast, &[a, b, c, d]) => (c.between(0, a) & d.between(0, b)).implies((a * b).at_least(c * d)),
            (Schema::Positive, &[p, q]) => (p.above(0) & q.above(0)).implies((p * q).above(0)),
            (Schema::Magnitude, &[a, b]) => a.within(a.abs()) & a.equals(b).implies(a.abs().equals(b.abs())),
            (Schema::Choice, &[c, a, b, p, q, bound]) => ((a - p).at_most(bound) & (b - q).at_most(bound))
                .implies((c.choose(a, b) - c.choose(p, q)).at_most(bound)),
            (Schema::Deviation, &[c, d, p, q, e, f, p_max, q_max, e_max, f_max]) => {
                let rest = (c + p) * (d + q + f) - (c + p - e) * (d + q) - c * f - d * e;
                let bounded = Term::all([p.within(p_max), q.within(q_max), e.within(e_max), f.within(f_max)]);
                bounded.implies(rest.within(p_max * f_max + q_max * e_max))
            }
            (Schema::Quotient, &[b, gap, p, least, error]) => {
                let are_near = (b * (p + gap) - b * p).within(least * error);
                Term::all([least.above(0), b.at_least(least), are_near]).implies(gap.within(error))
            }
            (Schema::Root, &[sum, gap, least, error]) => {
                let are_near = (((sum + gap).squared() - (sum - gap).squared()) / 4).within(least * error);
                Term::all([least.above(0), sum.at_least(least), are_near]).implies(gap.within(error))
            }
            (Schema::Zero(size, _), _) => {
                let (p, _, product) = multiplied_out(arguments, size);
                p.equals(0).implies(product.equals(0))
            }
            (Schema::NonNegative(size, _), _) => {
                let (p, q, product) = multiplied_out(arguments, size);
                (p.at_least(0) & q.at_least(0)).implies(product.at_least(0))
            }
            (Schema::Signs(size, _), _) => {
                let (p, q, product) = multiplied_out(arguments, size);
                let rule = |p: Term, q: Term, product: Term| {
                    (p.at_least(0) & q.at_least(0)).implies(product.at_least(0))
                        & (p.above(0) & q.above(0)).implies(product.above(0))
                };
                Term::all([rule(p, q, product), rule(p, -q, -product), rule(-p, q, -product), rule(-p, -q, product)])
            }
            (Schema::Expansion(size, _), &[a, b, ..]) => {
                let (p, q, product) = multiplied_out(&arguments[2..], size);
                (a.equals(p) & b.equals(q)).implies((a * b).equals(product))
            }
            _ => Term::truth(true),
        }
    }
}

/// The two wholes and their product. The summand that was left out is the whole less the others.
fn multiplied_out(arguments: &[Term], left_size: u8) -> (Term, Term, Term) {
    let complete = |given: &[Term]| {
        let weights = std::iter::once(Rat::ONE).chain(std::iter::repeat(-Rat::ONE));
        [&[Term::sum(Rat::ZERO, given.iter().copied().zip(weights))], &given[1..]].concat()
    };
    let (left, right) = arguments.split_at(left_size.into());
    (left[0], right[0], cross(&complete(left), &complete(right)))
}

/// The schemas that the solver has found valid in this run.
#[derive(Default)]
pub struct SchemaChecks(Mutex<BTreeSet<Schema>>);

impl SchemaChecks {
    pub(super) fn check(&self, schema: Schema, session: &mut Session) -> Result<(), Answer> {
        let valid = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if valid().contains(&schema) {
            return Ok(());
        }
        // In an arena of its own, the query is the same whichever proof comes to it first.
        let (_, (answer, _)) = crate::proof::logic::Arena::collect(|| {
            let (assertions, time) = (&[!schema.general()], Duration::from_secs(20));
            session.decide(&Query {
                assertions,
                are_alternatives: false,
                logic: Logic::Nonlinear,
                budget: 50_000_000,
                time,
                wants_core: false,
                wants_values: &[],
            })
        });
        match answer {
            Answer::Unsat(_) => {
                valid().insert(schema);
                Ok(())
            }
            other => Err(other),
        }
    }
}
