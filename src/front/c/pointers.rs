//! A pointer is a tag that says which of a few known objects it is in, and an offset in elements.

use super::body::root;
use super::inputs::Handle;
use super::memory::{Guard, Lvalue, Spot, first_of, is_zero};
use super::rules;
use super::statics::in_constant;
use super::types::{CType, Form, unsupported};
use super::values::{Value, compared, folded};
use super::{Read, Reader};
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, ConstantId, Expr, ExprKind, Relation, StmtKind, Type};
use std::collections::BTreeSet;
use std::rc::Rc;

/// The other tags are one more than an index into `Body::bases`.
pub const NULL: usize = 0;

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

impl Base {
    pub fn constant(&self) -> Option<ConstantId> {
        in_constant(&self.spot.place).map(|it| it.0)
    }
}

impl Pointer {
    pub fn at(target: Rc<CType>, tag: usize, offset: Expr) -> Pointer {
        Pointer { target, tags: [tag].into(), tag: tag_of(tag, offset.span), offset }
    }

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

/// That the first offset is not negative, and the last stands in this relation to the length.
fn within([first, last]: [&Expr; 2], to_length: Relation, length: Expr, span: Span) -> Expr {
    compared(Expr::integer(0, span), Relation::LessOrEqual, first.clone()).and(compared(
        last.clone(),
        to_length,
        length,
    ))
}

impl Reader<'_> {
    pub(super) fn pointer(&mut self, value: Value, span: Span) -> Read<Pointer> {
        match self.loaded(value)? {
            Value::Pointer(pointer) => Ok(pointer),
            zero if is_zero(&zero) => Ok(Pointer::at(Rc::new(Form::Void.into()), NULL, Expr::integer(0, span))),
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
    pub(super) fn live_bases(&self, pointer: &Pointer) -> Vec<(Expr, Base)> {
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

    fn has_part_at(&mut self, whole: &Expr, index: &Expr, span: Span) -> Read<Expr> {
        if self.module.array(whole.ty).is_none() {
            return Ok(Expr::truth(true, span));
        }
        Ok(within([index, index], Relation::Less, self.length_of(whole)?, span))
    }

    /// In an annotation, an index that varies is checked where the pointer is used: by a read, or by `exists`.
    fn is_checked_later(&self, index: &Expr) -> bool {
        self.body.is_annotation && index.number().is_none()
    }

    /// That the indices on the way to a place, which `pinned` leaves unchecked, are inside their arrays.
    pub(super) fn exists(&mut self, place: &Expr) -> Read<Expr> {
        match &place.kind {
            ExprKind::Part(whole, index) if self.is_checked_later(index) => {
                Ok(self.exists(whole)?.and(self.has_part_at(whole, index, place.span)?))
            }
            ExprKind::Part(whole, _) => self.exists(whole),
            _ => Ok(Expr::truth(true, place.span)),
        }
    }

    /// That an object exists, and that these offsets are `within` it.
    pub(super) fn has_offsets(&mut self, base: &Base, ends: [&Expr; 2], to_length: Relation, span: Span) -> Read<Expr> {
        let is_inside = within(ends, to_length, self.length(base, span)?, span);
        Ok(self.exists(&base.spot.place)?.and(is_inside))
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
            let is_inside = self.has_offsets(&base, [&pointer.offset, &end], Relation::LessOrEqual, span)?;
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
        let known = self.body.bases.iter().position(|it| is_same(it) && it.constant() == base.constant());
        let has_name = base.spot.place.place().is_some() || base.constant().is_some();
        1 + known.filter(|_| has_name && !base.spot.name.contains("[?]")).unwrap_or_else(|| {
            self.body.bases.push(base);
            self.body.bases.len() - 1
        })
    }

    /// The place with each index that varies as it is now.
    pub(super) fn pinned(&mut self, place: &Expr, shadow: Option<&Expr>) -> Read<(Expr, Option<Expr>)> {
        let ExprKind::Part(whole, index) = &place.kind else { return Ok((place.clone(), shadow.cloned())) };
        let ((whole, shadow), mut index) = (self.pinned(whole, shadow.map(|it| it.operands()[0]))?, (**index).clone());
        if index.number().is_none() && !self.body.is_annotation {
            let held = self.hidden(Type::Int, index.span);
            self.emit(StmtKind::Assign(held.clone(), std::mem::replace(&mut index, held)), place.span);
        }
        if !self.is_checked_later(&index) {
            let holds = self.has_part_at(&whole, &index, place.span)?;
            self.pass(Guard { rule: &rules::OUTSIDE, holds, side: None }, place.span);
        }
        Ok((whole.part(&self.module, index.clone()).at(place.span), shadow.map(|it| it.part(&self.module, index))))
    }

    /// Checks a guard on the way to a pointer. An annotation has no statements, so its term takes the guard on.
    pub(super) fn pass(&mut self, guard: Guard, span: Span) {
        if self.body.is_annotation { self.body.passed.push(guard) } else { self.require(guard.rule, guard.holds, span) }
    }

    pub(super) fn pinned_where(&mut self, condition: &Expr, spot: &Spot) -> Read<(Expr, Option<Expr>)> {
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
            options.push((condition, Pointer::at(target.clone(), tag, offset)));
        }
        Ok(Pointer::merged(options, target, span))
    }
}
