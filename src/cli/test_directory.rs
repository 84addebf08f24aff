//! The directory of `--tests`. A run replaces the tests of an earlier one as a whole, and touches nothing else.

use std::collections::HashSet;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{fs, io};

use symjit_limits::Custody;

use super::arguments::Format;
use super::destination::{Claims, read_start};
use crate::analysis::Session;
use crate::aside::Aside;
use crate::export::{self, c, ktest, raw, rust, test_comp};
use crate::testing::{Suite, TestFile};
use crate::{Error, Options, Program};

/// Where Test-Comp's files go, since a validator takes a directory with nothing else in it.
const TEST_COMP: &str = "test-suite";
/// Where raw files go. Nothing tells whose they are, so each is named after its bytes, and none is ever removed.
const CORPUS: &str = "corpus";
const METADATA: &str = "metadata.xml";
/// The time that is allowed for writing or replacing one file.
const TIME_PER_FILE: Duration = Duration::from_micros(150);
/// The time that is allowed for all of them after an interrupt.
const HURRY: Duration = Duration::from_millis(300);

pub struct TestDirectory {
    pub path: PathBuf,
    pub formats: Vec<Format>,
    /// How many files an earlier run has left.
    earlier_files: u32,
    custody: Custody,
}

impl Format {
    /// A test in this format.
    pub fn export(self, program: &Program, test: &TestFile) -> Result<Vec<u8>, Error> {
        Ok(match self {
            Self::C => c::c_file(program, test)?.into(),
            Self::Ktest => ktest::ktest(test),
            Self::TestComp => test_comp::test_case(program, test).into(),
            Self::Raw => raw::bytes(test),
            Self::Rust => rust::test_function(test)?.into(),
        })
    }

    /// A warning, if the format cannot hold all of these tests.
    pub fn warning(self, program: &Program, tests: &[&TestFile]) -> Option<String> {
        let name = match self {
            Self::C => "a C file",
            Self::Ktest => "a .ktest file",
            Self::TestComp => "Test-Comp's format",
            Self::Raw => "a raw file",
            Self::Rust => "a `#[test]`",
        };
        let omissions = |test| match self {
            Self::C => c::omissions(program, test),
            Self::Ktest => export::omissions(test),
            Self::Raw => raw::omissions(test),
            Self::Rust => rust::omissions(test),
            Self::TestComp => test_comp::omissions(program, test),
        };
        let omitted: std::collections::BTreeSet<_> =
            tests.iter().copied().flat_map(omissions).collect();
        let list = Vec::from_iter(omitted).join(" or ");
        (!list.is_empty()).then(|| format!("warning: {name} cannot hold {list}, so only `symjit replay` repeats such a test for sure\n"))
    }
}

/// Whether a run may write a file of this name.
fn is_test_name(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let parts = name.strip_prefix("test-").and_then(|rest| rest.split_once('.'));
    name == METADATA && path.parent().is_some_and(|parent| parent.ends_with(TEST_COMP))
        || parts.is_some_and(|(number, extension)| {
            number.parse::<u64>().is_ok()
                && matches!(extension, "json" | "c" | "rs" | "ktest" | "xml")
        })
}

fn is_ours(path: &Path) -> io::Result<bool> {
    let recognise: fn(&str) -> bool = match path.extension().and_then(|it| it.to_str()) {
        Some("json") => TestFile::is_test,
        Some("c") => |text| text.starts_with(c::SIGNATURE),
        Some("rs") => |text| text.starts_with(rust::SIGNATURE),
        Some("ktest") => |text| text.as_bytes().starts_with(ktest::MAGIC),
        Some("xml") => |text| text.contains(test_comp::SIGNATURE),
        _ => return Ok(false),
    };
    Ok(path.is_file() && recognise(&read_start(path)?))
}

impl TestDirectory {
    /// Makes the directory, and checks that a run can put its tests there.
    pub fn claim(
        path: &Path,
        formats: &[Format],
        options: &Options,
        custody: &Custody,
    ) -> Result<Self, Error> {
        // Shards run side by side, and must not take each other's tests for old ones.
        let path =
            options.shard.map_or(path.into(), |shard| path.join(format!("shard-{}", shard.index)));
        let directory =
            Self { path, formats: formats.into(), earlier_files: 0, custody: custody.clone() };
        let check = || {
            fs::create_dir_all(&directory.path)?;
            tempfile::tempfile_in(&directory.path)?;
            let suite = directory.path.join(TEST_COMP);
            if formats.contains(&Format::TestComp) && suite.exists() && !suite.is_dir() {
                return Err(io::Error::other(format!("{} is not a directory", suite.display())));
            }
            directory.earlier()
        };
        let earlier = check().map_err(|error| directory.failed(error))?;
        Ok(Self { earlier_files: earlier.len() as u32, ..directory })
    }

    /// Checks that no test can take the name of another file of the command.
    pub fn check_against(&self, claims: &Claims) -> Result<(), Error> {
        let own = self.path.canonicalize().map_err(|error| self.failed(error))?;
        let is_inside =
            |path: &Path| path.parent().is_some_and(|it| it == own || it == own.join(TEST_COMP));
        match claims.paths().find(|path| is_inside(path) && is_test_name(path)) {
            Some(used) => {
                Err(self.failed(format!("the command uses {} for something else", used.display())))
            }
            None => Ok(()),
        }
    }

    /// The tests are written within the time limit too.
    pub fn reserve_time(&self, session: &Session) {
        // Removing is quicker than writing, and must leave time for a search.
        let left =
            session.limits.deadline.map_or(Duration::ZERO, |deadline| deadline - Instant::now());
        let removing = (TIME_PER_FILE / 3 * self.earlier_files).min(left / 2);
        session.allow_for_writing(removing, self.time_per_test());
    }

    /// How many tests can be written after an interrupt, for which no time can be reserved.
    pub fn affordable_in_a_hurry(&self) -> usize {
        HURRY.div_duration_f64(self.time_per_test()) as usize
    }

    fn time_per_test(&self) -> Duration {
        TIME_PER_FILE * (1 + self.formats.len() as u32)
    }

    fn failed(&self, cause: impl Display) -> Error {
        Error::new(format!("cannot write tests to {}: {cause}", self.path.display()))
    }

    /// The files of an earlier run.
    fn earlier(&self) -> io::Result<Vec<PathBuf>> {
        let mut found = Vec::new();
        for directory in
            [self.path.clone(), self.path.join(TEST_COMP)].iter().filter(|it| it.is_dir())
        {
            for entry in fs::read_dir(directory)? {
                let path = entry?.path();
                let problem = match (is_test_name(&path), is_ours(&path)?) {
                    (true, true) => {
                        found.push(path);
                        continue;
                    }
                    // An empty file has nothing to lose.
                    (true, false)
                        if path.metadata().is_ok_and(|it| it.is_file() && it.len() == 0) =>
                    {
                        found.push(path);
                        continue;
                    }
                    (false, false) => continue,
                    (true, false) => "is not a test from symjit, and would be lost",
                    (false, true) => "is a test that would be mixed with the new ones",
                };
                return Err(io::Error::other(format!(
                    "{} {problem}; move it or choose another directory",
                    path.display()
                )));
            }
        }
        Ok(found)
    }

    /// No earlier test is touched until all the new ones are written.
    pub fn write(
        &self,
        program: &Program,
        suite: &Suite,
        tests: &[&TestFile],
        entry: &str,
    ) -> Result<(), Error> {
        let earlier = self.earlier().map_err(|error| self.failed(error))?;
        let (mut stale, mut written) = (HashSet::<_>::from_iter(earlier), Vec::new());
        let mut put = |name: String, contents: &[u8]| {
            let path = self.path.join(name);
            stale.remove(&path);
            let aside = Aside::with(contents, &path, &self.custody);
            aside.map(|aside| written.push(aside)).map_err(|error| self.failed(error))
        };
        if self.formats.contains(&Format::TestComp) {
            fs::create_dir_all(self.path.join(TEST_COMP)).map_err(|error| self.failed(error))?;
            put(
                format!("{TEST_COMP}/{METADATA}"),
                test_comp::metadata(program, suite, entry).as_bytes(),
            )?;
        }
        if self.formats.contains(&Format::Raw) {
            fs::create_dir_all(self.path.join(CORPUS)).map_err(|error| self.failed(error))?;
        }
        let mut raw_names = HashSet::new();
        for (index, test) in tests.iter().enumerate() {
            let stem = Self::stem(index);
            put(format!("{stem}.json"), test.to_json().as_bytes())?;
            for &format in &self.formats {
                let contents = format.export(program, test)?;
                let name = match format {
                    Format::Raw => format!("{CORPUS}/{}", raw::name(&contents)),
                    Format::C => format!("{stem}.c"),
                    Format::Rust => format!("{stem}.rs"),
                    Format::Ktest => format!("{stem}.ktest"),
                    Format::TestComp => format!("{TEST_COMP}/{stem}.xml"),
                };
                if format != Format::Raw
                    || !self.path.join(&name).exists() && raw_names.insert(name.clone())
                {
                    put(name, &contents)?;
                }
            }
        }
        let committed = written.into_iter().try_for_each(Aside::commit);
        committed
            .and_then(|()| stale.iter().try_for_each(fs::remove_file))
            .map_err(|error| self.failed(error))
    }

    /// The name of a test's files, without their extensions.
    pub fn stem(index: usize) -> String {
        format!("test-{:04}", index + 1)
    }
}
