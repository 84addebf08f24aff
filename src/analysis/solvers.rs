//! Sets up the solver.

use std::io::Write;

use symjit_domains::TermDomain;
use symjit_explore::Limits;
use symjit_solver::{Backend, Config};

use super::Run;
use crate::{Error, Solver};

fn start(
    backend: Backend,
    log: Option<Box<dyn Write + Send>>,
    limits: &Limits,
) -> Result<symjit_solver::Solver, Error> {
    let config = Config { backend, log, limits: limits.clone() };
    symjit_solver::Solver::new(config).map_err(Error::new)
}

/// The term domain for a run that asks it little or nothing.
pub fn embedded(limits: &Limits) -> Result<TermDomain, Error> {
    for_provers(limits).map(TermDomain::new)
}

/// The embedded solver, so that what the provers find does not depend on what is installed.
pub(super) fn for_provers(limits: &Limits) -> Result<symjit_solver::Solver, Error> {
    start(Backend::Embedded, None, limits)
}

/// The term domain with the solver that the options ask for.
pub(super) fn chosen(run: &Run, limits: &Limits) -> Result<TermDomain, Error> {
    chosen_solver(run, limits).map(TermDomain::new)
}

pub(super) fn chosen_solver(run: &Run, limits: &Limits) -> Result<symjit_solver::Solver, Error> {
    let backend = match &run.options.solver {
        Solver::Auto => Backend::Auto,
        Solver::Embedded => Backend::Embedded,
        Solver::Z3 => Backend::Z3,
        Solver::Cvc5 => Backend::Cvc5,
        Solver::Bitwuzla => Backend::Bitwuzla,
        Solver::Yices => Backend::Yices,
        Solver::Command(words) => Backend::Command(words.clone()),
    };
    // A missing solver is found before the log is opened.
    let mut solver = start(backend.clone(), None, limits)?;
    if let Some(log) = &run.session.log {
        solver = start(backend, Some(log.open(run.program, &limits.custody)?), limits)?;
    }
    run.session.note_solver(solver.name());
    Ok(solver)
}
