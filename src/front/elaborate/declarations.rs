//! Constants, functions, programs, lemmas and axioms.

use super::names::{Item, Namespace};
use super::{Body, Checked, Checker, Reading};
use crate::base::limits;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::front::syntax::ast::{self, Clause, Declaration};
use crate::program::typed::*;

/// Names and signatures come first, so that declarations may stand in any order.
pub fn check_file(module: &mut Module, namespace: &mut Namespace, declarations: &[Declaration]) -> Checked<()> {
    let mut items = Vec::new();
    for declaration in declarations {
        if let Some((name, item)) = Checker::new(module, namespace).signature(declaration)? {
            namespace.declare(name, item)?;
            items.push((declaration, item));
        }
    }
    let mut checker = Checker::new(module, namespace);
    for (declaration, item) in &items {
        if let (Declaration::Constant(constant), Item::Constant(id) | Item::Table(id)) = (declaration, item) {
            checker.waiting.insert(*id, constant);
        }
    }
    for entry in items {
        checker.body = Body::default();
        match entry {
            (Declaration::Function(function), Item::Function(id)) => checker.function(id, function)?,
            (Declaration::Procedure(procedure), Item::Procedure(id)) => checker.procedure(id, procedure)?,
            (_, Item::Constant(id) | Item::Table(id)) => checker.constant(id)?,
            _ => {}
        }
    }
    Ok(())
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
    fn signature<'d>(&mut self, declaration: &'d Declaration) -> Checked<Option<(&'d ast::Name, Item)>> {
        let unchecked = |span| Expr { kind: ExprKind::Hole, ty: Type::Real, span };
        Ok(Some(match declaration {
            Declaration::Import { .. } | Declaration::Format { .. } => return Ok(None),
            Declaration::Constant(ast::Constant { name, ty, value }) => {
                let (id, ty) = (ConstantId(self.module.constants.len()), self.type_named(ty)?);
                self.module.constants.push(Constant {
                    name: name.text.clone(),
                    ty,
                    value: ConstantValue::List(Vec::new()),
                    span: name.span,
                    evaluated: Default::default(),
                });
                (
                    name,
                    if matches!(value, ast::ConstantValue::Scalar(_)) { Item::Constant(id) } else { Item::Table(id) },
                )
            }
            Declaration::Function(ast::Function { name, parameters, result, .. }) => {
                if let Some(parameter) = parameters.iter().find(|parameter| parameter.ghost) {
                    return Err(Flaw::new(parameter.name.span, "a function's parameter cannot be `ghost`")
                        .help("remove the word; a function takes ghost values wherever they may be read"));
                }
                let function = Function {
                    name: name.text.clone(),
                    parameters: self.parameters(parameters)?,
                    result: self.type_named(result)?,
                    requires: Vec::new(),
                    measure: Measure::Guessed(String::new(), Vec::new()),
                    body: unchecked(name.span),
                    span: name.span,
                };
                self.module.functions.push(function);
                (name, Item::Function(FunctionId(self.module.functions.len() - 1)))
            }
            Declaration::Procedure(ast::Procedure { kind, name, parameters, results, .. }) => {
                let procedure = Procedure {
                    kind: *kind,
                    name: name.text.clone(),
                    parameters: self.parameters(parameters)?,
                    results: self.parameters(results)?,
                    requires: Vec::new(),
                    ensures: Vec::new(),
                    measure: Measure::Guessed(String::new(), Vec::new()),
                    body: Vec::new(),
                    exit: 2,
                    span: name.span,
                };
                self.module.procedures.push(procedure);
                (name, Item::Procedure(ProcedureId(self.module.procedures.len() - 1)))
            }
        }))
    }

    fn parameters(&mut self, written: &[ast::Parameter]) -> Checked<Vec<VarId>> {
        let declare = |parameter: &ast::Parameter| {
            let ty = self.type_named(&parameter.ty)?;
            Ok(self.new_variable(&parameter.name, ty, parameter.ghost))
        };
        written.iter().map(declare).collect()
    }

    /// Checks a constant, unless that is done or under way.
    pub(super) fn constant(&mut self, id: ConstantId) -> Checked<()> {
        let Some(written) = self.waiting.remove(&id) else { return Ok(()) };
        let outer = std::mem::take(&mut self.body);
        let ty = self.module[id].ty;
        let reading = if ty.machine().is_some() { Reading::Code } else { Reading::Annotation };
        let (value, length) = match &written.value {
            ast::ConstantValue::Scalar(value) => (ConstantValue::Scalar(self.stored(value, ty, reading)?), None),
            ast::ConstantValue::List { length, elements } => {
                let elements = elements.iter().map(|element| self.stored(element, ty, reading));
                (ConstantValue::List(elements.collect::<Checked<_>>()?), Some(length))
            }
            ast::ConstantValue::Comprehension { length, element, range } => {
                let (first, end) = (self.whole_literal(&range.from)?, self.whole_literal(&range.to)?);
                let count = table_length(&(end - &first), range.to.span)?;
                let counter = self.new_variable(&range.counter, Type::Int, false);
                let element = self.scoped(&[counter], |this| this.stored(element, ty, reading))?;
                (ConstantValue::Comprehension { counter, first, length: count, element }, Some(length))
            }
        };
        let declared = length.map(|length| table_length(&self.whole_literal(length)?, length.span)).transpose()?;
        self.module.constants[id.0].value = value;
        self.body = outer;
        let actual = self.module[id].length();
        match declared {
            _ if ty == Type::Bool => Err(Flaw::new(written.ty.name.span, "a constant must be a number")
                .help("for a condition, declare a function with no parameters")),
            Some(declared) if declared != actual => Err(Flaw::new(
                written.name.span,
                format!("the table's type says {declared} elements, but it has {actual}"),
            )),
            _ => Ok(()),
        }
    }

    fn whole_literal(&mut self, written: &ast::Expr) -> Checked<Rat> {
        Some(self.literal(written)?)
            .filter(Rat::is_integer)
            .ok_or_else(|| Flaw::new(written.span, "expected an integer"))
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
        let read =
            |id: &VarId| Expr { kind: ExprKind::Variable(*id), ty: self.module[*id].ty, span: self.module[*id].span };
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
        let (parameters, results) = (self.module[id].parameters.clone(), self.module[id].results.clone());
        self.scoped(&[&parameters[..], &results[..]].concat(), |_| Ok(()))?;
        self.body.ghost = written.kind != ProcedureKind::Program;
        self.body.owner = Some(Unit::Procedure(id));
        self.body.read_only.extend(&parameters);
        let (owner, allowed): (_, &[_]) = match written.kind {
            ProcedureKind::Axiom => ("an axiom", &["requires", "ensures"]),
            _ => ("a program or lemma", &["requires", "ensures", "decreases"]),
        };
        let clauses = self.scoped(&parameters, |this| this.clauses(&written.clauses, owner, allowed, &results))?;
        self.body.unassigned.extend(&results);
        let body = self.scoped(&[&parameters[..], &results[..]].concat(), |this| this.statements(&written.body))?;
        if let Some(result) = results.iter().find(|result| self.body.unassigned.contains(result)) {
            let Variable { name, span, .. } = &self.module[*result];
            return Err(Flaw::new(*span, format!("the result `{name}` may be unassigned at the end"))
                .help("assign it on every path; a loop may run no times"));
        }
        let measure = clauses.measure.unwrap_or_else(|| self.guess_measure(&parameters));
        let procedure = &mut self.module.procedures[id.0];
        (procedure.requires, procedure.ensures, procedure.measure) = (clauses.requires, clauses.ensures, measure);
        (procedure.body, procedure.exit) = (body, self.body.loops + 2);
        Ok(())
    }
}

fn table_length(length: &Rat, span: Span) -> Checked<usize> {
    let length = length.to_i64().filter(|length| (1..=limits::TABLE_LENGTH).contains(length));
    let message = || format!("a table has from 1 to the limit of {} elements", limits::TABLE_LENGTH);
    length.map(|length| length as usize).ok_or_else(|| Flaw::new(span, message()))
}
