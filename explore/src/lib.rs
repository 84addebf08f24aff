//! Explores the executions of a realised program, and says what it found.
//!
//! This crate must not know how a program was parsed or transformed, or how findings are shown.

mod budget;
mod checks;
mod deadlock;
mod findings;
mod fixpoint;
mod frontier;
mod futures;
mod inspect;
mod machine;
mod merge;
mod record;
mod reduction;
mod rehearsal;
mod replay;
mod search;
mod sharing;
mod store;
mod words;

pub use checks::{Check, Checks};
pub use findings::{Bug, Call, Cause, Findings, Reason, Statistics, Turn};
pub use fixpoint::{Change, LoopInvariant, Strategy, analyse, comparison_constants};
pub use frontier::Order;
pub use inspect::Variable;
pub use record::{Happening, Record, RecordNode, TermGraph, TermNode};
pub use rehearsal::{Stint, Test, replay};
pub use replay::{Execution, execute};
pub use search::{Options, Supervisor, Testing, explore};
pub use sharing::Share;
pub use store::StoreStatistics;
pub use symjit_limits::Limits;

use symjit_ir::Module;
use symjit_ir::interface::SeedSite;

/// The result of phase 2.
#[derive(Clone, Copy)]
pub struct Program<'m> {
    /// Its code, which has a start function.
    pub module: &'m Module,
    /// Its `lift(*)`s.
    pub seeds: &'m [SeedSite],
}
