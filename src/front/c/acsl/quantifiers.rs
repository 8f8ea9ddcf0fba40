//! ACSL's binders range over all integers. The core's need a range, which is read from the guard.

use super::Term;
use super::terms::exact;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::front::c::types::unsupported;
use crate::front::c::values::{Value, folded};
use crate::front::c::{Read, Reader};
use crate::program::typed::*;

/// `lesser + gap <= greater`.
type Link<'e> = (&'e Expr, i64, &'e Expr);

/// What must hold for the body to matter.
fn guards(body: &Expr, is_universal: bool) -> Vec<&Expr> {
    match &body.kind {
        _ if !is_universal => body.conjuncts(),
        ExprKind::Binary(BinaryOp::Implies, premise, rest) => [premise.conjuncts(), guards(rest, true)].concat(),
        _ => Vec::new(),
    }
}

/// A bound on a counter that reads none of `inner`, and by how much the counter stays inside it.
fn bound<'e>(
    links: &[Link<'e>],
    counter: VarId,
    inner: &[VarId],
    is_upper: bool,
    depth: usize,
) -> Option<(&'e Expr, i64)> {
    let sides = links
        .iter()
        .map(|(lesser, gap, greater)| if is_upper { (*lesser, *gap, *greater) } else { (*greater, *gap, *lesser) });
    sides.filter(|(own, ..)| matches!(own.kind, ExprKind::Variable(id) if id == counter)).find_map(|(_, gap, other)| {
        match other.kind {
            _ if !inner.iter().any(|id| other.reads(*id)) => Some((other, gap)),
            ExprKind::Variable(next) => {
                bound(links, next, inner, is_upper, depth.checked_sub(1)?).map(|(end, more)| (end, gap + more))
            }
            _ => None,
        }
    })
}

impl Reader<'_> {
    /// `parts` are the binders and then the body.
    pub(super) fn quantified(&mut self, is_universal: bool, parts: &[Term], span: Span) -> Read<Expr> {
        let (mut binders, mut body) = (parts[..parts.len() - 1].to_vec(), &parts[parts.len() - 1]);
        while body.op == if is_universal { "\\forall" } else { "\\exists" } {
            binders.extend_from_slice(&body.parts[..body.parts.len() - 1]);
            body = &body.parts[body.parts.len() - 1];
        }
        let (counters, names): (Vec<_>, Vec<_>) =
            binders.iter().map(|it| self.variable_of(it)).collect::<Read<Vec<_>>>()?.into_iter().unzip();
        let body = self.with_names(names, |this| this.claim(body))?;
        let mut links = Vec::new();
        for (left, relation, right) in guards(&body, is_universal).into_iter().flat_map(|guard| guard.links(true)) {
            let gap = i64::from(matches!(relation, Relation::Less | Relation::Greater));
            if self.module.is_integer(left.ty) && self.module.is_integer(right.ty) {
                links.extend(
                    matches!(relation, Relation::Less | Relation::LessOrEqual | Relation::Equal)
                        .then_some((left, gap, right)),
                );
                links.extend(
                    matches!(relation, Relation::Greater | Relation::GreaterOrEqual | Relation::Equal)
                        .then_some((right, gap, left)),
                );
            }
        }
        let mut claim = body.clone();
        for (at, counter) in counters.iter().enumerate().rev() {
            let (ty, name) = (self.module[*counter].ty, &self.module[*counter].name);
            let end = |is_upper: bool| {
                let of_type = self
                    .module
                    .fixed_layout(ty)
                    .map(|layout| Expr::integer(if is_upper { layout.max + Rat::ONE } else { layout.min }, span));
                let stated = bound(&links, *counter, &counters[at..], is_upper, counters.len().min(4));
                let stated = stated.map(|(end, gap)| {
                    folded(
                        BinaryOp::Add,
                        end.clone(),
                        Expr::integer(if is_upper { 1 - gap } else { gap }, span),
                        Type::Int,
                    )
                });
                stated
                    .into_iter()
                    .chain(of_type)
                    .reduce(|a, b| folded(if is_upper { BinaryOp::Min } else { BinaryOp::Max }, a, b, Type::Int))
            };
            let Some((from, to)) = end(false).zip(end(true)).filter(|_| self.module.is_integer(ty)) else {
                return Err(unsupported(span, &format!("a quantifier with no integer range for `{name}`"))
                    .help("guard it, as in `\\forall integer k; 0 <= k < n ==> …`"));
            };
            claim = Expr::over(
                if is_universal { Binder::All } else { Binder::Any },
                *counter,
                [from, to, claim],
                Type::Bool,
            );
        }
        Ok(claim)
    }

    pub(super) fn sum(&mut self, [first, last, function]: [&Term; 3], span: Span) -> Read<Value> {
        let ("\\lambda", [binder, body]) = (function.op.as_str(), &function.parts[..]) else {
            return Err(Flaw::new(span, "`\\sum` takes two bounds and a `\\lambda` of one integer"));
        };
        let ends = [first, last].map(|end| self.term(end).and_then(|end| self.whole(end, span)));
        let (counter, name) = self.variable_of(binder)?;
        if self.module[counter].ty != Type::Int {
            return Err(Flaw::new(span, "the counter of a `\\sum` is an `integer`"));
        }
        let (term, [first, last]) = (self.with_names([name], |this| this.quantity(body))?, ends);
        let (ty, end) = (
            if term.is_integer() { Type::Int } else { Type::Real },
            folded(BinaryOp::Add, last?, Expr::integer(1, span), Type::Int),
        );
        Ok(exact(Expr::over(Binder::Sum, counter, [first?, end, term.expr], ty), ty))
    }

    /// Its outermost `\forall` gives its parameters, which need no range.
    pub(in crate::front::c) fn lemma(&mut self, name: &str, mut claim: &Term) -> Read<()> {
        let mut lemma = Procedure::empty(ProcedureKind::Lemma, name, self.place(claim.range.clone()));
        self.in_new_body(Default::default(), |this| {
            let mut names = Vec::new();
            while let ("\\forall", [binders @ .., body]) = (claim.op.as_str(), &claim.parts[..]) {
                for (id, name) in binders.iter().map(|it| this.variable_of(it)).collect::<Read<Vec<_>>>()? {
                    lemma.parameters.push(id);
                    names.push(name);
                }
                claim = body;
            }
            lemma.ensures.push(this.with_names(names, |this| this.claim(claim))?);
            this.body.inputs.first().map_or(Ok(()), |_| Err(unsupported(lemma.span, "a lemma that reads a global")))
        })?;
        self.module.procedures.push(lemma);
        Ok(())
    }
}
