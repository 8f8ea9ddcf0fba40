//! The logic against plain arithmetic, on small finite models.

mod definitions;
mod linear;
mod model;
mod operations;
mod terms;
