//! Compiles exported code with a driver, runs it, and compares its results with the interpreter's.

use std::fmt::Write;
use std::path::Path;
use std::process::Command;
use vcgen::base::numeric::Rat;
use vcgen::jobs::export::{Language, Prover};
use vcgen::jobs::search::Sampler;
use vcgen::program::interpreter::{self, Ending, Settings, Value};
use vcgen::program::typed::{Module, ProcedureId, Type, VarId};

/// Compiles one file, with every warning an error and undefined behaviour trapped, and returns what it prints.
pub fn compile_and_run(source: &str, language: Language, input: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (name, compiler, flags) = match language {
        Language::C => {
            ("main.c", "gcc", "-std=c99 -pedantic -Wall -Wextra -Werror -fsanitize=undefined -fno-sanitize-recover")
        }
        Language::Rust => ("main.rs", "rustc", "--edition 2021 -D warnings -C overflow-checks=on"),
    };
    std::fs::write(folder.path().join(name), source).unwrap();
    std::fs::write(folder.path().join("input"), input).unwrap();
    succeed(Command::new(compiler).args(flags.split(' ')).args([name, "-o", "main"]), folder.path());
    let input = std::fs::File::open(folder.path().join("input")).unwrap();
    succeed(Command::new(folder.path().join("main")).stdin(input), folder.path())
}

pub fn succeed(command: &mut Command, folder: &Path) -> String {
    let output = command.current_dir(folder).output().unwrap();
    let complaint: String = String::from_utf8_lossy(&output.stderr).chars().take(4_000).collect();
    assert!(output.status.success(), "{command:?} failed:\n{complaint}");
    String::from_utf8(output.stdout).unwrap()
}

/// The low 128 bits of the count of steps.
fn bits(module: &Module, variable: VarId, value: &Value) -> String {
    let step = module.fixed_layout(module[variable].ty).map_or(Rat::ONE, |layout| layout.step);
    let count = value.exact().map_or_else(|| Rat::from(i64::from(*value == Value::Bool(true))), |number| number / step);
    format!("{:032x} ", count.numer() & (Rat::power_of_two(128) - Rat::ONE).numer())
}

fn c_type(module: &Module, ty: Type) -> String {
    let Some(layout) = module.fixed_layout(ty) else { return if ty == Type::Bool { "bool" } else { "int64_t" }.into() };
    let (is_signed, largest) = (layout.min.is_negative(), (-&layout.min - &layout.step).max(layout.max) / &layout.step);
    match [8, 16, 32, 64].into_iter().find(|bits| largest < Rat::power_of_two(bits - i64::from(is_signed))) {
        Some(bits) => format!("{}int{bits}_t", if is_signed { "" } else { "u" }),
        None => if is_signed { "vcgen_i128" } else { "vcgen_u128" }.into(),
    }
}

const C_DRIVER: &str = r#"
#include <stdio.h>
__extension__ typedef unsigned __int128 test_word;
static inline test_word test_get(void) {
    unsigned long long high = 0, low = 0;
    return scanf("%16llx%16llx", &high, &low) == 2 ? (test_word)high << 64 | low : 0;
}
static inline void test_put(test_word x) { printf("%016llx%016llx ", (unsigned long long)(x >> 64), (unsigned long long)x); }
int main(void) {
    for (int test_case; scanf("%d", &test_case) == 1; puts("")) switch (test_case) {
"#;

const RUST_DRIVER: &str = r#"
#[allow(unused)]
fn main() {
    for test_line in std::io::stdin().lines().map(Result::unwrap) {
        let (test_case, test_rest) = test_line.split_once(' ').unwrap();
        let test_in: Vec<u128> = test_rest.split_whitespace().map(|word| u128::from_str_radix(word, 16).unwrap()).collect();
        test_call(test_case.parse().unwrap(), &test_in).iter().for_each(|word| print!("{word:032x} "));
        println!();
    }
}
#[allow(unused)]
fn test_call(test_case: u32, test_in: &[u128]) -> Vec<u128> {
    match test_case {
"#;

fn driver_case(module: &Module, id: ProcedureId, source: &str, language: Language) -> String {
    let types =
        |all: &[VarId]| all.iter().filter(|id| !module[**id].ghost).map(|id| module[*id].ty).collect::<Vec<_>>();
    let (parameters, results) = (types(&module[id].parameters), types(&module[id].results));
    let renamed = format!("{}_", module[id].name);
    let name = if source.contains(&format!(" {renamed}(")) { &renamed } else { &module[id].name };
    let list =
        |count: usize, item: &dyn Fn(usize) -> String, gap: &str| (0..count).map(item).collect::<Vec<_>>().join(gap);
    if language == Language::Rust {
        let argument =
            |at: usize| format!("test_in[{at}] {}", if parameters[at] == Type::Bool { "!= 0" } else { "as _" });
        let (arguments, names) =
            (list(parameters.len(), &argument, ", "), list(results.len(), &|at| format!("r{at}"), ", "));
        let words = list(results.len(), &|at| format!("r{at} as u128"), ", ");
        return format!("{} => {{ let ({names}) = {name}({arguments}); vec![{words}] }}\n", id.0);
    }
    let mut text = format!("case {}: {{ ", id.0);
    text += &list(parameters.len(), &|at| format!("test_word a{at} = test_get(); "), "");
    text += &list(results.len(), &|at| format!("{} r{at}; ", c_type(module, results[at])), "");
    let mut arguments: Vec<String> = (0..parameters.len()).map(|at| format!("a{at}")).collect();
    match results.len() {
        1 => text += "r0 = ",
        count => arguments.extend((0..count).map(|at| format!("&r{at}"))),
    }
    text + &format!(
        "{name}({}); {}break; }}\n",
        arguments.join(", "),
        list(results.len(), &|at| format!("test_put(r{at}); "), "")
    )
}

/// Compares both languages with the interpreter on so many inputs of each program. Returns how many runs passed.
pub fn compare(module: &Module, programs: &[ProcedureId], inputs_each: usize) -> usize {
    let (mut input, mut expected) = (String::new(), Vec::new());
    let words = |variables: &[VarId], values: &[Value]| -> String {
        variables
            .iter()
            .zip(values)
            .filter(|(id, _)| !module[**id].ghost)
            .map(|(id, value)| bits(module, *id, value))
            .collect()
    };
    let settings = Settings { fuel: 200_000, max_precision: 96, ..Settings::default() };
    for id in programs {
        let mut sampler = Sampler::new(module, *id, 1);
        for inputs in std::iter::from_fn(|| sampler.sample()).take(inputs_each) {
            if let Ending::Returned(results) = interpreter::run(module, *id, &inputs, &settings).ending {
                writeln!(input, "{} {}", id.0, words(&module[*id].parameters, &inputs)).unwrap();
                expected.push((words(&module[*id].results, &results), *id, inputs));
            }
        }
    }
    for language in [Language::C, Language::Rust] {
        let source = export(module, programs, language, None).unwrap_or_else(|error| panic!("{error}"));
        let cases: String = programs.iter().map(|id| driver_case(module, *id, &source, language)).collect();
        let whole = match language {
            Language::C => format!("{source}{C_DRIVER}{cases}}}\n}}\n"),
            Language::Rust => format!("{source}{RUST_DRIVER}{cases}_ => unreachable!(),\n}}\n}}\n"),
        };
        let output = compile_and_run(&whole, language, &input);
        assert_eq!(output.lines().count(), expected.len());
        for (found, (wanted, id, inputs)) in output.lines().zip(&expected) {
            let code = || export(module, &[*id], language, None).unwrap();
            assert_eq!(found, wanted, "on {inputs:?}:\n{}", code());
        }
    }
    expected.len()
}

pub fn export(
    module: &Module,
    programs: &[ProcedureId],
    language: Language,
    prover: Option<Prover>,
) -> Result<String, vcgen::base::source::Error> {
    Ok(vcgen::jobs::export::export(module, programs, language, prover, Default::default())?.source)
}
