//! A directory in which a test runs commands.
#![allow(dead_code, reason = "each test uses a part")]

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value as Json;

use crate::support;

pub struct Scratch(tempfile::TempDir);

pub struct Output {
    /// `None` after a signal.
    pub status: Option<i32>,
    pub stdout: Vec<u8>,
    /// Standard output, and then standard error.
    pub text: String,
}

impl Scratch {
    /// A directory with these files of `tests/replay/programs`. It is `None` if one of them is C and there is no clang.
    pub fn with(programs: &[&str]) -> Option<Self> {
        if programs.iter().any(|name| name.ends_with(".c") || name.ends_with(".cpp")) {
            support::find("clang")?;
        }
        let scratch = Self(tempfile::tempdir().unwrap());
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/replay/programs");
        for name in programs {
            std::fs::copy(source.join(name), scratch.path(name)).unwrap();
        }
        Some(scratch)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn output(&self, command: &mut Command) -> Output {
        let output = command.current_dir(self.0.path()).output().unwrap();
        let text = String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat()).into();
        Output { status: output.status.code(), stdout: output.stdout, text }
    }

    /// Runs symjit, which must end with `status`.
    #[track_caller]
    pub fn symjit(&self, words: &str, status: i32) -> Output {
        self.output(support::symjit().args(words.split(' '))).ends_with(status)
    }

    /// The name and the contents of each test in a directory.
    pub fn tests(&self, directory: &str) -> Vec<(String, Json)> {
        let files = support::files(&self.path(directory)).into_iter();
        let names =
            files.map(|path| path.strip_prefix(self.0.path()).unwrap().display().to_string());
        let read = |name: String| (name.clone(), serde_json::from_str(&self.read(&name)).unwrap());
        names.filter(|name| name.ends_with(".json")).map(read).collect()
    }

    /// The name of the first test in a directory that reaches an error.
    pub fn failing(&self, directory: &str) -> String {
        self.tests(directory)
            .into_iter()
            .find(|test| test.1["outcome"]["kind"] == "error")
            .unwrap()
            .0
    }
}

impl Output {
    #[track_caller]
    pub fn ends_with(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}", self.text);
        self
    }

    /// Checks that the text has these parts in this order.
    #[track_caller]
    pub fn has(&self, parts: &[&str]) -> &Self {
        parts.iter().fold(&*self.text, |rest, part| match rest.split_once(part) {
            Some((_, rest)) => rest,
            None => panic!("no `{part}` at its place in:\n{}", self.text),
        });
        self
    }

    #[track_caller]
    pub fn lacks(&self, part: &str) -> &Self {
        assert!(!self.text.contains(part), "`{part}` is in:\n{}", self.text);
        self
    }

    pub fn json(&self) -> Json {
        serde_json::from_slice(&self.stdout).unwrap()
    }
}
