//! What a search finds.

use std::mem::discriminant;

use rustc_hash::FxHashMap;
use symjit_domains::Reasoner;
use symjit_ir::interface::SourceLine;
use symjit_ir::{DebugInfo, Location, SymbolId};
use symjit_runtime::{Cut, Failure, Goals, InputValue, Runtime};

use crate::{Check, HotSpot, LoopInvariant, Record, Variable};

/// A call that is under way.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Call {
    /// The function.
    pub function: SymbolId,
    /// Where it is.
    pub loc: Location,
}

/// An error that a concrete run has reached.
#[derive(Debug)]
pub struct Bug {
    /// The check that it violates.
    pub check: Check,
    /// What happened.
    pub failure: Failure,
    /// The calls under way, innermost first. A very deep stack is cut short.
    pub stack: Vec<Call>,
    /// How many calls were under way.
    pub depth: usize,
    /// Where the object concerned was allocated.
    pub allocated_at: Option<Call>,
    /// In a race, the other thread's access.
    pub other_access: Option<Call>,
    /// The arbitrary values that lead to it.
    pub inputs: Vec<InputValue>,
    /// Which thread ran when, if there were several.
    pub schedule: Vec<Turn>,
}

impl Bug {
    /// Its place in the user's code. All leaks show at the program's end, so theirs is that of the allocation.
    pub fn place(&self, debug: &DebugInfo) -> Option<SourceLine> {
        let allocation = self.allocated_at.filter(|_| self.check == Check::Leak);
        allocation.iter().chain(&self.stack).find_map(|call| SourceLine::of(debug, call.loc))
    }

    /// Whether two are one error: of one kind, at one place.
    pub(crate) fn is_like(&self, other: &Self, debug: &DebugInfo) -> bool {
        self.check == other.check && self.place(debug) == other.place(debug)
    }
}

/// A stretch in which one thread runs.
#[derive(Debug)]
pub struct Turn {
    /// Its number. That of `main` is 0.
    pub thread: u32,
    /// Where it stops, innermost call first. This is empty if it ends.
    pub until: Vec<Call>,
}

/// Why some executions were not explored.
#[derive(Debug)]
pub enum Cause {
    /// The time ran out.
    Timeout,
    /// The user stopped the search.
    Interrupted,
    /// The memory ran out.
    Memory,
    /// A path had this many calls under way.
    CallDepth(usize),
    /// The runtime gave a path up.
    Cut(Cut),
    /// A path met something that we cannot run, or undefined behaviour whose check is off.
    Failure(Option<Check>, Failure),
    /// An over-approximation reached an error, with these values. It may not be real.
    Alarm(Check, Failure, Vec<Variable>),
    /// An abstract interpretation does not come to an end, for this reason.
    NoFixpoint(&'static str),
    /// Refinement has found neither a proof nor an error, for this reason.
    Unrefined(&'static str),
    /// The solver's inputs did not lead a concrete run to this error.
    Unconfirmed(Failure),
    /// A plain load met an abstract value. Transform the program again with all memory as a seed.
    Unpropagated,
    /// Two workers did not divide a search alike.
    Misdivided,
    /// A function could not be compiled.
    Compiler(String),
}

/// A cause, and where it was met.
#[derive(Debug)]
pub struct Reason {
    /// The cause.
    pub cause: Cause,
    /// The calls under way on the first path that it ended, innermost first.
    pub stack: Vec<Call>,
    /// How many paths it ended.
    pub paths: u64,
}

/// How much work a search has done.
#[derive(Clone, Copy, Default, Debug)]
pub struct Statistics {
    /// Paths followed to their end.
    pub paths: u64,
    /// Paths that one of the program's own assumptions has ended.
    pub ruled_out: u64,
    /// Branches at which both sides were possible.
    pub forks: u64,
    /// States still to be explored.
    pub waiting: u64,
    /// States that were merged into another.
    pub merged: u64,
    /// What state matching has done.
    pub store: crate::StoreStatistics,
    /// What was compiled.
    pub compilation: symjit_jit::Statistics,
}

/// The result of a search. The program is safe if it has no bug and no reason.
#[derive(Default, Debug)]
pub struct Findings {
    /// The errors found.
    pub bugs: Vec<Bug>,
    /// Why executions were left out.
    pub reasons: Vec<Reason>,
    /// Whether some path tried to read standard input.
    pub read_stdin: bool,
    /// Whether some path may have learnt the address of a stack or heap object.
    pub read_address: bool,
    /// Whether an allocation has given null because it was too large.
    pub refused_allocation: bool,
    /// Whether executions with several spurious events were left out.
    pub bounded_spurious: bool,
    /// If a limit has ended the search, the names of some inputs that its last path depended on.
    pub deciding_inputs: Vec<String>,
    /// If a limit has ended the search, where its time went. One place may be there several times.
    pub hot_spots: Vec<HotSpot>,
    /// Which of the conditions that the program asks about can hold.
    pub goals: Goals,
    /// What holds at the loop heads, after an abstract interpretation.
    pub invariants: Vec<LoopInvariant>,
    /// For a part of a search, a hash of how the whole was divided. The parts fit together if theirs are equal.
    pub division: Option<u64>,
    /// The states, if they were recorded.
    pub record: Record,
    /// The work done.
    pub statistics: Statistics,
    /// The reasons that have been met at each place.
    reasons_by_place: FxHashMap<Option<Call>, Vec<usize>>,
}

impl Reason {
    /// A reason that has ended one path.
    pub fn new(cause: Cause, stack: Vec<Call>) -> Self {
        Self { cause, stack, paths: 1 }
    }
}

impl Findings {
    /// Notes what the program has learnt of the machine model.
    pub(crate) fn note_environment(&mut self, runtime: &mut Runtime<impl Reasoner>) {
        self.read_stdin = runtime.streams().was_read();
        if self.reasons.iter().any(|reason| reason.cause.is_limit()) {
            self.deciding_inputs = runtime.deciding_inputs().into_iter().collect();
        }
        self.goals = runtime.goals().clone();
        self.read_address = runtime.has_revealed_address();
        self.refused_allocation = runtime.has_refused_allocation();
        self.bounded_spurious = runtime.has_bounded_spurious();
    }

    /// Records why paths were cut. Those that are cut at one place for one kind of cause share a reason.
    pub fn add_reason(&mut self, reason: Reason, debug: &DebugInfo) {
        self.file_reason(reason, debug);
    }

    /// The same, which gives the index of the reason.
    pub(crate) fn file_reason(&mut self, reason: Reason, debug: &DebugInfo) -> usize {
        let is_everywhere = reason.cause.is_limit();
        let place =
            reason.stack.iter().copied().find(|call| debug.is_users(call.loc) && !is_everywhere);
        let known = self.reasons_by_place.entry(place).or_default();
        match known.iter().find(|&&index| {
            self.reasons.get(index).is_some_and(|old| old.cause.is_like(&reason.cause))
        }) {
            Some(&index) => {
                self.reasons[index].paths += reason.paths;
                index
            }
            None => {
                known.push(self.reasons.len());
                self.reasons.push(reason);
                self.reasons.len() - 1
            }
        }
    }

    /// Whether they may lead to a new search: with more abstract values, or for the input behind an alarm.
    pub(crate) fn calls_for_another_search(&self) -> bool {
        let calls =
            |reason: &Reason| matches!(reason.cause, Cause::Unpropagated | Cause::Alarm(..));
        self.reasons.iter().any(calls)
    }

    /// Adds what another worker has found in its part of the same search.
    pub fn absorb(&mut self, other: Self, debug: &DebugInfo) {
        for bug in other.bugs {
            if !self.bugs.iter().any(|old| old.is_like(&bug, debug)) {
                self.bugs.push(bug);
            }
        }
        other.reasons.into_iter().for_each(|reason| self.add_reason(reason, debug));
        self.goals.absorb(other.goals);
        self.read_stdin |= other.read_stdin;
        self.deciding_inputs.extend(other.deciding_inputs);
        self.hot_spots.extend(other.hot_spots);
        self.read_address |= other.read_address;
        self.refused_allocation |= other.refused_allocation;
        self.bounded_spurious |= other.bounded_spurious;
        self.statistics.absorb(&other.statistics);
    }
}

impl Statistics {
    /// Adds the work of another worker.
    pub fn absorb(&mut self, other: &Self) {
        self.paths += other.paths;
        self.ruled_out += other.ruled_out;
        self.forks += other.forks;
        self.waiting += other.waiting;
        self.merged += other.merged;
        self.store.stored += other.store.stored;
        self.store.matched_concretely += other.store.matched_concretely;
        self.store.matched_by_renaming += other.store.matched_by_renaming;
        self.store.matched_by_reads += other.store.matched_by_reads;
        self.store.time += other.store.time;
        self.store.subsumed += other.store.subsumed;
        self.compilation.compiled += other.compilation.compiled;
        self.compilation.optimised += other.compilation.optimised;
        self.compilation.time += other.compilation.time;
    }
}

impl Cause {
    fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Cut(Cut::Undecided(first)), Self::Cut(Cut::Undecided(second))) => {
                discriminant(first) == discriminant(second)
            }
            (Self::Cut(first), Self::Cut(second)) => discriminant(first) == discriminant(second),
            (Self::Failure(None, first), Self::Failure(None, second)) => {
                first.detail == second.detail
            }
            (Self::Failure(first, _), Self::Failure(second, _)) => first == second,
            (Self::Alarm(first, ..), Self::Alarm(second, ..)) => first == second,
            _ => discriminant(self) == discriminant(other),
        }
    }
}
