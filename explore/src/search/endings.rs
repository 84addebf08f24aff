//! What it means for the verdict when a path ends.

use std::mem::discriminant;

use symjit_domains::{Reasoner, Undecided};
use symjit_runtime::{Cut, Failure, Stop};

use super::{Flow, Search};
use crate::machine::Event;
use crate::{Call, Cause, Check, Reason, replay};

impl<D: Reasoner> Search<'_, D> {
    /// Deals with an event after which the path cannot go on.
    pub(super) fn end(&mut self, event: Event) -> Flow<()> {
        match event {
            Event::Stopped(Stop::Infeasible) => {}
            Event::Stopped(Stop::Exit(_)) => self.count_path(),
            Event::Stopped(Stop::Failure(failure)) => self.fail(*failure)?,
            Event::Stopped(Stop::Cut(Cut::Undecided(Undecided::Stopped))) => {
                let cause = self.budget.check().err().unwrap_or(Cause::Timeout);
                self.give_up(cause);
                return Flow::Break(());
            }
            Event::Stopped(Stop::Cut(cut)) => self.note(Cause::Cut(cut), self.machine.stack()),
            Event::Stuck(cause) => self.note(cause, self.machine.stack()),
            Event::Stopped(Stop::Unpropagated) => {
                self.give_up(Cause::Unpropagated);
                return Flow::Break(());
            }
            Event::OutOfFuel | Event::Stopped(Stop::Fork | Stop::Yield) => {
                unreachable!("the path goes on after these")
            }
        }
        Flow::Continue(())
    }

    fn count_path(&mut self) {
        self.findings.statistics.paths += 1;
        self.findings.is_feasible = true;
    }

    /// Ends the search if the failure is a confirmed error, and otherwise only the path.
    fn fail(&mut self, failure: Failure) -> Flow<()> {
        self.count_path();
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
                    return Flow::Break(());
                }
                self.note(Cause::Unconfirmed(failure), stack);
            }
            Some(check) if !check.is_undefined_behaviour() => {}
            check => self.note(Cause::Failure(check, failure), self.machine.stack()),
        }
        Flow::Continue(())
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

    /// Records why the search ends with states unexplored.
    pub(super) fn give_up(&mut self, cause: Cause) {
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
