//! An obligation as it was generated: its hypotheses and goal, and the definitions of what they mention.

use super::Writer;
use crate::base::numeric::Rounding;
use crate::proof::kernel::definitions::Definition;
use crate::proof::kernel::sums::SumRule;
use crate::proof::logic::{Grid, Node, Sort, Symbol, Term, TermSet, subterms};
use crate::proof::solver::{Describer, Logic, Script};
use crate::proof::vc::Task;

/// The claim for all values of the variables.
fn universally(variables: &[Term], claim: Term) -> Term {
    variables.iter().rev().fold(claim, |body, variable| match variable.sort() {
        Sort::Bool => Term::all([true, false].map(|value| body.substitute([(*variable, Term::truth(value))]))),
        _ => Term::for_all(*variable, *variable, *variable + 1, body),
    })
}

impl Writer<'_> {
    pub(super) fn plain_script(&self, task: &Task) -> String {
        let mut assertions: Vec<(Term, String)> =
            task.hypotheses.iter().map(|(term, source)| (*term, self.describe_source(*source))).collect();
        assertions.retain(|assertion| !assertion.0.is(true));
        let denied = (!task.goal, "the claim, denied".to_string());
        let mut pending: Vec<Term> = assertions.iter().chain([&denied]).map(|assertion| assertion.0).collect();
        let (mut seen, mut heads) = (TermSet::default(), rustc_hash::FxHashSet::default());
        let ground = subterms(pending.clone());
        while let Some(term) = pending.pop() {
            if seen.insert(term) {
                pending.extend(term.node().operands());
                let definition = self.definition(term, ground.binary_search(&term).is_ok(), |head| heads.insert(head));
                if !definition.is(true) {
                    pending.push(definition);
                    assertions.push((definition, "a definition".into()));
                }
            }
        }
        assertions.push(denied);
        let describer = Describer(&self.conditions.theory);
        Script::standalone(&assertions, Logic::Plain, false, Some(&describer))
            .expect("everything can be said in this logic")
            .text
    }

    /// A ground term is defined as it stands. One under a quantifier, and any function, is defined for all arguments, once.
    fn definition(&self, term: Term, is_ground: bool, mut is_first: impl FnMut(Node) -> bool) -> Term {
        let theory = &self.conditions.theory;
        let meaning = |term: Term| Definition::Meaning(term).statement(theory);
        let unknown = || Term::variable("x", Sort::Real);
        match &*term.node() {
            Node::Round(Grid::Integers(_), Rounding::Floor, _) => Term::truth(true),
            Node::Variable { .. } if is_ground => Definition::Grid(term).statement(theory),
            Node::Round(..) | Node::Apply(Symbol::BitAnd | Symbol::Elementary(_), _) if is_ground => {
                meaning(term) & Definition::Grid(term).statement(theory)
            }
            Node::Round(grid, mode, _) if is_first(Node::Round(*grid, *mode, Term::from(0))) => {
                let exact = unknown();
                universally(&[exact], meaning(exact.round_lazily(*grid, *mode)))
            }
            Node::Apply(symbol @ Symbol::Power, _) if is_first(Node::Apply(*symbol, Vec::new())) => {
                let (base, exponent) = (unknown(), Term::variable("n", Sort::Int));
                let step = (exponent.at_least(0) | !base.equals(0))
                    .implies(base.pow(exponent + 1).equals(base * base.pow(exponent)));
                universally(&[base, exponent], step & exponent.equals(0).implies(base.pow(exponent).equals(1)))
            }
            Node::Apply(symbol @ Symbol::Function(index, _), _) if is_first(Node::Apply(*symbol, Vec::new())) => {
                let Some(function) = &theory.functions[*index] else { return Term::truth(true) };
                let call = Term::apply(*symbol, function.parameters.clone());
                universally(&function.parameters, function.guard.implies(call.equals(function.body)))
            }
            Node::Apply(symbol @ Symbol::Array(index, _), _) if is_first(Node::Apply(*symbol, Vec::new())) => {
                universally(&theory.arrays[*index].1.parameters, theory.arrays[*index].1.body)
            }
            Node::Apply(symbol @ Symbol::Total(index, _), _) if is_first(Node::Apply(*symbol, Vec::new())) => {
                let parameters =
                    [&[Term::variable("from", Sort::Int)], &theory.summands[*index].parameters[..]].concat();
                let total = Term::apply(*symbol, parameters.clone());
                universally(&parameters, Definition::Sum(total, SumRule::Last).statement(theory))
            }
            Node::Apply(symbol @ Symbol::Table(index, _), _) if is_first(Node::Apply(*symbol, Vec::new())) => {
                let length = theory.tables[*index].elements.len();
                Term::all((0..length).map(|at| {
                    Definition::Elements(Term::apply(*symbol, vec![Term::from(at as i64)]), at, at).statement(theory)
                }))
            }
            _ => Term::truth(true),
        }
    }
}
