//! The commands.

mod arguments;
mod progress;

use std::io::{self, BufReader, BufWriter, IsTerminal, Write};
use std::process::ExitCode;
use std::sync::atomic::Ordering;
use std::time::Instant;

use arguments::{Cli, Command, Exec, Phase, Run, Sources, Transform};
use clap::Parser;
use progress::Progress;
use symjit_explore::Execution;
use symjit_runtime::{Stdin, Streams};
use symjit_transform::{Purpose, Seeds};

use crate::program::with_large_stack;
use crate::{Error, Program, Verdict, pipeline};

const BAD_INPUT: u8 = 2;
/// How `exec` ends after an error in the program: as a process that aborts does.
const EXEC_FAILED: u8 = 134;
/// How `exec` ends when symjit cannot go on.
const EXEC_UNFINISHED: u8 = 125;
/// How a process ends that is interrupted twice.
const INTERRUPTED: i32 = 130;

/// Runs the `symjit` command with the arguments of this process.
pub fn main() -> ExitCode {
    let started = Instant::now();
    let command = Cli::parse().command;
    let status = with_large_stack(|| match &command {
        Command::Run(args) => run(args, started),
        Command::Exec(args) => exec(args),
        Command::Transform(args) => transform(args),
        Command::Fmt(sources) => {
            print(&symjit_ir::print::print(&load(sources)?.module)).map(|()| 0)
        }
    });
    ExitCode::from(status.unwrap_or_else(|error| {
        complain(&format!("{error}\n"));
        BAD_INPUT
    }))
}

fn load(sources: &Sources) -> Result<Program, Error> {
    Program::compile(&sources.files, &sources.compile_options())
}

/// A reader that has seen enough, such as `head`, is no error.
fn print(text: &str) -> Result<(), Error> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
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

fn run(args: &Run, started: Instant) -> Result<u8, Error> {
    let (program, options) = (load(&args.subject.sources)?, args.options());
    let interrupt = options.interrupt.clone();
    // Without the handler Ctrl-C still ends the process, only with no result.
    let _ = ctrlc::set_handler(move || {
        if interrupt.swap(true, Ordering::Relaxed) {
            std::process::exit(INTERRUPTED);
        }
    });
    let mut progress = Progress::new(started);
    let report =
        pipeline::run(&program, &options, started, &mut |statistics| progress.update(statistics))?;
    drop(progress);
    print(&if args.json { report.to_json() + "\n" } else { report.to_string() })?;
    Ok(match report.verdict {
        Verdict::Safe => 0,
        Verdict::Unsafe => 1,
        Verdict::Unknown => 3,
    })
}

fn exec(args: &Exec) -> Result<u8, Error> {
    let sources = &args.subject.sources;
    let words =
        std::iter::once(sources.files[0].as_os_str()).chain(args.args.iter().map(AsRef::as_ref));
    let arguments = words.map(|word| word.as_encoded_bytes().to_vec()).collect();
    let stdout: Box<dyn Write> = if io::stdout().is_terminal() {
        Box::new(io::stdout())
    } else {
        Box::new(BufWriter::new(io::stdout()))
    };
    let streams = Streams::new(
        Stdin::Reader(Box::new(BufReader::new(io::stdin()))),
        Some([stdout, Box::new(io::stderr())]),
    );
    pipeline::execute(
        &load(sources)?,
        &args.options(),
        arguments,
        streams,
        |describer, execution| {
            let (message, status) = match execution {
                Execution::Exited(status) => return status,
                Execution::Failed(bug) => (describer.error(&bug).to_string(), EXEC_FAILED),
                Execution::Unfinished(reason) => {
                    (describer.reason(&reason).to_string(), EXEC_UNFINISHED)
                }
                Execution::Infeasible => (
                    "an assumption does not hold: under `exec`, every input is zero\n".into(),
                    EXEC_UNFINISHED,
                ),
            };
            complain(&message);
            status
        },
    )
}

fn transform(args: &Transform) -> Result<u8, Error> {
    let (program, options) = (load(&args.subject.sources)?, args.options());
    let arguments = pipeline::arguments(&options)?;
    let mut module = pipeline::make_abstract(
        &program,
        &options,
        Purpose::Print,
        arguments,
        Seeds::Uninitialised,
    )?
    .module;
    if args.phase == Phase::Realise {
        pipeline::realise(&mut module);
    }
    print(&symjit_ir::print::print(&module)).map(|()| 0)
}
