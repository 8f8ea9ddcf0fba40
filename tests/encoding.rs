//! The logic against plain arithmetic, on small finite models.

mod common;

use vcgen::interpreter::{self, Ending, Settings, Value};
use vcgen::kernel::definitions::{Definition, step_of};
use vcgen::logic::{Arena, Evaluator, Grid, Node, Sign, Sort, Symbol, Term, TermMap, subterms};
use vcgen::numeric::{Elementary, FixedLayout, FloatLayout, Overflow, Rat, Rounding};
use vcgen::solver::{Answer, Logic, Query, Solver};
use vcgen::typed::{Kind, Module, ProcedureId, Unit};
use vcgen::vc::{self, Conditions, Source, Theory, Treatment};

/// Which way a rounding goes where its mode leaves a choice.
#[derive(Clone, Copy, Debug, Default)]
enum Choice {
    #[default]
    AsExecuted,
    Down,
    Up,
}

/// The meaning of terms, with no use of the normal form. A condition is 0 or 1.
#[derive(Clone, Debug, Default)]
struct Model {
    values: TermMap<Rat>,
    choice: Choice,
}

fn bit(value: bool) -> Rat {
    Rat::from(i64::from(value))
}

fn reciprocal(value: &Rat) -> Rat {
    if value.is_zero() { Rat::ZERO } else { value.recip() }
}

fn power(base: &Rat, exponent: &Rat) -> Rat {
    base.checked_pow(exponent).unwrap_or(Rat::ZERO)
}

impl Model {
    /// `term` is a multiple of one variable.
    fn set(&mut self, term: Term, value: &Rat) {
        let (scale, variable) = term.primitive();
        self.values.insert(variable, value / scale);
    }

    fn holds(&self, term: Term) -> bool {
        self.value(term).is_one()
    }

    fn round(&self, mode: Rounding, exact: &Rat) -> Rat {
        match self.choice {
            Choice::AsExecuted => mode.to_integer(exact),
            Choice::Down => mode.outcomes(exact).0,
            Choice::Up => mode.outcomes(exact).1,
        }
    }

    fn value(&self, term: Term) -> Rat {
        let of = |term: &Term| self.value(*term);
        match &*term.node() {
            Node::Bool(value) => bit(*value),
            Node::Variable { .. } => self.values[&term].clone(),
            Node::Sum(constant, parts) => parts.iter().fold(constant.clone(), |sum, (part, by)| sum + of(part) * by),
            Node::Product(factors) => {
                factors.iter().fold(Rat::ONE, |all, (factor, times)| all * of(factor).pow(*times))
            }
            Node::Inverse(operand) => reciprocal(&of(operand)),
            Node::Abs(operand) => of(operand).abs(),
            Node::Group(operand) => of(operand),
            Node::Choice(test, then, otherwise) => of(if self.holds(*test) { then } else { otherwise }),
            Node::Round(Grid::Integers(_), mode, exact) => self.round(*mode, &of(exact)),
            Node::Round(Grid::Multiples(step), mode, exact) => self.round(*mode, &(of(exact) / of(step))) * of(step),
            Node::Round(Grid::Floats(layout), mode, exact) => layout.round(&of(exact), *mode),
            Node::Apply(Symbol::Power, parts) => power(&of(&parts[0]), &of(&parts[1])),
            Node::Apply(Symbol::BitAnd, parts) => (of(&parts[0]).numer() & of(&parts[1]).numer()).into(),
            Node::Apply(Symbol::Elementary(Elementary::Sqrt), square) => {
                let square = of(&square[0]).abs();
                Rat::new(square.numer().sqrt(), square.denom().sqrt())
            }
            Node::Compare(Sign::Zero, value) => bit(of(value).is_zero()),
            Node::Compare(Sign::NonNegative, value) => bit(!of(value).is_negative()),
            Node::Compare(Sign::Positive, value) => bit(of(value).is_positive()),
            Node::Not(inner) => bit(!self.holds(*inner)),
            Node::And(parts) => bit(parts.iter().all(|part| self.holds(*part))),
            Node::Or(parts) => bit(parts.iter().any(|part| self.holds(*part))),
            Node::ForAll { counter, from, to, body } => {
                let [from, to] = [from, to].map(|bound| of(bound).to_i64().unwrap());
                bit((from..to).all(|at| self.with(*counter, &at.into()).holds(*body)))
            }
            Node::Apply(symbol, _) => panic!("{symbol:?} has no meaning here"),
        }
    }

    fn with(&self, variable: Term, value: &Rat) -> Model {
        let mut model = self.clone();
        model.set(variable, value);
        model
    }

    /// Asserts that the term has the value, that its sort allows it, and that `Evaluator` does not rule it out.
    #[track_caller]
    fn assert_value(&self, term: Term, expected: &Rat, context: &dyn Fn() -> String) {
        assert_eq!(&self.value(term), expected, "{term:?} in {self:?}: {}", context());
        let is_on_grid = step_of(term).is_none_or(|step| expected.is_multiple_of(&self.value(step)));
        assert!(is_on_grid, "the sort of {term:?} in {self:?}: {}", context());
        let closed = term.substitute(self.values.iter().map(|(variable, value)| (*variable, value.into())));
        let agrees = match term.sort() {
            Sort::Bool => Evaluator::new(96).truth(closed).is_none_or(|truth| bit(truth) == *expected),
            _ => Evaluator::enclose(closed).is_none_or(|(low, high)| &low <= expected && expected <= &high),
        };
        assert!(agrees && &self.value(closed) == expected, "{closed:?} is not {expected}: {}", context());
    }
}

fn values_of(layout: &FixedLayout) -> Vec<Rat> {
    (0..layout.count().to_i64().unwrap()).map(|count| &layout.min + &layout.step * Rat::from(count)).collect()
}

fn multiples(step: (i64, i64), counts: std::ops::RangeInclusive<i64>) -> Vec<Rat> {
    counts.map(|count| Rat::ratio(count * step.0, step.1)).collect()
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
    common::parse(&format!("format D {format};\n{}", OPERATIONS.iter().enumerate().map(program).collect::<String>()))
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
    let term = state.iter().find(|(variable, _)| *variable == module[id].results[0]).unwrap().1;
    for a in values_of(&left) {
        for b in values_of(&right) {
            let context = || format!("`{code}` on {types:?} at {a}, {b} in {format:?}");
            model.set(conditions.inputs[0], &a);
            model.set(conditions.inputs[1], &b);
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

/// Asserts that the definitions of `a` and `b` hold at each point.
fn assert_definitions(a: Term, b: Term, base: &Model, [(x, xs), (y, ys)]: [(Term, &[Rat]); 2]) {
    let edges = multiples((1, 4), -6..=6).into_iter().map(|edge| Definition::Beyond(a, edge));
    let binades = (-4..4).map(|exponent| Definition::Binade(a, exponent));
    let own = [Definition::Meaning(a), Definition::Meaning(b), Definition::Gap(a), Definition::Pair(a, b)];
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
    let (module, id) = common::last_procedure(text);
    let conditions = vc::generate(&module, Unit::Procedure(id), Treatment::Modular).unwrap();
    conditions.arena.enter(|| {
        let call = |symbol, at: i64| Term::apply(symbol, vec![at.into()]);
        let element = |at| call(Symbol::Table(0, Sort::Int), at);
        let function = |at| call(Symbol::Function(0, Sort::Int), at);
        let executed = |at| {
            let results = common::results(text, &format!("n={at}"));
            let [y, z] = [0, 1].map(|at| vcgen::elaborate::parse_number(results.split(' ').nth(at).unwrap()).unwrap());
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
struct Generator {
    rng: fastrand::Rng,
    model: Model,
    variables: Vec<Term>,
    step: Term,
}

impl Generator {
    fn new(seed: u64, only_integers: bool) -> Generator {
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
            14 => (s.floor().bit_and(t.floor()), and(&a, &b)),
            15 if !clamped.1.is_negative() => {
                let mask = power(&2.into(), &clamped.1) - Rat::ONE;
                (s.floor().bit_and(Term::from(2).pow(clamped.0) - 1), and(&a, &mask))
            }
            16 if !b.is_zero() => (s.modulo(t), &a - (&a / b.abs()).floor() * b.abs()),
            17 => (s.grouped(), a),
            _ => {
                let (test, holds) = self.condition(depth - 1);
                (test.choose(s, t), if holds { a } else { b })
            }
        }
    }

    fn condition(&mut self, depth: u32) -> (Term, bool) {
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
                let answer = solver.session().decide(&query).0;
                assert!(matches!(answer, Answer::Sat(_) | Answer::Unknown), "{answer:?} in {logic:?}, seed {seed}");
                as_bits += u32::from(logic == Logic::Bits && matches!(answer, Answer::Sat(_)));
            }
        });
    }
    assert!(as_bits > 75, "only {as_bits} problems were solved as bit-vectors");
}
