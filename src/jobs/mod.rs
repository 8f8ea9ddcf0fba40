//! What the commands do.

pub mod annotate;
pub mod approx;
pub mod bound;
pub mod check;
pub mod emit;
pub mod export;
pub mod infer;
pub mod report;
pub mod search;
pub mod sweep;
