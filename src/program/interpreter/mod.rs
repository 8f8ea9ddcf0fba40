//! Executes programs with exact machine semantics, checking every annotation.
//!
//! Irrational values are enclosures. When one is too wide to decide something, the run starts again at a higher
//! precision.

mod constants;
mod expressions;
mod functions;
mod operations;
mod statements;

pub use crate::program::typed::Value;
pub use constants::{check_constants, constant_value};

use crate::base::numeric::{Interval, Rat, Real};
use crate::base::source::Span;
use crate::program::typed::{ConstantId, Expr, FunctionId, Kind, Label, Module, ProcedureId, Type, Unit, VarId};
use rustc_hash::FxHashMap;

/// How much a run may cost, and what it records.
#[derive(Clone, Debug)]
pub struct Settings {
    /// Roughly the number of operations; one on long numbers costs more.
    pub fuel: u64,
    pub first_precision: u32,
    /// The bits at which a comparison is given up as undecided.
    pub max_precision: u32,
    /// How deeply calls may nest. Each level takes a few kilobytes of stack.
    pub call_depth: u32,
    pub trace: bool,
    pub notes_visits: bool,
    /// Makes `nearest` and `faithful` use the freedom that proofs allow them: 0 always down, 1 always up, and any
    /// other seed either way. Constants are remembered in the module, so each seed needs its own copy of that.
    pub rounding_seed: Option<u64>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            fuel: 50_000_000,
            first_precision: FIRST_PRECISION,
            max_precision: 4_096,
            call_depth: 20_000,
            trace: false,
            notes_visits: false,
            rounding_seed: None,
        }
    }
}

impl Settings {
    /// A comparison that 384 bits leave open is an identity, which no precision would decide.
    pub fn for_many_runs() -> Settings {
        Settings { fuel: 10_000_000, max_precision: 384, ..Settings::default() }
    }
}

/// An operation or annotation that failed.
#[derive(Clone, Debug)]
pub struct Failure {
    pub kind: Kind,
    pub span: Span,
    pub message: String,
    /// The variables there, and the sides of a failed comparison.
    pub values: Vec<(String, Value)>,
    /// The statement of the program that was running, when the failure is inside something that it called.
    pub caller: Option<Span>,
    /// What failed is the claim of an axiom.
    pub in_axiom: bool,
}

/// How a run ended.
#[derive(Clone, Debug)]
pub enum Ending {
    /// The results, in order of declaration.
    Returned(Vec<Value>),
    /// The input does not meet this `requires`, or this `assume` is false.
    Rejected(Span),
    Failed(Box<Failure>),
    /// A limit was reached, or the code's next step could not be decided.
    GaveUp(Span, String),
}

/// The two sides of an `ensures e <= bound` in one run. The bound is missing for `?`.
#[derive(Clone, Debug)]
pub struct Measurement {
    /// The span of the comparison.
    pub span: Span,
    pub value: Real,
    pub bound: Option<Real>,
}

/// One line of a trace.
#[derive(Clone, Debug)]
pub enum Step {
    Assigned {
        span: Span,
        /// A variable, or a part of one such as `a[2]`.
        place: String,
        value: Value,
    },
    /// A machine operation or conversion whose result is not the exact one.
    Rounded {
        span: Span,
        ty: Type,
        exact: Real,
        result: Rat,
    },
    Tested {
        span: Span,
        held: bool,
    },
}

/// The variables of the program at the head of one of its loops. A long loop has its first and its last ones noted.
#[derive(Clone, Debug)]
pub struct Visit {
    pub point: u32,
    pub round: u64,
    pub variables: Vec<(VarId, Value)>,
}

/// All that one execution showed.
#[derive(Clone, Debug)]
pub struct Run {
    pub ending: Ending,
    /// Whether the input surely meets `requires`.
    pub admitted: bool,
    /// Annotations that stayed undecided at the highest precision.
    pub undecided: Vec<Span>,
    pub measurements: Vec<Measurement>,
    pub trace: Vec<Step>,
    pub visits: Vec<Visit>,
    pub fuel_used: u64,
}

/// Why evaluation stopped short.
enum Stop {
    Imprecise(Span),
    Ended(Ending),
    /// On its way to the end of a block.
    Left(Label),
}

type Flow<T> = Result<T, Stop>;
type Frame = FxHashMap<VarId, Value>;

const FIRST_PRECISION: u32 = 96;
/// A trace stops at this length, so that an endless loop does not fill the memory.
pub const TRACE_STEPS: usize = 100_000;

struct Interpreter<'a> {
    module: &'a Module,
    settings: &'a Settings,
    precision: u32,
    fuel: u64,
    /// What is left for constants. They are worked out once, so no one run pays for them.
    constant_fuel: u64,
    depth: u32,
    frame: Frame,
    /// The running declaration and its measure on entry, if it is recursive.
    recursion: Option<(Unit, Vec<Real>)>,
    calls: FxHashMap<(FunctionId, Vec<Value>, bool), Value>,
    irrational_constants: FxHashMap<ConstantId, Value>,
    /// Whether values must stay exact, and roundings are traced.
    in_code: bool,
    in_constant: bool,
    admitted: bool,
    undecided: Vec<Span>,
    measurements: Vec<Measurement>,
    trace: Vec<Step>,
    visits: Vec<Visit>,
}

impl<'a> Interpreter<'a> {
    /// Repeats `task` at rising precision until it is decided or the limit is reached.
    fn refine<T>(
        module: &'a Module,
        settings: &'a Settings,
        task: impl Fn(&mut Self) -> Flow<T>,
    ) -> (Self, Result<T, Ending>) {
        let (mut precision, mut fuel) = (settings.first_precision, settings.fuel);
        loop {
            let mut interpreter = Interpreter {
                module,
                settings,
                precision,
                fuel,
                constant_fuel: crate::base::limits::CONSTANT_FUEL,
                in_constant: false,
                depth: 0,
                frame: Frame::default(),
                recursion: None,
                calls: FxHashMap::default(),
                irrational_constants: FxHashMap::default(),
                in_code: false,
                admitted: false,
                undecided: Vec::new(),
                measurements: Vec::new(),
                trace: Vec::new(),
                visits: Vec::new(),
            };
            let result = match task(&mut interpreter) {
                Ok(value) => Ok(value),
                Err(Stop::Ended(ending)) => Err(ending),
                Err(Stop::Left(_)) => unreachable!("a block is left only from inside it"),
                Err(Stop::Imprecise(span)) if interpreter.is_last_attempt() => {
                    Err(Ending::GaveUp(span, format!("this stayed undecided at {precision} bits of precision")))
                }
                Err(Stop::Imprecise(_)) => {
                    (precision, fuel) = ((precision * 4).min(settings.max_precision), interpreter.fuel);
                    continue;
                }
            };
            return (interpreter, result);
        }
    }

    fn is_last_attempt(&self) -> bool {
        self.precision >= self.settings.max_precision
    }

    fn spend(&mut self, amount: u64, span: Span) -> Flow<()> {
        let Some(left) = self.fuel.checked_sub(amount) else {
            self.fuel = 0;
            return Err(give_up(span, format!("the fuel limit of {} steps was reached here", self.settings.fuel)));
        };
        self.fuel = left;
        Ok(())
    }

    fn fail(&self, kind: Kind, span: Span, message: impl Into<String>) -> Stop {
        let mut variables: Vec<_> = self.frame.iter().filter(|(id, _)| !self.module[**id].name.is_empty()).collect();
        variables.sort_by_key(|(id, _)| **id);
        let name = |id: VarId| match &self.module[id] {
            variable if variable.is_old && self.admitted && kind != Kind::Requires => format!("old({})", variable.name),
            variable => variable.name.clone(),
        };
        let values = variables.into_iter().map(|(id, value)| (name(*id), value.clone())).collect();
        let failure = Failure { kind, span, message: message.into(), values, caller: None, in_axiom: false };
        Stop::Ended(Ending::Failed(failure.into()))
    }

    fn visit(&mut self, point: u32, round: u64) {
        if self.settings.notes_visits && self.depth == 0 {
            self.visits.pop_if(|last| last.point == point && round > 12 && !last.round.is_power_of_two());
            let variables = self.frame.iter().map(|(id, value)| (*id, value.clone())).collect();
            self.visits.push(Visit { point, round, variables });
        }
    }

    fn record(&mut self, step: impl FnOnce() -> Step) {
        if self.settings.trace && self.depth == 0 && self.trace.len() < TRACE_STEPS {
            self.trace.push(step());
        }
    }
}

fn give_up(span: Span, reason: impl Into<String>) -> Stop {
    Stop::Ended(Ending::GaveUp(span, reason.into()))
}

/// Runs a program or lemma, with a value for each parameter.
pub fn run(module: &Module, program: ProcedureId, inputs: &[Value], settings: &Settings) -> Run {
    execute(module, program, inputs, settings, true)
}

/// Whether the input surely meets `requires`. The body is not run.
pub fn admits(module: &Module, program: ProcedureId, inputs: &[Value], settings: &Settings) -> bool {
    admission(module, program, inputs, settings).admitted
}

/// A run that stops after `requires`.
pub fn admission(module: &Module, program: ProcedureId, inputs: &[Value], settings: &Settings) -> Run {
    execute(module, program, inputs, settings, false)
}

fn execute(module: &Module, program: ProcedureId, inputs: &[Value], settings: &Settings, with_body: bool) -> Run {
    let (interpreter, result) = Interpreter::refine(module, settings, |interpreter| {
        interpreter.admit(program, inputs)?;
        if with_body { interpreter.body(program) } else { Ok(Vec::new()) }
    });
    let Interpreter { admitted, undecided, measurements, trace, visits, fuel, .. } = interpreter;
    let ending = result.map_or_else(|ending| ending, Ending::Returned);
    Run { ending, admitted, undecided, measurements, trace, visits, fuel_used: settings.fuel - fuel }
}

/// The value of an expression, given those of its variables.
pub fn evaluate(module: &Module, expr: &Expr, variables: &[(VarId, Value)]) -> Result<Value, Ending> {
    evaluate_within(module, expr, variables, &Settings::default()).0
}

/// The same of an annotation, whose values may be irrational.
pub fn evaluate_claim(
    module: &Module,
    expr: &Expr,
    variables: &[(VarId, Value)],
    settings: &Settings,
) -> Option<Value> {
    let task = |interpreter: &mut Interpreter| {
        interpreter.frame.extend(variables.iter().cloned());
        interpreter.value(expr)
    };
    Interpreter::refine(module, settings, task).1.ok()
}

/// The value of an expression with no variables, to well within a step of each of the module's formats.
pub fn enclose(module: &Module, expr: &Expr) -> Option<Interval> {
    let settings = Settings { fuel: 100_000, ..Settings::default() };
    match evaluate_within(module, expr, &[], &settings).0.ok()? {
        Value::Bool(held) => Some(Interval::point(i64::from(held).into())),
        Value::Number(Real::Exact(value)) => Some(Interval::point(value)),
        Value::Parts(_) => None,
        Value::Number(_) => {
            let widths = module.formats.iter().filter_map(|format| format.fixed());
            let widest = widths.map(|layout| layout.count().bits().max(layout.step.bits())).max().unwrap_or(0);
            let first_precision = FIRST_PRECISION.max(widest as u32 + 32);
            let settings = Settings { first_precision, ..Settings::default() };
            let Value::Number(value) = evaluate_within(module, expr, &[], &settings).0.ok()? else { return None };
            Some(Interval::enclosing(&value, first_precision))
        }
    }
}

/// As [`evaluate`], with the fuel that it used.
pub fn evaluate_within(
    module: &Module,
    expr: &Expr,
    variables: &[(VarId, Value)],
    settings: &Settings,
) -> (Result<Value, Ending>, u64) {
    let task = |interpreter: &mut Interpreter| {
        interpreter.frame.extend(variables.iter().cloned());
        interpreter.in_code = true;
        interpreter.value(expr)
    };
    let (interpreter, result) = Interpreter::refine(module, settings, task);
    (result, settings.fuel - interpreter.fuel)
}

/// The value of an expression that reads no variable.
pub fn closed_value(module: &Module, expr: &Expr) -> Option<Value> {
    let is_closed = !expr.contains(|part| part.as_variable().is_some());
    is_closed.then(|| evaluate(module, expr, &[]).ok())?
}
