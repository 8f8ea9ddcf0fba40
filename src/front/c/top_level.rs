//! The names that a file declares outside its functions.

use super::chunks::Chunk;
use super::declarations::Specifiers;
use super::expanded::tokens;
use super::types::{Form, Signature};
use super::{Function, Global, Name, Reader};
use crate::base::source::Flaw;
use lang_c::ast::{ExternalDeclaration, StorageClassSpecifier};

impl Reader<'_> {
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
            ExternalDeclaration::StaticAssert(assertion) => {
                self.static_assertion(assertion);
                return None;
            }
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
        self.unread = None;
        let base = self.specified(&specifiers);
        let unread_in_base = self.unread.take();
        for (position, (declarator, has_value)) in declarators.into_iter().enumerate() {
            let (name, span, mut ty) = self.declared(base.clone(), declarator);
            let refusal = self.unread.take().or(unread_in_base.clone()).map(|it| it.flaw);
            if let Some(flaw) = refusal.clone().filter(|_| !matches!(ty.form, Form::Function(_))) {
                ty = Form::Unsupported(flaw.into()).into();
            }
            let (earlier, definition) = (self.find(&name), has_value.then(|| (chunk.clone(), position)));
            if let (Form::Array(_, length @ None), Some(Name::Global(id))) = (&mut ty.form, &earlier)
                && let Form::Array(_, declared) = self.globals[*id].ty.form
            {
                *length = declared;
            }
            match (&ty.form, earlier) {
                _ if specifiers.storage == Some(&StorageClassSpecifier::Typedef) => self.define_type(name, ty),
                (Form::Function(signature), earlier) => {
                    let own = earlier.and_then(|it| if let Name::Function(id) = it { Some(id) } else { None });
                    let is_new = own.is_none_or(|id| !self.functions[id].signature.is_like(signature));
                    // A prototype leaves a built-in function bound, but its contract waits for a definition.
                    let declared = own.and_then(|id| match self.functions[id].is_built_in {
                        true => self.functions.iter().rposition(|it| it.name == name && !it.is_built_in),
                        false => Some(id),
                    });
                    let id = declared.unwrap_or_else(|| {
                        self.functions.push(Function::named(&name, span, signature.clone()));
                        self.functions.len() - 1
                    });
                    let function = &mut self.functions[id];
                    function.is_static |= specifiers.storage == Some(&StorageClassSpecifier::Static);
                    function.note_promises(&specifiers, &declarator.node, signature);
                    function.refusal = function.refusal.take().or(refusal);
                    function.is_built_in =
                        self.expanded.file_name(chunk.range.start).starts_with(super::preprocess::OWN_HEADERS);
                    if chunk.is_function || function.definition.is_none() {
                        (function.signature, function.span) = (signature.clone(), span);
                        function.definition = chunk.is_function.then(|| Ok(chunk.clone()));
                    }
                    self.last_signature = Some(signature.clone());
                    found.push(id);
                    if chunk.is_function || is_new {
                        self.bind(name, Name::Function(id));
                    }
                }
                (_, Some(Name::Global(id))) if self.ghosts.contains(&id) => {
                    self.globals[id].ty = Form::unsupported(span, "an object that is declared as a ghost too").into()
                }
                (_, Some(Name::Global(id))) if matches!(self.globals[id].ty.form, Form::Unsupported(_)) => {}
                (Form::Unsupported(_), Some(Name::Global(id))) => self.globals[id].ty = ty,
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
