//! What the prover may know besides an obligation's hypotheses: definitions, and the prelude's laws.

use super::commands::{Lowered, Lowering};
use super::values::Held;
use crate::base::numeric::Rat;
use crate::program::typed::*;
use crate::proof::logic::{Evaluator, Node, Sort, Substitution, Symbol, Term, TermMap, free_variables, subterms};
use std::collections::BTreeMap;

/// A term with parameters, which stands wherever the arguments meet `guard`.
#[derive(Clone, PartialEq)]
pub struct Template {
    pub parameters: Vec<Term>,
    pub guard: Term,
    pub body: Term,
}

impl Template {
    /// The guard and the body at these arguments.
    pub fn at(&self, arguments: &[Term]) -> (Term, Term) {
        let mut substitution = Substitution::new(self.parameters.iter().copied().zip(arguments.iter().copied()));
        // The body's normal form takes each parameter to be of its sort.
        let is_of_sort = |(parameter, argument): (&Term, &Term)| match parameter.sort() {
            Sort::Real => true,
            sort => argument.sort() == sort || argument.is_integer() && sort != Sort::Bool,
        };
        let fits = self.parameters.iter().zip(arguments).all(is_of_sort);
        (if fits { substitution.apply(self.guard) } else { Term::truth(false) }, substitution.apply(self.body))
    }
}

/// An axiom or lemma of the prelude.
#[derive(Clone)]
pub struct Law {
    pub id: ProcedureId,
    pub claim: Template,
}

#[derive(Clone, Default)]
pub struct Table {
    pub name: String,
    pub elements: Vec<Term>,
    /// The least and greatest value of each element, where they are numbers.
    pub bounds: Option<Vec<(Rat, Rat)>>,
    /// An element as a function of its index.
    pub formula: Option<Template>,
}

/// A recursive function has a symbol for each form of the arrays and records that it is called with.
#[derive(Clone, PartialEq)]
struct Instance {
    id: FunctionId,
    compounds: Vec<Held>,
    /// The unknowns in those, which follow its other parameters.
    unknowns: Vec<Term>,
}

/// A recursion that changes its arrays has no end of forms. The later ones get no definition.
const MOST_INSTANCES: usize = 16;

/// Indexed by the numbers in the symbols.
#[derive(Default)]
pub struct Theory {
    pub function_names: Vec<String>,
    /// Missing for a function whose termination is the very thing being proved.
    pub functions: Vec<Option<Template>>,
    pub tables: Vec<Table>,
    pub laws: BTreeMap<String, Law>,
    /// For each unknown array: its name, and that an element is of its type.
    pub arrays: Vec<(String, Template)>,
    /// For each sum: a term, from the counter and then the other unknowns.
    pub summands: Vec<Template>,
    function_ids: Vec<Instance>,
    table_symbols: Vec<(ConstantId, Symbol)>,
    /// The prelude's functions by name.
    pub prelude: BTreeMap<String, usize>,
}

impl Lowering<'_> {
    /// The values with a placeholder for each variable, so that they are alike for all values of that form. Also
    /// returns the placeholders of `first` and of the other free variables, and the variables that they stand for.
    pub fn generalise(&mut self, values: &[Held], first: &[Term]) -> (Vec<Held>, Vec<Term>, Vec<Term>) {
        let (mut terms, indices) = (Vec::new(), values.iter().flat_map(Held::indices).collect::<Vec<_>>());
        values.iter().for_each(|value| {
            value.map(&mut |term| {
                terms.push(term);
                term
            });
        });
        let is_other =
            |variable: &Term| !variable.is_step() && !first.contains(variable) && !indices.contains(variable);
        let free: Vec<Term> = first.iter().copied().chain(free_variables(terms).into_iter().filter(is_other)).collect();
        let mut placeholder = |(at, variable): (usize, &Term)| {
            let sort = variable.sort();
            (*variable, *self.placeholders.entry((at, sort)).or_insert_with(|| Term::variable("any", sort)))
        };
        let renaming: Vec<(Term, Term)> = free.iter().chain(&indices).enumerate().map(&mut placeholder).collect();
        let general = values.iter().map(|value| value.substitute(renaming.iter().copied())).collect();
        (general, renaming[..free.len()].iter().map(|pair| pair.1).collect(), free)
    }

    /// The value of a call of a recursive function.
    pub fn application(&mut self, id: FunctionId, arguments: &[Held]) -> Term {
        let (compounds, numbers): (Vec<_>, Vec<_>) =
            arguments.iter().cloned().partition(|it| matches!(it, Held::Parts(_)));
        let (compounds, unknowns, free) = self.generalise(&compounds, &[]);
        let (function, theory, instance) = (&self.module[id], &mut self.theory, Instance { id, compounds, unknowns });
        let index = theory.function_ids.iter().position(|known| *known == instance).unwrap_or_else(|| {
            if function.span.file == Module::PRELUDE {
                theory.prelude.insert(function.name.clone(), theory.function_ids.len());
            }
            theory.function_ids.push(instance);
            theory.function_names.push(function.name.clone());
            theory.function_ids.len() - 1
        });
        let (sort, scale) = self.representation(function.result);
        Term::apply(Symbol::Function(index, sort), numbers.iter().map(Held::term).chain(free).collect()).scaled(&scale)
    }

    pub fn table_symbol(&mut self, id: ConstantId) -> Lowered<(Symbol, Rat)> {
        let constant = &self.module[id];
        let (length, (sort, scale)) =
            (self.table_length(id), self.representation(self.module.leaf_types(constant.ty)[0]));
        if let Some((_, symbol)) = self.theory.table_symbols.iter().find(|known| known.0 == id) {
            return Ok((*symbol, scale));
        }
        let mut entry = |index| self.unchecked(|this| Ok(this.entry(id, index)?.scaled(&scale.recip())));
        let elements = (0..length).map(|index| entry(Term::from(index))).collect::<Lowered<Vec<_>>>()?;
        let mut formula = None;
        if matches!(constant.value.kind, ExprKind::Over(..)) {
            let index = Term::variable("index", Sort::Real);
            let guard = index.between(0, elements.len() as i64 - 1) & index.equals(index.floor());
            formula = Some(Template { parameters: vec![index], guard, body: entry(index)? });
        }
        let bounds = elements.iter().map(|element| Evaluator::enclose(*element)).collect();
        // Elements are checked only where the table is read, but the sort holds everywhere: it must not contradict them.
        let is_on_grid = elements.iter().all(|element| element.is_integer() || element.sort() == sort);
        let symbol = Symbol::Table(self.theory.tables.len(), if is_on_grid { sort } else { Sort::Real });
        self.theory.table_symbols.push((id, symbol));
        self.theory.tables.push(Table { name: constant.name.clone(), elements, bounds, formula });
        Ok((symbol, scale))
    }

    /// The value of a closed expression's term, where it has just one.
    pub fn settle(&mut self, value: Term) -> Option<Rat> {
        self.define_functions().ok()?;
        Evaluator::enclose(self.theory.expand(value)).filter(|(low, high)| low == high).map(|bounds| bounds.0)
    }

    /// The parameters have no sort, so that the guard asks each argument to be of its type.
    fn template(
        &mut self,
        parameters: &[VarId],
        compounds: &[Held],
        requires: &[Expr],
        body: &[Expr],
    ) -> Lowered<(Template, Vec<Term>)> {
        let (mut compounds, mut unknowns) = (compounds.iter().cloned(), Vec::new());
        let mut value = |id: &VarId| {
            let Variable { name, ty, .. } = &self.module[*id];
            let given = if ty.is_compound() { compounds.next() } else { None };
            given.unwrap_or_else(|| {
                unknowns.push(Term::variable(name, if *ty == Type::Bool { Sort::Bool } else { Sort::Real }));
                Held::Term(unknowns[unknowns.len() - 1])
            })
        };
        let values: BTreeMap<VarId, Held> = parameters.iter().map(|id| (*id, value(id))).collect();
        let types =
            Term::all(values.iter().map(|(id, value)| self.holds_type(value, self.module[*id].ty)).collect::<Vec<_>>());
        let (requires, body) =
            self.with_values(values, |this| this.unchecked(|this| Ok((this.terms(requires)?, this.terms(body)?))))?;
        Ok((Template { parameters: unknowns, guard: types & Term::all(requires), body: Term::truth(true) }, body))
    }

    /// Gives a definition to each function that has been mentioned.
    pub fn define_functions(&mut self) -> Lowered<()> {
        while let Some(Instance { id, compounds, unknowns }) =
            self.theory.function_ids.get(self.theory.functions.len()).cloned()
        {
            let (function, earlier) = (&self.module[id], &self.theory.function_ids[..self.theory.functions.len()]);
            let forms = earlier.iter().filter(|instance| instance.id == id).count();
            if self.module.share_cycle(self.unit, Unit::Function(id)) || forms >= MOST_INSTANCES {
                self.theory.functions.push(None);
                continue;
            }
            let body = std::slice::from_ref(&function.body);
            let (mut template, body) = self.template(&function.parameters, &compounds, &function.requires, body)?;
            template.parameters.extend(unknowns);
            template.body = body[0].scaled(&self.representation(function.result).1.recip());
            self.theory.functions.push(Some(template));
        }
        Ok(())
    }

    /// Inside the prelude, only what stands earlier may be used: that rules out circular proofs.
    pub fn state_laws(&mut self) -> Lowered<()> {
        let own = self.module.span(self.unit);
        for (index, law) in self.module.procedures.iter().enumerate() {
            let is_earlier =
                own.file != Module::PRELUDE || matches!(self.unit, Unit::Procedure(_)) && law.span.start < own.start;
            if law.span.file == Module::PRELUDE && is_earlier && AUTOMATIC_LAWS.contains(&law.name.as_str()) {
                let (template, claims) = self.template(&law.parameters, &[], &law.requires, &law.ensures)?;
                let claim = Template { body: Term::all(claims), ..template };
                self.theory.laws.insert(law.name.clone(), Law { id: ProcedureId(index), claim });
            }
        }
        Ok(())
    }
}

/// The laws that the prover may apply with no `use`.
const AUTOMATIC_LAWS: [&str; 28] = [
    "fact_positive",
    "fact_monotone",
    "cos_taylor",
    "sin_taylor",
    "exp_taylor",
    "atan_taylor",
    "ln_taylor",
    "pi_enclosure",
    "pythagoras",
    "parity",
    "periodicity",
    "cos_addition",
    "sin_addition",
    "sin_bounds",
    "cos_bounds",
    "sin_lipschitz",
    "cos_lipschitz",
    "exp_addition",
    "exp_bounds",
    "exp_monotone",
    "ln_product",
    "ln_bounds",
    "ln_monotone",
    "ln_exp",
    "exp_ln",
    "atan_difference",
    "atan_bounds",
    "atan_lipschitz",
];

/// Unfoldings that one expansion may make.
const EXPANSION_FUEL: u32 = 4_000;

impl Theory {
    /// Unfolds, all the way, each application whose recursion is decided by constant arguments.
    pub fn expand(&self, term: Term) -> Term {
        let mut fuel = EXPANSION_FUEL;
        self.expand_with(term, &mut Default::default(), &mut fuel).unwrap_or(term)
    }

    fn expand_with(&self, term: Term, done: &mut TermMap<Term>, fuel: &mut u32) -> Option<Term> {
        if let Some(known) = done.get(&term) {
            return Some(*known);
        }
        let mut gave_up = false;
        let mut result = term.map_operands(|operand| {
            let expanded = if gave_up { None } else { self.expand_with(operand, done, fuel) };
            gave_up |= expanded.is_none();
            expanded.unwrap_or(operand)
        });
        if let Node::Apply(Symbol::Function(index, _), arguments) = &*result.node()
            && let Some(Some(definition)) = self.functions.get(*index)
            && arguments.iter().any(|argument| argument.as_number().is_some())
            && let (guard, body) = definition.at(arguments)
            && guard.is(true)
            && !branches_on_recursion(body, arguments)
        {
            *fuel = fuel.checked_sub(1)?;
            result = crate::base::limits::with_stack(|| self.expand_with(body, done, fuel))?;
        }
        done.insert(term, result);
        Some(result).filter(|result| !gave_up && result.linear().0.bits() <= crate::base::limits::NUMBER_BITS)
    }
}

/// Whether an undecided test guards a call, so that unfolding might never end.
fn branches_on_recursion(body: Term, arguments: &[Term]) -> bool {
    let is_call = |term: &Term| matches!(*term.node(), Node::Apply(Symbol::Function(..), _));
    let (mut terms, given) = (subterms([body]), subterms(arguments.iter().copied()));
    terms.retain(|term| given.binary_search(term).is_err());
    terms.iter().any(is_call)
        && terms.iter().any(|term| matches!(*term.node(), Node::Choice(..) | Node::Or(_) | Node::And(_)))
}

impl Table {
    /// The least and the greatest of some elements, where they are numbers.
    pub fn hull(&self, first: usize, last: usize) -> Option<(Rat, Rat)> {
        let bounds = self.bounds.as_ref()?.get(first..=last)?;
        Some((bounds.iter().map(|pair| &pair.0).min()?.clone(), bounds.iter().map(|pair| &pair.1).max()?.clone()))
    }
}
