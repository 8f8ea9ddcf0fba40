//! Puts inferred clauses into the text of a spec or of a C file.

use crate::base::source::{Edit, Place, edited, normalised, resolved};
use crate::front::syntax::tokens;
use crate::jobs::check::{Checker, Report};
use crate::jobs::infer::{Inferred, Position};
use std::path::Path;

/// The offset of a line and a column, both counted from 1.
fn offset(text: &str, line: u32, column: u32) -> usize {
    let start: usize = text.split_inclusive('\n').take(line as usize - 1).map(str::len).sum();
    text[start..].char_indices().nth(column as usize - 1).map_or(text.len(), |(at, _)| start + at)
}

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

/// The brace that opens the block at the end of a statement, and the end of the token before it.
fn opening_brace(text: &str, statement: std::ops::Range<usize>) -> Option<(usize, usize)> {
    let (words, mut depth) = (tokens(&text[statement.clone()]), 0);
    let at = words.iter().rposition(|word| {
        depth += match &text[statement.start + word.start..statement.start + word.end] {
            "}" => 1,
            "{" => -1,
            _ => 0,
        };
        depth == 0
    })?;
    Some((statement.start + words[at].start, statement.start + words[at.checked_sub(1)?].end))
}

fn for_loop(text: &str, place: &Place, clauses: &[Inferred], is_c: bool) -> Option<Vec<Edit>> {
    let (start, end) = (offset(text, place.line, place.column), offset(text, place.end_line, place.end_column));
    let before = &text[line_start(text, start)..start];
    let indent = &before[..before.len() - before.trim_start().len()];
    let having = |wanted: &[Position]| {
        clauses.iter().filter(|it| wanted.contains(&it.position)).map(|it| it.text.as_str()).collect::<Vec<_>>()
    };
    let own = having(&[Position::Invariant, Position::Measure]);
    if is_c {
        // A loop that a macro makes has no place for an annotation.
        ["for", "while", "do"].iter().any(|word| text[start..].starts_with(word)).then_some(())?;
        return Some(vec![(start..start, format!("/*@ {} */\n{indent}", own.join(&format!("\n{indent}    "))))]);
    }
    let (brace, head_end) = opening_brace(text, start..end)?;
    let lines: String = own.iter().map(|clause| format!("{indent}  {clause}\n")).collect();
    let inside = match text[line_start(text, brace)..brace].trim().is_empty() {
        true => (line_start(text, brace)..line_start(text, brace), lines),
        false if text[head_end..brace].trim().is_empty() => (head_end..brace, format!("\n{lines}{indent}")),
        false => (brace..brace, format!("\n{lines}{indent}")),
    };
    let earlier = having(&[Position::Before]).iter().map(|stmt| format!("{stmt}\n{indent}")).collect();
    let later = having(&[Position::After]).iter().map(|stmt| format!("\n{indent}{stmt}")).collect();
    Some(
        [(start..start, earlier)]
            .into_iter()
            .chain((!own.is_empty()).then_some(inside))
            .chain([(end..end, later)])
            .collect(),
    )
}

/// The changes to a normalised text, in order, for the clauses whose loops stand in it.
pub fn edits(text: &str, clauses: &[Inferred], is_c: bool) -> Vec<Edit> {
    let mut clauses = clauses.to_vec();
    clauses.sort_by_key(|clause| (clause.around.line, clause.around.column, clause.position));
    let mut seen = std::collections::HashSet::new();
    clauses.retain(|clause| seen.insert((clause.around.line, clause.around.column, clause.text.clone())));
    let loops = clauses.chunk_by(|a, b| a.around == b.around);
    let mut edits: Vec<Edit> = loops.filter_map(|own| for_loop(text, &own[0].around, own, is_c)).flatten().collect();
    edits.retain(|edit| !edit.1.is_empty());
    edits.sort_by_key(|edit| edit.0.start);
    edits
}

/// The edits for each clause of the report that can be read back from the file, and the other clauses.
pub fn readable_edits(
    checker: &Checker,
    path: &Path,
    text: &str,
    name: Option<&str>,
    report: &Report,
) -> (Vec<Edit>, Vec<Inferred>) {
    let (text, is_c, options) = (normalised(text), crate::front::c::is_c(path), &checker.options);
    let refusals = |clauses: &[Inferred]| {
        let new = edited(text.as_bytes(), &edits(&text, clauses, is_c));
        let module =
            crate::front::read(path, &String::from_utf8_lossy(&new), &options.overrides().ok()?, &options.c, name)
                .ok()?;
        Some(module.refusals.len())
    };
    let is_here = |clause: &Inferred| resolved(Path::new(&clause.around.file)) == resolved(path);
    let is_placed = |clause: &Inferred| is_here(clause) && !edits(&text, std::slice::from_ref(clause), is_c).is_empty();
    let (all, mut left_out): (Vec<_>, Vec<_>) =
        report.results.iter().flat_map(|result| result.inferred.clone()).partition(is_placed);
    let (before, mut kept) = (refusals(&[]), Vec::new());
    if refusals(&all) == before {
        return (edits(&text, &all, is_c), left_out);
    }
    for clause in all {
        kept.push(clause);
        if refusals(&kept) != before {
            left_out.extend(kept.pop());
        }
    }
    (edits(&text, &kept, is_c), left_out)
}
