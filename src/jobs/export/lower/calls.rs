//! Calls of programs. What a callee changes is passed by reference, and nothing else that it is given overlaps that.

use super::{Lowered, Lowering, Value};
use crate::jobs::export::code::{Access, Argument, Shape, Statement};
use crate::machine::integers::{Node, Place, Scaled, Term};
use crate::machine::lowering::Operations;
use crate::program::facts::Facts;
use crate::program::typed::*;

impl Lowering<'_> {
    pub(super) fn call_program(&mut self, id: ProcedureId, given: &[Expr], targets: &[Expr]) -> Lowered<()> {
        let (module, callee) = (self.module, &self.module[id]);
        let root = |place: &Expr| place.place().map_or(VarId(0), |it| it.0);
        let (returned, changed) = targets.split_at(targets.len() - callee.changed.len());
        let (mut inside, mut arguments) = (Facts::new(module), Vec::new());
        for (parameter, argument) in callee.parameters.iter().zip(given).filter(|(id, _)| !module[**id].ghost) {
            let is_shared = changed.iter().any(|place| argument.reads(root(place)));
            arguments.push(self.argument(*parameter, argument, is_shared, &mut inside)?);
        }
        inside.suppose_all(&callee.requires);
        inside.suppose_all(&callee.ensures);
        for (result, target) in callee.results.iter().zip(targets) {
            if let ExprKind::Variable(id) = target.kind {
                self.facts.set(id, &inside.of(*result));
            }
        }

        let mut received = Vec::new();
        for (result, target) in callee.results.iter().zip(returned).filter(|(id, _)| !module[**id].ghost) {
            received.push((target, root(target), self.shape_of_variable(*result)?));
        }
        let callee = self.function_names[&id].clone();
        let is_direct = |(target, root, shape): &(&Expr, VarId, Shape)| {
            let is_own = || self.code.symbols[self.slots[root]].access == Access::Own;
            matches!(target.kind, ExprKind::Variable(_))
                && !module[*root].ghost
                && is_own()
                && self.code.symbols[self.slots[root]].shape == *shape
        };
        if received.iter().all(is_direct) {
            let declares = received.iter().all(|(_, root, _)| self.undeclared.contains(root));
            for (_, root, _) in &received {
                if !declares {
                    self.declare_now(*root);
                }
                self.note_assignment(*root);
            }
            let targets = received.iter().map(|(_, root, _)| self.slots[root]).collect();
            self.out.push(Statement::Call { callee, arguments, targets, declares });
            return Ok(());
        }
        let receive =
            |(_, root, shape): &(_, VarId, Shape)| self.new_local(&format!("{}_in", module[*root].name), shape.clone());
        let slots: Vec<usize> = received.iter().map(receive).collect();
        self.out.push(Statement::Call { callee, arguments, targets: slots.clone(), declares: true });
        for ((target, root, shape), slot) in
            received.into_iter().zip(slots).filter(|((_, id, _), _)| !module[*id].ghost)
        {
            let value = match shape {
                Shape::Scalar(storage) => {
                    Value::Exact(Scaled::new(Term::new(Node::Slot(slot), storage.range()), self.step_of(target.ty)))
                }
                shape => Value::Own((Place::of(slot), shape)),
            };
            self.declare_now(root);
            self.note_assignment(root);
            let place = self.place(target)?;
            self.put(place, &value, target)?;
        }
        Ok(())
    }

    /// One that `is_shared` reads a variable that the call changes.
    fn argument(&mut self, parameter: VarId, given: &Expr, is_shared: bool, inside: &mut Facts) -> Lowered<Argument> {
        let (ty, wanted, access) =
            (self.module[parameter].ty, self.shape_of_variable(parameter)?, self.access(parameter));
        let (place, shape) = match (access, &wanted) {
            (Access::Own, Shape::Scalar(storage)) => {
                let (value, storage) = (self.rational(given)?, *storage);
                let mut term = self.stored(&value, ty, storage);
                inside.set(parameter, &term.range.steps_of(&self.step_of(ty)));
                if is_shared {
                    let slot = self.new_local(&self.module[parameter].name, wanted);
                    let value = std::mem::replace(&mut term, Term::new(Node::Slot(slot), storage.range()));
                    self.out.push(Statement::Assign {
                        place: Place::of(slot),
                        storage,
                        declares: true,
                        value,
                        note: None,
                    });
                }
                return Ok(Argument::Value(term, storage));
            }
            (Access::Changes, _) => {
                given.place().into_iter().for_each(|(root, _)| _ = self.note_assignment(root));
                self.place(given)?
            }
            _ => match self.operand(given) {
                Ok(Value::Own((place, shape))) if !is_shared => (place, shape),
                _ => self.copy_of(given)?,
            },
        };
        Ok(Argument::Reference { place, shape, wanted, access })
    }
}
