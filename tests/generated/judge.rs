//! How long a run may take, and which reports are right.

use std::time::Duration;

use symjit::{Options, Report, Verdict};

use crate::case::Case;

/// Only so that a broken build fails instead of hanging.
const PATIENCE: Duration = Duration::from_secs(60);
/// For an abstract domain, or a proof about an endless loop.
/// Terms can grow for ever though their values repeat, so a few never end.
const FAIR_TRY: Duration = Duration::from_secs(1);
/// Long enough for a search to try a proof on the side.
const UNTIL_PROOF: Duration = Duration::from_millis(150);

pub fn warns_of_vacuity(report: &Report) -> bool {
    report.assumptions.iter().any(|assumption| assumption.contains("no execution satisfies"))
}

impl Case {
    fn must_be_unsafe(&self) -> bool {
        !self.certain.faults.is_disjoint(&self.checks)
    }

    /// A search that gets [`PATIENCE`] must come to a verdict. `None` if it is not expected to end.
    pub fn timeout(&self, options: &Options) -> Option<Duration> {
        if options.domain != "term" {
            Some(FAIR_TRY)
        } else if !options.state_matching && (self.may_not_end || self.has_threads) {
            options.abstract_proofs.then_some(UNTIL_PROOF)
        } else if self.may_not_end && !self.must_be_unsafe() {
            Some(FAIR_TRY)
        } else {
            Some(PATIENCE)
        }
    }

    /// What is wrong with a report, if anything.
    pub fn objection(&self, options: &Options, report: &Report) -> Option<&'static str> {
        match report.verdict {
            Verdict::Safe if !self.certain.faults.is_empty() => Some("a fault is missed"),
            Verdict::Safe => self.objection_to_warning(report),
            Verdict::Unsafe => {
                let is_real = report.errors.iter().all(|error| self.may_violate(&error.kind));
                (!is_real).then_some("an error is not real")
            }
            Verdict::Unknown => {
                (!self.excuses_unknown(options, report)).then_some("there is no verdict")
            }
        }
    }

    fn may_violate(&self, check: &str) -> bool {
        let faults = &self.possible.faults;
        // An access that races with `free` is a use after it in another schedule.
        self.checks.contains(check)
            && (faults.contains(check) || check == "race" && faults.contains("memory"))
    }

    fn objection_to_warning(&self, report: &Report) -> Option<&'static str> {
        if warns_of_vacuity(report) {
            return self.certain.exits.then_some("an execution ends, despite the warning");
        }
        // An endless execution may satisfy the assumptions, and an abstract domain may see ends that are not there.
        let is_vacuous = self.certain.fails_assumption
            && !(self.possible.exits || self.possible.stops_quietly || self.may_not_end);
        (is_vacuous && matches!(&*report.domain, "term" | "concolic"))
            .then_some("the warning that no execution ends is missing")
    }

    fn excuses_unknown(&self, options: &Options, report: &Report) -> bool {
        let mut kinds = report.reasons.iter().map(|reason| &*reason.kind);
        if options.domain != "term" {
            return kinds.all(|kind| !matches!(kind, "internal" | "unconfirmed"));
        }
        let timed_out = kinds.clone().any(|kind| kind == "timeout");
        let has_unchecked_fault = !self.possible.faults.is_subset(&self.checks);
        kinds.all(|kind| kind == "timeout" || kind == "undefined-behaviour" && has_unchecked_fault)
            && if timed_out {
                self.timeout(options) != Some(PATIENCE)
            } else {
                !self.must_be_unsafe()
            }
    }
}
