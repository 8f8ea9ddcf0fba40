//! Constants and tables, worked out once and remembered in the module.

use super::{Ending, FIRST_PRECISION, Flow, Frame, Interpreter, Settings};
use crate::base::limits;
use crate::base::numeric::Layout;
use crate::base::source::Flaw;
use crate::program::typed::*;
use std::collections::{HashMap, HashSet};

impl Interpreter<'_> {
    pub(super) fn constant(&mut self, id: ConstantId) -> Flow<Value> {
        let (constant, precision) = (&self.module[id], self.precision);
        let is_fit = |value: &Value| precision == FIRST_PRECISION || !value.is_enclosed();
        if let Some(known) = self.irrational_constants.get(&id).or(constant.evaluated.get().filter(|it| is_fit(it))) {
            return Ok(known.clone());
        }
        let evaluate = |this: &mut Self| {
            this.in_code = true;
            this.value(&constant.value)
        };
        let value = self.on_constant_fuel(|this| this.nested(Frame::default(), constant.span, evaluate))?;
        if precision != FIRST_PRECISION {
            self.irrational_constants.insert(id, value.clone());
        }
        if is_fit(&value) {
            constant.evaluated.get_or_init(|| value.clone());
        }
        Ok(value)
    }

    fn on_constant_fuel<T>(&mut self, task: impl FnOnce(&mut Self) -> T) -> T {
        if std::mem::replace(&mut self.in_constant, true) {
            return task(self);
        }
        std::mem::swap(&mut self.fuel, &mut self.constant_fuel);
        let result = task(self);
        std::mem::swap(&mut self.fuel, &mut self.constant_fuel);
        self.in_constant = false;
        result
    }
}

pub fn constant_value(module: &Module, id: ConstantId) -> Result<Value, Ending> {
    Interpreter::refine(module, &Settings::default(), |interpreter| interpreter.constant(id)).1
}

/// Works out every constant that needs no abstract format, so that a bad one is an error even if it is not used.
pub fn check_constants(module: &Module) -> Result<(), Flaw> {
    if module.constants.is_empty() {
        return Ok(());
    }
    let (needs_layout, settings) = (units_with_abstract_formats(module), Settings::default());
    let mut fuel = limits::CONSTANT_FUEL;
    for id in (0..module.constants.len()).map(ConstantId).filter(|id| !needs_layout.contains(&Unit::Constant(*id))) {
        let (interpreter, result) = Interpreter::refine(module, &settings, |interpreter| {
            interpreter.constant_fuel = fuel;
            interpreter.constant(id).map(drop)
        });
        fuel = interpreter.constant_fuel;
        let (span, reason) = match result {
            Err(Ending::Failed(failure)) => (failure.span, failure.message),
            Err(Ending::GaveUp(span, reason)) => (span, reason),
            _ => continue,
        };
        return Err(Flaw::new(span, format!("the constant `{}` has no value: {reason}", module[id].name)));
    }
    Ok(())
}

/// One pass for all, since a closure for each of a long chain would take quadratic time.
fn units_with_abstract_formats(module: &Module) -> HashSet<Unit> {
    let is_abstract = |expr: &Expr| expr.ty.machine().is_some_and(|it| module[it.format].layout == Layout::Abstract);
    let (mut users, mut pending) = (HashMap::<Unit, Vec<Unit>>::new(), Vec::new());
    for unit in module.units().filter(|unit| !matches!(unit, Unit::Procedure(_))) {
        module.mentions(unit).into_iter().for_each(|used| users.entry(used).or_default().push(unit));
        pending.extend(module.expressions(unit).iter().any(|expr| expr.contains(is_abstract)).then_some(unit));
    }
    let mut found = HashSet::new();
    while let Some(unit) = pending.pop() {
        found.insert(unit);
        pending.extend(users.remove(&unit).unwrap_or_default());
    }
    found
}
