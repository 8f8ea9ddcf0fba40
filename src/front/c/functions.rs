//! A function that is checked by itself, as a procedure.

use super::body::{Body, root};
use super::calls::adjusted;
use super::inputs::{Extent, Extents};
use super::memory::Lvalue;
use super::pointers::Base;
use super::types::{CType, Form, unsupported};
use super::{Read, Reader};
use crate::program::typed::*;

/// As in `T a[static n]`.
fn has_varying_length(ty: &CType) -> bool {
    ty.static_length.is_some() && matches!(ty.form, Form::Array(_, None))
}

impl Reader<'_> {
    pub(super) fn procedure(&mut self, id: usize) -> Read<ProcedureId> {
        if self.functions[id].procedure.is_none() {
            let procedure = self.in_new_body(Extents::default(), |this| {
                (this.body.extents.is_first_reading, this.body.is_at_entry) = (true, true);
                let formals = this.formals(id)?;
                this.requires(id, &formals)?;
                let Extents { known, valid, cursors, has_related_inputs, .. } = std::mem::take(&mut this.body.extents);
                Ok(Extents { known, valid, cursors, has_related_inputs, ..Extents::default() })
            });
            let procedure = procedure.and_then(|extents| self.with_null_inputs(id, extents));
            self.functions[id].procedure = Some(procedure.map(|procedure| {
                self.module.procedures.push(procedure);
                ProcedureId(self.module.procedures.len() - 1)
            }));
        }
        self.functions[id].procedure.clone().unwrap_or_else(|| Err(self.undefined(id, self.functions[id].span)))
    }

    /// Which pointers may be null shows only as the function is read, so it is read until no more turn up.
    fn with_null_inputs(&mut self, id: usize, mut extents: Extents) -> Read<Procedure> {
        loop {
            let (procedure, nullable) = self.in_new_body(extents.clone(), |this| {
                Ok((this.translate(id)?, std::mem::take(&mut this.body.extents.nullable)))
            })?;
            if nullable == extents.nullable {
                return Ok(procedure);
            }
            extents.nullable.extend(nullable);
        }
    }

    /// What is taken for granted of the pointers, and no `requires` says.
    fn premises(&self, assigned: &[VarId]) -> Vec<String> {
        let (body, mut premises) = (&self.body, Vec::new());
        let shared: Vec<_> = body.inputs.iter().filter(|input| input.is_shared).collect();
        let is_written = |id: VarId| {
            assigned.contains(&id)
                || body.slots.iter().any(|(key, slot)| key.0 == id && assigned.contains(&root(&slot.offset)))
        };
        let may_overlap = shared.len() > 1 && shared.iter().any(|input| input.is_pointee);
        if body.compares_inputs || may_overlap && shared.iter().any(|input| is_written(root(&input.current))) {
            let compared = if body.compares_inputs { " or an annotation compares them" } else { "" };
            let names: Vec<_> = shared.iter().map(|input| format!("`{}`", self.module[input.parameter].name)).collect();
            premises.push(format!("{APART}{compared}: {}", names.join(", ")));
        }
        let is_stated = |name: &String| body.extents.valid.contains_key(name) || body.extents.nullable.contains(name);
        let handles = body.bases.iter().filter_map(|base| base.handle.as_ref());
        let unstated = handles.filter(|it| !it.is_parameter && !is_stated(&it.name));
        let names: Vec<_> = unstated.map(|it| format!("`{}`", it.name.replace("[0].", "->"))).collect();
        premises.extend((!names.is_empty()).then(|| format!("{NOT_NULL}: {}", names.join(", "))));
        premises
    }

    pub(super) fn in_new_body<T>(&mut self, extents: Extents, translate: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let mut body =
            Body { extents, set: Some(Default::default()), outer_calls: self.active.len(), ..Body::default() };
        body.frame.scopes.push(Default::default());
        let outer = (std::mem::replace(&mut self.body, body), self.shift, self.active.clone());
        let result = translate(self);
        (self.body, self.shift, self.active) = outer;
        result
    }

    fn formals(&mut self, id: usize) -> Read<Vec<Lvalue>> {
        let (signature, mut formals) = (self.functions[id].signature.clone(), Vec::new());
        self.functions[id].definition.clone().transpose()?;
        if signature.is_variadic {
            return Err(unsupported(self.functions[id].span, "a variable number of arguments"));
        }
        for (name, span, ty) in &signature.parameters {
            if has_varying_length(ty) && !self.body.extents.is_first_reading {
                let extent = Extent { length: None, may_write: true };
                self.body.extents.known.entry(name.clone()).or_insert(extent).length = None;
                self.body.extents.valid.insert(name.clone(), true);
            }
            let formal = self.input_object(name, adjusted(ty), false, *span)?;
            self.body.frame.formals.insert(root(&formal.spots[0].1.place));

            for pointer in self.pointers_in(&formal)? {
                // One that is never used may be of any type.
                let Form::Pointer(target) = &pointer.ty.form else { continue };
                let length = match ty.form {
                    Form::Array(_, length)
                        if ty.static_length.is_some() || !self.body.extents.known.contains_key(name) =>
                    {
                        length
                    }
                    _ => None,
                };
                let spot = &pointer.spots[0].1;
                if target.form.is_stored() && !self.body.extents.cursors.contains(&spot.name) {
                    let slot = self.input_pointer(spot, target, length.filter(|length| *length > 0), *span)?;
                    self.note_formal_pointer(spot, &slot);
                }
            }
            formals.push(formal);
        }
        Ok(formals)
    }

    /// What each `T a[static n]` says of its caller.
    fn declared_lengths(&mut self, id: usize, formals: &[Lvalue]) -> Read<Vec<Expr>> {
        let (signature, mut found) = (self.functions[id].signature.clone(), Vec::new());
        for (at, (name, span, ty)) in signature.parameters.iter().enumerate() {
            let handled = self.body.bases.iter().find(|base| base.handle.as_ref().is_some_and(|it| it.name == *name));
            let is_open = |base: &Base| matches!(self.module.array(base.spot.place.ty), Some((_, None)));
            let Some(base) = handled.cloned().filter(is_open) else { continue };
            let Some(count) = self.annotating(|this| this.promised_length(ty, &formals[..at], *span))? else {
                continue;
            };
            found.push(Expr::integer(0, *span).compare(Relation::Less, count.clone()));
            found.push(count.compare(Relation::LessOrEqual, self.length(&base, *span)?));
        }
        Ok(found)
    }

    /// Says how an annotation would write what the pointers point to, and how far they have moved.
    fn spell_variables(&mut self, assigned: &[VarId]) {
        let (body, variables) = (&self.body, &mut self.module.variables);
        let written = |name: &str| name.replace("[0].", "->");
        for input in &body.inputs {
            let name = variables[input.parameter.0].in_c().to_string();
            let is_own = |((id, own), _): &(&(VarId, String), _)| written(own) == name && !body.locals.contains_key(id);
            let has_moved = body.slots.iter().filter(is_own).any(|(_, slot)| assigned.contains(&root(&slot.offset)));
            let pointer = if has_moved { format!("\\at({name}, Pre)") } else { name };
            let is_single = body.bases.iter().any(|base| {
                !base.is_array
                    && base.spot.place.place().is_some_and(|it| it.0 == root(&input.current) && it.1.is_empty())
            });
            let spelling = if input.is_pointee && is_single { format!("(*{pointer})") } else { pointer };
            [input.parameter, root(&input.current)]
                .into_iter()
                .for_each(|id| variables[id.0].spelling = Some(spelling.clone()));
        }
        for ((_, name), slot) in &body.slots {
            let Some(base) = slot.tags.iter().rev().find_map(|tag| body.bases.get(tag.checked_sub(1)?)) else {
                continue;
            };
            let start = match base.spot.place.place() {
                Some((id, path)) if path.is_empty() => variables[id.0].in_c().to_string(),
                _ => written(&base.spot.name),
            };
            variables[root(&slot.offset).0].spelling = Some(format!("({} - {start})", written(name)));
        }
    }

    fn translate(&mut self, id: usize) -> Read<Procedure> {
        let (signature, span) = (self.functions[id].signature.clone(), self.functions[id].span);
        let mut procedure = Procedure::empty(ProcedureKind::Program, &self.functions[id].name, span);
        let formals = self.formals(id)?;
        self.body.is_at_entry = true;
        procedure.requires = [self.declared_lengths(id, &formals)?, self.requires(id, &formals)?].concat();
        self.body.is_at_entry = false;
        self.body.frame.result = match signature.result.form {
            Form::Void => None,
            _ => Some(self.local("\\result", signature.result.clone(), true, span)?),
        };
        if let Some(result) = self.body.frame.result.as_ref().filter(|it| !matches!(it.ty.form, Form::Pointer(_))) {
            let result = result.spots[0].1.place.clone();
            self.body.opening.retain(|stmt| !matches!(stmt.kind, StmtKind::Declare(id) if id == root(&result)));
            self.body.opening.extend(
                (!result.ty.is_compound()).then(|| StmtKind::Assign(result.clone(), Expr::integer(0, span)).at(span)),
            );
            procedure.results.push(root(&result));
        }
        self.function_body(id, &formals, Exit::Return)?;
        let assigned = Stmt::assigned(&self.body.out);
        procedure.ensures = self.ensures(id, &formals, &assigned)?;
        self.doubt_impure_calls();

        self.spell_variables(&assigned);
        let (mut harness, mut setup) = (Harness::default(), Vec::new());
        procedure.premises = self.premises(&assigned);
        for input in std::mem::take(&mut self.body.inputs) {
            let (current, is_assigned) = (root(&input.current), assigned.contains(&root(&input.current)));
            procedure.parameters.push(input.parameter);
            harness.inputs.push(input.harness);
            self.module.variables[input.parameter.0].is_old = is_assigned;
            if is_assigned && input.is_shared {
                procedure.results.push(current);
                procedure.changed.push((input.parameter, current));
                continue;
            } else if !is_assigned {
                self.module.variables[current.0].name.clear();
            }
            setup.push(StmtKind::Assign(input.current, Expr::variable(&self.module, input.parameter, span)).at(span));
        }
        for slot in self.body.slots.values().filter(|slot| !assigned.contains(&root(&slot.offset))) {
            self.module.variables[root(&slot.offset).0].name.clear();
        }
        let declare = |formal: &Lvalue| {
            format!(
                "{};",
                self.spelling(
                    &if let Form::Pointer(it) = &formal.ty.form {
                        Form::Pointer(
                            CType::from(if matches!(it.form, Form::Array(..)) { Form::Void } else { it.form.clone() })
                                .into(),
                        )
                    } else {
                        formal.ty.form.clone()
                    },
                    &formal.spots[0].1.name
                )
            )
        };
        harness.declarations = formals.iter().map(declare).collect();
        harness.call = format!(
            "{}({})",
            procedure.name,
            formals.iter().map(|it| it.spots[0].1.name.as_str()).collect::<Vec<_>>().join(", ")
        );
        let Body { prologue, opening, out, loops, .. } = &mut self.body;
        let body = [&mut setup, prologue, opening, out].into_iter().flat_map(std::mem::take).collect();
        (procedure.body, procedure.exit, procedure.harness) = (body, *loops + 2, Some(harness));
        Ok(procedure)
    }
}
