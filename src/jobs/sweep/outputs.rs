//! Variables that are set before they are read. What they first hold changes nothing, so one value stands for all.

use crate::base::limits::with_stack;
use crate::program::typed::{ExprKind, Label, Module, Procedure, Stmt, StmtKind, VarId};

/// Whether the variable is surely set after the block. `None` if it may be read before it is. `early` gathers the
/// labels that may be left for with it unset.
fn is_set_after(block: &[Stmt], variable: VarId, early: &mut Vec<Label>) -> Option<bool> {
    for stmt in block {
        let is_set = match &stmt.kind {
            StmtKind::Assign(target, value) if matches!(target.kind, ExprKind::Variable(id) if id == variable) => {
                (!value.reads(variable)).then_some(true)?
            }
            _ if stmt.expressions().iter().any(|expr| expr.reads(variable)) => return None,
            StmtKind::Leave(label) => {
                early.push(*label);
                true
            }
            kind => {
                let each = stmt.blocks().into_iter().map(|inner| with_stack(|| is_set_after(inner, variable, early)));
                let all_set_it = each.collect::<Option<Vec<bool>>>()?.into_iter().all(|is_set| is_set);
                match kind {
                    StmtKind::If { .. } => all_set_it,
                    StmtKind::Block(label, _) => all_set_it && !early.contains(label),
                    _ => false,
                }
            }
        };
        if is_set {
            return Some(true);
        }
    }
    Some(false)
}

/// Whether it may show what a new array or record holds, which is anything, though a run has zeros.
pub fn reads_unset_parts(module: &Module, procedure: &Procedure) -> bool {
    let after = |id: VarId| {
        if module[id].ty.is_compound() { is_set_after(&procedure.body, id, &mut Vec::new()) } else { Some(true) }
    };
    let mut fresh = procedure.results.iter().filter(|id| procedure.changed.iter().all(|pair| pair.1 != **id));
    let mut found = fresh.any(|id| after(*id) != Some(true));
    Stmt::walk(&procedure.body, &mut |stmt| found |= matches!(stmt.kind, StmtKind::Declare(id) if after(id).is_none()));
    found
}

pub fn is_only_output(procedure: &Procedure, parameter: VarId) -> bool {
    let Some((_, current)) = procedure.changed.iter().find(|pair| pair.0 == parameter) else { return false };
    let mut all: Vec<_> =
        procedure.requires.iter().chain(&procedure.ensures).chain(procedure.measure.components()).collect();
    Stmt::walk(&procedure.body, &mut |stmt| all.extend(stmt.expressions()));
    !all.iter().any(|expr| expr.reads(parameter))
        && !procedure.requires.iter().any(|clause| clause.reads(*current))
        && is_set_after(&procedure.body, *current, &mut Vec::new()) == Some(true)
}
