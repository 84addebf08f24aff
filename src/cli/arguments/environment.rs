//! The flags that describe the world outside the program.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::Path;

use clap::{ArgAction, Args, ValueEnum};

use crate::{Error, FileContents, MemoryModel, Options, SymbolicArguments};

/// The most bytes and names that `--file` copies, as each test has them all.
const MAX_BYTES: u64 = 1 << 26;
const MAX_FILES: usize = 1 << 14;

/// What the program's surroundings may do.
#[derive(Args)]
#[command(next_help_heading = "Environment")]
pub struct Environment {
    /// Give standard input N arbitrary bytes
    #[arg(long, value_name = "N", default_value_t = 0)]
    sym_stdin: u32,
    /// Give `main` MIN to MAX arbitrary arguments of up to LEN bytes
    #[arg(long, num_args = 3, value_names = ["MIN", "MAX", "LEN"], action = ArgAction::Set)]
    sym_args: Option<Vec<u32>>,
    /// Give the program a file of N arbitrary bytes
    #[arg(long, num_args = 2, value_names = ["NAME", "N"])]
    sym_file: Vec<OsString>,
    #[command(flatten)]
    fixed: Fixed,
    /// Let `rand` and `random` follow their seed, instead of being inputs
    #[arg(long)]
    fixed_random: bool,
    /// What an undefined function or variable does
    #[arg(long, value_name = "ACTION", default_value = "stop")]
    undefined: Undefined,
    /// Let each call of `malloc` and its kin give null
    #[arg(long)]
    malloc_may_fail: bool,
    /// Leave some executions out, which the verdict then states
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    assume: Vec<Assume>,
    /// The order in which threads see each other's stores
    #[arg(long, value_name = "MODEL", default_value = "sc")]
    memory_model: Memory,
    /// Let each loop go round at most N times, and each function call itself at most N deep
    #[arg(long, value_name = "N")]
    unwind: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Assume {
    /// Those in which signed arithmetic overflows
    NoOverflow,
    /// Those in which a thread wakes, or a weak compare-and-swap fails, for no reason
    NoSpurious,
}

#[derive(Clone, Copy, ValueEnum)]
enum Memory {
    /// Sequential consistency: all threads see a store at once
    Sc,
    /// Total store order, as on x86: a store waits in its thread's buffer
    Tso,
}

/// The part that a concrete run can have too.
#[derive(Args)]
#[command(next_help_heading = "Environment")]
pub struct Fixed {
    /// Give the program a copy of a file, or of a folder and all in it
    #[arg(long, value_name = "NAME[=PATH]")]
    file: Vec<OsString>,
    /// Let the program find that a file does not exist
    #[arg(long, value_name = "NAME")]
    no_file: Vec<OsString>,
    /// Set an environment variable or, without a value, let the program find it unset
    #[arg(long, value_name = "NAME[=VALUE]")]
    env: Vec<OsString>,
    /// Start the clocks at this many seconds since 1970, instead of making each reading an input
    #[arg(long, value_name = "SECONDS")]
    fixed_time: Option<i64>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Undefined {
    /// End the path, so that the verdict cannot be safe
    Stop,
    /// Give an arbitrary value, and state that as an assumption
    Nondet,
}

impl Environment {
    pub fn add_to(&self, options: Options) -> Result<Options, Error> {
        let mut options = self.fixed.add_to(options)?;
        for [name, size] in self.sym_file.as_chunks().0 {
            let count = size
                .to_str()
                .and_then(|size| size.parse().ok())
                .filter(|&it| u64::from(it) <= MAX_BYTES);
            let count = count.ok_or_else(|| {
                Error::new(format!(
                    "`--sym-file NAME N` needs a size of at most {MAX_BYTES}, not `{}`",
                    size.display()
                ))
            })?;
            options.files.push((name.as_encoded_bytes().into(), FileContents::Arbitrary(count)));
        }
        let arguments = self.sym_args.as_ref().map(|args| SymbolicArguments {
            min: args[0],
            max: args[1],
            len: args[2],
        });
        Ok(Options {
            symbolic_stdin: self.sym_stdin,
            symbolic_arguments: arguments,
            fixed_random: self.fixed_random,
            undefined_is_arbitrary: self.undefined == Undefined::Nondet,
            malloc_may_fail: self.malloc_may_fail,
            assume_no_overflow: self.assume.contains(&Assume::NoOverflow),
            assume_no_spurious: self.assume.contains(&Assume::NoSpurious),
            memory_model: match self.memory_model {
                Memory::Sc => MemoryModel::Sequential,
                Memory::Tso => MemoryModel::Tso,
            },
            unwind: self.unwind,
            ..options
        })
    }
}

fn split(word: &OsStr) -> (Vec<u8>, Option<Vec<u8>>) {
    let mut parts = word.as_encoded_bytes().splitn(2, |&byte| byte == b'=').map(Vec::from);
    (parts.next().unwrap_or_default(), parts.next())
}

impl Fixed {
    pub fn add_to(&self, mut options: Options) -> Result<Options, Error> {
        let mut room = MAX_BYTES;
        for word in &self.file {
            let (name, path) = match word.to_str().and_then(|word| word.split_once('=')) {
                Some((name, path)) => (OsStr::new(name), Path::new(path)),
                None => (&**word, Path::new(word)),
            };
            copy(name.as_encoded_bytes().into(), path, &mut options.files, &mut room)?;
        }
        options.files.extend(
            self.no_file.iter().map(|name| (name.as_encoded_bytes().into(), FileContents::Absent)),
        );
        options.environment = self.env.iter().map(|word| split(word)).collect();
        if options.environment.iter().any(|(name, _)| name.is_empty()) {
            return Err(Error::new("`--env` needs a name, as in `--env HOME=/tmp`"));
        }
        Ok(Options { fixed_time: self.fixed_time, ..options })
    }
}

fn copy(
    name: Vec<u8>,
    path: &Path,
    files: &mut Vec<(Vec<u8>, FileContents)>,
    room: &mut u64,
) -> Result<(), Error> {
    let failed = |cause: &dyn std::fmt::Display| {
        Error::new(format!("cannot copy {} for `--file`: {cause}", path.display()))
    };
    let about = fs::metadata(path).map_err(|error| failed(&error))?;
    let size = if about.is_file() { about.len() } else { 0 };
    *room = room.checked_sub(size).filter(|_| files.len() < MAX_FILES).ok_or_else(|| {
        failed(&format!("together there may be {MAX_FILES} files, of {} MiB", MAX_BYTES >> 20))
    })?;
    if about.is_file() {
        files.push((
            name,
            FileContents::Bytes(fs::read(path).map_err(|error| failed(&error))?.into()),
        ));
        return Ok(());
    }
    let listing = fs::read_dir(path)
        .and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect());
    let mut entries: Vec<OsString> = listing.map_err(|error| failed(&error))?;
    entries.sort_unstable();
    files.push((name.clone(), FileContents::Folder));
    for entry in entries {
        copy(
            [&name, &b"/"[..], entry.as_encoded_bytes()].concat(),
            &path.join(entry),
            files,
            room,
        )?;
    }
    Ok(())
}
