//! Writes a division by a power of two as a person would: whole parts move out of it, and a half is added to round.

use crate::base::numeric::{Rat, Rounding};
use crate::machine::integers::{Binary, Node, Term, Unary};

/// A term as something times a literal.
fn factored(term: &Term) -> (Term, Rat) {
    match &*term.node {
        Node::Literal => (Term::literal(1), term.range.low.clone()),
        Node::Binary(Binary::Multiply, rest, factor) if let Some(factor) = factor.value() => {
            let (rest, more) = factored(rest);
            (rest, more * factor)
        }
        _ => (term.clone(), Rat::ONE),
    }
}

fn summands(term: &Term, times: Rat, found: &mut Vec<(Term, Rat)>) {
    let (rest, factor) = factored(term);
    match &*rest.node {
        Node::Binary(op @ (Binary::Add | Binary::Subtract), left, right)
            if factor.is_one() && found.len() < 64 && rest.size < 256 =>
        {
            summands(left, times.clone(), found);
            summands(right, if *op == Binary::Add { times } else { -times }, found);
        }
        _ => found.push((rest, factor * times)),
    }
}

fn total(parts: impl IntoIterator<Item = (Term, Rat)>) -> Term {
    let add = |sum: Term, (part, times): (Term, Rat)| match times.is_negative()
        && sum.value().is_none_or(|it| !it.is_zero())
    {
        true => sum.binary(Binary::Subtract, &part.binary(Binary::Multiply, &Term::literal(-times))),
        false => sum.binary(Binary::Add, &part.binary(Binary::Multiply, &Term::literal(times))),
    };
    parts.into_iter().fold(Term::literal(0), add)
}

fn down(value: &Term, count: &Term) -> Term {
    value.binary(Binary::ShiftRight(Rounding::Floor), count)
}

/// In the words that a machine has.
fn width(term: &Term) -> u64 {
    term.range.bits().next_power_of_two().max(32)
}

/// `value / 2^count` to the nearest, halves up, with no sum that needs a further bit. The count is at least 1.
fn nearest_by_halves(value: &Term, count: &Term) -> Term {
    let one = Term::literal(1);
    down(&down(value, &count.binary(Binary::Subtract, &one)).binary(Binary::Add, &one), &one)
}

fn by_literal(value: &Term, count: i64, is_nearest: bool) -> Term {
    let (divisor, mut parts) = (Rat::power_of_two(count), Vec::new());
    summands(value, Rat::ONE, &mut parts);
    let constant: Rat = parts.extract_if(.., |part| part.0.value().is_some()).map(|part| part.1).sum();
    let (mut whole, rest): (Vec<_>, Vec<_>) = parts.into_iter().partition(|part| part.1.is_multiple_of(&divisor));
    whole.iter_mut().for_each(|part| part.1 = &part.1 / &divisor);
    let carried = (&constant / &divisor).trunc();
    let common = rest.iter().fold(divisor.clone(), |common, part| common.gcd(&part.1));
    let left = ((constant - &carried * &divisor) / &common, &divisor / &common * Rat::HALF);
    let inner = total(rest.into_iter().map(|(part, times)| (part, times / &common)));
    let (plus, count) =
        (|more: Rat| inner.binary(Binary::Add, &Term::literal(more.floor())), Term::literal(count - common.exponent()));
    let fraction = match (is_nearest, plus(&left.0 + &left.1), plus(left.0)) {
        (true, raised, plain) if width(&raised) > width(&plain) && count.range.low.is_positive() => {
            nearest_by_halves(&plain, &count)
        }
        (true, raised, _) => down(&raised, &count),
        (false, _, plain) => down(&plain, &count),
    };
    total([(Term::literal(1), carried)].into_iter().chain(whole).chain([(fraction, Rat::ONE)]))
}

fn by_variable(value: &Term, divisor: &Term, is_nearest: bool) -> Option<Term> {
    let ((value, above), (power, below)) = (factored(value), factored(divisor));
    let Node::Unary(Unary::PowerOfTwo, count) = &*power.node else { return None };
    let extra = Some(below / above).filter(Rat::is_power_of_two)?.exponent();
    let lift = (Rat::from(i64::from(is_nearest) - extra) - &count.range.low).to_i64()?.max(0);
    let value = value.binary(Binary::Multiply, &Term::literal(Rat::power_of_two(lift)));
    let count = count.binary(Binary::Add, &Term::literal(extra + lift - i64::from(is_nearest)));
    let (shifted, one) = (down(&value, &count), Term::literal(1));
    Some(if is_nearest { nearest_by_halves(&shifted, &one) } else { shifted })
}

/// The same value.
pub fn plainer(term: Term) -> Term {
    let rewritten = match &*term.node {
        Node::Binary(Binary::ShiftRight(mode @ (Rounding::Floor | Rounding::NearestUp)), value, count) => count
            .value()
            .and_then(Rat::to_i64)
            .filter(|count| *count < 512)
            .map(|count| by_literal(value, count, mode.is_nearest())),
        Node::Binary(Binary::Quotient(mode @ (Rounding::Floor | Rounding::NearestUp)), value, divisor) => {
            by_variable(value, divisor, mode.is_nearest())
        }
        _ => None,
    };
    rewritten.map_or(term.clone(), |rewritten| rewritten.within(&term.range))
}
