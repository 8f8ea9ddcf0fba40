//! Every claim of the prelude, tried on numbers. Its axioms are trusted, so this is their only check.

use crate::common::{last_procedure, parse};
use rayon::prelude::*;
use vcgen::jobs::search::Sampler;
use vcgen::program::interpreter::{self, Ending, Settings};
use vcgen::program::typed::{Module, ProcedureId};

const RUNS: usize = 200;

/// An identity stays undecided, which passes: were it false, the enclosures of its sides would part.
fn find_flaw(module: &Module, id: ProcedureId) -> Option<String> {
    let settings = Settings { fuel: 30_000, max_precision: 384, ..Settings::default() };
    let (mut sampler, mut finished) = (Sampler::new(module, id, 7), 0);
    for _ in 0..if module[id].parameters.is_empty() { 1 } else { 20 * RUNS } {
        let Some(inputs) = sampler.sample() else { return Some("no input meets its precondition".into()) };
        match interpreter::run(module, id, &inputs, &settings).ending {
            Ending::Returned(_) if inputs.is_empty() || finished == RUNS => return None,
            Ending::Returned(_) => finished += 1,
            Ending::Failed(failure) => return Some(format!("{} at {inputs:?}", failure.message)),
            _ => {}
        }
    }
    Some(format!("only {finished} runs finished"))
}

#[test]
fn every_axiom_and_lemma_holds_on_seeded_inputs() {
    let module = parse("");
    assert!(module.prelude_procedure("cos_taylor").is_some());
    let flaw = |id| find_flaw(&module, ProcedureId(id)).map(|flaw| format!("{}: {flaw}", module.procedures[id].name));
    let flaws: Vec<String> = (0..module.procedures.len()).into_par_iter().filter_map(flaw).collect();
    assert!(flaws.is_empty(), "{flaws:#?}");
}

#[test]
fn a_false_axiom_would_be_caught() {
    for axiom in [
        "(x: real) ensures sin(x + pi) == sin(x)",
        "(x: real) ensures cos(x)^2 + sin(x)^2 == 1 + 1e-60",
        "() ensures pi < 3.14159265358979323846264338327950288419716939937510582097494459230781640628620899",
        "(x: real, n: int) requires n >= 0 ensures abs(exp(x) - exp_sum(x, n)) <= 3 * abs(exp_term(x, n))",
        "(x: real, n: int) ensures abs(sin(x) - sin_sum(x, n)) <= abs(sin_term(x, n + 1))",
        "(x: real, y: real) ensures atan(x) - atan(y) == atan((x - y) / (1 + x * y))",
        "(x: real) requires x >= 0 ensures exp(ln(x)) == x",
        "(x: real) ensures exp(x) > 1 + x",
    ] {
        let (module, id) = last_procedure(&format!("axiom wrong{axiom};"));
        assert!(find_flaw(&module, id).is_some_and(|flaw| flaw.contains(" at [")), "{axiom}");
    }
}
