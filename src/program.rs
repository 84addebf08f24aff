//! Reading a program.

use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};

use symjit_ir::{Location, Module, Target, link};
use symjit_limits::{Limits, Stage};
use symjit_transform::FUZZ_TARGET;

use crate::compile::{CompileError, Compiled, Purpose, cargo};
use crate::harnesses::is_harness;
use crate::project::{self, Part, Role, Source};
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
    /// The file that each unit comes from.
    pub(crate) paths: Vec<PathBuf>,
    /// Its name, if it is a crate of a Cargo project.
    pub(crate) crate_name: Option<String>,
    /// The checks for which its source files were compiled.
    pub(crate) compiled_for: Option<Checks>,
    /// What a verdict takes for granted about the way in which it was built.
    pub(crate) notes: Vec<String>,
}

impl From<CompileError> for Error {
    fn from(error: CompileError) -> Self {
        match error {
            CompileError::Stopped(spent) => spent.into(),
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

    /// Reads and links files of LLVM text. C, C++, Rust and bitcode files go through the compiler on `PATH`. Of an
    /// archive or a `compile_commands.json`, it takes what `main` and the other files need.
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
        with_large_stack(|| Self::compile(paths, "main", &options, &Limits::default()))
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

    /// `entry` decides what is taken from archives and compilation databases.
    pub(crate) fn compile(
        paths: &[impl AsRef<Path>],
        entry: &str,
        options: &compile::Options,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let mut programs = Self::compile_each(paths, entry, options, limits)?;
        // A library may have only harnesses.
        if programs.len() > 1 {
            programs.retain(|program| program.module.lookup(entry).is_some());
        }
        let names = Vec::from_iter(programs.iter().filter_map(|it| it.crate_name.clone()));
        <[_; 1]>::try_from(programs).map(|[only]| only).map_err(|_| match names[..] {
            [] => Error::new(format!("no crate defines `{entry}`; pick one with `--package`")),
            _ => Error::new(format!(
                "`{entry}` is in each of {}; pick one with `--package` or `--bin`",
                names.join(", ")
            )),
        })
    }

    /// The same, with a program for each crate of a Cargo project that has something to run.
    pub(crate) fn compile_each(
        paths: &[impl AsRef<Path>],
        entry: &str,
        options: &compile::Options,
        limits: &Limits,
    ) -> Result<Vec<Self>, Error> {
        let _stage = limits.enter(Stage::Reading);
        let purpose = match entry {
            "main" => options.purpose,
            _ if is_harness(entry) => Purpose::Harnesses,
            _ => Purpose::Function,
        };
        let (options, mut notes) = (&compile::Options { purpose, ..options.clone() }, Vec::new());
        let parts = project::parts(paths, &mut notes)?;
        let link = |root| Self::link(&parts, root, notes.clone(), entry, options, limits);
        let projects = parts.iter().filter(|part| matches!(part.source, Source::Cargo(_)));
        let manifest = match Vec::from_iter(projects)[..] {
            [] if options.cargo == cargo::Selection::default() => return Ok(vec![link(None)?]),
            [] => {
                return Err(Error::new(
                    "packages, binaries and features are chosen only for a Cargo.toml",
                ));
            }
            [project] => project.path(),
            _ => return Err(Error::new("a run checks one Cargo project, but several are given")),
        };
        if !options.may_wrap_rustc {
            return Err(Error::new("only the command `symjit` can build a Cargo project"));
        }
        let crates = cargo::build(manifest, entry, options, limits)?;
        if crates.is_empty() {
            let missing = match entry {
                "main" => {
                    "no `main`, and no function with `#[symjit::harness]` or `#[kani::proof]`"
                        .into()
                }
                _ => format!("no function with the symbol `{entry}`"),
            };
            return Err(Error::new(format!("{} has {missing}", manifest.display())));
        }
        let program = |cargo::Crate { name, compiled }| {
            Ok(Self { crate_name: Some(name), ..link(Some(compiled))? })
        };
        crates.into_iter().map(program).collect()
    }

    /// `root` is the crate that stands for the Cargo project among the parts.
    fn link(
        parts: &[Part],
        mut root: Option<Compiled>,
        mut notes: Vec<String>,
        entry: &str,
        options: &compile::Options,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let jobs: Vec<_> = parts.iter().filter_map(Part::job).collect();
        let mut compiled = compile::compile_all(&jobs, options, limits).into_iter();
        let (mut units, mut details, mut rejected) = (Vec::new(), Vec::new(), None);
        for part in parts {
            limits.check()?;
            let name = part.path().display();
            let result = match part.source {
                Source::Text(_) => None,
                Source::Compiled(_) => compiled.next(),
                Source::Cargo(_) => root.take().map(Ok),
            };
            let (program, ignored_flags) = match result {
                None => {
                    let bytes = read(part.path())
                        .map_err(|error| Error::new(format!("cannot read {name}: {error}")))?;
                    (Self::from_bytes(&name.to_string(), bytes)?, Vec::new())
                }
                Some(Ok(Compiled { text, libraries, ignored_flags })) => {
                    let read = |name: &str, text| {
                        Self::from_bytes(&format!("{name} (as LLVM text)"), text)
                    };
                    let mut program = read(&name.to_string(), text)?;
                    for (name, text) in libraries {
                        let library = read(&name, text.into())?;
                        link::link(&mut program.module, library.module).map_err(Error::new)?;
                        program.texts.extend(library.texts);
                    }
                    (program, ignored_flags)
                }
                // A project has files that the program does not need, and some that its build has yet to write.
                Some(Err(error @ (CompileError::Rejected { .. } | CompileError::Io { .. })))
                    if matches!(part.role, Role::Listed { .. }) =>
                {
                    notes.push(format!("{name}, which does not compile, is not part of the program (name it to see why)"));
                    rejected.get_or_insert(error);
                    continue;
                }
                Some(Err(error)) => return Err(error.into()),
            };
            require_target(&program.module, part, options)?;
            units.push((part, program.module));
            details.push((program.texts, ignored_flags));
        }
        let entries = [entry, FUZZ_TARGET];
        let chosen =
            project::select(&units, &entries[..1 + usize::from(entry == "main")], &mut notes)?;
        if chosen.is_empty() {
            let message = if parts.is_empty() {
                "there is no input file".into()
            } else {
                format!(
                    "no file defines `{entry}`; add a harness, or name a function with `--entry`"
                )
            };
            return Err(rejected.map_or(Error::new(message), Error::from));
        }

        let mut whole = Self { compiled_for: options.checks, notes, ..Self::empty() };
        let all = units.into_iter().zip(details).enumerate();
        for (_, ((part, module), (texts, ignored_flags))) in
            all.filter(|(index, _)| chosen.contains(index))
        {
            link::link(&mut whole.module, module).map_err(Error::new)?;
            whole.texts.extend(texts);
            whole.paths.resize(whole.texts.len(), part.path().into());
            whole.notes.extend(project::notes_on(part, &ignored_flags, options));
        }
        let mut seen = HashSet::new();
        whole.notes.retain(|note| seen.insert(note.clone()));
        Ok(whole)
    }

    pub(crate) fn starts_in_fuzz_target(&self, entry: &str) -> bool {
        self.module
            .lookup(FUZZ_TARGET)
            .is_some_and(|id| symjit_transform::find_entry(&self.module, entry).ok() == Some(id))
    }

    /// The files that it is made from.
    pub(crate) fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.paths.chunk_by(PathBuf::eq).map(|units| &units[0])
    }

    fn empty() -> Self {
        let (module, texts, paths, notes) = Default::default();
        Self { module, texts, paths, crate_name: None, compiled_for: None, notes }
    }

    fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self, Error> {
        let located = |text: &str, error: symjit_grammar::Error| {
            Error::at(error.message, name, text, error.line, error.column)
        };
        let text = symjit_grammar::decode(&bytes).map_err(|error| located("", error))?.into_owned();
        drop(bytes);
        let module = symjit_grammar::parse(name, &text).map_err(|error| located(&text, error))?;
        Ok(Self { module, texts: vec![text], ..Self::empty() })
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

/// A file that is compiled already cannot follow `--target` or `-m32`.
fn require_target(module: &Module, part: &Part, options: &compile::Options) -> Result<(), Error> {
    let own = module.target();
    let wanted = match &options.target {
        _ if compile::is_c_family(part.path()) => return Ok(()),
        Some(triple) if Target::named(triple) != own => triple,
        None if !own.is_narrow && options.flags.iter().any(|flag| flag == "-m32") => "32 bits",
        _ => return Ok(()),
    };
    let triple = module.triple.as_deref().unwrap_or("no stated target");
    Err(Error::new(format!(
        "{} is compiled for {triple}, and not for {wanted}",
        part.path().display()
    )))
}

/// A text file in any of the encodings that programs may have.
pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let failed = |cause: &dyn std::fmt::Display| {
        Error::new(format!("cannot read {}: {cause}", path.display()))
    };
    let bytes = read(path).map_err(|error| failed(&error))?;
    Ok(symjit_grammar::decode(&bytes).map_err(|error| failed(&error.message))?.into_owned())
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
