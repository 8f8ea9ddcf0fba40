//! The state of symbolic execution, and the guarded commands that it writes.

use super::exits::Departure;
use super::formats::AbstractFormat;
use super::theory::Theory;
use super::values::Held;
use super::wp::{Command, Source};
use super::{Path, Probe, Site, Start, Treatment};
use crate::base::limits;
use crate::base::source::{Flaw, Span};
use crate::program::typed::{ConstantId, FormatId, FunctionId, Kind, Measure, Module, Unit, VarId};
use crate::proof::logic::{Evaluator, Sort, Term};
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
    Call(FunctionId, Vec<Held>),
    Constant(ConstantId),
    Table(ConstantId),
}

/// Choices that change no meaning. One that does not suit a declaration is withdrawn, and the work starts again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tactics {
    /// An array of constant length has an unknown for each element.
    pub lists_arrays: bool,
    /// A callee with no `ensures` is known by its body. Otherwise nothing is known of its results.
    pub enters_callees: bool,
    /// A loop of C with no invariant is written out while its test is decided beforehand.
    pub unrolls_tests: bool,
    /// Any loop with no invariant is written out, with at most so many rounds whose test is not decided beforehand.
    pub rounds: Option<u32>,
}

/// The commands outside a block that is open, the block's condition, and the departures before it.
pub struct Guard(Vec<Command>, Term, usize);

/// The statements of callees that one declaration takes in.
const MOST_ENTERED: u64 = 20_000;
const MOST_ROUNDS: u64 = 1_100;

pub struct Lowering<'a> {
    pub module: &'a Module,
    pub treatment: Treatment,
    /// The declaration, and its measure on entry.
    pub unit: Unit,
    pub entry_measure: Vec<Term>,
    pub tactics: Tactics,
    pub values: BTreeMap<VarId, Held>,
    /// The local variables and counters that have come into scope so far.
    pub locals: Vec<VarId>,
    pub departures: Vec<Departure>,
    pub is_dead: bool,
    /// In the body of a callee that is proved by itself, whose claims are therefore known.
    pub is_in_callee: bool,
    pub has_entered_callee: bool,
    /// In a clause that is asserted, and not assumed.
    pub is_claiming: bool,
    /// The variables that stand for any others in a definition.
    pub placeholders: FxHashMap<(usize, Sort), Term>,
    /// Off for text whose definedness is proved elsewhere.
    pub checking: bool,
    pub commands: Vec<Command>,
    pub origins: Vec<Origin>,
    /// Sites whose path has not met its end yet.
    pub open_sites: Vec<usize>,
    pub sites: Vec<Site>,
    pub states: Vec<Vec<(VarId, Held)>>,
    pub formats: Vec<(FormatId, AbstractFormat)>,
    pub theory: Theory,
    pub holes: Vec<(Span, Term)>,
    pub roundings: Vec<(Term, Span)>,
    pub cuts: Vec<super::Cut>,
    pub inlined_calls: u32,
    /// A table of finished work for each open block.
    repeats: Vec<FxHashMap<(Repeat, bool), Held>>,
    evaluator: Evaluator,
    statements: u64,
    entered: u64,
    rounds: u64,
    nodes: u64,
}

impl<'a> Lowering<'a> {
    pub fn new(module: &'a Module, unit: Unit, treatment: Treatment, tactics: Tactics) -> Lowering<'a> {
        Lowering {
            tactics,
            locals: Vec::new(),
            departures: Vec::new(),
            is_dead: false,
            is_in_callee: false,
            is_claiming: false,
            has_entered_callee: false,
            placeholders: FxHashMap::default(),
            entered: 0,
            rounds: 0,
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
            cuts: Vec::new(),
            inlined_calls: 0,
            repeats: vec![FxHashMap::default()],
            evaluator: Evaluator::new(96),
            statements: 0,
            nodes: 0,
        }
    }

    pub fn count_statement(&mut self, span: Span) -> Lowered<()> {
        if self.is_in_callee {
            self.entered += 1;
            return self.within_limit(self.entered, MOST_ENTERED, "statements of callees", span);
        }
        self.statements += 1;
        self.within_limit(self.statements, limits::UNROLLED_STATEMENTS, "statements", span)
    }

    pub fn count_round(&mut self, span: Span) -> Lowered<()> {
        self.rounds += 1;
        self.tactics.unrolls_tests &= self.rounds <= MOST_ROUNDS && self.statements <= MOST_ENTERED;
        self.within_limit(u64::from(!self.tactics.unrolls_tests), 0, "rounds", span)
    }

    pub fn count_node(&mut self, span: Span) -> Lowered<()> {
        self.nodes += 1;
        self.within_limit(self.nodes, limits::EXPANDED_NODES, "operations", span)
    }

    fn within_limit(&self, count: u64, limit: u64, what: &str, span: Span) -> Lowered<()> {
        let is_optional = self.treatment != Treatment::Modular || self.tactics.rounds.is_some();
        let limit = if is_optional { limit / 20 } else { limit };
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
        } else if self.is_in_callee {
            return self.assume(claim, Source::Checked(kind, span));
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
            self.remember(Repeat::Check(claim, span), Held::Term(claim));
            self.assert(claim, kind, span, words);
        }
    }

    pub fn recall(&self, work: &Repeat) -> Option<Held> {
        let key = (work.clone(), self.checking);
        self.repeats.iter().rev().find_map(|block| block.get(&key).cloned())
    }

    pub fn remember(&mut self, work: Repeat, result: Held) {
        if let Some(block) = self.repeats.last_mut() {
            block.insert((work, self.checking), result);
        }
    }

    /// The commands from here on are for the runs that meet the condition.
    pub fn open_guard(&mut self, condition: Term) -> Guard {
        self.repeats.push(FxHashMap::default());
        Guard(std::mem::take(&mut self.commands), condition, self.departures.len())
    }

    pub fn close_guard(&mut self, Guard(outer, condition, since): Guard) {
        self.repeats.pop();
        self.departures[since..].iter_mut().for_each(|departure| departure.condition = departure.condition & condition);
        let inner = std::mem::replace(&mut self.commands, outer);
        self.commands.extend((!inner.is_empty()).then_some(Command::When(condition, inner)));
    }

    /// What `lower` claims is checked, and what it learns is then forgotten.
    pub fn aside(&mut self, lower: impl FnOnce(&mut Self) -> Lowered<()>) -> Lowered<()> {
        let first = self.commands.len();
        self.when(Term::truth(true), lower)?;
        let inner = self.commands.split_off(first);
        self.commands.push(Command::Aside(inner));
        Ok(())
    }

    pub fn when<T>(&mut self, condition: Term, lower: impl FnOnce(&mut Self) -> Lowered<T>) -> Lowered<T> {
        if !self.checking {
            return lower(self);
        }
        let guard = self.open_guard(condition);
        let result = limits::with_stack(|| lower(self));
        self.close_guard(guard);
        result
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
        values: BTreeMap<VarId, Held>,
        lower: impl FnOnce(&mut Self) -> Lowered<T>,
    ) -> Lowered<T> {
        let outer = std::mem::replace(&mut self.values, values);
        let result = lower(self);
        self.values = outer;
        result
    }

    /// Notes the present variables. Returns the index of the note.
    pub fn note_state(&mut self) -> usize {
        self.states.push(self.values.iter().map(|(variable, value)| (*variable, value.clone())).collect());
        self.states.len() - 1
    }

    pub fn note_moment(&mut self) -> super::Moment {
        let state = self.note_state();
        self.commands.push(Command::Probe(Probe::State(state)));
        super::Moment { state, first_site: self.sites.len() }
    }

    /// Marks the end of each path that leads here, before anything is asserted of the control point.
    pub fn probe_paths(&mut self, end: u32, span: Span) {
        for Origin { start, condition, .. } in self.origins.clone().into_iter().filter(|_| !self.is_in_callee) {
            self.commands
                .push(Command::When(condition, vec![Command::Probe(Probe::EndOfPath(Path { start, end }, span))]));
        }
    }

    pub fn close_paths(&mut self, end: u32) {
        for site in self.open_sites.drain(..if self.is_in_callee { 0 } else { self.open_sites.len() }) {
            self.sites[site].path.end = end;
        }
    }
}
