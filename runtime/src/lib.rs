//! Guest memory and its shadow, the C library, and the functions that phase 2 calls.
//!
//! This crate must not know how code is compiled or in which order paths are explored.
//!
//! A service that has to fork stops with [`Stop::Fork`] before it changes anything. Each side then makes the
//! same call again, and is told the answers that led to it, so services are written as if nothing ever forked.

mod access;
mod addresses;
mod arguments;
mod bulk;
mod coverage;
mod deadlock;
mod decide;
mod diagnose;
mod equality;
mod heap;
mod host;
pub mod host_float;
mod inputs;
mod journal;
mod leak;
pub mod libc;
mod list;
mod loader;
mod masks;
mod memory;
mod merge;
mod operations;
mod runtime;
mod stop;
mod streams;
mod threads;
mod variables;
mod view;
mod watch;

pub use inputs::{Input, InputPlace, InputValue, Script};
pub use journal::{Journal, Leftovers, Lifetime, Misfit, Sight, Tracer};
pub use list::List;
pub use loader::LoadError;
pub use memory::{Bridging, Describer, Fingerprint};
pub use runtime::{Runtime, Settings, Snapshot};
pub use stop::{Cut, Failure, Stop};
pub use streams::{Stdin, Streams};
pub use threads::{Pending, PendingAccess};
pub use variables::Assignment;
pub use view::{Shown, View};
pub use watch::Question;
