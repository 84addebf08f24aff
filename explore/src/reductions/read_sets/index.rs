//! The states whose futures are known, each filed under what those read.
//!
//! Each has its own footprint, so a new state cannot be hashed just once. The index is a trie: the hash of what has
//! been described so far says which parts to describe next.

use std::rc::Rc;
use std::time::{Duration, Instant};

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use symjit_domains::Reasoner;
use symjit_runtime::{ByteSet, Checkpoint, Describer, FUEL_PER_EFFORT, Part, Runtime};

use crate::machine::{Machine, State};
use crate::reductions::matching::{MAX_NODES, combine};

/// How many edges leave one node. A new one replaces the one that has gone longest without a match.
const MAX_EDGES: usize = 24;
/// The index is emptied when it has this many nodes and parts, which take about a gigabyte.
const MAX_ENTRIES: usize = 1 << 23;
/// The fuel for finding or adding an entry of a large table.
const ENTRY_FUEL: u64 = 40;

/// Parts to describe next. With none, a footprint ends.
type Edge = Rc<[Part]>;

#[derive(Default)]
pub struct Index {
    /// By the low half of the hash. A collision costs only a detour.
    nodes: FxHashMap<u64, SmallVec<[Edge; 1]>>,
    edges: FxHashSet<Edge>,
    parts: usize,
    /// By the whole hash of each state, the fuel that exploring its future would take.
    states: FxHashMap<u128, u64>,
    /// The fuel that all this has burnt.
    pub effort: u64,
    pub time: Duration,
}

/// The future of a state.
pub struct Future {
    /// What it reads before it writes.
    pub reads: ByteSet,
    /// The fuel that exploring it would take.
    pub effort: u64,
}

impl Index {
    pub fn clear(&mut self) {
        *self = Self { effort: self.effort, time: self.time, ..Self::default() };
    }

    /// Files a state under what its future reads, and takes the objects that are yet to come out of that.
    pub fn insert<D: Reasoner>(
        &mut self,
        machine: &mut Machine<D>,
        state: &State<D>,
        future: &mut Future,
    ) {
        if self.nodes.len() + self.states.len() + self.parts > MAX_ENTRIES {
            self.clear();
        }
        let started = Instant::now();
        let mut describer = machine.partial_describer(state);
        if let Some(mut at) = self.root(machine, state, &mut describer)
            && let Some(parts) = describer.footprint(&future.reads)
        {
            future.reads = describer.bytes_of(parts.iter().copied());
            describer.rewind(at);
            // Edges grow longer, because states that agree for a while mostly agree on the rest.
            let mut done = 0;
            while done < parts.len() {
                let edge = &parts[done..parts.len().min(done + 1 + done / 2)];
                self.link(at, edge);
                edge.iter().for_each(|&part| _ = describer.part(part));
                (at, done) = (describer.checkpoint(Some(at)), done + edge.len());
            }
            self.link(at, &[]);
            if let Some(hash) = self.hash(machine, state, &mut describer, at) {
                self.states.insert(hash, future.effort);
            }
        }
        self.effort += describer.effort();
        self.time += started.elapsed();
    }

    /// Where a state's way through the trie starts. Abstract registers count already, as a position that is read
    /// from may be one whose value the path has fixed.
    fn root<D: Reasoner>(
        &mut self,
        machine: &mut Machine<D>,
        state: &State<D>,
        describer: &mut Describer,
    ) -> Option<Checkpoint> {
        let mut root = describer.checkpoint(None);
        root.hash = self.hash(machine, state, describer, root)?;
        Some(root)
    }

    fn link(&mut self, from: Checkpoint, parts: &[Part]) {
        self.effort += ENTRY_FUEL;
        let edges = self.nodes.entry(from.hash as u64).or_default();
        if let Some(position) = edges.iter().position(|edge| **edge == *parts) {
            return edges[..=position].rotate_right(1);
        }
        let edge = self.edges.get(parts).cloned().unwrap_or_else(|| {
            let edge = Edge::from(parts);
            self.parts += parts.len();
            self.edges.insert(edge.clone());
            edge
        });
        edges.truncate(MAX_EDGES - 1);
        edges.insert(0, edge);
    }

    /// The hash of all that has been described, abstract values included.
    fn hash<D: Reasoner>(
        &mut self,
        machine: &mut Machine<D>,
        state: &State<D>,
        describer: &mut Describer,
        mut at: Checkpoint,
    ) -> Option<u128> {
        if !describer.logged().is_empty() {
            Runtime::describe_logs(&state.world, describer);
            at = describer.checkpoint(Some(at));
        }
        let (runtime, values) = (machine.runtime(), describer.values());
        let before = runtime.domain().effort();
        let hash = runtime.fingerprint_in(&state.world, values, MAX_NODES);
        self.effort += ENTRY_FUEL + (runtime.domain().effort() - before) * FUEL_PER_EFFORT;
        let widths: Vec<_> = values.iter().map(|&value| runtime.domain().width(value)).collect();
        Some(combine(combine(at.hash, hash?), xxhash_rust::xxh3::xxh3_128(&widths)))
    }

    /// The future of a state, if it is that of one in the index.
    pub fn find<D: Reasoner>(
        &mut self,
        machine: &mut Machine<D>,
        state: &State<D>,
    ) -> Option<Future> {
        let started = Instant::now();
        let mut describer = machine.partial_describer(state);
        let (root, mut edges) = (self.root(machine, state, &mut describer), Vec::new());
        let effort =
            root.and_then(|root| self.descend(machine, state, &mut describer, root, &mut edges));
        self.effort += describer.effort();
        self.time += started.elapsed();
        let parts = edges.iter().flat_map(|edge| edge.iter().copied());
        effort.map(|effort| Future { reads: describer.bytes_of(parts), effort })
    }

    /// Tries each edge from a node. If one leads to the state, those on the way are added to `taken`.
    fn descend<D: Reasoner>(
        &mut self,
        machine: &mut Machine<D>,
        state: &State<D>,
        describer: &mut Describer,
        at: Checkpoint,
        taken: &mut Vec<Edge>,
    ) -> Option<u64> {
        self.effort += ENTRY_FUEL;
        let edges: SmallVec<[Edge; 8]> =
            self.nodes.get(&(at.hash as u64))?.iter().cloned().collect();
        edges.into_iter().find_map(|edge| {
            describer.rewind(at);
            let effort = if edge.is_empty() {
                let hash = self.hash(machine, state, describer, at)?;
                *self.states.get(&hash)?
            } else {
                edge.iter().try_for_each(|&part| describer.part(part))?;
                let next = describer.checkpoint(Some(at));
                self.descend(machine, state, describer, next, taken)?
            };
            self.link(at, &edge);
            taken.push(edge);
            Some(effort)
        })
    }
}
