//! Workers, which answer queries. Z3 can outrun every limit that it is given, so only a process can be relied on to stop.
//!
//! A worker reads one JSON request a line and answers likewise. An empty line ends a session, and is not answered.
//! A worker process leads a process group of its own, which it kills when its input closes: however vcgen ends, no
//! solver outlives it.

use super::{Reply, Request, answer, z3_engine};
use std::io::{self, BufRead, BufReader, Write};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::{Builder, JoinHandle};
use std::time::Duration;

/// How long past its own timeout a worker may take to answer.
const GRACE: Duration = Duration::from_millis(500);
const SOLVER_STACK: usize = 8 << 20;
const RELAY_STACK: usize = 256 << 10;

/// The main loop of a worker process.
pub fn serve() -> io::Result<()> {
    z3_engine::limit_memory();
    let (requests, queue) = channel();
    Builder::new().stack_size(RELAY_STACK).spawn(move || {
        io::stdin().lines().map_while(Result::ok).try_for_each(|line| requests.send(line)).ok();
        // SAFETY: neither call takes a pointer. The group has this process's id only if this process leads it.
        crate::base::scratch::clear_and(|| unsafe {
            libc::kill(-libc::getpid(), libc::SIGKILL);
            libc::_exit(0)
        })
    })?;
    serve_sessions(queue, |reply| io::stdout().write_all((reply + "\n").as_bytes()))
}

/// Each session has a new thread, and so a new Z3 context, which is made before its first request comes.
fn serve_sessions(mut queue: Receiver<String>, respond: impl Fn(String) -> io::Result<()> + Sync) -> io::Result<()> {
    loop {
        let session = |queue: &mut Receiver<String>| {
            z3_engine::prepare();
            for line in queue.iter() {
                if line.is_empty() {
                    return Ok(true);
                }
                let reply = serde_json::from_str(&line)
                    .map_or_else(|cause| Reply::Failed(cause.to_string()), |request| answer(&request));
                respond(serde_json::to_string(&reply)?)?;
            }
            io::Result::Ok(false)
        };
        let has_more = std::thread::scope(|scope| {
            let thread = Builder::new().stack_size(SOLVER_STACK).spawn_scoped(scope, || session(&mut queue))?;
            thread.join().map_err(|_| io::Error::other("the solver panicked"))?
        })?;
        if !has_more {
            return Ok(());
        }
    }
}

enum Host {
    Process(Child),
    Thread(Option<JoinHandle<io::Result<()>>>),
}

pub struct Worker {
    // Dropped first, which is what ends a thread.
    requests: Sender<String>,
    replies: Receiver<String>,
    host: Host,
}

impl Worker {
    /// A process that runs `program`, or else a thread.
    pub fn start(program: Option<&Path>) -> io::Result<Worker> {
        let ((requests, queue), (answers, replies)) = (channel(), channel());
        let host = match program {
            Some(program) => start_process(program, queue, answers)?,
            None => {
                let serve = move || serve_sessions(queue, |reply| answers.send(reply).map_err(io::Error::other));
                Host::Thread(Some(Builder::new().stack_size(RELAY_STACK).spawn(serve)?))
            }
        };
        Ok(Worker { requests, replies, host })
    }

    /// After an error the worker is of no more use.
    pub(super) fn ask(&self, request: &Request, time: Duration) -> Result<Reply, RecvTimeoutError> {
        let lost = RecvTimeoutError::Disconnected;
        self.requests.send(serde_json::to_string(request).map_err(|_| lost)?).map_err(|_| lost)?;
        let line = match self.host {
            Host::Process(ref process) => self.replies.recv_timeout(time.saturating_add(GRACE)).inspect_err(|_| {
                // SAFETY: no pointers, and the child has not been waited for. This lets it remove its files.
                unsafe { libc::kill(process.id() as i32, libc::SIGTERM) };
                self.replies.recv_timeout(GRACE / 5).ok();
            })?,
            Host::Thread(_) => self.replies.recv()?,
        };
        serde_json::from_str(&line).map_err(|_| lost)
    }

    pub fn end_session(&self) {
        self.requests.send(String::new()).ok();
    }
}

fn start_process(program: &Path, queue: Receiver<String>, answers: Sender<String>) -> io::Result<Host> {
    let mut process = Command::new(program)
        .arg("worker")
        // Without these, glibc gives a context's memory back after each session and faults it in again for the next.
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
    let host = Host::Process(process);
    let (mut input, output) = pipes.ok_or_else(|| io::Error::other("no pipes"))?;
    // A thread does the talking, since writing to a worker that has hung would block too.
    Builder::new().stack_size(RELAY_STACK).spawn(move || {
        let mut lines = BufReader::new(output).lines();
        queue.iter().try_for_each(|request| {
            let wants_answer = !request.is_empty();
            input.write_all((request + "\n").as_bytes()).ok()?;
            if wants_answer { answers.send(lines.next()?.ok()?).ok() } else { Some(()) }
        })
    })?;
    Ok(host)
}

impl Drop for Host {
    fn drop(&mut self) {
        match self {
            Host::Process(process) => {
                // SAFETY: no pointers. The child has not been waited for, so its id is still its own.
                unsafe { libc::kill(-(process.id() as i32), libc::SIGKILL) };
                process.wait().ok();
            }
            Host::Thread(thread) => drop(thread.take().map(JoinHandle::join)),
        }
    }
}
