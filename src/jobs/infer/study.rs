//! All that is known of one loop before any proof: its quantities, their samples, and the candidates of fixed form.

use super::Context;
use super::clauses::Form;
use super::linear::{exact, number, with_variable};
use super::turn::{Turn, all_subterms};
use crate::base::numeric::{Interval, Rat};
use crate::jobs::search::Hint;
use crate::program::typed::{BinaryOp, Expr, ExprKind, LoopHead, Measure, Type, Unit, Value, VarId};
use crate::proof::logic::{Node, Sort, Term, free_variables, subterms};
use crate::proof::vc::Held;
use std::collections::{BTreeSet, HashSet};

const MOST_MOVING: usize = 12;
const MOST_FIXED: usize = 8;
const MOST_COMPARED: usize = 8;
const MOST_GUARDS: usize = 6;
const MOST_THRESHOLDS: usize = 16;

/// In the order in which equations prefer to be solved, the last first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Fixed,
    /// A function of others, which only equations use.
    Derived,
    Moving,
    /// A sum that the program compares, which only bounds use.
    Compared,
}

/// A number whose values are sampled.
pub struct Atom {
    pub expr: Expr,
    pub role: Role,
    pub step: Option<Rat>,
    /// That of its type.
    pub range: Interval,
    /// Numbers that it may be bounded by, in order.
    pub thresholds: Vec<Rat>,
    pub is_explained: bool,
    /// Whether it reads what some variable was as a loop was entered.
    pub is_snapshot: bool,
    /// What it was as the loop was entered, unless it stays the same.
    pub start: Option<Expr>,
}

/// A state at the loop's head, from a run or from a model of the solver's.
#[derive(Default)]
pub struct Sample {
    pub variables: Vec<(VarId, Value)>,
    pub run: Option<usize>,
    pub round: u64,
    /// The value of each atom and of each guard.
    pub row: Vec<Option<Rat>>,
    pub guards: Vec<Option<bool>>,
}

impl Sample {
    /// Later in a run, a recursive function may be too dear to work out.
    pub fn is_early(&self) -> bool {
        self.run.is_some() && self.round <= 12
    }
}

/// Of each chain, the first candidate that has not failed is tried.
#[derive(Default)]
pub struct Proposals {
    pub chains: Vec<Vec<Expr>>,
    /// A filter's polytope, and a closer one with more faces.
    pub polytopes: [Vec<Expr>; 2],
    /// For when the others are not enough.
    pub further: Vec<Vec<Expr>>,
    pub of_powers: Vec<Vec<Expr>>,
    /// The places that a filter or a twin accounts for.
    pub explained: Vec<Expr>,
    pub laws: Vec<Form>,
    /// Inputs that may make the program fail.
    pub hints: Vec<Hint>,
}

impl Proposals {
    pub fn chain(&mut self, chain: impl IntoIterator<Item = Expr>) {
        self.chains.push(chain.into_iter().collect());
    }

    pub fn further(&mut self, chain: impl IntoIterator<Item = Expr>) {
        self.further.push(chain.into_iter().collect());
    }

    pub fn offer_term(&mut self, turn: &Turn, claim: Term) {
        self.chain(turn.quoter.expr(claim));
    }
}

#[derive(Default)]
pub struct Study {
    pub point: u32,
    pub atoms: Vec<Atom>,
    pub guards: Vec<Expr>,
    pub samples: Vec<Sample>,
    pub proposals: Proposals,
    /// Missing if the loop needs none from inference. The first may be the guess that it came with.
    pub measures: Option<Vec<Vec<Expr>>>,
    /// The number that each counter of the loop starts at.
    pub starts: Vec<(VarId, Expr)>,
}

impl Study {
    pub fn new(turn: &Turn, samples: Vec<Sample>) -> Study {
        let (context, mut proposals) = (turn.context, Proposals::default());
        turn.propose_contract(&mut proposals);
        turn.propose_recurrences(&mut proposals);
        turn.propose_arrays(&mut proposals);
        turn.propose_twins(&samples, &mut proposals);
        turn.propose_filter(&mut proposals);
        let starts =
            turn.counters().filter_map(|(it, _)| Some((it.place.place()?.0, number(it.start.as_number()?)))).collect();
        let mut study = Study {
            point: turn.cut.point,
            atoms: turn.atoms(),
            guards: turn.guards(),
            proposals,
            starts,
            ..Study::default()
        };
        for atom in &mut study.atoms {
            atom.is_explained =
                study.proposals.explained.iter().any(|place| context.text(place) == context.text(&atom.expr));
        }
        // An atom that some run cannot work out would hide the equations among the others.
        study.atoms.retain(|atom| {
            atom.role == Role::Moving
                || samples.iter().all(|it| context.value(&atom.expr, it).is_some_and(|it| it.exact().is_some()))
        });
        samples.into_iter().for_each(|sample| study.add(context, sample));
        study.proposals.of_powers = turn.of_powers(&study);
        if let Some(LoopHead::While { measure: Measure::Guessed(_, guess), condition, .. }) =
            context.repeat(study.point).map(|it| &it.head)
            && context.needs_measure(condition.span)
        {
            study.measures = Some(turn.measures(&study, guess));
        }
        study
    }

    pub fn add(&mut self, context: &Context, mut sample: Sample) {
        sample.row = self.atoms.iter().map(|atom| context.value(&atom.expr, &sample)?.exact().cloned()).collect();
        sample.guards = self.guards.iter().map(|guard| context.holds(guard, &sample)).collect();
        self.samples.push(sample);
    }
}

impl Turn<'_> {
    /// The numbers that the program names.
    fn constants(&self) -> Vec<Rat> {
        let mut found = Vec::new();
        for expr in self.module.expressions(Unit::Procedure(self.context.program)) {
            expr.walk(&mut |part| {
                let is_constant = matches!(part.kind, ExprKind::Number(_) | ExprKind::Constant(_));
                let value =
                    is_constant.then(|| self.context.value(part, &Sample::default())?.exact().map(Rat::abs)).flatten();
                found.extend(value.filter(|value| !found.contains(value) && found.len() < MOST_THRESHOLDS));
            });
        }
        found.iter().flat_map(|value| [value.clone(), -value]).collect()
    }

    fn atom(&self, expr: Expr, role: Role, thresholds: impl IntoIterator<Item = Rat>) -> Atom {
        let thresholds = Vec::from_iter(thresholds.into_iter().collect::<BTreeSet<_>>());
        let own = self.context.snapshots.iter().filter(|it| it.point == self.cut.point);
        let start = own.fold(expr.clone(), |expr, it| {
            with_variable(&expr, it.of, &Expr::variable(self.module, it.variable, expr.span))
        });
        Atom {
            start: self.reads_changed(&expr).then_some(start),
            role,
            step: self.module.step_of(expr.ty),
            range: self.module.values_of(expr.ty),
            thresholds,
            is_snapshot: self.reads_snapshot(&expr),
            expr,
            is_explained: false,
        }
    }

    /// The quoted term without its scale and its constant, and the value at which the term is zero.
    fn bare(&self, term: Term) -> Option<(Expr, Rat)> {
        let mut sum = self.quoter.linear(term)?;
        let scale = sum.parts.iter().map(|part| part.1.abs()).min()? * Rat::from(i64::from(sum.parts[0].1.signum()));
        let zero = -std::mem::take(&mut sum.constant) / &scale;
        let (mut expr, is_whole) =
            (sum.scaled(&scale.recip()).expr(), ((term - term.linear().0) / &scale).is_integer());
        if is_whole && expr.ty == Type::Real {
            expr.ty = Type::Int;
        }
        Some((expr, zero))
    }

    fn atoms(&self) -> Vec<Atom> {
        let (constants, compared) = (self.constants(), self.compared());
        let numbers: Vec<_> = self.scalars.iter().filter(|scalar| scalar.is_number()).take(MOST_MOVING).collect();
        let [entries, ends]: [Vec<Term>; 2] =
            [numbers.iter().map(|it| it.entry).collect(), numbers.iter().map(|it| it.end).collect()];
        let tests: Vec<(Expr, Rat)> = compared.iter().filter_map(|sum| self.bare(*sum)).collect();
        let zeros = |expr: &Expr| {
            tests
                .iter()
                .filter(|test| self.context.text(&test.0) == self.context.text(expr))
                .map(|test| test.1.clone())
                .collect::<Vec<_>>()
        };
        let mut atoms = Vec::new();
        for ((scalar, first), last) in numbers.iter().zip(self.entry_ranges(&entries)).zip(self.ranges(&ends)) {
            let reached = [first.low(), first.high(), last.low(), last.high()].into_iter().flatten().cloned();
            let thresholds = reached.chain(constants.iter().cloned()).chain(zeros(&scalar.place));
            atoms.push(self.atom(scalar.place.clone(), Role::Moving, thresholds));
        }
        let starts = numbers.iter().flat_map(|scalar| scalar.start.linear().1).map(|part| part.0);
        let read = [
            vec![self.goes_on],
            self.end_terms(),
            self.goals.iter().flat_map(|goal| [goal.0, goal.1]).collect(),
            entries,
        ];
        let parts = compared.iter().take(4).flat_map(|sum| sum.linear().1).map(|part| part.0);
        let inputs = self
            .conditions
            .inputs
            .iter()
            .filter(|input| self.module.is_integer(self.module[input.0].ty) && self.module[input.0].ghost);
        let fixed = starts
            .chain(parts)
            .chain(read.into_iter().flat_map(free_variables))
            .chain(inputs.map(|input| input.1.term()))
            .chain(free_variables(self.extents_of_inner_loops()));
        let fixed = fixed.filter(|term| term.sort() != Sort::Bool && !term.is_step() && !self.moves(*term));
        atoms.extend(fixed.filter_map(|term| Some(self.atom(self.bare(term)?.0, Role::Fixed, []))));
        atoms.extend(self.outer_counters().into_iter().map(|expr| self.atom(expr, Role::Fixed, [])));
        atoms.extend(self.derived().into_iter().map(|expr| self.atom(expr, Role::Derived, [])));
        let sums = tests.iter().filter(|(expr, _)| {
            (3..=24).contains(&expr.size()) && !expr.contains(|it| matches!(it.kind, ExprKind::Convert(..)))
        });
        atoms.extend(sums.map(|(expr, _)| self.atom(expr.clone(), Role::Compared, zeros(expr))));
        let (mut seen, mut counts) = (HashSet::new(), [0; 4]);
        atoms.retain(|atom| {
            seen.insert(self.context.text(&atom.expr)) && {
                counts[atom.role as usize] += 1;
                counts[atom.role as usize] <= [MOST_FIXED, 4, MOST_MOVING, MOST_COMPARED][atom.role as usize]
            }
        });
        atoms.sort_by_key(|atom| atom.role);
        atoms
    }

    /// What the loops inside this one test, and what their numbers start at and end a turn at.
    fn extents_of_inner_loops(&self) -> Vec<Term> {
        let (states, mut terms) = (&self.conditions.states, Vec::new());
        let inside = self.cut.head..self.cut.end.map_or(0, |end| end.state);
        for cut in self.conditions.cuts.iter().filter(|cut| cut.head != self.cut.head && inside.contains(&cut.head)) {
            let moments = [Some(cut.entry), cut.end].into_iter().flatten();
            let changed = moments.flat_map(|it| &states[it.state]).filter(|held| !states[cut.head].contains(held));
            terms.push(cut.test);
            terms.extend(changed.filter_map(|(_, held)| if let Held::Term(term) = held { Some(*term) } else { None }));
        }
        terms
    }

    /// The variables that differ among the copies of a loop that stands in an unrolled one.
    fn outer_counters(&self) -> Vec<Expr> {
        let states = &self.conditions.states;
        let copies: Vec<_> = self.conditions.cuts.iter().filter(|cut| cut.point == self.cut.point).collect();
        let differs = |entry: &&(VarId, Held)| copies.iter().any(|copy| !states[copy.head].contains(entry));
        let all = states[self.cut.head]
            .iter()
            .filter(differs)
            .map(|entry| Expr::variable(self.module, entry.0, Default::default()));
        let is_named = |it: &Expr| it.place().is_some_and(|place| !self.module[place.0].in_c().is_empty());
        all.filter(|it| self.module.is_integer(it.ty) && is_named(it) && !self.reads_changed(it)).collect()
    }

    /// The contract's calls and powers, the powers of each factor by which a turn multiplies, and those of shift counts.
    fn derived(&self) -> Vec<Expr> {
        let mut found = Vec::new();
        for claim in self.claims() {
            claim.walk(&mut |part| {
                let is_function = matches!(part.kind, ExprKind::Call(..) | ExprKind::Binary(BinaryOp::Power, ..));
                let is_known = self.context.is_in_scope(self.cut.point, part) && self.reads_changed(part);
                found.extend((is_function && part.ty != Type::Bool && is_known).then(|| part.clone()));
            });
        }
        let count = self.count().filter(|count| count.is_integer()).and_then(|count| self.quoter.expr(count));
        for scalar in self.scalars.iter().filter(|scalar| scalar.is_number()) {
            let factor = scalar.end.coefficient(scalar.unit()) / scalar.head.primitive().0;
            let base = Some(factor)
                .filter(|it| it.is_positive() && !it.is_one())
                .map(|it| it.recip().max(it))
                .filter(Rat::is_integer);
            found.extend(base.zip(count.clone()).map(|(base, count)| exact(BinaryOp::Power, number(base), count)));
        }
        let is_shift_count = |place: &Expr| {
            let counts = |part: &Expr| matches!(&part.kind, ExprKind::Binary(BinaryOp::ShiftLeft | BinaryOp::ShiftRight, _, count) if place.place().is_some_and(|it| count.reads(it.0)));
            self.module.expressions(Unit::Procedure(self.context.program)).into_iter().any(|expr| expr.contains(counts))
        };
        for scalar in self.scalars.iter().filter(|it| it.head.sort() == Sort::Int && is_shift_count(&it.place)) {
            found.push(exact(BinaryOp::Power, number(2), scalar.place.clone()));
        }
        found
    }

    /// Conditions on which the other candidates may depend. The first is that no turn has been taken.
    fn guards(&self) -> Vec<Expr> {
        let ends = subterms(self.end_terms());
        let flags = self.scalars.iter().filter(|scalar| !scalar.is_number()).map(|scalar| scalar.head);
        let given = self
            .goals
            .iter()
            .map(|goal| goal.0)
            .chain([self.goes_on])
            .chain(crate::prover::tests(&ends))
            .chain(self.goals.iter().map(|goal| goal.1).filter(|it| matches!(*it.node(), Node::Or(_))));
        let tests = given.flat_map(|condition| all_subterms([condition])).filter(|term| term.is_comparison());
        let mut found: Vec<Term> = Vec::new();
        for guard in [self.is_first()].into_iter().chain(tests).chain(flags) {
            let is_new = !guard.is_closed() && !found.contains(&guard) && !found.contains(&!guard);
            found.extend((is_new && self.quoter.expr(guard).is_some_and(|it| it.size() <= 30)).then_some(guard));
        }
        found.into_iter().take(MOST_GUARDS).filter_map(|guard| self.quoter.expr(guard)).collect()
    }
}
