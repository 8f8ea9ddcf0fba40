//! Parse errors in words.

use super::lexer::{Token, is_keyword};
use crate::base::source::{Flaw, Sources, Span};
use crate::front::advice::with_habit;
use lalrpop_util::ParseError;

pub fn explain(sources: &Sources, file: u32, error: ParseError<u32, Token, Flaw>) -> Flaw {
    let span = |start, end| Span { file, start, end };
    let (at, found, expected) = match error {
        ParseError::User { error } => return with_habit(sources, error),
        ParseError::InvalidToken { location } => (span(location, location), None, Vec::new()),
        ParseError::UnrecognizedEof { location, expected } => (span(location, location), None, expected),
        ParseError::ExtraToken { token: (start, token, end) } => (span(start, end), Some(token), Vec::new()),
        ParseError::UnrecognizedToken { token: (start, token, end), expected } => {
            (span(start, end), Some(token), expected)
        }
    };
    let expected: Vec<&str> = expected.iter().map(|name| name.trim_matches('"')).collect();
    // `1.` is no number, and reads as the start of a field.
    let is_after_point =
        sources.text(span(0, at.start)).strip_suffix('.').is_some_and(|it| it.ends_with(char::is_numeric));
    let shown = if found.is_some() { format!("`{}`", sources.quote(at)) } else { "the end of the text".into() };
    let flaw = Flaw::new(at, format!("expected {}, but found {shown}", describe(&expected)));
    match advice(if is_after_point { Some(&Token::Symbol(".")) } else { found.as_ref() }, &expected) {
        Some(help) if expected == ["name"] && matches!(found, Some(Token::Symbol(word)) if is_keyword(word)) => {
            flaw.help(help)
        }
        Some(help) => with_habit(sources, flaw.help(help)),
        None => with_habit(sources, flaw),
    }
}

fn describe(expected: &[&str]) -> String {
    let has = |name| expected.contains(&name);
    if has("number") {
        return "an expression".into();
    }
    if has("var") && has("while") {
        return "a statement or `}`".into();
    }
    if has("program") {
        return "a declaration (`format`, `record`, `const`, `function`, `lemma`, `axiom`, `program` or `import`)"
            .into();
    }
    // After an operand every operator may follow; what the user needs to hear is how to go on or end.
    let after_operand = has("+") || has("==>");
    let endings = [";", ",", ")", "]", "{", "}", "=", "..", "::", "then", "else", "for"];
    let mut words: Vec<String> = expected
        .iter()
        .filter(|name| !after_operand || endings.contains(name))
        .map(|name| match *name {
            "name" => "a name".into(),
            "{:" => "`{` and a field".into(),
            "text" => "a file name in double quotes".into(),
            symbol => format!("`{symbol}`"),
        })
        .collect();
    if after_operand {
        words.push("an operator".into());
    }
    match words.split_last() {
        None => "nothing more".into(),
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
    }
}

fn advice(found: Option<&Token>, expected: &[&str]) -> Option<String> {
    let has = |name| expected.contains(&name);
    Some(match found {
        Some(Token::Symbol("=")) if has(":=") => "an assignment is written `:=`".into(),
        Some(Token::Symbol("=" | ":=")) if has(":") => "a type is needed, as in `GAIN: Q`".into(),
        Some(Token::Symbol("=")) if !has("name") && !has("number") => "equality is written `==`".into(),
        Some(Token::Symbol(":=")) if has("=") => "a declaration is written with `=`".into(),
        Some(Token::Symbol("+" | "-" | "*")) if has(":=") => "write the update in full, as in `n := n + 1;`".into(),
        Some(Token::Symbol(";")) if has("{") => "clauses such as `requires` and `invariant` take no `;`".into(),
        Some(Token::Symbol("|")) if has("number") => "a magnitude is written `abs(x)`".into(),
        Some(Token::Symbol(".")) => "a decimal needs a digit on each side of its point, as in `0.5`".into(),
        Some(Token::Symbol("{")) if has(";") => "an axiom ends with `;` and has no body".into(),
        Some(Token::Symbol(word)) if expected == ["name"] && word.starts_with(char::is_alphabetic) => {
            format!("`{word}` is a keyword; choose another name")
        }
        None | Some(Token::Name(_) | Token::Symbol(_)) if has(";") && starts_anew(found) => {
            "is a `;` missing before this?".into()
        }
        None if has("}") => "a `{` is still open".into(),
        _ => return None,
    })
}

/// Whether a statement or a declaration may begin, or a block end, with the token.
fn starts_anew(token: Option<&Token>) -> bool {
    !matches!(token, Some(Token::Symbol(symbol)) if *symbol != "}" && !symbol.starts_with(char::is_alphabetic))
}
