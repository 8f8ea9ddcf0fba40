//! What a variable holds in the logic: a term, or the parts of an array or a record.

use crate::base::limits::with_stack;
use crate::proof::logic::{Sort, Substitution, Term};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Held {
    Term(Term),
    Parts(Arc<Parts>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Parts {
    pub length: Term,
    /// By position. With no `rest`, these are all.
    pub known: BTreeMap<i64, Held>,
    /// Each other element, in terms of its index. That variable stands nowhere else.
    pub rest: Option<(Term, Held)>,
}

impl Held {
    pub fn listing(items: Vec<Held>) -> Held {
        let length = Term::from(items.len() as i64);
        Held::Parts(Arc::new(Parts { length, known: (0..).zip(items).collect(), rest: None }))
    }

    pub fn formula(length: Term, index: Term, element: Held) -> Held {
        Held::Parts(Arc::new(Parts { length, known: BTreeMap::new(), rest: Some((index, element)) }))
    }

    pub fn term(&self) -> Term {
        match self {
            Held::Term(term) => *term,
            Held::Parts(_) => unreachable!("the types say that this is a condition or a number"),
        }
    }

    pub fn parts(&self) -> &Parts {
        match self {
            Held::Parts(parts) => parts,
            Held::Term(_) => unreachable!("the types say that this is an array or a record"),
        }
    }

    /// Changes each term, and each variable that stands for an index.
    pub fn map(&self, change: &mut impl FnMut(Term) -> Term) -> Held {
        match self {
            Held::Term(term) => Held::Term(change(*term)),
            Held::Parts(parts) => Held::Parts(Arc::new(Parts {
                length: change(parts.length),
                known: parts.known.iter().map(|(at, part)| (*at, part.map(change))).collect(),
                rest: parts.rest.as_ref().map(|(index, element)| (change(*index), element.map(change))),
            })),
        }
    }

    pub fn substitute(&self, replacements: impl IntoIterator<Item = (Term, Term)>) -> Held {
        let mut substitution = Substitution::new(replacements);
        self.map(&mut |term| substitution.apply(term))
    }

    /// The variables that stand for its indices.
    pub fn indices(&self) -> Vec<Term> {
        let Held::Parts(parts) = self else { return Vec::new() };
        let of_rest = parts.rest.iter().flat_map(|(index, element)| [vec![*index], element.indices()].concat());
        parts.known.values().flat_map(Held::indices).chain(of_rest).collect()
    }

    /// `if condition then self else other`.
    pub fn or_else(&self, condition: Term, other: &Held) -> Held {
        let (a, b) = match (self, other) {
            _ if condition.is(true) || self == other => return self.clone(),
            _ if condition.is(false) => return other.clone(),
            (Held::Parts(a), Held::Parts(b)) => (a, b),
            _ => return Held::Term(condition.choose(self.term(), other.term())),
        };
        let merged = |index: Term| match (a.part(index), b.part(index)) {
            (Some(then), Some(otherwise)) => Some(then.or_else(condition, &otherwise)),
            (then, otherwise) => then.or(otherwise),
        };
        let positions = a.known.keys().chain(b.known.keys()).collect::<std::collections::BTreeSet<_>>();
        let known = positions.into_iter().filter_map(|at| Some((*at, merged(Term::from(*at))?))).collect();
        let rest = match (&a.rest, &b.rest) {
            (Some((i, then)), Some((j, otherwise))) if i == j => Some((*i, then.or_else(condition, otherwise))),
            (Some((i, then)), Some((j, otherwise))) => {
                let index = Term::variable("index", Sort::Int);
                Some((index, then.substitute([(*i, index)]).or_else(condition, &otherwise.substitute([(*j, index)]))))
            }
            (then, otherwise) => then.clone().or(otherwise.clone()),
        };
        Held::Parts(Arc::new(Parts { length: condition.choose(a.length, b.length), known, rest }))
    }

    /// Puts `value` at the end of the path, where `condition` holds.
    pub fn store(&mut self, path: &[Term], condition: Term, value: &Held) {
        let (Some((index, deeper)), Held::Parts(parts)) = (path.split_first(), &mut *self) else {
            return *self = value.or_else(condition, self);
        };
        let parts = Arc::make_mut(parts);
        if let Some(at) = position(*index) {
            if let Some(mut part) = parts.known.remove(&at).or_else(|| parts.unlisted(*index)) {
                part.store(deeper, condition, value);
                parts.known.insert(at, part);
            }
            return;
        }
        parts.known.iter_mut().for_each(|(at, part)| part.store(deeper, condition & index.equals(*at), value));
        parts.rest.iter_mut().for_each(|(own, element)| element.store(deeper, condition & index.equals(*own), value));
    }
}

pub fn position(index: Term) -> Option<i64> {
    index.as_number()?.to_i64()
}

impl Parts {
    fn unlisted(&self, index: Term) -> Option<Held> {
        self.rest.as_ref().map(|(own, element)| element.substitute([(*own, index)]))
    }

    /// Out of bounds it is any value, or none.
    pub fn part(&self, index: Term) -> Option<Held> {
        match position(index) {
            Some(at) => self.known.get(&at).cloned().or_else(|| self.unlisted(index)),
            None => select(index, &self.known.iter().collect::<Vec<_>>(), &self.unlisted(index)),
        }
    }
}

/// By halves, so that the choices are not deep.
fn select(index: Term, known: &[(&i64, &Held)], other: &Option<Held>) -> Option<Held> {
    match (known, other) {
        ([], _) => other.clone(),
        ([(_, only)], None) => Some((*only).clone()),
        ([(at, only)], Some(other)) => Some(only.or_else(index.equals(**at), other)),
        _ => {
            let (low, high) = known.split_at(known.len() / 2);
            with_stack(|| {
                Some(select(index, low, other)?.or_else(index.below(*high[0].0), &select(index, high, other)?))
            })
        }
    }
}
