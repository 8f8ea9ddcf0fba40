//! Reading, parsing and type checking.

#[path = "../common/mod.rs"]
mod common;
mod files;
mod fuzz;
mod limits;
mod syntax;
mod typing;
