//! GCC's attributes, and the other parts of a declaration that act although no type can hold them.

use super::Reader;
use super::types::{CType, Form, Signature, unsupported};
use crate::base::source::Flaw;
use lang_c::ast::{Constant, Expression, Extension};
use lang_c::span::Node;

/// Attributes that change what code means.
const REFUSED_ATTRIBUTES: &str = "mode vector_size cleanup alias weakref ifunc copy scalar_storage_order optimize";

/// A part of a declaration that was not read. Whoever takes the declaration in must refuse it.
#[derive(Clone)]
pub struct Unread {
    pub flaw: Flaw,
    /// It is a length with no effect, which in a parameter says nothing.
    pub is_plain_length: bool,
}

pub fn attribute_name(extension: &Node<Extension>) -> Option<&str> {
    let Extension::Attribute(attribute) = &extension.node else { return None };
    Some(attribute.name.node.trim_matches('_'))
}

/// The parameters that a `nonnull` names. With no plain list, those are all.
pub fn non_null_positions(extension: &Node<Extension>, signature: &Signature) -> Vec<usize> {
    let (Extension::Attribute(attribute), Some("nonnull")) = (&extension.node, attribute_name(extension)) else {
        return Vec::new();
    };
    let position = |argument: &Node<Expression>| {
        let Expression::Constant(constant) = &argument.node else { return None };
        let Constant::Integer(integer) = &constant.node else { return None };
        integer.number.parse::<usize>().ok()?.checked_sub(1)
    };
    let listed: Option<Vec<usize>> = attribute.arguments.iter().map(position).collect();
    listed.filter(|listed| !listed.is_empty()).unwrap_or_else(|| (0..signature.parameters.len()).collect())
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
            let is_harmless = name == "optimize" && !format!("{extension:?}").contains("math");
            if REFUSED_ATTRIBUTES.split(' ').any(|it| it == name) && !is_harmless
                || name == "packed" && matches!(ty.form, Form::Integer(_))
            {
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
