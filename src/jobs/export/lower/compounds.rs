//! Arrays and records: their shapes, their parts, and copies of them.

use super::{Lowered, Lowering, Value};
use crate::base::limits::VALUE_LEAVES;
use crate::base::numeric::{Range, Rat};
use crate::base::source::{Flaw, Span};
use crate::jobs::export::code::{Record, Shape, Statement};
use crate::jobs::export::names::Names;
use crate::machine::integers::{Node, Place, Scaled, Step, Storage, Term};
use crate::machine::lowering::{Operations, inexpressible};
use crate::program::typed::*;

/// The most elements or terms that are written out one by one.
pub const MOST_LISTED: i64 = 1_024;

impl Lowering<'_> {
    pub(super) fn shape_of(&mut self, ty: Type, name: &str, span: Span) -> Lowered<Shape> {
        let flaw = |problem: String| Flaw::new(span, format!("`{name}` {problem}"));
        Ok(match (ty, self.module.compound(ty)) {
            _ if self.module.leaf_count(ty) > VALUE_LEAVES => {
                return Err(flaw(format!("is past the limit of {VALUE_LEAVES} elements")));
            }
            (Type::Compound(id), _) if self.records.contains_key(&id) => Shape::Record(self.records[&id]),
            (_, Some(Compound::Array { element, length })) => {
                Shape::Array(self.shape_of(*element, name, span)?.into(), *length)
            }
            (Type::Compound(id), Some(Compound::Record { name: own, fields })) => {
                let mut names = Names::new(self.names.language);
                let fields = fields.iter().map(|(field, ty)| Ok((names.local(field), self.shape_of(*ty, name, span)?)));
                let fields = fields.collect::<Lowered<_>>()?;
                self.records.insert(id, self.code.records.len());
                self.code.records.push(Record { name: self.names.global(own), fields });
                Shape::Record(self.records[&id])
            }
            (Type::Bool, _) => Shape::Scalar(Storage::Bool),
            (Type::Machine(_), _) => {
                Shape::Scalar(Storage::narrowest(&self.range_of(ty, span)?).ok_or_else(|| {
                    flaw(format!("is too wide: {} needs more than 128 bits", self.module.type_name(ty)))
                })?)
            }
            _ => {
                let kind = if ty == Type::Real { "is a `real`" } else { "holds an `int`" };
                return Err(flaw(format!("{kind}, which no machine type holds"))
                    .help("give it a fixed-point format, or make it ghost"));
            }
        })
    }

    pub(super) fn length_at(&self, place: &Place, shape: &Shape) -> Term {
        match shape {
            Shape::Array(_, Some(length)) => Term::literal(*length as i64),
            Shape::Record(id) => Term::literal(self.code.records[*id].fields.len() as i64),
            _ => {
                Term::new(Node::Slot(self.code.symbols[place.slot].length.unwrap_or(0)), Storage::Unsigned(32).range())
            }
        }
    }

    pub(super) fn inner_place(
        &self,
        place: &Place,
        shape: &Shape,
        index: &Term,
        span: Span,
    ) -> Lowered<(Place, Shape)> {
        let last = &self.length_at(place, shape).range.high - Rat::ONE;
        let name = &self.code.symbols[place.slot].name;
        let inside = index.range.overlap(&Range::new(0, last));
        let inside = inside.ok_or_else(|| Flaw::new(span, format!("this index is always outside `{name}`")))?;
        Ok(match shape {
            Shape::Record(id) => {
                let (name, shape) = &self.code.records[*id].fields[inside.low.to_i64().unwrap_or(0) as usize];
                (place.then(Step::Field(name.clone())), shape.clone())
            }
            Shape::Array(element, _) => (place.then(Step::Index(index.within(&inside))), (**element).clone()),
            Shape::Scalar(_) => (place.clone(), shape.clone()),
        })
    }

    pub(super) fn part_type(&self, whole: Type, index: &Term) -> Type {
        let at = index.value().and_then(Rat::to_i64).unwrap_or(0) as usize;
        self.module.compound(whole).map_or(whole, |compound| compound.part(at))
    }

    /// What a place holds.
    pub(super) fn held(&self, (place, shape): (Place, Shape), ty: Type, span: Span) -> Value {
        let Shape::Scalar(storage) = shape else { return Value::Own((place, shape)) };
        let range = self.range_of(ty, span).unwrap_or(storage.range());
        Value::Exact(Scaled::new(Term::new(Node::Part(place, storage), range), self.step_of(ty)))
    }

    /// A choice between arrays or records is one for each part.
    pub(super) fn choose_parts(
        &mut self,
        test: &Term,
        [then, otherwise]: [&Value; 2],
        ty: Type,
        span: Span,
    ) -> Lowered<Value> {
        if !ty.is_compound() {
            return Err(inexpressible("this", span));
        }
        let [length, other] = [then, otherwise].map(|side| self.length(side).value().and_then(Rat::to_i64));
        if length != other {
            return Err(Flaw::new(span, "a choice between arrays of different lengths cannot be exported"));
        }
        let length =
            length.filter(|_| self.module.leaf_count(ty) <= MOST_LISTED as u64).ok_or_else(|| too_long(span))?;
        let item = |at: Term| {
            let (a, b) = (self.part(then, &at, ty, span)?, self.part(otherwise, &at, ty, span)?);
            self.choose(test, [&a, &b], self.part_type(ty, &at), span)
        };
        (0..length).map(Term::literal).map(item).collect()
    }

    /// The place that an expression names.
    pub(super) fn place(&mut self, expr: &Expr) -> Lowered<(Place, Shape)> {
        match &expr.kind {
            ExprKind::Part(whole, index) => {
                let ((place, shape), index) = (self.place(whole)?, self.whole(index)?);
                self.inner_place(&place, &shape, &index, expr.span)
            }
            _ => {
                let slot = expr.place().map_or(0, |(root, _)| self.slots[&root]);
                Ok((Place::of(slot), self.code.symbols[slot].shape.clone()))
            }
        }
    }

    /// The value must not read the place, unless it is one number or another place.
    pub(super) fn put(&mut self, (place, shape): (Place, Shape), value: &Value, like: &Expr) -> Lowered<()> {
        match (value, &shape) {
            (Value::Exact(value), Shape::Scalar(storage)) => {
                let (value, storage) = (self.stored(value, like.ty, *storage), *storage);
                self.out.push(Statement::Assign { place, storage, declares: false, value, note: None });
            }
            (Value::Own((from, own)), _) if *own == shape => {
                self.out.push(Statement::Copy { to: place, from: from.clone(), shape })
            }
            _ => {
                let length = self.length(value).value().and_then(Rat::to_i64).ok_or_else(|| too_long(like.span))?;
                for at in (0..length).map(Term::literal) {
                    let inner = Expr { ty: self.part_type(like.ty, &at), ..Expr::missing(like.span) };
                    let part = self.part(value, &at, like.ty, like.span)?;
                    self.put(self.inner_place(&place, &shape, &at, like.span)?, &part, &inner)?;
                }
            }
        }
        Ok(())
    }

    /// A new variable that holds an array or a record.
    pub(super) fn copy_of(&mut self, expr: &Expr) -> Lowered<(Place, Shape)> {
        let shape = self.shape_of(expr.ty, "this", expr.span)?;
        if matches!(shape, Shape::Array(_, None)) {
            return Err(Flaw::new(expr.span, "an array of any length cannot be copied in exported code"));
        }
        let slot = self.new_local("copy", shape.clone());
        self.out.push(Statement::Declare(slot));
        self.fill((Place::of(slot), shape.clone()), expr)?;
        Ok((Place::of(slot), shape))
    }

    /// As `put`. An array that has a formula is filled by a loop.
    pub(super) fn fill(&mut self, (place, shape): (Place, Shape), value: &Expr) -> Lowered<()> {
        let ExprKind::Over(Binder::Array, counter, parts) = &value.kind else {
            let held = self.operand(value)?;

            return self.put((place, shape), &held, value);
        };
        self.unrolled_counters.insert(*counter);
        let ends = [self.whole(&parts[0])?, self.whole(&parts[1])?];
        let repeat = self.for_loop(*counter, ends, &[], &[], |this| {
            let at = Expr::variable(this.module, *counter, value.span);
            let index = this.whole(&at.binary(BinaryOp::Subtract, parts[0].clone(), Type::Int))?;
            this.fill(this.inner_place(&place, &shape, &index, value.span)?, &parts[2])
        })?;
        self.out.push(repeat);
        Ok(())
    }
}

pub fn too_long(span: Span) -> Flaw {
    Flaw::new(span, "this is too long to write out").help("split it into several statements, or write a loop")
}
