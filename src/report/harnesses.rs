//! The result of several Rust harnesses.

use std::fmt::{self, Display, Formatter};
use std::time::Duration;

use symjit_ir::interface::Fault;

use super::text::write_premises;
use super::{HarnessReport, ProgramError, Report, Verdict};
use crate::Check;
use crate::snippet::printable;

impl Report {
    /// The result of all the harnesses, of which there is at least one.
    pub(crate) fn of_harnesses(harnesses: Vec<HarnessReport>, time: Duration) -> Self {
        let mut parts = harnesses.iter().map(|harness| harness.report.clone());
        let mut whole = parts.next().expect("there is a harness");
        for part in parts {
            if whole.verdict == Verdict::Safe || part.verdict == Verdict::Unsafe {
                whole.verdict = part.verdict;
            }
            whole.absorb(part);
        }
        let own: f64 = harnesses.iter().map(|harness| harness.report.stats.seconds).sum();
        whole.stats.seconds = time.as_secs_f64();
        // What came before the first harness is the build.
        *whole.stats.seconds_by_stage.entry("compiler".into()).or_default() +=
            (time.as_secs_f64() - own).max(0.0);
        Self { harnesses, ..whole }
    }

    /// What this result means for a harness of which some execution must panic.
    pub(crate) fn expecting_panic(mut self) -> Self {
        let count = self.errors.len();
        self.errors.retain(|error| !error.message.starts_with(Fault::Panic.keyword()));
        if self.verdict == Verdict::Safe && self.shard.is_none() {
            self.errors.push(ProgramError {
                kind: Check::Assert.name().into(),
                message: "the harness should panic, and no execution does".into(),
                ..ProgramError::default()
            });
        }
        let has_panicked = count > self.errors.len();
        self.verdict = match (&self.errors[..], &self.reasons[..]) {
            ([], []) if has_panicked => Verdict::Safe,
            ([], _) => Verdict::Unknown,
            _ => Verdict::Unsafe,
        };
        self
    }

    /// Says that its limit was reached by an earlier harness.
    pub(crate) fn never_started(mut self) -> Self {
        for reason in &mut self.reasons {
            reason.message =
                "an earlier harness reached a limit in a step that could not be stopped".into();
            reason.hint = "run this one by itself, with `--harness`".into();
        }
        self
    }
}

/// What follows the list of the harnesses: the findings of each, and the counts.
pub struct Summary<'a> {
    pub whole: &'a Report,
    /// How many harnesses were not picked.
    pub left_out: usize,
}

impl Display for Summary<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Report { harnesses, verdict, stats, checks_off, assumptions, .. } = self.whole;
        writeln!(f)?;
        for HarnessReport { name, report } in harnesses {
            if report.verdict != Verdict::Safe
                || !report.goals.is_empty()
                || !report.invariants.is_empty()
            {
                writeln!(f, "---- {} ----", printable(name))?;
                report.write_findings(f)?;
            }
        }
        let count = |verdict| harnesses.iter().filter(|it| it.report.verdict == verdict).count();
        let [safe, wrong, unknown] = [Verdict::Safe, Verdict::Unsafe, Verdict::Unknown].map(count);
        // An assumption may be of only some of them.
        for assumption in assumptions {
            let users = harnesses.iter().filter(|it| it.report.assumptions.contains(assumption));
            let names: Vec<_> = users.map(|harness| &*harness.name).collect();
            let scope = match names.len() {
                count if count == harnesses.len() => String::new(),
                ..=3 => format!(", for {}", names.join(", ")),
                count => format!(", for {count} harnesses"),
            };
            writeln!(f, "assuming{}: {}", printable(&scope), printable(assumption))?;
        }
        write_premises(f, [], if safe > 0 { checks_off } else { &[] })?;
        let (left_out, seconds) = (self.left_out, stats.seconds);
        writeln!(
            f,
            "{safe} safe; {wrong} unsafe; {unknown} unknown; {left_out} filtered out; finished in {seconds:.2} s"
        )?;
        writeln!(f, "verdict: {verdict}")
    }
}
