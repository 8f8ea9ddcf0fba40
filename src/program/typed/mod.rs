//! The typed program: names resolved, and every machine operation spelt out.
//!
//! Operators here are exact. A machine operation is an exact one inside [`ExprKind::Convert`].

mod additions;
mod build;
mod expr;
mod module;
mod operators;
mod stmt;
mod types;
mod value;

pub use additions::{Addition, Snapshot};
pub use expr::{Attribute, Binder, Expr, ExprKind, Rule};
pub use module::{
    APART, Caution, Constant, Function, Harness, Module, NOT_NULL, Procedure, ProcedureKind, Unit, Variable,
    is_pointer_premise,
};
pub use operators::{BinaryOp, Bits, Relation, UnaryOp, special_value};
pub use stmt::{Exit, Label, Loop, LoopHead, Measure, Stmt, StmtKind};
pub use types::{Compound, Machine, Type};
pub use value::{Parts, Value};

use serde::{Deserialize, Serialize};

macro_rules! ids {
    ($($name:ident: $field:ident: $item:ty),*) => {$(
        #[doc = concat!("An index into `Module::", stringify!($field), "`.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub usize);

        impl std::ops::Index<$name> for Module {
            type Output = $item;
            fn index(&self, id: $name) -> &$item {
                &self.$field[id.0]
            }
        }
    )*};
}
ids!(
    FormatId: formats: crate::base::numeric::Format,
    CompoundId: compounds: Compound,
    VarId: variables: Variable,
    ConstantId: constants: Constant,
    FunctionId: functions: Function,
    ProcedureId: procedures: Procedure
);

/// The ways in which a program can go wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Requires,
    Ensures,
    Invariant,
    Assert,
    Termination,
    Overflow,
    Division,
    Index,
    Domain,
}

impl Kind {
    pub fn name(self) -> &'static str {
        ["requires", "ensures", "invariant", "assert", "termination", "overflow", "division", "index", "domain"]
            [self as usize]
    }

    /// Whether it is the safety of an operation, rather than something that the user claimed.
    pub fn is_safety(self) -> bool {
        matches!(self, Kind::Overflow | Kind::Division | Kind::Index | Kind::Domain)
    }
}
