//! What it means for the verdict when a path ends.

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
            Some(check) if self.options.checks.contains(check) => {
                let stack = self.machine.stack();
                let variables =
                    (!self.machine.runtime().domain().is_exact()).then(|| self.machine.variables());
                if let Some(bug) = replay::confirm(
                    &mut self.machine,
                    self.start.clone(),
                    check,
                    &failure,
                    self.effort,
                ) {
                    self.findings.bugs.push(bug);
                    return Flow::Break(());
                }
                match variables {
                    Some(variables) => self.note(Cause::Alarm(check, failure, variables), stack),
                    None => self.note(Cause::Unconfirmed(failure), stack),
                }
            }
            Some(check) if !check.is_undefined_behaviour() => {}
            check => self.note(Cause::Failure(check, failure), self.machine.stack()),
        }
        Flow::Continue(())
    }

    fn note(&mut self, cause: Cause, stack: Vec<Call>) {
        self.findings.add_reason(Reason::new(cause, stack), &self.machine.module.debug);
    }

    /// Records why the search ends with states unexplored.
    pub(super) fn give_up(&mut self, cause: Cause) {
        let reason =
            Reason { cause, stack: self.machine.stack(), paths: self.frontier.len() as u64 + 1 };
        self.findings.add_reason(reason, &self.machine.module.debug);
    }
}
