//! The functions of the library and of GCC that cannot be written in the C that is read. The others are in `headers.txt`.

use super::memory::{Lvalue, Pointer, Spot, first_of};
use super::pointers::{Base, either, implies};
use super::rules::{self, provided};
use super::types::{CType, Form, Rank, Signature, unsupported};
use super::values::{Number, Value, chosen, compared, folded, folded_unary};
use super::{Read, Reader};
use crate::base::numeric::{Elementary, FloatLayout, Interval, Overflow, Rat, Rounding};
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Binder, Bits, Expr, ExprKind, Relation, StmtKind, Type, UnaryOp};
use lang_c::ast::Expression;
use lang_c::span::Node;

/// C lets bytes that were never set be copied, but which they are is not followed.
fn as_copied(value: &Expr) -> Expr {
    value.replaced(&|part| match &part.kind {
        ExprKind::Provided(rule, both) if rule.claim == rules::NEVER_SET.claim => {
            Some(provided(&rules::PARTLY_SET, both[0].clone(), both[1].clone()))
        }
        _ => None,
    })
}

impl Reader<'_> {
    /// Whether a declaration could be the library's. With another type, it is of a function of the user's own.
    pub(super) fn is_standard(&self, name: &str, signature: &Signature) -> bool {
        let float = Form::Float(if name.ends_with('f') { FloatLayout::SINGLE } else { self.double() });
        let mut types = signature.parameters.iter().map(|it| &it.2).chain([&signature.result]);
        match name {
            "abort" => true,
            _ if name.starts_with("mem") => matches!(signature.result.form, Form::Pointer(_)),
            _ => types.all(|ty| ty.form.is_like(&float)),
        }
    }

    /// `None` if there is no such function.
    pub(super) fn built_in(&mut self, name: &str, written: &[&Node<Expression>], span: Span) -> Read<Option<Value>> {
        let (bare, is_gcc) = (name.strip_prefix("__builtin_").unwrap_or(name), name.starts_with("__builtin_"));
        let counts = [("clz", Bits::LeadingZeros), ("ctz", Bits::TrailingZeros), ("popcount", Bits::Ones)];
        let count = counts.into_iter().find_map(|(stem, bits)| {
            Some((bits, ["", "l", "ll"].iter().position(|it| bare.strip_prefix(stem) == Some(it))?))
        });
        let checked = [("add", BinaryOp::Add), ("sub", BinaryOp::Subtract), ("mul", BinaryOp::Multiply)]
            .into_iter()
            .find(|it| bare.contains(it.0) && bare.ends_with("_overflow"));
        let functions = [
            ("sqrt", UnaryOp::Elementary(Elementary::Sqrt)),
            ("fabs", UnaryOp::Abs),
            ("floor", UnaryOp::Floor),
            ("ceil", UnaryOp::Ceil),
            ("trunc", UnaryOp::Truncate),
        ];
        let function = functions.into_iter().find(|it| bare == it.0 || bare.strip_suffix('f') == Some(it.0));
        let roundings =
            [("round", Rounding::NearestAway), ("rint", Rounding::NearestEven), ("nearbyint", Rounding::NearestEven)];
        let rounding = roundings.into_iter().find_map(|(stem, mode)| {
            let (longs, suffix) = bare.split_once(stem)?;
            Some((
                mode,
                ["", "l", "ll"].iter().position(|it| *it == longs)?,
                ["", "f"].iter().position(|it| *it == suffix)?,
            ))
        });
        Ok(Some(match (bare, written) {
            ("__vcgen_assert", [claim]) => {
                let claim = self.condition(claim)?;
                self.emit(StmtKind::Assert(claim), span);
                Value::Void
            }
            ("unreachable" | "trap" | "abort", []) if is_gcc || bare != "trap" => {
                self.require(&rules::UNREACHABLE, Expr::truth(false, span), span);
                self.body.set = None;
                Value::Void
            }
            ("expect", [_, _]) if is_gcc => {
                let mut both = self.unsequenced(written, span)?;
                self.settled(both.remove(1))?;
                self.assignable(both.remove(0), &Form::Integer(self.integer(Rank::Long, true)).into(), span)?
            }
            ("memcpy" | "memmove" | "memset", [_, _, _]) => {
                self.unsequenced(written, span).and_then(|values| self.on_memory(bare, values, span))?
            }
            (_, [word]) if is_gcc && let Some((bits, longs)) = count => {
                let unsigned = self.integer([Rank::Int, Rank::Long, Rank::LongLong][longs], false);
                let mut word = self.argument(word, Form::Integer(unsigned), span)?;
                if bits != Bits::Ones {
                    word.expr = self.short(word.expr);
                    word.expr = provided(&rules::COUNT_OF_ZERO, word.is(Relation::Unequal, 0), word.expr.at(span));
                }
                let word = self.fitted(
                    Number { range: Interval::ANY, ..word },
                    &Form::Integer(unsigned),
                    Overflow::Error,
                    span,
                )?;
                let expr = folded_unary(UnaryOp::Count(bits, unsigned.bits), word.expr, Type::Int);
                Value::Number(Number {
                    expr,
                    form: Form::Integer(self.int()),
                    range: Interval::new(0, i64::from(unsigned.bits) - i64::from(bits != Bits::Ones)),
                })
            }
            (_, [_, _, _]) if is_gcc && let Some((stem, op)) = checked => {
                let mut values = self.unsequenced(written, span)?;
                let target =
                    self.pointer(values.remove(2), span).and_then(|pointer| self.dereferenced(pointer, span))?;
                let mut operands = Vec::new();
                for value in values {
                    let value = if bare.starts_with(stem) { value } else { self.assignable(value, &target.ty, span)? };
                    operands.push(self.whole(value, span).map(|it| Number::of(it, Form::Exact(Type::Int)))?);
                }
                let mut exact = operands.remove(0).exact(op, operands.remove(0), span);
                exact.expr = self.frozen(exact.expr);
                let Form::Integer(integer) = target.ty.form else { return Err(unsupported(span, "this result type")) };
                if integer.rank == Rank::Plain {
                    let is_common = exact.is(Relation::GreaterOrEqual, 0).and(exact.is(Relation::Less, 128));
                    self.require(&rules::PLAIN_CHAR, is_common, span);
                }
                let wrapped = self.fitted(exact.clone(), &target.ty.form, Overflow::Wrap, span)?;
                self.write(&target, wrapped.expr, span)?;
                Value::Truth(either(
                    exact.is(Relation::Less, integer.layout().min),
                    exact.is(Relation::Greater, integer.layout().max),
                ))
            }
            (_, [value]) if let Some((stem, op)) = function => {
                let form = Form::Float(if bare == stem { self.double() } else { FloatLayout::SINGLE });
                let exact = Number::of(
                    folded_unary(op, self.argument(value, form.clone(), span)?.expr.at(span), Type::Real),
                    form.clone(),
                );
                Value::Number(if stem == "sqrt" { self.fitted(exact, &form, Overflow::Error, span)? } else { exact })
            }
            (_, [value]) if let Some((mode, longs, suffix)) = rounding => {
                let value = self.argument(value, Form::Float([self.double(), FloatLayout::SINGLE][suffix]), span)?;
                Value::Number(self.rounded(value, mode, [None, Some(Rank::Long), Some(Rank::LongLong)][longs], span)?)
            }
            _ => return Ok(None),
        }))
    }

    /// A float as a whole number: in an integer type, or else in its own.
    fn rounded(&mut self, value: Number, mode: Rounding, rank: Option<Rank>, span: Span) -> Read<Number> {
        let form = Form::Integer(self.integer(rank.unwrap_or(Rank::LongLong), true));
        let (ty, float) = (self.core(&form, span)?, self.frozen(value.expr));
        let whole = Expr { kind: ExprKind::Convert(Some(mode), Overflow::Error, float.clone().into()), ty, span };
        if rank.is_some() {
            return Ok(Number::of(whole, form));
        }
        // A larger float is whole already.
        let size = folded_unary(UnaryOp::Abs, float.clone(), Type::Real);
        let is_small = compared(size, Relation::Less, Expr::integer(Rat::power_of_two(62), span));
        Ok(Number::of(chosen(is_small, whole, float, Type::Real), value.form))
    }

    fn argument(&mut self, written: &Node<Expression>, form: Form, span: Span) -> Read<Number> {
        let number = self.value(written).and_then(|value| self.number(value, span))?;
        self.converted(number, &form, span)
    }

    /// A pointer as one to the elements of its object.
    fn element_pointer(&mut self, value: Value, span: Span) -> Read<Pointer> {
        let value = self.settled(value)?;
        let mut pointer = self.pointer(value, span)?;
        if pointer.target.is_volatile {
            return Err(unsupported(span, "copying or filling what is `volatile`"));
        }
        let base = pointer
            .tags
            .iter()
            .find_map(|tag| self.base(*tag))
            .ok_or_else(|| unsupported(span, "a null pointer here"))?
            .clone();
        pointer.target = CType::from(base.element).into();
        if matches!(pointer.target.form, Form::Array(..)) && !base.is_array {
            let array = self.dereferenced(pointer, span)?;
            return self.pointer(Value::Place(array), span);
        }
        Ok(pointer)
    }

    /// Each works on whole elements of one type.
    fn on_memory(&mut self, name: &str, mut values: Vec<Value>, span: Span) -> Read<Value> {
        let bytes = self
            .number(values.remove(2), span)
            .and_then(|it| self.converted(it, &Form::Integer(self.word(false)), span))?;
        let (second, first) = (values.remove(1), self.settled(values.remove(0))?);
        let to = self.element_pointer(first.clone(), span)?;
        let (form, zero, bytes) = (to.target.form.clone(), Expr::integer(0, span), self.frozen(bytes.expr));
        let has_const_member = |part: &Form| matches!(part, Form::Struct(id) if self.structs[*id].fields.iter().flat_map(|it| it.iter()).any(|it| it.1.is_const));
        if self.has_part(&form, &has_const_member) {
            return Err(unsupported(span, "writing over a struct that has a `const` member"));
        }
        let (size, core) = (Expr::integer(self.size_of(&form, span)?.0, span), self.core(&form, span)?);
        self.require(
            &rules::WHOLE_ELEMENTS,
            compared(folded(BinaryOp::Mod, bytes.clone(), size.clone(), Type::Int), Relation::Equal, zero.clone()),
            span,
        );
        let count = folded(BinaryOp::Div, bytes, size.clone(), Type::Int);
        self.check_room(&to, &count, span)?;
        let sum = |a: &Expr, b: &Expr| folded(BinaryOp::Add, a.clone(), b.clone(), Type::Int);
        let from = (name != "memset").then(|| self.element_pointer(second.clone(), span)).transpose()?;
        if let Some(from) = &from {
            if !from.target.form.is_like(&form) {
                return Err(unsupported(span, "copying between objects of different types"));
            }
            self.check_room(from, &count, span)?;
            let before =
                |a: &Pointer, b: &Pointer| compared(sum(&a.offset, &count), Relation::LessOrEqual, b.offset.clone());
            let are_apart = implies(self.are_related(&to, from, span)?, either(before(&to, from), before(from, &to)));
            self.require(&rules::OVERLAP, either(Expr::truth(name == "memmove", span), are_apart), span);
        }
        let (array, holds_pointers) = (
            Form::Array(to.target.clone(), Some(1)),
            self.pointers_in(&Lvalue { spots: Vec::new(), ..Lvalue::of(zero.clone(), "", (*to.target).clone()) })?,
        );
        if !holds_pointers.is_empty() && count.number().is_some_and(Rat::is_one) {
            let target = self.dereferenced(to, span)?;
            let source = match from {
                Some(from) => self.dereferenced(from, span)?,
                None if super::memory::is_zero(&second) => {
                    self.initialised("", target.ty.clone(), &lang_c::ast::Initializer::List(Vec::new()), span)?
                }
                None => return Err(unsupported(span, "filling pointers with this value")),
            };
            return self.store(&target, Value::Place(source), span).map(|()| first);
        }
        self.refuse_hidden_parts(&array, span)?;
        let mut filler = self.uniform(core, &zero);
        match (&from, &form) {
            (Some(_), _) => {}
            _ if super::memory::is_zero(&second) => {}
            (_, Form::Integer(integer)) if integer.bits >= 8 => {
                let byte = self.number(second, span).and_then(|it| {
                    self.fitted(it, &Form::Integer(self.integer(Rank::Char, false)), Overflow::Wrap, span)
                })?;
                let ones = Number::of(
                    Expr::integer((Rat::power_of_two(integer.bits.into()) - Rat::ONE) / Rat::from(255), span),
                    Form::Exact(Type::Int),
                );
                filler = self
                    .fitted(byte.exact(BinaryOp::Multiply, ones, span), &form, Overflow::Wrap, span)
                    .map(|it| self.frozen(it.expr))?;
            }
            _ => return Err(unsupported(span, "filling this type with a byte other than 0")),
        }
        let bases: Vec<(Expr, Base)> = self.bases(&to, span)?;
        let whole = Lvalue {
            ty: (*to.target).clone(),
            spots: bases.iter().map(|it| (it.0.clone(), it.1.spot.clone())).collect(),
            guards: Vec::new(),
            span,
        };
        self.at_spot(&whole, &mut |this, spot: &Spot| {
            let is_array = spot.place.ty != core;
            let counter = this.module.add_variable("", Type::Int, span);
            let at = if is_array { Expr::variable(&this.module, counter, span) } else { zero.clone() };
            let is_touched = compared(to.offset.clone(), Relation::LessOrEqual, at.clone()).and(compared(
                at.clone(),
                Relation::Less,
                sum(&to.offset, &count),
            ));
            let source = from
                .clone()
                .map(|from| from.moved(BinaryOp::Add, at.clone()).moved(BinaryOp::Subtract, to.offset.clone()));
            let new = match source {
                Some(source) => {
                    let source = this.annotating(|this| this.dereferenced(source, span))?;
                    as_copied(&this.contents(&source)?)
                }
                None => filler.clone(),
            };
            let all_set = this.uniform(core, &Expr::truth(true, span));
            for (place, new) in
                [(spot.place.clone(), new)].into_iter().chain(spot.shadow.clone().map(|shadow| (shadow, all_set)))
            {
                let old = if is_array { place.clone().part(&this.module, at.clone()) } else { place.clone() };
                let item = first_of(vec![(is_touched.clone(), new), (is_touched.clone(), old.clone())], old.ty, span);
                let value = if is_array {
                    Expr::over(Binder::Array, counter, [zero.clone(), place.length(&this.module), item], place.ty)
                } else {
                    item
                };
                this.body.effects.push((place.clone(), true));
                this.emit(StmtKind::Assign(place, value), span);
            }
            Ok(())
        })?;
        Ok(first)
    }
}
