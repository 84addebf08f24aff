//! Turns source files and bitcode into LLVM text, with the compilers that are installed.

mod cache;
mod cbmc_syntax;
mod clang;
mod rust;
mod tools;

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, io, thread};

use symjit_limits::{Limits, Spent, Stage};

use crate::Checks;
use cache::Cache;
pub use rust::cargo;
use tools::{Workshop, operand};

/// How to compile.
#[derive(Clone, Default, Debug)]
pub struct Options {
    /// `NAME` or `NAME=VALUE`, as for `-D`. Rust gets them as `--cfg`.
    pub defines: Vec<String>,
    /// As for `-I`.
    pub include_dirs: Vec<PathBuf>,
    /// What follows `-O`. The default is 0.
    pub opt_level: Option<String>,
    /// More flags for clang, which come last.
    pub flags: Vec<String>,
    /// The triple to compile for, if not this machine's.
    pub target: Option<String>,
    /// The checks for which the compiler is to emit what plain LLVM text lacks. Without any it emits nothing.
    pub checks: Option<Checks>,
    /// What a Rust file is taken for.
    pub purpose: Purpose,
    /// What to build of a Cargo project.
    pub cargo: cargo::Selection,
    /// Whether this program calls [`cargo::wrap_rustc`] when it starts.
    pub may_wrap_rustc: bool,
}

/// What is to be run of a Rust file.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub enum Purpose {
    /// Its `main` or, if it has none, its harnesses.
    #[default]
    Main,
    /// Another function.
    Function,
    /// Its harnesses.
    Harnesses,
}

impl Options {
    fn validate(&self) -> Result<(), CompileError> {
        match self.opt_level.as_deref() {
            None | Some("0" | "1" | "2" | "3" | "s" | "z") => Ok(()),
            Some(level) => Err(CompileError::OptLevel(level.into())),
        }
    }
}

/// Why a file could not be compiled.
#[derive(Debug, thiserror::Error)]
pub enum CompileError {
    /// The compiler is not on `PATH`.
    #[error("{} needs `{program}`, which is not on PATH: install {package}, or give symjit a .ll file", path.display())]
    Missing {
        /// The input.
        path: PathBuf,
        /// The compiler.
        program: &'static str,
        /// What provides it.
        package: &'static str,
    },
    /// The compiler rejected the file.
    #[error("{program} could not compile {}:\n{output}", path.display())]
    Rejected {
        /// The input.
        path: PathBuf,
        /// The compiler.
        program: String,
        /// What it said.
        output: String,
    },
    /// [`Options::opt_level`] is none that the compilers share.
    #[error("`{0}` is not an optimisation level: use 0, 1, 2, 3, s or z")]
    OptLevel(String),
    /// The installed rustc has this version.
    #[error("symjit needs rustc 1.{oldest} or later, and this is {0}: run `rustup update`", oldest = rust::OLDEST)]
    OldRustc(String),
    /// One of [`Options::defines`] does not start with a name.
    #[error("`-D{0}` does not define a name")]
    Define(String),
    /// A limit was reached, and the compiler has been ended.
    #[error("the compiler was stopped")]
    Stopped(Spent),
    /// A file or a process could not be used.
    #[error("cannot {action}: {source}")]
    Io {
        /// What was being done.
        action: String,
        /// What went wrong.
        source: io::Error,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Language {
    C,
    Cpp,
    Rust,
    Bitcode,
}

impl Language {
    pub fn of(path: &Path) -> Option<Self> {
        let extension = path.extension().and_then(OsStr::to_str)?;
        Some(match &*extension.to_ascii_lowercase() {
            _ if extension == "C" => Self::Cpp,
            "c" | "i" => Self::C,
            "cc" | "cp" | "cpp" | "cxx" | "c++" | "ii" => Self::Cpp,
            "rs" => Self::Rust,
            "bc" => Self::Bitcode,
            _ => return None,
        })
    }

    fn program(self) -> &'static str {
        match self {
            Self::C => "clang",
            Self::Cpp => "clang++",
            Self::Rust => "rustc",
            Self::Bitcode => "llvm-dis",
        }
    }
}

pub fn is_c_family(path: &Path) -> bool {
    matches!(Language::of(path), Some(Language::C | Language::Cpp))
}

/// Whether a file is one that [`Options`] has an effect on.
pub fn is_source(path: &Path) -> bool {
    Language::of(path).is_some_and(|language| language != Language::Bitcode)
}

/// One file to compile.
#[derive(Clone, Debug)]
pub struct Job {
    pub path: PathBuf,
    pub language: Language,
    /// What the file holds, if it is a member of an archive and so has no path of its own.
    pub contents: Option<Vec<u8>>,
    /// How a project's build compiles it.
    pub build: Option<Build>,
}

/// What a compilation database says of a file.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Build {
    pub directory: PathBuf,
    pub flags: Vec<String>,
}

#[derive(Clone)]
pub struct Compiled {
    pub text: Vec<u8>,
    /// The name and the text of what it needs of each Rust library.
    pub libraries: Vec<(String, String)>,
    /// The flags of the build that clang does not know.
    pub ignored_flags: Vec<String>,
}

impl Compiled {
    fn new(text: Vec<u8>) -> Self {
        Self { text, libraries: Vec::new(), ignored_flags: Vec::new() }
    }
}

impl Job {
    pub fn new(path: &Path, language: Language) -> Self {
        Self { path: path.into(), language, contents: None, build: None }
    }

    fn run(
        &self,
        options: &Options,
        cache: &Cache,
        limits: &Limits,
    ) -> Result<Compiled, CompileError> {
        let _span = tracing::info_span!("compile", file = ?self.path).entered();
        limits.check().map_err(CompileError::Stopped)?;
        options.validate()?;
        if self.contents.is_none() {
            fs::File::open(&self.path)
                .map_err(failed_to(format!("read {}", self.path.display())))?;
        }
        let workshop = Workshop::new(&self.path, limits)?;
        match self.language {
            Language::C | Language::Cpp => clang::compile(self, options, cache, &workshop),
            Language::Rust => rust::compile(options, cache, &workshop),
            Language::Bitcode => {
                self.disassemble(&workshop).and_then(|()| workshop.read_output()).map(Compiled::new)
            }
        }
    }

    fn disassemble(&self, workshop: &Workshop) -> Result<(), CompileError> {
        let input: OsString = match &self.contents {
            Some(contents) => workshop.write("member.bc", contents)?.into(),
            None => operand(&self.path).into(),
        };
        workshop
            .run(workshop.command("llvm-dis", "LLVM")?.arg("-o").arg(workshop.output()).arg(input))
    }
}

/// Compiles on all cores, and gives the results in the order of the jobs.
pub fn compile_all(
    jobs: &[&Job],
    options: &Options,
    limits: &Limits,
) -> Vec<Result<Compiled, CompileError>> {
    let Some(first) = jobs.first() else { return Vec::new() };
    let _stage = limits.enter(Stage::Compiler(first.language.program()));
    let (cache, next) = (Cache::of_user(), AtomicUsize::new(0));
    let work = || {
        let take =
            || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < jobs.len());
        let run = |index: usize| (index, jobs[index].run(options, &cache, limits));
        std::iter::from_fn(take).map(run).collect::<Vec<_>>()
    };
    let mut results = thread::scope(|scope| {
        let cores =
            if jobs.len() > 1 { thread::available_parallelism().map_or(1, usize::from) } else { 1 };
        // A thread that cannot be started leaves its share to the others.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..cores.min(jobs.len())).filter_map(spawn).collect();
        let mut results = work();
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    cache.trim();
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}

fn failed_to(action: String) -> impl FnOnce(io::Error) -> CompileError {
    |source| CompileError::Io { action, source }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn says_what_is_wrong_before_it_starts_a_compiler() {
        let error = |name: &str, options| {
            let job = Job::new(Path::new(name), Language::C);
            compile_all(&[&job], &options, &Limits::default()).remove(0).err().unwrap().to_string()
        };
        assert!(
            error("no such file.c", Options::default()).starts_with("cannot read no such file.c: ")
        );
        let fast = Options { opt_level: Some("fast".into()), ..Options::default() };
        assert_eq!(
            error("a.c", fast),
            "`fast` is not an optimisation level: use 0, 1, 2, 3, s or z"
        );
    }
}
