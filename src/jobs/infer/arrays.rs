//! Candidates about an array that a loop walks along: what is done so far, and what is untouched.

use super::linear::{Linear, exact, for_all, number};
use super::quoting::{Quoter, plain};
use super::study::Proposals;
use super::turn::{Array, Scalar, Turn, array_symbol};
use crate::base::numeric::{Interval, Rat};
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Binder, Expr, ExprKind, Relation, Type};
use crate::proof::kernel::definitions::given;
use crate::proof::logic::{Node, Sign, Sort, Term, subterms};
use crate::proof::vc::Held;
use crate::prover::tests;

const MOST_STORES: usize = 8;

/// The position that a test compares the index of an element with.
fn stored_at(index: Term, test: Term) -> Option<Term> {
    let Node::Compare(Sign::Zero, difference) = *test.node() else { return None };
    let position = index - difference * Some(difference.coefficient(index)).filter(|it| it.abs().is_one())?;
    (!position.mentions(index)).then_some(position)
}

impl Array {
    /// Where a turn stores a number, if an element of some array decides that.
    pub fn picked_position(&self) -> Option<Term> {
        let (index, Held::Term(element)) = self.end.parts().rest.as_ref()? else { return None };
        let is_picked = |at: &Term| subterms([*at]).into_iter().any(|it| array_symbol(it).is_some());
        let position = tests(&subterms([*element])).filter_map(|test| stored_at(*index, test)).find(is_picked);
        position.filter(|_| element.sort() != Sort::Bool)
    }
}

impl Turn<'_> {
    pub fn propose_arrays(&self, proposals: &mut Proposals) {
        self.arrays.iter().for_each(|array| _ = self.walk(array, proposals));
        self.arrays.iter().for_each(|array| _ = self.tally(array, proposals));
        self.scalars.iter().filter(|it| it.is_number()).for_each(|scalar| proposals.chain(self.window(scalar)));
    }

    /// What gains one element in each turn and loses an earlier one is the sum of those between.
    fn window(&self, scalar: &Scalar) -> Option<Expr> {
        let reads = subterms([scalar.end]).into_iter().filter(|term| array_symbol(*term).is_some());
        let [first, second] = reads.collect::<Vec<_>>()[..] else { return None };
        let gain = tests(&subterms([scalar.end])).fold(scalar.end, |end, test| {
            [test, !test].map(|side| given(end, side)).into_iter().max_by_key(|end| end.linear().1.len()).unwrap_or(end)
        }) - scalar.head;
        let [gained, lost] = if gain.coefficient(first).is_positive() { [first, second] } else { [second, first] };
        let ([to], [from]) = (&gained.node().operands()[..], &lost.node().operands()[..]) else { return None };
        let (weight, counter) = (gain.coefficient(gained), Term::variable("k", Sort::Int));
        let is_window = array_symbol(gained) == array_symbol(lost) && gain == (gained - lost) * &weight;
        (is_window && self.stride(*to)?.is_one() && self.stride(*from)?.is_one()).then_some(())?;
        let mut quoter = self.quoter.clone();
        quoter.name(counter, self.counter());
        let (first, element) = (self.quoter.expr(*from)?, quoter.expr(gained.map_operands(|_| counter) * weight)?);
        let is_filling = scalar.end != scalar.head + gain;
        let first = if is_filling { exact(BinaryOp::Max, self.quoter.expr(self.at_start(*to))?, first) } else { first };
        let ty = if scalar.head.is_integer() { Type::Int } else { Type::Real };
        let sum = Expr::over(Binder::Sum, self.context.counter, [first, self.quoter.expr(*to)?, element], ty);
        Some(scalar.place.clone().compare(Relation::Equal, sum))
    }

    /// Where each turn adds a bounded amount to an element that the data pick, no element gains more than all turns add.
    fn tally(&self, array: &Array, proposals: &mut Proposals) -> Option<()> {
        let (index, Held::Term(element)) = array.end.parts().rest.as_ref()? else { return None };
        let position = array.picked_position()?;
        let old = array.head.parts().part(position)?.term();
        let gain = self.ranges(&[plain(element.substitute([(*index, position)]) - old)]).remove(0);
        let (gain, turns) = (gain.hull(&Interval::point(Rat::ZERO)), self.quoter.linear(self.count()?)?);
        let [now, before] =
            [&array.place, &array.before].map(|it| Linear::from(it.clone().part(self.module, self.counter())));
        // An array that was cleared element by element is plainer as that number.
        let (mut firsts, length) = (array.entry.parts().known.values(), array.place.length(self.module));
        let is_listed = length.number() == Some(&Rat::from(firsts.len() as i64));
        let first = firsts.next().filter(|first| is_listed && firsts.all(|other| other == *first));
        let before = first.and_then(|first| first.term().as_number()).map_or(before, Linear::from);
        for (most, relation) in [(gain.low()?, Relation::GreaterOrEqual), (gain.high()?, Relation::LessOrEqual)] {
            let claim = now.clone().minus(before.clone()).minus(turns.scaled(most)).is(relation);
            proposals.chain(
                self.ends(array).into_iter().map(|end| for_all(self.context.counter, number(0), end, claim.clone())),
            );
        }
        Some(())
    }

    fn counter(&self) -> Expr {
        Expr::variable(self.module, self.context.counter, Span::default())
    }

    /// The indices that a turn writes at, and what each turn adds to them.
    fn stores(&self, index: Term, element: &Held) -> Vec<(Term, Rat)> {
        let mut leaves = Vec::new();
        element.map(&mut |term| *leaves.push_mut(term));
        let position =
            |test: Term| stored_at(index, test).and_then(|position| Some((position, self.stride(position)?)));
        subterms(leaves).into_iter().filter_map(position).take(MOST_STORES).collect()
    }

    /// That each number or condition of two elements is the same. Elements that are arrays are left out.
    fn alike(&self, left: Expr, right: Expr) -> Vec<Expr> {
        match self.module.compound(left.ty).filter(|_| self.module.array(left.ty).is_none()) {
            None => Vec::from_iter((!left.ty.is_compound()).then(|| left.compare(Relation::Equal, right))),
            Some(record) => (0..record.part_types().count() as i64)
                .flat_map(|at| {
                    self.alike(left.clone().part(self.module, number(at)), right.clone().part(self.module, number(at)))
                })
                .collect(),
        }
    }

    /// C has no word for the length of an input, so there the ends of the contract's ranges stand for it.
    fn ends(&self, array: &Array) -> Vec<Expr> {
        let length = array.place.length(self.module);
        if !self.module.is_c || length.number().is_some() {
            return vec![length];
        }
        let mut found = Vec::new();
        for claim in self.claims() {
            claim.walk(&mut |part| match &part.kind {
                ExprKind::Over(_, _, parts) if !matches!(parts[1].kind, ExprKind::Length(_)) => {
                    found.push(parts[1].clone())
                }
                _ => {}
            });
        }
        if found.is_empty() { vec![length] } else { found }
    }

    fn untouched(&self, array: &Array, [from, to]: [Expr; 2], proposals: &mut Proposals) {
        let (procedure, element) =
            (&self.module[self.context.program], |whole: &Expr| whole.clone().part(self.module, self.counter()));
        let on_entry = procedure.changed.iter().filter(|pair| array.place.reads(pair.1)).map(|(parameter, result)| {
            super::linear::with_variable(
                &array.place,
                *result,
                &Expr::variable(self.module, *parameter, Span::default()),
            )
        });
        let is_empty = self.context.text(&from) == self.context.text(&to);
        for earlier in on_entry.chain([array.before.clone()]).filter(|_| !is_empty) {
            let same = Expr::all(self.alike(element(&array.place), element(&earlier)), Span::default());
            proposals.chain([for_all(self.context.counter, from.clone(), to.clone(), same)]);
        }
    }

    fn walk(&self, array: &Array, proposals: &mut Proposals) -> Option<()> {
        let (index, element) = array.end.parts().rest.as_ref()?;
        let mut stores = self.stores(*index, element);
        stores.sort_by_key(|(position, stride)| position.linear().0 * stride);
        let mut walked = Vec::new();
        let edge =
            |is_rising: bool| stores.iter().find(|store| store.1.is_positive() == is_rising).map(|store| store.0);
        if let Some((from, to)) =
            edge(true).zip(edge(false)).and_then(|(low, high)| self.quoter.expr(low).zip(self.quoter.expr(high + 1)))
        {
            self.untouched(array, [from, to], proposals);
        }
        for (position, stride) in stores {
            let line = position - position.linear().0;
            let stretch = match stride.is_positive() {
                true => [self.at_start(position), position],
                false => [position + 1, self.at_start(position) + 1],
            };
            let Some([from, to]) = self.quoter.expr(stretch[0]).zip(self.quoter.expr(stretch[1])).map(<[_; 2]>::from)
            else {
                continue;
            };
            let value = element.substitute([(*index, position)]);
            if !walked.contains(&line) {
                walked.push(line);
                self.untouched(array, [number(0), from.clone()], proposals);
                self.ends(array).into_iter().for_each(|end| self.untouched(array, [to.clone(), end], proposals));
                self.done(array, &value, position, &stride, Some([from, to]), proposals);
            }
            if !stride.abs().is_one() {
                self.done(array, &value, position, &stride, None, proposals);
            }
        }
        Some(())
    }

    /// Each element that has been passed has the value that its turn gave it. With no stretch, the quantifier is over turns.
    fn done(
        &self,
        array: &Array,
        value: &Held,
        position: Term,
        stride: &Rat,
        stretch: Option<[Expr; 2]>,
        proposals: &mut Proposals,
    ) -> Option<()> {
        let (counter, mut quoter) = (Term::variable("k", Sort::Int), self.quoter.clone());
        quoter.name(counter, self.counter());
        self.arrays.iter().for_each(|array| quoter.rename_elements(&array.head, &array.before));
        let turns = if stretch.is_some() { (counter - self.at_start(position)) / stride } else { counter };
        let then: Vec<_> = self.counters().map(|(it, stride)| (it.unit(), it.start + turns * stride)).collect();
        let element = array.place.clone().part(self.module, quoter.expr(position.substitute(then.clone()))?);
        let [from, to] =
            stretch.or_else(|| Some([number(0), self.quoter.expr(self.count().filter(|it| it.is_integer())?)?]))?;
        for claim in self.claims_of(element, value, &then, &quoter) {
            proposals.chain([for_all(self.context.counter, from.clone(), to.clone(), claim)]);
        }
        Some(())
    }

    fn claims_of(&self, element: Expr, value: &Held, then: &[(Term, Term)], quoter: &Quoter) -> Vec<Expr> {
        let Held::Term(term) = value else {
            let fields = value.parts().known.iter().filter(|_| value.parts().rest.is_none());
            return fields
                .flat_map(|(at, field)| {
                    self.claims_of(element.clone().part(self.module, number(*at)), field, then, quoter)
                })
                .collect();
        };
        let written = plain(term.substitute(then.to_vec()));
        if element.ty == Type::Bool {
            return Vec::from_iter(
                quoter
                    .expr(written)
                    .map(|it| if written.is(true) { element } else { element.compare(Relation::Equal, it) }),
            );
        }
        let is_settled = !self.scalars.iter().any(|scalar| written.mentions(scalar.unit()));
        let exact =
            quoter.expr(written).filter(|_| is_settled).map(|value| element.clone().compare(Relation::Equal, value));
        let range = self.ranges(&[*term]).remove(0);
        let is_telling = |_: &_| range.meet(&self.module.values_of(element.ty)) != self.module.values_of(element.ty);
        let ends = range.low().cloned().zip(range.high().cloned()).filter(is_telling);
        let bounded = || ends.map(|(low, high)| Linear::from(element.clone()).between(low, high));
        Vec::from_iter(exact.or_else(bounded))
    }
}
