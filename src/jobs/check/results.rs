//! What a check found, as plain data.

use crate::base::source::{Error, Place};
use crate::jobs::infer::Inferred;
use crate::program::typed::{Kind, is_pointer_premise};
use serde::{Deserialize, Serialize};

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Every obligation is discharged.
    Proved,
    /// Neither proved nor refuted.
    Unknown,
    /// No input meets `requires`, or the axioms used are contradictory.
    Vacuous,
    /// The program was run on an input that meets `requires`, and failed.
    Refuted,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["proved", "unknown", "vacuous", "refuted"][self as usize]
    }
}

/// Why an obligation is `unknown`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    /// There is a state that meets the hypotheses and not the claim.
    NotImplied,
    /// The solver used up its resources.
    Limit,
    /// The clock ran out.
    Timeout,
    SolverFailed,
    /// Little or no effort went into it, since the declaration had failed already.
    Skipped,
}

/// What decided an obligation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    #[default]
    Solver,
    /// Every input was run.
    Exhaustion,
}

/// One thing that could fail, on one path.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ObligationResult {
    pub path: String,
    pub kind: Kind,
    pub line: u32,
    pub verdict: Verdict,
    #[serde(default)]
    pub method: Method,
    /// Present unless it is proved.
    #[serde(flatten)]
    pub problem: Option<Problem>,
}

/// What is known of an obligation that is not proved.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Problem {
    pub message: String,
    pub place: Place,
    pub reason: Option<Doubt>,
    /// Variables at the start of the path, in a state where the claim does not follow.
    pub state: Vec<(String, String)>,
}

/// An input that was run, and how it failed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Counterexample {
    #[serde(flatten)]
    pub run: crate::jobs::search::Counterexample,
    pub place: Place,
    /// The variables at the failing line.
    pub values: Vec<(String, String)>,
    /// The command that repeats it.
    pub command: String,
    /// For C, a program that repeats it.
    #[serde(skip)]
    pub reproducer: Option<String>,
}

/// Something worth saying about a declaration, at a place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remark {
    pub message: String,
    pub place: Place,
}

/// The result for one program, lemma or recursive function.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct UnitResult {
    pub file: String,
    pub name: String,
    pub line: u32,
    pub verdict: Verdict,
    /// The formats that were left abstract.
    pub abstract_formats: Vec<String>,
    pub obligations: Vec<ObligationResult>,
    #[serde(default)]
    pub inferred: Vec<Inferred>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Counterexample>,
    /// The axioms and other unproved things that it relies on.
    pub trusted: Vec<String>,
    /// Those of them that the user wrote.
    pub assumptions: Vec<Remark>,
    /// Why it is not proved, apart from its own obligations.
    pub reasons: Vec<Remark>,
    pub warnings: Vec<Remark>,
    /// They change no verdict.
    #[serde(default)]
    pub notes: Vec<Remark>,
    /// The largest share of its resource limit that a query of a proof took. Cached proofs do not count.
    #[serde(skip)]
    pub peak_share: f64,
}

impl UnitResult {
    /// What is the same where two files lean on one declaration.
    pub fn identity(&self) -> (std::path::PathBuf, String, Verdict, Vec<String>) {
        let file = crate::base::source::resolved(std::path::Path::new(&self.file));
        (file, self.name.clone(), self.verdict, [&self.abstract_formats[..], &self.trusted].concat())
    }

    /// Takes away `proved` if there is a warning, or if it rests on something that the user assumed.
    pub fn make_strict(&mut self) {
        if self.verdict != Verdict::Proved {
            return;
        }
        for remark in self
            .assumptions
            .iter()
            .filter(|it| !is_pointer_premise(&it.message))
            .cloned()
            .chain(self.warnings.drain(..))
        {
            self.verdict = Verdict::Unknown;
            self.reasons
                .push(Remark { message: format!("--strict does not allow this: {}", remark.message), ..remark });
        }
    }

    pub fn has_doubt(&self, doubt: Doubt) -> bool {
        self.obligations
            .iter()
            .any(|obligation| obligation.problem.as_ref().is_some_and(|problem| problem.reason == Some(doubt)))
    }
}

/// The results for some files.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Report {
    pub results: Vec<UnitResult>,
    /// Files that could not be checked.
    pub errors: Vec<Error>,
    /// Failures of the solver or of vcgen itself.
    pub failures: Vec<String>,
}

impl Report {
    /// The worst of the results. It is never `Proved` if a file was bad or nothing was checked.
    pub fn verdict(&self) -> Verdict {
        let worst = self.results.iter().map(|result| result.verdict).max().unwrap_or(Verdict::Unknown);
        if self.errors.is_empty() && self.failures.is_empty() { worst } else { worst.max(Verdict::Unknown) }
    }

    /// The exit code of the contract.
    pub fn exit_code(&self) -> u8 {
        match self.verdict() {
            _ if !self.errors.is_empty() => 2,
            _ if !self.failures.is_empty() => 4,
            Verdict::Refuted | Verdict::Vacuous => 1,
            Verdict::Unknown => 3,
            Verdict::Proved => 0,
        }
    }

    pub fn make_strict(&mut self) {
        self.results.iter_mut().for_each(UnitResult::make_strict);
    }
}
