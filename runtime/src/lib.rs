//! Guest memory and its shadow, the C library, and the functions that phase 2 calls.
//!
//! This crate must not know how code is compiled or in which order paths are explored.

pub mod host_float;
pub mod libc;
