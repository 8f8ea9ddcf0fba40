//! Comparisons and differences of pointers.

use super::body::root;
use super::pointers::{Base, Pointer, either};
use super::rules::{self, provided};
use super::types::{Form, unsupported};
use super::values::compared;
use super::{Read, Reader};
use crate::base::limits::C_COMPARISON_TERMS;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Expr, ExprKind, Relation};

/// Whether they are rows or members of one object.
fn are_siblings(x: &Base, y: &Base) -> bool {
    root(&x.spot.place) == root(&y.spot.place) && x.constant() == y.constant()
}

/// For places that differ only in their indices, the condition that they are one.
fn coincidence(x: &Expr, y: &Expr) -> Option<Expr> {
    match (&x.kind, &y.kind) {
        _ if x.ty != y.ty => None,
        (ExprKind::Part(x, i), ExprKind::Part(y, j)) => {
            Some(coincidence(x, y)?.and(compared((**i).clone(), Relation::Equal, (**j).clone())))
        }
        (ExprKind::Variable(i), ExprKind::Variable(j)) if i == j => Some(Expr::truth(true, x.span)),
        (ExprKind::Constant(i), ExprKind::Constant(j)) if i == j => Some(Expr::truth(true, x.span)),
        _ => None,
    }
}

/// When two tags name one object, as those of `m[i]` and `m[j]` may. A pointer has no place of its own to tell by.
fn where_one(x: &Base, y: &Base) -> Option<Expr> {
    let are_alike = x.is_array == y.is_array && x.element.is_like(&y.element) && !matches!(x.element, Form::Pointer(_));
    coincidence(&x.spot.place, &y.spot.place).filter(|_| are_alike)
}

impl Reader<'_> {
    /// The objects of each two different tags that they may have, with the condition that they do.
    fn tagged(&self, a: &Pointer, b: &Pointer) -> Vec<(Expr, &Base, &Base)> {
        let tags = a.tags.iter().flat_map(|x| b.tags.iter().map(move |y| (*x, *y))).filter(|(x, y)| x != y);
        tags.filter_map(|(x, y)| Some((a.is_in(x).and(b.is_in(y)), self.base(x)?, self.base(y)?))).collect()
    }

    /// The same, with the condition that the objects differ too.
    fn pairs(&self, a: &Pointer, b: &Pointer) -> Vec<(Expr, &Base, &Base)> {
        let apart =
            |(are_there, x, y)| (where_one(x, y).into_iter().map(Expr::negation).fold(are_there, Expr::and), x, y);
        self.tagged(a, b).into_iter().map(apart).collect()
    }

    /// When their objects are such. `None` if they never are.
    fn where_in(&self, a: &Pointer, b: &Pointer, are_such: impl Fn(&Base, &Base) -> bool) -> Option<Expr> {
        self.pairs(a, b).into_iter().filter(|(_, x, y)| are_such(x, y)).map(|pair| pair.0).reduce(either)
    }

    /// When they are in two objects that a caller could make one.
    fn where_taken_apart(&self, a: &Pointer, b: &Pointer) -> Option<Expr> {
        let is_outside = |base: &Base| self.is_input(&base.spot.place) || base.constant().is_some();
        let is_pointee = |base: &Base| {
            self.body.inputs.iter().any(|it| it.is_pointee && root(&it.current) == root(&base.spot.place))
        };
        self.where_in(a, b, |x, y| {
            is_outside(x) && is_outside(y) && (is_pointee(x) || is_pointee(y)) && !are_siblings(x, y)
        })
    }

    /// Whether two pointers are in one object.
    pub(super) fn are_related(&mut self, a: &Pointer, b: &Pointer, span: Span) -> Read<Expr> {
        if a.tags.len() * b.tags.len() * (a.tag.size() + b.tag.size()) > C_COMPARISON_TERMS {
            let message = format!("the cases of these two pointers are past the limit of {C_COMPARISON_TERMS} terms");
            return Err(Flaw::new(span, message));
        }
        let is_required = self.is_in_own_requires() && self.body.extents.is_certain;
        self.body.compares_inputs |= self.body.is_annotation && !is_required && self.where_taken_apart(a, b).is_some();
        let may_coincide = |x: &Base, y: &Base| {
            let is_plain = x.element.is_like(&y.element)
                && !x.spot.name.contains("[?]")
                && !y.spot.name.contains("[?]")
                && x.spot.place.place().is_some();
            !is_plain
                && where_one(x, y).is_none()
                && root(&x.spot.place) == root(&y.spot.place)
                && x.spot.name.split(['[', '.']).next() == y.spot.name.split(['[', '.']).next()
        };
        let are_one =
            self.tagged(a, b).into_iter().filter_map(|(are_there, x, y)| Some(are_there.and(where_one(x, y)?)));
        let are_related = are_one.fold(compared(a.tag.clone(), Relation::Equal, b.tag.clone()), either).at(span);
        match self.where_in(a, b, may_coincide) {
            Some(Expr { kind: ExprKind::Bool(true), .. }) => {
                Err(unsupported(span, "comparing pointers to different parts of one object, or to two strings,"))
            }
            Some(is_unclear) => Ok(provided(&rules::SAME_ROW, is_unclear.negation(), are_related)),
            None => Ok(are_related),
        }
    }

    /// Where rows and members lie in their object is not followed.
    fn in_one_row(&self, a: &Pointer, b: &Pointer, value: Expr) -> Expr {
        let across = self.where_in(a, b, are_siblings);
        across.into_iter().fold(value, |value, across| provided(&rules::SAME_ROW, across.negation(), value))
    }

    /// The value of an operation that needs two pointers to be in one object.
    pub(super) fn in_one_object(&mut self, a: &Pointer, b: &Pointer, mut value: Expr, span: Span) -> Read<Expr> {
        if !self.body.is_annotation {
            value = provided(&rules::NO_OBJECT, self.has_object(b, &self.live_bases(b), span), value);
        }
        let are_related = self.are_related(a, b, span)?;
        let rule = if self.where_taken_apart(a, b).is_some() { &rules::SAID_RELATED } else { &rules::UNRELATED };
        Ok(self.in_one_row(a, b, provided(rule, are_related, value)))
    }

    pub(super) fn compare_pointers(&mut self, a: Pointer, relation: Relation, b: Pointer, span: Span) -> Read<Expr> {
        let are_related = self.are_related(&a, &b, span)?;
        if !matches!(relation, Relation::Equal | Relation::Unequal) {
            let holds = compared(a.offset.clone().at(span), relation, b.offset.clone());
            return match self.body.is_annotation {
                true => Ok(self.in_one_row(&a, &b, are_related.and(holds).at(span))),
                false => self.in_one_object(&a, &b, holds, span),
            };
        }
        for (pointer, _) in [(&a, &b), (&b, &a)].into_iter().filter(|(_, other)| other.is_surely_null()) {
            self.note_null_test(pointer);
        }
        match self.where_taken_apart(&a, &b).filter(|_| !self.body.is_annotation) {
            Some(Expr { kind: ExprKind::Bool(true), .. }) => {
                let flaw = unsupported(span, "comparing two pointers that are inputs, and are taken to be apart,");
                return Err(flaw.help("if they are in one object, say so: `requires p <= end;`"));
            }
            Some(are_apart) => self.require(&rules::SAID_RELATED, are_apart.negation(), span),
            None => {}
        }
        let may_touch = either(self.where_adjacent(&a, &b, span)?, self.where_adjacent(&b, &a, span)?);
        let offsets = [a.offset, b.offset].map(|offset| self.short(offset.at(span)));
        let [a, b] = offsets
            .map(|offset| if matches!(are_related.kind, ExprKind::Bool(true)) { offset } else { self.frozen(offset) });
        let are_equal = are_related.and(compared(a, Relation::Equal, b)).at(span);
        let holds = if relation == Relation::Equal { are_equal } else { are_equal.negation() };
        Ok(provided(&rules::ADJACENT, may_touch.negation(), holds))
    }

    /// The objects of `a` that may have one of `b` beside them, and when. To ACSL, only rows and members have neighbours.
    pub(super) fn neighboured(&self, a: &Pointer, b: &Pointer) -> Vec<(Expr, Base)> {
        let pairs = self.pairs(a, b).into_iter().filter(|(_, x, y)| !self.body.is_annotation || are_siblings(x, y));
        pairs.map(|(are_there, x, _)| (are_there, x.clone())).collect()
    }

    /// When the offsets of a range leave a `neighboured` object, and so may be in its neighbour.
    pub(super) fn where_overrun(
        &mut self,
        objects: Vec<(Expr, Base)>,
        ends: [&Expr; 2],
        to_length: Relation,
        span: Span,
    ) -> Read<Expr> {
        objects.into_iter().try_fold(Expr::truth(false, span), |any, (are_there, base)| {
            Ok(either(any, are_there.and(self.has_offsets(&base, ends, to_length, span)?.negation())))
        })
    }

    /// One past an object, or a row, may be where the next one starts. Only a contract can put a pointer further out.
    fn where_adjacent(&mut self, a: &Pointer, b: &Pointer, span: Span) -> Read<Expr> {
        let (objects, mut is_past) = (self.neighboured(a, b), Expr::truth(false, span));
        for (are_there, base) in &objects {
            let is_at_end = compared(a.offset.clone(), Relation::Equal, self.length(base, span)?);
            is_past = either(is_past, is_at_end.and(are_there.clone()));
        }
        let touches = is_past.and(compared(b.offset.clone(), Relation::Equal, Expr::integer(0, span)));
        match self.body.is_annotation || self.body.extents.has_related_inputs {
            true => Ok(either(touches, self.where_overrun(objects, [&a.offset; 2], Relation::LessOrEqual, span)?)),
            false => Ok(touches),
        }
    }
}
