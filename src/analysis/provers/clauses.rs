//! Gives a prover of clauses its program, runs the inputs that it suspects, and describes its proof.

use symjit_explore::{Bug, try_inputs};
use symjit_prove::{
    Leniency, Meter, NANOSECONDS_PER_EFFORT, Proof, Prover, Step, Stop, Suspect, Task,
};

use super::Conclusion;
use crate::Error;
use crate::analysis::{Run, solvers};
use crate::pipeline::{Recipe, Transformed};
use crate::report::{Describer, Invariant, LARGE_ALLOCATIONS, Report, Round};

/// The fuel of a suspected run: some to start with, and some for each of its rounds.
const SUSPECT_FUEL: (u64, u64) = (1 << 22, 200);

/// What a prover adds to a report.
#[derive(Default)]
pub struct Addendum {
    invariants: Vec<Invariant>,
    script: Option<String>,
    assumptions: Vec<String>,
    pub(super) rounds: Vec<Round>,
}

impl Addendum {
    pub fn add_to(self, report: &mut Report) {
        let end = self.rounds.last().and_then(|round| round.path.last());
        for reason in report.reasons.iter_mut().filter(|reason| reason.limit().is_none()) {
            reason.location = end.cloned();
        }
        (report.invariants, report.proof, report.rounds) =
            (self.invariants, self.script, self.rounds);
        let known = report.assumptions.clone();
        report.assumptions.extend(self.assumptions.into_iter().filter(|it| !known.contains(it)));
    }
}

pub struct Setting<'a> {
    run: Run<'a>,
    prepared: Transformed,
    /// What a suspected input is run on.
    realised: &'a Transformed,
}

impl<'a> Setting<'a> {
    pub fn new(run: Run<'a>, realised: &'a Transformed) -> Result<Self, Error> {
        let mut recipe = Recipe::new(run.options)?;
        (recipe.preparation.is_for_proof, recipe.preparation.note_variables) = (true, false);
        Ok(Self { run, prepared: recipe.prepare(run.program)?, realised })
    }

    pub fn task(&self) -> Task<'_> {
        let options = self.run.options;
        let harmless = symjit_ir::interface::Fault::ALL
            .iter()
            .copied()
            .filter(|&fault| symjit_explore::only_ends_path(fault, options.checks));
        Task::new(
            &self.prepared.module,
            Leniency {
                harmless: harmless.collect(),
                ignores_large_arrays: options.assume_no_overflow,
            },
        )
    }

    pub fn describer(&self) -> Describer<'_> {
        self.prepared.describer(self.run.program)
    }

    /// Lets a prover work until it has a verdict, or gives up.
    pub fn drive(
        &self,
        prover: &mut dyn Prover,
        meter: &Meter,
    ) -> Result<Option<Conclusion>, Stop> {
        loop {
            match prover.step(meter)? {
                Step::Proves(proof) => {
                    return Ok(Some(Conclusion::Invariants(self.describe(proof, meter))));
                }
                // One who wants every error needs the search to go on.
                Step::Suspects(_)
                    if self.run.options.keep_going && self.run.options.is_search() => {}
                Step::Suspects(suspect) => {
                    if let Some(bug) = self.confirm(&suspect, meter) {
                        return Ok(Some(Conclusion::Error(Box::new(bug))));
                    }
                }
                Step::GoesOn => {}
                Step::GivesUp => return Ok(None),
            }
        }
    }

    fn confirm(&self, suspect: &Suspect, meter: &Meter) -> Option<Bug> {
        let _span = tracing::info_span!("run a suspect", suspect.rounds).entered();
        let (options, mut left) =
            (self.run.search_options(), SUSPECT_FUEL.0 + SUSPECT_FUEL.1 * suspect.rounds);
        // Its loops are simple, so a unit of fuel is about a nanosecond.
        let may_go_on = |fuel| {
            left = left.saturating_sub(fuel);
            left > 0 && meter.spend((fuel / NANOSECONDS_PER_EFFORT) as usize).is_ok()
        };
        try_inputs(
            self.realised.runnable(),
            solvers::embedded(&options.limits).ok()?,
            &options,
            &suspect.inputs,
            may_go_on,
        )
        .ok()?
    }

    fn describe(&self, proof: Proof, meter: &Meter) -> Addendum {
        let options = self.run.options;
        let proof = if options.invariants || options.proof { proof.shrunk(meter) } else { proof };
        let invariants = if options.invariants { proof.invariants() } else { Vec::new() };
        let assumptions = [
            (proof.has_recursion(), "the stack has room for any depth of recursion"),
            (
                proof.ignores_large_arrays(),
                "the size of a variable-length array does not overflow: it is from 0 to 2 GiB",
            ),
            (proof.needs_large_allocations_to_fail(), LARGE_ALLOCATIONS),
        ];
        Addendum {
            invariants: invariants
                .iter()
                .map(|invariant| self.describer().proved_invariant(invariant))
                .collect(),
            script: options.proof.then(|| proof.script()),
            assumptions: assumptions.into_iter().filter(|it| it.0).map(|it| it.1.into()).collect(),
            rounds: Vec::new(),
        }
    }
}
