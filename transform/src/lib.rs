//! The program transformations: preparation, value propagation, and the two phases.
//!
//! This crate must not know of a solver or of any one domain.

pub mod legalise;
pub mod rust;
pub mod unwind;
