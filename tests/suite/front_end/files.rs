//! Files as people save them.

use crate::common::Folder;

const TOUR: &str = include_str!("../../fixtures/tour.spec");

fn savings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    vec![
        ("byte-order mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(text, u16::to_le_bytes)),
        ("Windows-1252", [b"/* \x93caf\xe9\x94 \xb1 */\xa0", text.as_bytes()].concat()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("tabs", text.replace(' ', "\t").into()),
        ("no-break spaces", text.replace(' ', "\u{a0}").into()),
        ("no last newline", text.trim_end().into()),
        ("DOS end of file", format!("{text}\u{1a}").into()),
        ("Greek", text.replace("high", "ύψος").replace("pi)", "π)").into()),
        (
            "pasted",
            text.replace("<=", "≤")
                .replace("&&", "∧")
                .replace("==>", "⇒")
                .replace(" - ", " − ")
                .replace(" * ", " × ")
                .into(),
        ),
    ]
}

#[test]
fn every_saving_gives_the_same_result() {
    let run =
        |bytes: &[u8]| Folder::with("a.spec", bytes).vcgen("run a.spec --program tour x=1/2 a=7 N=2 --output json");
    let expected = run(TOUR.as_bytes()).exits(0).json();
    // 77 + 201 + (118 >> 1) + (62 >> 2) + (31 >> 3) steps.
    assert_eq!(expected["outputs"]["y"], "355/256");
    for (name, bytes) in savings(TOUR) {
        assert_eq!(run(&bytes).exits(0).json(), expected, "{name}");
    }
}

#[test]
fn every_saving_keeps_its_line_numbers() {
    for (_, bytes) in savings(&TOUR.replace("x * GAIN", "x * GAINS")) {
        Folder::with("a.spec", bytes).vcgen("run a.spec").exits(2).says("a.spec:26:").says("did you mean `GAIN`");
    }
}

#[test]
fn what_is_not_a_spec_is_an_error() {
    let folder = Folder::with("empty.spec", "// nothing\n");
    folder.write("binary.spec", b"\x7fELF\x02\x01\x00\xff\xfe");
    folder.vcgen("run empty.spec").exits(2).says("has no program");
    folder.vcgen("run binary.spec").exits(2).says("binary.spec:1:1");
    folder.vcgen("run missing.spec").exits(2).says("cannot read missing.spec");
    folder.vcgen("run .").exits(2).says("cannot read");
}
