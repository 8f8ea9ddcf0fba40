//! `vcgen emit`. That solvers accept the files is checked by scripts/recheck.sh.

use crate::common::Folder;
use crate::proving::{LOOP, PROVED, REFUTED, fake_solver, list, text};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

type Files = BTreeMap<String, String>;

fn read_folder(folder: &Path) -> Files {
    let entries = fs::read_dir(folder).into_iter().flatten().map(Result::unwrap);
    entries.map(|file| (file.file_name().into_string().unwrap(), fs::read_to_string(file.path()).unwrap())).collect()
}

#[track_caller]
fn emit(folder: &Folder, arguments: &str) -> Files {
    folder.vcgen(&format!("emit {arguments} --out out")).exits(0);
    read_folder(&folder.path().join("out"))
}

/// The files of a spec that must be proved.
fn emit_proved(name: &str, spec: &str, flags: &str) -> Files {
    let folder = Folder::with(name, spec);
    let report = folder.vcgen(&format!("emit '{name}' --out out --output json {flags}")).exits(0).json();
    let files = read_folder(&folder.path().join("out"));
    assert_eq!(report["unproved"], 0);
    assert!(list(&report["files"]).iter().map(text).eq(files.keys()), "{report}");
    files
}

const COS: &str = include_str!("../../specs/cos.spec");
static COS_FILES: LazyLock<Files> = LazyLock::new(|| emit_proved("cos.spec", COS, "--jobs 4"));

fn differing<'a>(left: &'a Files, right: &'a Files) -> BTreeSet<&'a String> {
    left.keys().chain(right.keys()).filter(|name| left.get(*name) != right.get(*name)).collect()
}

#[test]
fn each_obligation_has_a_file_named_by_program_path_kind_and_line() {
    let folder = Folder::with("a.spec", LOOP);
    let files = emit(&folder, "a.spec");
    let report = folder.vcgen("check a.spec --output json").exits(0).json();
    let mut counts = BTreeMap::new();
    let name = |one: &serde_json::Value| {
        let base = format!("triangle_{}_{}_line{}", text(&one["path"]), text(&one["kind"]), one["line"]);
        match *counts.entry(base.clone()).and_modify(|count| *count += 1).or_insert(1) {
            1 => format!("{base}.smt2"),
            count => format!("{base}_{count}.smt2"),
        }
    };
    let expected: BTreeSet<String> = list(&report["results"][0]["obligations"]).iter().map(name).collect();
    let own = files.keys().filter(|name| !name.contains("_helper") && !name.contains("_schema_"));
    assert_eq!(own.cloned().collect::<BTreeSet<_>>(), expected);
    assert!(expected.contains("triangle_2+2_invariant_line8.smt2"), "{expected:?}");
}

#[test]
fn a_file_quotes_its_source_and_stands_alone() {
    let spec = PROVED.replace("x * x;", "x * x; // |\u{1b}\u{85}(assert false)").replace("square", "квадрат");
    let files = emit_proved("odd\n(assert false).spec", &spec, "");
    let file = &files["квадрат_1..2_overflow_line6.smt2"];
    assert!(file.starts_with("; Written by `vcgen emit`"), "{file}");
    assert!(file.contains("; квадрат, path 1..2, overflow, odd") && file.contains(";     y := x * x;"), "{file}");
    for file in files.values().chain(COS_FILES.values()) {
        let code: String = file.lines().map(|line| line.split(';').next().unwrap()).collect();
        assert!(code.contains("(set-logic ") && code.matches("(check-sat)").count() == 1, "{file}");
        assert_eq!(code.matches('(').count(), code.matches(')').count(), "{file}");
        assert!(!file.contains(|c: char| c.is_control() && c != '\n'), "{file:?}");
        assert!(!file.lines().any(|line| line.starts_with("(assert false).spec")), "{file}");
    }
}

#[test]
fn output_is_the_same_for_any_jobs_and_path() {
    let elsewhere = emit_proved("some where/else/cos.spec", &COS.replace('\n', "\r\n"), "--jobs 1");
    assert_eq!(differing(&elsewhere, &COS_FILES), BTreeSet::new());
}

#[test]
fn every_helper_and_schema_has_its_file() {
    let (mut helpers, mut schemas) = (BTreeSet::new(), BTreeSet::new());
    for file in COS_FILES.values() {
        helpers
            .extend(file.split("; see ").skip(1).map(|rest| format!("{}.smt2", rest.split(".smt2").next().unwrap())));
        let named = file.split("an instance of the schema `").skip(1).map(|rest| rest.split('`').next().unwrap());
        schemas.extend(named.map(|name| format!("cos_fix_schema_{name}.smt2")));
    }
    assert!(!helpers.is_empty() && !schemas.is_empty());
    let missing: Vec<_> = helpers.iter().chain(&schemas).filter(|name| !COS_FILES.contains_key(*name)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn what_a_program_leans_on_is_written_too() {
    let folder = Folder::with("lib.spec", format!("{PROVED}{LOOP}"));
    folder.write("a.spec", "import \"lib.spec\";\nprogram user() returns (y: Q) { y := square(1); }");
    let files = emit(&folder, "a.spec");
    assert!(files.contains_key("user.square_1..2_ensures_line4.smt2"), "{:?}", files.keys());
    assert!(!files.keys().any(|name| name.contains("triangle")), "{:?}", files.keys());
}

#[test]
fn stale_files_go_and_others_stay() {
    let folder = Folder::with("a.spec", PROVED);
    folder.write("b.spec", LOOP);
    folder.write("out/mine.smt2", "(check-sat)");
    let kept = emit(&folder, "b.spec");
    assert_eq!(kept["mine.smt2"], "(check-sat)");
    assert!(emit(&folder, "a.spec").contains_key("square_1..2_ensures_line4.smt2"));
    folder.write("a.spec", PROVED.replace("square", "renamed"));
    let mut files = emit(&folder, "a.spec");
    assert!(files.contains_key("renamed_1..2_ensures_line4.smt2"));
    files.retain(|name, _| !name.starts_with("renamed_"));
    assert_eq!(files, kept);
}

#[test]
fn a_foreign_file_or_link_in_the_way_stops_everything() {
    let (folder, taken) = (Folder::with("a.spec", PROVED), "out/square_1..2_ensures_line4.smt2");
    let path = folder.write(taken, "; mine");
    let before = read_folder(&folder.path().join("out"));
    folder.vcgen("emit a.spec --out out").exits(2).says(&format!("{taken} was not written by vcgen"));
    fs::remove_file(&path).and_then(|()| std::os::unix::fs::symlink(folder.write("real", "; mine"), &path)).unwrap();
    folder.vcgen("emit a.spec --out out").exits(2).says("was not written by vcgen");
    assert_eq!(read_folder(&folder.path().join("out")), before);
    folder.vcgen("emit a.spec --out a.spec").exits(2).says("cannot write to a.spec");
}

#[test]
fn another_specs_files_are_not_replaced() {
    let folder = Folder::with("a.spec", PROVED);
    folder.write("b.spec", PROVED.replace("-2 <= x", "-1 <= x"));
    let before = emit(&folder, "a.spec");
    folder.vcgen("emit b.spec --out out").exits(2).says("was written for a.spec");
    assert_eq!(read_folder(&folder.path().join("out")), before);
}

#[test]
fn plain_asks_no_solver_and_writes_no_helpers() {
    let folder = Folder::with("cos.spec", COS);
    fake_solver(&folder, "exit 1");
    let files = emit(&folder, "cos.spec --plain --solver ./solver");
    let own = COS_FILES.keys().filter(|name| !name.contains("_helper") && !name.contains("_schema_"));
    // Nor are there files for the prelude's lemmas, which only a proof brings in.
    assert!(own.filter(|name| !name.starts_with("cos_fix.")).eq(files.keys()), "{:?}", files.keys());
    assert!(files.values().all(|file| file.contains("; This is the condition as generated.")));
    folder.vcgen("emit cos.spec --out failed --solver ./solver").exits(4).says("the solver `./solver` failed");
    assert!(!folder.path().join("failed").exists());
}

#[test]
fn an_unproved_obligation_is_written_as_generated() {
    let folder = Folder::with("a.spec", REFUTED);
    let outcome = folder.vcgen("emit a.spec --out out --output json").exits(0).says("1 obligation(s) are not proved");
    assert_eq!(outcome.json()["unproved"], 1);
    let name = "double_1..2_overflow_line4.smt2";
    let unproved = read_folder(&folder.path().join("out"))[name].clone();
    assert!(unproved.contains("; vcgen did not prove it. "), "{unproved}");
    assert_eq!(unproved.replace("vcgen did not prove it. ", ""), emit(&folder, "a.spec --plain")[name]);
}

#[test]
fn bad_input_still_gives_one_json_object() {
    let folder = Folder::with("a.spec", PROVED.replace("Q.step / 2", "?"));
    let report = folder.vcgen("emit a.spec --out out --output json").exits(2).says("still `?`").json();
    assert_eq!(report["errors"][0]["line"], 4);
}

#[test]
fn the_committed_files_are_current() {
    let sin = emit_proved("sin.spec", include_str!("../../specs/sin.spec"), "");
    for (name, files) in [("cos", &*COS_FILES), ("sin", &sin)] {
        let committed = Path::new(env!("CARGO_MANIFEST_DIR")).join("vcs").join(name);
        if std::env::var("VCGEN_BLESS").is_ok_and(|value| value == "1") {
            read_folder(&committed).keys().for_each(|old| fs::remove_file(committed.join(old)).unwrap());
            fs::create_dir_all(&committed).unwrap();
            files.iter().for_each(|(name, file)| fs::write(committed.join(name), file).unwrap());
        }
        let committed = read_folder(&committed);
        let stale = differing(files, &committed);
        assert!(
            stale.is_empty(),
            "{} files of vcs/{name} differ, such as {:?}: run `VCGEN_BLESS=1 cargo test --test suite emit::`",
            stale.len(),
            stale.first()
        );
    }
}
