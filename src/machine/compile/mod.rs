//! Turns a program, with all its annotations, into a routine for the lane machine.
//!
//! Rationals stay exact integers while they fit in 128 bits; other numbers become balls. Both sides of a branch are
//! run, each under a mask. Whatever has no translation leaves the lanes that reach it in doubt.

mod claims;
mod compounds;
mod control;
mod conversions;
mod emission;
mod expressions;
mod loops;
mod numbers;
mod statements;

use crate::base::numeric::{FloatLayout, Range, Rat};
use crate::base::source::{Flaw, Span};
use crate::machine::integers::{Binary, Scaled, Term};
use crate::machine::lanes::{self as machine, Instruction, ONES, Operation, Routine, Width};
use crate::machine::lowering::{self, Statements};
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

/// The registers of an error, without its `abs`, and of its bound. Both are balls.
#[derive(Clone, Copy)]
pub struct PlotProbe {
    pub mask: usize,
    pub error: usize,
    pub bound: usize,
    pub is_magnitude: bool,
    /// The bound is `?`.
    pub is_open: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Options {
    /// The bound whose error is drawn.
    pub plotted: Option<Span>,
    /// Leaves in doubt the lanes where a value of a wider format needs more. Products of the rest stay exact.
    pub bets_on_64_bits: bool,
    /// For `machine::model`: nothing is checked, every bound is drawn, and each constant is a double-double.
    pub is_for_model: bool,
}

/// What the register of an input holds.
pub enum Input {
    /// A position in a range of counts of this step.
    Steps(Range, Rat),
    /// A position in a range of floats, which are numbered from zero.
    Floats(Range, FloatLayout),
    /// The number itself.
    Real,
}

pub struct Compiled {
    pub routine: Routine,
    pub probes: Vec<Probe>,
    pub plotted: Vec<PlotProbe>,
}

/// A register of balls.
#[derive(Clone)]
struct Near {
    register: usize,
    is_irrational: bool,
}

/// It is right in the running lanes of the mask that it was made under. Its terms are literals and registers.
type Value = lowering::Value<Near>;

/// What has no translation. The interpreter will say what is wrong with it, if anything is.
struct Doubt;

impl From<Flaw> for Doubt {
    fn from(_: Flaw) -> Doubt {
        Doubt
    }
}

/// A table of the routine.
#[derive(Clone)]
struct Table {
    number: usize,
    shape: control::Shape,
    is_irrational: bool,
}

/// Holds 0 in the lanes that run on, and in the others the code of the block that they have left.
const EXIT: VarId = VarId(usize::MAX);

type Frame = FxHashMap<VarId, Value>;

struct Compiler<'a> {
    module: &'a Module,
    routine: Routine,
    widths: Vec<Width>,
    /// The instructions whose results can be used again, without their targets, and the order they came in.
    available: FxHashMap<Instruction, usize>,
    history: Vec<Instruction>,
    tables: FxHashMap<ConstantId, Table>,
    constants: FxHashMap<ConstantId, Value>,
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
    plotted: Vec<PlotProbe>,
}

/// Register `1 + i` is to hold input `i`. Every parameter is a number or a condition.
pub fn compile(module: &Module, program: ProcedureId, axes: &[Input], options: Options) -> Compiled {
    let fixed = 1 + axes.len();
    let fresh = || Compiler {
        module,
        routine: Routine::default(),
        widths: vec![Width::Narrow; fixed],
        available: FxHashMap::default(),
        history: Vec::new(),
        tables: FxHashMap::default(),
        constants: FxHashMap::default(),
        labels: 0,
        mask: Term::truth(true),
        frame: Frame::default(),
        recursion: None,
        calls: 0,
        nesting: 0,
        budget: BUDGET,
        probes: Vec::new(),
        options,
        plotted: Vec::new(),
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
    if !options.is_for_model {
        machine::allocate(&mut routine, fixed, &mut outputs);
    }
    Compiled { routine, probes, plotted }
}

impl Compiler<'_> {
    fn program(&mut self, id: ProcedureId, axes: &[Input]) {
        let procedure = &self.module[id];
        for (at, (parameter, axis)) in procedure.parameters.iter().zip(axes).enumerate() {
            let input = self.input(1 + at, axis).unwrap_or_else(|| self.give_up());
            self.frame.insert(*parameter, input);
        }
        procedure.requires.iter().flat_map(Expr::conjuncts).for_each(|clause| self.assume(clause));
        self.enter(Unit::Procedure(id), &[], &procedure.measure);
        self.body(procedure);
        procedure.ensures.iter().for_each(|clause| self.measure_bounds(clause));
        procedure.ensures.iter().for_each(|clause| self.check(clause));
    }

    fn input(&mut self, register: usize, input: &Input) -> Option<Value> {
        let ordinal = |range: &Range| {
            emission::slot(register, Range::new(0, &range.high - &range.low))
                .binary(Binary::Add, &Term::literal(range.low.clone()))
        };
        let register = match input {
            Input::Steps(range, step) => return self.exact(Scaled::new(ordinal(range), step.clone())),
            Input::Floats(range, layout) => {
                let ordinal = self.register(&ordinal(range), Width::Narrow)?;
                self.compute(Operation::NthFloat(*layout), [ordinal, ONES, ONES], None)
            }
            Input::Real => register,
        };
        Some(Value::near(register, false))
    }
}

impl Value {
    fn near(register: usize, is_irrational: bool) -> Value {
        Value::Own(Near { register, is_irrational })
    }

    fn is_irrational(&self) -> bool {
        matches!(self, Value::Irrational(_) | Value::Own(Near { is_irrational: true, .. }))
    }
}
