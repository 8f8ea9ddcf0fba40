//! Solvers that misbehave, processes that die, and verdicts that depend on neither.

use crate::common::Folder;
use crate::proving::{LOOP, PROVED, REFUTED, UNKNOWN, fake_solver, list, open_obligations, text, verdicts};
use serde_json::{Value, json};
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;
use std::time::{Duration, Instant};

/// One obligation, at line 2, which needs a solver.
const LEMMA: &str = "lemma l(a: Q, b: Q) requires a + b < 1 && 1 < a - b\n  ensures b < 0 {}\nformat Q = q(3, 1);\n";

fn check_with(solver: &str, flags: &str, code: i32) -> Value {
    let folder = Folder::with("a.spec", LEMMA);
    fake_solver(&folder, solver);
    folder.vcgen(&format!("check a.spec --solver ./solver --output json {flags}")).exits(code).json()
}

#[track_caller]
fn assert_doubt(report: &Value, reason: &str) {
    assert_eq!(open_obligations(report), ["ensures 2 unknown"]);
    assert_eq!(report["results"][0]["obligations"][0]["reason"], reason, "{report}");
}

#[test]
fn an_outside_solver_reads_a_script_from_its_input_or_a_file() {
    let report = check_with("grep -q '(check-sat)' && echo unsat", "", 0);
    assert_eq!(verdicts(&report), ["l proved"]);
    let folder = Folder::with("a.spec", LEMMA);
    fake_solver(&folder, "[ \"$1\" = 'two words' ] && grep -q '(check-sat)' \"$2\" && echo success && echo unsat");
    folder.vcgen("check a.spec --solver './solver \"two words\" {}'").exits(0).says("l: proved");
}

#[test]
fn an_error_a_crash_or_garbage_is_never_a_proof() {
    for (solver, words) in [
        ("echo '(error \"line 3: unknown constant\")'; echo unsat", "unknown constant"),
        ("echo unsat; echo '(error \"late\")'", "late"),
        ("echo '(error \"aside\")' >&2; echo unsat", "aside"),
        ("echo unsatisfactory", "unsatisfactory"),
        ("echo sat; echo unsat", "no clean answer"),
        ("printf '\\377\\033unsat'", "no clean answer"),
        ("true", "no clean answer"),
        ("yes unsat", "failed"),
        ("echo unsat; exit 1", "failed"),
        ("echo unsat; kill -KILL $$", "failed"),
    ] {
        for flags in ["", "--cross-check"] {
            let report = check_with(solver, flags, 4);
            assert_doubt(&report, "solver_failed");
            assert!(text(&report["failures"][0]).contains(words), "{solver}: {report}");
        }
    }
    let folder = Folder::with("a.spec", LEMMA);
    folder.vcgen("check a.spec --solver ./absent").exits(4).says("cannot run the solver `./absent`");
    folder.vcgen("check a.spec --solver ''").exits(2).says("is not a command");
}

#[test]
fn sat_or_unknown_from_a_solver_neither_proves_nor_refutes() {
    assert_doubt(&check_with("echo sat", "", 3), "limit");
    assert_doubt(&check_with("echo unknown", "", 3), "limit");
}

#[test]
fn cross_check_needs_both_solvers() {
    assert_eq!(verdicts(&check_with("echo unsat", "--cross-check", 0)), ["l proved"]);
    assert_doubt(&check_with("echo unknown", "--cross-check", 3), "limit");
    let report = check_with("echo sat", "--cross-check", 4);
    assert_doubt(&report, "solver_failed");
    assert!(text(&report["failures"][0]).contains("the solvers disagree"), "{report}");

    let folder = Folder::with("a.spec", UNKNOWN);
    fake_solver(&folder, "echo unsat");
    let report = folder.vcgen("check a.spec --solver ./solver --cross-check --no-infer --output json").exits(3).json();
    assert_eq!(open_obligations(&report), ["ensures 3 unknown"]);
}

/// Starts a solver that notes its worker, itself and a child of its own in `pids`.
const NOTE: &str = "sleep 600 >/dev/null & echo $PPID $$ $! >>pids";

fn noted(folder: &Folder) -> Vec<i32> {
    let pids = std::fs::read_to_string(folder.path().join("pids")).unwrap_or_default();
    pids.split_whitespace().map(|pid| pid.parse().unwrap()).collect()
}

#[track_caller]
fn eventually(what: &str, holds: impl Fn() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(60), "never happened: {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[track_caller]
fn assert_none_left(folder: &Folder) {
    let is_gone = |pid: &i32| match std::fs::read_to_string(format!("/proc/{pid}/stat")) {
        // In a container, nothing may reap an orphan that has died.
        Ok(status) => status.contains(") Z "),
        // SAFETY: no pointers, and signal 0 only asks whether the process exists.
        Err(_) => (unsafe { libc::kill(*pid, 0) }) != 0,
    };
    let pids = noted(folder);
    assert!(pids.len() >= 3, "the solver never ran");
    eventually("every worker and solver ends", || pids.iter().all(is_gone));
}

#[test]
fn a_solver_that_hangs_is_killed() {
    let folder = Folder::with("a.spec", LEMMA);
    fake_solver(&folder, &format!("{NOTE}; wait"));
    let report = folder.vcgen("check a.spec --solver ./solver --timeout 1 --output json").exits(3).json();
    assert_doubt(&report, "timeout");
    assert_none_left(&folder);
}

#[test]
fn a_worker_that_dies_once_costs_nothing() {
    let folder = Folder::with("a.spec", LEMMA);
    fake_solver(&folder, &format!("{NOTE}; if mkdir once; then kill -KILL $PPID; wait; fi; echo unsat"));
    folder.vcgen("check a.spec --solver ./solver").exits(0).says("l: proved");
    assert_ne!(noted(&folder)[0], noted(&folder)[3], "a new worker took over");
    assert_none_left(&folder);
}

#[test]
fn a_worker_that_keeps_dying_or_is_stopped_costs_one_obligation() {
    let spec = LEMMA.replace("b < 0", "b < 0\n  ensures a + 12347 * b < 2");
    let spec = spec + "lemma other(a: Q, b: Q) requires a < b && b < -a ensures a < 0 {}";
    for (signal, code, reason) in [("KILL", 4, "solver_failed"), ("STOP", 3, "timeout")] {
        let folder = Folder::with("a.spec", &spec);
        fake_solver(&folder, &format!("{NOTE}; if grep -q 12347; then kill -{signal} $PPID; wait; fi; echo unsat"));
        let report = folder.vcgen("check a.spec --solver ./solver --timeout 2 --output json").exits(code).json();
        assert_eq!(verdicts(&report), ["l unknown", "other proved"]);
        assert_eq!(open_obligations(&report), ["ensures 3 unknown"]);
        assert_eq!(report["results"][0]["obligations"][1]["reason"], reason);
        assert_none_left(&folder);
    }
}

#[test]
fn a_signal_leaves_no_process_behind() {
    for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGKILL] {
        let folder = Folder::with("a.spec", LEMMA);
        fake_solver(&folder, &format!("{NOTE}; wait"));
        let mut check = folder.vcgen_command("check a.spec --solver ./solver");
        // SAFETY: `signal` may be called between fork and exec. A shell's background job inherits SIGINT ignored.
        unsafe {
            std::os::unix::process::CommandExt::pre_exec(&mut check, || {
                libc::signal(libc::SIGINT, libc::SIG_DFL);
                Ok(())
            })
        };
        let mut child = check.stdout(Stdio::null()).spawn().unwrap();
        eventually("the solver starts", || noted(&folder).len() >= 3);
        // SAFETY: no pointers. The child has not been waited for, so its id is still its own.
        unsafe { libc::kill(child.id() as i32, signal) };
        assert_eq!(child.wait().unwrap().signal(), Some(signal));
        assert_none_left(&folder);
    }
}

#[test]
fn a_closed_pipe_keeps_the_exit_code_and_leaves_no_process_behind() {
    let folder = Folder::with("a.spec", LEMMA);
    folder.write("b.spec", REFUTED);
    fake_solver(&folder, &format!("{NOTE}; echo unsat"));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut check = folder.vcgen_command("check . --solver ./solver --cross-check --stats");
    let status = check.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
    assert_eq!(status.code(), Some(1));
    assert_none_left(&folder);
}

#[test]
fn the_report_is_the_same_under_any_number_of_jobs() {
    let folder = Folder::new();
    for (name, spec) in [("a", PROVED), ("b", REFUTED), ("c", UNKNOWN), ("d", LOOP)] {
        folder.write(&format!("{name}.spec"), spec);
    }
    let [one, four] = [1, 4].map(|jobs| {
        folder.vcgen(&format!("check . --no-cache --no-infer --output json --jobs {jobs}")).exits(1).json()
    });
    assert_eq!(verdicts(&one), ["square proved", "double refuted", "count unknown", "triangle proved"]);
    assert_eq!(one, four);
}

#[test]
fn verdicts_survive_renaming_and_an_unrelated_declaration() {
    let outline = |spec: &str, code| -> Vec<Value> {
        let report =
            Folder::with("a.spec", spec).vcgen("check a.spec --no-cache --no-infer --output json").exits(code).json();
        let obligations = list(&list(&report["results"]).last().unwrap()["obligations"]);
        obligations.iter().map(|one| json!([one["path"], one["kind"], one["line"], one["verdict"]])).collect()
    };
    // The new names sort the other way round.
    let names = [("x", "ω"), ("n", "zz"), ("k", "a9"), ("y", "b"), ("tc", "a0"), ("cs", "z0"), ("eps", "ε")];
    let rename = |word: &str| {
        let name = word.trim_end_matches(|c: char| !c.is_alphanumeric());
        names.iter().find(|pair| pair.0 == name).map_or(word.to_string(), |pair| word.replacen(name, pair.1, 1))
    };
    let unrelated = "format Other; function unused(v: real): real = v * v; lemma apart(v: real) ensures v <= v + 1 {} ";
    for (spec, code) in [(include_str!("../../specs/cos.spec"), 0), (REFUTED, 1), (UNKNOWN, 3)] {
        let renamed: String = spec.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_').map(rename).collect();
        assert_ne!(renamed, spec);
        let expected = outline(spec, code);
        assert_eq!(outline(&renamed, code), expected);
        assert_eq!(outline(&format!("{unrelated}{spec}"), code), expected);
    }
}
