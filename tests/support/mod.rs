//! What the integration tests share.
#![allow(dead_code, reason = "each test uses a part")]

pub mod pages;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The command under test.
pub fn symjit() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_symjit"));
    command.env("SYMJIT_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    command
}

/// A program on `PATH`, under its own name or with an LLVM version after it. If it is missing, this says that
/// the test is skipped, or fails it under `CI=true`.
pub fn find(program: &str) -> Option<PathBuf> {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let names = [program.to_owned()]
        .into_iter()
        .chain((14..=30).rev().map(|version| format!("{program}-{version}")));
    let found = names
        .flat_map(|name| std::env::split_paths(&path).map(move |dir| dir.join(&name)))
        .find(|file| file.is_file());
    if found.is_none() {
        skip(program);
    }
    found
}

/// Whether programs can be built with `-m32`. If not, it is as with [`find`].
pub fn has_32_bit_library() -> bool {
    let is_there = Path::new("/usr/lib32/libc.so").exists();
    if !is_there {
        skip("g++-multilib");
    }
    is_there
}

fn skip(missing: &str) {
    assert!(std::env::var("CI").as_deref() != Ok("true"), "`{missing}` is needed under CI");
    // Written directly, because the test harness hides what a passing test prints.
    let note = format!("skipped: `{missing}` is not installed\n");
    std::io::stderr().write_all(note.as_bytes()).unwrap();
}

/// Every file under a directory, in order.
pub fn files(directory: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> =
        std::fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    entries
        .into_iter()
        .flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] })
        .collect()
}
