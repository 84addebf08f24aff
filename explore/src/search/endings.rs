//! What it means for the verdict when a path ends.

use symjit_domains::{Reasoner, Undecided};
use symjit_runtime::{Cut, Failure, Stop};

use super::testing::Offer;
use super::{Flow, Search};
use crate::concrete::execution;
use crate::machine::Event;
use crate::{Cause, Check, Happening, Reason};

impl<D: Reasoner> Search<'_, D> {
    /// Deals with an event after which the path cannot go on.
    pub(super) fn end(&mut self, event: Event) -> Flow<()> {
        match event {
            Event::Stopped(Stop::Infeasible) => {
                self.findings.statistics.ruled_out += u64::from(self.machine.is_at_assumption());
                self.recorder
                    .iter_mut()
                    .for_each(|it| it.end(&mut self.machine, Happening::Infeasible));
            }
            Event::Stopped(Stop::Exit(status)) => {
                self.findings.statistics.paths += 1;
                self.leave(Happening::Exit(status), Offer::Ended);
            }
            Event::Stopped(Stop::Failure(failure)) => self.fail(*failure)?,
            Event::Stopped(Stop::Cut(Cut::Undecided(Undecided::Stopped))) => {
                let cause = self.budget.check().err().unwrap_or(Cause::Timeout);
                self.give_up(cause);
                return Flow::Break(());
            }
            Event::Stopped(Stop::Cut(cut)) => self.note(Cause::Cut(cut), Offer::Cut),
            Event::Stuck(cause) if cause.is_limit() => {
                self.give_up(cause);
                return Flow::Break(());
            }
            Event::Stuck(cause) => self.note(cause, Offer::Cut),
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

    /// Ends the path at a failure. A confirmed error ends the search too, unless that is to keep going.
    fn fail(&mut self, failure: Failure) -> Flow<()> {
        self.findings.statistics.paths += 1;
        match Check::of(failure.fault) {
            Some(check) if self.options.checks.contains(check) => {
                return self.confirm(check, failure);
            }
            _ if crate::only_ends_path(failure.fault, self.options.checks) => {
                self.leave(Happening::Ignored(failure.fault.keyword()), Offer::Ended)
            }
            check => self.note(Cause::Failure(check, failure), Offer::Ended),
        }
        Flow::Continue(())
    }

    fn confirm(&mut self, check: Check, failure: Failure) -> Flow<()> {
        let (suspect, debug) = (self.machine.bug(check, failure), &self.machine.module.debug);
        if let Some(known) = self.findings.bugs.iter().position(|bug| bug.is_like(&suspect, debug))
        {
            self.leave(Happening::Error(known), Offer::Ended);
            return Flow::Continue(());
        }
        let (state, failure) = (self.machine.save(), suspect.failure);
        let (start, limits) = (self.start.clone(), &self.options.limits);
        let bug =
            execution::confirm(&mut self.machine, start, check, &failure, self.effort, limits);
        self.machine.load(state);
        if let Some(bug) = bug {
            self.supervisor.bug(&bug);
            self.findings.bugs.push(bug);
            self.leave(Happening::Error(self.findings.bugs.len() - 1), Offer::NewError);
            return if self.options.keep_going { Flow::Continue(()) } else { Flow::Break(()) };
        }
        // A replay that was cut short says nothing against the error.
        self.check_budget()?;
        let cause = if self.machine.runtime().domain().is_exact() {
            Cause::Unconfirmed(failure)
        } else {
            Cause::Alarm(check, failure, self.machine.variables())
        };
        self.note(cause, Offer::Cut);
        Flow::Continue(())
    }

    /// Gives the current path up.
    fn note(&mut self, cause: Cause, offer: Offer) {
        let reason = Reason::new(cause, self.machine.stack());
        let index = self.findings.file_reason(reason, &self.machine.module.debug);
        if self.findings.reasons[index].paths == 1 {
            self.supervisor.reason(&self.findings.reasons[index]);
        }
        self.leave(Happening::Unknown(index), offer);
    }

    /// Gives the current path its leaf in the record, and its test.
    fn leave(&mut self, happening: Happening, offer: Offer) {
        match &mut self.recorder {
            Some(recorder) if offer == Offer::NewError => {
                recorder.end_with_history(&mut self.machine, happening)
            }
            Some(recorder) => recorder.end(&mut self.machine, happening),
            None => {}
        }
        self.offer_test(offer);
    }

    /// Records why the search ends with states unexplored.
    pub(super) fn give_up(&mut self, cause: Cause) {
        if cause.is_limit() {
            self.findings.hot_spots = self.profile.hot_spots(self.machine.module);
        }
        let reason = Reason {
            cause,
            stack: self.machine.stack(),
            paths: (self.frontier.len() + self.doubts.len()) as u64 + 1,
        };
        self.findings.add_reason(reason, &self.machine.module.debug);
        self.keep_for_test(None);
    }
}
