//! Turns source files and bitcode into LLVM text, with the compilers that are installed.

use std::ffi::OsStr;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, io, thread};

use symjit_limits::{Limits, Spent, Stage};

use crate::{Check, Checks, sanitizers};

/// How often a compiler is asked whether it is done, and the limits are looked at.
const POLLING_PERIOD: Duration = Duration::from_millis(1);
/// How much of what a compiler says is passed on.
const MAX_COMPLAINT: u64 = 1 << 20;

/// The files that a harness may include, by their place in the include directory.
const HEADERS: [(&str, &str); 2] = [
    ("symjit.h", include_str!("../include/symjit.h")),
    ("klee/klee.h", include_str!("../include/klee/klee.h")),
];

const RUST_CRATE: &str = include_str!("../include/symjit.rs");

/// How to compile.
#[derive(Clone, Default, Debug)]
pub struct Options {
    /// `NAME` or `NAME=VALUE`, as for `-D`. Rust gets them as `--cfg`.
    pub defines: Vec<String>,
    /// As for `-I`.
    pub include_dirs: Vec<PathBuf>,
    /// What follows `-O`. The default is 0.
    pub opt_level: Option<String>,
    /// The checks for which the compiler is to emit what plain LLVM text lacks. Without any it emits nothing.
    pub checks: Option<Checks>,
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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Language {
    C,
    Cpp,
    Rust,
    Bitcode,
}

impl Language {
    fn of(path: &Path) -> Option<Self> {
        Some(match path.extension().and_then(OsStr::to_str)? {
            "c" | "i" => Self::C,
            "cc" | "cpp" | "cxx" | "C" => Self::Cpp,
            "rs" => Self::Rust,
            "bc" => Self::Bitcode,
            _ => return None,
        })
    }
}

pub fn is_c_family(path: &Path) -> bool {
    matches!(Language::of(path), Some(Language::C | Language::Cpp))
}

/// Whether a file is one that [`Options`] has an effect on.
pub fn is_source(path: &Path) -> bool {
    Language::of(path).is_some_and(|language| language != Language::Bitcode)
}

/// The LLVM text of a C, C++, Rust or bitcode file, or `None` if its extension says that it is none of those.
pub fn to_llvm_text(
    path: &Path,
    options: &Options,
    limits: &Limits,
) -> Result<Option<Vec<u8>>, CompileError> {
    let (name, compile): (_, fn(&Job) -> _) = match Language::of(path) {
        Some(Language::C) => ("clang", |job| job.c()),
        Some(Language::Cpp) => ("clang++", |job| job.cpp()),
        Some(Language::Rust) => ("rustc", |job| job.rust()),
        Some(Language::Bitcode) => ("llvm-dis", |job| job.bitcode()),
        None => return Ok(None),
    };
    let _span = tracing::info_span!("compile", file = ?path).entered();
    let opt_level = options.opt_level.as_deref().unwrap_or("0");
    if !["0", "1", "2", "3", "s", "z"].contains(&opt_level) {
        return Err(CompileError::OptLevel(opt_level.into()));
    }
    fs::File::open(path).map_err(failed_to(format!("read {}", path.display())))?;
    let scratch = limits.custody.temporary(|| Ok(((), tempfile::tempdir()?.keep())));
    let ((), scratch) = scratch.map_err(failed_to("create a temporary directory".into()))?;
    let job = Job { path, options, opt_level, scratch: scratch.path(), limits };
    let stage = limits.enter(Stage::Compiler(name));
    compile(&job)?;
    drop(stage);
    fs::read(job.output()).map(Some).map_err(failed_to("read the compiler's output".into()))
}

fn failed_to(action: String) -> impl FnOnce(io::Error) -> CompileError {
    |source| CompileError::Io { action, source }
}

/// One file to compile.
struct Job<'a> {
    path: &'a Path,
    options: &'a Options,
    opt_level: &'a str,
    scratch: &'a Path,
    limits: &'a Limits,
}

impl Job<'_> {
    fn output(&self) -> PathBuf {
        self.scratch.join("program.ll")
    }

    fn c(&self) -> Result<(), CompileError> {
        self.run_clang("clang", &[])
    }

    /// With its assertions on, libstdc++ checks preconditions, and compiles all of `std::string` from its headers.
    fn cpp(&self) -> Result<(), CompileError> {
        self.run_clang("clang++", &["-std=gnu++20", "-D_GLIBCXX_ASSERTIONS"])
    }

    fn run_clang(&self, program: &'static str, flags: &[&str]) -> Result<(), CompileError> {
        if self.options.checks.is_some_and(|checks| checks.contains(Check::Bounds)) {
            let strict = sanitizers::STRICT_FLEXIBLE_ARRAYS;
            match self.run(self.clang(program)?.args(flags).arg(strict)) {
                // A clang that does not know the flag does not need it.
                Err(CompileError::Rejected { output, .. }) if output.contains(strict) => {}
                done => return done,
            }
        }
        self.run(self.clang(program)?.args(flags))
    }

    fn clang(&self, program: &'static str) -> Result<Command, CompileError> {
        let mut clang = self.command(program, "clang")?;
        clang.args(["-S", "-emit-llvm", "-g", "-fno-discard-value-names", "-fno-stack-protector"]);
        // This also lets through old C, such as implicit declarations, which new versions reject.
        clang
            .args(["-Wno-everything", "-fno-crash-diagnostics"])
            .arg(format!("-O{}", self.opt_level));
        clang.args(self.options.checks.into_iter().flat_map(sanitizers::clang_flags));
        for define in &self.options.defines {
            if !define.starts_with(|c: char| c.is_alphabetic() || c == '_') {
                return Err(CompileError::Define(define.clone()));
            }
            clang.arg(format!("-D{define}"));
        }
        for directory in &self.options.include_dirs {
            clang.arg("-I").arg(operand(directory));
        }
        for (name, text) in HEADERS {
            self.write(name, text)?;
        }
        clang.arg("-I").arg(self.scratch).arg("-o").arg(self.output()).arg(operand(self.path));
        Ok(clang)
    }

    fn bitcode(&self) -> Result<(), CompileError> {
        self.run(
            self.command("llvm-dis", "LLVM")?.arg("-o").arg(self.output()).arg(operand(self.path)),
        )
    }

    fn rust(&self) -> Result<(), CompileError> {
        let harness = self.write("symjit.rs", RUST_CRATE)?;
        self.run(self.rustc("rlib")?.arg("--out-dir").arg(self.scratch).arg(harness))?;
        match self.rust_program("bin") {
            // There is no `main`, so it is a library whose exported functions are for `--entry`.
            Err(CompileError::Rejected { output, .. }) if output.contains("E0601") => {
                self.rust_program("cdylib")
            }
            done => done,
        }
    }

    fn rustc(&self, crate_type: &str) -> Result<Command, CompileError> {
        let mut rustc = self.command("rustc", "Rust")?;
        rustc.args(["--edition=2021", "--cap-lints=allow", "--crate-type", crate_type]);
        rustc.args(["-Cpanic=abort", "-Cdebuginfo=line-tables-only", "-Ccodegen-units=1"]);
        if self.options.checks.is_some() && self.opt_level == "0" {
            rustc.args(sanitizers::RUSTC_SCOPES);
        } else {
            rustc.arg(format!("-Copt-level={}", self.opt_level));
        }
        Ok(rustc)
    }

    /// rustc brings in the standard library's code only if it is to link, so `true` stands in for the linker.
    fn rust_program(&self, crate_type: &str) -> Result<(), CompileError> {
        let mut rustc = self.rustc(crate_type)?;
        rustc.args(["--crate-name=program", "--emit=llvm-ir,link", "-Clto=fat", "-Clinker=true"]);
        rustc
            .arg("--out-dir")
            .arg(self.scratch)
            .arg("-L")
            .arg(self.scratch)
            .args(["--extern", "symjit"]);
        for define in &self.options.defines {
            rustc.arg(match define.split_once('=') {
                Some((name, value)) => format!("--cfg={name}={value:?}"),
                None => format!("--cfg={define}"),
            });
        }
        self.run(rustc.arg(operand(self.path)))
    }

    fn write(&self, name: &str, text: &str) -> Result<PathBuf, CompileError> {
        let path = self.scratch.join(name);
        let written = fs::create_dir_all(path.parent().unwrap_or(self.scratch))
            .and_then(|()| fs::write(&path, text));
        written.map_err(failed_to(format!("write {}", path.display())))?;
        Ok(path)
    }

    fn command(
        &self,
        program: &'static str,
        package: &'static str,
    ) -> Result<Command, CompileError> {
        let directories =
            Vec::from_iter(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
        let missing = || CompileError::Missing { path: self.path.into(), program, package };
        // Only the newest llvm-dis is sure to read every version of bitcode.
        let mut command =
            Command::new(find(program, &directories, program == "llvm-dis").ok_or_else(missing)?);
        // A compiler that is stopped cannot remove its own temporary files.
        command.stdin(Stdio::null()).stdout(Stdio::null()).env("TMPDIR", self.scratch);
        Ok(command)
    }

    fn run(&self, command: &mut Command) -> Result<(), CompileError> {
        let program =
            Path::new(command.get_program()).file_name().unwrap_or_default().display().to_string();
        let failed = |source| CompileError::Io { action: format!("run {program}"), source };
        // Unlike a pipe, a file needs no reader while we wait.
        let complaint = self.scratch.join("stderr.txt");
        command.stderr(fs::File::create(&complaint).map_err(failed)?);
        let child = self.limits.custody.spawn(command).map_err(failed)?;
        let status = loop {
            if let Some(status) = child.try_wait().map_err(failed)? {
                break status;
            }
            self.limits.check().map_err(CompileError::Stopped)?;
            thread::sleep(POLLING_PERIOD);
        };
        if status.success() {
            return Ok(());
        }
        let mut said = Vec::new();
        fs::File::open(&complaint)
            .and_then(|file| file.take(MAX_COMPLAINT).read_to_end(&mut said))
            .map_err(failed)?;
        let said = String::from_utf8_lossy(&said);
        let output =
            if said.trim().is_empty() { status.to_string() } else { said.trim_end().into() };
        Err(CompileError::Rejected { path: self.path.into(), program, output })
    }
}

/// A path that no compiler reads as a flag or as a file of flags.
fn operand(path: &Path) -> PathBuf {
    match path.as_os_str().as_encoded_bytes().first() {
        None | Some(b'-' | b'@' | b'+' | b'=') => Path::new(".").join(path),
        _ => path.into(),
    }
}

/// `program` itself or else, as distributions name them, the newest `program-VERSION`.
fn find(program: &str, directories: &[PathBuf], prefer_versioned: bool) -> Option<PathBuf> {
    let suffix = env::consts::EXE_SUFFIX;
    let plain = || {
        directories
            .iter()
            .map(|directory| directory.join(format!("{program}{suffix}")))
            .find(|path| path.is_file())
    };
    let versioned = || {
        let entries =
            directories.iter().rev().filter_map(|directory| fs::read_dir(directory).ok()).flatten();
        let version = |name: &str| {
            name.strip_prefix(program)?.strip_prefix('-')?.strip_suffix(suffix)?.parse::<u32>().ok()
        };
        let numbered = entries
            .flatten()
            .filter_map(|entry| Some((version(entry.file_name().to_str()?)?, entry.path())));
        numbered
            .filter(|(_, path)| path.is_file())
            .max_by_key(|&(version, _)| version)
            .map(|(_, path)| path)
    };
    if prefer_versioned { versioned().or_else(plain) } else { plain().or_else(versioned) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn file_names_are_never_flags() {
        for (given, passed) in [("-o.c", "./-o.c"), ("@list.c", "./@list.c"), ("a/-b.c", "a/-b.c")]
        {
            assert_eq!(operand(Path::new(given)), Path::new(passed));
        }
    }

    #[test]
    fn finds_the_plain_name_or_the_newest_version() {
        let directory = tempfile::tempdir().unwrap();
        let directories = [directory.path().to_owned()];
        let file = |name: &str| directory.path().join(format!("{name}{}", env::consts::EXE_SUFFIX));
        assert_eq!(find("clang", &directories, false), None);
        for name in ["clang-9", "clang-19", "clang-format-22", "clang++-22"] {
            fs::write(file(name), "").unwrap();
        }
        assert_eq!(find("clang", &directories, false), Some(file("clang-19")));
        fs::write(file("clang"), "").unwrap();
        assert_eq!(find("clang", &directories, false), Some(file("clang")));
        assert_eq!(find("clang", &directories, true), Some(file("clang-19")));
    }

    #[test]
    fn says_what_is_wrong_before_it_starts_a_compiler() {
        let error = |name: &str, options| {
            to_llvm_text(Path::new(name), &options, &Limits::default()).unwrap_err().to_string()
        };
        assert!(matches!(
            to_llvm_text(Path::new("a.ll"), &Options::default(), &Limits::default()),
            Ok(None)
        ));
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
