//! A pointer is a tag that says which of a few known objects it is in, and an offset in elements.

use super::body::root;
use super::inputs::{Handle, Input};
use super::memory::{Guard, Lvalue, Spot, first_of, is_zero};
use super::rules::{self, provided};
use super::types::{CType, Form, unsupported};
use super::values::{Value, compared, folded};
use super::{Read, Reader};
use crate::base::source::{Flaw, Span};
use crate::program::typed::{BinaryOp, Expr, ExprKind, Relation, Rule, StmtKind, Type};
use std::collections::BTreeSet;
use std::rc::Rc;

/// Tags that name no object. The others are one more than an index into `Body::bases`.
pub const NULL: usize = 0;
const UNSET: i64 = -1;

/// An array, or one object, that pointers point into.
#[derive(Clone)]
pub struct Base {
    pub spot: Spot,
    pub handle: Option<Handle>,
    pub element: Form,
    pub is_array: bool,
    /// Nothing says how many objects there are, so one is assumed.
    pub is_assumed: bool,
    /// The loops around it. In the next round of one, it is another object.
    pub depth: usize,
}

#[derive(Clone)]
pub struct Pointer {
    pub target: Rc<CType>,
    pub tags: BTreeSet<usize>,
    pub tag: Expr,
    pub offset: Expr,
}

/// The variables that hold a pointer, and every tag that it has had.
#[derive(Clone)]
pub struct Slot {
    /// The object that the pointer is in.
    pub holder: Expr,
    pub tag: Expr,
    pub offset: Expr,
    pub tags: BTreeSet<usize>,
}

fn tag_of(tag: usize, span: Span) -> Expr {
    Expr::integer(tag as i64, span)
}

pub fn implies(premise: Expr, claim: Expr) -> Expr {
    match (&premise.kind, &claim.kind) {
        (ExprKind::Bool(true), _) | (_, ExprKind::Bool(true)) => claim,
        (ExprKind::Bool(false), _) => premise.negation(),
        _ => premise.binary(BinaryOp::Implies, claim, Type::Bool),
    }
}

pub fn either(a: Expr, b: Expr) -> Expr {
    match (&a.kind, &b.kind) {
        (ExprKind::Bool(true), _) | (_, ExprKind::Bool(false)) => a,
        (ExprKind::Bool(false), _) => b,
        _ => a.binary(BinaryOp::Or, b, Type::Bool),
    }
}

impl Pointer {
    pub fn is_in(&self, tag: usize) -> Expr {
        compared(self.tag.clone(), Relation::Equal, tag_of(tag, self.tag.span))
    }

    pub fn is_surely_null(&self) -> bool {
        self.tags.iter().eq([&NULL])
    }

    /// With no check that it stays in its object.
    pub fn moved(self, op: BinaryOp, distance: Expr) -> Pointer {
        Pointer { offset: folded(op, self.offset, distance, Type::Int), ..self }
    }

    pub fn merged(options: Vec<(Expr, Pointer)>, target: Rc<CType>, span: Span) -> Pointer {
        let tags: BTreeSet<usize> = options.iter().flat_map(|option| &option.1.tags).copied().collect();
        let part = |part: fn(&Pointer) -> &Expr| {
            first_of(options.iter().map(|it| (it.0.clone(), part(&it.1).clone())).collect(), Type::Int, span)
        };
        let tag = if tags.len() > 1 { part(|it| &it.tag) } else { tag_of(tags.first().copied().unwrap_or(NULL), span) };
        let are_at_start = options.iter().all(|it| it.1.offset.number().is_some_and(|offset| offset.is_zero()));
        Pointer { target, tag, offset: if are_at_start { Expr::integer(0, span) } else { part(|it| &it.offset) }, tags }
    }
}

impl Reader<'_> {
    pub(super) fn pointer(&mut self, value: Value, span: Span) -> Read<Pointer> {
        match self.loaded(value)? {
            Value::Pointer(pointer) => Ok(pointer),
            zero if is_zero(&zero) => Ok(Pointer {
                target: Rc::new(Form::Void.into()),
                tags: [NULL].into(),
                tag: tag_of(NULL, span),
                offset: Expr::integer(0, span),
            }),
            _ => Err(unsupported(span, "a number as a pointer")),
        }
    }

    pub(super) fn is_null(&mut self, pointer: &Pointer, span: Span) -> Read<Expr> {
        self.frozen(pointer.offset.clone());
        self.note_null_test(pointer);
        Ok(if pointer.tags.contains(&NULL) { pointer.is_in(NULL).at(span) } else { Expr::truth(false, span) })
    }

    pub(super) fn base(&self, tag: usize) -> Option<&Base> {
        self.body.bases.get(tag.checked_sub(1)?)
    }

    /// The objects that it may be in, and that are still there.
    fn live_bases(&self, pointer: &Pointer) -> Vec<(Expr, Base)> {
        let all = pointer.tags.iter().filter_map(|tag| Some((pointer.is_in(*tag), self.base(*tag)?.clone())));
        all.filter(|(_, base)| !self.is_gone(&base.spot.place)).collect()
    }

    /// The same, for an access through its type.
    pub(super) fn bases(&self, pointer: &Pointer, span: Span) -> Read<Vec<(Expr, Base)>> {
        let live = self.live_bases(pointer);
        match live.iter().find(|(_, base)| !base.element.is_like(&pointer.target.form)) {
            Some((_, base)) => Err(unsupported(
                span,
                &format!(
                    "using `{}` through a pointer to `{}`",
                    self.spelling(&base.element, ""),
                    self.spelling(&pointer.target.form, "")
                ),
            )),
            None => Ok(live),
        }
    }

    pub(super) fn length(&mut self, base: &Base, span: Span) -> Read<Expr> {
        Ok(if base.is_array { self.length_of(&base.spot.place)?.at(span) } else { Expr::integer(1, span) })
    }

    fn length_of(&mut self, array: &Expr) -> Read<Expr> {
        let is_open = matches!(self.module.array(array.ty), Some((_, None)));
        Ok(if is_open { self.in_state(array)? } else { array.clone() }.length(&self.module))
    }

    pub(super) fn has_object(&self, pointer: &Pointer, bases: &[(Expr, Base)], span: Span) -> Expr {
        match !bases.is_empty() && bases.len() == pointer.tags.len() {
            true => Expr::truth(true, span),
            false => bases.iter().map(|base| base.0.clone()).fold(Expr::truth(false, span), either),
        }
    }

    pub(super) fn dereferenced(&mut self, mut pointer: Pointer, span: Span) -> Read<Lvalue> {
        let bases = self.bases(&pointer, span)?;
        if bases.len() != 1 {
            pointer.offset = self.frozen(pointer.offset);
        }
        let has_object = Guard { rule: &rules::NO_OBJECT, holds: self.has_object(&pointer, &bases, span), side: None };
        let (mut guards, mut spots) = (vec![has_object], Vec::new());
        let index = pointer.offset.number().map_or("?".into(), ToString::to_string);
        for (condition, base) in bases {
            if base.is_array {
                spots.push((
                    condition,
                    self.part(&base.spot, &pointer.offset, format!("{}[{index}]", base.spot.name), span),
                ));
                continue;
            }
            let rule = if base.is_assumed { &rules::ONE_OBJECT } else { &rules::OUTSIDE };
            for side in [Relation::LessOrEqual, Relation::GreaterOrEqual] {
                let holds = implies(condition.clone(), compared(pointer.offset.clone(), side, Expr::integer(0, span)));
                guards.push(Guard { rule, holds, side: Some(side) });
            }
            spots.push((condition, base.spot));
        }
        Ok(Lvalue { ty: (*pointer.target).clone(), spots, guards, span })
    }

    /// Checks that so many elements from the pointer on are in its object.
    pub(super) fn check_room(&mut self, pointer: &Pointer, count: &Expr, span: Span) -> Read<()> {
        let bases = self.bases(pointer, span)?;
        self.require(&rules::NO_OBJECT, self.has_object(pointer, &bases, span), span);
        for (condition, base) in bases {
            let end = folded(BinaryOp::Add, pointer.offset.clone(), count.clone(), Type::Int);
            let is_inside = compared(Expr::integer(0, span), Relation::LessOrEqual, pointer.offset.clone())
                .and(compared(end, Relation::LessOrEqual, self.length(&base, span)?));
            let rule = match &base.spot.place.kind {
                _ if count.number().is_some_and(|it| it.is_zero()) => &rules::STRAY,
                ExprKind::Part(whole, _) if base.is_array && self.module.array(whole.ty).is_some() => &rules::ONE_ROW,
                _ => &rules::OUTSIDE,
            };
            self.require(if base.is_assumed { &rules::ONE_OBJECT } else { rule }, implies(condition, is_inside), span);
        }
        Ok(())
    }

    pub(super) fn advanced(&mut self, pointer: Pointer, op: BinaryOp, distance: Expr, span: Span) -> Read<Pointer> {
        let mut moved = pointer.moved(op, distance);
        if self.body.is_annotation {
            return self.bases(&moved, span).map(|_| moved);
        }
        moved.offset = self.short(moved.offset);
        self.check_room(&moved, &Expr::integer(0, span), span).map(|()| moved)
    }

    pub(super) fn add_base(&mut self, base: Base) -> usize {
        let is_same = |known: &Base| {
            root(&known.spot.place) == root(&base.spot.place)
                && known.spot.name == base.spot.name
                && known.is_array == base.is_array
                && known.element.is_like(&base.element)
        };
        let constant = |base: &Base| {
            std::iter::successors(Some(&base.spot.place), |it| it.operands().first().copied())
                .last()
                .and_then(Expr::mention)
        };
        let known = self.body.bases.iter().position(|it| is_same(it) && constant(it) == constant(&base));
        let has_name = base.spot.place.place().is_some() || constant(&base).is_some();
        1 + known.filter(|_| has_name && !base.spot.name.contains("[?]")).unwrap_or_else(|| {
            self.body.bases.push(base);
            self.body.bases.len() - 1
        })
    }

    /// The place with each index that varies as it is now.
    fn pinned(&mut self, place: &Expr, shadow: Option<&Expr>) -> Read<(Expr, Option<Expr>)> {
        let ExprKind::Part(whole, index) = &place.kind else { return Ok((place.clone(), shadow.cloned())) };
        let ((whole, shadow), mut index) = (self.pinned(whole, shadow.map(|it| it.operands()[0]))?, (**index).clone());
        if index.number().is_none() && !self.body.is_annotation {
            let held = self.hidden(Type::Int, index.span);
            self.emit(StmtKind::Assign(held.clone(), std::mem::replace(&mut index, held)), place.span);
        }
        // In an annotation, an index that varies is checked where the element is read.
        if self.module.array(whole.ty).is_some() && (!self.body.is_annotation || index.number().is_some()) {
            let is_inside = compared(Expr::integer(0, place.span), Relation::LessOrEqual, index.clone()).and(compared(
                index.clone(),
                Relation::Less,
                self.length_of(&whole)?,
            ));
            self.pass(Guard { rule: &rules::OUTSIDE, holds: is_inside, side: None }, place.span);
        }
        Ok((whole.part(&self.module, index.clone()).at(place.span), shadow.map(|it| it.part(&self.module, index))))
    }

    /// Checks a guard on the way to a pointer. An annotation has no statements, so its term takes the guard on.
    pub(super) fn pass(&mut self, guard: Guard, span: Span) {
        if self.body.is_annotation { self.body.passed.push(guard) } else { self.require(guard.rule, guard.holds, span) }
    }

    fn pinned_where(&mut self, condition: &Expr, spot: &Spot) -> Read<(Expr, Option<Expr>)> {
        let first = self.body.passed.len();
        let (checks, pinned) = self.collected(|this| this.pinned(&spot.place, spot.shadow.as_ref()))?;
        self.body.passed[first..].iter_mut().for_each(|it| it.holds = implies(condition.clone(), it.holds.clone()));
        if !checks.is_empty() {
            self.emit_if(condition.clone(), checks, Vec::new());
        }
        Ok(pinned)
    }

    pub(super) fn address(&mut self, object: Lvalue) -> Read<Pointer> {
        let (mut options, span, target) = (Vec::new(), object.span, Rc::new(object.ty.clone()));
        object.guards.iter().for_each(|guard| self.pass(guard.clone(), span));
        for (condition, mut spot) in object.spots {
            let (mut offset, mut is_array, is_pointer) =
                (Expr::integer(0, span), false, matches!(object.ty.form, Form::Pointer(_)));
            if let ExprKind::Part(whole, index) = spot.place.kind.clone()
                && self.module.array(whole.ty).is_some()
                && !is_pointer
            {
                spot.name.truncate(spot.name.rfind('[').unwrap_or(0));
                (spot.place, spot.shadow, offset, is_array) =
                    (*whole, spot.shadow.map(|it| it.operands()[0].clone()), *index, true);
            }
            let (place, shadow) = self.pinned_where(&condition, &spot)?;
            let own_depth = self.body.locals.get(&root(&place)).map_or(0, |local| local.0);
            let depth = if spot.name.contains("[?]") { self.body.loop_depth } else { own_depth };
            let tag = self.add_base(Base {
                spot: Spot { place, shadow, ..spot },
                element: object.ty.form.clone(),
                handle: None,
                is_array,
                is_assumed: false,
                depth,
            });
            options.push((
                condition,
                Pointer { target: target.clone(), tags: [tag].into(), tag: tag_of(tag, span), offset },
            ));
        }
        Ok(Pointer::merged(options, target, span))
    }

    /// When they are in two objects that a caller could make one. `None` if they never are.
    fn where_taken_apart(&self, a: &Pointer, b: &Pointer) -> Option<Expr> {
        let place = |tag: &usize| Some(&self.base(*tag)?.spot.place);
        let is_input = |tag: &usize| place(tag).is_some_and(|place| self.is_input(place));
        let is_outside = |tag: &usize| is_input(tag) || place(tag).is_some_and(|place| place.place().is_none());
        let pairs = a.tags.iter().flat_map(|x| b.tags.iter().map(move |y| (x, y)));
        let apart = pairs.filter(|(x, y)| x != y && is_outside(x) && is_outside(y) && (is_input(x) || is_input(y)));
        apart.map(|(x, y)| a.is_in(*x).and(b.is_in(*y))).reduce(either)
    }

    /// Whether two pointers are in one object.
    pub(super) fn are_related(&mut self, a: &Pointer, b: &Pointer, span: Span) -> Read<Expr> {
        let is_required = self.is_in_own_requires() && self.body.extents.is_certain;
        self.body.compares_inputs |= self.body.is_annotation && !is_required && self.where_taken_apart(a, b).is_some();
        let bases = |pointer: &Pointer| {
            pointer.tags.iter().filter_map(|tag| Some((*tag, self.base(*tag)?))).collect::<Vec<_>>()
        };
        let may_coincide = |x: &Base, y: &Base| {
            let is_plain = x.element.is_like(&y.element)
                && !x.spot.name.contains("[?]")
                && !y.spot.name.contains("[?]")
                && x.spot.place.place().is_some();
            !is_plain
                && root(&x.spot.place) == root(&y.spot.place)
                && x.spot.name.split(['[', '.']).next() == y.spot.name.split(['[', '.']).next()
        };
        if bases(a).iter().any(|(i, x)| bases(b).iter().any(|(j, y)| i != j && may_coincide(x, y))) {
            return Err(unsupported(span, "comparing pointers to different parts of one object"));
        }
        Ok(compared(a.tag.clone(), Relation::Equal, b.tag.clone()).at(span))
    }

    /// The value of an operation that needs two pointers to be in one object.
    pub(super) fn in_one_object(&mut self, a: &Pointer, b: &Pointer, value: Expr, span: Span) -> Read<Expr> {
        let rule = if self.where_taken_apart(a, b).is_some() { &rules::SAID_RELATED } else { &rules::UNRELATED };
        Ok(provided(rule, self.are_related(a, b, span)?, value))
    }

    pub(super) fn compare_pointers(&mut self, a: Pointer, relation: Relation, b: Pointer, span: Span) -> Read<Expr> {
        let are_related = self.are_related(&a, &b, span)?;
        if !matches!(relation, Relation::Equal | Relation::Unequal) {
            let holds = compared(a.offset.clone().at(span), relation, b.offset.clone());
            return Ok(if self.body.is_annotation {
                are_related.and(holds)
            } else {
                let is_live = self.has_object(&b, &self.live_bases(&b), span);
                self.in_one_object(&a, &b, provided(&rules::NO_OBJECT, is_live, holds), span)?
            });
        }
        for (pointer, _) in [(&a, &b), (&b, &a)].into_iter().filter(|(_, other)| other.is_surely_null()) {
            self.note_null_test(pointer);
        }
        if !self.body.is_annotation {
            match self.where_taken_apart(&a, &b) {
                Some(Expr { kind: ExprKind::Bool(true), .. }) => {
                    let flaw = unsupported(span, "comparing two pointers that are inputs, and are taken to be apart,");
                    return Err(flaw.help("if they are in one object, say so: `requires p <= end;`"));
                }
                Some(are_apart) => self.require(&rules::SAID_RELATED, are_apart.negation(), span),
                None => {}
            }
            self.check_not_adjacent(&a, &b, span)?;
            self.check_not_adjacent(&b, &a, span)?;
        }
        let offsets = [a.offset, b.offset].map(|offset| self.short(offset.at(span)));
        let [a, b] = offsets
            .map(|offset| if matches!(are_related.kind, ExprKind::Bool(true)) { offset } else { self.frozen(offset) });
        let are_equal = are_related.and(compared(a, Relation::Equal, b));
        Ok(if relation == Relation::Equal { are_equal } else { are_equal.negation() })
    }

    /// One past an object, or a row, may be where the next one starts.
    fn check_not_adjacent(&mut self, a: &Pointer, b: &Pointer, span: Span) -> Read<()> {
        for tag in &a.tags {
            let others = b.tags.iter().filter(|other| *other != tag && **other != NULL);
            let is_elsewhere = others.map(|other| b.is_in(*other)).reduce(either);
            if let Some((base, is_elsewhere)) = self.base(*tag).cloned().zip(is_elsewhere) {
                let is_past = compared(a.offset.clone(), Relation::Equal, self.length(&base, span)?);
                let is_first = compared(b.offset.clone(), Relation::Equal, Expr::integer(0, span));
                self.require(
                    &rules::ADJACENT,
                    a.is_in(*tag).and(is_elsewhere).and(is_past).and(is_first).negation(),
                    span,
                );
            }
        }
        Ok(())
    }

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
        match (self.body.slots.get(&(root(&spot.place), spot.name.clone())), &ty.form) {
            (Some(slot), _) => Ok(slot.clone()),
            (_, Form::Pointer(target)) if self.is_input(&spot.place) && !spot.name.contains("[?]") => {
                self.input_pointer(spot, target, None, span)
            }
            _ => Err(unsupported(span, "a pointer that is in an array or in a constant")),
        }
    }

    /// `unset` is the rule that a pointer with no value breaks.
    pub(super) fn held_pointer(&mut self, object: Lvalue, unset: &'static Rule) -> Read<Pointer> {
        let (mut options, span) = (Vec::new(), object.span);
        let (Form::Pointer(target), false) = (&object.ty.form, object.ty.is_volatile) else {
            return Err(unsupported(span, "a pointer that is itself `volatile`"));
        };
        for (condition, spot) in &object.spots {
            let slot = self.slot(spot, &object.ty, span)?;
            // A slot stands beside its object, so nothing else checks the indices on the way to it.
            self.pinned_where(condition, spot)?;
            self.body.effects.push((slot.offset.clone(), false));
            self.body.extents.read.insert(root(&slot.offset));
            self.body.extents.restricted.extend(slot.tags.iter().filter(|tag| object.ty.is_restrict && **tag != NULL));
            let (tag, mut offset) = (self.in_state(&slot.tag)?.at(span), self.in_state(&slot.offset)?.at(span));
            if self.body.locals.contains_key(&root(&slot.tag)) && !self.is_set(&slot.tag) {
                offset = provided(unset, compared(tag.clone(), Relation::Unequal, Expr::integer(UNSET, span)), offset);
            }
            options.push((condition.clone(), Pointer { target: target.clone(), tags: slot.tags, tag, offset }));
        }
        let mut pointer = Pointer::merged(options, target.clone(), span);
        match self.body.is_annotation {
            true => self.body.passed.extend(object.guards),
            false => pointer.offset = object.guarded(pointer.offset),
        }
        Ok(pointer)
    }

    pub(super) fn store_pointer(&mut self, target: &Lvalue, mut pointer: Pointer) -> Read<()> {
        let span = target.span;
        let is_bytewise = |form: &Form| self.size_of(form, span).is_ok_and(|(_, alignment)| alignment == 1);
        if pointer
            .tags
            .iter()
            .filter_map(|tag| self.base(*tag))
            .any(|it| it.spot.is_packed && !is_bytewise(&it.element))
        {
            return Err(unsupported(span, "keeping a pointer to a member of a packed struct"));
        }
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
            if pointer.tags.iter().any(|tag| *tag != NULL && this.body.bases[tag - 1].depth > depth) {
                return Err(Flaw::new(
                    span,
                    "a pointer that outlives the round of a loop that made its object is not supported",
                )
                .help("declare the pointer inside the loop"));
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
            if !slot.tags.is_superset(&pointer.tags) {
                this.body.widened = Some(this.body.widened.map_or(depth, |least| least.min(depth)));
                this.body
                    .slots
                    .entry((root(&spot.place), spot.name.clone()))
                    .and_modify(|slot| slot.tags.extend(&pointer.tags));
            }
            this.body.effects.push((slot.offset, true));
            this.body.set.iter_mut().for_each(|set| _ = set.insert(root(&slot.tag)));
            Ok(())
        })
    }
}
