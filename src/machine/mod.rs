//! The meaning of a program as integer code with known ranges, and what reads that code.

pub mod compile;
pub mod integers;
pub mod lanes;
pub mod lowering;
pub mod model;
