//! C's types, their sizes, and the core types that hold their values.

use super::options::{CharSign, DataModel};
use super::{Read, Reader};
use crate::base::numeric::{FixedLayout, FloatLayout, Format, Interval, Layout, Overflow, Rat, Rounding};
use crate::base::source::{Flaw, Span};
use crate::program::typed::{Compound, FormatId, Machine, Type};
use std::cell::OnceCell;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Bool,
    /// Plain `char`, where its sign is not known. It is held unsigned.
    Plain,
    Char,
    Short,
    Int,
    Long,
    LongLong,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    pub rank: Rank,
    pub bits: u32,
    pub is_signed: bool,
}

#[derive(Clone, Debug)]
pub enum Form {
    Void,
    Integer(Integer),
    Float(FloatLayout),
    /// ACSL's `integer` or `real`.
    Exact(Type),
    Pointer(Rc<CType>),
    Array(Rc<CType>, Option<usize>),
    Struct(usize),
    Function(Rc<Signature>),
    /// Refused once a checked function needs it.
    Unsupported(Rc<Flaw>),
}

#[derive(Clone, Debug)]
pub struct CType {
    pub form: Form,
    pub is_const: bool,
    pub is_volatile: bool,
    pub is_restrict: bool,
    /// The text of the `N`, for an array parameter `T a[static N]`.
    pub static_length: Option<Rc<str>>,
    /// An attribute gives it an alignment of its own.
    pub is_aligned: bool,
}

#[derive(Debug)]
pub struct Signature {
    pub result: CType,
    /// Each with its name and place, and with its type as written: an array has not become a pointer.
    pub parameters: Vec<(String, Span, CType)>,
    pub is_variadic: bool,
}

#[derive(Default)]
pub struct Struct {
    /// As C code would name the type.
    pub name: String,
    pub fields: Option<Rc<Vec<(String, CType)>>>,
    pub is_packed: bool,
    pub has_own_alignment: bool,
    /// With its alignment. Nested structs would make it exponential to work out each time.
    pub size: OnceCell<(Rat, u64)>,
}

impl From<Form> for CType {
    fn from(form: Form) -> CType {
        CType { form, is_const: false, is_volatile: false, is_restrict: false, static_length: None, is_aligned: false }
    }
}

impl CType {
    /// Whether it is `volatile` at some depth of pointers where the other is not.
    pub fn is_more_volatile_than(&self, other: &CType) -> bool {
        self.is_volatile && !other.is_volatile
            || matches!((&self.form, &other.form), (Form::Pointer(a), Form::Pointer(b)) if a.is_more_volatile_than(b) || b.is_more_volatile_than(a))
    }
}

impl Signature {
    pub fn is_like(&self, other: &Signature) -> bool {
        self.result.form.is_like(&other.result.form)
            && self.parameters.len() == other.parameters.len()
            && self.parameters.iter().zip(&other.parameters).all(|(a, b)| a.2.form.is_like(&b.2.form))
    }
}

impl Form {
    pub fn unsupported(span: Span, what: &str) -> Form {
        Form::Unsupported(unsupported(span, what).into())
    }

    /// Whether the two are one type, but for qualifiers.
    pub fn is_like(&self, other: &Form) -> bool {
        match (self, other) {
            (Form::Void, Form::Void) => true,
            (Form::Integer(a), Form::Integer(b)) => (a.bits, a.is_signed) == (b.bits, b.is_signed),
            (Form::Float(a), Form::Float(b)) => a == b,
            (Form::Pointer(a), Form::Pointer(b)) => a.form.is_like(&b.form),
            (Form::Array(a, m), Form::Array(b, n)) => m == n && a.form.is_like(&b.form),
            (Form::Struct(a), Form::Struct(b)) => a == b,
            _ => false,
        }
    }

    /// Whether a record has a field for it. Pointers are kept beside their objects.
    pub fn is_stored(&self) -> bool {
        match self {
            Form::Array(element, length) => length.is_some_and(|length| length > 0) && element.form.is_stored(),
            form => matches!(form, Form::Integer(_) | Form::Float(_) | Form::Struct(_)),
        }
    }
}

pub fn unsupported(span: Span, what: &str) -> Flaw {
    Flaw::new(span, format!("{what} is not supported")).help("docs/c.md lists what is")
}

impl Integer {
    pub fn values(self) -> Interval {
        let layout = self.layout();
        Interval::new(layout.min, layout.max)
    }

    pub fn layout(self) -> FixedLayout {
        FixedLayout::binary(self.is_signed, self.bits, 0)
    }

    pub fn holds(self, range: &Interval) -> bool {
        [range.low(), range.high()].iter().all(|end| end.is_some_and(|end| self.layout().in_range(end)))
    }

    pub fn name(self) -> String {
        let name = ["_Bool", "char", "char", "short", "int", "long", "long long"][self.rank as usize];
        match (self.rank, self.is_signed) {
            (Rank::Char, true) => "signed char".into(),
            (Rank::Bool | Rank::Plain, _) | (_, true) => name.into(),
            _ => format!("unsigned {name}"),
        }
    }
}

impl Reader<'_> {
    pub(super) fn integer(&self, rank: Rank, is_signed: bool) -> Integer {
        let [int, long, _] = self.options.data_model.unwrap_or_default().bits();
        let (rank, is_signed) = match (rank, self.options.char_sign) {
            (Rank::Plain, Some(sign)) => (Rank::Char, sign == CharSign::Signed),
            _ => (rank, is_signed && rank > Rank::Plain),
        };
        Integer { rank, bits: [1, 8, 8, 16, int, long, 64][rank as usize], is_signed }
    }

    pub(super) fn int(&self) -> Integer {
        self.integer(Rank::Int, true)
    }

    pub(super) fn double(&self) -> FloatLayout {
        if self.options.has_short_double { FloatLayout::SINGLE } else { FloatLayout::DOUBLE }
    }

    /// `ptrdiff_t` or `size_t`.
    pub(super) fn word(&self, is_signed: bool) -> Integer {
        self.integer(if self.options.data_model == Some(DataModel::Lp64) { Rank::Long } else { Rank::Int }, is_signed)
    }

    pub(super) fn fields(&self, id: usize, span: Span) -> Read<Rc<Vec<(String, CType)>>> {
        let flaw = || Flaw::new(span, format!("`{}` is not defined", self.structs[id].name));
        self.structs[id].fields.clone().ok_or_else(flaw)
    }

    /// The size and the alignment, in bytes.
    pub(super) fn size_of(&self, form: &Form, span: Span) -> Read<(Rat, u64)> {
        let model = self.options.data_model.unwrap_or_default();
        let most = self.options.most_alignment.unwrap_or(if model == DataModel::Ip16 { 1 } else { 8 });
        let plain = |bits: u32| (Rat::from(i64::from(bits.div_ceil(8))), most.min(bits.div_ceil(8).into()));
        Ok(match form {
            Form::Integer(integer) => plain(integer.bits),
            Form::Float(float) => plain(if *float == FloatLayout::SINGLE { 32 } else { 64 }),
            Form::Pointer(_) => plain(model.bits()[2]),
            Form::Array(element, Some(length)) => {
                self.size_of(&element.form, span).map(|(size, align)| (size * Rat::from(*length as i64), align))?
            }
            Form::Struct(id) if let Some(known) = self.structs[*id].size.get() => known.clone(),
            Form::Struct(id) if !self.structs[*id].is_packed && !self.structs[*id].has_own_alignment => {
                let padded = |size: Rat, align: u64| size.ceil_to(&Rat::from(align as i64));
                let (mut size, mut widest) = (Rat::ZERO, 1);
                for (_, field) in self.fields(*id, span)?.iter() {
                    let (own, align) = self.size_of(&field.form, span)?;
                    (size, widest) = (padded(size, align) + own, widest.max(align));
                }
                if size.is_zero() {
                    return Err(unsupported(span, "the size of an empty struct"));
                }
                self.structs[*id].size.get_or_init(|| (padded(size, widest), widest)).clone()
            }
            Form::Unsupported(flaw) => return Err((**flaw).clone()),
            _ => return Err(unsupported(span, "the size of this type")),
        })
    }

    pub(super) fn core(&mut self, form: &Form, span: Span) -> Read<Type> {
        let layout = match form {
            Form::Integer(integer) => Layout::Fixed(integer.layout()),
            Form::Float(float) => Layout::Float(*float),
            Form::Exact(ty) => return Ok(*ty),
            Form::Array(element, length) if !matches!(element.form, Form::Pointer(_)) => {
                let element = self.core(&element.form, span)?;
                let array = self.module.intern(Compound::Array { element, length: *length });
                return self.module.check_shape(array, span);
            }
            Form::Struct(id) => {
                let mut fields = Vec::new();
                for (name, field) in self.fields(*id, span)?.iter().filter(|field| field.1.form.is_stored()) {
                    fields.push((name.clone(), self.core(&field.form, span)?));
                }
                fields.extend(fields.is_empty().then(|| ("_".into(), Type::Bool)));
                let record = self.module.intern(Compound::Record { name: self.structs[*id].name.clone(), fields });
                return self.module.check_shape(record, span);
            }
            Form::Unsupported(flaw) => return Err((**flaw).clone()),
            Form::Array(..) => return Err(unsupported(span, "an array of pointers")),
            Form::Function(_) => return Err(unsupported(span, "a function pointer")),
            Form::Pointer(_) | Form::Void => {
                return Err(unsupported(span, "an input that points to a pointer or to `void`"));
            }
        };
        let (name, formats) = (self.spelling(form, ""), &mut self.module.formats);
        let known = formats.iter().position(|format| format.name == name && format.layout == layout);
        let (rounding, overflow) = (Rounding::NearestEven, Overflow::Error);
        formats.extend(known.is_none().then_some(Format { name, layout, rounding, division: rounding, overflow }));
        Ok(Type::Machine(Machine { format: FormatId(known.unwrap_or(formats.len() - 1)), integer: false }))
    }

    /// The declaration of a name with this type.
    pub(super) fn spelling(&self, form: &Form, name: &str) -> String {
        let own = match form {
            Form::Integer(integer) => integer.name(),
            Form::Float(float) => if *float == FloatLayout::SINGLE { "float" } else { "double" }.into(),
            Form::Exact(ty) => if *ty == Type::Int { "integer" } else { "real" }.into(),
            Form::Pointer(target) => return self.spelling(&target.form, &format!("*{name}")),
            Form::Array(element, length) => {
                return self.spelling(
                    &element.form,
                    &format!("{name}[{}]", length.map(|it| it.to_string()).unwrap_or_default()),
                );
            }
            Form::Struct(id) => self.structs[*id].name.clone(),
            _ => "void".into(),
        };
        format!("{own} {name}").trim_end().into()
    }
}
