//! The commands that take a test: `replay` and `export`.

use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use symjit_ir::interface::{Mark, MarkKind};
use symjit_limits::Limits;
use symjit_runtime::{TraceEvent, Tracer};

use super::arguments::{Export, Format, Replay, Sources};
use super::watchdog::{Watchdog, briefly};
use super::{complain, exit_code, print, print_bytes, read_text};
use crate::export::path_of;
use crate::report::{Reason, demangle};
use crate::snippet::printable;
use crate::testing::{self, Replayed, Shows, TestFile};
use crate::{Checks, Error, Program, Verdict};

/// The most characters of a line that a trace shows.
const MAX_LINE: usize = 160;

fn read(path: &Path) -> Result<TestFile, Error> {
    TestFile::parse(&path.display().to_string(), &read_text(path)?)
}

/// Compiles for the target that a test was made for, unless the user names another.
fn load_for(
    test: &TestFile,
    sources: &Sources,
    checks: Option<Checks>,
    limits: &Limits,
) -> Result<Program, Error> {
    let mut options = sources.compile_options(checks);
    if !sources.has_target() {
        options.target = test.options.target.clone();
    }
    Program::compile(&sources.files, &test.options.entry, &options, limits)
}

pub fn export(args: &Export) -> Result<u8, Error> {
    if matches!(args.format, Format::Ktest | Format::Raw) && io::stdout().is_terminal() {
        return Err(Error::new("this format is binary; send it to a file with `> NAME`"));
    }
    let test = read(&args.test)?;
    let program = load_for(&test, &args.sources, None, &Watchdog::unlimited().limits)?;
    print_bytes(&args.format.export(&program, &test)?)?;
    args.format.warning(&program, &[&test]).iter().for_each(|warning| complain(warning));
    Ok(0)
}

pub fn replay(args: &Replay, started: Instant) -> Result<u8, Error> {
    let (watchdog, stdout) = (Watchdog::new(args.options().limits(started)), Lines::default());
    let limits = &watchdog.limits;
    let replay = || {
        let test = read(&args.test)?;
        let program =
            load_for(&test, &args.sources, test.add_to(args.options()).compiler_checks(), limits)?;
        let tracer = |marks: &[Mark]| tracer(&program, marks, stdout.clone());
        let outputs: [Box<dyn Write>; 2] = [Box::new(stdout.clone()), Box::new(io::stderr())];
        let shows = Shows {
            outputs: (!args.quiet).then_some(outputs),
            tracer: args.trace.then_some(&tracer as _),
        };
        testing::replay(&program, &test, limits, shows)
    };
    let replayed = watchdog.watch(replay, |spent| {
        let (stdout, text) = (stdout.clone(), Reason::of_limit(spent, limits).to_string());
        briefly(move || {
            stdout.start_line();
            let _ = print(&text);
        });
        Ok(exit_code(Verdict::Unknown))
    });
    stdout.start_line();
    let Replayed { verdict, text } = replayed?;
    print(&text).map(|()| exit_code(verdict))
}

/// Standard output, which knows whether the program has left a line unfinished.
#[derive(Clone, Default)]
struct Lines(Arc<AtomicBool>);

impl Lines {
    fn start_line(&self) {
        if self.0.swap(false, Ordering::Relaxed) {
            let _ = io::stdout().write_all(b"\n");
        }
    }

    /// A reader that has gone does not change how the test ends.
    fn say(&self, line: &str) {
        self.start_line();
        let _ = writeln!(io::stdout(), "{}", printable(line));
    }
}

impl Write for Lines {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        bytes.last().into_iter().for_each(|&last| self.0.store(last != b'\n', Ordering::Relaxed));
        match io::stdout().write_all(bytes) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error),
            _ => Ok(bytes.len()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush().or_else(|error| {
            if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) }
        })
    }
}

/// Prints each line as it is reached, and under it the values that it changes.
fn tracer(program: &Program, marks: &[Mark], stdout: Lines) -> Tracer {
    let mut files = HashMap::<_, Vec<String>>::new();
    let mut describe = |mark: &Mark| {
        let lines = files.entry((mark.line.file.clone(), mark.unit)).or_insert_with(|| {
            let text = match mark.line.directory {
                Some(_) => source_text(&path_of(program, mark)),
                None => program.texts.get(mark.unit as usize).cloned(),
            };
            text.unwrap_or_default()
                .lines()
                .map(|line| line.trim().chars().take(MAX_LINE).collect())
                .collect()
        });
        let name = PathBuf::from(&*mark.line.file);
        let place =
            format!("{}:{}", name.file_name().unwrap_or_default().display(), mark.line.line);
        let text = lines
            .get(mark.line.line as usize - 1)
            .map_or(String::new(), |text| text.replace('\t', " "));
        (mark.kind, format!("{place:<16} {text}").trim_end().to_owned(), demangle(&mark.function))
    };
    let marks: Vec<_> = marks.iter().map(&mut describe).collect();
    let (mut running, mut line, mut latest_change) = (0, None::<usize>, String::new());
    Box::new(move |event| match event {
        TraceEvent::Mark { mark, thread } => {
            let (kind, text, function) = &marks[mark];
            if std::mem::replace(&mut running, thread) != thread {
                stdout.say(&format!("-- thread {thread}"));
                line = None;
            }
            if *kind == MarkKind::Function {
                stdout.say(&format!("-> {function}"));
                line = None;
                return latest_change.clear();
            }
            if !matches!(kind, MarkKind::Branch { .. })
                && line.is_none_or(|line| marks[line].1 != *text)
            {
                stdout.say(text);
                latest_change.clear();
            }
            line = Some(mark);
        }
        TraceEvent::Value { name, value } => {
            // A value may be noted both as a variable's and as a store.
            let change = format!("{:16}   {name} = {value}", "");
            if latest_change != change {
                stdout.say(&change);
                latest_change = change;
            }
        }
    })
}

fn source_text(path: &Path) -> Option<String> {
    path.is_file().then(|| super::destination::read_start(path).ok())?
}
