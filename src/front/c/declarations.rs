//! Specifiers and declarators to types.

use super::expanded::tokens;
use super::types::{CType, Form, Rank, Signature, Struct, unsupported};
use super::values::Value;
use super::{Name, Read, Reader};
use crate::base::limits::LONGEST_ARRAY;
use crate::base::numeric::{FloatLayout, Interval, Rat};
use crate::base::source::Span;
use lang_c::ast::*;
use lang_c::span::Node;
use std::rc::Rc;

#[derive(Default)]
pub struct Specifiers<'t> {
    words: Vec<&'t Node<TypeSpecifier>>,
    qualifiers: Vec<&'t TypeQualifier>,
    pub extensions: Vec<&'t Node<Extension>>,
    pub storage: Option<&'t StorageClassSpecifier>,
    pub never_returns: bool,
}

impl<'t> Specifiers<'t> {
    pub fn of(all: &'t [Node<DeclarationSpecifier>]) -> Specifiers<'t> {
        let mut found = Specifiers::default();
        all.iter().for_each(|specifier| match &specifier.node {
            DeclarationSpecifier::TypeSpecifier(word) => found.words.push(word),
            DeclarationSpecifier::TypeQualifier(qualifier) => found.qualifiers.push(&qualifier.node),
            DeclarationSpecifier::StorageClass(class) => found.storage = Some(&class.node),
            DeclarationSpecifier::Extension(extensions) => found.extensions.extend(extensions),
            DeclarationSpecifier::Function(word) => found.never_returns |= word.node == FunctionSpecifier::Noreturn,
            DeclarationSpecifier::Alignment(_) => {}
        });
        found
    }

    fn of_type(all: &'t [Node<SpecifierQualifier>]) -> Specifiers<'t> {
        let mut found = Specifiers::default();
        all.iter().for_each(|specifier| match &specifier.node {
            SpecifierQualifier::TypeSpecifier(word) => found.words.push(word),
            SpecifierQualifier::TypeQualifier(qualifier) => found.qualifiers.push(&qualifier.node),
            SpecifierQualifier::Extension(extensions) => found.extensions.extend(extensions),
        });
        found
    }
}

/// A qualifier on an array type is one on its elements.
fn qualified(mut ty: CType, qualifier: &TypeQualifier) -> CType {
    ty.is_const |= *qualifier == TypeQualifier::Const;
    ty.is_restrict |= *qualifier == TypeQualifier::Restrict;
    ty.is_aligned |= *qualifier == TypeQualifier::Atomic;
    ty.is_volatile |= matches!(qualifier, TypeQualifier::Volatile | TypeQualifier::Atomic);
    if let Form::Array(element, _) = &mut ty.form {
        *element = qualified((**element).clone(), qualifier).into();
    }
    ty
}

fn tag_of(written: &EnumType) -> Option<String> {
    written.identifier.as_ref().map(|tag| format!("enum {}", tag.node.name))
}

impl Reader<'_> {
    pub(super) fn specified(&mut self, specifiers: &Specifiers) -> CType {
        use TypeSpecifier::*;
        let count = |wanted: TypeSpecifier| specifiers.words.iter().filter(|word| word.node == wanted).count();
        let rank = match count(Long) {
            _ if count(Bool) > 0 => Rank::Bool,
            _ if count(Char) > 0 => {
                if count(Signed) + count(Unsigned) > 0 {
                    Rank::Char
                } else {
                    Rank::Plain
                }
            }
            _ if count(Short) > 0 => Rank::Short,
            longs => [Rank::Int, Rank::Long, Rank::LongLong][longs.min(2)],
        };
        let mut ty = CType::from(Form::Integer(self.integer(rank, count(Unsigned) == 0)));
        for word in &specifiers.words {
            ty = match &word.node {
                _ if matches!(ty.form, Form::Unsupported(_)) => break,
                Void => Form::Void.into(),
                Float => Form::Float(FloatLayout::SINGLE).into(),
                Double if count(Long) == 0 => Form::Float(self.double()).into(),
                Double | Complex | Atomic(_) | TS18661Float(_) => {
                    Form::unsupported(self.span(word), "this type").into()
                }
                Struct(written) => self.structure(written).into(),
                Enum(written) => self.enumeration(written),
                TypedefName(name) => match self.find(&name.node.name) {
                    Some(Name::Type(ty)) => ty,
                    _ => Form::unsupported(self.span(word), &format!("the type `{}`", name.node.name)).into(),
                },
                TypeOf(operand) => match &operand.node {
                    lang_c::ast::TypeOf::Type(name) => self.type_name(name),
                    lang_c::ast::TypeOf::Expression(value) => {
                        self.type_of(value).unwrap_or_else(|flaw| Form::Unsupported(flaw.into()).into())
                    }
                },
                _ => continue,
            };
        }
        let ty = self.attributed(ty, specifiers.extensions.iter().copied());
        // Only now is it known whether an attribute has changed the type.
        for word in &specifiers.words {
            if let Enum(written) = &word.node
                && let Some(tag) = tag_of(&written.node).filter(|_| !written.node.enumerators.is_empty())
            {
                self.bind(tag, Name::Type(ty.clone()));
            }
        }
        specifiers.qualifiers.iter().copied().fold(ty, qualified)
    }

    pub(super) fn type_name(&mut self, written: &Node<TypeName>) -> CType {
        let base = self.specified(&Specifiers::of_type(&written.node.specifiers));
        written.node.declarator.as_ref().map_or(base.clone(), |declarator| self.declared(base, declarator).2)
    }

    pub(super) fn declared(&mut self, base: CType, declarator: &Node<Declarator>) -> (String, Span, CType) {
        let (mut ty, derived) = (self.attributed(base, &declarator.node.extensions), &declarator.node.derived);
        let is_aligned = ty.is_aligned;
        let is_pointer = |step: &&Node<DerivedDeclarator>| matches!(step.node, DerivedDeclarator::Pointer(_));
        for step in derived.iter().filter(is_pointer).chain(derived.iter().rev().filter(|step| !is_pointer(step))) {
            ty = match &step.node {
                DerivedDeclarator::Pointer(qualifiers) => {
                    qualifiers.iter().fold(Form::Pointer(ty.into()).into(), |pointer, it| match &it.node {
                        PointerQualifier::TypeQualifier(qualifier) => qualified(pointer, &qualifier.node),
                        PointerQualifier::Extension(extensions) => self.attributed(pointer, extensions),
                    })
                }
                DerivedDeclarator::Array(array) => {
                    let length = match &array.node.size {
                        ArraySize::VariableExpression(size) | ArraySize::StaticExpression(size) => {
                            self.array_length(size)
                        }
                        _ => None,
                    };
                    let is_restrict = array.node.qualifiers.iter().any(|it| it.node == TypeQualifier::Restrict);
                    let static_length = match &array.node.size {
                        ArraySize::StaticExpression(size) => {
                            Some(self.expanded.text[self.range(&**size)].trim_matches(['(', ')', ' ', '\n']).into())
                        }
                        _ => None,
                    };
                    CType { form: Form::Array(ty.clone().into(), length), is_restrict, static_length, ..ty }
                }
                DerivedDeclarator::Function(function) => {
                    self.body.frame.scopes.push(Default::default());
                    let mut parameters: Vec<_> =
                        function.node.parameters.iter().map(|it| self.parameter(&it.node)).collect();
                    self.body.frame.scopes.pop();
                    parameters.retain(|parameter| !matches!(parameter.2.form, Form::Void));
                    Form::Function(
                        Signature { result: ty, parameters, is_variadic: function.node.ellipsis == Ellipsis::Some }
                            .into(),
                    )
                    .into()
                }
                DerivedDeclarator::KRFunction(names) => Form::Function(
                    Signature { result: ty, parameters: Vec::new(), is_variadic: !names.is_empty() }.into(),
                )
                .into(),
                DerivedDeclarator::Block(_) => Form::unsupported(self.span(step), "a block").into(),
            };
        }
        ty.is_aligned |= is_aligned;
        if !matches!(ty.form, Form::Function(_)) {
            self.refuse_asm_label(&declarator.node.extensions);
        }
        match &declarator.node.kind.node {
            DeclaratorKind::Abstract => (String::new(), Span::default(), ty),
            DeclaratorKind::Identifier(name) => (name.node.name.clone(), self.span(name), ty),
            DeclaratorKind::Declarator(inner) => self.declared(ty, inner),
        }
    }

    fn structure(&mut self, written: &Node<StructType>) -> Form {
        let tag = written.node.identifier.as_ref().map(|tag| format!("struct {}", tag.node.name));
        // A definition, or `struct s;`, hides a struct of an outer scope.
        let is_use = written.node.declarations.is_none()
            && !self.expanded.text[self.range(written).end..].trim_start().starts_with(';');
        let scope = self.body.frame.scopes.last().unwrap_or(&self.names);
        let id = match tag.as_ref().and_then(|tag| if is_use { self.find(tag) } else { scope.get(tag).cloned() }) {
            Some(Name::Type(CType { form: Form::Struct(id), .. }))
                if written.node.declarations.is_none() || self.structs[id].fields.is_none() =>
            {
                id
            }
            _ => {
                let id = self.structs.len();
                self.structs.push(Struct { name: tag.clone().unwrap_or_default(), ..Struct::default() });
                tag.into_iter().for_each(|tag| self.bind(tag, Name::Type(Form::Struct(id).into())));
                id
            }
        };
        let (mut fields, unread) = (Vec::new(), self.unread.clone());
        for declaration in written.node.declarations.iter().flatten() {
            let field = match &declaration.node {
                StructDeclaration::Field(field) => field,
                StructDeclaration::StaticAssert(assertion) => {
                    self.static_assertion(assertion);
                    continue;
                }
            };
            let base = self.specified(&Specifiers::of_type(&field.node.specifiers));
            if field.node.declarators.is_empty() {
                fields.push((String::new(), Form::unsupported(self.span(field), "a member with no name").into()));
            }
            for member in &field.node.declarators {
                let (name, _, mut ty) = member
                    .node
                    .declarator
                    .as_ref()
                    .map_or((String::new(), Span::default(), base.clone()), |it| self.declared(base.clone(), it));
                let mut inner = &ty.form;
                while let Form::Array(element, _) = inner {
                    inner = &element.form;
                }
                if member.node.bit_width.is_some() {
                    ty = Form::unsupported(self.span(member), "a bit-field").into();
                } else if matches!(inner, Form::Struct(other) if self.structs[*other].fields.is_none()) {
                    ty = Form::unsupported(self.span(member), "a member of a struct that is not defined yet").into();
                }
                fields.push((name, ty));
            }
        }
        // Outside a function, a member does nothing until it is used.
        if self.active.is_empty() {
            self.unread = unread;
        }
        if written.node.declarations.is_some() {
            let (text, own) = (&self.expanded.text, self.range(written));
            let whole = &text[own.start..text[own.end..].find(';').map_or(text.len(), |more| own.end + more)];
            let has = |word: &str| tokens(whole).any(|token| whole[token].trim_matches('_') == word);
            self.structs[id].is_packed = has("packed") || self.expanded.pragmas.packs(own);
            self.structs[id].has_own_alignment =
                has("aligned") || has("Alignas") || fields.iter().any(|field| field.1.is_aligned);
            self.structs[id].fields = Some(Rc::new(fields));
        }
        if written.node.kind.node == StructKind::Union {
            Form::unsupported(self.span(&written.node.kind), "a union")
        } else {
            Form::Struct(id)
        }
    }

    fn enumeration(&mut self, written: &Node<EnumType>) -> CType {
        match (&written.node.enumerators[..], tag_of(&written.node).and_then(|tag| self.find(&tag))) {
            ([], Some(Name::Type(ty))) => ty,
            ([], _) => Form::unsupported(self.span(written), "an `enum` whose definition has not been read").into(),
            (enumerators, _) => self.enumerators(enumerators).unwrap_or_else(|flaw| {
                self.unreadable
                    .extend(enumerators.iter().map(|it| (it.node.identifier.node.name.clone(), flaw.clone())));
                self.refused_type(flaw)
            }),
        }
    }

    fn enumerators(&mut self, enumerators: &[Node<Enumerator>]) -> Read<CType> {
        let (mut next, mut values) = (Rat::ZERO, Interval::point(Rat::ZERO));
        for enumerator in enumerators {
            next = enumerator.node.expression.as_ref().map_or(Ok(next), |value| self.constant(value))?;
            if !self.int().layout().in_range(&next) {
                return Err(unsupported(self.span(enumerator), "an enumerator outside the range of `int`"));
            }
            values = values.hull(&Interval::point(next.clone()));
            let value = Value::literal(next.clone(), Form::Integer(self.int()), Span::default());
            self.bind(enumerator.node.identifier.node.name.clone(), Name::Value(value));
            next += Rat::ONE;
        }
        let [char, short, int] =
            [Rank::Char, Rank::Short, Rank::Int].map(|it| self.integer(it, !values.is_nonnegative()));
        let narrower = [char, short].into_iter().find(|it| self.options.has_short_enums && it.holds(&values));
        Ok(Form::Integer(narrower.unwrap_or(int)).into())
    }

    fn array_length(&mut self, size: &Node<Expression>) -> Option<usize> {
        let Ok(length) = self.constant(size) else {
            let is_plain = matches!(size.node, Expression::Identifier(_));
            let flaw = unsupported(self.span(size), "an array of variable length");
            self.leave_unread(flaw, is_plain);
            return None;
        };
        length.to_i64().filter(|it| (0..=LONGEST_ARRAY).contains(it)).map(|it| it as usize)
    }

    fn parameter(&mut self, written: &ParameterDeclaration) -> (String, Span, CType) {
        let outer = self.unread.take();
        let specifiers = Specifiers::of(&written.specifiers);
        let defines_type = |word: &&&Node<TypeSpecifier>| match &word.node {
            TypeSpecifier::Enum(it) => !it.node.enumerators.is_empty(),
            other => matches!(other, TypeSpecifier::Struct(it) if it.node.declarations.is_some()),
        };
        let base = match specifiers.words.iter().find(defines_type).map(|word| self.span(word)) {
            Some(span) => self.refused_type(unsupported(span, "a type that is defined among parameters")),
            None => self.specified(&specifiers),
        };
        let base = self.attributed(base, &written.extensions);
        let (name, span, ty) = match &written.declarator {
            Some(declarator) => self.declared(base, declarator),
            None => (String::new(), Span::default(), base),
        };
        // It hides an outer name from the lengths of later parameters.
        self.bind(name.clone(), Name::Value(Value::Void));
        let unread = std::mem::replace(&mut self.unread, outer).filter(|it| !it.is_plain_length);
        (name, span, unread.map_or(ty, |it| Form::Unsupported(it.flaw.into()).into()))
    }

    pub(super) fn define_type(&mut self, name: String, ty: CType) {
        if let Form::Struct(id) = ty.form
            && self.structs[id].name.is_empty()
        {
            self.structs[id].name.clone_from(&name);
        }
        self.bind(name, Name::Type(ty));
    }
}
