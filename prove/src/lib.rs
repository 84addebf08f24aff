//! Proofs without bounds, by loop invariants and function summaries.
//!
//! A program becomes Horn clauses over bit-vectors, with a predicate for each loop head and two for each recursive
//! function. `guess` proposes what the predicates mean, and `check` alone decides whether that is a proof. So a mistake
//! in `guess` can lose a proof, but never make one.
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

use symjit_ir::Module;
use symjit_ir::interface::Fault;

pub use describe::Invariant;
pub use effort::{Meter, Stop};
pub use horn::{Place, Role};

/// A checked proof that a program has no fault.
pub struct Proof {
    system: horn::System,
    certificate: certificate::Certificate,
}

/// What a proof may pass over.
#[derive(Clone, Copy)]
pub struct Leniency<'a> {
    /// Tells the faults that only end a path.
    pub is_harmless: &'a dyn Fn(Fault) -> bool,
    /// Whether a path ends where the size of a variable-length array is beyond that of any object.
    pub ignores_large_arrays: bool,
}

/// Looks for a proof of a prepared program.
///
/// # Errors
/// If the meter stops it, or the program is too large.
pub fn prove(module: &Module, leniency: Leniency, meter: &Meter) -> Result<Option<Proof>, Stop> {
    let system = horn::extract(module, leniency, meter)?;
    let rules = horn::rules(&system)?;
    let is_proof = |certificate: &_| {
        tracing::trace!(guess = ?Vec::from_iter(describe::invariants(&system, certificate).into_iter().map(|it| it.facts)));
        check::is_proof(&rules, certificate, meter)
    };
    let certificate = guess::search(&system, &rules, meter, is_proof)?;
    Ok(certificate.map(|certificate| Proof { system, certificate }))
}

impl Proof {
    /// Drops what the proof does not need, for a reader's sake.
    pub fn shrink(&mut self, meter: &Meter) {
        if let Ok(rules) = horn::rules(&self.system) {
            shrink::shrink(&rules, &mut self.certificate, meter);
        }
    }

    /// What holds at each loop head, and of each recursive function.
    pub fn invariants(&self) -> Vec<Invariant> {
        describe::invariants(&self.system, &self.certificate)
    }

    /// Whether the program has recursion, for which the proof sets no limit.
    pub fn has_recursion(&self) -> bool {
        self.system.predicates.iter().any(|predicate| predicate.role == Role::Call)
    }

    /// Whether [`Leniency::ignores_large_arrays`] may have mattered.
    pub fn ignores_large_arrays(&self) -> bool {
        self.system.has_large_arrays
    }

    /// Whether it relies on `malloc` giving null for 2 GiB or more.
    pub fn needs_large_allocations_to_fail(&self) -> bool {
        self.system.has_large_blocks
    }

    /// Its obligations as an SMT-LIB script, to each of whose queries a solver must answer `unsat`.
    pub fn script(&self) -> String {
        smtlib::script(&self.system, &self.certificate)
    }
}

/// The first line of each script.
pub const SCRIPT_SIGNATURE: &str =
    "; A proof by symjit, format 1. It holds if each answer is `unsat`.";
