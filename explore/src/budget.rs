//! When a search must stop.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::Cause;

/// How often the memory in use is measured, which takes a system call.
const MEASURING_PERIOD: Duration = Duration::from_millis(10);

/// The resources of a search.
#[derive(Clone, Debug)]
pub struct Limits {
    /// When to stop.
    pub deadline: Option<Instant>,
    /// Stops the search once it is set.
    pub interrupt: Arc<AtomicBool>,
    /// The resident size of the process at which to stop, in bytes.
    pub max_memory: u64,
}

pub struct Budget {
    limits: Limits,
    next_measurement: Instant,
}

impl Budget {
    pub fn new(limits: Limits) -> Self {
        Self { limits, next_measurement: Instant::now() + MEASURING_PERIOD }
    }

    /// Fails if a resource is spent. Otherwise says whether a new measuring period has begun.
    pub fn check(&mut self) -> Result<bool, Cause> {
        let now = Instant::now();
        if self.limits.interrupt.load(Ordering::Relaxed) {
            return Err(Cause::Interrupted);
        }
        if self.limits.deadline.is_some_and(|deadline| now >= deadline) {
            return Err(Cause::Timeout);
        }
        if now < self.next_measurement {
            return Ok(false);
        }
        self.next_measurement = now + MEASURING_PERIOD;
        let in_use = memory_stats::memory_stats().map_or(0, |memory| memory.physical_mem as u64);
        if in_use > self.limits.max_memory { Err(Cause::Memory) } else { Ok(true) }
    }
}
