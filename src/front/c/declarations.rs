//! Specifiers and declarators to types, and the names of a file's top level.

use super::chunks::Chunk;
use super::expanded::tokens;
use super::types::{CType, Form, Rank, Signature, Struct};
use super::values::Value;
use super::{Function, Global, Name, Read, Reader};
use crate::base::limits::LONGEST_ARRAY;
use crate::base::numeric::{FloatLayout, Rat};
use crate::base::source::{Flaw, Span};
use lang_c::ast::*;
use lang_c::span::Node;
use std::rc::Rc;

/// Attributes that change what code means.
const REFUSED_ATTRIBUTES: [&str; 6] = ["mode", "vector_size", "cleanup", "alias", "scalar_storage_order", "optimize"];

#[derive(Default)]
pub struct Specifiers<'t> {
    words: Vec<&'t Node<TypeSpecifier>>,
    qualifiers: Vec<&'t TypeQualifier>,
    extensions: Vec<&'t Node<Extension>>,
    pub storage: Option<&'t StorageClassSpecifier>,
    never_returns: bool,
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

fn attribute_name(extension: &Node<Extension>) -> Option<&str> {
    if let Extension::Attribute(attribute) = &extension.node {
        Some(attribute.name.node.trim_matches('_'))
    } else {
        None
    }
}

fn qualified<'t>(mut ty: CType, qualifiers: impl IntoIterator<Item = &'t TypeQualifier>) -> CType {
    for qualifier in qualifiers {
        ty.is_const |= *qualifier == TypeQualifier::Const;
        ty.is_restrict |= *qualifier == TypeQualifier::Restrict;
        ty.is_volatile |= matches!(qualifier, TypeQualifier::Volatile | TypeQualifier::Atomic);
    }
    ty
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
                Double if count(Long) == 0 => Form::Float(FloatLayout::DOUBLE).into(),
                Double | Complex | Atomic(_) | TS18661Float(_) => {
                    Form::unsupported(self.span(word), "this type").into()
                }
                Struct(written) => self.structure(written).into(),
                Enum(written) => self.enumeration(written).unwrap_or_else(|flaw| Form::Unsupported(flaw.into())).into(),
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
        qualified(self.attributed(ty, specifiers.extensions.iter().copied()), specifiers.qualifiers.iter().copied())
    }

    fn attributed<'t>(&mut self, ty: CType, extensions: impl IntoIterator<Item = &'t Node<Extension>>) -> CType {
        for extension in extensions {
            let Some(name) = attribute_name(extension) else { continue };
            let is_harmless = name == "optimize" && !format!("{extension:?}").contains("math");
            if REFUSED_ATTRIBUTES.contains(&name) && !is_harmless
                || name == "packed" && matches!(ty.form, Form::Integer(_))
            {
                return Form::unsupported(self.span(extension), &format!("the attribute `{name}`")).into();
            }
        }
        ty
    }

    pub(super) fn type_name(&mut self, written: &Node<TypeName>) -> CType {
        let base = self.specified(&Specifiers::of_type(&written.node.specifiers));
        written.node.declarator.as_ref().map_or(base.clone(), |declarator| self.declared(base, declarator).2)
    }

    pub(super) fn declared(&mut self, base: CType, declarator: &Node<Declarator>) -> (String, Span, CType) {
        let (mut ty, derived) = (self.attributed(base, &declarator.node.extensions), &declarator.node.derived);
        let is_pointer = |step: &&Node<DerivedDeclarator>| matches!(step.node, DerivedDeclarator::Pointer(_));
        for step in derived.iter().filter(is_pointer).chain(derived.iter().rev().filter(|step| !is_pointer(step))) {
            ty = match &step.node {
                DerivedDeclarator::Pointer(qualifiers) => {
                    let own = qualifiers.iter().filter_map(|it| {
                        if let PointerQualifier::TypeQualifier(it) = &it.node { Some(&it.node) } else { None }
                    });
                    qualified(Form::Pointer(ty.into()).into(), own)
                }
                DerivedDeclarator::Array(array) => {
                    let length = match &array.node.size {
                        ArraySize::VariableExpression(size) | ArraySize::StaticExpression(size) => self
                            .constant(size)
                            .ok()
                            .and_then(|it| it.to_i64())
                            .filter(|it| (0..=LONGEST_ARRAY).contains(it))
                            .map(|it| it as usize),
                        _ => None,
                    };
                    let is_restrict = array.node.qualifiers.iter().any(|it| it.node == TypeQualifier::Restrict);
                    let is_static = matches!(array.node.size, ArraySize::StaticExpression(_));
                    CType { form: Form::Array(ty.clone().into(), length), is_restrict, is_static, ..ty }
                }
                DerivedDeclarator::Function(function) => {
                    let mut parameters = Vec::new();
                    for parameter in &function.node.parameters {
                        let base = self.specified(&Specifiers::of(&parameter.node.specifiers));
                        let base = self.attributed(base, &parameter.node.extensions);
                        parameters.push(match &parameter.node.declarator {
                            Some(declarator) => self.declared(base, declarator),
                            None => (String::new(), Span::default(), base),
                        });
                    }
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
        match &declarator.node.kind.node {
            DeclaratorKind::Abstract => (String::new(), Span::default(), ty),
            DeclaratorKind::Identifier(name) => (name.node.name.clone(), self.span(name), ty),
            DeclaratorKind::Declarator(inner) => self.declared(ty, inner),
        }
    }

    fn structure(&mut self, written: &Node<StructType>) -> Form {
        let tag = written.node.identifier.as_ref().map(|tag| format!("struct {}", tag.node.name));
        let id = match tag.as_ref().and_then(|tag| self.find(tag)) {
            Some(Name::Type(CType { form: Form::Struct(id), .. }))
                if written.node.declarations.is_none() || self.structs[id].fields.is_none() =>
            {
                id
            }
            _ => {
                self.structs.push(Struct { name: tag.clone().unwrap_or_default(), ..Struct::default() });
                self.structs.len() - 1
            }
        };
        tag.into_iter().for_each(|tag| self.bind(tag, Name::Type(Form::Struct(id).into())));
        let mut fields = Vec::new();
        for declaration in written.node.declarations.iter().flatten() {
            let StructDeclaration::Field(field) = &declaration.node else { continue };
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
        if written.node.declarations.is_some() {
            let text = &self.expanded.text[written.span.start.saturating_add_signed(self.shift)..];
            let whole = &text[..text.len().min(written.span.end - written.span.start + 100)];
            self.structs[id].has_odd_layout =
                self.expanded.has_packing || ["packed", "aligned", "_Alignas"].iter().any(|it| whole.contains(it));
            self.structs[id].fields = Some(Rc::new(fields));
        }
        if written.node.kind.node == StructKind::Union {
            Form::unsupported(self.span(&written.node.kind), "a union")
        } else {
            Form::Struct(id)
        }
    }

    fn enumeration(&mut self, written: &Node<EnumType>) -> Read<Form> {
        let (tag, mut next, mut is_signed) =
            (written.node.identifier.as_ref().map(|tag| format!("enum {}", tag.node.name)), Rat::ZERO, false);
        if let (Some(Name::Type(ty)), true) =
            (tag.as_ref().and_then(|tag| self.find(tag)), written.node.enumerators.is_empty())
        {
            return Ok(ty.form);
        }
        for enumerator in &written.node.enumerators {
            next = enumerator.node.expression.as_ref().map_or(Ok(next), |value| self.constant(value))?;
            if !self.int().layout().in_range(&next) {
                return Err(super::types::unsupported(
                    self.span(enumerator),
                    "an enumerator outside the range of `int`",
                ));
            }
            is_signed |= next.is_negative();
            let value = Value::literal(next.clone(), Form::Integer(self.int()), Span::default());
            self.bind(enumerator.node.identifier.node.name.clone(), Name::Value(value));
            next += Rat::ONE;
        }
        let form = Form::Integer(self.integer(Rank::Int, is_signed));
        tag.into_iter().for_each(|tag| self.bind(tag, Name::Type(form.clone().into())));
        Ok(form)
    }

    pub(super) fn define_type(&mut self, name: String, ty: CType) {
        if let Form::Struct(id) = ty.form
            && self.structs[id].name.is_empty()
        {
            self.structs[id].name.clone_from(&name);
        }
        self.bind(name, Name::Type(ty));
    }

    /// Notes the names that a declaration brings in. Returns the function among them, if there is just one.
    pub(super) fn top_level(&mut self, chunk: &Chunk) -> Option<usize> {
        let parsed = match self.parse(chunk.range.clone(), &chunk.bulk, ["", ""]) {
            Ok(parsed) if parsed.agrees_with(chunk) => parsed,
            Ok(_) => {
                let flaw = super::types::unsupported(self.place(chunk.range.clone()), "this form of definition");
                self.module.refusals.push((String::new(), flaw));
                return None;
            }
            Err(flaw) => return self.unreadable(chunk, flaw),
        };
        self.shift = parsed.shift;
        let (specifiers, declarators): (_, Vec<_>) = match parsed.declaration()? {
            ExternalDeclaration::StaticAssert(_) => return None,
            ExternalDeclaration::FunctionDefinition(function) => {
                (&function.node.specifiers, vec![(&function.node.declarator, false)])
            }
            ExternalDeclaration::Declaration(declaration) => {
                let each =
                    declaration.node.declarators.iter().map(|it| (&it.node.declarator, it.node.initializer.is_some()));
                (&declaration.node.specifiers, each.collect())
            }
        };
        let (specifiers, mut found) = (Specifiers::of(specifiers), Vec::new());
        let base = self.specified(&specifiers);
        for (position, (declarator, has_value)) in declarators.into_iter().enumerate() {
            let (name, span, mut ty) = self.declared(base.clone(), declarator);
            let (earlier, definition) = (self.find(&name), has_value.then(|| (chunk.clone(), position)));
            if let (Form::Array(_, length @ None), Some(Name::Global(id))) = (&mut ty.form, &earlier)
                && let Form::Array(_, declared) = self.globals[*id].ty.form
            {
                *length = declared;
            }
            if has_value {
                self.refuse_fixed_pointer(&mut ty, span);
            }
            match (&ty.form, earlier) {
                _ if specifiers.storage == Some(&StorageClassSpecifier::Typedef) => self.define_type(name, ty),
                (Form::Function(signature), earlier) => {
                    let own = earlier.and_then(|it| if let Name::Function(id) = it { Some(id) } else { None });
                    let id = own.filter(|id| !self.functions[*id].is_built_in).unwrap_or_else(|| {
                        self.functions.push(Function::named(&name, span, signature.clone()));
                        self.functions.len() - 1
                    });
                    let function = &mut self.functions[id];
                    function.is_static |= specifiers.storage == Some(&StorageClassSpecifier::Static);
                    let mut extensions = specifiers.extensions.iter().copied().chain(&declarator.node.extensions);
                    function.never_returns |=
                        specifiers.never_returns || extensions.any(|it| attribute_name(it) == Some("noreturn"));
                    function.is_built_in =
                        self.expanded.file_name(chunk.range.start).starts_with(super::preprocess::OWN_HEADERS);
                    if chunk.is_function || function.definition.is_none() {
                        (function.signature, function.span) = (signature.clone(), span);
                        function.definition = chunk.is_function.then(|| Ok(chunk.clone()));
                    }
                    self.last_signature = Some(signature.clone());
                    found.push(id);
                    if chunk.is_function || own.is_none() {
                        self.bind(name, Name::Function(id));
                    }
                }
                (_, Some(Name::Global(id)))
                    if definition.is_none() && !matches!(self.globals[id].ty.form, Form::Array(_, None)) => {}
                _ => {
                    self.globals.push(Global { name: name.clone(), span, ty, definition, value: None });
                    self.bind(name, Name::Global(self.globals.len() - 1));
                }
            }
        }
        found.pop().filter(|_| found.is_empty())
    }

    /// As an input, it would be taken to point to an object of its own.
    pub(super) fn refuse_fixed_pointer(&self, ty: &mut CType, span: Span) {
        if ty.is_const && matches!(ty.form, Form::Pointer(_)) {
            ty.form = Form::unsupported(span, "a `const` pointer with static storage and a first value");
        }
    }

    /// The error waits for a use of one of the declaration's names.
    fn unreadable(&mut self, chunk: &Chunk, flaw: Flaw) -> Option<usize> {
        let head = chunk.range.start..chunk.bulk.first().map_or(chunk.range.end, |bulk| bulk.start);
        let words: Vec<String> = tokens(&self.expanded.text[head.clone()])
            .map(|it| self.expanded.text[head.start + it.start..head.start + it.end].to_string())
            .collect();
        if chunk.is_function {
            let name =
                words.windows(2).find(|pair| pair[1] == "(" && !pair[0].starts_with("__")).map_or("?", |pair| &pair[0]);
            let signature = Signature { result: Form::Void.into(), parameters: Vec::new(), is_variadic: false };
            let earlier = if let Some(Name::Function(id)) = self.find(name) { id } else { self.functions.len() };
            self.functions
                .extend((earlier == self.functions.len()).then(|| Function::named(name, flaw.span, signature.into())));
            self.functions[earlier].is_static |= words.iter().any(|word| word == "static");
            (self.functions[earlier].span, self.functions[earlier].definition) = (flaw.span, Some(Err(flaw)));
            self.last_signature = Some(self.functions[earlier].signature.clone());
            self.bind(name.into(), Name::Function(earlier));
            return Some(earlier);
        }
        if let (true, [.., name, _]) = (words.iter().any(|word| word == "typedef"), &words[..]) {
            self.bind(name.clone(), Name::Type(Form::Unsupported(flaw.clone().into()).into()));
        }
        self.unreadable.extend(words.into_iter().map(|word| (word, flaw.clone())));
        None
    }
}
