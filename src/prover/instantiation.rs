//! Brings in what is known of the functions in a case, at the terms that it has.

use super::case::{Case, Role};
use super::quantifiers::{ENUMERATED, Quantifiers};
use crate::base::numeric::{Elementary, Rounding};
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::{Proof, Schema};
use crate::proof::logic::{Evaluator, Grid, Node, Sign, Sort, Symbol, Term, TermSet, subterms};

/// How far apart two applications may be and still be related by unfolding.
const CHAIN_LENGTH: u32 = 4;
/// Applications of one function that are compared pair by pair.
const PAIRED: usize = 14;
const MOST_ELEMENT_PAIRS: usize = 600;
/// Past this many facts, no further round of instantiation starts.
const ENOUGH_FACTS: usize = 3_000;

pub fn application(term: Term) -> Option<(Symbol, Vec<Term>)> {
    match &*term.node() {
        Node::Apply(symbol, arguments) => Some((*symbol, arguments.clone())),
        _ => None,
    }
}

/// The terms that share a key, in order of first appearance.
fn families<K: PartialEq>(terms: &[Term], key: impl Fn(Term) -> Option<K>) -> Vec<(K, Vec<Term>)> {
    let mut families: Vec<(K, Vec<Term>)> = Vec::new();
    for (key, term) in terms.iter().filter_map(|term| Some((key(*term)?, *term))) {
        match families.iter_mut().find(|family| family.0 == key) {
            Some(family) => family.1.push(term),
            None => families.push((key, vec![term])),
        }
    }
    families
}

/// All pairs of a small family; in a large one, each with the next few.
fn pairs(family: &[Term]) -> impl Iterator<Item = (Term, Term)> {
    let reach = if family.len() <= PAIRED { PAIRED } else { 2 };
    family
        .iter()
        .enumerate()
        .flat_map(move |(at, first)| family[at + 1..].iter().take(reach).map(|second| (*first, *second)))
}

impl Case {
    /// Instantiates quantifiers, and unfolds functions where that relates applications that are present.
    /// With `depth`, every application is also unfolded that many times.
    pub fn instantiated(&self, proof: &mut Proof, depth: usize) -> Case {
        let (mut case, mut quantifiers) = (self.clone(), Quantifiers::new(depth > 0));
        let mut sums = TermSet::default();
        for round in 0..depth + 3 {
            let (terms, before) = (case.terms(), case.facts.len());
            case.relate_sums(proof, &terms, &mut sums, depth > 0);
            case.instantiate_quantifiers(proof, &terms, &mut quantifiers, round);
            case.unfold(proof, &terms, round < depth);
            if case.facts.len() == before || case.facts.len() > ENOUGH_FACTS || proof.is_over() {
                break;
            }
        }
        case
    }

    fn unfold(&mut self, proof: &mut Proof, terms: &[Term], always: bool) {
        let function =
            |term| application(term).map(|call| call.0).filter(|symbol| matches!(symbol, Symbol::Function(..)));
        for (symbol, family) in families(terms, function) {
            let present: TermSet = family.iter().copied().collect();
            let absent = |claim: Term| -> Vec<Term> {
                subterms([claim])
                    .into_iter()
                    .filter(|term| function(*term) == Some(symbol) && !present.contains(term))
                    .collect()
            };
            for call in family.iter().copied() {
                if proof.theory.expand(call) != call {
                    self.add(proof.define(Definition::Expansion(call)), Role::Derived);
                    continue;
                }
                // `f(2*n + 1)` at `n == 0` is no base case, but is as good as one.
                let may_be_zero =
                    |part: &Term| part.is_variable() && self.states(part.at_least(0)) && !self.states(part.at_least(1));
                let counters = subterms([call]).into_iter().filter(|part| part.is_integer() && may_be_zero(part));
                let least = call.substitute(counters.map(|counter| (counter, Term::from(0))).collect::<Vec<_>>());
                if least != call && least.node().operands().contains(&Term::from(1)) {
                    self.add(proof.define(Definition::Expansion(least)), Role::Derived);
                }
                let has_earlier = family.iter().any(|other| is_few_steps_from(call, *other));
                let mut chain = vec![proof.define(Definition::Unfolding(call))];
                let mut missing = absent(chain[0].term());
                while let ([next], true) = (&missing[..], has_earlier && chain.len() < CHAIN_LENGTH as usize) {
                    let (link, next) = (proof.define(Definition::Unfolding(*next)), *next);
                    missing = absent(link.term()).into_iter().filter(|term| *term != next).collect();
                    chain.push(link);
                }
                let has_landed = || {
                    chain.len() == 1
                        || chain
                            .last()
                            .is_some_and(|last| subterms([last.term()]).iter().any(|term| present.contains(term)))
                };
                let chosen: Vec<_> = match missing.is_empty() && has_landed() {
                    true => chain,
                    false => chain[0].conjuncts().filter(|clause| always || absent(clause.term()).is_empty()).collect(),
                };
                chosen.into_iter().for_each(|fact| self.add(fact, Role::Derived));
            }
        }
    }

    /// Adds the prelude's laws of one application; with `relations`, those between two as well.
    pub fn with_laws(&self, proof: &mut Proof, relations: bool) -> Case {
        let mut case = self.clone();
        let factorial = proof.theory.prelude.get("fact").map(|index| Symbol::Function(*index, Sort::Int));
        for (symbol, family) in families(&self.terms(), |term| application(term).map(|call| call.0)) {
            let (single, related, paired): (&[_], &[_], &[_]) = match symbol {
                _ if Some(symbol) == factorial => (&["fact_positive"], &[], &["fact_monotone"]),
                Symbol::Elementary(Elementary::Sin) => (&["sin_bounds"], &["pythagoras", "parity"], &["sin_lipschitz"]),
                Symbol::Elementary(Elementary::Cos) => (&["cos_bounds"], &["pythagoras", "parity"], &["cos_lipschitz"]),
                Symbol::Elementary(Elementary::Exp) => (&["exp_bounds"], &["ln_exp"], &["exp_monotone"]),
                Symbol::Elementary(Elementary::Ln) => (&[], &["ln_bounds", "exp_ln"], &["ln_monotone"]),
                Symbol::Elementary(Elementary::Atan) => (&["atan_bounds"], &[], &["atan_lipschitz"]),
                _ => (&[], &[], &[]),
            };
            let arguments = |term| application(term).map(|call| call.1).unwrap_or_default();
            let mut instances: Vec<(&str, Vec<Term>)> = Vec::new();
            for call in family.iter().filter(|call| relations || !call.is_closed()) {
                instances.extend(
                    single.iter().chain(related.iter().filter(|_| relations)).map(|law| (*law, arguments(*call))),
                );
            }
            for ((a, b), law) in
                pairs(&family).filter(|_| relations).flat_map(|pair| paired.iter().map(move |law| (pair, *law)))
            {
                instances.extend([
                    (law, [arguments(a), arguments(b)].concat()),
                    (law, [arguments(b), arguments(a)].concat()),
                ]);
            }
            if relations && matches!(symbol, Symbol::Table(..)) {
                family
                    .iter()
                    .for_each(|element| case.add(proof.define(Definition::Unfolding(*element)), Role::Derived));
            }
            instances
                .into_iter()
                .filter_map(|(law, at)| proof.law(law, &at))
                .for_each(|fact| case.add(fact, Role::Derived));
        }
        if case.terms().contains(&Term::apply(Symbol::Pi, Vec::new())) {
            proof.law("pi_enclosure", &[]).into_iter().for_each(|fact| case.add(fact, Role::Derived));
        }
        case
    }

    /// Adds the meaning of each operation that the solver sees as a constant. With `relations`, roundings and
    /// reciprocals are also compared with each other.
    pub fn defined(&self, proof: &mut Proof, relations: bool) -> Case {
        let mut case = self.clone();
        let (terms, theory) = (self.terms(), proof.theory);
        let products: Vec<Term> = terms.iter().copied().filter(|term| term.is_product()).take(100).collect();
        let head = |term: Term| match &*term.node() {
            Node::Apply(symbol, _) => Some(Node::Apply(*symbol, Vec::new())),
            Node::Round(grid, mode, _) if relations => Some(Node::Round(*grid, *mode, Term::from(0))),
            Node::Inverse(_) if relations => Some(Node::Inverse(Term::from(0))),
            _ => None,
        };
        let is_literal = |term: &Term| term.node().operands().iter().all(|index| index.as_number().is_some());
        let pairs_in = |(head, family): &(Node, Vec<Term>)| -> Vec<(Term, Term)> {
            let Node::Apply(Symbol::Array(..) | Symbol::Total(..), _) = head else {
                return pairs(family).filter(|(a, b)| !a.is_closed() || !b.is_closed()).collect();
            };
            let varying = family.iter().rev().filter(|term| !is_literal(term));
            let with_others =
                varying.flat_map(|a| family.iter().filter(move |b| *b < a || is_literal(b)).map(move |b| (*a, *b)));
            with_others.filter(|(a, b)| !is_few_steps_from(*a, *b)).take(MOST_ELEMENT_PAIRS).collect()
        };
        for (a, b) in families(&terms, head).iter().flat_map(pairs_in) {
            if proof.is_over() {
                return case;
            }
            let pair = proof.define(Definition::Pair(a, b));
            case.add(pair, Role::Derived);
            // The solver does not know that equal factors give equal products.
            for product in products.iter().filter(|_| !pair.term().is(true)) {
                let others = Term::product(
                    product.factors().into_iter().map(|(factor, times)| (factor, times - u32::from(factor == a))),
                );
                if others != *product && products.binary_search(&(others * b)).is_ok() {
                    let instance = proof.instance(Schema::Expansion(1, 1), vec![a, others, b, others]);
                    case.add(instance, Role::Hint);
                }
            }
        }
        let is_exact = |term: &&Term| {
            matches!(*term.node(), Node::Apply(Symbol::Elementary(_), _))
                && Evaluator::new(16).number(**term).is_some_and(|value| value.exact().is_some())
        };
        terms.iter().filter(is_exact).for_each(|term| case.add(proof.define(Definition::Value(*term)), Role::Derived));
        let mut done = TermSet::default();
        for round in 0..3 {
            let mut fresh = case.terms();
            fresh.retain(|term| done.insert(*term));
            for term in fresh {
                if proof.is_over() {
                    return case;
                }
                let mut add = |definition, role| case.add(proof.define(definition), role);
                match &*term.node() {
                    Node::Round(grid, _, exact) => {
                        add(Definition::Meaning(term), Role::Meaning);
                        if let (Grid::Multiples(_), true) = (grid, relations) {
                            let nearby = subterms([*exact])
                                .into_iter()
                                .rev()
                                .filter(|part| part.sort() == term.sort() && part.is_variable());
                            let values = nearby.take(4).flat_map(|value| [value, -value]).chain([Term::from(0)]);
                            values.for_each(|value| add(Definition::Gap(term - value), Role::Hint));
                        }
                    }
                    Node::Inverse(_) | Node::Apply(Symbol::Elementary(Elementary::Sqrt), _) => {
                        add(Definition::Meaning(term), Role::Meaning)
                    }
                    Node::Apply(Symbol::Array(..), _) => add(Definition::Member(term), Role::Bound),
                    Node::Apply(Symbol::Power | Symbol::BitAnd, _) => add(Definition::Meaning(term), Role::Derived),
                    Node::Apply(Symbol::Table(table, _), _)
                        if theory.tables[*table].elements.len() <= ENUMERATED as usize =>
                    {
                        let table = &theory.tables[*table];
                        let listed = if relations || table.bounds.is_none() { table.elements.len() } else { 0 };
                        (0..listed).for_each(|at| add(Definition::Elements(term, at, at), Role::Hint));
                        (0..listed)
                            .for_each(|at| add(Definition::Gap(term.node().operands()[0] - at as i64), Role::Hint));
                    }
                    Node::Compare(sign, value) if round == 0 && terms.binary_search(&term).is_ok() => {
                        let value = value.primitive().1;
                        if *sign == Sign::Zero
                            || matches!(value.sort(), Sort::Multiple(_)) && (*sign == Sign::Positive || relations)
                        {
                            add(Definition::Gap(value), Role::Hint);
                        }
                    }
                    _ => {}
                }
            }
        }
        case
    }

    /// Adds what only integers can say.
    pub fn on_grid(&self, proof: &mut Proof) -> Case {
        let mut case = self.clone();
        for term in self
            .terms()
            .into_iter()
            .filter(|term| matches!(*term.node(), Node::Variable { .. } | Node::Round(..) | Node::Apply(..)))
        {
            case.add(proof.define(Definition::Grid(term)), Role::Hint);
        }
        // What two shifts of one word differ by is a few of its bits.
        let shifted = |term: Term| match *term.node() {
            Node::Round(Grid::Integers(_), Rounding::Floor, exact) => Some(exact.primitive()),
            _ => None,
        };
        for (_, mut shifts) in families(&self.terms(), |term| Some(shifted(term)?.1)) {
            shifts.sort_by_key(|term| shifted(*term));
            for pair in shifts.windows(2) {
                let Some(((far, _), (near, _))) = shifted(pair[0]).zip(shifted(pair[1])) else { continue };
                let bits = pair[1] - pair[0] * (&near / &far);
                [bits, bits + 1 - near / far]
                    .into_iter()
                    .for_each(|it| case.add(proof.define(Definition::Gap(it)), Role::Hint));
            }
        }
        case
    }
}

/// Whether two applications differ, but only by small constants in their arguments.
fn is_few_steps_from(call: Term, other: Term) -> bool {
    let gaps = call
        .node()
        .operands()
        .into_iter()
        .zip(other.node().operands())
        .filter(|(a, b)| a != b && a.sort() != Sort::Bool);
    let gaps: Option<Vec<i64>> = gaps.map(|(a, b)| (a - b).as_number()?.to_i64()).collect();
    gaps.is_some_and(|gaps| !gaps.is_empty() && gaps.iter().all(|gap| gap.abs() <= CHAIN_LENGTH.into()))
}
