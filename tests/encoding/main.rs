//! The logic against plain arithmetic, on small finite models.

#[path = "../common/mod.rs"]
mod common;
mod definitions;
mod model;
mod operations;
mod terms;
