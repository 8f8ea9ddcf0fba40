//! The value of a term in a finite model.

use vcgen::base::numeric::{Elementary, Rat, Rounding};
use vcgen::proof::kernel::definitions::step_of;
use vcgen::proof::logic::{Evaluator, Grid, Node, Sign, Sort, Symbol, Term, TermMap};

/// Which way a rounding goes where its mode leaves a choice.
#[derive(Clone, Copy, Debug, Default)]
pub enum Choice {
    #[default]
    AsExecuted,
    Down,
    Up,
}

/// The meaning of terms, with no use of the normal form. A condition is 0 or 1.
#[derive(Clone, Debug, Default)]
pub struct Model {
    pub values: TermMap<Rat>,
    pub choice: Choice,
}

pub fn bit(value: bool) -> Rat {
    Rat::from(i64::from(value))
}

pub fn reciprocal(value: &Rat) -> Rat {
    if value.is_zero() { Rat::ZERO } else { value.recip() }
}

pub fn power(base: &Rat, exponent: &Rat) -> Rat {
    base.checked_pow(exponent).unwrap_or(Rat::ZERO)
}

impl Model {
    /// `term` is a multiple of one variable.
    pub fn set(&mut self, term: Term, value: &Rat) {
        let (scale, variable) = term.primitive();
        self.values.insert(variable, value / scale);
    }

    pub fn holds(&self, term: Term) -> bool {
        self.value(term).is_one()
    }

    pub fn round(&self, mode: Rounding, exact: &Rat) -> Rat {
        match self.choice {
            Choice::AsExecuted => mode.to_integer(exact),
            Choice::Down => mode.outcomes(exact).0,
            Choice::Up => mode.outcomes(exact).1,
        }
    }

    pub fn value(&self, term: Term) -> Rat {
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
            Node::Apply(Symbol::BitAnd, parts) => {
                (of(&parts[0]).floor().numer() & of(&parts[1]).floor().numer()).into()
            }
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

    pub fn with(&self, variable: Term, value: &Rat) -> Model {
        let mut model = self.clone();
        model.set(variable, value);
        model
    }

    /// Asserts that the term has the value, that its sort allows it, and that `Evaluator` does not rule it out.
    #[track_caller]
    pub fn assert_value(&self, term: Term, expected: &Rat, context: &dyn Fn() -> String) {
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

pub fn multiples(step: (i64, i64), counts: std::ops::RangeInclusive<i64>) -> Vec<Rat> {
    counts.map(|count| Rat::ratio(count * step.0, step.1)).collect()
}
