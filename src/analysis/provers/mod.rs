//! What works on a verdict beside a search, on a share of its effort.

mod clauses;
mod counting;
mod domains;
mod paced;
mod refinement;

use std::thread::Scope;

use symjit_explore::{Bug, Findings, Work};

pub use self::clauses::Addendum;
use self::counting::Counting;
use self::domains::Domains;
use self::paced::Paced;
use super::{Analysed, Run};
use crate::pipeline::Transformed;

/// The name of the method, where a report has that of a domain.
const BY_INVARIANTS: &str = "invariants";

pub trait Prover {
    /// Takes its share of what the search has done so far.
    fn keep_pace(&mut self, work: Work) -> Option<Conclusion>;

    /// Works with this much effort of its own, while there is no search, if more effort can help it.
    fn work(&mut self, _effort: u64) -> Option<Conclusion> {
        None
    }
}

pub enum Conclusion {
    /// Checked invariants rule each fault out.
    Invariants(Addendum),
    /// An analysis in this domain has no alarm.
    Domain(&'static str, Box<Findings>),
    /// A concrete run has this error.
    Error(Box<Bug>),
}

/// All of them. `transformed` is what the search runs.
pub fn all<'scope, 'env>(
    run: Run<'env>,
    transformed: &'env Transformed,
    scope: &'scope Scope<'scope, 'env>,
) -> Vec<Box<dyn Prover + 'scope>> {
    if transformed.has_threads() {
        return Vec::from_iter(Counting::new(run, transformed).map(|it| Box::new(it) as _));
    }
    vec![Box::new(Paced::new(run, transformed, scope)), Box::new(Domains::new(run))]
}

impl Conclusion {
    /// Settles a search that has not.
    pub fn settle(self, outcome: &mut Analysed) {
        let findings = &mut outcome.findings;
        findings.reasons.clear();
        match self {
            Self::Invariants(addendum) => {
                // The paths so far say nothing of whether any satisfies the assumptions.
                (outcome.domain, findings.statistics.ruled_out) = (BY_INVARIANTS.into(), 0);
                outcome.addendum = Some(addendum);
            }
            Self::Domain(name, proof) => {
                findings.read_stdin |= proof.read_stdin;
                findings.statistics.paths += proof.statistics.paths;
                findings.statistics.ruled_out += proof.statistics.ruled_out;
                outcome.domain = name.into();
            }
            Self::Error(bug) => findings.bugs.push(*bug),
        }
    }
}
