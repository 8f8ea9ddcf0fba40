//! A typed declaration to its verification conditions: statements to guarded commands, and those to obligations.

mod calls;
mod commands;
mod compounds;
mod exits;
mod expressions;
mod formats;
mod loops;
mod statements;
mod task;
mod theory;
mod units;
mod values;
mod wp;

use commands::Tactics;
pub use formats::AbstractFormat;
pub use task::Task;
pub use theory::{Law, Table, Template, Theory};
pub use values::Held;
pub use wp::{Hypothesis, Obligation, Source};

use crate::base::source::{Flaw, Span};
use crate::program::typed::{FormatId, Kind, Module, Unit, VarId};
use crate::proof::logic::{Arena, Term};

/// Where a path starts: the entry, or a loop head with the outcome of its test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Start {
    Entry,
    Loop { point: u32, left: bool },
}

/// A stretch of the flowchart between two control points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Path {
    pub start: Start,
    pub end: u32,
}

impl std::fmt::Display for Path {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self.start {
            Start::Entry => write!(f, "1..{}", self.end),
            Start::Loop { point, left } => write!(f, "{point}{}{}", if left { '-' } else { '+' }, self.end),
        }
    }
}

/// What an obligation is about.
#[derive(Clone, Debug)]
pub struct Site {
    pub kind: Kind,
    pub span: Span,
    pub path: Path,
    /// The claim, in words.
    pub claim: &'static str,
    /// The text of the measure, where the claim is that a guessed one falls.
    pub guess: Option<String>,
    /// The state at the start of the path, as an index into `Conditions::states`.
    pub state: usize,
}

/// How loops and calls are treated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Treatment {
    /// By their invariants and contracts. Only this proves anything.
    Modular,
    /// Run for at most this many rounds, and calls by their bodies, to look for an input that fails.
    Bounded(u32),
}

/// All that must be proved of one declaration. Its terms live in `arena`.
pub struct Conditions {
    pub arena: Arena,
    pub theory: Theory,
    pub hypotheses: Vec<Hypothesis>,
    pub obligations: Vec<Obligation>,
    pub sites: Vec<Site>,
    /// Claims of `false`, provable only if a place cannot be reached.
    pub probes: Vec<(Probe, Obligation)>,
    pub inputs: Vec<(VarId, Held)>,
    pub formats: Vec<(FormatId, AbstractFormat)>,
    /// The variables and their values at the entry and at each loop head.
    pub states: Vec<Vec<(VarId, Held)>>,
    /// The variable that stands for each `?`.
    pub holes: Vec<(Span, Term)>,
    /// The machine operation that each rounding comes from.
    pub roundings: Vec<(Term, Span)>,
    pub cuts: Vec<Cut>,
}

/// A loop that was cut at its head. No proof reads this; it is for those who seek invariants.
pub struct Cut {
    pub point: u32,
    pub is_bare: bool,
    pub entry: Moment,
    /// An index into `Conditions::states`.
    pub head: usize,
    pub test: Term,
    /// Where it goes round again, if it ever does.
    pub end: Option<Moment>,
}

/// A state in which invariants are asserted, and the site of the first.
#[derive(Clone, Copy)]
pub struct Moment {
    pub state: usize,
    pub first_site: usize,
}

/// A place whose reachability matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Probe {
    AfterRequires,
    EndOfPath(Path, Span),
    /// That of a `Moment`.
    State(usize),
    Exit,
}

/// Fails only if the declaration is too large once it is unrolled and inlined.
pub fn generate(module: &Module, unit: Unit, treatment: Treatment) -> Result<Conditions, Flaw> {
    generate_with(module, unit, treatment, TACTICS)
}

/// Each loop with no invariant is written out for so many rounds, and must have ended by then. This proves too.
pub fn generate_unrolled(module: &Module, unit: Unit, rounds: u32) -> Result<Conditions, Flaw> {
    generate_with(module, unit, Treatment::Modular, Tactics { rounds: Some(rounds), ..TACTICS })
}

/// With each array as one function, however short it is.
pub fn generate_outline(module: &Module, unit: Unit) -> Result<Conditions, Flaw> {
    generate_with(module, unit, Treatment::Modular, Tactics { lists_arrays: false, ..TACTICS })
}

const TACTICS: Tactics = Tactics { lists_arrays: true, enters_callees: true, unrolls_tests: true, rounds: None };

fn generate_with(module: &Module, unit: Unit, treatment: Treatment, mut tactics: Tactics) -> Result<Conditions, Flaw> {
    loop {
        let tried = tactics;
        let (arena, conditions) = Arena::collect(|| units::lower(module, unit, treatment, &mut tactics));
        if tactics == tried {
            return Ok(Conditions { arena, ..conditions? });
        }
    }
}

impl Conditions {
    pub fn site(&self, obligation: &Obligation) -> &Site {
        &self.sites[obligation.site]
    }

    /// What an obligation may assume, in program order.
    pub fn context(&self, obligation: &Obligation) -> Vec<&Hypothesis> {
        let chain = std::iter::successors(obligation.context, |index| self.hypotheses[*index].previous);
        let mut context: Vec<&Hypothesis> = chain.map(|index| &self.hypotheses[index]).collect();
        context.reverse();
        context
    }
}
