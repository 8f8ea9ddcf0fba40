//! Calls of functions, and the frames that they share with calls of programs.

use super::{Ending, Flow, Frame, Interpreter, Stop, give_up};
use crate::base::limits::with_stack;
use crate::base::source::Span;
use crate::program::typed::*;

const CALL_FUEL: u64 = 6;
const REMEMBERED_CALLS: usize = 200_000;

impl Interpreter<'_> {
    /// Runs `task` one call deeper, with its own variables. A failure inside is traced back to `site`.
    pub(super) fn nested<T>(&mut self, frame: Frame, site: Span, task: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        if self.depth >= self.settings.call_depth {
            return Err(give_up(site, format!("calls are nested past the limit of {}", self.depth)));
        }
        let outer = (std::mem::replace(&mut self.frame, frame), self.recursion.clone(), self.in_code);
        self.depth += 1;
        let mut result = with_stack(|| task(self));
        self.depth -= 1;
        (self.frame, self.recursion, self.in_code) = outer;
        match &mut result {
            Err(Stop::Ended(Ending::Failed(failure))) => failure.caller = Some(site).filter(|it| *it != failure.span),
            // A user can do nothing about a line of the prelude.
            Err(Stop::Ended(Ending::GaveUp(span, _))) if span.file == Module::PRELUDE => *span = site,
            _ => {}
        }
        result
    }

    /// To a user it is one operation, with a domain.
    fn call_built_in(&mut self, function: &Function, arguments: Vec<Value>, site: Span) -> Flow<Value> {
        let exact: Option<Vec<_>> = arguments.iter().map(|argument| argument.exact().cloned()).collect();
        if let Some(value) = exact.and_then(|exact| special_value(&function.name, &exact)) {
            return Ok(Value::Number(value));
        }
        let result = self.nested(function.parameters.iter().copied().zip(arguments).collect(), site, |this| {
            let is_defined = function.requires.iter().try_fold(true, |all, clause| Ok(all && this.truth(clause)?))?;
            is_defined.then(|| this.value(&function.body)).transpose()
        });
        let result = result.map_err(|stop| if let Stop::Imprecise(_) = stop { Stop::Imprecise(site) } else { stop })?;
        result.ok_or_else(|| {
            self.fail(Kind::Domain, site, format!("the operand is outside the domain of `{}`", function.name))
        })
    }

    pub(super) fn call_function(&mut self, id: FunctionId, arguments: &[Expr], site: Span) -> Flow<Value> {
        let function = &self.module[id];
        self.spend(CALL_FUEL, site)?;
        let key = (id, arguments.iter().map(|argument| self.value(argument)).collect::<Flow<Vec<_>>>()?, self.in_code);
        if function.span.file == Module::PRELUDE && !self.module.is_recursive(Unit::Function(id)) {
            return self.call_built_in(function, key.1, site);
        }
        // Remembering a call means hashing its arguments.
        self.spend(key.1.iter().map(|argument| argument.items().len() as u64).sum::<u64>() / 8, site)?;
        let known = self.calls.get(&key).cloned();
        // Whether the measure falls depends on the caller too.
        let recurses = self.recursion.as_ref().is_some_and(|it| self.module.share_cycle(it.0, Unit::Function(id)));
        if let (Some(known), false) = (&known, recurses) {
            return Ok(known.clone());
        }
        let frame = function.parameters.iter().copied().zip(key.1.iter().cloned()).collect();
        let result = self.nested(frame, site, |this| {
            this.enter(Unit::Function(id), &function.requires, &function.measure, site)?;
            this.in_code = key.2;
            known.map_or_else(|| this.value(&function.body), Ok)
        })?;
        if self.calls.len() >= REMEMBERED_CALLS {
            self.calls.clear();
        }
        self.calls.insert(key, result.clone());
        Ok(result)
    }
}
