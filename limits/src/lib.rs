//! When a run must stop, where its time went, and what it must not leave behind.
//!
//! This crate must not know of programs or terms, and it never ends the process. Each part of symjit asks
//! [`Limits::check`] wherever the input decides how long something takes.

mod custody;
mod memory;
mod stages;

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

pub use custody::{Child, Custody, Temporary};
pub use stages::{Entered, Stage};

/// The limit that a run has reached.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Spent {
    /// The deadline has passed.
    Time,
    /// The user has stopped the run.
    Interrupt,
    /// The process and its children have grown too large.
    Memory,
}

/// The resources of one run. Its copies share their measurements. The default has no limit.
#[derive(Clone, Debug)]
pub struct Limits {
    /// When to stop.
    pub deadline: Option<Instant>,
    /// Stops the run once it is set.
    pub interrupt: Arc<AtomicBool>,
    /// The resident size of the process and its children at which to stop, in bytes.
    pub max_memory: u64,
    /// The child processes and temporary files of the run.
    pub custody: Custody,
    account: Arc<Account>,
}

#[derive(Default, Debug)]
struct Account {
    gauge: memory::Gauge,
    clock: Mutex<stages::Clock>,
    /// The nanoseconds before the deadline that are kept for what follows the run.
    reserved: AtomicU64,
}

impl Default for Limits {
    fn default() -> Self {
        Self::new(None, Arc::default(), u64::MAX)
    }
}

impl Limits {
    /// The limits of a run that has used nothing yet.
    pub fn new(deadline: Option<Instant>, interrupt: Arc<AtomicBool>, max_memory: u64) -> Self {
        let (custody, account) = Default::default();
        Self { deadline, interrupt, max_memory, custody, account }
    }

    /// The limits of the next run in the same process.
    pub fn renewed(&self, deadline: Option<Instant>) -> Self {
        Self { deadline, account: Arc::default(), ..self.clone() }
    }

    /// Mostly this costs a look at the clock. Once it has failed it always does, even if memory is freed.
    ///
    /// # Errors
    /// The limit that is reached.
    pub fn check(&self) -> Result<(), Spent> {
        let (now, gauge) = (Instant::now(), &self.account.gauge);
        if gauge.is_due(now) {
            self.memory_in_use();
        }
        if gauge.overflowed_in.get().is_some() { Err(Spent::Memory) } else { self.check_time(now) }
    }

    /// The same, apart from memory.
    ///
    /// # Errors
    /// The limit that is reached at `now`.
    pub fn check_time(&self, now: Instant) -> Result<(), Spent> {
        let reserved = Duration::from_nanos(self.account.reserved.load(Ordering::Relaxed));
        if self.interrupt.load(Ordering::Relaxed) {
            Err(Spent::Interrupt)
        } else if self.deadline.is_some_and(|deadline| now + reserved >= deadline) {
            Err(Spent::Time)
        } else {
            Ok(())
        }
    }

    /// Measures the resident bytes of the process and its children.
    pub fn memory_in_use(&self) -> u64 {
        let (in_use, gauge) = (memory::resident(&self.custody.processes()), &self.account.gauge);
        gauge.postpone(self.safe_pause(in_use));
        if gauge.is_over(in_use, self.max_memory) {
            gauge.overflowed_in.get_or_init(|| lock(&self.account.clock).current());
        }
        in_use
    }

    /// For how long memory need not be measured, when this much is in use.
    pub fn safe_pause(&self, in_use: u64) -> Duration {
        memory::time_to_fill(self.max_memory.saturating_sub(in_use))
    }

    /// Moves the deadline forward, to leave time for something that must follow the run.
    pub fn reserve(&self, time: Duration) {
        self.account.reserved.fetch_max(time.as_nanos() as u64, Ordering::Relaxed);
    }

    /// Counts this thread's time towards a stage, until the result is dropped.
    pub fn enter(&self, stage: Stage) -> Entered {
        Entered::new(self.account.clone(), stage)
    }

    /// How long each stage has taken so far, over all threads.
    pub fn times(&self) -> Vec<(Stage, Duration)> {
        lock(&self.account.clock).totals()
    }

    /// The stage that filled the memory or, for another limit, the one that took longest.
    pub fn culprit(&self, spent: Spent) -> Option<Stage> {
        match spent {
            Spent::Memory => *self.account.gauge.overflowed_in.get()?,
            Spent::Time | Spent::Interrupt => lock(&self.account.clock).longest(),
        }
    }
}

/// What is locked here stays usable after a panic, and cleaning up must go on then.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spent_memory_stays_spent_and_names_its_stage() {
        let limits = Limits::new(None, Arc::default(), 1);
        limits.memory_in_use();
        let _ballast = std::hint::black_box(vec![1_u8; 64 << 20]);
        {
            let _outer = limits.enter(Stage::Execution);
            let _inner = limits.enter(Stage::Solver);
            limits.memory_in_use();
        }
        let roomy = Limits { max_memory: u64::MAX, ..limits };
        assert_eq!(roomy.check(), Err(Spent::Memory));
        assert_eq!(roomy.culprit(Spent::Memory), Some(Stage::Solver));
        assert_eq!(roomy.renewed(None).check(), Ok(()));
    }

    #[test]
    fn a_reserve_moves_the_deadline() {
        let hour = Duration::from_secs(3600);
        let limits = Limits { deadline: Some(Instant::now() + hour), ..Limits::default() };
        assert_eq!(limits.check(), Ok(()));
        limits.reserve(hour);
        assert_eq!(limits.check(), Err(Spent::Time));
    }
}
