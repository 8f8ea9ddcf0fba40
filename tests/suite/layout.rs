//! `vcgen fmt`.

use crate::common::{Folder, specs_under};
use std::path::Path;
use vcgen::base::source::edited;
use vcgen::front::syntax::lexemes;

const UNTIDY: &str = "// é\nprogram   p( x:i32 )returns(y:i32) requires x>=-1/2 // why\n{if x<0{y:=-x;}else{/* same */y:=x;}\n\n\n\nfor k in 0 .. 3{y:=y div 2;}}";
const TIDY: &str = "// é
program p(x: i32) returns (y: i32)
  requires x >= -1/2 // why
{
  if x < 0 {
    y := -x;
  } else { /* same */
    y := x;
  }

  for k in 0..3 { y := y div 2; }
}
";

fn laid_out(text: &str) -> String {
    let edits =
        vcgen::front::layout::edits(Path::new("t.spec"), text).unwrap_or_else(|error| panic!("{error}\n{text}"));
    String::from_utf8(edited(text.as_bytes(), &edits)).unwrap()
}

#[test]
fn it_keeps_the_encoding_and_the_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for encode in encodings {
        let folder = Folder::with("t.spec", encode(UNTIDY));
        let bytes = || std::fs::read(folder.path().join("t.spec")).unwrap();
        folder.vcgen("fmt --check .").exits(1).says("t.spec is not laid out");
        assert_eq!(bytes(), encode(UNTIDY));
        folder.vcgen("fmt .").exits(0);
        assert_eq!(bytes(), encode(TIDY));
        folder.vcgen("fmt --check t.spec").exits(0);
    }
}

#[test]
fn a_file_that_cannot_be_parsed_is_left_alone() {
    let (broken, folder) = ("program   p(\n{ y := ; }", Folder::with("good.spec", UNTIDY));
    folder.write("bad.spec", broken);
    folder.vcgen("fmt .").exits(2).says("bad.spec:2:");
    let read = |name: &str| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!([read("bad.spec"), read("good.spec")], [broken, TIDY]);
}

/// The parser sees only tokens, so the same tokens have the same meaning.
#[test]
fn blanks_and_comments_anywhere_keep_every_token_and_settle_in_one_run() {
    let words = |text: &str| lexemes(text).into_iter().map(|it| text[it.range].to_string()).collect::<Vec<_>>();
    let mut rng = fastrand::Rng::with_seed(19);
    for path in specs_under(Path::new("specs")).into_iter().chain(specs_under(Path::new("tests/fixtures/language"))) {
        let original = words(&std::fs::read_to_string(&path).unwrap());
        for _ in 0..4 {
            let gaps = [
                " ",
                " ",
                " ",
                " ",
                " ",
                "\t ",
                "\n",
                "\n\n\n   ",
                " /* a */ ",
                " // b\n",
                "\n  // c\n\n",
                "\n/* d\n e */",
            ];
            let scatter = |word: &String| {
                format!("{word}{}", if word.starts_with("//") { "\n" } else { gaps[rng.usize(..gaps.len())] })
            };
            let scattered: String = original.iter().map(scatter).collect();
            let once = laid_out(&scattered);
            assert_eq!(words(&once), words(&scattered), "{path:?}");
            assert_eq!(laid_out(&once), once, "{path:?}");
        }
    }
}
