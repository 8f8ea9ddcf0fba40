//! The one traversal of the typed core toward integer code. It fixes the order of evaluation, and leaves to its
//! target only what the targets cannot share: the lane machine tests annotations and runs both sides of a branch,
//! while exported code takes annotations as proved and keeps its variables in memory.

mod expressions;
mod statements;
mod value;

pub use expressions::{Operations, Reason, constant_rounds, expression, inexpressible, pick};
pub use statements::{Counted, Statements, statement};
pub use value::Value;
