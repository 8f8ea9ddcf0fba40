//! Workers, which answer queries. Z3 can outrun every limit that it is given, so only a process can be relied on to stop.
//!
//! A worker reads one JSON request a line and answers likewise.
//! A worker process leads a process group of its own, which it kills when its input closes: however vcgen ends, no
//! solver outlives it.

use super::{Reply, Request, answer, z3_engine};
use crate::base::clock::{Meter, Stop};
use std::io::{self, BufRead, BufReader, Write};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::{Builder, JoinHandle};
use std::time::{Duration, Instant};

/// How often a wait looks at the clocks.
const GLANCE: Duration = Duration::from_millis(20);
/// How long past its timeout a worker that gets no processor time is waited for.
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
    serve_all(queue, |reply| io::stdout().write_all((reply + "\n").as_bytes()))
}

/// A new thread has a new Z3 context.
fn serve_all(mut queue: Receiver<String>, respond: impl Fn(String) -> io::Result<()> + Sync) -> io::Result<()> {
    loop {
        let shift = |queue: &mut Receiver<String>| {
            for line in queue.iter() {
                let reply = serde_json::from_str(&line)
                    .map_or_else(|cause| Reply::Failed(cause.to_string()), |request| answer(&request));
                respond(serde_json::to_string(&reply)?)?;
                if z3_engine::is_worn() {
                    return Ok(true);
                }
            }
            io::Result::Ok(false)
        };
        let has_more = std::thread::scope(|scope| {
            let thread = Builder::new().stack_size(SOLVER_STACK).spawn_scoped(scope, || shift(&mut queue))?;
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
                let serve = move || serve_all(queue, |reply| answers.send(reply).map_err(io::Error::other));
                Host::Thread(Some(Builder::new().stack_size(RELAY_STACK).spawn(serve)?))
            }
        };
        Ok(Worker { requests, replies, host })
    }

    /// Measures what a request takes. An outside solver is a process of its own, whose time is not seen.
    pub(super) fn meter(&self, request: &Request) -> Meter {
        match (&self.host, request) {
            (Host::Process(process), Request::Z3 { .. }) => Meter::of_process(process.id()),
            _ => Meter::real(),
        }
    }

    /// After an error the worker is of no more use.
    pub(super) fn ask(
        &self,
        request: &Request,
        meter: &Meter,
        time: Duration,
        stop: &Stop,
    ) -> Result<Reply, RecvTimeoutError> {
        let lost = RecvTimeoutError::Disconnected;
        self.requests.send(serde_json::to_string(request).map_err(|_| lost)?).map_err(|_| lost)?;
        let (mut used, mut last_progress) = (Duration::ZERO, Instant::now());
        let line = loop {
            match (self.replies.recv_timeout(GLANCE), &self.host) {
                (Err(RecvTimeoutError::Timeout), Host::Process(process)) => {
                    if std::mem::replace(&mut used, meter.elapsed()) < used {
                        last_progress = Instant::now();
                    }
                    if used >= time || last_progress.elapsed() >= time + GRACE || stop.is_due() {
                        // SAFETY: no pointers, and the child has not been waited for. This lets it remove its files.
                        unsafe { libc::kill(process.id() as i32, libc::SIGTERM) };
                        self.replies.recv_timeout(GRACE / 5).ok();
                        return Err(RecvTimeoutError::Timeout);
                    }
                }
                (Err(RecvTimeoutError::Timeout), Host::Thread(_)) => {}
                (reply, _) => break reply?,
            }
        };
        serde_json::from_str(&line).map_err(|_| lost)
    }
}

fn start_process(program: &Path, queue: Receiver<String>, answers: Sender<String>) -> io::Result<Host> {
    let mut process = Command::new(program)
        .arg("worker")
        // Without these, glibc gives a context's memory back after each query and faults it in again for the next.
        .envs([
            ("MALLOC_TRIM_THRESHOLD_", "50000000"),
            ("MALLOC_MMAP_THRESHOLD_", "33000000"),
            ("MALLOC_ARENA_MAX", "1"),
        ])
        // A context touches 16 MB as it starts, which in small pages costs more than most queries.
        .env("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1")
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
            input.write_all((request + "\n").as_bytes()).ok()?;
            answers.send(lines.next()?.ok()?).ok()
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
