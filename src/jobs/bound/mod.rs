//! Fills in each `?` with a bound that is then proved like any other.

mod candidates;
mod inference;
mod sizing;

pub use sizing::{Sizing, narrowest_format};

use crate::base::numeric::Rat;
use crate::base::source::{Error, Flaw, Place, Span, normalised};
use crate::front::elaborate::FormatOverride;
use crate::jobs::check::{Checker, Report, Verdict};
use crate::program::typed::{Module, ProcedureId, Unit};
use inference::Inference;
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// What was found for one `?`.
#[derive(Clone, Debug)]
pub struct Bound {
    pub program: String,
    /// The comparison that the `?` stands in.
    pub place: Place,
    /// The text that takes the place of the `?`. Missing if no bound was proved.
    pub proved: Option<String>,
    /// The bound as a number. For an abstract format it is the part that does not shrink with the step.
    pub absolute: Rat,
    /// The format that steps are counted in, and the bound in them.
    pub steps: Option<(String, Rat)>,
    pub is_abstract: bool,
    pub worst: Option<Worst>,
    /// What adds most to the bound, with its line and its share of it.
    pub contributions: Vec<(String, Option<u32>, f64)>,
    /// Where the `?` stands in the normalised text.
    offset: usize,
}

/// The largest error that execution found.
#[derive(Clone, Debug)]
pub struct Worst {
    pub value: Rat,
    pub steps: Option<Rat>,
    pub inputs: Vec<(String, String)>,
    pub formats: Vec<(String, String)>,
}

/// The bounds of a file, and the check of the file with them written in.
pub struct Bounds {
    pub bounds: Vec<Bound>,
    pub report: Report,
}

impl Bounds {
    /// Each proved bound in place of its `?`.
    pub fn edits(&self) -> Vec<crate::base::source::Edit> {
        self.bounds.iter().filter_map(|bound| Some((bound.offset..bound.offset + 1, bound.proved.clone()?))).collect()
    }
}

/// A spec whose `?`s are being filled.
struct Draft<'a> {
    path: &'a Path,
    text: String,
    overrides: Vec<FormatOverride>,
    c: &'a crate::front::c::Options,
}

impl Draft<'_> {
    /// `fillings` are keyed by where their `?` stands in the draft's text. No line moves.
    fn parse(&self, fillings: &BTreeMap<u32, String>) -> Result<Module, Error> {
        let mut text = self.text.clone();
        for (at, filling) in fillings.iter().rev() {
            text.replace_range(*at as usize..*at as usize + 1, filling);
        }
        crate::front::read(self.path, &text, &self.overrides, self.c, None)
    }
}

/// For each `?` of a program, its comparison and its own span.
fn holes(module: &Module, program: ProcedureId) -> Vec<(&crate::program::typed::Expr, Span)> {
    module.holes(program).into_iter().filter_map(|claim| Some((claim, claim.as_bound()?.1.span))).collect()
}

/// The programs with a `?` that the named one, or any of the file's, leans on; callees come before their callers.
fn levels(module: &Module, name: Option<&str>) -> Result<Vec<Vec<ProcedureId>>, Error> {
    let roots: Vec<ProcedureId> =
        if name.is_some() { vec![module.select_program(name)?] } else { module.programs().collect() };
    let with_holes = |root: ProcedureId| -> Vec<ProcedureId> {
        module
            .closure(Unit::Procedure(root))
            .into_iter()
            .filter_map(Unit::procedure)
            .filter(|id| !module.holes(*id).is_empty())
            .collect()
    };
    let mut levels = BTreeMap::<usize, Vec<ProcedureId>>::new();
    for program in roots.into_iter().flat_map(with_holes).collect::<BTreeSet<_>>() {
        let flaw = |message: &str| module.sources.error(Flaw::new(holes(module, program)[0].1, message));
        if holes(module, program).iter().any(|hole| hole.1.file != module.root) {
            return Err(flaw("this imported bound is still `?`").help("run `vcgen bound --write` on that file first"));
        }
        if module.is_recursive(Unit::Procedure(program)) {
            return Err(
                flaw("the bound of a recursive program cannot be inferred").help("state it, as you would an invariant")
            );
        }
        levels.entry(with_holes(program).len()).or_default().push(program);
    }
    if levels.is_empty() {
        let file = module.root_path().display();
        return Err(Error::new(format!("{file} has no `?` to fill in"))
            .help("write a claim like `ensures abs(y - sin(x)) <= ?`"));
    }
    Ok(levels.into_values().collect())
}

/// Finds and proves a bound for each `?` of the file, or of the named program and what it calls.
pub fn infer(checker: &Checker, path: &Path, text: &str, name: Option<&str>) -> Result<Bounds, Error> {
    let draft = Draft { path, c: &checker.options.c, text: normalised(text), overrides: checker.options.overrides()? };
    let original = draft.parse(&BTreeMap::new())?;
    let levels = levels(&original, name)?;
    // The estimates nearly always hold, so they are first tried all at once.
    let outcome = fill(checker, &draft, &original, &levels, false, name)?;
    let mut obligations = outcome.report.results.iter().flat_map(|result| &result.obligations);
    let is_in_doubt = obligations.any(|obligation| {
        obligation.verdict != Verdict::Proved && outcome.bounds.iter().any(|bound| bound.place.line == obligation.line)
    });
    if is_in_doubt && outcome.report.verdict() == Verdict::Unknown {
        fill(checker, &draft, &original, &levels, true, name)
    } else {
        Ok(outcome)
    }
}

fn fill(
    checker: &Checker,
    draft: &Draft,
    original: &Module,
    levels: &[Vec<ProcedureId>],
    is_careful: bool,
    name: Option<&str>,
) -> Result<Bounds, Error> {
    let (mut fillings, mut found) = (BTreeMap::new(), Vec::new());
    let mut module = None;
    for level in levels {
        let current: &Module = module.as_ref().unwrap_or(original);
        let infer = |program: &ProcedureId| Ok(Inference::new(checker, current, *program)?.bounds(is_careful));
        for (program, bounds) in
            level.iter().zip(level.par_iter().with_max_len(1).map(infer).collect::<Result<Vec<_>, Error>>()?)
        {
            for (mut bound, (claim, hole)) in bounds.into_iter().zip(holes(original, *program)) {
                bound.offset = hole.start as usize;
                bound.place = original.sources.place(claim.span);
                // With no bound to state, a huge one still lets the check show what else is wrong.
                fillings.insert(hole.start, bound.proved.clone().unwrap_or("1e400".into()));
                found.push(bound);
            }
        }
        module = Some(draft.parse(&fillings)?);
    }
    let mut report = checker.check(module.as_ref().unwrap_or(original), name);
    report.errors.extend(crate::jobs::check::refusals(original));
    for bound in &mut found {
        let is_proved = report.results.iter().any(|result| {
            result.name == bound.program && result.file == bound.place.file && result.verdict == Verdict::Proved
        });
        bound.proved.take_if(|_| !is_proved);
    }
    found.sort_by_key(|bound| bound.offset);
    Ok(Bounds { bounds: found, report })
}
