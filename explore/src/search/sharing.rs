//! Divides one search among workers that do not talk to each other.
//!
//! Each worker starts with the same breadth-first search, which is deterministic, and so comes to the same list
//! of states. It then explores only the ones that it claims.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// How many states the common start aims at, for each shard. More balance the work better, and every worker makes them all.
const PIECES_PER_SHARD: usize = 256;
/// The most fuel that the common start may burn, which every worker burns anew.
pub const MAX_COMMON_EFFORT: u64 = 1 << 24;

/// A worker's claim to a part of a search.
#[derive(Clone, Debug)]
pub struct Share {
    /// Which shard it works on, from 0.
    pub shard: usize,
    /// How many shards there are.
    pub shards: usize,
    /// How many of the shard's states its workers have claimed.
    pub claimed: Arc<AtomicUsize>,
    /// Whether this worker's statistics include the common start.
    pub counts_start: bool,
}

/// The states that the common start has left.
pub struct Pieces<T> {
    share: Share,
    states: Vec<Option<T>>,
}

impl Share {
    pub(crate) fn wanted_pieces(&self) -> usize {
        PIECES_PER_SHARD * self.shards
    }
}

impl<T> Pieces<T> {
    pub fn new(share: Share, states: impl Iterator<Item = T>) -> Self {
        Self { share, states: states.map(Some).collect() }
    }

    /// The next state of the shard that no worker has yet.
    pub fn claim(&mut self) -> Option<T> {
        let index = self.share.claimed.fetch_add(1, Ordering::Relaxed);
        self.states.get_mut(index * self.share.shards + self.share.shard)?.take()
    }
}
