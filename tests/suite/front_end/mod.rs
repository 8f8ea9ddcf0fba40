//! Reading, parsing and type checking.

mod files;
mod fuzz;
mod limits;
mod syntax;
mod typing;
