//! Guest memory and its shadow, the C library, and the functions that phase 2 calls.
//!
//! `freeze`, `thaw`, `choose` and `assume` are those of Lauko, Ročkai and Barnat, *Symbolic Computation via Program
//! Transformation* (2018).
//!
//! This crate must not know how code is compiled or in which order paths are explored.
//!
//! A service that has to fork stops with [`Stop::Fork`] before it changes anything. Each side then makes the
//! same call again, and is told the answers that led to it, so services are written as if nothing ever forked.

pub mod host_float;
pub mod libc;
mod logs;
mod memory;
mod observation;
mod runtime;
mod services;
mod states;
mod stop;
mod threads;

pub use memory::{
    Accesses, ByteSet, Checkpoint, Describer, Fingerprint, JoinPolicy, LoadError, Part,
};
pub use observation::goals::Goals;
pub use observation::journal::{
    Journal, Lifetime, Mismatch, TraceEvent, Tracer, UninitialisedBytes,
};
pub use observation::variables::Assignment;
pub use observation::view::{Shown, View};
pub use observation::watch::Question;
pub use runtime::{Runtime, Settings, Snapshot};
pub use services::inputs::{Home, Input, InputPlace, InputValue, Script};
pub use services::streams::{Stdin, Streams};
pub use services::{FUEL_PER_EFFORT, operations};
pub use stop::{Cut, Failure, Stop};
pub use symjit_domains::List;
pub use threads::{Expansion, Pending, PendingAccess};
pub use threads::{Globals, Reach};
