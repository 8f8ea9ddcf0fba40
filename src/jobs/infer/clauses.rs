//! What inference adds to a program, and the program with it added.

use super::{Context, Snapshot};
use crate::base::limits::with_stack;
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Expr, ExprKind, Loop, LoopHead, Measure, Module, ProcedureId, Stmt, StmtKind};

#[derive(Clone)]
pub enum Form {
    /// A ghost variable that takes the value of another before the loop.
    Snapshot(Snapshot),
    Invariant(Expr),
    Measure(Vec<Expr>),
    /// A `use` of a law of the prelude, after the loop.
    Law(ProcedureId, Vec<Expr>),
}

#[derive(Clone)]
pub struct Clause {
    pub point: u32,
    pub form: Form,
    /// As a user would write it. C has no text for a snapshot, and needs none.
    pub text: String,
}

impl Form {
    pub fn expressions(&self) -> &[Expr] {
        match self {
            Form::Snapshot(_) => &[],
            Form::Invariant(claim) => std::slice::from_ref(claim),
            Form::Measure(all) | Form::Law(_, all) => all,
        }
    }
}

fn placed(mut expr: Expr, span: Span) -> Expr {
    expr.change(&mut |part| part.span = span);
    expr
}

/// The loop that a statement is, or that it is only the block of.
fn loop_in(stmt: &mut Stmt) -> Option<&mut Loop> {
    match &mut stmt.kind {
        StmtKind::Loop(repeat) => Some(repeat),
        StmtKind::Block(_, body) if body.len() == 1 => loop_in(&mut body[0]),
        _ => None,
    }
}

impl Context<'_> {
    pub fn clause(&self, point: u32, form: Form) -> Clause {
        let (module, is_c) = (&self.module, self.module.is_c);
        let list = form.expressions().iter().map(|expr| self.text(expr)).collect::<Vec<_>>().join(", ");
        let text = match &form {
            Form::Snapshot(_) if is_c => String::new(),
            Form::Snapshot(Snapshot { variable, of, .. }) => {
                format!("ghost var {} := {};", module[*variable].name, module[*of].name)
            }
            Form::Invariant(_) if is_c => format!("loop invariant {list};"),
            Form::Invariant(_) => format!("invariant {list}"),
            Form::Measure(_) if is_c => format!("loop variant {list};"),
            Form::Measure(_) => format!("decreases {list}"),
            Form::Law(law, _) => format!("use {}({list});", module[*law].name),
        };
        Clause { point, form, text }
    }
}

/// Adds each clause to its loop, at the span that goes with it.
pub fn add_to(module: &mut Module, program: ProcedureId, clauses: &[(&Clause, Span)]) {
    let mut body = std::mem::take(&mut module.procedures[program.0].body);
    add_in(module, &mut body, clauses, None);
    module.procedures[program.0].body = body;
}

/// `done` is the loop that the block around this one has stood for.
fn add_in(module: &Module, block: &mut Vec<Stmt>, clauses: &[(&Clause, Span)], done: Option<u32>) {
    for mut stmt in std::mem::take(block) {
        let (mut after, point) = (Vec::new(), loop_in(&mut stmt).map(|repeat| repeat.point));
        for (clause, span) in clauses.iter().filter(|it| Some(it.0.point) == point && point != done) {
            let own: Vec<Expr> = clause.form.expressions().iter().map(|expr| placed(expr.clone(), *span)).collect();
            let ghost = |kind| Stmt { kind, span: *span, ghost: true };
            match (&clause.form, loop_in(&mut stmt)) {
                (Form::Snapshot(Snapshot { variable, of, .. }), _) => {
                    let [target, value] = [variable, of].map(|id| Expr::variable(module, *id, *span));
                    block.push(ghost(StmtKind::Assign(target, value)));
                }
                (Form::Law(law, _), _) => {
                    after.push(ghost(StmtKind::Call { callee: *law, arguments: own, targets: Vec::new() }))
                }
                (Form::Measure(_), Some(Loop { head: LoopHead::While { measure, .. }, .. })) => {
                    *measure = Measure::Stated(*span, own)
                }
                (Form::Invariant(_), Some(repeat)) => repeat.invariants.extend(own),
                _ => {}
            }
        }
        stmt.blocks_mut().into_iter().for_each(|inner| with_stack(|| add_in(module, inner, clauses, point)));
        block.push(stmt);
        block.append(&mut after);
    }
}

/// The array and the ends in `forall k in 0..len(a) :: low <= k && k <= high || a[k] == …`.
fn written_range(form: &Form) -> Option<[&Expr; 3]> {
    let Form::Invariant(Expr { kind: ExprKind::Over(_, _, parts), .. }) = form else { return None };
    let (ExprKind::Length(array), ExprKind::Binary(BinaryOp::Or, listed, _)) = (&parts[1].kind, &parts[2].kind) else {
        return None;
    };
    let [low, high] = listed.conjuncts()[..] else { return None };
    Some([array, low.as_bound()?.0, high.as_bound()?.1])
}

impl Context<'_> {
    /// ACSL has no word for the length of what a pointer points to. It says with `loop assigns` what stays as it is.
    pub fn as_frame(&self, clause: &Clause, all: &[&Clause]) -> Option<String> {
        written_range(&clause.form).filter(|_| self.module.is_c)?;
        let location = |snapshot: &Snapshot| {
            let variable = &self.module[snapshot.of];
            let mut ranges = all.iter().filter(|it| it.point == clause.point).filter_map(|it| written_range(&it.form));
            match ranges.find(|range| range[0].reads(snapshot.of)) {
                Some([array, low, high]) => format!("{}[{} .. {}]", self.text(array), self.text(low), self.text(high)),
                None => variable.name.strip_prefix("the offset of ").unwrap_or(variable.in_c()).replace("[0].", "->"),
            }
        };
        let changed =
            self.snapshots.iter().filter(|it| it.point == clause.point && !self.module[it.of].name.is_empty());
        Some(format!("loop assigns {};", changed.map(location).collect::<Vec<_>>().join(", ")))
    }
}
