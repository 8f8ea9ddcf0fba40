//! Users' text to the typed core. A language's sugar ends here.

mod advice;
pub mod c;
pub mod elaborate;
pub mod fpcore;
pub mod layout;
mod measure;
pub mod print;
pub mod syntax;

use crate::base::source::{Error, read_file};
use crate::program::interpreter::check_constants;
use crate::program::typed::Module;
use elaborate::FormatOverride;
use std::path::Path;

/// Parses and type-checks the text of a spec. Its imports are read relative to `path`.
pub fn parse(path: impl AsRef<Path>, text: &str, formats: &[FormatOverride]) -> Result<Module, Error> {
    let module = elaborate::elaborate(path.as_ref(), text, formats)?;
    check_constants(&module).map_err(|flaw| module.sources.error(flaw))?;
    Ok(module)
}

/// Reads a spec, or C if the path says so. Of C, a name selects the one function to read.
pub fn read(
    path: &Path,
    text: &str,
    formats: &[FormatOverride],
    options: &c::Options,
    only: Option<&str>,
) -> Result<Module, Error> {
    if c::is_c(path) { c::read(path, text, options, only) } else { parse(path, text, formats) }
}

pub fn load(path: impl AsRef<Path>, formats: &[FormatOverride]) -> Result<Module, Error> {
    parse(&path, &read_file(path.as_ref())?, formats)
}
