//! Pointers that are kept in objects. Each has a slot beside its object, with variables for its tag and its offset.

use super::body::{Body, root};
use super::inputs::Input;
use super::memory::{Guard, Lvalue, Spot};
use super::pointers::{NULL, Pointer, implies};
use super::rules::{OUTSIDE, provided};
use super::types::{CType, Form, unsupported};
use super::values::compared;
use super::{Read, Reader};
use crate::base::limits::C_POINTER_TERMS;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Expr, ExprKind, Relation, Rule, StmtKind, Type};
use std::collections::BTreeSet;

/// The tag of a local pointer that has no value yet.
const UNSET: i64 = -1;

/// The variables that hold a pointer, and every tag that it has had.
#[derive(Clone)]
pub struct Slot {
    /// The object that the pointer is in.
    pub holder: Expr,
    pub tag: Expr,
    pub offset: Expr,
    pub tags: BTreeSet<usize>,
}

fn outliving(span: Span) -> Flaw {
    Flaw::new(span, "a pointer that outlives the round of a loop that made its object is not supported")
        .help("keep the index instead, or set the pointer in each round before it is used")
}

impl Reader<'_> {
    pub(super) fn new_slot(&mut self, spot: &Spot, span: Span) -> Slot {
        let [tag, offset] = [(); 2].map(|()| self.hidden(Type::Int, span));
        let slot = Slot { holder: spot.place.clone(), tag, offset, tags: BTreeSet::new() };
        if let Some(local) = self.body.locals.get(&root(&spot.place)).copied() {
            self.module.variables[root(&slot.offset).0].name = format!("the offset of {}", spot.name);
            self.body.locals.extend([&slot.tag, &slot.offset].map(|variable| (root(variable), local)));
        }
        self.body.slots.insert((root(&spot.place), spot.name.clone()), slot.clone());
        slot
    }

    /// What an effect on a place is an effect on: for a pointer, the object that holds it.
    pub(super) fn object_of<'a>(&'a self, place: &'a Expr) -> &'a Expr {
        self.body.slots.values().find(|slot| root(&slot.offset) == root(place)).map_or(place, |slot| &slot.holder)
    }

    /// Makes the slot of a local pointer, which starts unset.
    pub(super) fn clear_slot(&mut self, spot: &Spot, span: Span) {
        let Slot { tag, offset, .. } = self.new_slot(spot, span);
        for (variable, first) in [(tag, UNSET), (offset, 0)] {
            self.body.opening.extend(
                [StmtKind::Declare(root(&variable)), StmtKind::Assign(variable, Expr::integer(first, span))]
                    .map(|it| it.at(span)),
            );
        }
    }

    pub(super) fn slot(&mut self, spot: &Spot, ty: &CType, span: Span) -> Read<Slot> {
        match (self.body.slots.get(&(root(&spot.place), spot.name.clone())).cloned(), &ty.form) {
            (Some(slot), _) => Ok(slot),
            (_, Form::Pointer(target)) if self.is_input(&spot.place) && !spot.name.contains("[?]") => {
                self.input_pointer(spot, target, None, span)
            }
            (_, Form::Pointer(target)) if let Some(slot) = self.fixed_slot(spot, target, span)? => Ok(slot),
            _ => Err(unsupported(span, "a pointer that is in an array")),
        }
    }

    /// `unset` is the rule that a pointer with no value breaks.
    pub(super) fn held_pointer(&mut self, object: Lvalue, unset: &'static Rule) -> Read<Pointer> {
        let (mut options, span) = (Vec::new(), object.span);
        let (Form::Pointer(target), false) = (&object.ty.form, object.ty.is_volatile) else {
            return Err(unsupported(span, "a pointer that is itself `volatile`"));
        };
        for (condition, spot) in &object.spots {
            // A slot stands beside its object, so nothing else checks the indices on the way to it.
            let (place, _) = self.pinned_where(condition, spot)?;
            let holds = implies(condition.clone(), self.exists(&place)?);
            self.pass(Guard { rule: &OUTSIDE, holds, side: None }, span);
            let slot = self.slot(&Spot { place, ..spot.clone() }, &object.ty, span)?;
            self.body.effects.push((slot.offset.clone(), false));
            self.body.extents.read.insert(root(&slot.offset));
            for tag in slot.tags.iter().filter(|tag| object.ty.is_restrict && **tag != NULL) {
                self.body.extents.restricted.insert(root(&self.body.bases[tag - 1].spot.place));
            }
            let (tag, mut offset) = (self.in_state(&slot.tag)?.at(span), self.in_state(&slot.offset)?.at(span));
            if self.body.locals.contains_key(&root(&slot.tag)) && !self.is_set(&slot.tag) {
                if self.body.round_bound.contains_key(&root(&slot.tag)) {
                    return Err(outliving(span));
                }
                offset = provided(unset, compared(tag.clone(), Relation::Unequal, Expr::integer(UNSET, span)), offset);
            }
            options.push((condition.clone(), Pointer { target: target.clone(), tags: slot.tags, tag, offset }));
        }
        let mut pointer = Pointer::merged(options, target.clone(), span);
        if pointer.tag.size() + pointer.offset.size() > C_POINTER_TERMS {
            return Err(Flaw::new(
                span,
                format!("the choice of this pointer is past the limit of {C_POINTER_TERMS} terms"),
            ));
        }
        match self.body.is_annotation {
            true => self.body.passed.extend(object.guards),
            false => pointer.offset = object.guarded(pointer.offset),
        }
        Ok(pointer)
    }

    pub(super) fn refuse_misaligned(&self, pointer: &Pointer, span: Span) -> Read<()> {
        let is_bytewise = |form: &Form| self.size_of(form, span).is_ok_and(|(_, alignment)| alignment == 1);
        let mut bases = pointer.tags.iter().filter_map(|tag| self.base(*tag));
        match bases.any(|it| it.spot.is_packed && !is_bytewise(&it.element)) {
            true => Err(unsupported(span, "keeping a pointer to a member of a packed struct")),
            false => Ok(()),
        }
    }

    pub(super) fn store_pointer(&mut self, target: &Lvalue, mut pointer: Pointer) -> Read<()> {
        let span = target.span;
        self.refuse_misaligned(&pointer, span)?;
        if !matches!(pointer.tag.kind, ExprKind::Variable(_)) {
            pointer.tag = self.frozen(pointer.tag);
        }
        self.at_spot(target, &mut |this, spot| {
            let (slot, local) = (this.slot(spot, &target.ty, span)?, this.body.locals.get(&root(&spot.place)).copied());
            let depth = local.map_or(0, |local| local.0);
            this.pinned(&spot.place, None)?;
            let is_of_parameter = |tag: &usize| {
                let is_it =
                    |input: &&Input| this.base(*tag).is_some_and(|it| root(&it.spot.place) == root(&input.current));
                this.body.inputs.iter().find(is_it).is_some_and(|input| !input.is_shared)
            };
            let outlives_call = spot.name.starts_with("\\result")
                || local.is_none() && !this.body.frame.formals.contains(&root(&spot.place));
            if outlives_call && pointer.tags.iter().any(is_of_parameter) {
                return Err(unsupported(span, "a pointer to a parameter that outlives the call"));
            }
            let depth_of = |tag: &usize| this.base(*tag).map_or(0, |base| base.depth).max(depth);
            let deepest = pointer.tags.iter().map(depth_of).max().unwrap_or(0);
            let mut widened = pointer.tags.difference(&slot.tags).map(depth_of).min();
            if deepest > depth && (outlives_call || local.is_none()) {
                return Err(outliving(span));
            } else if deepest > *this.body.round_bound.get(&root(&slot.tag)).unwrap_or(&depth) {
                this.body.round_bound.insert(root(&slot.tag), deepest);
                widened = Some(depth);
            }
            let is_of_call = |tag: &usize| {
                this.base(*tag).is_some_and(|base| this.body.temporaries.contains_key(&root(&base.spot.place)))
            };
            if pointer.tags.iter().any(is_of_call) {
                return Err(unsupported(span, "keeping a pointer into the result of a call, or of another operation,"));
            }
            let is_same = slot.tags == pointer.tags && (slot.tags.len() == 1 || root(&pointer.tag) == root(&slot.tag));
            this.emit(StmtKind::Assign(slot.offset.clone(), pointer.offset.clone()), span);
            if !is_same || local.is_some() && !this.is_set(&slot.tag) {
                this.emit(StmtKind::Assign(slot.tag.clone(), pointer.tag.clone()), span);
            }
            this.body.widened = this.body.widened.into_iter().chain(widened).min();
            let key = (root(&spot.place), spot.name.clone());
            this.body.slots.entry(key).and_modify(|slot| slot.tags.extend(&pointer.tags));
            this.body.effects.push((slot.offset, true));
            this.body.set.iter_mut().for_each(|set| _ = set.insert(root(&slot.tag)));
            Ok(())
        })
    }

    /// Before and after a loop's rounds: a pointer that may be into an object of one round must be set again.
    pub(super) fn forget_rounds(&mut self) {
        let Body { slots, round_bound, bases, set, arrivals, loop_depth, .. } = &mut self.body;
        for slot in slots.values_mut() {
            if round_bound.get(&root(&slot.tag)).is_some_and(|depth| depth > loop_depth) {
                slot.tags.retain(|tag| *tag == NULL || bases[tag - 1].depth <= *loop_depth);
                arrivals.values_mut().chain([&mut *set]).flatten().for_each(|set| _ = set.remove(&root(&slot.tag)));
            }
        }
    }
}
