//! The states that have been seen. A path that comes to one of them again has nothing new to show.
//!
//! This is the state equality of control-explicit, data-symbolic model checking (Bauch, Havel and Barnat, 2016). They
//! ask the solver about every pair with the same concrete part; here that is the last resort, on a budget.
//!
//! The comparison goes in layers, cheapest first: a hash of the concrete part; a hash of the abstract values up
//! to renaming; and last the domain's word that an earlier state allows every value that this one does.
//!
//! A match is sound if the fingerprint holds all that the rest of the path or any check can read, and all that
//! follows the earlier state is explored. Two things are read from outside the state's reachable part: addresses
//! (see `Runtime::has_revealed_address`), and under the leak check every stack object.

use std::time::{Duration, Instant};

use rustc_hash::{FxHashMap, FxHashSet};
use symjit_domains::Reasoner;

use symjit_runtime::FUEL_PER_EFFORT;

use super::sleep_sets::ThreadSet;
use crate::machine::{Machine, Runner};

/// How many term nodes the domain may visit for one state. A state with more is not stored, and costs no more.
pub const MAX_NODES: usize = 1 << 12;
/// How many earlier states of the same shape are kept to compare by meaning. Each may cost a query.
const MAX_CANDIDATES: usize = 4;

/// Whether the search takes a snapshot of a state whatever the store does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Snapshot {
    TakenAnyway,
    /// Its cost counts against the store's allowance.
    OnlyForMatching,
}

/// How many states were stored, and how many were matched by each layer.
#[derive(Clone, Copy, Default, Debug)]
pub struct StoreStatistics {
    /// States stored.
    pub stored: u64,
    /// States without abstract values that had been seen.
    pub matched_concretely: u64,
    /// States that had been seen with other names for their inputs.
    pub matched_by_renaming: u64,
    /// States that an earlier one covers.
    pub subsumed: u64,
    /// States that equal an earlier one in all that is read afterwards.
    pub matched_by_reads: u64,
    /// The time that storing and comparing states has taken.
    pub time: Duration,
}

/// Lets a layer spend a small share of the search's work, and more for each state that it saves.
struct Allowance {
    credit: i64,
    /// The search earns it one unit of fuel for this many.
    divisor: u64,
    /// Once it is spent it saves up again, because a layer finds more in a burst than in scattered tries.
    is_saving: bool,
}

impl Allowance {
    /// Enough to close a small program at once, and all that a search with no matches loses at its start.
    const INITIAL: i64 = 1 << 20;
    /// How much it saves up. More finds longer cycles, but less often.
    const BURST: i64 = 1 << 18;
    /// A match is taken to save this many times what it cost.
    const REWARD: i64 = 64;

    fn new(divisor: u64) -> Self {
        Self { credit: Self::INITIAL, divisor, is_saving: false }
    }

    fn is_available(&mut self) -> bool {
        self.is_saving = self.credit <= if self.is_saving { Self::BURST } else { 0 };
        !self.is_saving
    }

    fn settle(&mut self, cost: u64, matched: bool) -> bool {
        if matched {
            self.reward(cost);
        } else {
            self.credit = self.credit.saturating_sub(cost as i64);
        }
        matched
    }

    fn reward(&mut self, cost: u64) {
        self.credit = self.credit.saturating_add(cost as i64 * Self::REWARD);
    }
}

pub struct Store<D: Reasoner> {
    /// The hashes have 128 bits, so that a match by chance is out of the question.
    seen: FxHashSet<u128>,
    /// For each shape with abstract values, the latest states that had it, from the second on.
    candidates: FxHashMap<u128, Vec<D::Projection>>,
    /// By concrete state, the threads that have slept at each visit, if any have.
    sleepers: FxHashMap<u128, ThreadSet>,
    /// The threads that have woken in the state that was looked up last, if that had been seen.
    woken: ThreadSet,
    hashing: Allowance,
    solving: Allowance,
    pub statistics: StoreStatistics,
}

impl<D: Reasoner> Store<D> {
    pub fn new() -> Self {
        let (hashing, solving) = (Allowance::new(32), Allowance::new(48));
        Self {
            seen: FxHashSet::default(),
            candidates: FxHashMap::default(),
            sleepers: FxHashMap::default(),
            woken: ThreadSet::default(),
            hashing,
            solving,
            statistics: StoreStatistics::default(),
        }
    }

    /// Forgets every state.
    pub fn clear(&mut self) {
        *self = Self { statistics: self.statistics, ..Self::new() };
    }

    /// Accounts for the search's own work.
    pub fn earn(&mut self, fuel: u64) {
        for allowance in [&mut self.hashing, &mut self.solving] {
            allowance.credit = allowance.credit.saturating_add((fuel / allowance.divisor) as i64);
        }
    }

    /// Whether the machine's state is covered by one that has been seen. If not, it may be stored: the caller
    /// must then explore all that follows it.
    pub fn covers(&mut self, machine: &mut Machine<D>, snapshot: Snapshot, runner: Runner) -> bool {
        if !self.hashing.is_available() || !machine.runtime().is_comparable() {
            return false;
        }
        let started = Instant::now();
        let is_covered = self.look_up(machine, snapshot, runner);
        self.statistics.time += started.elapsed();
        is_covered
    }

    /// After [`Self::covers`] at a scheduling point, the threads with which a covered state has not yet gone on.
    pub fn take_woken(&mut self) -> ThreadSet {
        std::mem::take(&mut self.woken)
    }

    fn note_sleepers(&mut self, key: u128, is_known: bool, asleep: &mut ThreadSet) {
        if is_known {
            (*asleep, self.woken) = self.sleepers.remove(&key).unwrap_or_default().split(*asleep);
        }
        if !asleep.is_empty() {
            self.sleepers.insert(key, *asleep);
        }
    }

    fn look_up(&mut self, machine: &mut Machine<D>, snapshot: Snapshot, runner: Runner) -> bool {
        let (copied, solved) =
            (machine.runtime().copying_effort(), machine.runtime().domain().effort());
        let fingerprint = machine.fingerprint(runner);
        // What was copied must be noted as written all over again, which costs as much once more.
        let copying = if snapshot == Snapshot::TakenAnyway {
            0
        } else {
            2 * (machine.runtime().copying_effort() - copied)
        };
        let (shape, values) = (fingerprint.shape, fingerprint.values);
        if values.is_empty() && runner == Runner::Any {
            self.note_sleepers(shape, self.seen.contains(&shape), &mut machine.asleep);
        } else {
            machine.asleep = ThreadSet::default();
        }

        let domain = machine.runtime().domain_mut();
        let key = if values.is_empty() {
            Some(shape)
        } else {
            domain.fingerprint(&values, MAX_NODES).map(|hash| combine(shape, hash))
        };
        let is_known = key.is_some_and(|key| !self.seen.insert(key));
        let cost = fingerprint.effort + copying + (domain.effort() - solved) * FUEL_PER_EFFORT;
        let counter = if self.hashing.settle(cost, is_known) {
            if values.is_empty() {
                &mut self.statistics.matched_concretely
            } else {
                &mut self.statistics.matched_by_renaming
            }
        } else if key.is_some() && !values.is_empty() && self.is_subsumed(domain, shape, &values) {
            self.hashing.reward(cost);
            &mut self.statistics.subsumed
        } else {
            self.statistics.stored += u64::from(key.is_some());
            return false;
        };
        *counter += 1;
        true
    }

    fn is_subsumed(
        &mut self,
        domain: &mut D,
        shape: u128,
        values: &[symjit_domains::Handle],
    ) -> bool {
        // Most shapes never come again, so the first state of each is not kept.
        if self.seen.insert(shape) || !self.solving.is_available() {
            return false;
        }
        let before = domain.effort();
        let candidates = self.candidates.entry(shape).or_default();
        let limit = (self.solving.credit as u64).min(Allowance::INITIAL as u64)
            / FUEL_PER_EFFORT
            / MAX_CANDIDATES as u64;
        let subsumed = domain.project(values, MAX_NODES).is_some_and(|new| {
            let subsumed = candidates.iter().any(|old| domain.subsumes(old, &new, limit));
            if !subsumed {
                // The oldest stays: it is often the most general.
                if candidates.len() == MAX_CANDIDATES {
                    candidates.remove(1);
                }
                candidates.push(new);
            }
            subsumed
        });
        self.solving.settle((domain.effort() - before) * FUEL_PER_EFFORT, subsumed)
    }
}

pub fn combine(shape: u128, values: u128) -> u128 {
    xxhash_rust::xxh3::xxh3_128([shape.to_le_bytes(), values.to_le_bytes()].as_flattened())
}
