//! Finds a compiler, and runs it within the limits.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use symjit_limits::{Limits, Temporary};

use super::{CompileError, failed_to};

/// How often a compiler is asked whether it is done, and the limits are looked at.
const POLLING_PERIOD: Duration = Duration::from_millis(1);
/// How much of what a compiler says is passed on.
const MAX_COMPLAINT: u64 = 1 << 20;

/// A temporary directory in which one file is compiled.
pub struct Workshop<'a> {
    pub path: &'a Path,
    pub limits: &'a Limits,
    scratch: Temporary,
}

impl<'a> Workshop<'a> {
    pub fn new(path: &'a Path, limits: &'a Limits) -> Result<Self, CompileError> {
        let scratch = limits.custody.temporary(|| Ok(((), tempfile::tempdir()?.keep())));
        let ((), scratch) = scratch.map_err(failed_to("create a temporary directory".into()))?;
        Ok(Self { path, limits, scratch })
    }

    pub fn directory(&self) -> &Path {
        self.scratch.path()
    }

    /// Where a compiler is to write.
    pub fn output(&self) -> PathBuf {
        self.directory().join("program.ll")
    }

    pub fn read_output(&self) -> Result<Vec<u8>, CompileError> {
        fs::read(self.output()).map_err(failed_to("read the compiler's output".into()))
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) -> Result<PathBuf, CompileError> {
        let path = self.directory().join(name);
        let written = fs::create_dir_all(path.parent().unwrap_or(self.directory()))
            .and_then(|()| fs::write(&path, text));
        written.map_err(failed_to(format!("write {}", path.display())))?;
        Ok(path)
    }

    /// Writes a file elsewhere, so that another run finds all of it or nothing.
    pub fn write_whole(&self, path: &Path, parts: &[&[u8]]) -> io::Result<()> {
        let directory = path.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(directory)?;
        let create = || Ok(tempfile::NamedTempFile::new_in(directory)?.keep()?);
        let (mut file, draft) = self.limits.custody.temporary(create)?;
        parts.iter().try_for_each(|part| file.write_all(part))?;
        draft.rename(path)
    }

    pub fn command(
        &self,
        program: &'static str,
        package: &'static str,
    ) -> Result<Command, CompileError> {
        let directories =
            Vec::from_iter(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
        let missing = || CompileError::Missing { path: self.path.into(), program, package };
        // Only the newest llvm-dis is sure to read every version of bitcode.
        Ok(self
            .command_at(&find(program, &directories, program == "llvm-dis").ok_or_else(missing)?))
    }

    pub fn command_at(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        // A compiler that is stopped cannot remove its own temporary files.
        command.stdin(Stdio::null()).stdout(Stdio::null()).env("TMPDIR", self.directory());
        command
    }

    /// Runs a command, and gives what it prints.
    pub fn output_of(&self, command: &mut Command) -> Result<String, CompileError> {
        let path = self.directory().join("stdout.txt");
        let failed = || failed_to("keep the compiler's output".into());
        self.run(command.stdout(fs::File::create(&path).map_err(failed())?))?;
        fs::read_to_string(path).map_err(failed())
    }

    pub fn run(&self, command: &mut Command) -> Result<(), CompileError> {
        let program =
            Path::new(command.get_program()).file_name().unwrap_or_default().display().to_string();
        let failed = |source| CompileError::Io { action: format!("run {program}"), source };
        // Unlike a pipe, a file needs no reader while we wait.
        let complaint = self.directory().join("stderr.txt");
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
pub fn operand(path: &Path) -> PathBuf {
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
}
