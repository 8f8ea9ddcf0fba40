//! Loops, and the statements that leave a loop or a body.

use super::{Checked, Checker};
use crate::base::source::{Flaw, Span};
use crate::front::measure::gap;
use crate::front::syntax::ast;
use crate::program::typed::*;
use std::collections::HashSet;

/// What is known of a loop's `break`s and `continue`s.
pub struct Exits {
    number: usize,
    ghost: bool,
    /// For each of the two that is used, the variables that may have no value there.
    unassigned: [Option<HashSet<VarId>>; 2],
}

const RETURN: Label = Label(Exit::Return, 0);

impl Checker<'_> {
    pub(super) fn exit(&mut self, word: &ast::Name) -> Checked<StmtKind> {
        let flaw = |problem: &str| Flaw::new(word.span, format!("`{}` {problem}", word.text));
        let (label, is_ghost) = match (word.text.as_str(), self.body.exits.last_mut()) {
            ("return", _) => {
                self.check_results(Some(word.span))?;
                self.body.has_returned = true;
                (
                    RETURN,
                    self.body
                        .owner
                        .and_then(Unit::procedure)
                        .is_some_and(|id| self.module[id].kind != ProcedureKind::Program),
                )
            }
            (which @ ("break" | "continue"), Some(exits)) => {
                let (at, exit) = if which == "break" { (0, Exit::Break) } else { (1, Exit::Continue) };
                exits.unassigned[at].get_or_insert_default().extend(&self.body.unassigned);
                (Label(exit, exits.number), exits.ghost)
            }
            ("break" | "continue", None) => return Err(flaw("stands outside any loop")),
            _ => return Err(flaw("is not a statement").help("a call is written `p(…);`, and an assignment `v := e;`")),
        };
        if self.body.ghost && !is_ghost {
            return Err(
                flaw("leaves code, but a ghost value decides whether it runs").help("ghost values never reach code")
            );
        }
        // Nothing after it runs.
        self.body.unassigned.clear();
        Ok(StmtKind::Leave(label))
    }

    fn check_results(&self, exit: Option<Span>) -> Checked<()> {
        let results = self.body.owner.and_then(Unit::procedure).map_or(&[][..], |id| &self.module[id].results);
        let Some(result) = results.iter().find(|result| self.body.unassigned.contains(result)) else { return Ok(()) };
        let (Variable { name, span, .. }, place) =
            (&self.module[*result], if exit.is_some() { "here" } else { "at the end" });
        Err(Flaw::new(exit.unwrap_or(*span), format!("the result `{name}` may be unassigned {place}"))
            .help("assign it on every path; a loop may run no times"))
    }

    pub(super) fn end_of_body(&mut self, body: Vec<Stmt>) -> Checked<Vec<Stmt>> {
        self.check_results(None)?;
        Ok(if self.body.has_returned { Stmt::enclosed(RETURN, body) } else { body })
    }

    /// `make` builds the loop from its body. A loop that `may_skip` may run no times, and one that `may_end` has a
    /// test that can fail.
    fn repetition(
        &mut self,
        written: &[ast::Stmt],
        [may_skip, may_end]: [bool; 2],
        span: Span,
        make: impl FnOnce(Vec<Stmt>) -> StmtKind,
    ) -> Checked<StmtKind> {
        self.body.labels += 1;
        let (number, ghost, before) = (self.body.labels, self.body.ghost, self.body.unassigned.clone());
        self.body.exits.push(Exits { number, ghost, unassigned: [None, None] });
        let mut body = self.block(written)?;
        let [at_break, at_continue] = self.body.exits.pop().map(|exits| exits.unassigned).unwrap_or_default();
        if let Some(unassigned) = at_continue {
            self.body.unassigned.extend(unassigned);
            body = Stmt::enclosed(Label(Exit::Continue, number), body);
        }
        if may_skip || !may_end {
            self.body.unassigned = if may_end { before } else { HashSet::new() };
        }
        let Some(unassigned) = at_break else { return Ok(make(body)) };
        self.body.unassigned.extend(unassigned);
        Ok(StmtKind::Block(Label(Exit::Break, number), vec![Stmt { kind: make(body), span, ghost }]))
    }

    fn next_point(&mut self) -> u32 {
        self.body.loops += 1;
        self.body.loops + 1
    }

    pub(super) fn while_loop(
        &mut self,
        condition: &ast::Expr,
        clauses: &[ast::Clause],
        body: &[ast::Stmt],
        span: Span,
    ) -> Checked<StmtKind> {
        self.note_ghosts(condition);
        let (point, first_temporary) = (self.next_point(), self.module.variables.len());
        let condition = self.stored(condition, Type::Bool, self.reading())?;
        let before = self.body.hoisted.extract_if(.., |stmt| !matches!(stmt.kind, StmtKind::Declare(_))).collect();
        let clauses = self.clauses(clauses, "a `while` loop", &["invariant", "decreases"], &[])?;
        let is_known =
            |test: &Expr| !test.contains(|it| matches!(it.kind, ExprKind::Variable(id) if id.0 >= first_temporary));
        let measure = clauses.measure.or_else(|| gap(self.module, &condition, is_known)).unwrap_or(Measure::unknown());
        let may_end = !matches!(condition.kind, ExprKind::Bool(true));
        let (head, invariants) = (LoopHead::While { before, condition, measure }, clauses.invariants);
        self.repetition(body, [true, may_end], span, |body| {
            StmtKind::Loop(Loop { point, head, invariants, body }.into())
        })
    }

    pub(super) fn for_loop(
        &mut self,
        range: &ast::Range,
        clauses: &[ast::Clause],
        body: &[ast::Stmt],
        span: Span,
    ) -> Checked<StmtKind> {
        self.note_ghosts(&range.from);
        self.note_ghosts(&range.to);
        let from = self.stored(&range.from, Type::Int, self.reading())?;
        let to = self.stored(&range.to, Type::Int, self.reading())?;
        let counter = self.new_variable(&range.counter, Type::Int, self.body.ghost);
        self.body.read_only.insert(counter);
        let is_constant = |bound: &Expr| bound.is_constant(self.module, &self.body.unrolled_counters);
        if clauses.is_empty() && is_constant(&from) && is_constant(&to) {
            self.body.unrolled_counters.insert(counter);
            let may_skip = self.known_value(&from).zip(self.known_value(&to)).is_none_or(|(from, to)| from >= to);
            let make = |body| StmtKind::Unrolled { counter, from, to, body };
            return self.scoped(&[counter], |this| this.repetition(body, [may_skip, true], span, make));
        }
        let point = self.next_point();
        self.scoped(&[counter], |this| {
            let invariants = this.clauses(clauses, "a `for` loop", &["invariant"], &[])?.invariants;
            let head = LoopHead::For { counter, from, to };
            this.repetition(body, [true, true], span, |body| {
                StmtKind::Loop(Loop { point, head, invariants, body }.into())
            })
        })
    }
}
