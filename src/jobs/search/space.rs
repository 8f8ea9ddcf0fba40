//! A box around every input that `requires` does not reject, with its points numbered. Only this can tell that some
//! inputs are all that there are.

use super::domain::Grid;
use crate::base::numeric::{Interval, Range, Rat, Rounding};
use crate::base::source::Flaw;
use crate::machine::compile::Input;
use crate::program::facts::Facts;
use crate::program::interpreter::Value;
use crate::program::typed::{Expr, Module, Procedure, ProcedureId, Type, VarId};

/// With more inputs than this, the box is not trimmed by bisection.
const MOST_TRIMMED_AXES: usize = 8;

/// The values of one input, as a range of ordinals: counts of steps, or of floats, from zero.
#[derive(Clone)]
pub struct Axis {
    pub grid: Grid,
    pub range: Range,
}

impl Grid {
    fn number(&self, ordinal: &Rat) -> Rat {
        match self {
            Grid::Bool | Grid::Dense => ordinal.clone(),
            Grid::Steps(step) => ordinal * step,
            Grid::Float(layout) => Rat::from_f64(layout.nth(ordinal.to_i64().unwrap_or(0))).unwrap_or_default(),
        }
    }

    fn ordinals(&self, interval: &Interval) -> Option<Range> {
        match self {
            Grid::Bool | Grid::Dense => Some(Range::new(0, 1)),
            Grid::Steps(step) => Range::of_steps(interval, step),
            Grid::Float(layout) => {
                let ordinal = |end: &Rat, rounding: Rounding| {
                    let (spacing, least) = (layout.spacing(end), layout.spacing(&Rat::ZERO));
                    let binades = Rat::from((spacing.exponent() - least.exponent()) * i64::from(end.signum()));
                    binades * Rat::power_of_two(layout.precision - 1) + rounding.to_integer(&(end / spacing))
                };
                let low = ordinal(interval.low()?, Rounding::Ceil);
                let high = ordinal(interval.high()?, Rounding::Floor);
                (low <= high).then_some(Range { low, high })
            }
        }
    }
}

impl Axis {
    fn number(&self, position: u64) -> Rat {
        self.grid.number(&(&self.range.low + Rat::from(position as i64)))
    }

    /// The number at a position, quickly and roughly.
    pub fn approximation(&self) -> impl Fn(i64) -> f64 {
        let (first, start) = (self.range.low.to_i64().unwrap_or(0), self.range.low.to_f64());
        let step = self.grid.number(&Rat::ONE).to_f64();
        move |position| match &self.grid {
            Grid::Float(layout) => layout.nth(first + position),
            _ => (start + position as f64) * step,
        }
    }

    pub fn value(&self, position: u64) -> Value {
        let number = self.number(position);
        if matches!(self.grid, Grid::Bool) { Value::Bool(number.is_one()) } else { number.into() }
    }

    pub fn input(&self) -> Input {
        match &self.grid {
            Grid::Float(layout) => Input::Floats(self.range.clone(), *layout),
            grid => Input::Steps(self.range.clone(), grid.number(&Rat::ONE)),
        }
    }

    pub fn interval(&self) -> Interval {
        Interval::new(self.grid.number(&self.range.low), self.grid.number(&self.range.high))
    }

    /// Cuts off the ends on which `requires` is surely false.
    fn trim(&mut self, variable: VarId, facts: &Facts, requires: &[Expr]) {
        let is_barren = |grid: &Grid, ends: [Rat; 2]| {
            let mut facts = facts.clone();
            facts.set(variable, &Axis { grid: grid.clone(), range: Range::around(ends) }.interval());
            !facts.suppose_all(requires)
        };
        for direction in [Rat::ONE, -Rat::ONE] {
            let mut stride = Rat::power_of_two(self.range.count().exponent());
            while stride.is_integer() {
                let is_room = stride < self.range.count();
                let end = if direction.is_one() { &mut self.range.low } else { &mut self.range.high };
                let next = &*end + &direction * &stride;
                if is_room && is_barren(&self.grid, [end.clone(), &next - &direction]) {
                    *end = next;
                }
                stride = stride * Rat::HALF;
            }
        }
    }
}

/// An axis for each parameter, or `None` if `requires` surely rejects every input.
pub fn axes(module: &Module, program: ProcedureId) -> Result<Option<Vec<Axis>>, Flaw> {
    let (procedure, mut axes) = (&module[program], Vec::new());
    let mut regions = Facts::where_undefined(module, &procedure.requires);
    let has_hazards = !regions.is_empty();
    regions.extend(admitted(module, procedure));
    let Some(all) = regions.into_iter().reduce(|mut all, region| {
        all.join(&region);
        all
    }) else {
        return Ok(None);
    };
    for id in &procedure.parameters {
        let (variable, interval) = (&module[*id], all.of(*id));
        let endless = |what: &str, help: &str| {
            Flaw::new(variable.span, format!("`{}` is {what}, so its values cannot all be run", variable.name))
                .help(help)
        };
        let grid = match (Grid::of(module, variable.ty), interval.as_point()) {
            (Grid::Dense, Some(only)) => Grid::Steps(only.gcd(&Rat::ONE)),
            (Grid::Dense, _) if variable.ty == Type::Real => {
                return Err(endless("a `real`", "give it a format, or drop --exhaustive"));
            }
            (Grid::Dense, _) => return Err(endless("of an abstract format", "give the format a layout with --format")),
            _ if interval.width().is_some() => Grid::of(module, variable.ty),
            _ if has_hazards => return Err(endless("an unbounded `int`", BOUNDS_FIRST)),
            _ => return Err(endless("an unbounded `int`", "bound it on both sides in `requires`")),
        };
        let Some(range) = grid.ordinals(&interval) else { return Ok(None) };
        axes.push(Axis { grid, range });
    }
    Ok(Some(axes))
}

pub const BOUNDS_FIRST: &str = "bound the inputs in `requires` before any clause that may be undefined";

/// Holds every input that meets `requires`, if there may be one.
fn admitted<'a>(module: &'a Module, procedure: &Procedure) -> Option<Facts<'a>> {
    let (mut facts, requires) = (Facts::new(module), &procedure.requires);
    facts.suppose_all(requires).then_some(())?;
    for id in procedure.parameters.iter().filter(|_| !requires.is_empty()) {
        let (grid, interval) = (Grid::of(module, module[*id].ty), bounds(*id, &facts, module, requires)?);
        facts.set(*id, &interval);
        if procedure.parameters.len() <= MOST_TRIMMED_AXES && !matches!(grid, Grid::Dense) && interval.width().is_some()
        {
            let mut axis = Axis { range: grid.ordinals(&interval)?, grid };
            axis.trim(*id, &facts, requires);
            facts.set(*id, &axis.interval());
        }
    }
    Some(facts)
}

/// Taking each sign of an `int` apart lets a product such as `n * n <= 100` bound it.
fn bounds(variable: VarId, facts: &Facts, module: &Module, requires: &[Expr]) -> Option<Interval> {
    if module[variable].ty != Type::Int {
        return Some(facts.of(variable));
    }
    let positive = Interval::from(Rat::ONE, false);
    let parts = [positive.negated(), Interval::point(Rat::ZERO), positive].map(|part| {
        let (part, mut facts) = (facts.of(variable).meet(&part), facts.clone());
        facts.set(variable, &part);
        (!part.is_empty() && facts.suppose_all(requires)).then(|| facts.of(variable))
    });
    parts.into_iter().flatten().reduce(|a, b| a.hull(&b))
}

/// The points of a box, numbered with the longest axis running fastest.
pub struct Space {
    pub axes: Vec<Axis>,
    /// Each axis with its length, the fastest first.
    order: Vec<(usize, u64)>,
    pub size: u64,
}

impl Space {
    /// Fails with the size, if it is past what can be numbered.
    pub fn new(axes: Vec<Axis>) -> Result<Space, Rat> {
        let exact = axes.iter().fold(Rat::ONE, |size, axis| size * axis.range.count());
        let size = exact.to_i64().ok_or(exact)? as u64;
        let mut order: Vec<_> =
            axes.iter().map(|axis| axis.range.count().to_i64().unwrap_or(1) as u64).enumerate().collect();
        order.sort_by_key(|(at, length)| std::cmp::Reverse((*length, *at)));
        Ok(Space { axes, order, size })
    }

    /// Each axis with the point's position on it, the fastest first.
    pub fn positions(&self, mut index: u64) -> impl Iterator<Item = (usize, u64)> {
        self.order.iter().map(move |(at, length)| {
            let position = index % length;
            index /= length;
            (*at, position)
        })
    }

    /// How many points from this one on differ only on the fastest axis.
    pub fn row_from(&self, index: u64) -> u64 {
        self.order.first().map_or(1, |(_, length)| length - index % length)
    }

    pub fn inputs(&self, index: u64) -> Vec<Value> {
        let mut inputs = vec![Value::Bool(false); self.axes.len()];
        self.positions(index).for_each(|(at, position)| inputs[at] = self.axes[at].value(position));
        inputs
    }
}
