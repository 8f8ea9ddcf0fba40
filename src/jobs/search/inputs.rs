//! Inputs that a user gives as `x=1/2`: reading them, and saying what would be valid in place of a bad one.

use super::domain::Domain;
use super::{Sampler, describe_value};
use crate::base::numeric::{Rat, Rounding};
use crate::base::source::{Error, Flaw, Span};
use crate::front::elaborate::parse_input;
use crate::program::interpreter::{self, Ending, Value};
use crate::program::typed::{Expr, Module, ProcedureId, Type, Variable};

/// A value of the right type for each parameter, from words of the form `NAME=VALUE`.
pub fn read_inputs(module: &mut Module, program: ProcedureId, words: &[String]) -> Result<Vec<Value>, Error> {
    let parameters: Vec<Variable> = module[program].parameters.iter().map(|id| module[*id].clone()).collect();
    let wanted: Vec<_> = parameters.iter().map(|it| format!("{}: {}", it.name, module.type_name(it.ty))).collect();
    let usage = match &wanted[..] {
        [] => format!("`{}` takes no inputs", module[program].name),
        _ => format!("give each input as NAME=VALUE; `{}` takes {}", module[program].name, wanted.join(", ")),
    };
    let mut inputs = vec![None; parameters.len()];
    for word in words {
        let (name, text) =
            word.split_once('=').ok_or_else(|| Error::new(format!("`{word}` is not NAME=VALUE")).help(&usage))?;
        let at = parameters.iter().position(|parameter| parameter.name == name.trim());
        let at = at.ok_or_else(|| Error::new(format!("there is no input named `{name}`")).help(&usage))?;
        if inputs[at].replace(read_value(module, &parameters[at], text)?).is_some() {
            return Err(Error::new(format!("the input `{name}` is given twice")));
        }
    }
    let missing = |name: &str| Error::new(format!("the input `{name}` has no value")).help(&usage);
    inputs
        .into_iter()
        .zip(&parameters)
        .map(|(input, parameter)| input.ok_or_else(|| missing(&parameter.name)))
        .collect()
}

fn read_value(module: &mut Module, parameter: &Variable, text: &str) -> Result<Value, Error> {
    let Variable { name, ty, .. } = parameter;
    let text = text.trim();
    let expr = parse_input(module, &format!("the input {name}"), text.strip_prefix('+').unwrap_or(text), *ty)?;
    let value = interpreter::evaluate(module, &expr, &[]).map_err(|ending| {
        let reason = match ending {
            Ending::Failed(failure) => failure.message,
            Ending::GaveUp(_, reason) => reason,
            _ => String::new(),
        };
        Error::new(format!("{name}={text} has no value: {reason}"))
    })?;
    if let Some(compound) = module.compound(*ty).filter(|_| !value.has_type(module, *ty)) {
        let types = value.items().iter().enumerate().flat_map(|(at, item)| leaf_types(module, item, compound.part(at)));
        for ((name, leaf), ty) in value.named_leaves(name).into_iter().zip(types) {
            check_leaf(module, &name, ty, &leaf.to_string(), leaf.clone())?;
        }
    }
    check_leaf(module, name, *ty, text, value)
}

fn leaf_types(module: &Module, value: &Value, ty: Type) -> Vec<Type> {
    let Some(compound) = module.compound(ty) else { return vec![ty] };
    value.items().iter().enumerate().flat_map(|(at, item)| leaf_types(module, item, compound.part(at))).collect()
}

fn check_leaf(module: &Module, name: &str, ty: Type, text: &str, value: Value) -> Result<Value, Error> {
    if value.has_type(module, ty) {
        return Ok(value);
    }
    let type_name = module.type_name(ty);
    let (Value::Number(number), false) = (&value, ty == Type::Bool) else {
        let help =
            if ty == Type::Bool { "write `true` or `false`" } else { "write a number, such as 0.5, 1/2 or 0x10" };
        return Err(Error::new(format!("{name}={text} is not a value of {type_name}")).help(help));
    };
    let (domain, number) = (Domain::of(module, ty), number.approximate());
    let mut nearest = [Rounding::Floor, Rounding::Ceil].map(|side| domain.snap(&domain.round(&number, side))).to_vec();
    nearest.dedup();
    let mut help = nearest_are(name, &nearest.into_iter().map(Value::from).collect::<Vec<_>>());
    let reason = match (domain.ends.low(), domain.ends.high()) {
        (Some(low), Some(high)) if !domain.ends.contains(&number) => {
            format!("it is outside the range, {} to {}", low.to_scientific(15), high.to_scientific(15))
        }
        _ if module.is_integer(ty) => "it is not an integer".into(),
        _ => {
            help += &format!("; or round it, as in '{name}={type_name}({text})'");
            format!("it is off the grid, not a multiple of the step {}", Rat::to_readable(&domain.spacing(&number)))
        }
    };
    Err(Error::new(format!("{name}={text} is not a value of {type_name}: {reason}")).help(help))
}

fn nearest_are(name: &str, values: &[Value]) -> String {
    let shown: Vec<_> = values.iter().map(|value| format!("{name}={}", describe_value(value))).collect();
    format!("the nearest valid {} {}", if shown.len() == 1 { "value is" } else { "values are" }, shown.join(" and "))
}

/// Why a run was rejected at `clause`, with the nearest inputs that `requires` admits.
pub fn explain_rejection(module: &Module, program: ProcedureId, inputs: &[Value], clause: Span) -> Error {
    let (procedure, text) = (&module[program], module.sources.quote(clause));
    let Some(broken) = procedure.requires.iter().flat_map(Expr::conjuncts).find(|part| part.span == clause) else {
        return module.sources.error(Flaw::new(clause, format!("the input does not meet `assume {text}`")));
    };
    let mut sampler = Sampler::new(module, program, 0);
    let mut advice = Vec::new();
    for (at, parameter) in procedure.parameters.iter().enumerate() {
        if advice.len() < 3 && !module[*parameter].ty.is_compound() && broken.reads(*parameter) {
            let nearest = sampler.nearest_valid(inputs, at);
            advice.extend((!nearest.is_empty()).then(|| nearest_are(&module[*parameter].name, &nearest)));
        }
    }
    if advice.is_empty() {
        let wanted: Vec<_> = inputs.iter().map(|input| Some(Value::approximate(input))).collect();
        let near = sampler.complete(&wanted).map(|point| sampler.values(&point)).filter(|near| sampler.admits(near));
        advice.extend(near.or_else(|| super::samples(module, program, 0, 1).pop()).map(|valid| {
            let words = super::example::named_inputs(module, program, &valid).map(|(name, x)| format!("{name}={x}"));
            format!("a valid input is {}", words.collect::<Vec<_>>().join(" "))
        }));
    }
    let help = if advice.is_empty() { "no input that meets it was found".into() } else { advice.join("; or ") };
    module.sources.error(Flaw::new(clause, format!("the input does not meet `requires {text}`")).help(help))
}
