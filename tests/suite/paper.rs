//! The tests that the paper's conclusion asks for, and its table of single-precision results.

use crate::common::Folder;
use vcgen::base::numeric::{Elementary, FloatLayout, Real, Rounding};
use vcgen::{Ending, Kind, Module, Rat, Value};

fn load(text: &str, formats: &[&str]) -> Module {
    vcgen::parse(
        "specs/paper/test.spec",
        text,
        &formats.iter().map(|format| format.parse().unwrap()).collect::<Vec<_>>(),
    )
    .unwrap()
}

fn first_result(module: &Module, program: &str, inputs: &[Rat]) -> Rat {
    let inputs: Vec<Value> = inputs.iter().cloned().map(Value::from).collect();
    match vcgen::run(module, program, &inputs).unwrap().ending {
        Ending::Returned(results) => results[0].exact().unwrap().clone(),
        other => panic!("{other:?}"),
    }
}

const COS: &str = include_str!("../../specs/cos.spec");
const SIN: &str = include_str!("../../specs/sin.spec");

#[test]
fn algebraic_values() {
    let root = |square: i64| Elementary::Sqrt.apply(&Rat::from(square).into(), 96).unwrap().approximate() * Rat::HALF;
    let step = Rat::power_of_two(-48);
    for (text, program, fraction, expected) in [
        (SIN, "sin_fix", 6, Rat::HALF),
        (COS, "cos_fix", 6, root(3)),
        (SIN, "sin_fix", 4, root(2)),
        (COS, "cos_fix", 4, root(2)),
    ] {
        let angle = (Real::Pi(Rat::ratio(1, fraction)).approximate() / &step).floor() * &step;
        let result = first_result(&load(text, &["D=q(16,48)"]), program, &[angle, step.clone(), Rat::from(10)]);
        assert!((result - expected).abs() <= &step * Rat::from(4), "{program} of pi/{fraction}");
    }
}

#[test]
fn the_lisp_function_gives_the_printed_fraction() {
    let numerator = "2437061316545411326756033860822195498255428138520309455467035800407203924812164932679619197921835341142824325690169535374398450626561195065523779221083103374016633819981723287\
                     8060581913569126766599";
    let denominator = "2525541049387318433222564811495881694660898821193613023561185556763590788966318443878980153006888502210533710469572846996825946020610949081573617550435820266050926650594970281\
                       3572299506856327202849";
    let result = first_result(
        &load(include_str!("../../specs/paper/lisp.spec"), &[]),
        "my_cos",
        &[Rat::from(50), Rat::power_of_ten(-8)],
    );
    assert_eq!(result.to_string(), format!("{numerator}/{denominator}"));
}

#[test]
fn every_input_of_small_formats() {
    for text in [COS, SIN] {
        // N is only a witness, so one that suits every eps stands for all.
        let folder = Folder::with("a.spec", text.replace("requires N >= 0", "requires N == 3"));
        for (format, steps) in
            [("q(7,3)", 8), ("q(7,5)", 32), ("q(8,6)", 64), ("fixed(0.1,-50,50)", 10), ("fixed(0.01,-50,50)", 100)]
        {
            let report =
                folder.vcgen(&format!("test a.spec --exhaustive --output json --format D={format}")).exits(0).json();
            assert_eq!(
                (&report["verdict"], &report["runs"]),
                (&"passed".into(), &((2 * steps + 1) * (steps - 1)).into()),
                "{format}"
            );
        }
    }
}

#[test]
fn the_failing_inputs_that_are_listed_do_fail() {
    let failure = |text: &str, program: &str, inputs: &[Rat]| {
        let module = load(text, &[]);
        match vcgen::run(&module, program, &inputs.iter().cloned().map(Value::from).collect::<Vec<_>>()).unwrap().ending
        {
            Ending::Failed(failure) => (failure.kind, module.sources.line(failure.span)),
            other => panic!("{other:?}"),
        }
    };
    let sine = include_str!("../../refuted/paper/sin_reals.spec");
    assert_eq!(failure(sine, "sin_reals", &[Rat::from(-1), Rat::ratio(1, 10)]), (Kind::Ensures, 6));
    let cosine = include_str!("../../refuted/paper/precondition.spec");
    let marked = cosine.lines().position(|line| line.contains("// FAILS")).unwrap() as u32 + 1;
    assert_eq!(failure(cosine, "cos_fix", &[Rat::HALF, Rat::ratio(3, 8), Rat::from(2)]), (Kind::Overflow, marked));
}

#[test]
fn the_table_of_single_precision_results() {
    let module = load(&include_str!("../../refuted/paper/cos_in_c.spec").replace("ensures -1 <= cs <= 1", ""), &[]);
    let single = |value: Rat| FloatLayout::SINGLE.round(&value, Rounding::NearestEven);
    let at = |program, hundredths| {
        first_result(&module, program, &[single(Rat::ratio(hundredths, 100)), single(Rat::power_of_ten(-6))])
            .to_decimal(7)
    };
    let table = [
        (0, "1"),
        (5, "0.9987502"),
        (10, "0.9950042"),
        (1850, "1.144768"),
        (1900, "0.9913036"),
        (1950, "0.6106047"),
        (2900, "13158.8"),
        (2950, "3822.034"),
        (3000, "-2368.533"),
    ];
    for (hundredths, printed) in table {
        assert_eq!(at("cos_in_c", hundredths), printed, "at {hundredths}/100");
    }
    assert_eq!(at("cos_in_c_strict", 1850), "0.3570281");
}
