//! The kernel's definitions hold in small models.

use super::model::{Choice, Model, multiples};
use vcgen::base::numeric::{Elementary, FloatLayout, Rat, Rounding};
use vcgen::program::typed::Unit;
use vcgen::proof::kernel::definitions::{Definition, step_of};
use vcgen::proof::logic::{Arena, Grid, Sort, Symbol, Term, subterms};
use vcgen::proof::vc::{self, Theory, Treatment};

/// Asserts that the definitions of `a` and `b` hold at each point.
fn assert_definitions(a: Term, b: Term, base: &Model, [(x, xs), (y, ys)]: [(Term, &[Rat]); 2]) {
    let edges = multiples((1, 4), -6..=6).into_iter().map(|edge| Definition::Beyond(a, edge));
    let binades = (-4..4).map(|exponent| Definition::Binade(a, exponent));
    let own = [
        Definition::Meaning(a),
        Definition::Meaning(b),
        Definition::Gap(a),
        Definition::Pair(a, b),
        Definition::Exponents(a, b),
        Definition::Quotient(a),
        Definition::Cases(a.at_least(b).choose(a, b) * a, a.at_least(b)),
    ];
    let statements: Vec<Term> = edges.chain(binades).chain(own).map(|it| it.statement(&Theory::default())).collect();
    assert!(!Definition::Meaning(a).statement(&Theory::default()).is(true), "{a:?} has no definition");
    let on_grid = Definition::Grid(a).statement(&Theory::default()).conjuncts();
    for (first, second) in xs.iter().flat_map(|first| ys.iter().map(move |second| (first, second))) {
        let model = base.with(x, first).with(y, second);
        for statement in &statements {
            assert!(model.holds(*statement), "{statement:?} fails in {model:?}");
        }
        // Each of these says that some whole count exists.
        for claim in &on_grid {
            let count = subterms([*claim]).into_iter().find(|it| it.is_variable() && !model.values.contains_key(it));
            let steps = model.value(a) / model.value(step_of(a).unwrap());
            let holds_at = |value: &Rat| model.with(count.unwrap(), &value.floor()).holds(*claim);
            assert!(holds_at(&steps) || holds_at(&(&steps * Rat::HALF)), "{claim:?} fails in {model:?}");
        }
    }
}

#[test]
fn definitions_of_roundings_hold_whichever_way_they_go() {
    Arena::collect(|| {
        let ([x, y], step) = (["x", "y"].map(|name| Term::variable(name, Sort::Real)), Term::step("step"));
        let (fine, coarse) = (multiples((1, 12), -20..=20), multiples((1, 4), -3..=3));
        for (_, mode) in Rounding::NAMED {
            for (grid, size) in [(Grid::Integers(1), 1), (Grid::Multiples(step), 2), (Grid::Multiples(step), 3)] {
                for choice in [Choice::AsExecuted, Choice::Down, Choice::Up] {
                    let model = Model { choice, ..Model::default() }.with(step, &Rat::ratio(1, size));
                    let [a, b] = [x, y].map(|exact| exact.round_lazily(grid, mode));
                    assert_definitions(a, b, &model, [(x, &fine), (y, &coarse)]);
                }
            }
        }
    });
}

#[test]
fn definitions_of_floats_hold_in_a_tiny_format() {
    Arena::collect(|| {
        let grid = Grid::Floats(FloatLayout { precision: 3, max_exponent: 2 });
        for (sort, points) in [(Sort::Real, multiples((1, 32), -250..=250)), (Sort::Int, multiples((1, 1), -20..=20))] {
            let [x, y] = ["x", "y"].map(|name| Term::variable(name, sort));
            let [a, b] = [x, y].map(|exact| exact.round(grid, Rounding::NearestEven));
            assert_definitions(a, b, &Model::default(), [(x, &points), (y, &multiples((1, 1), -1..=2))]);
        }
    });
}

#[test]
fn definitions_of_powers_masks_reciprocals_and_roots_hold() {
    Arena::collect(|| {
        let [x, y] = ["x", "y"].map(|name| Term::variable(name, Sort::Real));
        let [m, n] = ["m", "n"].map(|name| Term::variable(name, Sort::Int));
        let (halves, whole, none) = (multiples((1, 2), -5..=5), multiples((1, 1), -9..=9), Model::default());
        for exponent in [n, m + 1, m - 2, m * 2, -m + 3, n * 2] {
            for base in &halves {
                for term in [x, base.into()].into_iter().filter(|base| *base != Term::from(1)) {
                    let points = [(m, &whole[5..14]), (n, &whole[5..14])];
                    assert_definitions(term.pow(m), term.pow(exponent), &none.with(x, base), points);
                }
            }
        }
        assert_definitions(m.bit_and(n), (m * 4).bit_and(n), &none, [(m, &whole), (n, &whole)]);
        assert_definitions(x.bit_and(y), (x * 4).bit_and(y), &none, [(x, &halves), (y, &halves)]);
        assert_definitions(x.inverse(), y.inverse(), &none, [(x, &halves), (y, &halves)]);
        let squares: Vec<Rat> = halves.iter().map(|root| root * root.abs()).collect();
        let [a, b] = [x, y].map(|square| Term::apply(Symbol::Elementary(Elementary::Sqrt), vec![square]));
        assert_definitions(a, b, &none, [(x, &squares), (y, &squares)]);
    });
}

#[test]
fn definitions_of_functions_and_tables_give_the_executed_values() {
    let text = "format Q = q(4, 2) rounding floor;
        const T: [Q; 4] = [Q(k * k / 3) for k in 1..5];
        function f(n: int): int = if n <= 0 then 1 else if n == 1 then 3 else f(n - 1) + 2 * f(n - 2);
        program p(n: int) returns (y: real, z: real) { y := T[n]; z := f(n); }";
    let (module, id) = crate::common::last_procedure(text);
    let conditions = vc::generate(&module, Unit::Procedure(id), Treatment::Modular).unwrap();
    conditions.arena.enter(|| {
        let call = |symbol, at: i64| Term::apply(symbol, vec![at.into()]);
        let element = |at| call(Symbol::Table(0, Sort::Int), at);
        let function = |at| call(Symbol::Function(0, Sort::Int), at);
        let executed = |at| {
            let results = crate::common::results(text, &format!("n={at}"));
            let [y, z] =
                [0, 1].map(|at| vcgen::front::elaborate::parse_number(results.split(' ').nth(at).unwrap()).unwrap());
            [(element(at), Term::from(y) * 4), (function(at), Term::from(z))]
        };
        let values: Vec<(Term, Term)> = (0..4).flat_map(executed).collect();
        for at in 0..4 {
            let (a, b, index) = (element(at), function(at), at as usize);
            let exact = [Definition::Unfolding(a), Definition::Elements(a, index, index)];
            for definition in exact.into_iter().chain([Definition::Unfolding(b), Definition::Expansion(b)]) {
                let statement = definition.statement(&conditions.theory);
                let holds = Model::default().holds(statement.substitute(values.clone()));
                assert!(!statement.is(true) && holds, "{definition:?}");
            }
            let hull = Definition::Elements(a, 0, 3).statement(&conditions.theory);
            assert!(Model::default().holds(hull.substitute(values.clone())), "{hull:?}");
        }
    });
}

#[test]
fn substitution_and_instances_respect_counters() {
    Arena::collect(|| {
        let [x, k] = ["x", "k"].map(|name| Term::variable(name, Sort::Int));
        let all_below = Term::for_all(k, 0.into(), 3.into(), k.at_most(x));
        let passed_counter = all_below.substitute([(x, k)]);
        for value in multiples((1, 1), -1..=4) {
            assert_eq!(Model::default().with(k, &value).holds(passed_counter), value >= Rat::from(2));
            for at in -1..5 {
                let instance = Definition::Instance(all_below, at.into()).statement(&Theory::default());
                assert!(Model::default().with(x, &value).holds(instance), "{instance:?} at {value}");
            }
        }
    });
}
