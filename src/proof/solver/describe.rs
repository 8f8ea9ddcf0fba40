//! Readable names and short descriptions of terms, for the comments of SMT-LIB files.

use crate::base::numeric::Rat;
use crate::base::source::printable;
use crate::proof::logic::{Node, Sign, Symbol, Term};
use crate::proof::vc::Theory;

pub struct Describer<'a>(pub &'a Theory);

const DESCRIPTION_CHARS: usize = 110;

impl Describer<'_> {
    /// A word for the term's head. It may hold any character.
    pub fn head(&self, term: Term) -> String {
        match &*term.node() {
            Node::Variable { name, .. } => name.to_string(),
            Node::Apply(Symbol::Function(index, _), _) => self.0.function_names[*index].clone(),
            Node::Apply(Symbol::Table(index, _), _) => self.0.tables[*index].name.clone(),
            Node::Apply(Symbol::Elementary(function), _) => function.name().into(),
            Node::Apply(Symbol::Array(index, _), _) => self.0.arrays[*index].0.clone(),
            Node::Apply(Symbol::Total(..), _) => "sum".into(),
            Node::Apply(Symbol::Pi, _) => "pi".into(),
            Node::Apply(Symbol::Power, _) => "power".into(),
            Node::Apply(Symbol::BitAnd, _) => "bit_and".into(),
            Node::Round(_, mode, _) => format!("round_{}", mode.name()),
            Node::Product(_) => "product".into(),
            Node::Inverse(_) => "inverse".into(),
            Node::Abs(_) => "abs".into(),
            Node::Choice(..) => "if".into(),
            Node::ForAll { .. } => "forall".into(),
            Node::Not(_) => "not".into(),
            Node::And(_) => "and".into(),
            Node::Or(_) => "or".into(),
            _ => "part".into(),
        }
    }

    /// One line, cut short, with numbers rounded.
    pub fn describe(&self, term: Term) -> String {
        let mut text = String::new();
        self.write(term, &mut text);
        if text.chars().count() > DESCRIPTION_CHARS {
            text = text.chars().take(DESCRIPTION_CHARS).chain("...".chars()).collect();
        }
        printable(&text)
    }

    fn write(&self, term: Term, text: &mut String) {
        if text.len() > 4 * DESCRIPTION_CHARS {
            return;
        }
        let number = |value: &Rat| match value {
            _ if value.bits() <= 20 => value.to_string(),
            _ if value.decimal_exponent().abs() < 9 => value.to_decimal(7),
            _ => format!(
                "{}e{}",
                (value / Rat::power_of_ten(value.decimal_exponent())).to_decimal(7),
                value.decimal_exponent()
            ),
        };
        match &*term.node() {
            Node::Bool(value) => *text += &value.to_string(),
            Node::Sum(constant, parts) if parts.is_empty() => *text += &number(constant),
            Node::Sum(constant, parts) => {
                text.push('(');
                for (position, (part, times)) in parts.iter().enumerate() {
                    *text += [["", "-"], [" + ", " - "]][usize::from(position > 0)][usize::from(times.is_negative())];
                    if !times.abs().is_one() {
                        *text += &format!("{}*", number(&times.abs()));
                    }
                    self.write(*part, text);
                }
                if !constant.is_zero() {
                    *text +=
                        &format!(" {} {}", if constant.is_negative() { '-' } else { '+' }, number(&constant.abs()));
                }
                text.push(')');
            }
            Node::Product(factors) => {
                for (position, (factor, exponent)) in factors.iter().enumerate() {
                    *text += if position > 0 { "*" } else { "" };
                    self.write(*factor, text);
                    if *exponent > 1 {
                        *text += &format!("^{exponent}");
                    }
                }
            }
            Node::Group(inner) => self.write(*inner, text),
            Node::Compare(sign, value) => {
                self.write(*value, text);
                *text += match sign {
                    Sign::Zero => " == 0",
                    Sign::NonNegative => " >= 0",
                    Sign::Positive => " > 0",
                };
            }
            node => {
                *text += &self.head(term);
                let operands = node.operands();
                for (position, operand) in operands.iter().enumerate() {
                    *text += if position > 0 { ", " } else { "(" };
                    self.write(*operand, text);
                }
                *text += if operands.is_empty() { "" } else { ")" };
            }
        }
    }
}
