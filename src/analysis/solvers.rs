//! Sets up the solver and its log.

use std::fs::File;
use std::io::{BufWriter, Read, Write};
use std::path::Path;

use symjit_domains::TermDomain;
use symjit_explore::Limits;
use symjit_solver::{Backend, Config};

use crate::{Error, Options, Program, Solver};

fn start(
    backend: Backend,
    log: Option<Box<dyn Write + Send>>,
    limits: &Limits,
) -> Result<TermDomain, Error> {
    let config =
        Config { backend, log, deadline: limits.deadline, interrupt: limits.interrupt.clone() };
    symjit_solver::Solver::new(config).map(TermDomain::new).map_err(Error::new)
}

/// The term domain for a run that asks it little or nothing.
pub fn embedded(limits: &Limits) -> Result<TermDomain, Error> {
    start(Backend::Embedded, None, limits)
}

/// The term domain with the solver that the options ask for.
pub fn chosen(program: &Program, options: &Options, limits: &Limits) -> Result<TermDomain, Error> {
    let backend = match &options.solver {
        Solver::Auto => Backend::Auto,
        Solver::Embedded => Backend::Embedded,
        Solver::Z3 => Backend::Z3,
        Solver::Cvc5 => Backend::Cvc5,
        Solver::Bitwuzla => Backend::Bitwuzla,
        Solver::Yices => Backend::Yices,
        Solver::Command(words) => Backend::Command(words.clone()),
    };
    // A missing solver is found before an earlier log is replaced.
    let without_log = start(backend.clone(), None, limits)?;
    options
        .smt_log
        .as_deref()
        .map_or(Ok(without_log), |path| start(backend, Some(create_log(program, path)?), limits))
}

/// Creates the SMT log. It replaces only a file that is empty or looks like an SMT script itself.
fn create_log(program: &Program, path: &Path) -> Result<Box<dyn Write + Send>, Error> {
    let failed = |cause: &dyn std::fmt::Display| {
        Error::new(format!("cannot write the SMT log {}: {cause}", path.display()))
    };
    if path.is_file() {
        let mut start = Vec::new();
        File::open(path)
            .and_then(|file| file.take(1 << 12).read_to_end(&mut start))
            .map_err(|error| failed(&error))?;
        let start = String::from_utf8_lossy(&start);
        let is_script = start.is_empty()
            || start.starts_with("; The queries that symjit")
            || start
                .lines()
                .find(|line| !line.starts_with(';'))
                .is_some_and(|line| line.starts_with("(set-"));
        let is_input =
            program.paths.iter().any(|input| input.canonicalize().ok() == path.canonicalize().ok());
        if is_input || !is_script {
            return Err(failed(
                &"that file exists and is not an SMT log; remove it or choose another name",
            ));
        }
    }
    Ok(Box::new(BufWriter::new(File::create(path).map_err(|error| failed(&error))?)))
}
