//! Proves polynomial inequalities with symbolic bounds, by multiplying facts until the rest is linear.
//!
//! 1. Each rounded or linked value is written as its ideal plus an error, and everything is multiplied out. The
//!    ideal parts cancel.
//! 2. Starting from the goal, each monomial that is left is bounded by multiplying a fact about one of its factors
//!    by the others. That leaves simpler monomials, which are bounded in turn.
//! 3. A linear program picks the products that add up to a contradiction, and the solver confirms it.

mod basis;
mod chaining;
mod rules;
mod selection;
pub mod simplex;

use super::case::Case;
use super::ranges::{Ranges, Support};

use crate::proof::logic::{Node, Sign, Sort, Term, TermMap, TermSet};

/// How widely to look for products.
#[derive(Clone, Copy)]
pub struct Breadth {
    /// How many steps away from the most likely ones a chain may take.
    pub detours: u32,
    pub products: usize,
    /// Whether to write values as an ideal plus an error.
    pub shifts: bool,
}

/// Where a rule holds.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Branch {
    All,
    /// Probably everywhere.
    Guessed,
    /// On one side of a disjunction.
    One(usize),
    /// Under conditions that only the solver can follow.
    Some,
}

impl Branch {
    fn and(self, other: Branch) -> Branch {
        if self == other || self.min(other) == Branch::All { self.max(other) } else { Branch::Some }
    }
}

/// A polynomial and its sign.
#[derive(Clone)]
struct Rule {
    polynomial: Term,
    sign: Sign,
    support: Support,
    branch: Branch,
    is_goal: bool,
}

impl Rule {
    fn certain(polynomial: Term, sign: Sign, support: Support) -> Rule {
        Rule { polynomial, sign, support, branch: Branch::All, is_goal: false }
    }

    fn is_certain(&self) -> bool {
        self.branch == Branch::All
    }

    /// How much of a detour it is to multiply by it.
    fn doubt(&self, is_lead: bool) -> u32 {
        u32::from(!is_lead) + u32::from(self.branch > Branch::Guessed || self.is_goal)
    }
}

struct Algebra<'r, 'a> {
    ranges: &'r mut Ranges<'a>,
    breadth: Breadth,
    /// The steps and ends of abstract formats.
    format_unknowns: &'r TermSet,
    replacements: TermMap<(Term, Support)>,
    errors: TermSet,
    expansions: TermMap<(Term, Support)>,
    rules: Vec<Rule>,
    known_rules: rustc_hash::FxHashSet<(Term, Sign)>,
    /// For each atom, the rules that have it in a monomial, with that monomial and whether it is their leading one.
    mentions: TermMap<Vec<(usize, Term, bool)>>,
    bounded_atoms: TermSet,
    /// The rules and products that chaining has reached, the likeliest first.
    rows: Vec<Rule>,
    /// What the solver needs besides, to see which side of a disjunction is open.
    used: Vec<Support>,
    branches: usize,
}

/// Helper facts for a linear query on a case.
pub struct Proposal {
    /// Those that a linear program has picked.
    pub picked: Option<Vec<Support>>,
    /// The likeliest, where some are conditional and so beyond the linear program.
    pub likeliest: Option<Vec<Support>>,
}

const LIKELIEST_ROWS: usize = 160;

pub fn propose(case: &Case, ranges: &mut Ranges, format_unknowns: &TermSet, breadth: Breadth) -> Proposal {
    let is_atom = |term: &Term| !matches!(*term.node(), Node::Sum(..) | Node::Product(_)) && term.sort() != Sort::Bool;
    let known: Vec<_> = case.terms().into_iter().filter(is_atom).map(|atom| (atom, ranges.of(atom))).collect();
    ranges.forget_computed();
    known.into_iter().for_each(|(atom, known)| _ = ranges.settle(atom, known));
    let mut algebra = Algebra {
        ranges,
        breadth,
        format_unknowns,
        replacements: TermMap::default(),
        errors: TermSet::default(),
        expansions: TermMap::default(),
        rules: Vec::new(),
        known_rules: Default::default(),
        mentions: TermMap::default(),
        bounded_atoms: TermSet::default(),
        rows: Vec::new(),
        used: Vec::new(),
        branches: 0,
    };
    let literals = algebra.literals(case);
    algebra.choose_basis(case, &literals);
    algebra.state_rules(&literals);
    algebra.chain();
    let picked = algebra.select().map(|rows| [rows, algebra.used.clone()].concat());
    let Algebra { rows, used, .. } = algebra;
    let is_conditional = |row: &Rule| row.branch == Branch::Some || !row.is_certain() && !row.is_goal;
    let likeliest = (rows.len() <= LIKELIEST_ROWS || rows.iter().any(is_conditional))
        .then(|| rows.iter().take(LIKELIEST_ROWS).map(|row| row.support).chain(used).collect());
    Proposal { picked, likeliest }
}

impl Algebra<'_, '_> {
    /// Higher atoms are bounded first, in terms of lower ones. A magnitude ranks with its operand.
    fn rank(&self, atom: Term) -> (u8, Term) {
        match *atom.node() {
            Node::Abs(inner) if !inner.is_sum() => self.rank(inner),
            Node::Inverse(inner) if inner.linear().1.iter().all(|part| self.format_unknowns.contains(&part.0)) => {
                (0, atom)
            }
            _ if self.format_unknowns.contains(&atom) => (0, atom),
            _ => (1 + u8::from(self.errors.contains(&atom)), atom),
        }
    }

    /// The atoms of a monomial, highest first, each as often as it occurs.
    fn ranked(&self, monomial: Term) -> Vec<((u8, Term), Term)> {
        let each =
            monomial.factors().into_iter().flat_map(|(atom, exponent)| std::iter::repeat_n(atom, exponent as usize));
        let mut atoms: Vec<_> = each.map(|atom| (self.rank(atom), atom)).collect();
        atoms.sort_by(|a, b| b.cmp(a));
        atoms
    }
}

fn degree(monomial: Term) -> u32 {
    match &*monomial.node() {
        Node::Product(factors) => factors.iter().map(|factor| factor.1).sum(),
        _ => 1,
    }
}

fn size(polynomial: Term) -> usize {
    polynomial.with_parts(<[_]>::len) + 1
}

/// What `divisor` must be multiplied by to give `monomial`. A square counts as a product of magnitudes.
fn cofactor(monomial: Term, divisor: Term) -> Option<Term> {
    let mut factors = monomial.factors();
    for (atom, exponent) in divisor.factors() {
        if let Some(found) = factors.iter_mut().find(|factor| factor.0 == atom && factor.1 >= exponent) {
            found.1 -= exponent;
        } else if let Node::Abs(inner) = *atom.node() {
            factors.iter_mut().find(|factor| factor.0 == inner && factor.1 >= 2)?.1 -= 2;
            factors.push((atom, 1));
        } else {
            return None;
        }
    }
    Some(Term::product(factors))
}
