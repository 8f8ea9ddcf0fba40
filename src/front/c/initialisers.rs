//! Initialisers, and the locals that start with them.

use super::memory::Lvalue;
use super::types::{CType, Form, Integer, unsupported};
use super::values::Value;
use super::{Name, Read, Reader};
use crate::base::limits::{C_TABLE_LENGTH, VALUE_LEAVES};
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Expr, ExprKind};
use lang_c::ast::{Designator, Expression, Initializer, InitializerListItem, StringLiteral};
use lang_c::span::Node;
use std::collections::BTreeMap;

/// What was written for an object. The rest of it is zero.
#[derive(Default)]
pub struct Given {
    pub whole: Option<Value>,
    pub parts: BTreeMap<usize, Given>,
}

type Items<'t> = std::iter::Peekable<std::slice::Iter<'t, Node<InitializerListItem>>>;

fn too_long(span: Span) -> Flaw {
    Flaw::new(
        span,
        format!("this initialiser does not fit its object, or is past the limit of {C_TABLE_LENGTH} elements"),
    )
}

/// It may be in braces.
fn lone_string(written: &Initializer) -> Option<&Node<StringLiteral>> {
    let bare = match written {
        Initializer::List(items) if items.len() == 1 && items[0].node.designation.is_empty() => {
            &items[0].node.initializer.node
        }
        _ => written,
    };
    match bare {
        Initializer::Expression(value) if let Expression::StringLiteral(text) = &value.node => Some(text),
        _ => None,
    }
}

impl Reader<'_> {
    pub(super) fn part_type(&mut self, ty: &CType, at: usize, span: Span) -> Read<Option<CType>> {
        Ok(match &ty.form {
            Form::Array(element, length) => (at < length.unwrap_or(C_TABLE_LENGTH)).then(|| (**element).clone()),
            Form::Struct(id) => self.fields(*id, span)?.get(at).map(|field| field.1.clone()),
            Form::Unsupported(flaw) => return Err((**flaw).clone()),
            _ => None,
        })
    }

    fn give(&mut self, ty: &CType, written: &Initializer, span: Span, starts: &mut Vec<usize>) -> Read<Given> {
        let mut given = Given::default();
        match (written, &ty.form) {
            (_, Form::Array(element, length))
                if let (Some(text), Form::Integer(Integer { bits: 8, .. })) = (lone_string(written), &element.form) =>
            {
                let codes = self.characters(text)?;
                if codes.len() > length.unwrap_or(C_TABLE_LENGTH) {
                    return Err(too_long(span));
                }
                let part = |code: i64| Given {
                    whole: Some(Value::literal(code.into(), element.form.clone(), span)),
                    ..Given::default()
                };
                given.parts = codes.into_iter().chain(length.is_none().then_some(0)).map(part).enumerate().collect();
            }
            (Initializer::Expression(value), _) => {
                starts.push(self.body.effects.len());
                let (own, value) = (self.span(&**value), self.operand(value, true)?);
                let value = self.assignable(value, ty, own)?;
                self.note_read(&value)?;
                given.whole = Some(value);
            }
            (Initializer::List(items), Form::Array(..) | Form::Struct(_) | Form::Unsupported(_)) => {
                self.give_parts(ty, &mut given, &mut items.iter().peekable(), None, span, starts)?
            }
            (Initializer::List(items), _) => {
                return items
                    .first()
                    .map_or(Ok(given), |only| self.give(ty, &only.node.initializer.node, span, starts));
            }
        }
        Ok(given)
    }

    /// Without braces of its own, `used` says how many designators of the first item led here.
    fn give_parts(
        &mut self,
        ty: &CType,
        given: &mut Given,
        items: &mut Items,
        used: Option<usize>,
        span: Span,
        starts: &mut Vec<usize>,
    ) -> Read<()> {
        let (mut at, mut skipped) = (0, used);
        if given.whole.is_some() {
            return Err(unsupported(span, "initialising a part of what is already initialised"));
        }
        while let Some(item) = items.peek().map(|item| &item.node) {
            if used.is_some() && skipped.is_none() && !item.designation.is_empty() {
                break;
            }
            let depth = skipped.take().unwrap_or(0);
            match (item.designation.get(depth).map(|it| &it.node), &ty.form) {
                (None, _) => {}
                (Some(Designator::Index(index)), Form::Array(..)) => {
                    at = self.constant(index)?.to_i64().map_or(usize::MAX, |at| at as usize)
                }
                (Some(Designator::Member(name)), Form::Struct(id)) => {
                    at = self
                        .fields(*id, span)?
                        .iter()
                        .position(|field| field.0 == name.node.name)
                        .unwrap_or(usize::MAX);
                }
                _ => return Err(unsupported(span, "this designator")),
            }
            let part = match self.part_type(ty, at, span)? {
                Some(part) => part,
                None if used.is_some() && at > 0 && item.designation.len() <= depth => break,
                None => return Err(too_long(span)),
            };
            let is_inside = match (&item.initializer.node, &part.form) {
                _ if item.designation.len() > depth + 1 => true,
                (Initializer::Expression(value), Form::Struct(_)) => {
                    !matches!(self.type_of(value)?.form, Form::Struct(_))
                }
                (Initializer::Expression(value), Form::Array(..)) => {
                    !matches!(value.node, Expression::StringLiteral(_))
                }
                _ => false,
            };
            if is_inside {
                self.give_parts(&part, given.parts.entry(at).or_default(), items, Some(depth + 1), span, starts)?;
            } else {
                given.parts.insert(at, self.give(&part, &item.initializer.node, span, starts)?);
                items.next();
            }
            at += 1;
        }
        Ok(())
    }

    /// The core value, which has no pointers.
    pub(super) fn assembled(&mut self, ty: &CType, given: Option<&Given>, span: Span) -> Read<Expr> {
        let core = self.core(&ty.form, span)?;
        let Some(given) = given.filter(|it| it.whole.is_some() || !it.parts.is_empty()) else {
            return Ok(self.uniform(core, &Expr::integer(0, span)));
        };
        match given.whole.clone() {
            Some(Value::Place(object)) => return self.contents(&object),
            Some(value) => return self.number(value, span).map(|number| number.expr),
            None if self.module.leaf_count(core) > VALUE_LEAVES => {
                return Err(Flaw::new(span, format!("this is past the limit of {VALUE_LEAVES} elements")));
            }
            None => {}
        }
        let mut items = Vec::new();
        for at in 0.. {
            let Some(part) = self.part_type(ty, at, span)? else { break };
            items.extend(part.form.is_stored().then(|| self.assembled(&part, given.parts.get(&at), span)).transpose()?);
        }
        items.extend(items.is_empty().then(|| Expr::truth(false, span)));
        Ok(Expr { kind: ExprKind::Parts(items), ty: core, span })
    }

    fn set_pointers(&mut self, object: &Lvalue, given: Option<&Given>, span: Span) -> Read<()> {
        match (&object.ty.form, given.and_then(|given| given.whole.clone())) {
            (Form::Pointer(_) | Form::Struct(_), Some(value)) => self.store(object, value, span),
            (Form::Pointer(_), None) => {
                self.store(object, Value::literal(Rat::ZERO, Form::Integer(self.int()), span), span)
            }
            (Form::Struct(id), None) => {
                for (at, (name, _)) in self
                    .fields(*id, span)?
                    .iter()
                    .enumerate()
                    .filter(|it| matches!(it.1.1.form, Form::Pointer(_) | Form::Struct(_)))
                {
                    let member = self.member(object.clone(), name, span)?;
                    self.set_pointers(&member, given.and_then(|given| given.parts.get(&at)), span)?;
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// What is given, and the type with the length that this gives an array.
    pub(super) fn read_initialiser(
        &mut self,
        mut ty: CType,
        written: &Initializer,
        span: Span,
    ) -> Read<(Given, CType)> {
        let mut starts = Vec::new();
        let given = self.give(&ty, written, span, &mut starts)?;
        if let Form::Array(_, length @ None) = &mut ty.form {
            *length = given.parts.last_key_value().map(|(last, _)| last + 1);
        }
        self.check_order(&starts, span).map(|()| (given, ty))
    }

    pub(super) fn initialised(&mut self, name: &str, ty: CType, written: &Initializer, span: Span) -> Read<Lvalue> {
        // The name is in scope in its own initialiser.
        let early =
            (!matches!(ty.form, Form::Array(_, None))).then(|| self.local(name, ty.clone(), true, span)).transpose()?;
        early.iter().for_each(|local| self.bind(name.into(), Name::Value(Value::Place(local.clone().sealed()))));
        let (given, ty) = self.read_initialiser(ty, written, span)?;
        let local = early.map_or_else(|| self.local(name, ty.clone(), true, span), Ok)?;
        if !matches!((&ty.form, &given.whole), (Form::Pointer(_), _) | (Form::Struct(_), Some(_))) {
            let contents = self.assembled(&ty, Some(&given), span)?;
            self.write(&local, contents, span)?;
        }
        self.set_pointers(&local, Some(&given), span).map(|()| local)
    }
}
