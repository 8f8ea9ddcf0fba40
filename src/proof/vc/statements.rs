//! Statements to guarded commands. Branches merge.

use super::commands::{Lowered, Lowering};
use super::values::Held;
use super::wp::Source;
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::program::typed::*;
use crate::proof::logic::Term;

impl Lowering<'_> {
    pub fn statements(&mut self, block: &[Stmt]) -> Lowered<()> {
        let mut rest = block.iter();
        self.in_sequence(|this| {
            rest.next().map_or(Ok(false), |stmt| with_stack(|| this.statement(stmt)).map(|()| true))
        })
    }

    pub fn scope(&mut self, block: &[Stmt]) -> Lowered<()> {
        self.statements(block)?;
        for stmt in block {
            if let StmtKind::Declare(local) = &stmt.kind {
                self.values.remove(local);
            }
        }
        Ok(())
    }

    fn statement(&mut self, stmt: &Stmt) -> Lowered<()> {
        if is_counted(stmt) {
            self.count_statement(stmt.span)?;
        }
        match &stmt.kind {
            StmtKind::Declare(local) => {
                self.count_node(stmt.span)?;
                self.locals.push(*local);
                self.declare(*local);
            }
            StmtKind::Assign(target, value) => {
                let (place, value) = (self.locate(target)?, self.value(value)?);
                self.assign(place, value);
            }
            StmtKind::Block(label, body) => self.labelled(*label, body)?,
            StmtKind::Leave(label) => self.leave(*label),
            StmtKind::Assert(claim) => self.assert_clause(claim, Kind::Assert, "the assertion holds")?,
            StmtKind::Assume(claim) => self.assume_clause(claim)?,
            StmtKind::Call { callee, arguments, targets } => {
                let places = targets.iter().map(|target| self.locate(target)).collect::<Lowered<Vec<_>>>()?;
                let results = self.call(*callee, arguments, stmt.span)?;
                places.into_iter().zip(results).for_each(|(place, result)| self.assign(place, result));
            }
            StmtKind::If { branches, otherwise } => self.conditional(branches, otherwise)?,
            StmtKind::Unrolled { counter, from, to, body } => self.unroll(*counter, from, to, body, stmt.span)?,
            StmtKind::Loop(repeat) => self.repeat(repeat, stmt.span)?,
        }
        Ok(())
    }

    pub fn assert_clause(&mut self, clause: &Expr, kind: Kind, words: &'static str) -> Lowered<()> {
        for part in clause.conjuncts() {
            self.is_claiming = true;
            let claim = self.term(part)?;
            self.is_claiming = false;
            // A quantifier that has been written out is proved one value at a time.
            let is_listed = matches!(part.kind, ExprKind::Over(Binder::All, ..)) && kind == Kind::Ensures;
            let claims = Some(claim.conjuncts()).filter(|all| is_listed && (2..=64).contains(&all.len()));
            claims.unwrap_or(vec![claim]).into_iter().for_each(|claim| self.assert(claim, kind, part.span, words));
        }
        Ok(())
    }

    pub fn assume_clause(&mut self, clause: &Expr) -> Lowered<()> {
        for part in clause.conjuncts() {
            let claim = self.term(part)?;
            self.assume(claim, Source::Stated(part.span));
        }
        Ok(())
    }

    pub fn havoc(&mut self, id: VarId, like: Option<&Held>) {
        let value = self.arbitrary(&self.module[id].name, self.module[id].ty, like);
        self.values.insert(id, value);
    }

    pub fn declare(&mut self, id: VarId) {
        if self.module[id].ty.is_compound() {
            self.havoc(id, None);
        }
    }

    pub fn set_counter(&mut self, counter: VarId, value: Term) {
        self.values.insert(counter, Held::Term(value));
    }

    fn conditional(&mut self, branches: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Lowered<()> {
        let Some(((test, body), rest)) = branches.split_first() else { return self.scope(otherwise) };
        let condition = self.term(test)?;
        self.branch(condition, |this| this.scope(body), |this| this.conditional(rest, otherwise))
    }

    pub fn branch(
        &mut self,
        condition: Term,
        then: impl FnOnce(&mut Self) -> Lowered<()>,
        otherwise: impl FnOnce(&mut Self) -> Lowered<()>,
    ) -> Lowered<()> {
        if condition.is(true) || condition.is(false) {
            return with_stack(|| if condition.is(true) { then(self) } else { otherwise(self) });
        }
        let (before, own_sites) = (self.point(), self.sites.len());
        // The sites of a branch that no run gets to the end of go with the runs that left.
        let open_sites = |this: &mut Self, first: usize| {
            let mut sites = std::mem::take(&mut this.open_sites);
            sites.retain(|site| *site < first || !this.is_dead);
            sites
        };
        self.when(condition, then)?;
        let (then_sites, own_sites) = (open_sites(self, own_sites), self.sites.len());
        let after_then = self.move_to(before);
        self.when(!condition, otherwise)?;
        self.open_sites = [then_sites, open_sites(self, own_sites)].concat();
        self.merge(condition, after_then);
        Ok(())
    }

    fn unroll(&mut self, counter: VarId, from: &Expr, to: &Expr, body: &[Stmt], span: Span) -> Lowered<()> {
        let mut bound = |expr: &Expr| {
            let value = self.term(expr)?;
            let known = value.as_number().or_else(|| self.settle(value));
            known.ok_or_else(|| Flaw::new(expr.span, "this bound has no one value").help("give the loop an invariant"))
        };
        let (mut next, end) = (bound(from)?, bound(to)?);
        self.locals.push(counter);
        self.in_sequence(|this| {
            if next >= end {
                return Ok(false);
            } else if !body.iter().any(is_counted) {
                this.count_statement(span)?;
            }
            this.set_counter(counter, Term::from(&next));
            next += Rat::ONE;
            this.scope(body).map(|()| true)
        })?;
        self.values.remove(&counter);
        Ok(())
    }
}

/// `var v := e` is a declaration and an assignment, but one statement against the limit.
fn is_counted(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Declare(_))
}
