//! The answers that need no proof: hover, definitions, completion, the outline and highlighting.

use super::Document;
use super::outline::{DECLARING, Name, Outline};
use super::text::{Text, uri_of};
use serde_json::{Value, json};
use vcgen::base::numeric::{Format, Interval, Layout};
use vcgen::base::source::resolved;
use vcgen::front::syntax::{KEYWORDS, Word};
use vcgen::program::facts::Facts;
use vcgen::program::interpreter::constant_value;
use vcgen::program::typed::{ConstantId, Module, Type, VarId};

pub const TOKEN_TYPES: [&str; 10] =
    ["keyword", "number", "string", "comment", "operator", "type", "function", "parameter", "variable", "property"];
const FUNCTIONS: &str = "abs min max floor ceil sqrt sin cos exp ln atan len old clz ctz popcount";
const TYPES: &str = "bool int real q uq fixed i8 i16 i32 i64 i128 i256 u8 u16 u32 u64 u128 u256 f32 f64";
const SOFT_KEYWORDS: &str = "record return break continue sum rounding division overflow pi";

/// What the protocol calls a kind of name: in highlighting, as a completion, and in an outline.
fn kinds(kind: &str) -> (&'static str, u8, u8) {
    match kind {
        "format" | "record" => ("type", 22, 23),
        "const" => ("variable", 21, 14),
        "parameter" => ("parameter", 6, 13),
        "variable" => ("variable", 6, 13),
        "field" => ("property", 5, 8),
        "keyword" => ("keyword", 14, 20),
        _ => ("function", 3, 12),
    }
}

fn built_ins<'a>() -> impl Iterator<Item = (&'a str, &'a str)> {
    [(FUNCTIONS, "function"), (TYPES, "format"), (SOFT_KEYWORDS, "keyword")]
        .into_iter()
        .flat_map(|(words, kind)| words.split(' ').map(move |word| (word, kind)))
}

fn between(range: &Interval) -> Option<String> {
    let [low, high] = [range.low()?, range.high()?].map(|end| end.to_scientific(12));
    Some(format!("{low} to {high}"))
}

fn describe_format(format: &Format) -> String {
    let modes = format!("rounding {}, overflow {}", format.rounding.name(), format.overflow.name());
    match &format.layout {
        Layout::Fixed(layout) => {
            let range = between(&Interval::new(layout.min.clone(), layout.max.clone())).unwrap_or_default();
            format!("`{layout}`: {range}, in steps of {}; {modes}", layout.step.to_readable())
        }
        Layout::Float(layout) => format!("a float of {} significant bits", layout.precision),
        Layout::Abstract => format!("any fixed-point format; {modes}"),
    }
}

fn describe_type(module: &Module, ty: Type) -> Vec<String> {
    module
        .leaf_types(ty)
        .into_iter()
        .filter_map(Type::machine)
        .map(|machine| describe_format(&module[machine.format]))
        .collect()
}

impl Document {
    /// The imports, and last the prelude, each with its file if it has one.
    fn others(&self) -> Vec<(Option<&std::path::Path>, Outline<'_>)> {
        let Some(module) = &self.module else { return Vec::new() };
        let imports = module.sources.files[module.root as usize + 1..]
            .iter()
            .map(|file| (Some(&*file.path), Outline::of(&file.text)));
        imports.chain([(None, Outline::of(&module.sources.files[Module::PRELUDE as usize].text))]).collect()
    }

    /// Calls `answer` with the declaration of the name at an offset, the text that has it, and that text's file if it is another.
    fn with_declaration<T>(
        &self,
        offset: usize,
        answer: impl FnOnce(&Name, &Outline, Option<Option<&std::path::Path>>) -> Option<T>,
    ) -> Option<T> {
        let (own, others) = (Outline::of(&self.text.content), self.others());
        let word = &own.word_at(offset)?.range;
        if let Some(name) = own.resolve(word) {
            return answer(name, &own, None);
        }
        let is_it = |outline: &Outline, name: &Name| {
            outline.spelling(name) == &own.text[word.clone()]
                && if own.follows_dot(word.start) { name.kind == "field" } else { DECLARING.contains(&name.kind) }
        };
        let (name, outline, file) = others.iter().find_map(|(file, outline)| {
            Some((outline.names.iter().find(|name| is_it(outline, name))?, outline, *file))
        })?;
        answer(name, outline, Some(file))
    }

    pub fn definition(&self, uri: &str, offset: usize) -> Option<Value> {
        let outline = Outline::of(&self.text.content);
        if let Some(quoted) = outline.word_at(offset).filter(|it| it.word == Word::Text) {
            let path = self.path.parent()?.join(outline.text[quoted.range.clone()].trim_matches(['"', '“', '”']));
            return Some(
                json!({"uri": uri_of(&resolved(&path)), "range": Text::new("", self.text.units).range(&(0..0))}),
            );
        }
        self.with_declaration(offset, |name, outline, file| match file {
            None => Some(json!({"uri": uri, "range": self.text.range(&name.range)})),
            Some(file) => Some(json!({"uri": uri_of(&resolved(file?)), "range": Text::new(outline.text, self.text.units).range(&name.range)})),
        })
    }

    /// After an edit that broke the text, the nearest variable of that name in its last good reading.
    fn variable(&self, module: &Module, name: &Name, spelling: &str) -> Option<String> {
        let own = (0..module.variables.len())
            .map(VarId)
            .filter(|id| module[*id].span.file == module.root && module[*id].name == spelling);
        let id = own.min_by_key(|id| (module[*id].span.start as usize).abs_diff(name.range.start))?;
        let (ty, mut facts) = (module[id].ty, Facts::new(module));
        let mut lines = vec![format!(
            "```vcgen\n{}{spelling}: {}\n```",
            if module[id].ghost { "ghost " } else { "" },
            module.type_name(ty)
        )];
        lines.extend(describe_type(module, ty));
        if let Some(owner) = module.procedures.iter().find(|it| it.parameters.contains(&id) || it.results.contains(&id))
        {
            let is_result = owner.results.contains(&id);
            facts.suppose_all(owner.requires.iter().chain(owner.ensures.iter().filter(|_| is_result)));
            let narrower = Some(facts.of(id)).filter(|range| *range != module.values_of(ty) && !ty.is_compound());
            lines.extend(narrower.and_then(|range| Some(format!("by the contract: {}", between(&range)?))));
            let clauses = [("requires", &owner.requires), ("ensures", &owner.ensures)]
                .into_iter()
                .flat_map(|(word, all)| all.iter().map(move |it| (word, it)));
            lines.extend(
                clauses
                    .filter(|it| it.1.reads(id))
                    .map(|(word, clause)| format!("```vcgen\n{word} {}\n```", module.sources.quote(clause.span))),
            );
        }
        Some(lines.join("\n\n"))
    }

    pub fn hover(&self, offset: usize) -> Option<Value> {
        let module = self.module.as_ref();
        let declared = self.with_declaration(offset, |name, outline, _| {
            let spelling = outline.spelling(name);
            let more = match name.kind {
                "parameter" | "variable" => return self.variable(module?, name, spelling),
                "format" => Vec::from_iter(
                    module.and_then(|it| it.formats.iter().find(|format| format.name == spelling)).map(describe_format),
                ),
                "const" => module.into_iter().flat_map(|module| constant(module, spelling)).flatten().collect(),
                "field" => {
                    return Some(format!(
                        "```vcgen\n{}\n```",
                        outline.text[name.range.start..].split([',', '}', '\n']).next()?
                    ));
                }
                _ => Vec::new(),
            };
            let head: String =
                outline.text[name.whole.start..name.body.min(name.whole.end)].chars().take(2_000).collect();
            Some(
                [format!("```vcgen\n{}\n```", head.replace("```", "'''"))]
                    .into_iter()
                    .chain(more)
                    .collect::<Vec<_>>()
                    .join("\n\n"),
            )
        });
        let word = Outline::of(&self.text.content).word_at(offset)?.range.clone();
        let value =
            declared.or_else(|| Some(describe_format(&Format::predeclared(&self.text.content[word.clone()])?)))?;
        Some(json!({"contents": {"kind": "markdown", "value": value}, "range": self.text.range(&word)}))
    }

    pub fn completions(&self, offset: usize) -> Value {
        let (own, others) = (Outline::of(&self.text.content), self.others());
        let start = own.word_at(offset).map_or(offset, |word| word.range.start);
        let outlines = || others.iter().map(|other| &other.1);
        let mut words: Vec<(&str, &str)> = Vec::new();
        if own.follows_dot(start) {
            let owner = own.word_at(own.text[..start].trim_end().len() - 1).map(|word| &own.text[word.range.clone()]);
            let is_format = |outline: &Outline| {
                outline.declarations().any(|name| name.kind == "format" && Some(outline.spelling(name)) == owner)
            };
            if is_format(&own) || outlines().any(is_format) || owner.and_then(Format::predeclared).is_some() {
                words.extend(["step", "min", "max", "int"].map(|word| (word, "field")));
            } else {
                words.extend([&own].into_iter().chain(outlines()).flat_map(|it| {
                    it.names.iter().filter(|name| name.kind == "field").map(|name| (it.spelling(name), "field"))
                }));
            }
        } else {
            words.extend(
                own.in_scope(offset)
                    .rev()
                    .filter(|name| name.range.start != start)
                    .map(|name| (own.spelling(name), name.kind)),
            );
            words.extend(outlines().flat_map(|it| it.declarations().map(|name| (it.spelling(name), name.kind))));
            words.extend(built_ins().chain(KEYWORDS.map(|word| (word, "keyword"))));
        }
        let mut seen = std::collections::HashSet::new();
        words
            .into_iter()
            .filter(|word| seen.insert(word.0))
            .map(|(word, kind)| json!({"label": word, "kind": kinds(kind).1, "detail": kind}))
            .collect()
    }

    pub fn symbols(&self) -> Value {
        let outline = Outline::of(&self.text.content);
        let symbol = |name: &Name| {
            let (range, selection) = (self.text.range(&name.whole), self.text.range(&name.range));
            json!({"name": outline.spelling(name), "detail": name.kind, "kind": kinds(name.kind).2, "range": range, "selectionRange": selection})
        };
        outline.declarations().map(symbol).collect()
    }

    pub fn semantic_tokens(&self) -> Value {
        let (own, others) = (Outline::of(&self.text.content), self.others());
        let declared =
            others.iter().rev().flat_map(|(_, it)| it.declarations().map(|name| (it.spelling(name), name.kind)));
        let known: std::collections::HashMap<&str, &str> = built_ins().chain(declared).collect();
        let (mut data, mut last) = (Vec::new(), (0, 0));
        for lexeme in &own.lexemes {
            let text = &own.text[lexeme.range.clone()];
            let name = match lexeme.word {
                Word::Comment => "comment",
                Word::Number => "number",
                Word::Text => "string",
                Word::Symbol(symbol) if symbol.starts_with(char::is_alphabetic) => "keyword",
                Word::Symbol(symbol) if symbol.starts_with(['(', ')', '[', ']', '{', '}', ',', ';']) => continue,
                Word::Symbol(_) => "operator",
                Word::Name if own.follows_dot(lexeme.range.start) => "property",
                Word::Name => {
                    kinds(
                        own.resolve(&lexeme.range).map(|it| it.kind).or(known.get(text).copied()).unwrap_or("variable"),
                    )
                    .0
                }
            };
            // A token may not run over the end of a line.
            for part in text
                .split('\n')
                .scan(lexeme.range.start, |at, part| Some((std::mem::replace(at, *at + part.len() + 1), part)))
                .filter(|it| !it.1.is_empty())
            {
                let (line, column) = self.text.line_and_column(part.0);
                let kind = TOKEN_TYPES.iter().position(|it| *it == name).unwrap_or(0);
                data.extend([
                    line - last.0,
                    column - if line == last.0 { last.1 } else { 0 },
                    self.text.units.width(part.1),
                    kind,
                    0,
                ]);
                last = (line, column);
            }
        }
        json!({"data": data})
    }
}

fn constant(module: &Module, name: &str) -> Option<Vec<String>> {
    let id = ConstantId(module.constants.iter().rposition(|it| it.name == name)?);
    let value = (!module[id].ty.is_compound()).then(|| constant_value(module, id).ok()).flatten();
    Some(
        value
            .map(|it| format!("= {}", vcgen::jobs::search::describe_value(&it)))
            .into_iter()
            .chain(describe_type(module, module[id].ty))
            .collect(),
    )
}
