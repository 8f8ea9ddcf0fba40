//! How types, literals and casts are written, and where brackets go.

use super::Printer;
use crate::base::numeric::Rat;
use crate::jobs::export::Language;
use crate::machine::integers::Storage;

/// How tightly a piece of text holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    /// Bracketed wherever it is an operand, which spares the reader the finer rules.
    Loose,
    Or,
    And,
    Comparison,
    Bits,
    Sum,
    Product,
    Prefix,
    Atom,
}

#[derive(Clone)]
pub struct Text {
    pub text: String,
    pub storage: Storage,
    pub binding: Binding,
}

impl Text {
    pub fn new(text: String, storage: Storage, binding: Binding) -> Text {
        Text { text, storage, binding }
    }

    /// As an operand that must hold together at least this tightly.
    pub fn at(&self, binding: Binding) -> String {
        if self.binding >= binding { self.text.clone() } else { format!("({})", self.text) }
    }
}

/// The name in Rust, which the helpers of both languages end in.
pub fn short_name(storage: Storage) -> String {
    match storage {
        Storage::Bool => "bool".into(),
        Storage::Signed(bits) => format!("i{bits}"),
        Storage::Unsigned(bits) => format!("u{bits}"),
        Storage::Wide => "VcgenWide".into(),
    }
}

pub fn type_name(storage: Storage, language: Language) -> String {
    match (storage, language) {
        (_, Language::Rust) | (Storage::Bool, _) => short_name(storage),
        (Storage::Wide, _) => "vcgen_wide".into(),
        (Storage::Signed(128) | Storage::Unsigned(128), _) => format!("vcgen_{}", short_name(storage)),
        (Storage::Signed(bits), _) => format!("int{bits}_t"),
        (Storage::Unsigned(bits), _) => format!("uint{bits}_t"),
    }
}

/// The initialiser of a number of 128 bits, where that is a struct.
pub fn halves(value: &Rat) -> String {
    let half = |shift: i64| value.scaled_floor(-shift).numer() & num_bigint::BigInt::from(u64::MAX);
    format!("{{{}u, {}u}}", half(0), half(64))
}

impl Printer<'_> {
    pub(super) fn is_in_halves(&self, storage: Storage) -> bool {
        storage.bits() == 128 && !self.has_128_bits
    }

    pub(super) fn type_name(&self, storage: Storage) -> String {
        type_name(storage, self.language)
    }

    pub(super) fn helper(&mut self, name: &str, arguments: &[&str], result: Storage) -> Text {
        let name = format!("vcgen_{name}");
        let text = format!("{name}({})", arguments.join(", "));
        self.needs().helpers.insert(name);
        Text::new(text, result, Binding::Atom)
    }

    /// With `is_typed`, the text has the type by itself; otherwise it takes it from what stands beside it.
    pub(super) fn literal(&mut self, value: &Rat, storage: Storage, is_typed: bool) -> Text {
        let range = storage.range();
        // Only code that never runs has a literal outside its type.
        let value = &value.clone().clamp(range.low.clone(), range.high);
        let is_signed = !matches!(storage, Storage::Unsigned(_));
        let binding = if value.is_negative() { Binding::Prefix } else { Binding::Atom };
        let split = |bits: i64| {
            let high = value.scaled_floor(-bits);
            (value - &high * Rat::power_of_two(bits), high)
        };
        let text = match (storage, self.language) {
            (Storage::Bool, _) => value.is_one().to_string(),
            _ if self.is_in_halves(storage) => format!("({}){}", self.type_name(storage), halves(value)),
            (Storage::Wide, _) if value.to_i64().is_some() => {
                let small = self.literal(value, Storage::Signed(64), false);
                return self.cast(small, storage);
            }
            (Storage::Wide, _) => {
                let (low, high) = split(62);
                let high = self.literal(&high, storage, true);
                let shifted = self.helper("wide_shl", &[&high.text, "62"], storage);
                if low.is_zero() {
                    return shifted;
                }
                let low = self.literal(&low, storage, true);
                return self.helper("wide_add", &[&shifted.text, &low.text], storage);
            }
            (_, Language::Rust) if is_typed => format!("{value}_{}", short_name(storage)),
            (_, Language::Rust) => value.to_string(),
            (Storage::Signed(bits @ (32 | 64)), _) if *value == range.low => format!("INT{bits}_MIN"),
            _ if value.abs() >= Rat::power_of_two(64 - i64::from(is_signed)) => {
                let ((low, high), name) = (split(64), self.type_name(storage));
                let high =
                    self.literal(&high, if is_signed { Storage::Signed(64) } else { Storage::Unsigned(64) }, false);
                format!("(({name}){} * (({name})1 << 64) + {low}u)", high.text)
            }
            _ => {
                let digits = format!("{value}{}", if is_signed || storage.bits() < 32 { "" } else { "u" });
                match is_typed {
                    true => {
                        return Text::new(format!("({}){digits}", self.type_name(storage)), storage, Binding::Prefix);
                    }
                    false => digits,
                }
            }
        };
        Text::new(text, storage, binding)
    }

    /// Keeps the value if the type holds it, and the low bits if not.
    pub(super) fn cast(&mut self, value: Text, storage: Storage) -> Text {
        match (value.storage, storage) {
            _ if value.storage == storage => value,
            (from, to)
                if from != Storage::Wide
                    && to != Storage::Wide
                    && (self.is_in_halves(from) || self.is_in_halves(to)) =>
            {
                let wide = self.cast(value, Storage::Wide);
                self.cast(wide, storage)
            }
            (_, Storage::Bool) => {
                Text::new(format!("{} != 0", value.at(Binding::Prefix)), storage, Binding::Comparison)
            }
            (Storage::Wide, _) => {
                let bits = storage.bits().max(64);
                let low = self.helper(&format!("wide_low{bits}"), &[&value.text], Storage::Unsigned(bits));
                if self.is_in_halves(storage) { Text { storage, ..low } } else { self.cast(low, storage) }
            }
            (from, Storage::Wide) => {
                let value = if from.bits() < 64 { self.cast(value, Storage::Signed(64)) } else { value };
                self.helper(&format!("wide_of_{}", short_name(value.storage)), &[&value.text], storage)
            }
            _ => {
                let (operand, name) = (value.at(Binding::Prefix), self.type_name(storage));
                match self.language {
                    Language::C => Text::new(format!("({name}){operand}"), storage, Binding::Prefix),
                    Language::Rust => Text::new(format!("{operand} as {name}"), storage, Binding::Loose),
                }
            }
        }
    }
}
