//! Finds values that facts tie to an ideal: `low <= value - ideal <= high`.

use crate::base::numeric::Rat;
use crate::proof::logic::{Node, Sign, Sort, Symbol, Term, TermMap, subterms};

#[derive(Clone)]
pub struct Link<T> {
    pub ideal: Term,
    pub low: Term,
    pub high: Term,
    /// The tags of the two facts.
    pub sources: [T; 2],
}

/// `value` with each magnitude that has this sign of coefficient replaced by plus and by minus its operand.
pub fn without_magnitudes(value: Term, sign: i32) -> Vec<Term> {
    let mut variants = vec![value];
    for (part, times) in value.linear().1 {
        if let Node::Abs(inner) = *part.node()
            && times.signum() == sign
            && variants.len() < 8
        {
            let replaced = |variant: &Term| [inner, -inner].map(|side| *variant + (side - part).scaled(&times));
            variants = variants.iter().flat_map(replaced).collect();
        }
    }
    variants
}

/// Takes conditions that surely hold, each with a tag. No link leads back to its own value.
pub fn find_links<T: Copy>(
    conditions: &[(Term, T)],
    accept: &mut impl FnMut(Term, &Link<T>) -> bool,
) -> TermMap<Link<T>> {
    // For each value, the terms that it is below and those that it is above.
    let mut sides: TermMap<[Vec<(Term, T)>; 2]> = TermMap::default();
    for (condition, tag) in conditions {
        let variants = match *condition.node() {
            Node::Compare(Sign::Zero, value) => vec![value, -value],
            Node::Compare(_, value) => without_magnitudes(value, -1),
            _ => continue,
        };
        for (variant, parts) in variants
            .into_iter()
            .map(|variant| (variant, variant.linear().1))
            .filter(|entry| (2..=12).contains(&entry.1.len()))
        {
            for (value, times) in parts.into_iter().filter(|part| priority(part.0).is_some()) {
                sides.entry(value).or_default()[usize::from(times.is_positive())]
                    .push((value - variant.scaled(&times.recip()), *tag));
            }
        }
    }
    let mut values: Vec<Term> = sides.keys().copied().collect();
    values.sort_by_key(|value| std::cmp::Reverse((priority(*value), *value)));
    let mut links: TermMap<Link<T>> = TermMap::default();
    for value in values {
        let [above, below] = &sides[&value];
        let pairs = above.iter().take(12).flat_map(|high| below.iter().take(12).map(move |low| (low, high)));
        let link = pairs.filter_map(|((low, first), (high, second))| {
            let lower_parts = low.linear().1;
            let ideal = Term::sum(Rat::ZERO, high.linear().1.into_iter().filter(|part| lower_parts.contains(part)));
            let link = Link { ideal, low: *low - ideal, high: *high - ideal, sources: [*first, *second] };
            (ideal.as_number().is_none() && !leads_to(&links, &[ideal, link.low, link.high], value)).then_some(link)
        });
        if let Some(link) = link.collect::<Vec<_>>().into_iter().find(|link| accept(value, link)) {
            links.insert(value, link);
        }
    }
    links
}

/// Machine values are best seen as an ideal plus an error; then the other variables, then functions.
fn priority(value: Term) -> Option<u8> {
    match (&*value.node(), value.sort()) {
        _ if value.is_step() => None,
        (Node::Variable { .. }, Sort::Real) => Some(2),
        (Node::Variable { .. }, _) => Some(3),
        (Node::Apply(Symbol::Pi | Symbol::Elementary(_), _), _) => Some(0),
        (Node::Apply(..), _) => Some(1),
        _ => None,
    }
}

fn leads_to<T>(links: &TermMap<Link<T>>, from: &[Term], value: Term) -> bool {
    let (mut pending, mut followed) = (from.to_vec(), Vec::new());
    while !pending.is_empty() {
        for term in subterms(std::mem::take(&mut pending)) {
            if term == value {
                return true;
            }
            if let Some(link) = links.get(&term).filter(|_| !followed.contains(&term)) {
                followed.push(term);
                pending.extend([link.ideal, link.low, link.high]);
            }
        }
    }
    false
}
