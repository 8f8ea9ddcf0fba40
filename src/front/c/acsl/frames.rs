//! Sets of locations: `\valid`, `\separated` and `assigns`.

use super::{Clause, Term};
use crate::base::limits::LONGEST_ARRAY;
use crate::base::source::Span;
use crate::front::c::body::root;
use crate::front::c::inputs::Extent;
use crate::front::c::memory::{Lvalue, Pointer};
use crate::front::c::pointers::{Base, either, implies};
use crate::front::c::rules::{self, provided};
use crate::front::c::types::{Form, unsupported};
use crate::front::c::values::compared;
use crate::front::c::{Read, Reader};
use crate::program::typed::*;

/// Where it is listed, and the least and the greatest index at each level that is left.
type Listed = (Expr, Vec<[Expr; 2]>);

fn at_most(a: &Expr, b: &Expr) -> Expr {
    compared(a.clone(), Relation::LessOrEqual, b.clone())
}

impl Reader<'_> {
    /// The term with each range at its lower end, and at its upper.
    fn ends<T>(&mut self, term: &Term, take: impl Fn(&mut Self) -> Read<T>) -> Read<[T; 2]> {
        if !term.is_contiguous(&self.expanded.text) {
            let flaw = unsupported(self.place(term.range.clone()), "a range inside arithmetic other than a sum");
            return Err(flaw.help("list the locations, or the whole array"));
        }
        let [low, high] = [0, 1].map(|end| {
            let outer = self.body.range_end.replace(end);
            let value = self.annotating(&take);
            self.body.range_end = outer;
            value
        });
        Ok([low?, high?])
    }

    fn region(&mut self, term: &Term, span: Span) -> Read<[Pointer; 2]> {
        let [first, last] = self.ends(term, |this| this.term(term).and_then(|value| this.pointer(value, span)))?;
        if first.tags == last.tags {
            Ok([first, last])
        } else {
            Err(unsupported(span, "a range that is not the last index"))
        }
    }

    pub(super) fn validity(&mut self, term: &Term, may_write: bool, is_certain: bool, span: Span) -> Read<Expr> {
        let [first, last] = self.region(term, span)?;
        let (bases, zero) = (self.bases(&first, span)?, Expr::integer(0, span));
        let mut holds = self.has_object(&first, &bases, span);
        let is_empty = at_most(&first.offset, &last.offset).negation();
        // Of several objects, it is not said which one is valid.
        let is_said = is_certain && bases.len() <= 1;
        self.note_valid(&first, is_said && (!term.mentions("..") || matches!(is_empty.kind, ExprKind::Bool(false))));
        if self.body.is_ensures {
            self.note_null_test(&first);
        }
        for (condition, base) in bases {
            if let Some(handle) = base.handle.as_ref().filter(|_| self.body.extents.is_first_reading) {
                if first.offset.number().is_some_and(|first| first.is_negative()) {
                    return Err(unsupported(span, "a range that starts before its pointer"));
                }
                let known = last
                    .offset
                    .number()
                    .and_then(|last| last.to_i64())
                    .filter(|last| (0..LONGEST_ARRAY).contains(last));
                let length = known
                    .filter(|_| is_said && first.offset.number().is_some_and(|it| it.is_zero()))
                    .map(|last| last as usize + 1);
                let extent = self.body.extents.known.entry(handle.name.clone()).or_insert(Extent { length, may_write });
                if extent.may_write != may_write {
                    return Err(unsupported(span, "both `\\valid` and `\\valid_read` of one pointer"));
                }
                extent.length = extent.length.zip(length).map(|(a, b)| a.max(b));
            }
            let is_inside = self.has_offsets(&base, [&first.offset, &last.offset], Relation::Less, span)?;
            let is_valid = Expr::truth(!(may_write && base.spot.is_read_only), span).and(is_inside);
            // An input's object is the least that `requires` allows, so being false here could leave real calls out.
            let is_valid = match base.handle {
                _ if base.is_assumed => provided(&rules::ONE_OBJECT, is_valid, Expr::truth(true, span)),
                None if self.is_in_own_requires() && self.may_be_overrun(&base) => {
                    provided(&rules::ONE_ROW, is_valid, Expr::truth(true, span))
                }
                Some(_) if self.is_in_own_requires() => {
                    provided(&rules::FROM_POINTER_ON, at_most(&zero, &first.offset), is_valid)
                }
                Some(_) if !is_certain => provided(&rules::SAID_VALID, is_valid, Expr::truth(true, span)),
                _ => is_valid,
            };
            holds = holds.and(implies(condition, is_valid));
        }
        // With `0 .. n - 1`, this leaves a plain comparison with the length.
        let is_from_zero = first.offset.number().is_some_and(|it| it.is_zero())
            && first.tags.len() == 1
            && !holds.contains(|it| matches!(it.kind, ExprKind::Bool(false)));
        Ok(if is_from_zero { holds } else { either(is_empty, holds) })
    }

    /// Code often means to run on past a row or a member array of one element. An input may lie past any member.
    fn may_be_overrun(&self, base: &Base) -> bool {
        let ExprKind::Part(whole, _) = &base.spot.place.kind else { return false };
        let is_short = matches!(self.module.array(base.spot.place.ty), Some((_, Some(1))));
        self.body.extents.has_related_inputs || base.is_array && (is_short || self.module.array(whole.ty).is_some())
    }

    pub(super) fn separation(&mut self, terms: &[Term], is_certain: bool, span: Span) -> Read<Expr> {
        let (regions, mut holds) =
            (terms.iter().map(|term| self.region(term, span)).collect::<Read<Vec<_>>>()?, Expr::truth(true, span));
        self.body.extents.is_certain = is_certain;
        for (at, [first, last]) in regions.iter().enumerate() {
            for [start, end] in &regions[..at] {
                let mut meet = self.are_related(first, start, span)?;
                for (low, high) in [(first, last), (start, end), (first, end), (start, last)] {
                    meet = meet.and(at_most(&low.offset, &high.offset));
                }
                for (low, high, other) in [(first, last, start), (start, end, first)] {
                    let objects = self.neighboured(low, other);
                    let overruns = self.where_overrun(objects, [&low.offset, &high.offset], Relation::Less, span)?;
                    meet = provided(&rules::ONE_ROW, overruns.and(at_most(&low.offset, &high.offset)).negation(), meet);
                }
                holds = holds.and(meet.negation());
            }
        }
        Ok(holds)
    }

    /// The locations, by their variables.
    fn listed(&mut self, terms: &[&Term], span: Span) -> Read<Vec<(VarId, Listed)>> {
        if self.body.copies_unread_members {
            return Err(unsupported(span, "`assigns` where a struct with bit-fields or unions is copied or filled"));
        }
        let (mut found, first_guard) = (Vec::new(), self.body.passed.len());
        for term in terms.iter().filter(|term| term.op != "\\result") {
            let [mut low, high]: [Lvalue; 2] = self.ends(term, |this| {
                let mut object = this.locations(term).and_then(|value| this.object(value, span))?;
                object.guards.extend(this.body.passed.split_off(first_guard));
                Ok(object)
            })?;
            // A single object is listed only if the range takes in its offset, 0.
            let ends = [(&low, Relation::LessOrEqual), (&high, Relation::GreaterOrEqual)];
            let guards =
                ends.into_iter().flat_map(|(end, side)| end.guards.iter().filter(move |it| it.side == Some(side)));
            let reaches = guards.fold(Expr::truth(true, span), |all, guard| all.and(guard.holds.clone()));
            low.spots.iter_mut().for_each(|(condition, _)| *condition = condition.clone().and(reaches.clone()));
            let is_pointer = matches!(low.ty.form, Form::Pointer(_));
            for ((condition, low), (_, high)) in low.spots.iter().zip(&high.spots) {
                let Some(((id, first), (_, last))) = low.place.place().zip(high.place.place()) else { continue };
                let ends: Vec<_> = first.into_iter().zip(last).map(|(a, b)| [a.clone(), b.clone()]).collect();
                // Pointers are held beside their objects.
                for ((_, name), slot) in self.body.slots.iter().filter(|(key, _)| key.0 == id) {
                    let path = slot.holder.place().map_or(Vec::new(), |place| place.1);
                    let is_same = path.len() == ends.len() && name.rsplit('.').next() == low.name.rsplit('.').next();
                    if if is_pointer { is_same } else { path.len() >= ends.len() } {
                        let within = path.into_iter().zip(&ends).map(|(at, [a, b])| at_most(a, at).and(at_most(at, b)));
                        let is_listed = within.fold(condition.clone(), Expr::and);
                        found.extend([&slot.tag, &slot.offset].map(|it| (root(it), (is_listed.clone(), Vec::new()))));
                    }
                }
                found.extend((!is_pointer).then(|| (id, (condition.clone(), ends))));
            }
        }
        Ok(found)
    }

    /// That a value differs from the old one only where it is listed.
    fn unchanged(&mut self, new: Expr, old: Expr, listed: &[Listed], span: Span) -> Expr {
        let is_listed =
            listed.iter().filter(|it| it.1.is_empty()).map(|it| it.0.clone()).fold(Expr::truth(false, span), either);
        let part = |this: &mut Self, index: Expr| {
            let inner = |(condition, path): &Listed| {
                let ([low, high], rest) = path.split_first()?;
                Some((condition.clone().and(at_most(low, &index)).and(at_most(&index, high)), rest.to_vec()))
                    .filter(|it| !matches!(it.0.kind, ExprKind::Bool(false)))
            };
            let (new, old) =
                (new.clone().part(&this.module, index.clone()), old.clone().part(&this.module, index.clone()));
            this.unchanged(new, old, &listed.iter().filter_map(inner).collect::<Vec<_>>(), span)
        };
        let is_same = match self.module.compound(new.ty).cloned() {
            None => new.clone().compare(Relation::Equal, old.clone()),
            Some(Compound::Record { fields, .. }) => Expr::all(
                (0..fields.len() as i64).map(|at| part(self, Expr::integer(at, span))).collect::<Vec<_>>(),
                span,
            ),
            Some(Compound::Array { .. }) => {
                let counter = self.module.add_variable("k", Type::Int, span);
                let body = part(self, Expr::variable(&self.module, counter, span));
                Expr::over(Binder::All, counter, [Expr::integer(0, span), new.length(&self.module), body], Type::Bool)
            }
        };
        either(is_listed, is_same).at(span)
    }

    fn frame_of(&mut self, olds: Vec<(VarId, Expr)>, listed: &[(VarId, Listed)], span: Span) -> Expr {
        let each = |(id, old): (VarId, Expr)| {
            let own: Vec<Listed> = listed.iter().filter(|it| it.0 == id).map(|it| it.1.clone()).collect();
            self.unchanged(Expr::variable(&self.module, id, span), old.at(span), &own, span)
        };
        Expr::all(olds.into_iter().map(each).collect::<Vec<_>>(), span)
    }

    pub(super) fn function_frame(&mut self, terms: &[&Term], assigned: &[VarId], span: Span) -> Read<Expr> {
        let listed = self.at_entry(true, |this| this.listed(terms, span))?;
        let seen_outside = assigned.iter().filter(|id| !self.body.frame.formals.contains(id));
        let olds = seen_outside.filter_map(|id| Some((*id, self.body.extents.first_values.get(id)?.clone()))).collect();
        Ok(self.frame_of(olds, &listed, span))
    }

    /// The invariant that `loop assigns` is. The variables from `first_inside` on are the loop's own, unless they are inputs.
    pub(in crate::front::c) fn loop_frame(
        &mut self,
        clauses: &[Clause],
        assigned: &[VarId],
        first_inside: usize,
    ) -> Read<Option<Expr>> {
        let own: Vec<&Clause> = clauses.iter().filter(|clause| clause.word == "loop assigns").collect();
        let Some(span) = own.first().map(|clause| self.place(clause.range.clone())) else { return Ok(None) };
        let (listed, mut olds) =
            (self.listed(&own.iter().flat_map(|clause| &clause.terms).collect::<Vec<_>>(), span)?, Vec::new());
        for id in assigned.iter().copied() {
            let named =
                self.body.slots.values().find(|slot| root(&slot.tag) == id).map_or(id, |slot| root(&slot.offset));
            let is_outer = id.0 < first_inside && !self.module[named].name.is_empty()
                || self.body.extents.first_values.contains_key(&id);
            if is_outer && !self.module[id].name.starts_with('\\') {
                let (now, old) = (Expr::variable(&self.module, id, span), self.hidden(self.module[id].ty, span));
                self.emit(StmtKind::Assign(old.clone(), now), span);
                olds.push((id, old));
            }
        }
        Ok(Some(self.frame_of(olds, &listed, span)))
    }
}
