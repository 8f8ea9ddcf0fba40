//! Worker processes. Z3 can outrun every limit that it is given, so only a process can be relied on to stop.
//!
//! A worker reads one JSON request a line and answers likewise. It leads a process group of its own, which
//! it kills when its input closes: however vcgen ends, no solver outlives it.

use super::{Reply, Request, answer, z3_engine};
use std::io::{self, BufRead, BufReader, Write};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// How long past its own timeout a worker may take to answer.
const GRACE: Duration = Duration::from_millis(500);

/// The main loop of a worker process.
pub fn serve() -> io::Result<()> {
    z3_engine::limit_memory();
    let (requests, queue) = channel();
    std::thread::Builder::new().stack_size(256 << 10).spawn(move || {
        io::stdin().lines().map_while(Result::ok).try_for_each(|line| requests.send(line)).ok();
        // SAFETY: neither call takes a pointer. The group has this process's id only if this process leads it.
        unsafe {
            libc::kill(-libc::getpid(), libc::SIGKILL);
            libc::_exit(0)
        }
    })?;
    for line in queue {
        let reply = serde_json::from_str(&line)
            .map_or_else(|cause| Reply::Failed(cause.to_string()), |request| answer(&request));
        io::stdout().write_all((serde_json::to_string(&reply)? + "\n").as_bytes())?;
    }
    Ok(())
}

struct Worker {
    process: Child,
    requests: Sender<String>,
    replies: Receiver<String>,
}

impl Worker {
    fn start(program: &Path) -> io::Result<Worker> {
        let mut process = Command::new(program)
            .arg("worker")
            // Without these, glibc gives a context's memory back after each query and faults it in again for the next.
            .envs([
                ("MALLOC_TRIM_THRESHOLD_", "50000000"),
                ("MALLOC_MMAP_THRESHOLD_", "33000000"),
                ("MALLOC_ARENA_MAX", "1"),
            ])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .process_group(0)
            .spawn()?;
        let pipes = process.stdin.take().zip(process.stdout.take());
        let ((requests, queue), (answers, replies)) = (channel::<String>(), channel());
        let worker = Worker { process, requests, replies };
        let (mut input, output) = pipes.ok_or_else(|| io::Error::other("no pipes"))?;
        // A thread does the talking, since writing to a worker that has hung would block too.
        std::thread::Builder::new().stack_size(256 << 10).spawn(move || {
            let mut lines = BufReader::new(output).lines();
            queue.iter().try_for_each(|request| {
                input.write_all(request.as_bytes()).ok()?;
                answers.send(lines.next()?.ok()?).ok()
            })
        })?;
        Ok(worker)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // SAFETY: no pointers. The child has not been waited for, so its id is still its own.
        unsafe { libc::kill(-(self.process.id() as i32), libc::SIGKILL) };
        self.process.wait().ok();
    }
}

#[derive(Default)]
pub struct Pool {
    idle: Mutex<Vec<Worker>>,
}

impl Pool {
    /// A query whose worker dies is tried once more, on a new one.
    pub(super) fn send(&self, program: &Path, request: &Request, time: Duration) -> Reply {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let Ok(line) = serde_json::to_string(request) else {
            return Reply::Failed("a query could not be encoded".into());
        };
        let mut spare = idle().pop();
        for _ in 0..2 {
            let worker = match spare.take().map_or_else(|| Worker::start(program), Ok) {
                Ok(worker) => worker,
                Err(cause) => return Reply::Failed(format!("cannot start a solver process: {cause}")),
            };
            worker.requests.send(format!("{line}\n")).ok();
            match worker.replies.recv_timeout(time.saturating_add(GRACE)).map(|reply| serde_json::from_str(&reply)) {
                Ok(Ok(reply)) => {
                    idle().push(worker);
                    return reply;
                }
                Err(RecvTimeoutError::Timeout) => return Reply::TimedOut,
                _ => {}
            }
        }
        Reply::Failed("a solver process died".into())
    }
}
