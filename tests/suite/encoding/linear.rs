//! The kernel's check of linear refutations, against Z3 and against forgeries.

use super::terms::Generator;
use vcgen::base::numeric::Rat;
use vcgen::proof::kernel::linear::{Finding, Formula, Problem, Refutation};
use vcgen::proof::logic::{Arena, Sort, Term};
use vcgen::proof::solver::{Answer, Logic, Query, Solver};
use vcgen::prover::linear_search;

/// Conditions that hold in one model, and then some that do not.
fn assertions(seed: u64, true_ones: usize, false_ones: usize) -> Vec<Term> {
    let mut generator = Generator::new(seed, false);
    let with_value = |wanted: bool| {
        let (condition, holds) = generator.condition(seed as u32 % 3);
        if holds == wanted { condition } else { !condition }
    };
    (0..true_ones + false_ones).map(|at| at < true_ones).map(with_value).collect()
}

#[test]
fn the_search_agrees_with_z3() {
    let (solver, mut counts) = (Solver::new(Default::default()), [0; 2]);
    for seed in 0..600 {
        Arena::collect(|| {
            let (assertions, time) = (&assertions(seed, 6, 3), std::time::Duration::from_secs(10));
            let problem = Problem::new(assertions);
            let is_refuted = match linear_search(&problem) {
                Finding::Refutation(steps, core) => {
                    assert!(problem.is_refuted(&steps, &core), "seed {seed}");
                    true
                }
                Finding::Satisfiable => false,
                Finding::TooHard => return,
            };
            let (logic, budget) = (Logic::Linear, 10_000_000);
            let query = Query {
                assertions,
                logic,
                are_alternatives: false,
                budget,
                time,
                wants_core: false,
                wants_values: &[],
            };
            let answer = solver.session(&Default::default()).decide(&query).0;
            assert!(matches!((&answer, is_refuted), (Answer::Unsat(_), true) | (Answer::Sat(_), false)), "seed {seed}");
            counts[usize::from(is_refuted)] += 1;
        });
    }
    assert!(counts.iter().all(|count| *count > 100), "{counts:?}");
}

#[test]
fn no_refutation_passes_without_the_assertions_that_are_false() {
    let mut tried = 0;
    for seed in 0..3_000 {
        Arena::collect(|| {
            let problem = Problem::new(&assertions(seed, 6, 3));
            if let Finding::Refutation(steps, core) = linear_search(&problem) {
                assert!(core.iter().any(|position| *position >= 6), "seed {seed}");
                assert!(!problem.is_refuted(&steps, &[0, 1, 2, 3, 4, 5]), "seed {seed}");
                tried += 1;
            }
        });
    }
    assert!(tried > 500, "only {tried} were refuted");
}

#[test]
fn each_kind_of_forged_step_is_rejected() {
    Arena::collect(|| {
        let [x, y] = ["x", "y"].map(|name| Term::variable(name, Sort::Real));
        let [p, q] = ["p", "q"].map(|name| Term::variable(name, Sort::Bool));
        let problem =
            Problem::new(&[x.at_least(0), x.at_most(0), x.at_least(-1), y.at_most(-1), x.below(0) | q, p, !q]);
        let [natural, at_most_zero, above_minus_one, other, either, is_p, not_q] = problem.assertions[..] else {
            panic!()
        };
        let Formula::Any(cases) = &problem.formulas[either] else { panic!() };
        let (is_q, negative) = (cases[0], cases[1]);
        let sum = |parts: &[(usize, i64)]| Refutation::Sum(parts.iter().map(|it| (it.0, Rat::from(it.1))).collect());
        let by_cases = || vec![Refutation::Clash(is_q, not_q), sum(&[(natural, 1), (negative, 1)])];
        let all = [0, 1, 2, 3, 4, 5, 6];
        assert!(problem.is_refuted(&Refutation::Cases(either, by_cases()), &all));
        for (fault, forgery) in [
            ("not strict", sum(&[(natural, 1), (at_most_zero, 1)])),
            ("a negative factor", sum(&[(natural, 1), (above_minus_one, -1)])),
            ("an unknown is left", sum(&[(natural, 1), (other, 1)])),
            ("nothing is summed", sum(&[])),
            ("outside its case", sum(&[(natural, 1), (negative, 1)])),
            ("two flags", Refutation::Clash(is_p, not_q)),
            ("one value", Refutation::Clash(not_q, not_q)),
            ("a case is missing", Refutation::Cases(either, by_cases().into_iter().take(1).collect())),
            ("the cases are swapped", Refutation::Cases(either, by_cases().into_iter().rev().collect())),
            ("no alternatives", Refutation::Cases(natural, Vec::new())),
        ] {
            assert!(!problem.is_refuted(&forgery, &all), "{fault}");
        }
    });
}
