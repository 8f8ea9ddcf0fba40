//! Routines made from a formula.

use crate::common::{Folder, Outcome};

/// The summary of a routine that passes `check --strict` on its own.
fn made(arguments: &str) -> Outcome {
    let folder = Folder::new();
    let outcome = folder.vcgen(&format!("approx {arguments}")).exits(0);
    folder.write("f.spec", &outcome.stdout);
    folder.vcgen("check f.spec --strict --exhaust 0").exits(0);
    folder.vcgen("fmt --check f.spec").exits(0);
    folder.vcgen("export f.spec --lang c --unchecked").exits(0);
    outcome
}

#[test]
fn an_odd_function_gets_an_odd_polynomial() {
    made("'sin(x)' --domain '0 <= x <= pi/2' --as 'q(2,30)' --error '8 * step' --name sine")
        .says("program sine(x: Q)")
        .says("ensures abs(y - sin(x)) <= 8 * Q.step")
        .says("an odd polynomial")
        .says("multiplications   6")
        .says("worst error seen");
}

#[test]
fn a_table_keeps_to_its_bytes() {
    let outcome = made("'exp2(x)' --domain '0 <= x < 1' --as 'q(2,14)' --error '2 * step' --table-bytes 256");
    let bytes = outcome
        .stderr
        .lines()
        .find_map(|line| line.strip_prefix("table ")?.trim().strip_suffix(" bytes")?.parse::<u32>().ok());
    assert!(bytes.is_some_and(|bytes| (1..=256).contains(&bytes)), "{}", outcome.stderr);
}

#[test]
fn a_wide_domain_is_reduced() {
    made("'sin(x)' --as 'q(16,16)' --error step").says("after whole turns");
    made("'ln(x)' --domain 'x > 0' --as 'q(16,16)' --error step").says("mantissa");
    made("'exp(x)' --domain 'x <= 10' --as 'q(16,16)' --error '4 * step'").says("after whole doublings");
}

#[test]
fn what_cannot_be_made_is_explained() {
    let approx = |arguments: &str| Folder::new().vcgen(&format!("approx {arguments}"));
    approx("'1/x' --domain '-1 <= x <= 2' --as 'q(16,16)' --error step").exits(2).says("x = 0");
    approx("'exp(x)' --domain '0 <= x <= 1' --as 'q(2,30)' --error step").exits(2).says("does not fit");
    approx("'sin(y)' --as 'q(2,30)' --error step").exits(2).says("`y`");
    approx("x --as 'q(2,30)' --error step --name 'f() {} program g'").exits(2).says("cannot be the routine's name");
    let missed = approx("'sin(x)' --domain '0 <= x <= 1' --as 'q(2,14)' --error 'step / 4'").exits(3);
    assert_eq!(missed.says("below half a step").says("the best bound that was proved").stdout, "");
}

#[test]
fn it_prints_code_and_draws_the_error() {
    let folder = Folder::new();
    let approx = |more: &str| {
        folder
            .vcgen(&format!("approx 'cos(x)' --domain '0 <= x <= 1' --as 'q(2,14)' --error '2 * step' {more}"))
            .exits(0)
            .stdout
    };
    let program =
        approx("--lang c --plot error.svg") + "#include <stdio.h>\nint main(void) { printf(\"%d\", f(8192)); }\n";
    let half: f64 = crate::harness::compile_and_run(&program, vcgen::jobs::export::Language::C, "").parse().unwrap();
    assert!((half - 0.5f64.cos() * 16_384.0).abs() <= 2.0);
    assert!(approx("--lang rust").contains("fn f(x: i16) -> i16"));
    assert!(std::fs::read_to_string(folder.path().join("error.svg")).unwrap().contains("<svg"));
}

#[test]
fn the_claim_keeps_the_meaning_of_what_was_typed() {
    made("'x*x − 0.01' --domain '1 <= x <= 2' --as 'q(16,16)' --relative-error '2^-8+2^-12'")
        .says("abs(y - (x * x − 0.01)) <= (2^-8 + 2^-12) * abs(");
}
