//! Turns a program, with all its annotations, into a routine for the lane machine.
//!
//! Rationals stay exact integers while they fit in 128 bits; other numbers become balls. Both sides of a branch are
//! run, each under a mask. Whatever has no translation leaves the lanes that reach it in doubt.

mod claims;
mod control;
mod emission;
mod expressions;
mod numbers;
mod statements;

use crate::base::numeric::Real;
use crate::base::source::Span;
use crate::jobs::search::{Axis, Grid};
use crate::machine::integers::{Binary, Range, Scaled, Term};
use crate::machine::lanes::{self as machine, Instruction, ONES, Operation, Routine, Width};
use crate::program::typed::{ConstantId, Expr, Module, ProcedureId, Unit, VarId};
use rustc_hash::FxHashMap;

/// Past this many expression nodes, the whole program is left to the interpreter.
const BUDGET: u64 = 300_000;

/// Where the left side of an `ensures e <= bound` is found after a run.
#[derive(Clone, Copy)]
pub struct Probe {
    /// 1 where the bound is claimed.
    pub mask: usize,
    pub value: usize,
    /// An integer that is proportional to the value, or else a ball.
    pub integer: Option<Width>,
}

/// The registers of the plotted error and its bound, which are balls.
#[derive(Clone, Copy)]
pub struct PlotProbe {
    pub mask: usize,
    pub error: usize,
    pub bound: usize,
}

#[derive(Clone, Copy)]
pub struct Options {
    /// The bound whose error is drawn.
    pub plotted: Option<Span>,
    /// Leaves in doubt the lanes where a value of a wider format needs more. Products of the rest stay exact.
    pub bets_on_64_bits: bool,
}

pub struct Compiled {
    pub routine: Routine,
    pub probes: Vec<Probe>,
    pub plotted: Option<PlotProbe>,
}

/// A number, or a condition as the integer 0 or 1. It is right in the running lanes of the mask it was made under.
#[derive(Clone)]
enum Value {
    /// Its terms are literals and registers.
    Exact(Scaled),
    Near {
        register: usize,
        is_irrational: bool,
    },
    Irrational(Real),
}

/// A table of the routine.
#[derive(Clone)]
struct Table {
    number: usize,
    shape: control::Shape,
    is_irrational: bool,
}

type Frame = FxHashMap<VarId, Value>;

struct Compiler<'a> {
    module: &'a Module,
    routine: Routine,
    widths: Vec<Width>,
    /// The instructions whose results can be used again, without their targets, and the order they came in.
    available: FxHashMap<Instruction, usize>,
    history: Vec<Instruction>,
    tables: FxHashMap<ConstantId, Table>,
    labels: usize,
    mask: Term,
    frame: Frame,
    /// The running declaration and its measure on entry, if it is recursive.
    recursion: Option<(Unit, Vec<Value>)>,
    calls: usize,
    /// How many masks are in force.
    nesting: usize,
    budget: u64,
    probes: Vec<Probe>,
    options: Options,
    plotted: Option<PlotProbe>,
}

/// Register `1 + i` is to hold the position of input `i` on its axis.
pub fn compile(module: &Module, program: ProcedureId, axes: &[Axis], options: Options) -> Compiled {
    let fixed = 1 + axes.len();
    let fresh = || Compiler {
        module,
        routine: Routine::default(),
        widths: vec![Width::Narrow; fixed],
        available: FxHashMap::default(),
        history: Vec::new(),
        tables: FxHashMap::default(),
        labels: 0,
        mask: Term::truth(true),
        frame: Frame::default(),
        recursion: None,
        calls: 0,
        nesting: 0,
        budget: BUDGET,
        probes: Vec::new(),
        options,
        plotted: None,
    };
    let mut compiler = fresh();
    compiler.program(program, axes);
    if compiler.budget == 0 {
        compiler = fresh();
        compiler.give_up();
    }
    let Compiler { mut routine, mut probes, mut plotted, widths, .. } = compiler;
    routine.registers = widths.len();
    let mut outputs: Vec<&mut usize> =
        probes.iter_mut().flat_map(|probe| [&mut probe.mask, &mut probe.value]).collect();
    outputs.extend(plotted.iter_mut().flat_map(|probe| [&mut probe.mask, &mut probe.error, &mut probe.bound]));
    machine::allocate(&mut routine, fixed, &mut outputs);
    Compiled { routine, probes, plotted }
}

impl Compiler<'_> {
    fn program(&mut self, id: ProcedureId, axes: &[Axis]) {
        let procedure = &self.module[id];
        for (at, (parameter, axis)) in procedure.parameters.iter().zip(axes).enumerate() {
            let input = self.input(1 + at, axis).unwrap_or_else(|| self.give_up());
            self.frame.insert(*parameter, input);
        }
        procedure.requires.iter().flat_map(Expr::conjuncts).for_each(|clause| self.suppose(clause));
        self.enter(Unit::Procedure(id), &[], &procedure.measure);
        self.block(&procedure.body);
        procedure.ensures.iter().for_each(|clause| self.measure_bounds(clause));
        procedure.ensures.iter().for_each(|clause| self.check(clause));
    }

    fn input(&mut self, register: usize, axis: &Axis) -> Option<Value> {
        let position = emission::slot(register, Range::new(0, &axis.range.high - &axis.range.low));
        let ordinal = position.binary(Binary::Add, &Term::literal(axis.range.low.clone()));
        match &axis.grid {
            Grid::Bool | Grid::Dense => self.exact(Scaled::integer(ordinal)),
            Grid::Steps(step) => self.exact(Scaled::new(ordinal, step.clone())),
            Grid::Float(layout) => {
                let ordinal = self.register(&ordinal, Width::Narrow)?;
                let register = self.compute(Operation::NthFloat(*layout), [ordinal, ONES, ONES], None);
                Some(Value::Near { register, is_irrational: false })
            }
        }
    }
}

impl Value {
    fn integer(term: Term) -> Value {
        Value::Exact(Scaled::integer(term))
    }

    fn constant(value: &Real) -> Value {
        value.exact().map_or_else(|| Value::Irrational(value.clone()), |exact| Value::Exact(Scaled::constant(exact)))
    }

    fn known(&self) -> Option<Real> {
        match self {
            Value::Exact(scaled) => scaled.value().map(Real::Exact),
            Value::Irrational(value) => Some(value.clone()),
            Value::Near { .. } => None,
        }
    }

    fn scaled(&self) -> Option<&Scaled> {
        if let Value::Exact(scaled) = self { Some(scaled) } else { None }
    }

    fn is_irrational(&self) -> bool {
        matches!(self, Value::Irrational(_) | Value::Near { is_irrational: true, .. })
    }
}
