//! The search: follows a path until it forks or ends, and then picks the next.

use std::mem::discriminant;
use std::ops::ControlFlow;

use rustc_hash::FxHashMap;
use symjit_domains::{Domain, Undecided};
use symjit_runtime::{Cut, Failure, LoadError, Settings, Stdin, Stop, Streams};

use crate::budget::Budget;
use crate::frontier::{Frontier, Waiting};
use crate::machine::{Event, Machine, State};
use crate::{
    Call, Cause, Check, Checks, Findings, Limits, Order, Program, Reason, Statistics, replay,
};

/// The fuel that a path may burn without forking before the search looks up.
const SLICE: i64 = 1 << 16;
/// The fuel for the search's own work on one step.
const STEP_FUEL: u64 = 100;

/// How to search.
#[derive(Clone, Debug)]
pub struct Options {
    /// What to look for.
    pub checks: Checks,
    /// In which order.
    pub order: Order,
    /// The seed of the order's random choices.
    pub seed: u64,
    /// For how long.
    pub limits: Limits,
    /// How many arbitrary bytes standard input has.
    pub stdin_bytes: u32,
    /// Whether a variable that is only declared holds arbitrary bytes.
    pub arbitrary_undefined: bool,
}

/// Explores a program until it finds an error, has seen every execution, or reaches a limit. It calls
/// `progress` now and then, and `finish` with the domain at the end.
///
/// # Errors
/// If the program's global variables cannot be set up.
pub fn explore<D: Domain>(
    program: Program,
    domain: D,
    options: &Options,
    progress: &mut dyn FnMut(&Statistics),
    finish: impl FnOnce(&D),
) -> Result<Findings, LoadError> {
    let settings = Settings {
        check_leaks: options.checks.contains(Check::Leak),
        arbitrary_undefined: options.arbitrary_undefined,
        max_memory: options.limits.max_memory,
    };
    let mut machine = Machine::new(
        program,
        domain,
        Streams::new(Stdin::Arbitrary(options.stdin_bytes), None),
        settings,
    )?;
    let mut search = Search {
        start: machine.save(),
        machine,
        checks: options.checks,
        frontier: Frontier::new(options.order, options.seed),
        budget: Budget::new(options.limits.clone()),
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

struct Search<'m, D: Domain> {
    /// It holds the current state.
    machine: Machine<'m, D>,
    start: State<D>,
    checks: Checks,
    frontier: Frontier<State<D>>,
    budget: Budget,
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

impl<D: Domain> Search<'_, D> {
    fn run(&mut self, progress: &mut dyn FnMut(&Statistics)) {
        while let ControlFlow::Continue(next) = self.step() {
            if let Next::Leave = next {
                let Some(Waiting { state, cost }) = self.frontier.pop() else { return };
                let before = self.machine.runtime().copying_effort();
                self.machine.load(state);
                self.cost = cost;
                self.frontier.extend_turn(16 * (self.machine.runtime().copying_effort() - before));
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
        statistics
    }

    fn step(&mut self) -> ControlFlow<(), Next> {
        let mut fuel = SLICE;
        let event = self.machine.advance(&mut fuel);
        let burnt = SLICE.abs_diff(fuel) + STEP_FUEL;
        self.effort += burnt;
        self.frontier.charge(burnt);
        self.cost += 1;
        let stop = match event {
            Event::OutOfFuel if self.frontier.would_continue() => {
                return ControlFlow::Continue(Next::Continue);
            }
            Event::OutOfFuel => {
                let state = self.machine.save();
                self.frontier.push(Waiting { state, cost: self.cost });
                return ControlFlow::Continue(Next::Leave);
            }
            Event::Stuck(cause) => {
                self.note(cause, self.machine.stack());
                return ControlFlow::Continue(Next::Leave);
            }
            Event::Stopped(stop) => stop,
        };
        match stop {
            Stop::Fork => self.fork(),
            Stop::Infeasible => {}
            Stop::Exit(_) => self.end_path(),
            Stop::Failure(failure) => self.fail(*failure)?,
            Stop::Cut(Cut::Undecided(Undecided::Stopped)) => {
                let cause = self.budget.check().err().unwrap_or(Cause::Timeout);
                self.give_up(cause);
                return ControlFlow::Break(());
            }
            Stop::Cut(cut) => self.note(Cause::Cut(cut), self.machine.stack()),
            Stop::Unpropagated => {
                self.give_up(Cause::Unpropagated);
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(Next::Leave)
    }

    fn fork(&mut self) {
        self.findings.statistics.forks += 1;
        let State { world, frames } = self.machine.save();
        let first = self.frontier.favourite(2) == 0;
        for (world, frames, holds) in
            [(world.clone(), frames.clone(), !first), (world, frames, first)]
        {
            self.frontier.push(Waiting {
                state: State { world: world.decided(holds), frames },
                cost: self.cost,
            });
        }
    }

    fn end_path(&mut self) {
        self.findings.statistics.paths += 1;
        self.findings.is_feasible = true;
    }

    /// Ends the search if the failure is a confirmed error, and otherwise only the path.
    fn fail(&mut self, failure: Failure) -> ControlFlow<()> {
        self.end_path();
        match Check::of(failure.fault) {
            Some(check) if self.checks.contains(check) => {
                let stack = self.machine.stack();
                self.findings.bug = replay::confirm(
                    &mut self.machine,
                    self.start.clone(),
                    check,
                    &failure,
                    self.effort,
                );
                if self.findings.bug.is_some() {
                    return ControlFlow::Break(());
                }
                self.note(Cause::Unconfirmed(failure), stack);
            }
            Some(check) if !check.is_undefined_behaviour() => {}
            check => self.note(Cause::Failure(check, failure), self.machine.stack()),
        }
        ControlFlow::Continue(())
    }

    /// Records why a path was cut. Paths that are cut at one place for one kind of cause share a reason.
    fn note(&mut self, cause: Cause, stack: Vec<Call>) {
        let debug = &self.machine.module.debug;
        let known = self
            .known_reasons
            .entry(stack.iter().copied().find(|call| debug.is_users(call.loc)))
            .or_default();
        let reasons = &mut self.findings.reasons;
        match known.iter().find(|&&index| is_alike(&reasons[index].cause, &cause)) {
            Some(&index) => reasons[index].paths += 1,
            None => {
                known.push(reasons.len());
                reasons.push(Reason { cause, stack, paths: 1 });
            }
        }
    }

    fn give_up(&mut self, cause: Cause) {
        let paths = self.frontier.len() as u64 + 1;
        self.findings.reasons.push(Reason { cause, stack: self.machine.stack(), paths });
    }
}

fn is_alike(first: &Cause, second: &Cause) -> bool {
    match (first, second) {
        (Cause::Cut(Cut::Undecided(first)), Cause::Cut(Cut::Undecided(second))) => {
            discriminant(first) == discriminant(second)
        }
        (Cause::Cut(first), Cause::Cut(second)) => discriminant(first) == discriminant(second),
        (Cause::Failure(None, first), Cause::Failure(None, second)) => {
            first.detail == second.detail
        }
        (Cause::Failure(first, _), Cause::Failure(second, _)) => first == second,
        _ => discriminant(first) == discriminant(second),
    }
}
