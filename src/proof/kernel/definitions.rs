//! What the operations that a solver sees as constants mean. These statements are trusted.

use super::sums::SumRule;
use crate::base::numeric::{Elementary, FloatLayout, Lean, Rat, Rounding};
use crate::proof::logic::{Evaluator, Grid, Node, Sort, Symbol, Term, subterms};
use crate::proof::vc::Theory;

/// A true statement about some terms. If they are not of the form that it expects, it is just `true`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Definition {
    /// What a rounding, reciprocal, root, power or bit operation is, in inequalities.
    Meaning(Term),
    /// The same of a rounded quotient, multiplied by the divisor.
    Quotient(Term),
    /// Where a condition holds, or where it does not, a term equals itself with that put in.
    Cases(Term, Term),
    /// What needs integers to say: that a value is a whole number of steps, and how ties break.
    Grid(Term),
    /// A value on a grid is zero or at least a step away.
    Gap(Term),
    /// Where a rounding or a power goes when its operand or exponent is on one side of a number.
    Beyond(Term, Rat),
    /// The error of a floating-point rounding whose operand is within `2^exponent`.
    Binade(Term, i64),
    /// Two applications of one function: equal for equal arguments, and ordered where it is monotone.
    Pair(Term, Term),
    /// The product of two powers of one base has the sum of their exponents.
    Exponents(Term, Term),
    /// One unfolding of a recursive function, or the formula of a table.
    Unfolding(Term),
    /// A term equals itself with every decided recursion unfolded.
    Expansion(Term),
    /// A closed term lies in its enclosure.
    Value(Term),
    /// The same, with ends of about so many bits.
    Near(Term, u32),
    /// A table's elements between two indices.
    Elements(Term, usize, usize),
    /// A quantifier holds at one value of its counter.
    Instance(Term, Term),
    /// An element of an unknown array is a value of its type.
    Member(Term),
    /// What follows from a sum's terms.
    Sum(Term, SumRule),
}

impl Definition {
    pub(super) fn subject(&self) -> &'static str {
        match self {
            Definition::Meaning(_)
            | Definition::Quotient(_)
            | Definition::Exponents(..)
            | Definition::Beyond(..)
            | Definition::Binade(..) => "an operation",
            Definition::Grid(_) | Definition::Gap(_) => "the grid",
            Definition::Pair(..) | Definition::Unfolding(_) | Definition::Expansion(_) => "a function",
            Definition::Value(_) | Definition::Near(..) => "a constant",
            Definition::Cases(..) => "a choice",
            Definition::Elements(..) => "a table",
            Definition::Instance(..) => "a quantifier",
            Definition::Member(_) => "an array",
            Definition::Sum(..) => "a sum",
        }
    }

    pub fn statement(&self, theory: &Theory) -> Term {
        let statement = match self {
            Definition::Meaning(term) => meaning(*term),
            Definition::Quotient(term) => quotient(*term),
            Definition::Cases(term, condition) => cases(*term, *condition),
            Definition::Near(term, bits) => Evaluator::near(*term, *bits).map(|(low, high)| range(*term, low, high)),
            Definition::Grid(term) => grid(*term),
            Definition::Gap(term) => step_of(*term)
                .map(|step| (term.at_most(0) | term.at_least(step)) & (term.at_least(0) | term.at_most(-step))),
            Definition::Beyond(term, edge) => beyond(*term, edge),
            Definition::Binade(term, exponent) => binade(*term, *exponent),
            Definition::Pair(a, b) => pair(*a, *b),
            Definition::Exponents(a, b) => exponents(*a, *b),
            Definition::Unfolding(term) => unfolding(*term, theory),
            Definition::Expansion(term) => Some(term.equals(theory.expand(*term))),
            Definition::Value(term) => Evaluator::enclose(*term).map(|(low, high)| range(*term, low, high)),
            Definition::Elements(term, first, last) => elements(*term, *first, *last, theory),
            Definition::Instance(quantifier, at) => instance(*quantifier, *at),
            Definition::Member(term) => match &*term.node() {
                Node::Apply(Symbol::Array(index, _), at) => Some(theory.arrays[*index].1.at(at).1),
                _ => None,
            },
            Definition::Sum(total, rule) => rule.statement(*total, theory),
        };
        statement.unwrap_or(Term::truth(true))
    }
}

fn range(term: Term, low: Rat, high: Rat) -> Term {
    if low == high { term.equals(low) } else { term.between(low, high) }
}

fn is_whole(term: Term) -> Term {
    term.equals(term.floor())
}

pub fn step_of(term: Term) -> Option<Term> {
    match term.sort() {
        Sort::Int => Some(Term::from(1)),
        Sort::Multiple(step) => Some(step),
        _ => None,
    }
}

/// It keeps its meaning when the three numbers are each multiplied by a positive one.
fn rounding(mode: Rounding, exact: Term, error: Term, step: Term) -> Term {
    let (half, is_nearest) = (step * Rat::HALF, mode.is_nearest());
    // What holds in any case, and what holds too if it leans down, or up.
    let (near, down, up) = match is_nearest {
        true => (error.within(half), error.below(half), error.above(-half)),
        false => (error.above(-step) & error.below(step), error.at_most(0), error.at_least(0)),
    };
    let by_sign = |positive, negative| near & exact.at_least(0).implies(positive) & exact.at_most(0).implies(negative);
    match mode.lean() {
        _ if mode.is_loose() => near,
        Lean::Never => down & if is_nearest { error.at_least(-half) } else { error.above(-step) },
        Lean::Always => up & if is_nearest { error.at_most(half) } else { error.below(step) },
        Lean::IfNegative => by_sign(down, up),
        Lean::IfPositive => by_sign(up, down),
        Lean::IfOdd => near,
    }
}

/// A sum in which one divisor stands once, as what it is times that divisor, and the divisor.
pub fn as_fraction(value: Term) -> Option<(Term, Term)> {
    let (constant, parts) = value.linear();
    let is_inverse = |factor: &(Term, u32)| factor.1 == 1 && factor.0.is_inverse();
    let inverse = parts.iter().flat_map(|part| part.0.factors()).find(is_inverse)?;
    let divisor = inverse.0.node().operands()[0];
    let cleared = |(part, times): (Term, Rat)| match part.factors() {
        factors if factors.contains(&inverse) => {
            (Term::product(factors.into_iter().filter(|factor| *factor != inverse)), times)
        }
        _ => (part * divisor, times),
    };
    Some((
        Term::sum(Rat::ZERO, parts.into_iter().map(cleared).chain([(divisor, constant)]).collect::<Vec<_>>()),
        divisor,
    ))
}

fn quotient(term: Term) -> Option<Term> {
    let Node::Round(Grid::Integers(_), mode, exact) = *term.node() else { return None };
    let (top, bottom) = as_fraction(exact)?;
    let scaled = |top: Term, bottom: Term| bottom.above(0).implies(rounding(mode, top, term * bottom - top, bottom));
    Some(scaled(top, bottom) & scaled(-top, -bottom))
}

/// The term where the condition holds.
pub fn given(term: Term, condition: Term) -> Term {
    term.substitute([(condition, Term::truth(true)), (!condition, Term::truth(false))])
}

fn cases(term: Term, condition: Term) -> Option<Term> {
    // What is known of a free variable says nothing of a counter that shares its name.
    let is_plain = !subterms([term]).iter().any(|part| matches!(*part.node(), Node::ForAll { .. }));
    is_plain.then(|| Term::all([condition, !condition].map(|side| side.implies(term.equals(given(term, side))))))
}

fn meaning(term: Term) -> Option<Term> {
    Some(match &*term.node() {
        Node::Round(Grid::Floats(layout), Rounding::NearestEven, exact) => float_error(term, *exact, layout),
        Node::Round(_, mode, exact) => rounding(*mode, *exact, term - *exact, step_of(term)?),
        Node::Inverse(divisor) => {
            let is_inverse = (*divisor * term).equals(1);
            let signed = divisor.above(0).implies(term.above(0) & is_inverse)
                & divisor.below(0).implies(term.below(0) & is_inverse);
            signed & divisor.equals(0).implies(term.equals(0))
        }
        Node::Apply(Symbol::Elementary(Elementary::Sqrt), square) => {
            term.at_least(0) & square[0].at_least(0).implies(term.squared().equals(square[0]))
        }
        Node::Apply(Symbol::Power, parts) => is_whole(parts[1]).implies(power(term, parts[0], parts[1])),
        Node::Apply(Symbol::BitAnd, parts) => {
            (is_whole(parts[0]) & is_whole(parts[1])).implies(bit_and(term, parts[0], parts[1]))
        }
        _ => return None,
    })
}

fn float_error(rounded: Term, exact: Term, layout: &FloatLayout) -> Term {
    let (error, relative) = (rounded - exact, exact.abs() * Rat::power_of_two(-layout.precision));
    let is_small_integer = Term::truth(exact.is_integer()) & exact.within(Rat::power_of_two(layout.precision));
    Term::all([
        error.within(relative + layout.spacing(&Rat::ZERO) * Rat::HALF),
        exact.abs().at_least(Rat::power_of_two(1 - layout.max_exponent)).implies(error.within(relative)),
        exact.at_least(0).implies(rounded.at_least(0)),
        exact.at_most(0).implies(rounded.at_most(0)),
        is_small_integer.implies(error.equals(0)),
    ])
}

fn binade(term: Term, exponent: i64) -> Option<Term> {
    let Node::Round(Grid::Floats(layout), Rounding::NearestEven, exact) = *term.node() else { return None };
    let error = layout.spacing(&Rat::power_of_two(exponent - 1)) * Rat::HALF;
    Some(exact.within(Rat::power_of_two(exponent)).implies((term - exact).within(error)))
}

fn power(term: Term, base: Term, exponent: Term) -> Term {
    let parity = exponent.modulo(Term::from(2));
    let mut facts = vec![
        exponent.equals(0).implies(term.equals(1)),
        exponent.equals(1).implies(term.equals(base)),
        base.above(0).implies(term.above(0)),
        (base.at_least(0) | Term::truth(parity == Term::from(0))).implies(term.at_least(0)),
        (base.at_least(1) & exponent.at_least(1)).implies(term.at_least(base)),
        (base.at_least(1) & exponent.at_most(0)).implies(term.at_most(1)),
        (base.at_least(1) & exponent.at_least(0)).implies(term.at_least(1)),
        (base.within(1) & exponent.at_least(0)).implies(term.within(1)),
        (base.within(1) & exponent.at_least(1)).implies(term.within(base.abs())),
    ];
    if base == Term::from(-1) {
        facts.extend([term.equals(1) | term.equals(-1), term.equals(parity * -2 + 1)]);
    } else if base.is_integer() {
        facts.push(exponent.at_least(0).implies(is_whole(term)));
    }
    Term::all(facts)
}

fn bit_and(term: Term, a: Term, b: Term) -> Term {
    let one_way = |a: Term, b: Term| {
        // The bits of `b` below the lowest that `a` can have set meet only zeros.
        let scale = a.primitive().0;
        let zeros =
            if a.primitive().1.is_integer() && scale.is_integer() { scale.numer().trailing_zeros() } else { None };
        let disjoint = (b.at_least(0) & b.below(Rat::power_of_two(zeros.unwrap_or(0) as i64))).implies(term.equals(0));
        let by_sign = a.at_least(0).choose(term.between(0, a), term.above(a + b) & term.at_most(b));
        by_sign & (a.equals(-1) | a.equals(b)).implies(term.equals(b)) & disjoint
    };
    one_way(a, b) & one_way(b, a)
}

fn grid(term: Term) -> Option<Term> {
    let step = step_of(term)?;
    let count = || Term::variable("count", Sort::Int);
    let mut facts = Vec::new();
    if term.sort() != Sort::Int {
        facts.push(if term == step { (step * count()).equals(1) } else { term.equals(step * count()) });
    }
    if let Node::Round(_, Rounding::NearestEven, exact) = *term.node() {
        let is_tie = (term - exact).equals(step * Rat::HALF) | (exact - term).equals(step * Rat::HALF);
        facts.push(is_tie.implies(term.equals(step * count() * 2)));
    }
    Some(Term::all(facts))
}

fn beyond(term: Term, edge: &Rat) -> Option<Term> {
    let (operand, (least, greatest)) = match &*term.node() {
        Node::Round(grid, mode, exact) => (*exact, grid.outcomes(*mode, edge)),
        Node::Apply(Symbol::Power, parts) if edge.is_integer() && parts[1].is_integer() => {
            let value = parts[0].as_number().filter(|base| *base >= Rat::ONE)?.checked_pow(edge)?;
            (parts[1], (value.clone(), value))
        }
        _ => return None,
    };
    Some(operand.at_least(edge).implies(term.at_least(least)) & operand.at_most(edge).implies(term.at_most(greatest)))
}

fn pair(a: Term, b: Term) -> Option<Term> {
    let ordered = |x: Term, y: Term| x.at_most(y).implies(a.at_most(b)) & y.at_most(x).implies(b.at_most(a));
    Some(match (&*a.node(), &*b.node()) {
        (Node::Round(grid, mode, x), Node::Round(other_grid, other_mode, y))
            if (grid, mode) == (other_grid, other_mode) =>
        {
            if *mode == Rounding::Faithful {
                x.equals(*y).implies(a.equals(b))
            } else {
                ordered(*x, *y)
            }
        }
        (Node::Inverse(x), Node::Inverse(y)) => {
            (x.above(0) & y.above(0) | x.below(0) & y.below(0)).implies(ordered(*y, *x))
        }
        (Node::Apply(symbol, left), Node::Apply(other, right)) if symbol == other => {
            let same = Term::all(left.iter().zip(right).map(|(x, y)| x.equals(*y))).implies(a.equals(b));
            match symbol {
                Symbol::Power if left[0] == right[0] => {
                    (is_whole(left[1]) & is_whole(right[1])).implies(powers(left[0], (a, left[1]), (b, right[1])))
                        & same
                }
                Symbol::Elementary(Elementary::Sqrt) => {
                    (left[0].at_least(0) & right[0].at_least(0)).implies(ordered(left[0], right[0]))
                }
                _ => same,
            }
        }
        _ => return None,
    })
}

/// Two powers of one base, each with its exponent.
fn powers(base: Term, first: (Term, Term), second: (Term, Term)) -> Term {
    let is_small = |term: Term| term.as_number().is_some_and(|size| size.is_integer() && size.abs() <= Rat::from(256));
    let is_defined = !base.equals(0) | first.1.at_least(0) & second.1.at_least(0);
    let one_way = |(low, m): (Term, Term), (high, n): (Term, Term)| match n - m {
        gap if is_small(gap) && gap.above(0).is(true) => is_defined.implies(high.equals(low * base.pow(gap))),
        _ if n == m * 2 => high.equals(low.squared()),
        gap if gap.as_number().is_some() => Term::truth(true),
        _ => {
            (base.at_least(1) & m.below(n)).implies(high.at_least(low * base))
                & (base.between(0, 1) & m.at_least(0) & m.at_most(n)).implies(high.at_most(low))
        }
    };
    let product = is_small(first.1 + second.1).then(|| exponents(first.0, second.0)).flatten();
    Term::all([one_way(first, second), one_way(second, first)].into_iter().chain(product))
}

fn exponents(a: Term, b: Term) -> Option<Term> {
    let (Node::Apply(Symbol::Power, left), Node::Apply(Symbol::Power, right)) = (&*a.node(), &*b.node()) else {
        return None;
    };
    let (base, m, n) = (left[0], left[1], right[1]);
    let is_defined = is_whole(m) & is_whole(n) & (!base.equals(0) | m.at_least(0) & n.at_least(0));
    (right[0] == base).then(|| is_defined.implies((a * b).equals(base.pow(m + n))))
}

/// One clause for each branch of the body.
fn unfolding(term: Term, theory: &Theory) -> Option<Term> {
    let (guard, body) = match &*term.node() {
        Node::Apply(Symbol::Function(index, _), arguments) => theory.functions.get(*index)?.as_ref()?.at(arguments),
        Node::Apply(Symbol::Table(index, _), at) => theory.tables[*index].formula.as_ref()?.at(at),
        _ => return None,
    };
    let (mut pending, mut clauses) = (vec![(guard, body)], Vec::new());
    while let Some((condition, value)) = pending.pop() {
        let (scale, unit) = value.primitive();
        match *unit.node() {
            Node::Choice(test, then, otherwise) if clauses.len() + pending.len() < 32 => {
                pending
                    .extend([(condition & test, then.scaled(&scale)), (condition & !test, otherwise.scaled(&scale))]);
            }
            _ => clauses.push(condition.implies(term.equals(value))),
        }
    }
    Some(Term::all(clauses))
}

fn elements(term: Term, first: usize, last: usize, theory: &Theory) -> Option<Term> {
    let Node::Apply(Symbol::Table(table, _), at) = &*term.node() else { return None };
    let table = &theory.tables[*table];
    let is_there = is_whole(at[0]) & at[0].between(first as i64, last as i64);
    Some(is_there.implies(match table.hull(first, last) {
        Some((low, high)) => range(term, low, high),
        None => Term::any(table.elements.get(first..=last)?.iter().map(|element| term.equals(*element))),
    }))
}

fn instance(quantifier: Term, at: Term) -> Option<Term> {
    let Node::ForAll { counter, from, to, body } = *quantifier.node() else { return None };
    at.is_integer().then(|| (quantifier & at.at_least(from) & at.below(to)).implies(body.substitute([(counter, at)])))
}
