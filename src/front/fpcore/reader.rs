//! FPCore's S-expressions and numbers.

use crate::base::limits;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use crate::front::elaborate::parse_number;

#[derive(Debug)]
pub struct Datum<'a> {
    pub form: Form<'a>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Form<'a> {
    /// A symbol or a number.
    Word(&'a str),
    Text(String),
    List(Vec<Datum<'a>>),
}

impl<'a> Datum<'a> {
    pub fn word(&self) -> Option<&'a str> {
        if let Form::Word(word) = self.form { Some(word) } else { None }
    }

    pub fn list(&self) -> Option<&[Datum<'a>]> {
        if let Form::List(items) = &self.form { Some(items) } else { None }
    }

    /// The operator and the operands of `(word …)`.
    pub fn application(&self) -> Option<(&'a str, &[Datum<'a>])> {
        self.list()?.split_first().and_then(|(head, rest)| Some((head.word()?, rest)))
    }

    /// The value of a numeric literal, and its spelling in a spec.
    pub fn number(&self) -> Result<Option<(Rat, String)>, Flaw> {
        let (text, keeps_spelling) = match (self.word(), self.application()) {
            (Some(word), _) if looks_numeric(word) => respell(word),
            (_, Some(("digits", [mantissa, exponent, base]))) => {
                let [mantissa, exponent, base] = [mantissa, exponent, base].map(|part| {
                    part.word().filter(|word| looks_numeric(word)).map_or("?".into(), |word| respell(word).0)
                });
                (format!("({mantissa}) * ({base})^({exponent})"), false)
            }
            _ => return Ok(None),
        };
        let value =
            parse_number(&text).map_err(|error| Flaw::new(self.span, format!("bad number: {}", error.message)))?;
        let spelling = if keeps_spelling { text } else { value.to_readable() };
        Ok(Some((value, spelling)))
    }
}

fn looks_numeric(word: &str) -> bool {
    let unsigned = word.strip_prefix(['+', '-']).unwrap_or(word);
    unsigned.strip_prefix('.').unwrap_or(unsigned).starts_with(|c: char| c.is_ascii_digit())
}

/// A literal as an expression of the spec language, and whether that is a plain decimal.
fn respell(word: &str) -> (String, bool) {
    let (sign, unsigned) = word.strip_prefix('-').map_or(("", word.trim_start_matches('+')), |rest| ("-", rest));
    let lower = unsigned.to_ascii_lowercase();
    let Some(hex) = lower.strip_prefix("0x") else {
        let is_decimal =
            lower.replace("e-", "").replace("e+", "").chars().all(|c| c.is_ascii_digit() || ".e".contains(c));
        let text = format!("{sign}{}{lower}", if lower.starts_with('.') { "0" } else { "" });
        return (text.strip_suffix('.').unwrap_or(&text).into(), is_decimal);
    };
    let (mantissa, exponent) = hex.split_once('p').unwrap_or((hex, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    (format!("{sign}0x{whole}{fraction} * 2^({} - {})", exponent.trim_start_matches('+'), 4 * fraction.len()), false)
}

/// The top-level forms of a file.
pub fn read(file: u32, text: &str) -> Result<Vec<Datum<'_>>, Flaw> {
    let span = |start: usize, end: usize| Span { file, start: start as u32, end: end as u32 };
    let (mut items, mut open) = (Vec::new(), Vec::new());
    let mut chars = text.char_indices().peekable();
    while let Some((start, c)) = chars.next() {
        match c {
            ';' => while chars.next_if(|(_, c)| *c != '\n').is_some() {},
            '(' | '[' if open.len() >= limits::BRACKET_DEPTH => {
                let message = format!("brackets are nested past the limit of {}", limits::BRACKET_DEPTH);
                return Err(Flaw::new(span(start, start + 1), message));
            }
            '(' | '[' => open.push((start, if c == '(' { ')' } else { ']' }, std::mem::take(&mut items))),
            ')' | ']' => {
                let (from, _, outer) = (open.pop().filter(|bracket| bracket.1 == c))
                    .ok_or_else(|| Flaw::new(span(start, start + 1), format!("this `{c}` matches no open bracket")))?;
                let list = Form::List(std::mem::replace(&mut items, outer));
                items.push(Datum { form: list, span: span(from, start + 1) });
            }
            '"' => {
                let mut content = String::new();
                let end = loop {
                    match chars.next() {
                        Some((end, '"')) => break end + 1,
                        Some((_, '\\')) => content.extend(chars.next().map(|(_, escaped)| escaped)),
                        Some((_, c)) => content.push(c),
                        None => return Err(Flaw::new(span(start, start + 1), "this string has no closing `\"`")),
                    }
                };
                items.push(Datum { form: Form::Text(content), span: span(start, end) });
            }
            _ if c.is_whitespace() => {}
            _ => {
                while chars.next_if(|(_, c)| !c.is_whitespace() && !"()[]\";".contains(*c)).is_some() {}
                let end = chars.peek().map_or(text.len(), |(at, _)| *at);
                items.push(Datum { form: Form::Word(&text[start..end]), span: span(start, end) });
            }
        }
    }
    match open.last() {
        Some((start, close, _)) => {
            Err(Flaw::new(span(*start, start + 1), format!("this bracket has no closing `{close}`")))
        }
        None => Ok(items),
    }
}
