//! The meaning of ACSL's terms. Numbers are exact, and a `/` of integers truncates.

use super::parser::{Definition, RELATIONS, Term};
use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Overflow, Rat};
use crate::base::source::{Flaw, Span};
use crate::front::c::declarations::Specifiers;
use crate::front::c::literals::{character, number};
use crate::front::c::memory::{Lvalue, behind};
use crate::front::c::pointers::{either, implies};
use crate::front::c::rules::{self, provided};
use crate::front::c::types::{CType, Form, unsupported};
use crate::front::c::values::{Number, Value, compared, folded, folded_unary};
use crate::front::c::{Name, Read, Reader};
use crate::program::typed::{
    self, BinaryOp, Expr, ExprKind, Function, FunctionId, Measure, Module, Relation, Type, UnaryOp,
};
use lang_c::ast::ExternalDeclaration;
use std::rc::Rc;

const OPERATIONS: [(&str, BinaryOp); 10] = [
    ("+", BinaryOp::Add),
    ("-", BinaryOp::Subtract),
    ("*", BinaryOp::Multiply),
    ("/", BinaryOp::Divide),
    ("%", BinaryOp::Remainder),
    ("<<", BinaryOp::ShiftLeft),
    (">>", BinaryOp::ShiftRight),
    ("&", BinaryOp::BitAnd),
    ("|", BinaryOp::BitOr),
    ("^", BinaryOp::BitXor),
];

pub fn exact(expr: Expr, ty: Type) -> Value {
    if ty == Type::Bool { Value::Truth(expr) } else { Value::Number(Number::of(expr, Form::Exact(ty))) }
}

/// The number that a literal is, and whether it is an integer.
fn literal(text: &str) -> Option<(Rat, bool)> {
    let lower = text.to_ascii_lowercase();
    let (digits, radix) = lower
        .strip_prefix("0x")
        .map(|it| (it, 16))
        .or(lower.strip_prefix("0b").map(|it| (it, 2)))
        .unwrap_or((&lower, 10));
    let is_integer = !digits.contains(['.', if radix == 16 { 'p' } else { 'e' }]);
    let (digits, is_single) = (digits.trim_end_matches(['u', 'l']), !is_integer && digits.ends_with('f'));
    let value = number(
        &digits[..digits.len() - usize::from(is_single)],
        if is_integer && radix == 10 && digits.starts_with('0') { 8 } else { radix },
    )?;
    Some((if is_single { crate::base::numeric::FloatLayout::SINGLE.convert(&value)? } else { value }, is_integer))
}

fn is_array(value: &Value) -> bool {
    matches!(value, Value::Place(object) if matches!(object.ty.form, Form::Array(..)))
}

impl Term {
    /// Whether it goes into the elements in a range, so that its ends may be in two rows or members.
    fn enters_range(&self) -> bool {
        matches!((self.op.as_str(), self.parts.len()), ("[" | "->", _) | ("*", 1)) && self.mentions("..")
            || self.parts.iter().any(Term::enters_range)
    }

    /// Whether it takes every value from that at the low ends of its ranges to that at the high ends, and no other.
    pub(super) fn is_contiguous(&self, text: &str) -> bool {
        let is_fixed = |part: &Term| !part.mentions("..");
        let allows = match (self.op.as_str(), &self.parts[..]) {
            ("..", ends) => ends.iter().all(is_fixed),
            ("+", [a, b]) => is_fixed(a) || is_fixed(b),
            ("-", [_, fixed]) => is_fixed(fixed),
            ("?:", [fixed, ..]) => is_fixed(fixed) && !self.enters_range(),
            ("()", [name, ..]) => matches!(name.op.as_str(), "\\old" | "\\at"),
            ("[", [rows, index]) => {
                is_fixed(rows) || is_fixed(index) || matches!(rows.op.as_str(), "[" | "." | "->" | "*")
            }
            ("(type)", [ty, _]) => text[ty.range.clone()].contains('*'),
            ("." | "->", _) | ("*" | "&", [_]) => true,
            _ => false,
        };
        is_fixed(self) || allows && self.parts.iter().all(|part| part.is_contiguous(text))
    }

    fn changes_state(&self) -> bool {
        self.mentions("\\old") || self.mentions("\\at")
    }

    pub(super) fn mentions(&self, name: &str) -> bool {
        self.op == name || self.parts.iter().any(|part| part.mentions(name))
    }
}

impl Reader<'_> {
    pub(super) fn claim(&mut self, term: &Term) -> Read<Expr> {
        let span = self.place(term.range.clone());
        let first = self.body.passed.len();
        let claim = self.annotating(|this| this.term(term).and_then(|value| this.truth(value, span)))?;
        Ok(self.behind_passed(first, claim.at(span)))
    }

    fn behind_passed(&mut self, first: usize, value: Expr) -> Expr {
        behind(&self.body.passed.split_off(first), value)
    }

    pub(super) fn quantity(&mut self, term: &Term) -> Read<Number> {
        let span = self.place(term.range.clone());
        let first = self.body.passed.len();
        let number = self.term(term).and_then(|value| self.number(value, span)).map(|number| self.widened(number))?;
        Ok(Number { expr: self.behind_passed(first, number.expr), ..number })
    }

    pub(super) fn evaluated(&mut self, term: &Term) -> Read<Value> {
        self.term(term).and_then(|value| self.loaded(value))
    }

    pub(super) fn logic_type(&mut self, written: &Term) -> Read<CType> {
        let span = self.place(written.range.clone());
        match self.expanded.text[written.range.clone()].trim() {
            "integer" => return Ok(Form::Exact(Type::Int).into()),
            "real" => return Ok(Form::Exact(Type::Real).into()),
            "boolean" => return Ok(Form::Exact(Type::Bool).into()),
            _ => {}
        }
        let parsed = self.parse(written.range.clone(), &[], ["", " __vcgen_name;"])?;
        let Some(ExternalDeclaration::Declaration(declaration)) = parsed.declaration() else {
            return Err(unsupported(span, "this type"));
        };
        let shift = std::mem::replace(&mut self.shift, parsed.shift);
        let base = self.specified(&Specifiers::of(&declaration.node.specifiers));
        let ty = declaration.node.declarators.first().map(|first| self.declared(base, &first.node.declarator).2);
        self.shift = shift;
        ty.ok_or_else(|| unsupported(span, "this type"))
    }

    /// What a range of locations holds need not lie between what its two ends hold.
    pub(super) fn term(&mut self, term: &Term) -> Read<Value> {
        match self.locations(term)? {
            Value::Place(object)
                if !matches!(object.ty.form, Form::Array(..) | Form::Struct(_))
                    && self.body.range_end.is_some()
                    && term.mentions("..") =>
            {
                Err(unsupported(object.span, "using the values in a range as indices or pointers")
                    .help("use `\\forall`, or list the locations"))
            }
            value => Ok(value),
        }
    }

    /// A term that is not read, and so may be a range.
    pub(super) fn locations(&mut self, term: &Term) -> Read<Value> {
        let (span, was_certain) = (self.place(term.range.clone()), self.body.extents.is_certain);
        self.check_size(span)?;
        self.body.extents.is_certain &= matches!(term.op.as_str(), "&&" | "()" | "\\let")
            || RELATIONS.contains(&term.op.as_str())
            || term.parts.is_empty();
        let (first, value) = (self.body.passed.len(), self.term_here(term, span));
        self.body.extents.is_certain = was_certain;
        Ok(match value?.at(span) {
            Value::Truth(claim) => Value::Truth(self.behind_passed(first, claim)),
            Value::Number(number) => Value::Number(Number { expr: self.behind_passed(first, number.expr), ..number }),
            value => value,
        })
    }

    fn term_here(&mut self, term: &Term, span: Span) -> Read<Value> {
        let (op, parts) = (term.op.as_str(), &term.parts[..]);
        let (operation, relation) =
            (OPERATIONS.iter().find(|it| it.0 == op), RELATIONS.iter().position(|it| *it == op));
        Ok(match (op, parts) {
            (_, []) => return self.leaf(op, span),
            ("()", [name, arguments @ ..]) => return self.application(&name.op, arguments, span),
            ("\\forall" | "\\exists", _) => Value::Truth(self.quantified(op == "\\forall", parts, span)?),
            ("\\let", [name, value, body]) => {
                let certain = std::mem::take(&mut self.body.extents.is_certain);
                let value = if body.changes_state() { self.kept(value, span)? } else { self.evaluated(value)? };
                self.body.extents.is_certain = certain;
                return self.with_names([(name.op.clone(), value)], |this| this.term(body));
            }
            ("?:", [condition, then, otherwise]) => {
                let condition = self.claim(condition)?;
                return self.choice(condition.clone(), span, |this, holds| {
                    let (first, value) = (this.body.passed.len(), this.evaluated(if holds { then } else { otherwise }));
                    let is_taken = if holds { condition.clone() } else { condition.clone().negation() };
                    for guard in &mut this.body.passed[first..] {
                        guard.holds = implies(is_taken.clone(), guard.holds.clone());
                    }
                    value
                });
            }
            ("(type)", [ty, value]) => match (self.logic_type(ty)?, self.term(value)?) {
                (CType { form: Form::Exact(Type::Bool), .. }, value) => Value::Truth(self.truth(value, span)?),
                (ty, value) => self.assignable(value, &ty, span)?,
            },
            ("!", [operand]) => Value::Truth(self.claim(operand)?.negation()),
            ("+", [operand]) => Value::Number(self.quantity(operand)?),
            ("-" | "~", [operand]) => {
                let start = Number::of(Expr::integer(if op == "-" { 0 } else { -1 }, span), Form::Exact(Type::Int));
                Value::Number(start.exact(BinaryOp::Subtract, self.quantity(operand)?, span))
            }
            ("*", [pointer]) => Value::Place(
                self.term(pointer).and_then(|it| self.pointer(it, span)).and_then(|it| self.dereferenced(it, span))?,
            ),
            ("&", [element]) if element.op == "[" => {
                return self.term_here(&Term { op: "+".into(), ..element.clone() }, span);
            }
            ("&", [object]) => {
                let object = self.locations(object).and_then(|it| self.object(it, span))?;
                Value::Pointer(self.address(object)?)
            }
            ("[", [array, index]) => {
                let (array, index) = (self.evaluated(array)?, self.position(index)?);
                Value::Place(self.indexed(array, index, span).and_then(|pointer| self.dereferenced(pointer, span))?)
            }
            ("." | "->", [whole, name]) => {
                let whole = self.term(whole)?;
                let whole = if op == "." {
                    self.object(whole, span)?
                } else {
                    self.pointer(whole, span).and_then(|it| self.dereferenced(it, span))?
                };
                Value::Place(self.member(whole, &name.op, span)?.sealed())
            }
            ("&&" | "||" | "==>" | "<==>" | "^^", [a, b]) => {
                let (a, b) = (self.claim(a)?, self.claim(b)?);
                Value::Truth(match op {
                    "&&" => a.and(b),
                    "||" => either(a, b),
                    "==>" => implies(a, b),
                    _ => a.compare(if op == "^^" { Relation::Unequal } else { Relation::Equal }, b),
                })
            }
            (_, [a, b]) if let Some(at) = relation => Value::Truth(self.relation(a, Relation::ALL[at], b, span)?),
            (_, [a, b]) if let Some((_, operation)) = operation => {
                let (a, b) = (self.evaluated(a)?, if op == "+" { self.position(b)? } else { self.evaluated(b)? });
                return self.operation(*operation, a, b, span);
            }
            _ => return Err(unsupported(span, &format!("`{op}` in this position"))),
        })
    }

    /// An index, which may be one end of a range.
    fn position(&mut self, term: &Term) -> Read<Value> {
        match self.body.range_end.filter(|_| term.op == ".." && term.parts.len() == 2) {
            Some(end) => self.evaluated(&term.parts[end]),
            None => self.evaluated(term),
        }
    }

    fn leaf(&mut self, word: &str, span: Span) -> Read<Value> {
        let of = |kind| exact(Expr { kind, ty: Type::Real, span }, Type::Real);
        Ok(match word {
            "\\true" | "\\false" => Value::Truth(Expr::truth(word == "\\true", span)),
            "\\pi" => of(ExprKind::Pi),
            "\\e" => exact(Expr::integer(1, span).unary(UnaryOp::Elementary(Elementary::Exp), Type::Real), Type::Real),
            "?" => of(ExprKind::Hole),
            "\\null" => Value::Pointer(self.pointer(exact(Expr::integer(0, span), Type::Int), span)?),
            "\\result" => Value::Place(
                self.body
                    .frame
                    .result
                    .clone()
                    .filter(|_| self.body.is_ensures && !self.body.is_at_entry)
                    .ok_or_else(|| Flaw::new(span, "there is no `\\result` here"))?,
            ),
            _ if word.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == '\'') => {
                let known = character(word).map(|code| (code.into(), true)).or_else(|| literal(word));
                let (value, is_integer) =
                    known.ok_or_else(|| Flaw::new(span, "this is not a number, or is past a limit"))?;
                exact(Expr::from_number(value, span), if is_integer { Type::Int } else { Type::Real })
            }
            _ if word.starts_with('\\') => return Err(unsupported(span, &format!("`{word}`"))),
            _ if self.find(word).is_none() && self.logic.contains_key(word) => {
                return self.application(word, &[], span);
            }
            _ => return self.named(word, span),
        })
    }

    /// Takes in the comparisons of pointers among a claim's conjuncts, ahead of the terms that use those pointers.
    pub(super) fn relate_early(&mut self, claim: &Term) -> Read<()> {
        let (relation, [a, b]) = (RELATIONS.iter().position(|it| *it == claim.op), &claim.parts[..]) else {
            return Ok(());
        };
        let Some(relation) = relation else {
            return claim
                .parts
                .iter()
                .filter(|_| claim.op == "&&")
                .try_for_each(|it| with_stack(|| self.relate_early(it)));
        };
        let mut paths = [a, b].into_iter().filter(|it| it.parts.is_empty() || matches!(it.op.as_str(), "." | "->"));
        if paths.any(|it| self.term(it).is_ok_and(|value| self.unread_pointer(&value).is_some())) {
            let (a, b, span) = (self.term(a)?, self.term(b)?, self.place(claim.range.clone()));
            self.relate_inputs(&a, Relation::ALL[relation], &b, span)?;
        }
        Ok(())
    }

    fn relation(&mut self, a: &Term, relation: Relation, b: &Term, span: Span) -> Read<Expr> {
        let is_equality = matches!(relation, Relation::Equal | Relation::Unequal);
        let is_certain = std::mem::take(&mut self.body.extents.is_certain);
        let (a, b) = (self.term(a)?, self.term(b)?);
        if is_array(&a) && is_array(&b) {
            return Err(unsupported(span, "comparing whole arrays").help("compare their elements with `\\forall`"));
        }
        if is_certain && self.is_in_own_requires() {
            self.relate_inputs(&a, relation, &b, span)?;
        }
        Ok(match (self.loaded(a)?, self.loaded(b)?) {
            (Value::Truth(a), Value::Truth(b)) if is_equality => a.compare(relation, b),
            // C would make a number of the condition, and ACSL a condition of the number.
            (Value::Truth(claim), Value::Number(number)) | (Value::Number(number), Value::Truth(claim))
                if is_equality =>
            {
                let is_set = number.is(Relation::Unequal, 0);
                let agree = implies(claim.clone().and(is_set.clone()), number.is(Relation::Equal, 1));
                provided(&rules::AS_TRUTH, agree, claim.compare(relation, is_set))
            }
            (Value::Place(a), Value::Place(b))
                if is_equality && a.ty.form.is_like(&b.ty.form) && self.pointers_in(&a)?.is_empty() =>
            {
                if self.has_part(&a.ty.form, &|form| !form.is_stored()) {
                    return Err(unsupported(span, "comparing structs that have such members"));
                }
                let (a, b) = (self.contents(&a)?, self.contents(&b)?);
                let same = a.same_as(&mut self.module, b);
                if relation == Relation::Equal { same } else { same.negation() }
            }
            (a @ Value::Pointer(_), b) | (a, b @ Value::Pointer(_)) => {
                let (a, b) = (self.pointer(a, span)?, self.pointer(b, span)?);
                let is_null_test = a.is_surely_null() || b.is_surely_null();
                if (self.body.extents.is_first_reading || is_certain && self.is_in_own_requires())
                    && relation != Relation::Unequal
                    && a.tags != b.tags
                    && !is_null_test
                {
                    let flaw = unsupported(span, "a `requires` that lets a pointer be another in this way");
                    return Err(
                        flaw.help("compare them in a clause of its own, with no condition: `requires p <= end;`")
                    );
                }
                if is_certain && is_null_test && relation == Relation::Unequal {
                    [&a, &b].into_iter().for_each(|pointer| self.note_valid(pointer, true));
                }
                self.body.extents.is_certain = is_certain;
                self.compare_pointers(a, relation, b, span)?
            }
            (a, b) => {
                let [a, b] = [self.number(a, span)?, self.number(b, span)?].map(|number| self.widened(number).expr);
                compared(a, relation, b)
            }
        })
    }

    fn operation(&mut self, op: BinaryOp, a: Value, b: Value, span: Span) -> Read<Value> {
        Ok(match (op, a, b) {
            (BinaryOp::Subtract, Value::Pointer(a), Value::Pointer(b)) => {
                let distance = folded(op, a.offset.clone().at(span), b.offset.clone(), Type::Int);
                exact(self.in_one_object(&a, &b, distance, span)?, Type::Int)
            }
            (BinaryOp::Add | BinaryOp::Subtract, Value::Pointer(pointer), distance)
            | (BinaryOp::Add, distance, Value::Pointer(pointer)) => Value::Pointer(
                self.whole(distance, span).and_then(|distance| self.advanced(pointer, op, distance, span))?,
            ),
            (_, a, b) => {
                let [a, b] = [self.number(a, span)?, self.number(b, span)?].map(|number| self.widened(number));
                if !(matches!(op, BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide)
                    || a.is_integer() && b.is_integer())
                {
                    return Err(Flaw::new(span, "this operator needs integers"));
                }
                Value::Number(a.exact(op, b, span))
            }
        })
    }

    fn application(&mut self, name: &str, arguments: &[Term], span: Span) -> Read<Value> {
        let bare = name.strip_prefix('\\').unwrap_or("");
        let is_built_in = |function: &Function| {
            function.span.file == Module::PRELUDE
                && function.name == bare
                && function.parameters.len() == arguments.len()
        };
        let elementary = Elementary::NAMED.iter().find(|it| it.0 == if bare == "log" { "ln" } else { bare });
        let is_certain = std::mem::take(&mut self.body.extents.is_certain);
        Ok(match (bare, arguments) {
            ("", [operand]) if name == "sizeof" => {
                let is_type = operand.parts.is_empty() && matches!(self.find(&operand.op), None | Some(Name::Type(_)));
                let ty = match is_type {
                    true => self.logic_type(operand)?,
                    false => self.term(operand).and_then(|it| self.object(it, span))?.ty,
                };
                exact(Expr::integer(self.size_of(&ty.form, span)?.0, span), Type::Int)
            }
            ("", _) => return self.defined(name, arguments, is_certain, span),
            ("valid" | "valid_read", [region]) => {
                Value::Truth(self.validity(region, bare == "valid", is_certain, span)?)
            }
            ("separated", _) => Value::Truth(self.separation(arguments, is_certain, span)?),
            ("old", [value]) => self.at_entry(true, |this| this.kept(value, span))?,
            ("at", [value, label]) if matches!(label.op.as_str(), "Pre" | "Old") => {
                self.at_entry(true, |this| this.kept(value, span))?
            }
            ("at", [value, label])
                if label.op == "Here" && !self.body.is_at_entry && !self.body.is_at_loop_entry
                    || label.op == "Post" && self.body.is_ensures =>
            {
                self.at_entry(false, |this| this.kept(value, span))?
            }
            ("at", [value, label]) if label.op == "LoopEntry" && self.body.loop_entries.is_some() => {
                self.at_label([false, true], |this| this.kept(value, span))?
            }
            ("initialized", [address]) => {
                let object = self
                    .term(address)
                    .and_then(|it| self.pointer(it, span))
                    .and_then(|it| self.dereferenced(it, span))?;
                Value::Truth(self.is_initialised(&object)?)
            }
            ("sum", [from, to, body]) => self.sum([from, to, body], span)?,
            ("abs" | "floor" | "ceil" | "truncate", [value]) => {
                let number = self.quantity(value)?;
                let op = [UnaryOp::Abs, UnaryOp::Floor, UnaryOp::Ceil, UnaryOp::Truncate]
                    ["afct".find(&bare[..1]).unwrap_or(0)];
                let ty = if op == UnaryOp::Abs && !number.is_integer() { Type::Real } else { Type::Int };
                exact(folded_unary(op, number.expr, ty), ty)
            }
            ("min" | "max", [a, b]) => Value::Number(self.quantity(a)?.exact(
                if bare == "min" { BinaryOp::Min } else { BinaryOp::Max },
                self.quantity(b)?,
                span,
            )),
            ("pow", [base, exponent]) => {
                let (base, exponent) = (self.quantity(base)?.expr.at(span), self.quantity(exponent)?.expr);
                let of = |function, operand: Expr| operand.unary(UnaryOp::Elementary(function), Type::Real);
                let is_whole = self.module.is_integer(exponent.ty);
                exact(
                    if is_whole {
                        folded(BinaryOp::Power, base, exponent, Type::Real)
                    } else {
                        of(Elementary::Exp, of(Elementary::Ln, base).binary(BinaryOp::Multiply, exponent, Type::Real))
                    },
                    Type::Real,
                )
            }
            (_, [value]) if let Some((_, function)) = elementary => {
                exact(self.quantity(value)?.expr.at(span).unary(UnaryOp::Elementary(*function), Type::Real), Type::Real)
            }
            _ if let Some(id) = self
                .module
                .functions
                .iter()
                .position(is_built_in)
                .filter(|id| matches!(self.module.functions[*id].measure, Measure::Guessed(..))) =>
            {
                let arguments = arguments.iter().map(|it| self.quantity(it).map(|it| it.expr)).collect::<Read<_>>()?;
                exact(Expr { kind: ExprKind::Call(FunctionId(id), arguments), ty: Type::Real, span }, Type::Real)
            }
            _ => return Err(unsupported(span, &format!("`{name}` with these operands"))),
        })
    }

    /// The value in the state at hand, which for a struct must be read now.
    fn kept(&mut self, term: &Term, span: Span) -> Read<Value> {
        let value = self.term(term)?;
        if is_array(&value) {
            return Err(
                unsupported(span, "a whole array in another state").help("name an element, as in `\\old(a[k])`")
            );
        }
        let object = match self.loaded(value)? {
            Value::Place(object) => object,
            value => return Ok(value),
        };
        if !self.pointers_in(&object)?.is_empty() {
            return Err(unsupported(span, "the old value of a whole struct with pointers"));
        }
        // As a choice it is no place, so no later state is put in.
        let (contents, ty) = (self.contents(&object)?, object.ty);
        Ok(Value::Place(Lvalue::of(
            Expr::truth(true, span).choose(contents.clone(), contents.clone(), contents.ty),
            "",
            ty,
        )))
    }

    /// A value as a parameter or a result of this type has it.
    fn as_type(&mut self, value: Value, written: Option<&Term>, span: Span) -> Read<Value> {
        let ty = written.map_or(Ok(Form::Exact(Type::Bool).into()), |ty| self.logic_type(ty))?;
        Ok(match (&ty.form, self.loaded(value)?) {
            (Form::Exact(Type::Bool), value) => Value::Truth(self.truth(value, span)?),
            (_, value @ Value::Pointer(_)) => value,
            (Form::Struct(_), Value::Place(object)) => Value::Place(object),
            (form, value) => {
                let number = self.number(value, span).map(|number| self.widened(number))?;
                if !number.is_integer() && matches!(form, Form::Integer(_) | Form::Exact(Type::Int)) {
                    return Err(Flaw::new(span, "an integer is needed here"));
                } else if matches!((form, &number.form), (Form::Float(_), Form::Exact(_)))
                    && number.expr.number().is_none()
                {
                    return Err(Flaw::new(span, "this would be rounded to a float").help("use `real`, or a cast"));
                }
                Value::Number(self.fitted(number, form, Overflow::Error, span)?)
            }
        })
    }

    /// A use of a `predicate` or a `logic` function, which is written out unless it is recursive.
    fn defined(&mut self, name: &str, written: &[Term], is_certain: bool, span: Span) -> Read<Value> {
        let missing = || {
            Flaw::new(
                span,
                format!("there is no `predicate` or `logic` named `{name}` with {} parameter(s)", written.len()),
            )
        };
        let definition = self
            .logic
            .get(name)
            .map(|it| it.definition.clone())
            .filter(|it| it.parameters.len() == written.len())
            .ok_or_else(missing)?;
        if definition.body.changes_state() {
            return Err(unsupported(self.place(definition.range.clone()), "`\\old` or `\\at` in a definition"));
        }
        let mut arguments = Vec::new();
        for (parameter, argument) in definition.parameters.iter().zip(written) {
            arguments.push((
                parameter.op.clone(),
                self.kept(argument, span)
                    .or_else(|_| self.term(argument))
                    .and_then(|it| self.as_type(it, parameter.parts.first(), span))?,
            ));
        }
        if definition.body.mentions(name) {
            let id = self.recursive(&definition, span)?;
            let typed = |(_, value): (String, Value)| {
                if let Value::Truth(claim) = value { Ok(claim) } else { self.number(value, span).map(|it| it.expr) }
            };
            let (arguments, ty) = (arguments.into_iter().map(typed).collect::<Read<_>>()?, self.module[id].result);
            return Ok(exact(Expr { kind: ExprKind::Call(id, arguments), ty, span }, ty));
        }
        let (scopes, logic) = (std::mem::take(&mut self.body.frame.scopes), self.logic.remove_entry(name));
        self.body.extents.is_certain = is_certain;
        let value = self.with_names(arguments, |this| {
            this.term(&definition.body).and_then(|it| this.as_type(it, definition.result.as_ref(), span))
        });
        self.body.frame.scopes = scopes;
        self.logic.extend(logic);
        value
    }

    pub(super) fn variable_of(&mut self, binder: &Term) -> Read<(typed::VarId, (String, Value))> {
        let (span, form) = (self.place(binder.range.clone()), self.logic_type(&binder.parts[0])?.form);
        if !matches!(form, Form::Exact(_) | Form::Integer(_) | Form::Float(_)) {
            return Err(unsupported(span, "a pointer or a struct here"));
        }
        let ty = self.core(&form, span)?;
        let id = self.module.add_variable(&binder.op, ty, span);
        let variable = Expr::variable(&self.module, id, span);
        Ok((
            id,
            (
                binder.op.clone(),
                if ty == Type::Bool { Value::Truth(variable) } else { Value::Number(Number::of(variable, form)) },
            ),
        ))
    }

    fn recursive(&mut self, definition: &Rc<Definition>, span: Span) -> Read<FunctionId> {
        if let Some(id) = self.logic[&definition.name].function {
            return Ok(id);
        }
        let (id, own) = (FunctionId(self.module.functions.len()), self.place(definition.range.clone()));
        let (parameters, names): (Vec<_>, Vec<_>) =
            definition.parameters.iter().map(|it| self.variable_of(it)).collect::<Read<Vec<_>>>()?.into_iter().unzip();
        let result = match definition.result.as_ref().map(|ty| self.logic_type(ty)).transpose()?.map(|ty| ty.form) {
            None => Type::Bool,
            Some(Form::Exact(ty)) => ty,
            Some(form) => {
                if matches!(form, Form::Integer(_)) {
                    Type::Int
                } else {
                    Type::Real
                }
            }
        };
        let counters = parameters
            .iter()
            .map(|id| Expr::variable(&self.module, *id, own))
            .filter(|it| self.module.is_integer(it.ty))
            .collect();
        let measure = Measure::Guessed("its integer parameters, in order".into(), counters);
        let body = self.uniform(result, &Expr::integer(0, own));
        self.module.functions.push(Function {
            parameters,
            result,
            measure,
            body,
            ..Function::empty(&definition.name, own)
        });
        self.logic.entry(definition.name.clone()).and_modify(|logic| logic.function = Some(id));
        let body = self.in_new_body(Default::default(), |this| {
            let value = this.annotating(|this| {
                this.with_names(names, |this| {
                    this.term(&definition.body).and_then(|it| this.as_type(it, definition.result.as_ref(), span))
                })
            })?;
            if !this.body.inputs.is_empty() {
                return Err(unsupported(own, "a recursive definition that reads a global"));
            }
            if let Value::Truth(claim) = value { Ok(claim) } else { this.number(value, span).map(|number| number.expr) }
        });
        self.module.functions[id.0].body = body
            .inspect_err(|_| _ = self.logic.entry(definition.name.clone()).and_modify(|logic| logic.function = None))?;
        Ok(id)
    }
}
