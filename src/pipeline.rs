//! From a parsed program to a result: preparation, the two phases, and the search.

use std::fs::File;
use std::io::{BufWriter, Read, Write};
use std::path::Path;
use std::time::Instant;

use symjit_domains::TermDomain;
use symjit_explore::{Cause, Check, Execution, Limits, Statistics};
use symjit_ir::Module;
use symjit_ir::interface::SeedSite;
use symjit_runtime::{LoadError, Streams};
use symjit_solver::{Backend, Config};
use symjit_transform::{Arguments, Assumption, Purpose, Seeds};

use crate::report::{Describer, Report};
use crate::{Error, Options, Program, Solver, SymbolicArguments, library};

/// The most arbitrary arguments, and the most bytes in each.
const MAX_SYMBOLIC_ARGUMENT: u32 = 1 << 12;

/// A program after phase 1.
pub struct Abstracted {
    pub module: Module,
    pub assumptions: Vec<Assumption>,
}

pub fn make_abstract(
    program: &Program,
    options: &Options,
    purpose: Purpose,
    arguments: Arguments,
    seeds: Seeds,
) -> Result<Abstracted, Error> {
    let preparation = symjit_transform::Options {
        purpose,
        entry: options.entry.clone(),
        arguments,
        check_overflow: options.checks.contains(Check::Overflow),
        check_leaks: options.checks.contains(Check::Leak),
        arbitrary_undefined: options.undefined_is_arbitrary,
    };
    let mut module = program.module.clone();
    let assumptions = symjit_transform::prepare(&mut module, &preparation, library::link)
        .map_err(|error| program.error_at(error.loc, error.message))?;
    check_our_work(&module, "preparation");
    symjit_transform::make_abstract(&mut module, seeds, options.merge_paths);
    check_our_work(&module, "phase 1");
    Ok(Abstracted { module, assumptions })
}

pub fn realise(module: &mut Module) -> Vec<SeedSite> {
    let seeds = symjit_transform::realise(module);
    check_our_work(module, "phase 2");
    seeds
}

/// In tests, every pass is held to the verifier.
fn check_our_work(module: &Module, pass: &str) {
    if cfg!(debug_assertions)
        && let Err(error) = symjit_ir::verify::verify(module)
    {
        panic!("{pass} made invalid IR: {error}");
    }
}

/// The command line of a program that is explored.
pub fn arguments(options: &Options) -> Result<Arguments, Error> {
    match options.symbolic_arguments {
        None => Ok(Arguments::Fixed(vec![b"program".to_vec()])),
        Some(SymbolicArguments { min, max, len })
            if min <= max && max.max(len) <= MAX_SYMBOLIC_ARGUMENT =>
        {
            Ok(Arguments::Arbitrary { min, max, len })
        }
        Some(_) => Err(Error::new(format!(
            "`--sym-args MIN MAX LEN` needs MIN <= MAX, and MAX and LEN of at most {MAX_SYMBOLIC_ARGUMENT}"
        ))),
    }
}

fn limits(options: &Options, started: Instant) -> Limits {
    let deadline = options.timeout.and_then(|timeout| started.checked_add(timeout));
    Limits { deadline, interrupt: options.interrupt.clone(), max_memory: options.max_memory }
}

fn unloadable(program: &Program, error: LoadError) -> Error {
    program.error_at(None, format!("symjit cannot load {}", error.0))
}

/// Explores a program. The time limit counts from `started`.
pub fn run(
    program: &Program,
    options: &Options,
    started: Instant,
    progress: &mut dyn FnMut(&Statistics),
) -> Result<Report, Error> {
    let search = symjit_explore::Options {
        checks: options.checks,
        order: options.order,
        seed: options.seed,
        limits: limits(options, started),
        state_matching: options.state_matching,
        order_reduction: options.order_reduction,
        stdin_bytes: options.symbolic_stdin,
        arbitrary_undefined: options.undefined_is_arbitrary,
    };
    let mut seeds = Seeds::Uninitialised;
    loop {
        let Abstracted { mut module, assumptions } =
            make_abstract(program, options, Purpose::Explore, arguments(options)?, seeds)?;
        let sites = realise(&mut module);
        let domain = term_domain(program, options, &search.limits)?;
        let mut solver = None;
        let finish =
            |domain: &TermDomain| solver = Some((domain.solver().name(), domain.solver().stats()));
        let realised = symjit_explore::Program { module: &module, seeds: &sites };
        let findings = symjit_explore::explore(realised, domain, &search, progress, finish)
            .map_err(|error| unloadable(program, error))?;
        if seeds != Seeds::AllMemory
            && findings.reasons.iter().any(|reason| matches!(reason.cause, Cause::Unpropagated))
        {
            seeds = Seeds::AllMemory;
            continue;
        }
        let describer = Describer { module: &module, texts: &program.texts };
        return Ok(describer.report(
            findings,
            &assumptions,
            options,
            solver.unwrap_or_default(),
            started.elapsed(),
        ));
    }
}

/// Runs a program once, and gives `describe` the result.
pub fn execute<T>(
    program: &Program,
    options: &Options,
    arguments: Vec<Vec<u8>>,
    streams: Streams,
    describe: impl FnOnce(&Describer, Execution) -> T,
) -> Result<T, Error> {
    let limits = limits(options, Instant::now());
    let mut module = make_abstract(
        program,
        options,
        Purpose::Execute,
        Arguments::Fixed(arguments),
        Seeds::Inputs,
    )?
    .module;
    let seeds = realise(&mut module);
    let domain =
        term_domain(program, &Options { solver: Solver::Embedded, ..options.clone() }, &limits)?;
    let realised = symjit_explore::Program { module: &module, seeds: &seeds };
    let execution = symjit_explore::execute(realised, domain, streams, options.checks, limits)
        .map_err(|error| unloadable(program, error))?;
    Ok(describe(&Describer { module: &module, texts: &program.texts }, execution))
}

fn term_domain(program: &Program, options: &Options, limits: &Limits) -> Result<TermDomain, Error> {
    let backend = match &options.solver {
        Solver::Auto => Backend::Auto,
        Solver::Embedded => Backend::Embedded,
        Solver::Z3 => Backend::Z3,
        Solver::Cvc5 => Backend::Cvc5,
        Solver::Bitwuzla => Backend::Bitwuzla,
        Solver::Yices => Backend::Yices,
        Solver::Command(words) => Backend::Command(words.clone()),
    };
    let config = |log| Config {
        backend: backend.clone(),
        log,
        deadline: limits.deadline,
        interrupt: limits.interrupt.clone(),
    };
    let start =
        |log| symjit_solver::Solver::new(config(log)).map(TermDomain::new).map_err(Error::new);
    // A missing solver is found before an earlier log is replaced.
    let without_log = start(None)?;
    options
        .smt_log
        .as_deref()
        .map_or(Ok(without_log), |path| start(Some(create_log(program, path)?)))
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
