//! A solver's model as values of the interpreter.

use crate::base::numeric::Rat;
use crate::program::interpreter::Value;
use crate::program::typed::{Module, Type};
use crate::proof::logic::{Evaluator, Sort, Term};
use crate::proof::vc::Held;

const LONGEST_HINT: i64 = 1_024;

/// The value of a term, given those of its variables. Must be called inside the arena.
pub fn value_of(term: Term, values: &[(Term, Rat)]) -> Option<Value> {
    let constant = |(variable, value): &(Term, Rat)| {
        (*variable, if variable.sort() == Sort::Bool { Term::truth(value.is_one()) } else { value.into() })
    };
    let closed = term.substitute(values.iter().filter(|it| term.mentions(it.0)).map(constant).collect::<Vec<_>>());
    match term.sort() {
        Sort::Bool => Evaluator::new(96).truth(closed).map(Value::Bool),
        _ => Evaluator::new(96).number(closed).map(Value::Number),
    }
}

/// The same of an array or a record, with zeros for what the values leave open.
pub fn held_value(module: &Module, held: &Held, ty: Type, values: &[(Term, Rat)]) -> Option<Value> {
    let (Held::Parts(parts), Some(compound)) = (held, module.compound(ty)) else {
        return value_of(held.term(), values);
    };
    let length = value_of(parts.length, values)?.exact()?.to_i64().filter(|length| *length <= LONGEST_HINT)?;
    let item = |at: i64| {
        let ty = compound.part(at as usize);
        parts
            .part(Term::from(at))
            .and_then(|part| held_value(module, &part, ty, values))
            .unwrap_or_else(|| Value::zero(module, ty))
    };
    (module.leaf_count(ty) <= LONGEST_HINT as u64).then(|| Value::of_parts(module, ty, (0..length).map(item).collect()))
}
