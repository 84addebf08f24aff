//! Finds threads that wait for ever: all of them, some in a cycle of locks, or all that could ever wake another.

use symjit_domains::Reasoner;
use symjit_ir::abi;
use symjit_ir::interface::{AccessMode, Fault};
use symjit_runtime::{Pending, Stop};

use crate::machine::Machine;

fn list(threads: &[u32]) -> String {
    threads.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")
}

impl<D: Reasoner> Machine<'_, D> {
    /// At a scheduling point, the fault if there is a deadlock. Unless every thread waits, its check must be on.
    pub fn deadlock(&mut self) -> Option<Stop> {
        let runtime = self.jit.host();
        let is_waiting = |&(_, pending): &(u32, Pending)| !runtime.is_enabled(pending);
        let waiting: Vec<_> =
            runtime.threads().filter(is_waiting).map(|(thread, _)| thread).collect();
        let detail = match waiting[..] {
            [] => return None,
            [only] if runtime.threads().count() == 1 => format!("thread {only} waits for ever"),
            _ if runtime.threads().count() == waiting.len() => {
                format!("threads {} all wait", list(&waiting))
            }
            _ if !runtime.settings().check_deadlocks => return None,
            _ => runtime.wait_cycle().or_else(|| self.never_woken())?,
        };
        // A thread that has just ended is not the one to show.
        let runtime = self.jit.host();
        if runtime.threads().all(|(thread, _)| thread != runtime.current_thread()) {
            self.stacks.current = self.frames_of(waiting[0]);
        }
        Some(Stop::fault(Fault::Deadlock, Some(detail)))
    }

    /// Says so if several threads wait for a signal, and those that run have no code left that could send one or
    /// end the program. One thread alone may just be idle.
    fn never_woken(&mut self) -> Option<String> {
        let waiting = self.jit.host().waiting_for_signal();
        if waiting.len() < 2 {
            return None;
        }
        let mut futures = std::mem::take(&mut self.futures);
        let runtime = self.jit.host();
        let awaited = runtime.threads().filter_map(|(_, pending)| match pending {
            Pending::Await { address, .. } => Some(abi::symbol_at(address)),
            _ => None,
        });
        let awaited: Vec<_> = awaited.collect();
        let is_inert = |(thread, pending)| {
            !matches!(pending, Pending::Start(_))
                && futures.all(self, thread, |future| {
                    !future.may_exit
                        && awaited
                            .iter()
                            .all(|&word| !future.conflict_with(word, AccessMode::default()))
                })
        };
        let are_inert = self.enabled_threads().into_iter().all(is_inert);
        self.futures = futures;
        are_inert.then(|| {
            format!("threads {} wait, and no thread that runs will wake them", list(&waiting))
        })
    }
}
