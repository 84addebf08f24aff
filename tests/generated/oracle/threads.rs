//! Which threads can run, and the faults that concern several.

use super::state::{Location, Mutex, State};
use super::{Halt, Oracle};
use crate::ast::Instruction::*;
use crate::ast::*;

impl Oracle<'_> {
    /// What a thread accesses next, whether it writes, and whether it is atomic.
    fn next_access(&mut self, state: &State, thread: usize) -> Option<(Location, bool, bool)> {
        let frame = state.threads[thread].last()?;
        let link = |cell: &Pointer| state.live(frame.pointer(*cell)).map(Location::Link);
        let (location, writes, atomic) = match self.instruction(frame) {
            Load { from, atomic, .. } => (self.locate(state, frame, from), false, *atomic),
            Store { to, atomic, .. } => (self.locate(state, frame, to), true, *atomic),
            FetchAdd { place, .. } | CompareExchange { place, .. } => {
                (self.locate(state, frame, place), true, true)
            }
            LoadLink { cell, .. } => (link(cell), false, false),
            StoreLink { cell, .. } => (link(cell), true, false),
            _ => return None,
        };
        Some((location.ok()?, writes, atomic || state.in_atomic_section == Some(thread)))
    }

    fn has_race(&mut self, state: &State) -> bool {
        let accesses: Vec<_> =
            (0..state.threads.len()).filter_map(|thread| self.next_access(state, thread)).collect();
        accesses.iter().enumerate().any(|(position, first)| {
            accesses[..position].iter().any(|second| {
                first.0 == second.0 && (first.1 || second.1) && !(first.2 && second.2)
            })
        })
    }

    /// The thread whose mutex or end a thread waits for.
    fn awaited(&self, state: &State, thread: usize) -> Option<usize> {
        match *self.instruction(state.threads[thread].last()?) {
            Lock(mutex) if let Mutex::HeldBy(holder) = state.mutexes[mutex] => Some(holder),
            Join(other) if !state.threads[other + 1].is_empty() => Some(other + 1),
            _ => None,
        }
    }

    pub fn can_run(&self, state: &State, thread: usize) -> bool {
        state.in_atomic_section.is_none_or(|owner| owner == thread)
            && !state.threads[thread].is_empty()
            && self.awaited(state, thread).is_none()
    }

    /// Looks for a race, and for threads that wait for ever while others may still run.
    pub fn check_threads(&mut self, state: &State) {
        if self.checks.contains("race") && self.has_race(state) {
            self.fault("race");
        }
        if !self.checks.contains("deadlock") {
            return;
        }
        let count = state.threads.len();
        let chain =
            |start| std::iter::successors(Some(start), |&thread| self.awaited(state, thread));
        let has_cycle = (0..count).any(|start| chain(start).nth(count).is_some());
        let steps_to_ended =
            chain(0).take(count).position(|thread| state.threads[thread].is_empty());
        if has_cycle || steps_to_ended == Some(1) {
            self.fault("deadlock");
        } else if steps_to_ended.is_some() {
            self.suspect("deadlock");
        }
    }

    pub fn use_mutex(
        &self,
        instruction: &Instruction,
        mutex: &mut Mutex,
        thread: usize,
    ) -> Result<(), Halt> {
        let is_checked = self.checks.contains("mutex");
        let (needed, result) = match instruction {
            Lock(_) => (Mutex::Free, Mutex::HeldBy(thread)),
            Unlock(_) => (Mutex::HeldBy(thread), Mutex::Free),
            _ => (Mutex::Free, if is_checked { Mutex::Destroyed } else { *mutex }),
        };
        if is_checked && *mutex != needed {
            return Err(Halt::Fault("mutex"));
        }
        *mutex = result;
        Ok(())
    }
}
