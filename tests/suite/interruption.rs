//! What a terminal shows while vcgen works, and what Ctrl-C leaves.

use crate::common::{BINARY, Folder, Outcome, files_under};
use crate::proving::{PROVED, fake_solver};
use std::os::unix::process::ExitStatusExt;

#[test]
fn emit_and_bound_show_progress_on_a_terminal() {
    let folder = Folder::with("a.spec", PROVED);
    folder.write("open.spec", PROVED.replace("Q.step / 2", "?"));
    let on_terminal = "import pty, sys; pty.spawn(sys.argv[1:])";
    for words in [["emit", "a.spec", "--out=out"], ["bound", "open.spec", "--no-cache"]] {
        let mut command = folder.command("python3");
        Outcome::of(command.env("TERM", "xterm").args(["-c", on_terminal, BINARY]).args(words)).says(" obligations, ");
    }
}

#[test]
fn an_interrupt_leaves_no_temporary_file() {
    let (folder, temporary) = (Folder::with("a.spec", PROVED), Folder::new());
    Outcome::of(folder.command("mkfifo").arg("alive")).exits(0);
    fake_solver(&folder, "exec sleep 100 > alive");
    let mut command = folder.vcgen_command("check a.spec --jobs 1 --solver './solver {}'");
    let mut child = command.env("TMPDIR", temporary.path()).spawn().unwrap();
    // The pipe opens when the solver starts, and ends when it is killed.
    let pipe = std::fs::File::open(folder.path().join("alive")).unwrap();
    assert_eq!(files_under(temporary.path()).len(), 1);
    Outcome::of(folder.command("sh").args(["-c", &format!("kill -TERM {}", child.id())])).exits(0);
    assert_eq!(child.wait().unwrap().signal(), Some(libc::SIGTERM));
    std::io::read_to_string(pipe).unwrap();
    assert_eq!(files_under(temporary.path()), [""; 0].map(std::path::PathBuf::from));
}
