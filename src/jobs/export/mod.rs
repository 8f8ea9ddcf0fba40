//! Bit-exact C and Rust source for programs over concrete fixed-point formats.

mod code;
mod counters;

mod lower;
mod names;
mod print;

use crate::base::source::{Error, Flaw};
use crate::program::typed::{Module, ProcedureId};

/// What the source is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    C,
    Rust,
}

/// Says whether a program, and all that it leans on, is proved.
pub type Prover<'a> = &'a dyn Fn(&Module, ProcedureId) -> bool;

/// One source file with the programs and all that they call. With no prover, they are exported unchecked.
pub fn export(
    module: &Module,
    programs: &[ProcedureId],
    language: Language,
    prover: Option<Prover>,
) -> Result<String, Error> {
    if let Some(id) = prover.and_then(|proves| programs.iter().find(|id| !proves(module, **id))) {
        let flaw = Flaw::new(module[*id].span, format!("`{}` is not proved, so it is not exported", module[*id].name));
        return Err(module.sources.error(flaw.help("`vcgen check` says why; --unchecked exports it all the same")));
    }
    let code = lower::lower(module, programs, language, prover).map_err(|flaw| module.sources.error(flaw))?;
    Ok(print::source(&code, language))
}
