//! The tests that share one binary, which is quicker to build than many.

mod advice;
mod agreement;
mod balls;
mod bound;
mod c;
mod cache;
mod cases;
#[path = "../common/mod.rs"]
mod common;
mod compounds;
mod docs;
mod emit;
mod encoding;
mod execution;
mod explanations;
mod export;
mod export_commands;
mod front_end;
mod gate;
mod generator;
mod harness;
mod interruption;
mod lanes;
mod long_programs;
mod mutants;
mod numeric;
mod paper;
mod proving;
mod released;
mod simplex;
mod solvers;
mod soundness;
mod sweep;
mod unhinted;
mod unrolling;
