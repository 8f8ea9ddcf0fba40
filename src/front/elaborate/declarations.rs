//! Constants, functions, programs, lemmas and axioms.

use super::names::{Item, Namespace};
use super::{Body, Checked, Checker, Reading};
use crate::base::limits;

use crate::base::source::Flaw;
use crate::front::syntax::ast::{self, Clause, Declaration};
use crate::program::typed::*;

/// Names come first, so that declarations may stand in any order.
pub fn check_file(module: &mut Module, namespace: &mut Namespace, declarations: &[Declaration]) -> Checked<()> {
    let mut items = Vec::new();
    for declaration in declarations {
        if let Some((name, item)) = reserve(module, declaration) {
            namespace.declare(name, item)?;
            items.push((item, declaration));
        }
    }
    let mut checker = Checker::new(module, namespace);
    checker.waiting.extend(items.iter().copied());
    for (item, declaration) in items {
        checker.body = Body::default();
        checker.resolve(item)?;
        match (declaration, item) {
            (Declaration::Function(function), Item::Function(id)) => checker.function(id, function)?,
            (Declaration::Procedure(procedure), Item::Procedure(id)) => checker.procedure(id, procedure)?,
            _ => {}
        }
    }
    Ok(())
}

fn reserve<'d>(module: &mut Module, declaration: &'d Declaration) -> Option<(&'d ast::Name, Item)> {
    fn add<T>(list: &mut Vec<T>, item: T) -> usize {
        list.push(item);
        list.len() - 1
    }
    Some(match declaration {
        Declaration::Import { .. } | Declaration::Format { .. } => return None,
        Declaration::Record { name, .. } => {
            let record = Compound::Record { name: name.text.clone(), fields: Vec::new() };
            (name, Item::Record(CompoundId(add(&mut module.compounds, record))))
        }
        Declaration::Constant(ast::Constant { name, .. }) => {
            let constant = Constant::new(&name.text, Expr::missing(name.span), name.span);
            (name, Item::Constant(ConstantId(add(&mut module.constants, constant))))
        }
        Declaration::Function(ast::Function { name, .. }) => {
            (name, Item::Function(FunctionId(add(&mut module.functions, Function::empty(&name.text, name.span)))))
        }
        Declaration::Procedure(ast::Procedure { kind, name, .. }) => {
            let procedure = Procedure::empty(*kind, &name.text, name.span);
            (name, Item::Procedure(ProcedureId(add(&mut module.procedures, procedure))))
        }
    })
}

/// The checked clauses of a contract or a loop.
#[derive(Default)]
pub struct Clauses {
    pub requires: Vec<Expr>,
    pub ensures: Vec<Expr>,
    pub invariants: Vec<Expr>,
    pub measure: Option<Measure>,
}

impl Checker<'_> {
    /// Reads a record, a constant or a signature, unless that is done or under way.
    pub(super) fn resolve(&mut self, item: Item) -> Checked<()> {
        let Some(declaration) = self.waiting.remove(&item) else { return Ok(()) };
        let outer = std::mem::take(&mut self.body);
        limits::with_stack(|| match (declaration, item) {
            (Declaration::Record { name, fields }, Item::Record(id)) => self.record(id, name, fields),
            (Declaration::Constant(constant), Item::Constant(id)) => self.constant(id, constant),
            (Declaration::Function(function), Item::Function(id)) => self.function_signature(id, function),
            (Declaration::Procedure(procedure), Item::Procedure(id)) => self.procedure_signature(id, procedure),
            _ => Ok(()),
        })?;
        self.body = outer;
        Ok(())
    }

    /// What a name stands for, ready for use.
    pub(super) fn item(&mut self, name: &ast::Name) -> Checked<Option<Item>> {
        let item = self.namespace.find(name)?;
        item.map_or(Ok(()), |item| self.resolve(item)).map(|()| item)
    }

    fn function_signature(&mut self, id: FunctionId, written: &ast::Function) -> Checked<()> {
        if let Some(parameter) = written.parameters.iter().find(|parameter| parameter.ghost) {
            return Err(Flaw::new(parameter.name.span, "a function's parameter cannot be `ghost`")
                .help("remove the word; a function takes ghost values wherever they may be read"));
        }
        self.module.functions[id.0].parameters = self.parameters(&written.parameters, false)?;
        self.module.functions[id.0].result = self.sized_type(&written.result)?;
        Ok(())
    }

    fn procedure_signature(&mut self, id: ProcedureId, written: &ast::Procedure) -> Checked<()> {
        let mut procedure = self.module[id].clone();
        procedure.parameters = self.parameters(&written.parameters, written.kind == ProcedureKind::Program)?;
        procedure.results = self.parameters(&written.results, false)?;
        written.results.iter().try_for_each(|result| self.sized_type(&result.ty).map(drop))?;
        for (parameter, _) in
            procedure.parameters.clone().into_iter().zip(&written.parameters).filter(|it| it.1.changes)
        {
            self.module.add_change(&mut procedure, parameter);
        }
        self.module.procedures[id.0] = procedure;
        Ok(())
    }

    fn parameters(&mut self, written: &[ast::Parameter], may_change: bool) -> Checked<Vec<VarId>> {
        let declare = |parameter: &ast::Parameter| {
            if parameter.changes && !may_change {
                return Err(Flaw::new(parameter.name.span, "only a program's parameter can be `var`"));
            }
            let ty = self.type_written(&parameter.ty)?;
            Ok(self.new_variable(&parameter.name, ty, parameter.ghost))
        };
        written.iter().map(declare).collect()
    }

    fn constant(&mut self, id: ConstantId, written: &ast::Constant) -> Checked<()> {
        let ty = self.sized_type(&written.ty)?;
        if ty == Type::Bool {
            return Err(Flaw::new(written.ty.span(), "a constant must be a number")
                .help("for a condition, declare a function with no parameters"));
        } else if self.module.leaf_count(ty) > limits::TABLE_LENGTH as u64 {
            let message = format!("a table has from 1 to the limit of {} elements", limits::TABLE_LENGTH);
            return Err(Flaw::new(written.ty.span(), message));
        }
        let is_exact = self.module.leaf_types(ty).iter().any(|leaf| matches!(leaf, Type::Int | Type::Real));
        let value = self.stored(&written.value, ty, if is_exact { Reading::Annotation } else { Reading::Code })?;
        let constant = &mut self.module.constants[id.0];
        (constant.ty, constant.value) = (ty, value);
        Ok(())
    }

    /// `allowed` lists the keywords that `owner` may have; `results` are in scope in `ensures`.
    pub(super) fn clauses(
        &mut self,
        written: &[Clause],
        owner: &str,
        allowed: &[&str],
        results: &[VarId],
    ) -> Checked<Clauses> {
        let mut clauses = Clauses::default();
        for clause in written {
            let (keyword, span) = match clause {
                Clause::Requires(expr) => ("requires", expr.span),
                Clause::Ensures(expr) => ("ensures", expr.span),
                Clause::Invariant(expr) => ("invariant", expr.span),
                Clause::Decreases(span, _) => ("decreases", *span),
            };
            if !allowed.contains(&keyword) {
                let help = format!("it takes `{}`", allowed.join("` and `"));
                return Err(Flaw::new(span, format!("{owner} cannot have `{keyword}`")).help(help));
            }
            let condition = |this: &mut Self, expr| this.stored(expr, Type::Bool, Reading::Annotation);
            match clause {
                Clause::Requires(expr) => clauses.requires.push(condition(self, expr)?),
                Clause::Invariant(expr) => clauses.invariants.push(condition(self, expr)?),
                Clause::Ensures(expr) => clauses.ensures.push(self.scoped(results, |this| condition(this, expr))?),
                Clause::Decreases(..) if clauses.measure.is_some() => {
                    return Err(Flaw::new(span, "`decreases` is given twice").help("separate its parts with commas"));
                }
                Clause::Decreases(_, parts) if parts.is_empty() && self.body.ghost => {
                    return Err(Flaw::new(span, "functions, lemmas and ghost code must end")
                        .help("give a measure; one that ran for ever could prove anything"));
                }
                Clause::Decreases(_, parts) if parts.is_empty() => clauses.measure = Some(Measure::Waived(span)),
                Clause::Decreases(_, parts) => {
                    let parts = parts.iter().map(|part| self.stored(part, Type::Real, Reading::Annotation));
                    clauses.measure = Some(Measure::Stated(span, parts.collect::<Checked<_>>()?));
                }
            }
        }
        Ok(clauses)
    }

    /// With no `decreases`, recursion is taken to be on the integer parameters, in order.
    fn guess_measure(&self, parameters: &[VarId]) -> Measure {
        let read = |id: &VarId| Expr::variable(self.module, *id, self.module[*id].span);
        let parts: Vec<Expr> = parameters.iter().map(read).filter(|read| self.module.is_integer(read.ty)).collect();
        Measure::Guessed(
            parts.iter().map(|part| self.module.sources.text(part.span)).collect::<Vec<_>>().join(", "),
            parts,
        )
    }

    fn function(&mut self, id: FunctionId, written: &ast::Function) -> Checked<()> {
        let (parameters, result) = (self.module[id].parameters.clone(), self.module[id].result);
        (self.body.ghost, self.body.owner) = (true, Some(Unit::Function(id)));
        let (clauses, body) = self.scoped(&parameters, |this| {
            let clauses = this.clauses(&written.clauses, "a function", &["requires", "decreases"], &[])?;
            Ok((clauses, this.stored(&written.body, result, Reading::Annotation)?))
        })?;
        let measure = clauses.measure.unwrap_or_else(|| self.guess_measure(&parameters));
        let function = &mut self.module.functions[id.0];
        (function.requires, function.measure, function.body) = (clauses.requires, measure, body);
        Ok(())
    }

    fn procedure(&mut self, id: ProcedureId, written: &ast::Procedure) -> Checked<()> {
        let Procedure { parameters, results, .. } = self.module[id].clone();
        let unchanged = parameters.iter().filter(|id| !self.module[**id].is_old);
        let in_body: Vec<VarId> = unchanged.chain(&results).copied().collect();
        self.scoped(&in_body, |_| Ok(()))?;
        self.body.ghost = written.kind != ProcedureKind::Program;
        self.body.owner = Some(Unit::Procedure(id));
        self.body.read_only.extend(&parameters);
        let (owner, allowed): (_, &[_]) = match written.kind {
            ProcedureKind::Axiom => ("an axiom", &["requires", "ensures"]),
            _ => ("a program or lemma", &["requires", "ensures", "decreases"]),
        };
        let clauses = self.scoped(&parameters, |this| this.clauses(&written.clauses, owner, allowed, &results))?;
        let scalars = results[..written.results.len()].iter().filter(|id| !self.module[**id].ty.is_compound());
        self.body.unassigned.extend(scalars);
        let body = self.scoped(&in_body, |this| this.statements(&written.body))?;
        let body = self.end_of_body(body)?;
        let measure = clauses.measure.unwrap_or_else(|| self.guess_measure(&parameters));
        let procedure = &mut self.module.procedures[id.0];
        (procedure.requires, procedure.ensures, procedure.measure) = (clauses.requires, clauses.ensures, measure);
        (procedure.body, procedure.exit) = (body, self.body.loops + 2);
        Ok(())
    }
}
