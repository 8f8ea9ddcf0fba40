//! The state of one function's translation: the statements so far, what is surely set, and the order of effects.

use super::inputs::{Extents, Input};
use super::memory::{Guard, Lvalue};
use super::pointers::Base;
use super::purity::ImpureCall;
use super::rules::provided;
use super::slots::Slot;
use super::{Name, Read, Reader};
use crate::base::limits::UNROLLED_STATEMENTS;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Exit, Expr, ExprKind, Label, Rule, Stmt, StmtKind, Type, VarId};
use std::collections::{HashMap, HashSet};

/// The variables that surely have a value. Where no run gets, there is none.
pub type Set = Option<HashSet<VarId>>;

/// What belongs to one call.
#[derive(Default)]
pub struct Frame {
    pub scopes: Vec<HashMap<String, Name>>,
    /// The values on entry that annotations read, and the statements that take them.
    pub olds: HashMap<VarId, Expr>,
    pub snapshots: Vec<Stmt>,
    pub formals: HashSet<VarId>,
    /// Later variables have no value on entry, unless they are inputs.
    pub first_local: usize,
    pub result: Option<Lvalue>,
    /// Where `return`, `break`, `continue` and each `goto` lead.
    pub targets: HashMap<String, Label>,
    pub used_notes: HashSet<usize>,
}

#[derive(Default)]
pub struct Body {
    pub frame: Frame,
    pub out: Vec<Stmt>,
    /// What sets the inputs up.
    pub prologue: Vec<Stmt>,
    /// What the innermost block starts with.
    pub opening: Vec<Stmt>,
    pub inputs: Vec<Input>,
    pub extents: Extents,
    pub globals: HashMap<usize, Lvalue>,
    /// One for each time that the code or an annotation names a global, with the member of it that is named.
    pub named_globals: Vec<(usize, Expr)>,
    pub impure_calls: Vec<ImpureCall>,
    pub volatiles: HashMap<Type, (Expr, Expr)>,
    pub bases: Vec<Base>,
    pub slots: HashMap<(VarId, String), Slot>,
    /// For each local object: how many loops are around it, and whether its block has ended.
    pub locals: HashMap<VarId, (usize, bool)>,
    pub set: Set,
    pub arrivals: HashMap<Label, Set>,
    /// Each place that was read, or with `true` written.
    pub effects: Vec<(Expr, bool)>,
    /// The guards that an annotation has passed on the way to a pointer, and that no term has taken on yet.
    pub passed: Vec<Guard>,
    /// The variable that each temporary holds an old or a new value of.
    pub temporaries: HashMap<VarId, Option<Expr>>,
    /// How many functions were being translated when this one was begun.
    pub outer_calls: usize,
    pub call_depth: usize,
    pub loop_depth: usize,
    /// The least depth of a pointer that has come to reach a further object.
    pub widened: Option<usize>,
    /// By their tags' variables, the pointers that are set inside a loop to one round's object, and that loop's depth.
    pub round_bound: HashMap<VarId, usize>,
    pub loops: u32,
    pub labels: usize,
    pub statements: u64,
    pub ghosts: HashSet<VarId>,
    /// A claim tells two objects apart that a caller could make one.
    pub compares_inputs: bool,
    /// A write has covered members that no record has a field for.
    pub copies_unread_members: bool,
    pub is_ghost: bool,
    pub is_annotation: bool,
    pub is_at_entry: bool,
    pub is_ensures: bool,
    pub is_at_loop_entry: bool,
    /// While the clauses of a loop are read, the statements that take the values which they read at its entry.
    pub loop_entries: Option<Vec<Stmt>>,
    /// Which end a range `a .. b` stands for.
    pub range_end: Option<usize>,
    pub call_of_built_in: Option<Span>,
}

fn joined(a: Set, b: Set) -> Set {
    match (a, b) {
        (Some(a), Some(b)) => Some(a.intersection(&b).copied().collect()),
        (a, b) => a.or(b),
    }
}

impl Reader<'_> {
    pub(super) fn emit(&mut self, kind: StmtKind, span: Span) {
        self.body.statements += 1;
        self.body.out.push(Stmt { kind, span, ghost: self.body.is_annotation });
    }

    pub(super) fn check_size(&mut self, span: Span) -> Read<()> {
        self.body.statements += 1;
        match self.body.statements > 4 * UNROLLED_STATEMENTS {
            true => Err(Flaw::new(
                span,
                format!("with its calls, this is past the limit of {} steps", 4 * UNROLLED_STATEMENTS),
            )),
            false => Ok(()),
        }
    }

    /// A variable with no name, which reports leave out.
    pub(super) fn hidden(&mut self, ty: Type, span: Span) -> Expr {
        Expr { kind: ExprKind::Variable(self.module.add_variable("", ty, span)), ty, span }
    }

    /// One that lasts to the end of the block.
    pub(super) fn temporary(&mut self, ty: Type, span: Span) -> Expr {
        let variable = self.hidden(ty, span);
        self.body.opening.push(StmtKind::Declare(root(&variable)).at(span));
        self.body.temporaries.insert(root(&variable), None);
        variable
    }

    /// Evaluates it now.
    pub(super) fn frozen(&mut self, value: Expr) -> Expr {
        if self.body.is_annotation || matches!(value.kind, ExprKind::Number(_) | ExprKind::Bool(_)) {
            return value;
        }
        let (held, span) = (self.temporary(value.ty, value.span), value.span);
        self.body.temporaries.insert(root(&held), Some(value.clone()));
        self.emit(StmtKind::Assign(held.clone(), value), span);
        held
    }

    /// The same, unless it is short enough to repeat.
    pub(super) fn short(&mut self, value: Expr) -> Expr {
        if value.operands().iter().all(|operand| operand.operands().is_empty()) { value } else { self.frozen(value) }
    }

    pub(super) fn require(&mut self, rule: &'static Rule, condition: Expr, span: Span) {
        if !matches!(condition.kind, ExprKind::Bool(true)) {
            let unused = self.temporary(Type::Bool, span);
            self.emit(StmtKind::Assign(unused, provided(rule, condition, Expr::truth(true, span))), span);
        }
    }

    /// The statements that `translate` makes.
    pub(super) fn collected<T>(&mut self, translate: impl FnOnce(&mut Self) -> Read<T>) -> Read<(Vec<Stmt>, T)> {
        let outer = std::mem::take(&mut self.body.out);
        let result = translate(self);
        Ok((std::mem::replace(&mut self.body.out, outer), result?))
    }

    /// Translates in a block of its own.
    pub(super) fn scoped<T>(&mut self, span: Span, translate: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let (outer, first) = (std::mem::take(&mut self.body.opening), self.module.variables.len());
        self.body.frame.scopes.push(HashMap::new());
        let (statements, result) = self.collected(translate)?;
        self.body.frame.scopes.pop();
        self.end_lives(first);
        let opening = std::mem::replace(&mut self.body.opening, outer);
        if opening.is_empty() {
            self.body.out.extend(statements);
        } else {
            let label = self.label(Exit::Jump);
            self.emit(StmtKind::Block(label, [opening, statements].concat()), span);
        }
        Ok(result)
    }

    /// Ends the block of each local object from this variable on.
    pub(super) fn end_lives(&mut self, first: usize) {
        (first..self.module.variables.len())
            .for_each(|id| self.body.locals.get_mut(&VarId(id)).into_iter().for_each(|it| it.1 = true));
    }

    pub(super) fn is_gone(&self, place: &Expr) -> bool {
        self.body.locals.get(&root(place)).is_some_and(|local| local.1)
    }

    pub(super) fn branch<T>(
        &mut self,
        condition: Expr,
        mut side: impl FnMut(&mut Self, bool) -> Read<T>,
    ) -> Read<[(Vec<Stmt>, T); 2]> {
        let before = self.body.set.clone();
        let reached =
            |holds: bool| before.clone().filter(|_| !matches!(condition.kind, ExprKind::Bool(held) if held != holds));
        self.body.set = reached(true);
        let then = self.collected(|this| side(this, true))?;
        let after = std::mem::replace(&mut self.body.set, reached(false));
        let otherwise = self.collected(|this| side(this, false))?;
        self.body.set = joined(after, self.body.set.take());
        Ok([then, otherwise])
    }

    pub(super) fn emit_if(&mut self, condition: Expr, then: Vec<Stmt>, otherwise: Vec<Stmt>) {
        let span = condition.span;
        match condition.kind {
            ExprKind::Bool(held) => self.body.out.extend(if held { then } else { otherwise }),
            _ => self.emit(StmtKind::If { branches: vec![(condition, then)], otherwise }, span),
        }
    }

    pub(super) fn label(&mut self, exit: Exit) -> Label {
        self.body.labels += 1;
        Label(exit, self.body.labels)
    }

    pub(super) fn leave(&mut self, label: Label, span: Span) {
        let earlier = self.body.arrivals.remove(&label).flatten();
        self.body.arrivals.insert(label, joined(earlier, self.body.set.take()));
        self.emit(StmtKind::Leave(label), span);
    }

    /// Ends the block that has these statements.
    pub(super) fn arrive(&mut self, label: Label, statements: Vec<Stmt>) {
        self.body.set = joined(self.body.arrivals.remove(&label).flatten(), self.body.set.take());
        self.body.out.extend(Stmt::enclosed(label, statements));
    }

    /// Translates a block that the word leaves.
    pub(super) fn with_target(
        &mut self,
        word: &str,
        exit: Exit,
        translate: impl FnOnce(&mut Self) -> Read<()>,
    ) -> Read<()> {
        let label = self.label(exit);
        let outer = self.body.frame.targets.insert(word.into(), label);
        let (statements, ()) = self.collected(translate)?;
        self.body.frame.targets.remove(word);
        self.body.frame.targets.extend(outer.map(|outer| (word.into(), outer)));
        self.arrive(label, statements);
        Ok(())
    }
}

/// The variable of a place. A constant has none, and gets an id that no variable has.
pub fn root(place: &Expr) -> VarId {
    place.place().map_or(VarId(usize::MAX), |it| it.0)
}
