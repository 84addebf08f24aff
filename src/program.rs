//! Reading a program.

use std::io::Read;
use std::path::{Path, PathBuf};

use symjit_ir::{Location, Module, link};
use symjit_limits::{Limits, Stage};

use crate::{Checks, Error, Options, Report, analysis, compile};

/// Parsing recurses over nested types, and the guest and the compiler run on the native stack.
pub(crate) const STACK_SIZE: usize = 64 << 20;
/// More than the parser takes, so that it is the one to refuse, but not endless.
const MAX_READ: u64 = (2 << 30) + 1;

/// A parsed and verified program.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) module: Module,
    /// The LLVM text of each of the module's units.
    pub(crate) texts: Vec<String>,
    pub(crate) paths: Vec<PathBuf>,
    /// The checks for which its source files were compiled.
    pub(crate) compiled_for: Option<Checks>,
}

impl From<compile::CompileError> for Error {
    fn from(error: compile::CompileError) -> Self {
        match error {
            compile::CompileError::Stopped(spent) => spent.into(),
            error => Self::new(error),
        }
    }
}

/// Runs `work` on a thread whose stack is large enough for any input within the limits.
pub(crate) fn with_large_stack<T: Send>(
    work: impl FnOnce() -> Result<T, Error> + Send,
) -> Result<T, Error> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work);
        let thread =
            thread.map_err(|error| Error::new(format!("cannot start a thread: {error}")))?;
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

impl Program {
    /// Parses LLVM text. `name` is what diagnostics call it.
    ///
    /// # Errors
    /// The first thing that is wrong with the text.
    pub fn parse(name: &str, text: &str) -> Result<Self, Error> {
        with_large_stack(|| Self::from_bytes(name, text.into()))
    }

    /// Reads and links files of LLVM text. C, C++, Rust and bitcode files go through the compiler on `PATH`.
    ///
    /// # Errors
    /// If a file cannot be read, compiled or parsed, or if the files do not link.
    pub fn load(paths: &[impl AsRef<Path> + Sync]) -> Result<Self, Error> {
        Self::load_for(paths, Checks::default())
    }

    /// Like [`Program::load`], and has the compiler emit what these checks need, such as the bounds of member arrays.
    ///
    /// # Errors
    /// As for [`Program::load`].
    pub fn load_for(paths: &[impl AsRef<Path> + Sync], checks: Checks) -> Result<Self, Error> {
        let options = compile::Options { checks: Some(checks), ..compile::Options::default() };
        with_large_stack(|| Self::compile(paths, &options, &Limits::default()))
    }

    /// Explores the program's executions.
    ///
    /// It returns within a second of [`Options::timeout`] or [`Options::interrupt`]. A step that cannot be broken
    /// off, such as compiling one huge function, then comes to its end on a thread in the background.
    ///
    /// # Errors
    /// If the program has no usable entry or is for a target that we cannot run, or if the solver is missing.
    pub fn run(&self, options: &Options) -> Result<Report, Error> {
        analysis::run_detached(self, options)
    }

    pub(crate) fn compile(
        paths: &[impl AsRef<Path>],
        options: &compile::Options,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let _stage = limits.enter(Stage::Reading);
        let mut programs = paths.iter().map(|path| Self::from_file(path.as_ref(), options, limits));
        let mut whole = programs.next().ok_or_else(|| Error::new("there is no input file"))??;
        for program in programs {
            let program = program?;
            link::link(&mut whole.module, program.module).map_err(Error::new)?;
            whole.texts.extend(program.texts);
            whole.paths.extend(program.paths);
        }
        Ok(whole)
    }

    fn from_file(path: &Path, options: &compile::Options, limits: &Limits) -> Result<Self, Error> {
        limits.check()?;
        let name = path.display();
        let program = match compile::to_llvm_text(path, options, limits)? {
            Some(text) => Self::from_bytes(&format!("{name} (as LLVM text)"), text),
            None => {
                let bytes = read(path)
                    .map_err(|error| Error::new(format!("cannot read {name}: {error}")))?;
                Self::from_bytes(&name.to_string(), bytes)
            }
        };
        Ok(Self { paths: vec![path.into()], compiled_for: options.checks, ..program? })
    }

    fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self, Error> {
        let located = |text: &str, error: symjit_grammar::Error| {
            Error::at(error.message, name, text, error.line, error.column)
        };
        let text = symjit_grammar::decode(&bytes).map_err(|error| located("", error))?.into_owned();
        drop(bytes);
        let module = symjit_grammar::parse(name, &text).map_err(|error| located(&text, error))?;
        Ok(Self { module, texts: vec![text], paths: Vec::new(), compiled_for: None })
    }

    /// An error at a place in the program's text, if it has one.
    pub(crate) fn error_at(&self, loc: Option<Location>, message: String) -> Error {
        match loc
            .filter(|loc| loc.line > 0)
            .and_then(|loc| Some((loc, self.texts.get(loc.unit as usize)?)))
        {
            Some((loc, text)) => Error::at(
                message,
                &self.module.debug.units[loc.unit as usize],
                text,
                loc.line,
                loc.column,
            ),
            None => Error::new(format!("{}: {message}", self.module.debug.units.join(", "))),
        }
    }
}

/// The contents of a file, or of standard input for `-`.
pub(crate) fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if path == Path::new("-") {
        std::io::stdin().take(MAX_READ).read_to_end(&mut bytes)?;
    } else {
        let file = std::fs::File::open(path)?;
        let len = file.metadata()?.len();
        if len >= MAX_READ {
            return Err(std::io::Error::other("it is larger than 2 GiB"));
        }
        bytes.reserve(len as usize + 1);
        file.take(MAX_READ).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
