//! The objects that last for the whole run: globals, `static` variables, strings, and the pointers in constants.

use super::body::root;
use super::initialisers::Given;
use super::memory::{Lvalue, Pointer, Spot};
use super::pointers::{Base, NULL};
use super::slots::Slot;
use super::types::{CType, Form, Rank, unsupported};
use super::values::{Value, compared};
use super::{Global, Name, Read, Reader};
use crate::base::limits::C_POINTER_CHOICES;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Constant, ConstantId, Expr, ExprKind, Relation, Type};
use lang_c::ast::{Expression, ExternalDeclaration, InitDeclarator, Initializer};
use lang_c::span::Node;
use std::rc::Rc;

/// A pointer in a constant, unless it is null. Each function has its own tags, so it is kept by its object.
#[derive(Clone)]
pub struct FixedPointer {
    /// The indices from the constant to the struct that holds it, and its name there after a dot.
    path: Vec<usize>,
    member: String,
    base: Base,
    /// The global whose variable the base is in, if it is not in a constant.
    global: Option<usize>,
    offset: Expr,
}

fn is_constant(ty: &CType) -> bool {
    ty.is_const && !ty.is_volatile
}

/// For a constant or a part of one: the constant, and the indices from the outermost in.
pub fn in_constant(place: &Expr) -> Option<(ConstantId, Vec<&Expr>)> {
    match &place.kind {
        ExprKind::Constant(id) => Some((*id, Vec::new())),
        ExprKind::Part(whole, index) => in_constant(whole).map(|(id, path)| (id, [path, vec![index]].concat())),
        _ => None,
    }
}

impl Reader<'_> {
    /// A `const` object that is there for the whole run.
    fn table(&mut self, name: &str, ty: CType, written: &Initializer, span: Span) -> Read<Lvalue> {
        let mut pointers = Vec::new();
        let (effects, (value, ty)) = self.collected(|this| {
            let (given, ty) = this.read_initialiser(ty, written, span)?;
            this.note_pointers(&ty, &given, (Vec::new(), String::new()), &mut pointers, span)?;
            match ty.form {
                Form::Pointer(_) => Ok((Expr::truth(false, span), ty)),
                _ => Ok((this.assembled(&ty, Some(&given), span)?, ty)),
            }
        })?;
        if !effects.is_empty()
            || value.contains(|part| {
                !matches!(part.kind, ExprKind::Number(_) | ExprKind::Bool(_) | ExprKind::Parts(_) | ExprKind::Over(..))
            })
        {
            return Err(Flaw::new(span, format!("the initialiser of `{name}` is not a constant with a value")));
        }
        let core = if let Form::Pointer(_) = ty.form { Type::Bool } else { self.core(&ty.form, span)? };
        let id = ConstantId(self.module.constants.len());
        self.module.constants.push(Constant { ty: core, ..Constant::new(name, value, span) });
        self.fixed_pointers.insert(id, pointers.into());
        Ok(Lvalue::of(Expr { kind: ExprKind::Constant(id), ty: core, span }, name, ty))
    }

    fn note_pointers(
        &mut self,
        ty: &CType,
        given: &Given,
        (path, member): (Vec<usize>, String),
        found: &mut Vec<FixedPointer>,
        span: Span,
    ) -> Read<()> {
        if let Some(Value::Pointer(pointer)) = &given.whole {
            let varying = || unsupported(span, "a constant whose pointer is not a fixed address");
            let tag = pointer.tags.first().filter(|_| pointer.tags.len() == 1 && pointer.offset.number().is_some());
            let Some(base) = self.base(*tag.ok_or_else(varying)?).cloned() else { return Ok(()) };
            let is_its = |(_, object): &(_, &Lvalue)| root(&object.spots[0].1.place) == root(&base.spot.place);
            let global = self.body.globals.iter().find(is_its).map(|(id, _)| *id);
            if global.is_none() && base.constant().is_none() {
                return Err(varying());
            }
            self.refuse_misaligned(pointer, span)?;
            found.push(FixedPointer { path, member, base, global, offset: pointer.offset.clone() });
        } else if self.has_part(&ty.form, &|part| matches!(part, Form::Pointer(_))) {
            let fields = if let Form::Struct(id) = ty.form { self.fields(id, span)? } else { Rc::default() };
            for (at, part) in &given.parts {
                let Some(ty) = self.part_type(ty, *at, span)? else { continue };
                let stored = |before: &[(String, CType)]| before.iter().filter(|it| it.1.form.is_stored()).count();
                let place = match fields.get(*at) {
                    Some((name, _)) if matches!(ty.form, Form::Pointer(_)) => (path.clone(), format!(".{name}")),
                    _ if !ty.form.is_stored() => continue,
                    field => ([&path[..], &[field.map_or(*at, |_| stored(&fields[..*at]))]].concat(), String::new()),
                };
                self.note_pointers(&ty, part, place, found, span)?;
            }
        }
        Ok(())
    }

    /// What a pointer in a constant holds. `None` if the spot is not in one.
    pub(super) fn fixed_slot(&mut self, spot: &Spot, target: &Rc<CType>, span: Span) -> Read<Option<Slot>> {
        let Some((id, indices)) = in_constant(&spot.place) else { return Ok(None) };
        let Some(pointers) = self.fixed_pointers.get(&id).cloned() else { return Ok(None) };
        let at = |tag: usize, offset| Pointer::at(target.clone(), tag, offset);
        let (mut options, mut last) = (Vec::new(), at(NULL, Expr::integer(0, span)));
        for fixed in pointers.iter().filter(|it| it.path.len() == indices.len() && spot.name.ends_with(&it.member)) {
            let each = indices.iter().zip(&fixed.path);
            let each =
                each.map(|(index, at)| compared((*index).clone(), Relation::Equal, Expr::integer(*at as i64, span)));
            match each.fold(Expr::truth(true, span), Expr::and) {
                Expr { kind: ExprKind::Bool(false), .. } => {}
                Expr { kind: ExprKind::Bool(true), .. } => last = at(self.tag_here(fixed)?, fixed.offset.clone()),
                _ if options.len() == C_POINTER_CHOICES => {
                    return Err(Flaw::new(
                        span,
                        format!("this is past the limit of {C_POINTER_CHOICES} pointers to choose from"),
                    ));
                }
                is_this => options.push((is_this, at(self.tag_here(fixed)?, fixed.offset.clone()))),
            }
        }
        options.push((Expr::truth(true, span), last));
        let Pointer { tag, offset, tags, .. } = Pointer::merged(options, target.clone(), span);
        Ok(Some(Slot { holder: spot.place.clone(), tag, offset, tags }))
    }

    /// To follow the pointer is to name its global, for `restrict` and `pure`.
    fn tag_here(&mut self, fixed: &FixedPointer) -> Read<usize> {
        let mut base = fixed.base.clone();
        if let Some(id) = fixed.global {
            let whole = self.global(id)?.spots.remove(0).1.place;
            let is_variable = |part: &Expr| matches!(part.kind, ExprKind::Variable(_));
            base.spot.place = base.spot.place.replaced(&|part| is_variable(part).then(|| whole.clone()));
            self.body.named_globals.push((id, base.spot.place.clone()));
        }
        Ok(self.add_base(base))
    }

    /// All have one name, so that two are never known to be apart: a compiler may merge them.
    pub(super) fn string(&mut self, written: &Node<Expression>) -> Read<Lvalue> {
        let ty = Form::Array(CType::from(Form::Integer(self.integer(Rank::Plain, true))).into(), None);
        let (position, span) = (self.range(written).start, self.span(written));
        let text = Initializer::Expression(written.clone().into());
        let id = self.static_at(position, "string", CType { is_const: true, ..ty.into() }, Some(&text), span)?;
        // Its type is not `const`, though it may not be written.
        self.global(id).map(|string| Lvalue { ty: string.ty.form.clone().into(), ..string })
    }

    pub(super) fn declare_static(
        &mut self,
        name: String,
        ty: CType,
        written: &Node<InitDeclarator>,
        span: Span,
    ) -> Read<()> {
        // It hides an outer name from its own initialiser.
        self.bind(name.clone(), Name::Value(Value::Void));
        let initialiser = written.node.initializer.as_ref().map(|it| &it.node);
        let id = self.static_at(self.range(written).start, &name, ty, initialiser, span)?;
        self.bind(name, Name::Global(id));
        Ok(())
    }

    /// The global of an object in a function. It is one object however often the function is read.
    fn static_at(
        &mut self,
        position: usize,
        name: &str,
        ty: CType,
        written: Option<&Initializer>,
        span: Span,
    ) -> Read<usize> {
        if !self.statics.contains_key(&position) {
            let is_read = is_constant(&ty) || matches!(ty.form, Form::Array(_, None));
            let table = written.filter(|_| is_read).map(|it| self.table(name, ty.clone(), it, span)).transpose()?;
            let value = table.as_ref().filter(|_| is_constant(&ty)).map(|table| table.spots[0].1.place.clone());
            self.statics.insert(position, self.globals.len());
            let ty = table.map_or(ty, |table| table.ty);
            self.globals.push(Global { name: name.into(), span, ty, definition: None, value });
        }
        Ok(self.statics[&position])
    }

    pub(super) fn global(&mut self, id: usize) -> Read<Lvalue> {
        let Global { name, span, ty, definition, value } = &self.globals[id];
        let (name, span, mut ty, definition) = (name.clone(), *span, ty.clone(), definition.clone());
        if let Some(known) = value
            .as_ref()
            .map(|value| Lvalue::of(value.clone(), &name, ty.clone()))
            .or_else(|| self.body.globals.get(&id).cloned())
        {
            return Ok(known);
        }
        let is_constant = is_constant(&ty);
        if let Some((chunk, position)) = definition.filter(|_| is_constant || matches!(ty.form, Form::Array(_, None))) {
            self.globals[id].definition = None;
            let outer = (std::mem::take(&mut self.body), self.shift);
            let table = self.parse(chunk.range, &[], ["", ""]).and_then(|parsed| {
                self.shift = parsed.shift;
                let Some(ExternalDeclaration::Declaration(declaration)) = parsed.declaration() else {
                    return Err(unsupported(span, "this declaration"));
                };
                let written = declaration.node.declarators[position]
                    .node
                    .initializer
                    .as_ref()
                    .ok_or_else(|| unsupported(span, "this declaration"))?;
                self.table(&name, ty.clone(), &written.node, span)
            });
            (self.body, self.shift) = outer;
            let table = table.inspect_err(|flaw| self.globals[id].ty.form = Form::Unsupported(flaw.clone().into()))?;
            (ty, self.globals[id].ty) = (table.ty.clone(), table.ty.clone());
            if is_constant {
                self.globals[id].value = Some(table.spots[0].1.place.clone());
                return Ok(table);
            }
        }
        if matches!(ty.form, Form::Array(_, None)) {
            return Err(Flaw::new(span, format!("the length of `{name}` is not known"))
                .help("`#include` the source file that defines it"));
        }
        let first_input = self.body.inputs.len();
        let object = self.input_object(&name, ty, true, span)?.sealed();
        for input in self.body.inputs[first_input..].iter_mut().filter(|_| self.statics.values().any(|it| *it == id)) {
            input.harness = (format!("/* The function's own `static` {name} must be $VALUE. */"), String::new());
        }
        self.body.globals.insert(id, object.clone());
        Ok(object)
    }
}
