//! Concrete layouts to try for abstract formats.

use crate::base::numeric::{FixedLayout, Layout, Rat};
use crate::program::typed::{ExprKind, FormatId, Module, ProcedureId, Unit};
use std::borrow::Cow;

pub type Layouts = Vec<(FormatId, FixedLayout)>;

/// Whole and fraction bits, with the most readable first.
const BINARY: [(u32, u32); 14] = [
    (4, 4),
    (8, 8),
    (4, 12),
    (16, 16),
    (2, 2),
    (8, 0),
    (2, 6),
    (1, 7),
    (8, 2),
    (6, 1),
    (16, 4),
    (2, 14),
    (32, 32),
    (64, 64),
];
/// Steps in a unit, then the least and the greatest value in steps. The odd ones break what only common formats obey.
const OTHER: [(i64, i64, i64); 11] = [
    (10, -100, 100),
    (100, -10_000, 10_000),
    (1_000, -1_000_000, 1_000_000),
    (1, -1, 1),
    (2, -1, 1),
    (3, -30, 30),
    (4, -1, 400),
    (4, -400, 1),
    (10, -15, 15),
    (1, -100, 100),
    (1_000_000, -1_000_000_000_000_000, 1_000_000_000_000_000),
];
const SUGGESTED_LAYOUTS: usize = 48;

/// The module under one choice of layouts after another, copied at most once.
pub struct Models<'a> {
    module: Cow<'a, Module>,
    pub formats: Vec<FormatId>,
}

impl<'a> Models<'a> {
    pub fn new(module: &'a Module, program: ProcedureId) -> Models<'a> {
        Models { module: Cow::Borrowed(module), formats: module.abstract_formats(Unit::Procedure(program)) }
    }

    pub fn under(&mut self, layouts: &[(FormatId, FixedLayout)]) -> &Module {
        for (format, layout) in layouts {
            if self.module[*format].fixed() != Some(layout) {
                let module = self.module.to_mut();
                module.formats[format.0].layout = Layout::Fixed(layout.clone());
                module.constants.iter_mut().for_each(|constant| constant.evaluated = Default::default());
            }
        }
        &self.module
    }

    /// Each of `choices` for all the formats at once, then mixtures.
    pub fn combinations(&self, choices: &[FixedLayout]) -> Vec<Layouts> {
        if self.formats.is_empty() {
            return vec![Vec::new()];
        }
        let mut rng = fastrand::Rng::with_seed(0);
        let uniform = choices.iter().map(|layout| self.formats.iter().map(|id| (*id, layout.clone())).collect());
        let mixture = |_| self.formats.iter().map(|id| (*id, choices[rng.usize(..choices.len())].clone())).collect();
        uniform.chain((0..if self.formats.len() > 1 { 2 * choices.len() } else { 0 }).map(mixture)).collect()
    }

    /// `layouts` with those of a hint in their place, where an abstract format may have them.
    pub fn overlay(&self, layouts: &Layouts, hinted: &Layouts) -> Layouts {
        let usable = |id| {
            let (_, FixedLayout { step, min, max }) = hinted.iter().find(|(format, _)| *format == id)?;
            let step = Some(step).filter(|step| step.is_positive())?.recip().ceil().recip();
            let (min, max) = (min.floor_to(&step), max.ceil_to(&step));
            FixedLayout::new(step, min, max).ok().filter(|layout| layout.min.is_negative())
        };
        layouts.iter().map(|(id, layout)| (*id, usable(*id).unwrap_or_else(|| layout.clone()))).collect()
    }
}

/// Common layouts, then those that the numbers beside `D.step`, `D.min` and `D.max` in `requires` suggest.
pub fn choices(module: &Module, program: ProcedureId) -> Vec<FixedLayout> {
    let mut found: Vec<_> =
        BINARY.iter().map(|(whole, fraction)| FixedLayout::binary(true, *whole, *fraction)).collect();
    let other = OTHER.iter().map(|(unit, min, max)| FixedLayout {
        step: Rat::ratio(1, *unit),
        min: Rat::ratio(*min, *unit),
        max: Rat::ratio(*max, *unit),
    });
    found.splice(5..5, other.clone().take(2));
    found.extend(other.skip(2));
    let common = found.len();
    for layout in suggested(module, program) {
        if found.len() < common + SUGGESTED_LAYOUTS && !found.contains(&layout) {
            found.push(layout);
        }
    }
    found
}

fn suggested(module: &Module, program: ProcedureId) -> Vec<FixedLayout> {
    let mut sizes = Vec::new();
    for clause in module[program].requires.iter().flat_map(|clause| clause.conjuncts()) {
        if clause.contains(|part| matches!(part.kind, ExprKind::Attribute(..))) {
            clause.walk(&mut |part| sizes.extend(part.number().map(Rat::abs).filter(Rat::is_positive)));
        }
    }
    sizes.retain(|size| size.bits() <= 500);
    sizes.sort();
    sizes.dedup();
    let (Some(least), Some(greatest)) = (sizes.first(), sizes.last()) else { return Vec::new() };
    let (whole, fraction) = (greatest.exponent().max(0) as u32 + 2, (-least.exponent()).max(0) as u32);
    let mut found: Vec<_> = [(0, 0), (0, 1), (0, whole), (8, 8), (whole, fraction + whole)]
        .map(|(more_whole, more_fraction)| FixedLayout::binary(true, whole + more_whole, fraction + more_fraction))
        .into();
    let steps = sizes.iter().take(3).map(|size| size.clone().max(size.recip()).ceil().recip());
    let ends: Vec<_> = sizes.iter().rev().take(3).cloned().chain([greatest.ceil() * Rat::from(1_000)]).collect();
    for step in steps.chain([Rat::ratio(1, 16)]) {
        let on_grid = |end: &Rat| end.ceil_to(&step);
        let pairs = ends.iter().zip(&ends).chain(ends.iter().zip(&ends[1..]).flat_map(|(a, b)| [(a, b), (b, a)]));
        found.extend(pairs.map(|(min, max)| FixedLayout { step: step.clone(), min: -on_grid(min), max: on_grid(max) }));
    }
    found.into_iter().filter_map(|FixedLayout { step, min, max }| FixedLayout::new(step, min, max).ok()).collect()
}
