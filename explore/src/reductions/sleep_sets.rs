//! Sleep sets (Godefroid, 1996): of two independent steps, the one that goes first is not tried again after the
//! other. Unlike a persistent set that leaves out no state, only second ways to one.
//!
//! A thread sleeps in a state if each execution that could start with its step is covered from elsewhere. That holds
//! in any order of search. A state that is met again must go on with the threads that slept at each earlier visit and
//! do not now. Only concrete states remember those, so all threads wake wherever another kind of state is stored.

use std::ops::BitOr;

use symjit_domains::Value;
use symjit_ir::{Module, abi};
use symjit_runtime::{Pending, PendingAccess};

/// Some of the first 64 threads. The others are in no set, and so never sleep.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct ThreadSet(u64);

impl ThreadSet {
    pub fn has(self, thread: u32) -> bool {
        self.0.checked_shr(thread).is_some_and(|bits| bits & 1 == 1)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn with(self, threads: impl IntoIterator<Item = u32>) -> Self {
        Self(threads.into_iter().filter_map(|it| 1u64.checked_shl(it)).fold(self.0, u64::bitor))
    }

    /// Those that sleep on after a step, if these are the enabled ones.
    pub fn after(self, module: &Module, step: (u32, Pending), enabled: &[(u32, Pending)]) -> Self {
        let sleeping = enabled.iter().filter(|it| it.0 != step.0 && self.has(it.0));
        Self(0).with(sleeping.filter(|it| commute(module, step.1, it.1)).map(|it| it.0))
    }

    /// Parts these into those that are in `other` too, and the rest.
    pub fn split(self, other: Self) -> (Self, Self) {
        (Self(self.0 & other.0), Self(self.0 & !other.0))
    }
}

/// `main`, and then the newest. With one order for all states, those that are met again mostly have the same sleepers.
pub fn goes_before(thread: u32, other: u32) -> bool {
    thread.wrapping_sub(1) > other.wrapping_sub(1)
}

fn commute(module: &Module, step: Pending, other: Pending) -> bool {
    let bytes = |access: PendingAccess| match (access.pointer, access.size) {
        // The thread library does more in a step than it says.
        _ if module.debug.is_in_thread_library(module.symbols[access.site.function].loc) => None,
        (Value::Concrete(start), Value::Concrete(size)) => {
            let start = start.value();
            // The end of an object's life is announced as a write of its first byte.
            let may_free = access.mode.write && size.value() == 1 && start == abi::base_of(start);
            Some(start..start.checked_add(if may_free { abi::REACH } else { size.value() })?)
        }
        _ => None,
    };
    match (step, other) {
        (Pending::Start(_), _) => true,
        (Pending::Access(step), Pending::Access(other)) => {
            let only_read = !step.mode.write && !other.mode.write;
            let ranges = bytes(step).zip(bytes(other));
            ranges.is_some_and(|(a, b)| only_read || a.end <= b.start || b.end <= a.start)
        }
        _ => false,
    }
}
