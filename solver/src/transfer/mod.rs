//! Transfer functions for intervals and known bits: what is known of a result, from what is known of its operands.
//!
//! The solver's ranges and the `interval` and `bits` domains are all built from these. They differ in how they
//! meet wrap-around. A range is one arc, as one is computed for every term. The interval domain splits each operand
//! at the sign bit, which is more precise and takes up to four cases.

mod bits;
pub mod interval;

pub use bits::{KnownBits, low_bits};
