//! A suspended call.

use smallvec::SmallVec;
use symjit_ir::SymbolId;

/// A suspended call: where it stopped, and the values that it still needs.
///
/// Two calls that will behave alike have equal frames, whichever compiled version they ran in.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Frame {
    pub(crate) function: SymbolId,
    /// An index into the function's points, from 1. A call that has not started has 0.
    pub(crate) point: u32,
    pub(crate) words: SmallVec<[u64; 6]>,
}

/// What a frame is waiting at.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Pause {
    /// The start of the function, or the check before its first call.
    Entry,
    /// The start of a loop's body.
    LoopHead,
    /// Where paths may be merged.
    Join,
    /// A service, which is called again.
    Service,
    /// A call, which has yet to return.
    Call,
    /// A fault. The frame has no values and cannot be resumed.
    Fault,
}

impl Frame {
    /// A call of a function that takes no arguments, about to start.
    pub fn start(function: SymbolId) -> Self {
        Self { function, point: 0, words: SmallVec::new() }
    }

    /// The function.
    pub fn function(&self) -> SymbolId {
        self.function
    }

    /// A number that differs between the places in the function.
    pub fn point(&self) -> u32 {
        self.point
    }

    /// The scalars of its live values, zero-extended.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// The scalars of its live values, to change. No choice of them can harm the host.
    pub fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }
}
