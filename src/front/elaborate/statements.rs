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
        let mut block = Vec::new();
        for stmt in written {
            let outer = self.body.ghost;
            with_stack(|| self.statement(stmt, &mut block))?;
            self.body.ghost = outer;
        }
        Ok(block)
    }

    fn block(&mut self, written: &[ast::Stmt]) -> Checked<Vec<Stmt>> {
        self.scoped(&[], |this| this.statements(written))
    }

    fn reading(&self) -> Reading {
        if self.body.ghost { Reading::Annotation } else { Reading::Code }
    }

    /// May turn `body.ghost` on, for the rest of the statement.
    fn statement(&mut self, written: &ast::Stmt, block: &mut Vec<Stmt>) -> Checked<()> {
        let span = written.span;
        let kind = match &written.kind {
            ast::StmtKind::Declare { ghost, name, ty, value } => {
                return self.declaration(*ghost, name, ty.as_ref(), value.as_ref(), span, block);
            }
            ast::StmtKind::Assign { targets, value } => {
                let targets = targets.iter().map(|name| self.target(name)).collect::<Checked<Vec<_>>>()?;
                return self.assignment(&targets, value, span, block);
            }
            ast::StmtKind::If { branches, otherwise } => self.conditional(branches, otherwise)?,
            ast::StmtKind::While { condition, clauses, body } => self.while_loop(condition, clauses, body)?,
            ast::StmtKind::For { range, clauses, body } => self.for_loop(range, clauses, body)?,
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
                let callee = match self.namespace.find(name)? {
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
        block.push(Stmt { kind, span, ghost: self.body.ghost });
        Ok(())
    }

    fn declaration(
        &mut self,
        ghost: bool,
        name: &ast::Name,
        ty: Option<&ast::Type>,
        value: Option<&ast::Expr>,
        span: Span,
        block: &mut Vec<Stmt>,
    ) -> Checked<()> {
        let ghost = ghost || self.body.ghost;
        let ty = match (ty, value) {
            (Some(ty), _) => self.type_named(ty)?,
            (None, Some(value)) if self.called_program(value)?.is_none() => match ghost {
                true => self.ghost_type(value)?,
                false => self.expression(value, Reading::Code)?.ty,
            },
            (None, _) => return Err(Flaw::new(name.span, "this variable needs a type").help("write `var v: T`")),
        };
        let variable = self.new_variable(name, ty, ghost);
        block.push(Stmt { kind: StmtKind::Declare(variable), span, ghost });
        self.body.unassigned.insert(variable);
        if let Some(value) = value {
            self.assignment(&[variable], value, span, block)?;
        }
        self.bind(variable)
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

    fn target(&self, name: &ast::Name) -> Checked<VarId> {
        let variable = self.local(&name.text).ok_or_else(|| self.unknown_name(name, "variable"))?;
        if self.body.read_only.contains(&variable) {
            let message = format!("`{}` cannot be assigned: parameters and `for` counters are read-only", name.text);
            return Err(Flaw::new(name.span, message).help("copy it to a `var` first"));
        }
        if self.body.ghost && !self.module[variable].ghost {
            let message =
                format!("`{}` is not ghost, but a ghost value decides whether this assignment runs", name.text);
            return Err(Flaw::new(name.span, message).help("ghost values never reach code"));
        }
        Ok(variable)
    }

    fn called_program<'e>(
        &self,
        value: &'e ast::Expr,
    ) -> Checked<Option<(ProcedureId, &'e ast::Name, &'e [ast::Expr])>> {
        let ast::ExprKind::Call(name, arguments) = &value.kind else { return Ok(None) };
        Ok(match self.namespace.find(name)? {
            Some(Item::Procedure(id)) if self.module[id].kind == ProcedureKind::Program => Some((id, name, arguments)),
            _ => None,
        })
    }

    fn assignment(&mut self, targets: &[VarId], value: &ast::Expr, span: Span, block: &mut Vec<Stmt>) -> Checked<()> {
        if let Some((callee, name, arguments)) = self.called_program(value)? {
            self.program_call(callee, name, arguments, targets, span, block)?;
        } else if let [target] = targets {
            let Variable { ty, ghost, .. } = self.module[*target];
            let value = self.stored(value, ty, if ghost { Reading::Annotation } else { Reading::Code })?;
            block.push(Stmt { kind: StmtKind::Assign(*target, value), span, ghost });
        } else {
            self.expression(value, self.reading())?;
            return Err(
                Flaw::new(value.span, "expected a call of a program").help("an expression goes to one variable")
            );
        }
        self.body.unassigned.retain(|variable| !targets.contains(variable));
        Ok(())
    }

    fn program_call(
        &mut self,
        callee: ProcedureId,
        name: &ast::Name,
        arguments: &[ast::Expr],
        targets: &[VarId],
        span: Span,
        block: &mut Vec<Stmt>,
    ) -> Checked<()> {
        let (parameters, results) = (self.module[callee].parameters.clone(), self.module[callee].results.clone());
        self.note_use(name);
        if self.body.ghost {
            return Err(Flaw::new(name.span, "lemmas and ghost code cannot call a program"));
        }
        if targets.len() != results.len() {
            let message = format!("`{}` has {} result(s), not {}", name.text, results.len(), targets.len());
            return Err(Flaw::new(span, message));
        }
        let arguments = self.arguments(name, arguments, &parameters, Reading::Code)?;
        let (mut receivers, mut copies) = (Vec::new(), Vec::new());
        for (position, (target, result)) in targets.iter().zip(results).enumerate() {
            let (held, given) = (self.module[*target].clone(), self.module[result].clone());
            if targets[..position].contains(target) {
                return Err(Flaw::new(span, format!("`{}` is assigned twice by this call", held.name)));
            }
            if given.ghost && !held.ghost {
                let message = format!("the result `{}` is ghost, but `{}` is not", given.name, held.name);
                return Err(Flaw::new(span, message).help("ghost values never reach code"));
            }
            if held.ty == given.ty {
                receivers.push(*target);
                continue;
            }
            let receiver = self.new_variable(&ast::Name { text: given.name, span }, given.ty, held.ghost);
            block.push(Stmt { kind: StmtKind::Declare(receiver), span, ghost: held.ghost });
            let received = Expr { kind: ExprKind::Variable(receiver), ty: given.ty, span };
            let value = self.store(received, held.ty, Reading::Code)?;
            copies.push(Stmt { kind: StmtKind::Assign(*target, value), span, ghost: held.ghost });
            receivers.push(receiver);
        }
        block.push(Stmt { kind: StmtKind::Call { callee, arguments, targets: receivers }, span, ghost: false });
        block.extend(copies);
        Ok(())
    }

    /// A test that reads a ghost variable makes its whole statement ghost.
    fn note_ghosts(&mut self, test: &ast::Expr) {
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
        for (condition, body) in written {
            branches.push((self.stored(condition, Type::Bool, self.reading())?, self.block(body)?));
            still_unassigned.extend(std::mem::replace(&mut self.body.unassigned, before.clone()));
        }
        let otherwise = self.block(otherwise)?;
        self.body.unassigned.extend(still_unassigned);
        Ok(StmtKind::If { branches, otherwise })
    }

    /// The body may run no times, so what it assigns does not count afterwards.
    fn loop_body(&mut self, written: &[ast::Stmt]) -> Checked<Vec<Stmt>> {
        let before = self.body.unassigned.clone();
        let body = self.block(written)?;
        self.body.unassigned = before;
        Ok(body)
    }

    fn next_point(&mut self) -> u32 {
        self.body.loops += 1;
        self.body.loops + 1
    }

    fn while_loop(&mut self, condition: &ast::Expr, clauses: &[ast::Clause], body: &[ast::Stmt]) -> Checked<StmtKind> {
        self.note_ghosts(condition);
        let point = self.next_point();
        let condition = self.stored(condition, Type::Bool, self.reading())?;
        let clauses = self.clauses(clauses, "a `while` loop", &["invariant", "decreases"], &[])?;
        let measure =
            clauses.measure.or_else(|| self.gap(&condition)).unwrap_or(Measure::Guessed(String::new(), Vec::new()));
        let head = LoopHead::While { condition, measure };
        Ok(StmtKind::Loop(Box::new(Loop { point, head, invariants: clauses.invariants, body: self.loop_body(body)? })))
    }

    /// The distance, in steps, between the sides of the first comparison in a loop's test.
    fn gap(&self, condition: &Expr) -> Option<Measure> {
        let (left, (relation, right)) = condition.conjuncts().into_iter().find_map(|test| match &test.kind {
            ExprKind::Compare(left, rest) if left.ty != Type::Bool => Some((&**left, &rest[0])),
            _ => None,
        })?;
        let real = |kind| Expr { kind, ty: Type::Real, span: condition.span };
        let binary = |op, a: &Expr, b: &Expr| real(ExprKind::Binary(op, a.clone().into(), b.clone().into()));
        let (high, low) =
            if matches!(relation, Relation::Less | Relation::LessOrEqual) { (right, left) } else { (left, right) };
        let quote = |side: &Expr| match self.module.sources.quote(side.span) {
            text if text.contains([' ', '+', '-']) => format!("({text})"),
            text => text,
        };
        let (mut gap, mut text) = (binary(BinaryOp::Subtract, high, low), format!("{} - {}", quote(high), quote(low)));
        if matches!(relation, Relation::Equal | Relation::Unequal) {
            (gap, text) = (real(ExprKind::Unary(UnaryOp::Abs, gap.into())), format!("abs({text})"));
        }
        let fractional = [left.ty, right.ty].into_iter().filter(|ty| !self.module.is_integer(*ty));
        if let Some(Machine { format, .. }) =
            fractional.filter_map(Type::machine).find(|it| !self.module[it.format].is_float())
        {
            gap = binary(BinaryOp::Divide, &gap, &real(ExprKind::Attribute(format, Attribute::Step)));
            text = format!("({text}) / {}.step", self.module[format].name);
        }
        Some(Measure::Guessed(text, vec![gap]))
    }

    fn for_loop(&mut self, range: &ast::Range, clauses: &[ast::Clause], body: &[ast::Stmt]) -> Checked<StmtKind> {
        self.note_ghosts(&range.from);
        self.note_ghosts(&range.to);
        let from = self.stored(&range.from, Type::Int, self.reading())?;
        let to = self.stored(&range.to, Type::Int, self.reading())?;
        let counter = self.new_variable(&range.counter, Type::Int, self.body.ghost);
        self.body.read_only.insert(counter);
        let is_constant = |bound: &Expr| bound.is_constant(self.module, &self.body.unrolled_counters);
        if clauses.is_empty() && is_constant(&from) && is_constant(&to) {
            self.body.unrolled_counters.insert(counter);
            let surely_runs = self.known_value(&from).zip(self.known_value(&to)).is_some_and(|(from, to)| from < to);
            let body =
                self.scoped(&[counter], |this| if surely_runs { this.block(body) } else { this.loop_body(body) })?;
            return Ok(StmtKind::Unrolled { counter, from, to, body });
        }
        let point = self.next_point();
        self.scoped(&[counter], |this| {
            let invariants = this.clauses(clauses, "a `for` loop", &["invariant"], &[])?.invariants;
            let head = LoopHead::For { counter, from, to };
            Ok(StmtKind::Loop(Box::new(Loop { point, head, invariants, body: this.loop_body(body)? })))
        })
    }
}
