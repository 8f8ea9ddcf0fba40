//! Exact rational arithmetic restated on integers of known range. The exporter prints it, and the sweep runs it.

mod scaled;
mod storage;
mod term;

pub use scaled::Scaled;
pub use storage::Storage;
pub use term::{Binary, Node, Place, Step, Term, Unary};

/// The widest intermediate value, with its sign.
pub const WIDEST_BITS: u64 = 512;
