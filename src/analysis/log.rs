//! The file of `--smt-log`.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use symjit_limits::Custody;

use crate::aside::Aside;
use crate::{Error, Program};

/// One log for all the searches of a run. It takes its name when the run ends, unless a write has failed.
pub struct Log {
    path: PathBuf,
    writer: OnceLock<Writer>,
}

#[derive(Clone)]
struct Writer {
    file: Arc<File>,
    aside: Arc<Mutex<Option<Aside>>>,
}

impl Log {
    pub fn new(path: PathBuf) -> Self {
        Self { path, writer: OnceLock::new() }
    }

    fn failed(&self, cause: io::Error) -> Error {
        Error::new(format!("cannot write the SMT log {}: {cause}", self.path.display()))
    }

    pub fn open(
        &self,
        program: &Program,
        custody: &Custody,
    ) -> Result<Box<dyn Write + Send>, Error> {
        if let Some(writer) = self.writer.get() {
            return Ok(Box::new(writer.clone()));
        }
        let opened = check(&self.path, program).and_then(|()| Aside::open(&self.path, custody));
        let (file, aside) = opened.map_err(|error| self.failed(error))?;
        let writer = Writer { file: file.into(), aside: Arc::new(aside.into()) };
        Ok(Box::new(self.writer.get_or_init(|| writer).clone()))
    }

    pub fn commit(&self) -> Result<(), Error> {
        let aside = self.writer.get().and_then(Writer::take_aside);
        aside.map_or(Ok(()), Aside::commit).map_err(|error| self.failed(error))
    }
}

impl Writer {
    fn take_aside(&self) -> Option<Aside> {
        self.aside.lock().unwrap_or_else(PoisonError::into_inner).take()
    }
}

impl Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.file.write_all(bytes);
        written.map(|()| bytes.len()).inspect_err(|_| drop(self.take_aside()))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The log replaces only a file that is empty or looks like an SMT script itself.
fn check(path: &Path, program: &Program) -> io::Result<()> {
    if !path.is_file() {
        return Ok(());
    }
    let mut start = Vec::new();
    File::open(path)?.take(1 << 12).read_to_end(&mut start)?;
    let start = String::from_utf8_lossy(&start);
    let first_command = start.lines().find(|line| !line.starts_with(';'));
    let is_script = start.is_empty()
        || start.starts_with("; The queries that symjit")
        || first_command.is_some_and(|line| line.starts_with("(set-"));
    let is_input =
        program.paths.iter().any(|input| input.canonicalize().ok() == path.canonicalize().ok());
    if is_input || !is_script {
        let problem = "that file exists and is not an SMT log; remove it or choose another name";
        return Err(io::Error::other(problem));
    }
    Ok(())
}
