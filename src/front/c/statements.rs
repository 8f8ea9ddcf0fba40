//! C's statements other than loops. A `goto` or a `case` is the end of a block that starts with its compound statement.

use super::declarations::Specifiers;
use super::types::{Form, unsupported};
use super::values::{Number, Value};
use super::{Name, Read, Reader};
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Exit, Expr, Label, Relation, StmtKind, VarId};
use lang_c::ast::{self, BlockItem, Declaration, Statement, StorageClassSpecifier};
use lang_c::span::Node;

/// The labels before a statement, and the statement.
fn labels(mut statement: &Node<Statement>) -> (Vec<&Node<ast::Label>>, &Node<Statement>) {
    let mut found = Vec::new();
    while let Statement::Labeled(labelled) = &statement.node {
        found.push(&labelled.node.label);
        statement = &labelled.node.statement;
    }
    (found, statement)
}

/// With no instruction and no operand, it only keeps the compiler from moving accesses.
fn is_barrier(asm: &ast::AsmStatement) -> bool {
    let template = match asm {
        ast::AsmStatement::GnuBasic(template) => template,
        ast::AsmStatement::GnuExtended(it) if it.inputs.is_empty() && it.outputs.is_empty() => &it.template,
        ast::AsmStatement::GnuExtended(_) => return false,
    };
    template.node.iter().all(|piece| piece == "\"\"")
}

impl Reader<'_> {
    pub(super) fn declaration(&mut self, written: &Declaration) -> Read<()> {
        let specifiers = Specifiers::of(&written.specifiers);
        let base = self.specified(&specifiers);
        for each in &written.declarators {
            let ((name, span, ty), initialiser) =
                (self.declared(base.clone(), &each.node.declarator), each.node.initializer.as_ref());
            let object = match (specifiers.storage, initialiser) {
                (Some(StorageClassSpecifier::Typedef), _) => {
                    self.define_type(name, ty);
                    continue;
                }
                _ if specifiers.storage == Some(&StorageClassSpecifier::Extern)
                    || matches!(ty.form, Form::Function(_)) =>
                {
                    let outer = self
                        .names
                        .get(&name)
                        .cloned()
                        .ok_or_else(|| unsupported(span, "an `extern` that only a block declares"))?;
                    if let (Name::Function(id), Form::Function(signature)) = (&outer, &ty.form) {
                        self.functions[*id].note_promises(&specifiers, &each.node.declarator.node, signature);
                    }
                    self.bind(name, outer);
                    continue;
                }
                (Some(StorageClassSpecifier::Static | StorageClassSpecifier::ThreadLocal), _) => {
                    self.declare_static(name, ty, each, span)?;
                    continue;
                }
                (_, Some(written)) => self.initialised(&name, ty, &written.node, span)?,
                (_, None) => self.local(&name, ty, false, span)?,
            };
            self.bind(name, Name::Value(Value::Place(object.sealed())));
        }
        Ok(())
    }

    /// One that fails shows that the file is read for another machine than it is built for.
    pub(super) fn static_assertion(&mut self, written: &Node<ast::StaticAssert>) {
        let unread = self.unread.take();
        if self.constant(&written.node.expression).is_ok_and(|value| value.is_zero()) {
            let flaw = Flaw::new(self.span(&*written.node.expression), "this static assertion is false");
            let flaw = flaw.help("give the build's --data-model and -D, or its --compile-commands");
            // A function's body is read once for each call of it.
            if self.module.refusals.iter().all(|known| known.1.span != flaw.span) {
                self.module.refusals.push((String::new(), flaw));
            }
        }
        self.unread = unread;
    }

    /// `start` is given the `case` labels, before the first item runs.
    pub(super) fn items(
        &mut self,
        items: &[Node<BlockItem>],
        start: impl FnOnce(&mut Self, Vec<(&Node<ast::Label>, Label)>) -> Read<()>,
    ) -> Read<()> {
        let (mut marks, mut cases) = (Vec::new(), Vec::new());
        for item in items {
            let own = if let BlockItem::Statement(statement) = &item.node { labels(statement).0 } else { Vec::new() };
            let label = (!own.is_empty()).then(|| self.label(Exit::Jump));
            for (written, label) in own.into_iter().zip(std::iter::repeat(label).flatten()) {
                match &written.node {
                    ast::Label::Identifier(name) => {
                        _ = self.body.frame.targets.insert(format!("goto {}", name.node.name), label)
                    }
                    _ => cases.push((written, label)),
                }
            }
            marks.push(label);
        }
        let outer = std::mem::take(&mut self.body.out);
        start(self, cases)?;
        for (item, mark) in items.iter().zip(marks) {
            match (&item.node, mark) {
                (BlockItem::Statement(statement), Some(label)) => {
                    self.plain_notes(self.range(item).start)?;
                    self.body.frame.targets.retain(|_, target| *target != label);
                    let before = std::mem::take(&mut self.body.out);
                    self.arrive(label, before);
                    self.statement(labels(statement).1)?;
                }
                (BlockItem::Statement(statement), _) => self.statement(statement)?,
                (BlockItem::Declaration(declaration), _) => {
                    self.plain_notes(self.range(item).start).and_then(|()| self.declaration(&declaration.node))?
                }
                (BlockItem::StaticAssert(assertion), _) => self.static_assertion(assertion),
            }
        }
        let own = std::mem::replace(&mut self.body.out, outer);
        self.body.out.extend(own);
        Ok(())
    }

    fn no_cases(&mut self, cases: Vec<(&Node<ast::Label>, Label)>) -> Read<()> {
        cases
            .first()
            .map_or(Ok(()), |(case, _)| Err(unsupported(self.span(*case), "a `case` inside another statement")))
    }

    fn closing_notes(&mut self, block: &Node<Statement>) -> Read<()> {
        self.plain_notes(self.expanded.text[..self.range(block).end].trim_end().len() - 1)
    }

    /// The items of a compound statement, in the scope at hand.
    pub(super) fn contents_of(&mut self, block: &Node<Statement>) -> Read<()> {
        let Statement::Compound(items) = &block.node else { return self.statement(block) };
        self.items(items, Self::no_cases).and_then(|()| self.closing_notes(block))
    }

    /// GCC's `({ …; value; })`.
    pub(super) fn statement_value(&mut self, block: &Node<Statement>) -> Read<Value> {
        let Statement::Compound(items) = &block.node else { return Ok(Value::Void) };
        self.body.frame.scopes.push(Default::default());
        let (first_local, opened) = (self.module.variables.len(), self.body.opening.len());
        let (statements, value) = self.collected(|this| match items.split_last() {
            Some((
                Node { node: BlockItem::Statement(Node { node: Statement::Expression(Some(last)), .. }), .. },
                first,
            )) => {
                this.items(first, Self::no_cases)?;
                this.value(last).and_then(|value| this.settled(value))
            }
            _ => this.items(items, Self::no_cases).map(|()| Value::Void),
        })?;
        // In a loop's test or step, its variables start unset in every round.
        let resets = self.body.opening[opened..].iter().filter(|it| matches!(it.kind, StmtKind::Assign(..)));
        self.body.out.extend(resets.cloned().chain(statements));
        self.body.frame.scopes.pop();
        for id in (first_local..self.module.variables.len()).map(VarId).filter(|id| !self.module[*id].name.is_empty()) {
            self.body.locals.entry(id).and_modify(|local| local.1 = true);
        }
        Ok(value)
    }

    /// The body of a branch or a loop is a block, with braces or without.
    pub(super) fn substatement(&mut self, written: &Node<Statement>) -> Read<()> {
        let span = self.span(written);
        self.scoped(span, |this| this.statement(written))
    }

    pub(super) fn jump(&mut self, word: &str, span: Span) -> Read<()> {
        let label = self.body.frame.targets.get(word).copied().ok_or_else(|| match word.starts_with("goto") {
            true => unsupported(span, "a `goto` backwards, or into a block,"),
            false => Flaw::new(span, format!("`{word}` cannot stand here")),
        })?;
        self.leave(label, span);
        Ok(())
    }

    pub(super) fn statement(&mut self, written: &Node<Statement>) -> Read<()> {
        let (span, loop_clauses) = (self.span(written), self.statement_notes(self.range(written).start)?);
        self.check_size(span)?;
        // An `if` or a `switch` is a block, to a compound literal in its condition.
        let first_local = self.module.variables.len();
        match &written.node {
            Statement::While(_) | Statement::DoWhile(_) | Statement::For(_) => {
                self.scoped(span, |this| this.repetition(written, &loop_clauses, span))
            }
            _ if !loop_clauses.is_empty() => {
                Err(Flaw::new(span, "the annotation before this is for a loop, and this is none"))
            }
            Statement::Compound(_) => self.scoped(span, |this| this.contents_of(written)),
            Statement::Expression(value) => value.iter().try_for_each(|value| self.discard(value)),
            Statement::If(choice) => {
                let condition = self.condition(&choice.node.condition)?;
                let side = |this: &mut Self, holds| {
                    if holds { Some(&choice.node.then_statement) } else { choice.node.else_statement.as_ref() }
                        .map_or(Ok(()), |it| this.substatement(it))
                };
                let [(then, ()), (otherwise, ())] = self.branch(condition.clone(), side)?;
                self.emit_if(condition, then, otherwise);
                self.end_lives(first_local);
                Ok(())
            }
            Statement::Switch(switch) => self.switch(&switch.node, span).map(|()| self.end_lives(first_local)),
            Statement::Labeled(labelled) if matches!(labelled.node.label.node, ast::Label::Identifier(_)) => {
                self.statement(&labelled.node.statement)
            }
            Statement::Labeled(_) => Err(unsupported(span, "a `case` inside another statement")),
            Statement::Goto(name) => self.jump(&format!("goto {}", name.node.name), span),
            Statement::Continue => self.jump("continue", span),
            Statement::Break => self.jump("break", span),
            Statement::Return(value) => {
                match (value, self.body.frame.result.clone()) {
                    (Some(value), Some(result)) => {
                        let (own, value) = (self.span(&**value), self.operand(value, true)?);
                        self.store(&result, value, own)?
                    }
                    (Some(value), None) => self.discard(value)?,
                    (None, result) => self.require(&super::rules::NO_RESULT, Expr::truth(result.is_none(), span), span),
                }
                self.jump("return", span)
            }
            Statement::Asm(asm) if is_barrier(&asm.node) => Ok(()),
            Statement::Asm(_) => Err(unsupported(span, "`asm`")),
        }
    }

    fn switch(&mut self, switch: &ast::SwitchStatement, span: Span) -> Read<()> {
        let Statement::Compound(items) = &switch.statement.node else {
            return Err(unsupported(span, "a `switch` with no braces"));
        };
        let subject = self
            .value(&switch.expression)
            .and_then(|value| self.number(value, span))
            .map(|number| self.promoted(number))?;
        let (subject, Form::Integer(integer)) =
            (Number { expr: self.frozen(subject.expr.clone()), ..subject.clone() }, subject.form)
        else {
            return Err(Flaw::new(span, "a `switch` needs an integer"));
        };
        let dispatch = |this: &mut Self, cases: Vec<(&Node<ast::Label>, Label)>| {
            let mut otherwise = this.body.frame.targets["break"];
            for (case, label) in cases {
                let mut is =
                    |relation, end| this.constant(end).map(|end| subject.is(relation, integer.layout().wrap(end)));
                let test = match &case.node {
                    ast::Label::Case(value) => is(Relation::Equal, value)?,
                    ast::Label::CaseRange(range) => {
                        is(Relation::GreaterOrEqual, &range.node.low)?.and(is(Relation::LessOrEqual, &range.node.high)?)
                    }
                    _ => {
                        otherwise = label;
                        continue;
                    }
                };
                this.leave_if(test, label)?;
            }
            this.leave(otherwise, span);
            Ok(())
        };
        self.with_target("break", Exit::Jump, |this| {
            this.scoped(span, |this| this.items(items, dispatch).and_then(|()| this.closing_notes(&switch.statement)))
        })
    }

    pub(super) fn leave_if(&mut self, condition: Expr, label: Label) -> Read<()> {
        let span = condition.span;
        let [(then, _), (otherwise, _)] =
            self.branch(condition.clone(), |this, holds| Ok(holds.then(|| this.leave(label, span))))?;
        self.emit_if(condition, then, otherwise);
        Ok(())
    }
}
