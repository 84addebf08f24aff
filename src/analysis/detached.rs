//! A run for a caller whose process must go on.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use super::Session;
use crate::program::STACK_SIZE;
use crate::{Error, Options, Program, Report};

/// How long after the deadline or an interrupt a run may take to stop by itself.
pub const GRACE: Duration = Duration::from_millis(400);
/// How soon the caller hears of an interrupt.
const POLLING_PERIOD: Duration = Duration::from_millis(20);

/// Runs a program on another thread. If that is late, as in Cranelift or in freeing its states, it is left to end
/// by itself at its next look at the limits, and the report says what it had found.
pub fn run_detached(program: &Program, options: &Options) -> Result<Report, Error> {
    let started = Instant::now();
    let session = Arc::new(Session::new(options, options.limits(started), started));
    let (sender, receiver) = mpsc::channel();
    let work = {
        let (program, options, session) = (program.clone(), options.clone(), session.clone());
        move || _ = sender.send(super::run(&program, &options, &session, &mut |_| {}))
    };
    let thread = std::thread::Builder::new().stack_size(STACK_SIZE).spawn(work);
    let thread = thread.map_err(|error| Error::new(format!("cannot start a thread: {error}")))?;
    let mut overdue = None;
    let results = loop {
        match receiver.recv_timeout(POLLING_PERIOD) {
            Ok(results) => break results,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                std::panic::resume_unwind(thread.join().expect_err("only a panic sends nothing"))
            }
        }
        if let Err(spent) = session.limits.check_time(Instant::now())
            && overdue.get_or_insert_with(Instant::now).elapsed() > GRACE
        {
            break Err(spent.into());
        }
    };
    let results = results.or_else(|error| session.broken_off(options, error.spent.ok_or(error)?));
    session.limits.custody.clear();
    Ok(results?.report)
}
