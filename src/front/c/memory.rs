//! Objects and their parts: reading and writing them, and whether they have been set.

use super::body::root;
pub use super::pointers::Pointer;
use super::rules::{self, provided};
use super::types::{CType, Form, unsupported};
use super::values::{Number, Value, chosen};
use super::{Read, Reader};
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Binder, Compound, Expr, ExprKind, Relation, Rule, StmtKind, Type};

/// An object, or a part of one.
#[derive(Clone)]
pub struct Spot {
    /// For a pointer, the object that it is in.
    pub place: Expr,
    /// Which of its numbers have been set, for a local with no initialiser.
    pub shadow: Option<Expr>,
    /// As C would write it. An index that varies is `[?]`.
    pub name: String,
    pub is_read_only: bool,
    /// It is in a packed struct, and so may not be aligned.
    pub is_packed: bool,
}

#[derive(Clone)]
pub struct Lvalue {
    pub ty: CType,
    /// It is the first spot whose condition holds, or else the last.
    pub spots: Vec<(Expr, Spot)>,
    pub guards: Vec<Guard>,
    pub span: Span,
}

/// What must hold for an access.
#[derive(Clone)]
pub struct Guard {
    pub rule: &'static Rule,
    pub holds: Expr,
    /// How it compares the offset into a single object with 0, if it does.
    pub side: Option<Relation>,
}

impl Lvalue {
    pub fn of(place: Expr, name: &str, ty: CType) -> Lvalue {
        let (span, is_read_only) = (place.span, place.place().is_none());
        let spot = Spot { place, shadow: None, name: name.into(), is_read_only, is_packed: false };
        Lvalue { ty, spots: vec![(Expr::truth(true, span), spot)], guards: Vec::new(), span }
    }

    /// The object once it has its first value. If it is `const`, no cast makes it writable.
    pub fn sealed(self) -> Lvalue {
        if self.ty.is_const { self.read_only() } else { self }
    }

    pub fn read_only(mut self) -> Lvalue {
        self.spots.iter_mut().for_each(|(_, spot)| spot.is_read_only = true);
        self
    }

    pub fn guarded(&self, value: Expr) -> Expr {
        behind(&self.guards, value.at(self.span))
    }
}

pub fn behind(guards: &[Guard], value: Expr) -> Expr {
    guards.iter().rev().fold(value, |value, it| provided(it.rule, it.holds.clone(), value))
}

/// The value that goes with the first condition that holds.
pub fn first_of(options: Vec<(Expr, Expr)>, ty: Type, span: Span) -> Expr {
    let mut options = options.into_iter().rev();
    let last = options.next().map_or(Expr::integer(0, span), |last| last.1);
    options.fold(last, |otherwise, (condition, then)| chosen(condition, then, otherwise, ty))
}

impl Reader<'_> {
    /// A new local object. It has no value yet.
    pub(super) fn local(&mut self, name: &str, ty: CType, has_initialiser: bool, span: Span) -> Read<Lvalue> {
        let core = match ty.form {
            Form::Pointer(_) => Type::Bool,
            Form::Array(_, None) => return Err(unsupported(span, "an array of variable length")),
            _ => self.core(&ty.form, span)?,
        };
        let id = self.module.add_variable(name, core, span);
        self.body.locals.insert(id, (self.body.loop_depth, false));
        let mut local = Lvalue::of(Expr::variable(&self.module, id, span), name, ty);
        let is_pointer = matches!(local.ty.form, Form::Pointer(_));
        self.body.opening.extend((!is_pointer).then(|| StmtKind::Declare(id).at(span)));
        if !has_initialiser && !is_pointer {
            let none = self.uniform(core, &Expr::truth(false, span));
            let shadow = self.temporary(none.ty, span);
            self.module.variables[root(&shadow).0].spelling = Some(name.into());
            self.body.opening.push(StmtKind::Assign(shadow.clone(), none).at(span));
            let zero = (!core.is_compound())
                .then(|| StmtKind::Assign(local.spots[0].1.place.clone(), Expr::integer(0, span)).at(span));
            self.body.opening.extend(zero);
            local.spots[0].1.shadow = Some(shadow);
        }
        for pointer in self.pointers_in(&local)? {
            self.clear_slot(&pointer.spots[0].1, span);
        }
        Ok(local)
    }

    /// One that holds a struct's value only until the expression ends.
    pub(super) fn passing_object(&mut self, ty: CType, span: Span) -> Read<Lvalue> {
        let object = self.local("", ty, true, span)?;
        self.body.temporaries.insert(root(&object.spots[0].1.place), None);
        Ok(object)
    }

    /// A value with the form of `like` whose numbers are all `leaf`: zeros, or conditions.
    pub(super) fn uniform(&mut self, like: Type, leaf: &Expr) -> Expr {
        let (span, is_shadow) = (leaf.span, leaf.ty == Type::Bool);
        match self.module.compound(like).cloned() {
            None if like == Type::Bool && !is_shadow => Expr::truth(false, span),
            None => leaf.clone(),
            Some(Compound::Array { element, length }) => {
                let (item, counter) = (self.uniform(element, leaf), self.module.add_variable("", Type::Int, span));
                let ty =
                    if is_shadow { self.module.intern(Compound::Array { element: item.ty, length }) } else { like };
                Expr::over(
                    Binder::Array,
                    counter,
                    [Expr::integer(0, span), Expr::integer(length.unwrap_or(0) as i64, span), item],
                    ty,
                )
            }
            Some(Compound::Record { fields, .. }) => {
                let items: Vec<Expr> = fields.iter().map(|field| self.uniform(field.1, leaf)).collect();
                let fields = fields.into_iter().zip(&items).map(|((name, _), item)| (name, item.ty)).collect();
                let ty =
                    if is_shadow { self.module.intern(Compound::Record { name: String::new(), fields }) } else { like };
                Expr { kind: ExprKind::Parts(items), ty, span }
            }
        }
    }

    /// The pointers that an object is or holds, outside arrays.
    pub(super) fn pointers_in(&mut self, object: &Lvalue) -> Read<Vec<Lvalue>> {
        let Form::Struct(id) = object.ty.form else {
            return Ok(Vec::from_iter(matches!(object.ty.form, Form::Pointer(_)).then(|| object.clone())));
        };
        let mut found = Vec::new();
        for (name, _) in
            self.fields(id, object.span)?.iter().filter(|it| matches!(it.1.form, Form::Struct(_) | Form::Pointer(_)))
        {
            let member = self.member(object.clone(), name, object.span)?;
            found.extend(self.pointers_in(&member)?);
        }
        Ok(found)
    }

    pub(super) fn part(&self, spot: &Spot, index: &Expr, name: String, span: Span) -> Spot {
        let part = |whole: &Expr| whole.clone().part(&self.module, index.clone()).at(span);
        Spot { place: part(&spot.place), shadow: spot.shadow.as_ref().map(part), name, ..*spot }
    }

    pub(super) fn member(&mut self, mut whole: Lvalue, name: &str, span: Span) -> Read<Lvalue> {
        let id = match &whole.ty.form {
            Form::Struct(id) => *id,
            Form::Unsupported(flaw) => return Err((**flaw).clone()),
            _ => return Err(Flaw::new(span, "this is not a struct")),
        };
        let fields = self.fields(id, span)?;
        // It may be inside a member with no name, which is then refused.
        let at = [name, ""]
            .iter()
            .find_map(|name| fields.iter().position(|field| field.0 == *name))
            .ok_or_else(|| Flaw::new(span, format!("`{}` has no member `{name}`", self.structs[id].name)))?;
        let (ty, index) = (&fields[at].1, fields[..at].iter().filter(|field| field.1.form.is_stored()).count());
        if !ty.form.is_stored() && !matches!(ty.form, Form::Pointer(_)) {
            return Err(self
                .core(&ty.form, span)
                .err()
                .unwrap_or_else(|| unsupported(span, "a member array of no length")));
        }
        for (_, spot) in &mut whole.spots {
            let name = format!("{}.{name}", spot.name);
            spot.is_packed |= self.structs[id].is_packed;
            *spot = if ty.form.is_stored() {
                self.part(spot, &Expr::integer(index as i64, span), name, span)
            } else {
                Spot { name, ..spot.clone() }
            };
        }
        Ok(Lvalue { ty: CType { is_volatile: ty.is_volatile || whole.ty.is_volatile, ..ty.clone() }, span, ..whole })
    }

    /// The place as the state at hand has it, which in an annotation may be that on entry.
    pub(super) fn in_state(&mut self, place: &Expr) -> Read<Expr> {
        let (id, frame) = (root(place), &self.body.frame);
        let is_old = self.body.is_at_entry || self.body.is_ensures && frame.formals.contains(&id);
        match &place.kind {
            _ if !is_old && !self.body.is_at_loop_entry || place.place().is_none() => Ok(place.clone()),
            ExprKind::Part(whole, index) => {
                Ok(self.in_state(whole)?.part(&self.module, (**index).clone()).at(place.span))
            }
            _ if !is_old => {
                let snapshot = self.hidden(place.ty, place.span);
                self.body
                    .loop_entries
                    .iter_mut()
                    .for_each(|all| all.push(StmtKind::Assign(snapshot.clone(), place.clone()).at(place.span)));
                Ok(snapshot)
            }
            _ if self.body.call_depth == 0
                && let Some(first) = self.body.extents.first_values.get(&id) =>
            {
                Ok(first.clone().at(place.span))
            }
            _ if frame.olds.contains_key(&id) => Ok(frame.olds[&id].clone().at(place.span)),
            _ if id.0 >= frame.first_local && self.body.locals.contains_key(&id) => {
                Err(Flaw::new(place.span, "this has no value on entry"))
            }
            _ => {
                let snapshot = self.hidden(place.ty, place.span);
                self.body.frame.snapshots.push(StmtKind::Assign(snapshot.clone(), place.clone()).at(place.span));
                self.body.frame.olds.insert(id, snapshot.clone());
                Ok(snapshot)
            }
        }
    }

    /// That a number in a local object has been given a value.
    pub(super) fn is_initialised(&mut self, object: &Lvalue) -> Read<Expr> {
        match &object.spots[..] {
            [(_, Spot { place, shadow: Some(shadow), .. })]
                if shadow.ty == Type::Bool && !self.body.is_at_entry && !self.body.is_at_loop_entry =>
            {
                Ok(object.guarded(if self.is_set(place) { Expr::truth(true, object.span) } else { shadow.clone() }))
            }
            _ => {
                Err(unsupported(object.span, "`\\initialized` of anything but a number in a local with no initialiser"))
            }
        }
    }

    pub(super) fn is_set(&self, variable: &Expr) -> bool {
        self.body.set.as_ref().is_none_or(|set| set.contains(&root(variable)))
    }

    /// For a struct that is copied later: its place in the order of effects is here.
    pub(super) fn note_read(&mut self, value: &Value) -> Read<()> {
        let Value::Place(object) = value else { return Ok(()) };
        self.body.effects.extend(object.spots.iter().map(|(_, spot)| (spot.place.clone(), false)));
        for pointer in self.pointers_in(object)? {
            for (_, spot) in &pointer.spots {
                let slot = self.slot(spot, &pointer.ty, object.span)?;
                self.body.effects.push((slot.offset, false));
            }
        }
        Ok(())
    }

    /// The core value of a number or a struct.
    pub(super) fn contents(&mut self, object: &Lvalue) -> Read<Expr> {
        let (mut options, span, ty) = (Vec::new(), object.span, self.core(&object.ty.form, object.span)?);
        for (condition, Spot { place, shadow, .. }) in &object.spots {
            self.body.effects.push((place.clone(), false));
            let mut value = match &place.kind {
                ExprKind::Constant(id) if !ty.is_compound() => self.module[*id].value.clone().at(span),
                _ => self.in_state(place)?.at(span),
            };
            match shadow {
                _ if self.is_set(place) || !self.body.locals.contains_key(&root(place)) => {}
                // A loop's clauses may speak of what is not yet set. Whatever relies on them reads it again.
                _ if self.body.is_annotation && self.body.loop_entries.is_some() => {}
                None if self.body.is_ensures => {}
                Some(shadow) if ty.is_compound() => {
                    let all = self.uniform(ty, &Expr::truth(true, span));
                    value = provided(&rules::PARTLY_SET, shadow.clone().same_as(&mut self.module, all), value);
                }
                Some(shadow) => value = provided(&rules::NEVER_SET, shadow.clone(), value),
                None => return Err(unsupported(span, "a read of a variable whose initialiser may not have run")),
            }
            options.push((condition.clone(), value));
        }
        let zero = self.uniform(ty, &Expr::integer(0, span));
        Ok(object.guarded(if options.is_empty() { zero } else { first_of(options, ty, span) }))
    }

    /// What an operand gives where its value is needed. A struct stays where it is.
    pub(super) fn loaded(&mut self, value: Value) -> Read<Value> {
        let Value::Place(object) = value else { return Ok(value) };
        Ok(match &object.ty.form {
            Form::Array(element, _) => {
                let element =
                    CType { is_volatile: element.is_volatile || object.ty.is_volatile, ..(**element).clone() };
                let first = |(condition, spot): &(Expr, Spot)| {
                    (
                        condition.clone(),
                        self.part(spot, &Expr::integer(0, object.span), format!("{}[0]", spot.name), object.span),
                    )
                };
                Value::Pointer(self.address(Lvalue {
                    ty: element,
                    spots: object.spots.iter().map(first).collect(),
                    ..object
                })?)
            }
            Form::Pointer(_) => Value::Pointer(self.held_pointer(object, &rules::NEVER_SET)?),
            Form::Struct(_) if object.ty.is_volatile => {
                return Err(unsupported(object.span, "a copy of a `volatile` struct"));
            }
            Form::Struct(_) => Value::Place(object),
            form if object.ty.is_volatile && !self.body.is_annotation => {
                let held = self.contents(&object)?;
                self.frozen(held);
                Value::Number(Number::of(self.volatile_read(form, object.span)?, form.clone()))
            }
            form => Value::Number(Number::of(self.contents(&object)?, form.clone())),
        })
    }

    /// The value as an object of the type would hold it.
    pub(super) fn assignable(&mut self, value: Value, ty: &CType, span: Span) -> Read<Value> {
        Ok(match (&ty.form, self.loaded(value)?) {
            (Form::Pointer(target), value) => {
                let pointer = self.pointer(value, span)?;
                if pointer.target.is_more_volatile_than(target) {
                    return Err(unsupported(span, "a conversion that takes `volatile` from what a pointer points to"));
                }
                Value::Pointer(Pointer { target: target.clone(), ..pointer })
            }
            (Form::Struct(_), Value::Place(object)) if object.ty.form.is_like(&ty.form) => Value::Place(object),
            (Form::Integer(integer), value @ Value::Pointer(_)) if integer.bits == 1 => {
                let is_set = Value::Truth(self.truth(value, span)?);
                self.assignable(is_set, ty, span)?
            }
            (form, value) => {
                let number = self.number(value, span)?;
                Value::Number(self.converted(number, form, span)?)
            }
        })
    }

    pub(super) fn store(&mut self, target: &Lvalue, value: Value, span: Span) -> Read<()> {
        match self.assignable(value, &target.ty, span)? {
            Value::Pointer(pointer) => self.store_pointer(target, pointer),
            Value::Place(source) => {
                self.refuse_hidden_parts(&source.ty.form, span)?;
                let (contents, pointers) = (self.contents(&source)?, self.pointers_in(&source)?);
                if pointers.is_empty() {
                    return self.write(target, contents, span);
                }
                // Either side may be reached through a pointer that the copy overwrites.
                let contents = self.frozen(contents);
                let copied = |member| {
                    let pointer = self.held_pointer(member, &rules::PARTLY_SET)?;
                    self.settled(Value::Pointer(pointer))
                };
                let pointers = pointers.into_iter().map(copied).collect::<Read<Vec<_>>>()?;
                let mut target = target.clone();
                target.guards.drain(..).for_each(|it| self.require(it.rule, it.holds, span));
                target.spots.iter_mut().for_each(|(condition, _)| *condition = self.frozen(condition.clone()));
                self.write(&target, contents, span)?;
                self.pointers_in(&target)?
                    .into_iter()
                    .zip(pointers)
                    .try_for_each(|(to, from)| self.store(&to, from, span))
            }
            number => {
                let number = self.number(number, span)?;
                self.write(target, number.expr, span)
            }
        }
    }

    /// Whether the type, or that of a member or an element at any depth, is such.
    pub(super) fn has_part(&self, form: &Form, is_such: &dyn Fn(&Form) -> bool) -> bool {
        is_such(form)
            || match form {
                Form::Array(element, _) => self.has_part(&element.form, is_such),
                Form::Struct(id) => self.structs[*id]
                    .fields
                    .iter()
                    .flat_map(|it| it.iter())
                    .any(|it| self.has_part(&it.1.form, is_such)),
                _ => false,
            }
    }

    /// A copy must not lose the pointers in a struct's arrays.
    pub(super) fn refuse_hidden_parts(&mut self, form: &Form, span: Span) -> Read<()> {
        self.core(form, span)?;
        self.body.copies_unread_members |= self.has_part(form, &|it| matches!(it, Form::Unsupported(_)));
        let hides =
            |form: &Form| matches!(form, Form::Array(..)) && self.has_part(form, &|it| matches!(it, Form::Pointer(_)));
        if self.has_part(form, &hides) {
            Err(unsupported(span, "copying pointers that are inside an array"))
        } else {
            Ok(())
        }
    }

    /// Runs `assign` for the spot that the object is.
    pub(super) fn at_spot(
        &mut self,
        target: &Lvalue,
        assign: &mut dyn FnMut(&mut Self, &Spot) -> Read<()>,
    ) -> Read<()> {
        target.guards.iter().for_each(|it| self.require(it.rule, it.holds.clone(), target.span));
        let Some(((condition, spot), rest)) = target.spots.split_first() else { return Ok(()) };
        let mut side = |this: &mut Self, is_first: bool| {
            if !is_first {
                return this.at_spot(&Lvalue { spots: rest.to_vec(), guards: Vec::new(), ..target.clone() }, assign);
            }
            this.require(&rules::READ_ONLY, Expr::truth(!spot.is_read_only, target.span), target.span);
            if spot.is_read_only { Ok(()) } else { assign(this, spot) }
        };
        if rest.is_empty() {
            return side(self, true);
        }
        let [(then, ()), (otherwise, ())] = self.branch(condition.clone(), side)?;
        self.emit_if(condition.clone(), then, otherwise);
        Ok(())
    }

    pub(super) fn write(&mut self, target: &Lvalue, value: Expr, span: Span) -> Read<()> {
        self.at_spot(target, &mut |this, spot| {
            let mut value = value.clone();
            if let Some(shadow) = spot.shadow.as_ref().filter(|_| !this.is_set(&spot.place)) {
                let all = this.uniform(spot.place.ty, &Expr::truth(true, span));
                value = this.frozen(value);
                this.emit(StmtKind::Assign(shadow.clone(), all), span);
            }
            this.body.effects.push((spot.place.clone(), true));
            this.emit(StmtKind::Assign(spot.place.clone(), value), span);
            if let (ExprKind::Variable(id), Some(set)) = (&spot.place.kind, &mut this.body.set) {
                set.insert(*id);
            }
            Ok(())
        })
    }
}

pub fn is_zero(value: &Value) -> bool {
    matches!(value, Value::Number(number) if number.expr.number().is_some_and(Rat::is_zero) && number.is_integer())
}
