//! Compares and combines whole states.

mod equality;
pub(crate) mod merge;
mod read_sets;
