//! The meaning of a program in logic, and the kernel that accepts proofs of its obligations.

pub mod kernel;
pub mod logic;
pub mod solver;
pub mod vc;
