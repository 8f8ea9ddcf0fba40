//! Rules that need the whole module: recursion, irrational values in code, and where `?` may stand.

use super::Checked;
use crate::base::limits::{TABLE_ELEMENTS, with_stack};

use crate::base::source::Flaw;
use crate::program::typed::*;
use petgraph::graphmap::DiGraphMap;
use std::collections::HashSet;

pub fn validate(module: &mut Module) -> Checked<()> {
    let irrational = find_cycles(module);
    let mut elements = 0;
    for constant in &module.constants {
        elements += module.leaf_count(constant.ty) as usize;
        if elements > TABLE_ELEMENTS {
            return Err(Flaw::new(
                constant.span,
                format!("the tables are past the limit of {TABLE_ELEMENTS} elements in all"),
            ));
        }
    }
    for unit in module.units() {
        check_recursion(module, unit)?;
        check_holes(module, unit)?;
    }
    module
        .procedures
        .iter()
        .filter(|_| !module.is_c)
        .try_for_each(|procedure| check_code(module, procedure, &irrational))
}

/// Fills in `Module::cycles`. Returns the functions and constants that may have irrational values.
fn find_cycles(module: &mut Module) -> HashSet<Unit> {
    let mut graph = DiGraphMap::<Unit, ()>::new();
    for unit in module.units() {
        graph.add_node(unit);
        graph.extend(module.mentions(unit).into_iter().map(|mention| (unit, mention)));
    }
    let mut irrational = HashSet::new();
    // Components come callees first.
    for (number, members) in petgraph::algo::kosaraju_scc(&graph).into_iter().enumerate() {
        if members.len() > 1 || graph.contains_edge(members[0], members[0]) {
            module.cycles.extend(members.iter().map(|member| (*member, number)));
        }
        let is_rounded = |unit: &Unit| matches!(unit, Unit::Constant(id) if !module.leaf_types(module[*id].ty).contains(&Type::Real));
        let mut bodies = members.iter().filter(|unit| !is_rounded(unit)).flat_map(|unit| module.expressions(*unit));
        if bodies.any(|body| body.contains(|expr| is_irrational(expr, &irrational))) {
            irrational.extend(members);
        }
    }
    irrational
}

fn is_irrational(expr: &Expr, irrational: &HashSet<Unit>) -> bool {
    matches!(expr.kind, ExprKind::Pi | ExprKind::Unary(UnaryOp::Elementary(_), _))
        || expr.mention().is_some_and(|unit| irrational.contains(&unit))
}

fn check_recursion(module: &Module, unit: Unit) -> Checked<()> {
    let flaw = |problem: &str| Err(Flaw::new(module.span(unit), format!("`{}` {problem}", module.name(unit))));
    let recurses = |expr: &Expr| expr.mention().is_some_and(|callee| module.share_cycle(unit, callee));
    match unit {
        Unit::Constant(_) if module.is_recursive(unit) => flaw("is defined in terms of itself"),
        Unit::Function(id) if module.is_recursive(unit) && module[id].result.is_compound() => {
            flaw("is recursive, so it cannot give an array or a record")
        }
        Unit::Function(id) => {
            let mut contract = module[id].requires.iter().chain(module[id].measure.components());
            match contract.any(|clause| clause.contains(recurses)) {
                true => flaw("calls itself in its own `requires` or `decreases`"),
                false => Ok(()),
            }
        }
        _ => Ok(()),
    }
}

fn check_holes(module: &Module, unit: Unit) -> Checked<()> {
    let mut allowed = HashSet::new();
    if let Unit::Procedure(id) = unit
        && module[id].kind == ProcedureKind::Program
    {
        let mut claims: Vec<&Expr> = module[id].ensures.iter().collect();
        while let Some(claim) = claims.pop() {
            match &claim.kind {
                ExprKind::Binary(BinaryOp::And, left, right) => claims.extend([&**left, &**right]),
                ExprKind::Binary(BinaryOp::Implies, _, right) => claims.push(right),
                _ => allowed.extend(claim.as_bound().map(|(_, bound)| bound.span)),
            }
        }
    }
    let mut misplaced = None;
    for expr in module.expressions(unit) {
        expr.walk(&mut |expr| {
            if matches!(expr.kind, ExprKind::Hole) && !allowed.contains(&expr.span) {
                misplaced.get_or_insert(expr.span);
            }
        });
    }
    let help = "it stands for the whole bound of a program's claim, as in `ensures abs(y - sin(x)) <= ?`";
    misplaced.map_or(Ok(()), |span| Err(Flaw::new(span, "`?` cannot stand here").help(help)))
}

fn check_code(module: &Module, procedure: &Procedure, irrational: &HashSet<Unit>) -> Checked<()> {
    let (mut counters, mut code) = (HashSet::new(), Vec::new());
    Stmt::walk(&procedure.body, &mut |stmt| match &stmt.kind {
        StmtKind::Unrolled { counter, .. } => counters.extend([*counter]),
        _ if stmt.ghost => {}
        StmtKind::Call { callee, arguments, targets } => {
            code.extend(targets.iter().filter(|it| it.place().is_some_and(|(root, _)| !module[root].ghost)));
            let passed = module[*callee].parameters.iter().zip(arguments);
            code.extend(passed.filter(|(parameter, _)| !module[**parameter].ghost).map(|(_, argument)| argument));
        }
        StmtKind::Loop(repeat) => match &repeat.head {
            LoopHead::While { condition, .. } => code.push(condition),
            LoopHead::For { from, to, .. } => code.extend([from, to]),
        },
        _ => code.extend(stmt.expressions()),
    });
    for expr in &code {
        expr.walk(&mut |part| {
            if let ExprKind::Over(Binder::Array, counter, _) = part.kind {
                counters.insert(counter);
            }
        });
    }
    code.into_iter().try_for_each(|expr| survey(module, expr, &counters, irrational).map(drop))
}

/// Whether the expression is constant, and a part of it that makes it irrational.
fn survey<'e>(
    module: &Module,
    expr: &'e Expr,
    counters: &HashSet<VarId>,
    irrational: &HashSet<Unit>,
) -> Checked<(bool, Option<&'e Expr>)> {
    let mut is_constant = !matches!(&expr.kind, ExprKind::Variable(id) if !counters.contains(id));
    let mut culprit = Some(expr).filter(|expr| is_irrational(expr, irrational));
    // A root that is rounded at once is a machine operation.
    let operands = match &expr.kind {
        ExprKind::Convert(.., root) if root.radicand().is_some() => root.operands(),
        _ => expr.operands(),
    };
    for operand in operands {
        let (operand_is_constant, inner) = with_stack(|| survey(module, operand, counters, irrational))?;
        is_constant &= operand_is_constant;
        culprit = culprit.or(inner.filter(|_| !matches!(expr.kind, ExprKind::Compare(..))));
    }
    match culprit {
        Some(culprit) if !is_constant => Err(not_computable(module, culprit)),
        _ => Ok((
            is_constant,
            culprit.filter(|_| {
                expr.ty == Type::Real || expr.ty.is_compound() && module.leaf_types(expr.ty).contains(&Type::Real)
            }),
        )),
    }
}

fn not_computable(module: &Module, culprit: &Expr) -> Flaw {
    let message = format!("in code, `{}` may appear only in a constant expression", module.sources.quote(culprit.span));
    let help = match culprit.contains(|part| matches!(part.kind, ExprKind::Variable(_))) {
        true => "a machine cannot compute this: approximate it by a polynomial or a table, or move it to ghost code",
        false => "round the constant by itself, as in `Q(pi / 2)`, or move this to ghost code",
    };
    Flaw::new(culprit.span, message).help(help)
}
