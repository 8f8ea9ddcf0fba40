//! The cache saves work, and never changes a verdict.

use crate::common::{Folder, Outcome};
use crate::proving::{LOOP, PROVED, REFUTED, UNKNOWN, fake_solver, open_obligations, verdicts};
use serde_json::Value;
use std::fs;
use std::path::PathBuf;

/// Under `--cross-check` the linked Z3 still decides, and this sees each query that a proof rests on.
const COUNTER: &str = "echo >>asked; echo unsat";

fn counting(spec: &str) -> Folder {
    let folder = Folder::with("a.spec", spec);
    fake_solver(&folder, COUNTER);
    folder
}

/// The report on `a.spec`, and how many queries it took.
#[track_caller]
fn check(folder: &Folder, flags: &str, code: i32) -> (Value, usize) {
    let asked = folder.write("asked", "");
    let line = format!("check a.spec --cross-check --solver ./solver --jobs 1 --output json {flags}");
    (folder.vcgen(&line).exits(code).json(), fs::read(asked).unwrap().len())
}

fn entries(folder: &Folder) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder.path().join(".proofs")).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

#[test]
fn an_unchanged_check_asks_no_solver() {
    for (spec, flags, code) in [(LOOP, "", 0), (UNKNOWN, "--no-infer", 3), (UNKNOWN, "", 0)] {
        let folder = counting(spec);
        let (cold, asked) = check(&folder, flags, code);
        assert!(asked > 0);
        assert_eq!(check(&folder, flags, code), (cold.clone(), 0));
        assert_eq!(check(&folder, &format!("{flags} --no-cache"), code), (cold, asked));
    }
}

#[test]
fn no_cache_writes_nothing() {
    let folder = counting(PROVED);
    check(&folder, "--no-cache", 0);
    assert!(!folder.path().join(".proofs").exists());
}

#[test]
fn an_edit_re_proves_only_what_it_touched() {
    let folder = counting(&format!("{LOOP}{PROVED}"));
    check(&folder, "", 0);

    folder.write("a.spec", format!("// moved and renamed\n{PROVED}{}", LOOP.replace("triangle", "sum")));
    let (report, asked) = check(&folder, "", 0);
    assert_eq!((verdicts(&report), asked), (vec!["square proved".into(), "sum proved".into()], 0));
    assert_eq!(report["results"][0]["line"], 3);

    let edited = PROVED.replace("Q.step / 2", "3 * Q.step / 4");
    folder.write("a.spec", format!("{LOOP}{edited}"));
    let (asked, alone) = (check(&folder, "", 0).1, check(&counting(&edited), "", 0).1);
    assert!(0 < asked && asked < alone, "{asked} queries, and {alone} for the edited program alone");

    folder.write("a.spec", format!("{PROVED}{LOOP}").replace("Q.step / 2", "Q.step / 4"));
    assert_eq!(open_obligations(&check(&folder, "", 1).0), ["ensures 4 refuted"]);
}

#[test]
fn another_solver_seed_or_format_is_another_key() {
    let folder = counting(&PROVED.replace("Q = q(8, 8)", "Q"));
    let wide = "--format 'Q=q(8,8)'";
    let asked = check(&folder, wide, 0).1;
    assert!(check(&folder, &format!("{wide} --seed 1"), 0).1 > 0);
    assert_eq!(open_obligations(&check(&folder, "--format 'Q=q(3,8)'", 1).0), ["overflow 6 refuted"]);
    fake_solver(&folder, &format!("{COUNTER} # a new version"));
    assert_eq!(check(&folder, wide, 0).1, asked);
}

#[test]
fn a_changed_import_is_noticed() {
    let user = "import \"middle.spec\";\nlemma l(x: real) requires x > 0\n  ensures gain(x) > x {}\n";
    let folder = counting(user);
    folder.write("middle.spec", "import \"leaf.spec\";\nfunction gain(x: real): real = scaled(x) + x;");
    folder.write("leaf.spec", "function scaled(x: real): real = 2 * x;");
    check(&folder, "", 0);
    folder.write("leaf.spec", "function scaled(x: real): real = 0 * x;");
    assert_eq!(open_obligations(&check(&folder, "", 1).0), ["ensures 3 refuted"]);
    fs::remove_file(folder.path().join("leaf.spec")).unwrap();
    let report = check(&folder, "", 2).0;
    assert_eq!((&report["errors"][0]["file"], &report["errors"][0]["line"]), (&"middle.spec".into(), &1.into()));
}

#[test]
fn a_solver_failure_is_not_remembered() {
    let folder = Folder::with("a.spec", PROVED);
    fake_solver(&folder, "[ -e mended ] && echo unsat");
    check(&folder, "", 4);
    folder.write("mended", "");
    assert_eq!(verdicts(&check(&folder, "", 0).0), ["square proved"]);
}

#[test]
fn damaged_entries_are_not_believed() {
    let folder = counting(&format!("{REFUTED}{LOOP}"));
    let cold = check(&folder, "", 1);
    assert_eq!(open_obligations(&cold.0), ["overflow 4 refuted"]);
    let paths = entries(&folder);
    let intact: Vec<String> = paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    assert!(intact.len() > 2 && intact.iter().any(|entry| entry.contains("\"refuted\"")));
    let damages: [&dyn Fn(usize) -> Vec<u8>; 6] = [
        &|_| Vec::new(),
        &|at| intact[at].as_bytes()[..intact[at].len() - 1].into(),
        &|at| intact[at].as_bytes()[..intact[at].len() / 2].into(),
        &|at| (intact[at].replace("\"refuted\"", "\"proved\"") + " ").into(),
        &|at| intact[(at + 1) % intact.len()].clone().into(),
        &|at| {
            let mut random = fastrand::Rng::with_seed(at as u64);
            (0..200).map(|_| random.u8(..)).collect()
        },
    ];
    for damage in damages {
        paths.iter().enumerate().for_each(|(at, path)| fs::write(path, damage(at)).unwrap());
        assert_eq!(check(&folder, "", 1), cold);
        assert_eq!(check(&folder, "", 1).1, 0, "the entries are written again");
    }
}

#[test]
fn concurrent_runs_share_a_cache() {
    let folder = counting(&format!("{REFUTED}{LOOP}"));
    let expected = check(&folder, "--no-cache", 1).0;
    std::thread::scope(|scope| {
        for _ in 0..6 {
            scope.spawn(|| assert_eq!(check(&folder, "", 1).0, expected));
        }
    });
    assert_eq!(check(&folder, "", 1), (expected, 0));
    assert!(entries(&folder).iter().all(|path| path.file_name().unwrap().len() == 64), "a draft was left behind");
}

#[test]
fn a_cache_that_cannot_be_written_only_costs_time() {
    // Permissions do not stop root, but a file where a folder should be does, and so does the reverse.
    let folder = counting(PROVED);
    let below_a_file = folder.path().join("a.spec/cache");
    Outcome::of(folder.vcgen_command("check a.spec").env("VCGEN_CACHE_DIR", below_a_file))
        .exits(0)
        .says("square: proved");
    let cold = check(&folder, "", 0);
    for path in entries(&folder) {
        fs::remove_file(&path).and_then(|()| fs::create_dir(&path)).unwrap();
    }
    assert_eq!(check(&folder, "", 0), cold);
}
