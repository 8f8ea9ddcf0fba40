//! A box around the inputs that meet `requires`, with its points numbered.

use super::machine::nth_float;
use crate::export::integers::{Facts, Interval, Range};
use crate::interpreter::Value;
use crate::numeric::{FloatLayout, Layout, Rat, Rounding};
use crate::source::Flaw;
use crate::typed::{Expr, Module, ProcedureId, Type, VarId};

/// With more inputs than this, the box is not trimmed by bisection.
const MOST_TRIMMED_AXES: usize = 8;

#[derive(Clone)]
pub enum Grid {
    Bool,
    Steps(Rat),
    Float(FloatLayout),
}

/// The values of one input, as a range of ordinals: counts of steps, or of floats, from zero.
#[derive(Clone)]
pub struct Axis {
    pub grid: Grid,
    pub range: Range,
}

impl Grid {
    fn number(&self, ordinal: &Rat) -> Rat {
        match self {
            Grid::Bool => ordinal.clone(),
            Grid::Steps(step) => ordinal * step,
            Grid::Float(layout) => {
                Rat::from_f64(nth_float(ordinal.to_i64().unwrap_or(0), *layout == FloatLayout::SINGLE))
                    .unwrap_or_default()
            }
        }
    }

    fn ordinals(&self, interval: &Interval) -> Option<Range> {
        match self {
            Grid::Bool => Some(Range::new(0, 1)),
            Grid::Steps(step) => interval.steps(step),
            Grid::Float(layout) => {
                let ordinal = |end: &Rat, rounding: Rounding| {
                    let (spacing, least) = (layout.spacing(end), layout.spacing(&Rat::ZERO));
                    let binades = Rat::from((spacing.exponent() - least.exponent()) * i64::from(end.signum()));
                    binades * Rat::power_of_two(layout.precision - 1) + rounding.to_integer(&(end / spacing))
                };
                let low = ordinal(interval.low.as_ref()?, Rounding::Ceil);
                let high = ordinal(interval.high.as_ref()?, Rounding::Floor);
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
            Grid::Float(layout) => nth_float(first + position, *layout == FloatLayout::SINGLE),
            _ => (start + position as f64) * step,
        }
    }

    pub fn value(&self, position: u64) -> Value {
        let number = self.number(position);
        if matches!(self.grid, Grid::Bool) { Value::Bool(number.is_one()) } else { number.into() }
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

/// An axis for each parameter, or `None` if `requires` surely admits nothing.
pub fn axes(module: &Module, program: ProcedureId) -> Result<Option<Vec<Axis>>, Flaw> {
    let (procedure, mut facts, mut axes) = (&module[program], Facts::new(module), Vec::new());
    if !facts.suppose_all(&procedure.requires) {
        return Ok(None);
    }
    for id in &procedure.parameters {
        let (variable, Some(interval)) = (&module[*id], bounds(*id, &facts, module, &procedure.requires)) else {
            return Ok(None);
        };
        let endless = |what: &str, help: &str| {
            Flaw::new(variable.span, format!("`{}` is {what}, so its values cannot all be run", variable.name))
                .help(help)
        };
        let grid = match (variable.ty, variable.ty.machine().map(|machine| &module[machine.format].layout)) {
            (Type::Bool, _) => Grid::Bool,
            (Type::Int, _) if interval.low.is_some() && interval.high.is_some() => Grid::Steps(Rat::ONE),
            (Type::Int, _) => return Err(endless("an unbounded `int`", "bound it on both sides in `requires`")),
            (_, Some(Layout::Float(float))) => Grid::Float(*float),
            (ty, _) => match module.fixed_layout(ty) {
                Some(layout) => Grid::Steps(layout.step),
                None if ty == Type::Real => return Err(endless("a `real`", "give it a format, or drop --exhaustive")),
                None => return Err(endless("of an abstract format", "give the format a layout with --format")),
            },
        };
        let Some(range) = grid.ordinals(&interval) else { return Ok(None) };
        let mut axis = Axis { grid, range };
        if procedure.parameters.len() <= MOST_TRIMMED_AXES
            && !procedure.requires.is_empty()
            && variable.ty != Type::Bool
        {
            axis.trim(*id, &facts, &procedure.requires);
            facts.set(*id, &axis.interval());
        }
        axes.push(axis);
    }
    Ok(Some(axes))
}

/// Taking each sign of an `int` apart lets a product such as `n * n <= 100` bound it.
fn bounds(variable: VarId, facts: &Facts, module: &Module, requires: &[Expr]) -> Option<Interval> {
    if module[variable].ty != Type::Int {
        return Some(facts.of(variable));
    }
    let positive = Interval { low: Some(Rat::ONE), high: None };
    let parts = [positive.negated(), Interval::new(Rat::ZERO, Rat::ZERO), positive].map(|part| {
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
