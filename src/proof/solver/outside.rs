//! Any SMT-LIB solver, as a command.

use super::Reply;
use crate::base::source::printable;
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};

/// An answer is one word; a solver that prints more than this is not answering.
const OUTPUT_BYTES: u64 = 1 << 16;

/// The script goes to standard input, or to a file if an argument is `{}`.
pub fn solve(script: &str, command: &[String]) -> Reply {
    let name = &command[0];
    let run = |input| run(script, command, input);
    match crate::base::scratch::with_file(tempfile::Builder::new().suffix(".smt2"), &std::env::temp_dir(), run) {
        Err(cause) => Reply::Failed(format!("cannot run the solver `{name}`: {cause}")),
        Ok((succeeded, output)) => {
            let words: Vec<&str> = output.split_whitespace().filter(|word| *word != "success").collect();
            match (succeeded, &words[..]) {
                (true, ["unsat"]) => Reply::Unsat { core: None, spent: 0 },
                (true, ["sat"]) => Reply::Sat(Vec::new()),
                (_, ["unknown"]) => Reply::Unknown,
                (_, ["timeout"]) => Reply::TimedOut,
                _ => {
                    let said: String = printable(output.trim()).chars().take(200).collect();
                    let how = if succeeded { "gave no clean answer" } else { "failed" };
                    Reply::Failed(format!("the solver `{name}` {how}; it printed `{said}`"))
                }
            }
        }
    }
}

/// Whether it exited with success, and its standard output with any error from its standard error.
fn run(script: &str, command: &[String], mut input: tempfile::NamedTempFile) -> std::io::Result<(bool, String)> {
    input.write_all(script.as_bytes())?;
    let mut complaints = tempfile::tempfile()?;
    let takes_file = command.iter().any(|argument| argument == "{}");
    let mut process = Command::new(&command[0]);
    process.args(command[1..].iter().map(|argument| if argument == "{}" { input.path() } else { Path::new(argument) }));
    match Path::new(&command[0]).file_stem().and_then(|stem| stem.to_str()) {
        Some("z3") if !takes_file && !command.iter().any(|argument| argument == "-in") => process.arg("-in"),
        Some("cvc5") if command.len() == 1 => process.arg("--lang=smt2"),
        _ => &mut process,
    };
    process.stdin(input.reopen()?).stdout(Stdio::piped()).stderr(complaints.try_clone()?);
    // Unless the solver needs the name, the file is unlinked at once, so that a kill leaves nothing behind.
    let _kept = takes_file.then_some(input);
    let mut child = process.spawn()?;
    let mut output = Vec::new();
    if let Some(pipe) = child.stdout.take() {
        pipe.take(OUTPUT_BYTES).read_to_end(&mut output)?;
    }
    if output.len() as u64 == OUTPUT_BYTES {
        child.kill()?;
    }
    let succeeded = child.wait()?.success();
    let mut errors = Vec::new();
    std::io::Seek::rewind(&mut complaints)?;
    complaints.take(OUTPUT_BYTES).read_to_end(&mut errors)?;
    if !succeeded || String::from_utf8_lossy(&errors).contains("(error") {
        output.extend(errors);
    }
    Ok((succeeded, String::from_utf8_lossy(&output).into_owned()))
}

/// The command, and the size and date of each file that it names: they change when the solver does.
pub fn identity(command: &[String]) -> String {
    let search_path = std::env::var_os("PATH").unwrap_or_default();
    let on_path =
        std::env::split_paths(&search_path).map(|folder| folder.join(&command[0])).find(|path| path.is_file());
    let files = on_path.into_iter().chain(command.iter().map(Into::into));
    let stamps: Vec<_> =
        files.filter_map(|path| path.metadata().ok()).map(|file| (file.len(), file.modified().ok())).collect();
    format!("{command:?} {stamps:?}")
}
