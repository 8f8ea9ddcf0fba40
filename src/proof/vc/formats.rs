//! Machine types in logic. A value of a concrete format is its step times an integer.

use super::commands::Lowering;
use super::wp::Source;
use crate::base::numeric::{Layout, Overflow, Rat, Rounding};
use crate::base::source::Span;
use crate::program::typed::{Attribute, FormatId, Kind, Machine, Type};
use crate::proof::logic::{Grid, Node, Sort, Term};

/// The unknowns of a format that has no layout.
#[derive(Clone, Copy, Debug)]
pub struct AbstractFormat {
    pub step: Term,
    pub min: Term,
    pub max: Term,
}

/// Sums longer than this are kept whole, or a chain of additions would cost the square of its length.
const LONGEST_OPEN_SUM: usize = 24;

impl Lowering<'_> {
    /// Assumes the format axioms. That the step divides 1 and the ends is part of the sorts.
    pub fn declare_format(&mut self, id: FormatId) {
        let name = &self.module[id].name;
        let step = Term::step(&format!("{name}.step"));
        let end = |end| Term::variable(&format!("{name}.{end}"), Sort::Multiple(step));
        let format = AbstractFormat { step, min: end("min"), max: end("max") };
        let small = step.equals(1) | step.at_most(Rat::HALF);
        self.assume(
            Term::all([step.above(0), step.at_most(1), small, format.min.at_most(-step), format.max.at_least(step)]),
            Source::Format,
        );
        self.formats.push((id, format));
    }

    pub fn attribute(&self, id: FormatId, attribute: Attribute) -> Term {
        let [step, min, max] = match &self.module[id].layout {
            Layout::Fixed(layout) => [&layout.step, &layout.min, &layout.max].map(Term::from),
            Layout::Float(layout) => [Rat::ZERO, -layout.max(), layout.max()].map(Term::from),
            Layout::Abstract => {
                let (_, format) = self.formats.iter().find(|entry| entry.0 == id).expect("formats are declared first");
                [format.step, format.min, format.max]
            }
        };
        match attribute {
            Attribute::Step => step,
            Attribute::Min => min,
            Attribute::Max => max,
        }
    }

    fn step(&self, machine: Machine) -> Term {
        if machine.integer { Term::from(1) } else { self.attribute(machine.format, Attribute::Step) }
    }

    pub fn in_range(&self, value: Term, machine: Machine) -> Term {
        value.between(self.attribute(machine.format, Attribute::Min), self.attribute(machine.format, Attribute::Max))
    }

    /// The sort of an unknown of this type, and what to multiply it by to get the value.
    pub fn representation(&self, ty: Type) -> (Sort, Rat) {
        match ty {
            Type::Bool => (Sort::Bool, Rat::ONE),
            _ if self.module.is_integer(ty) => (Sort::Int, Rat::ONE),
            Type::Machine(machine) => match &self.module[machine.format].layout {
                Layout::Fixed(layout) => (Sort::Int, layout.step.clone()),
                Layout::Abstract => (Sort::Multiple(self.step(machine)), Rat::ONE),
                Layout::Float(_) => (Sort::Real, Rat::ONE),
            },
            _ => (Sort::Real, Rat::ONE),
        }
    }

    /// The condition under which a term is a value of the type.
    pub fn has_type(&self, value: Term, ty: Type) -> Term {
        match ty {
            Type::Bool | Type::Real | Type::Compound(_) => Term::truth(true),
            Type::Int => value.equals(value.floor()),
            Type::Machine(machine) => {
                let mode = if self.module[machine.format].is_float() { Rounding::NearestEven } else { Rounding::Floor };
                self.in_range(value, machine) & value.equals(self.round(value, machine, mode))
            }
        }
    }

    /// Rounds to the type's grid, whatever the range.
    pub fn round(&self, exact: Term, machine: Machine, mode: Rounding) -> Term {
        let is_integer = self.module.is_integer(Type::Machine(machine));
        let round = |value: Term, grid| match value.as_number() {
            Some(_) if !is_integer => value.round_lazily(grid, mode),
            _ => value.round(grid, mode),
        };
        // A format and its integers may use the freedom of a loose mode differently.
        let (step, grid) = (self.step(machine), if machine.integer { !machine.format.0 } else { machine.format.0 });
        match (&self.module[machine.format].layout, step.as_number()) {
            (Layout::Float(layout), _) => round(exact, Grid::Floats(*layout)),
            (_, Some(step)) => round(exact.scaled(&step.recip()), Grid::Integers(grid)).scaled(&step),
            (_, None) => round(exact, Grid::Multiples(step)),
        }
    }

    /// A machine operation's result, given the exact one.
    pub fn convert(
        &mut self,
        exact: Term,
        machine: Machine,
        mode: Option<Rounding>,
        overflow: Overflow,
        span: Span,
    ) -> Term {
        let rounded = mode.map_or(exact, |mode| self.round(exact, machine, mode));
        if rounded != exact && self.checking {
            self.roundings.push((rounded, span));
        }
        let rounded = keep_short(rounded);
        let (min, max) =
            (self.attribute(machine.format, Attribute::Min), self.attribute(machine.format, Attribute::Max));
        let ends = || if machine.integer { (min.ceil(), max.floor()) } else { (min, max) };
        match overflow {
            Overflow::Error => {
                let fits = match &self.module[machine.format].layout {
                    Layout::Float(layout) => {
                        exact.above(-layout.overflow_threshold()) & exact.below(layout.overflow_threshold())
                    }
                    // A value between two integers may be in the format's range, and yet round to one that is not.
                    _ if mode.is_some() => exact.between(ends().0, ends().1),
                    _ => exact.between(min, max),
                };
                self.require(fits, Kind::Overflow, span, "the result is in range");
                rounded
            }
            Overflow::Saturate => rounded.greatest(ends().0).least(ends().1),
            Overflow::Wrap => {
                let (min, max) = ends();
                let period = max - min + self.step(machine);
                let rounded = match period.as_number().filter(|period| period.is_integer() && rounded.is_integer()) {
                    Some(period) => congruent(rounded, &period, 3),
                    None => rounded,
                };
                let wrapped = rounded - period * ((rounded - min) / period).floor();
                // A concrete period is a number, and the solver sees through the floor. An abstract one needs the cases.
                if period.as_number().is_some() { wrapped } else { rounded.between(min, max).choose(rounded, wrapped) }
            }
        }
    }
}

/// An integer that differs from this one by a multiple of the modulus. Its factors lose their own wraps, to some depth.
fn congruent(value: Term, modulus: &Rat, depth: u32) -> Term {
    let (constant, parts) = value.linear();
    let is_whole =
        |(part, times): &(Term, Rat)| times.is_integer() && part.factors().iter().all(|it| it.0.is_integer());
    if depth == 0 || !parts.iter().all(is_whole) {
        return value;
    }
    let is_wrap = |(part, times): &(Term, Rat)| part.is_rounding() && (times / modulus).is_integer();
    let plain = |(part, times): (Term, Rat)| match &*part.node() {
        Node::Product(factors) => {
            (Term::product(factors.iter().map(|it| (congruent(it.0, modulus, depth - 1), it.1))), times)
        }
        _ => (part, times),
    };
    Term::sum(constant, parts.into_iter().filter(|part| !is_wrap(part)).map(plain).collect::<Vec<_>>())
}

pub fn keep_short(value: Term) -> Term {
    if value.node().operands().len() <= LONGEST_OPEN_SUM || value.sort() == Sort::Bool {
        return value;
    }
    let (scale, unit) = value.primitive();
    unit.grouped().scaled(&scale)
}
