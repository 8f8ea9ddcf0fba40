//! Machine types for `int` variables, by asking the prover.

use super::Prover;
use crate::base::limits::with_stack;
use crate::base::numeric::{Range, Rat};
use crate::base::source::{Flaw, Span};
use crate::machine::integers::Storage;
use crate::program::facts::Facts;
use crate::program::typed::*;
use std::collections::HashMap;

const CANDIDATES: [Storage; 2] = [Storage::Signed(32), Storage::Signed(64)];

/// The type of each `int` parameter, result and local variable. With no prover, 64 bits are taken on trust.
pub fn storages(
    module: &Module,
    program: ProcedureId,
    prover: Option<Prover>,
) -> Result<HashMap<VarId, Storage>, Flaw> {
    let procedure = &module[program];
    let is_counter = |id: &VarId| module[*id].ty == Type::Int && !module[*id].ghost;
    let unbounded = |id: VarId, place: &str| {
        let Variable { name, span, .. } = &module[id];
        Flaw::new(*span, format!("the `int` variable `{name}` is not proved to fit in 64 bits"))
            .help(format!("bound it in {place}, or give it a machine type such as i32"))
    };
    let mut found = HashMap::new();
    let mut facts = Facts::new(module);
    facts.suppose_all(&procedure.requires);
    for parameter in procedure.parameters.iter().copied().filter(is_counter) {
        let range = Range::of_steps(&facts.of(parameter), &Rat::ONE);
        let storage = range.and_then(|range| CANDIDATES.into_iter().find(|storage| storage.holds(&range)));
        let trusted = prover.is_none().then_some(CANDIDATES[1]);
        found.insert(parameter, storage.or(trusted).ok_or_else(|| unbounded(parameter, "`requires`"))?);
    }
    let assigned: Vec<VarId> = Stmt::assigned(&procedure.body).into_iter().filter(is_counter).collect();
    let fit = |variables: &[VarId], storage: Storage| match prover {
        Some(proves) => proves(&with_range_assertions(module, program, variables, storage), program),
        None => storage == CANDIDATES[1],
    };
    let all_are_narrow = assigned.len() > 1 && fit(&assigned, CANDIDATES[0]);
    for variable in assigned {
        let storage = CANDIDATES.into_iter().find(|storage| all_are_narrow || fit(&[variable], *storage));
        found.insert(variable, storage.ok_or_else(|| unbounded(variable, "`requires` and the loop's invariant"))?);
    }
    Ok(found)
}

fn with_range_assertions(module: &Module, program: ProcedureId, variables: &[VarId], storage: Storage) -> Module {
    let mut copy = module.clone();
    assert_ranges(&mut copy.procedures[program.0].body, variables, storage);
    copy
}

fn assert_ranges(block: &mut Vec<Stmt>, variables: &[VarId], storage: Storage) {
    for mut stmt in std::mem::take(block) {
        with_stack(|| stmt.blocks_mut().into_iter().for_each(|inner| assert_ranges(inner, variables, storage)));
        let mut targets: Vec<VarId> = stmt.targets().iter().filter_map(|target| Some(target.place()?.0)).collect();
        let span = stmt.span;
        block.push(stmt);
        targets.retain(|target| variables.contains(target));
        block.extend(targets.into_iter().map(|target| range_assertion(target, storage, span)));
    }
}

fn range_assertion(variable: VarId, storage: Storage, span: Span) -> Stmt {
    let [low, high] = storage.range().ends().map(|end| Expr::from_number(end, span));
    let value = Expr { kind: ExprKind::Variable(variable), ty: Type::Int, span };
    let chain = ExprKind::Compare(low.into(), vec![(Relation::LessOrEqual, value), (Relation::LessOrEqual, high)]);
    Stmt { kind: StmtKind::Assert(Expr { kind: chain, ty: Type::Bool, span }), span, ghost: true }
}
