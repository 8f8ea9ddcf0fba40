//! Bounded integer problems as bit-vectors, for bit operations and wrapping products.
//!
//! Every value is a signed vector over a constant denominator, in a width that holds its whole interval. So
//! nothing wraps, and the translation is exact.

use super::Describer;
use super::smtlib::{Script, symbol};
use crate::base::limits::with_stack;
use crate::base::numeric::{Interval, Lean, Range, Rat, Rounding};
use crate::proof::logic::{Grid, Node, Sign, Sort, Symbol, Term, TermMap};
use num_bigint::BigInt;
use std::fmt::Write;

const MAX_WIDTH: u64 = 300;
/// A denominator may be wider than any vector, but a chain of products must not grow without end.
const MAX_CONSTANT_WIDTH: u64 = 1 << 12;

/// An integer in a range.
#[derive(Clone)]
struct Word {
    text: String,
    range: Range,
}

fn width_of(range: &Range) -> u64 {
    range.bits().max(2)
}

impl Word {
    fn constant(value: Rat) -> Word {
        let range = Range::point(value);
        let bits = range.low.numer() & ((BigInt::from(1) << width_of(&range)) - 1);
        Word { text: format!("(_ bv{bits} {})", width_of(&range)), range }
    }

    fn width(&self) -> u64 {
        width_of(&self.range)
    }

    /// Its logarithm, if it is a constant power of two.
    fn as_shift(&self) -> Option<i64> {
        self.range.as_point().filter(|value| value.is_power_of_two()).map(Rat::exponent)
    }

    /// The value modulo `2^width`.
    fn at(&self, width: u64) -> String {
        resize(&self.text, self.width(), width)
    }
}

fn resize(text: &str, from: u64, to: u64) -> String {
    match to.cmp(&from) {
        std::cmp::Ordering::Equal => text.into(),
        std::cmp::Ordering::Greater => format!("((_ sign_extend {}) {text})", to - from),
        std::cmp::Ordering::Less => format!("((_ extract {} 0) {text})", to - 1),
    }
}

struct Translator<'a> {
    describer: Option<&'a Describer<'a>>,
    script: Script,
    /// What the assertions themselves say of the range of an unknown.
    bounds: TermMap<Interval>,
    numbers: TermMap<Option<(Word, Word)>>,
    formulas: TermMap<Option<String>>,
    names: usize,
}

/// An assertion that cannot be said is left out, which only adds models. `None` if the last one cannot.
pub fn translate(terms: &[Term], describer: Option<&Describer>) -> Option<(Script, Vec<String>)> {
    let script = Script { text: String::new(), constants: TermMap::default() };
    let (bounds, numbers, formulas) = Default::default();
    let mut translator = Translator { describer, script, bounds, numbers, formulas, names: 0 };
    for literal in terms.iter().flat_map(|term| term.conjuncts()) {
        if let Node::Compare(sign @ (Sign::NonNegative | Sign::Zero), value) = *literal.node()
            && let (constant, parts) = value.linear()
            && let [(unknown, times)] = &parts[..]
        {
            let product =
                if sign == Sign::Zero { Interval::point(-constant) } else { Interval::from(-constant, false) };
            let known = translator.bounds.entry(*unknown).or_default();
            *known = known.meet(&product.scaled(&times.recip()));
        }
    }
    let formulas: Vec<Option<String>> = terms.iter().map(|term| translator.formula(*term)).collect();
    formulas.last()?.as_ref()?;
    Some((translator.script, formulas.into_iter().map(|formula| formula.unwrap_or("true".into())).collect()))
}

impl Translator<'_> {
    fn define(&mut self, sort: &str, text: String) -> String {
        self.names += 1;
        writeln!(self.script.text, "(define-fun part!{} () {sort} {text})", self.names).ok();
        format!("part!{}", self.names)
    }

    /// `spell` writes the value in the width that it is given, which is at least `least_width`.
    fn word(&mut self, range: Range, least_width: u64, spell: impl FnOnce(u64) -> String) -> Option<Word> {
        let width = width_of(&range);
        let working = Some(width.max(least_width)).filter(|working| *working <= MAX_WIDTH)?;
        Some(Word { text: self.define(&format!("(_ BitVec {width})"), resize(&spell(working), working, width)), range })
    }

    fn plus(&mut self, a: &Word, b: &Word) -> Option<Word> {
        self.word(a.range.plus(&b.range), 0, |width| format!("(bvadd {} {})", a.at(width), b.at(width)))
    }

    fn times(&mut self, a: &Word, b: &Word) -> Option<Word> {
        if let Some((_, other)) = [(a, b), (b, a)].into_iter().find(|(one, _)| one.as_shift() == Some(0)) {
            return Some(other.clone());
        }
        let range = a.range.times(&b.range);
        match range.as_point() {
            Some(value) => (value.bits() <= MAX_CONSTANT_WIDTH).then(|| Word::constant(range.low)),
            None => self.word(range, 0, |width| format!("(bvmul {} {})", a.at(width), b.at(width))),
        }
    }

    fn choice(&mut self, condition: &str, a: &Word, b: &Word) -> Option<Word> {
        self.word(a.range.hull(&b.range), 0, |width| format!("(ite {condition} {} {})", a.at(width), b.at(width)))
    }

    fn is_negative(word: &Word) -> String {
        format!("(bvslt {} (_ bv0 {}))", word.text, word.width())
    }

    fn negated(&mut self, word: &Word) -> Option<Word> {
        self.times(word, &Word::constant(-Rat::ONE))
    }

    /// `floor(top / bottom)`, where the bottom is at least 1.
    fn floor(&mut self, top: &Word, bottom: &Word) -> Option<Word> {
        let width = top.width().max(bottom.width()) + 2;
        self.word(top.range.combined(&bottom.range, |a, b| (a / b).floor()), width, |width| {
            let (a, b) = (top.at(width), bottom.at(width));
            match bottom.as_shift() {
                Some(shift) => format!("(bvashr {a} (_ bv{shift} {width}))"),
                None => format!("(bvsdiv (bvsub {a} (bvsmod {a} {b})) {b})"),
            }
        })
    }

    /// A numerator, and a denominator that is at least 1.
    fn number(&mut self, term: Term) -> Option<(Word, Word)> {
        if let Some(known) = self.numbers.get(&term) {
            return known.clone();
        }
        let fraction = with_stack(|| self.fraction(term));
        self.numbers.insert(term, fraction.clone());
        fraction
    }

    fn integer(&mut self, term: Term) -> Option<Word> {
        self.number(term).filter(|(_, bottom)| bottom.range.high.is_one()).map(|(top, _)| top)
    }

    /// The numerators over one denominator, and that denominator.
    fn align(&mut self, a: (Word, Word), b: (Word, Word)) -> Option<(Word, Word, Word)> {
        let (mut for_a, mut for_b) = (b.1.clone(), a.1.clone());
        if let (Some(under_a), Some(under_b)) = (a.1.range.as_point(), b.1.range.as_point()) {
            let common = under_a.gcd(under_b);
            (for_a, for_b) = (Word::constant(under_b / &common), Word::constant(under_a / &common));
        }
        Some((self.times(&a.0, &for_a)?, self.times(&b.0, &for_b)?, self.times(&a.1, &for_a)?))
    }

    fn fraction(&mut self, term: Term) -> Option<(Word, Word)> {
        let one = || Word::constant(Rat::ONE);
        let rational = |value: &Rat| (Word::constant(value.numer().into()), Word::constant(value.denom().into()));
        if let Some(spelt) = self.with_low_bits(term).or_else(|| self.with_or(term)) {
            return Some(spelt);
        }
        Some(match &*term.node() {
            Node::Sum(constant, parts) => parts.iter().try_fold(rational(constant), |sum, (part, times)| {
                let (part, times) = (self.number(*part)?, rational(times));
                let weighted = (self.times(&part.0, &times.0)?, self.times(&part.1, &times.1)?);
                let (a, b, bottom) = self.align(sum, weighted)?;
                Some((self.plus(&a, &b)?, bottom))
            })?,
            Node::Product(factors) => {
                let mut each =
                    factors.iter().flat_map(|(factor, exponent)| std::iter::repeat_n(*factor, *exponent as usize));
                each.try_fold((one(), one()), |product, factor| {
                    let factor = self.number(factor)?;
                    Some((self.times(&product.0, &factor.0)?, self.times(&product.1, &factor.1)?))
                })?
            }
            Node::Inverse(operand) => {
                let (top, bottom) = self.number(*operand)?;
                let (flipped, minus_top) = (self.negated(&bottom)?, self.negated(&top)?);
                let is_zero = format!("(= {} (_ bv0 {}))", top.text, top.width());
                let signed = self.choice(&Self::is_negative(&top), &flipped, &bottom)?;
                let size = self.choice(&Self::is_negative(&top), &minus_top, &top)?;
                let range = Range::new(1, size.range.high.clone().max(Rat::ONE));
                let size =
                    self.word(range, 0, |width| format!("(ite {is_zero} (_ bv1 {width}) {})", size.at(width)))?;
                (self.choice(&is_zero, &Word::constant(Rat::ZERO), &signed)?, size)
            }
            Node::Group(operand) => self.number(*operand)?,
            Node::Abs(operand) => {
                let (top, bottom) = self.number(*operand)?;
                let flipped = self.negated(&top)?;
                (self.choice(&Self::is_negative(&top), &flipped, &top)?, bottom)
            }
            Node::Choice(condition, then, otherwise) => {
                let (condition, then, otherwise) =
                    (self.formula(*condition)?, self.number(*then)?, self.number(*otherwise)?);
                let (a, b, bottom) = self.align(then, otherwise)?;
                (self.choice(&condition, &a, &b)?, bottom)
            }
            Node::Round(Grid::Integers(_), Rounding::Floor, operand) => {
                let (top, bottom) = self.number(*operand)?;
                (self.floor(&top, &bottom)?, one())
            }
            Node::Round(Grid::Integers(_), mode, operand) => self.number(self.spelt_out(term, *operand, *mode))?,
            Node::Apply(Symbol::BitAnd, operands) => (self.bitwise("bvand", operands)?, one()),
            Node::Apply(Symbol::Power, parts) if parts[0] == Term::from(2) => {
                let mut power = |exponent: Term| {
                    let count = self.integer(exponent.greatest(Term::from(0)))?;
                    let most = self
                        .integer(exponent)?
                        .range
                        .high
                        .max(Rat::ZERO)
                        .to_i64()
                        .filter(|most| *most < MAX_WIDTH as i64)?;
                    self.word(Range::new(1, Rat::power_of_two(most)), count.width(), |width| {
                        format!("(bvshl (_ bv1 {width}) {})", count.at(width))
                    })
                };
                (power(parts[1])?, power(-parts[1])?)
            }
            _ if term.is_integer() => (self.unknown(term)?, one()),
            _ => return None,
        })
    }

    fn bitwise(&mut self, operator: &str, operands: &[Term]) -> Option<Word> {
        let (a, b) = (self.integer(operands[0])?, self.integer(operands[1])?);
        let half = Rat::power_of_two(a.width().max(b.width()) as i64 - 1);
        let signed = [&a, &b].iter().filter(|word| word.range.low.is_negative()).count();
        let low = if signed > usize::from(operator == "bvand") { -&half } else { Rat::ZERO };
        self.word(Range::new(low, half - Rat::ONE), 0, |width| format!("({operator} {} {})", a.at(width), b.at(width)))
    }

    /// `weight * word + rest`.
    fn combined(&mut self, weight: &Rat, word: &Word, rest: Term) -> Option<(Word, Word)> {
        let weighted =
            (self.times(word, &Word::constant(weight.numer().into()))?, Word::constant(weight.denom().into()));
        let rest = self.number(rest)?;
        let (a, b, bottom) = self.align(rest, weighted)?;
        Some((self.plus(&a, &b)?, bottom))
    }

    /// A sum with `a + b - (a & b)` in it, which is an or, or with twice the and, which is an exclusive one.
    fn with_or(&mut self, sum: Term) -> Option<(Word, Word)> {
        let parts = sum.linear().1;
        let (and, times) = parts.iter().rfind(|part| part.0.is_bit_and())?;
        let both = and.node().operands();
        let (operator, weight, rest) = [("bvor", 1), ("bvxor", 2)].into_iter().find_map(|(operator, count)| {
            let weight = -times / Rat::from(count);
            let rest = sum - (both[0] + both[1] - *and * count) * &weight;
            (rest.linear().1.len() + 2 < parts.len()).then_some((operator, weight, rest))
        })?;
        let word = self.bitwise(operator, &both)?;
        self.combined(&weight, &word, rest)
    }

    /// A sum with `t - floor(t)` in it, where that is the low bits of a word. As a subtraction, the solver would not
    /// see that the high bits cancel.
    fn with_low_bits(&mut self, sum: Term) -> Option<(Word, Word)> {
        let parts = sum.linear().1;
        let (exact, weight, rest) = parts.iter().rev().take(4).find_map(|(part, times)| {
            let Node::Round(Grid::Integers(_), Rounding::Floor, exact) = *part.node() else { return None };
            let rest = sum + (exact - *part) * times;
            (rest.linear().1.len() + 1 < parts.len()).then(|| (exact, -times, rest))
        })?;
        let (top, bottom) = self.number(exact)?;
        let bits = bottom.as_shift().filter(|bits| *bits > 0)? as u64;
        let low_bits = |width| format!("((_ zero_extend {}) {})", width - bits, top.at(bits));
        let remainder = self.word(Range::new(0, &bottom.range.low - Rat::ONE), 0, low_bits)?;
        self.combined(&(weight / bottom.range.low), &remainder, rest)
    }

    /// A rounding in terms of floors. Where the mode leaves a choice, it is a condition about which nothing is known.
    fn spelt_out(&self, term: Term, exact: Term, mode: Rounding) -> Term {
        let (up, down) = match mode.is_nearest() {
            true => ((exact + Rat::HALF).floor(), (exact - Rat::HALF).ceil()),
            false => (exact.ceil(), exact.floor()),
        };
        match mode.lean() {
            _ if mode.is_loose() => Term::apply(Symbol::Function(usize::MAX, Sort::Bool), vec![term]).choose(up, down),
            Lean::Never => down,
            Lean::Always => up,
            Lean::IfNegative => exact.at_least(0).choose(down, up),
            Lean::IfPositive => exact.at_least(0).choose(up, down),
            Lean::IfOdd => up.modulo(Term::from(2)).equals(0).choose(up, down),
        }
    }

    /// Its bounds are asserted here, since the intervals that they lead to decide the widths of all else.
    fn unknown(&mut self, term: Term) -> Option<Word> {
        let range = Range::of_steps(self.bounds.get(&term)?, &Rat::ONE)?;
        let width = Some(width_of(&range)).filter(|width| *width <= MAX_WIDTH)?;
        self.names += 1;
        let name = format!("{}w{width}", symbol(term, self.names, self.describer));
        let [least, greatest] = range.ends().map(|end| Word::constant(end).at(width));
        writeln!(
            self.script.text,
            "(declare-const {name} (_ BitVec {width}))\n(assert (and (bvsle {least} {name}) (bvsle {name} {greatest})))"
        )
        .ok();
        self.script.constants.insert(term, (name.clone(), 'V'));
        Some(Word { text: name, range })
    }

    fn formula(&mut self, term: Term) -> Option<String> {
        if let Some(known) = self.formulas.get(&term) {
            return known.clone();
        }
        let name = with_stack(|| self.condition(term)).map(|text| self.define("Bool", text));
        self.formulas.insert(term, name.clone());
        name
    }

    fn condition(&mut self, term: Term) -> Option<String> {
        Some(match &*term.node() {
            Node::Bool(value) => value.to_string(),
            Node::Not(inner) => format!("(not {})", self.formula(*inner)?),
            node @ (Node::And(parts) | Node::Or(parts)) => {
                let parts = parts.iter().map(|part| self.formula(*part)).collect::<Option<Vec<_>>>()?;
                format!("({} {})", if matches!(node, Node::And(_)) { "and" } else { "or" }, parts.join(" "))
            }
            Node::Compare(sign, value) => {
                let (top, _) = self.number(*value)?;
                let relation = ["=", "bvsge", "bvsgt"][*sign as usize];
                format!("({relation} {} (_ bv0 {}))", top.text, top.width())
            }
            _ => {
                self.names += 1;
                let name = symbol(term, self.names, self.describer.filter(|_| term.is_variable()));
                writeln!(self.script.text, "(declare-const {name} Bool)").ok();
                self.script.constants.insert(term, (name.clone(), 'B'));
                name
            }
        })
    }
}
