//! What everything stands on: exact numbers, intervals, source text and limits.

pub mod clock;
pub mod limits;
pub mod numeric;
pub mod scratch;
pub mod source;
