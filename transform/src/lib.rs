//! The program transformations of Lauko, Ročkai and Barnat, *Symbolic Computation via Program Transformation*
//! (2018): the program itself comes to compute with abstract values, so what runs it need not know of them.
//!
//! This crate must not know of a solver or of any one domain.
//!
//! 1. [`prepare`] rewrites any module to *core IR*: scalars of at most 64 bits, direct calls, no allocas that
//!    could be registers, and a `lift(*)` wherever a value is arbitrary. The paper has no such step; it is why
//!    the phases and the domains here meet so few kinds of instruction.
//! 2. [`make_abstract`], phase 1, turns each instruction that such a value can reach into its abstract twin.
//! 3. [`realise`], phase 2, turns those into calls of lifters. What is left is plain LLVM IR.

mod abstraction;
mod code;
mod preparation;
mod realisation;

pub use abstraction::{Lift, Seeds, make_abstract};
pub use preparation::checks::{Checks, trap_fault};
pub use preparation::{
    Arguments, Assumption, EntryBounds, EntryParameters, Error, FUZZ_DATA, FUZZ_TARGET,
    FileContents, MemoryModel, Model, Options, Purpose, Surroundings, constant_string, find_entry,
    is_verifiers, legalise, prepare, rust, unwind,
};
pub use realisation::realise;
