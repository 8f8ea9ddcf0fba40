//! The ways in which a box can be cut in two.

use crate::base::numeric::Rat;
use crate::proof::logic::{Grid, Node, Symbol, Term, TermSet};
use crate::prover::ranges::{Interval, Ranges};

/// The most values of an index or a coarse rounding that are taken one by one.
const ENUMERATED_VALUES: i64 = 4_200;
/// The most open branches that are each taken both ways.
const ENUMERATED_BRANCHES: usize = 10;

pub enum Splits {
    /// The analysis cannot see through a table, a branch or a range reduction until this is decided.
    Needed(Term),
    /// One for each coordinate, the least divided first.
    Possible(Vec<Term>),
}

/// The terms of a target that bear on splitting.
pub struct Cone {
    terms: Vec<Term>,
    pub coordinates: Vec<(Term, Rat)>,
    pub has_unbounded_input: bool,
    /// Roundings of a linear function of the coordinates: fixing one confines the coordinates.
    linear_roundings: Vec<Term>,
}

fn halved(term: Term, range: &Interval) -> Option<Term> {
    let (low, high) = (range.low()?, range.high()?);
    if low >= high {
        return None;
    }
    // A short middle keeps the polynomials' coefficients short.
    let shift = 3 - (high - low).exponent();
    let middle = ((low + high) * Rat::HALF).nearest_to(&Rat::power_of_two(-shift));
    Some(if term.is_integer() { term.below(middle.ceil().min(high.clone())) } else { term.at_most(middle) })
}

impl Cone {
    pub fn new(terms: Vec<Term>, is_coordinate: impl Fn(Term) -> bool, ranges: &mut Ranges) -> Cone {
        let (mut coordinates, mut linear) = (Vec::new(), TermSet::default());
        for term in terms.iter().copied() {
            let node = term.node();
            let varying = || node.operands().into_iter().filter(|operand| !operand.is_closed());
            let is_linear = match &*node {
                Node::Variable { .. } => is_coordinate(term),
                Node::Product(factors) => {
                    factors.iter().filter(|factor| !factor.0.is_closed()).map(|factor| factor.1).sum::<u32>() <= 1
                }
                Node::Inverse(_) | Node::Apply(..) => false,
                _ => true,
            };
            if is_linear && varying().all(|operand| linear.contains(&operand)) {
                linear.insert(term);
            }
            if term.is_variable() && term.sort() != crate::proof::logic::Sort::Bool && is_coordinate(term) {
                coordinates.extend(ranges.of(term).interval.width().map(|width| (term, width)));
            }
        }
        let is_rounding =
            |term: &Term| matches!(*term.node(), Node::Round(Grid::Integers(_), ..)) && linear.contains(term);
        let linear_roundings = terms.iter().copied().filter(is_rounding).collect();
        let inputs = terms.iter().filter(|term| {
            term.is_variable() && term.sort() != crate::proof::logic::Sort::Bool && is_coordinate(**term)
        });
        Cone { has_unbounded_input: inputs.count() > coordinates.len(), terms, coordinates, linear_roundings }
    }

    /// `blame` is how much a rounding adds to the deviation, as a share of all of it.
    pub fn splits(&self, ranges: &mut Ranges, blame: impl Fn(Term) -> f64) -> Splits {
        let few = Rat::from(ENUMERATED_VALUES);
        let finest = self
            .coordinates
            .iter()
            .map(|(term, width)| if term.is_integer() { width.clone() } else { few.pow(2) })
            .max();
        let mut needed: Vec<(Rat, Term, Interval)> = Vec::new();
        let indices = self.terms.iter().filter_map(|term| match &*term.node() {
            Node::Apply(Symbol::Table(..), at) => Some(at[0]),
            Node::Apply(Symbol::Power, parts) => Some(parts[1]),
            _ => None,
        });
        let indices: Vec<Term> = indices.collect();
        let is_index = |rounding: Term| indices.iter().any(|index| index.mentions(rounding));
        for rounding in self.linear_roundings.iter().copied() {
            let range = ranges.of(rounding).interval;
            let is_coarse = |count: &Rat| {
                finest.as_ref().is_some_and(|finest| count * Rat::from(16) <= *finest) && blame(rounding) > 0.3
            };
            if let Some(count) = range
                .width()
                .filter(|count| count.is_positive() && *count <= few && (is_index(rounding) || is_coarse(count)))
            {
                needed.push((count, rounding, range));
            }
        }
        needed.sort_by(|a, b| a.0.cmp(&b.0));
        let mut others = indices
            .iter()
            .map(|index| (*index, ranges.of(*index).interval))
            .filter(|(_, range)| range.width().is_some_and(|count| count <= few));
        let split = needed.first().and_then(|(_, term, range)| halved(*term, range));
        if let Some(split) = split.or_else(|| others.find_map(|(index, range)| halved(index, &range))) {
            return Splits::Needed(split);
        }
        let open = self.open_branches(ranges);
        if (1..=ENUMERATED_BRANCHES).contains(&open.len()) {
            return Splits::Needed(open[0]);
        }
        let mut possible: Vec<(Rat, Term)> = Vec::new();
        for (term, whole) in &self.coordinates {
            let range = ranges.of(*term).interval;
            possible.extend(halved(*term, &range).zip(range.width()).map(|(split, width)| (-(width / whole), split)));
        }
        possible.sort();
        Splits::Possible(possible.into_iter().map(|entry| entry.1).collect())
    }

    /// The undecided conditions that the target depends on, earliest first.
    fn open_branches(&self, ranges: &mut Ranges) -> Vec<Term> {
        let mut open = Vec::new();
        for term in &self.terms {
            if let Node::Choice(condition, ..) = *term.node()
                && ranges.truth(condition).is_none()
            {
                let is_atom = |part: &Term| {
                    !matches!(*part.node(), Node::And(_) | Node::Or(_))
                        && part.sort() == crate::proof::logic::Sort::Bool
                };
                let atoms =
                    if is_atom(&condition) { vec![condition] } else { crate::proof::logic::subterms([condition]) };
                open.extend(
                    atoms
                        .into_iter()
                        .filter(is_atom)
                        .find(|atom| ranges.truth(*atom).is_none())
                        .filter(|atom| !open.contains(atom)),
                );
            }
        }
        open
    }
}
