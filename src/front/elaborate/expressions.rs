//! Expressions other than operators and calls: names, choices and binders.

use super::formats::find_format;
use super::names::Item;
use super::{Checked, Checker, Reading, Time};
use crate::base::limits::with_stack;
use crate::base::numeric::{Overflow, Rat};
use crate::base::source::{Flaw, Span};
use crate::front::syntax::ast;
use crate::program::typed::*;

impl Checker<'_> {
    pub(super) fn expression(&mut self, written: &ast::Expr, reading: Reading) -> Checked<Expr> {
        self.guided(written, None, reading)
    }

    /// An array or a record that is written out takes the types of its parts from `wanted`.
    pub(super) fn guided(&mut self, written: &ast::Expr, wanted: Option<Type>, reading: Reading) -> Checked<Expr> {
        with_stack(|| self.expression_here(written, wanted.filter(|ty| ty.is_compound()), reading))
    }

    /// An expression whose value goes into a place of type `ty`.
    pub(super) fn stored(&mut self, written: &ast::Expr, ty: Type, reading: Reading) -> Checked<Expr> {
        let value = self.guided(written, Some(ty), reading)?;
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
            ExprKind::Convert(None, Overflow::Error, value) => value.number().cloned(),
            ExprKind::Constant(id) => with_stack(|| self.known_value(&self.module[*id].value)),
            _ => None,
        }
    }

    fn expression_here(&mut self, written: &ast::Expr, wanted: Option<Type>, reading: Reading) -> Checked<Expr> {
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
            ast::ExprKind::Member(whole, member) => self.member(whole, member, span, reading),
            ast::ExprKind::Index(array, index) => self.element(array, index, span, reading),
            ast::ExprKind::List(_) | ast::ExprKind::Repeat(..) | ast::ExprKind::Over(Binder::Array, ..) => {
                self.array(written, wanted, reading)
            }
            ast::ExprKind::Record(name, fields) => self.record_value(name.as_ref(), fields, wanted, span, reading),
            ast::ExprKind::Complement(operand) => {
                let operand = self.stored(operand, Type::Real, reading)?;
                self.complement(operand, span)
            }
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
            ast::ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or | BinaryOp::Implies), left, right) => {
                let mut left = self.stored(left, Type::Bool, reading)?;
                let right =
                    self.only_if(&mut left, *op != BinaryOp::Or, |this| this.stored(right, Type::Bool, reading))?;
                Ok(left.binary(*op, right, Type::Bool).at(span))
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
                if first.ty.is_compound() {
                    return self.sameness(first, rest, span, reading);
                }
                let are_conditions = first.ty == Type::Bool;
                if are_conditions && !matches!(rest[..], [(Relation::Equal | Relation::Unequal, _)]) {
                    return Err(Flaw::new(span, "conditions can only be compared in pairs, with `==` or `!=`"));
                }
                let ty = if are_conditions { Type::Bool } else { Type::Real };
                let mut chain = typed(ExprKind::Compare(first.into(), Vec::new()), Type::Bool)?;
                for (at, (relation, next)) in rest.iter().enumerate() {
                    let read = |this: &mut Self| this.stored(next, ty, reading);
                    let next = if at == 0 { read(self)? } else { self.only_if(&mut chain, true, read)? };
                    if let ExprKind::Compare(_, links) = &mut chain.kind {
                        links.push((*relation, next));
                    }
                }
                Ok(chain)
            }
            ast::ExprKind::If(parts) => {
                let mut condition = self.stored(&parts[0], Type::Bool, reading)?;
                let then = self.only_if(&mut condition, true, |this| this.guided(&parts[1], wanted, reading))?;
                let otherwise = self
                    .only_if(&mut condition, false, |this| this.guided(&parts[2], wanted.or(Some(then.ty)), reading))?;
                let ty = self.join(then.ty, otherwise.ty, reading);
                let parts = [condition, self.store(then, ty, reading)?, self.store(otherwise, ty, reading)?];
                typed(ExprKind::If(parts.into()), ty)
            }
            ast::ExprKind::Over(Binder::Sum, ..) if reading == Reading::Code => {
                Err(Flaw::new(span, "in code, `sum` stands only inside a conversion")
                    .help("write `Q(sum …)` to add exactly and round once, or add in a loop"))
            }
            ast::ExprKind::Over(binder, range, body) => {
                let from = self.stored(&range.from, Type::Int, reading)?;
                let to = self.stored(&range.to, Type::Int, reading)?;
                let counter = self.new_variable(&range.counter, Type::Int, false);
                let ty = if *binder == Binder::Sum { Type::Real } else { Type::Bool };
                let body = self.binding(counter, |this| this.stored(body, ty, reading))?;
                let ty = if self.module.is_integer(body.ty) { Type::Int } else { ty };
                Ok(Expr::over(*binder, counter, [from, to, body], ty).at(span))
            }
        }
    }

    pub(super) fn binding(&mut self, counter: VarId, check: impl FnOnce(&mut Self) -> Checked<Expr>) -> Checked<Expr> {
        self.body.counters.push(counter);
        let body = self.scoped(&[counter], check);
        self.body.counters.pop();
        body
    }

    /// The variable that holds what this one held on entry.
    fn on_entry(&self, id: VarId, name: &ast::Name) -> Checked<VarId> {
        let changed = self.body.owner.and_then(Unit::procedure).map_or(&[][..], |owner| &self.module[owner].changed);
        let keeps_value = self.body.read_only.contains(&id) || self.body.counters.contains(&id);
        match changed.iter().find(|pair| pair.1 == id) {
            Some((parameter, _)) => Ok(*parameter),
            None if keeps_value || self.body.time == Time::EntryIndex => Ok(id),
            None => Err(Flaw::new(name.span, format!("`{}` has no value on entry", name.text))
                .help("move it out of `old`; in an index, as in `old(a[i])`, it keeps its present value")),
        }
    }

    fn name(&mut self, name: &ast::Name, reading: Reading) -> Checked<Expr> {
        let (span, text) = (name.span, &name.text);
        if let Some(id) = self.local(text) {
            let id = if self.body.time == Time::Now { id } else { self.on_entry(id, name)? };
            if self.module[id].ghost && reading != Reading::Annotation {
                return Err(Flaw::new(span, format!("`{text}` is ghost, and ghost values never reach code"))
                    .help("use it in annotations and ghost variables only"));
            }
            if self.body.unassigned.contains(&id) {
                return Err(Flaw::new(span, format!("`{text}` may be read before it is assigned"))
                    .help("assign it on every path to here"));
            }
            return Ok(Expr::variable(self.module, id, span));
        }
        match self.item(name)? {
            Some(Item::Constant(id)) => {
                self.note_use(name);
                match &self.module[id].value.kind {
                    ExprKind::Hole => {
                        Err(Flaw::new(span, format!("the constant `{text}` is defined in terms of itself")))
                    }
                    ExprKind::Number(value) => Ok(Expr::from_number(value.clone(), span)),
                    _ => Ok(Expr { kind: ExprKind::Constant(id), ty: self.module[id].ty, span }),
                }
            }
            None if text == "pi" => Ok(Expr { kind: ExprKind::Pi, ty: Type::Real, span }),
            _ => Err(self.unknown_name(name, "variable or constant")),
        }
    }

    pub(super) fn attribute(&mut self, format: &ast::Name, member: &ast::Name, span: Span) -> Checked<Expr> {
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
}
