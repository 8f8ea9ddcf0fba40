//! A program on arrays and records as one on numbers, which is all that the searches and the sweep know.

use super::{Example, Hint, TestReport, settings};
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::base::source::{Error, Flaw};
use crate::program::interpreter::{self, Ending, Failure};
use crate::program::typed::*;
use std::collections::HashMap;

/// The most numbers in the inputs of a search, and the most of them that may differ.
pub const MOST_LEAVES: u64 = 1 << 16;
pub const MOST_FREE: u64 = 1 << 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    /// Of each parameter that may have any.
    pub lengths: Vec<usize>,
    /// An array's elements repeat after so many.
    pub period: usize,
}

/// A copy of the program whose parameters are the numbers and conditions in the original's.
pub struct Flat<'a> {
    original: (&'a Module, ProcedureId),
    pub module: Module,
    pub program: ProcedureId,
    /// Each parameter of the original, from those of the copy.
    forms: Vec<Expr>,
}

pub fn has_compounds(module: &Module, program: ProcedureId) -> bool {
    module[program].parameters.iter().any(|id| module[*id].ty.is_compound())
}

pub fn open_arrays(module: &Module, program: ProcedureId) -> Vec<VarId> {
    module[program]
        .parameters
        .iter()
        .copied()
        .filter(|id| matches!(module.array(module[*id].ty), Some((_, None))))
        .collect()
}

impl Shape {
    pub fn leaves(&self, module: &Module, program: ProcedureId) -> u64 {
        let open = open_arrays(module, program);
        let count = |id: &VarId| {
            let length = open.iter().position(|it| it == id).map_or(1, |at| self.lengths[at]);
            module.leaf_count(module[*id].ty).saturating_mul(length as u64)
        };
        module[program].parameters.iter().map(count).fold(0, u64::saturating_add)
    }
}

impl<'a> Flat<'a> {
    /// One that has all the inputs of the original. None is needed if they are numbers already.
    pub fn whole(module: &'a Module, program: ProcedureId) -> Result<Option<Flat<'a>>, Error> {
        let shape = Shape { lengths: Vec::new(), period: usize::MAX };
        let refusal = match open_arrays(module, program).first() {
            Some(id) => Flaw::new(
                module[*id].span,
                format!("`{}` has any length, so its values cannot all be run", module[*id].name),
            ),
            None if shape.leaves(module, program) > MOST_FREE => Flaw::new(
                module[program].span,
                format!("the inputs are past the limit of {MOST_FREE} numbers for a sweep"),
            ),
            None => return Ok(has_compounds(module, program).then(|| Flat::new(module, program, &shape))),
        };
        Err(module.sources.error(refusal.help("plain `vcgen test` runs samples")))
    }

    pub(super) fn new(original: &'a Module, program: ProcedureId, shape: &Shape) -> Flat<'a> {
        let (mut module, mut copy, mut lengths) = (original.clone(), original[program].clone(), shape.lengths.iter());
        let (mut forms, mut setup, mut bound) = (Vec::new(), Vec::new(), HashMap::new());
        for id in std::mem::take(&mut copy.parameters) {
            let Variable { name, ty, span, .. } = &original[id];
            let whole = Expr::variable(original, id, *span);
            if !ty.is_compound() {
                copy.parameters.push(id);
                forms.push(whole);
                continue;
            }
            let length = original.compound(*ty).and_then(Compound::length).or_else(|| lengths.next().copied());
            let form = form(&mut module, name, &whole, length, shape.period, &mut copy.parameters);
            setup.push(StmtKind::Assign(whole.clone(), compact(&mut module, &form, shape.period)).at(*span));
            for (_, result) in copy.changed.extract_if(.., |pair| pair.0 == id) {
                setup.push(StmtKind::Assign(Expr::variable(original, result, *span), whole.clone()).at(*span));
            }
            bound.insert(id, form.clone());
            forms.push(form);
        }
        let mut budget = 16 * MOST_LEAVES;
        copy.requires = copy.requires.iter().map(|clause| reduced(&module, clause, &mut bound, &mut budget)).collect();
        (copy.measure, copy.body) = (Measure::unknown(), [setup, copy.body].concat());
        module.procedures.push(copy);
        Flat { original: (original, program), program: ProcedureId(module.procedures.len() - 1), module, forms }
    }

    pub(super) fn inputs(&self, leaves: &[Value]) -> Vec<Value> {
        fn build(module: &Module, form: &Expr, leaves: &HashMap<VarId, &Value>) -> Value {
            match &form.kind {
                ExprKind::Variable(id) => leaves[id].clone(),
                _ => Value::of_parts(
                    module,
                    form.ty,
                    form.operands().into_iter().map(|it| build(module, it, leaves)).collect(),
                ),
            }
        }
        let leaves = self.module[self.program].parameters.iter().copied().zip(leaves).collect();
        self.forms.iter().map(|form| build(&self.module, form, &leaves)).collect()
    }

    pub(super) fn hint(&self, hint: &Hint) -> Hint {
        fn gather(form: &Expr, value: &Value, leaves: &mut HashMap<VarId, Value>) {
            match &form.kind {
                ExprKind::Variable(id) => _ = leaves.insert(*id, value.clone()),
                _ => form.operands().into_iter().zip(value.items()).for_each(|(form, item)| gather(form, item, leaves)),
            }
        }
        let mut leaves = HashMap::new();
        self.forms
            .iter()
            .zip(&hint.inputs)
            .for_each(|(form, input)| input.iter().for_each(|it| gather(form, it, &mut leaves)));
        Hint {
            layouts: hint.layouts.clone(),
            inputs: self.module[self.program].parameters.iter().map(|id| leaves.remove(id)).collect(),
        }
    }

    /// The same failure in the original, which has the last word.
    pub(super) fn failure(&self, Example { layouts, inputs }: Example) -> Option<(Example, Failure)> {
        let (inputs, module) = (self.inputs(&inputs), self.original.0.with_layouts(&layouts));
        let Ending::Failed(failure) =
            interpreter::run(&module, self.original.1, &inputs, &settings(100_000_000)).ending
        else {
            return None;
        };
        Some((Example { layouts, inputs }, *failure))
    }

    /// The report in terms of the original.
    pub fn restore(&self, report: &mut TestReport) {
        report.bounds.iter_mut().for_each(|worst| worst.inputs = self.inputs(&worst.inputs));
        report.first_undecided.iter_mut().for_each(|(example, ..)| example.inputs = self.inputs(&example.inputs));
        report.first_failure = report.first_failure.take().map(|(example, failure)| {
            self.failure(example.clone())
                .unwrap_or((Example { inputs: self.inputs(&example.inputs), ..example }, failure))
        });
    }
}

/// The same value, with a long array of equal elements written as one that is quick to make.
fn compact(module: &mut Module, form: &Expr, period: usize) -> Expr {
    let ExprKind::Parts(items) = &form.kind else { return form.clone() };
    if period > 1 || items.len() < 64 || !matches!(module.array(form.ty), Some((_, Some(_)))) {
        return Expr {
            kind: ExprKind::Parts(items.iter().map(|item| compact(module, item, period)).collect()),
            ..*form
        };
    }
    let [from, to] = [0, items.len() as i64].map(|end| Expr::integer(end, form.span));
    Expr::over(
        Binder::Array,
        module.add_variable("", Type::Int, form.span),
        [from, to, compact(module, &items[0], period)],
        form.ty,
    )
}

/// A value like `like`, of new parameters.
fn form(
    module: &mut Module,
    name: &str,
    like: &Expr,
    length: Option<usize>,
    period: usize,
    leaves: &mut Vec<VarId>,
) -> Expr {
    let Some(compound) = module.compound(like.ty).cloned() else {
        leaves.push(module.add_variable(name, like.ty, like.span));
        return Expr::variable(module, leaves[leaves.len() - 1], like.span);
    };
    let mut items: Vec<Expr> = Vec::new();
    for at in 0..length.or(compound.length()).unwrap_or(0) {
        let inner = Expr { ty: compound.part(at), ..Expr::missing(like.span) };
        items.push(match &compound {
            Compound::Record { fields, .. } => {
                form(module, &format!("{name}.{}", fields[at].0), &inner, None, period, leaves)
            }
            _ if at >= period => items[at - period].clone(),
            _ => form(module, &format!("{name}[{at}]"), &inner, None, period, leaves),
        });
    }
    Expr { kind: ExprKind::Parts(items), ..*like }
}

/// The same expression with the variables replaced, and with what is then known of parts, lengths and ranges worked
/// out. That leaves plain limits on the numbers for the sampler to read.
pub(super) fn reduced(module: &Module, expr: &Expr, bound: &mut HashMap<VarId, Expr>, budget: &mut u64) -> Expr {
    let whole = |expr: &Expr| {
        let is_closed = !expr.contains(|part| matches!(part.kind, ExprKind::Variable(_)));
        is_closed.then(|| interpreter::enclose(module, expr)?.as_point().and_then(Rat::to_i64))?
    };
    fn known<'e>(expr: &Expr, bound: &'e HashMap<VarId, Expr>, at: &impl Fn(&Expr) -> Option<i64>) -> Option<&'e Expr> {
        match &expr.kind {
            ExprKind::Variable(id) => bound.get(id),
            ExprKind::Part(whole, index) => match &known(whole, bound, at)?.kind {
                ExprKind::Parts(items) => items.get(usize::try_from(at(index)?).ok()?),
                _ => None,
            },
            _ => None,
        }
    }
    let scalars = || {
        bound.iter().filter(|it| !it.1.ty.is_compound()).map(|(id, it)| (*id, it.clone())).collect::<HashMap<_, _>>()
    };
    let position = |index: &Expr| whole(&reduced(module, index, &mut scalars(), &mut 0));
    match (known(expr, bound, &position), &expr.kind) {
        (Some(value), _) => return value.clone().at(expr.span),
        (_, ExprKind::Length(array))
            if let Some(Expr { kind: ExprKind::Parts(items), .. }) = known(array, bound, &position) =>
        {
            return Expr::integer(items.len() as i64, expr.span);
        }
        _ => {}
    }
    let mut inner = |expr: &Expr, bound: &mut _| with_stack(|| reduced(module, expr, bound, budget));
    match &expr.kind {
        ExprKind::Over(Binder::All, counter, parts)
            if let [Some(from), Some(to)] = [0, 1].map(|at| whole(&inner(&parts[at], bound)))
                && let Some(left) = budget.checked_sub(to.saturating_sub(from).max(0) as u64 * 8) =>
        {
            *budget = left;
            let mut each: Vec<Expr> = (from..to)
                .map(|at| {
                    bound.insert(*counter, Expr::integer(at, expr.span));
                    reduced(module, &parts[2], bound, budget)
                })
                .collect();
            bound.remove(counter);
            // In halves, so that the tree is not deep.
            while each.len() > 1 {
                let mut rest = each.into_iter();
                each = std::iter::from_fn(|| rest.next().map(|first| rest.next().into_iter().fold(first, Expr::and)))
                    .collect();
            }
            each.pop().unwrap_or(Expr::truth(true, expr.span))
        }
        ExprKind::Call(id, arguments)
            if *budget > 0
                && expr.ty == Type::Bool
                && module[*id].requires.is_empty()
                && !module.is_recursive(Unit::Function(*id))
                && let Some(values) = arguments
                    .iter()
                    .map(|it| Some(reduced(module, it, bound, &mut 0)).filter(is_plain))
                    .collect::<Option<Vec<_>>>() =>
        {
            *budget = budget.saturating_sub(64);
            reduced(
                module,
                &module[*id].body,
                &mut module[*id].parameters.iter().copied().zip(values).collect(),
                budget,
            )
        }
        _ => {
            let mut copy = expr.clone();
            copy.operands_mut()
                .into_iter()
                .for_each(|operand| *operand = with_stack(|| reduced(module, operand, bound, budget)));
            copy
        }
    }
}

/// Whether evaluating it cannot fail.
fn is_plain(expr: &Expr) -> bool {
    !expr.contains(|part| !matches!(part.kind, ExprKind::Variable(_) | ExprKind::Number(_) | ExprKind::Parts(_)))
}
