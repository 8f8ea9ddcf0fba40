//! Verdicts for whole declarations and files: proof, refutation by execution, vacuity, and the cache.

mod cache;
mod dependencies;
mod explanation;
mod files;
mod fingerprint;
mod obligations;
mod proposals;
mod refutation;
mod reproducer;
mod results;
mod unrolling;
mod vacuity;
mod ways;
mod wraps;

use crate::base::limits::contained;
pub(crate) use dependencies::{needed_units, own_units};
pub use files::specs_at;
pub(crate) use files::{nothing_to_check, refusals};
pub use results::{Counterexample, Doubt, Method, ObligationResult, Problem, Remark, Report, UnitResult, Verdict};
pub(crate) use ways::{Way, settle};

use crate::base::clock::{Allowance, Stop};
use crate::base::source::Error;
use crate::front::elaborate::FormatOverride;
use crate::program::typed::{Module, ProcedureId, Unit};
use crate::proof::kernel::Resources;
use crate::proof::solver::{Solver, SolverOptions};
use crate::prover::Effort;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

/// What is done about the invariants and measures that loops lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inference {
    Off,
    On,
    /// They are for people to read, so each that the proof can do without is dropped.
    Sparing,
}

/// How to check.
#[derive(Clone)]
pub struct Options {
    pub solver: SolverOptions,
    /// The most processor time for one obligation at one level of effort. Resource limits normally stop it long before.
    pub timeout: Duration,
    /// When the whole run is to stop trying.
    pub stop: Stop,
    /// A folder in which to keep results between runs.
    pub cache: Option<PathBuf>,
    /// Only try to prove, and not for long: nothing is executed, and no counterexample is sought.
    pub proof_only: bool,
    /// The `--format` values, such as `D=q(16,16)`.
    pub formats: Vec<String>,
    pub c: crate::front::c::Options,
    /// The most inputs that may all be run in place of a proof.
    pub exhaust: u64,
    pub inference: Inference,
    /// Called with the numbers of obligations that have been found, and that have been settled, since the last call.
    pub progress: Option<Arc<dyn Fn(u64, u64) + Send + Sync>>,
}

impl Default for Options {
    fn default() -> Options {
        let (solver, timeout) = (SolverOptions::default(), Duration::from_secs(30));
        Options {
            solver,
            timeout,
            stop: Stop::default(),
            cache: None,
            proof_only: false,
            formats: Vec::new(),
            progress: None,
            c: Default::default(),
            exhaust: 0,
            inference: Inference::Off,
        }
    }
}

impl Options {
    pub fn overrides(&self) -> Result<Vec<FormatOverride>, Error> {
        self.formats.iter().map(|text| FormatOverride::read(text)).collect()
    }

    pub(crate) fn time(&self) -> Allowance {
        Allowance { time: self.timeout, stop: self.stop.clone() }
    }

    pub(crate) fn advance(&self, found: usize, settled: usize) {
        self.progress.iter().for_each(|progress| progress(found as u64, settled as u64));
    }

    pub(crate) fn resources(&self, minimise: bool) -> Resources {
        // Queries that are meant for other solvers should be within a solver's reach.
        let search =
            (!minimise && self.solver.outside.is_none()).then_some(crate::prover::linear_search as fn(&_) -> _);
        Resources { solver: Solver::new(self.solver.clone()), schemas: Default::default(), minimise, search }
    }
}

/// Is given results as they are settled, in an order that is the same in every run. The report has them all too.
pub type Tell<'a> = &'a (dyn Fn(&UnitResult) + Sync);

/// Proves and refutes. It keeps its solvers and what it has proved, so use one for many checks.
#[derive(Clone)]
pub struct Checker {
    pub(crate) options: Options,
    pub(crate) resources: Arc<Resources>,
    cache: Arc<cache::Cache>,
    most_effort: Effort,
}

impl Checker {
    pub fn new(options: Options) -> Checker {
        let resources = options.resources(false);
        let cache = cache::Cache::new(options.cache.clone(), &resources.solver.identity());
        let most_effort = if options.proof_only { Effort::Standard } else { Effort::Full };
        Checker { options, resources: resources.into(), cache: cache.into(), most_effort }
    }

    /// Starts a solver now, for work that has a core to spare before its first query.
    pub fn warmed(self) -> Checker {
        self.resources.solver.start_early();
        self
    }

    /// The same solvers and cache, for work that may be called off.
    pub fn until(&self, is_due: impl Fn() -> bool + Send + Sync + 'static) -> Checker {
        Checker { options: Options { stop: self.options.stop.or(is_due), ..self.options.clone() }, ..self.clone() }
    }

    /// Sets how hard an obligation is tried before it is given up, so that tests can reach each method.
    #[doc(hidden)]
    pub fn up_to(self, most_effort: Effort) -> Checker {
        Checker { most_effort, ..self }
    }

    /// Checks the declarations of the module's own file, or the one of that name, with all that they lean on.
    pub fn check(&self, module: &Module, name: Option<&str>) -> Report {
        self.check_telling(module, name, &|_| {})
    }

    fn check_telling(&self, module: &Module, name: Option<&str>, tell: Tell) -> Report {
        let units = own_units(module, name);
        if units.is_empty() {
            let file = module.root_path().display();
            return Report { errors: vec![files::nothing_to_check(&file.to_string(), name)], ..Report::default() };
        }
        dependencies::check_with_dependencies(self, module, &units, self.options.proof_only, tell)
    }

    /// Whether the program is proved, with all that it leans on. No counterexample is sought.
    pub fn proves(&self, module: &Module, program: ProcedureId) -> bool {
        dependencies::check_with_dependencies(self, module, &[Unit::Procedure(program)], true, &|_| {}).verdict()
            == Verdict::Proved
    }
}
