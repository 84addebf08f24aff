//! The services of the runtime interface. `dispatch` says which function serves each.

pub(crate) mod access;
mod addresses;
mod arguments;
pub(crate) mod bulk;
mod cursors;
pub(crate) mod decide;
pub(crate) mod diagnose;
mod dispatch;
mod heap;
pub(crate) mod inputs;
mod inspect;
mod leak;
mod masks;
mod narrow;
pub mod operations;
pub(crate) mod selection;
pub(crate) mod streams;
pub(crate) mod tables;

/// The fuel for one unit of a domain's effort. It sets how work in the solver counts against running code.
pub const FUEL_PER_EFFORT: u64 = 4;
