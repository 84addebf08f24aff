//! The files that a command writes. Each is checked before the run, and replaces only an earlier one of its kind.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use symjit_limits::Custody;

use crate::Error;
use crate::aside::Aside;

/// How much of a file is read to tell what it is.
const MAX_READ: u64 = 64 << 20;

/// A kind of output.
#[derive(Clone, Copy)]
pub struct Kind {
    /// What messages call it.
    pub name: &'static str,
    /// Whether a text is an earlier one.
    pub is_earlier: fn(&str) -> bool,
}

/// The files that a command reads, and those that it has been asked to write so far.
pub struct Claims {
    paths: Vec<PathBuf>,
    custody: Custody,
}

/// A file that may be written.
pub struct Destination {
    pub path: PathBuf,
    kind: Kind,
    custody: Custody,
}

/// The one name of a file that need not exist yet.
fn identity(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.into());
    match (absolute.canonicalize(), absolute.parent().zip(absolute.file_name())) {
        (Ok(known), _) => known,
        (_, Some((parent, name))) => identity(parent).join(name),
        _ => absolute,
    }
}

pub fn read_start(path: &Path) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_READ).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

impl Claims {
    pub fn new<'a>(used: impl IntoIterator<Item = &'a PathBuf>, custody: &Custody) -> Self {
        Self {
            paths: used.into_iter().map(|path| identity(path)).collect(),
            custody: custody.clone(),
        }
    }

    pub fn has(&self, path: &Path) -> bool {
        self.paths.contains(&identity(path))
    }

    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.paths.iter()
    }

    /// Checks that a file can be written, and leaves it as it is.
    pub fn claim(
        &mut self,
        path: Option<&PathBuf>,
        kind: Kind,
    ) -> Result<Option<Destination>, Error> {
        let Some(path) = path else { return Ok(None) };
        let destination = Destination { path: path.clone(), kind, custody: self.custody.clone() };
        if self.has(path) {
            return Err(destination.failed("the command uses that file for something else"));
        }
        self.paths.push(identity(path));
        destination.check().map_err(|error| destination.failed(error))?;
        Ok(Some(destination))
    }
}

impl Destination {
    fn failed(&self, cause: impl Display) -> Error {
        Error::new(format!("cannot write {} to {}: {cause}", self.kind.name, self.path.display()))
    }

    fn check(&self) -> io::Result<()> {
        match fs::metadata(&self.path) {
            Ok(about) if about.is_dir() => Err(io::Error::other("that is a directory")),
            // A pipe or a terminal has nothing to lose.
            Ok(about) if !about.is_file() => Ok(()),
            Ok(about) if about.len() > 0 && !(self.kind.is_earlier)(&read_start(&self.path)?) => {
                let advice = "remove it or choose another name";
                Err(io::Error::other(format!(
                    "that file exists and is not {} from symjit; {advice}",
                    self.kind.name
                )))
            }
            Ok(_) => Aside::open(&self.path, &self.custody).map(drop),
            Err(_) => File::create_new(&self.path).and_then(|_| fs::remove_file(&self.path)),
        }
    }

    pub fn write(&self, contents: &str) -> Result<(), Error> {
        let write = || {
            // A long run leaves time for another file to take the name.
            self.check()?;
            let (mut file, aside) = Aside::open(&self.path, &self.custody)?;
            file.write_all(contents.as_bytes())?;
            aside.map_or(Ok(()), Aside::commit)
        };
        write().map_err(|error| self.failed(error))
    }
}
