//! Partial-order reduction: a step that no other thread can conflict with before it is taken need not be interleaved.
//!
//! Such a step alone is a persistent set (Godefroid, 1996), found as the one enabled step of a stubborn set (Valmari,
//! 1990). Who may conflict is read off the code for a global variable, and off the state's pointers for any other
//! object. Unlike the backtrack sets of dynamic reduction this depends on the state alone, so states can be matched. No
//! cycle consists of such steps alone, because every so many loop iterations all threads get a turn.
//!
//! That is sound if every way in which one thread can affect another is an announced access. There are two other
//! ways, and the search does not reduce if either matters: the leak check reads all memory when the program ends,
//! and the order of allocations decides addresses.

use smallvec::SmallVec;
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi;
use symjit_ir::interface::AccessMode;
use symjit_runtime::{Pending, Reach};

use crate::machine::Machine;
use crate::machine::futures::Futures;

/// A thread that can take its step first without loss, if there is one.
pub fn independent_thread<D: Reasoner>(
    machine: &mut Machine<D>,
    known: &mut Futures,
    enabled: &[(u32, Pending)],
) -> Option<u32> {
    let runtime = machine.jit.host();
    debug_assert!(!runtime.has_revealed_address(), "the order of allocations matters");
    // A thread that has not started does nothing that can be seen before its first step.
    if let Some(&(new, _)) =
        enabled.iter().find(|(_, pending)| matches!(pending, Pending::Start(_)))
    {
        return Some(new);
    }
    let describe =
        |(number, pending)| Thread { number, joins: runtime.joined_thread(pending), reach: None };
    let (current, threads) = (runtime.current_thread(), runtime.threads().map(describe).collect());
    let mut rivals = Rivals { machine, known, threads, common: None };
    let first = enabled.iter().filter(|(thread, _)| *thread == current);
    let mut candidates = first.chain(enabled.iter().filter(|(thread, _)| *thread != current));
    candidates.find(|&&(thread, pending)| rivals.are_none(thread, pending)).map(|entry| entry.0)
}

struct Thread {
    number: u32,
    /// The thread whose end it waits for.
    joins: Option<u32>,
    reach: Option<Reach>,
}

/// The threads that may conflict with a step. What they can reach is worked out when it is first asked for.
struct Rivals<'a, 'm, D: Reasoner> {
    machine: &'a mut Machine<'m, D>,
    known: &'a mut Futures,
    threads: Vec<Thread>,
    common: Option<Reach>,
}

impl<D: Reasoner> Rivals<'_, '_, D> {
    fn are_none(&mut self, thread: u32, pending: Pending) -> bool {
        let module = self.machine.module;
        let (address, mode, is_announced) = match pending {
            Pending::Access(access) => {
                let Value::Concrete(pointer) = access.pointer else { return false };
                let place = module.symbols[access.site.function].loc;
                (pointer.value(), access.mode, !module.debug.is_in_thread_library(place))
            }
            Pending::Await { address, .. } => {
                (address, AccessMode { write: true, ..AccessMode::default() }, false)
            }
            Pending::Start(_) | Pending::Anything => return false,
        };
        // The slot of a heap or stack object is no symbol's, and so matches no access by name.
        let variable = abi::symbol_at(address);
        // The thread library does more in a step than it says.
        let is_rival = |&index: &usize| {
            self.threads[index].number != thread
                && !(is_announced && self.waits_for_end(index, thread))
        };
        let rivals: SmallVec<[_; 8]> = (0..self.threads.len()).filter(is_rival).collect();
        let is_harmless = |&index: &usize| {
            let number = self.threads[index].number;
            self.known.all(self.machine, number, |it| !it.conflict_with(variable, mode))
        };
        // One reason must hold for them all: a thread that will not touch the object may still hand a pointer on.
        rivals.iter().all(is_harmless)
            || is_announced && rivals.iter().all(|&it| !self.may_reach(it, address))
    }

    /// Whether a thread cannot go on before `last` has ended.
    fn waits_for_end(&self, index: usize, last: u32) -> bool {
        let next = |joined: &u32| self.threads.iter().find(|it| it.number == *joined)?.joins;
        std::iter::successors(self.threads[index].joins, next)
            .take(self.threads.len())
            .any(|it| it == last)
    }

    fn may_reach(&mut self, index: usize, address: u64) -> bool {
        let Thread { number, reach, .. } = &mut self.threads[index];
        let Some(owner) = self.machine.runtime().guarded_object(address) else { return true };
        let common = self.common.get_or_insert_with(|| {
            self.machine.runtime().snapshot();
            self.machine.runtime().common_reach()
        });
        owner == Some(*number)
            || common.has(address)
            || reach.get_or_insert_with(|| self.machine.reach_of(*number)).has(address)
    }
}
