//! What a check found, as plain data. These are the released fields of the JSON report.

pub use crate::jobs::check::{Doubt, Verdict};

use super::Kind;
use crate::base::source;
use crate::jobs::check;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::collections::BTreeMap;
use std::fmt;

/// Between a type here and its twin inside, whose further fields all have defaults.
fn recast<T: DeserializeOwned>(value: &impl Serialize) -> T {
    serde_json::to_value(value).and_then(serde_json::from_value).expect("twins have the same fields")
}

/// A position in a file, with enough of its line to show it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub file: String,
    /// Counted from 1, as is the column.
    pub line: u32,
    pub column: u32,
    pub excerpt: String,
    /// The characters of the excerpt to underline.
    pub mark_from: usize,
    pub mark_length: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        recast::<source::Place>(self).fmt(f)
    }
}

/// A bad file or bad usage.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{}", recast::<source::Error>(self))]
pub struct Error {
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    pub place: Option<Box<Place>>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Error {
        source::Error::new(message).into()
    }

    pub fn help(self, help: impl Into<String>) -> Error {
        Error { help: Some(help.into()), ..self }
    }
}

#[doc(hidden)]
impl From<source::Error> for Error {
    fn from(error: source::Error) -> Error {
        recast(&error)
    }
}

/// One thing that could fail, on one path.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ObligationResult {
    pub path: String,
    pub kind: Kind,
    pub line: u32,
    pub verdict: Verdict,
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
    pub formats: BTreeMap<String, String>,
    pub inputs: BTreeMap<String, String>,
    pub kind: Kind,
    pub line: u32,
    pub message: String,
    pub place: Place,
    /// The variables at the failing line.
    pub values: Vec<(String, String)>,
    /// The command that repeats it.
    pub command: String,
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Counterexample>,
    /// The axioms and other unproved things that it relies on.
    pub trusted: Vec<String>,
    /// Those of them that the user wrote.
    pub assumptions: Vec<Remark>,
    /// Why it is not proved, apart from its own obligations.
    pub reasons: Vec<Remark>,
    pub warnings: Vec<Remark>,
    /// The largest share of its resource limit that a query of a proof took. Cached proofs do not count.
    #[serde(skip)]
    pub peak_share: f64,
}

impl UnitResult {
    pub fn has_doubt(&self, doubt: Doubt) -> bool {
        recast::<check::UnitResult>(self).has_doubt(doubt)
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

#[doc(hidden)]
impl From<check::Report> for Report {
    fn from(inner: check::Report) -> Report {
        let mut report: Report = recast(&inner);
        report.results.iter_mut().zip(inner.results).for_each(|(own, inner)| own.peak_share = inner.peak_share);
        report
    }
}

impl Report {
    /// The worst of the results. It is never `Proved` if a file was bad or nothing was checked.
    pub fn verdict(&self) -> Verdict {
        recast::<check::Report>(self).verdict()
    }

    /// What `vcgen check` would exit with.
    pub fn exit_code(&self) -> u8 {
        recast::<check::Report>(self).exit_code()
    }

    /// Takes away `proved` from what has a warning or rests on something that the user assumed.
    pub fn make_strict(&mut self) {
        let mut inner: check::Report = recast(self);
        inner.results.iter_mut().zip(&self.results).for_each(|(inner, own)| inner.peak_share = own.peak_share);
        inner.make_strict();
        *self = inner.into();
    }
}
