//! When a search must stop.

use std::time::{Duration, Instant};

use symjit_limits::{Limits, Spent};

use crate::Cause;

/// How often a search says how far it is.
const PROGRESS_PERIOD: Duration = Duration::from_millis(10);

pub struct Budget {
    limits: Limits,
    next_progress: Instant,
}

impl Budget {
    pub fn new(limits: Limits) -> Self {
        Self { limits, next_progress: Instant::now() + PROGRESS_PERIOD }
    }

    /// Fails if a resource is spent. Otherwise says whether it is time to show progress.
    pub fn check(&mut self) -> Result<bool, Cause> {
        self.limits.check()?;
        let now = Instant::now();
        let is_due = now >= self.next_progress;
        if is_due {
            self.next_progress = now + PROGRESS_PERIOD;
        }
        Ok(is_due)
    }
}

impl From<Spent> for Cause {
    fn from(spent: Spent) -> Self {
        match spent {
            Spent::Time => Self::Timeout,
            Spent::Interrupt => Self::Interrupted,
            Spent::Memory => Self::Memory,
        }
    }
}

impl Cause {
    /// Whether it is a limit of the whole run, which no one path is to blame for.
    pub fn is_limit(&self) -> bool {
        matches!(self, Self::Timeout | Self::Interrupted | Self::Memory)
    }
}
