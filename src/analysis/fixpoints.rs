//! Abstract interpretation, and how it and the term search help each other.

use symjit_domains::TermDomain;
use symjit_explore::{Cause, Findings, Strategy, analyse, comparison_constants};
use symjit_limits::Stage;
use symjit_transform::Lift;

use super::{Analysed, Run, solvers};
use crate::pipeline::{Recipe, Transformed, unloadable};
use crate::{Error, Options};

/// The fuel for looking for a concrete input behind an alarm: up to about a second.
const CONFIRMATION_EFFORT: u64 = 1 << 26;
/// How much dearer a unit of fuel is in the proofs below than in the search, with both domains counted.
const PROOF_FUEL_COST: u64 = 8;
/// The domains in which a long term search tries a proof on the side, cheapest first.
const PROOF_DOMAINS: [&str; 2] = ["interval+parity", "zone+interval+parity"];

impl Run<'_> {
    fn strategy(&self, lift: Lift) -> Strategy {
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
            proved: None,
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

/// Tries cheap abstract proofs beside a term search. They get the loops that are too long to unroll.
pub(super) struct Prover<'a> {
    run: Run<'a>,
    transformed: Option<Transformed>,
    /// The domains that have not failed for good.
    remaining: Vec<&'static str>,
    /// The domain that proved the program, and what it found.
    pub proof: Option<(&'static str, Findings)>,
}

impl<'a> Prover<'a> {
    pub fn new(run: Run<'a>, is_wanted: bool) -> Self {
        Self {
            run,
            transformed: None,
            remaining: if is_wanted { PROOF_DOMAINS.into() } else { Vec::new() },
            proof: None,
        }
    }

    /// Tries each domain with this much fuel, and says whether one of them proved the program safe.
    pub fn attempt(&mut self, effort: u64) -> bool {
        for domain in std::mem::take(&mut self.remaining) {
            let Ok(findings) = self.analyse(domain, effort / PROOF_FUEL_COST) else { continue };
            match &findings.reasons[..] {
                // A loop head stands for all rounds, though each may get other addresses from the allocator.
                [] if findings.read_address => {}
                [] => {
                    self.proof = Some((domain, findings));
                    return true;
                }
                [only] if matches!(only.cause, Cause::Timeout) => self.remaining.push(domain),
                _ => {}
            }
        }
        false
    }

    fn analyse(&mut self, domain: &str, effort: u64) -> Result<Findings, Error> {
        let (_span, run) = (tracing::info_span!("side proof", domain).entered(), self.run);
        let transformed = match &mut self.transformed {
            Some(transformed) => transformed,
            empty => empty.insert(
                Recipe { lift: Lift::Loops, merge: false, ..Recipe::new(run.options)? }
                    .realise(run.program, &run.session.limits)?,
            ),
        };
        let search = symjit_explore::Options { max_effort: Some(effort), ..run.search_options() };
        let domain = run.abstraction(domain, solvers::embedded(&search.limits)?)?;
        let strategy = Strategy { describe: false, ..run.strategy(Lift::Loops) };
        analyse(transformed.runnable(), domain, &search, &strategy)
            .map_err(|error| unloadable(run.program, error))
    }
}
