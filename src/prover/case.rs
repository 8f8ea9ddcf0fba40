//! The facts of one case of a proof, and their simplification.

use super::ranges::Ranges;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Fact, Proof, Rewriter};
use crate::proof::logic::{Node, Sign, Sort, Symbol, Term, TermSet, subterms};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Part of the negated goal.
    Goal,
    /// Something that the user wrote, or that a case supposes.
    Stated,
    /// A value is in the range of its type.
    Bound,
    /// A definition or a law.
    Derived,
    /// The meaning of an operation that interval analysis knows by itself.
    Meaning,
    /// A gap in a grid, or a like fact that is mostly for the solver.
    Hint,
}

impl Role {
    pub fn is_for_solver(self) -> bool {
        matches!(self, Role::Meaning | Role::Hint)
    }
}

/// Facts that are to be shown contradictory.
#[derive(Clone, Default)]
pub struct Case {
    pub facts: Vec<(Fact, Role)>,
    seen: TermSet,
}

const SIMPLIFICATION_ROUNDS: usize = 8;
const PROPAGATION_ROUNDS: usize = 8;

impl Case {
    pub fn add(&mut self, fact: Fact, role: Role) {
        self.facts.extend(fact.conjuncts().filter(|part| self.seen.insert(part.term())).map(|part| (part, role)));
    }

    /// States the range of a term, which would be lost if the term were replaced.
    pub fn add_range(&mut self, proof: &mut Proof, ranges: &mut Ranges, term: Term) {
        let known = ranges.of(term);
        let bounds = ranges.settle(term, known).support;
        ranges.facts(proof, [bounds]).into_iter().for_each(|fact| self.add(fact, Role::Bound));
    }

    pub fn with(&self, fact: Fact, role: Role) -> Case {
        let mut case = self.clone();
        case.add(fact, role);
        case
    }

    /// Without what can be derived again, and better, once a supposition has simplified the rest.
    pub fn without_derived(&self) -> Case {
        let mut case = Case::default();
        self.facts
            .iter()
            .filter(|entry| !matches!(entry.1, Role::Derived | Role::Meaning | Role::Hint))
            .for_each(|(fact, role)| case.add(*fact, *role));
        case
    }

    pub fn all(&self) -> Vec<Fact> {
        self.facts.iter().map(|entry| entry.0).collect()
    }

    pub fn having(&self, role: Role) -> impl Iterator<Item = Fact> {
        self.facts.iter().filter(move |entry| entry.1 == role).map(|entry| entry.0)
    }

    pub fn terms(&self) -> Vec<Term> {
        subterms(self.facts.iter().map(|entry| entry.0.term()))
    }

    pub fn goal_terms(&self) -> Vec<Term> {
        subterms(self.having(Role::Goal).map(Fact::term))
    }

    pub fn states(&self, condition: Term) -> bool {
        self.seen.contains(&condition)
    }

    pub fn is_false(&self) -> bool {
        self.states(Term::truth(false))
    }

    pub fn ranges<'a>(&self, proof: &Proof<'a>) -> Ranges<'a> {
        let mut ranges = Ranges::new(proof.theory);
        ranges.propagate(&self.constraints(), PROPAGATION_ROUNDS);
        ranges
    }

    /// The ranges that hold whether or not the goal does. Their reasons are far shorter.
    pub fn ranges_before_goal<'a>(&self, proof: &Proof<'a>) -> Ranges<'a> {
        let is_large = |fact: &Fact| {
            self.having(Role::Goal).any(|goal| goal.term() == fact.term()) && subterms([fact.term()]).len() > 12
        };
        let mut ranges = Ranges::new(proof.theory);
        ranges.propagate(
            &self.constraints().into_iter().filter(|fact| !is_large(fact)).collect::<Vec<_>>(),
            PROPAGATION_ROUNDS,
        );
        ranges
    }

    /// The facts that interval analysis has a use for.
    pub fn constraints(&self) -> Vec<Fact> {
        self.facts.iter().filter(|entry| !entry.1.is_for_solver()).map(|entry| entry.0).collect()
    }

    pub fn rewritten(&self, proof: &mut Proof, rewriter: &mut Rewriter) -> Case {
        let mut case = Case::default();
        for (fact, role) in &self.facts {
            case.add(rewriter.apply(proof, *fact), *role);
        }
        case
    }

    /// Uses each fact to simplify the others, and replaces the variables that equations define.
    /// Stops short of a plain `false`, so that it is the solver that finds the contradiction.
    pub fn simplified(&self, proof: &mut Proof) -> Case {
        let mut case = self.clone();
        for _ in 0..SIMPLIFICATION_ROUNDS {
            let (mut truths, mut equations) = (Rewriter::default(), Rewriter::default());
            for (fact, role) in case.facts.clone() {
                // Bounds that meet are an equation.
                if let Node::Compare(Sign::NonNegative, value) = *fact.term().node()
                    && value.linear().1.iter().all(|part| part.0.is_variable())
                    && case.states(value.at_most(0))
                    && !case.states(value.equals(0))
                {
                    let opposite = case.all().into_iter().filter(|other| other.term() == value.at_most(0));
                    let equation = proof.lemma(value.equals(0), opposite.chain([fact]).collect());
                    case.add(equation, if role == Role::Goal { role } else { Role::Stated });
                }
            }
            case.all().into_iter().for_each(|fact| truths.add_truth(fact));
            let decided = case.rewritten(proof, &mut truths);
            for fact in
                decided.all().into_iter().filter(|fact| matches!(*fact.term().node(), Node::Compare(Sign::Zero, _)))
            {
                let equation = equations.apply(proof, fact);
                defined_variable(equation.term())
                    .into_iter()
                    .for_each(|variable| equations.add_equation(equation, variable));
            }
            let next = if equations.is_empty() { decided } else { decided.rewritten(proof, &mut equations) };
            if next.is_false() {
                next.all()
                    .into_iter()
                    .filter(|fact| fact.term().is(false))
                    .for_each(|fact| case.seen.extend([fact.term()]));
                case.facts.extend(next.facts.iter().filter(|entry| entry.0.term().is(false)));
                break;
            }
            if std::mem::replace(&mut case, next).seen == case.seen {
                break;
            }
        }
        case
    }

    /// Puts numbers in place of rounded constants and of table elements at a known index, and takes the
    /// magnitudes of known sign out of products.
    pub fn folded(&self, proof: &mut Proof) -> Case {
        let (mut values, terms) = (Rewriter::default(), self.terms());
        let factors = terms.iter().filter(|term| term.is_product()).flat_map(|term| term.factors());
        let mut ranges = None;
        for magnitude in factors.map(|factor| factor.0).collect::<std::collections::BTreeSet<_>>() {
            if let Node::Abs(inner) = *magnitude.node() {
                let ranges = ranges.get_or_insert_with(|| self.ranges(proof));
                let known = ranges.of(inner);
                if let (Some(side), None) = (known.interval.side(), ranges.contradiction) {
                    let premises = ranges.facts(proof, [known.support]);
                    values.add_equation(proof.lemma(magnitude.equals(inner * side), premises), magnitude);
                }
            }
        }
        for term in terms {
            let definition = match &*term.node() {
                Node::Round(..) if term.is_closed() => Definition::Value(term),
                Node::Apply(Symbol::Table(..), at) => {
                    match at[0].as_number().and_then(|at| usize::try_from(at.to_i64()?).ok()) {
                        Some(at) => Definition::Elements(term, at, at),
                        None => continue,
                    }
                }
                _ => continue,
            };
            values.add_equation(proof.define(definition), term);
        }
        if values.is_empty() { self.clone() } else { self.rewritten(proof, &mut values).simplified(proof) }
    }
}

/// The latest variable that the equation can be solved for without forgetting the grid that it lies on.
fn defined_variable(equation: Term) -> Option<Term> {
    let Node::Compare(Sign::Zero, difference) = *equation.node() else { return None };
    let can_solve_for = |(unknown, times): &(Term, crate::base::numeric::Rat)| {
        if !unknown.is_variable() || unknown.is_step() {
            return false;
        }
        let value = *unknown - difference.scaled(&times.recip());
        (unknown.sort() == Sort::Real || value.is_integer() || value.sort() == unknown.sort())
            && !value.mentions(*unknown)
    };
    difference.linear().1.into_iter().rfind(can_solve_for).map(|part| part.0)
}
