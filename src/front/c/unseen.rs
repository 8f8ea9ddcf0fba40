//! What the user's files have, and the preprocessor's output would lose.

use super::expanded::{Expanded, annotation, pieces, tokens};
use super::options::Options;
use super::types::unsupported;
use crate::base::source::{Error, Flaw, Sources, Span};

/// Few files have any of these, and the others need not be read by tokens.
const SIGNS: [&str; 4] = ["/*@", "//@", "pop_macro", "__CHAR_UNSIGNED__"];

/// Whether this text ends inside a directive other than `#define`.
fn ends_in_directive(before: &str) -> bool {
    let start = before.rmatch_indices('\n').find(|(at, _)| !before[..*at].ends_with('\\')).map_or(0, |it| it.0);
    before[start..].trim_start().strip_prefix('#').is_some_and(|it| !it.trim_start().starts_with("define"))
}

fn first_flaw(text: &str, file: u32, notes: &str, options: &Options) -> Option<Flaw> {
    pieces(text).find_map(|piece| {
        let span = Span { file, start: piece.start as u32, end: piece.end as u32 };
        match (&text[piece.clone()], annotation(&text[piece.clone()])) {
            (_, Some(_)) if ends_in_directive(&text[..piece.start]) => {
                Some(unsupported(span, "an annotation on the line of a directive"))
            }
            (_, Some(inside)) if inside.contains("//@") => Some(unsupported(span, "an annotation inside another")),
            ("__CHAR_UNSIGNED__", _) if options.char_sign.is_none() => {
                Some(Flaw::new(span, "this depends on the sign of plain `char`").help("fix it with --char"))
            }
            ("pop_macro", _) => {
                let name = text[piece.end..].split('"').nth(1)?;
                let is_used = tokens(notes).any(|token| &notes[token] == name);
                is_used.then(|| unsupported(span, "restoring a macro that an annotation uses"))
            }
            _ => None,
        }
    })
}

pub fn refuse(expanded: &mut Expanded, options: &Options, sources: &mut Sources) -> Result<(), Error> {
    for file in expanded.own_sources(sources) {
        let text = &sources.files[file as usize].text;
        if SIGNS.iter().any(|sign| text.contains(sign))
            && let Some(flaw) = first_flaw(text, file, &expanded.text[expanded.code_end..], options)
        {
            return Err(sources.error(flaw));
        }
    }
    Ok(())
}
