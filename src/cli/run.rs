//! The commands that explore a program: `run` and `compare`.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use symjit_domains::Catalogue;
use symjit_transform::Purpose;

use super::arguments::{Compare, Format, Pictures, Run};
use super::destination::{Claims, Destination, Kind};
use super::progress::Progress;
use super::test_directory::TestDirectory;
use super::{complain, conclude, exit_code, load, print, seed};
use crate::analysis::{self, Results};
use crate::export::{c, lcov, sarif};
use crate::recording::{Page, RecordedRun};
use crate::report::Comparison;
use crate::snippet::printable;
use crate::testing::{Suite, TestFile};
use crate::{Error, Options, Program, Verdict, page};

/// How a process ends that is interrupted twice.
const INTERRUPTED: i32 = 130;
/// How many tests that reach an error are named.
const MAX_NAMED: usize = 10;

const PAGE: Kind = Kind {
    name: "a report",
    is_earlier: |text| text.lines().take(16).any(|line| line == "<title>symjit report</title>"),
};
const GRAPH: Kind =
    Kind { name: "a graph", is_earlier: |text| text.starts_with("digraph symjit ") };
const COVERAGE: Kind =
    Kind { name: "an lcov file", is_earlier: |text| text.starts_with(lcov::SIGNATURE) };
const LOG: Kind = Kind { name: "a SARIF log", is_earlier: sarif::is_ours };

pub fn run(args: &Run, catalogue: Arc<Catalogue>, started: Instant) -> Result<u8, Error> {
    let (seed_file, outputs) = (&args.domains.seed_input, &args.tests);
    let seed_input = seed_file.as_deref().map(seed::read).transpose()?.unwrap_or_default();
    let mut options = Options { catalogue, seed_input, ..args.options() };
    options.validate()?;
    let program = load(&args.subject.sources, options.compiler_checks())?;
    if outputs.export.contains(&Format::C) {
        c::c_file(&program, &TestFile::new(Vec::new(), &options))?;
    }
    let mut claims = Claims::new(
        program.paths.iter().chain(seed_file).chain(&options.smt_log).chain(&outputs.tests),
    );
    // The other files may be meant for the directory of the tests.
    let claim_directory = |claims: &Claims| {
        let claim = |path| TestDirectory::claim(path, &outputs.export, &options, claims);
        outputs.tests.as_deref().map(claim).transpose()
    };
    claim_directory(&claims)?;
    let pictures = Drawings::claim(&args.pictures, &mut claims)?;
    let coverage_file = claims.claim(outputs.lcov.as_ref(), COVERAGE)?;
    let log = claims.claim(outputs.sarif.as_ref(), LOG)?;
    let directory = claim_directory(&claims)?;

    let shows_invariants = options.invariants;
    options.invariants |= options.record && !options.is_search();
    catch_interrupts(&options);
    let Results { mut report, recording, suite } = analyse(&program, &options, started)?;
    let runs = [RecordedRun { domain: options.domain.clone(), report: report.clone(), recording }];
    report.invariants.retain(|_| shows_invariants);
    let status = conclude(&report, args.json)?;

    let coverage = lcov::Coverage::new(&program, &suite);
    if let Some(directory) = &directory {
        directory.write(&program, &suite, &options.entry)?;
        complain(&summary(directory, &suite, &coverage));
        outputs
            .export
            .iter()
            .filter_map(|format| format.warning(&suite.tests))
            .for_each(|it| complain(&it));
    }
    coverage_file.iter().try_for_each(|file| file.write(&coverage.to_string()))?;
    log.iter().try_for_each(|file| file.write(&sarif::sarif(&report)))?;
    pictures.write(&program, &options, &runs)?;
    Ok(status)
}

pub fn compare(args: &Compare, catalogue: Arc<Catalogue>) -> Result<u8, Error> {
    let shared = Options { catalogue, ..args.options() };
    let in_domain = |domain: &String| {
        let mut options = Options { domain: domain.trim().into(), ..shared.clone() };
        options.invariants = !options.is_search();
        options.validate().map(|()| options)
    };
    let all: Vec<_> = args.domains.iter().map(in_domain).collect::<Result<_, _>>()?;
    let program = load(&args.subject.sources, shared.compiler_checks())?;
    let pictures = Drawings::claim(&args.pictures, &mut Claims::new(&program.paths))?;
    catch_interrupts(&shared);
    let mut runs = Vec::new();
    for options in &all {
        let Results { report, recording, .. } = analyse(&program, options, Instant::now())?;
        runs.push(RecordedRun { domain: options.domain.clone(), report, recording });
    }
    let comparison = Comparison(runs.iter().map(|run| (&*run.domain, &run.report)).collect());
    print(&if args.json { comparison.to_json() + "\n" } else { comparison.to_string() })?;
    pictures.write(&program, &all[0], &runs)?;
    // Each domain is sound, so one that decides speaks for all.
    let is_given = |verdict: &Verdict| runs.iter().any(|run| run.report.verdict == *verdict);
    Ok(exit_code(
        [Verdict::Unsafe, Verdict::Safe].into_iter().find(is_given).unwrap_or(Verdict::Unknown),
    ))
}

fn analyse(program: &Program, options: &Options, started: Instant) -> Result<Results, Error> {
    let mut progress = Progress::new(started);
    analysis::run(program, options, started, &mut |statistics| progress.update(statistics))
}

/// A second interrupt ends the process at once, unless it is this close to the first: programs such as
/// `timeout` signal both a process and its group.
const ECHO: Duration = Duration::from_millis(300);

fn catch_interrupts(options: &Options) {
    let interrupt = options.interrupt.clone();
    let mut first = None;
    // Without the handler Ctrl-C still ends the process, only with no result.
    let _ = ctrlc::set_handler(move || {
        interrupt.store(true, Ordering::Relaxed);
        if first.get_or_insert_with(Instant::now).elapsed() > ECHO {
            std::process::exit(INTERRUPTED);
        }
    });
}

fn summary(directory: &TestDirectory, suite: &Suite, coverage: &lcov::Coverage) -> String {
    let ((lines, all_lines), (branches, all_branches)) = (coverage.lines(), coverage.branches());
    let (count, path) = (suite.tests.len(), printable(&directory.path.display().to_string()));
    let mut text = format!(
        "wrote {count} test{} to {path}, covering {lines} of {all_lines} lines and {branches} of {all_branches} branches\n",
        if count == 1 { "" } else { "s" }
    );
    let failing: Vec<_> =
        suite.tests.iter().enumerate().filter(|(_, test)| test.reaches_error()).collect();
    for (index, test) in failing.iter().take(MAX_NAMED) {
        let outcome = test.outcome.as_ref().map(ToString::to_string).unwrap_or_default();
        text += &format!("  {}.json: {outcome}\n", TestDirectory::stem(*index));
    }
    if failing.len() > MAX_NAMED {
        text += &format!("  … and {} more that reach an error\n", failing.len() - MAX_NAMED);
    }
    text
}

/// The files of `--report` and `--dot`.
struct Drawings {
    html: Option<Destination>,
    dot: Option<Destination>,
}

impl Drawings {
    fn claim(args: &Pictures, claims: &mut Claims) -> Result<Self, Error> {
        Ok(Self {
            html: claims.claim(args.report.as_ref(), PAGE)?,
            dot: claims.claim(args.dot.as_ref(), GRAPH)?,
        })
    }

    fn write(
        &self,
        program: &Program,
        options: &Options,
        runs: &[RecordedRun],
    ) -> Result<(), Error> {
        if self.html.is_none() && self.dot.is_none() {
            return Ok(());
        }
        // The phases are shown without the calls that only serve the recording.
        let mut recipe = analysis::recipe(program, options)?;
        let preparation = &mut recipe.preparation;
        (preparation.purpose, preparation.note_variables, preparation.mark_code) =
            (Purpose::Print, false, false);
        let phase1 = recipe.make_abstract(program)?.module;
        let mut phase2 = phase1.clone();
        symjit_transform::realise(&mut phase2);
        let page = Page { program, phase1: &phase1, phase2: &phase2, runs };
        self.html.iter().try_for_each(|file| file.write(&page::html(&page)))?;
        self.dot.iter().try_for_each(|file| file.write(&page::dot(&page)))
    }
}
