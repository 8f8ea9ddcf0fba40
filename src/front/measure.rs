//! A guess at why a loop ends.

use crate::program::typed::*;

/// The distance, in steps, between the sides of the first comparison in a loop's test.
pub fn gap(module: &Module, condition: &Expr, is_known: impl Fn(&Expr) -> bool) -> Option<Measure> {
    let (left, (relation, right)) = condition.conjuncts().into_iter().find_map(|test| match &test.kind {
        ExprKind::Compare(left, rest) if left.ty != Type::Bool && is_known(test) => Some((&**left, &rest[0])),
        _ => None,
    })?;
    let real = |kind| Expr { kind, ty: Type::Real, span: condition.span };
    let binary = |op, a: &Expr, b: &Expr| real(ExprKind::Binary(op, a.clone().into(), b.clone().into()));
    let (high, low) =
        if matches!(relation, Relation::Less | Relation::LessOrEqual) { (right, left) } else { (left, right) };
    let quote = |side: &Expr| match module.sources.quote(side.span) {
        text if text.contains([' ', '+', '-']) => format!("({text})"),
        text => text,
    };
    let (mut gap, mut text) = (binary(BinaryOp::Subtract, high, low), format!("{} - {}", quote(high), quote(low)));
    if matches!(relation, Relation::Equal | Relation::Unequal) {
        (gap, text) = (real(ExprKind::Unary(UnaryOp::Abs, gap.into())), format!("abs({text})"));
    }
    let fractional = [left.ty, right.ty].into_iter().filter(|ty| !module.is_integer(*ty));
    if let Some(Machine { format, .. }) = fractional.filter_map(Type::machine).find(|it| !module[it.format].is_float())
    {
        gap = binary(BinaryOp::Divide, &gap, &real(ExprKind::Attribute(format, Attribute::Step)));
        text = format!("({text}) / {}.step", module[format].name);
    }
    Some(Measure::Guessed(text, vec![gap]))
}
