//! Arrays and records: their shapes, their parts, and copies of them.

use super::{Lowered, Lowering};
use crate::base::limits::{VALUE_LEAVES, with_stack};
use crate::base::numeric::{Range, Rat};
use crate::base::source::{Flaw, Span};
use crate::jobs::export::code::{Record, Shape, Statement};
use crate::jobs::export::names::Names;
use crate::machine::integers::{Node, Place, Scaled, Step, Storage, Term};
use crate::program::typed::*;

/// The most elements or terms that are written out one by one.
pub const MOST_LISTED: i64 = 1_024;

/// A value of any type.
#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "most values are scalars")]
pub enum Bundle {
    Scalar(Scaled),
    At(Place, Shape),
    Items(Vec<Bundle>),
}

impl Bundle {
    pub fn scalar(&self) -> Option<&Scaled> {
        if let Bundle::Scalar(value) = self { Some(value) } else { None }
    }
}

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

    pub(super) fn bundle(&mut self, expr: &Expr) -> Lowered<Bundle> {
        if expr.ty.is_compound() { with_stack(|| self.either(expr)) } else { self.value(expr).map(Bundle::Scalar) }
    }

    /// The forms that may be of any type.
    pub(super) fn either(&mut self, expr: &Expr) -> Lowered<Bundle> {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Variable(id) if self.arguments.contains_key(id) => Ok(self.arguments[id].clone()),
            ExprKind::Variable(id) if expr.ty.is_compound() => {
                Ok(Bundle::At(Place::of(self.slots[id]), self.code.symbols[self.slots[id]].shape.clone()))
            }
            ExprKind::Variable(id) => self.variable(*id).map(Bundle::Scalar),
            ExprKind::Constant(id) => self.compound_constant(*id, span),
            ExprKind::Parts(items) => {
                items.iter().map(|item| self.bundle(item)).collect::<Lowered<_>>().map(Bundle::Items)
            }
            ExprKind::Over(_, counter, parts) => {
                self.each_round(*counter, parts)?.map(Bundle::Items).ok_or_else(|| too_long(span))
            }
            ExprKind::Part(whole, index) => {
                let (held, index) = (self.bundle(whole)?, self.value(index)?.whole());
                self.part(&held, &index, whole.ty, span)
            }
            ExprKind::If(parts) => {
                let condition = self.condition(&parts[0])?;
                let [then, otherwise] = [1, 2].map(|at| self.given(&parts[0], at == 1, |this| this.bundle(&parts[at])));
                self.choice(&condition, &then?, &otherwise?, expr.ty, span)
            }
            ExprKind::Call(id, _) if self.module.is_recursive(Unit::Function(*id)) => {
                Err(Flaw::new(span, "a recursive function cannot be exported as integer code")
                    .help("write it as a loop, or as a table"))
            }
            ExprKind::Call(id, arguments) => {
                let function = &self.module[*id];
                let values = arguments.iter().map(|argument| self.bundle(argument)).collect::<Lowered<Vec<_>>>()?;
                let outer =
                    std::mem::replace(&mut self.arguments, function.parameters.iter().copied().zip(values).collect());
                let value = self.bundle(&function.body);
                self.arguments = outer;
                value
            }
            _ => Err(Flaw::new(span, "this cannot be exported as integer code")),
        }
    }

    /// The body at each value of the counter, if those are known and few.
    pub(super) fn each_round(&mut self, counter: VarId, parts: &[Expr; 3]) -> Lowered<Option<Vec<Bundle>>> {
        let [from, to] = [self.value(&parts[0])?, self.value(&parts[1])?].map(|end| end.value()?.to_i64());
        let Some((from, to)) = from.zip(to).filter(|(from, to)| to.saturating_sub(*from) <= MOST_LISTED) else {
            return Ok(None);
        };
        let round = |at: i64| {
            self.arguments.insert(counter, Bundle::Scalar(Scaled::constant(&at.into())));
            self.bundle(&parts[2])
        };
        (from..to).map(round).collect::<Lowered<_>>().map(Some)
    }

    pub(super) fn length(&self, array: &Bundle) -> Term {
        match array {
            Bundle::At(_, Shape::Array(_, Some(length))) => Term::literal(*length as i64),
            Bundle::At(_, Shape::Record(id)) => Term::literal(self.code.records[*id].fields.len() as i64),
            Bundle::At(place, _) => {
                Term::new(Node::Slot(self.code.symbols[place.slot].length.unwrap_or(0)), Storage::Unsigned(32).range())
            }
            Bundle::Items(items) => Term::literal(items.len() as i64),
            Bundle::Scalar(_) => Term::literal(0),
        }
    }

    pub(super) fn inner_place(
        &self,
        place: &Place,
        shape: &Shape,
        index: &Term,
        span: Span,
    ) -> Lowered<(Place, Shape)> {
        let last = &self.length(&Bundle::At(place.clone(), shape.clone())).range.high - Rat::ONE;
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

    fn part_type(&self, whole: Type, index: &Term) -> Type {
        let at = index.value().and_then(Rat::to_i64).unwrap_or(0) as usize;
        self.module.compound(whole).map_or(whole, |compound| compound.part(at))
    }

    fn part(&self, whole: &Bundle, index: &Term, whole_type: Type, span: Span) -> Lowered<Bundle> {
        let ty = self.part_type(whole_type, index);
        match whole {
            Bundle::At(place, shape) => Ok(match self.inner_place(place, shape, index, span)? {
                (place, Shape::Scalar(storage)) => {
                    let range = self.range_of(ty, span).unwrap_or(storage.range());
                    Bundle::Scalar(Scaled::new(Term::new(Node::Part(place, storage), range), self.step_of(ty)))
                }
                (place, shape) => Bundle::At(place, shape),
            }),
            Bundle::Items(items) => {
                let position = |at: usize| Term::literal(at as i64);
                let mut possible = items.iter().enumerate().filter(|(at, _)| index.range.covers(&position(*at).range));
                let (_, first) =
                    possible.next().ok_or_else(|| Flaw::new(span, "this index is always outside the array"))?;
                possible.try_fold(first.clone(), |other, (at, item)| {
                    self.choice(&index.compare(Relation::Equal, &position(at)), item, &other, ty, span)
                })
            }
            Bundle::Scalar(_) => Ok(whole.clone()),
        }
    }

    fn choice(&self, condition: &Term, then: &Bundle, otherwise: &Bundle, ty: Type, span: Span) -> Lowered<Bundle> {
        if let (Bundle::Scalar(then), Bundle::Scalar(otherwise)) = (then, otherwise) {
            return Ok(Bundle::Scalar(Scaled::select(condition, then, otherwise)));
        }
        let [length, other] = [then, otherwise].map(|side| self.length(side).value().and_then(Rat::to_i64));
        if length != other {
            return Err(Flaw::new(span, "a choice between arrays of different lengths cannot be exported"));
        }
        let length =
            length.filter(|_| self.module.leaf_count(ty) <= MOST_LISTED as u64).ok_or_else(|| too_long(span))?;
        let item = |at: Term| {
            let (a, b) = (self.part(then, &at, ty, span)?, self.part(otherwise, &at, ty, span)?);
            self.choice(condition, &a, &b, self.part_type(ty, &at), span)
        };
        (0..length).map(Term::literal).map(item).collect::<Lowered<_>>().map(Bundle::Items)
    }

    /// The place that an expression names.
    pub(super) fn place(&mut self, expr: &Expr) -> Lowered<(Place, Shape)> {
        match &expr.kind {
            ExprKind::Part(whole, index) => {
                let ((place, shape), index) = (self.place(whole)?, self.value(index)?.whole());
                self.inner_place(&place, &shape, &index, expr.span)
            }
            _ => {
                let slot = expr.place().map_or(0, |(root, _)| self.slots[&root]);
                Ok((Place::of(slot), self.code.symbols[slot].shape.clone()))
            }
        }
    }

    /// The value must not read the place, unless it is one number or another place.
    pub(super) fn put(
        &self,
        (place, shape): (Place, Shape),
        value: &Bundle,
        like: &Expr,
        out: &mut Vec<Statement>,
    ) -> Lowered<()> {
        match (value, &shape) {
            (Bundle::Scalar(value), Shape::Scalar(storage)) => {
                let (value, storage) = (self.stored(value, like.ty, *storage), *storage);
                out.push(Statement::Assign { place, storage, declares: false, value, note: None });
            }
            (Bundle::At(from, own), _) if *own == shape => {
                out.push(Statement::Copy { to: place, from: from.clone(), shape })
            }
            _ => {
                let length = self.length(value).value().and_then(Rat::to_i64).ok_or_else(|| too_long(like.span))?;
                for at in (0..length).map(Term::literal) {
                    let inner = Expr { ty: self.part_type(like.ty, &at), ..Expr::missing(like.span) };
                    self.put(
                        self.inner_place(&place, &shape, &at, like.span)?,
                        &self.part(value, &at, like.ty, like.span)?,
                        &inner,
                        out,
                    )?;
                }
            }
        }
        Ok(())
    }

    /// A new variable that holds an array or a record.
    pub(super) fn copy_of(&mut self, expr: &Expr, out: &mut Vec<Statement>) -> Lowered<(Place, Shape)> {
        let shape = self.shape_of(expr.ty, "this", expr.span)?;
        if matches!(shape, Shape::Array(_, None)) {
            return Err(Flaw::new(expr.span, "an array of any length cannot be copied in exported code"));
        }
        let slot = self.new_local("copy", shape.clone());
        out.push(Statement::Declare(slot));
        self.fill((Place::of(slot), shape.clone()), expr, out)?;
        Ok((Place::of(slot), shape))
    }

    /// As `put`. An array that has a formula is filled by a loop.
    pub(super) fn fill(
        &mut self,
        (place, shape): (Place, Shape),
        value: &Expr,
        out: &mut Vec<Statement>,
    ) -> Lowered<()> {
        let ExprKind::Over(Binder::Array, counter, parts) = &value.kind else {
            let held = self.bundle(value)?;
            out.extend(self.hoisted.iter_mut().flat_map(std::mem::take));
            return self.put((place, shape), &held, value, out);
        };
        self.unrolled_counters.insert(*counter);
        let statement = self.counted_loop(*counter, [&parts[0], &parts[1]], &[], &[], |this| {
            let offset = Expr::variable(this.module, *counter, value.span).binary(
                BinaryOp::Subtract,
                parts[0].clone(),
                Type::Int,
            );
            let (index, mut body) = (this.value(&offset)?.whole(), Vec::new());
            this.fill(this.inner_place(&place, &shape, &index, value.span)?, &parts[2], &mut body).map(|()| body)
        })?;
        out.push(statement);
        Ok(())
    }
}

pub fn too_long(span: Span) -> Flaw {
    Flaw::new(span, "this is too long to write out").help("split it into several statements, or write a loop")
}
