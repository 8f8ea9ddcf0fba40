//! The library's interface. Its types are its own, so that the internals can grow: none may gain a variant or a field.

mod results;
mod running;

pub use crate::base::numeric::Rat;
pub use crate::front::elaborate::FormatOverride;
pub use crate::jobs::emit::Emission;
pub use crate::program::typed::Kind;
pub use results::*;
pub use running::*;

use crate::jobs::check;
use crate::program::typed::{self, ProcedureId};
use crate::proof::solver;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

/// A checked file, with its imports and the prelude.
#[derive(Clone, Debug, Default)]
pub struct Module(typed::Module);

/// What the release showed of a module stays within reach.
#[doc(hidden)]
impl std::ops::Deref for Module {
    type Target = typed::Module;

    fn deref(&self) -> &typed::Module {
        &self.0
    }
}

impl Module {
    /// The program or lemma of that name, or else the file's only program.
    pub fn select_program(&self, name: Option<&str>) -> Result<ProcedureId, Error> {
        Ok(self.0.select_program(name)?)
    }

    /// The same module in one finite model of its abstract formats.
    pub fn with_layouts(&self, layouts: &[(typed::FormatId, crate::base::numeric::FixedLayout)]) -> Module {
        Module(self.0.with_layouts(layouts))
    }
}

impl std::str::FromStr for FormatOverride {
    type Err = Error;

    fn from_str(text: &str) -> Result<FormatOverride, Error> {
        Ok(FormatOverride::read(text)?)
    }
}

/// Parses and type-checks the text of a spec. Its imports are read relative to `path`, which also names it in messages.
pub fn parse(path: impl AsRef<Path>, text: &str, formats: &[FormatOverride]) -> Result<Module, Error> {
    Ok(Module(crate::front::parse(path, text, formats)?))
}

/// Reads a `.spec` file in any common encoding, and [`parse`]s it.
pub fn load(path: impl AsRef<Path>, formats: &[FormatOverride]) -> Result<Module, Error> {
    Ok(Module(crate::front::load(path, formats)?))
}

/// Who answers the queries of a proof.
#[derive(Clone, Debug, Default)]
pub struct SolverOptions {
    /// A `vcgen` executable, to run queries in processes that can be killed. Without one they run in this process.
    pub worker: Option<PathBuf>,
    /// An SMT-LIB command, with its arguments, to use in place of the linked Z3.
    pub outside: Option<Vec<String>>,
    /// The linked Z3 and the outside solver must both say `unsat`.
    pub cross_check: bool,
    pub seed: u32,
}

/// How to check.
#[derive(Clone)]
pub struct Options {
    pub solver: SolverOptions,
    /// The most time for one obligation at one level of effort. Resource limits normally stop it long before.
    pub timeout: Duration,
    /// A folder in which to keep results between runs.
    pub cache: Option<PathBuf>,
    /// Only try to prove, and not for long: nothing is executed, and no counterexample is sought.
    pub proof_only: bool,
    /// The `--format` values, such as `D=q(16,16)`.
    pub formats: Vec<String>,
    /// Called with the numbers of obligations that have been found, and that have been settled, since the last call.
    pub progress: Option<Arc<dyn Fn(u64, u64) + Send + Sync>>,
}

impl Default for Options {
    fn default() -> Options {
        let check::Options { timeout, cache, proof_only, formats, progress, .. } = Default::default();
        Options { solver: SolverOptions::default(), timeout, cache, proof_only, formats, progress }
    }
}

impl Options {
    pub fn overrides(&self) -> Result<Vec<FormatOverride>, Error> {
        Ok(self.inner().overrides()?)
    }

    fn inner(&self) -> check::Options {
        let Options { solver, timeout, cache, proof_only, formats, progress } = self.clone();
        let SolverOptions { worker, outside, cross_check, seed } = solver;
        let solver = solver::SolverOptions { worker, outside, cross_check, seed };
        check::Options { solver, timeout, cache, proof_only, formats, progress, ..Default::default() }
    }
}

/// Proves and refutes. It keeps its solvers and what it has proved, so use one for many checks.
pub struct Checker(check::Checker);

impl Checker {
    pub fn new(options: Options) -> Checker {
        Checker(check::Checker::new(options.inner()))
    }

    /// One that also infers the invariants and measures that loops lack, as the command does.
    pub fn inferring(options: Options) -> Checker {
        Checker(check::Checker::new(check::Options { inference: check::Inference::On, ..options.inner() }))
    }

    /// Checks the declarations of the module's own file, or the one of that name, with all that they lean on.
    pub fn check(&self, module: &Module, name: Option<&str>) -> Report {
        self.0.check(module, name).into()
    }

    /// Checks files, and folders of `.spec` files. With a name, only that declaration is checked.
    pub fn check_paths(&self, paths: &[PathBuf], name: Option<&str>) -> Report {
        self.0.check_paths(paths, name, &|_| {}).into()
    }

    /// Whether the program is proved, with all that it leans on. No counterexample is sought.
    pub fn proves(&self, module: &Module, program: ProcedureId) -> bool {
        self.0.proves(module, program)
    }
}

/// Proves or refutes each program, lemma and recursive function of the module's file. For many checks, a
/// [`Checker`] is faster.
pub fn check(module: &Module, options: &Options) -> Report {
    Checker::new(options.clone()).check(module, None)
}

/// Writes as SMT-LIB the declarations of the module's own file, or the one of that name, with all that they lean on.
/// With `plain`, no proof is attempted, and every condition is written as it was generated.
pub fn emit(module: &Module, name: Option<&str>, plain: bool, options: &Options) -> Result<Emission, Error> {
    Ok(crate::jobs::emit::emit(module, name, plain, &options.inner())?)
}
