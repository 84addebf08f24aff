//! Holds compiled code to the concrete semantics, for each operation and width.

mod lifters;
mod operations;
mod tiers;
