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

pub use lexer::is_keyword;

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
