//! Reads files in the encodings that editors save, and edits them without changing the encoding.

use super::Error;
use crate::base::limits;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::io::Read;
use std::path::Path;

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

/// Reads UTF-8 or UTF-16. A byte that is not UTF-8 is taken as Windows-1252.
pub fn read_file(path: &Path) -> Result<String, Error> {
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

/// Replaces each `?` for which `replacement`, given how many came before, has a text. Every other byte stays.
pub fn replace_question_marks(bytes: &[u8], replacement: impl Fn(usize) -> Option<String>) -> Vec<u8> {
    let encoding = detect(bytes);
    let encode = |text: &str| -> Vec<u8> {
        match encoding {
            _ if encoding == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ if encoding == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => text.bytes().collect(),
        }
    };
    let (mark, mut seen, mut edited) = (encode("?"), 0, Vec::new());
    for unit in bytes.chunks(mark.len()) {
        match (unit == mark).then(|| replacement(seen)).flatten() {
            Some(text) => edited.extend(encode(&text)),
            None => edited.extend(unit),
        }
        seen += usize::from(unit == mark);
    }
    edited
}
