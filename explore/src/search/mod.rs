//! The search: follows a path until it forks or ends, and then picks the next.

mod branching;
mod doubts;
mod endings;
pub mod frontier;
mod novelty;
pub mod profile;
pub mod sharing;
mod testing;

use std::hash::{Hash, Hasher};
use std::ops::ControlFlow;

use rustc_hash::{FxHashMap, FxHasher};
use symjit_domains::Reasoner;
use symjit_ir::abi::Site;
use symjit_runtime::{LoadError, Stdin, Stop, Streams};

use testing::Tester;
pub use testing::Testing;

use crate::budget::Budget;
use crate::machine::futures::Futures;
use crate::machine::{Event, Machine, Runner, State, settings};
use crate::record::{Occasion, Recorder};
use crate::reductions::matching::{Snapshot, Store};
use crate::reductions::merging;
use crate::reductions::read_sets::{NodeId, ReadSets};
use crate::search::doubts::Doubts;
use crate::search::frontier::{Frontier, Waiting};
use crate::search::novelty::Route;
use crate::search::profile::Profile;
use crate::search::sharing::{MAX_COMMON_EFFORT, Pieces, Share};
use crate::{
    Bug, Cause, Check, Checks, Findings, Limits, Order, Program, ReadSetMatching, Reason,
    Statistics, Test,
};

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
    /// When that compares only what is read afterwards.
    pub read_sets: ReadSetMatching,
    /// Whether steps of threads that cannot affect each other are tried in only one order.
    pub order_reduction: bool,
    /// Whether each path goes on with the domain's concrete values, and leaves the flipped branches for later.
    pub follow_examples: bool,
    /// The fuel after which to stop. Unlike a deadline, this gives the same result in every run.
    pub max_effort: Option<u64>,
    /// The part of the search to do, if not all of it.
    pub share: Option<Share>,
    /// Whether the search goes on after an error.
    pub keep_going: bool,
    /// Which paths get a test, if any. The program must have marks.
    pub testing: Option<Testing>,
    /// Whether the states are recorded.
    pub record: bool,
    /// Whether each abstract value is a term, which lets a record show more.
    pub has_terms: bool,
    /// Whether the process ends after this search, so that its states need not be freed, which can take seconds.
    pub is_last: bool,
}

/// What a search has done, which is the same in every run.
#[derive(Clone, Copy, Default, Debug)]
pub struct Work {
    /// The fuel that it has burnt.
    pub fuel: u64,
    /// How often it has resumed the program.
    pub steps: u64,
    /// The part of the fuel that is that of services, and not of compiled code.
    pub served: u64,
}

impl Work {
    /// How long it takes, to a factor of three on the corpus.
    pub fn nanoseconds(self) -> u64 {
        3 * self.fuel + 7 * self.served + 1500 * self.steps
    }
}

/// Watches a search.
pub trait Supervisor {
    /// Hears how far the search is, now and then.
    fn progress(&mut self, _statistics: &Statistics) {}

    /// Hears of each error as soon as it is confirmed.
    fn bug(&mut self, _bug: &Bug) {}

    /// Hears of each new reason for which a path is given up.
    fn reason(&mut self, _reason: &Reason) {}

    /// Gets each test as soon as it is made.
    fn test(&mut self, _test: &Test) {}

    /// Hears how much the search has done, each time that has grown by a little, and may work on a verdict of
    /// its own meanwhile. If it has one, the search ends.
    fn keep_pace(&mut self, _work: Work) -> bool {
        false
    }
}

impl Supervisor for () {}

/// Explores a program until it finds an error, has seen every execution, or reaches a limit. It calls
/// `finish` with the domain and the findings at the end.
///
/// # Errors
/// If the program's global variables cannot be set up.
pub fn explore<D: Reasoner>(
    program: Program,
    domain: D,
    options: &Options,
    supervisor: &mut dyn Supervisor,
    finish: impl FnOnce(&D, &mut Findings),
) -> Result<Findings, LoadError> {
    let _span = tracing::info_span!("search").entered();
    let streams = Streams::new(Stdin::Arbitrary(options.stdin_bytes), None);
    let mut machine = Machine::new(
        program,
        domain,
        streams,
        settings(options.checks, &options.limits, options.arbitrary_undefined),
    )?;
    if options.record && options.has_terms {
        machine.runtime().watch_comparisons();
    }
    // A record shows only matches between whole states.
    let reads_tell_all = !(options.record
        || options.checks.contains(Check::Leak)
        || program.module.starts_threads());
    let mut search = Search {
        start: machine.save(),
        recorder: options.record.then(|| Recorder::new(&mut machine)),
        tester: options.testing.map(Tester::new),
        machine,
        options,
        supervisor,
        pieces: None,
        frontier: Frontier::new(options.order, options.seed),
        doubts: Doubts::default(),
        store: options.state_matching.then(Store::new),
        read_sets: ReadSets::new(options.read_sets)
            .filter(|_| options.state_matching && reads_tell_all),
        // The leak check looks at all memory when the program ends, so nothing is independent of that.
        futures: (options.order_reduction && !options.checks.contains(Check::Leak))
            .then(Futures::default),
        regions: merging::regions(program.module),
        budget: Budget::new(options.limits.clone()),
        random: fastrand::Rng::with_seed(options.seed),
        profile: Profile::new(),
        cost: 0,
        route: Route::default(),
        effort: 0,
        steps: 0,
        ignores_addresses: false,
        is_divided: false,
        findings: Findings::default(),
    };
    if options.testing.is_some() {
        search.frontier.favour_coverage();
    }
    if program.module.starts_threads() {
        search.frontier.favour_few_threads();
    }
    let _: Flow<()> = search.run();
    let is_safe = search.findings.bugs.is_empty() && search.findings.reasons.is_empty();
    debug_assert!(
        !(is_safe && search.ignores_addresses && search.machine.runtime().has_revealed_address()),
        "a complete search has left out addresses that the program reads"
    );
    let Statistics { paths, forks, waiting, merged, .. } = *search.update_statistics();
    tracing::info!(paths, forks, waiting, merged, work = ?search.work());
    if let Some(recorder) = search.recorder.take() {
        search.findings.record = recorder.finish(&mut search.machine);
    }
    search.finish_tests();
    search.findings.note_environment(search.machine.runtime());
    finish(search.machine.runtime().domain(), &mut search.findings);
    let findings = std::mem::take(&mut search.findings);
    if options.is_last && !findings.calls_for_another_search() {
        std::mem::forget(search);
    }
    Ok(findings)
}

struct Search<'m, D: Reasoner> {
    /// It holds the current state.
    machine: Machine<'m, D>,
    start: State<D>,
    options: &'m Options,
    supervisor: &'m mut dyn Supervisor,
    /// The states that are left to claim, if the search is shared.
    pieces: Option<Pieces<Waiting<Branch<D>>>>,
    frontier: Frontier<Branch<D>>,
    doubts: Doubts<D>,
    store: Option<Store<D>>,
    read_sets: Option<ReadSets<D>>,
    futures: Option<Futures>,
    regions: FxHashMap<Site, Site>,
    recorder: Option<Recorder<D>>,
    tester: Option<Tester<D>>,
    budget: Budget,
    random: fastrand::Rng,
    profile: Profile,
    /// How far the current state is from the start.
    cost: u64,
    route: Route,
    /// The fuel burnt so far.
    effort: u64,
    steps: u64,
    /// Whether a path has been left out that might have shown its objects at other addresses.
    ignores_addresses: bool,
    /// Whether the start that all workers have in common is over.
    is_divided: bool,
    findings: Findings,
}

/// A state that is set aside, and the node that waits to hear what follows it.
struct Branch<D: Reasoner> {
    state: State<D>,
    node: Option<NodeId>,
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
    fn run(&mut self) -> Flow<()> {
        if let Some(share) = &self.options.share {
            self.divide(share)?;
            self.claim_piece();
            self.turn_to_next()?;
        }
        self.is_divided = true;
        self.limit_queries();
        let (mut next_pace, mut next_claim) = (0, 2 * self.effort);
        let mut rounds = 0;
        loop {
            rounds += 1;
            if let Next::Leave = self.step()? {
                // Claiming more from time to time keeps an endless piece from starving the rest.
                let is_due = self.effort >= next_claim;
                next_claim = if is_due { self.effort + self.effort / 32 } else { next_claim };
                if is_due || self.frontier.len() == 0 {
                    self.claim_piece();
                }
                self.turn_to_next()?;
            }
            if self.may_read_clock(rounds) && self.check_budget()? {
                let statistics = *self.update_statistics();
                self.supervisor.progress(&statistics);
            }
            if self.effort >= next_pace && self.findings.bugs.is_empty() {
                if self.supervisor.keep_pace(self.work()) {
                    self.findings.reasons.clear();
                    return Flow::Break(());
                }
                next_pace = self.effort + self.effort / 16;
            }
        }
    }

    fn work(&self) -> Work {
        Work { fuel: self.effort, steps: self.steps, served: self.machine.jit.host().served() }
    }

    /// The steps of threads are so short that a reading after each would take a tenth of the time.
    fn may_read_clock(&self, count: u64) -> bool {
        count.is_multiple_of(8) || !self.machine.jit.host().is_preemptible()
    }

    /// Ends the search if a limit is reached. Otherwise says whether it is time to show progress.
    fn check_budget(&mut self) -> Flow<bool> {
        let is_spent = self.options.max_effort.is_some_and(|limit| self.effort > limit);
        match self
            .budget
            .check()
            .and_then(|is_due| if is_spent { Err(Cause::Timeout) } else { Ok(is_due) })
        {
            Ok(is_due) => Flow::Continue(is_due),
            Err(cause) => {
                self.give_up(cause);
                Flow::Break(())
            }
        }
    }

    /// Takes on one more of the states that the common start has left, if there is one.
    fn claim_piece(&mut self) {
        match self.pieces.as_mut().and_then(Pieces::claim) {
            Some(piece) => self.frontier.enqueue_any(piece),
            None => self.pieces = None,
        }
    }

    /// Loads the next state, or ends the search if there is none.
    fn turn_to_next(&mut self) -> Flow<()> {
        let next = self.settle_doubts()?.or_else(|| self.frontier.pop());
        let Some(Waiting { state, cost, route }) = next else { return Flow::Break(()) };
        let before = self.machine.runtime().copying_effort();
        self.machine.load(state.state);
        self.read_sets.iter_mut().for_each(|sets| sets.resume(&mut self.machine, state.node));
        (self.cost, self.route) = (cost, route);
        self.limit_queries();
        self.frontier.note_switch(self.machine.runtime().copying_effort() - before);
        Flow::Continue(())
    }

    /// Does the start that all workers have in common, and sets aside the states that it leaves.
    fn divide(&mut self, share: &Share) -> Flow<()> {
        let own = std::mem::replace(&mut self.frontier, Frontier::new(Order::Bfs, 0));
        // No worker follows all the paths from a state of the common start.
        let read_sets = self.read_sets.take();
        let mut trace = FxHasher::default();
        loop {
            let next = self.step()?;
            self.check_budget()?;
            (self.effort, self.frontier.len(), self.machine.site()).hash(&mut trace);
            let is_done =
                self.frontier.len() >= share.wanted_pieces() || self.effort > MAX_COMMON_EFFORT;
            match next {
                Next::Continue if is_done => {
                    let state = self.machine.save();
                    break self.postpone(state, 0);
                }
                Next::Leave if is_done || self.frontier.len() == 0 => break,
                Next::Leave => self.turn_to_next()?,
                Next::Continue => {}
            }
        }
        self.read_sets = read_sets;
        self.findings.division = Some(trace.finish());
        let mut common = std::mem::replace(&mut self.frontier, own);
        self.pieces = Some(Pieces::new(share.clone(), std::iter::from_fn(|| common.pop())));
        // What follows those states is left to other workers, who would not know that anything rests on it.
        self.store.iter_mut().for_each(Store::clear);
        if !share.counts_start {
            self.disown_tests();
            self.findings.statistics = Statistics::default();
            self.store.iter_mut().for_each(|store| store.statistics = Default::default());
        }
        Flow::Continue(())
    }

    fn update_statistics(&mut self) -> &Statistics {
        let statistics = &mut self.findings.statistics;
        statistics.waiting = (self.frontier.len() + self.doubts.len()) as u64;
        statistics.compilation = self.machine.jit.statistics();
        statistics.store = self.store.as_ref().map(|store| store.statistics).unwrap_or_default();
        self.read_sets.iter().for_each(|sets| sets.account(&mut statistics.store));
        statistics
    }

    /// Runs the machine, and accounts for the work.
    fn advance(&mut self, slice: i64) -> Event {
        let mut fuel = slice;
        let mut event = self.machine.advance(&mut fuel);
        while let Some((question, holds)) = self.machine.runtime().take_forced_branch() {
            self.record(Occasion::Branch(question, holds), None);
            event = self.machine.advance(&mut fuel);
        }
        if self.may_read_clock(self.steps) || !matches!(event, Event::Stopped(Stop::Yield)) {
            let Machine { stacks, jit, .. } = &self.machine;
            self.profile.sample(stacks.current.iter().filter_map(|frame| jit.site(frame)));
        }
        self.steps += 1;
        self.charge(slice.abs_diff(fuel) + STEP_FUEL);
        event
    }

    fn charge(&mut self, burnt: u64) {
        self.effort += burnt;
        self.frontier.charge(burnt);
        self.store.iter_mut().for_each(|store| store.earn(burnt));
        self.read_sets.iter_mut().for_each(|sets| sets.earn(burnt));
    }

    fn step(&mut self) -> Flow {
        let slice = self.random.i64(SLICE);
        let had_revealed = self.machine.runtime().has_revealed_address();
        let next = match self.advance(slice) {
            Event::OutOfFuel => self.pause(),
            Event::Stopped(Stop::Fork) => self.fork()?,
            Event::Stopped(Stop::Yield) => self.schedule(),
            ending => {
                // A replay of the path reads much else.
                self.leave_node();
                self.end(ending).map_continue(|()| Next::Leave)?
            }
        };
        if let Next::Leave = next {
            self.leave_node();
        }
        if self.machine.runtime().has_revealed_address() {
            if std::mem::take(&mut self.ignores_addresses) {
                self.start_again();
                return Flow::Continue(Next::Continue);
            } else if !had_revealed {
                self.read_sets.iter_mut().for_each(|sets| sets.distrust(&mut self.machine));
            }
        }
        Flow::Continue(next)
    }

    fn leave_node(&mut self) {
        self.read_sets.iter_mut().for_each(|sets| sets.leave(&mut self.machine));
    }

    /// Starts the whole search again, now that states are told apart by their addresses. Errors stay found.
    fn start_again(&mut self) {
        tracing::info!("the program reads an address, so the search starts again");
        self.frontier.clear();
        self.doubts = Doubts::default();
        self.store.iter_mut().for_each(Store::clear);
        self.read_sets.iter_mut().for_each(|sets| sets.clear(&mut self.machine));
        self.findings.reasons.clear();
        (self.pieces, self.cost) = (None, 0);
        self.machine.load(self.start.clone());
        if self.recorder.is_some() {
            self.recorder = Some(Recorder::new(&mut self.machine));
        }
    }

    /// Whether the current state needs no exploring. See [`Store::covers`].
    fn is_covered(&mut self, snapshot: Snapshot, runner: Runner) -> bool {
        let is_covered = self
            .store
            .as_mut()
            .is_some_and(|store| store.covers(&mut self.machine, snapshot, runner));
        if is_covered {
            self.read_sets.iter_mut().for_each(|sets| sets.abandon(&mut self.machine));
            self.ignores_addresses |= !self.machine.runtime().has_revealed_address();
            if let Some(recorder) = &mut self.recorder {
                recorder.end_matched(&mut self.machine, runner);
            }
            self.keep_for_test(None);
        }
        is_covered
    }

    /// Records the current state, if there is a record. `runner` is as the store was told, if it was asked.
    fn record(&mut self, occasion: Occasion, runner: Option<Runner>) -> Option<usize> {
        let recorder = self.recorder.as_mut()?;
        let node = recorder.note(&mut self.machine, occasion)?;
        if let Some(runner) = runner.filter(|_| self.store.is_some())
            && self.machine.runtime().is_comparable()
        {
            recorder.note_stored(&mut self.machine, node, runner);
        }
        Some(node)
    }

    /// Makes a state that comes from the current one ready to wait.
    fn set_aside(&mut self, state: State<D>, extra_cost: u64) -> Waiting<Branch<D>> {
        let node = self.read_sets.as_mut().and_then(|sets| sets.postpone(&mut self.machine));
        Waiting { state: Branch { state, node }, cost: self.cost + extra_cost, route: self.route }
    }

    fn postpone(&mut self, state: State<D>, extra_cost: u64) {
        let waiting = self.set_aside(state, extra_cost);
        self.frontier.push(waiting);
    }

    /// The path has used up its slice.
    fn pause(&mut self) -> Next {
        self.cost += 1;
        let continues =
            self.frontier.would_continue() && self.pieces.is_none() && self.doubts.len() == 0;
        // A cycle that closed here might never have let the other threads run.
        if self.store.is_some() && !self.machine.runtime().is_preemptible() {
            let snapshot =
                if continues { Snapshot::OnlyForMatching } else { Snapshot::TakenAnyway };
            if self.is_covered(snapshot, Runner::Current) {
                return Next::Leave;
            }
            self.record(Occasion::Loop, Some(Runner::Current));
        }
        if continues {
            return Next::Continue;
        }
        let state = self.machine.save();
        self.postpone(state, 0);
        Next::Leave
    }
}
