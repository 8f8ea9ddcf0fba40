//! Text to syntax tree.

pub mod ast;
mod context;
mod lexer;
mod messages;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/front/syntax/grammar.rs"
);

pub use lexer::{KEYWORDS, is_keyword};

use crate::base::source::{Flaw, Sources};

macro_rules! entry_point {
    ($name:ident, $parser:ident, $output:ty) => {
        pub fn $name(sources: &Sources, file: u32) -> Result<$output, Flaw> {
            let tokens = context::with_keywords(lexer::Lexer::new(file, &sources.files[file as usize].text));
            grammar::$parser::new().parse(file, tokens).map_err(|error| messages::explain(sources, file, error))
        }
    };
}
entry_point!(parse_file, FileParser, Vec<ast::Declaration>);
entry_point!(parse_expression, ExprParser, ast::Expr);
entry_point!(parse_layout, LayoutAndModesParser, ast::FormatBody);

/// Where each token stands, up to the first that cannot be read.
pub fn tokens(text: &str) -> Vec<std::ops::Range<usize>> {
    lexer::Lexer::new(0, text).map_while(Result::ok).map(|(start, _, end)| start as usize..end as usize).collect()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Word {
    Name,
    Number,
    Text,
    Symbol(&'static str),
    Comment,
}

pub struct Lexeme {
    pub range: std::ops::Range<usize>,
    pub word: Word,
}

/// The tokens and comments in order, less whatever cannot be read.
pub fn lexemes(text: &str) -> Vec<Lexeme> {
    let mut lexer = lexer::Lexer::new(0, text);
    let lexeme = |(start, token, end): (u32, lexer::Token, u32)| {
        let word = match token {
            lexer::Token::Name(_) => Word::Name,
            lexer::Token::Number(_) => Word::Number,
            lexer::Token::Text(_) => Word::Text,
            lexer::Token::Symbol(symbol) => Word::Symbol(symbol),
        };
        Lexeme { range: start as usize..end as usize, word }
    };
    let mut all: Vec<Lexeme> =
        context::with_keywords(lexer.by_ref().filter(Result::is_ok)).into_iter().flatten().map(lexeme).collect();
    all.extend(lexer.comments.into_iter().map(|range| Lexeme { range, word: Word::Comment }));
    all.sort_by_key(|lexeme| lexeme.range.start);
    all
}
