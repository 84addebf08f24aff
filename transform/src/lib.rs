//! The program transformations: preparation, value propagation, and the two phases.
//!
//! This crate must not know of a solver or of any one domain.
//!
//! 1. [`prepare`] rewrites any module to *core IR*: scalars of at most 64 bits, direct calls, no allocas that
//!    could be registers, and a `lift(*)` wherever a value is arbitrary.
//! 2. [`make_abstract`], phase 1, turns each instruction that such a value can reach into its abstract twin.
//! 3. [`realise`], phase 2, turns those into calls of lifters. What is left is plain LLVM IR.

mod abstraction;
mod checks;
pub mod legalise;
mod lifters;
mod lifting;
mod merging;
mod nodes;
mod points_to;
mod prepare;
mod propagate;
mod range_tests;
mod realisation;
mod regions;
pub mod rust;
pub mod unwind;

pub use abstraction::make_abstract;
pub use checks::{Checks, trap_fault};
pub use lifting::Lift;
pub use prepare::{Arguments, Assumption, Error, Options, Purpose, prepare};
pub use propagate::Seeds;
pub use realisation::realise;
