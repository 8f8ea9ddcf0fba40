//! The searches for any program. Each tries arrays of several lengths, the shortest first.

use super::flat::{Flat, MOST_FREE, MOST_LEAVES, Shape, has_compounds, open_arrays};
use super::lengths::{lengths, snug_fits};
use super::{Effort, Example, Hint, Sampler, TestPlan, TestReport, failure, worst};
use crate::base::clock::Stop;
use crate::base::numeric::FixedLayout;
use crate::program::interpreter::Failure;
use crate::program::typed::*;
use crate::program::typed::{FormatId, Unit};

/// Equal and alternating elements drive sums to their ends, as random ones hardly ever do.
fn shapes(module: &Module, program: ProcedureId) -> Vec<Shape> {
    let mut found = Vec::new();
    for lengths in lengths(module, program) {
        let leaves = Shape { lengths: lengths.clone(), period: 1 }.leaves(module, program);
        let periods = [(1, 5..=MOST_LEAVES), (2, 9..=MOST_LEAVES), (usize::MAX, 0..=MOST_FREE)];
        found.extend(
            periods
                .into_iter()
                .filter(|it| it.1.contains(&leaves))
                .map(|(period, _)| Shape { lengths: lengths.clone(), period }),
        );
    }
    found
}

fn shape_of(module: &Module, program: ProcedureId, hint: &Hint) -> Option<Shape> {
    let length = |id: &VarId| {
        Some(hint.inputs.get(module[program].parameters.iter().position(|it| it == id)?)?.as_ref()?.items().len())
    };
    let shape =
        Shape { lengths: open_arrays(module, program).iter().map(length).collect::<Option<_>>()?, period: usize::MAX };
    (shape.leaves(module, program) <= MOST_FREE).then_some(shape)
}

/// An input that meets `requires`, if one is easy to find.
pub fn find_input(module: &Module, program: ProcedureId, hints: &[Hint]) -> Option<Example> {
    if !has_compounds(module, program) {
        return failure::find_input(module, program, hints);
    }
    // An empty array would leave most of the program unrun.
    let mut all = shapes(module, program);
    all.sort_by_key(|shape| shape.lengths.contains(&0));
    hints.iter().filter_map(|hint| shape_of(module, program, hint)).chain(all).find_map(|shape| {
        let flat = Flat::new(module, program, &shape);
        let example =
            failure::find_input(&flat.module, flat.program, &hints.iter().map(|it| flat.hint(it)).collect::<Vec<_>>())?;
        Some(Example { inputs: flat.inputs(&example.inputs), ..example })
    })
}

/// Up to so many inputs that meet `requires`. Every format must have a layout.
pub fn samples(module: &Module, program: ProcedureId, seed: u64, count: usize) -> Vec<Vec<Value>> {
    let all = shapes(module, program);
    let of_shape = |shape: &Shape| {
        let flat = Flat::new(module, program, shape);
        let mut sampler = Sampler::new(&flat.module, flat.program, seed);
        (0..count.div_ceil(all.len())).map_while(|_| Some(flat.inputs(&sampler.sample()?))).collect::<Vec<_>>()
    };
    all.iter().flat_map(of_shape).take(count).collect()
}

/// Up to so many inputs whose sizes are small and unrelated, in arrays that are just long enough.
pub fn snug_samples(module: &Module, program: ProcedureId, count: usize) -> Vec<Vec<Value>> {
    let fits = snug_fits(module, program, count).into_iter().zip(0..);
    fits.filter_map(|(fit, seed)| {
        let shape = Shape { lengths: fit.lengths, period: usize::MAX };
        let flat = (shape.leaves(module, program) <= MOST_FREE).then(|| Flat::new(module, program, &shape))?;
        let size = |id: &VarId| fit.sizes.get(&flat.module[*id].name).cloned();
        let wanted: Vec<_> = flat.module[flat.program].parameters.iter().map(size).collect();
        let mut sampler = Sampler::new(&flat.module, flat.program, seed);
        let inputs = sampler.complete(&wanted).map(|point| sampler.values(&point))?;
        sampler.admits(&inputs).then(|| flat.inputs(&inputs))
    })
    .collect()
}

/// A small input that `requires` does not reject, and that failed when it was run.
pub fn find_failure(
    module: &Module,
    program: ProcedureId,
    hints: &[Hint],
    effort: Effort,
) -> Option<(Example, Failure)> {
    find_failure_until(module, program, hints, effort, &Stop::default())
}

pub fn find_failure_until(
    module: &Module,
    program: ProcedureId,
    hints: &[Hint],
    effort: Effort,
    stop: &Stop,
) -> Option<(Example, Failure)> {
    if !has_compounds(module, program) {
        return failure::find_failure(module, program, hints, effort, 1, stop);
    }
    let all = if effort == Effort::Hints { Vec::new() } else { shapes(module, program) };
    let search = |shape: &Shape| {
        let flat = Flat::new(module, program, shape);
        flat.failure(
            failure::find_failure(&flat.module, flat.program, &[], effort, all.len().div_ceil(2) as u64, stop)?.0,
        )
    };
    let found =
        hints.iter().find_map(|hint| try_hint(module, program, hint)).or_else(|| all.iter().find_map(search))?;
    Some(shortened(module, program, found))
}

fn try_hint(module: &Module, program: ProcedureId, hint: &Hint) -> Option<(Example, Failure)> {
    let flat = Flat::new(module, program, &shape_of(module, program, hint)?);
    flat.failure(
        failure::find_failure(&flat.module, flat.program, &[flat.hint(hint)], Effort::Hints, 1, &Stop::default())?.0,
    )
}

/// Cuts elements off either end of the arrays while the failure stays the same.
fn shortened(module: &Module, program: ProcedureId, mut found: (Example, Failure)) -> (Example, Failure) {
    let open = open_arrays(module, program);
    let is_open = |at: usize| open.contains(&module[program].parameters[at]);
    let longest = |example: &Example| {
        example.inputs.iter().enumerate().filter(|it| is_open(it.0)).map(|it| it.1.items().len()).max()
    };
    let mut cut = longest(&found.0).unwrap_or(0);
    loop {
        let attempt = |from_front: bool| {
            let mut inputs = found.0.inputs.clone();
            for items in inputs.iter_mut().enumerate().filter(|it| is_open(it.0)).filter_map(|it| it.1.items_mut()) {
                let (cut, length) = (cut.min(items.len()), items.len());
                items.drain(if from_front { 0..cut } else { length - cut..length });
            }
            let hint = Hint { layouts: found.0.layouts.clone(), inputs: inputs.into_iter().map(Some).collect() };
            try_hint(module, program, &hint).filter(|(_, new)| (new.kind, new.span) == (found.1.kind, found.1.span))
        };
        match (attempt(false).or_else(|| (cut > 0).then(|| attempt(true))?), cut) {
            (simpler, 0) => return simpler.unwrap_or(found),
            (Some(shorter), _) => (cut, found) = (cut.min(longest(&shorter.0).unwrap_or(0)), shorter),
            (None, _) => cut /= 2,
        }
    }
}

/// The worst errors found in `runs` runs, or in fewer if they are slow. Every format must have a layout.
pub fn worst_errors(module: &Module, program: ProcedureId, runs: u64, seed: u64) -> TestReport {
    test(module, program, &TestPlan { runs, seed, fuel_per_run: 2_000_000, fuel: runs.saturating_mul(20_000) }, |_| {})
}

/// As [`worst_errors`], telling `progress` how many runs are done.
pub fn test(module: &Module, program: ProcedureId, plan: &TestPlan, progress: impl Fn(u64)) -> TestReport {
    if !has_compounds(module, program) {
        return worst::test(module, program, plan, progress);
    }
    let (all, mut report) = (shapes(module, program), TestReport::default());
    for (done, shape) in all.iter().enumerate() {
        let (flat, left) = (Flat::new(module, program, shape), (all.len() - done) as u64);
        // Drawing a number costs about as much as running an operation on it.
        let affordable =
            (plan.fuel / all.len() as u64 / 60 / flat.module[flat.program].parameters.len().max(1) as u64).max(8);
        let runs = plan.runs.saturating_sub(report.runs).div_ceil(left).min(affordable);
        let share = TestPlan { runs, fuel: plan.fuel / all.len() as u64, ..*plan };
        let mut part = worst::test(&flat.module, flat.program, &share, |more| progress(report.runs + more));
        flat.restore(&mut part);
        if part.exhaustive && shape.lengths.is_empty() && shape.period == usize::MAX {
            return part;
        }
        report.merge(part);
    }
    report.first_failure = report.first_failure.take().map(|found| shortened(module, program, found));
    report
}

/// Layouts for the abstract formats: a wide one with one of these fractions, unless `requires` admits only others.
pub fn roomy_layouts(module: &Module, program: ProcedureId, fractions: &[u32]) -> Vec<(FormatId, FixedLayout)> {
    let formats = module.abstract_formats(Unit::Procedure(program));
    let wide =
        |fraction: &u32| Vec::from_iter(formats.iter().map(|it| (*it, FixedLayout::binary(true, 32, *fraction))));
    let admits =
        |layouts: &Vec<_>| layouts.is_empty() || find_input(&module.with_layouts(layouts), program, &[]).is_some();
    (fractions.iter().map(wide).find(admits))
        .or_else(|| Some(find_input(module, program, &[])?.layouts))
        .unwrap_or_else(|| wide(&fractions[0]))
}
