//! Ends the process when a limit is reached and the work does not stop by itself.
//!
//! Most of symjit looks at the limits often. A parser, a pass, Cranelift or a read that blocks cannot, and a thread
//! cannot be stopped from outside. So another thread gives the result, cleans up, and exits.

use std::convert::Infallible;
use std::sync::OnceLock;
use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{process, thread};

use symjit_limits::{Limits, Spent};

use super::exit_status;
use crate::Error;
use crate::analysis::GRACE;

/// The grace for what follows the report. The rest of the second is for the system to take the memory back.
const LAST_GRACE: Duration = Duration::from_millis(700);
/// How long a reader has for the last output of a run that is broken off.
const LAST_WRITE: Duration = Duration::from_millis(200);
/// The work may pass the memory limit by one part in this many.
const MEMORY_MARGIN: u64 = 12;
/// A second interrupt ends the process at once, unless it is this close to the first: programs such as
/// `timeout` signal both a process and its group.
const ECHO: Duration = Duration::from_millis(300);
/// How a process ends that is interrupted and gives no result.
const INTERRUPTED: i32 = 130;

/// Dropping it ends the children and removes the temporary files that a run has not freed.
pub struct Watchdog {
    pub limits: Limits,
    /// When the time was first seen to be up.
    overdue: OnceLock<Instant>,
}

impl Watchdog {
    /// For a command that has a result to give after an interrupt.
    pub fn new(limits: Limits) -> Self {
        let (shared, mut first) = (limits.clone(), None);
        Self::with_handler(limits, move || {
            shared.interrupt.store(true, Ordering::Relaxed);
            first.get_or_insert_with(Instant::now).elapsed() > ECHO
        })
    }

    /// For a command that has no limits, and that an interrupt simply ends.
    pub fn unlimited() -> Self {
        Self::with_handler(Limits::default(), || true)
    }

    /// For the next run of the same command.
    pub fn renewed(&self, deadline: Option<Instant>) -> Self {
        Self { limits: self.limits.renewed(deadline), overdue: OnceLock::new() }
    }

    fn with_handler(limits: Limits, mut is_fatal: impl FnMut() -> bool + Send + 'static) -> Self {
        let custody = limits.custody.clone();
        // Without the handler Ctrl-C still ends the process, only with no result.
        let _ = ctrlc::set_handler(move || {
            if is_fatal() {
                custody.close();
                process::exit(INTERRUPTED);
            }
        });
        Self { limits, overdue: OnceLock::new() }
    }

    /// Does `work`. If a limit breaks that off, the process ends with the status that `last_words` gives.
    pub fn watch<T>(
        &self,
        work: impl FnOnce() -> Result<T, Error>,
        last_words: impl Fn(Spent) -> Result<u8, Error> + Sync,
    ) -> Result<T, Error> {
        self.guard(&self.limits, GRACE, work, last_words)
    }

    /// The same for one of several runs, which has its own account but may use up the time of all.
    pub fn watch_part<T>(
        &self,
        part: &Limits,
        work: impl FnOnce() -> Result<T, Error>,
        last_words: impl Fn(Spent) -> Result<u8, Error> + Sync,
    ) -> Result<T, Error> {
        let mut limits = part.clone();
        limits.deadline = self.limits.deadline;
        self.guard(&limits, GRACE, work, last_words)
    }

    /// The same for work that may begin after a limit is reached.
    pub fn watch_aftermath<T>(
        &self,
        work: impl FnOnce() -> Result<T, Error>,
        last_words: impl Fn(Spent) -> Result<u8, Error> + Sync,
    ) -> Result<T, Error> {
        self.guard(&self.limits, LAST_GRACE, work, last_words)
    }

    fn guard<T>(
        &self,
        limits: &Limits,
        grace: Duration,
        work: impl FnOnce() -> Result<T, Error>,
        last_words: impl Fn(Spent) -> Result<u8, Error> + Sync,
    ) -> Result<T, Error> {
        let end = |spent| {
            let status = exit_status(last_words(spent));
            limits.custody.close();
            process::exit(status.into())
        };
        // The scope waits for the watching thread, so once that has begun to speak, the work's result is not used.
        let result = thread::scope(|scope| {
            let (_working, done) = mpsc::channel();
            let watch = move || self.overrun(limits, grace, done).map(end);
            let watching = thread::Builder::new().spawn_scoped(scope, watch);
            watching.map_err(|error| Error::new(format!("cannot start a thread: {error}")))?;
            work()
        });
        if let Err(Error { spent: Some(spent), .. }) = result {
            end(spent);
        }
        result
    }

    /// Waits until the work is done, or has gone too far past a limit.
    fn overrun(
        &self,
        limits: &Limits,
        grace: Duration,
        done: Receiver<Infallible>,
    ) -> Option<Spent> {
        let most = limits.max_memory.saturating_add(limits.max_memory / MEMORY_MARGIN);
        let mut in_use = limits.memory_in_use();
        while done.recv_timeout(limits.safe_pause(in_use)) == Err(RecvTimeoutError::Timeout) {
            in_use = limits.memory_in_use();
            let is_late = limits.check_time(Instant::now()).is_err()
                && self.overdue.get_or_init(Instant::now).elapsed() > grace;
            if let Err(spent) = limits.check()
                && (is_late || spent == Spent::Memory && in_use > most)
            {
                return Some(spent);
            }
        }
        None
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        self.limits.custody.clear();
    }
}

/// Writes to a stream without waiting for long. A reader that does not read may be why the run is stuck.
pub fn briefly(write: impl FnOnce() + Send + 'static) {
    let (written, wait) = mpsc::channel();
    let _ = thread::Builder::new().spawn(move || {
        write();
        let _ = written.send(());
    });
    let _ = wait.recv_timeout(LAST_WRITE);
}

/// Makes a write past `ulimit -f` fail like any other, where it would end the process. Later threads inherit this.
pub fn survive_file_size_limit() {
    #[cfg(unix)]
    let _ = nix::sys::signal::SigSet::from(nix::sys::signal::SIGXFSZ).thread_block();
}
