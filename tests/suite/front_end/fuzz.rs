//! A seeded mutation fuzzer: no input may panic the parser, the checker, the interpreter or the searches.
//!
//! `VCGEN_FUZZ=100000 cargo test --test suite fuzz` runs more cases.

use fastrand::Rng;
use rayon::prelude::*;
use vcgen::jobs::search::{Effort, find_failure, find_input, worst_errors};
use vcgen::program::typed::ProcedureId;

const SPECS: [&str; 5] = [
    include_str!("../../fixtures/tour.spec"),
    include_str!("../../fixtures/tour.spec"),
    include_str!("../../fixtures/cos.spec"),
    include_str!("../../fixtures/sin_poly.spec"),
    include_str!("../../fixtures/sin_reals_as_printed.spec"),
];
const KERNEL: &str = r#"(FPCore f (a) (let* ([b (* a .5)]) (if (< 0 b 1/3) (fma a b 0x1p-2) (- (pow b 2)))))
    (FPCore (x (! :precision integer n)) :name "g" :pre (and (<= 0 x 1) (let ([m (+ n 1)]) (> m 0)))
      (while (< i 3) ([y x (/ (f y) (digits 3 1 2))] [i 0 (+ i 1)]) (for ([k 2]) ([s y (+ s k)]) (fmin s PI))))"#;

/// Words that can stand in for one another, so that many mutants get past the parser.
const FAMILIES: [&str; 7] = [
    "+ - * / % ^ << >> & | div mod xor",
    "< <= > >= == != && || ==>",
    "0 1 2 3 4 8 16 0.5 -1 255 1e30 1e-30 1e9999 65536 pi Q.max D.step ? true",
    "int real bool u8 i256 f32 f64 Q D S Q.int D.int",
    "abs floor ceil sqrt sin cos exp ln atan fact Q D f32 u8",
    "x y n a N k s eps low",
    "requires ensures invariant decreases assert assume ghost var use ( ) { } [ ] ; , .. ⊗ é \u{0} \"",
];

fn mutate(text: &str, rng: &mut Rng) -> String {
    let class = |c: &char| (c.is_alphanumeric() || "_.".contains(*c), "<>=!&|:".contains(*c));
    let chars: Vec<char> = text.chars().collect();
    let words = chars.chunk_by(|a, b| class(a) == class(b) && class(a) != (false, false));
    let mut words: Vec<String> = words.map(String::from_iter).collect();
    let mut edits = rng.usize(1..4);
    while edits > 0 && words.len() > 1 {
        let (at, other) = (rng.usize(..words.len()), rng.usize(..words.len()));
        let own = FAMILIES.into_iter().find(|family| family.split(' ').any(|word| word == words[at]));
        let pick =
            |family: &str, rng: &mut Rng| format!(" {} ", rng.choice(family.split(' ').collect::<Vec<_>>()).unwrap());
        match (rng.u8(..100), own) {
            (0, _) => words.swap(at, other),
            (1, _) => drop(words.drain(at..words.len().min(at + rng.usize(1..20)))),
            (2, _) => words[at] = pick(FAMILIES[rng.usize(..FAMILIES.len())], rng),
            (_, Some(family)) if family != FAMILIES[6] => words[at] = pick(family, rng),
            _ => continue,
        }
        edits -= 1;
    }
    words.concat()
}

/// Whether the text was a valid spec.
fn exercise(text: &str, seed: u64) -> bool {
    let module = match vcgen::front::parse("fuzz.spec", text, &[]) {
        Ok(module) => module,
        Err(error) => return error.place.as_ref().map(|_| error.to_string().is_empty()).expect("an error has a place"),
    };
    let program = ProcedureId(module.procedures.len() - 1);
    if let Some(example) = find_input(&module, program, &[]) {
        let module = module.with_layouts(&example.layouts);
        assert!(!worst_errors(&module, program, 4, seed).to_text(&module, program, &[]).is_empty());
    }
    if seed.is_multiple_of(16) {
        find_failure(&module, program, &[], Effort::Quick);
    }
    true
}

/// The share of mutants that `is_valid` accepts. A panic is reported with its input.
fn fuzz(seeds: &[&str], is_valid: impl Fn(&str, u64) -> bool + Sync + std::panic::RefUnwindSafe) -> f64 {
    let cases = std::env::var("VCGEN_FUZZ").map_or(800, |count| count.parse().expect("a count"));
    let valid = (0..cases).into_par_iter().filter(|seed: &u64| {
        let text = mutate(seeds[*seed as usize % seeds.len()], &mut Rng::with_seed(*seed));
        std::panic::catch_unwind(|| is_valid(&text, *seed)).unwrap_or_else(|_| panic!("seed {seed}:\n{text}"))
    });
    valid.count() as f64 / cases as f64
}

#[test]
fn mutated_specs_never_panic() {
    assert!((0.1..0.9).contains(&fuzz(&SPECS, exercise)));
}

#[test]
fn mutated_kernels_become_valid_specs_or_errors() {
    let converts = |text: &str, _| {
        let import = vcgen::front::fpcore::import("fuzz.fpcore".as_ref(), text, "q(8,8)", None);
        import.is_ok_and(|import| crate::common::parse(&import.spec).programs().count() == 2)
    };
    assert!((0.05..0.9).contains(&fuzz(&[KERNEL], converts)));
}
