//! Pointers that are inputs, and that `requires` puts into the object of another, as `p <= end` does.

use super::body::root;
use super::inputs::pointing;
use super::memory::{Lvalue, Pointer, Spot};
use super::pointers::NULL;
use super::types::{Form, Rank, unsupported};
use super::values::{Value, chosen};
use super::{Read, Reader};
use crate::base::source::Span;
use crate::program::typed::{Expr, Relation, Type};

impl Reader<'_> {
    /// The place of a pointer that is an input, if nothing has read it yet.
    pub(super) fn unread_pointer<'v>(&self, value: &'v Value) -> Option<(&'v Lvalue, &'v Spot)> {
        let Value::Place(object) = value else { return None };
        let ([(_, spot)], Form::Pointer(_)) = (&object.spots[..], &object.ty.form) else { return None };
        // The first reading has made an object for each parameter, since it cannot know better.
        let is_unread = self.body.slots.get(&(root(&spot.place), spot.name.clone())).is_none_or(|slot| {
            self.body.extents.is_first_reading && !self.body.extents.read.contains(&root(&slot.offset))
        });
        (is_unread && self.is_input(&spot.place) && !spot.name.contains("[?]")).then_some((object, spot))
    }

    /// For a comparison that must hold. The object is taken to start at the lesser pointer, where there is a choice.
    pub(super) fn relate_inputs(&mut self, a: &Value, relation: Relation, b: &Value, span: Span) -> Read<()> {
        let sides = match relation {
            Relation::Unequal => return Ok(()),
            Relation::Greater | Relation::GreaterOrEqual => [a, b],
            _ => [b, a],
        };
        let Some(at) = sides.iter().position(|side| self.unread_pointer(side).is_some()) else { return Ok(()) };
        let Value::Pointer(anchor) = self.loaded(sides[1 - at].clone())? else { return Ok(()) };
        match self.unread_pointer(sides[at]).filter(|_| !anchor.is_surely_null()) {
            Some((object, spot)) => self.make_cursor(object, spot, anchor, span),
            None => Ok(()),
        }
    }

    /// Its object is the anchor's, and its offset in that is one more input.
    fn make_cursor(&mut self, object: &Lvalue, spot: &Spot, anchor: Pointer, span: Span) -> Read<()> {
        let Form::Pointer(target) = &object.ty.form else { return Ok(()) };
        let bases = self.bases(&Pointer { target: target.clone(), ..anchor.clone() }, span)?;
        let base = match &bases[..] {
            [(_, base)] if !base.spot.name.contains("[?]") && anchor.target.form.is_like(&target.form) => base,
            _ => return Err(unsupported(span, "relating an input to a pointer whose object or type varies")),
        };
        if object.ty.is_restrict || self.body.extents.restricted.contains(&root(&base.spot.place)) {
            return Err(unsupported(span, "putting a `restrict` pointer into one object with another"));
        } else if object.ty.static_length.is_some() {
            return Err(unsupported(span, "putting a parameter with a `static` length into another's object"));
        }
        self.assignable(Value::Pointer(anchor.clone()), &object.ty, span)?;
        self.refuse_misaligned(&anchor, span)?;
        let start = format!("{}{}", if base.is_array { "" } else { "&" }, base.spot.name);
        // A reproducer declares a pointer to rows as one to `void`.
        let element =
            if let Form::Array(..) = target.form { self.spelling(&target.form, "") } else { format!("*{start}") };
        let harness =
            (pointing(&spot.name, &format!("(char *){start} + $VALUE * (long)sizeof({element})")), String::new());
        let ty = self.core(&Form::Integer(self.integer(Rank::Long, true)), span)?;
        let offset = self.input(&format!("offset({})", spot.name), ty, harness, false, span);
        let offset = self.body.extents.first_values[&root(&offset)].clone();
        self.module.variables[root(&offset).0].spelling =
            Some(format!("\\at({} - {start}, Pre)", spot.name).replace("[0].", "->"));
        let offset = chosen(anchor.is_in(NULL), Expr::integer(0, span), offset, Type::Int);
        let slot = self.input_slot(spot, Pointer { offset, ..anchor }, span);
        if self.body.frame.formals.contains(&root(&spot.place)) {
            self.note_formal_pointer(spot, &slot);
            self.body.extents.cursors.insert(spot.name.clone());
        }
        self.body.extents.has_related_inputs = true;
        Ok(())
    }
}
