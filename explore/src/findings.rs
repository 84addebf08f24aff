//! What a search finds.

use symjit_ir::{Location, SymbolId};
use symjit_runtime::{Cut, Failure, InputValue};

use crate::Check;

/// A call that is under way.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Call {
    /// The function.
    pub function: SymbolId,
    /// Where it is.
    pub loc: Location,
}

/// An error that a concrete run has reached.
#[derive(Debug)]
pub struct Bug {
    /// The check that it violates.
    pub check: Check,
    /// What happened.
    pub failure: Failure,
    /// The calls under way, innermost first. A very deep stack is cut short.
    pub stack: Vec<Call>,
    /// How many calls were under way.
    pub depth: usize,
    /// Where the object concerned was allocated.
    pub allocated_at: Option<Call>,
    /// In a race, the other thread's access.
    pub other_access: Option<Call>,
    /// The arbitrary values that lead to it.
    pub inputs: Vec<InputValue>,
    /// Which thread ran when, if there were several.
    pub schedule: Vec<Turn>,
}

/// A stretch in which one thread runs.
#[derive(Debug)]
pub struct Turn {
    /// Its number. That of `main` is 0.
    pub thread: u32,
    /// Where it stops, innermost call first. This is empty if it ends.
    pub until: Vec<Call>,
}

/// Why some executions were not explored.
#[derive(Debug)]
pub enum Cause {
    /// The time ran out.
    Timeout,
    /// The user stopped the search.
    Interrupted,
    /// The memory ran out.
    Memory,
    /// A path had this many calls under way.
    CallDepth(usize),
    /// The runtime gave a path up.
    Cut(Cut),
    /// A path met something that we cannot run, or undefined behaviour whose check is off.
    Failure(Option<Check>, Failure),
    /// The solver's inputs did not lead a concrete run to this error.
    Unconfirmed(Failure),
    /// A plain load met an abstract value. Transform the program again with all memory as a seed.
    Unpropagated,
    /// A function could not be compiled.
    Compiler(String),
}

/// A cause, and where it was met.
#[derive(Debug)]
pub struct Reason {
    /// The cause.
    pub cause: Cause,
    /// The calls under way on the first path that it ended, innermost first.
    pub stack: Vec<Call>,
    /// How many paths it ended.
    pub paths: u64,
}

/// How much work a search has done.
#[derive(Clone, Copy, Default, Debug)]
pub struct Statistics {
    /// Paths followed to their end.
    pub paths: u64,
    /// Branches at which both sides were possible.
    pub forks: u64,
    /// States still to be explored.
    pub waiting: u64,
    /// States that were merged into another.
    pub merged: u64,
    /// What state matching has done.
    pub store: crate::StoreStatistics,
    /// What was compiled.
    pub compilation: symjit_jit::Statistics,
}

/// The result of a search. The program is safe if it has no bug and no reason.
#[derive(Default, Debug)]
pub struct Findings {
    /// The first error found.
    pub bug: Option<Bug>,
    /// Why executions were left out.
    pub reasons: Vec<Reason>,
    /// Whether some path tried to read standard input.
    pub read_stdin: bool,
    /// Whether some path ended in a way other than by a failed assumption.
    pub is_feasible: bool,
    /// The work done.
    pub statistics: Statistics,
}
