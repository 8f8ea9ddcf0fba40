//! Checks refutations in linear arithmetic, which are found elsewhere. Most queries then need no solver process.
//!
//! As for the solver, a product, a rounding or a call is an unknown, and an integer is a real.

use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::proof::logic::{Node, Sign, Term, TermMap};
use rustc_hash::FxHashMap;

/// A constant plus multiples of unknowns, and how that compares with zero.
pub struct Constraint {
    pub parts: Vec<(usize, Rat)>,
    pub constant: Rat,
    pub sign: Sign,
}

/// The numbers are those of other formulas.
pub enum Formula {
    Linear(Constraint),
    /// A condition that is not looked into, and its value.
    Flag(Term, bool),
    All(Vec<usize>),
    Any(Vec<usize>),
}

#[derive(Default)]
pub struct Problem {
    pub formulas: Vec<Formula>,
    pub assertions: Vec<usize>,
    /// For each unknown that is a choice, a magnitude or a group: `Any` of `All` of a condition and an equation.
    pub definitions: Vec<Option<usize>>,
    unknowns: TermMap<usize>,
    terms: Vec<Term>,
    numbers: FxHashMap<(Term, bool), usize>,
}

/// Why the formulas that are known cannot all hold.
pub enum Refutation {
    /// One flag with both values.
    Clash(usize, usize),
    /// These multiples of constraints add up to a false one about numbers alone.
    Sum(Vec<(usize, Rat)>),
    /// One for each alternative of a formula, with that alternative known too.
    Cases(usize, Vec<Refutation>),
}

/// What a search for a refutation may say. None of it is trusted.
pub enum Finding {
    /// With the positions of the assertions that it needs.
    Refutation(Refutation, Vec<usize>),
    Satisfiable,
    TooHard,
}

impl Problem {
    pub fn new(assertions: &[Term]) -> Problem {
        let mut problem = Problem::default();
        problem.assertions = assertions.iter().map(|term| problem.formula(*term, true)).collect();
        while let Some(term) = problem.terms.get(problem.definitions.len()).copied() {
            let definition = problem.definition(term);
            problem.definitions.push(definition);
        }
        problem
    }

    fn add(&mut self, formula: Formula) -> usize {
        self.formulas.push(formula);
        self.formulas.len() - 1
    }

    fn unknown(&mut self, term: Term) -> usize {
        *self.unknowns.entry(term).or_insert_with(|| {
            self.terms.push(term);
            self.terms.len() - 1
        })
    }

    /// That the value, or its negation, less an unknown if one is given, has the sign.
    fn constraint(&mut self, (value, is_negated): (Term, bool), less: Option<Term>, sign: Sign) -> usize {
        let ((constant, parts), signed) = (value.linear(), |number: Rat| if is_negated { -number } else { number });
        let parts = parts.into_iter().map(|(part, times)| (part, signed(times))).chain(less.map(|it| (it, -Rat::ONE)));
        let parts = parts.map(|(part, times)| (self.unknown(part), times)).collect();
        self.add(Formula::Linear(Constraint { parts, constant: signed(constant), sign }))
    }

    /// That the condition has this value.
    fn formula(&mut self, condition: Term, holds: bool) -> usize {
        if let Some(known) = self.numbers.get(&(condition, holds)) {
            return *known;
        }
        let connected = |parts: Vec<usize>, is_and| if is_and { Formula::All(parts) } else { Formula::Any(parts) };
        let number = match &*condition.node() {
            Node::Bool(value) => self.add(connected(Vec::new(), *value == holds)),
            Node::Not(inner) => self.formula(*inner, !holds),
            node @ (Node::And(parts) | Node::Or(parts)) => {
                let parts = parts.iter().map(|part| with_stack(|| self.formula(*part, holds))).collect();
                self.add(connected(parts, matches!(node, Node::And(_)) == holds))
            }
            Node::Compare(sign, value) if holds => self.constraint((*value, false), None, *sign),
            Node::Compare(Sign::NonNegative, value) => self.constraint((*value, true), None, Sign::Positive),
            Node::Compare(Sign::Positive, value) => self.constraint((*value, true), None, Sign::NonNegative),
            Node::Compare(Sign::Zero, value) => {
                let sides = [false, true].map(|side| self.constraint((*value, side), None, Sign::Positive));
                self.add(Formula::Any(sides.into()))
            }
            _ => self.add(Formula::Flag(condition, holds)),
        };
        self.numbers.insert((condition, holds), number);
        number
    }

    fn definition(&mut self, term: Term) -> Option<usize> {
        let cases = match *term.node() {
            Node::Group(inner) => vec![(self.add(Formula::All(Vec::new())), (inner, false))],
            Node::Abs(inner) => [((inner, false), Sign::NonNegative), ((inner, true), Sign::Positive)]
                .map(|(value, sign)| (self.constraint(value, None, sign), value))
                .into(),
            Node::Choice(condition, then, otherwise) => {
                vec![
                    (self.formula(condition, true), (then, false)),
                    (self.formula(condition, false), (otherwise, false)),
                ]
            }
            _ => return None,
        };
        let case = |(condition, value)| {
            let equation = self.constraint(value, Some(term), Sign::Zero);
            self.add(Formula::All(vec![condition, equation]))
        };
        let cases = cases.into_iter().map(case).collect();
        Some(self.add(Formula::Any(cases)))
    }

    /// Whether it shows that the assertions at these positions cannot all hold.
    pub fn is_refuted(&self, refutation: &Refutation, core: &[usize]) -> bool {
        let given = core.iter().map(|position| self.assertions[*position]);
        let given = given.chain(self.definitions.iter().flatten().copied()).collect();
        self.is_refuted_with(refutation, given, &mut vec![false; self.formulas.len()])
    }

    fn is_refuted_with(&self, refutation: &Refutation, mut given: Vec<usize>, is_known: &mut [bool]) -> bool {
        let mut learnt = Vec::new();
        while let Some(formula) = given.pop() {
            if !std::mem::replace(&mut is_known[formula], true) {
                learnt.push(formula);
                given.extend(if let Formula::All(parts) = &self.formulas[formula] { &parts[..] } else { &[] });
            }
        }
        let is_valid = match refutation {
            Refutation::Clash(a, b) => match (&self.formulas[*a], &self.formulas[*b]) {
                (Formula::Flag(x, p), Formula::Flag(y, q)) => is_known[*a] && is_known[*b] && x == y && p != q,
                _ => false,
            },
            Refutation::Sum(multiples) => multiples.iter().all(|it| is_known[it.0]) && self.is_false_sum(multiples),
            Refutation::Cases(formula, each) => match &self.formulas[*formula] {
                Formula::Any(cases) if is_known[*formula] && cases.len() == each.len() => (cases.iter().zip(each))
                    .all(|(case, refutation)| with_stack(|| self.is_refuted_with(refutation, vec![*case], is_known))),
                _ => false,
            },
        };
        learnt.into_iter().for_each(|formula| is_known[formula] = false);
        is_valid
    }

    fn is_false_sum(&self, multiples: &[(usize, Rat)]) -> bool {
        let (mut weights, mut constant, mut is_strict) = (FxHashMap::<usize, Rat>::default(), Rat::ZERO, false);
        for (formula, factor) in multiples {
            let Formula::Linear(constraint) = &self.formulas[*formula] else { return false };
            if constraint.sign != Sign::Zero && !factor.is_positive() {
                return false;
            }
            constraint
                .parts
                .iter()
                .for_each(|(unknown, times)| *weights.entry(*unknown).or_default() += times * factor);
            constant += &constraint.constant * factor;
            is_strict |= constraint.sign == Sign::Positive;
        }
        weights.values().all(Rat::is_zero) && (constant.is_negative() || is_strict && constant.is_zero())
    }
}
