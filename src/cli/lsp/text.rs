//! A document's text, with positions as the client counts them, and its address.

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::{Value, json};
use std::ops::Range;
use std::path::{Path, PathBuf};
use vcgen::base::source::{Edit, Place, normalised};

/// What a column counts.
#[derive(Clone, Copy)]
pub enum Units {
    Utf8,
    Utf16,
    Utf32,
}

impl Units {
    /// The first that the client offers, and its name.
    pub fn agreed(offered: &Value) -> (Units, &'static str) {
        let known = [(Units::Utf16, "utf-16"), (Units::Utf8, "utf-8"), (Units::Utf32, "utf-32")];
        let mut offered = offered.as_array().into_iter().flatten();
        offered.find_map(|name| known.into_iter().find(|it| name == it.1)).unwrap_or(known[0])
    }

    pub fn width(self, text: &str) -> usize {
        match self {
            Units::Utf8 => text.len(),
            Units::Utf16 => text.encode_utf16().count(),
            Units::Utf32 => text.chars().count(),
        }
    }
}

#[derive(Clone)]
pub struct Text {
    /// Normalised, so that its offsets are those of spans.
    pub content: String,
    pub units: Units,
    line_starts: Vec<usize>,
    /// What a byte-order mark adds to the columns of the first line.
    margin: usize,
    has_returns: bool,
}

impl Text {
    pub fn new(given: &str, units: Units) -> Text {
        let content = normalised(given);
        let line_starts = [0].into_iter().chain(content.match_indices('\n').map(|(at, _)| at + 1)).collect();
        let margin = units.width(&given[..given.len() - given.trim_start_matches('\u{feff}').len()]);
        Text { content, units, line_starts, margin, has_returns: given.contains("\r\n") }
    }

    /// Takes in one of the changes of a `didChange`.
    pub fn change(&mut self, change: &Value) {
        let new = change["text"].as_str().unwrap_or_default();
        *self = match change.get("range").map(|range| self.offsets(range)) {
            None => Text::new(new, self.units),
            Some(range) => {
                let content = [&self.content[..range.start], new, &self.content[range.end..]].concat();
                Text { margin: self.margin, has_returns: self.has_returns, ..Text::new(&content, self.units) }
            }
        };
    }

    fn line(&self, number: usize) -> Range<usize> {
        let end = self.line_starts.get(number + 1).map_or(self.content.len(), |next| next - 1);
        self.line_starts.get(number).copied().unwrap_or(end)..end
    }

    /// A position past the end of its line is at the end.
    pub fn offset(&self, position: &Value) -> usize {
        let [number, column] =
            ["line", "character"].map(|key| position[key].as_u64().unwrap_or(0).min(u32::MAX.into()) as usize);
        let (line, mut counted) = (self.line(number), if number == 0 { self.margin } else { 0 });
        let is_past = |(_, c): &(usize, char)| {
            counted += self.units.width(c.encode_utf8(&mut [0; 4]));
            counted > column
        };
        self.content[line.clone()].char_indices().find(is_past).map_or(line.end, |(at, _)| line.start + at)
    }

    pub fn offsets(&self, range: &Value) -> Range<usize> {
        let [start, end] = ["start", "end"].map(|key| self.offset(&range[key]));
        start.min(end)..end.max(start)
    }

    pub fn line_and_column(&self, offset: usize) -> (usize, usize) {
        let line = self.line_starts.partition_point(|start| *start <= offset) - 1;
        (
            line,
            self.units.width(&self.content[self.line_starts[line]..offset]) + if line == 0 { self.margin } else { 0 },
        )
    }

    pub fn range(&self, range: &Range<usize>) -> Value {
        let [start, end] = [range.start, range.end]
            .map(|at| self.line_and_column(at))
            .map(|(line, character)| json!({"line": line, "character": character}));
        json!({"start": start, "end": end})
    }

    pub fn of_place(&self, place: &Place) -> Range<usize> {
        let offset = |number: u32, column: u32| {
            let line = self.line(number.saturating_sub(1) as usize);
            self.content[line.clone()]
                .char_indices()
                .nth(column.saturating_sub(1) as usize)
                .map_or(line.end, |(at, _)| line.start + at)
        };
        let start = offset(place.line, place.column);
        start..offset(place.end_line, place.end_column).max(start)
    }

    pub fn edits(&self, edits: &[Edit]) -> Value {
        let line_end = if self.has_returns { "\r\n" } else { "\n" };
        edits
            .iter()
            .map(|(range, new)| json!({"range": self.range(range), "newText": new.replace('\n', line_end)}))
            .collect()
    }
}

/// A document that is no file yet gets a path that no file has.
pub fn path_of(uri: &str) -> PathBuf {
    let decoded = |text: &str| {
        PathBuf::from(<std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(
            percent_decode_str(text).collect(),
        ))
    };
    match uri
        .strip_prefix("file://")
        .and_then(|rest| rest.find('/').map(|at| &rest[at..]))
        .or(uri.strip_prefix("file:"))
    {
        Some(path) => decoded(path),
        None => PathBuf::from(utf8_percent_encode(uri, NON_ALPHANUMERIC).to_string()),
    }
}

pub fn uri_of(path: &Path) -> String {
    format!("file://{}", vcgen::base::source::uri_path(path))
}
