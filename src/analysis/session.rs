//! A run as another thread sees it: its limits, and what it has found so far.
//!
//! A run may be broken off where it cannot give a result of its own, as in the middle of a transformation. Its
//! report then comes from here.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use symjit_explore::{Findings, Limits, Statistics, Test};
use symjit_limits::Spent;

use super::log::Log;
use super::{Analysed, Results};
use crate::pipeline::Transformed;
use crate::report::{Describer, ProgramError, Reason};
use crate::testing::Suite;
use crate::{Error, Options, Program, Report, Verdict};

/// Tests that can be written in this time need none reserved before the deadline.
const FREE_WRITING: Duration = Duration::from_millis(100);

pub struct Session {
    pub limits: Limits,
    pub(super) started: Instant,
    pub(super) log: Option<Log>,
    found: Mutex<Found>,
}

#[derive(Default)]
struct Found {
    errors: Vec<ProgramError>,
    reasons: Vec<Reason>,
    assumptions: Vec<String>,
    statistics: Statistics,
    solver: Option<String>,
    suite: Option<Suite>,
    /// How long it will take to write the tests, and how much longer for each new one.
    writing: (Duration, Duration),
}

impl Options {
    /// The limits of a run whose time counts from `started`.
    pub(crate) fn limits(&self, started: Instant) -> Limits {
        let deadline = self.timeout.and_then(|timeout| started.checked_add(timeout));
        Limits::new(deadline, self.interrupt.clone(), self.max_memory)
    }
}

impl Session {
    pub fn new(options: &Options, limits: Limits, started: Instant) -> Self {
        let log = options.smt_log.clone().map(Log::new);
        Self { limits, started, log, found: Mutex::default() }
    }

    fn found(&self) -> MutexGuard<'_, Found> {
        self.found.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Makes the search end early enough for its tests to be written.
    pub fn allow_for_writing(&self, at_least: Duration, per_test: Duration) {
        self.found().writing = (at_least, per_test);
    }

    /// Notes that a search begins. The errors of an earlier one stay, since they are confirmed.
    pub(super) fn begin(&self, transformed: &Transformed, premises: Vec<String>) {
        let mut found = self.found();
        (found.reasons, found.suite) = (Vec::new(), Some(Suite::new(transformed)));
        found.assumptions = premises;
    }

    /// The tests of the latest search, if one has begun. No more are added.
    pub fn take_suite(&self) -> Option<Suite> {
        self.found().suite.take()
    }

    pub(super) fn restore_suite(&self, suite: Option<Suite>) {
        self.found().suite = suite;
    }

    pub(super) fn note_solver(&self, name: String) {
        self.found().solver = Some(name);
    }

    pub(super) fn note_statistics(&self, statistics: &Statistics) {
        self.found().statistics = *statistics;
    }

    pub(super) fn note_error(&self, error: ProgramError) {
        add_error(&mut self.found().errors, error);
    }

    pub(super) fn note_reason(&self, reason: Reason) {
        self.found().reasons.push(reason);
    }

    pub(super) fn note_test(
        &self,
        program: &Program,
        describer: &Describer,
        options: &Options,
        test: &Test,
    ) {
        let Found { suite, writing: (time, per_test), .. } = &mut *self.found();
        suite.iter_mut().for_each(|suite| suite.add(program, describer, options, test));
        *time += *per_test;
        self.limits.reserve(time.saturating_sub(FREE_WRITING));
    }

    /// Completes the report of a run that has ended, and its log.
    pub(super) fn finish(&self, report: &mut Report) -> Result<(), Error> {
        let stages = self.limits.times();
        report.stats.set_times(self.started.elapsed(), &stages);
        report.reasons = report.reasons.drain(..).map(|it| it.attributed(&self.limits)).collect();
        // A search that had to start again may not have got back to the errors of the first.
        if report.reasons.iter().any(|reason| reason.limit().is_some()) {
            for error in &self.found().errors {
                add_error(&mut report.errors, error.clone());
                report.verdict = Verdict::Unsafe;
            }
        }
        self.log.iter().try_for_each(Log::commit)
    }

    /// The results of a run that is broken off now.
    pub fn broken_off(&self, options: &Options, spent: Spent) -> Result<Results, Error> {
        let mut found = self.found();
        let mut findings = Findings::default();
        let paths = found.statistics.waiting + 1;
        findings.reasons.push(symjit_explore::Reason {
            cause: spent.into(),
            stack: Vec::new(),
            paths,
        });
        findings.statistics = found.statistics;
        let solver = found.solver.take().unwrap_or_else(|| "none".into());
        let outcome = Analysed {
            findings,
            domain: options.domain.clone(),
            solver,
            addendum: None,
            queries: Vec::new(),
        };
        let describer = Describer { module: &Default::default(), texts: &[] };
        let mut report = describer.report(outcome, found.assumptions.clone(), options);
        report.reasons.splice(0..0, found.reasons.drain(..));
        drop(found);
        self.finish(&mut report)?;
        Ok(Results { report, recording: Default::default() })
    }
}

fn add_error(errors: &mut Vec<ProgramError>, error: ProgramError) {
    if !errors.iter().any(|old| old.kind == error.kind && old.place() == error.place()) {
        errors.push(error);
    }
}
