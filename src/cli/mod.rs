//! The commands.

mod arguments;
mod destination;
mod exec;
mod harnesses;
mod logging;
mod outputs;
mod progress;
mod replay;
mod run;
mod seed;
mod test_directory;
mod watchdog;

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Instant;

use arguments::{Cli, Command, DomainsAction, Phase, Sources, Transform};
use clap::{CommandFactory, Parser};
use symjit_domains::Catalogue;
use symjit_limits::Limits;
use symjit_transform::Purpose;
use watchdog::Watchdog;

use crate::program::{read_text, with_large_stack};
use crate::{Error, Options, Program, Report, Verdict, analysis, course};

const BAD_INPUT: u8 = 2;

/// Runs the `symjit` command with the arguments of this process.
pub fn main() -> ExitCode {
    main_with(Catalogue::default())
}

/// Runs the `symjit` command with the domains of a catalogue, which may have your own.
pub fn main_with(catalogue: Catalogue) -> ExitCode {
    if let Some(status) = crate::compile::cargo::wrap_rustc() {
        return status;
    }
    let catalogue = Arc::new(catalogue);
    let started = Instant::now();
    watchdog::survive_file_size_limit();
    let Cli { mut command, verbose } = Cli::parse_from(arguments::respell(std::env::args_os()));
    if let Err(error) = logging::start(verbose).and_then(|()| command.open_task()) {
        return ExitCode::from(exit_status(Err(error)));
    }
    let status = with_large_stack(|| match &command {
        Command::Run(args) => run::run(args, catalogue, started),
        Command::Compare(args) => run::compare(args, catalogue, started),
        Command::Replay(args) => replay::replay(args, started),
        Command::Export(args) => replay::export(args),
        Command::Examples(args) => {
            print(&course::command(args, &Watchdog::unlimited().limits.custody)?).map(|()| 0)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "symjit", &mut script);
            print_bytes(&script).map(|()| 0)
        }
        Command::Domains { action: None } => list_domains(&catalogue),
        Command::Domains { action: Some(DomainsAction::Check { name }) } => {
            check_domain(&catalogue, name)
        }
        Command::Merge { files, json } => merge(files, *json),
        Command::Exec(args) => exec::exec(args, started),
        Command::Transform(args) => transform(args),
        Command::Fmt(sources) => {
            let limits = &Watchdog::unlimited().limits;
            let program =
                Program::compile(&sources.files, "main", &sources.compile_options(None), limits)?;
            print(&symjit_ir::print::print(&program.module)).map(|()| 0)
        }
    });
    ExitCode::from(exit_status(status))
}

fn exit_status(status: Result<u8, Error>) -> u8 {
    status.unwrap_or_else(|error| {
        complain(&format!("{error}\n"));
        BAD_INPUT
    })
}

fn load(sources: &Sources, options: &Options, limits: &Limits) -> Result<Program, Error> {
    let compiling = sources.compile_options(options.compiler_checks());
    Program::compile(&sources.files, &options.entry, &compiling, limits)
}

fn print(text: &str) -> Result<(), Error> {
    print_bytes(text.as_bytes())
}

fn print_bytes(bytes: &[u8]) -> Result<(), Error> {
    print_with(|stdout| stdout.write_all(bytes))
}

/// A reader that has seen enough, such as `head`, is no error.
fn print_with(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    let mut stdout = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the result: {error}")))
        }
        _ => Ok(()),
    }
}

/// If standard error is closed, there is nobody left to tell.
fn complain(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Prints a report, and gives the exit code of its verdict.
fn conclude(report: &Report, json: bool) -> Result<u8, Error> {
    // A counterexample can have millions of values, so its text is never held as a whole.
    print_with(|stdout| {
        if !json {
            return write!(stdout, "{report}");
        }
        serde_json::to_writer_pretty(&mut *stdout, report)?;
        writeln!(stdout)
    })?;
    Ok(exit_code(report.verdict))
}

fn exit_code(verdict: Verdict) -> u8 {
    match verdict {
        Verdict::Safe => 0,
        Verdict::Unsafe => 1,
        Verdict::Unknown => 3,
    }
}

fn transform(args: &Transform) -> Result<u8, Error> {
    let limits = &Watchdog::unlimited().limits;
    let options = args.options()?;
    let program = load(&args.subject.sources, &options, limits)?;
    let mut recipe = analysis::recipe(&program, &options)?;
    recipe.preparation.purpose = Purpose::Print;
    let transformed = if args.phase == Phase::Realise {
        recipe.realise(&program, limits)?
    } else {
        recipe.make_abstract(&program, limits)?
    };
    print(&symjit_ir::print::print(&transformed.module)).map(|()| 0)
}

fn list_domains(catalogue: &Catalogue) -> Result<u8, Error> {
    let domains = catalogue.list();
    let width = domains.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    let rows: String = domains
        .iter()
        .map(|(name, description)| format!("{name:width$}  {description}\n"))
        .collect();
    print(&format!(
        "{rows}\nJoin names with `+` for a reduced product, as in `--domain interval+parity`.\n"
    ))
    .map(|()| 0)
}

fn check_domain(catalogue: &Catalogue, name: &str) -> Result<u8, Error> {
    let report = catalogue.check(name).map_err(Error::new)?;
    print(&format!("{}\n", report.to_string().trim_end())).map(|()| u8::from(!report.is_sound()))
}

fn merge(files: &[PathBuf], json: bool) -> Result<u8, Error> {
    let read = |path: &PathBuf| {
        let name = path.display().to_string();
        let report = Report::from_json(&read_text(path)?)
            .map_err(|error| Error::new(format!("{name}: {}", error.message)))?;
        Ok((name, report))
    };
    conclude(&Report::merge(files.iter().map(read).collect::<Result<_, Error>>()?)?, json)
}
