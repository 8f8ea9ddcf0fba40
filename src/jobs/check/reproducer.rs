//! A C program that calls a function on the input that it fails on.

use crate::base::numeric::Real;
use crate::jobs::search::Example;
use crate::program::interpreter::Failure;
use crate::program::typed::{Harness, Kind, Module, ProcedureId, Value};

fn number(value: &Real) -> String {
    match value.approximate() {
        whole if whole.to_i64() == Some(i64::MIN) => "(-9223372036854775807LL - 1)".into(),
        whole if whole.to_i64().is_some() => whole.to_string(),
        whole if whole.is_integer() && whole.is_positive() && whole.bits() <= 65 => format!("{whole}ULL"),
        float => format!("{:e}", float.to_f64()),
    }
}

fn initialiser(value: &Value) -> String {
    match value {
        Value::Bool(held) => u8::from(*held).to_string(),
        Value::Number(value) => number(value),
        Value::Parts(parts) => {
            // The field `_` stands in a struct that has only pointers.
            let items =
                parts.items.iter().enumerate().filter(|(at, _)| parts.names.get(*at).is_none_or(|name| name != "_"));
            let item = |(at, item)| {
                parts.names.get(at).map(|name: &String| format!(".{name} = ")).unwrap_or_default() + &initialiser(item)
            };
            format!("{{{}}}", items.map(item).collect::<Vec<_>>().join(", "))
        }
    }
}

/// Text as the inside of a string, with no trigraph and no end of a comment.
fn escaped(text: &str) -> String {
    let is_plain = |byte: u8| (b' '..=b'~').contains(&byte) && !b"\\\"?/".contains(&byte);
    text.bytes().map(|byte| if is_plain(byte) { char::from(byte).into() } else { format!("\\{byte:03o}") }).collect()
}

pub fn source(module: &Module, program: ProcedureId, example: &Example, failure: &Failure) -> Option<String> {
    let (procedure, place) = (&module[program], module.sources.place(failure.span));
    let Harness { declarations, inputs, call } = procedure.harness.as_ref()?;
    let path = crate::base::source::resolved(module.root_path()).display().to_string();
    let mut lines = declarations.clone();
    let setups =
        inputs.iter().zip(&example.inputs).map(|(input, value)| input.0.replace("$VALUE", &initialiser(value)));
    lines.extend(setups);
    let has_result = procedure.results.len() > procedure.changed.len();
    lines.push(if has_result {
        format!("volatile __typeof__({call}) vcgen_result = {call};")
    } else {
        format!("{call};")
    });
    let mut outputs = Vec::from_iter(has_result.then_some((procedure.results.first(), "vcgen_result")));
    for (parameter, result) in &procedure.changed {
        outputs.push((Some(result), &inputs[procedure.parameters.iter().position(|it| it == parameter)?].1));
    }
    outputs.retain(|(_, access)| !access.is_empty());
    let (mut tests, has_outputs) = (vec!["1".to_string()], !outputs.is_empty() || procedure.changed.is_empty());
    for (result, access) in outputs.into_iter().filter(|_| failure.kind == Kind::Ensures && failure.caller.is_none()) {
        let (_, value) = failure.values.iter().find(|it| Some(&it.0) == result.map(|id| &module[*id].name))?;
        let leaves = value.named_leaves(access).into_iter().filter(|leaf| leaf.1.number().is_some());
        tests.extend(leaves.map(|(name, leaf)| format!("{name} == {}", initialiser(leaf))));
    }
    let message = escaped(&format!("{}:{}: {}: {}", place.file, place.line, failure.kind.name(), failure.message));
    if failure.kind == Kind::Ensures && failure.caller.is_none() && has_outputs {
        lines.push("/* The clause is false of these outputs. */".into());
        lines.push(format!("if ({}) return puts(\"{message}\"), 1;", tests.join("\n        && ")));
    }
    let body: String = lines.iter().map(|line| format!("    {line}\n")).collect();
    (!path.contains(['"', '\n'])).then(|| {
        format!(
            "/* {message}\n   Compile with -fsanitize=undefined,address -fno-sanitize-recover=all, and with the -I and -D of the check. */\n\
             #include <stdio.h>\n#include <string.h>\n#define main vcgen_own_main\n#include \"{path}\"\n#undef main\n\n\
             int main(void)\n{{\n{body}    return 0;\n}}\n"
        )
    })
}
