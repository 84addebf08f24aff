//! The record of a search: its tree of states, for people to look at.

mod recorder;
mod terms;

use symjit_runtime::View;

pub(crate) use recorder::{Occasion, Recorder, Trace};
pub use terms::{TermGraph, TermNode};

use crate::Call;

/// The states at which something happened. A parent comes before its children.
#[derive(Default, Debug)]
pub struct Record {
    /// The root is first.
    pub nodes: Vec<RecordNode>,
    /// The terms of their values and conditions, once [`Record::resolve_terms`] has looked them up.
    pub terms: TermGraph,
    /// How many states there was no room for.
    pub omitted: u64,
    /// Whether some branch with one side, or some loop head, came up more often than it is shown.
    pub has_skipped_repeats: bool,
}

/// A state of a record.
#[derive(Clone, Debug)]
pub struct RecordNode {
    /// What happened.
    pub happening: Happening,
    /// The node before it.
    pub parent: Option<usize>,
    /// What leads here from there.
    pub edge: String,
    /// The thread that runs.
    pub thread: u32,
    /// The calls under way, innermost first.
    pub stack: Vec<Call>,
    /// Its values.
    pub view: View,
}

/// What happened at a node.
#[derive(Clone, Debug)]
pub enum Happening {
    /// The program started.
    Start,
    /// This condition can go both ways.
    Fork(String),
    /// This condition has only this outcome.
    Branch(String, bool),
    /// Any of this many threads may go on.
    Schedule(usize),
    /// The state was stored at a loop head.
    Loop,
    /// Two paths were merged.
    Merge,
    /// No input leads here.
    Infeasible,
    /// The state has been seen, at this node if that is known.
    Matched(Option<usize>),
    /// The path goes on in this merge.
    Merged(Option<usize>),
    /// The program ended, with this status if that is concrete.
    Exit(Option<u8>),
    /// A fault whose check is off ended the path, in these words.
    Ignored(&'static str),
    /// The path reached the bug with this index.
    Error(usize),
    /// The path was given up, for the reason with this index.
    Unknown(usize),
    /// The search did not get here.
    Unexplored,
    /// The record has no room for what follows.
    Omitted,
}
