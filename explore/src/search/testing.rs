//! Makes a test of each path that covers something new.
//!
//! A path that is matched or merged, or still waits when the search ends, never comes to an end of its own. If it
//! has passed a mark that no test covers, it is kept. After the search, what is still uncovered gets its test
//! from such a state: one execution is followed from there to an end or, failing that, the test stops short.

use std::time::{Duration, Instant};

use rustc_hash::FxHashSet;
use symjit_domains::Reasoner;
use symjit_runtime::{Journal, Stop};

use super::{Branch, Search};
use crate::concrete::execution::SLICE;
use crate::concrete::replay::run_with_journal;
use crate::machine::{Event, State};
use crate::{Cause, Execution};

/// The fuel for following a kept state to an end. More gives fewer tests that stop short, and takes longer.
const COMPLETION_FUEL: i64 = 1 << 21;
/// What a fork or a thread switch takes of that fuel.
const CHOICE_FUEL: i64 = 1 << 10;
/// For how long tests are still made after a limit is reached.
const GRACE: Duration = Duration::from_millis(250);

/// Which paths get a test.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Testing {
    /// Those that reach a new error, or cover a line or a branch that no other test does.
    NewCoverage,
    /// All.
    AllPaths,
}

pub struct Tester<D: Reasoner> {
    testing: Testing,
    kept: Vec<State<D>>,
    /// The marks that the kept states have passed.
    promised: FxHashSet<usize>,
    /// When the grace ends, once a limit is reached.
    deadline: Option<Instant>,
}

impl<D: Reasoner> Tester<D> {
    pub fn new(testing: Testing) -> Self {
        Self { testing, kept: Vec::new(), promised: FxHashSet::default(), deadline: None }
    }
}

/// Why a path is offered for a test.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Offer {
    /// It has come to its end.
    Ended,
    /// It has reached an error that is new.
    NewError,
    /// It cannot be followed any further.
    Cut,
}

impl<D: Reasoner> Search<'_, D> {
    /// Makes a test of the current path if it deserves one. This leaves the machine in any state.
    pub(super) fn offer_test(&mut self, offer: Offer) {
        let Some(tester) = &mut self.tester else { return };
        let is_wanted = offer == Offer::NewError || tester.testing == Testing::AllPaths;
        if !is_wanted && self.machine.runtime().untested(None).is_empty() {
            return;
        }
        let mut journal = Journal::default();
        journal.max_blocks = (offer == Offer::Cut).then(|| self.machine.save().world.blocks());
        let (_, script) = self.machine.runtime().counterexample();
        self.machine.load(self.start.clone());
        // The path took no more than the whole search, but here each step of a thread stops the program.
        let mut slices = 0..16 * self.effort / SLICE as u64 + 64;
        let may_go_on = || {
            if self.budget.check().is_err() {
                let deadline = *tester.deadline.get_or_insert_with(|| Instant::now() + GRACE);
                (Instant::now() < deadline).then_some(()).ok_or(Cause::Timeout)?;
            }
            slices.next().map(drop).ok_or(Cause::Timeout)
        };
        let test = run_with_journal(&mut self.machine, script, journal, None, may_go_on);
        match &test.ending {
            Ok(Execution::Infeasible) => return,
            Ok(Execution::Unfinished(reason)) if reason.cause.is_limit() => return,
            _ => {}
        }
        let runtime = self.machine.runtime();
        if test.coverage.iter().fold(is_wanted, |new, &(mark, _)| runtime.note_tested(mark) | new) {
            // The tests of the common start are left to the worker that counts it.
            let is_own = self.options.share.as_ref().is_none_or(|share| share.counts_start);
            if is_own || self.findings.division.is_some() {
                self.supervisor.test(&test);
            }
        }
    }

    /// Keeps a state that will not be followed, if it has covered something new. `None` is the current one.
    pub(super) fn keep_for_test(&mut self, state: Option<&State<D>>) {
        let Some(tester) = &mut self.tester else { return };
        let untested = self.machine.runtime().untested(state.map(|state| &state.world));
        if untested.into_iter().fold(false, |new, mark| tester.promised.insert(mark) | new) {
            tester.kept.push(state.cloned().unwrap_or_else(|| self.machine.save()));
        }
    }

    /// Leaves the kept states of the common start to the worker that counts it.
    pub(super) fn disown_tests(&mut self) {
        self.tester.iter_mut().for_each(|tester| tester.kept.clear());
    }

    /// Makes tests of the kept states and the waiting ones, as far as they are still needed.
    pub(super) fn finish_tests(&mut self) {
        if self.tester.is_none() {
            return;
        }
        let (mut previous, mut promising) = (&self.start, Vec::new());
        for Branch { state, .. } in self.frontier.states() {
            if self.machine.jit.host().has_more_untested(&state.world, &previous.world) {
                promising.push(state.clone());
            }
            previous = state;
        }
        promising.iter().for_each(|state| self.keep_for_test(Some(state)));
        let kept = self.tester.as_mut().map(|tester| std::mem::take(&mut tester.kept));
        // A later state has mostly passed what an earlier one has, and more.
        for state in kept.into_iter().flatten().rev() {
            for completes in [true, false] {
                if self.machine.runtime().untested(Some(&state.world)).is_empty() {
                    break;
                } else if !completes {
                    self.machine.load(state.clone());
                    self.offer_test(Offer::Cut);
                } else if self.budget.check().is_ok() && self.complete(state.clone()) {
                    self.offer_test(Offer::Ended);
                }
            }
        }
    }

    /// Looks for any way from a state to an end, and leaves the machine there if it finds one.
    fn complete(&mut self, state: State<D>) -> bool {
        let (mut waiting, mut fuel) = (vec![state], COMPLETION_FUEL);
        self.effort += COMPLETION_FUEL as u64;
        while fuel > 0
            && let Some(state) = waiting.pop()
        {
            self.machine.load(state);
            fuel -= CHOICE_FUEL;
            match self.machine.advance(&mut fuel) {
                Event::Stopped(Stop::Exit(_) | Stop::Failure(_)) => return true,
                Event::Stopped(Stop::Fork) => {
                    let (state, first) = (self.machine.save(), self.random.bool());
                    waiting.extend([state.clone().decided(!first), state.decided(first)]);
                }
                Event::Stopped(Stop::Yield) => {
                    let enabled = self.machine.enabled_threads();
                    let next_thread = self.random.choice(enabled).map(|(thread, _)| thread);
                    waiting.push(State { next_thread, ..self.machine.save() });
                }
                _ => {}
            }
        }
        false
    }
}
