//! Partial-order reduction: a step that no other thread will ever conflict with need not be interleaved.
//!
//! Such a step alone is a persistent set (Godefroid, 1996); larger sets are not looked for. No cycle consists of such
//! steps alone, because every so many loop iterations all threads get a turn.
//!
//! That is sound if every way in which one thread can affect another is an announced access. There are two other
//! ways, and the search does not reduce if either matters: the leak check reads all memory when the program ends,
//! and the order of allocations decides addresses.

use symjit_domains::{Reasoner, Value};
use symjit_ir::abi;
use symjit_ir::interface::AccessMode;
use symjit_runtime::Pending;

use crate::machine::Machine;
use crate::machine::futures::Futures;

/// A thread that can take its step first without loss, if there is one.
pub fn independent_thread<D: Reasoner>(
    machine: &Machine<D>,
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
    let mut futures = Vec::new();
    for (thread, _) in runtime.threads() {
        futures.extend(known.of(machine, thread)?.into_iter().map(|future| (thread, future)));
    }
    let is_independent = |&&(thread, pending): &&(u32, Pending)| {
        let (address, mode) = match pending {
            Pending::Access(access) => match access.pointer {
                Value::Concrete(pointer) => (pointer.value(), access.mode),
                Value::Abstract(_) => return false,
            },
            Pending::Await { address, .. } => {
                (address, AccessMode { write: true, ..AccessMode::default() })
            }
            Pending::Start(_) | Pending::Anything => return false,
        };
        // The slot of a heap or stack object is no symbol's, and so matches no access by name.
        let variable = abi::symbol_at(address);
        futures
            .iter()
            .all(|(other, future)| *other == thread || !future.conflict_with(variable, mode))
    };
    let current = enabled.iter().filter(|(thread, _)| *thread == runtime.current_thread());
    current.chain(enabled).find(is_independent).map(|&(thread, _)| thread)
}
