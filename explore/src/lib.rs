//! Explores the executions of a realised program, and says what it found.
//!
//! It is the control-explicit, data-symbolic model checker of Lauko, Ročkai and Barnat, *Symbolic Computation via
//! Program Transformation* (2018). Theirs interprets the transformed program, and stores every state; this one runs
//! compiled code, and stores states only while that pays.
//!
//! This crate must not know how a program was parsed or transformed, or how findings are shown.

mod budget;
mod checks;
mod concrete;
mod findings;
mod fixpoint;
mod machine;
mod record;
mod reductions;
mod search;

pub use checks::{Check, Checks, only_ends_path};
pub use concrete::execution::{Execution, execute};
pub use concrete::replay::{PlannedTurn, Test, replay, try_inputs};
pub use findings::{Bug, Call, Cause, Findings, Reason, Statistics, Turn};
pub use fixpoint::{Change, LoopInvariant, Strategy, analyse, comparison_constants};
pub use machine::inspect::Variable;
pub use record::{Happening, Record, RecordNode, TermGraph, TermNode};
pub use reductions::matching::StoreStatistics;
pub use reductions::read_sets::ReadSetMatching;
pub use search::frontier::Order;
pub use search::profile::{HotSpot, SpotKind};
pub use search::sharing::Share;
pub use search::{Options, Supervisor, Testing, Work, explore};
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
mod counting;
pub use counting::{Counted, count_threads};
