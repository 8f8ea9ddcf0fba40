//! Exported C and Rust against the interpreter, bit for bit.

use crate::common::{parse, specs_under};
use crate::generator::{Generator, OVERFLOWS, ROUNDINGS};
use crate::harness::compare;
use crate::harness::export;
use rayon::prelude::*;
use std::path::Path;
use vcgen::jobs::export::{Language, Prover};
use vcgen::program::typed::{Module, ProcedureId, Unit};

fn export_all(
    module: &Module,
    language: Language,
    prover: Option<Prover>,
) -> Result<String, vcgen::base::source::Error> {
    export(module, &module.programs().collect::<Vec<_>>(), language, prover)
}

fn exportable(module: &Module) -> Vec<ProcedureId> {
    module.programs().filter(|id| export(module, &[*id], Language::C, None).is_ok()).collect()
}

const OPERATIONS: [&str; 5] = [
    "(y: Q$, z: Q$) { y := a + b; z := a - b; }",
    "(y: Q$) { y := a * b; }",
    "(y: Q$) { y := a / b; }",
    "(y: Q$, z: Q$) { y := Q$((a + b) / 2); z := Q$(a * 0.3 - b / 10); }",
    "(y: Q$, z: Q$, w: Q$.int) { y := a % b; z := abs(a) >> 3; w := ceil(b); }",
];

#[test]
fn every_rounding_and_overflow_mode_is_bit_exact() {
    let layouts = [
        &["q(4,4)", "uq(16,16)", "q(16,16)"][..],
        &["q(32,32)", "fixed(0.01,-3,7)"],
        &["fixed(1e-18,-1e20,1e20)", "uq(64,64)"],
    ];
    layouts.par_iter().for_each(|layouts| {
        let mut text = String::new();
        for (at, layout) in layouts.iter().enumerate() {
            for (rounding, overflow) in
                ROUNDINGS.iter().flat_map(|rounding| OVERFLOWS.map(|overflow| (rounding, overflow)))
            {
                let mut own = format!("format Q$ = {layout} rounding {rounding} overflow {overflow};\n");
                own.extend(
                    (0..).zip(OPERATIONS).map(|(op, rest)| format!("program op{op}$(a: Q$, b: Q$) returns {rest}\n")),
                );
                text += &own.replace('$', &format!("_{at}_{rounding}_{overflow}"));
            }
        }
        let module = parse(&text);
        let programs: Vec<_> = module.programs().collect();
        assert!(compare(&module, &programs, 150) > 100 * programs.len());
    });
}

#[test]
fn random_programs_are_bit_exact() {
    const NARROW: &[&str] =
        &["q(4,4)", "q(1,15)", "uq(8,8)", "q(16,16)", "uq(32,0)", "q(32,32)", "uq(2,62)", "fixed(0.001,-50,70)"];
    const WIDE: &[&str] = &["q(16,16)", "q(64,64)", "uq(100,28)", "fixed(1e-18,-1e20,1e20)"];
    let rounds = std::env::var("VCGEN_FUZZ_ROUNDS").map_or(2, |rounds| rounds.parse().unwrap());
    (0..rounds).into_par_iter().for_each(|seed: u64| {
        let layouts = [if seed.is_multiple_of(2) { NARROW } else { WIDE }; 2];
        let mut generator = Generator { rng: fastrand::Rng::with_seed(seed), layouts, annotates: false };
        let programs = (0..150).map(|number| generator.program(number));
        let module =
            parse(&programs.filter(|text| vcgen::front::parse("test.spec", text, &[]).is_ok()).collect::<String>());
        let programs = exportable(&module);
        assert!(programs.len() > 150, "only {} programs", programs.len());
        assert!(compare(&module, &programs, 100) > 50 * programs.len());
    });
}

#[test]
fn every_exportable_spec_is_bit_exact() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (fixtures, specs) = (specs_under(&root.join("tests/fixtures/export")), specs_under(&root.join("specs")));
    fixtures.par_iter().chain(&specs).for_each(|path| {
        let written = vcgen::front::load(path, &[]).unwrap_or_else(|error| panic!("{error}"));
        let formats = written.programs().flat_map(|id| written.abstract_formats(Unit::Procedure(id)));
        let overrides: Vec<_> = formats.map(|id| format!("{}=q(16,16)", written[id].name).parse().unwrap()).collect();
        let module = vcgen::front::load(path, &overrides).unwrap_or(written);
        let is_fixture = fixtures.contains(path);
        let mut programs = exportable(&module);
        // The driver passes plain numbers. A fixture reaches the other programs through wrappers.
        let is_plain = |id: &ProcedureId| {
            let signature = module[*id].parameters.iter().chain(&module[*id].results);
            module[*id].changed.is_empty() && signature.into_iter().all(|variable| !module[*variable].ty.is_compound())
        };
        // Unchecked, an `int` is taken to fit 64 bits. The command exports it only where that is proved.
        let checker =
            vcgen::jobs::check::Checker::new(vcgen::jobs::check::Options { proof_only: true, ..Default::default() });
        let proves = |module: &vcgen::program::typed::Module, id| checker.proves(module, id);
        let has_int = |id: &vcgen::program::typed::ProcedureId| {
            let assigned = vcgen::program::typed::Stmt::assigned(&module[*id].body);
            assigned
                .iter()
                .any(|variable| module[*variable].ty == vcgen::program::typed::Type::Int && !module[*variable].ghost)
        };
        programs.retain(|id| is_fixture || !has_int(id) || export(&module, &[*id], Language::C, Some(&proves)).is_ok());
        assert!(
            !is_fixture || programs.len() == module.programs().count(),
            "{}",
            export_all(&module, Language::C, None).unwrap_err()
        );
        programs.retain(is_plain);
        if !programs.is_empty() && !path.ends_with("names.spec") {
            assert!(compare(&module, &programs, 200) > 0 || !is_fixture, "{}", path.display());
        }
    });
}

#[test]
fn awkward_names_and_comments_stay_harmless() {
    let module = parse(include_str!("../fixtures/export/names.spec"));
    let c = export_all(&module, Language::C, None).unwrap();
    let driver = "int main(void) { printf(\"%d\", main_(128)); }\n";
    assert_eq!(
        crate::harness::compile_and_run(
            &format!("#include <math.h>\n#include <stdio.h>\n{c}{driver}"),
            Language::C,
            ""
        ),
        "512"
    );
    let rust = export_all(&module, Language::Rust, None).unwrap();
    assert_eq!(rust.matches("```").count(), 4);
    assert_eq!(
        crate::harness::compile_and_run(&(rust + "fn main() { print!(\"{}\", main_(128)); }"), Language::Rust, ""),
        "512"
    );
}

#[test]
fn the_rust_needs_no_standard_library() {
    let source = export_all(&parse(include_str!("../fixtures/export/features.spec")), Language::Rust, None).unwrap();
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("lib.rs"), format!("#![no_std]\n{source}")).unwrap();
    let flags = ["--edition", "2024", "--crate-type", "lib", "--emit", "metadata", "-D", "warnings", "lib.rs"];
    assert_eq!(crate::harness::succeed(std::process::Command::new("rustc").args(flags), folder.path()), "");
}

#[test]
fn signatures_use_the_narrowest_types_and_carry_the_contract() {
    let module = parse(
        "format Q = q(16, 16); format U = uq(4, 4);
         program one(x: Q, ghost n: int) returns (y: Q) requires x <= 1.5 ensures y == x { ghost var secret: int := n; y := x; }
         program two(u: U, flag: bool) returns (a: U.int, b: i64) { a := floor(u); b := 1; }",
    );
    let (c, rust) =
        (export_all(&module, Language::C, None).unwrap(), export_all(&module, Language::Rust, None).unwrap());
    assert!(c.contains(" * requires x <= 1.5\n * ensures y == x\n"), "{c}");
    assert!(c.contains("\nint32_t one(int32_t x) {"), "{c}");
    assert!(c.contains("\nvoid two(uint8_t u, bool flag, uint8_t *a_out, int64_t *b_out) {"), "{c}");
    assert!(
        rust.contains("/// ensures y == x\n") && rust.contains("pub fn two(u: u8, flag: bool) -> (u8, i64) {"),
        "{rust}"
    );
    assert!(!c.contains("secret") && !c.contains("__int128") && c.contains("UNCHECKED"));
}

#[test]
fn what_cannot_be_expressed_is_refused_at_its_line() {
    let cases = [
        ("var r: real := x;", "is a `real`"),
        ("var w: i256 := 1;", "too wide"),
        ("var f: f32 := 1;", "not fixed-point"),
        ("var d: D := 0;", "abstract"),
        ("y := Q(x^20);", "too wide"),
        ("y := x << n;", "power or shift"),
        ("y := Q(fact(n));", "recursive function"),
        ("if forall k in 0..n :: k < x { y := 0; }", "quantifier"),
    ];
    for (statement, reason) in cases {
        let text = format!(
            "format Q = q(16, 16); format D;\nprogram p(x: Q, n: u32) returns (y: Q) {{ y := x;\n{statement}\n}}"
        );
        let error = export_all(&parse(&text), Language::C, None).unwrap_err();
        assert!(error.message.contains(reason), "{error}");
        assert_eq!(error.place.unwrap().line, 3, "{statement}");
    }
}

/// Stands in for the prover where one run covers every input.
fn passes_its_one_run(module: &Module, program: ProcedureId) -> bool {
    let run = vcgen::program::interpreter::run(module, program, &[], &Default::default());
    matches!(run.ending, vcgen::program::interpreter::Ending::Returned(_))
}

#[test]
fn an_int_gets_the_narrowest_type_that_is_proved() {
    let export_power = |bits: u32| {
        let text = format!("program p() returns (n: int) {{ n := 1; for k in 0..{bits} {{ n := 2 * n; }} }}");
        export_all(&parse(&text), Language::C, Some(&passes_its_one_run))
    };
    assert!(export_power(30).unwrap().contains("int32_t p(void)"));
    assert!(export_power(31).unwrap().contains("int64_t p(void)"));
    assert!(export_power(63).unwrap_err().message.contains("`n` is not proved to fit"));
}

#[test]
fn what_is_not_proved_is_not_exported() {
    let module = parse("program p() returns (y: i8) ensures y == 2 { y := 1; }");
    let error = export_all(&module, Language::Rust, Some(&passes_its_one_run)).unwrap_err();
    assert!(error.message.contains("`p` is not proved"), "{error}");
}

#[test]
fn the_exported_c_is_proved_by_its_own_contract_and_fits_its_header() {
    let folder = crate::common::Folder::with("t.spec", include_str!("../../specs/lib/sin_table.spec"));
    let source = folder.vcgen("export t.spec --lang c --acsl --header t.h").exits(0).stdout;
    assert!(!source.contains("vcgen_m") && source.lines().all(|line| line.len() <= 100), "{source}");
    folder.write("t.c", &source);
    folder.vcgen("check t.c").exits(0).says("sin_table: proved");
    folder.write("main.c", "#include \"t.h\"\n#include \"t.h\"\nint main(void) { return sin_table(16384); }\n");
    crate::harness::succeed(
        folder.command("gcc").args(["-Wall", "-Werror", "t.c", "main.c", "-o", "main"]),
        folder.path(),
    );
    crate::harness::succeed(&mut folder.command(folder.path().join("main")), folder.path());
    folder.write("t.c", source.replace(">> 15", ">> 14"));
    folder.vcgen("check t.c").exits(1).says("refuted: ensures");
}

#[test]
fn wide_values_are_the_same_without_a_128_bit_type() {
    let folder = crate::common::Folder::with(
        "t.spec",
        "format Q = q(32, 32) rounding floor overflow wrap;\nprogram times(a: Q, b: Q) returns (y: Q) { y := a * b; }",
    );
    let main = "#include <stdio.h>\nint main(void) { uint64_t h = 1; for (int i = 0; i < 9999; i++) h = h * 6364136223846793005u + (uint64_t)times((int64_t)h >> i % 64, (int64_t)(h * h)) + 1;\nprintf(\"%llu\", (unsigned long long)h); }\n";
    let source = folder.vcgen("export t.spec --lang c").exits(0).stdout + main;
    assert!(source.contains("__int128"));
    let run = |start: &str| crate::harness::compile_and_run(&format!("{start}{source}"), Language::C, "");
    assert_eq!(run(""), run("#undef __SIZEOF_INT128__\n"));
}

#[test]
fn a_sum_that_one_call_makes_a_loop_of_does_not_narrow_another() {
    let spec = "function t(a: int, b: int): int = sum k in 0..a :: sum j in 0..b :: (if j <= k then j * j * j else 0);
        program p(n: u8, m: u8) returns (y: i32) requires n <= 1 && m <= 8 { y := i32(t(n, 2) + t(8, m)); }";
    let source =
        crate::common::Folder::with("t.spec", spec).vcgen("export t.spec --lang c --unchecked").exits(0).stdout;
    let main = "#include <stdio.h>\nint main(void) { printf(\"%d\", (int)p(0, 8)); }\n";
    assert_eq!(crate::harness::compile_and_run(&(source + main), Language::C, ""), "1596");
}
