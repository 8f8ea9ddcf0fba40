//! Drops dead instructions, and lets registers share storage so that the live ones stay in the cache.

use super::{Action, Instruction, ONES, Routine};
use rustc_hash::FxHashMap;

/// The first `fixed` registers keep their numbers. Those in `outputs` are kept to the end, and renumbered in place.
pub fn allocate(routine: &mut Routine, fixed: usize, outputs: &mut [&mut usize]) {
    let kept: Vec<usize> = (0..fixed).chain(outputs.iter().map(|output| **output)).collect();
    drop_dead(routine, &kept);
    let labels: FxHashMap<usize, usize> = (routine.instructions.iter().enumerate())
        .filter_map(|(at, step)| if let Action::Label(label) = step.action { Some((label, at)) } else { None })
        .collect();
    let mut dying = vec![Vec::new(); routine.instructions.len()];
    let mut last_uses = last_uses(routine, &labels);
    kept.iter().for_each(|register| last_uses[*register] = None);
    last_uses.iter().enumerate().for_each(|(register, at)| at.iter().for_each(|at| dying[*at].push(register)));

    let mut places: Vec<Option<usize>> = (0..routine.registers).map(|own| (own < fixed).then_some(own)).collect();
    let (mut free, mut count) = (Vec::new(), fixed);
    for (step, dying) in routine.instructions.iter_mut().zip(dying) {
        step.sources = step.sources.map(|source| places[source].unwrap_or(ONES));
        free.extend(dying.into_iter().filter_map(|register| places[register]));
        match &mut step.action {
            Action::SkipTo(label) | Action::RepeatFrom(label) => *label = labels[label],
            Action::Compute { .. } => {
                step.target = *places[step.target].get_or_insert_with(|| {
                    count += usize::from(free.is_empty());
                    free.pop().unwrap_or(count - 1)
                });
            }
            _ => {}
        }
    }
    outputs.iter_mut().for_each(|output| **output = places[**output].unwrap_or(ONES));
    routine.registers = count;
}

fn computes(step: &Instruction) -> bool {
    matches!(step.action, Action::Compute { .. })
}

fn drop_dead(routine: &mut Routine, kept: &[usize]) {
    let (mut needs, mut pending) = (vec![Vec::new(); routine.registers], kept.to_vec());
    for step in &routine.instructions {
        if computes(step) { &mut needs[step.target] } else { &mut pending }.extend(step.sources);
    }
    let mut is_live = vec![false; routine.registers];
    while let Some(register) = pending.pop() {
        is_live[register] = true;
        pending.append(&mut needs[register]);
    }
    routine.instructions.retain(|step| !computes(step) || is_live[step.target]);
}

/// A register that is made before a loop and used in it lives to the loop's end.
fn last_uses(routine: &Routine, labels: &FxHashMap<usize, usize>) -> Vec<Option<usize>> {
    let (mut made, mut last) = (vec![usize::MAX; routine.registers], vec![None; routine.registers]);
    for (at, step) in routine.instructions.iter().enumerate() {
        step.sources.iter().for_each(|source| last[*source] = Some(at));
        if computes(step) {
            (made[step.target], last[step.target]) = (made[step.target].min(at), Some(at));
        }
        if let Action::RepeatFrom(label) = step.action {
            let head = labels[&label];
            let touched =
                routine.instructions[head..at].iter().flat_map(|step| step.sources.into_iter().chain([step.target]));
            touched.filter(|register| made[*register] < head).for_each(|register| last[register] = Some(at));
        }
    }
    last
}
