//! Arrays and records, as a value for each part. An index that varies chooses among them.

use super::emission::{slot, width_of};
use super::{Compiler, Table, Value};
use crate::base::numeric::{Range, Rat};
use crate::machine::integers::{Binary, Scaled, Term};
use crate::machine::lanes::{ONES, Operation, Penalty, Width};
use crate::machine::lowering::{Operations, constant_rounds};
use crate::program::interpreter;
use crate::program::typed::{BinaryOp, ConstantId, Expr, Relation, Type, VarId};
use std::rc::Rc;

/// Longer arrays and sums are left to the interpreter.
pub const MOST_ITEMS: i64 = 4_096;

impl Compiler<'_> {
    pub(super) fn zeroed(&mut self, variable: VarId) -> Option<()> {
        let ty = self.module[variable].ty;
        if ty.is_compound() {
            (self.module.leaf_count(ty) <= MOST_ITEMS as u64).then_some(())?;
            self.frame.insert(variable, Value::of(&interpreter::Value::zero(self.module, ty)));
        }
        Some(())
    }

    pub(super) fn compound_constant(&mut self, id: ConstantId) -> Option<Value> {
        if !self.constants.contains_key(&id) {
            self.constants.insert(id, Value::of(&interpreter::constant_value(self.module, id).ok()?));
        }
        self.constants.get(&id).cloned()
    }

    /// The index, in the lanes where it is in bounds.
    pub(super) fn in_bounds(&mut self, index: &Term, whole: &Value) -> Option<Term> {
        let index = self.guard(index, &Range::new(0, whole.items().len().checked_sub(1)? as i64), Penalty::Doubt)?;
        self.budget = self.budget.checked_sub(index.range.count().to_i64()? as u64 - 1)?;
        Some(index)
    }

    pub(super) fn locate(&mut self, place: &Expr) -> Option<(VarId, Vec<Term>)> {
        place.place().map(|(root, path)| (root, path.into_iter().map(|index| self.truth(index)).collect()))
    }

    pub(super) fn put(&mut self, (root, path): (VarId, Vec<Term>), value: Value) -> Option<()> {
        let mut whole = self.frame.remove(&root).filter(|_| !path.is_empty()).unwrap_or(value.clone());
        let outcome = self.store(&mut whole, &path, &value);
        self.frame.insert(root, whole);
        outcome
    }

    fn store(&mut self, whole: &mut Value, path: &[Term], value: &Value) -> Option<()> {
        let Some((index, deeper)) = path.split_first() else {
            *whole = value.clone();
            return Some(());
        };
        let index = self.in_bounds(index, whole)?;
        let ([first, last], Value::Parts(items)) = (index.range.ends().map(|end| end.to_i64()), whole) else {
            return None;
        };
        for at in first? as usize..=last? as usize {
            let mut changed = items[at].clone();
            self.store(&mut changed, deeper, value)?;
            let is_here = if first == last {
                Term::truth(true)
            } else {
                index.compare(Relation::Equal, &Term::literal(at as i64))
            };
            let is_here = self.settled_truth(&is_here);
            Rc::make_mut(items)[at] = self.select(&is_here, &changed, &items[at])?;
        }
        Some(())
    }

    /// Each term that some lane may need is worked out.
    pub(super) fn sum(&mut self, counter: VarId, [from, to]: &[Term; 2], body: &Expr) -> Option<Value> {
        let zero = Value::integer(Term::literal(0));
        let mut rounds =
            constant_rounds(&Term::literal(from.range.low.clone()), &Term::literal(to.range.high.clone()), MOST_ITEMS)?;
        rounds.try_fold(zero.clone(), |total, at| {
            let (has_begun, goes_on) = (
                from.compare(Relation::LessOrEqual, &Term::literal(at)),
                to.compare(Relation::Greater, &Term::literal(at)),
            );
            let counts = self.settled_truth(&has_begun.binary(Binary::And, &goes_on));
            let term = self.when(&counts, None, |this| this.value_at(counter, Term::literal(at), body))?;
            let term = self.select(&counts, &term, &zero)?;
            self.arithmetic(BinaryOp::Add, &total, &term, Type::Real)
        })
    }

    pub(super) fn looked_up(&mut self, id: ConstantId, index: &Term) -> Option<Value> {
        let table = self.table(id)?;
        let last = self.routine.tables[table.number].len().checked_sub(1)?;
        let index = self.guard(index, &Range::new(0, last as i64), Penalty::Doubt)?;
        let width = table.shape.as_ref().map_or(Some(Width::Wide), |(range, _)| width_of(range))?;
        let sources = [self.register(&index, Width::Narrow)?, ONES, ONES];
        let register = self.compute(Operation::Element(table.number, width), sources, None);
        Some(match table.shape {
            Some((range, step)) => Value::Exact(Scaled::new(slot(register, range), step)),
            None => Value::near(register, table.is_irrational),
        })
    }

    fn table(&mut self, id: ConstantId) -> Option<Table> {
        if !self.tables.contains_key(&id) {
            let whole = interpreter::constant_value(self.module, id).ok()?;
            let values: Vec<_> = whole.items().iter().map(|item| item.number()).collect::<Option<_>>()?;
            let step = self.shape_of(self.module.array(self.module[id].ty)?.0).map(|shape| shape.1);
            let counts: Option<Vec<Rat>> = values.iter().map(|value| Some(value.exact()? / step.as_ref()?)).collect();
            let pairs = match &counts {
                Some(counts) => counts.iter().map(|count| self.integer_pair(count)).collect::<Option<_>>()?,
                None => values.iter().map(|value| self.ball_pair(value)).collect(),
            };
            self.routine.tables.push(pairs);
            let (number, shape) = (self.routine.tables.len() - 1, counts.map(Range::around).zip(step));
            let is_irrational = values.iter().any(|value| value.exact().is_none());
            self.tables.insert(id, Table { number, shape, is_irrational });
        }
        self.tables.get(&id).cloned()
    }
}
