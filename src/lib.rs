//! A verifier for fixed-point numerical code.

pub mod bound;
pub mod check;
pub mod elaborate;
pub mod emit;
pub mod export;
pub mod fpcore;
pub mod interpreter;
pub mod kernel;
pub mod limits;
pub mod logic;
pub mod numeric;
pub mod prover;
pub mod report;
pub mod search;
pub mod solver;
pub mod source;
pub mod sweep;
pub mod syntax;
pub mod typed;
pub mod vc;

use elaborate::FormatOverride;
pub use emit::emit;
use source::Error;
use std::path::Path;
use typed::Module;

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
