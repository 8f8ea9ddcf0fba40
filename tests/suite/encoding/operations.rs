//! Each machine operation, on every input of small formats: its conditions, its execution and plain arithmetic agree.

use super::model::Model;
use vcgen::base::numeric::{FixedLayout, Overflow, Rat, Rounding};
use vcgen::program::interpreter::{self, Ending, Settings, Value};
use vcgen::program::typed::{Kind, Module, ProcedureId, Unit};
use vcgen::proof::vc::{self, Conditions, Source, Treatment};

fn values_of(layout: &FixedLayout) -> Vec<Rat> {
    (0..layout.count().to_i64().unwrap()).map(|count| &layout.min + &layout.step * Rat::from(count)).collect()
}

fn signed_layouts() -> [FixedLayout; 3] {
    let thirds = FixedLayout::new(Rat::ratio(1, 3), Rat::ratio(-2, 3), Rat::ratio(4, 3)).unwrap();
    [FixedLayout::binary(true, 2, 1), thirds, FixedLayout::binary(true, 2, 0)]
}

/// The code, the types of `a`, `b` and the result, and the exact result for a format with this step.
struct Operation(&'static str, [&'static str; 3], fn(&Rat, &Rat, &Rat) -> Option<Rat>);

fn over(a: &Rat, b: &Rat) -> Option<Rat> {
    (!b.is_zero()).then(|| a / b)
}

fn euclid(a: &Rat, b: &Rat) -> Option<Rat> {
    Some(a.to_i64()?.checked_div_euclid(b.to_i64()?)?.into())
}

fn shift(count: &Rat) -> Option<Rat> {
    count.to_i64().filter(|count| *count >= 0).map(Rat::power_of_two)
}

const FRACTIONS: [&str; 3] = ["D", "D", "D"];
const MIXED: [&str; 3] = ["D", "int", "D"];
const INTEGERS: [&str; 3] = ["D.int", "D.int", "D.int"];
const OPERATIONS: [Operation; 28] = [
    Operation("a + b", FRACTIONS, |a, b, _| Some(a + b)),
    Operation("a - b", FRACTIONS, |a, b, _| Some(a - b)),
    Operation("a * b", FRACTIONS, |a, b, _| Some(a * b)),
    Operation("a / b", FRACTIONS, |a, b, _| over(a, b)),
    Operation("a % b", FRACTIONS, |a, b, _| Some(a - b * over(a, b)?.trunc())),
    Operation("-a", FRACTIONS, |a, _, _| Some(-a)),
    Operation("abs(a)", FRACTIONS, |a, _, _| Some(a.abs())),
    Operation("min(a, b)", FRACTIONS, |a, b, _| Some(a.min(b).clone())),
    Operation("D(a * b - 1/4)", FRACTIONS, |a, b, _| Some(a * b - Rat::ratio(1, 4))),
    Operation("floor(a)", ["D", "D", "D.int"], |a, _, _| Some(a.floor())),
    Operation("ceil(a)", ["D", "D", "D.int"], |a, _, _| Some(a.ceil())),
    Operation("max(a, b)", MIXED, |a, b, _| Some(a.max(b).clone())),
    Operation("a * b", MIXED, |a, b, _| Some(a * b)),
    Operation("a / b", MIXED, |a, b, _| over(a, b)),
    Operation("a << b", MIXED, |a, b, _| Some(a * shift(b)?)),
    Operation("a >> b", MIXED, |a, b, step| Some((a / shift(b)? / step).floor() * step)),
    Operation("a ^ abs(b)", MIXED, |a, b, _| a.checked_pow(&b.abs())),
    Operation("D(a ^ b)", MIXED, |a, b, _| a.checked_pow(b)),
    Operation("a + b", INTEGERS, |a, b, _| Some(a + b)),
    Operation("a * b", INTEGERS, |a, b, _| Some(a * b)),
    Operation("-a", INTEGERS, |a, _, _| Some(-a)),
    Operation("a div b", INTEGERS, |a, b, _| euclid(a, b)),
    Operation("a mod b", INTEGERS, |a, b, _| Some(a - b * euclid(a, b)?)),
    Operation("a >> b", INTEGERS, |a, b, _| Some((a / shift(b)?).floor())),
    Operation("a & b", INTEGERS, |a, b, _| Some((a.numer() & b.numer()).into())),
    Operation("a | b", INTEGERS, |a, b, _| Some((a.numer() | b.numer()).into())),
    Operation("a xor b", INTEGERS, |a, b, _| Some((a.numer() ^ b.numer()).into())),
    Operation("a / b", ["D.int", "D.int", "D"], |a, b, _| over(a, b)),
];

/// One program for each operation. Its loop only makes the generator note the term of `y`.
fn operations_in(format: &str) -> Module {
    let program = |(index, Operation(code, [a, b, _], _)): (usize, &Operation)| {
        format!("program p{index}(a: {a}, b: {b}) returns (y: real) {{ y := {code}; while false {{}} }}\n")
    };
    crate::common::parse(&format!(
        "format D {format};\n{}",
        OPERATIONS.iter().enumerate().map(program).collect::<String>()
    ))
}

/// The first operation that the conditions find unsafe.
fn fault(conditions: &Conditions, model: &Model) -> Option<Kind> {
    let unsafe_ones = conditions.obligations.iter().filter(|it| model.holds(it.guard) && !model.holds(it.claim));
    unsafe_ones.map(|obligation| conditions.site(obligation).kind).find(|kind| kind.is_safety())
}

fn compare(module: &Module, id: ProcedureId, conditions: &Conditions, operation: &Operation, layout: &FixedLayout) {
    let Operation(code, types, exact) = operation;
    let [left, right, result] = types.map(|ty| match ty {
        "D" => layout.clone(),
        "D.int" => layout.integers(),
        _ => FixedLayout { step: Rat::ONE, min: Rat::from(-2), max: Rat::from(3) },
    });
    let format = module.formats.iter().find(|format| format.name == "D").unwrap();
    let mut model = Model::default();
    for (_, unknowns) in &conditions.formats {
        model.set(unknowns.step, &layout.step);
        model.set(unknowns.min, &layout.min);
        model.set(unknowns.max, &layout.max);
    }
    let state = conditions.states.last().unwrap();
    let term = state.iter().find(|(variable, _)| *variable == module[id].results[0]).unwrap().1.term();
    for a in values_of(&left) {
        for b in values_of(&right) {
            let context = || format!("`{code}` on {types:?} at {a}, {b} in {format:?}");
            model.set(conditions.inputs[0].1.term(), &a);
            model.set(conditions.inputs[1].1.term(), &b);
            for axiom in conditions.hypotheses.iter().filter(|it| matches!(it.source, Source::Format | Source::Type)) {
                assert!(model.holds(axiom.term), "{:?}: {}", axiom.term, context());
            }
            let expected =
                exact(&a, &b, &layout.step).and_then(|exact| result.convert(&exact, format.rounding, format.overflow));
            let inputs = [&a, &b].map(|input| Value::from(input.clone()));
            match (interpreter::run(module, id, &inputs, &Settings::default()).ending, expected) {
                (Ending::Returned(results), Some(expected)) => {
                    assert_eq!(
                        (results[0].exact(), fault(conditions, &model)),
                        (Some(&expected), None),
                        "{}",
                        context()
                    );
                    model.assert_value(term, &expected, &context);
                }
                (Ending::Failed(failure), None) => {
                    assert_eq!(fault(conditions, &model), Some(failure.kind), "{}", context())
                }
                (ending, expected) => panic!("{ending:?}, but expected {expected:?}: {}", context()),
            }
        }
    }
}

/// `declared` is what follows the format's name, and each of `layouts` is a model of it.
fn compare_all(declared: &str, layouts: &[FixedLayout]) {
    for ((rounding, _), (overflow, _)) in Rounding::NAMED.iter().flat_map(|a| Overflow::NAMED.map(|b| (a, b))) {
        let module = operations_in(&format!("{declared} rounding {rounding} overflow {overflow}"));
        let unknown = module.abstract_formats(Unit::Procedure(module.programs().next().unwrap()));
        let model = |layout: &FixedLayout| {
            module.with_layouts(&unknown.iter().map(|format| (*format, layout.clone())).collect::<Vec<_>>())
        };
        let models: Vec<Module> = layouts.iter().map(model).collect();
        for (id, operation) in module.programs().zip(&OPERATIONS) {
            let conditions = vc::generate(&module, Unit::Procedure(id), Treatment::Modular).unwrap();
            for (model, layout) in models.iter().zip(layouts) {
                conditions.arena.enter(|| compare(model, id, &conditions, operation, layout));
            }
        }
    }
}

#[test]
fn operations_of_concrete_formats_agree_with_execution() {
    for layout in signed_layouts().into_iter().chain([FixedLayout::binary(false, 1, 2)]) {
        compare_all(&format!("= fixed({}, {}, {})", layout.step, layout.min, layout.max), &[layout]);
    }
}

#[test]
fn operations_and_axioms_of_an_abstract_format_hold_in_its_models() {
    compare_all("", &signed_layouts());
}
