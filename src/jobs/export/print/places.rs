//! Variables and their parts, their types, and their first values.

use super::Printer;
use super::spelling::{Binding, Text, halves};
use crate::base::numeric::Rat;
use crate::jobs::export::Language;
use crate::jobs::export::code::{Access, Argument, Global, Shape};
use crate::machine::integers::{Place, Step, Storage};

impl Printer<'_> {
    pub(super) fn place(&mut self, place: &Place, storage: Storage) -> Text {
        let (symbol, is_c) = (&self.code.symbols[place.slot], self.language == Language::C);
        let is_pointer = symbol.access != Access::Own && !(is_c && matches!(symbol.shape, Shape::Array(..)));
        if is_pointer && place.path.is_empty() {
            return Text::new(format!("*{}", symbol.name), storage, Binding::Prefix);
        }
        let mut text = symbol.name.clone();
        for (depth, step) in place.path.iter().enumerate() {
            text += &match step {
                Step::Field(name) if is_c && is_pointer && depth == 0 => format!("->{name}"),
                Step::Field(name) => format!(".{name}"),
                Step::Index(index) if is_c || index.value().is_some() => format!("[{}]", self.count(index).text),
                Step::Index(index) => format!("[{} as usize]", self.count(index).at(Binding::Prefix)),
            };
        }
        Text::new(text, storage, Binding::Atom)
    }

    pub(super) fn read(&mut self, place: &Place, storage: Storage) -> Text {
        self.read.insert(place.slot);
        self.place(place, storage)
    }

    pub(super) fn arguments(&mut self, arguments: &[Argument]) -> Vec<String> {
        let spell = |argument: &Argument| match argument {
            Argument::Value(term, storage) => self.expression(term, *storage).text,
            Argument::Reference { place, shape, wanted, access } => {
                let text = self.read(place, Storage::Bool).text;
                let Shape::Array(element, length) = shape else { return self.reference(&text, *access) };
                if self.language == Language::Rust {
                    return self.reference(&text, *access);
                }
                // Before C23, `const` cannot be added to the rows of an array.
                let cast =
                    if *access == Access::Reads && matches!(**element, Shape::Array(..)) { "(void *)" } else { "" };
                match (wanted, length, self.code.symbols[place.slot].length) {
                    (Shape::Array(_, None), Some(length), _) => format!("{cast}{text}, {length}"),
                    (Shape::Array(_, None), _, Some(slot)) => {
                        format!("{cast}{text}, {}", self.read(&Place::of(slot), Storage::Bool).text)
                    }
                    _ => format!("{cast}{text}"),
                }
            }
        };
        arguments.iter().map(spell).collect()
    }

    pub(super) fn reference(&self, place: &str, access: Access) -> String {
        match (self.language, place.strip_prefix('*')) {
            (Language::C, Some(pointer)) => pointer.into(),
            (Language::Rust, _) if access == Access::Changes => format!("&mut {place}"),
            _ => format!("&{place}"),
        }
    }

    /// In C, the name stands inside its type.
    pub(super) fn typed(&self, name: &str, shape: &Shape) -> String {
        match (shape, self.language) {
            (_, Language::Rust) => format!("{name}: {}", self.shape_name(shape)),
            (Shape::Array(element, Some(length)), _) => self.typed(&format!("{name}[{length}]"), element),
            (Shape::Array(element, None), _) if matches!(**element, Shape::Array(..)) => {
                self.typed(&format!("{name}[]"), element)
            }
            (Shape::Array(element, None), _) => self.typed(&format!("*{name}"), element),
            _ => format!("{} {name}", self.shape_name(shape)),
        }
    }

    pub(super) fn shape_name(&self, shape: &Shape) -> String {
        match shape {
            Shape::Scalar(storage) => self.type_name(*storage),
            Shape::Array(element, Some(length)) => format!("[{}; {length}]", self.shape_name(element)),
            Shape::Array(element, None) => format!("[{}]", self.shape_name(element)),
            Shape::Record(id) => self.code.records[*id].name.clone(),
        }
    }

    /// A value from the numbers in it. Without them, it is zeros.
    pub(super) fn initialiser(&mut self, shape: &Shape, leaves: &mut std::slice::Iter<Rat>) -> String {
        let (is_c, code) = (self.language == Language::C, self.code);
        match shape {
            Shape::Scalar(storage) if self.is_in_halves(*storage) => halves(leaves.next().unwrap_or(&Rat::ZERO)),
            Shape::Scalar(storage) => self.literal(leaves.next().unwrap_or(&Rat::ZERO), *storage, false).text,
            Shape::Array(element, length) if leaves.len() == 0 => {
                let zero = self.initialiser(element, leaves);
                if is_c { format!("{{{zero}}}") } else { format!("[{zero}; {}]", length.unwrap_or(0)) }
            }
            Shape::Array(element, length) => {
                let items =
                    (0..length.unwrap_or(0)).map(|_| self.initialiser(element, leaves)).collect::<Vec<_>>().join(", ");
                if is_c { format!("{{{items}}}") } else { format!("[{items}]") }
            }
            Shape::Record(id) => {
                let field = |(name, shape): &(String, Shape)| {
                    (if is_c { format!(".{name} = ") } else { format!("{name}: ") }) + &self.initialiser(shape, leaves)
                };
                let fields = code.records[*id].fields.iter().map(field).collect::<Vec<_>>().join(", ");
                if is_c { format!("{{{fields}}}") } else { format!("{} {{ {fields} }}", code.records[*id].name) }
            }
        }
    }

    pub(super) fn global(&mut self, start: &str, global: &Global, [open, close]: [char; 2]) {
        let (symbol, leaves) = (&self.code.symbols[global.slot], &mut global.values.iter());
        let start = format!("{start} {} =", self.typed(&symbol.name, &symbol.shape));
        let Shape::Array(element, Some(length)) = &symbol.shape else {
            let value = self.initialiser(&symbol.shape, leaves);
            return self.code_line(format!("{start} {value};"));
        };
        let elements = (0..*length).map(|_| self.initialiser(element, leaves)).collect();
        self.line(format!("{start} {open}"));
        self.table_rows(elements);
        self.line(format!("{close};"));
    }
}
