//! Reads files in the encodings that editors save, and edits them without changing the encoding.

use super::Error;
use crate::base::limits;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

fn detect(bytes: &[u8]) -> &'static Encoding {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return encoding;
    }
    // Mostly ASCII text in UTF-16 has a zero in every other byte.
    let zeros = |offset| bytes.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0) * 4 > bytes.len(), zeros(1) * 4 > bytes.len()) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ => UTF_8,
    }
}

pub fn decode(bytes: &[u8]) -> String {
    let encoding = detect(bytes);
    if encoding != UTF_8 {
        return encoding.decode_with_bom_removal(bytes).0.into_owned();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

/// What an editor holds of the files that it has open.
static UNSAVED: Mutex<BTreeMap<PathBuf, String>> = Mutex::new(BTreeMap::new());

/// From now on the file reads as this text, or with `None` as what is on the disk.
pub fn set_unsaved(path: &Path, text: Option<String>) {
    let mut unsaved = UNSAVED.lock().unwrap_or_else(PoisonError::into_inner);
    match text {
        Some(text) => unsaved.insert(super::resolved(path), text),
        None => unsaved.remove(&super::resolved(path)),
    };
}

/// Reads UTF-8 or UTF-16. A byte that is not UTF-8 is taken as Windows-1252.
pub fn read_file(path: &Path) -> Result<String, Error> {
    if let Some(text) = UNSAVED.lock().unwrap_or_else(PoisonError::into_inner).get(&super::resolved(path)) {
        return Ok(text.clone());
    }
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|file| file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| Error::new(format!("cannot read {}: {cause}", path.display())).about(path))?;
    if bytes.len() as u64 > limits::FILE_BYTES {
        let message = format!("{} is larger than the limit of {} MiB", path.display(), limits::FILE_BYTES >> 20);
        return Err(Error::new(message).about(path).help("split it, and `import` the parts"));
    }
    Ok(decode(&bytes))
}

/// A stretch of the normalised text, and what is to stand in its place.
pub type Edit = (std::ops::Range<usize>, String);

/// Each character, with where it starts among the bytes.
fn characters(bytes: &[u8]) -> Vec<(usize, char)> {
    let (mut found, mut at, encoding) = (Vec::new(), 0, detect(bytes));
    let mut push = |c: char, width: usize| {
        found.push((at, c));
        at += width;
    };
    if encoding == UTF_8 {
        for chunk in bytes.utf8_chunks() {
            chunk.valid().chars().for_each(|c| push(c, c.len_utf8()));
            WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0.chars().for_each(|c| push(c, 1));
        }
    } else {
        encoding.decode_without_bom_handling(bytes).0.chars().for_each(|c| push(c, 2 * c.len_utf16()));
    }
    found
}

/// Makes edits that are in order and apart. They take the file's encoding and line ends, and every other byte stays.
pub fn edited(bytes: &[u8], edits: &[Edit]) -> Vec<u8> {
    let (all, encoding) = (characters(bytes), detect(bytes));
    let first = all.iter().take_while(|(_, c)| *c == '\u{feff}').count();
    // Where each byte of the normalised text starts among the file's.
    let (mut starts, mut line_end) = (Vec::new(), None);
    for (position, (at, c)) in all.iter().enumerate().skip(first) {
        let is_second_half = *c == '\n' && position > 0 && all[position - 1].1 == '\r';
        starts.extend(std::iter::repeat_n(*at, if is_second_half { 0 } else { c.len_utf8() }));
        line_end = line_end.or(match (c, all.get(position + 1)) {
            ('\r', Some((_, '\n'))) => Some("\r\n"),
            ('\r', _) => Some("\r"),
            ('\n', _) => Some("\n"),
            _ => None,
        });
    }
    let (start, mut done, mut result) = (|at: usize| starts.get(at).copied().unwrap_or(bytes.len()), 0, Vec::new());
    for (range, text) in edits {
        result.extend(&bytes[done..start(range.start)]);
        let text = text.replace('\n', line_end.unwrap_or("\n"));
        match encoding {
            _ if encoding == UTF_16LE => result.extend(text.encode_utf16().flat_map(u16::to_le_bytes)),
            _ if encoding == UTF_16BE => result.extend(text.encode_utf16().flat_map(u16::to_be_bytes)),
            _ => result.extend(text.bytes()),
        }
        done = start(range.end);
    }
    [&result, &bytes[done..]].concat()
}
