//! C's expressions. Their effects become statements, and what is left has none.

use super::body::root;
use super::memory::{Lvalue, Pointer};
use super::pointers::either;

use super::types::{CType, Form, unsupported};
use super::values::{Number, Value, chosen, compared, folded, folded_unary};
use super::{Name, Read, Reader};
use crate::base::numeric::{Interval, Rat};
use crate::base::source::{Flaw, Span};
use crate::program::typed::{BinaryOp, Expr, ExprKind, Relation, Stmt, StmtKind, Type, UnaryOp};
use lang_c::ast::{self, BinaryOperator, Expression, MemberOperator, UnaryOperator};
use lang_c::span::Node;

/// The operation, and whether its result is assigned.
pub fn operation(operator: &BinaryOperator) -> Option<(BinaryOp, bool)> {
    use BinaryOperator::*;
    let table = [
        (Multiply, AssignMultiply, BinaryOp::Multiply),
        (Divide, AssignDivide, BinaryOp::Divide),
        (Modulo, AssignModulo, BinaryOp::Remainder),
        (Plus, AssignPlus, BinaryOp::Add),
        (Minus, AssignMinus, BinaryOp::Subtract),
        (ShiftLeft, AssignShiftLeft, BinaryOp::ShiftLeft),
        (ShiftRight, AssignShiftRight, BinaryOp::ShiftRight),
        (BitwiseAnd, AssignBitwiseAnd, BinaryOp::BitAnd),
        (BitwiseXor, AssignBitwiseXor, BinaryOp::BitXor),
        (BitwiseOr, AssignBitwiseOr, BinaryOp::BitOr),
    ];
    table.into_iter().find(|row| row.0 == *operator || row.1 == *operator).map(|row| (row.2, row.1 == *operator))
}

/// Whether it is a name with only dots after it, as `a.b.c` is.
fn is_path(written: &ast::MemberExpression) -> bool {
    written.operator.node == MemberOperator::Direct
        && match &written.expression.node {
            Expression::Member(inner) => is_path(&inner.node),
            other => matches!(other, Expression::Identifier(_)),
        }
}

fn relation(operator: &BinaryOperator) -> Option<Relation> {
    use BinaryOperator::*;
    let at = [Equals, NotEquals, Less, LessOrEqual, Greater, GreaterOrEqual].iter().position(|it| it == operator)?;
    Some(Relation::ALL[at])
}

impl Reader<'_> {
    pub(super) fn value(&mut self, written: &Node<Expression>) -> Read<Value> {
        let operand = self.operand(written, true)?;
        self.loaded(operand)
    }

    pub(super) fn condition(&mut self, written: &Node<Expression>) -> Read<Expr> {
        let (value, span) = (self.value(written)?, self.span(written));
        Ok(self.truth(value, span)?.at(span))
    }

    /// Evaluates it for its effects, and for what may go wrong in it.
    pub(super) fn discard(&mut self, written: &Node<Expression>) -> Read<()> {
        match self.operand(written, false)? {
            // `(void)x` only marks a variable as unused.
            Value::Place(object) if !object.ty.is_volatile && matches!(written.node, Expression::Identifier(_)) => {
                Ok(())
            }
            value => self.settled(value).map(drop),
        }
    }

    /// The value, in temporaries that no later effect can change.
    pub(super) fn settled(&mut self, value: Value) -> Read<Value> {
        Ok(match self.loaded(value)? {
            Value::Truth(condition) => Value::Truth(self.frozen(condition)),
            Value::Number(number) => Value::Number(Number { expr: self.frozen(number.expr), ..number }),
            Value::Pointer(pointer) => Value::Pointer(Pointer {
                tag: self.frozen(pointer.tag),
                offset: self.frozen(pointer.offset),
                ..pointer
            }),
            Value::Place(object) => {
                let copy = self.passing_object(object.ty.clone(), object.span)?;
                self.store(&copy, Value::Place(object), copy.span)?;
                Value::Place(copy.read_only())
            }
            Value::Void => Value::Void,
        })
    }

    /// The value, with a struct copied out of its object.
    pub(super) fn detached(&mut self, value: Value) -> Read<Value> {
        match self.loaded(value)? {
            object @ Value::Place(_) => self.settled(object),
            value => Ok(value),
        }
    }

    /// Translates without running.
    fn unevaluated<T>(&mut self, translate: impl FnOnce(&mut Self) -> Read<T>) -> Read<(Vec<Stmt>, T)> {
        let (set, effects) = (self.body.set.clone(), self.body.effects.len());
        let (named, impure) = (self.body.named_globals.len(), self.body.impure_calls.len());
        let result = self.collected(translate);
        self.body.set = set;
        self.body.effects.truncate(effects);
        self.body.named_globals.truncate(named);
        self.body.impure_calls.truncate(impure);
        result
    }

    pub(super) fn constant(&mut self, written: &Node<Expression>) -> Read<Rat> {
        let span = self.span(written);
        let (effects, number) =
            self.unevaluated(|this| this.value(written).and_then(|value| this.number(value, span)))?;
        number
            .expr
            .number()
            .filter(|_| effects.is_empty())
            .cloned()
            .ok_or_else(|| Flaw::new(span, "a constant is needed here"))
    }

    pub(super) fn type_of(&mut self, written: &Node<Expression>) -> Read<CType> {
        Ok(match self.unevaluated(|this| this.operand(written, true))?.1 {
            Value::Void => Form::Void.into(),
            Value::Truth(_) => Form::Integer(self.int()).into(),
            Value::Number(number) => number.form.into(),
            Value::Pointer(pointer) => Form::Pointer(pointer.target).into(),
            Value::Place(object) => object.ty,
        })
    }

    pub(super) fn named(&mut self, name: &str, span: Span) -> Read<Value> {
        match self.find(name) {
            Some(Name::Value(value)) => Ok(value.at(span)),
            Some(Name::Global(id)) => {
                let global = self.global(id)?;
                self.body.named_globals.push((id, global.spots[0].1.place.clone()));
                Ok(Value::Place(global).at(span))
            }
            Some(Name::Function(_)) => Err(unsupported(span, "a function pointer")),
            _ => Err(self
                .unreadable
                .get(name)
                .cloned()
                .unwrap_or_else(|| Flaw::new(span, format!("`{name}` is not declared")))),
        }
    }

    pub(super) fn object(&mut self, value: Value, span: Span) -> Read<Lvalue> {
        if let Value::Place(object) = value { Ok(object) } else { Err(Flaw::new(span, "this is not an object")) }
    }

    pub(super) fn indexed(&mut self, a: Value, b: Value, span: Span) -> Read<Pointer> {
        let (pointer, index) = if matches!(b, Value::Pointer(_)) { (b, a) } else { (a, b) };
        let (pointer, index) = (self.pointer(pointer, span)?, self.whole(index, span)?);
        Ok(pointer.moved(BinaryOp::Add, index))
    }

    pub(super) fn whole(&mut self, value: Value, span: Span) -> Read<Expr> {
        let number = self.number(value, span)?;
        number
            .is_integer()
            .then(|| self.widened(number).expr)
            .ok_or_else(|| Flaw::new(span, "an integer is needed here"))
    }

    fn pair(&mut self, binary: &ast::BinaryOperatorExpression, span: Span) -> Read<(Value, Value)> {
        let mut both = self.unsequenced(&[&binary.lhs, &binary.rhs], span)?.into_iter();
        Ok((both.next().unwrap_or(Value::Void), both.next().unwrap_or(Value::Void)))
    }

    pub(super) fn operand(&mut self, written: &Node<Expression>, is_used: bool) -> Read<Value> {
        let span = self.span(written);
        self.check_size(span)?;
        let size = |this: &mut Self, ty: CType| {
            Ok(Value::literal(this.size_of(&ty.form, span)?.0, Form::Integer(this.word(false)), span))
        };
        match &written.node {
            Expression::Identifier(name) => self.named(&name.node.name, span),
            Expression::Constant(constant) => self.literal(&constant.node, span),
            Expression::Member(member) => self.selected(&member.node, span).map(Value::Place),
            Expression::Call(call) => self.call(&call.node, span),
            Expression::SizeOfTy(ty) => {
                let ty = self.type_name(&ty.node.0);
                size(self, ty)
            }
            Expression::SizeOfVal(value) => self.type_of(&value.node.0).and_then(|ty| size(self, ty)),
            Expression::Cast(cast) => match self.type_name(&cast.node.type_name) {
                CType { form: Form::Void, .. } => self.discard(&cast.node.expression).map(|()| Value::Void),
                ty => self.operand(&cast.node.expression, true).and_then(|value| self.assignable(value, &ty, span)),
            },
            Expression::CompoundLiteral(literal) => {
                let ty = self.type_name(&literal.node.type_name);
                self.initialised("", ty, &ast::Initializer::List(literal.node.initializer_list.clone()), span)
                    .map(|literal| Value::Place(literal.sealed()))
            }
            Expression::UnaryOperator(unary) => self.unary(&unary.node, is_used, span),
            Expression::BinaryOperator(binary) => self.binary(&binary.node, is_used, span),
            Expression::Conditional(choice) => self.conditional(&choice.node, span),
            Expression::Comma(all) => {
                all[..all.len() - 1].iter().try_for_each(|first| self.discard(first))?;
                self.operand(&all[all.len() - 1], is_used).and_then(|last| self.detached(last))
            }
            Expression::Statement(block) => self.statement_value(block),
            Expression::StringLiteral(_) => self.string(written).map(|string| Value::Place(string).at(span)),
            Expression::GenericSelection(_) => Err(unsupported(span, "`_Generic`")),
            Expression::AlignOf(_) | Expression::OffsetOf(_) => {
                Err(unsupported(span, "asking for an alignment or an offset"))
            }
            Expression::VaArg(_) => Err(unsupported(span, "a variable number of arguments")),
        }
    }

    /// A struct that is chosen is copied into an object that both sides share.
    fn conditional(&mut self, written: &ast::ConditionalExpression, span: Span) -> Read<Value> {
        let (condition, mut copy) = (self.condition(&written.condition)?, None::<Lvalue>);
        let value = self.choice(condition, span, |this, holds| {
            match this.value(if holds { &written.then_expression } else { &written.else_expression })? {
                Value::Place(object) => {
                    let target = copy.take().map_or_else(|| this.passing_object(object.ty.clone(), span), Ok)?;
                    this.store(copy.insert(target), Value::Place(object), span).map(|()| Value::Void)
                }
                value => Ok(value),
            }
        })?;
        Ok(copy.map(Lvalue::read_only).map_or(value, Value::Place))
    }

    fn selected(&mut self, written: &ast::MemberExpression, span: Span) -> Read<Lvalue> {
        let named = self.body.named_globals.len();
        let whole = match (self.operand(&written.expression, true)?, &written.operator.node) {
            (whole, MemberOperator::Direct) => self.object(whole, span)?,
            (pointer, _) => self.pointer(pointer, span).and_then(|pointer| self.dereferenced(pointer, span))?,
        };
        let member = self.member(whole, &written.identifier.node.name, span)?.sealed();
        if let ([(_, global)], true) = (&mut self.body.named_globals[named..], is_path(written)) {
            global.clone_from(&member.spots[0].1.place);
        }
        Ok(member)
    }

    fn unary(&mut self, unary: &ast::UnaryOperatorExpression, is_used: bool, span: Span) -> Read<Value> {
        use UnaryOperator::*;
        let operator = &unary.operator.node;
        match (operator, &unary.operand.node) {
            (Address, Expression::UnaryOperator(inner)) if inner.node.operator.node == Indirection => {
                return self.value(&inner.node.operand);
            }
            (Address, Expression::BinaryOperator(inner)) if inner.node.operator.node == BinaryOperator::Index => {
                return self.pair(&inner.node, span).and_then(|(a, b)| self.combined(BinaryOp::Add, a, b, span));
            }
            _ => {}
        }
        let (first_effect, operand) = (self.body.effects.len(), self.operand(&unary.operand, true)?);
        Ok(match operator {
            Address => Value::Pointer(self.object(operand, span).and_then(|object| self.address(object))?),
            Indirection => {
                Value::Place(self.pointer(operand, span).and_then(|pointer| self.dereferenced(pointer, span))?)
            }
            Negate => Value::Truth(self.truth(operand, span)?.negation().at(span)),
            Plus => Value::Number(self.number(operand, span).map(|number| self.promoted(number))?),
            Complement => Value::Number(self.number(operand, span).and_then(|number| self.complement(number, span))?),
            Minus => Value::Number(match self.number(operand, span)? {
                number if number.is_integer() => self.arithmetic(
                    BinaryOp::Subtract,
                    Number::of(Expr::integer(0, span), Form::Integer(self.int())),
                    number,
                    span,
                )?,
                float => Number::of(folded_unary(UnaryOp::Negate, float.expr.at(span), Type::Real), float.form),
            }),
            PostIncrement | PostDecrement | PreIncrement | PreDecrement => {
                let target = self.object(operand, span)?;
                self.check_order_of_write(&target, first_effect..self.body.effects.len(), span)?;
                self.stepped(&target, operator, is_used, span)?
            }
        })
    }

    pub(super) fn combined(&mut self, op: BinaryOp, a: Value, b: Value, span: Span) -> Read<Value> {
        Ok(match (op, a, b) {
            (BinaryOp::Subtract, Value::Pointer(a), Value::Pointer(b)) => {
                let (_, form) = (self.bases(&a, span)?, Form::Integer(self.word(true)));
                let distance = folded(BinaryOp::Subtract, a.offset.clone().at(span), b.offset.clone(), Type::Int);
                let distance = self.in_one_object(&a, &b, distance, span)?;
                Value::Number(self.fitted(
                    Number::of(distance, Form::Exact(Type::Int)),
                    &form,
                    crate::base::numeric::Overflow::Error,
                    span,
                )?)
            }
            (BinaryOp::Add | BinaryOp::Subtract, Value::Pointer(pointer), distance)
            | (BinaryOp::Add, distance, Value::Pointer(pointer)) => Value::Pointer(
                self.whole(distance, span).and_then(|distance| self.advanced(pointer, op, distance, span))?,
            ),
            (_, a, b) => {
                let (a, b) = (self.number(a, span)?, self.number(b, span)?);
                Value::Number(self.arithmetic(op, a, b, span)?)
            }
        })
    }

    fn binary(&mut self, binary: &ast::BinaryOperatorExpression, is_used: bool, span: Span) -> Read<Value> {
        let operator = &binary.operator.node;
        match (operator, operation(operator), relation(operator)) {
            (BinaryOperator::LogicalAnd | BinaryOperator::LogicalOr, ..) => {
                let (first, goes_on) = (self.condition(&binary.lhs)?, *operator == BinaryOperator::LogicalAnd);
                let side = |this: &mut Self, holds| {
                    if holds == goes_on { this.condition(&binary.rhs) } else { Ok(Expr::truth(holds, span)) }
                };
                let [then, otherwise] = self.branch(first.clone(), side)?;
                Ok(Value::Truth(match (then.0.is_empty() && otherwise.0.is_empty(), goes_on) {
                    (true, true) => first.and(then.1).at(span),
                    (true, false) => either(first, otherwise.1).at(span),
                    _ => {
                        let (held, origin) = (
                            self.joined(first.clone(), [then.0, otherwise.0], vec![[then.1, otherwise.1]], span)
                                .remove(0),
                            goes_on.then_some(first),
                        );
                        self.body.temporaries.insert(root(&held), origin);
                        held
                    }
                }))
            }
            (BinaryOperator::Assign, ..) | (_, Some((_, true)), _) => self.assignment(binary, is_used, span),
            (_, Some((op, _)), _) => self.pair(binary, span).and_then(|(a, b)| self.combined(op, a, b, span)),
            (_, _, Some(relation)) => Ok(Value::Truth(match self.pair(binary, span)? {
                (a @ Value::Pointer(_), b) | (a, b @ Value::Pointer(_)) => {
                    let (a, b) = (self.pointer(a, span)?, self.pointer(b, span)?);
                    self.compare_pointers(a, relation, b, span)?
                }
                (a, b) => self.level(a, b, span).map(|[a, b]| compared(a.expr.at(span), relation, b.expr))?,
            })),
            _ => {
                let pointer = self.pair(binary, span).and_then(|(a, b)| self.indexed(a, b, span))?;
                self.dereferenced(pointer, span).map(Value::Place)
            }
        }
    }

    /// Two numbers after the usual arithmetic conversions.
    fn level(&mut self, a: Value, b: Value, span: Span) -> Read<[Number; 2]> {
        let [a, b] = [self.number(a, span)?, self.number(b, span)?].map(|number| self.promoted(number));
        let form = self.common(&a.form, &b.form);
        Ok([self.balanced(a, &form)?, self.balanced(b, &form)?])
    }

    /// For each pair, the value from the side that is taken.
    fn joined(&mut self, condition: Expr, mut sides: [Vec<Stmt>; 2], pairs: Vec<[Expr; 2]>, span: Span) -> Vec<Expr> {
        let (is_pure, mut values) = (sides.iter().all(Vec::is_empty), Vec::new());
        for [then, otherwise] in pairs {
            let ty = match (then.ty, otherwise.ty) {
                (a, b) if a == b => a,
                (a, b) => {
                    if self.module.is_integer(a) && self.module.is_integer(b) {
                        Type::Int
                    } else {
                        Type::Real
                    }
                }
            };
            if is_pure {
                values.push(chosen(condition.clone(), then, otherwise, ty).at(span));
                continue;
            }
            values.push(self.temporary(ty, span));
            sides.iter_mut().zip([then, otherwise]).for_each(|(side, value)| {
                side.push(StmtKind::Assign(values[values.len() - 1].clone(), value).at(span))
            });
        }
        if !is_pure || values.is_empty() && !matches!(condition.kind, ExprKind::Bool(_)) {
            let [then, otherwise] = sides;
            self.emit_if(condition, then, otherwise);
        }
        values
    }

    pub(super) fn choice(
        &mut self,
        condition: Expr,
        span: Span,
        side: impl FnMut(&mut Self, bool) -> Read<Value>,
    ) -> Read<Value> {
        let [(then, a), (otherwise, b)] = self.branch(condition.clone(), side)?;
        let sides = [then, otherwise];
        Ok(match (a, b) {
            (Value::Truth(a), Value::Truth(b)) => {
                Value::Truth(self.joined(condition, sides, vec![[a, b]], span).remove(0))
            }
            (Value::Void, Value::Void) => {
                self.joined(condition, sides, Vec::new(), span);
                Value::Void
            }
            (Value::Place(_) | Value::Void, _) | (_, Value::Place(_) | Value::Void) => {
                return Err(unsupported(span, "a choice between these values"));
            }
            (a @ Value::Pointer(_), b) | (a, b @ Value::Pointer(_)) => {
                let (a, b) = (self.pointer(a, span)?, self.pointer(b, span)?);
                let mut parts = self.joined(condition, sides, vec![[a.tag, b.tag], [a.offset, b.offset]], span);
                let is_volatile = a.target.is_volatile || b.target.is_volatile;
                let target = if matches!(a.target.form, Form::Void) { b.target } else { a.target };
                let target = CType { is_volatile, ..(*target).clone() }.into();
                Value::Pointer(Pointer {
                    target,
                    tags: &a.tags | &b.tags,
                    offset: parts.remove(1),
                    tag: parts.remove(0),
                })
            }
            (a, b) => {
                let [a, b] = if self.body.is_annotation {
                    [self.number(a, span)?, self.number(b, span)?].map(|number| self.widened(number))
                } else {
                    self.level(a, b, span)?
                };
                let exact = Form::Exact(if a.is_integer() && b.is_integer() { Type::Int } else { Type::Real });
                let (form, range) = (if self.body.is_annotation { exact } else { a.form }, a.range.hull(&b.range));
                let expr = self.joined(condition, sides, vec![[a.expr, b.expr]], span).remove(0);
                Value::Number(Number { range: expr.number().cloned().map_or(range, Interval::point), expr, form })
            }
        })
    }
}
