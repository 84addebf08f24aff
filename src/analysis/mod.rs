//! Runs a program in the domain that was asked for.

mod concolic;
mod detached;
mod fixpoints;
mod log;
mod provers;
mod session;
mod solvers;
mod workers;

use std::time::Instant;

use symjit_domains::{Abstraction, TermDomain};
use symjit_explore::{Cause, Execution, Findings, Limits, Statistics};
use symjit_limits::Stage;
use symjit_runtime::Streams;
use symjit_transform::{Arguments, Lift, MemoryModel, Purpose, Seeds};

pub use self::detached::{GRACE, run_detached};
pub use self::session::Session;
use crate::pipeline::{Recipe, Transformed, unloadable};
use crate::recording::Recording;
use crate::report::{Describer, Report};
use crate::{Error, Options, Program};

/// One run of a program.
#[derive(Clone, Copy)]
struct Run<'a> {
    program: &'a Program,
    options: &'a Options,
    session: &'a Session,
}

/// What a run has found, and by what means.
pub struct Analysed {
    pub findings: Findings,
    /// The domain that the verdict comes from.
    pub domain: String,
    pub solver: String,
    pub addendum: Option<provers::Addendum>,
    /// The work of each worker's solver.
    pub queries: Vec<symjit_solver::Stats>,
}

/// What a run gives. Its tests are in its [`Session`].
pub struct Results {
    pub report: Report,
    /// Empty unless the options ask for it.
    pub recording: Recording,
}

/// The ways to compute with a program's values.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    Terms,
    Concolic,
    /// Terms, and the domains that the program names.
    Mixed,
    /// Joins and widening.
    Fixpoints,
    /// Predicates, and their refinement.
    Refinement,
}

impl Method {
    fn of(program: &Program, options: &Options) -> Self {
        let names_domains = ["symjit_lift", "symjit_lift_long"]
            .iter()
            .any(|name| program.module.lookup(name).is_some());
        match &*options.domain {
            "concolic" => Self::Concolic,
            "term" if names_domains => Self::Mixed,
            "term" => Self::Terms,
            _ if options.is_refinement() => Self::Refinement,
            _ => Self::Fixpoints,
        }
    }
}

/// How a run with these options transforms a program. It does not depend on which abstract domain is used.
pub fn recipe(program: &Program, options: &Options) -> Result<Recipe, Error> {
    let (method, mut recipe) = (Method::of(program, options), Recipe::new(options)?);
    recipe.lift = options.lift.unwrap_or(if method == Method::Fixpoints {
        Lift::Loops
    } else {
        Lift::Inputs
    });
    recipe.merge &= method == Method::Terms;
    recipe.preparation.note_variables |= matches!(method, Method::Mixed | Method::Fixpoints);
    Ok(recipe)
}

/// Analyses a program. After an error that says which limit is spent, the session has the results.
pub fn run(
    program: &Program,
    options: &Options,
    session: &Session,
    progress: &mut dyn FnMut(&Statistics),
) -> Result<Results, Error> {
    options.validate()?;
    let run = Run { program, options, session };
    let progress = &mut |statistics: &Statistics| {
        session.note_statistics(statistics);
        progress(statistics);
    };
    let (mut transformed, mut outcome) =
        run.until_propagated(recipe(program, options)?, |transformed| {
            match Method::of(program, options) {
                Method::Terms => {
                    run.search(transformed, &run.search_options(), Ok, TermDomain::solver, progress)
                }
                Method::Concolic => run.concolic(transformed, progress),
                Method::Refinement => run.refinement(transformed),
                Method::Fixpoints if !transformed.has_threads() => run.fixpoints(transformed),
                Method::Mixed | Method::Fixpoints => {
                    let abstraction = |terms| run.abstraction(&options.domain, terms);
                    run.search(
                        transformed,
                        &run.search_options(),
                        abstraction,
                        Abstraction::solver,
                        progress,
                    )
                }
            }
        })?;
    let describe = |transformed: &Transformed, outcome| {
        transformed.describer(program).report(
            outcome,
            transformed.premises(program, options.checks),
            options,
        )
    };
    let has_alarm = outcome.findings.bugs.is_empty()
        && outcome
            .findings
            .reasons
            .iter()
            .any(|reason| matches!(reason.cause, Cause::Alarm(..) | Cause::Unrefined(_)));
    let (mut invariants, addendum) = (None, outcome.addendum.take());
    if has_alarm && let Some((concrete, confirmed)) = run.confirm_alarms()? {
        let alarmed = describe(
            &std::mem::replace(&mut transformed, concrete),
            std::mem::replace(&mut outcome, confirmed),
        );
        invariants = Some(alarmed.invariants);
    }
    let record = std::mem::take(&mut outcome.findings.record);
    let mut report = describe(&transformed, outcome);
    addendum.into_iter().for_each(|addendum| addendum.add_to(&mut report));
    report.invariants = invariants.unwrap_or(report.invariants);
    session.finish(&mut report)?;
    let recording = transformed.describer(program).recording(record, &report);
    Ok(Results { report, recording })
}

impl Run<'_> {
    fn search_options(&self) -> symjit_explore::Options {
        let options = self.options;
        symjit_explore::Options {
            checks: options.checks,
            order: options.order,
            seed: options.seed,
            limits: self.session.limits.clone(),
            stdin_bytes: options.symbolic_stdin,
            arbitrary_undefined: options.undefined_is_arbitrary,
            state_matching: options.state_matching,
            read_sets: options.read_sets,
            // Any step may empty a store buffer.
            order_reduction: options.order_reduction
                && options.memory_model == MemoryModel::Sequential,
            follow_examples: false,
            max_effort: None,
            share: None,
            keep_going: options.keep_going,
            testing: options.testing,
            record: options.record,
            has_terms: false,
            is_last: options.is_last,
        }
    }

    fn abstraction(&self, domain: &str, terms: TermDomain) -> Result<Abstraction, Error> {
        Abstraction::new(&self.options.catalogue, domain, terms).map_err(Error::new)
    }

    /// Transforms the program and analyses it, once more if the points-to analysis turns out to have been fooled.
    fn until_propagated(
        &self,
        mut recipe: Recipe,
        mut analyse: impl FnMut(&Transformed) -> Result<Analysed, Error>,
    ) -> Result<(Transformed, Analysed), Error> {
        loop {
            let transformed = recipe.realise(self.program, &self.session.limits)?;
            self.session
                .begin(&transformed, transformed.premises(self.program, self.options.checks));
            let outcome = analyse(&transformed)?;
            let was_fooled = outcome
                .findings
                .reasons
                .iter()
                .any(|reason| matches!(reason.cause, Cause::Unpropagated));
            let is_settled = !outcome.findings.bugs.is_empty() && !self.options.keep_going;
            if !was_fooled || recipe.seeds == Seeds::AllMemory || is_settled {
                return Ok((transformed, outcome));
            }
            recipe.seeds = Seeds::AllMemory;
        }
    }
}

/// The settings and the domain for a run that has no abstract values.
pub fn concrete_setting(
    program: &Program,
    options: &Options,
    limits: &Limits,
) -> Result<(symjit_explore::Options, TermDomain), Error> {
    let session = &Session::new(options, limits.clone(), Instant::now());
    let search = Run { program, options, session }.search_options();
    let domain = solvers::embedded(&search.limits)?;
    Ok((search, domain))
}

/// Runs a program once, and gives `describe` the result.
pub fn execute<T>(
    program: &Program,
    options: &Options,
    limits: &Limits,
    arguments: Vec<Vec<u8>>,
    streams: Streams,
    describe: impl FnOnce(&Describer, Execution) -> T,
) -> Result<T, Error> {
    let mut recipe = Recipe { seeds: Seeds::Inputs, merge: false, ..Recipe::new(options)? };
    (recipe.preparation.purpose, recipe.preparation.arguments) =
        (Purpose::Execute, Arguments::Fixed(arguments));
    let transformed = recipe.realise(program, limits)?;
    let _stage = limits.enter(Stage::Execution);
    let execution = symjit_explore::execute(
        transformed.runnable(),
        solvers::embedded(limits)?,
        streams,
        options.checks,
        limits.clone(),
    );
    Ok(describe(
        &transformed.describer(program),
        execution.map_err(|error| unloadable(program, error))?,
    ))
}
