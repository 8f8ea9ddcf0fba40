//! The order in which methods are tried: cheap before dear, and linear queries before the solver's own
//! nonlinear reasoning, because any solver can re-check those.

use super::algebra::{self, Breadth};
use super::case::{Case, Role};
use super::ranges::Ranges;
use super::{Effort, analysis};
use crate::base::numeric::Rat;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Budget, Fact, Proof};
use crate::proof::logic::{Node, Sort, Symbol, Term, TermSet, subterms};
use crate::proof::solver::Logic;
use std::time::Duration;

const fn budget(resources: u32, seconds: u64) -> Budget {
    Budget { resources, time: Duration::from_secs(seconds) }
}

pub const LINEAR: Budget = budget(6_000_000, 20);
const PRODUCTS: Budget = budget(1_500_000, 4);
pub const BRIEF: Budget = budget(300_000, 2);
pub const LONG: Budget = budget(4_000_000, 5);
const BRIEF_BITS: Budget = budget(2_000_000, 3);
pub const BITS: Budget = budget(30_000_000, 20);

const LIKELY: Breadth = Breadth { detours: 0, products: 600, shifts: true };
pub const WIDER: Breadth = Breadth { detours: 1, products: 900, shifts: true };
const UNSHIFTED: Breadth = Breadth { detours: 1, products: 900, shifts: false };
const WIDEST: Breadth = Breadth { detours: 3, products: 2_000, shifts: true };

/// With more terms than this, one query with all the facts takes seconds, and is put off.
const LARGE_CASE: usize = 500;

/// With this many in the goal, the solver is first asked without the disjunctions among the facts.
const MANY_ROUNDINGS: usize = 24;

/// With this many in the goal, the solver would try too many paths, and is asked last.
const MANY_CHOICES: usize = 12;
const FEW_PATHS: usize = 4;
/// How many cases one obligation may be split into.
const MAX_CASES: usize = 300;

pub struct Strategy<'a> {
    pub proof: Proof<'a>,
    /// Earlier obligations that are left out of the first attempts.
    pub earlier: Case,
    /// The conditions of the branches that lead to the goal.
    pub guard: Vec<Term>,
    pub format_unknowns: TermSet,
    pub suspects: Vec<(Term, Rat)>,
    pub cases_left: usize,
    /// Whether the quick methods have had a case in another form than its own.
    pub is_reshaped: bool,
    pub is_deferred: bool,
    pub has_listed_value: bool,
}

pub fn prepared(proof: &mut Proof, case: &Case) -> Case {
    case.simplified(proof).instantiated(proof, 0).with_laws(proof, false).defined(proof, false)
}

pub fn is_nonlinear(term: &Term) -> bool {
    matches!(*term.node(), Node::Product(_) | Node::Inverse(_) | Node::Apply(Symbol::Elementary(_), _))
}

/// Whether the goal shuffles bits, and multiplies nothing.
fn is_bitwise(case: &Case) -> bool {
    let goal = case.goal_terms();
    goal.iter().filter(|term| term.is_bit_and()).count() >= 3
        && goal
            .iter()
            .all(|term| !is_nonlinear(term) && (term.is_integer() || !term.is_variable() || term.sort() == Sort::Bool))
}

impl Strategy<'_> {
    pub fn refute(&mut self, case: &Case, efforts: &[Effort]) -> Option<Fact> {
        let is_large = case.terms().len() > LARGE_CASE;
        if is_large && efforts.contains(&Effort::Glance) {
            let found = self.by_ranges(case);
            if found.is_some() || efforts == [Effort::Glance] {
                return found;
            }
        }
        let ready = prepared(&mut self.proof, case);
        if ready.is_false() {
            // Where the solver can see it from the facts as they were given, that is the better evidence.
            let given = case.defined(&mut self.proof, false).all();
            return self.proof.refute(given, Logic::Linear, LINEAR).or_else(|| self.linear(&ready, Logic::Linear));
        }
        efforts.iter().find_map(|effort| match effort {
            _ if self.proof.is_over() => None,
            Effort::Glance if is_large => self.by_ranges(&ready).or_else(|| self.by_descent(&ready)),
            Effort::Glance => {
                // A deep chain of planes with long coefficients is slow, and intervals often do.
                let is_deep = self.format_unknowns.is_empty()
                    && ready.goal_terms().iter().filter(|term| is_nonlinear(term)).count() > 4;
                let is_long = || ready.goal_terms().iter().filter(|term| term.is_choice()).count() >= MANY_CHOICES;
                (is_deep || is_long())
                    .then(|| self.by_ranges(&ready))
                    .flatten()
                    .or_else(|| self.by_descent(&ready))
                    .or_else(|| (!is_long()).then(|| self.linear(&ready, Logic::Linear))?)
            }
            Effort::Brief | Effort::Quick if let Some(list) = self.list_of_values(&ready) => {
                self.by_listed_values(&ready, list, *effort)
            }
            Effort::Brief | Effort::Quick => {
                (ready.goal_terms().iter().any(is_nonlinear).then(|| self.by_stores(&ready)).flatten())
                    .or_else(|| is_bitwise(&ready).then(|| self.by_words(case, BRIEF_BITS))?)
                    .or_else(|| self.simplest_first(&ready, *effort))
                    .or_else(|| self.by_only_branch(&ready))
            }
            Effort::Standard => self.standard(case),
            Effort::Full => self.full(case),
        })
    }

    /// The facts, with the planes that the ranges give each product.
    fn linear(&mut self, case: &Case, logic: Logic) -> Option<Fact> {
        let mut ranges = Some(case).filter(|_| !self.proof.is_over())?.ranges(&self.proof);
        let facts = self.with_ranges(case, &mut ranges);
        if logic != Logic::Linear {
            return self.proof.refute(facts, logic, BRIEF);
        }
        self.without_side_cases(case, &facts).or_else(|| self.proof.refute(facts, logic, LINEAR))
    }

    /// Z3 splits on each disjunction that it is given, and pivots anew each time. Those about roundings seldom matter.
    fn without_side_cases(&mut self, case: &Case, facts: &[Fact]) -> Option<Fact> {
        if case.goal_terms().iter().filter(|term| term.is_rounding()).count() < MANY_ROUNDINGS {
            return None;
        }
        let is_plain = |fact: &Fact| fact.term().conjuncts().iter().all(|part| !matches!(*part.node(), Node::Or(_)));
        let plain = facts.iter().copied().filter(is_plain).chain(case.having(Role::Goal)).collect();
        self.proof.refute(plain, Logic::Linear, PRODUCTS)
    }

    /// Interval arithmetic alone, in small steps.
    fn by_ranges(&mut self, case: &Case) -> Option<Fact> {
        let mut ranges = Ranges::new(self.proof.theory);
        ranges.is_lean = true;
        ranges.propagate(&case.constraints(), 3);
        let facts = ranges.facts(&mut self.proof, [ranges.contradiction?]);
        self.proof.refute(facts, Logic::Linear, LINEAR)
    }

    fn with_ranges(&mut self, case: &Case, ranges: &mut Ranges) -> Vec<Fact> {
        let is_opaque =
            |term: &Term| !matches!(*term.node(), Node::Sum(..) | Node::Variable { .. }) && term.sort() != Sort::Bool;
        let supports: Vec<_> = case.terms().into_iter().filter(is_opaque).map(|term| ranges.reasons(term)).collect();
        match ranges.contradiction {
            Some(support) => {
                ranges.facts(&mut self.proof, [support]).into_iter().chain(case.having(Role::Goal)).collect()
            }
            None => [ranges.facts(&mut self.proof, supports), case.all()].concat(),
        }
    }

    /// With `is_patient`, the solver is also given the likeliest products when none could be picked.
    pub(super) fn products(&mut self, case: &Case, breadth: Breadth, is_patient: bool) -> Option<Fact> {
        if self.proof.is_over() || !case.terms().iter().any(is_nonlinear) {
            return None;
        }
        let mut ranges = case.ranges_before_goal(&self.proof);
        if ranges.contradiction.is_some() {
            return self.linear(case, Logic::Linear);
        }
        let proposal = algebra::propose(case, &mut ranges, &self.format_unknowns, breadth);
        let (picked, likeliest) = (proposal.picked, proposal.likeliest.filter(|_| is_patient));
        let bare = picked.as_ref().and_then(|picked| {
            let facts = ranges
                .facts(&mut self.proof, picked.iter().copied())
                .into_iter()
                .chain(case.having(Role::Goal))
                .collect();
            self.proof.refute(facts, Logic::Linear, PRODUCTS)
        });
        bare.or_else(|| {
            picked.into_iter().chain(likeliest).find_map(|supports| {
                let facts = [ranges.facts(&mut self.proof, supports), self.with_ranges(case, &mut ranges)].concat();
                self.proof.refute(facts, Logic::Linear, PRODUCTS)
            })
        })
    }

    fn numeric(&mut self, case: &Case, surveys: usize) -> Option<Fact> {
        let result = analysis::refute(&mut self.proof, case, surveys, LINEAR);
        result.map_err(|failure| self.suspects = failure.0).ok()
    }

    /// `None` if the case is in its simplest form.
    pub(super) fn reshaped(&mut self, ready: &Case) -> Option<Case> {
        let settled = self.format_unknowns.is_empty().then(|| ready.settled(&mut self.proof)).flatten();
        let settled = settled.map(|case| prepared(&mut self.proof, &case));
        let moved = settled.as_ref().unwrap_or(ready).in_new_coordinates(&mut self.proof);
        moved.map(|case| prepared(&mut self.proof, &case)).or(settled)
    }

    /// The quick methods, on the simplest form of the case that can be found.
    fn simplest_first(&mut self, ready: &Case, effort: Effort) -> Option<Fact> {
        let (is_concrete, reshaped) = (self.format_unknowns.is_empty(), self.reshaped(ready));
        let (simplest, is_changed) = (reshaped.as_ref().unwrap_or(ready), reshaped.is_some());
        let goal = simplest.goal_terms();
        let count = |is_counted: fn(&Node) -> bool| goal.iter().filter(|term| is_counted(&term.node())).count();
        let (choices, functions) = (
            count(|node| matches!(node, Node::Choice(..))),
            count(|node| matches!(node, Node::Apply(Symbol::Elementary(_), _))),
        );
        self.is_reshaped |= is_changed;
        if simplest.is_false() {
            return self.linear(simplest, Logic::Linear);
        }
        let by_polynomials = |this: &mut Self| {
            let case = (is_concrete && functions == 0 && choices < MANY_CHOICES)
                .then(|| simplest.with_polynomials(&mut this.proof))??;
            this.linear(&case, Logic::Linear).or_else(|| this.linear(&case, Logic::Integers))
        };
        // Many rounded products mean a bound on their errors, and seldom an identity.
        let rounds_product = |term: &&Term| matches!(*term.node(), Node::Round(_, _, exact) if exact.linear().1.iter().any(|part| is_nonlinear(&part.0)));
        let is_numeric = goal.iter().filter(rounds_product).count() >= 3;
        ((!is_numeric).then(|| by_polynomials(self)).flatten())
            .or_else(|| {
                (is_changed && (functions == 0 || choices >= MANY_CHOICES))
                    .then(|| self.refute(simplest, &[Effort::Glance]))?
            })
            .or_else(|| {
                let has_paths = is_concrete && choices >= if functions > 0 { 1 } else { MANY_CHOICES };
                let paths = has_paths.then(|| self.paths(simplest)).flatten();
                if effort == Effort::Brief && paths.as_ref().is_some_and(|paths| paths.len() > FEW_PATHS) {
                    self.is_deferred = true;
                    return None;
                }
                (paths.and_then(|paths| self.by_paths(simplest, paths)))
                    .or_else(|| {
                        (choices >= MANY_CHOICES && goal.len() <= LARGE_CASE)
                            .then(|| self.linear(simplest, Logic::Linear))?
                    })
                    .or_else(|| self.quick(simplest))
                    .or_else(|| is_numeric.then(|| by_polynomials(self))?)
            })
    }

    fn quick(&mut self, ready: &Case) -> Option<Fact> {
        // With no rounded product and no elementary function, or with unknown functions, the bound is likely symbolic.
        let is_enclosed = |term: &Term| {
            matches!(*term.node(), Node::Apply(Symbol::Elementary(_) | Symbol::Table(..) | Symbol::Pi, _))
        };
        let rounded = |term: &Term| if let Node::Round(_, _, exact) = *term.node() { Some(exact) } else { None };
        let is_unknown = |term: &Term| {
            matches!(*term.node(), Node::Apply(Symbol::Function(..) | Symbol::Power, _))
                && self.proof.theory.expand(*term) == *term
        };
        let (terms, goal) = (ready.terms(), ready.goal_terms());
        let is_numeric =
            goal.iter().any(is_enclosed) || subterms(goal.iter().filter_map(rounded)).iter().any(is_nonlinear);
        let is_symbolic = terms.iter().any(is_unknown) || !is_numeric;
        let has_choices = goal.iter().any(|term| term.is_choice());
        let likely = |this: &mut Self| {
            let folded = ready.folded(&mut this.proof).defined(&mut this.proof, false);
            this.products(&folded, LIKELY, false)
                .or_else(|| (!has_choices).then(|| this.products(&folded, WIDER, false))?)
                .or_else(|| (folded.terms() != terms).then(|| this.linear(&folded, Logic::Linear))?)
        };
        let is_curved = is_numeric || terms.iter().any(is_nonlinear);
        let found = match is_symbolic {
            true if self.proof.is_frugal && !is_curved => likely(self),
            true => likely(self).or_else(|| self.numeric(ready, 100)),
            false => self.numeric(ready, if self.proof.is_frugal { 60 } else { 600 }).or_else(|| likely(self)),
        };
        found.or_else(|| {
            let all = self.enriched(ready, 0, false).on_grid(&mut self.proof);
            self.linear(&all, Logic::Linear).or_else(|| {
                all.terms()
                    .iter()
                    .any(|term| term.is_variable() && term.is_integer())
                    .then(|| self.linear(&all, Logic::Integers))?
            })
        })
    }

    /// With the earlier obligations, deeper unfolding, and relations between roundings and between applications.
    pub(super) fn enriched(&mut self, case: &Case, depth: usize, laws: bool) -> Case {
        let proof = &mut self.proof;
        let mut case = case.clone();
        self.earlier.facts.iter().for_each(|(fact, role)| case.add(*fact, *role));
        case.simplified(proof).folded(proof).instantiated(proof, depth).with_laws(proof, laws).defined(proof, true)
    }

    /// With tight enclosures of the closed terms.
    fn constants(&mut self, ready: &Case) -> Option<Fact> {
        let is_constant = |term: &Term| {
            term.is_closed() && matches!(*term.node(), Node::Apply(Symbol::Pi | Symbol::Elementary(_), _))
        };
        let mut case = Some(ready).filter(|case| case.terms().iter().any(is_constant))?.clone();
        let closed =
            ready.terms().into_iter().filter(|term| term.is_closed() && (is_nonlinear(term) || is_constant(term)));
        closed.for_each(|term| case.add(self.proof.define(Definition::Value(term)), Role::Hint));
        self.proof.refute(case.all(), Logic::Linear, PRODUCTS)
    }

    fn standard(&mut self, case: &Case) -> Option<Fact> {
        let plain = self.enriched(case, 0, false);
        let rich = self.enriched(case, 1, true);
        let is_richer = rich.facts.len() > plain.facts.len();
        self.cases_left = MAX_CASES;
        let ready = prepared(&mut self.proof, case);
        (self.constants(&ready).or_else(|| self.without_guards(case)))
            .or_else(|| self.by_cases(case, 0))
            .or_else(|| self.with_variable_shifts(case, &ready))
            .or_else(|| self.is_reshaped.then(|| self.quick(&ready))?)
            .or_else(|| self.paths(&ready).and_then(|paths| self.by_paths(&ready, paths)))
            .or_else(|| {
                let exact = ready.on_grid(&mut self.proof);
                self.nonlinear(&exact, Logic::NonlinearIntegers, BRIEF)
            })
            .or_else(|| self.products(&plain, LIKELY, true))
            .or_else(|| self.products(&plain, WIDER, true))
            .or_else(|| {
                is_richer.then(|| self.linear(&rich, Logic::Linear).or_else(|| self.products(&rich, WIDER, true)))?
            })
            .or_else(|| self.products(&plain, UNSHIFTED, true))
            .or_else(|| self.products(&plain, WIDEST, false))
            .or_else(|| self.nonlinear(&plain, Logic::Nonlinear, BRIEF))
            .or_else(|| self.by_index(case))
    }

    fn by_words(&mut self, case: &Case, budget: Budget) -> Option<Fact> {
        let mut facts = self.enriched(case, 0, false).facts;
        facts.retain(|entry| !entry.1.is_for_solver());
        facts.sort_by_key(|entry| entry.1 == Role::Goal);
        self.proof.refute(facts.into_iter().map(|entry| entry.0).collect(), Logic::Bits, budget)
    }

    fn full(&mut self, case: &Case) -> Option<Fact> {
        let rich = self.enriched(case, 2, true);
        let exact = rich.on_grid(&mut self.proof);
        let is_about_words =
            case.goal_terms().iter().all(|term| term.is_integer() || !term.is_variable() || term.sort() == Sort::Bool);
        let has_bit_operations = case.terms().iter().any(|term| term.is_bit_and());
        let ready = prepared(&mut self.proof, case);
        (has_bit_operations.then(|| self.by_words(case, BITS)).flatten())
            .or_else(|| {
                let facts = ready.with_exponent_laws(&mut self.proof)?.all();
                self.proof.refute(facts, Logic::Integers, BRIEF)
            })
            .or_else(|| self.products(&rich, WIDEST, true))
            .or_else(|| self.numeric(&ready, 6_000))
            .or_else(|| self.proof.refute(exact.all(), Logic::Integers, LONG))
            .or_else(|| self.nonlinear(&exact, Logic::NonlinearIntegers, BRIEF))
            .or_else(|| self.nonlinear(&rich, Logic::Nonlinear, LONG))
            .or_else(|| (is_about_words && !has_bit_operations).then(|| self.by_words(case, BITS))?)
    }

    pub(super) fn nonlinear(&mut self, case: &Case, logic: Logic, budget: Budget) -> Option<Fact> {
        let is_wanted = |entry: &&(Fact, Role)| {
            logic != Logic::Nonlinear || entry.1 != Role::Bound || subterms([entry.0.term()]).len() <= 8
        };
        let facts = case.facts.iter().filter(is_wanted).map(|entry| entry.0).collect();
        case.terms().iter().any(is_nonlinear).then(|| self.proof.refute(facts, logic, budget)).flatten()
    }
}
