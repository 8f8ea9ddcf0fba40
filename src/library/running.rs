//! Executing a program.

use super::{Error, Kind, Module, Rat};
use crate::base::numeric::Real;
use crate::base::source::Span;
use crate::program::interpreter::{self, Measurement, Settings, Step};
use crate::program::typed::Type;
use std::fmt;

/// A condition or a number.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Bool(bool),
    Number(Real),
}

impl Value {
    /// The value, if it is a rational number.
    pub fn exact(&self) -> Option<&Rat> {
        if let Value::Number(number) = self { number.exact() } else { None }
    }

    /// Whether a variable of the type can hold it. No number is a value of an abstract format.
    pub fn has_type(&self, module: &Module, ty: Type) -> bool {
        self.inner().has_type(module, ty)
    }

    fn inner(&self) -> interpreter::Value {
        match self.clone() {
            Value::Bool(held) => interpreter::Value::Bool(held),
            Value::Number(number) => interpreter::Value::Number(number),
        }
    }

    /// An array or a record gives each of its numbers, with the way to it.
    fn leaves(name: &str, value: &interpreter::Value) -> Vec<(String, Value)> {
        let own = |leaf: &interpreter::Value| {
            leaf.number().cloned().map_or(Value::Bool(*leaf == interpreter::Value::Bool(true)), Value::Number)
        };
        value.named_leaves(name).into_iter().map(|(name, leaf)| (name, own(leaf))).collect()
    }
}

impl From<Rat> for Value {
    fn from(number: Rat) -> Value {
        Value::Number(number.into())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.inner().fmt(f)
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
    /// The results, in order of declaration. An array or a record stands as all its numbers.
    Returned(Vec<Value>),
    /// The input does not meet this `requires`, or this `assume` is false.
    Rejected(Span),
    Failed(Box<Failure>),
    /// A limit was reached, or the code's next step could not be decided.
    GaveUp(Span, String),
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
    pub fuel_used: u64,
}

/// Executes the program of this name on one value for each parameter, checking every annotation.
pub fn run(module: &Module, program: &str, inputs: &[Value]) -> Result<Run, Error> {
    let id = module.select_program(Some(program))?;
    if module[id].parameters.iter().any(|parameter| module[*parameter].ty.is_compound()) {
        return Err(Error::new(format!("`{program}` takes an array or a record")).help("run it with `run_text`"));
    }
    let wanted = module[id].parameters.len();
    if inputs.len() != wanted {
        return Err(Error::new(format!("`{program}` takes {wanted} input(s), not {}", inputs.len())));
    }
    let inputs: Vec<_> = inputs.iter().map(Value::inner).collect();
    Ok(execute(module, id, &inputs))
}

/// As [`run`], with inputs as on a command line: `x=1/2`, `a=[0, 1]` or `r={gain: 1}`.
pub fn run_text(module: &Module, program: &str, inputs: &[&str]) -> Result<Run, Error> {
    let (id, mut module) = (module.select_program(Some(program))?, (**module).clone());
    let inputs =
        crate::jobs::search::read_inputs(&mut module, id, &Vec::from_iter(inputs.iter().map(|it| it.to_string())))?;
    Ok(execute(&module, id, &inputs))
}

fn execute(
    module: &crate::program::typed::Module,
    id: crate::program::typed::ProcedureId,
    inputs: &[interpreter::Value],
) -> Run {
    let interpreter::Run { ending, admitted, undecided, measurements, trace, fuel_used, .. } =
        interpreter::run(module, id, inputs, &Settings::default());
    let ending = match ending {
        interpreter::Ending::Returned(results) => {
            Ending::Returned(results.iter().flat_map(|it| Value::leaves("", it)).map(|leaf| leaf.1).collect())
        }
        interpreter::Ending::Rejected(clause) => Ending::Rejected(clause),
        interpreter::Ending::GaveUp(span, reason) => Ending::GaveUp(span, reason),
        interpreter::Ending::Failed(failure) => {
            let interpreter::Failure { kind, span, message, values, caller, in_axiom } = *failure;
            let values = values.iter().flat_map(|(name, value)| Value::leaves(name, value)).collect();
            Ending::Failed(Box::new(Failure { kind, span, message, values, caller, in_axiom }))
        }
    };
    Run { ending, admitted, undecided, measurements, trace, fuel_used }
}
