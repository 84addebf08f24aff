//! Tries cheap abstract domains beside a term search. Unlike clauses they can follow any memory.

use symjit_explore::{Cause, Findings, Strategy, Work, analyse};
use symjit_transform::Lift;

use super::{Conclusion, Prover};
use crate::Error;
use crate::analysis::{Run, solvers};
use crate::pipeline::{Recipe, Transformed, unloadable};

/// The search's fuel at the first attempt. There is one whenever that has grown fourfold. Sooner proves long loops
/// sooner, and makes short searches pay for a second transformation.
const FIRST_ATTEMPT_AT: u64 = 1 << 23;
/// How much dearer a unit of fuel is in the proofs below than in the search, with both domains counted.
const PROOF_FUEL_COST: u64 = 8;
/// The domains in which a long term search tries a proof on the side, cheapest first.
const PROOF_DOMAINS: [&str; 2] = ["interval+parity", "zone+interval+parity"];

pub struct Domains<'a> {
    run: Run<'a>,
    transformed: Option<Transformed>,
    /// Those that have not failed for good.
    remaining: Vec<&'static str>,
    next_attempt: u64,
}

impl Prover for Domains<'_> {
    fn keep_pace(&mut self, Work { fuel, .. }: Work) -> Option<Conclusion> {
        if fuel < self.next_attempt {
            return None;
        }
        self.next_attempt = 4 * fuel;
        for domain in std::mem::take(&mut self.remaining) {
            let Ok(findings) = self.analyse(domain, fuel / 4 / PROOF_FUEL_COST) else { continue };
            match &findings.reasons[..] {
                // A loop head stands for all rounds, though each may get other addresses from the allocator.
                [] if findings.read_address => {}
                [] => return Some(Conclusion::Domain(domain, Box::new(findings))),
                [only] if matches!(only.cause, Cause::Timeout) => self.remaining.push(domain),
                _ => {}
            }
        }
        None
    }
}

impl<'a> Domains<'a> {
    pub fn new(run: Run<'a>) -> Self {
        Self {
            run,
            transformed: None,
            remaining: PROOF_DOMAINS.into(),
            next_attempt: FIRST_ATTEMPT_AT,
        }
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
