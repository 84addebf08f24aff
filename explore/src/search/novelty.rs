//! Which waiting state is most likely to run code that the search has not.
//!
//! A state is filed under the last forks that led to it, and the least travelled way goes first. This is
//! subpath-guided search (Li, Su, Wang and Li, *Steering Symbolic Execution to Less Traveled Paths*, 2013), with the
//! callers as one more kind of subpath. It needs no marks in the program.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

/// No more ways are told apart than this, which bounds the memory.
const MAX_WAYS: usize = 1 << 18;

/// The latest turns that a path has taken at different places.
#[derive(Clone, Copy, Default)]
pub struct Route {
    /// A hash of the side and the place of each, newest first.
    turns: [u32; 3],
    /// A hash of the calls under way at the newest.
    callers: u32,
}

impl Route {
    /// The route after one more turn. Going round a short loop again changes nothing.
    pub fn then(mut self, turn: u32, callers: u32) -> Self {
        let oldest = self.turns.iter().position(|&old| old == turn).unwrap_or(self.turns.len() - 1);
        self.turns[..=oldest].rotate_right(1);
        (self.turns[0], self.callers) = (turn, callers);
        self
    }

    /// Its coarse and its fine description.
    fn ways(self) -> [u64; 2] {
        [
            FxBuildHasher.hash_one((self.turns[0], self.callers)),
            FxBuildHasher.hash_one((self.turns, self.callers)),
        ]
    }
}

struct Way<T> {
    travelled: u32,
    /// The states that have waited to take it, some of which may have done so since.
    waiting: Vec<T>,
    is_ranked: bool,
}

/// Ways of one kind.
struct Ranking<T> {
    ways: FxHashMap<u64, Way<T>>,
    /// The ways that have states, by how often they had been travelled when that was last looked at.
    queue: BinaryHeap<Reverse<(u32, u64)>>,
}

pub struct Novelty<T> {
    rankings: [Ranking<T>; 2],
}

impl<T: Copy> Novelty<T> {
    pub fn new() -> Self {
        let ranking = || Ranking { ways: FxHashMap::default(), queue: BinaryHeap::new() };
        Self { rankings: [ranking(), ranking()] }
    }

    /// How often paths have gone this way, coarsely and finely.
    pub fn travelled(&self, route: Route) -> [u32; 2] {
        let ways = route.ways();
        [0, 1].map(|kind| self.rankings[kind].ways.get(&ways[kind]).map_or(0, |way| way.travelled))
    }

    pub fn travel(&mut self, route: Route) {
        for (ranking, way) in self.rankings.iter_mut().zip(route.ways()) {
            ranking
                .ways
                .entry(way)
                .and_modify(|way| way.travelled = way.travelled.saturating_add(1));
        }
    }

    pub fn push(&mut self, route: Route, state: T, is_waiting: impl Fn(T) -> bool) {
        for (ranking, key) in self.rankings.iter_mut().zip(route.ways()) {
            if ranking.ways.len() == MAX_WAYS && !ranking.ways.contains_key(&key) {
                continue;
            }
            let new = || Way { travelled: 0, waiting: Vec::new(), is_ranked: false };
            let way = ranking.ways.entry(key).or_insert_with(new);
            if way.waiting.len() == way.waiting.capacity() {
                way.waiting.retain(|&state| is_waiting(state));
                way.waiting.reserve(way.waiting.len());
            }
            way.waiting.push(state);
            if !std::mem::replace(&mut way.is_ranked, true) {
                ranking.queue.push(Reverse((way.travelled, key)));
            }
        }
    }

    /// A state on the least travelled way of one kind, and how often that has been travelled.
    pub fn pop(
        &mut self,
        random: &mut fastrand::Rng,
        is_waiting: impl Fn(T) -> bool,
    ) -> Option<(T, u32)> {
        let Ranking { ways, queue } = &mut self.rankings[random.usize(..2)];
        loop {
            let &Reverse((travelled, key)) = queue.peek()?;
            let way = ways.get_mut(&key)?;
            if way.waiting.is_empty() || way.travelled != travelled {
                queue.pop();
                way.is_ranked = !way.waiting.is_empty();
                queue.extend(way.is_ranked.then_some(Reverse((way.travelled, key))));
                continue;
            }
            let state = way.waiting.swap_remove(random.usize(..way.waiting.len()));
            if is_waiting(state) {
                return Some((state, travelled));
            }
        }
    }
}
