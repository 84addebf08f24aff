//! The search: follows a path until it forks or ends, and then picks the next.

mod branching;
mod endings;

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;
use symjit_domains::Reasoner;
use symjit_ir::abi::Site;
use symjit_runtime::{LoadError, Stdin, Stop, Streams};

use crate::budget::Budget;
use crate::frontier::{Frontier, Waiting};
use crate::machine::{Event, Machine, State, settings};
use crate::reduction::Futures;
use crate::store::Store;
use crate::{Call, Check, Checks, Findings, Limits, Order, Program, Statistics, merge};

/// The fuel that a path may burn without forking before the search looks up. It varies, so that the states at
/// which an endless loop is stopped come to repeat soon, whatever its period.
const SLICE: std::ops::Range<i64> = 1 << 15..1 << 17;
/// The fuel for the search's own work on one step.
const STEP_FUEL: u64 = 100;

/// How to search.
#[derive(Clone, Debug)]
pub struct Options {
    /// What to look for.
    pub checks: Checks,
    /// In which order.
    pub order: Order,
    /// The seed of the search's random choices.
    pub seed: u64,
    /// For how long.
    pub limits: Limits,
    /// How many arbitrary bytes standard input has.
    pub stdin_bytes: u32,
    /// Whether a variable that is only declared holds arbitrary bytes.
    pub arbitrary_undefined: bool,
    /// Whether a path ends at a state that has been seen.
    pub state_matching: bool,
    /// Whether steps of threads that cannot affect each other are tried in only one order.
    pub order_reduction: bool,
}

/// Explores a program until it finds an error, has seen every execution, or reaches a limit. It calls
/// `progress` now and then, and `finish` with the domain at the end.
///
/// # Errors
/// If the program's global variables cannot be set up.
pub fn explore<D: Reasoner>(
    program: Program,
    domain: D,
    options: &Options,
    progress: &mut dyn FnMut(&Statistics),
    finish: impl FnOnce(&D),
) -> Result<Findings, LoadError> {
    let streams = Streams::new(Stdin::Arbitrary(options.stdin_bytes), None);
    let mut machine = Machine::new(
        program,
        domain,
        streams,
        settings(options.checks, &options.limits, options.arbitrary_undefined),
    )?;
    let mut search = Search {
        start: machine.save(),
        machine,
        checks: options.checks,
        frontier: Frontier::new(options.order, options.seed),
        store: options.state_matching.then(Store::new),
        // The leak check looks at all memory when the program ends, so nothing is independent of that.
        futures: (options.order_reduction && !options.checks.contains(Check::Leak))
            .then(Futures::default),
        regions: merge::regions(program.module),
        budget: Budget::new(options.limits.clone()),
        random: fastrand::Rng::with_seed(options.seed),
        cost: 0,
        effort: 0,
        findings: Findings::default(),
        known_reasons: FxHashMap::default(),
    };
    search.run(progress);
    search.update_statistics();
    search.findings.read_stdin = search.machine.runtime().streams().was_read();
    finish(search.machine.runtime().domain());
    Ok(search.findings)
}

struct Search<'m, D: Reasoner> {
    /// It holds the current state.
    machine: Machine<'m, D>,
    start: State<D>,
    checks: Checks,
    frontier: Frontier<State<D>>,
    store: Option<Store<D>>,
    futures: Option<Futures>,
    regions: FxHashMap<Site, Site>,
    budget: Budget,
    random: fastrand::Rng,
    /// How far the current state is from the start.
    cost: u64,
    /// The fuel burnt so far.
    effort: u64,
    findings: Findings,
    /// The reasons that have been met at each place.
    known_reasons: FxHashMap<Option<Call>, Vec<usize>>,
}

/// What becomes of the current path.
enum Next {
    Continue,
    /// It has ended, or waits in the frontier.
    Leave,
}

/// `Break` ends the whole search.
type Flow<T = Next> = ControlFlow<(), T>;

impl<D: Reasoner> Search<'_, D> {
    fn run(&mut self, progress: &mut dyn FnMut(&Statistics)) {
        while let Flow::Continue(next) = self.step() {
            if let Next::Leave = next {
                let Some(Waiting { state, cost }) = self.frontier.pop() else { return };
                let before = self.machine.runtime().copying_effort();
                self.machine.load(state);
                self.cost = cost;
                self.frontier.note_switch(self.machine.runtime().copying_effort() - before);
            }
            match self.budget.check() {
                Ok(false) => {}
                Ok(true) => progress(self.update_statistics()),
                Err(cause) => return self.give_up(cause),
            }
        }
    }

    fn update_statistics(&mut self) -> &Statistics {
        let statistics = &mut self.findings.statistics;
        statistics.waiting = self.frontier.len() as u64;
        statistics.compilation = self.machine.jit.statistics();
        statistics.store = self.store.as_ref().map(|store| store.statistics).unwrap_or_default();
        statistics
    }

    /// Runs the machine, and accounts for the work.
    fn advance(&mut self, slice: i64) -> Event {
        let mut fuel = slice;
        let event = self.machine.advance(&mut fuel);
        let burnt = slice.abs_diff(fuel) + STEP_FUEL;
        self.effort += burnt;
        self.frontier.charge(burnt);
        self.store.iter_mut().for_each(|store| store.earn(burnt));
        event
    }

    fn step(&mut self) -> Flow {
        let slice = self.random.i64(SLICE);
        match self.advance(slice) {
            Event::OutOfFuel => Flow::Continue(self.pause()),
            Event::Stopped(Stop::Fork) => self.fork(),
            Event::Stopped(Stop::Yield) => Flow::Continue(self.schedule()),
            ending => self.end(ending).map_continue(|()| Next::Leave),
        }
    }

    /// Whether the current state needs no exploring. See [`Store::covers`].
    fn is_covered(&mut self, is_saved: bool, any_thread_may_run: bool) -> bool {
        let is_covered = self
            .store
            .as_mut()
            .is_some_and(|store| store.covers(&mut self.machine, is_saved, any_thread_may_run));
        self.findings.is_feasible |= is_covered;
        is_covered
    }

    fn postpone(&mut self, state: State<D>, extra_cost: u64) {
        self.frontier.push(Waiting { state, cost: self.cost + extra_cost });
    }

    /// The path has used up its slice.
    fn pause(&mut self) -> Next {
        self.cost += 1;
        let continues = self.frontier.would_continue();
        // A cycle that closed here might never have let the other threads run.
        if !self.machine.runtime().is_preemptible() && self.is_covered(!continues, false) {
            return Next::Leave;
        }
        if continues {
            return Next::Continue;
        }
        let state = self.machine.save();
        self.postpone(state, 0);
        Next::Leave
    }
}
