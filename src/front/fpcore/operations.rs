//! FPCore's constants and operators as spec text.

use super::reader::Datum;
use super::term::{Level, Term};
use super::translate::{Mode, Translated, Translator};
use crate::base::numeric::{Layout, Rat};
use crate::base::source::Flaw;

const CONSTANTS: [(&str, &str); 13] = [
    ("PI", "pi"),
    ("PI_2", "pi / 2"),
    ("PI_4", "pi / 4"),
    ("M_1_PI", "1 / pi"),
    ("M_2_PI", "2 / pi"),
    ("M_2_SQRTPI", "2 / sqrt(pi)"),
    ("E", "exp(1)"),
    ("LN2", "ln(2)"),
    ("LN10", "ln(10)"),
    ("LOG2E", "1 / ln(2)"),
    ("LOG10E", "1 / ln(10)"),
    ("SQRT2", "sqrt(2)"),
    ("SQRT1_2", "sqrt(1/2)"),
];

/// Operations that are an exact formula, rounded once. `#` and a digit stand for an operand.
const FORMULAS: [(&str, usize, &str); 9] = [
    ("sqrt", 1, "sqrt(#0)"),
    ("hypot", 2, "sqrt(#0 * #0 + #1 * #1)"),
    ("fma", 3, "#0 * #1 + #2"),
    ("floor", 1, "floor(#0)"),
    ("ceil", 1, "ceil(#0)"),
    ("trunc", 1, "if #0 < 0 then ceil(#0) else floor(#0)"),
    ("round", 1, "if #0 < 0 then ceil(#0 - 1/2) else floor(#0 + 1/2)"),
    ("fdim", 2, "max(#0 - #1, 0)"),
    ("copysign", 2, "if #1 < 0 then -abs(#0) else abs(#0)"),
];

/// The same, for those that code may apply only to constants.
const IRRATIONAL_FORMULAS: [(&str, usize, &str); 13] = [
    ("sin", 1, "sin(#0)"),
    ("cos", 1, "cos(#0)"),
    ("tan", 1, "tan(#0)"),
    ("asin", 1, "asin(#0)"),
    ("acos", 1, "acos(#0)"),
    ("atan2", 2, "atan2(#0, #1)"),
    ("tanh", 1, "tanh(#0)"),
    ("exp2", 1, "exp2(#0)"),
    ("atan", 1, "atan(#0)"),
    ("exp", 1, "exp(#0)"),
    ("log", 1, "ln(#0)"),
    ("log2", 1, "log2(#0)"),
    ("log10", 1, "log10(#0)"),
];

impl<'a> Translator<'a, '_> {
    fn rounded(&self, exact: Term) -> Term {
        if self.mode == Mode::Code {
            Term { text: format!("Q({})", exact.text), level: Level::Call, ..exact }
        } else {
            exact
        }
    }

    pub fn literal(&self, literal: (Rat, String)) -> Term {
        let level = match &literal.1 {
            text if text.contains('/') => Level::Product,
            text if text.starts_with('-') => Level::Signed,
            _ => Level::Atom,
        };
        self.rounded(Term { literal: Some(literal.clone()), ..Term::of(literal.1, level, &[]) })
    }

    pub fn named_constant(&self, name: &str, datum: &Datum) -> Translated {
        match (name, CONSTANTS.iter().find(|constant| constant.0 == name)) {
            (_, Some((_, text))) => Ok(self.rounded(Term::of((*text).into(), Level::Product, &[]))),
            ("TRUE" | "FALSE", _) => Ok(Term { is_condition: true, ..Term::of(name.to_lowercase(), Level::Atom, &[]) }),
            ("INFINITY" | "NAN", _) => {
                Err(Flaw::new(datum.span, format!("it uses {name}, which is not a real number")))
            }
            _ => Err(Flaw::new(datum.span, format!("`{name}` is not defined"))),
        }
    }

    /// Beside a machine value, an integer of the format needs no conversion, and its products are known to be exact.
    fn beside(&self, term: &Term, other: &Term) -> Term {
        let is_value = |value: &Rat| match &self.format.layout {
            Layout::Float(float) => float.contains(value),
            _ => self.format.fixed().is_some_and(|layout| layout.contains(value)),
        };
        match &term.literal {
            Some((value, _))
                if self.mode == Mode::Code && other.literal.is_none() && value.is_integer() && is_value(value) =>
            {
                Term::of(value.to_string(), Level::Signed, &[])
            }
            _ => term.clone(),
        }
    }

    fn infix(&self, left: &Term, symbol: &str, right: &Term, level: Level) -> Term {
        let text = format!("{} {symbol} {}", self.beside(left, right).at(level), self.beside(right, left).after(level));
        Term::of(text, level, &[left, right])
    }

    fn chain(&self, terms: Vec<Term>, symbol: &str, level: Level) -> Option<Term> {
        terms.into_iter().reduce(|left, right| self.infix(&left, symbol, &right, level))
    }

    pub fn operation(&mut self, operator: &str, operands: &'a [Datum<'a>], datum: &Datum) -> Translated {
        let refuse = |reason: String| Flaw::new(datum.span, reason);
        if matches!(operator, "tensor" | "tensor*" | "array" | "ref" | "dim" | "size") {
            return Err(refuse(format!("it uses `{operator}`, and specs have no tensors")));
        }
        let read = if matches!(operator, "and" | "or" | "not") { Self::condition } else { Self::number };
        let terms = operands.iter().map(|operand| read(self, operand)).collect::<Translated<Vec<_>>>()?;
        let (parts, count): (Vec<&Term>, _) = (terms.iter().collect(), terms.len());
        let of = |text, level| Some(Term::of(text, level, &parts));
        let term = match (operator, &terms[..]) {
            ("-", [only]) => of(format!("-{}", only.at(Level::Call)), Level::Signed),
            ("not", [only]) => of(format!("!{}", only.at(Level::Call)), Level::Not),
            ("fabs", [only]) => of(format!("abs({})", only.text), Level::Call),
            ("fmin" | "fmax", [a, b]) => of(format!("{}({}, {})", &operator[1..], a.text, b.text), Level::Call),
            ("fmod", [a, b]) => Some(self.infix(a, "%", b, Level::Product)),
            ("+" | "-", _) => self.chain(terms, operator, Level::Sum),
            ("*", _) | ("/", [_, _, ..]) => self.chain(terms, operator, Level::Product),
            ("and", _) => self.chain(terms, "&&", Level::And),
            ("or", _) => self.chain(terms, "||", Level::Or),
            ("<" | "<=" | ">" | ">=" | "==", [_, _, ..]) | ("!=", [_, _]) => {
                self.chain(terms, operator, Level::Comparison)
            }
            ("!=", [_, _, _, ..]) if count <= 16 => {
                let terms: Vec<_> = terms.into_iter().map(|term| self.bind("operand", term)).collect();
                let pairs = (0..count).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
                let tests = pairs.map(|(a, b)| self.infix(&terms[a], "!=", &terms[b], Level::Comparison));
                self.chain(tests.collect(), "&&", Level::And)
            }
            ("isfinite", [_]) => Some(self.named_constant("TRUE", datum)?),
            ("isnan" | "isinf", [_]) => Some(self.named_constant("FALSE", datum)?),
            ("signbit", [only]) => of(format!("{} < 0", only.at(Level::Sum)), Level::Comparison),
            ("pow", [base, exponent]) => match &exponent.literal {
                Some((size, _)) if size.is_integer() => of(format!("{}^{size}", base.at(Level::Call)), Level::Signed),
                _ => return Err(refuse("it uses `pow` with an exponent that is not a whole constant".into())),
            },
            _ => self.formula(operator, terms, datum)?,
        };
        term.ok_or_else(|| refuse(format!("it uses `{operator}` with {count} operand(s), which specs cannot express")))
    }

    fn formula(&mut self, operator: &str, terms: Vec<Term>, datum: &Datum) -> Translated<Option<Term>> {
        let find = |table: &[(&str, usize, &'static str)]| {
            table.iter().find(|entry| (entry.0, entry.1) == (operator, terms.len())).map(|entry| entry.2)
        };
        let irrational = find(&IRRATIONAL_FORMULAS);
        let Some(mut text) = irrational.or(find(&FORMULAS)).map(String::from) else { return Ok(None) };
        let needs_constants = irrational.is_some() && self.mode == Mode::Code;
        if needs_constants && terms.iter().any(|term| !term.reads.is_empty()) {
            let reason = format!("it applies `{operator}` to a variable, and machine arithmetic has no `{operator}`");
            return Err(Flaw::new(datum.span, reason));
        }
        // Inside a conversion arithmetic is exact, so an operand's own operations must be done outside it.
        let mut operands = Vec::new();
        for (at, term) in terms.into_iter().enumerate() {
            if needs_constants && term.literal.is_none() && !is_one_conversion(&term.text) {
                return Err(Flaw::new(datum.span, format!("it applies `{operator}` to a computed value")));
            }
            let operand = if needs_constants { term } else { self.bind("operand", term) };
            text = text.replace(&format!("#{at}"), &operand.at(Level::Call));
            operands.push(operand);
        }
        let level =
            if text.contains(") ") || text.contains("if ") || operator == "fma" { Level::Choice } else { Level::Call };
        let exact = Term::of(text, level, &operands.iter().collect::<Vec<_>>());
        Ok(Some(self.rounded(exact)))
    }
}

/// Whether the text is `Q(…)` as a whole.
fn is_one_conversion(text: &str) -> bool {
    let mut depth = 0;
    let closes = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ')' && depth == 0
    };
    text.starts_with("Q(") && text.find(closes) == Some(text.len() - 1)
}
