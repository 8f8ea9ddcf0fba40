//! Whether a solver's model is a real state: one that meets the hypotheses and breaks the goal, worked out exactly.

use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::sums::Sum;
use crate::proof::logic::{Evaluator, Grid, Node, Sign, Sort, Symbol, Term, TermMap, subterms};
use crate::proof::vc::{Task, Theory};
use std::collections::BTreeSet;

/// The terms that one check of a state may work out.
const FUEL: u32 = 100_000;
/// How often the variables that equations define are worked out again.
const REPAIRS: usize = 12;

struct State<'a> {
    theory: &'a Theory,
    values: TermMap<Rat>,
    done: TermMap<Option<Term>>,
    fuel: u32,
}

impl State<'_> {
    /// The term with no unknown left in it. A variable that has no value yet is given 0.
    fn closed(&mut self, term: Term) -> Option<Term> {
        if let Some(known) = self.done.get(&term) {
            return *known;
        }
        self.fuel = self.fuel.checked_sub(1)?;
        let result = with_stack(|| self.close(term));
        self.done.insert(term, result);
        result
    }

    fn number(&mut self, term: Term) -> Option<Rat> {
        Evaluator::enclose(self.closed(term)?).filter(|(low, high)| low == high).map(|bounds| bounds.0)
    }

    fn truth(&mut self, condition: Term) -> Option<bool> {
        Evaluator::new(384).truth(self.closed(condition)?)
    }

    fn close(&mut self, term: Term) -> Option<Term> {
        let node = term.node();
        match *node {
            Node::Variable { .. } => {
                let value = self.values.entry(term).or_default().clone();
                let step = match term.sort() {
                    Sort::Bool => return Some(Term::truth(value.is_one())),
                    _ if term.is_step() => {
                        return (value.is_positive() && value.recip().is_integer()).then(|| value.into());
                    }
                    Sort::Real => return Some(value.into()),
                    Sort::Int => Rat::ONE,
                    Sort::Multiple(step) => self.number(step)?,
                };
                return value.is_multiple_of(&step).then(|| value.into());
            }
            Node::Choice(condition, then, otherwise) => {
                let chosen = if self.truth(condition)? { then } else { otherwise };
                return self.closed(chosen);
            }
            Node::And(ref parts) | Node::Or(ref parts) => {
                let decisive = matches!(*node, Node::Or(_));
                let truths: Vec<_> = parts.iter().map(|part| self.truth(*part)).collect();
                let is_decided = truths.contains(&Some(decisive));
                return (is_decided || !truths.contains(&None)).then(|| Term::truth(is_decided == decisive));
            }
            Node::Round(Grid::Multiples(step), mode, exact) => {
                let step = self.number(step)?;
                return Some(
                    self.closed(exact)?.scaled(&step.recip()).round(Grid::Integers(0), mode.as_executed()) * step,
                );
            }
            Node::Round(grid, mode, exact) => return Some(self.closed(exact)?.round(grid, mode.as_executed())),
            Node::ForAll { counter, from, to, body } => {
                for at in self.number(from)?.to_i64()?..self.number(to)?.to_i64()? {
                    self.fuel = self.fuel.checked_sub(1)?;
                    if !self.truth(body.substitute([(counter, Term::from(at))]))? {
                        return Some(Term::truth(false));
                    }
                }
                return Some(Term::truth(true));
            }
            Node::Inverse(divisor) if self.closed(divisor)? == Term::from(0) => return Some(Term::from(0)),
            _ => {}
        }
        let operands = node.operands().into_iter().map(|operand| self.closed(operand)).collect::<Option<Vec<_>>>()?;
        match *node {
            Node::Apply(Symbol::Function(index, _), _) => {
                let (guard, body) = self.theory.functions.get(index)?.as_ref()?.at(&operands);
                self.truth(guard)?.then(|| self.closed(body))?
            }
            Node::Apply(symbol @ Symbol::Array(..), _) => {
                let element = Term::apply(symbol, operands);
                let value = Term::from(self.values.entry(element).or_default().clone());
                self.truth(Definition::Member(element).statement(self.theory).substitute([(element, value)]))?
                    .then_some(value)
            }
            Node::Apply(symbol @ Symbol::Total(..), _) => {
                let sum = Sum::of(Term::apply(symbol, operands), self.theory)?;
                let mut rounds = self.number(sum.from)?.to_i64()?..self.number(sum.to)?.to_i64()?;
                rounds.try_fold(Term::from(0), |total, at| {
                    self.fuel = self.fuel.checked_sub(1)?;
                    Some(total + self.closed(sum.term(Term::from(at)))?)
                })
            }
            Node::Apply(Symbol::Table(index, _), _) => {
                let at = usize::try_from(self.number(operands[0])?.to_i64()?).ok()?;
                self.closed(*self.theory.tables[index].elements.get(at)?)
            }
            _ => Some(term.map_operands(|operand| self.done.get(&operand).copied().flatten().unwrap_or(operand))),
        }
    }

    /// Solves a false equation for a variable that stands alone in it. The solver only guessed at the functions there.
    fn repair(&mut self, equation: Term) -> Option<()> {
        let Node::Compare(Sign::Zero, difference) = *equation.node() else { return None };
        let is_alone =
            |(part, times): &(Term, Rat)| part.is_variable() && !(difference - part.scaled(times)).mentions(*part);
        let (variable, times) = difference.linear().1.into_iter().rfind(is_alone)?;
        let value = self.number(variable - difference.scaled(&times.recip()))?;
        self.values.insert(variable, value);
        self.done.clear();
        Some(())
    }
}

impl Task<'_> {
    /// The model, or one close to it, if it is a real state. Its terms last until the arena is left.
    pub fn confirm(&self, model: &[(Term, Rat)]) -> Option<Vec<(Term, Rat)>> {
        let (theory, values) = (&self.conditions.theory, model.iter().cloned().collect());
        let mut state = State { theory, values, done: TermMap::default(), fuel: FUEL };
        for (element, value) in model.iter().filter(|entry| !entry.0.is_variable()) {
            let place = element.map_operands(|index| state.closed(index).unwrap_or(index));
            state.values.insert(place, value.clone());
        }
        let claims: Vec<Term> = self.hypotheses.iter().flat_map(|it| it.0.conjuncts()).chain([!self.goal]).collect();
        for _ in 0..REPAIRS {
            match claims.iter().find(|claim| state.truth(**claim) != Some(true)) {
                Some(broken) => state.repair(*broken)?,
                None => return Some(state.values.into_iter().collect()),
            }
        }
        None
    }

    /// In words, what takes the task beyond linear arithmetic.
    pub fn obstacles(&self) -> Vec<String> {
        let theory = &self.conditions.theory;
        let describe = |term: Term| match &*term.node() {
            _ if term.is_closed() && !matches!(*term.node(), Node::Apply(..)) => None,
            Node::Product(_) | Node::Inverse(_) => Some("products of unknowns".to_string()),
            Node::Apply(Symbol::Power, _) => Some("a power with a variable exponent".into()),
            Node::Apply(Symbol::BitAnd, _) => Some("bit operations".into()),
            Node::Apply(Symbol::Elementary(function), _) => Some(format!("`{}`", function.name())),
            Node::Apply(Symbol::Function(index, _), _) => Some(format!("`{}`", theory.function_names[*index])),
            Node::Apply(Symbol::Table(index, _), _) => Some(format!("the table `{}`", theory.tables[*index].name)),
            Node::Apply(Symbol::Total(..), _) => Some("a sum".into()),
            Node::ForAll { .. } => Some("a quantifier".into()),
            _ => None,
        };
        let among = |roots: Vec<Term>| subterms(roots).into_iter().filter_map(describe).collect::<BTreeSet<_>>();
        let (own, others) = (among(vec![self.goal]), among(self.hypotheses.iter().map(|it| it.0).collect()));
        own.iter().chain(others.difference(&own)).take(4).cloned().collect()
    }
}
