//! Matching on read sets: a state need not be explored if it equals an earlier one in all that was read after that.
//!
//! This is RWset (Boonstoppel, Cadar and Engler, *RWset: Attacking Path Explosion in Constraint-Based Test
//! Generation*, 2008). It lets a scanner forget the input that it has consumed. They search depth first; here a node
//! of the search tree is closed whenever its last path ends, in any order.
//!
//! The read set of a node is what the paths from it read before they write. A match is sound if every one of them
//! was watched to its end, or to a state whose read set is known. A state that agrees on the registers, on those
//! bytes, and on the objects that they point to, takes the same steps. So a node above a path that closes a cycle,
//! or that was not watched, has no read set. Threads and the leak check read memory in other ways, and rule this out.

mod index;

use symjit_domains::Reasoner;
use symjit_runtime::{Accesses, ByteSet};

use self::index::{Future, Index};
use crate::StoreStatistics;
use crate::machine::{Machine, State};

/// The search earns one unit of fuel for watching for this many of its own: at first, and after watches that have
/// all come to nothing.
const SHARES: (u64, u64) = (12, 128);
/// The credit at which the first watch starts. Each later one waits for twice as much, so that in the end one lasts
/// long enough for any program.
const FIRST_BURST: i64 = 1 << 16;
const MAX_BURST: i64 = 1 << 40;
/// One match earns at most this much, so that the watch ends soon after matches do.
const MAX_REWARD: u64 = 1 << 24;

/// When states are compared on only what is read after them.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum ReadSetMatching {
    /// In a long search, while that pays.
    #[default]
    Auto,
    /// From the first fork on, whatever it costs.
    Always,
    /// Never.
    Off,
}

/// A node that some path is yet to leave.
#[derive(Clone, Copy)]
pub struct NodeId(u32);

/// A place where the search has set states aside.
struct Node<D: Reasoner> {
    parent: Option<NodeId>,
    /// What the path did between the parent and here, if that is known.
    approach: Option<Accesses>,
    /// The state, if it can be compared.
    state: Option<State<D>>,
    /// How many waiting states, running paths and nodes hang on it.
    open: u32,
    /// What the paths that have ended have read, unless that is unknown for one.
    reads: Option<ByteSet>,
    /// The fuel that they would have burnt without this reduction.
    effort: u64,
}

pub struct ReadSets<D: Reasoner> {
    nodes: Vec<Option<Node<D>>>,
    vacant: Vec<NodeId>,
    /// The node that the running path comes from.
    current: Option<NodeId>,
    /// Whether the path is still at that node.
    is_at_node: bool,
    index: Index,
    credit: i64,
    burst: i64,
    share: u64,
    /// The effort of the watch and of the index that has been paid for.
    paid: u64,
    matched: u64,
}

impl<D: Reasoner> ReadSets<D> {
    pub fn new(when: ReadSetMatching) -> Option<Self> {
        let credit = match when {
            ReadSetMatching::Auto => 0,
            ReadSetMatching::Always => i64::MAX,
            ReadSetMatching::Off => return None,
        };
        Some(Self {
            nodes: Vec::new(),
            vacant: Vec::new(),
            current: None,
            is_at_node: false,
            index: Index::default(),
            credit,
            burst: FIRST_BURST,
            share: SHARES.0,
            paid: 0,
            matched: 0,
        })
    }

    /// Forgets every state. None may be waiting.
    pub fn clear(&mut self, machine: &mut Machine<D>) {
        machine.runtime().stop_watching();
        (self.nodes, self.vacant, self.current) = Default::default();
        self.index.clear();
    }

    /// Forgets all that has been logged, which lacks the addresses that a program has turned out to read.
    pub fn distrust(&mut self, machine: &mut Machine<D>) {
        machine.runtime().stop_watching();
        self.nodes.iter_mut().flatten().for_each(|node| node.reads = None);
        self.index.clear();
    }

    /// Adds its work to that of the store.
    pub fn account(&self, statistics: &mut StoreStatistics) {
        statistics.matched_by_reads = self.matched;
        statistics.time += self.index.time;
    }

    fn node(&mut self, id: NodeId) -> &mut Node<D> {
        self.nodes[id.0 as usize].as_mut().expect("a node lasts while anything hangs on it")
    }

    /// Accounts for a step of the running path.
    pub fn earn(&mut self, fuel: u64) {
        self.credit = self.credit.saturating_add((fuel / self.share) as i64);
        self.is_at_node = false;
        if let Some(current) = self.current {
            let node = self.node(current);
            node.effort = node.effort.saturating_add(fuel);
        }
    }

    /// Turns to a state that has been waiting under `node`. The watch starts and stops here, as the credit allows.
    pub fn resume(&mut self, machine: &mut Machine<D>, node: Option<NodeId>) {
        let runtime = machine.runtime();
        let effort = runtime.watching_effort() + self.index.effort;
        self.credit -= (effort - std::mem::replace(&mut self.paid, effort)) as i64;
        if runtime.is_watching() && self.credit < 0 {
            tracing::debug!(self.matched, "the watch of reads stops");
            runtime.stop_watching();
            self.share = SHARES.1.min(self.share + self.share / 2);
        } else if !runtime.is_watching() && self.credit >= self.burst {
            self.burst = MAX_BURST.min(2 * self.burst);
            if runtime.cost_of_watching() < self.credit as u64 / 2 {
                runtime.start_watching();
            }
        }
        runtime.take_accesses();
        (self.current, self.is_at_node) = (node, false);
    }

    /// Whether the machine's state, which is `state`, needs no exploring. If it does, it becomes a node.
    pub fn covers(&mut self, machine: &mut Machine<D>, state: &State<D>) -> bool {
        let is_comparable = machine.runtime().is_watching() && machine.runtime().is_comparable();
        let known = if is_comparable { self.index.find(machine, state) } else { None };
        self.branch(machine, (is_comparable && known.is_none()).then(|| state.clone()));
        let (Some(future), Some(current)) = (known, self.current) else { return false };
        self.matched += 1;
        self.share = SHARES.0.max(self.share - 1);
        self.credit = self.credit.saturating_add(future.effort.min(MAX_REWARD) as i64);
        self.absorb(current, Some(future.reads), future.effort);
        true
    }

    /// Makes a node where the running path is.
    fn branch(&mut self, machine: &mut Machine<D>, state: Option<State<D>>) {
        let approach = machine.runtime().take_accesses();
        self.is_at_node = true;
        if approach.is_none() {
            return self.abandon(machine);
        }
        let (parent, reads) = (self.current, Some(ByteSet::default()));
        let node = Some(Node { parent, approach, state, open: 1, reads, effort: 0 });
        let id = self.vacant.pop().unwrap_or_else(|| {
            self.nodes.push(None);
            NodeId(self.nodes.len() as u32 - 1)
        });
        self.nodes[id.0 as usize] = node;
        self.current = Some(id);
    }

    /// The node for a state that is set aside. It must come from the running path, with all of its writes.
    pub fn postpone(&mut self, machine: &mut Machine<D>) -> Option<NodeId> {
        if !self.is_at_node {
            self.branch(machine, None);
        }
        self.node(self.current?).open += 1;
        self.current
    }

    /// Notes that the running path has ended, or goes on only in the states that it has set aside.
    pub fn leave(&mut self, machine: &mut Machine<D>) {
        let accesses = machine.runtime().take_accesses();
        if let Some(current) = self.current.take() {
            self.absorb(current, accesses.map(|accesses| accesses.before(ByteSet::default())), 0);
            self.release(machine, current);
        }
    }

    /// Notes that what the running path will read is not known.
    pub fn abandon(&mut self, machine: &mut Machine<D>) {
        if let Some(current) = self.current.take() {
            self.absorb(current, None, 0);
            self.release(machine, current);
        }
    }

    fn absorb(&mut self, id: NodeId, reads: Option<ByteSet>, effort: u64) {
        self.index.effort += reads.as_ref().map_or(0, |reads| 4 * reads.chunk_count() as u64);
        let node = self.node(id);
        node.effort = node.effort.saturating_add(effort);
        match (&mut node.reads, reads) {
            (Some(all), Some(reads)) => all.add(reads),
            _ => (node.reads, node.state, node.approach) = (None, None, None),
        }
    }

    /// Takes one thing off a node, and closes the nodes that this leaves with none.
    fn release(&mut self, machine: &mut Machine<D>, id: NodeId) {
        let mut next = Some(id);
        while let Some(id) = next {
            self.node(id).open -= 1;
            let Some(node) = self.nodes[id.0 as usize].take_if(|node| node.open == 0) else {
                return;
            };
            self.vacant.push(id);
            let (effort, state) = (node.effort, node.state);
            let reads = node.reads.zip(node.approach).map(|(reads, approach)| {
                let mut future = Future { reads, effort };
                if let Some(state) = &state {
                    self.index.insert(machine, state, &mut future);
                }
                approach.before(future.reads)
            });
            next = node.parent;
            next.into_iter()
                .zip([reads])
                .for_each(|(parent, reads)| self.absorb(parent, reads, effort));
        }
    }
}
