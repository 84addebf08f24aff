//! Proofs without bounds, by loop invariants and function summaries.
//!
//! A program becomes Horn clauses over bit-vectors, with a predicate for each loop head and two for each recursive
//! function. The provers in `guess` propose what the predicates mean, and `check` alone decides whether that is a proof.
//! So a mistake in `guess` can lose a proof, but never make one.
//!
//! This crate knows nothing of the search, the JIT or the guest's memory.

mod certificate;
mod check;
mod describe;
mod effort;
mod guess;
mod horn;
mod integers;
mod shrink;
mod smtlib;

use symjit_ir::interface::Fault;

pub use check::Proof;
pub use describe::Invariant;
pub use effort::{Meter, NANOSECONDS_PER_EFFORT, Stop};
pub use guess::{Judgement, Prover, Refinement, Round, Step, Suspect, Task, Team};
pub use horn::{Place, Role};

/// What a proof may pass over.
pub struct Leniency {
    /// The faults that only end a path.
    pub harmless: Vec<Fault>,
    /// Whether a path ends where the size of a variable-length array is beyond that of any object.
    pub ignores_large_arrays: bool,
}

impl Proof {
    /// The same without what it does not need, for a reader's sake.
    #[must_use]
    pub fn shrunk(self, meter: &Meter) -> Self {
        let mut certificate = self.certificate().clone();
        shrink::shrink(&self.problem().rules, &mut certificate, meter);
        Self::confirm(self.problem(), certificate, meter).ok().flatten().unwrap_or(self)
    }

    /// What holds at each loop head, and of each recursive function.
    pub fn invariants(&self) -> Vec<Invariant> {
        describe::invariants(&self.problem().system, self.certificate())
    }

    /// Whether the program has recursion, for which the proof sets no limit.
    pub fn has_recursion(&self) -> bool {
        self.problem().system.has_recursion
    }

    /// Whether [`Leniency::ignores_large_arrays`] may have mattered.
    pub fn ignores_large_arrays(&self) -> bool {
        self.problem().system.has_large_arrays
    }

    /// Whether it relies on `malloc` giving null for 2 GiB or more.
    pub fn needs_large_allocations_to_fail(&self) -> bool {
        self.problem().system.has_large_blocks
    }

    /// Its obligations as an SMT-LIB script, to each of whose queries a solver must answer `unsat`.
    pub fn script(&self) -> String {
        smtlib::script(&self.problem().system, self.certificate())
    }
}

/// The first line of each script.
pub const SCRIPT_SIGNATURE: &str =
    "; A proof by symjit, format 1. It holds if each answer is `unsat`.";
