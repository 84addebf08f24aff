//! Tries a proof for any number of threads beside a search that has them.

use symjit_explore::{Counted, Work, count_threads};
use symjit_transform::{MemoryModel, Seeds};

use super::{Conclusion, Prover};
use crate::Error;
use crate::analysis::{Run, solvers};
use crate::pipeline::{Recipe, Transformed};

/// The name of the method, where a report has that of a domain.
const BY_COUNTING: &str = "counting";
/// The search's time at the first attempt, in nanoseconds. There is one whenever that has grown fourfold.
const FIRST_ATTEMPT_AT: u64 = 20_000_000;
/// An attempt gets one unit of fuel for this many nanoseconds of the search.
const NANOSECONDS_PER_FUEL: u64 = 2;
/// The most fuel for an attempt that no search waits behind.
const MAX_EFFORT: u64 = 1 << 28;

pub struct Counting<'a> {
    run: Run<'a>,
    transformed: Option<Transformed>,
    /// `None` once it has failed for good.
    next_attempt: Option<u64>,
}

impl Prover for Counting<'_> {
    fn keep_pace(&mut self, work: Work) -> Option<Conclusion> {
        let time = work.nanoseconds();
        self.next_attempt.filter(|&due| due <= time)?;
        self.next_attempt = Some(4 * time);
        self.work(time / NANOSECONDS_PER_FUEL)
    }

    fn work(&mut self, effort: u64) -> Option<Conclusion> {
        self.next_attempt?;
        match self.count(effort.min(MAX_EFFORT)) {
            Ok(Counted::Safe(findings)) => return Some(Conclusion::Domain(BY_COUNTING, findings)),
            Ok(Counted::Unfinished) => {}
            Ok(Counted::Failed) | Err(_) => self.next_attempt = None,
        }
        None
    }
}

impl<'a> Counting<'a> {
    /// `None` if it could not succeed. `transformed` is what the search runs.
    pub fn new(run: Run<'a>, transformed: &Transformed) -> Option<Self> {
        let is_suited = run.options.memory_model == MemoryModel::Sequential
            && transformed.module.lookup("pthread_join").is_none();
        is_suited.then_some(Self { run, transformed: None, next_attempt: Some(FIRST_ATTEMPT_AT) })
    }

    fn count(&mut self, effort: u64) -> Result<Counted, Error> {
        let run = self.run;
        let transformed = match &mut self.transformed {
            Some(transformed) => transformed,
            empty => {
                let mut recipe = Recipe { seeds: Seeds::AllMemory, ..Recipe::new(run.options)? };
                (recipe.preparation.counts_threads, recipe.preparation.note_variables) =
                    (true, false);
                empty.insert(recipe.realise(run.program, &run.session.limits)?)
            }
        };
        let search = symjit_explore::Options { max_effort: Some(effort), ..run.search_options() };
        Ok(count_threads(transformed.runnable(), solvers::embedded(&search.limits)?, &search))
    }
}
