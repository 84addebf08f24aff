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
) -> Result<TermDomain, Error> {
    let config = Config { backend, log, limits: limits.clone() };
    symjit_solver::Solver::new(config).map(TermDomain::new).map_err(Error::new)
}

/// The term domain for a run that asks it little or nothing.
pub fn embedded(limits: &Limits) -> Result<TermDomain, Error> {
    start(Backend::Embedded, None, limits)
}

/// The term domain with the solver that the options ask for.
pub(super) fn chosen(run: &Run, limits: &Limits) -> Result<TermDomain, Error> {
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
    let mut terms = start(backend.clone(), None, limits)?;
    if let Some(log) = &run.session.log {
        terms = start(backend, Some(log.open(run.program, &limits.custody)?), limits)?;
    }
    run.session.note_solver(terms.solver().name());
    Ok(terms)
}
