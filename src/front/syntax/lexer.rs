//! Text to tokens.

use crate::base::limits;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
use num_bigint::BigInt;

#[derive(Clone, Debug)]
pub enum Token {
    Name(String),
    Number(Rat),
    Text(String),
    /// A keyword or punctuation, in its ASCII spelling.
    Symbol(&'static str),
}

pub const KEYWORDS: [&str; 31] = [
    "import",
    "with",
    "format",
    "const",
    "function",
    "lemma",
    "axiom",
    "program",
    "returns",
    "requires",
    "ensures",
    "invariant",
    "decreases",
    "ghost",
    "var",
    "if",
    "then",
    "else",
    "while",
    "for",
    "in",
    "assert",
    "assume",
    "use",
    "forall",
    "exists",
    "true",
    "false",
    "div",
    "mod",
    "xor",
];

pub fn is_keyword(word: &str) -> bool {
    KEYWORDS.contains(&word)
}

/// Longest first.
const PUNCTUATION: [&str; 40] = [
    "==>", ":=", "::", "..", "==", "!=", "<=", ">=", "<<", ">>", "&&", "||", "(", ")", "[", "]", "{", "}", ",", ";",
    ":", ".", "=", "<", ">", "+", "-", "*", "/", "%", "^", "!", "&", "|", "?", "~", "⊕", "⊖", "⊗", "⊘",
];

fn pasted_symbol(c: char) -> Option<&'static str> {
    Some(match c {
        '≤' | '⩽' | '≦' => "<=",
        '≥' | '⩾' | '≧' => ">=",
        '≠' => "!=",
        '−' | '–' => "-",
        '×' | '·' | '⋅' | '∗' => "*",
        '÷' | '∕' => "/",
        '∧' => "&&",
        '∨' => "||",
        '¬' => "!",
        '⇒' | '⟹' => "==>",
        '∀' => "forall",
        '∃' => "exists",
        '∈' => "in",
        '≔' => ":=",
        _ => return None,
    })
}

fn continues_name(c: char) -> bool {
    unicode_ident::is_xid_continue(c) && pasted_symbol(c).is_none() && !is_blank(c)
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}' | '\u{1a}')
}

pub struct Lexer<'a> {
    file: u32,
    text: &'a str,
    at: usize,
    open_brackets: usize,
    /// Those that it has passed.
    pub comments: Vec<std::ops::Range<usize>>,
}

impl<'a> Lexer<'a> {
    pub fn new(file: u32, text: &'a str) -> Lexer<'a> {
        Lexer { file, text, at: 0, open_brackets: 0, comments: Vec::new() }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn flaw(&self, start: usize, message: impl Into<String>) -> Flaw {
        Flaw::new(Span { file: self.file, start: start as u32, end: self.at as u32 }, message)
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    fn eat_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !keep(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn skip_blanks(&mut self) -> Result<(), Flaw> {
        loop {
            self.eat_while(is_blank);
            let start = self.at;
            if self.eat("//") {
                self.eat_while(|c| c != '\n' && !LINE_SEPARATORS.contains(&c));
                let (end, rest) = (self.at, self.eat_while(|c| c != '\n'));
                if rest.split(LINE_SEPARATORS).any(looks_like_code) {
                    let help = "replace it with an ordinary line break, or with a space";
                    return Err(self.flaw(end, "this comment hides code behind a Unicode line separator").help(help));
                }
            } else if self.eat("/*") {
                let mut depth = 1usize;
                while depth > 0 {
                    if self.eat("*/") {
                        depth -= 1;
                    } else if self.eat("/*") {
                        depth += 1;
                    } else if let Some(c) = self.rest().chars().next() {
                        self.at += c.len_utf8();
                    } else {
                        let help = "end it with `*/`; comments nest, so each `/*` needs its own";
                        return Err(self.flaw(start, "this comment never ends").help(help));
                    }
                }
            } else {
                return Ok(());
            }
            self.comments.push(start..start + self.text[start..self.at].trim_end_matches([' ', '\t']).len());
        }
    }

    fn digits(&mut self, radix: u32) -> String {
        self.eat_while(|c| c.is_digit(radix) || c == '_').replace('_', "")
    }

    fn number(&mut self) -> Result<Token, Flaw> {
        let start = self.at;
        let radix = match () {
            () if self.eat("0x") || self.eat("0X") => 16,
            () if self.eat("0b") => 2,
            () => 10,
        };
        let mut digits = self.digits(radix);
        let mut exponent = 0;
        if radix == 10
            && self.rest().strip_prefix('.').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        {
            self.at += 1;
            let fraction = self.digits(10);
            exponent = -(fraction.len() as i64);
            digits += &fraction;
        }
        if radix == 10 && (self.eat("e") || self.eat("E")) {
            let is_negative = !self.eat("+") && (self.eat("-") || self.eat("−"));
            let written = self.digits(10);
            if written.is_empty() {
                return Err(self.flaw(start, "this number's exponent has no digits").help("write it like `1e-6`"));
            }
            let Some(size) = written.parse::<i64>().ok().filter(|size| *size <= limits::EXPONENT) else {
                return Err(
                    self.flaw(start, format!("this number's exponent is past the limit of {}", limits::EXPONENT))
                );
            };
            exponent += if is_negative { -size } else { size };
        }
        if digits.len() > limits::LITERAL_DIGITS {
            return Err(self.flaw(start, format!("this number is past the limit of {} digits", limits::LITERAL_DIGITS)));
        }
        let suffix = self.eat_while(continues_name);
        let Some(mantissa) = BigInt::parse_bytes(digits.as_bytes(), radix).filter(|_| suffix.is_empty()) else {
            let is_suffix = suffix.chars().all(|c| "uUlLfF".contains(c))
                || crate::base::numeric::Format::predeclared(suffix).is_some();
            let help = match suffix {
                _ if is_suffix && !suffix.is_empty() => {
                    "a number takes no suffix; to give it a type, write `u32(1)` or `f32(0.1)`"
                }
                _ if digits == "0" && suffix.starts_with('o') => {
                    "there are no octal numbers; write it like `0x1FF` or `0b111`"
                }
                _ => "numbers look like `12`, `0.5`, `1e-6` or `0x7FFF`, and a product needs its `*`",
            };
            return Err(self.flaw(start, "this is not a number").help(help));
        };
        Ok(Token::Number(Rat::from(mantissa) * Rat::power_of_ten(exponent)))
    }

    fn token(&mut self, first: char) -> Result<Token, Flaw> {
        let start = self.at;
        if first.is_ascii_digit() {
            return self.number();
        }
        if first == '_' || unicode_ident::is_xid_start(first) {
            let word = self.eat_while(continues_name);
            return Ok(match KEYWORDS.iter().find(|keyword| **keyword == word) {
                Some(keyword) => Token::Symbol(keyword),
                None => Token::Name(if word == "π" { "pi" } else { word }.into()),
            });
        }
        if let Some(symbol) = PUNCTUATION.into_iter().find(|symbol| self.eat(symbol)) {
            match symbol {
                "(" | "[" | "{" => self.open_brackets += 1,
                ")" | "]" | "}" => self.open_brackets = self.open_brackets.saturating_sub(1),
                _ => {}
            }
            if self.open_brackets > limits::BRACKET_DEPTH {
                return Err(
                    self.flaw(start, format!("brackets are nested past the limit of {}", limits::BRACKET_DEPTH))
                );
            }
            return Ok(Token::Symbol(symbol));
        }
        self.at += first.len_utf8();
        if matches!(first, '"' | '“') {
            let text = self.eat_while(|c| !matches!(c, '"' | '”' | '\n'));
            if self.eat("\"") || self.eat("”") {
                return Ok(Token::Text(text.into()));
            }
            return Err(self.flaw(start, "this file name has no closing `\"`"));
        }
        pasted_symbol(first).map(Token::Symbol).ok_or_else(|| {
            let flaw = self.flaw(start, format!("`{first}` (U+{:04X}) has no meaning here", u32::from(first)));
            match first {
                '²' => flaw.help("write a power with `^`, as in `x^2`"),
                '³' => flaw.help("write a power with `^`, as in `x^3`"),
                '√' => flaw.help("a root is written `sqrt(x)`"),
                '#' => flaw.help("a comment starts with `//`"),
                _ => flaw.help("docs/language.md lists the operators"),
            }
        })
    }
}

impl Iterator for Lexer<'_> {
    type Item = Result<(u32, Token, u32), Flaw>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Err(flaw) = self.skip_blanks() {
            return Some(Err(flaw));
        }
        let (start, first) = (self.at as u32, self.rest().chars().next()?);
        Some(self.token(first).map(|token| (start, token, self.at as u32)))
    }
}

/// They do not end a `//` comment, but an editor may start a new line at one.
const LINE_SEPARATORS: [char; 3] = ['\u{85}', '\u{2028}', '\u{2029}'];

fn looks_like_code(line: &str) -> bool {
    const OPENINGS: [&str; 8] = ["ensures", "assert", "invariant", "decreases", "program", "lemma", "&&", "∧"];
    let line = line.trim();
    let opens_with = |word: &&str| line.strip_prefix(word).is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
    OPENINGS.iter().any(opens_with) || line.contains(":=") || line.contains('≔') || line.ends_with([';', '{', '}'])
}
