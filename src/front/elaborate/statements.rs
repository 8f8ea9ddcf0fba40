//! Statements, with ghost separation and definite assignment.

use super::names::Item;
use super::{Checked, Checker, Reading};
use crate::base::limits::with_stack;
use crate::base::numeric::Layout;
use crate::base::source::{Flaw, Span};
use crate::front::syntax::ast;
use crate::program::typed::*;

impl Checker<'_> {
    pub(super) fn statements(&mut self, written: &[ast::Stmt]) -> Checked<Vec<Stmt>> {
        let (mut block, pending) = (Vec::new(), std::mem::take(&mut self.body.hoisted));
        for stmt in written {
            let outer = self.body.ghost;
            with_stack(|| self.statement(stmt))?;
            block.append(&mut self.body.hoisted);
            self.body.ghost = outer;
        }
        self.body.hoisted = pending;
        Ok(block)
    }

    pub(super) fn block(&mut self, written: &[ast::Stmt]) -> Checked<Vec<Stmt>> {
        self.scoped(&[], |this| this.statements(written))
    }

    pub(super) fn reading(&self) -> Reading {
        if self.body.ghost { Reading::Annotation } else { Reading::Code }
    }

    /// Adds to `body.hoisted`. May turn `body.ghost` on, for the rest of the statement.
    fn statement(&mut self, written: &ast::Stmt) -> Checked<()> {
        let span = written.span;
        let kind = match &written.kind {
            ast::StmtKind::Declare { ghost, name, ty, value } => {
                return self.declaration(*ghost, name, ty.as_ref(), value.as_ref(), span);
            }
            ast::StmtKind::Assign { targets, value } => {
                if let (true, ast::ExprKind::Call(name, values)) = (targets.is_empty(), &value.kind)
                    && name.text == "return"
                    && self.namespace.find(name)?.is_none()
                {
                    return self.return_with(values, span);
                }
                let targets = targets.iter().map(|target| self.target(target)).collect::<Checked<Vec<_>>>()?;
                return self.assignment(targets, value, span);
            }
            ast::StmtKind::Return(values) => return self.return_with(values, span),
            ast::StmtKind::Word(word) => self.exit(word)?,
            ast::StmtKind::If { branches, otherwise } => self.conditional(branches, otherwise)?,
            ast::StmtKind::While { condition, clauses, body } => self.while_loop(condition, clauses, body, span)?,
            ast::StmtKind::For { range, clauses, body } => self.for_loop(range, clauses, body, span)?,
            ast::StmtKind::Assert(claim) => {
                self.body.ghost = true;
                StmtKind::Assert(self.stored(claim, Type::Bool, Reading::Annotation)?)
            }
            ast::StmtKind::Assume(claim) => {
                self.body.ghost = true;
                StmtKind::Assume(self.stored(claim, Type::Bool, Reading::Annotation)?)
            }
            ast::StmtKind::Use(name, arguments) => {
                self.body.ghost = true;
                let callee = match self.item(name)? {
                    Some(Item::Procedure(id)) if self.module[id].kind != ProcedureKind::Program => id,
                    Some(_) => return Err(Flaw::new(name.span, "`use` takes a lemma or an axiom")),
                    None => return Err(self.unknown_name(name, "lemma or axiom")),
                };
                self.note_use(name);
                let parameters = self.module[callee].parameters.clone();
                let arguments = self.arguments(name, arguments, &parameters, Reading::Annotation)?;
                StmtKind::Call { callee, arguments, targets: Vec::new() }
            }
        };
        self.body.hoisted.push(Stmt { kind, span, ghost: self.body.ghost });
        Ok(())
    }

    fn declaration(
        &mut self,
        ghost: bool,
        name: &ast::Name,
        ty: Option<&ast::Type>,
        value: Option<&ast::Expr>,
        span: Span,
    ) -> Checked<()> {
        let ghost = ghost || self.body.ghost;
        let ty = match (ty, value) {
            (Some(ty), _) => self.type_written(ty)?,
            (None, Some(value)) => self.type_of(value, ghost)?,
            (None, None) => return Err(Flaw::new(name.span, "this variable needs a type").help("write `var v: T`")),
        };
        let variable = self.new_variable(name, self.sized(ty, name.span)?, ghost);
        self.body.hoisted.push(Stmt { kind: StmtKind::Declare(variable), span, ghost });
        self.body.unassigned.extend((!ty.is_compound()).then_some(variable));
        if let Some(value) = value {
            self.assignment(vec![Expr::variable(self.module, variable, name.span)], value, span)?;
        }
        self.bind(variable)
    }

    fn type_of(&mut self, value: &ast::Expr, ghost: bool) -> Checked<Type> {
        let first = self.body.hoisted.len();
        let ty = match self.called_program(value)?.and_then(|(callee, ..)| self.module[callee].results.first()) {
            Some(result) => self.module[*result].ty,
            None if ghost => self.ghost_type(value)?,
            None => self.expression(value, Reading::Code)?.ty,
        };
        self.body.hoisted.truncate(first);
        Ok(ty)
    }

    /// Between `int` and `real`, the type is the one that it has while its formats are abstract.
    fn ghost_type(&mut self, value: &ast::Expr) -> Checked<Type> {
        let value = self.expression(value, Reading::Annotation)?;
        let is_declared_abstract =
            |id: FormatId| self.module[id].layout == Layout::Abstract || self.module.made_concrete.contains(&id);
        if !value.contains(|part| part.ty.machine().is_some_and(|machine| is_declared_abstract(machine.format))) {
            return Ok(value.ty);
        }
        let place = (self.module.sources.file(value.span).path.clone(), value.span.start);
        let ty = self.module.abstract_ghost_types.get(&place).copied().unwrap_or(value.ty);
        if matches!(ty, Type::Int | Type::Real) && self.module.ghost_types.get(&place) != Some(&Type::Real) {
            self.module.ghost_types.insert(place, ty);
        }
        Ok(ty)
    }

    pub(super) fn is_ghost(&self, place: &Expr) -> bool {
        place.place().is_some_and(|(root, _)| self.module[root].ghost)
    }

    /// A variable or a part of one, which may be assigned here.
    pub(super) fn target(&mut self, written: &ast::Expr) -> Checked<Expr> {
        let mut root = written;
        while let ast::ExprKind::Index(whole, _) | ast::ExprKind::Member(whole, _) = &root.kind {
            root = whole;
        }
        let ast::ExprKind::Name(name) = &root.kind else {
            return Err(Flaw::new(
                written.span,
                "the call changes this argument, so it must be a variable or a part of one",
            ));
        };
        let variable = self.local(&name.text).ok_or_else(|| self.unknown_name(name, "variable"))?;
        if self.body.read_only.contains(&variable) {
            let message = format!("`{}` cannot be assigned: parameters and `for` counters are read-only", name.text);
            return Err(
                Flaw::new(name.span, message).help("copy it to a `var` first, or declare the parameter with `var`")
            );
        }
        if self.body.ghost && !self.module[variable].ghost {
            let message =
                format!("`{}` is not ghost, but a ghost value decides whether this assignment runs", name.text);
            return Err(Flaw::new(name.span, message).help("ghost values never reach code"));
        }
        if std::ptr::eq(root, written) {
            return Ok(Expr::variable(self.module, variable, name.span));
        }
        let place =
            self.expression(written, if self.module[variable].ghost { Reading::Annotation } else { Reading::Code })?;
        place.place().is_some().then_some(place).ok_or_else(|| Flaw::new(written.span, "this cannot be assigned"))
    }

    fn called_program<'e>(
        &mut self,
        value: &'e ast::Expr,
    ) -> Checked<Option<(ProcedureId, &'e ast::Name, &'e [ast::Expr])>> {
        let ast::ExprKind::Call(name, arguments) = &value.kind else { return Ok(None) };
        Ok(match self.item(name)? {
            Some(Item::Procedure(id)) if self.module[id].kind == ProcedureKind::Program => Some((id, name, arguments)),
            _ => None,
        })
    }

    fn assignment(&mut self, mut targets: Vec<Expr>, value: &ast::Expr, span: Span) -> Checked<()> {
        let assigned: Vec<VarId> = targets.iter().filter_map(|target| Some(target.place()?.0)).collect();
        targets.iter().try_for_each(|target| self.sized(target.ty, target.span).map(drop))?;
        if let Some((callee, name, arguments)) = self.called_program(value)? {
            self.program_call(callee, name, arguments, targets, span)?;
        } else if targets.len() == 1 {
            let (ty, ghost) = (targets[0].ty, self.is_ghost(&targets[0]));
            let value = self.stored(value, ty, if ghost { Reading::Annotation } else { Reading::Code })?;
            self.body.hoisted.push(Stmt { kind: StmtKind::Assign(targets.remove(0), value), span, ghost });
        } else {
            self.expression(value, self.reading())?;
            return Err(
                Flaw::new(value.span, "expected a call of a program").help("an expression goes to one variable")
            );
        }
        self.body.unassigned.retain(|variable| !assigned.contains(variable));
        Ok(())
    }

    fn return_with(&mut self, values: &[ast::Expr], span: Span) -> Checked<()> {
        let owner = self.body.owner.and_then(Unit::procedure).map(|id| &self.module[id]);
        let results = owner.map_or(&[][..], |owner| &owner.results[..owner.results.len() - owner.changed.len()]);
        let targets: Vec<Expr> = results.iter().map(|id| Expr::variable(self.module, *id, span)).collect();
        match values {
            [] => {}
            [value] if targets.len() == 1 || self.called_program(value)?.is_some() => {
                self.assignment(targets, value, span)?
            }
            _ if values.len() == targets.len() => {
                // All are evaluated before any is assigned.
                let mut copies = Vec::new();
                for (target, value) in targets.into_iter().zip(values) {
                    let ghost = self.is_ghost(&target);
                    let mut value =
                        self.stored(value, target.ty, if ghost { Reading::Annotation } else { Reading::Code })?;
                    self.freeze(&mut value, ghost);
                    copies.push(Stmt { kind: StmtKind::Assign(target, value), span, ghost });
                }
                self.body.unassigned.clear();
                self.body.hoisted.extend(copies);
            }
            _ => return Err(Flaw::new(span, format!("there are {} result(s), not {}", targets.len(), values.len()))),
        }
        let kind = self.exit(&ast::Name { text: "return".into(), span })?;
        self.body.hoisted.push(Stmt { kind, span, ghost: self.body.ghost });
        Ok(())
    }

    /// A test that reads a ghost variable makes its whole statement ghost.
    pub(super) fn note_ghosts(&mut self, test: &ast::Expr) {
        let mut pending = vec![test];
        while let Some(expr) = pending.pop() {
            if let ast::ExprKind::Name(name) = &expr.kind {
                self.body.ghost |= self.local(&name.text).is_some_and(|variable| self.module[variable].ghost);
            }
            pending.extend(expr.kind.operands());
        }
    }

    fn conditional(&mut self, written: &[(ast::Expr, Vec<ast::Stmt>)], otherwise: &[ast::Stmt]) -> Checked<StmtKind> {
        written.iter().for_each(|(condition, _)| self.note_ghosts(condition));
        let before = self.body.unassigned.clone();
        let (mut branches, mut still_unassigned) = (Vec::new(), Vec::new());
        let mut nested = None;
        for (at, (condition, body)) in written.iter().enumerate() {
            let first = self.body.hoisted.len();
            let condition = self.stored(condition, Type::Bool, self.reading())?;
            if at > 0 && self.body.hoisted.len() > first {
                // Its calls run only if the earlier tests fail.
                self.body.hoisted.truncate(first);
                let rest = with_stack(|| self.conditional(&written[at..], otherwise))?;
                self.body.hoisted.push(rest.at(condition.span));
                nested = Some(self.body.hoisted.split_off(first));
                break;
            }
            branches.push((condition, self.block(body)?));
            still_unassigned.extend(std::mem::replace(&mut self.body.unassigned, before.clone()));
        }
        let otherwise = nested.map_or_else(|| self.block(otherwise), Ok)?;
        self.body.unassigned.extend(still_unassigned);
        Ok(StmtKind::If { branches, otherwise })
    }
}
