//! Exact and outward-rounded arithmetic, and the one definition of formats and rounding.

mod decimal;
mod elementary;
mod format;
mod interval;
mod rational;
mod real;
mod rounding;

pub use elementary::Elementary;
pub use format::{FixedLayout, FloatLayout, Format, Layout, Overflow};
pub use interval::{End, Interval, Range};
pub use rational::Rat;
pub use real::{Real, Trouble};
pub(crate) use rounding::with_constant_mode;
pub use rounding::{Fraction, Lean, Rounding};
