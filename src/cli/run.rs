//! The commands that explore a program: `run` and `compare`.

use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::time::Instant;

use symjit_domains::Catalogue;
use symjit_limits::{Spent, Stage};
use symjit_transform::FUZZ_TARGET;

use super::arguments::{Compare, Format, Run};
use super::destination::Claims;
use super::outputs::{Drawings, Outputs};
use super::progress::Progress;
use super::watchdog::Watchdog;
use super::{conclude, exit_code, harnesses, load, print, seed};
use crate::analysis::{self, Results, Session};
use crate::compile::Purpose;
use crate::recording::RecordedRun;
use crate::report::Comparison;
use crate::testing::TestFile;
use crate::{Error, Options, Program, Report, Verdict};

pub fn run(args: &Run, catalogue: Arc<Catalogue>, started: Instant) -> Result<u8, Error> {
    let mut given = Options { catalogue, is_last: true, ..args.options()? };
    let seeds = args.domains.seed_input.as_deref();
    let (corpus, seed_file) =
        (seeds.filter(|path| path.is_dir()), seeds.filter(|path| !path.is_dir()));
    corpus.into_iter().try_for_each(|folder| seed::read_corpus(folder, &mut given))?;
    let watchdog = Watchdog::new(given.limits(started));
    let print = |report: &Report, _| conclude(report, args.json);
    let search = Search::new(args, &given, &watchdog, started, &print);

    let read = || {
        let seed_input = seed_file.map_or(Ok(given.seed_input.clone()), seed::read)?;
        let options = Options { seed_input, ..given.clone() };
        options.validate()?;
        let sources = &args.subject.sources;
        let mut compiling = sources.compile_options(options.compiler_checks());
        if !args.harness.is_empty() {
            compiling.purpose = Purpose::Harnesses;
        }
        let programs =
            Program::compile_each(&sources.files, &options.entry, &compiling, &watchdog.limits)?;
        // The process ends with this function, and freeing a large program takes long.
        Ok((ManuallyDrop::new(programs), options))
    };
    let (programs, mut options) =
        watchdog.watch(read, |spent| search.break_off(&search.claim(None)?, None, spent))?;
    if let Some(selection) = harnesses::select(&programs, &args.harness, &options.entry)? {
        return selection.run(args, &options, &watchdog, started);
    }
    let program = &programs[0];
    if program.starts_in_fuzz_target(&options.entry) {
        options.entry = FUZZ_TARGET.into();
    } else if let Some(folder) = corpus {
        let folder = folder.display();
        return Err(Error::new(format!(
            "{folder} is a folder, which seeds only a run that starts in `{FUZZ_TARGET}`"
        )));
    }
    search.run(program, options, None)
}

/// Whether the process can go on after a search.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Orderly,
    BrokenOff,
}

/// Takes a report, and gives its exit code.
type Conclude<'a> = &'a (dyn Fn(&Report, Ending) -> Result<u8, Error> + Sync);

/// One search of `run`, up to the files that it writes.
pub struct Search<'a> {
    args: &'a Run,
    given: &'a Options,
    watchdog: &'a Watchdog,
    session: Session,
    progress: Progress,
    conclude: Conclude<'a>,
}

impl<'a> Search<'a> {
    pub fn new(
        args: &'a Run,
        given: &'a Options,
        watchdog: &'a Watchdog,
        started: Instant,
        conclude: Conclude<'a>,
    ) -> Self {
        let session = Session::new(given, watchdog.limits.clone(), started);
        Self { args, given, watchdog, session, progress: Progress::new(started), conclude }
    }

    fn claim(&self, folder: Option<&str>) -> Result<Outputs, Error> {
        Outputs::claim(self.args, folder, self.given, &self.watchdog.limits.custody)
    }

    fn break_off(
        &self,
        outputs: &Outputs,
        program: Option<&Program>,
        spent: Spent,
    ) -> Result<u8, Error> {
        let suite = self.session.take_suite();
        let report = self.session.broken_off(self.given, spent)?.report;
        self.progress.clear();
        let status = (self.conclude)(&report, Ending::BrokenOff)?;
        outputs.drawings.warn_unwritten();
        let tests = program.zip(suite.as_ref().filter(|suite| !suite.tests.is_empty()));
        outputs.write(&report, tests, self.given).map(|()| status)
    }

    /// `folder` is where its tests go within their directory.
    pub fn run(
        &self,
        program: &Program,
        mut options: Options,
        folder: Option<&str>,
    ) -> Result<u8, Error> {
        let Self { args, watchdog, session, progress, .. } = self;
        let limits = &watchdog.limits;
        // What these refuse, they refuse for any test.
        for format in args.tests.export.iter().filter(|it| matches!(it, Format::C | Format::Rust)) {
            format.export(program, &TestFile::new(Vec::new(), &options))?;
        }
        let reading = limits.enter(Stage::Reading);
        let outputs = self.claim(folder)?;
        drop(reading);
        outputs.directory.iter().for_each(|directory| directory.reserve_time(session));

        options.invariants |= options.record && !options.is_search();
        let analyse = || {
            let phases = ManuallyDrop::new(outputs.drawings.phases(program, &options, limits)?);
            Ok((phases, analysis::run(program, &options, session, &mut |it| progress.update(it))?))
        };
        let (phases, Results { mut report, recording }) =
            watchdog.watch(analyse, |spent| self.break_off(&outputs, Some(program), spent))?;
        progress.clear();
        let record =
            |_| RecordedRun { domain: options.domain.clone(), report: report.clone(), recording };
        let runs = Vec::from_iter(phases.as_ref().map(record));
        report.invariants.retain(|_| self.given.invariants);
        let status = (self.conclude)(&report, Ending::Orderly)?;

        let suite = ManuallyDrop::new(session.take_suite().unwrap_or_default());
        let write = || outputs.write(&report, Some((program, &suite)), &options).map(|()| status);
        if phases.is_none() {
            return write();
        }
        let drawn = watchdog.watch_aftermath(
            || Ok(outputs.drawings.draw(program, phases.as_ref(), &runs)),
            |_| {
                outputs.drawings.warn_unwritten();
                write()
            },
        )?;
        drawn.iter().try_for_each(|(file, contents)| file.write(contents)).and(write())
    }
}

pub fn compare(args: &Compare, catalogue: Arc<Catalogue>, started: Instant) -> Result<u8, Error> {
    let shared = Options { catalogue, ..args.options()? };
    let in_domain = |domain: &String| {
        let mut options = Options { domain: domain.trim().into(), ..shared.clone() };
        options.invariants = !options.is_search();
        options.validate().map(|()| options)
    };
    let mut all: Vec<_> = args.domains.iter().map(in_domain).collect::<Result<_, _>>()?;
    all.last_mut().into_iter().for_each(|last| last.is_last = true);
    let timeout = shared.timeout.and_then(|each| each.checked_mul(all.len() as u32));
    let watchdog = Watchdog::new(Options { timeout, ..shared.clone() }.limits(started));
    // Each domain has the timeout to itself, as far as the others have kept to theirs.
    let begin = |started| {
        let deadlines = shared.limits(started).deadline.into_iter().chain(watchdog.limits.deadline);
        Session::new(&shared, watchdog.limits.renewed(deadlines.min()), started)
    };
    let break_off = |session: &Session, runs: &[RecordedRun], spent: Spent| {
        let mut reports: Vec<_> = runs.iter().map(|run| run.report.clone()).collect();
        // The domains that never got their turn have found nothing, for the same reason.
        let idle = Session::new(&shared, session.limits.clone(), Instant::now());
        let sessions = std::iter::once(session).chain(std::iter::repeat(&idle));
        for (options, session) in all[runs.len()..].iter().zip(sessions) {
            reports.push(session.broken_off(options, spent)?.report);
        }
        tabulate(all.iter().map(|options| &*options.domain).zip(&reports).collect(), args.json)
    };

    let (mut session, sources) = (begin(started), &args.subject.sources);
    let custody = &watchdog.limits.custody;
    let drawings = Drawings::claim(&args.pictures, &mut Claims::new(&sources.files, custody))?;
    let read = || {
        let program = load(sources, &shared, &session.limits)?;
        Ok(ManuallyDrop::new((drawings.phases(&program, &all[0], &session.limits)?, program)))
    };
    let (phases, program) = &*watchdog.watch_part(&session.limits, read, |spent| {
        drawings.warn_unwritten();
        break_off(&session, &[], spent)
    })?;
    let mut runs = Vec::new();
    for options in &all {
        let progress = Progress::new(Instant::now());
        let analyse = || {
            let results = analysis::run(program, options, &session, &mut |it| progress.update(it));
            results.or_else(|error| session.broken_off(options, error.spent.ok_or(error)?))
        };
        let Results { report, recording, .. } =
            watchdog.watch_part(&session.limits, analyse, |spent| {
                progress.clear();
                drawings.warn_unwritten();
                break_off(&session, &runs, spent)
            })?;
        runs.push(RecordedRun { domain: options.domain.clone(), report, recording });
        session = begin(Instant::now());
    }
    let status = tabulate(runs.iter().map(|run| (&*run.domain, &run.report)).collect(), args.json)?;
    let drawn = watchdog.watch_aftermath(
        || Ok(drawings.draw(program, phases.as_ref(), &runs)),
        |_| {
            drawings.warn_unwritten();
            Ok(status)
        },
    )?;
    drawn.iter().try_for_each(|(file, contents)| file.write(contents)).map(|()| status)
}

/// Prints the report of each domain, and gives the exit code.
fn tabulate(reports: Vec<(&str, &Report)>, json: bool) -> Result<u8, Error> {
    // Each domain is sound, so one that decides speaks for all.
    let is_given = |verdict: &Verdict| reports.iter().any(|entry| entry.1.verdict == *verdict);
    let verdict = [Verdict::Unsafe, Verdict::Safe].into_iter().find(is_given);
    let comparison = Comparison(reports);
    print(&if json { comparison.to_json() + "\n" } else { comparison.to_string() })?;
    Ok(exit_code(verdict.unwrap_or(Verdict::Unknown)))
}
