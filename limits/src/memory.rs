//! Measures the memory in use.

use std::fs;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use crate::Stage;

/// More bytes than a process can newly touch in a microsecond.
const FILL_RATE: u64 = 8_000;
/// The least and the most microseconds between two measurements, each of which takes system calls.
const PAUSE: (u64, u64) = (1_000, 20_000);
/// A run that starts above the limit may grow by one part of the limit in this many.
const LEEWAY: u64 = 64;

#[derive(Debug)]
pub struct Gauge {
    /// The first measurement.
    inherited: OnceLock<u64>,
    made: Instant,
    /// When to measure again, in microseconds since `made`.
    due: AtomicU64,
    /// Set once the limit is passed, to the stage of that moment.
    pub overflowed_in: OnceLock<Option<Stage>>,
}

impl Default for Gauge {
    fn default() -> Self {
        let (inherited, due, overflowed_in) = Default::default();
        Self { inherited, made: Instant::now(), due, overflowed_in }
    }
}

impl Gauge {
    pub fn is_due(&self, now: Instant) -> bool {
        (now - self.made).as_micros() as u64 >= self.due.load(Ordering::Relaxed)
    }

    /// The allocator may still hold what an earlier run has freed. This run can use that again, so it is stopped
    /// only once it adds to it.
    pub fn is_over(&self, in_use: u64, limit: u64) -> bool {
        in_use > limit.max(self.inherited.get_or_init(|| in_use) + limit / LEEWAY)
    }

    pub fn postpone(&self, pause: Duration) {
        self.due.store((self.made.elapsed() + pause).as_micros() as u64, Ordering::Relaxed);
    }
}

pub fn time_to_fill(bytes: u64) -> Duration {
    Duration::from_micros((bytes / FILL_RATE).clamp(PAUSE.0, PAUSE.1))
}

/// The resident bytes of this process, and of these others with their descendants.
pub fn resident(children: &[u32]) -> u64 {
    let mut bytes = memory_stats::memory_stats().map_or(0, |memory| memory.physical_mem as u64);
    let mut pending = children.to_vec();
    // Only Linux has these files. A process that has just ended has none either.
    while let Some(process) = pending.pop() {
        let status = fs::read_to_string(format!("/proc/{process}/status")).unwrap_or_default();
        let size = status.lines().find_map(|line| line.strip_prefix("VmRSS:")?.strip_suffix("kB"));
        bytes += 1024 * size.and_then(|size| size.trim().parse::<u64>().ok()).unwrap_or(0);
        for thread in fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten()
        {
            let started = fs::read_to_string(thread.path().join("children")).unwrap_or_default();
            pending.extend(started.split_whitespace().filter_map(|id| id.parse::<u32>().ok()));
        }
    }
    bytes
}
