//! The state of symbolic execution, and the guarded commands that it writes.

use super::formats::AbstractFormat;
use super::theory::Theory;
use super::wp::{Command, Source};
use super::{Path, Probe, Site, Start, Treatment};
use crate::base::limits;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{ConstantId, FormatId, FunctionId, Kind, Measure, Module, Unit, VarId};
use crate::proof::logic::{Evaluator, Term};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

pub type Lowered<T> = Result<T, Flaw>;

/// One way in which control may have come to the present place.
#[derive(Clone, Copy, PartialEq)]
pub struct Origin {
    pub start: Start,
    pub state: usize,
    pub condition: Term,
}

/// Work that need not be done twice while the block that did it is open.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Repeat {
    Check(Term, Span),
    Call(FunctionId, Vec<Term>),
    Constant(ConstantId),
}

pub struct Lowering<'a> {
    pub module: &'a Module,
    pub treatment: Treatment,
    /// The declaration, and its measure on entry.
    pub unit: Unit,
    pub entry_measure: Vec<Term>,
    pub values: BTreeMap<VarId, Term>,
    /// Off for text whose definedness is proved elsewhere.
    pub checking: bool,
    pub commands: Vec<Command>,
    pub origins: Vec<Origin>,
    /// Sites whose path has not met its end yet.
    pub open_sites: Vec<usize>,
    pub sites: Vec<Site>,
    pub states: Vec<Vec<(VarId, Term)>>,
    pub formats: Vec<(FormatId, AbstractFormat)>,
    pub theory: Theory,
    pub holes: Vec<(Span, Term)>,
    pub roundings: Vec<(Term, Span)>,
    pub inlined_calls: u32,
    /// A table of finished work for each open block.
    repeats: Vec<FxHashMap<(Repeat, bool), Term>>,
    evaluator: Evaluator,
    statements: u64,
    nodes: u64,
}

impl<'a> Lowering<'a> {
    pub fn new(module: &'a Module, unit: Unit, treatment: Treatment) -> Lowering<'a> {
        Lowering {
            module,
            treatment,
            unit,
            entry_measure: Vec::new(),
            values: BTreeMap::new(),
            checking: true,
            commands: Vec::new(),
            origins: vec![Origin { start: Start::Entry, state: 0, condition: Term::truth(true) }],
            open_sites: Vec::new(),
            sites: Vec::new(),
            states: Vec::new(),
            formats: Vec::new(),
            theory: Theory::default(),
            holes: Vec::new(),
            roundings: Vec::new(),
            inlined_calls: 0,
            repeats: vec![FxHashMap::default()],
            evaluator: Evaluator::new(96),
            statements: 0,
            nodes: 0,
        }
    }

    pub fn count_statement(&mut self, span: Span) -> Lowered<()> {
        self.statements += 1;
        self.within_limit(self.statements, limits::UNROLLED_STATEMENTS, "statements", span)
    }

    pub fn count_node(&mut self, span: Span) -> Lowered<()> {
        self.nodes += 1;
        self.within_limit(self.nodes, limits::EXPANDED_NODES, "operations", span)
    }

    fn within_limit(&self, count: u64, limit: u64, what: &str, span: Span) -> Lowered<()> {
        let limit = if self.treatment == Treatment::Modular { limit } else { limit / 20 };
        if count <= limit {
            return Ok(());
        }
        let message =
            format!("unrolled and inlined, `{}` is past the limit of {limit} {what}", self.module.name(self.unit));
        Err(Flaw::new(span, message).help("give long `for` loops an invariant, so that they are not unrolled"))
    }

    pub fn assume(&mut self, claim: Term, source: Source) {
        self.commands.push(Command::Assume(claim, source));
    }

    /// Makes an obligation on each path that leads here.
    pub fn assert(&mut self, claim: Term, kind: Kind, span: Span, words: &'static str) {
        if !self.checking {
            return;
        }
        for Origin { start, state, condition } in self.origins.clone() {
            self.open_sites.push(self.sites.len());
            let assertion = Command::Assert(claim, self.sites.len(), Source::Checked(kind, span));
            self.sites.push(Site { kind, span, path: Path { start, end: 0 }, claim: words, guess: None, state });
            self.commands.push(Command::When(condition, vec![assertion]));
        }
    }

    pub fn assert_progress(&mut self, progress: Term, measure: &Measure, span: Span, words: &'static str) {
        let first = self.sites.len();
        self.assert(progress, Kind::Termination, span, words);
        if let Measure::Guessed(text, _) = measure {
            self.sites[first..].iter_mut().for_each(|site| site.guess = Some(text.clone()));
        }
    }

    /// Asserts that an operation is safe, unless it plainly is.
    pub fn require(&mut self, claim: Term, kind: Kind, span: Span, words: &'static str) {
        if self.checking
            && self.evaluator.truth(claim) != Some(true)
            && self.recall(&Repeat::Check(claim, span)).is_none()
        {
            self.remember(Repeat::Check(claim, span), claim);
            self.assert(claim, kind, span, words);
        }
    }

    pub fn recall(&self, work: &Repeat) -> Option<Term> {
        let key = (work.clone(), self.checking);
        self.repeats.iter().rev().find_map(|block| block.get(&key).copied())
    }

    pub fn remember(&mut self, work: Repeat, result: Term) {
        if let Some(block) = self.repeats.last_mut() {
            block.insert((work, self.checking), result);
        }
    }

    /// Runs `lower` in a block of its own, and puts its commands into one by `wrap`.
    pub fn block<T>(
        &mut self,
        wrap: impl FnOnce(Vec<Command>) -> Command,
        lower: impl FnOnce(&mut Self) -> Lowered<T>,
    ) -> Lowered<T> {
        let outer = std::mem::take(&mut self.commands);
        self.repeats.push(FxHashMap::default());
        let result = limits::with_stack(|| lower(self));
        self.repeats.pop();
        let inner = std::mem::replace(&mut self.commands, outer);
        if !inner.is_empty() {
            self.commands.push(wrap(inner));
        }
        result
    }

    pub fn when<T>(&mut self, condition: Term, lower: impl FnOnce(&mut Self) -> Lowered<T>) -> Lowered<T> {
        if !self.checking {
            return lower(self);
        }
        self.block(|inner| Command::When(condition, inner), lower)
    }

    pub fn unchecked<T>(&mut self, lower: impl FnOnce(&mut Self) -> Lowered<T>) -> Lowered<T> {
        let outer = std::mem::replace(&mut self.checking, false);
        let result = lower(self);
        self.checking = outer;
        result
    }

    /// Runs `lower` with other variables in place of the present ones.
    pub fn with_values<T>(
        &mut self,
        values: BTreeMap<VarId, Term>,
        lower: impl FnOnce(&mut Self) -> Lowered<T>,
    ) -> Lowered<T> {
        let outer = std::mem::replace(&mut self.values, values);
        let result = lower(self);
        self.values = outer;
        result
    }

    /// Notes the present variables. Returns the index of the note.
    pub fn note_state(&mut self) -> usize {
        self.states.push(self.values.iter().map(|(variable, value)| (*variable, *value)).collect());
        self.states.len() - 1
    }

    /// Marks the end of each path that leads here, before anything is asserted of the control point.
    pub fn probe_paths(&mut self, end: u32, span: Span) {
        for Origin { start, condition, .. } in self.origins.clone() {
            self.commands
                .push(Command::When(condition, vec![Command::Probe(Probe::EndOfPath(Path { start, end }, span))]));
        }
    }

    pub fn close_paths(&mut self, end: u32) {
        for site in self.open_sites.drain(..) {
            self.sites[site].path.end = end;
        }
    }
}
