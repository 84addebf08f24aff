//! Keeps the LLVM text of a project's files and of Rust's library, under a hash of all that it depends on.
//!
//! An entry is written under another name and then renamed, and starts with a hash of the rest. So runs can share the
//! cache, and a damaged entry is only a miss. No failure to read or write it is an error.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;
use std::{env, fs};

use sha2::{Digest, Sha256};

use super::CompileError;
use super::tools::Workshop;

/// It has the version of an entry's format.
const EXTENSION: &str = "symjit-unit-1";
/// Past this many bytes, the entries that were used longest ago go.
const MAX_SIZE: u64 = 1 << 30;
/// With these in it, a source does not tell all that the result depends on.
const UNSTABLE: [&str; 4] = ["__DATE__", "__TIME__", "__TIMESTAMP__", "#embed"];

pub struct Cache {
    directory: Option<PathBuf>,
    has_grown: AtomicBool,
}

impl Cache {
    /// The one in `SYMJIT_CACHE`, or else in the user's usual place. An empty variable turns it off.
    pub fn of_user() -> Self {
        let set = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let directory = if env::var_os("SYMJIT_CACHE").is_some() {
            set("SYMJIT_CACHE")
        } else {
            let home = || set("HOME").map(|home| home.join(".cache"));
            set("XDG_CACHE_HOME")
                .or_else(home)
                .or_else(|| set("LOCALAPPDATA"))
                .map(|it| it.join("symjit"))
        };
        Self { directory, has_grown: false.into() }
    }

    pub fn is_on(&self) -> bool {
        self.directory.is_some()
    }

    /// The place for what a command makes of a source that has its headers in it.
    pub fn entry<'a>(
        &'a self,
        command: &Command,
        source: &[u8],
        workshop: &'a Workshop,
    ) -> Entry<'a> {
        let place = |directory: &PathBuf| Some(directory.join(key(command, source, workshop)?));
        let path = self.directory.as_ref().and_then(place).map(|it| it.with_extension(EXTENSION));
        Entry { cache: self, workshop, path }
    }

    pub fn trim(&self) {
        let directory = self.directory.as_ref().filter(|_| self.has_grown.load(Ordering::Relaxed));
        let Some(Ok(listing)) = directory.map(fs::read_dir) else { return };
        let describe = |entry: fs::DirEntry| {
            let (path, about) = (entry.path(), entry.metadata().ok()?);
            (path.extension()? == EXTENSION).then_some((about.modified().ok()?, about.len(), path))
        };
        let mut entries: Vec<_> = listing.flatten().filter_map(describe).collect();
        entries.sort_unstable();
        let mut kept = 0;
        for (_, size, path) in entries.into_iter().rev() {
            kept += size;
            if kept > MAX_SIZE {
                let _ = fs::remove_file(path);
            }
        }
    }
}

pub struct Entry<'a> {
    cache: &'a Cache,
    workshop: &'a Workshop<'a>,
    path: Option<PathBuf>,
}

impl Entry<'_> {
    pub fn get_or_make(
        self,
        make: impl FnOnce() -> Result<Vec<u8>, CompileError>,
    ) -> Result<Vec<u8>, CompileError> {
        let Some(path) = &self.path else { return make() };
        if let Some(text) = read(path) {
            tracing::info!("found in the cache");
            return Ok(text);
        }
        let text = make()?;
        if self.workshop.write_whole(path, &[&Sha256::digest(&text), &text]).is_ok() {
            self.cache.has_grown.store(true, Ordering::Relaxed);
        }
        Ok(text)
    }
}

fn key(command: &Command, source: &[u8], workshop: &Workshop) -> Option<String> {
    let text = String::from_utf8_lossy(source);
    if UNSTABLE.iter().any(|word| text.contains(word)) {
        return None;
    }
    let compiler = fs::metadata(command.get_program()).ok()?;
    let stamp = (compiler.len(), compiler.modified().ok()?);
    let (program, place) = (command.get_program(), command.get_current_dir());
    let invocation = format!("{:?}", (program, stamp, place, Vec::from_iter(command.get_args())));
    // The temporary directory has another name in each run.
    let scratch = workshop.directory().file_name()?.as_encoded_bytes();
    let mut hasher = Sha256::new();
    for mut rest in [invocation.as_bytes(), source] {
        while let Some(start) = rest.windows(scratch.len()).position(|window| window == scratch) {
            hasher.update(&rest[..start]);
            rest = &rest[start + scratch.len()..];
        }
        hasher.update(rest);
    }
    Some(format!("{:x}", hasher.finalize()))
}

fn read(path: &Path) -> Option<Vec<u8>> {
    let entry = fs::read(path).ok()?;
    let (hash, text) = entry.split_at_checked(Sha256::output_size())?;
    (Sha256::digest(text)[..] == *hash).then_some(())?;
    let _ = fs::File::open(path).and_then(|file| file.set_modified(SystemTime::now()));
    Some(text.into())
}
