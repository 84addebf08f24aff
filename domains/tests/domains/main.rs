//! Tests of the domains through the crate's public interface.

mod catalogue;
mod checker;
mod concolic;
mod equality;
mod invariants;
mod paths;
mod random;
mod support;
