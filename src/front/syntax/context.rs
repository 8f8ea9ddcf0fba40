//! Words that are keywords only where no name could stand, so that none of them is reserved.

use super::lexer::Token;
use crate::base::source::Flaw;

type Lexed = Result<(u32, Token, u32), Flaw>;

pub fn with_keywords(lexer: impl Iterator<Item = Lexed>) -> Vec<Lexed> {
    let mut has_failed = false;
    let mut tokens: Vec<Lexed> =
        lexer.take_while(|token| !std::mem::replace(&mut has_failed, token.is_err())).collect();
    for at in 0..tokens.len() {
        if let Some(keyword) = keyword(&tokens, at)
            && let Ok((_, token, _)) = &mut tokens[at]
        {
            *token = Token::Symbol(keyword);
        }
    }
    tokens
}

fn keyword(tokens: &[Lexed], at: usize) -> Option<&'static str> {
    let kind = |at: usize| match tokens.get(at) {
        Some(Ok((_, Token::Symbol(symbol), _))) => *symbol,
        Some(Ok((_, Token::Name(_), _))) => "name",
        _ => "",
    };
    // `return(x);` may call a program of that name, so it is parsed as a call.
    let is_call = || {
        let mut depth = 0;
        let closes = |at: &usize| {
            depth += i32::from(kind(*at) == "(") - i32::from(kind(*at) == ")");
            depth == 0
        };
        kind(at + 1) == "(" && (at + 1..tokens.len()).find(closes).is_some_and(|end| kind(end + 1) == ";")
    };
    let word = match &tokens[at] {
        Ok((_, Token::Name(name), _)) => name,
        _ => kind(at),
    };
    match (word, kind(at + 1), kind(at + 2)) {
        ("{", "name", ":") => Some("{:"),
        ("sum", "name", "in") => Some("sum"),
        ("record", "name", "{") => Some("record"),
        ("return", ":=" | "," | "." | ";" | ":" | "=" | "]", _) => None,
        ("return", ..) if matches!(kind(at.wrapping_sub(1)), "{" | "}" | ";") && !is_call() => Some("return"),
        _ => None,
    }
}
