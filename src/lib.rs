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
//! The modules are the stages that docs/architecture.md describes. They are public for the command and its tests,
//! and are no part of the interface.

#[doc(hidden)]
pub mod bound;
#[doc(hidden)]
pub mod check;
#[doc(hidden)]
pub mod elaborate;
#[doc(hidden)]
pub mod emit;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod fpcore;
#[doc(hidden)]
pub mod interpreter;
#[doc(hidden)]
pub mod kernel;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod logic;
#[doc(hidden)]
pub mod numeric;
#[doc(hidden)]
pub mod prover;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod search;
#[doc(hidden)]
pub mod solver;
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod sweep;
#[doc(hidden)]
pub mod syntax;
#[doc(hidden)]
pub mod typed;
#[doc(hidden)]
pub mod vc;

pub use check::{
    Checker, Counterexample, Doubt, ObligationResult, Options, Problem, Remark, Report, UnitResult, Verdict,
};
pub use elaborate::FormatOverride;
pub use emit::{Emission, emit};
pub use interpreter::{Ending, Failure, Run, Value};
pub use numeric::Rat;
pub use solver::SolverOptions;
pub use source::{Error, Place};
pub use typed::{Kind, Module};

use std::path::Path;

/// Parses and type-checks the text of a spec. Its imports are read relative to `path`, which also names it in messages.
pub fn parse(path: impl AsRef<Path>, text: &str, formats: &[FormatOverride]) -> Result<Module, Error> {
    let module = elaborate::elaborate(path.as_ref(), text, formats)?;
    interpreter::check_constants(&module).map_err(|flaw| module.sources.error(flaw))?;
    Ok(module)
}

/// Reads a `.spec` file in any common encoding, and [`parse`]s it.
pub fn load(path: impl AsRef<Path>, formats: &[FormatOverride]) -> Result<Module, Error> {
    parse(&path, &source::read_file(path.as_ref())?, formats)
}

/// Proves or refutes each program, lemma and recursive function of the module's file. For many checks, a
/// [`Checker`] is faster.
pub fn check(module: &Module, options: &Options) -> Report {
    Checker::new(options.clone()).check(module, None)
}

/// Executes the program of this name on one value for each parameter, checking every annotation.
pub fn run(module: &Module, program: &str, inputs: &[Value]) -> Result<Run, Error> {
    let id = module.select_program(Some(program))?;
    let wanted = module[id].parameters.len();
    if inputs.len() != wanted {
        return Err(Error::new(format!("`{program}` takes {wanted} input(s), not {}", inputs.len())));
    }
    Ok(interpreter::run(module, id, inputs, &interpreter::Settings::default()))
}
