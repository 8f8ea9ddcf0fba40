//! The logic against plain arithmetic, on small finite models.

mod definitions;
mod model;
mod operations;
mod terms;
