//! Calls of `pure` and `const` functions that break that promise. A compiler drops, merges and moves such calls.

use super::body::root;
use super::memory::Lvalue;
use super::types::Form;
use super::{Reader, rules};
use crate::base::source::Span;
use crate::program::typed::{Expr, VarId};
use std::collections::HashSet;
use std::ops::Range;

/// What a function promises to leave alone outside its own variables.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purity {
    None,
    /// It writes nothing.
    Pure,
    /// It reads nothing either, but for constants.
    Const,
}

pub struct ImpureCall {
    span: Span,
    /// The objects that it should have left alone.
    touched: HashSet<VarId>,
    /// Its own part of the body's `named_globals`.
    named: Range<usize>,
    /// It is in a loop, or returns something that can hold a pointer.
    may_be_touched_again: bool,
}

impl Reader<'_> {
    /// Looks at the call that was just translated, whose effects and named globals start at these positions.
    pub(super) fn note_impurity(&mut self, id: usize, formals: &[Lvalue], starts: (usize, usize), span: Span) {
        let (body, function) = (&self.body, &self.functions[id]);
        let is_own = |id: &VarId| {
            formals.iter().chain(&body.frame.result).any(|it| root(&it.spots[0].1.place) == *id)
                || id.0 >= body.frame.first_local && body.locals.contains_key(id)
                || body.temporaries.contains_key(id)
        };
        let is_barred = |is_write: bool| function.purity >= if is_write { Purity::Pure } else { Purity::Const };
        let barred = body.effects[starts.0..].iter().filter(|it| is_barred(it.1) && it.0.place().is_some());
        let touched: HashSet<VarId> = barred.map(|it| root(self.object_of(&it.0))).filter(|id| !is_own(id)).collect();
        if !touched.is_empty() {
            let is_plain = matches!(function.signature.result.form, Form::Integer(_) | Form::Float(_) | Form::Void);
            let (named, may_be_touched_again) = (starts.1..body.named_globals.len(), body.loop_depth > 0 || !is_plain);
            self.body.impure_calls.push(ImpureCall { span, touched, named, may_be_touched_again });
        }
    }

    /// As with a cache: the call alone uses these globals, and they start with any value, so moving it changes nothing.
    fn is_unobserved(&self, call: &ImpureCall) -> bool {
        let named = &self.body.named_globals;
        let is_private = |object: &VarId| {
            let global = self.body.globals.iter().find(|(_, it)| root(&it.spots[0].1.place) == *object);
            global.is_some_and(|(id, _)| (0..named.len()).all(|at| named[at].0 != *id || call.named.contains(&at)))
        };
        !call.may_be_touched_again && call.touched.iter().all(is_private)
    }

    /// This comes at the end of the checked function, so that it hides no fault in the code.
    pub(super) fn doubt_impure_calls(&mut self) {
        if let Some(span) = self.body.impure_calls.iter().find(|call| !self.is_unobserved(call)).map(|call| call.span) {
            self.require(&rules::PURITY, Expr::truth(false, span), span);
        }
    }
}
