//! The ways in which one state leads to several: forks, regions that are merged again, and thread switches.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use symjit_domains::Reasoner;
use symjit_ir::abi::Site;
use symjit_runtime::{Expansion, Stop};

use super::novelty::Route;
use super::{Flow, Next, Search};
use crate::Happening;
use crate::machine::{Event, Runner, State};
use crate::record::Occasion;
use crate::reductions::matching::{Snapshot, Store};
use crate::reductions::partial_order::independent_thread;
use crate::reductions::sleep_sets::{ThreadSet, goes_before};

/// What taking the processor from a thread that could go on adds to a path's cost. Most errors need few such
/// preemptions, so those schedules come first (Musuvathi and Qadeer, 2007, who bound them instead).
const PREEMPTION_COST: u64 = 16;
/// Each thread beyond these adds to the cost of every step.
const FEW_THREADS: u64 = 3;
/// The fuel for the search's own work on each thread, at a scheduling point.
const THREAD_FUEL: u64 = 60;
/// After this many stops inside a region, its paths go their own ways. Until then nothing else gets a turn.
const MAX_REGION_STOPS: usize = 256;
/// How many calls tell two forks at one place apart. More finds more contexts, and makes each recursion look new.
const MAX_CALLERS: usize = 4;

impl<D: Reasoner> Search<'_, D> {
    pub(super) fn fork(&mut self) -> Flow {
        // Its sides are stored or merged without them.
        self.machine.asleep = ThreadSet::default();
        let mut origin = self.machine.save();
        if self.read_sets.as_mut().is_some_and(|sets| sets.covers(&mut self.machine, &origin)) {
            self.keep_for_test(None);
            return Flow::Continue(Next::Leave);
        }
        if self.is_covered(Snapshot::TakenAnyway, Runner::Current) {
            return Flow::Continue(Next::Leave);
        }
        self.count_fork(Some(Runner::Current));
        origin.trace = self.machine.trace.clone();
        let is_sure =
            [true, false].iter().all(|&holds| self.machine.runtime().doubt(holds).is_none());
        let routes = self.routes();
        if let Some(&join) =
            self.machine.site().and_then(|site| self.regions.get(&site)).filter(|_| is_sure)
        {
            self.route = routes[0];
            self.merge_region(origin, join)?;
            return Flow::Continue(Next::Leave);
        }
        let first = if self.options.follow_examples {
            self.machine.runtime().example_side()
        } else {
            self.frontier.favourite_side(routes) == 0
        };
        for (holds, extra_cost) in [(!first, 1), (first, u64::from(!self.options.follow_examples))]
        {
            self.route = routes[usize::from(!holds)];
            if let Some(state) = self.sure_side(&origin, holds) {
                self.postpone(state, extra_cost);
            }
        }
        Flow::Continue(Next::Leave)
    }

    /// The routes of the two sides of a fork here, the true one first.
    fn routes(&self) -> [Route; 2] {
        let frames = self.machine.stacks.current.iter().take(1 + MAX_CALLERS);
        let place = frames
            .fold(0, |hash, frame| FxBuildHasher.hash_one((hash, frame.function(), frame.point())));
        [true, false].map(|holds| self.route.then(place as u32, holds))
    }

    fn count_fork(&mut self, runner: Option<Runner>) {
        self.findings.statistics.forks += 1;
        let question = self.machine.runtime().fork_question();
        self.record(Occasion::Fork(question), runner);
    }

    /// Accounts for two paths that have become `merged`, which is the machine's state, and gives that back.
    fn count_merge(&mut self, sides: [&State<D>; 2], mut merged: State<D>) -> State<D> {
        self.findings.statistics.merged += 1;
        sides.into_iter().for_each(|side| self.keep_for_test(Some(side)));
        if let Some(recorder) = &mut self.recorder {
            let node = recorder.note(&mut self.machine, Occasion::Merge);
            merged.trace = self.machine.trace.clone();
            self.machine.load(sides[1].clone());
            recorder.end(&mut self.machine, Happening::Merged(node));
        }
        merged
    }

    /// Follows each path from a fork to the join of its region, and merges those that get there.
    fn merge_region(&mut self, mut origin: State<D>, join: Site) -> Flow<()> {
        origin.world.start_trail();
        let mut running = vec![origin.clone().decided(false), origin.clone().decided(true)];
        let mut arrived = Vec::<State<D>>::new();
        for _ in 0..MAX_REGION_STOPS {
            let Some(state) = running.pop() else { break };
            self.machine.load(state);
            // With no fuel, the program stops at each join that it comes to.
            match self.advance(-1) {
                Event::OutOfFuel
                    if self.machine.site() == Some(join)
                        && self.machine.stacks.has_callers_of(&origin.stacks) =>
                {
                    let mut state = self.machine.save();
                    if let Some(merged) = arrived
                        .last()
                        .and_then(|earlier| self.machine.merge(&origin, earlier, &state))
                    {
                        state = self.count_merge([&arrived[arrived.len() - 1], &state], merged);
                        arrived.pop();
                    }
                    arrived.push(state);
                }
                Event::OutOfFuel => running.push(self.machine.save()),
                Event::Stopped(Stop::Fork) => {
                    self.count_fork(None);
                    let state = self.machine.save();
                    running.extend(
                        [false, true].into_iter().filter_map(|holds| self.sure_side(&state, holds)),
                    );
                }
                ending => self.end(ending)?,
            }
        }
        self.machine.runtime().forget_writes();
        for mut state in running.into_iter().chain(arrived) {
            state.world.end_trail();
            self.postpone(state, 1);
        }
        Flow::Continue(())
    }

    /// At a scheduling point, lets each thread that can go on do so.
    pub(super) fn schedule(&mut self) -> Next {
        let (module, mut enabled) = (self.machine.module, self.machine.enabled_threads());
        let threads = self.machine.runtime().thread_numbers() as u64;
        self.charge(THREAD_FUEL * threads);
        self.futures.take_if(|_| self.machine.runtime().has_revealed_address());
        if let Some(thread) = self
            .futures
            .as_mut()
            .and_then(|futures| independent_thread(&mut self.machine, futures, &enabled))
        {
            self.ignores_addresses = true;
            let asleep = self.machine.asleep;
            if let Some(&step) = enabled.iter().find(|it| it.0 == thread && !asleep.is_empty()) {
                self.machine.asleep = asleep.after(module, step, &enabled);
            }
            self.machine.switch_to(thread, Expansion::Partial);
            return Next::Continue;
        }
        let is_covered = self.is_covered(Snapshot::TakenAnyway, Runner::Any);
        let woken = self.store.as_mut().map(Store::take_woken).unwrap_or_default();
        let asleep = self.machine.asleep;
        let is_due = |thread| if is_covered { woken.has(thread) } else { !asleep.has(thread) };
        let pendings = enabled.clone();
        enabled.retain(|it| is_due(it.0));
        if enabled.is_empty() {
            return Next::Leave;
        }
        let current = self.machine.runtime().current_thread();
        let could_go_on = enabled.iter().any(|&(thread, _)| thread == current);
        // What is pushed last is tried first: mostly the thread that was running.
        enabled.sort_by_key(|&(thread, _)| thread == current);
        if self.frontier.is_steady() {
            let is_ending = self.machine.is_about_to_exit(0);
            enabled.sort_by_key(|&(thread, _)| (thread == 0) != is_ending);
        }
        let last = enabled.len() - 1;
        if !self.frontier.is_steady() && (!could_go_on || self.frontier.favourite(4) == 1) {
            enabled.swap(self.frontier.favourite(last + 1), last);
        }
        if self.recorder.is_some() {
            let threads = enabled.iter().map(|entry| entry.0).collect();
            self.record(Occasion::Schedule(threads), Some(Runner::Any));
        }
        let state = self.machine.save();
        // Records and tests show whole paths.
        let may_sleep = self.futures.is_some() && self.recorder.is_none() && self.tester.is_none();
        for (side, &(thread, pending)) in enabled.iter().enumerate() {
            let earlier =
                enabled.iter().map(|it| it.0).filter(|&it| may_sleep && goes_before(it, thread));
            let asleep = asleep.with(earlier).after(module, (thread, pending), &pendings);
            self.ignores_addresses |= !asleep.is_empty();
            let cost = if could_go_on && thread != current { PREEMPTION_COST } else { 1 };
            // Most errors need few threads, too.
            let cost = cost + threads.saturating_sub(FEW_THREADS).pow(2);
            let waiting = self.set_aside(
                State { next_thread: Some(thread), asleep, ..state.clone() }.on_side(side),
                cost,
            );
            if side == last && self.frontier.is_steady() {
                self.frontier.reserve(waiting);
            } else {
                self.frontier.push(waiting);
            }
        }
        Next::Leave
    }
}
