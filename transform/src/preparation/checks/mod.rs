//! The checks that are code in the program. Those of memory, threads and division are the runtime's.

pub(super) mod alignment;
pub(super) mod traps;
pub(super) mod uninit;

use symjit_ir::interface::Service;
use symjit_ir::{Body, Module};

pub use traps::trap_fault;

/// Which optional checks are on.
#[derive(Clone, Copy, Default, Debug)]
pub struct Checks {
    /// Signed overflow and oversized shifts.
    pub overflow: bool,
    /// Leaks, for which local pointers stay in memory.
    pub leak: bool,
    /// Indices into member arrays and rows, as far as the compiler has tested them.
    pub bounds: bool,
    /// Uses of uninitialised values.
    pub uninit: bool,
    /// The alignment of each access.
    pub alignment: bool,
    /// Whether an access of one type in an array of another is a cast in the source, to a type with its usual
    /// alignment. An optimiser makes the same of a `memcpy`, which may be misaligned.
    pub casts_are_evident: bool,
    /// Floats that do not fit an integer.
    pub conversion: bool,
    /// Misuse of locks.
    pub mutex: bool,
}

/// Removes what stood for output, once every check has seen it.
pub(crate) fn drop_observations(module: &Module, body: &mut Body) {
    let Body { insts, blocks, .. } = body;
    for block in blocks.values_mut() {
        block.insts.retain(|&id| {
            !matches!(module.service_call(&insts[id].op), Some((Service::Observe, _)))
        });
    }
    body.remove_dead_code();
}
