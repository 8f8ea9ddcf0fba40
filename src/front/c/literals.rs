//! Constants, with the types that C gives them.

use super::expanded::tokens;
use super::preprocess::{may_be_own, words};
use super::types::{Form, Rank, unsupported};
use super::values::Value;
use super::{Read, Reader};
use crate::base::limits::{EXPONENT, LITERAL_DIGITS};
use crate::base::numeric::{FloatLayout, Rat};
use crate::base::source::{Flaw, Span};
use lang_c::ast::{Constant, FloatBase, FloatFormat, IntegerBase, StringLiteral};
use lang_c::span::Node;
use num_bigint::BigInt;

/// Digits with an optional point and exponent.
pub fn number(text: &str, radix: u32) -> Option<Rat> {
    let text = text.to_ascii_lowercase();
    let (digits, exponent) = text.split_once(if radix == 16 { 'p' } else { 'e' }).unwrap_or((&text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = exponent
        .parse::<i64>()
        .ok()
        .filter(|it| (-EXPONENT..=EXPONENT).contains(it) && text.len() <= LITERAL_DIGITS)?;
    let scale = if radix == 16 {
        Rat::power_of_two(exponent - 4 * fraction.len() as i64)
    } else {
        Rat::power_of_ten(exponent - fraction.len() as i64)
    };
    Some(Rat::from(BigInt::parse_bytes(format!("{whole}{fraction}").as_bytes(), radix)?) * scale)
}

pub fn character(text: &str) -> Option<i64> {
    code(text.strip_prefix('\'')?.strip_suffix('\'')?)
}

/// Whether `??` starts a trigraph is up to the build.
fn codes(pieces: &[String]) -> Option<Vec<i64>> {
    let codes = |piece: &String| {
        let mut rest = piece.strip_prefix('"')?.strip_suffix('"').filter(|it| it.is_ascii() && !it.contains("??"))?;
        let mut codes = Vec::new();
        while !rest.is_empty() {
            let (first, later) = rest.split_at(match rest.as_bytes() {
                [b'\\', b'x', digits @ ..] => 2 + digits.iter().take_while(|it| it.is_ascii_hexdigit()).count(),
                [b'\\', digits @ ..] => {
                    1 + digits.iter().take(3).take_while(|it| (b'0'..=b'7').contains(it)).count().max(1)
                }
                _ => 1,
            });
            codes.push(code(first)?);
            rest = later;
        }
        Some(codes)
    };
    pieces.iter().map(codes).collect::<Option<Vec<_>>>().map(|all| all.concat())
}

/// The value of one character or escape.
fn code(inside: &str) -> Option<i64> {
    let code = match inside.as_bytes() {
        [only] => i64::from(*only),
        [b'\\', b'x', ..] => i64::from_str_radix(&inside[2..], 16).ok()?,
        [b'\\', b'0'..=b'7', ..] if inside.len() <= 4 => i64::from_str_radix(&inside[1..], 8).ok()?,
        [b'\\', letter] => b"abtnvfr"
            .iter()
            .position(|it| it == letter)
            .map(|at| 7 + at as i64)
            .or(b"\\'\"?".contains(letter).then_some((*letter).into()))?,
        _ => return None,
    };
    (code < 128).then_some(code)
}

impl Reader<'_> {
    /// Those of a string, without the 0 that ends it.
    pub(super) fn characters(&mut self, written: &Node<StringLiteral>) -> Read<Vec<i64>> {
        let span = self.span(written);
        if self.range(written).start >= self.expanded.code_end {
            return Err(unsupported(span, "a string in an annotation"));
        } else if written.node.iter().any(|piece| piece.contains("__VCGEN_BUILD")) {
            return Err(unsupported(span, "a string that depends on the build, as `__FILE__` and `__DATE__` do,"));
        } else if self.expanded.can_quote && self.may_quote_own_macro(written) {
            return Err(unsupported(
                span,
                "a string from a macro, which `#` may have made of a standard macro's value,",
            ));
        }
        codes(&written.node).ok_or_else(|| unsupported(span, "a string that is not plain ASCII"))
    }

    fn may_quote_own_macro(&mut self, written: &Node<StringLiteral>) -> bool {
        let whole = self.range(written);
        let pieces: Vec<_> = tokens(&self.expanded.text[whole.clone()]).collect();
        pieces.into_iter().any(|piece| {
            let piece = whole.start + piece.start..whole.start + piece.end;
            let (span, made) = (self.place(piece.clone()), &self.expanded.text[piece]);
            self.module.sources.text(span) != made && words(made).any(may_be_own)
        })
    }

    pub(super) fn literal(&mut self, constant: &Constant, span: Span) -> Read<Value> {
        let too_large = || Flaw::new(span, "this constant is too large for its type");
        let (value, form) = match constant {
            Constant::Integer(written) if !written.suffix.imaginary => {
                let value =
                    number(&written.number, [10, 8, 16, 2][written.base.clone() as usize]).ok_or_else(too_large)?;
                let (may_be_signed, is_decimal) = (!written.suffix.unsigned, written.base == IntegerBase::Decimal);
                let ranks = [Rank::Int, Rank::Long, Rank::LongLong].into_iter().skip(written.suffix.size as usize);
                let mut types = ranks.flat_map(|rank| [true, false].map(|is_signed| self.integer(rank, is_signed)));
                let suits = |it: &super::types::Integer| {
                    if it.is_signed {
                        may_be_signed
                    } else {
                        !may_be_signed || !is_decimal || self.options.is_c89 && it.rank == Rank::Long
                    }
                };
                let ty = types.find(|it| suits(it) && it.layout().in_range(&value)).ok_or_else(too_large)?;
                (value, Form::Integer(ty))
            }
            Constant::Float(written)
                if !written.suffix.imaginary
                    && matches!(written.suffix.format, FloatFormat::Float | FloatFormat::Double) =>
            {
                let float =
                    if written.suffix.format == FloatFormat::Float { FloatLayout::SINGLE } else { self.double() };
                let value = number(&written.number, if written.base == FloatBase::Decimal { 10 } else { 16 });
                (value.and_then(|value| float.convert(&value)).ok_or_else(too_large)?, Form::Float(float))
            }
            Constant::Character(text) if let Some(code) = character(text) => (code.into(), Form::Integer(self.int())),
            _ => return Err(unsupported(span, "this constant")),
        };
        Ok(Value::literal(value, form, span))
    }
}
