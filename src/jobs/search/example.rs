//! Inputs that a search takes and gives, and how they are shown.

use crate::base::numeric::{FixedLayout, Rat, Real};
use crate::base::source::printable;
use crate::program::interpreter::{Failure, Value};
use crate::program::typed::{FormatId, Kind, Module, ProcedureId};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A layout for each abstract format that a program uses, and a value for each parameter.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Example {
    pub layouts: Vec<(FormatId, FixedLayout)>,
    pub inputs: Vec<Value>,
}

/// Where a solver's model suggests looking. It may be partial, off the grid or wrong.
#[derive(Clone, Debug, Default)]
pub struct Hint {
    pub layouts: Vec<(FormatId, FixedLayout)>,
    pub inputs: Vec<Option<Value>>,
}

/// The `counterexample` object of the JSON reports.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Counterexample {
    pub formats: BTreeMap<String, String>,
    pub inputs: BTreeMap<String, String>,
    pub kind: Kind,
    pub line: u32,
    pub message: String,
}

impl Counterexample {
    pub fn new(module: &Module, program: ProcedureId, example: &Example, failure: &Failure) -> Counterexample {
        let formats = example.layouts.iter().map(|(id, layout)| (module[*id].name.clone(), layout.to_string()));
        Counterexample {
            formats: formats.collect(),
            inputs: named_inputs(module, program, &example.inputs).collect(),
            kind: failure.kind,
            line: module.sources.line(failure.span),
            message: failure.message.clone(),
        }
    }
}

/// Each parameter's name, with its input as an exact string.
pub(super) fn named_inputs<'a>(
    module: &'a Module,
    program: ProcedureId,
    inputs: &'a [Value],
) -> impl Iterator<Item = (String, String)> + 'a {
    let show = |input: &Value| input.spelt(&|it| it.exact().map_or_else(|| it.to_string(), Rat::to_readable));
    module[program].parameters.iter().zip(inputs).map(move |(id, input)| (module[*id].name.clone(), show(input)))
}

/// The shell command that repeats an example. `overrides` are the `--format` values that the module was loaded with.
pub fn run_command(module: &Module, program: ProcedureId, example: &Example, overrides: &[String]) -> String {
    let file = module.root_path().display().to_string();
    let mut words = vec![if file.starts_with('-') { format!("./{file}") } else { file }];
    words.extend(module.flags.iter().cloned());
    if module.is_c || module.select_program(None) != Ok(program) {
        words.extend(["--program".into(), module[program].name.clone()]);
    }
    let layouts = example.layouts.iter().map(|(id, layout)| format!("{}={layout}", module[*id].name));
    words.extend(overrides.iter().cloned().chain(layouts).flat_map(|format| ["--format".into(), format]));
    words.extend(named_inputs(module, program, &example.inputs).map(|(name, value)| format!("{name}={value}")));
    words.iter().fold("vcgen run".into(), |command, word| format!("{command} {}", shell_word(&printable(word))))
}

fn shell_word(word: &str) -> String {
    let is_plain = !word.starts_with('=') && word.chars().all(|c| c.is_alphanumeric() || "_-+./=:,".contains(c));
    if is_plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// A value with its decimal beside it, as in `1/3 (≈ 0.333333333333)`. A very long fraction is left out.
pub fn describe_value(value: &Value) -> String {
    const LONGEST_TEXT: usize = 4_000;
    const LONGEST_FRACTION_BITS: u64 = 200;
    match value {
        Value::Number(Real::Exact(number)) if number.is_integer() && number.bits() <= 4 * LONGEST_FRACTION_BITS => {
            number.to_string()
        }
        Value::Number(Real::Exact(number)) if number.bits() <= LONGEST_FRACTION_BITS => {
            let exact = number.to_readable();
            match number.to_exact_decimal(20) {
                _ if !exact.contains('/') => exact,
                Some(decimal) => format!("{exact} ({decimal})"),
                None => format!("{exact} (≈ {})", number.to_decimal(12)),
            }
        }
        Value::Number(number) => format!("≈ {}", number.approximate().to_scientific(15)),
        Value::Bool(value) => value.to_string(),
        Value::Parts(_) => {
            let text = value.spelt(&|it| {
                it.exact()
                    .filter(|it| it.bits() <= 200)
                    .map_or_else(|| format!("≈ {}", it.approximate().to_scientific(15)), Rat::to_readable)
            });
            text.char_indices().nth(LONGEST_TEXT).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
        }
    }
}

/// What failed, at its source line, with the values there.
pub fn describe_failure(module: &Module, failure: &Failure) -> String {
    let place = module.sources.place(failure.span);
    let mut text = format!("{} failed: {}\n{place}\n", failure.kind.name(), failure.message);
    for (name, value) in &failure.values {
        text += &format!("  {name} = {}\n", describe_value(value));
    }
    if let Some(caller) = failure.caller {
        text += &format!("reached from\n{}\n", module.sources.place(caller));
    }
    text
}
