//! Runs in which no value is abstract.

pub mod execution;
pub mod replay;
