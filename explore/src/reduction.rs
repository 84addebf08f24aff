//! Partial-order reduction: a step that no other thread will ever conflict with need not be interleaved.
//!
//! Such a step alone is a persistent set. What a thread may still do is read off the code that its frames can
//! reach. No cycle consists of such steps alone, because every so many loop iterations all threads get a turn.
//!
//! That is sound if every way in which one thread can affect another is an announced access. There are two other
//! ways, and the search does not reduce if either matters: the leak check reads all memory when the program ends,
//! and the order of allocations decides addresses.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Site};
use symjit_ir::interface::{AccessMode, Service};
use symjit_ir::{BlockId, InstId, Module, SideTable, SymbolId};
use symjit_runtime::Pending;

use crate::machine::Machine;

/// A thread with more calls under way is taken to do anything.
const MAX_FRAMES: usize = 32;

/// The accesses that some code may make: to a variable by name, or with `None` through a pointer.
#[derive(Default)]
struct Accesses {
    reads: FxHashSet<Option<SymbolId>>,
    writes: FxHashSet<Option<SymbolId>>,
}

impl Accesses {
    fn conflict_with(&self, variable: Option<SymbolId>, mode: AccessMode) -> bool {
        let touches = |set: &FxHashSet<_>| {
            variable.is_some() && set.contains(&variable) || !mode.private && set.contains(&None)
        };
        touches(&self.writes) || mode.write && touches(&self.reads)
    }
}

/// Remembers what may follow each place.
#[derive(Default)]
pub struct Futures(FxHashMap<(Site, bool), Rc<Accesses>>);

impl Futures {
    /// A thread that can take its step first without loss, if there is one.
    pub fn independent_thread<D: Reasoner>(
        &mut self,
        machine: &Machine<D>,
        enabled: &[(u32, Pending)],
    ) -> Option<u32> {
        let runtime = machine.jit.host();
        // A thread that has not started does nothing that can be seen before its first step.
        if let Some(&(new, _)) =
            enabled.iter().find(|(_, pending)| matches!(pending, Pending::Start(_)))
        {
            return Some(new);
        }
        let mut futures = Vec::new();
        for (thread, _) in runtime.threads() {
            let frames = machine.frames_of(thread);
            if frames.len() > MAX_FRAMES {
                return None;
            }
            for (depth, frame) in frames.iter().enumerate() {
                let (site, is_top) = (machine.jit.site(frame)?, depth == 0);
                let future = self
                    .0
                    .entry((site, is_top))
                    .or_insert_with(|| Rc::new(future(machine.module, site, is_top)));
                futures.push((thread, future.clone()));
            }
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
}

/// All that may happen from a place until its function returns. Only in a top frame is the instruction itself
/// still to come; elsewhere it is a call, which the frames above describe.
fn future(module: &Module, site: Site, is_top: bool) -> Accesses {
    let mut accesses = Accesses::default();
    let Some(body) = module.body(site.function) else { return accesses };
    let mut callees = Vec::new();
    let mut reached = SideTable::<BlockId, bool>::default();
    let mut blocks = Vec::new();
    for (block, contents) in body.blocks.iter() {
        if let Some(position) = contents.insts.iter().position(|&id| id == site.inst) {
            note(
                module,
                site.function,
                &contents.insts[position + usize::from(!is_top)..],
                &mut accesses,
                &mut callees,
            );
            blocks.extend(body.successors(block));
        }
    }
    while let Some(block) = blocks.pop() {
        if !std::mem::replace(&mut reached[block], true) {
            note(module, site.function, &body.blocks[block].insts, &mut accesses, &mut callees);
            blocks.extend(body.successors(block));
        }
    }
    let mut called = SideTable::<SymbolId, bool>::default();
    while let Some(callee) = callees.pop() {
        for block in module
            .body(callee)
            .filter(|_| !std::mem::replace(&mut called[callee], true))
            .iter()
            .flat_map(|body| body.blocks.values())
        {
            note(module, callee, &block.insts, &mut accesses, &mut callees);
        }
    }
    accesses
}

fn note(
    module: &Module,
    function: SymbolId,
    insts: &[InstId],
    accesses: &mut Accesses,
    callees: &mut Vec<SymbolId>,
) {
    let Some(body) = module.body(function) else { return };
    // The thread library works on its objects without announcing each access.
    if module.debug.is_in_thread_library(module.symbols[function].loc)
        && insts.iter().any(|&id| module.service_call(&body.insts[id].op).is_some())
    {
        accesses.writes.insert(None);
    }
    for op in insts.iter().map(|&id| &body.insts[id].op) {
        match module.service_call(op) {
            Some((Service::Access, &[_, _, mode, variable])) => {
                let is_read =
                    module.as_bits(mode).is_some_and(|mode| !AccessMode::from_code(mode).write);
                if is_read { &mut accesses.reads } else { &mut accesses.writes }
                    .insert(module.as_symbol(variable));
            }
            Some((Service::Release | Service::Copy, _)) => _ = accesses.writes.insert(None),
            Some((Service::Spawn, &[_, entry])) => callees.extend(module.as_symbol(entry)),
            _ => callees.extend(op.call().and_then(|call| module.as_symbol(call.callee))),
        }
    }
}
