//! The names that other languages and libraries give to types.

use crate::base::numeric::Format;

/// The built-in type that a foreign name means.
fn built_in(name: &str) -> Option<String> {
    let lower = name.to_lowercase();
    let bare = lower.strip_suffix("_t").unwrap_or(&lower);
    let found = match bare {
        "float" | "single" | "float32" => "f32".into(),
        "double" | "float64" => "f64".into(),
        "boolean" | "logical" | "_bool" | "bool" => "bool".into(),
        "integer" | "int" => "int".into(),
        "real" => "real".into(),
        "short" => "i16".into(),
        "byte" => "u8".into(),
        "unsigned" => "u32".into(),
        _ => [("uint", "u"), ("int", "i"), ("bv", "u"), ("s", "i"), ("", "")]
            .iter()
            .filter_map(|(foreign, own)| Some(format!("{own}{}", bare.strip_prefix(foreign)?)))
            .find(|own| Format::predeclared(own).is_some())?,
    };
    Some(found)
}

/// The layout that a name such as `Q15`, `q31_t`, `UQ8_8` or `I16F16` means.
fn layout(name: &str) -> Option<String> {
    let lower = name.to_lowercase();
    let bare = lower.strip_suffix("_t").unwrap_or(&lower);
    let (kind, digits) = bare.split_at(bare.find(|c: char| c.is_ascii_digit())?);
    let signed = match kind {
        "q" | "sq" | "fix" | "i" => true,
        "uq" | "u" => false,
        _ => return None,
    };
    let counts: Vec<u32> =
        digits.split(['_', 'x', 'f', 'p']).map(|it| it.parse().ok().filter(|it| *it <= 512)).collect::<Option<_>>()?;
    let (whole, fraction) = match counts[..] {
        [_] if matches!(kind, "i" | "u") => return None,
        [fraction] => ((fraction + u32::from(signed)).next_power_of_two().max(8) - fraction, fraction),
        // Some count the sign among the whole bits, and some do not.
        [whole, fraction] => (whole + u32::from(signed && (whole + fraction) % 8 == 7), fraction),
        _ => return None,
    };
    Some(format!("{}q({whole}, {fraction})", if signed { "" } else { "u" }))
}

pub fn is_foreign_type(name: &str) -> bool {
    built_in(name).or(layout(name)).is_some_and(|own| own != name)
}

pub(super) fn is_familiar(name: &str) -> bool {
    built_in(name).or(layout(name)).is_some() || ["long", "char", "signed", "size_t", "usize", "Q"].contains(&name)
}

pub fn for_unknown_type(name: &str) -> String {
    match (built_in(name), layout(name), name) {
        (Some(own), ..) => format!("it is written `{own}`"),
        (_, Some(layout), _) => {
            format!("declare it, as in `format {name} = {layout};`: the sign is among the whole bits")
        }
        (.., "nat") => "write `int`, and say in `requires` that it is at least 0".into(),
        (.., "long" | "char" | "size_t" | "usize" | "isize" | "uint") => {
            "its width depends on the machine, so name one, as in `i32`, `u32` or `u64`".into()
        }
        _ => format!("declare it as `format {name} = q(whole, fraction);`, or use int, real, bool, i32, …"),
    }
}
