//! A concolic search, and the short ones from each file of a corpus that come before it.

use symjit_domains::Concolic;
use symjit_explore::{Findings, Statistics};

use super::{Analysed, Run};
use crate::Error;
use crate::pipeline::Transformed;

/// The fuel for each file, which is some tenths of a second.
const EFFORT_PER_SEED: u64 = 1 << 26;

impl Run<'_> {
    pub(super) fn concolic(
        &self,
        transformed: &Transformed,
        progress: &mut dyn FnMut(&Statistics),
    ) -> Result<Analysed, Error> {
        let mut from = |seed: &[u64], max_effort: Option<u64>| {
            let is_last = self.options.is_last && max_effort.is_none();
            let search = symjit_explore::Options {
                follow_examples: true,
                max_effort,
                is_last,
                ..self.search_options()
            };
            let make = |terms| Ok(Concolic::new(terms, seed.into()));
            self.search(transformed, &search, make, Concolic::solver, progress)
        };
        let (debug, mut earlier) = (&transformed.module.debug, Findings::default());
        for seed in &self.options.corpus {
            let mut outcome = from(seed, Some(EFFORT_PER_SEED))?;
            let is_complete =
                !outcome.findings.reasons.iter().any(|reason| reason.cause.is_limit());
            let has_bug = !outcome.findings.bugs.is_empty() && !self.options.keep_going;
            if is_complete || has_bug || self.session.limits.check().is_err() {
                outcome.findings.absorb(earlier, debug);
                return Ok(outcome);
            }
            // What this one has left out, the last search gets to.
            outcome.findings.reasons.clear();
            earlier.absorb(outcome.findings, debug);
        }
        let mut outcome = from(&self.options.seed_input, None)?;
        outcome.findings.absorb(earlier, debug);
        Ok(outcome)
    }
}
