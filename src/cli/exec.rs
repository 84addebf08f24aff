//! `exec`: one run with the program's own input, output and exit code.

use std::io::{self, BufReader, BufWriter, IsTerminal, Write};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use symjit_explore::Execution;
use symjit_runtime::{Stdin, Streams};

use super::arguments::Exec;
use super::watchdog::{Watchdog, briefly};
use super::{complain, load};
use crate::report::{Describer, Reason};
use crate::{Error, analysis};

/// How it ends after an error in the program: as a process that aborts does.
const FAILED: u8 = 134;
/// How it ends when symjit cannot go on.
const UNFINISHED: u8 = 125;

pub fn exec(args: &Exec, started: Instant) -> Result<u8, Error> {
    let (sources, options) = (&args.subject.sources, args.options()?);
    let watchdog = Watchdog::new(options.limits(started));
    let limits = &watchdog.limits;
    let words =
        std::iter::once(sources.files[0].as_os_str()).chain(args.args.iter().map(AsRef::as_ref));
    let arguments = words.map(|word| word.as_encoded_bytes().to_vec()).collect();
    let buffered = Buffered(Arc::new(BufWriter::new(io::stdout()).into()));
    let stdout: Box<dyn Write> = if io::stdout().is_terminal() {
        Box::new(io::stdout())
    } else {
        Box::new(buffered.clone())
    };
    let streams = Streams::new(
        Stdin::Reader(Box::new(BufReader::new(io::stdin()))),
        Some([stdout, Box::new(io::stderr())]),
    );
    let describe = |describer: &Describer, execution| match execution {
        Execution::Exited(status) => (String::new(), status),
        Execution::Failed(bug) => (describer.error(&bug).to_string(), FAILED),
        Execution::Unfinished(reason) => {
            (describer.reason(&reason).attributed(limits).to_string(), UNFINISHED)
        }
        Execution::Infeasible => {
            ("an assumption does not hold: under `exec`, every input is zero\n".into(), UNFINISHED)
        }
    };
    let (message, status) = watchdog.watch(
        || {
            let program = load(sources, &options, limits)?;
            analysis::execute(&program, &options, limits, arguments, streams, describe)
        },
        |spent| {
            let (mut stdout, text) =
                (buffered.clone(), Reason::of_limit(spent, limits).to_string());
            briefly(move || _ = stdout.flush());
            briefly(move || complain(&text));
            Ok(UNFINISHED)
        },
    )?;
    complain(&message);
    Ok(status)
}

/// Standard output with a buffer that the watchdog can reach too.
#[derive(Clone)]
struct Buffered(Arc<Mutex<BufWriter<io::Stdout>>>);

impl Write for Buffered {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).flush()
    }
}
