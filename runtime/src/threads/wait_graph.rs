//! The wait-for graph of the threads.
//!
//! Only a wait for a lock or for a thread's end has edges. Any thread might signal a condition or a semaphore.

use symjit_domains::Reasoner;

use super::Blockers;
use crate::{Pending, Runtime};

/// How `pthread_join` waits, and nothing else does.
const JOIN: Blockers = Blockers::Holders(1, 2);

/// A thread that cannot go on, and the threads that must all act before it can.
type Waiter = (u32, Vec<u32>);

/// Keeps the waiters that wait for another one, or for a thread that `never_acts`.
fn reduce(mut waiters: Vec<Waiter>, never_acts: impl Fn(u32) -> bool) -> Vec<Waiter> {
    loop {
        let blocked: Vec<_> = waiters.iter().map(|waiter| waiter.0).collect();
        waiters.retain(|(_, holders)| {
            holders.iter().any(|&holder| blocked.contains(&holder) || never_acts(holder))
        });
        if waiters.len() == blocked.len() {
            return waiters;
        }
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// At a scheduling point, who waits for whom if threads wait in a cycle, or if `main` waits for a lock whose
    /// holder has ended. That other threads are left waiting for such a lock does not keep the program from ending.
    pub fn wait_cycle(&self) -> Option<String> {
        let has_ended = |thread| self.threads().all(|(number, _)| number != thread);
        let mut stuck = reduce(self.waiters(), has_ended);
        if stuck.first()?.0 != 0 {
            stuck = reduce(stuck, |_| false);
        }
        let describe = |(thread, holders): &Waiter| {
            let holder = holders.iter().find(|&&holder| {
                has_ended(holder) || stuck.iter().any(|other| other.0 == holder)
            })?;
            Some(match *holder {
                holder if holder == *thread => format!("thread {thread} waits for itself"),
                holder if has_ended(holder) => format!(
                    "thread {thread} waits for a lock that thread {holder} held when it ended"
                ),
                holder => format!("thread {thread} waits for thread {holder}"),
            })
        };
        let waits: Vec<_> = stuck.iter().filter_map(describe).collect();
        (!waits.is_empty()).then(|| waits.join(", "))
    }

    /// At a scheduling point, the threads that wait for a condition, a semaphore or a barrier, and those that wait
    /// for them.
    pub fn waiting_for_signal(&self) -> Vec<u32> {
        let is_direct = |&(_, pending): &(u32, Pending)| {
            !self.is_enabled(pending) && self.holders(pending).is_none()
        };
        let mut waiting: Vec<_> =
            self.threads().filter(is_direct).map(|(thread, _)| thread).collect();
        if !waiting.is_empty() {
            let indirect = reduce(self.waiters(), |holder| waiting.contains(&holder));
            waiting.extend(indirect.into_iter().map(|waiter| waiter.0));
            waiting.sort_unstable();
        }
        waiting
    }

    fn waiters(&self) -> Vec<Waiter> {
        self.threads()
            .filter_map(|(number, pending)| Some((number, self.holders(pending)?)))
            .collect()
    }

    /// The thread whose end a thread waits for, if it does.
    pub fn joined_thread(&self, pending: Pending) -> Option<u32> {
        let Pending::Await { blockers: JOIN, .. } = pending else { return None };
        self.holders(pending)?.pop()
    }

    /// The threads that a thread waits for, if it cannot go on.
    fn holders(&self, pending: Pending) -> Option<Vec<u32>> {
        let Pending::Await { address, blockers: Blockers::Holders(first, end), .. } = pending
        else {
            return None;
        };
        let holder =
            |index: u8| (self.int_at(address + 4 * u64::from(index))? & 0xffff).checked_sub(1);
        (first < end && !self.is_enabled(pending))
            .then(|| (first..end).filter_map(holder).collect())
    }
}
