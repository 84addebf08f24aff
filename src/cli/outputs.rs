//! The files that `run` and `compare` write.

use std::path::Path;
use std::sync::atomic::Ordering;

use symjit_ir::Module;
use symjit_limits::{Custody, Limits, Stage};
use symjit_transform::Purpose;

use super::arguments::{Pictures, Run};
use super::complain;
use super::destination::{Claims, Destination, Kind};
use super::test_directory::TestDirectory;
use crate::export::{lcov, sarif};
use crate::recording::{Page, RecordedRun};
use crate::snippet::printable;
use crate::testing::{Suite, TestFile};
use crate::{Error, Options, Program, Report, analysis, page};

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
const PROOF: Kind =
    Kind { name: "a proof", is_earlier: |text| text.starts_with(symjit_prove::SCRIPT_SIGNATURE) };

/// All that `run` has been asked to write.
pub struct Outputs {
    pub drawings: Drawings,
    pub directory: Option<TestDirectory>,
    coverage: Option<Destination>,
    log: Option<Destination>,
    proof: Option<Destination>,
}

impl Outputs {
    /// The tests go to `folder` within their directory, if there is one.
    pub fn claim(
        args: &Run,
        folder: Option<&str>,
        options: &Options,
        custody: &Custody,
    ) -> Result<Self, Error> {
        let (inputs, tests) = (&args.subject.sources.files, &args.tests);
        let others = [&args.domains.seed_input, &options.smt_log, &tests.tests];
        let mut claims = Claims::new(inputs.iter().chain(others.into_iter().flatten()), custody);
        // The other files may be meant for the directory of the tests, so that is made first.
        let claim = |path: &Path| {
            let path = folder.map_or(path.into(), |folder| path.join(folder));
            TestDirectory::claim(&path, &tests.export, options, custody)
        };
        let outputs = Self {
            directory: tests.tests.as_deref().map(claim).transpose()?,
            drawings: Drawings::claim(&args.pictures, &mut claims)?,
            coverage: claims.claim(tests.lcov.as_ref(), COVERAGE)?,
            proof: claims.claim(args.domains.proof.as_ref(), PROOF)?,
            log: claims.claim(tests.sarif.as_ref(), LOG)?,
        };
        outputs.directory.iter().try_for_each(|directory| directory.check_against(&claims))?;
        Ok(outputs)
    }

    /// Writes all but the drawings. Without a suite, the tests of an earlier run stay. One file that cannot be
    /// written does not keep the others from it.
    pub fn write(
        &self,
        report: &Report,
        tests: Option<(&Program, &Suite)>,
        options: &Options,
    ) -> Result<(), Error> {
        let logged = self.log.iter().try_for_each(|file| file.write(&sarif::sarif(report)));
        let logged = logged.and(self.proof.iter().try_for_each(|file| match &report.proof {
            Some(script) => file.write(script),
            None => {
                let path = printable(&file.path.display().to_string());
                complain(&format!(
                    "warning: {path} is not written, since no proof by invariants was found\n"
                ));
                Ok(())
            }
        }));
        let Some((program, suite)) = tests else {
            self.directory.iter().for_each(|directory| warn_unwritten(&directory.path));
            self.coverage.iter().for_each(|file| warn_unwritten(&file.path));
            return logged;
        };
        let coverage = lcov::Coverage::new(program, suite);
        let covered = self.coverage.iter().try_for_each(|file| file.write(&coverage.to_string()));
        if let Some(directory) = &self.directory {
            let is_hurried = options.interrupt.load(Ordering::Relaxed);
            let tests = suite.selection(if is_hurried {
                directory.affordable_in_a_hurry()
            } else {
                usize::MAX
            });
            directory.write(program, suite, &tests, &options.entry)?;
            complain(&summary(directory, &tests, &coverage));
            if let omitted @ 1.. = suite.tests.len() - tests.len() {
                complain(&format!(
                    "warning: the interrupt left no time for {omitted} more tests, which add no error or coverage; `--timeout` leaves time for all\n"
                ));
            }
            let warnings = directory.formats.iter().map(|it| it.warning(program, &tests));
            warnings.flatten().for_each(|warning| complain(&warning));
        }
        logged.and(covered)
    }
}

fn warn_unwritten(path: &Path) {
    let path = printable(&path.display().to_string());
    complain(&format!("warning: {path} is not written, since a limit was reached first\n"));
}

fn summary(directory: &TestDirectory, tests: &[&TestFile], coverage: &lcov::Coverage) -> String {
    let ((lines, all_lines), (branches, all_branches)) = (coverage.lines(), coverage.branches());
    let (count, path) = (tests.len(), printable(&directory.path.display().to_string()));
    let mut text = format!(
        "wrote {count} test{} to {path}, covering {lines} of {all_lines} lines and {branches} of {all_branches} branches\n",
        if count == 1 { "" } else { "s" }
    );
    let failing: Vec<_> =
        tests.iter().enumerate().filter(|(_, test)| test.reaches_error()).collect();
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
pub struct Drawings {
    html: Option<Destination>,
    dot: Option<Destination>,
}

/// The program after each of the two phases.
pub struct Phases([Module; 2]);

impl Drawings {
    pub fn claim(args: &Pictures, claims: &mut Claims) -> Result<Self, Error> {
        Ok(Self {
            html: claims.claim(args.report.as_ref(), PAGE)?,
            dot: claims.claim(args.dot.as_ref(), GRAPH)?,
        })
    }

    /// What the drawings show of the program, if any is wanted. This comes before the search, which may leave
    /// no time for it.
    pub fn phases(
        &self,
        program: &Program,
        options: &Options,
        limits: &Limits,
    ) -> Result<Option<Phases>, Error> {
        if self.html.is_none() && self.dot.is_none() {
            return Ok(None);
        }
        let _stage = limits.enter(Stage::Transformation);
        // The phases are shown without the calls that only serve the recording.
        let mut recipe = analysis::recipe(program, options)?;
        let preparation = &mut recipe.preparation;
        (preparation.purpose, preparation.note_variables, preparation.mark_code) =
            (Purpose::Print, false, false);
        let phase1 = recipe.make_abstract(program, limits)?.module;
        let mut phase2 = phase1.clone();
        symjit_transform::realise(&mut phase2);
        Ok(Some(Phases([phase1, phase2])))
    }

    /// Each file with its contents.
    pub fn draw(
        &self,
        program: &Program,
        phases: Option<&Phases>,
        runs: &[RecordedRun],
    ) -> Vec<(&Destination, String)> {
        let Some(Phases([phase1, phase2])) = phases else { return Vec::new() };
        let page = Page { program, phase1, phase2, runs };
        let html = self.html.iter().map(|file| (file, page::html(&page)));
        html.chain(self.dot.iter().map(|file| (file, page::dot(&page)))).collect()
    }

    pub fn warn_unwritten(&self) {
        self.html.iter().chain(&self.dot).for_each(|file| warn_unwritten(&file.path));
    }
}
