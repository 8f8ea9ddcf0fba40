//! The small functions that exported code calls. Only those that are used are printed.

use super::Printer;
use super::spelling::short_name;
use crate::base::numeric::{Lean, Rounding};
use crate::jobs::export::Language;
use crate::machine::integers::Storage;

/// Paragraphs, each defining one name, in which `$T`, `$U`, `$t` and `$LIMBS` are filled in. A first line of
/// `@signed` or `@unsigned` keeps a paragraph to such types, and one of `@native` or `@halves` to one form of
/// 128-bit integers. Each comes after those that it uses.
const C_TEMPLATES: [&str; 2] = [include_str!("templates/rounding.c.in"), include_str!("templates/wide.c.in")];
const RUST_TEMPLATES: [&str; 2] = [include_str!("templates/rounding.rs.in"), include_str!("templates/wide.rs.in")];

/// The bits of an `x` that is not zero, for types of 32, 64 and 128 bits, as GCC and Clang can count them.
const LENGTHS: [&str; 3] = [
    "8 * (int32_t)sizeof(long) - __builtin_clzl((uint32_t)x)",
    "64 - __builtin_clzll((uint64_t)x)",
    "x >> 64 != 0\n        ? 128 - __builtin_clzll((uint64_t)(x >> 64)) : 64 - __builtin_clzll((uint64_t)x)",
];

/// The names of helpers in a text, of which the first is the one that it defines.
fn helper_names(text: &str) -> impl Iterator<Item = &str> {
    text.match_indices("vcgen_").filter_map(|(at, _)| {
        let (name, rest) = text[at..].split_at(text[at..].find(|c: char| !c.is_ascii_alphanumeric() && c != '_')?);
        rest.starts_with('(').then_some(name)
    })
}

/// The paragraph for each mode, if it has `$MODE`. `$UP` says whether to add 1 to `down`, from how `rest` compares
/// with `lack`; `$CARRY` is the same after a shift, where it can do without a branch. A line that starts with `?name` is kept only if that test reads the name.
fn for_each_mode(paragraph: &str) -> Vec<String> {
    let filled = |(name, mode): &(&str, Rounding)| {
        let lean = match mode.lean() {
            Lean::Never => "false",
            Lean::Always => "",
            Lean::IfNegative => "negative",
            Lean::IfPositive => "!negative",
            Lean::IfOdd => "down % 2 != 0",
        };
        let up = match (mode.is_nearest(), lean) {
            (true, "down % 2 != 0") if paragraph.contains("$CARRY") => {
                "(rest + (mask >> 1) + (down & (mask & 1))) >> k".into()
            }
            (true, "") => "rest >= lack".into(),
            (true, _) => format!("rest > lack || (rest == lack && {lean})"),
            (false, "") => "rest != 0".into(),
            (false, "false") => lean.into(),
            (false, _) => format!("rest != 0 && {lean}"),
        };
        let kept =
            paragraph.lines().filter_map(|line| match line.strip_prefix('?').and_then(|it| it.split_once(' ')) {
                Some((read, line)) => up.contains(read).then_some(line),
                None => Some(line),
            });
        let text = kept.collect::<Vec<_>>().join("\n");
        text.replace("$UP", &up).replace("$CARRY", &up).replace("$MODE", name)
    };
    if paragraph.contains("$MODE") { Rounding::NAMED.iter().map(filled).collect() } else { vec![paragraph.into()] }
}

impl Printer<'_> {
    pub(super) fn print_helpers(&mut self) {
        let is_plain = |paragraph: &String| {
            !paragraph.contains("vcgen_wide") && !paragraph.contains("128") && !paragraph.contains("VcgenWide")
        };
        let mut plain: Vec<String> = Vec::new();
        for has_128_bits in [self.language == Language::Rust, true] {
            self.has_128_bits = has_128_bits;
            plain.extend(
                self.helper_paragraphs()
                    .into_iter()
                    .filter(|it| is_plain(it) && !plain.contains(it))
                    .collect::<Vec<_>>(),
            );
        }
        plain.iter().for_each(|paragraph| self.paragraph(paragraph));
        self.either_way(|this| {
            this.helper_paragraphs().iter().filter(|it| !is_plain(it)).for_each(|it| this.paragraph(it))
        });
    }

    fn paragraph(&mut self, text: &str) {
        self.line("");
        text.lines()
            .for_each(|line| if line.trim_start().starts_with('/') { self.line(line) } else { self.code_line(line) });
    }

    fn helper_paragraphs(&mut self) -> Vec<String> {
        let [typed, wide] = if self.language == Language::C { C_TEMPLATES } else { RUST_TEMPLATES };
        let mut paragraphs = Vec::new();
        for bits in [32, 64, 128] {
            for (storage, mark) in [(Storage::Signed(bits), "@signed\n"), (Storage::Unsigned(bits), "@unsigned\n")] {
                let own = typed.split("\n\n").map(|text| text.strip_prefix(mark).unwrap_or(text));
                let fill = |text: String| {
                    (text.replace("$T", &self.type_name(storage)).replace("$t", &short_name(storage)))
                        .replace("$U", &self.type_name(Storage::Unsigned(bits)))
                        .replace("$LENGTH", LENGTHS[bits as usize / 64])
                };
                paragraphs.extend(own.filter(|text| !text.starts_with('@')).flat_map(for_each_mode).map(fill));
            }
        }
        let wide = wide.replace("$LIMBS", &self.needs().wide_bits.max(129).div_ceil(32).to_string());
        let mark = if self.has_128_bits { "@native\n" } else { "@halves\n" };
        let own = wide.split("\n\n").map(|text| text.strip_prefix(mark).unwrap_or(text));
        paragraphs.extend(own.filter(|text| !text.starts_with('@')).flat_map(for_each_mode));

        let (mut wanted, mut chosen) = (self.needs().helpers.clone(), Vec::new());
        let uses_wide = wanted.iter().any(|name| name.starts_with("vcgen_wide"));
        for paragraph in paragraphs.iter().rev() {
            if helper_names(paragraph).next().map_or(uses_wide, |defined| wanted.contains(defined)) {
                wanted.extend(helper_names(paragraph).map(String::from));
                chosen.push(paragraph.trim_end().to_string());
            }
        }
        chosen.into_iter().rev().collect()
    }
}
