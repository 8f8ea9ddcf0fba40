//! Named constants, tables, and expressions that are worked out beforehand.

use super::{Lowered, Lowering, Value};
use crate::base::limits;
use crate::base::numeric::{Range, Rat};
use crate::base::source::{Flaw, Span};
use crate::jobs::export::code::{Global, Shape};
use crate::machine::integers::{Binary, Node, Place, Scaled, Step, Storage, Term};
use crate::machine::lowering::Operations;
use crate::program::interpreter::{self, Value as Datum};
use crate::program::typed::*;
use std::collections::BTreeSet;

impl Lowering<'_> {
    /// A constant, or with an index an element of a table.
    pub(super) fn named_constant(&mut self, id: ConstantId, index: Option<Term>, span: Span) -> Lowered<Scaled> {
        let Constant { name, ty: whole, value, .. } = &self.module[id];
        let ty = &self.module.leaf_types(*whole)[0];
        if ty.machine().is_some() {
            self.range_of(*ty, span)?;
        }
        let values = self.leaves(id, span)?;
        if index.is_none() && ty.machine().is_none() {
            return Ok(Scaled::constant(&values[0]));
        }
        let unit = if *ty == Type::Real { common_unit(&values) } else { self.step_of(*ty) };
        let counts: Vec<Rat> = values.iter().map(|value| value / &unit).collect();
        let range = Range::around(counts.iter().cloned());
        let storage = (self.range_of(*ty, span).ok().and_then(|range| Storage::narrowest(&range)))
            .or(Storage::narrowest(&range))
            .ok_or_else(|| Flaw::new(span, format!("`{name}` is too wide: it needs more than 128 bits")))?;
        let slot = match self.constant_slots.get(&(id, false)) {
            Some(slot) => *slot,
            None => {
                let note = match (&index, ty) {
                    (None, _) => self.module.sources.quote(value.span),
                    (_, Type::Real) => format!("In steps of {unit}"),
                    _ => self.module.type_name(*whole),
                };
                let shape = if index.is_some() { table_of(storage, &counts) } else { Shape::Scalar(storage) };
                self.new_global(name, shape, counts, note)
            }
        };
        self.constant_slots.insert((id, false), slot);
        let node = match index {
            None => Node::Slot(slot),
            Some(index) => match Range::new(0, values.len() as i64 - 1) {
                indices if values.is_empty() || indices.overlap(&index.range).is_none() => {
                    return Err(Flaw::new(span, format!("this index is always outside `{name}`")));
                }
                indices => Node::Part(Place::of(slot).then(Step::Index(index.within(&indices))), storage),
            },
        };
        Ok(Scaled::new(Term::new(node, range), unit))
    }

    fn leaves(&self, id: ConstantId, span: Span) -> Lowered<Vec<Rat>> {
        let value = interpreter::constant_value(self.module, id).ok();
        let leaves = value.and_then(|value| value.leaves().into_iter().map(as_rational).collect());
        leaves.ok_or_else(|| Flaw::new(span, format!("`{}` has no exact rational value", self.module[id].name)))
    }

    pub(super) fn compound_constant(&mut self, id: ConstantId, span: Span) -> Lowered<Value> {
        fn steps(this: &Lowering, ty: Type) -> Vec<Rat> {
            let Some(compound) = this.module.compound(ty) else { return vec![this.step_of(ty)] };
            (0..compound.length().unwrap_or(0)).flat_map(|at| steps(this, compound.part(at))).collect()
        }
        let Constant { name, ty, value, .. } = &self.module[id];
        let Ok(shape) = self.shape_of(*ty, name, span) else { return self.operand(value) };
        let is_table = matches!(&shape, Shape::Array(element, _) if matches!(**element, Shape::Scalar(Storage::Signed(_) | Storage::Unsigned(_))));
        if !self.constant_slots.contains_key(&(id, !is_table)) {
            let counts =
                self.leaves(id, span)?.iter().zip(steps(self, *ty)).map(|(value, step)| value / step).collect();
            let slot = self.new_global(name, shape.clone(), counts, self.module.type_name(*ty));
            self.constant_slots.insert((id, !is_table), slot);
        }
        Ok(Value::Own((Place::of(self.constant_slots[&(id, !is_table)]), shape)))
    }

    fn new_global(&mut self, name: &str, shape: Shape, values: Vec<Rat>, note: String) -> usize {
        let name = self.names.global(name);
        let slot = self.new_slot(name, shape);
        self.code.globals.push(Global { slot, values, note });
        slot
    }

    /// An expression that reads only the counters of unrolled loops, such as `Q(atan(2^-k))`, becomes a table.
    pub(super) fn tabulated(&mut self, expr: &Expr) -> Option<Scaled> {
        let (mut read, mut bound) = (BTreeSet::new(), BTreeSet::new());
        expr.walk(&mut |part| match part.kind {
            ExprKind::Variable(id) => read.extend([id]),
            ExprKind::Over(_, counter, _) => bound.extend([counter]),
            _ => {}
        });
        let (mut cases, mut index) = (vec![Vec::new()], Term::literal(0));
        for counter in read.difference(&bound) {
            if !self.arguments.contains_key(counter) {
                self.unrolled_counters.get(counter)?;
            }
            let term = match self.arguments.get(counter) {
                Some(Value::Exact(known)) if self.module[*counter].ty == Type::Int => Term::literal(known.value()?),
                Some(_) => return None,
                None => self.scalar(*counter).ok()?.count,
            };
            let (low, count) = (&term.range.low, term.range.count().to_i64()?);
            if count.checked_mul(cases.len() as i64)? > limits::TABLE_LENGTH {
                return None;
            }
            let extend = |case: Vec<(VarId, Datum)>| {
                (0..count).map(move |offset| [&case[..], &[(*counter, (low + Rat::from(offset)).into())]].concat())
            };
            cases = cases.into_iter().flat_map(extend).collect();
            let offset = term.binary(Binary::Subtract, &Term::literal(low.clone()));
            index = index.binary(Binary::Multiply, &Term::literal(count)).binary(Binary::Add, &offset);
        }
        let value_of = |case: &Vec<(VarId, Datum)>| match interpreter::evaluate(self.module, expr, case) {
            Ok(value) => as_rational(&value),
            // A run that reached this entry would have failed.
            Err(interpreter::Ending::Failed(_)) if cases.len() > 1 => Some(Rat::ZERO),
            Err(_) => None,
        };
        let values = cases.iter().map(value_of).collect::<Option<Vec<Rat>>>()?;
        let unit = if expr.ty == Type::Real { common_unit(&values) } else { self.step_of(expr.ty) };
        let counts: Vec<Rat> = values.iter().map(|value| value / &unit).collect();
        if let [only] = &counts[..] {
            return Some(Scaled::new(Term::literal(only.clone()), unit));
        }
        let range = Range::around(counts.iter().cloned());
        let storage = if expr.ty == Type::Bool { Storage::Bool } else { Storage::narrowest(&range)? };
        let name = format!("TABLE_AT_LINE_{}", self.module.sources.line(expr.span));
        let slot = self.new_global(&name, table_of(storage, &counts), counts, self.module.sources.quote(expr.span));
        Some(Scaled::new(Term::new(Node::Part(Place::of(slot).then(Step::Index(index)), storage), range), unit))
    }
}

fn common_unit(values: &[Rat]) -> Rat {
    values.iter().filter(|value| !value.is_zero()).fold(Rat::ONE, |unit, value| unit.gcd(value))
}

fn table_of(storage: Storage, values: &[Rat]) -> Shape {
    Shape::Array(Shape::Scalar(storage).into(), Some(values.len()))
}

fn as_rational(value: &Datum) -> Option<Rat> {
    if let Datum::Bool(held) = value { Some(i64::from(*held).into()) } else { value.exact().cloned() }
}
