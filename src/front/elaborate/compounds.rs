//! Arrays and records: their types, how they are built, and their parts.

use super::names::{Item, already_declared};
use super::{Checked, Checker, Reading, Time};
use crate::base::limits::LONGEST_ARRAY;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::front::syntax::ast;
use crate::program::typed::*;

impl Checker<'_> {
    pub(super) fn record(
        &mut self,
        id: CompoundId,
        name: &ast::Name,
        written: &[(ast::Name, ast::Type)],
    ) -> Checked<()> {
        let mut fields: Vec<(String, Type)> = Vec::new();
        for (field, ty) in written.iter().take(crate::base::limits::TYPE_FIELDS) {
            if fields.iter().any(|earlier| earlier.0 == field.text) {
                return Err(already_declared(field));
            }
            fields.push((field.text.clone(), self.sized_type(ty)?));
        }
        self.module.compounds[id.0] = Compound::Record { name: name.text.clone(), fields };
        self.module.check_shape(Type::Compound(id), name.span).map(drop)
    }

    pub(super) fn type_written(&mut self, written: &ast::Type) -> Checked<Type> {
        match written {
            ast::Type::Array { element, length, span } => {
                let element = self.sized_type(element)?;
                let length = length.as_ref().map(|it| checked_length(&self.whole_literal(it)?, it.span)).transpose()?;
                self.array_type(element, length, *span)
            }
            ast::Type::Named(name, member) => match (self.namespace.find(name)?, member) {
                (Some(Item::Record(id)), None) => {
                    self.resolve(Item::Record(id))?;
                    let flaw = || Flaw::new(name.span, format!("the record `{}` contains itself", name.text));
                    (self.module[id].length() != Some(0)).then_some(Type::Compound(id)).ok_or_else(flaw)
                }
                _ => self.type_named(name, member.as_ref()),
            },
        }
    }

    /// A type that is not that of a parameter.
    pub(super) fn sized_type(&mut self, written: &ast::Type) -> Checked<Type> {
        let ty = self.type_written(written)?;
        self.sized(ty, written.span())
    }

    pub(super) fn sized(&self, ty: Type, span: Span) -> Checked<Type> {
        match self.module.array(ty) {
            Some((_, None)) => Err(Flaw::new(span, "only a parameter can be an array of any length")
                .help("give a length, as in `[Q; 4]`; a `var` parameter is changed element by element")),
            _ => Ok(ty),
        }
    }

    fn array_type(&mut self, element: Type, length: Option<usize>, span: Span) -> Checked<Type> {
        let ty = self.module.intern(Compound::Array { element: self.sized(element, span)?, length });
        self.module.check_shape(ty, span)
    }

    fn whole_literal(&mut self, written: &ast::Expr) -> Checked<Rat> {
        Some(self.literal(written)?)
            .filter(Rat::is_integer)
            .ok_or_else(|| Flaw::new(written.span, "expected an integer"))
    }

    /// An array that is written out. Its elements take their type from `wanted`, or else from one another.
    pub(super) fn array(&mut self, written: &ast::Expr, wanted: Option<Type>, reading: Reading) -> Checked<Expr> {
        let (span, wanted) = (written.span, wanted.and_then(|ty| self.module.array(ty)));
        let item = |this: &mut Self, item: &ast::Expr| match wanted {
            Some((element, _)) => this.stored(item, element, reading),
            None => this.expression(item, reading),
        };
        let (counter, range, body) = match &written.kind {
            ast::ExprKind::Over(_, range, body) => {
                let counter = self.new_variable(&range.counter, Type::Int, false);
                let range = [self.whole_literal(&range.from)?, self.whole_literal(&range.to)?];
                (counter, range, self.binding(counter, |this| item(this, body))?)
            }
            ast::ExprKind::Repeat(body, length) => (
                self.module.add_variable("k", Type::Int, span),
                [Rat::ZERO, self.whole_literal(length)?],
                item(self, body)?,
            ),
            list => {
                let items = list.operands().into_iter().map(|it| item(self, it)).collect::<Checked<Vec<_>>>()?;
                let joined = items.iter().map(|item| item.ty).reduce(|a, b| self.join(a, b, reading));
                let Some(element) = wanted.map(|array| array.0).or(joined) else {
                    return Err(Flaw::new(span, "an empty array has no type here"));
                };
                let ty = self.array_type(element, Some(items.len()), span)?;
                let items = items.into_iter().map(|item| self.store(item, element, reading)).collect::<Checked<_>>()?;
                return Ok(Expr { kind: ExprKind::Parts(items), ty, span });
            }
        };
        let length = checked_length(&(&range[1] - &range[0]), span)?;
        let ty = self.array_type(wanted.map_or(body.ty, |array| array.0), Some(length), span)?;
        let [from, to] = range.map(|end| Expr::integer(end, span));
        Ok(Expr::over(Binder::Array, counter, [from, to, body], ty).at(span))
    }

    pub(super) fn record_value(
        &mut self,
        name: Option<&ast::Name>,
        given: &[(ast::Name, ast::Expr)],
        wanted: Option<Type>,
        span: Span,
        reading: Reading,
    ) -> Checked<Expr> {
        let ty = match name {
            Some(name) if wanted.is_none_or(|ty| self.show(ty) != name.text) => {
                Some(self.type_written(&ast::Type::Named(name.clone(), None))?)
            }
            _ => wanted,
        };
        let (Some(ty), Some(Compound::Record { name, fields })) =
            (ty, ty.and_then(|ty| self.module.compound(ty)).cloned())
        else {
            return Err(Flaw::new(span, "no record is expected here").help("name one, as in `R { x: 0 }`"));
        };
        let mut parts: Vec<Option<Expr>> = vec![None; fields.len()];
        for (field, value) in given {
            let at = self.field_position(ty, field)?;
            if parts[at].replace(self.stored(value, fields[at].1, reading)?).is_some() {
                return Err(Flaw::new(field.span, format!("`{}` is given twice", field.text)));
            }
        }
        let present = |(part, (field, _)): (Option<Expr>, &(String, Type))| {
            part.ok_or_else(|| Flaw::new(span, format!("this `{name}` lacks its field `{field}`")))
        };
        Ok(Expr {
            kind: ExprKind::Parts(parts.into_iter().zip(&fields).map(present).collect::<Checked<_>>()?),
            ty,
            span,
        })
    }

    fn field_position(&self, ty: Type, field: &ast::Name) -> Checked<usize> {
        let flaw = Flaw::new(field.span, format!("{} has no field `{}`", self.show(ty), field.text));
        match self.module.compound(ty) {
            Some(Compound::Record { fields, .. }) => fields.iter().position(|it| it.0 == field.text).ok_or_else(|| {
                flaw.help(format!("it has {}", fields.iter().map(|it| &*it.0).collect::<Vec<_>>().join(", ")))
            }),
            Some(_) => Err(flaw.help("the length of an array is `len(a)`")),
            None => Err(flaw),
        }
    }

    pub(super) fn member(
        &mut self,
        whole: &ast::Expr,
        member: &ast::Name,
        span: Span,
        reading: Reading,
    ) -> Checked<Expr> {
        if let ast::ExprKind::Name(name) = &whole.kind {
            let is_value = match self.local(&name.text) {
                Some(id) => self.module[id].ty.is_compound(),
                None => matches!(self.namespace.find(name)?, Some(Item::Constant(_))),
            };
            if !is_value {
                return self.attribute(name, member, span);
            }
        }
        let whole = self.expression(whole, reading)?;
        let at = self.field_position(whole.ty, member)?;
        Ok(whole.part(self.module, Expr::integer(at as i64, member.span)).at(span))
    }

    pub(super) fn array_operand(&mut self, written: &ast::Expr, reading: Reading) -> Checked<Expr> {
        let array = self.expression(written, reading)?;
        match self.module.array(array.ty) {
            Some(_) => Ok(array),
            None => Err(Flaw::new(
                array.span,
                format!("expected an array or a table, but this is of type {}", self.show(array.ty)),
            )),
        }
    }

    pub(super) fn element(
        &mut self,
        array: &ast::Expr,
        index: &ast::Expr,
        span: Span,
        reading: Reading,
    ) -> Checked<Expr> {
        let (array, time) = (self.array_operand(array, reading)?, self.body.time);
        self.body.time = if time == Time::Now { time } else { Time::EntryIndex };
        let index = self.stored(index, Type::Int, reading)?;
        self.body.time = time;
        Ok(array.part(self.module, index).at(span))
    }

    /// Whether an array or a record may stand for one of the wanted type as it is.
    pub(super) fn fits(&self, given: Type, wanted: Type, reading: Reading) -> bool {
        let is_number = !given.is_compound() && given != Type::Bool;
        match (self.module.array(given), self.module.array(wanted)) {
            (Some((own, length)), Some((element, limit))) => {
                (limit.is_none() || limit == length) && self.fits(own, element, reading)
            }
            _ if reading != Reading::Annotation => given == wanted,
            _ => {
                given == wanted
                    || wanted == Type::Real && is_number
                    || wanted == Type::Int && self.module.is_integer(given)
            }
        }
    }

    /// `==` or `!=` of arrays or records.
    pub(super) fn sameness(
        &mut self,
        left: Expr,
        rest: &[(Relation, ast::Expr)],
        span: Span,
        reading: Reading,
    ) -> Checked<Expr> {
        let [(relation @ (Relation::Equal | Relation::Unequal), right)] = rest else {
            return Err(Flaw::new(span, "arrays and records can only be compared in pairs, with `==` or `!=`"));
        };
        let right = self.guided(right, Some(left.ty), reading)?;
        let (a, b) = match (self.module.array(left.ty), self.module.array(right.ty)) {
            (Some((a, _)), Some((b, _))) => (a, b),
            _ => (left.ty, right.ty),
        };
        if !self.fits(a, b, Reading::Annotation) && !self.fits(b, a, Reading::Annotation) {
            return Err(Flaw::new(
                span,
                format!("{} cannot be compared with {}", self.show(left.ty), self.show(right.ty)),
            ));
        }
        let same = left.at(span).same_as(self.module, right).at(span);
        Ok(if *relation == Relation::Equal { same } else { same.negation() })
    }
}

fn checked_length(length: &Rat, span: Span) -> Checked<usize> {
    let length = length.to_i64().filter(|length| (1..=LONGEST_ARRAY).contains(length));
    let message = || format!("an array or a table has from 1 to the limit of {LONGEST_ARRAY} elements");
    length.map(|length| length as usize).ok_or_else(|| Flaw::new(span, message()))
}
