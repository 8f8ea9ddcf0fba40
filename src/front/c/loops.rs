//! `while`, `do` and `for`, with their annotations.

use super::acsl::Clause;
use super::body::root;
use super::types::unsupported;
use super::{Read, Reader};
use crate::base::source::Span;
use crate::front::measure::gap;
use crate::program::typed::*;
use lang_c::ast::{Expression, ForInitializer, Statement};
use lang_c::span::Node;

struct Parts<'t> {
    condition: Option<&'t Node<Expression>>,
    body: &'t Node<Statement>,
    step: Option<&'t Node<Expression>>,
    tests_last: bool,
}

impl Reader<'_> {
    pub(super) fn repetition(&mut self, written: &Node<Statement>, clauses: &[Clause], span: Span) -> Read<()> {
        let parts = match &written.node {
            Statement::While(it) => {
                Parts { condition: Some(&it.node.expression), body: &it.node.statement, step: None, tests_last: false }
            }
            Statement::DoWhile(it) => {
                Parts { condition: Some(&it.node.expression), body: &it.node.statement, step: None, tests_last: true }
            }
            Statement::For(it) => {
                match &it.node.initializer.node {
                    ForInitializer::Expression(first) => self.discard(first)?,
                    ForInitializer::Declaration(declaration) => self.declaration(&declaration.node)?,
                    ForInitializer::StaticAssert(assertion) => self.static_assertion(assertion),
                    ForInitializer::Empty => {}
                }
                Parts {
                    condition: it.node.condition.as_deref(),
                    body: &it.node.statement,
                    step: it.node.step.as_deref(),
                    tests_last: false,
                }
            }
            _ => return Ok(()),
        };
        // Macros wrap their statements so.
        if parts.tests_last
            && clauses.is_empty()
            && parts.condition.is_some_and(|it| self.constant(it).is_ok_and(|it| it.is_zero()))
        {
            return self.with_target("break", Exit::Jump, |this| {
                this.with_target("continue", Exit::Jump, |this| this.substatement(parts.body))
            });
        }
        // A pointer may come to reach a further object in a later round. Then the loop is read again.
        let (set, loops, mut widened) = (self.body.set.clone(), self.body.loops, self.body.widened.take());
        let mut readings = 0;
        loop {
            let inputs = self.body.inputs.len();
            (self.body.set, self.body.loops) = (set.clone(), loops);
            self.forget_rounds();
            let (statements, ()) = self.collected(|this| {
                this.with_target("break", Exit::Break, |this| this.one_loop(&parts, clauses, span))
            })?;
            self.forget_rounds();
            let Some(depth) = self.body.widened.take().filter(|depth| *depth <= self.body.loop_depth) else {
                self.body.widened = widened;
                self.body.out.extend(statements);
                return Ok(());
            };
            readings += 1;
            if readings > 2 && self.body.inputs.len() > inputs {
                return Err(unsupported(span, "a loop that follows pointers from object to object, as in a list,"));
            }
            widened = Some(widened.map_or(depth, |least| least.min(depth)));
        }
    }

    fn one_loop(&mut self, parts: &Parts, clauses: &[Clause], span: Span) -> Read<()> {
        self.body.loops += 1;
        let (point, first_inside, exit) =
            (self.body.loops + 1, self.module.variables.len(), self.body.frame.targets["break"]);
        let (mut invariants, variant) = self.loop_clauses(clauses)?;
        let test = |this: &mut Self| {
            parts.condition.map_or(Ok(Expr::truth(true, span)), |condition| this.condition(condition))
        };
        self.body.loop_depth += 1;
        let (mut before, mut condition) =
            if parts.tests_last { (Vec::new(), Expr::truth(true, span)) } else { self.collected(test)? };
        let (mut tested, mut is_plain) = (condition.clone(), !Stmt::escapes(&before));
        Stmt::walk(&before, &mut |stmt| is_plain &= !matches!(stmt.kind, StmtKind::Loop(_)));
        let mut after = self.body.set.clone().filter(|_| !matches!(condition.kind, ExprKind::Bool(true)));
        let (body, ()) = self.collected(|this| {
            if !is_plain {
                this.body.out.append(&mut before);
                this.leave_if(std::mem::replace(&mut condition, Expr::truth(true, span)).negation(), exit)?;
                after = None;
            }
            this.with_target("continue", Exit::Continue, |this| this.substatement(parts.body))?;
            parts.step.iter().try_for_each(|step| this.discard(step))?;
            if parts.tests_last {
                tested = test(this)?;
                this.leave_if(tested.clone().negation(), exit)?;
            }
            Ok(())
        })?;
        (self.body.loop_depth, self.body.set) = (self.body.loop_depth - 1, after);
        let assigned = [Stmt::assigned(&before), Stmt::assigned(&body)].concat();
        invariants.extend(self.loop_frame(clauses, &assigned, first_inside)?);
        self.as_written(&mut tested);
        let is_known = |test: &Expr| {
            let is_temporary =
                |part: &Expr| matches!(part.kind, ExprKind::Variable(id) if self.body.temporaries.contains_key(&id));
            !test.contains(is_temporary) && assigned.iter().any(|id| test.reads(*id))
        };
        let measure = variant.or_else(|| gap(&self.module, &tested, is_known)).unwrap_or(Measure::unknown());
        let head = LoopHead::While { before, condition: condition.at(tested.span), measure };
        self.emit(StmtKind::Loop(Loop { point, head, invariants, body }.into()), span);
        Ok(())
    }

    /// A test in terms of the user's variables, and with no checks.
    fn as_written(&self, test: &mut Expr) {
        for _ in 0..8 {
            let plainer = match &test.kind {
                ExprKind::Provided(_, both) => both[1].clone(),
                ExprKind::Unary(UnaryOp::Not, inner) if let [(left, relation, right)] = inner.links(false)[..] => {
                    left.clone().compare(relation, right.clone()).at(test.span)
                }
                ExprKind::Variable(_) if let Some(Some(origin)) = self.body.temporaries.get(&root(test)) => {
                    origin.clone()
                }
                _ => break,
            };
            *test = plainer;
        }
        test.operands_mut().into_iter().for_each(|operand| self.as_written(operand));
    }
}
