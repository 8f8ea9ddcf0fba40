//! Contracts and annotations as ACSL, about the integers of the code.

use super::{Lowered, Lowering};
use crate::base::numeric::{Overflow, Range, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::front::print::Printer;
use crate::jobs::export::code::{Access, Shape, Statement};
use crate::machine::integers::{Node, Storage};
use crate::machine::lowering::Operations;
use crate::program::typed::*;

/// The prelude's functions that ACSL has too.
const SHARED: [&str; 6] = ["tan", "asin", "acos", "atan2", "log10", "tanh"];

/// The results of the function at hand, with what each is called once it has returned.
type Outputs<'a> = &'a [(VarId, String)];

fn unstated(span: Span, what: &str) -> Flaw {
    Flaw::new(span, format!("{what} cannot be stated in ACSL")).help("export it without --acsl")
}

fn real(op: BinaryOp, left: Expr, right: &Rat) -> Expr {
    let span = left.span;
    if right.is_one() && matches!(op, BinaryOp::Multiply | BinaryOp::Divide) {
        left
    } else {
        left.binary(op, Expr::from_number(right.clone(), span), Type::Real)
    }
}

impl Lowering<'_> {
    fn pointee(&self, name: &str, shape: &Shape) -> String {
        if matches!(shape, Shape::Array(..)) { name.into() } else { format!("(*{name})") }
    }

    /// The place as the code has it.
    fn counted(&mut self, place: &Expr, outputs: Outputs, counters: &mut Vec<VarId>) -> Lowered<Expr> {
        let kind = match &place.kind {
            ExprKind::Part(whole, index) => ExprKind::Part(
                self.counted(whole, outputs, counters)?.into(),
                self.stated(index, outputs, counters)?.into(),
            ),
            ExprKind::Variable(id) if counters.contains(id) => place.kind.clone(),
            // C has no such type on a 32-bit target.
            ExprKind::Variable(_)
                if self.module.fixed_layout(place.ty).is_some_and(|it| it.count() > Rat::power_of_two(64)) =>
            {
                return Err(unstated(place.span, "a value of more than 64 bits"));
            }
            ExprKind::Variable(id) => {
                let is_there = !self.module[*id].ghost && !self.undeclared.contains(id);
                let slot =
                    self.slots.get(id).filter(|_| is_there).ok_or_else(|| unstated(place.span, "a ghost value"))?;
                let symbol = &self.code.symbols[*slot];
                let own = if symbol.access == Access::Own {
                    symbol.name.clone()
                } else {
                    self.pointee(&symbol.name, &symbol.shape)
                };
                let spelling = outputs.iter().find(|output| output.0 == *id).map_or(own, |output| output.1.clone());
                self.shown.iter_mut().for_each(|shown| shown.variables[id.0].spelling = Some(spelling.clone()));
                place.kind.clone()
            }
            ExprKind::Constant(id) if self.module.leaf_types(place.ty).iter().all(|ty| ty.machine().is_some()) => {
                let super::Value::Own((at, _)) = self.compound_constant(*id, place.span)? else {
                    return Err(unstated(place.span, "this table"));
                };
                self.code.annotated.push(at.slot);
                self.shown
                    .iter_mut()
                    .for_each(|shown| shown.constants[id.0].name.clone_from(&self.code.symbols[at.slot].name));
                place.kind.clone()
            }
            _ => return Err(unstated(place.span, "a part of this")),
        };
        Ok(Expr { kind, ty: if place.ty == Type::Bool { Type::Int } else { place.ty }, span: place.span })
    }

    fn converted(&self, exact: Expr, mode: Option<Rounding>, overflow: Overflow, expr: &Expr) -> Lowered<Expr> {
        let layout = self
            .module
            .fixed_layout(expr.ty)
            .filter(|_| overflow != Overflow::Wrap)
            .ok_or_else(|| unstated(expr.span, "this conversion"))?;
        let steps = real(BinaryOp::Multiply, exact.clone(), &layout.step.recip());
        let rounded = match mode {
            None => None,
            Some(Rounding::Floor) => Some(steps.unary(UnaryOp::Floor, Type::Int)),
            Some(Rounding::Ceil) => Some(steps.unary(UnaryOp::Ceil, Type::Int)),
            Some(Rounding::Zero) => Some(steps.unary(UnaryOp::Truncate, Type::Int)),
            Some(Rounding::NearestUp) => Some(real(BinaryOp::Add, steps, &Rat::HALF).unary(UnaryOp::Floor, Type::Int)),
            Some(mode) => return Err(unstated(expr.span, &format!("the rounding `{}`", mode.name()))),
        };
        let value = rounded.map_or(exact, |steps| real(BinaryOp::Divide, steps, &layout.step.recip()));
        Ok(if overflow == Overflow::Saturate {
            real(BinaryOp::Min, real(BinaryOp::Max, value, &layout.min), &layout.max)
        } else {
            value
        })
    }

    /// The same value, from the integers of the code.
    fn stated(&mut self, expr: &Expr, outputs: Outputs, counters: &mut Vec<VarId>) -> Lowered<Expr> {
        let (module, span) = (self.module, expr.span);
        self.budget = self.budget.checked_sub(1).ok_or_else(|| super::compounds::too_long(span))?;
        let is_named = matches!(
            expr.kind,
            ExprKind::Constant(_) | ExprKind::Attribute(..) | ExprKind::Convert(..) | ExprKind::Part(..)
        );
        if let Some(value) =
            is_named.then(|| crate::program::interpreter::closed_value(module, expr)?.exact().cloned()).flatten()
        {
            return Ok(Expr::from_number(value, span));
        }
        let mut copy = match &expr.kind {
            ExprKind::Constant(id) if !expr.ty.is_compound() => {
                return self.stated(&module[*id].value, outputs, counters);
            }
            ExprKind::Variable(_) | ExprKind::Part(..) => {
                let count = self.counted(expr, outputs, counters)?;
                return Ok(match expr.ty {
                    Type::Bool => count.compare(Relation::Unequal, Expr::integer(0, span)),
                    _ => real(BinaryOp::Divide, count, &self.step_of(expr.ty).recip()),
                });
            }
            ExprKind::Length(array) => {
                let Node::Slot(slot) = *self.operand(array).map(|array| self.length(&array))?.node else {
                    return Err(unstated(span, "this length"));
                };
                let shown = self.shown.as_mut().ok_or_else(|| unstated(span, "this"))?;
                let length = shown.add_variable(&self.code.symbols[slot].name, Type::Int, span);
                return Ok(Expr::variable(shown, length, span));
            }
            ExprKind::Call(id, _)
                if module[*id].span.file == Module::PRELUDE && SHARED.contains(&module[*id].name.as_str()) =>
            {
                expr.clone()
            }
            ExprKind::Call(id, _) if module.is_recursive(Unit::Function(*id)) => {
                return Err(unstated(span, "a recursive function"));
            }
            ExprKind::Call(id, arguments) => {
                let argument = |part: &Expr| {
                    Some(
                        arguments[module[*id]
                            .parameters
                            .iter()
                            .position(|it| matches!(part.kind, ExprKind::Variable(id) if id == *it))?]
                        .clone(),
                    )
                };
                let has_binder = |it: &Expr| {
                    it.contains(|part| matches!(part.kind, ExprKind::Over(_, counter, _) if arguments.iter().any(|argument| argument.reads(counter))))
                };
                let body = Some(&module[*id].body)
                    .filter(|body| !has_binder(body))
                    .ok_or_else(|| unstated(span, "this call"))?;
                return self.stated(&body.replaced(&argument), outputs, counters);
            }
            ExprKind::Convert(mode, overflow, operand) => {
                return self
                    .stated(operand, outputs, counters)
                    .and_then(|exact| self.converted(exact, *mode, *overflow, expr));
            }
            ExprKind::Over(binder, counter, _) if *binder != Binder::Array => {
                // A name of its own keeps it from hiding a variable of the code.
                let name = self.names.local(&module[*counter].name);
                self.shown.iter_mut().for_each(|shown| shown.variables[counter.0].name.clone_from(&name));
                counters.push(*counter);
                let mut copy = expr.clone();
                let stated = self.state_operands(&mut copy, outputs, counters);
                self.names.release(&name);
                return stated.map(|()| copy);
            }
            ExprKind::Binary(BinaryOp::ShiftLeft | BinaryOp::ShiftRight | BinaryOp::Remainder, left, right)
                if !module.is_integer(left.ty) || !module.is_integer(right.ty) =>
            {
                return Err(unstated(span, "this operation on fractions"));
            }
            ExprKind::Binary(BinaryOp::Div | BinaryOp::Mod, _, right)
                if !self.rational(right).is_ok_and(|it| it.count.range.low.is_positive()) =>
            {
                return Err(unstated(span, "`div` or `mod` by what may be negative"));
            }
            ExprKind::Unary(UnaryOp::Count(..), _)
            | ExprKind::Over(..)
            | ExprKind::Parts(_)
            | ExprKind::Constant(_)
            | ExprKind::Hole
            | ExprKind::Attribute(..) => {
                return Err(unstated(span, "this"));
            }
            _ => expr.clone(),
        };
        self.state_operands(&mut copy, outputs, counters).map(|()| copy)
    }

    fn state_operands(&mut self, expr: &mut Expr, outputs: Outputs, counters: &mut Vec<VarId>) -> Lowered<()> {
        for operand in expr.operands_mut() {
            *operand = crate::base::limits::with_stack(|| self.stated(operand, outputs, counters))?;
        }
        Ok(())
    }

    fn acsl_text(&self, word: &str, claim: &Expr) -> String {
        let text = self.shown.as_ref().map(|module| Printer { module, is_acsl: true, snapshots: &[] }.text(claim));
        format!("{word} {};", text.unwrap_or_default())
    }

    fn clause(&mut self, word: &str, claim: &Expr, outputs: Outputs) -> Lowered<String> {
        self.stated(claim, outputs, &mut Vec::new()).map(|claim| self.acsl_text(word, &claim))
    }

    /// Those of the claims that can be stated. `check` infers what the C then lacks.
    pub(super) fn annotate(&mut self, word: &str, claims: &[Expr]) {
        let claims = if self.shown.is_some() { claims } else { &[] };
        let clauses: Vec<String> =
            claims.iter().flat_map(Expr::conjuncts).filter_map(|claim| self.clause(word, claim, &[]).ok()).collect();
        self.out.extend((!clauses.is_empty()).then_some(Statement::Annotation(clauses)));
    }

    /// That each number in a place is in its format, where its type of C holds more.
    fn in_format(&mut self, place: &str, ty: Type, length: Option<&str>, depth: usize) -> Vec<String> {
        match self.module.compound(ty) {
            None => {
                let range = self.module.fixed_layout(ty).map(|layout| Range::of_layout(&layout));
                let range =
                    range.filter(|range| Storage::narrowest(range).is_some_and(|storage| storage.range() != *range));
                Vec::from_iter(range.map(|range| format!("{} <= {place} <= {}", range.low, range.high)))
            }
            Some(Compound::Array { element, length: own }) => {
                let (counter, end) =
                    (format!("vcgen_k{depth}"), own.map_or(length.unwrap_or_default().into(), |own| own.to_string()));
                let each = self.in_format(&format!("{place}[{counter}]"), *element, None, depth + 1);
                each.iter()
                    .map(|claim| format!("\\forall integer {counter}; 0 <= {counter} < {end} ==> {claim}"))
                    .collect()
            }
            Some(Compound::Record { fields, .. }) => {
                let Ok(Shape::Record(id)) = self.shape_of(ty, "", Span::default()) else { return Vec::new() };
                let names: Vec<String> = self.code.records[id].fields.iter().map(|field| field.0.clone()).collect();
                names
                    .iter()
                    .zip(fields)
                    .flat_map(|(name, field)| self.in_format(&format!("{place}.{name}"), field.1, None, depth))
                    .collect()
            }
        }
    }

    /// `results` have the names of their out-pointers.
    pub(super) fn acsl_contract(&mut self, procedure: &Procedure, results: &[(VarId, &str)]) -> Lowered<Vec<String>> {
        if self.shown.is_none() {
            return Ok(Vec::new());
        }
        let (module, mut outputs) = (self.module, Vec::new());
        let (mut requires, mut assigns, mut ensures) = (Vec::new(), Vec::new(), Vec::new());
        let parameters = procedure.parameters.iter().filter(|id| !module[**id].ghost).map(|id| (*id, None));
        for (id, pointer) in parameters.chain(results.iter().map(|(id, pointer)| (*id, Some(*pointer)))) {
            let symbol = &self.code.symbols[self.slots[&id]];
            let length = symbol.length.map(|slot| self.code.symbols[slot].name.clone());
            let count = match symbol.shape {
                Shape::Array(_, own) => {
                    own.map(|own| (own as i64 - 1).to_string()).or(length.as_ref().map(|it| format!("{it} - 1")))
                }
                _ => None,
            };
            let is_returned = pointer.is_some() && results.len() == 1 && count.is_none();
            let (name, access) =
                pointer.map_or((symbol.name.as_str(), symbol.access), |pointer| (pointer, Access::Changes));
            let place = match access {
                _ if is_returned => "\\result".into(),
                Access::Own => name.into(),
                _ => self.pointee(name, &symbol.shape),
            };
            if access != Access::Own && !is_returned {
                let region = count.as_ref().map_or(name.into(), |last| format!("{name} + (0 .. {last})"));
                requires
                    .push(format!("requires \\valid{}({region});", if access == Access::Reads { "_read" } else { "" }));
                assigns.extend(
                    (access == Access::Changes)
                        .then(|| count.map_or(format!("*{name}"), |last| format!("{name}[0 .. {last}]"))),
                );
            }
            let claims = self.in_format(&place, module[id].ty, length.as_deref(), 0);
            requires.extend(claims.iter().filter(|_| pointer.is_none()).map(|claim| format!("requires {claim};")));
            ensures
                .extend(claims.iter().filter(|_| access == Access::Changes).map(|claim| format!("ensures {claim};")));
            outputs.extend(pointer.map(|_| (id, place)));
        }
        for claim in procedure.requires.iter().flat_map(Expr::conjuncts) {
            requires.push(self.clause("requires", claim, &[])?);
        }
        for claim in procedure.ensures.iter().flat_map(Expr::conjuncts) {
            ensures.push(self.clause("ensures", claim, &outputs)?);
        }
        let assigns = format!("assigns {};", if assigns.is_empty() { "\\nothing".into() } else { assigns.join(", ") });
        Ok([requires, vec![assigns], ensures].concat())
    }
}
