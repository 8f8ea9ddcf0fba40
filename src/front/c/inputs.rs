//! All that a function reads and does not make: its parameters, what they point to, globals, and volatile values.

use super::body::root;
use super::memory::{Lvalue, Spot};
use super::pointers::{Base, NULL, Pointer};
use super::slots::Slot;
use super::types::{CType, Form, Rank};
use super::values::compared;
use super::{Read, Reader};
use crate::base::source::Span;
use crate::program::typed::{BinaryOp, Expr, Relation, StmtKind, Type, VarId};
use std::collections::{BTreeSet, HashMap, HashSet};

pub struct Input {
    pub parameter: VarId,
    /// The variable that the body works on.
    pub current: Expr,
    pub is_pointee: bool,
    /// The caller sees a change of it.
    pub is_shared: bool,
    /// C statements that give it the value `$VALUE`, and the C expression that then holds it.
    pub harness: (String, String),
}

/// What `\valid` says of a pointer.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    /// Missing unless it is a constant, and holds without condition.
    pub length: Option<usize>,
    pub may_write: bool,
}

/// The pointer that an object is reached by on entry.
#[derive(Clone)]
pub struct Handle {
    pub name: String,
    pub is_parameter: bool,
}

#[derive(Clone, Default)]
pub struct Extents {
    /// By the pointer's name. A first reading of `requires` fills it in.
    pub known: HashMap<String, Extent>,
    pub is_first_reading: bool,
    /// The pointers that `requires` says are valid, with `false` if null would do: under a condition, or for an empty range.
    pub valid: HashMap<String, bool>,
    /// Those that are tested for null, and so may be.
    pub nullable: HashSet<String>,
    /// The parameters that point into the object of another pointer, and whether any input does.
    pub cursors: HashSet<String>,
    pub has_related_inputs: bool,
    /// The pointers that have been read so far, by the variables of their offsets.
    pub read: HashSet<VarId>,
    /// The objects that those of them point into which are `restrict`.
    pub restricted: HashSet<VarId>,
    /// Whether the term at hand must hold for `requires` to.
    pub is_certain: bool,
    /// The parameters and globals that are pointers, and so have no variable of their own.
    pub pointers: HashSet<VarId>,
    /// What each variable of an input holds when the checked function starts.
    pub first_values: HashMap<VarId, Expr>,
}

/// C that copies a value into an object, which may be `const`.
fn setting(object: &str, declaration: &str, value: &str) -> String {
    format!("{{ {declaration} = {value}; memcpy((void *)&{object}, (void *)&vcgen_value, sizeof vcgen_value); }}")
}

pub fn pointing(pointer: &str, address: &str) -> String {
    setting(pointer, "void *vcgen_value", &format!("(void *)({address})"))
}

impl Reader<'_> {
    pub(super) fn is_input(&self, place: &Expr) -> bool {
        self.body.extents.first_values.contains_key(&root(place)) || self.body.extents.pointers.contains(&root(place))
    }

    pub(super) fn is_in_own_requires(&self) -> bool {
        self.body.is_at_entry && !self.body.is_ensures && self.active.len() == self.body.outer_calls
    }

    /// A new parameter of the procedure. Returns the variable that starts as it.
    pub(super) fn input(
        &mut self,
        name: &str,
        ty: Type,
        harness: (String, String),
        is_shared: bool,
        span: Span,
    ) -> Expr {
        let mut name = name.replace("[0].", "->");
        while self.body.inputs.iter().any(|input| self.module[input.parameter].name == name) {
            name += "'";
        }
        let [parameter, current] = [(); 2].map(|()| self.module.add_variable(&name, ty, span));
        let current = Expr::variable(&self.module, current, span);
        self.on_entry(&current, Expr::variable(&self.module, parameter, span));
        self.body.inputs.push(Input { parameter, current: current.clone(), is_pointee: false, is_shared, harness });
        current
    }

    fn on_entry(&mut self, variable: &Expr, value: Expr) {
        self.body.extents.first_values.insert(root(variable), value);
    }

    /// An object with any value, which C code outside knows by this name.
    pub(super) fn input_object(&mut self, name: &str, ty: CType, is_shared: bool, span: Span) -> Read<Lvalue> {
        let setup = setting(name, &format!("static __typeof__({name}) vcgen_value"), "$VALUE");
        let place = match ty.form {
            Form::Pointer(_) => self.hidden(Type::Bool, span),
            _ => self.core(&ty.form, span).map(|core| self.input(name, core, (setup, name.into()), is_shared, span))?,
        };
        self.body.extents.pointers.extend(matches!(ty.form, Form::Pointer(_)).then(|| root(&place)));
        Ok(Lvalue::of(place, name, ty))
    }

    /// Makes what a pointer points to on entry. `declared` is the length in `T a[N]`.
    pub(super) fn input_pointer(
        &mut self,
        pointer: &Spot,
        target: &CType,
        declared: Option<usize>,
        span: Span,
    ) -> Read<Slot> {
        self.core(&target.form, span)?;
        // A `static` may share its name with a parameter.
        let is_namesake = |(id, name): &&(VarId, String)| *name == pointer.name && !self.body.locals.contains_key(id);
        let handle = pointer.name.clone() + &"'".repeat(self.body.slots.keys().filter(is_namesake).count());
        let extent = self.body.extents.known.get(&handle).copied();
        let length = match extent {
            _ if self.body.extents.is_first_reading => None,
            Some(extent) => extent.length.map(|length| length.max(declared.unwrap_or(0))),
            None => Some(declared.unwrap_or(1)),
        };
        let (is_array, buffer) = (length != Some(1), format!("vcgen_input_{}", self.body.inputs.len()));
        let form = if is_array { Form::Array(target.clone().into(), length) } else { target.form.clone() };
        let setup = format!(
            "static {} = $VALUE; {}",
            self.spelling(&form, &buffer),
            pointing(&pointer.name, &format!("&{buffer}"))
        );
        let core = self.core(&form, span)?;
        let place = self.input(&pointer.name, core, (setup, buffer), true, span);
        self.body.inputs.last_mut().into_iter().for_each(|input| input.is_pointee = true);
        let name = if is_array { pointer.name.clone() } else { format!("{}[0]", pointer.name) };
        let is_read_only = extent.is_some_and(|extent| !extent.may_write);
        let spot = Spot { place, shadow: None, name, is_read_only, is_packed: false };
        let is_parameter = self.body.frame.formals.contains(&root(&pointer.place)) && !pointer.name.contains('.');
        let tag = self.add_base(Base {
            handle: Some(Handle { name: handle.clone(), is_parameter }),
            spot,
            element: target.form.clone(),
            is_array,
            is_assumed: extent.is_none() && !is_array,
            depth: 0,
        });
        let (mut tags, mut first_tag) = (BTreeSet::from([tag]), Expr::integer(tag as i64, span));
        if self.body.extents.nullable.contains(&handle) {
            let flag = self.core(&Form::Integer(self.integer(Rank::Bool, false)), span)?;
            let harness = (format!("if ($VALUE) {}", pointing(&pointer.name, "0")), String::new());
            let flag = self.input(&format!("null({handle})"), flag, harness, false, span);
            let is_null =
                self.body.extents.first_values[&root(&flag)].clone().compare(Relation::Equal, Expr::integer(1, span));
            first_tag = is_null.choose(Expr::integer(NULL as i64, span), first_tag, Type::Int).at(span);
            tags.insert(NULL);
        }
        let first = Pointer { target: target.clone().into(), tags, tag: first_tag, offset: Expr::integer(0, span) };
        Ok(self.input_slot(pointer, first, span))
    }

    /// The slot of a pointer that has this value on entry.
    pub(super) fn input_slot(&mut self, pointer: &Spot, first: Pointer, span: Span) -> Slot {
        let slot = Slot { tags: first.tags, ..self.new_slot(pointer, span) };
        self.body.slots.insert((root(&pointer.place), pointer.name.clone()), slot.clone());
        for (variable, first) in [(&slot.tag, first.tag), (&slot.offset, first.offset)] {
            self.on_entry(variable, first.clone());
            self.body.prologue.push(StmtKind::Assign(variable.clone(), first).at(span));
        }
        slot
    }

    /// A parameter's own pointer is the callee's to move, and its caller does not see that.
    pub(super) fn note_formal_pointer(&mut self, pointer: &Spot, slot: &Slot) {
        self.module.variables[root(&slot.offset).0].name = format!("the offset of {}", pointer.name);
        self.body.frame.formals.extend([root(&slot.tag), root(&slot.offset)]);
    }

    /// The pointers that were inputs, and that this one may have come from.
    pub(super) fn handles(&self, pointer: &Pointer) -> Vec<Handle> {
        pointer.tags.iter().filter_map(|tag| self.base(*tag)?.handle.clone()).collect()
    }

    /// What is tested for null may be null, or else one branch would go unchecked. A parameter is only if its contract allows.
    pub(super) fn note_null_test(&mut self, pointer: &Pointer) {
        let is_on_entry = self.body.is_at_entry || pointer.offset.number().is_some();
        let is_in_contract = self.body.is_annotation && self.body.call_depth == 0 && is_on_entry;
        for Handle { name, is_parameter } in self.handles(pointer) {
            if self.body.extents.valid.get(&name).map_or(is_in_contract || !is_parameter, |is_non_null| !is_non_null) {
                self.body.extents.nullable.insert(name);
            }
        }
    }

    /// For a term of `requires` that says that the pointer is valid.
    pub(super) fn note_valid(&mut self, pointer: &Pointer, is_non_null: bool) {
        if self.body.extents.is_first_reading && pointer.tags.len() == 1 {
            for handle in self.handles(pointer) {
                *self.body.extents.valid.entry(handle.name).or_default() |= is_non_null;
            }
        }
    }

    /// The next of an input's values, so that a failing run can be repeated.
    pub(super) fn volatile_read(&mut self, form: &Form, span: Span) -> Read<Expr> {
        let (ty, zero) = (self.core(form, span)?, Expr::integer(0, span));
        if !self.body.volatiles.contains_key(&ty) {
            let all = self.core(&Form::Array(CType::from(form.clone()).into(), None), span)?;
            let harness = ("/* The volatile reads must give $VALUE, in order. */".into(), String::new());
            let (reads, count) = (self.input("volatile", all, harness, false, span), self.hidden(Type::Int, span));
            self.body.prologue.push(StmtKind::Assign(count.clone(), zero.clone()).at(span));
            self.body.volatiles.insert(ty, (reads, count));
        }
        let (reads, count) = self.body.volatiles[&ty].clone();
        let is_given = compared(zero.clone(), Relation::LessOrEqual, count.clone())
            .and(count.clone().compare(Relation::Less, reads.length(&self.module)));
        let value = self.frozen(is_given.choose(reads.part(&self.module, count.clone()), zero, ty).at(span));
        self.emit(
            StmtKind::Assign(count.clone(), count.binary(BinaryOp::Add, Expr::integer(1, span), Type::Int)),
            span,
        );
        Ok(value)
    }
}
