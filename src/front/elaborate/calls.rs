//! Calls: of built-ins, conversions, functions and programs. A program's call becomes a statement of its own.

use super::formats::lookup_format;
use super::names::Item;
use super::{Checked, Checker, Reading, Time};
use crate::base::numeric::Elementary;
use crate::base::source::{Flaw, Span};
use crate::front::syntax::ast;
use crate::program::typed::*;

impl Checker<'_> {
    pub(super) fn arguments(
        &mut self,
        callee: &ast::Name,
        written: &[ast::Expr],
        parameters: &[VarId],
        reading: Reading,
    ) -> Checked<Vec<Expr>> {
        check_count(callee, written, parameters.len())?;
        let check = |(argument, parameter): (_, &VarId)| match self.module[*parameter].clone() {
            parameter if parameter.is_old => self.changed_argument(argument, &parameter),
            Variable { ty, ghost, .. } => self.stored(argument, ty, if ghost { Reading::Annotation } else { reading }),
        };
        written.iter().zip(parameters).map(check).collect()
    }

    fn changed_argument(&mut self, written: &ast::Expr, parameter: &Variable) -> Checked<Expr> {
        let place = self.target(written)?;
        if self.body.unassigned.iter().any(|id| place.reads(*id)) {
            return self.expression(written, Reading::Annotation);
        }
        if !self.fits(place.ty, parameter.ty, Reading::Code) || self.is_ghost(&place) != parameter.ghost {
            let ghost = if parameter.ghost { "a ghost " } else { "a " };
            let message = format!(
                "the call changes `{}`, so this must be {ghost}variable of type {}",
                parameter.name,
                self.show(parameter.ty)
            );
            return Err(Flaw::new(place.span, message));
        }
        Ok(place)
    }

    pub(super) fn call(
        &mut self,
        name: &ast::Name,
        written: &[ast::Expr],
        span: Span,
        reading: Reading,
    ) -> Checked<Expr> {
        match self.item(name)? {
            Some(Item::Function(id)) => {
                self.note_use(name);
                let mut arguments = self.arguments(name, written, &self.module[id].parameters.clone(), reading)?;
                if self.module[id].span.file == Module::PRELUDE
                    && name.text == "exp2"
                    && self.module.is_integer(arguments[0].ty)
                {
                    return self.binary(
                        BinaryOp::Power,
                        Expr::integer(2, span),
                        arguments.remove(0),
                        span,
                        Reading::Annotation,
                    );
                }
                return Ok(Expr { kind: ExprKind::Call(id, arguments), ty: self.module[id].result, span });
            }
            Some(Item::Procedure(id)) => return self.inner_call(id, name, written, span, reading),
            _ => {}
        }
        let Some(format) = lookup_format(self.module, self.namespace, name)? else {
            return self.built_in(name, written, span, reading);
        };
        self.note_use(name);
        check_count(name, written, 1)?;
        let value =
            self.stored(&written[0], Type::Real, if reading == Reading::Code { Reading::Wide } else { reading })?;
        let target = Machine { format, integer: false };
        let rounding = (!self.is_on_grid(&value, target)).then_some(self.module[format].rounding);
        Ok(self.converted(value, rounding, target).at(span))
    }

    fn built_in(&mut self, name: &ast::Name, written: &[ast::Expr], span: Span, reading: Reading) -> Checked<Expr> {
        let only = || check_count(name, written, 1).map(|()| &written[0]);
        let op = match (name.text.as_str(), Elementary::NAMED.iter().find(|entry| entry.0 == name.text)) {
            (which @ ("min" | "max"), _) => {
                check_count(name, written, 2)?;
                let (left, right) = (self.expression(&written[0], reading)?, self.expression(&written[1], reading)?);
                return self.binary(
                    if which == "min" { BinaryOp::Min } else { BinaryOp::Max },
                    left,
                    right,
                    span,
                    reading,
                );
            }
            ("len", _) => return Ok(self.array_operand(only()?, reading)?.length(self.module).at(span)),
            ("old", _) => return self.old(only()?, span, reading),
            ("abs", _) => UnaryOp::Abs,
            ("floor", _) => UnaryOp::Floor,
            ("ceil", _) => UnaryOp::Ceil,
            ("clz", _) => UnaryOp::Count(Bits::LeadingZeros, 0),
            ("ctz", _) => UnaryOp::Count(Bits::TrailingZeros, 0),
            ("popcount", _) => UnaryOp::Count(Bits::Ones, 0),
            (_, Some((_, function))) => UnaryOp::Elementary(*function),
            _ => return Err(self.unknown_name(name, "function or format")),
        };
        let operand = self.stored(only()?, Type::Real, reading)?;
        match op {
            UnaryOp::Count(bits, _) => self.count_bits(bits, operand, span),
            _ => Ok(self.unary(op, operand, span, reading)),
        }
    }

    fn old(&mut self, written: &ast::Expr, span: Span, reading: Reading) -> Checked<Expr> {
        if reading != Reading::Annotation || self.body.owner.and_then(Unit::procedure).is_none() {
            return Err(Flaw::new(span, "`old` stands only in a program's annotations and ghost code"));
        }
        let outer = std::mem::replace(&mut self.body.time, Time::Entry);
        let value = self.expression(written, reading)?;
        self.body.time = outer;
        Ok(value.at(span))
    }

    /// A call inside an expression. It changes nothing, so it can run first.
    fn inner_call(
        &mut self,
        id: ProcedureId,
        name: &ast::Name,
        written: &[ast::Expr],
        span: Span,
        reading: Reading,
    ) -> Checked<Expr> {
        let callee = &self.module[id];
        let help = match &callee.results[..] {
            _ if callee.kind != ProcedureKind::Program => format!("write `use {}(…);`", name.text),
            _ if reading == Reading::Annotation || self.body.owner.is_none() => {
                "a program is called only by code; in annotations and constants, use a `function`".into()
            }
            _ if !self.body.counters.is_empty() => "call it in a `for` loop, or make it a `function`".into(),
            [result] if callee.changed.is_empty() => {
                let receiver = self.temporary(self.module[*result].ty, span);
                self.program_call(id, name, written, vec![receiver.clone()], span)?;
                return Ok(receiver);
            }
            _ => format!("call it by itself, as in `v := {}(…);`", name.text),
        };
        Err(Flaw::new(span, format!("`{}` cannot stand inside an expression here", name.text)).help(help))
    }

    /// A new variable, which is named by the text that it stands for.
    pub(super) fn temporary(&mut self, ty: Type, span: Span) -> Expr {
        let id = self.module.add_variable(&self.module.sources.quote(span), ty, span);
        self.body.hoisted.push(StmtKind::Declare(id).at(span));
        Expr::variable(self.module, id, span)
    }

    /// Evaluates it now, into a new variable.
    pub(super) fn freeze(&mut self, value: &mut Expr, ghost: bool) {
        let (held, span) = (self.temporary(value.ty, value.span), value.span);
        self.module.variables.last_mut().into_iter().for_each(|variable| variable.ghost = ghost);
        self.body.hoisted.last_mut().into_iter().for_each(|declaration| declaration.ghost = ghost);
        self.body.hoisted.push(Stmt {
            kind: StmtKind::Assign(held.clone(), std::mem::replace(value, held)),
            span,
            ghost,
        });
    }

    /// Checks an operand that is evaluated only where the condition has this value. So are the calls in it.
    pub(super) fn only_if(
        &mut self,
        condition: &mut Expr,
        value: bool,
        check: impl FnOnce(&mut Self) -> Checked<Expr>,
    ) -> Checked<Expr> {
        let first = self.body.hoisted.len();
        let operand = check(self)?;
        let calls: Vec<Stmt> =
            self.body.hoisted.extract_if(first.., |stmt| !matches!(stmt.kind, StmtKind::Declare(_))).collect();
        if !calls.is_empty() {
            if !matches!(condition.kind, ExprKind::Variable(_) | ExprKind::Compare(..)) {
                self.freeze(condition, false);
            }
            let test = if value { condition.clone() } else { condition.clone().negation() };
            self.body
                .hoisted
                .push(StmtKind::If { branches: vec![(test, calls)], otherwise: Vec::new() }.at(operand.span));
        }
        Ok(operand)
    }

    pub(super) fn program_call(
        &mut self,
        callee: ProcedureId,
        name: &ast::Name,
        arguments: &[ast::Expr],
        mut targets: Vec<Expr>,
        span: Span,
    ) -> Checked<()> {
        let (parameters, results) = (self.module[callee].parameters.clone(), self.module[callee].results.clone());
        let returned = results.len() - self.module[callee].changed.len();
        self.note_use(name);
        if self.body.ghost {
            return Err(Flaw::new(name.span, "lemmas and ghost code cannot call a program"));
        }
        if targets.len() != returned {
            return Err(Flaw::new(span, format!("`{}` has {returned} result(s), not {}", name.text, targets.len())));
        }
        let arguments = self.arguments(name, arguments, &parameters, Reading::Code)?;
        let is_changed = |(_, parameter): &(_, &VarId)| self.module[**parameter].is_old;
        targets.extend(arguments.iter().zip(&parameters).filter(is_changed).map(|(place, _)| place.clone()));
        self.keep_apart(&targets[..returned], |text| format!("`{text}` is assigned twice by this call"), span)?;
        self.keep_apart(&targets[returned..], |text| format!("`{text}` may overlap another `var` argument"), span)?;
        let roots: Vec<VarId> = targets.iter().filter_map(|target| Some(target.place()?.0)).collect();
        targets.iter_mut().for_each(|target| self.fix_indices(target, &roots));
        let mut copies = Vec::new();
        for at in 0..returned {
            let (target, given) = (&targets[at], self.module[results[at]].clone());
            let ghost = self.is_ghost(target);
            if given.ghost && !ghost {
                let text = self.module.sources.quote(target.span);
                let message = format!("the result `{}` is ghost, but `{text}` is not", given.name);
                return Err(Flaw::new(span, message).help("ghost values never reach code"));
            }
            if target.ty != given.ty || targets[returned..].iter().any(|changed| changed.may_overlap(target)) {
                let receiver = self.new_variable(&ast::Name { text: given.name, span }, given.ty, ghost);
                self.body.hoisted.push(Stmt { kind: StmtKind::Declare(receiver), span, ghost });
                let received = Expr::variable(self.module, receiver, span);
                let value = self.store(received.clone(), target.ty, Reading::Code)?;
                copies.push(Stmt {
                    kind: StmtKind::Assign(std::mem::replace(&mut targets[at], received), value),
                    span,
                    ghost,
                });
            }
        }
        self.body.hoisted.push(StmtKind::Call { callee, arguments, targets }.at(span));
        self.body.hoisted.extend(copies);
        Ok(())
    }

    fn keep_apart(&self, places: &[Expr], message: impl Fn(String) -> String, span: Span) -> Checked<()> {
        let clash = places.iter().enumerate().find(|(at, place)| places[..*at].iter().any(|it| it.may_overlap(place)));
        clash.map_or(Ok(()), |(_, place)| {
            let help = "parts of one variable are apart only if their fields or literal indices differ; copy one first";
            Err(Flaw::new(span, message(self.module.sources.quote(place.span))).help(help))
        })
    }

    /// A place is the one that it was before the call.
    fn fix_indices(&mut self, place: &mut Expr, changed: &[VarId]) {
        let ghost = self.is_ghost(place);
        if let ExprKind::Part(whole, index) = &mut place.kind {
            self.fix_indices(whole, changed);
            if changed.iter().any(|root| index.reads(*root)) {
                self.freeze(index, ghost);
            }
        }
    }
}

fn check_count(callee: &ast::Name, arguments: &[ast::Expr], wanted: usize) -> Checked<()> {
    if arguments.len() == wanted {
        return Ok(());
    }
    Err(Flaw::new(callee.span, format!("`{}` takes {wanted} argument(s), not {}", callee.text, arguments.len())))
}
