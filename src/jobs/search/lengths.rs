//! The lengths that are worth trying for arrays that may have any.

use super::flat::{Flat, MOST_FREE, Shape, open_arrays};
use super::{Sampler, sampler};
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::program::typed::*;
use std::collections::HashMap;

const USUAL_LENGTHS: [i64; 9] = [0, 1, 2, 3, 4, 5, 8, 17, 70];
const LONGEST_NAMED: i64 = 4_096;
const MOST_LENGTHS: usize = 16;
const SNUG_LENGTHS: usize = 3;
const NO_ARRAYS: Shape = Shape { lengths: Vec::new(), period: usize::MAX };

/// Small values for the integers that lengths depend on, by name, and the least lengths that they allow.
pub struct Fit {
    pub sizes: HashMap<String, Rat>,
    pub lengths: Vec<usize>,
}

fn count_instead(expr: &mut Expr, open: &[VarId], counts: &[VarId]) {
    match expr.operands().first().filter(|_| matches!(expr.kind, ExprKind::Length(_))).and_then(|it| it.place()) {
        Some((id, _)) if let Some(at) = open.iter().position(|it| *it == id) => {
            expr.kind = ExprKind::Variable(counts[at])
        }
        _ => expr.operands_mut().into_iter().for_each(|it| with_stack(|| count_instead(it, open, counts))),
    }
}

/// The program with the clauses on lengths and plain numbers alone. Its first parameters stand for the lengths.
fn outline(original: &Module, program: ProcedureId, open: &[VarId]) -> Module {
    let (mut module, mut outline) = (original.clone(), original[program].clone());
    let counts: Vec<VarId> = open.iter().map(|id| module.add_variable("len", Type::Int, original[*id].span)).collect();
    outline.requires = outline.requires.iter().flat_map(Expr::conjuncts).cloned().collect();
    outline.requires.iter_mut().for_each(|clause| count_instead(clause, open, &counts));
    outline.requires.retain(|clause| !open.iter().any(|id| clause.reads(*id)));
    let at_least_zero = |id: &VarId| {
        Expr::variable(&module, *id, outline.span).compare(Relation::GreaterOrEqual, Expr::integer(0, outline.span))
    };
    outline.requires.extend(counts.iter().map(at_least_zero).collect::<Vec<_>>());
    outline.parameters.retain(|id| {
        !open.contains(id) && (!original[*id].ty.is_compound() || original.leaf_count(original[*id].ty) <= MOST_FREE)
    });
    outline.parameters.splice(..0, counts);
    outline.requires.retain(|clause| {
        !clause.contains(
            |it| matches!(it.kind, ExprKind::Variable(id) if it.ty.is_compound() && !outline.parameters.contains(&id)),
        )
    });
    module.procedures[program.0] = outline;
    module
}

fn as_lengths(numbers: &[Rat]) -> Option<Vec<usize>> {
    numbers.iter().map(|it| usize::try_from(it.to_i64()?).ok()).collect()
}

/// Up to so many. Where lengths are drawn first, all but one of the sizes in a sum or a product tend to be 1.
pub fn snug_fits(original: &Module, program: ProcedureId, count: usize) -> Vec<Fit> {
    let open = open_arrays(original, program);
    if open.is_empty() {
        return Vec::new();
    }
    let mut module = outline(original, program, &open);
    module.procedures[program.0].parameters.rotate_left(open.len());
    let flat = Flat::new(&module, program, &NO_ARRAYS);
    let Procedure { parameters, requires, .. } = &flat.module[flat.program];
    let (numbers, counts) = parameters.split_at(parameters.len() - open.len());
    let extents: Vec<_> = requires.iter().filter(|clause| counts.iter().any(|id| clause.reads(*id))).collect();
    let is_size = |id: VarId| flat.module.is_integer(flat.module[id].ty) && extents.iter().any(|it| it.reads(id));
    let sizes: Vec<usize> = (0..numbers.len()).filter(|at| is_size(numbers[*at])).collect();
    let mut sampler = Sampler::new(&flat.module, flat.program, 0);
    let fit = |turn: usize| {
        let mut wanted = [vec![None; numbers.len()], vec![Some(Rat::ZERO); counts.len()]].concat();
        let choices = if turn < SNUG_LENGTHS { 2..=4 } else { 1..=6 };
        sizes.iter().for_each(|at| wanted[*at] = Some(sampler.rng.i64(choices.clone()).into()));
        let point = sampler.complete(&wanted)?;
        Some(Fit {
            sizes: sizes.iter().map(|at| (flat.module[numbers[*at]].name.clone(), point[*at].clone())).collect(),
            lengths: as_lengths(&point[numbers.len()..])?,
        })
    };
    (0..count).filter(|_| !sizes.is_empty()).filter_map(fit).collect()
}

/// Lengths that `requires` allows: usual ones, those that the program names, and some that only just suffice.
pub fn lengths(original: &Module, program: ProcedureId) -> Vec<Vec<usize>> {
    let open = open_arrays(original, program);
    if open.is_empty() {
        return vec![Vec::new()];
    }
    let module = outline(original, program, &open);
    let flat = Flat::new(&module, program, &NO_ARRAYS);
    let named = sampler::constants(original, program)
        .into_iter()
        .filter_map(|it| it.to_i64())
        .filter(|it| (6..=LONGEST_NAMED).contains(it));
    let even = USUAL_LENGTHS
        .into_iter()
        .chain(named.take(3).flat_map(|it| [it, it + 1]))
        .map(|length| vec![length; open.len()]);
    let uneven = (0..open.len())
        .filter(|_| open.len() > 1)
        .map(|longer| (0..open.len()).map(|at| 1 + i64::from(at == longer)).collect());
    let (mut sampler, mut found) = (Sampler::new(&flat.module, flat.program, 0), Vec::<Vec<usize>>::new());
    for wish in even.chain(uneven) {
        let wanted: Vec<_> = wish.into_iter().map(|length| Some(Rat::from(length))).collect();
        let Some(point) = (0..4).find_map(|_| sampler.complete(&wanted)) else { continue };
        found.extend(as_lengths(&point[..open.len()]).filter(|it| !found.contains(it) && found.len() < MOST_LENGTHS));
    }
    for fit in snug_fits(original, program, SNUG_LENGTHS) {
        found.extend(Some(fit.lengths).filter(|it| !found.contains(it)));
    }
    found.sort_by_key(|lengths| lengths.iter().fold(0usize, |sum, it| sum.saturating_add(*it)));
    found
}
