//! Which waiting state is most likely to run code that the search has not.
//!
//! Each side of a fork, under each chain of callers, is a *turn*. The turn that has had the least effort goes first,
//! and of its states one that has come there in a new way. This is subpath-guided search (Li, Su, Wang and Li,
//! *Steering Symbolic Execution to Less Traveled Paths*, 2013) in two steps, with the laps of loops counted as fuzzers
//! do. It needs no marks in the program.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

/// How many places a route remembers. A loop is seen only if it has no more forks than this.
const PLACES: usize = 12;
/// Laps of a loop are told apart up to this many, which is enough for a keyword.
const MAX_LAPS: u8 = 12;
/// Ways are counted by their hashes, in a table of this size.
const COUNTERS: usize = 1 << 17;
/// How many states of a turn are compared. More finds a new way among more old ones, and takes longer.
const CANDIDATES: usize = 32;
/// A turn that has had this much effort is left to the other searches.
const MAX_EFFORT: u32 = 1 << 11;

/// The latest forks of a path, at different places.
#[derive(Clone, Copy, Default)]
pub struct Route {
    /// A hash of each place with its callers, newest first.
    places: [u32; PLACES],
    /// How often the path has come to each again while it was among the latest.
    laps: [u8; PLACES],
    /// The side that it last took at each.
    sides: [bool; PLACES],
}

impl Route {
    /// The route after one more fork.
    pub fn then(mut self, place: u32, side: bool) -> Self {
        let repeated = self.places.iter().position(|&old| old == place);
        let laps = repeated.map_or(0, |position| MAX_LAPS.min(self.laps[position] + 1));
        let oldest = repeated.unwrap_or(PLACES - 1);
        self.places[..=oldest].rotate_right(1);
        self.laps[..=oldest].rotate_right(1);
        self.sides[..=oldest].rotate_right(1);
        (self.places[0], self.laps[0], self.sides[0]) = (place, laps, side);
        self
    }

    fn turn(&self) -> (u32, bool) {
        (self.places[0], self.sides[0])
    }

    /// The counters of the turn in its lap, in that lap after a loop of some length, and after the two turns before.
    fn ways(&self) -> [usize; 3] {
        let lap = (self.turn(), self.laps[0]);
        [
            FxBuildHasher.hash_one(lap),
            FxBuildHasher.hash_one((lap, self.laps[1..].iter().max())),
            FxBuildHasher.hash_one((&self.places[..3], &self.sides[..3])),
        ]
        .map(|hash| hash as usize % COUNTERS)
    }
}

struct Turn<T> {
    /// How often it has been taken, where a dear step counts several times.
    effort: u32,
    /// The states that have waited to take it, some of which may have done so since.
    waiting: Vec<T>,
    is_queued: bool,
}

pub struct Novelty<T> {
    turns: FxHashMap<(u32, bool), Turn<T>>,
    /// The turns that have states, by their effort when that was last looked at.
    queue: BinaryHeap<Reverse<(u32, (u32, bool))>>,
    /// How often each way has been gone. It is empty until a search has a choice to make.
    ways: Vec<u8>,
}

impl<T: Copy> Novelty<T> {
    pub fn new() -> Self {
        Self { turns: FxHashMap::default(), queue: BinaryHeap::new(), ways: Vec::new() }
    }

    /// How often paths have come by the newest of a route's ways, and how much effort its turn has had.
    pub fn wear(&self, route: &Route) -> (u8, u32) {
        let least = route.ways().into_iter().filter_map(|way| self.ways.get(way).copied()).min();
        (least.unwrap_or(0), self.turns.get(&route.turn()).map_or(0, |turn| turn.effort))
    }

    pub fn travel(&mut self, route: &Route) {
        if !self.charge(route, 1) {
            return;
        }
        for way in route.ways() {
            self.ways.get_mut(way).into_iter().for_each(|count| *count = count.saturating_add(1));
        }
    }

    /// Adds to the effort of a route's turn, and says whether that still counts.
    pub fn charge(&mut self, route: &Route, effort: u32) -> bool {
        let turn = self.turns.get_mut(&route.turn()).filter(|turn| turn.effort < MAX_EFFORT);
        turn.map(|turn| turn.effort = turn.effort.saturating_add(effort)).is_some()
    }

    pub fn push(&mut self, route: &Route, state: T, is_waiting: impl Fn(T) -> bool) {
        let new = || Turn { effort: 0, waiting: Vec::new(), is_queued: false };
        let turn = self.turns.entry(route.turn()).or_insert_with(new);
        if turn.effort >= MAX_EFFORT {
            turn.waiting = Vec::new();
            return;
        }
        if turn.waiting.len() == turn.waiting.capacity() {
            turn.waiting.retain(|&state| is_waiting(state));
            turn.waiting.reserve(turn.waiting.len());
        }
        turn.waiting.push(state);
        if !std::mem::replace(&mut turn.is_queued, true) {
            self.queue.push(Reverse((turn.effort, route.turn())));
        }
    }

    /// The best state of the turn that has had the least effort, and that effort. If a state still waits, `about`
    /// gives its route and how far it is from the start. A near one has more input left, and simpler terms.
    pub fn pick<'r>(
        &mut self,
        random: &mut fastrand::Rng,
        about: impl Fn(T) -> Option<(&'r Route, u64)>,
    ) -> Option<(T, u32)> {
        self.ways.resize(COUNTERS, 0);
        loop {
            let &Reverse((effort, key)) = self.queue.peek()?;
            let turn = self.turns.get_mut(&key)?;
            if turn.waiting.is_empty() || turn.effort != effort {
                self.queue.pop();
                turn.is_queued = !turn.waiting.is_empty();
                self.queue.extend(turn.is_queued.then_some(Reverse((turn.effort, key))));
                continue;
            }
            let rank = |&position: &usize| {
                let (route, cost) = about(turn.waiting[position])?;
                Some((route.ways().map(|way| self.ways[way].saturating_add(1).ilog2()), cost))
            };
            let count = turn.waiting.len();
            let best =
                (0..CANDIDATES.min(2 * count)).map(|_| random.usize(..count)).min_by_key(rank)?;
            let state = turn.waiting.swap_remove(best);
            if about(state).is_some() {
                return Some((state, effort));
            }
        }
    }
}
