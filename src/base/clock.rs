//! When work is to end: on a signal from outside, or once it has had its share of the processor.

use super::limits::THREAD_STACK;
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

/// Says whether the work is no longer wanted. Once it has said so, it keeps saying so.
#[derive(Clone, Default)]
pub struct Stop(Vec<Arc<dyn Fn() -> bool + Send + Sync>>);

impl Stop {
    pub fn at(deadline: Instant) -> Stop {
        Stop::default().or(move || Instant::now() >= deadline)
    }

    pub fn or(&self, is_due: impl Fn() -> bool + Send + Sync + 'static) -> Stop {
        Stop(self.0.iter().cloned().chain([Arc::new(is_due) as _]).collect())
    }

    pub fn is_due(&self) -> bool {
        self.0.iter().any(|is_due| is_due())
    }
}

/// What one proof may take. The time is the processor's, so that a loaded machine gives the same verdict.
#[derive(Clone)]
pub struct Allowance {
    pub time: Duration,
    pub stop: Stop,
}

/// Counts processor time where the system tells it, and real time elsewhere.
pub struct Meter {
    clock: libc::clockid_t,
    start: Duration,
}

impl Meter {
    fn on(clock: libc::clockid_t) -> Meter {
        Meter { clock, start: read(clock).unwrap_or_default() }
    }

    pub fn real() -> Meter {
        Meter::on(libc::CLOCK_MONOTONIC)
    }

    pub fn of_this_thread() -> Meter {
        Meter::on(libc::CLOCK_THREAD_CPUTIME_ID)
    }

    #[cfg(target_os = "linux")]
    pub fn of_process(id: u32) -> Meter {
        let mut clock = 0;
        // SAFETY: the pointer is to a local.
        if unsafe { libc::clock_getcpuclockid(id as i32, &mut clock) } == 0 { Meter::on(clock) } else { Meter::real() }
    }

    #[cfg(not(target_os = "linux"))]
    pub fn of_process(_: u32) -> Meter {
        Meter::real()
    }

    pub fn elapsed(&self) -> Duration {
        read(self.clock).unwrap_or_default().saturating_sub(self.start)
    }
}

fn read(clock: libc::clockid_t) -> Option<Duration> {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a local.
    (unsafe { libc::clock_gettime(clock, &mut now) } == 0).then(|| Duration::new(now.tv_sec as u64, now.tv_nsec as u32))
}

/// Does the work. If that outlasts the head start, the rival runs beside it, and both are waited for.
pub fn with_head_start<T>(head_start: Duration, work: impl FnOnce() -> T, rival: impl FnOnce() + Send) -> T {
    let (done, waiting) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        let wait = move || (waiting.recv_timeout(head_start) == Err(mpsc::RecvTimeoutError::Timeout)).then(rival);
        std::thread::Builder::new().stack_size(THREAD_STACK).spawn_scoped(scope, wait).ok();
        let _done = done;
        work()
    })
}
