//! Expressions other than operators: names, calls, conversions and binders.

use super::formats::{find_format, lookup_format};
use super::names::Item;
use super::{Checked, Checker, Reading};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Rat};
use crate::base::source::{Flaw, Span};
use crate::front::syntax::ast;
use crate::program::typed::*;

impl Checker<'_> {
    pub(super) fn expression(&mut self, written: &ast::Expr, reading: Reading) -> Checked<Expr> {
        with_stack(|| self.expression_here(written, reading))
    }

    /// An expression whose value goes into a place of type `ty`.
    pub(super) fn stored(&mut self, written: &ast::Expr, ty: Type, reading: Reading) -> Checked<Expr> {
        let value = self.expression(written, reading)?;
        self.store(value, ty, reading)
    }

    /// The value of an expression that must be a rational constant.
    pub(super) fn literal(&mut self, written: &ast::Expr) -> Checked<Rat> {
        let expr = self.expression(written, Reading::Annotation)?;
        self.known_value(&expr).ok_or_else(|| Flaw::new(written.span, "expected a constant rational number"))
    }

    pub(super) fn known_value(&self, expr: &Expr) -> Option<Rat> {
        match &expr.kind {
            ExprKind::Number(value) => Some(value.clone()),
            ExprKind::Fit(value) => value.number().cloned(),
            ExprKind::Constant(id) => match &self.module[*id].value {
                ConstantValue::Scalar(value) => with_stack(|| self.known_value(value)),
                _ => None,
            },
            _ => None,
        }
    }

    fn expression_here(&mut self, written: &ast::Expr, reading: Reading) -> Checked<Expr> {
        let span = written.span;
        let typed = |kind, ty| Ok(Expr { kind, ty, span });
        match &written.kind {
            ast::ExprKind::Bool(value) => typed(ExprKind::Bool(*value), Type::Bool),
            ast::ExprKind::Number(value) => {
                let text = self.module.sources.text(span);
                let octal = text.strip_prefix('0').and_then(|digits| i64::from_str_radix(digits, 8).ok());
                if let Some(octal) = octal.filter(|octal| Rat::from(*octal) != *value) {
                    self.caution(span, format!("`{text}` is {value} here; in C it is octal, and means {octal}"), false);
                }
                Ok(Expr::from_number(value.clone(), span))
            }
            ast::ExprKind::Hole => typed(ExprKind::Hole, Type::Real),
            ast::ExprKind::Name(name) => self.name(name, reading),
            ast::ExprKind::Member(format, member) => self.attribute(format, member, span),
            ast::ExprKind::Index(name, index) => match self.namespace.find(name)? {
                Some(Item::Table(id)) if self.local(&name.text).is_none() => {
                    self.constant(id)?;
                    typed(ExprKind::Element(id, self.stored(index, Type::Int, reading)?.into()), self.module[id].ty)
                }
                _ => Err(self.unknown_name(name, "table")),
            },
            ast::ExprKind::Call(name, arguments) => self.call(name, arguments, span, reading),
            ast::ExprKind::Not(operand) => {
                typed(ExprKind::Unary(UnaryOp::Not, self.stored(operand, Type::Bool, reading)?.into()), Type::Bool)
            }
            ast::ExprKind::Negate(operand) => {
                let operand = self.stored(operand, Type::Real, reading)?;
                Ok(self.unary(UnaryOp::Negate, operand, span, reading))
            }
            ast::ExprKind::Circled(..) if reading != Reading::Code => {
                Err(Flaw::new(span, "`⊕ ⊖ ⊗ ⊘` are machine operations, but arithmetic here is exact")
                    .help("use `+ - * /`, and a conversion such as `D(x * y)` for a rounded result"))
            }
            ast::ExprKind::Binary(op, left, right) | ast::ExprKind::Circled(op, left, right) => {
                let (left, right) = (self.expression(left, reading)?, self.expression(right, reading)?);
                let is_word =
                    |side: &Expr| side.ty.machine().is_some_and(|it| !it.integer) && self.module.is_integer(side.ty);
                let is_usual_base = left.number().is_some_and(|base| [-1, 2, 10].map(Rat::from).contains(base));
                let may_be_xor = is_word(&left) || is_word(&right) && left.ty == Type::Int && !is_usual_base;
                if *op == BinaryOp::Power && reading != Reading::Annotation && may_be_xor {
                    let text = self.module.sources.quote(span);
                    self.caution(span, format!("`{text}` is a power; C's `^` is written `xor`"), false);
                }
                self.binary(*op, left, right, span, reading)
            }
            ast::ExprKind::Compare(first, rest) => {
                let first = self.expression(first, reading)?;
                let are_conditions = first.ty == Type::Bool;
                if are_conditions && !matches!(rest[..], [(Relation::Equal | Relation::Unequal, _)]) {
                    return Err(Flaw::new(span, "conditions can only be compared in pairs, with `==` or `!=`"));
                }
                let ty = if are_conditions { Type::Bool } else { Type::Real };
                let rest = rest.iter().map(|(relation, next)| Ok((*relation, self.stored(next, ty, reading)?)));
                typed(ExprKind::Compare(first.into(), rest.collect::<Checked<_>>()?), Type::Bool)
            }
            ast::ExprKind::If(parts) => {
                let condition = self.stored(&parts[0], Type::Bool, reading)?;
                let (then, otherwise) = (self.expression(&parts[1], reading)?, self.expression(&parts[2], reading)?);
                let ty = self.join(then.ty, otherwise.ty, reading);
                let parts = [condition, self.store(then, ty, reading)?, self.store(otherwise, ty, reading)?];
                typed(ExprKind::If(parts.into()), ty)
            }
            ast::ExprKind::Quantifier { universal, range, body } => {
                let from = self.stored(&range.from, Type::Int, reading)?;
                let to = self.stored(&range.to, Type::Int, reading)?;
                let counter = self.new_variable(&range.counter, Type::Int, false);
                let body = self.scoped(&[counter], |this| this.stored(body, Type::Bool, reading))?;
                typed(
                    ExprKind::Quantifier { universal: *universal, counter, parts: [from, to, body].into() },
                    Type::Bool,
                )
            }
        }
    }

    fn name(&mut self, name: &ast::Name, reading: Reading) -> Checked<Expr> {
        let (span, text) = (name.span, &name.text);
        if let Some(id) = self.local(text) {
            if self.module[id].ghost && reading != Reading::Annotation {
                return Err(Flaw::new(span, format!("`{text}` is ghost, and ghost values never reach code"))
                    .help("use it in annotations and ghost variables only"));
            }
            if self.body.unassigned.contains(&id) {
                return Err(Flaw::new(span, format!("`{text}` may be read before it is assigned"))
                    .help("assign it on every path to here"));
            }
            return Ok(Expr { kind: ExprKind::Variable(id), ty: self.module[id].ty, span });
        }
        match self.namespace.find(name)? {
            Some(Item::Constant(id)) => {
                self.note_use(name);
                self.constant(id)?;
                let constant = Expr { kind: ExprKind::Constant(id), ty: self.module[id].ty, span };
                Ok(match self.module[id].expressions() {
                    [] => return Err(Flaw::new(span, format!("the constant `{text}` is defined in terms of itself"))),
                    [Expr { kind: ExprKind::Number(value), .. }] => Expr::from_number(value.clone(), span),
                    _ => constant,
                })
            }
            Some(Item::Table(_)) => {
                Err(Flaw::new(span, format!("`{text}` is a table")).help(format!("write `{text}[i]`")))
            }
            None if text == "pi" => Ok(Expr { kind: ExprKind::Pi, ty: Type::Real, span }),
            _ => Err(self.unknown_name(name, "variable or constant")),
        }
    }

    fn attribute(&mut self, format: &ast::Name, member: &ast::Name, span: Span) -> Checked<Expr> {
        let format = find_format(self.module, self.namespace, format)?;
        let attribute = match member.text.as_str() {
            "step" if self.module[format].is_float() => {
                return Err(Flaw::new(span, "a floating-point format has no one step"));
            }
            "step" => Attribute::Step,
            "min" => Attribute::Min,
            "max" => Attribute::Max,
            _ => return Err(Flaw::new(member.span, "a format has `.step`, `.min` and `.max`")),
        };
        Ok(Expr {
            kind: ExprKind::Attribute(format, attribute),
            ty: Type::Machine(Machine { format, integer: false }),
            span,
        })
    }

    pub(super) fn arguments(
        &mut self,
        callee: &ast::Name,
        written: &[ast::Expr],
        parameters: &[VarId],
        reading: Reading,
    ) -> Checked<Vec<Expr>> {
        check_count(callee, written, parameters.len())?;
        let check = |(argument, parameter): (_, &VarId)| {
            let Variable { ty, ghost, .. } = self.module[*parameter];
            self.stored(argument, ty, if ghost { Reading::Annotation } else { reading })
        };
        written.iter().zip(parameters).map(check).collect()
    }

    fn call(&mut self, name: &ast::Name, written: &[ast::Expr], span: Span, reading: Reading) -> Checked<Expr> {
        match self.namespace.find(name)? {
            Some(Item::Function(id)) => {
                self.note_use(name);
                let arguments = self.arguments(name, written, &self.module[id].parameters.clone(), reading)?;
                return Ok(Expr { kind: ExprKind::Call(id, arguments), ty: self.module[id].result, span });
            }
            Some(Item::Procedure(id)) => {
                return Err(Flaw::new(span, format!("`{}` cannot stand inside an expression", name.text)).help(
                    match self.module[id].kind {
                        ProcedureKind::Program => format!("call it by itself, as in `v := {}(…);`", name.text),
                        _ => format!("write `use {}(…);`", name.text),
                    },
                ));
            }
            _ => {}
        }
        if let Some(format) = lookup_format(self.module, self.namespace, name)? {
            self.note_use(name);
            check_count(name, written, 1)?;
            let inner = if reading == Reading::Code { Reading::Wide } else { reading };
            let value = self.stored(&written[0], Type::Real, inner)?;
            let target = Machine { format, integer: false };
            let rounding = (!self.is_on_grid(&value, target)).then_some(self.module[format].rounding);
            return Ok(Expr { kind: ExprKind::Round(rounding, value.into()), ty: Type::Machine(target), span });
        }
        if let "min" | "max" = name.text.as_str() {
            check_count(name, written, 2)?;
            let (left, right) = (self.expression(&written[0], reading)?, self.expression(&written[1], reading)?);
            return self.binary(
                if name.text == "min" { BinaryOp::Min } else { BinaryOp::Max },
                left,
                right,
                span,
                reading,
            );
        }
        let op = match (name.text.as_str(), Elementary::NAMED.iter().find(|entry| entry.0 == name.text)) {
            ("abs", _) => UnaryOp::Abs,
            ("floor", _) => UnaryOp::Floor,
            ("ceil", _) => UnaryOp::Ceil,
            (_, Some((_, function))) => UnaryOp::Elementary(*function),
            _ => return Err(self.unknown_name(name, "function or format")),
        };
        check_count(name, written, 1)?;
        let operand = self.stored(&written[0], Type::Real, reading)?;
        Ok(self.unary(op, operand, span, reading))
    }
}

fn check_count(callee: &ast::Name, arguments: &[ast::Expr], wanted: usize) -> Checked<()> {
    if arguments.len() == wanted {
        return Ok(());
    }
    Err(Flaw::new(callee.span, format!("`{}` takes {wanted} argument(s), not {}", callee.text, arguments.len())))
}
