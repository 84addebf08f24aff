//! Where the time goes.

use std::sync::Arc;
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use crate::{Account, lock};

/// What a run may be busy with.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Stage {
    /// Waiting for the compiler of this name.
    Compiler(&'static str),
    /// Reading, parsing and linking.
    Reading,
    /// Preparation and the two phases.
    Transformation,
    /// Making machine code.
    CodeGeneration,
    /// Bit-blasting, and waiting for a SAT or SMT solver.
    Solver,
    /// Running the program, and all else that a search does.
    Execution,
}

#[derive(Default, Debug)]
pub struct Clock {
    /// What each thread is busy with and since when, with the latest change last.
    busy: Vec<(ThreadId, Stage, Instant)>,
    totals: Vec<(Stage, Duration)>,
}

impl Clock {
    /// Changes this thread's stage, and gives the one that it was in.
    fn switch(&mut self, stage: Option<Stage>) -> Option<Stage> {
        self.settle();
        let thread = thread::current().id();
        let position = self.busy.iter().position(|entry| entry.0 == thread);
        let earlier = position.map(|position| self.busy.remove(position).1);
        self.busy.extend(stage.map(|stage| (thread, stage, Instant::now())));
        earlier
    }

    fn settle(&mut self) {
        let now = Instant::now();
        for (_, stage, since) in &mut self.busy {
            let time = now - std::mem::replace(since, now);
            match self.totals.iter_mut().find(|total| total.0 == *stage) {
                Some(total) => total.1 += time,
                None => self.totals.push((*stage, time)),
            }
        }
    }

    pub fn current(&self) -> Option<Stage> {
        self.busy.last().map(|entry| entry.1)
    }

    pub fn totals(&mut self) -> Vec<(Stage, Duration)> {
        self.settle();
        self.totals.clone()
    }

    pub fn longest(&mut self) -> Option<Stage> {
        self.settle();
        self.totals.iter().max_by_key(|total| total.1).map(|total| total.0)
    }
}

/// A stage that this thread is in. Dropping it returns to the stage before.
#[must_use]
pub struct Entered {
    account: Arc<Account>,
    outer: Option<Stage>,
}

impl Entered {
    pub(crate) fn new(account: Arc<Account>, stage: Stage) -> Self {
        let outer = lock(&account.clock).switch(Some(stage));
        Self { account, outer }
    }
}

impl Drop for Entered {
    fn drop(&mut self) {
        lock(&self.account.clock).switch(self.outer);
    }
}
