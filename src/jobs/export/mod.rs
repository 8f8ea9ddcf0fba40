//! Bit-exact C and Rust source for programs over concrete fixed-point formats.

mod clamps;
mod code;
mod counters;

mod lower;
mod names;
mod print;

use crate::base::source::{Error, Flaw};
use crate::jobs::check::Checker;
use crate::program::typed::{Module, ProcedureId};

/// What the source is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    C,
    Rust,
}

/// Says whether a program, and all that it leans on, is proved.
pub type Prover<'a> = &'a dyn Fn(&Module, ProcedureId) -> bool;

/// What is written besides the code. Only C has any.
#[derive(Clone, Copy, Default)]
pub struct Extras<'a> {
    /// The contracts as ACSL.
    pub acsl: bool,
    /// The name of a header.
    pub header: Option<&'a str>,
}

pub struct Exported {
    pub source: String,
    pub header: Option<String>,
}

/// One source file with the programs and all that they call. With no prover, they are exported unchecked.
pub fn export(
    module: &Module,
    programs: &[ProcedureId],
    language: Language,
    prover: Option<Prover>,
    extras: Extras,
) -> Result<Exported, Error> {
    if let Some(id) = prover.and_then(|proves| programs.iter().find(|id| !proves(module, **id))) {
        let flaw = Flaw::new(module[*id].span, format!("`{}` is not proved, so it is not exported", module[*id].name));
        return Err(module.sources.error(flaw.help("`vcgen check` says why; --unchecked exports it all the same")));
    }
    written(module, programs, language, prover, extras)
}

fn written(
    module: &Module,
    programs: &[ProcedureId],
    language: Language,
    prover: Option<Prover>,
    extras: Extras,
) -> Result<Exported, Error> {
    let code =
        lower::lower(module, programs, language, prover, extras.acsl).map_err(|flaw| module.sources.error(flaw))?;
    Ok(Exported {
        source: print::source(&code, language),
        header: extras.header.map(|name| print::header(&code, name)),
    })
}

/// The same for programs that the checker has just proved, without the saturations and wraps that never act.
pub fn proved(
    checker: &Checker,
    module: &Module,
    programs: &[ProcedureId],
    language: Language,
    extras: Extras,
) -> Result<Exported, Error> {
    let mut leaner = module.clone();
    lower::with_callees(module, programs).into_iter().for_each(|id| clamps::drop_dead(checker, &mut leaner, id));
    written(&leaner, programs, language, Some(&|module, id| checker.proves(module, id)), extras)
}
