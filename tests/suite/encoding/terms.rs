//! The normal form, and the translations for the solver, keep the values of random terms.

use super::model::{Choice, Model, bit, power, reciprocal};
use vcgen::base::numeric::{Rat, Rounding};
use vcgen::proof::logic::{Arena, Grid, Sort, Term};
use vcgen::proof::solver::{Answer, Logic, Query, Solver};

#[test]
fn a_degree_past_32_bits_does_not_wrap() {
    Arena::collect(|| {
        let x = Term::variable("x", Sort::Real);
        let high = x.pow(1024.into()) * x.pow(1024.into());
        let tower = (0..3).fold(x, |base, _| high.substitute([(x, base)]));
        Model::default().with(x, &Rat::ZERO).assert_value(tower, &Rat::ZERO, &String::new);
    });
}

/// Builds random terms, each with the value that plain arithmetic gives it.
pub struct Generator {
    rng: fastrand::Rng,
    model: Model,
    variables: Vec<Term>,
    step: Term,
}

impl Generator {
    pub fn new(seed: u64, only_integers: bool) -> Generator {
        let (mut rng, step) = (fastrand::Rng::with_seed(seed), Term::step("step"));
        let size = rng.i64(1..5);
        let choice = [Choice::AsExecuted, Choice::Down, Choice::Up][rng.usize(..3)];
        let (mut model, mut variables) =
            (Model { choice, ..Model::default() }.with(step, &Rat::ratio(1, size)), vec![]);
        let sorts = [(Sort::Int, 1), (Sort::Int, 1), (Sort::Multiple(step), size), (Sort::Real, 6)];
        for (sort, denominator) in &sorts[..if only_integers { 2 } else { 4 }] {
            variables.push(Term::variable("x", *sort));
            model.set(variables[variables.len() - 1], &Rat::ratio(rng.i64(-7..8), *denominator));
        }
        Generator { rng, model, variables, step }
    }

    fn number(&mut self, depth: u32) -> (Term, Rat) {
        if depth == 0 || self.rng.u8(..8) == 0 {
            let constant = Term::from(Rat::ratio(self.rng.i64(-4..5), self.rng.i64(1..3)));
            let leaf = self.variables.get(self.rng.usize(..=self.variables.len())).copied().unwrap_or(constant);
            return (leaf, self.model.value(leaf));
        }
        let ((s, a), (t, b)) = (self.number(depth - 1), self.number(depth - 1));
        let (mode, small) = (Rounding::NAMED[self.rng.usize(..8)].1, self.rng.i64(-2..4));
        let clamped = (t.floor().least(3.into()).greatest((-2).into()), b.floor().clamp((-2).into(), 3.into()));
        let and = |a: &Rat, b: &Rat| Rat::from(a.floor().numer() & b.floor().numer());
        match self.rng.u8(..19) {
            0 | 1 => (s + t, a + b),
            2 => (s - t, a - b),
            3 | 4 => (s * t, a * b),
            5 => (s / t, a * reciprocal(&b)),
            6 => (s.abs(), a.abs()),
            7 => (s.floor(), a.floor()),
            8 => (s.ceil(), a.ceil()),
            9 => (s.least(t), a.min(b)),
            10 => (s.pow(small.into()), power(&a, &small.into())),
            11 => (Term::from(2).pow(clamped.0), power(&2.into(), &clamped.1)),
            12 => (s.round(Grid::Integers(1), mode), self.model.round(mode, &a)),
            13 => {
                let step = self.model.value(self.step);
                (s.round(Grid::Multiples(self.step), mode), self.model.round(mode, &(a / &step)) * step)
            }
            14 if self.rng.u8(..4) == 0 => (s.bit_and(s), a.floor()),
            14 => (s.bit_and(t), and(&a, &b)),
            15 => {
                let mask = power(&2.into(), &clamped.1) - Rat::ONE;
                (s.bit_and(Term::from(2).pow(clamped.0) - 1), and(&a, &mask))
            }
            16 if !b.is_zero() => (s.modulo(t), &a - (&a / b.abs()).floor() * b.abs()),
            17 => (s.grouped(), a),
            _ => {
                let (test, holds) = self.condition(depth - 1);
                (test.choose(s, t), if holds { a } else { b })
            }
        }
    }

    pub fn condition(&mut self, depth: u32) -> (Term, bool) {
        if depth == 0 || self.rng.bool() {
            let ((s, a), (t, b)) = (self.number(depth), self.number(depth.min(1)));
            return [(s.below(t), a < b), (s.at_most(t), a <= b), (s.equals(t), a == b)][self.rng.usize(..3)];
        }
        let ((p, a), (q, b)) = (self.condition(depth - 1), self.condition(depth - 1));
        [(!p, !a), (p & q, a && b), (p | q, a || b), (p.implies(q), !a || b), (p.equals(q), a == b)]
            [self.rng.usize(..5)]
    }
}

#[test]
fn the_normal_form_keeps_the_value_of_random_terms() {
    for seed in 0..10_000 {
        Arena::collect(|| {
            let mut generator = Generator::new(seed, false);
            let ((number, value), (condition, holds)) = (generator.number(3), generator.condition(3));
            generator.model.assert_value(number, &value, &|| format!("seed {seed}"));
            generator.model.assert_value(condition, &bit(holds), &|| format!("seed {seed}"));
        });
    }
}

#[test]
fn no_translation_makes_true_assertions_unsatisfiable() {
    let (solver, mut as_bits) = (Solver::new(Default::default()), 0);
    for seed in 0..150 {
        Arena::collect(|| {
            let mut generator = Generator::new(seed, true);
            let (term, value) = generator.number(3);
            let near = |variable: &Term| {
                let value = generator.model.value(*variable);
                let range = variable.between(&value - Rat::from(seed as i64 % 9), &value + Rat::from(seed as i64 % 5));
                // As a disjunction, the value does not narrow the range from which the widths come.
                range & (variable.equals(value) | variable.equals(100))
            };
            let assertions: Vec<Term> = generator.variables.iter().map(near).chain([term.equals(value)]).collect();
            for logic in [Logic::Bits, [Logic::Integers, Logic::Nonlinear][seed as usize % 2]] {
                let query = Query {
                    assertions: &assertions,
                    logic,
                    are_alternatives: false,
                    budget: 1_000_000,
                    time: std::time::Duration::from_secs(10),
                    wants_core: false,
                    wants_values: &[],
                };
                let answer = solver.session(&Default::default()).decide(&query).0;
                assert!(matches!(answer, Answer::Sat(_) | Answer::Unknown), "{answer:?} in {logic:?}, seed {seed}");
                as_bits += u32::from(logic == Logic::Bits && matches!(answer, Answer::Sat(_)));
            }
        });
    }
    assert!(as_bits > 75, "only {as_bits} problems were solved as bit-vectors");
}
