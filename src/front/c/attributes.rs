//! GCC's attributes, and the other parts of a declaration that act although no type can hold them.

use super::declarations::Specifiers;
use super::pragmas::is_fast_math;
use super::purity::Purity;
use super::types::{CType, Form, Signature, unsupported};
use super::{Function, Reader};
use crate::base::source::Flaw;
use lang_c::ast::{
    Attribute, Constant, Declarator, DeclaratorKind, DerivedDeclarator, Expression, Extension, PointerQualifier,
};
use lang_c::span::Node;

/// The attributes that are followed, or that change nothing that is proved.
const KNOWN: &str = "aligned packed noreturn nonnull pure const optimize target section visibility weak unused maybe_unused \
    deprecated unavailable warning error always_inline noinline gnu_inline flatten artificial nodebug noclone noipa hot \
    cold nothrow leaf warn_unused_result nodiscard format format_arg sentinel nonstring fallthrough may_alias common \
    nocommon tls_model noinit persistent progmem long_call short_call pcs regparm cdecl stdcall fastcall dllimport \
    dllexport no_instrument_function no_stack_protector no_sanitize no_sanitize_address no_sanitize_undefined";

/// Those that let something other than the file's code call a function.
const ENTRIES: &str = "constructor destructor interrupt signal isr used retain externally_visible cmse_nonsecure_entry";

fn is_among(list: &str, name: &str) -> bool {
    list.split(' ').any(|it| it == name)
}

/// A part of a declaration that was not read. Whoever takes the declaration in must refuse it.
#[derive(Clone)]
pub struct Unread {
    pub flaw: Flaw,
    /// It is a length with no effect, which in a parameter says nothing.
    pub is_plain_length: bool,
}

fn attribute_name(extension: &Node<Extension>) -> Option<&str> {
    let Extension::Attribute(attribute) = &extension.node else { return None };
    Some(attribute.name.node.trim_matches('_'))
}

/// Those after the declarator and after each `*` in it. GCC hands all of them to the function that it declares.
fn extensions_in(declarator: &Declarator) -> Vec<&Node<Extension>> {
    let mut found = Vec::from_iter(&declarator.extensions);
    for step in &declarator.derived {
        let DerivedDeclarator::Pointer(qualifiers) = &step.node else { continue };
        for qualifier in qualifiers {
            if let PointerQualifier::Extension(extensions) = &qualifier.node {
                found.extend(extensions);
            }
        }
    }
    if let DeclaratorKind::Declarator(inner) = &declarator.kind.node {
        found.extend(extensions_in(&inner.node));
    }
    found
}

/// The parameters that a `nonnull` names. With no plain list, those are all.
fn non_null_positions(attribute: &Attribute, signature: &Signature) -> Vec<usize> {
    let position = |argument: &Node<Expression>| {
        let Expression::Constant(constant) = &argument.node else { return None };
        let Constant::Integer(integer) = &constant.node else { return None };
        integer.number.parse::<usize>().ok()?.checked_sub(1)
    };
    let listed: Option<Vec<usize>> = attribute.arguments.iter().map(position).collect();
    listed.filter(|listed| !listed.is_empty()).unwrap_or_else(|| (0..signature.parameters.len()).collect())
}

impl Function {
    /// Takes in what one of its declarations promises.
    pub(super) fn note_promises(&mut self, specifiers: &Specifiers, declarator: &Declarator, signature: &Signature) {
        self.never_returns |= specifiers.never_returns;
        for extension in specifiers.extensions.iter().copied().chain(extensions_in(declarator)) {
            match (attribute_name(extension), &extension.node) {
                (Some("noreturn"), _) => self.never_returns = true,
                (Some("pure"), _) => self.purity = self.purity.max(Purity::Pure),
                (Some("const"), _) => self.purity = Purity::Const,
                (Some("nonnull"), Extension::Attribute(it)) => self.non_null.extend(non_null_positions(it, signature)),
                (name, _) => self.has_unseen_callers |= name.is_some_and(|name| is_among(ENTRIES, name)),
            }
        }
    }
}

impl Reader<'_> {
    pub(super) fn leave_unread(&mut self, flaw: Flaw, is_plain_length: bool) {
        if self.unread.as_ref().is_none_or(|earlier| earlier.is_plain_length) {
            self.unread = Some(Unread { flaw, is_plain_length });
        }
    }

    pub(super) fn refused_type(&mut self, flaw: Flaw) -> CType {
        self.leave_unread(flaw.clone(), false);
        Form::Unsupported(flaw.into()).into()
    }

    pub(super) fn attributed<'t>(
        &mut self,
        mut ty: CType,
        extensions: impl IntoIterator<Item = &'t Node<Extension>>,
    ) -> CType {
        for extension in extensions {
            let Some(name) = attribute_name(extension) else { continue };
            self.expanded.pragmas.has_fast_math |= name == "optimize" && is_fast_math(&format!("{extension:?}"));
            let is_known = is_among(KNOWN, name) || is_among(ENTRIES, name);
            if !is_known || name == "packed" && matches!(ty.form, Form::Integer(_)) {
                let flaw = unsupported(self.span(extension), &format!("the attribute `{name}`"));
                return self.refused_type(flaw);
            }
            ty.is_aligned |= name == "aligned";
        }
        ty
    }

    /// It may give one object two names.
    pub(super) fn refuse_asm_label(&mut self, extensions: &[Node<Extension>]) {
        if let Some(label) = extensions.iter().find(|it| matches!(it.node, Extension::AsmLabel(_))) {
            let flaw = unsupported(self.span(label), "an `asm` name on an object");
            self.leave_unread(flaw, false);
        }
    }
}
