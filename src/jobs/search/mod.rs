//! Finds inputs by execution: one that meets `requires`, one that fails, and the one with the worst error.
//!
//! Every search is seeded and budgeted in fuel, so it gives the same answer on any machine.

mod domain;
mod example;
mod failure;
mod flat;
mod inputs;
mod layouts;
mod lengths;
pub mod models;
mod ranges;
mod report;
mod sampler;
mod screen;
mod shapes;
mod shrink;
pub mod space;
mod worst;

pub use domain::Grid;
pub use example::{Counterexample, Example, Hint, describe_failure, describe_value, run_command};
pub use failure::{Effort, find_undefined_requires};
pub use flat::Flat;
pub use inputs::{explain_rejection, read_inputs};
pub use report::{TestReport, TestVerdict, WorstError};
pub use sampler::Sampler;
pub use shapes::{
    find_failure, find_failure_until, find_input, roomy_layouts, samples, snug_samples, test, worst_errors,
};
pub use space::{Axis, Space};
pub use worst::TestPlan;

use crate::program::interpreter::Settings;

/// A value for each parameter. A `bool` is 0 or 1.
type Point = Vec<crate::base::numeric::Rat>;

/// A comparison that 1536 bits leave open is an identity, which no precision would decide.
fn settings(fuel: u64) -> Settings {
    Settings { fuel, max_precision: 1_536, ..Settings::default() }
}
