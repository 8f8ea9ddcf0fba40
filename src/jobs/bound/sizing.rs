//! The narrowest binary format in which a program is proved free of overflow and within a target.

use super::{Draft, holes, levels};
use crate::base::numeric::{FixedLayout, Rat};
use crate::base::source::{Error, normalised};
use crate::front::elaborate::FormatOverride;
use crate::jobs::check::{Checker, own_units};
use crate::jobs::search;
use crate::program::typed::{Module, ProcedureId, Type, Unit};
use crate::proof::logic::Term;
use crate::proof::vc::{self, Held, Obligation, Probe, Task, Treatment};
use crate::prover::Effort;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The most bits tried on each side of the point.
const WIDEST: u32 = 256;
/// Constants round better in some widths than in others, so a few below the first that fails are tried too.
const LOOK_BELOW: u32 = 3;

/// The outcome of a search for a format.
pub struct Sizing {
    pub format: String,
    /// Missing if no width is proved.
    pub layout: Option<FixedLayout>,
}

struct Trial<'a> {
    checker: &'a Checker,
    draft: Draft<'a>,
    fillings: BTreeMap<u32, String>,
    format: String,
    programs: Vec<ProcedureId>,
}

/// The least number up to `most` that passes, given that all from it to `most` do.
fn least(mut low: u32, mut most: u32, passes: impl Fn(u32) -> bool) -> u32 {
    while low < most {
        let middle = (low + most) / 2;
        if passes(middle) { most = middle } else { low = middle + 1 }
    }
    most
}

impl Trial<'_> {
    fn module(&self, whole: u32, fraction: u32) -> Option<Module> {
        let layout = Some(FixedLayout::binary(true, whole, fraction)).filter(|layout| layout.max.is_positive())?;
        let overrides = [self.draft.overrides.clone(), vec![FormatOverride::new(&self.format, layout)]].concat();
        Draft { overrides, text: self.draft.text.clone(), ..self.draft }.parse(&self.fillings).ok()
    }

    fn passes(&self, whole: u32, fraction: u32) -> bool {
        let Some(module) = self.module(whole, fraction) else { return false };
        let survives_runs = |program| {
            search::find_input(&module, program, &[]).is_some()
                && search::find_failure(&module, program, &[], search::Effort::Quick).is_none()
        };
        self.programs.iter().all(|program| survives_runs(*program) && self.checker.proves(&module, *program))
    }

    /// For each number of the format in an input, or each run of them in an array, that it is in the layout's range.
    fn fit(&self, module: &Module, ty: Type, input: &Held, layout: &FixedLayout) -> Vec<Term> {
        let Some(compound) = module.compound(ty) else {
            let is_of_format = ty.machine().is_some_and(|machine| module[machine.format].name == self.format);
            return Vec::from_iter(is_of_format.then(|| input.term().between(&layout.min, &layout.max)));
        };
        let parts = input.parts();
        let known =
            parts.known.iter().flat_map(|(at, part)| self.fit(module, compound.part(*at as usize), part, layout));
        let rest = parts.rest.iter().flat_map(|(index, element)| {
            let each = self.fit(module, compound.part(0), element, layout).into_iter();
            each.map(|claim| Term::for_all(*index, Term::from(0), parts.length, claim))
        });
        known.chain(rest).collect()
    }

    /// The whole bits that hold every input that `requires` allows. In fewer, a proof would leave inputs out.
    fn bits_for_inputs(&self, fraction: u32) -> u32 {
        let Some(module) = self.module(WIDEST, fraction) else { return 1 };
        let mut needed = 1;
        for program in &self.programs {
            let Ok(conditions) = vc::generate(&module, Unit::Procedure(*program), Treatment::Modular) else { continue };
            let Some((_, probe)) = conditions.probes.iter().find(|probe| probe.0 == Probe::AfterRequires) else {
                continue;
            };
            let claims = |whole| {
                let layout = FixedLayout::binary(true, whole, fraction);
                let each =
                    conditions.inputs.iter().flat_map(|(id, input)| self.fit(&module, module[*id].ty, input, &layout));
                each.collect::<Vec<_>>()
            };
            for at in 0..conditions.arena.enter(|| claims(WIDEST).len()) {
                let fits = |whole| {
                    conditions.arena.enter(|| {
                        let task = Task::new(&conditions, &[Obligation { claim: claims(whole)[at], ..*probe }]);
                        let (resources, time) = (&self.checker.resources, self.checker.options.time());
                        task.prove(&[Effort::Glance, Effort::Quick], resources, &time).certificate.is_some()
                    })
                };
                // An input that only its format bounds asks for no width of its own.
                if !fits(needed) && fits(WIDEST / 2) {
                    needed = least(needed, WIDEST / 2, fits);
                }
            }
        }
        needed
    }
}

/// Takes each `?` to be `target`, and finds the layout of the one abstract format.
pub fn narrowest_format(
    checker: &Checker,
    path: &Path,
    text: &str,
    name: Option<&str>,
    target: &Rat,
) -> Result<Sizing, Error> {
    let draft = Draft { path, c: &checker.options.c, text: normalised(text), overrides: checker.options.overrides()? };
    let module = draft.parse(&BTreeMap::new())?;
    let with_holes = levels(&module, name)?.concat();
    let fillings = with_holes
        .iter()
        .flat_map(|program| holes(&module, *program))
        .map(|(_, hole)| (hole.start, target.to_string()))
        .collect();
    let programs: Vec<ProcedureId> = own_units(&module, name).into_iter().filter_map(Unit::procedure).collect();
    let formats = programs.iter().flat_map(|program| module.abstract_formats(Unit::Procedure(*program)));
    let format = match Vec::from_iter(formats.map(|format| module[format].name.clone()).collect::<BTreeSet<_>>())
        .as_slice()
    {
        [only] => only.clone(),
        [] => {
            return Err(Error::new("--target chooses the layout of an abstract format, and there is none")
                .help("declare it as `format D;`"));
        }
        several => {
            return Err(Error::new(format!("--target sizes one format, but {} are abstract", several.join(" and ")))
                .help("fix the others with --format"));
        }
    };
    let trial = Trial { checker, draft, fillings, format: format.clone(), programs };

    let enough = (-target.exponent()).clamp(0, WIDEST.into()) as u32;
    let fractions = [enough + 8, enough + 24, enough + 64].map(|fraction| fraction.min(WIDEST));
    let starts = fractions.into_iter().flat_map(|fraction| [32, 128, 12, 6, 3, 2, 1].map(|whole| (whole, fraction)));
    let floor = trial.bits_for_inputs(fractions[0]);
    let Some((wide, fine)) =
        starts.filter(|start| start.0 >= floor).find(|(whole, fraction)| trial.passes(*whole, *fraction))
    else {
        return Ok(Sizing { format, layout: None });
    };
    let whole = least(floor, wide, |whole| trial.passes(whole, fine));
    // A coarser step makes errors, and so values, larger: a narrower fraction may need a whole bit more.
    let width_for = |fraction: u32| {
        [whole, whole + 1]
            .into_iter()
            .find(|whole| trial.passes(*whole, fraction))
            .map(|whole| (whole + fraction, whole, fraction))
    };
    let first = least(enough.saturating_sub(4).min(fine), fine, |fraction| width_for(fraction).is_some());
    let candidates = (first.saturating_sub(LOOK_BELOW)..=first).filter_map(width_for);
    let (_, whole, fraction) = candidates.chain([(whole + fine, whole, fine)]).min().unwrap_or_default();
    Ok(Sizing { format, layout: Some(FixedLayout::binary(true, whole, fraction)) })
}
