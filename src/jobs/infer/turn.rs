//! What one turn of a loop does, read from its symbolic execution. All of this lives inside the arena.

use super::Context;
use super::linear::{Linear, number};
use super::quoting::{Quoter, plain};
use crate::base::numeric::{Interval, Rat};
use crate::base::source::Span;
use crate::program::typed::{Compound, Expr, Module, Snapshot, VarId};
use crate::proof::kernel::definitions::given;
use crate::proof::logic::{Grid, Node, Sort, Symbol, Term, TermMap, TermSet, subterms};
use crate::proof::vc::{Conditions, Cut, Held, Obligation, Probe, Source, Task};
use std::cell::RefCell;

/// The elements of an array this short are also looked at one by one.
const FEW_ELEMENTS: usize = 16;
const MOST_SCALARS: usize = 32;

/// A condition or a number that the loop changes.
pub struct Scalar {
    pub place: Expr,
    pub entry: Term,
    /// The same, as a term that can be quoted.
    pub start: Term,
    pub head: Term,
    pub end: Term,
}

impl Scalar {
    /// What each turn adds, if that is a number.
    pub fn stride(&self) -> Option<Rat> {
        self.is_number().then(|| (self.end - self.head).as_number())?.filter(|stride| !stride.is_zero())
    }

    pub fn is_number(&self) -> bool {
        self.head.sort() != Sort::Bool
    }

    /// The unknown that it is a multiple of at the head.
    pub fn unit(&self) -> Term {
        unit_of(self.head)
    }
}

/// An array that the loop writes to.
pub struct Array {
    pub place: Expr,
    /// A place that keeps what it held as the loop was entered.
    pub before: Expr,
    pub entry: Held,
    pub head: Held,
    pub end: Held,
}

pub struct Turn<'a> {
    pub context: &'a Context<'a>,
    pub module: &'a Module,
    pub conditions: &'a Conditions,
    pub cut: &'a Cut,
    pub quoter: Quoter<'a>,
    pub scalars: Vec<Scalar>,
    pub arrays: Vec<Array>,
    /// That the loop goes round again.
    pub goes_on: Term,
    /// The claims that are still open and that the loop bears on, each with its guard.
    pub goals: Vec<(Term, Term)>,
    /// The unknowns and the arrays that are new at the head.
    moving: TermSet,
    moving_arrays: Vec<Symbol>,
    /// The unknown that stands for each rounding's error, and its range.
    errors: RefCell<TermMap<(Term, Interval)>>,
}

pub fn array_symbol(term: Term) -> Option<Symbol> {
    if let Node::Apply(symbol @ Symbol::Array(..), _) = *term.node() { Some(symbol) } else { None }
}

/// The terms in a term, with those under its quantifiers.
pub fn all_subterms(roots: impl IntoIterator<Item = Term>) -> Vec<Term> {
    let mut terms = subterms(roots);
    let bodies =
        terms.iter().filter_map(|term| if let Node::ForAll { body, .. } = *term.node() { Some(body) } else { None });
    let bodies: Vec<Term> = bodies.collect();
    terms.extend(if bodies.is_empty() { Vec::new() } else { all_subterms(bodies) });
    terms
}

/// The terms that a test or a claim depends on. A number that each turn sets before it is read is not among them.
fn live_terms(conditions: &Conditions, test: Term) -> TermSet {
    let mut read = vec![test];
    read.extend(conditions.obligations.iter().flat_map(|obligation| [obligation.guard, obligation.claim]));
    read.extend(conditions.hypotheses.iter().filter(|it| it.source != Source::Type).map(|it| it.term));
    read.extend(conditions.cuts.iter().map(|cut| cut.test));
    // Each value that a loop's head may get, after the unknown that stands for it there.
    let mut flows: Vec<(Term, Term)> = Vec::new();
    for cut in &conditions.cuts {
        let moments = [Some(cut.entry), cut.end].into_iter().flatten();
        for (id, held) in moments.flat_map(|moment| &conditions.states[moment.state]) {
            match (conditions.states[cut.head].iter().find(|entry| entry.0 == *id), held) {
                (Some((_, Held::Term(head))), Held::Term(value)) => flows.push((unit_of(*head), *value)),
                (Some(_), _) => drop(held.map(&mut |term| *read.push_mut(term))),
                (None, _) => {}
            }
        }
    }
    let mut live = TermSet::default();
    while !read.is_empty() {
        live.extend(all_subterms(read));
        read = flows.extract_if(.., |flow| live.contains(&flow.0)).map(|flow| flow.1).collect();
    }
    live
}

fn unit_of(term: Term) -> Term {
    if term.sort() == Sort::Bool { term } else { term.primitive().1 }
}

impl<'a> Turn<'a> {
    /// `None` for a loop that never goes round.
    pub fn new(context: &'a Context, module: &'a Module, conditions: &'a Conditions, cut: &'a Cut) -> Option<Turn<'a>> {
        let [entry, head, end] = [cut.entry.state, cut.head, cut.end?.state].map(|state| &conditions.states[state]);
        let (scalars, arrays, goals, moving, moving_arrays, errors) = Default::default();
        let quoter = Quoter::new(module, conditions);
        let mut turn = Turn {
            context,
            module,
            conditions,
            cut,
            quoter,
            scalars,
            arrays,
            goes_on: cut.test,
            goals,
            moving,
            moving_arrays,
            errors,
        };
        turn.goes_on = plain(cut.test & turn.probe(cut.end?.state)?.guard);
        let place = |id: VarId| Expr::variable(module, id, Span::default());
        let named = || head.iter().filter(|(id, _)| !module[*id].in_c().is_empty());
        named().for_each(|(id, held)| turn.quoter.name_all(held, &place(*id)));
        for (id, held) in named() {
            let held_in = |state: &'a [(VarId, Held)]| Some(&state.iter().find(|entry| entry.0 == *id)?.1);
            let (Some(first), Some(last)) = (held_in(entry), held_in(end)) else { continue };
            let is_own = |snapshot: &&Snapshot| (snapshot.point, snapshot.of) == (cut.point, *id);
            let same = named().find(|(other, value)| other != id && value == first && module[*other].ty.is_compound());
            let before = same.map(|entry| entry.0).or(context.snapshots.iter().find(is_own).map(|it| it.variable));
            turn.note(place(*id), before.map(place), [first, held, last]);
        }
        let open = conditions.obligations.iter().filter(|obligation| context.is_open(conditions.site(obligation)));
        let goals =
            open.map(|obligation| (obligation.guard, obligation.claim)).filter(|goal| turn.moves(goal.0 & goal.1));
        turn.goals = goals.take(200).map(|(guard, claim)| (plain(guard), plain(claim))).collect();
        let read = live_terms(conditions, turn.goes_on);
        turn.scalars.retain(|scalar| read.contains(&scalar.unit()) || array_symbol(scalar.unit()).is_some());
        // No element of a histogram is special.
        let tallies: Vec<VarId> = turn
            .arrays
            .iter()
            .filter(|it| it.picked_position().is_some())
            .filter_map(|it| Some(it.place.place()?.0))
            .collect();
        turn.scalars.retain(|scalar| !tallies.iter().any(|id| scalar.place.reads(*id)));
        turn.scalars.truncate(MOST_SCALARS);
        Some(turn)
    }

    fn note(&mut self, place: Expr, before: Option<Expr>, [entry, head, end]: [&Held; 3]) {
        let Some(compound) = self.module.compound(place.ty).filter(|_| entry != head) else {
            let (Held::Term(entry), true) = (entry, entry != head) else { return };
            let (entry, mut start) = (plain(*entry), plain(*entry));
            if let Some(before) = before.filter(|_| self.quoter.expr(entry).is_none_or(|quoted| quoted.size() > 12)) {
                start = Term::variable("start", entry.sort());
                self.quoter.name(start, before);
            }
            let scalar = Scalar { place, entry, start, head: head.term(), end: plain(end.term()) };
            self.moving.insert(scalar.unit());
            return self.scalars.push(scalar);
        };
        if let (Some((_, element)), Some(before)) = (&head.parts().rest, &before)
            && head.parts().rest != entry.parts().rest
        {
            element.map(&mut |term| {
                self.moving_arrays.extend(subterms([term]).into_iter().filter_map(array_symbol));
                term
            });
            self.arrays.push(Array {
                place: place.clone(),
                before: before.clone(),
                entry: entry.clone(),
                head: head.clone(),
                end: end.clone(),
            });
        }
        let listed = match compound {
            Compound::Array { length: Some(length), .. } if *length <= FEW_ELEMENTS => (0..*length as i64).collect(),
            _ => Vec::from_iter(head.parts().known.keys().copied()),
        };
        for at in listed {
            if let [Some(entry), Some(head), Some(end)] =
                [entry, head, end].map(|held| held.parts().part(Term::from(at)))
            {
                let part = |whole: &Expr| whole.clone().part(self.module, number(at));
                self.note(part(&place), before.as_ref().map(part), [&entry, &head, &end]);
            }
        }
    }

    /// Whether the term may differ from turn to turn.
    pub fn moves(&self, term: Term) -> bool {
        let is_moving = |part: &Term| {
            self.moving.contains(part) || array_symbol(*part).is_some_and(|symbol| self.moving_arrays.contains(&symbol))
        };
        all_subterms([term]).iter().any(is_moving)
    }

    fn probe(&self, state: usize) -> Option<Obligation> {
        self.conditions.probes.iter().find(|probe| probe.0 == Probe::State(state)).map(|probe| probe.1)
    }

    fn ranges_at(&self, state: usize, terms: &[Term]) -> Vec<Interval> {
        let Some(probe) = self.probe(state) else { return vec![Interval::ANY; terms.len()] };
        let mut task = Task::new(self.conditions, &[probe]);
        let terms: Vec<Term> = terms.iter().map(|term| self.untouched_in(*term)).collect();
        task.hypotheses.extend(self.stated_of_elements(&terms).into_iter().map(|claim| (claim, Source::Branch)));
        task.ranges_of(&terms, self.context.resources, &self.context.time)
    }

    /// The term if the elements that it reads are still as they were before the loop.
    fn untouched_in(&self, term: Term) -> Term {
        let first = |read: Term| {
            let [index] = array_symbol(read).map(|_| read.node().operands())?[..] else { return None };
            self.arrays.iter().find_map(|array| match [&array.head, &array.entry].map(|it| it.parts().part(index)) {
                [Some(Held::Term(now)), Some(Held::Term(first))]
                    if now.sort() != Sort::Bool && now.primitive().1 == read =>
                {
                    Some((read, first / now.primitive().0))
                }
                _ => None,
            })
        };
        term.substitute(subterms([term]).into_iter().filter_map(first).collect::<Vec<_>>())
    }

    /// What the hypotheses say of each element that the terms read, if its index is in their range.
    pub fn stated_of_elements(&self, terms: &[Term]) -> Vec<Term> {
        let reads: Vec<Term> = subterms(terms.to_vec()).into_iter().filter(|it| array_symbol(*it).is_some()).collect();
        let stated = self.conditions.hypotheses.iter().filter(|it| matches!(it.source, Source::Stated(_)));
        let mut found = Vec::new();
        for quantifier in stated.flat_map(|it| it.term.conjuncts()) {
            let Node::ForAll { counter, from, to, body } = *quantifier.node() else { continue };
            let claim = given(given(body, counter.at_least(from)), counter.below(to));
            for read in &reads {
                let [index] = read.node().operands()[..] else { continue };
                let instance = claim.substitute([(counter, index)]);
                found.extend(instance.mentions(*read).then_some(instance));
            }
        }
        found
    }

    /// What the terms seem to lie in, with no invariant known, at the end of a turn.
    pub fn ranges(&self, terms: &[Term]) -> Vec<Interval> {
        let mut found = self.ranges_at(self.cut.end.map_or(0, |end| end.state), terms);
        for (error, range) in self.errors.borrow().values() {
            terms
                .iter()
                .zip(&mut found)
                .filter(|(term, _)| *term == error)
                .for_each(|(_, found)| *found = range.clone());
        }
        found
    }

    /// Whether it stands for the error of a rounding.
    pub fn is_error(&self, term: Term) -> bool {
        self.errors.borrow().values().any(|error| error.0 == term)
    }

    pub fn entry_ranges(&self, terms: &[Term]) -> Vec<Interval> {
        self.ranges_at(self.cut.entry.state, terms)
    }

    /// The sum with each rounding in it as the exact value plus an unknown error.
    pub fn unrounded(&self, term: Term, inner: &impl Fn(Term) -> Term) -> Term {
        let (constant, parts) = term.linear();
        let opened = |(part, times): (Term, Rat)| {
            let (mode, exact, step) = match *part.node() {
                Node::Round(Grid::Integers(_), mode, exact) => (mode, exact, Rat::ONE),
                Node::Round(Grid::Floats(_), mode, exact) => (mode, exact, Rat::ZERO),
                _ => return (if inner(part) == part { part } else { self.unrounded(inner(part), inner) }, times),
            };
            let fresh = || (Term::variable("error", Sort::Real), mode.errors(None).scaled(&step));
            let error = self.errors.borrow_mut().entry(part).or_insert_with(fresh).0;
            (crate::base::limits::with_stack(|| self.unrounded(exact, inner)) + error, times)
        };
        Term::sum(constant, parts.into_iter().map(opened).collect::<Vec<_>>())
    }

    /// The integers that each turn moves by a constant.
    pub fn counters(&self) -> impl Iterator<Item = (&Scalar, Rat)> {
        self.scalars
            .iter()
            .filter(|scalar| scalar.head.is_integer())
            .filter_map(|scalar| Some((scalar, scalar.stride()?)))
    }

    /// The term in the first turn.
    pub fn at_start(&self, term: Term) -> Term {
        term.substitute(self.counters().map(|(counter, _)| (counter.unit(), counter.start)).collect::<Vec<_>>())
    }

    /// What each turn adds to a term that only counters move.
    pub fn stride(&self, term: Term) -> Option<Rat> {
        let next =
            term.substitute(self.counters().map(|(counter, _)| (counter.unit(), counter.end)).collect::<Vec<_>>());
        (next - term).as_number().filter(|stride| !stride.is_zero() && !self.moves(self.at_start(term)))
    }

    /// That no turn has been taken, as far as the numbers tell.
    pub fn is_first(&self) -> Term {
        let numbers = || self.scalars.iter().filter(|it| it.is_number());
        let is_first = match self.count() {
            Some(count) => count.equals(0),
            None => Term::all(numbers().filter(|it| it.start.is_closed()).map(|it| it.head.equals(it.start))),
        };
        if is_first.is(true) { Term::all(numbers().map(|it| it.head.equals(it.start))) } else { is_first }
    }

    /// How many turns have been taken, by the simplest counter that tells.
    pub fn count(&self) -> Option<Term> {
        let counts = self.counters().map(|(counter, stride)| (counter.head - counter.start) / stride);
        counts
            .filter_map(|count| Some(((!count.is_integer(), self.quoter.expr(count)?.size()), count)))
            .min()
            .map(|it| it.1)
    }

    /// The values of the changed variables and arrays at the end of a turn.
    pub fn end_terms(&self) -> Vec<Term> {
        let mut terms: Vec<Term> = self.scalars.iter().map(|scalar| scalar.end).collect();
        self.arrays.iter().for_each(|array| drop(array.end.map(&mut |term| *terms.push_mut(term))));
        terms
    }

    /// Integers that say how far the loop has got: counters, the indices that they give, and the number of turns.
    pub fn positions(&self) -> Vec<Term> {
        let elements = subterms(self.end_terms()).into_iter().filter(|term| array_symbol(*term).is_some());
        let indices = elements.flat_map(|element| element.node().operands()).map(|index| index - index.linear().0);
        let all = self.counters().map(|(counter, _)| counter.head).chain(indices).chain(self.count());
        let mut found = Vec::new();
        for position in all.filter(|position| position.is_integer() && self.stride(*position).is_some()) {
            let is_new = |known: &Term| {
                (self.at_start(*known), self.stride(*known)) != (self.at_start(position), self.stride(position))
            };
            found.extend((found.iter().all(is_new) && self.quoter.expr(position).is_some()).then_some(position));
        }
        found.truncate(5);
        found
    }

    pub fn quoted_positions(&self) -> Vec<Linear> {
        self.positions().into_iter().filter_map(|position| self.quoter.linear(position)).collect()
    }

    /// The sums that the test and the open claims compare, where the loop moves them.
    pub fn compared(&self) -> Vec<Term> {
        let claims = self.goals.iter().rev().flat_map(|(guard, claim)| [*claim, *guard]);
        let mut found = Vec::new();
        for term in [self.goes_on].into_iter().chain(claims).flat_map(|claim| all_subterms([claim])) {
            if let Node::Compare(_, value) | Node::Abs(value) = *term.node()
                && self.moves(value)
                && !found.contains(&value)
            {
                found.push(value);
            }
        }
        found
    }
}
