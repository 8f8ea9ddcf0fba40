//! Types, and the values that each holds.

use super::{CompoundId, FormatId, Module};
use crate::base::limits::{TYPE_DEPTH, TYPE_FIELDS};
use crate::base::numeric::{FixedLayout, FloatLayout, Interval, Layout, Rat};
use crate::base::source::{Flaw, Span};

/// A format `D`, or `D.int`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Machine {
    pub format: FormatId,
    /// `D.int`. Never set for a format whose step is 1.
    pub integer: bool,
}

/// The type of a variable or an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Bool,
    Int,
    Real,
    Machine(Machine),
    Compound(CompoundId),
}

/// A value with parts that are numbered from 0. A record's parts are its fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Compound {
    /// With no length, it has any up to `Module::longest_array`, and keeps the one that it has.
    Array {
        element: Type,
        length: Option<usize>,
    },
    Record {
        name: String,
        fields: Vec<(String, Type)>,
    },
}

impl Type {
    pub fn machine(self) -> Option<Machine> {
        if let Type::Machine(machine) = self { Some(machine) } else { None }
    }

    pub fn is_compound(self) -> bool {
        matches!(self, Type::Compound(_))
    }
}

impl Compound {
    pub fn length(&self) -> Option<usize> {
        match self {
            Compound::Array { length, .. } => *length,
            Compound::Record { fields, .. } => Some(fields.len()),
        }
    }

    pub fn part(&self, at: usize) -> Type {
        match self {
            Compound::Array { element, .. } => *element,
            Compound::Record { fields, .. } => fields[at].1,
        }
    }

    /// The type of each field, or the one of all elements.
    pub fn part_types(&self) -> impl Iterator<Item = Type> {
        (0..if let Compound::Record { fields, .. } = self { fields.len() } else { 1 }).map(|at| self.part(at))
    }
}

impl Module {
    pub fn intern(&mut self, compound: Compound) -> Type {
        Type::Compound(CompoundId(self.compounds.iter().position(|known| *known == compound).unwrap_or_else(|| {
            self.compounds.push(compound);
            self.compounds.len() - 1
        })))
    }

    /// Fails if the type is past a limit.
    pub fn check_shape(&self, ty: Type, span: Span) -> Result<Type, Flaw> {
        let (mut pending, mut seen) = (vec![(ty, 0)], 0);
        while let Some((part, depth)) = pending.pop() {
            seen += 1;
            if depth > TYPE_DEPTH || seen > TYPE_FIELDS {
                let message =
                    format!("this type is past the limit of {TYPE_DEPTH} levels or {TYPE_FIELDS} fields in all");
                return Err(Flaw::new(span, message));
            }
            pending.extend(self.compound(part).into_iter().flat_map(Compound::part_types).map(|it| (it, depth + 1)));
        }
        Ok(ty)
    }

    pub fn compound(&self, ty: Type) -> Option<&Compound> {
        if let Type::Compound(id) = ty { Some(&self[id]) } else { None }
    }

    /// The element type and the length of an array.
    pub fn array(&self, ty: Type) -> Option<(Type, Option<usize>)> {
        if let Compound::Array { element, length } = self.compound(ty)? { Some((*element, *length)) } else { None }
    }

    /// The types of the conditions and numbers in a value, each once.
    pub fn leaf_types(&self, ty: Type) -> Vec<Type> {
        let (mut seen, mut next) = (vec![ty], 0);
        while let Some(ty) = seen.get(next).copied() {
            for part in self.compound(ty).into_iter().flat_map(Compound::part_types) {
                seen.extend((!seen.contains(&part)).then_some(part));
            }
            next += 1;
        }
        seen.into_iter().filter(|ty| !ty.is_compound()).collect()
    }

    /// How many conditions and numbers a value has. An array of any length counts as one element.
    pub fn leaf_count(&self, ty: Type) -> u64 {
        match self.compound(ty) {
            None => 1,
            Some(Compound::Array { element, length }) => {
                self.leaf_count(*element).saturating_mul(length.unwrap_or(1) as u64)
            }
            Some(record) => record.part_types().map(|field| self.leaf_count(field)).fold(0, u64::saturating_add),
        }
    }

    /// The concrete fixed-point layout of a type, if it has one.
    pub fn fixed_layout(&self, ty: Type) -> Option<FixedLayout> {
        let Machine { format, integer } = ty.machine()?;
        self[format].fixed().map(|layout| if integer { layout.integers() } else { layout.clone() })
    }

    pub fn float_layout(&self, ty: Type) -> Option<FloatLayout> {
        if let Layout::Float(layout) = self[ty.machine()?.format].layout { Some(layout) } else { None }
    }

    /// The distance between the values of a type, if it is one number. A condition is 0 or 1.
    pub fn step_of(&self, ty: Type) -> Option<Rat> {
        if matches!(ty, Type::Int | Type::Bool) { Some(Rat::ONE) } else { Some(self.fixed_layout(ty)?.step) }
    }

    /// The least interval that is known to hold every value of a type.
    pub fn values_of(&self, ty: Type) -> Interval {
        match (self.fixed_layout(ty), self.float_layout(ty)) {
            (Some(layout), _) => Interval::new(layout.min, layout.max),
            (_, Some(float)) => Interval::around_zero(float.max()),
            _ if ty == Type::Bool => Interval::new(Rat::ZERO, Rat::ONE),
            _ => Interval::ANY,
        }
    }

    /// Whether every value of the type is an integer.
    pub fn is_integer(&self, ty: Type) -> bool {
        match ty {
            Type::Machine(Machine { format, integer }) => {
                integer || self[format].fixed().is_some_and(|it| it.step.is_one())
            }
            _ => ty == Type::Int,
        }
    }

    pub fn type_name(&self, ty: Type) -> String {
        match ty {
            Type::Bool => "bool".into(),
            Type::Int => "int".into(),
            Type::Real => "real".into(),
            Type::Machine(Machine { format, integer }) => {
                format!("{}{}", self[format].name, if integer { ".int" } else { "" })
            }
            Type::Compound(id) => match &self[id] {
                Compound::Array { element, length: None } => format!("[{}]", self.type_name(*element)),
                Compound::Array { element, length: Some(length) } => {
                    format!("[{}; {length}]", self.type_name(*element))
                }
                Compound::Record { name, .. } => name.clone(),
            },
        }
    }
}
