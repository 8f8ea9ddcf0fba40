//! Arrays and records: unknown ones, reading and writing their parts, and what ranges over them.

use super::commands::{Lowered, Lowering};
use super::expressions::shortened;
use super::values::{Held, position};
use super::wp::Source;
use super::{Template, Treatment};
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::program::typed::*;
use crate::proof::logic::{Node, Sign, Sort, Symbol, Term, subterms};

/// The most elements that get an unknown each, and the most rounds of a range that are written out.
const MOST_LISTED: u64 = 4_096;
/// A longer array that is indexed by an unknown is better seen as a function.
const MOST_CHOSEN: usize = 16;

impl Lowering<'_> {
    /// Any value of the type. An array of any length has that of `like`, if there is one.
    pub fn arbitrary(&mut self, name: &str, ty: Type, like: Option<&Held>) -> Held {
        let name = if name.is_empty() { "hidden" } else { name };
        let Some(compound) = self.module.compound(ty) else {
            let (sort, scale) = self.representation(ty);
            let value = Term::variable(&if scale.is_one() { name.into() } else { format!("{name}.steps") }, sort)
                .scaled(&scale);
            self.assume(self.has_type(value, ty), Source::Type);
            return Held::Term(value);
        };
        let length = match (compound.length(), like) {
            (_, Some(like)) => like.parts().length,
            (Some(length), _) => Term::from(length as i64),
            _ => {
                let longest = if let Treatment::Bounded(rounds) = self.treatment {
                    i64::from(rounds)
                } else {
                    self.module.longest_array()
                };
                let length = Term::variable(&format!("len({name})"), Sort::Int);
                self.assume(length.between(0, longest), Source::Type);
                length
            }
        };
        let (count, size) = (position(length).unwrap_or(i64::MAX), self.module.leaf_count(compound.part(0)));
        let listed = match (compound, self.treatment) {
            (Compound::Record { .. }, _) => count,
            _ if self.tactics.lists_arrays && size.saturating_mul(count as u64) <= MOST_LISTED => count,
            (_, Treatment::Bounded(rounds)) if like.is_none() && compound.length().is_none() && size <= 64 => {
                rounds.into()
            }
            _ => return self.unknown_elements(name, ty, length, &[]),
        };
        let part = |at: usize| match compound {
            Compound::Record { fields, .. } => self.arbitrary(&format!("{name}.{}", fields[at].0), fields[at].1, None),
            Compound::Array { element, .. } => self.arbitrary(&format!("{name}[{at}]"), *element, None),
        };
        let known = (0..).zip((0..listed as usize).map(part)).collect();
        Held::Parts(super::values::Parts { length, known, rest: None }.into())
    }

    /// Each condition and number in it is a new function of the indices that lead to it.
    fn unknown_elements(&mut self, name: &str, ty: Type, length: Term, indices: &[Term]) -> Held {
        let inner = |this: &mut Self, name: &str, ty: Type, indices: &[Term]| {
            let length = this.module.compound(ty).and_then(Compound::length).unwrap_or(0);
            this.unknown_elements(name, ty, Term::from(length as i64), indices)
        };
        match self.module.compound(ty) {
            Some(Compound::Array { element, .. }) => {
                let index = Term::variable("index", Sort::Int);
                Held::formula(length, index, inner(self, name, *element, &[indices, &[index]].concat()))
            }
            Some(Compound::Record { fields, .. }) => Held::listing(
                fields.iter().map(|(field, ty)| inner(self, &format!("{name}.{field}"), *ty, indices)).collect(),
            ),
            None => {
                let (sort, scale) = self.representation(ty);
                let symbol = Symbol::Array(self.theory.arrays.len(), sort);
                let parameters: Vec<Term> = indices.iter().map(|_| Term::variable("index", Sort::Real)).collect();
                let body = self.has_type(Term::apply(symbol, parameters.clone()).scaled(&scale), ty);
                self.theory.arrays.push((name.into(), Template { parameters, guard: Term::truth(true), body }));
                Held::Term(Term::apply(symbol, indices.to_vec()).scaled(&scale))
            }
        }
    }

    /// The condition under which all of a value is of the type.
    pub fn holds_type(&self, value: &Held, ty: Type) -> Term {
        let (Some(compound), Held::Parts(parts)) = (self.module.compound(ty), value) else {
            let (term, unit) = (value.term(), value.term().scaled(&self.representation(ty).1.recip()));
            let claim = self.has_type(term, ty);
            return match &*unit.node() {
                Node::Apply(Symbol::Array(index, _), at) if self.theory.arrays[*index].1.at(at).1 == claim => {
                    Term::truth(true)
                }
                _ => claim,
            };
        };
        let listed = parts.known.iter().map(|(at, part)| self.holds_type(part, compound.part(*at as usize)));
        let rest = parts.rest.iter().map(|(index, element)| {
            let (counter, claim) = (Term::variable("k", Sort::Int), self.holds_type(element, compound.part(0)));
            Term::for_all(counter, Term::from(0), parts.length, claim.substitute([(*index, counter)]))
        });
        Term::all(listed.chain(rest).chain([parts.length.between(0, self.module.longest_array())]).collect::<Vec<_>>())
    }

    /// Stands where no run needs a value.
    pub fn filler(&self, ty: Type) -> Held {
        match self.module.compound(ty) {
            None => Held::Term(if ty == Type::Bool { Term::truth(false) } else { Term::from(0) }),
            Some(Compound::Array { element, length }) => Held::formula(
                Term::from(length.unwrap_or(0) as i64),
                Term::variable("index", Sort::Int),
                self.filler(*element),
            ),
            Some(record) => Held::listing(record.part_types().map(|field| self.filler(field)).collect()),
        }
    }

    /// The index, asserted to be in bounds.
    fn index(&mut self, whole: &Held, index: &Expr, span: Span) -> Lowered<Term> {
        let (index, parts) = (self.term(index)?, whole.parts());
        self.require(index.at_least(0) & index.below(parts.length), Kind::Index, span, "the index is in bounds");
        let is_choice = position(index).is_none() && parts.rest.is_none() && parts.known.len() > MOST_CHOSEN;
        if is_choice && self.tactics.lists_arrays && self.treatment == Treatment::Modular {
            self.tactics.lists_arrays = false;
            return Err(Flaw::new(span, "this is tried again with arrays as functions"));
        }
        Ok(index)
    }

    pub fn part(&mut self, whole: &Expr, index: &Expr, expr: &Expr) -> Lowered<Held> {
        if let (ExprKind::Constant(id), Some((element, _))) = (&whole.kind, self.module.array(whole.ty))
            && !element.is_compound()
            && element != Type::Bool
        {
            return self.element(*id, index, expr.span).map(Held::Term);
        }
        let whole = self.value(whole)?;
        let index = self.index(&whole, index, expr.span)?;
        Ok(whole.parts().part(index).unwrap_or_else(|| self.filler(expr.ty)))
    }

    /// The variable of a place, and its index at each level.
    pub fn locate(&mut self, place: &Expr) -> Lowered<(VarId, Vec<Term>)> {
        match &place.kind {
            ExprKind::Variable(id) => Ok((*id, Vec::new())),
            ExprKind::Part(whole, index) => {
                let ((variable, mut path), whole) = (self.locate(whole)?, self.unchecked(|this| this.value(whole))?);
                path.push(self.index(&whole, index, place.span)?);
                Ok((variable, path))
            }
            _ => Err(Flaw::new(place.span, "this cannot be assigned")),
        }
    }

    pub fn assign(&mut self, (variable, path): (VarId, Vec<Term>), value: Held) {
        match self.values.get_mut(&variable).filter(|_| !path.is_empty()) {
            Some(whole) => whole.store(&path, Term::truth(true), &value),
            None => _ = self.values.insert(variable, value),
        }
    }

    /// Gives any value to all that the blocks may assign. An index that is not a literal may be any.
    pub fn forget_assigned(&mut self, blocks: [&[Stmt]; 2]) {
        let mut places = std::collections::BTreeMap::new();
        let mut note = |stmt: &Stmt| {
            for mut place in stmt.targets() {
                let Some((variable, indices)) = place.place() else { continue };
                let path: Vec<i64> = indices.iter().map_while(|index| index.number()?.to_i64()).collect();
                for _ in path.len()..indices.len() {
                    place = place.operands()[0];
                }
                places.insert((variable, path), place.ty);
            }
        };
        blocks.into_iter().for_each(|block| Stmt::walk(block, &mut note));
        for ((variable, path), ty) in places {
            let path: Vec<Term> = path.into_iter().map(Term::from).collect();
            let Some(whole) = self.values.get(&variable).cloned() else { continue };
            let value = self.arbitrary(&self.module[variable].name, ty, Some(&whole).filter(|_| path.is_empty()));
            self.assign((variable, path), value);
        }
    }

    pub fn over(&mut self, binder: Binder, variable: VarId, parts: &[Expr; 3]) -> Lowered<Held> {
        // A run stops at the first element that decides, so exhaustion does not show that a callee's others are defined.
        if self.is_in_callee && self.checking && matches!(binder, Binder::All | Binder::Any) {
            return self.unchecked(|this| this.over(binder, variable, parts));
        }
        let (from, to) = (self.term(&parts[0])?, self.term(&parts[1])?);
        let reads_array = |part: &Expr| matches!(part.kind, ExprKind::Variable(_)) && part.ty.is_compound();
        let is_listed = |count: &i64| match binder {
            _ if *count > MOST_LISTED as i64 => false,
            Binder::Sum | Binder::Array => true,
            _ => (self.tactics.lists_arrays || self.is_claiming) && parts[2].contains(reads_array),
        };
        if let Some(count) = position(to - from).filter(is_listed) {
            let mut each = Vec::new();
            for offset in 0..count {
                self.values.insert(variable, Held::Term(from + offset));
                each.push(self.value(&parts[2])?);
            }
            self.values.remove(&variable);
            let terms = each.iter().map(Held::term);
            return Ok(match binder {
                Binder::All => Held::Term(Term::all(terms)),
                Binder::Any => Held::Term(Term::any(terms)),
                Binder::Sum => Held::Term(shortened(Term::sum(Rat::ZERO, terms.map(|term| (term, Rat::ONE))))),
                Binder::Array => Held::listing(each),
            });
        }
        // The body is checked for an arbitrary counter in range. What is made of it gets a counter of its own.
        let [arbitrary, counter] = [(); 2].map(|()| {
            Term::variable(Some(&*self.module[variable].name).filter(|it| !it.is_empty()).unwrap_or("k"), Sort::Int)
        });
        self.values.insert(variable, Held::Term(arbitrary));
        let body = self.when(arbitrary.at_least(from) & arbitrary.below(to), |this| this.value(&parts[2]))?;
        self.values.remove(&variable);
        let body = body.substitute([(arbitrary, if binder == Binder::Array { counter + from } else { counter })]);
        Ok(match binder {
            Binder::All => Held::Term(Term::for_all(counter, from, to, body.term())),
            Binder::Any => Held::Term(!Term::for_all(counter, from, to, !body.term())),
            Binder::Sum => Held::Term(self.total(counter, from, to, body.term(), 4)),
            Binder::Array => Held::formula(to - from, counter, body),
        })
    }

    /// A term that a store has made unlike the others is taken out, so that what is left is a sum over the old array.
    fn total(&mut self, counter: Term, from: Term, to: Term, body: Term, exceptions: u32) -> Term {
        let singles_out = |test: Term| {
            let Node::Compare(Sign::Zero, difference) = *test.node() else { return None };
            let times = Some(difference.coefficient(counter)).filter(|times| times.abs().is_one())?;
            Some((test, counter - difference * times)).filter(|(_, at)| at.is_integer() && !at.mentions(counter))
        };
        if let Some((test, at)) = subterms([body]).into_iter().find_map(singles_out).filter(|_| exceptions > 0) {
            let usual = body.substitute([(test, Term::truth(false))]);
            let extra =
                (at.at_least(from) & at.below(to)).choose((body - usual).substitute([(counter, at)]), Term::from(0));
            return self.total(counter, from, to, usual, exceptions - 1) + extra;
        }
        if !body.mentions(counter) {
            return (to - from).greatest(Term::from(0)) * body;
        }
        let (scale, body) = body.primitive();
        let (general, parameters, arguments) = self.generalise(&[Held::Term(body)], &[counter]);
        let summand = Template { parameters, guard: Term::truth(true), body: general[0].term() };
        let summands = &mut self.theory.summands;
        let index = summands.iter().position(|known| *known == summand).unwrap_or(summands.len());
        summands.extend((index == summands.len()).then_some(summand));
        Term::apply(Symbol::Total(index, body.sort()), [&[from, to], &arguments[1..]].concat()).scaled(&scale)
    }
}
