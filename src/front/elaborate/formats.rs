//! Format declarations, `--format`, and type names.

use super::names::{Item, Namespace};
use super::{Checked, Checker};
use crate::base::limits;
use crate::base::numeric::{FixedLayout, Format, Layout, Overflow, Rat, Rounding};
use crate::base::source::{Error, Flaw};
use crate::front::advice;
use crate::front::syntax::{self, ast};
use crate::program::typed::{FormatId, Machine, Module, Type};

/// A layout that replaces the declared one, as in `--format D=q(16,16)`. Modes may follow the layout.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FormatOverride {
    pub name: String,
    pub layout: FixedLayout,
    modes: Vec<Mode>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    Rounding(Rounding),
    Division(Rounding),
    Overflow(Overflow),
}

impl FormatOverride {
    pub fn new(name: &str, layout: FixedLayout) -> FormatOverride {
        FormatOverride { name: name.into(), layout, modes: Vec::new() }
    }

    #[doc(hidden)]
    pub fn unused(&self) -> Error {
        Error::new(format!("--format names `{0}`, but no `format {0}` is declared", self.name))
    }

    #[doc(hidden)]
    pub fn read(text: &str) -> Result<FormatOverride, Error> {
        let (name, body) = text.split_once('=').ok_or_else(|| {
            Error::new(format!("`{text}` is not NAME=LAYOUT")).help("write it like --format 'D=q(16,16)'")
        })?;
        let mut module = Module::default();
        let file = module.sources.add("--format".into(), body);
        let parsed = syntax::parse_layout(&module.sources, file).and_then(|body| {
            let (layout, modes) = read_body(&mut module, &body)?;
            Ok(layout.fixed().map(|layout| FormatOverride { name: name.trim().into(), layout: layout.clone(), modes }))
        });
        parsed
            .map_err(|flaw| module.sources.error(flaw))?
            .ok_or_else(|| Error::new("--format takes a fixed-point layout"))
    }
}

/// The format that the layout alone describes, and the modes that were written after it.
fn read_body(module: &mut Module, body: &ast::FormatBody) -> Checked<(Format, Vec<Mode>)> {
    let plain = |layout| Format {
        name: String::new(),
        layout,
        rounding: Rounding::Nearest,
        division: Rounding::Nearest,
        overflow: Overflow::Error,
    };
    let format = match &body.layout {
        None => plain(Layout::Abstract),
        Some((name, arguments)) => match Format::predeclared(&name.text) {
            Some(format) if arguments.is_empty() => format,
            _ => plain(Layout::Fixed(read_layout(module, name, arguments)?)),
        },
    };
    let mut modes: Vec<Mode> = Vec::new();
    for (key, value) in &body.modes {
        let mode = match key.text.as_str() {
            _ if format.is_float() => return Err(Flaw::new(key.span, "a floating-point format takes no modes")),
            "rounding" => Mode::Rounding(choose(value, &Rounding::NAMED)?),
            "division" => Mode::Division(choose(value, &Rounding::NAMED)?),
            "overflow" => Mode::Overflow(choose(value, &Overflow::NAMED)?),
            _ => return Err(Flaw::new(key.span, "expected `rounding`, `division`, `overflow` or `;`")),
        };
        if modes.iter().any(|earlier| std::mem::discriminant(earlier) == std::mem::discriminant(&mode)) {
            return Err(Flaw::new(key.span, format!("`{}` is given twice", key.text)));
        }
        modes.push(mode);
    }
    Ok((format, modes))
}

fn choose<T: Copy>(word: &ast::Name, choices: &[(&str, T)]) -> Checked<T> {
    choices.iter().find(|(name, _)| *name == word.text).map(|choice| choice.1).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|choice| choice.0).collect();
        Flaw::new(word.span, format!("there is no mode `{}`", word.text))
            .help(format!("choose from {}", names.join(", ")))
    })
}

fn read_layout(module: &mut Module, name: &ast::Name, arguments: &[ast::Expr]) -> Checked<FixedLayout> {
    let no_names = Namespace::default();
    let numbers: Vec<Rat> =
        arguments.iter().map(|argument| Checker::new(module, &no_names).literal(argument)).collect::<Checked<_>>()?;
    let flaw = |message: String| Flaw::new(name.span, message);
    let layout = match (name.text.as_str(), &numbers[..]) {
        (kind @ ("q" | "uq"), [whole, fraction]) => {
            let bits = |count: &Rat| count.to_i64().filter(|count| (0..=limits::FORMAT_BITS as i64).contains(count));
            match (bits(whole), bits(fraction)) {
                (Some(whole), Some(fraction)) if whole + fraction <= limits::FORMAT_BITS as i64 => {
                    FixedLayout::binary(kind == "q", whole as u32, fraction as u32)
                }
                _ => {
                    let limit = limits::FORMAT_BITS;
                    return Err(flaw(format!(
                        "the bit counts must be whole numbers that add up to at most the limit of {limit}"
                    )));
                }
            }
        }
        ("fixed", [step, min, max]) => FixedLayout { step: step.clone(), min: min.clone(), max: max.clone() },
        _ => {
            let help =
                "write q(whole, fraction), uq(whole, fraction), fixed(step, least, greatest), or a name like i32";
            return Err(advice::with_habit(&module.sources, flaw("this is not a layout".into()).help(help)));
        }
    };
    FixedLayout::new(layout.step, layout.min, layout.max).map_err(flaw)
}

/// Concrete formats with the same name and arithmetic are one format, whichever files declare them.
fn intern(module: &mut Module, format: Format) -> FormatId {
    let known = module.formats.iter().position(|known| *known == format && format.layout != Layout::Abstract);
    FormatId(known.unwrap_or_else(|| {
        module.formats.push(format);
        module.formats.len() - 1
    }))
}

pub fn declare_format(
    module: &mut Module,
    name: &ast::Name,
    body: &ast::FormatBody,
    overrides: &[FormatOverride],
) -> Checked<FormatId> {
    if matches!(name.text.as_str(), "int" | "real" | "bool") || Format::predeclared(&name.text).is_some() {
        return Err(Flaw::new(name.span, format!("`{}` is a built-in type", name.text)).help("choose another name"));
    }
    let (mut format, mut modes) = read_body(module, body)?;
    format.name = name.text.clone();
    let was_abstract = format.layout == Layout::Abstract;
    if let Some(replacement) = overrides.iter().rfind(|replacement| replacement.name == name.text) {
        format.layout = Layout::Fixed(replacement.layout.clone());
        modes.extend(&replacement.modes);
    }
    let mut division = None;
    for mode in modes {
        match mode {
            Mode::Rounding(rounding) => format.rounding = rounding,
            Mode::Division(rounding) => division = Some(rounding),
            Mode::Overflow(overflow) => format.overflow = overflow,
        }
    }
    format.division = division.unwrap_or(format.rounding);
    let id = intern(module, format);
    if was_abstract && module[id].layout != Layout::Abstract {
        module.made_concrete.push(id);
    }
    Ok(id)
}

pub fn lookup_format(module: &mut Module, names: &Namespace, name: &ast::Name) -> Checked<Option<FormatId>> {
    Ok(match names.find(name)? {
        Some(Item::Format(format)) => Some(format),
        _ => Format::predeclared(&name.text).map(|format| intern(module, format)),
    })
}

pub fn find_format(module: &mut Module, names: &Namespace, name: &ast::Name) -> Checked<FormatId> {
    lookup_format(module, names, name)?.ok_or_else(|| {
        let flaw = Flaw::new(name.span, format!("there is no type or format named `{}`", name.text));
        advice::with_habit(&module.sources, flaw.help(advice::for_unknown_type(&name.text)))
    })
}

impl Checker<'_> {
    /// The type of `floor` and `ceil` in a format.
    pub(super) fn integers_of(&self, format: FormatId) -> Machine {
        let whole = Machine { format, integer: false };
        Machine { format, integer: !self.module.is_integer(Type::Machine(whole)) && !self.module[format].is_float() }
    }

    pub(super) fn type_named(&mut self, name: &ast::Name, member: Option<&ast::Name>) -> Checked<Type> {
        match (name.text.as_str(), member) {
            ("bool", None) => return Ok(Type::Bool),
            ("int", None) => return Ok(Type::Int),
            ("real", None) => return Ok(Type::Real),
            _ => {}
        }
        let format = find_format(self.module, self.namespace, name)?;
        match member {
            None => Ok(Type::Machine(Machine { format, integer: false })),
            Some(member) if member.text == "int" && !self.module[format].is_float() => {
                Ok(Type::Machine(self.integers_of(format)))
            }
            Some(member) => Err(Flaw::new(member.span, "the only type inside a format is `.int`, for fixed point")),
        }
    }
}
