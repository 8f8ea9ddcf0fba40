//! What a variable holds in a run.

use super::{Compound, Module, Type};
use crate::base::numeric::{Rat, Real};
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Bool(bool),
    Number(Real),
    Parts(Arc<Parts>),
}

/// An array's elements, or a record's fields with their names.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Parts {
    pub items: Vec<Value>,
    pub names: Vec<String>,
}

impl Value {
    pub fn of_parts(module: &Module, ty: Type, items: Vec<Value>) -> Value {
        let names = match module.compound(ty) {
            Some(Compound::Record { fields, .. }) => fields.iter().map(|field| field.0.clone()).collect(),
            _ => Vec::new(),
        };
        Value::Parts(Arc::new(Parts { items, names }))
    }

    /// Zeros and `false`. An array of any length is empty.
    pub fn zero(module: &Module, ty: Type) -> Value {
        let items = match module.compound(ty) {
            None if ty == Type::Bool => return Value::Bool(false),
            None => return Rat::ZERO.into(),
            Some(Compound::Array { element, length }) => vec![Value::zero(module, *element); length.unwrap_or(0)],
            Some(record) => record.part_types().map(|field| Value::zero(module, field)).collect(),
        };
        Value::of_parts(module, ty, items)
    }

    /// The value, if it is a rational number.
    pub fn exact(&self) -> Option<&Rat> {
        self.number()?.exact()
    }

    /// A number near it. A condition is 0 or 1.
    pub fn approximate(&self) -> Rat {
        self.number().map_or_else(|| i64::from(*self == Value::Bool(true)).into(), Real::approximate)
    }

    pub fn number(&self) -> Option<&Real> {
        if let Value::Number(number) = self { Some(number) } else { None }
    }

    pub fn items(&self) -> &[Value] {
        if let Value::Parts(parts) = self { &parts.items } else { &[] }
    }

    pub fn items_mut(&mut self) -> Option<&mut Vec<Value>> {
        if let Value::Parts(parts) = self { Some(&mut Arc::make_mut(parts).items) } else { None }
    }

    /// The conditions and numbers in it, in order.
    pub fn leaves(&self) -> Vec<&Value> {
        if let Value::Parts(parts) = self { parts.items.iter().flat_map(Value::leaves).collect() } else { vec![self] }
    }

    /// The same, each with the way to it, as in `name.past[2]`.
    pub fn named_leaves(&self, name: &str) -> Vec<(String, &Value)> {
        let Value::Parts(parts) = self else { return vec![(name.into(), self)] };
        let way = |at| parts.names.get(at).map_or_else(|| format!("{name}[{at}]"), |field| format!("{name}.{field}"));
        parts.items.iter().enumerate().flat_map(|(at, item)| item.named_leaves(&way(at))).collect()
    }

    pub fn is_enclosed(&self) -> bool {
        matches!(self, Value::Number(Real::Between(..))) || self.items().iter().any(Value::is_enclosed)
    }

    /// Whether a variable of the type can hold it. No number is a value of an abstract format.
    pub fn has_type(&self, module: &Module, ty: Type) -> bool {
        match (ty, self, self.exact()) {
            (Type::Bool, Value::Bool(_), _) | (Type::Real, Value::Number(_), _) => true,
            (Type::Int, _, Some(number)) => number.is_integer(),
            (Type::Machine(_), _, Some(number)) => match module.float_layout(ty) {
                Some(float) => float.contains(number),
                None => module.fixed_layout(ty).is_some_and(|layout| layout.contains(number)),
            },
            (Type::Compound(id), Value::Parts(parts), _) => {
                module[id].length().is_none_or(|length| length == parts.items.len())
                    && parts.items.iter().enumerate().all(|(at, item)| item.has_type(module, module[id].part(at)))
            }
            _ => false,
        }
    }

    /// As on a command line, with the given spelling of numbers.
    pub fn spelt(&self, number: &impl Fn(&Real) -> String) -> String {
        match self {
            Value::Bool(value) => value.to_string(),
            Value::Number(value) => number(value),
            Value::Parts(parts)
                if parts.names.is_empty()
                    && parts.items.len() > 8
                    && parts.items.iter().all(|it| *it == parts.items[0]) =>
            {
                format!("[{}; {}]", parts.items[0].spelt(number), parts.items.len())
            }
            Value::Parts(parts) => {
                let named = |(at, item): (usize, &Value)| {
                    parts.names.get(at).map(|name| format!("{name}: ")).unwrap_or_default() + &item.spelt(number)
                };
                let inside = parts.items.iter().enumerate().map(named).collect::<Vec<_>>().join(", ");
                if parts.names.is_empty() { format!("[{inside}]") } else { format!("{{{inside}}}") }
            }
        }
    }
}

impl From<Rat> for Value {
    fn from(number: Rat) -> Value {
        Value::Number(number.into())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.spelt(&Real::to_string))
    }
}
