//! Named constants, tables, and expressions that are worked out beforehand.

use super::{Lowered, Lowering};
use crate::base::limits;
use crate::base::numeric::{Rat, Real};
use crate::base::source::{Flaw, Span};
use crate::jobs::export::code::Global;
use crate::machine::integers::{Binary, Node, Range, Scaled, Storage, Term};
use crate::program::interpreter::{self, Value};
use crate::program::typed::*;
use std::collections::BTreeSet;

impl Lowering<'_> {
    /// A constant, or with an index an element of a table.
    pub(super) fn constant(&mut self, id: ConstantId, index: Option<Term>, span: Span) -> Lowered<Scaled> {
        let Constant { name, ty, .. } = &self.module[id];
        if ty.machine().is_some() {
            self.range_of(*ty, span)?;
        }
        let values = interpreter::constant_values(self.module, id).ok();
        let values: Vec<Rat> = (values.and_then(|values| values.iter().map(|value| value.exact().cloned()).collect()))
            .ok_or_else(|| Flaw::new(span, format!("`{name}` has no exact rational value")))?;
        if index.is_none() && ty.machine().is_none() {
            return Ok(Scaled::constant(&values[0]));
        }
        let unit = if *ty == Type::Real { common_unit(&values) } else { self.step_of(*ty) };
        let counts: Vec<Rat> = values.iter().map(|value| value / &unit).collect();
        let range = Range::around(counts.iter().cloned());
        let slot = match self.constant_slots.get(&id) {
            Some(slot) => *slot,
            None => {
                let storage = (self.range_of(*ty, span).ok().and_then(|range| Storage::narrowest(&range)))
                    .or(Storage::narrowest(&range))
                    .ok_or_else(|| Flaw::new(span, format!("`{name}` is too wide: it needs more than 128 bits")))?;
                let note = match (&self.module[id].value, ty) {
                    (ConstantValue::Scalar(value), _) => self.module.sources.quote(value.span),
                    (_, Type::Real) => format!("In steps of {unit}"),
                    _ => format!("[{}; {}]", self.module.type_name(*ty), values.len()),
                };
                self.new_global(name, storage, counts, index.is_some(), note)
            }
        };
        self.constant_slots.insert(id, slot);
        let node = match index {
            None => Node::Slot(slot),
            Some(index) => match Range::new(0, values.len() as i64 - 1) {
                indices if values.is_empty() || indices.meet(&index.range).is_none() => {
                    return Err(Flaw::new(span, format!("this index is always outside `{name}`")));
                }
                indices => Node::Element(slot, index.within(&indices)),
            },
        };
        Ok(Scaled::new(Term::new(node, range), unit))
    }

    fn new_global(&mut self, name: &str, storage: Storage, values: Vec<Rat>, is_table: bool, note: String) -> usize {
        let name = self.names.global(name);
        let slot = self.new_slot(name, storage);
        self.code.globals.push(Global { slot, values, is_table, note });
        slot
    }

    /// The value of an expression that reads no variable.
    pub(super) fn closed_value(&self, expr: &Expr) -> Option<Real> {
        let is_closed = !expr.contains(|part| matches!(part.kind, ExprKind::Variable(_)));
        match is_closed.then(|| interpreter::evaluate(self.module, expr, &[]))? {
            Ok(Value::Number(value)) => Some(value),
            _ => None,
        }
    }

    /// An expression that reads only the counters of unrolled loops, such as `Q(atan(2^-k))`, becomes a table.
    pub(super) fn tabulated(&mut self, expr: &Expr) -> Option<Scaled> {
        let (mut read, mut bound) = (BTreeSet::new(), BTreeSet::new());
        expr.walk(&mut |part| match part.kind {
            ExprKind::Variable(id) => read.extend([id]),
            ExprKind::Quantifier { counter, .. } => bound.extend([counter]),
            _ => {}
        });
        let (mut cases, mut index) = (vec![Vec::new()], Term::literal(0));
        for counter in read.difference(&bound) {
            self.unrolled_counters.get(counter)?;
            let term = self.variable(*counter).ok()?.count;
            let (low, count) = (&term.range.low, term.range.count().to_i64()?);
            if count.checked_mul(cases.len() as i64)? > limits::TABLE_LENGTH {
                return None;
            }
            let extend = |case: Vec<(VarId, Value)>| {
                (0..count).map(move |offset| [&case[..], &[(*counter, (low + Rat::from(offset)).into())]].concat())
            };
            cases = cases.into_iter().flat_map(extend).collect();
            let offset = term.binary(Binary::Subtract, &Term::literal(low.clone()));
            index = index.binary(Binary::Multiply, &Term::literal(count)).binary(Binary::Add, &offset);
        }
        let value_of = |case: &Vec<(VarId, Value)>| match interpreter::evaluate(self.module, expr, case) {
            Ok(Value::Bool(held)) => Some(i64::from(held).into()),
            Ok(value) => value.exact().cloned(),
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
        let slot = self.new_global(&name, storage, counts, true, self.module.sources.quote(expr.span));
        Some(Scaled::new(Term::new(Node::Element(slot, index), range), unit))
    }
}

fn common_unit(values: &[Rat]) -> Rat {
    values.iter().filter(|value| !value.is_zero()).fold(Rat::ONE, |unit, value| unit.gcd(value))
}
