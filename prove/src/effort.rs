//! Counts work, so that a proof can share the time with a search and still be the same on every run.

use std::cell::Cell;

/// Why a computation has no result.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Stop {
    /// A number, or the number of cases, has outgrown its limit.
    TooLarge,
    /// This attempt has had its share.
    OverBudget,
    /// No more effort is granted.
    Cancelled,
}

pub type Result<T> = std::result::Result<T, Stop>;

/// About how long a unit of effort takes.
pub const NANOSECONDS_PER_EFFORT: u64 = 14;

/// The effort that has been spent, and granted.
pub struct Meter<'a> {
    spent: Cell<u64>,
    granted: Cell<u64>,
    attempt_end: Cell<u64>,
    ask: &'a dyn Fn() -> Option<u64>,
}

impl<'a> Meter<'a> {
    /// `ask` is called whenever the effort is used up, and gives more or cancels.
    pub fn new(ask: &'a dyn Fn() -> Option<u64>) -> Self {
        Self { spent: 0.into(), granted: 0.into(), attempt_end: u64::MAX.into(), ask }
    }

    /// Counts some work.
    ///
    /// # Errors
    /// If the work must stop.
    pub fn spend(&self, effort: usize) -> Result<()> {
        self.spent.set(self.spent.get() + effort as u64);
        while self.spent.get() > self.granted.get() {
            self.granted
                .set(self.granted.get().saturating_add((self.ask)().ok_or(Stop::Cancelled)?));
        }
        if self.spent.get() > self.attempt_end.get() { Err(Stop::OverBudget) } else { Ok(()) }
    }

    pub(crate) fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// Does some work with a budget of its own.
    pub(crate) fn attempt<T>(&self, budget: u64, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let outer = self.attempt_end.replace(self.spent.get().saturating_add(budget));
        let result = work();
        self.attempt_end.set(outer);
        result
    }
}

/// The result, or `cautious` if the numbers were too large to tell.
pub fn or_if_too_large<T>(result: Result<T>, cautious: T) -> Result<T> {
    if matches!(result, Err(Stop::TooLarge)) { Ok(cautious) } else { result }
}
