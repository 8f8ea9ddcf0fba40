//! Candidates from what the user claims: each claim as it is, and cut off where the loop has got to.

use super::linear::{Linear, either, opposite, with_variable};
use super::study::Proposals;
use super::turn::{Turn, all_subterms, array_symbol};
use crate::base::numeric::Rat;
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Binder, Expr, ExprKind, Stmt, StmtKind, Type, UnaryOp, VarId};
use crate::proof::logic::Sort;

const MOST_CLAIMS: usize = 48;
const LARGEST_CLAIM: usize = 150;
/// The variables that are tried in the place of a result.
const MOST_STAND_INS: usize = 6;

fn is_range(guard: &Expr, counter: VarId) -> bool {
    let is_counter = |side: &Expr| matches!(side.kind, ExprKind::Variable(id) if id == counter);
    let links: Vec<_> = guard.conjuncts().into_iter().map(|part| part.links(true)).collect();
    links.iter().all(|it| !it.is_empty())
        && matches!(&links.concat()[..], [low, high] if is_counter(low.2) && is_counter(high.0))
}

fn is_offset_from(expr: &Expr, variable: VarId) -> bool {
    let ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, left, right) = &expr.kind else { return false };
    matches!(left.kind, ExprKind::Variable(id) if id == variable) && right.number().is_some()
}

/// The claim, and the claims in it.
fn pieces(claim: &Expr, found: &mut Vec<Expr>) {
    match &claim.kind {
        _ if found.len() >= MOST_CLAIMS => {}
        ExprKind::Binary(BinaryOp::And, left, right) => [left, right].into_iter().for_each(|side| pieces(side, found)),
        ExprKind::Compare(first, _) if first.ty != Type::Bool => {
            let links = claim.links(true).into_iter();
            found.extend(links.map(|(left, relation, right)| left.clone().compare(relation, right.clone())));
        }
        ExprKind::Over(Binder::Any, counter, parts) => {
            let [from, to, body] = (**parts).clone();
            found.extend([claim.clone(), Expr::over(Binder::All, *counter, [from, to, opposite(body)], Type::Bool)]);
        }
        // C repeats the range as a guard.
        ExprKind::Over(Binder::All, counter, parts)
            if let ExprKind::Binary(BinaryOp::Implies, guard, rest) = &parts[2].kind
                && is_range(guard, *counter) =>
        {
            found.push(
                Expr::over(Binder::All, *counter, [parts[0].clone(), parts[1].clone(), (**rest).clone()], Type::Bool)
                    .at(claim.span),
            );
        }
        ExprKind::Over(..) | ExprKind::Variable(_) | ExprKind::Call(..) => found.push(claim.clone()),
        ExprKind::Provided(_, both) => pieces(&both[1], found),
        ExprKind::Binary(..) | ExprKind::Compare(..) | ExprKind::Unary(UnaryOp::Not, _) | ExprKind::If(_) => {
            found.push(claim.clone());
            claim.operands().into_iter().for_each(|operand| pieces(operand, found));
        }
        _ => {}
    }
}

impl Turn<'_> {
    /// The pieces of the contract and of the assertions.
    pub fn claims(&self) -> Vec<Expr> {
        let procedure = &self.module[self.context.program];
        let as_now = |clause: &Expr| {
            let now = |clause: Expr, (parameter, result): &(VarId, VarId)| {
                with_variable(&clause, *parameter, &Expr::variable(self.module, *result, Span::default()))
            };
            procedure.changed.iter().fold(clause.clone(), now)
        };
        let mut clauses = procedure.ensures.clone();
        Stmt::walk(&procedure.body, &mut |stmt| match &stmt.kind {
            StmtKind::Assert(claim) => clauses.push(claim.clone()),
            StmtKind::Loop(repeat) if repeat.point != self.cut.point => {
                clauses.extend(repeat.invariants.iter().cloned())
            }
            _ => {}
        });
        // No loop changes the length of a buffer in C.
        let is_extent =
            |clause: &&Expr| self.module.is_c && clause.contains(|it| matches!(it.kind, ExprKind::Length(_)));
        clauses.extend(procedure.requires.iter().filter(|it| !is_extent(it)).map(as_now));
        let mut found = Vec::new();
        clauses.iter().filter(|clause| clause.size() <= LARGEST_CLAIM).for_each(|clause| pieces(clause, &mut found));
        found
    }

    fn changes(&self, variable: VarId) -> bool {
        self.scalars
            .iter()
            .map(|it| &it.place)
            .chain(self.arrays.iter().map(|it| &it.place))
            .any(|place| place.reads(variable))
    }

    pub fn reads_changed(&self, expr: &Expr) -> bool {
        expr.contains(|part| matches!(part.kind, ExprKind::Variable(id) if self.changes(id)))
    }

    /// The claim with each result that is set only later replaced by a variable of the loop.
    fn with_stand_ins(&self, claim: &Expr) -> Vec<Expr> {
        let results = self.module[self.context.program].results.iter().copied();
        let later = results.filter(|id| claim.reads(*id) && !self.changes(*id) && !self.module[*id].ty.is_compound());
        // A result may also be an element that the loop has picked.
        let claimed =
            all_subterms(self.goals.iter().map(|goal| goal.1)).into_iter().filter(|it| array_symbol(*it).is_some());
        let picked = claimed.filter(|it| it.sort() != Sort::Bool && self.moves(*it) && self.moves(self.at_start(*it)));
        let picked: Vec<Expr> = picked.filter_map(|it| Some(self.quoter.linear(it)?.parts.pop()?.0)).take(2).collect();
        later.take(2).fold(vec![claim.clone()], |claims, result| {
            let fits = |place: &&Expr| (place.ty == Type::Bool) == (self.module[result].ty == Type::Bool);
            let places =
                || self.scalars.iter().map(|scalar| &scalar.place).filter(fits).take(MOST_STAND_INS).chain(&picked);
            let variants =
                claims.iter().flat_map(|claim| places().map(move |place| with_variable(claim, result, place)));
            // The other end of a range that the loop narrows stands for a neighbour of the result.
            let is_neighbour = |part: &Expr| is_offset_from(part, result);
            let neighbours = claims.iter().filter(|claim| claim.contains(is_neighbour)).flat_map(|claim| {
                places().map(move |place| claim.replaced(&|part| is_neighbour(part).then(|| place.clone())))
            });
            let kept = claims.iter().filter(|_| !self.module.is_c).cloned();
            variants.chain(neighbours.filter(|claim| !claim.reads(result))).chain(kept).collect()
        })
    }

    /// The claim about each variable that a turn copies into one of its own.
    fn of_next_values(&self, claim: &Expr) -> impl Iterator<Item = Expr> {
        let pairs = self.scalars.iter().flat_map(|to| self.scalars.iter().map(move |from| (to, from)));
        pairs.filter(|(to, from)| to.end == from.head).filter_map(|(to, from)| match to.place.kind {
            ExprKind::Variable(id) if claim.reads(id) => Some(with_variable(claim, id, &from.place)),
            _ => None,
        })
    }

    /// The integers that stay as they are and that a claim may take for the end of the work.
    fn limits<'e>(&self, claim: &'e Expr) -> Vec<&'e Expr> {
        let (mut found, mut counters): (Vec<&Expr>, _) = (Vec::new(), Vec::new());
        claim.walk(&mut |part| match &part.kind {
            ExprKind::Over(_, counter, _) => counters.push(*counter),
            ExprKind::Variable(id) if counters.contains(id) => {}
            ExprKind::Variable(_) | ExprKind::Length(_) | ExprKind::Constant(_) | ExprKind::Part(..) => {
                let is_fixed = matches!(part.kind, ExprKind::Length(_)) || !self.reads_changed(part);
                let is_free = !counters.iter().any(|counter| part.reads(*counter));
                let is_new = found.iter().all(|known| self.context.text(known) != self.context.text(part));
                found.extend((self.module.is_integer(part.ty) && is_fixed && is_free && is_new).then_some(part));
            }
            _ => {}
        });
        found.truncate(4);
        found
    }

    /// Chains of the expression with a position for a limit, or for one end of its ranges. Each starts with the widest.
    pub fn cut_off(&self, claim: &Expr) -> Vec<Vec<Expr>> {
        let mut chains = Vec::new();
        for position in self.quoted_positions() {
            let near =
                |offsets: [i64; 3]| offsets.map(|offset| Linear::plus(position.clone(), Rat::from(offset)).expr());
            for limit in self.limits(claim) {
                let text = self.context.text(limit);
                let put = |value: &Expr| {
                    claim.replaced(&|part| {
                        (part.ty == limit.ty && self.context.text(part) == text).then(|| value.clone())
                    })
                };
                let has_range = claim.contains(|part| matches!(part.kind, ExprKind::Over(Binder::All, ..)));
                chains.push(near(if has_range { [1, 0, -1] } else { [0, -1, 1] }).iter().map(put).collect());
            }
            for (end, offsets) in [(1, [1, 0, -1]), (0, [-1, 0, 1])] {
                let put = |value: &Expr| {
                    claim.replaced(&|part| {
                        let mut cut = matches!(part.kind, ExprKind::Over(..)).then(|| part.clone())?;
                        *cut.operands_mut()[end] = value.clone();
                        Some(cut)
                    })
                };
                let has_range = claim.contains(|part| matches!(part.kind, ExprKind::Over(..)));
                chains.extend(has_range.then(|| near(offsets).iter().map(put).collect()));
            }
        }
        chains
    }

    /// The claims that may hold of the loop's variables once it has ended.
    pub fn claims_at_exit(&self) -> Vec<Expr> {
        let all = self.claims().into_iter().flat_map(|claim| self.with_stand_ins(&claim));
        all.filter(|claim| self.reads_changed(claim)).collect()
    }

    pub fn propose_contract(&self, proposals: &mut Proposals) {
        let goes_on = self.quoter.expr(self.cut.test).filter(|_| !self.cut.test.is(true));
        for claim in self.claims().iter().flat_map(|claim| self.with_stand_ins(claim)) {
            let is_about_loop = self.reads_changed(&claim);
            if is_about_loop {
                proposals.chain([claim.clone()]);
                self.of_next_values(&claim).for_each(|claim| proposals.chain([claim]));
                proposals.further(goes_on.clone().map(|goes_on| either(goes_on, claim.clone())));
            }
            // What `requires` says of every element holds of the first ones too, and says nothing new.
            let is_given = self.module[self.context.program]
                .requires
                .iter()
                .any(|it| it.span.start <= claim.span.start && claim.span.end <= it.span.end);
            if is_about_loop || !is_given && claim.contains(|part| matches!(part.kind, ExprKind::Over(..))) {
                self.cut_off(&claim).into_iter().for_each(|chain| proposals.chain(chain));
            }
        }
    }
}
