//! Abstract interpretation, and the search for the inputs behind its alarms.

use symjit_domains::TermDomain;
use symjit_explore::{Strategy, analyse, comparison_constants};
use symjit_limits::Stage;
use symjit_transform::Lift;

use super::{Analysed, Run, solvers};
use crate::pipeline::{Recipe, Transformed, unloadable};
use crate::{Error, Options};

/// The fuel for looking for a concrete input behind an alarm: up to about a second.
const CONFIRMATION_EFFORT: u64 = 1 << 26;

impl Run<'_> {
    pub(super) fn strategy(&self, lift: Lift) -> Strategy {
        let options = self.options;
        let given = options
            .thresholds
            .as_ref()
            .map(|thresholds| thresholds.iter().map(|&threshold| threshold as u64).collect());
        Strategy {
            joins_concrete_values: lift != Lift::Inputs,
            delay: options.widening_delay,
            thresholds: given.unwrap_or_else(|| comparison_constants(&self.program.module)),
            narrowings: options.narrowings,
            describe: options.invariants,
        }
    }

    pub(super) fn fixpoints(&self, transformed: &Transformed) -> Result<Analysed, Error> {
        let (options, terms) = (self.options, solvers::chosen(self, &self.session.limits)?);
        let _stage = self.session.limits.enter(Stage::Execution);
        let solver = terms.solver().name();
        let (domain, strategy) = (
            self.abstraction(&options.domain, terms)?,
            self.strategy(options.lift.unwrap_or(Lift::Loops)),
        );
        let findings = analyse(transformed.runnable(), domain, &self.search_options(), &strategy)
            .map_err(|error| unloadable(self.program, error))?;
        Ok(Analysed {
            findings,
            domain: options.domain.clone(),
            solver,
            addendum: None,
            queries: Vec::new(),
        })
    }

    /// Searches the term domain a little. If it finds an error, the alarms were not all false.
    pub(super) fn confirm_alarms(&self) -> Result<Option<(Transformed, Analysed)>, Error> {
        let options = Options { jobs: 1, shard: None, ..self.options.clone() };
        let run = Run { options: &options, ..*self };
        let search = symjit_explore::Options {
            max_effort: Some(CONFIRMATION_EFFORT),
            ..run.search_options()
        };
        let explore = |transformed: &Transformed| {
            run.search(transformed, &search, Ok, TermDomain::solver, &mut |_| {})
        };
        let suite = self.session.take_suite();
        match run.until_propagated(Recipe::new(&options)?, explore) {
            Ok((transformed, mut outcome)) if !outcome.findings.bugs.is_empty() => {
                outcome.findings.reasons.clear();
                Ok(Some((transformed, outcome)))
            }
            Err(error) if error.spent.is_none() => Err(error),
            // The alarms stand as they are, with their tests.
            _ => {
                self.session.restore_suite(suite);
                Ok(None)
            }
        }
    }
}
