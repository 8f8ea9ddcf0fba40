//! Help for what people write from habit. Nothing here changes what a text means.

mod types;

pub use types::{for_unknown_type, is_foreign_type};

use crate::base::source::{Flaw, Sources};

/// How far around an error a habit is looked for.
const REACH: usize = 200;

/// Runs of letters and digits, and every other character by itself, each with its offset.
fn words(text: &str) -> Vec<(usize, &str)> {
    let (mut found, mut at) = (vec![(0, "⏎")], 0);
    while let Some(first) = text[at..].chars().next() {
        let run = text[at..].find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len() - at);
        let word = &text[at..at + run.max(first.len_utf8())];
        found.extend((first == '\n' || !first.is_whitespace()).then_some((at, if first == '\n' { "⏎" } else { word })));
        at += word.len();
    }
    found.push((text.len(), "⏎"));
    found
}

/// Whether the pattern's items match the words that come one after another.
fn fits(items: &[&str], words: &[&str]) -> bool {
    let is_like = |choice: &str, word: &str| match choice {
        "NAME" => word.starts_with(|c: char| c.is_alphabetic() || c == '_'),
        "NUMBER" => word.starts_with(|c: char| c.is_ascii_digit()),
        "TYPE" => types::is_familiar(word),
        _ => choice == word,
    };
    match (items, words) {
        ([], _) => true,
        (["…", rest @ ..], _) => {
            let line = words.iter().position(|word| *word == "⏎").unwrap_or(words.len());
            (0..=line).any(|skipped| fits(rest, &words[skipped..]))
        }
        ([item, rest @ ..], [word, others @ ..]) => item.split('¦').any(|it| is_like(it, word)) && fits(rest, others),
        _ => false,
    }
}

/// The flaw, with the right spelling as its help if it stands at a known habit.
pub fn with_habit(sources: &Sources, flaw: Flaw) -> Flaw {
    let (text, at) = (&sources.file(flaw.span).text, flaw.span.start as usize);
    let start = (at.saturating_sub(REACH)..at).find(|start| text.is_char_boundary(*start)).unwrap_or(at);
    let end = (at..=text.len().min(at + REACH)).rfind(|end| text.is_char_boundary(*end)).unwrap_or(at);
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for (offset, word) in words(&text[start..end]) {
        if start + offset < at || before.is_empty() { before.push(word) } else { after.push(word) }
    }
    before.reverse();
    let habits = include_str!("habits.txt").lines().filter_map(|line| line.split_once(" → "));
    let mut habits = habits.filter_map(|(pattern, help)| Some((pattern.split_once('▸')?, help)));
    let found = habits.find(|((left, right), _)| {
        fits(&left.split_whitespace().rev().collect::<Vec<_>>(), &before)
            && fits(&right.split_whitespace().collect::<Vec<_>>(), &after)
    });
    match found {
        Some((_, "TYPE")) => {
            let name = sources.text(flaw.span).trim_start_matches('.');
            let spelt = if after[0] == "." { format!("{}_{}", before[0], after[1]) } else { name.into() };
            flaw.help(for_unknown_type(&spelt))
        }
        Some((_, help)) => flaw.help(help),
        None => flaw,
    }
}
