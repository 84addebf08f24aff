//! What a thread may still do, as read off the code that its frames can reach.

use rustc_hash::{FxHashMap, FxHashSet};
use symjit_domains::Reasoner;
use symjit_ir::abi::Site;
use symjit_ir::interface::{AccessMode, Service};
use symjit_ir::{BlockId, InstId, Module, Op, SideTable, SymbolId};

use crate::machine::Machine;

/// A thread with more calls under way is taken to do anything, since each step looks at all of them.
const MAX_FRAMES: usize = 32;

/// What some code may do. Its accesses are to a variable by name, or with `None` through a pointer.
#[derive(Default)]
pub struct Future {
    reads: FxHashSet<Option<SymbolId>>,
    writes: FxHashSet<Option<SymbolId>>,
    pub may_exit: bool,
    may_return: bool,
}

impl Future {
    pub fn conflict_with(&self, variable: Option<SymbolId>, mode: AccessMode) -> bool {
        let touches = |set: &FxHashSet<_>| {
            variable.is_some() && set.contains(&variable) || !mode.private && set.contains(&None)
        };
        touches(&self.writes) || mode.write && touches(&self.reads)
    }
}

/// Remembers what may follow each place.
#[derive(Default)]
pub struct Futures(FxHashMap<(Site, bool), Future>);

impl Futures {
    /// Whether something is known of the future of each call of a thread that it can get back to.
    pub fn all<D: Reasoner>(
        &mut self,
        machine: &Machine<D>,
        thread: u32,
        holds: impl Fn(&Future) -> bool,
    ) -> bool {
        let frames = machine.frames_of(thread);
        if frames.len() > MAX_FRAMES {
            return false;
        }
        for (depth, frame) in frames.iter().enumerate() {
            let Some(site) = machine.jit.site(frame) else { return false };
            let entry = self.0.entry((site, depth == 0));
            let future = entry.or_insert_with(|| future(machine.module, site, depth == 0));
            if !holds(future) {
                return false;
            }
            if !future.may_return {
                break;
            }
        }
        true
    }
}

/// All that may happen from a place until its function returns. Only in a top frame is the instruction itself
/// still to come; elsewhere it is a call, which the frames above describe.
fn future(module: &Module, site: Site, is_top: bool) -> Future {
    let mut accesses = Future::default();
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
    let may_return = accesses.may_return;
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
    Future { may_return, ..accesses }
}

fn note(
    module: &Module,
    function: SymbolId,
    insts: &[InstId],
    accesses: &mut Future,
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
            Some((Service::Exit, _)) => accesses.may_exit = true,
            None if matches!(op, Op::Ret(_)) => accesses.may_return = true,
            Some((Service::Spawn, &[_, entry])) => callees.extend(module.as_symbol(entry)),
            _ => callees.extend(op.call().and_then(|call| module.as_symbol(call.callee))),
        }
    }
}
