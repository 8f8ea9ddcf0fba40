//! A verifier for fixed-point numerical code. It proves that a routine never overflows, always ends and stays
//! within an error bound, or finds an input on which it fails.
//!
//! The interface is four functions: [`parse`] (or [`load`]), [`check()`], [`run`] and [`emit()`].
//!
//! ```
//! use vcgen::{Ending, Options, Rat, Verdict};
//!
//! let module = vcgen::parse("square.spec", "
//!     format Q = q(8, 8);
//!     program square(x: Q) returns (y: Q)
//!       requires -11 <= x <= 11
//!       ensures abs(y - x * x) <= Q.step / 2
//!     { y := x * x; }", &[])?;
//!
//! let options = Options::default();
//! assert_eq!(vcgen::check(&module, &options).verdict(), Verdict::Proved);
//!
//! let run = vcgen::run(&module, "square", &[Rat::ratio(3, 2).into()])?;
//! assert!(matches!(run.ending, Ending::Returned(results) if results == [Rat::ratio(9, 4).into()]));
//!
//! let emission = vcgen::emit(&module, None, false, &options)?;
//! assert!(emission.files["square_1..2_ensures_line5.smt2"].ends_with("(check-sat)\n"));
//! # Ok::<(), vcgen::Error>(())
//! ```
//!
//! By default Z3 runs in the calling process, where a runaway query cannot be killed. Set
//! [`SolverOptions::worker`] to a `vcgen` executable to run it as the command does.
//!
//! The modules are the parts that docs/architecture.md describes. They are public for the command and its tests,
//! and are no part of the interface.

#[doc(hidden)]
pub mod base;
#[doc(hidden)]
pub mod front;
#[doc(hidden)]
pub mod jobs;
mod library;
#[doc(hidden)]
pub mod machine;
#[doc(hidden)]
pub mod program;
#[doc(hidden)]
pub mod proof;
#[doc(hidden)]
pub mod prover;

pub use library::*;
