//! Calls. A function of plain numbers with an `ensures` is known by its contract; any other is written out in place.

use super::body::{Frame, root};
use super::memory::Lvalue;
use super::pointers::Pointer;
use super::rules;
use super::slots::Slot;
use super::types::{CType, Form, Rank, unsupported};
use super::values::{Number, Value, compared};
use super::{Name, Read, Reader};
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Exit, Expr, Relation, StmtKind};
use lang_c::ast::{CallExpression, Expression, ExternalDeclaration};
use lang_c::span::Node;

/// An array that is a parameter is a pointer.
pub fn adjusted(ty: &CType) -> CType {
    let Form::Array(element, _) = &ty.form else { return ty.clone() };
    CType {
        is_restrict: ty.is_restrict,
        static_length: ty.static_length.clone(),
        ..Form::Pointer(element.clone()).into()
    }
}

impl Reader<'_> {
    pub(super) fn call(&mut self, call: &CallExpression, span: Span) -> Read<Value> {
        let Expression::Identifier(name) = &call.callee.node else {
            return Err(unsupported(span, "a function pointer"));
        };
        let (name, written) = (&name.node.name, Vec::from_iter(&call.arguments));
        let id = match self.find(name) {
            Some(Name::Function(id)) if self.functions[id].definition.is_some() => id,
            Some(Name::Value(_) | Name::Global(_)) => return Err(unsupported(span, "a function pointer")),
            other => {
                let missing = match (other, self.unreadable.get(name)) {
                    _ if ["malloc", "calloc", "realloc", "free", "alloca"].contains(&name.as_str()) => {
                        unsupported(span, &format!("the heap, as with `{name}`,"))
                    }
                    (Some(Name::Function(id)), _) if !self.is_standard(name, &self.functions[id].signature) => {
                        return Err(self.undefined(id, span));
                    }
                    (Some(Name::Function(id)), _) => self.undefined(id, span),
                    (_, Some(flaw)) => flaw.clone(),
                    _ => unsupported(span, &format!("the function `{name}`, which has no definition here,")),
                };
                return self.built_in(name, &written, span)?.ok_or(missing);
            }
        };
        let signature = self.functions[id].signature.clone();
        self.functions[id].is_reached = true;
        self.functions[id].definition.clone().transpose()?;
        if self.active.contains(&id) || signature.is_variadic {
            return Err(unsupported(
                span,
                if signature.is_variadic { "a variable number of arguments" } else { "recursion" },
            ));
        } else if written.len() != signature.parameters.len() {
            return Err(Flaw::new(
                span,
                format!("`{name}` takes {} argument(s), not {}", signature.parameters.len(), written.len()),
            ));
        }
        let mut arguments = Vec::new();
        for ((value, (_, _, ty)), written) in
            self.unsequenced(&written, span)?.into_iter().zip(&signature.parameters).zip(written)
        {
            let own = self.span(written);
            arguments.push(self.assignable(value, &adjusted(ty), own)?);
        }
        let is_number = |ty: &CType| matches!(ty.form, Form::Integer(_) | Form::Float(_));
        let has_ensures =
            self.functions[id].contracts.iter().any(|it| it.0.as_ref().is_ok_and(|contract| contract.has_ensures()));
        if has_ensures && is_number(&signature.result) && signature.parameters.iter().all(|it| is_number(&it.2)) {
            let callee = self.procedure(id)?;
            if self.module[callee].parameters.len() == arguments.len() {
                let arguments =
                    arguments.into_iter().map(|it| self.number(it, span).map(|it| it.expr)).collect::<Read<_>>()?;
                let result = self.temporary(self.module[self.module[callee].results[0]].ty, span);
                self.emit(StmtKind::Call { callee, arguments, targets: vec![result.clone()] }, span);
                return Ok(Value::Number(Number::of(result, signature.result.form.clone())));
            }
        }
        self.inlined(id, arguments, span)
    }

    /// Whether it is a call whose arguments are not changed by the effects from `since` on.
    pub(super) fn is_plain_call(&self, written: &Node<Expression>, since: usize) -> bool {
        let is_plain = |argument: &Node<Expression>| match &argument.node {
            Expression::Identifier(name) => matches!(self.find(&name.node.name), Some(Name::Value(Value::Place(it)))
                if matches!(it.ty.form, Form::Integer(_) | Form::Float(_)) && !self.is_written(&it, since..self.body.effects.len())),
            other => matches!(other, Expression::Constant(_)),
        };
        matches!(&written.node, Expression::Call(call) if call.node.arguments.iter().all(is_plain))
    }

    /// Two calls that share a global. The compiler may make either first, so that is one more input.
    pub(super) fn in_either_order(&mut self, calls: [&Node<Expression>; 2], span: Span) -> Read<Vec<Value>> {
        let results = [self.type_of(calls[0])?, self.type_of(calls[1])?].map(|ty| self.local("", ty, true, span));
        let results = results.into_iter().collect::<Read<Vec<_>>>()?;
        let is_first = self
            .volatile_read(&Form::Integer(self.integer(Rank::Bool, false)), span)?
            .compare(Relation::Equal, Expr::integer(0, span));
        let side = |this: &mut Self, holds| {
            let order = if holds { [0, 1] } else { [1, 0] };
            order
                .into_iter()
                .try_for_each(|at| this.value(calls[at]).and_then(|value| this.store(&results[at], value, span)))
        };
        let [(then, ()), (otherwise, ())] = self.branch(is_first.clone(), side)?;
        self.emit_if(is_first, then, otherwise);
        results.into_iter().map(|result| self.loaded(Value::Place(result))).collect()
    }

    fn inlined(&mut self, id: usize, arguments: Vec<Value>, span: Span) -> Read<Value> {
        let signature = self.functions[id].signature.clone();
        let result = (!matches!(signature.result.form, Form::Void))
            .then(|| self.local("", signature.result.clone(), true, span))
            .transpose()?;
        let outer = (
            std::mem::replace(&mut self.body.frame, Frame { result: result.clone(), ..Frame::default() }),
            self.body.call_of_built_in,
        );
        self.body.call_of_built_in = outer.1.or(self.functions[id].is_built_in.then_some(span));
        self.body.call_depth += 1;
        self.scoped(span, |this| {
            let (mut formals, mut pointers) = (Vec::new(), Vec::new());
            for ((name, own, ty), argument) in signature.parameters.iter().zip(arguments) {
                let formal =
                    this.local(if this.functions[id].is_built_in { "" } else { name }, adjusted(ty), true, *own)?;
                this.store(&formal, argument, span)?;
                if let Form::Pointer(_) = formal.ty.form {
                    let pointer = this.pointer(Value::Place(formal.clone()), span)?;
                    if let Some(count) = this.promised_length(ty, &formals, span)? {
                        let is_positive = compared(count.clone(), Relation::Greater, Expr::integer(0, span));
                        this.require(&rules::SOME_ELEMENTS, is_positive, span);
                        this.check_room(&pointer, &count, span)?;
                    }
                    if this.functions[id].non_null.contains(&formals.len()) {
                        let is_null = this.is_null(&pointer, span)?;
                        this.require(&rules::NON_NULL, is_null.negation(), span);
                    }
                    pointers.push((pointer, ty.is_restrict));
                }
                formals.push(formal);
            }
            for clause in this.requires(id, &formals)? {
                this.annotating(|this| {
                    this.require(&rules::REQUIRES, clause, span);
                    Ok(())
                })?;
            }
            let (first_effect, first_named) = (this.body.effects.len(), this.body.named_globals.len());

            let (body, ()) = this.collected(|this| this.function_body(id, &formals, Exit::Jump))?;
            this.note_impurity(id, &formals, (first_effect, first_named), span);
            this.check_restricted(&pointers, &formals, (first_effect, first_named), span);
            this.body.out.extend(body);
            Ok(())
        })?;
        self.body.call_depth -= 1;
        (self.body.frame, self.body.call_of_built_in) = outer;
        let Some(result) = result else { return Ok(Value::Void) };
        self.body.set.iter_mut().for_each(|set| _ = set.insert(root(&result.spots[0].1.place)));
        self.body.temporaries.insert(root(&result.spots[0].1.place), None);
        self.loaded(Value::Place(result.read_only()))
    }

    /// The `N` of a parameter `T a[static N]`, which may be an earlier parameter or a global.
    pub(super) fn promised_length(&mut self, ty: &CType, earlier: &[Lvalue], span: Span) -> Read<Option<Expr>> {
        match (&ty.static_length, &ty.form) {
            (Some(_), Form::Array(_, Some(length))) => Ok(Some(Expr::integer(*length as i64, span))),
            (Some(name), _) => {
                let formal = earlier.iter().find(|formal| formal.spots[0].1.name == **name).cloned();
                let length = formal.map_or_else(|| self.named(name, span), |formal| Ok(Value::Place(formal)))?;
                self.whole(length, span).map(Some)
            }
            (None, _) => Ok(None),
        }
    }

    /// Which elements each pointer reaches is not followed, so `restrict` is shown only of different objects.
    fn check_restricted(
        &mut self,
        pointers: &[(Pointer, bool)],
        formals: &[Lvalue],
        since: (usize, usize),
        span: Span,
    ) {
        let (effects, mut clashes) = (&self.body.effects[since.0..], Vec::new());
        let place = |tag: &usize| Some(&self.base(*tag)?.spot.place);
        // The callee's other ways to an object are the pointers that it finds in memory, and the globals that it names.
        let is_found = |slot: &&Slot| {
            let is_given =
                |it: &Lvalue| matches!(it.ty.form, Form::Struct(_)) && root(&it.spots[0].1.place) == root(&slot.holder);
            let is_older = formals.first().is_some_and(|first| root(&slot.offset) < root(&first.spots[0].1.place));
            (is_older || formals.iter().any(is_given))
                && effects.iter().any(|(place, _)| root(place) == root(&slot.offset))
        };
        let found = self.body.slots.values().filter(is_found).flat_map(|slot| &slot.tags).filter_map(place);
        let ways: Vec<&Expr> = found.chain(self.body.named_globals[since.1..].iter().map(|it| &it.1)).collect();

        let written: Vec<&Expr> = effects.iter().filter(|it| it.1).map(|it| self.object_of(&it.0)).collect();
        let share = |one: &Expr, other: &Expr| {
            one.may_overlap(other) && written.iter().any(|place| place.may_overlap(one) && place.may_overlap(other))
        };
        for (at, (a, is_restrict)) in pointers.iter().enumerate() {
            for (x, one) in a.tags.iter().filter_map(|x| Some((*x, place(x)?))) {
                clashes.extend((*is_restrict && ways.iter().any(|other| share(one, other))).then(|| a.is_in(x)));
                for (b, _) in pointers[..at].iter().filter(|other| *is_restrict || other.1) {
                    let shared = b.tags.iter().filter(|y| place(y).is_some_and(|other| share(one, other)));
                    clashes.extend(shared.map(|y| a.is_in(x).and(b.is_in(*y))));
                }
            }
        }
        clashes.into_iter().for_each(|clash| self.require(&rules::RESTRICTED, clash.negation(), span));
    }

    /// Translates the definition in the scope at hand, given its parameters.
    pub(super) fn function_body(&mut self, id: usize, formals: &[Lvalue], exit: Exit) -> Read<()> {
        let (signature, span) = (self.functions[id].signature.clone(), self.functions[id].span);
        let chunk = self.functions[id].definition.clone().ok_or_else(|| self.undefined(id, span))??;
        self.functions[id].refusal.clone().map_or(Ok(()), Err)?;
        let unread = self.unread.take();
        let scopes = std::mem::take(&mut self.body.frame.scopes);
        let parsed = self.parse(chunk.range.clone(), &[], ["", ""])?;
        let Some(ExternalDeclaration::FunctionDefinition(definition)) = parsed.declaration() else {
            return Err(unsupported(span, "this definition"));
        };
        self.body.frame.scopes = scopes;
        signature
            .parameters
            .iter()
            .zip(formals)
            .for_each(|(it, formal)| self.bind(it.0.clone(), Name::Value(Value::Place(formal.clone().sealed()))));
        let shift = std::mem::replace(&mut self.shift, parsed.shift);
        self.active.push(id);
        self.body.frame.first_local = self.module.variables.len();
        let (body, ()) = self.collected(|this| {
            this.with_target("return", exit, |this| {
                this.scoped(span, |this| this.contents_of(&definition.node.statement))?;
                let end = this.place(chunk.range.end - 1..chunk.range.end);
                match this.body.frame.result.clone().filter(|_| this.body.set.is_some()) {
                    Some(result) if this.functions[id].name == "main" => {
                        this.write(&result, Expr::integer(0, end), end)?
                    }
                    Some(_) => {
                        this.require(&rules::NO_RESULT, Expr::truth(false, end), end);
                        this.body.set = None;
                    }
                    None => {}
                }
                Ok(())
            })
        })?;
        std::mem::replace(&mut self.unread, unread).map_or(Ok(()), |it| Err(it.flaw))?;
        self.active.pop();
        self.shift = shift;
        self.body.out.extend(std::mem::take(&mut self.body.frame.snapshots).into_iter().chain(body));
        self.require(&rules::RETURNS, Expr::truth(!self.functions[id].never_returns, span), span);
        let is_missed = |note: &&super::expanded::Note| {
            chunk.range.contains(&note.position) && !self.body.frame.used_notes.contains(&note.position)
        };
        self.expanded
            .notes
            .iter()
            .find(is_missed)
            .cloned()
            .map_or(Ok(()), |note| Err(unsupported(self.place(note.text), "an annotation in this position")))
    }
}
