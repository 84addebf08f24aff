//! From the files that a user names to the units of a program: sources, bitcode, archives, compilation databases and
//! Cargo projects.

mod archive;
mod database;
mod flags;
mod selection;
pub mod task;

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::Error;
use crate::compile::cargo::MANIFEST;
use crate::compile::{self, Job, Language};
pub use selection::select;

const DATABASE: &str = "compile_commands.json";

/// A file that may become a unit of the program.
pub struct Part {
    pub source: Source,
    pub role: Role,
}

pub enum Source {
    /// LLVM text.
    Text(PathBuf),
    Compiled(Job),
    /// The manifest of a Cargo project.
    Cargo(PathBuf),
}

/// When a part is linked.
#[derive(Clone, PartialEq, Eq)]
pub enum Role {
    /// Always: the user has named it.
    Named,
    /// When it defines something that is needed, as a member of an archive is.
    Member,
    /// The same, or with the rest of its product: the library or program that a build compiles it for, if that is known.
    Listed { product: Option<String> },
}

impl Part {
    pub fn path(&self) -> &Path {
        match &self.source {
            Source::Text(path) | Source::Cargo(path) => path,
            Source::Compiled(job) => &job.path,
        }
    }

    pub fn job(&self) -> Option<&Job> {
        if let Source::Compiled(job) = &self.source { Some(job) } else { None }
    }
}

/// The parts that some files stand for, in order. `notes` gets what is taken for granted about them.
pub fn parts(paths: &[impl AsRef<Path>], notes: &mut Vec<String>) -> Result<Vec<Part>, Error> {
    let mut parts = Vec::new();
    for path in paths.iter().map(AsRef::as_ref) {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let refuse = |what: &str| Err(Error::new(format!("{} is {what}", path.display())));
        let named = |source| Part { source, role: Role::Named };
        match (Language::of(path), &*extension) {
            (_, "toml") if !path.is_dir() => parts.push(named(Source::Cargo(path.into()))),
            _ if path.join(MANIFEST).is_file() && database_in(path).is_err() => {
                parts.push(named(Source::Cargo(path.join(MANIFEST))))
            }
            _ if path.is_dir() => parts.extend(database::read(&database_in(path)?, notes)?),
            (Some(language), _) => parts.push(named(Source::Compiled(Job::new(path, language)))),
            (_, "json") => parts.extend(database::read(path, notes)?),
            (_, "h" | "hh" | "hpp" | "hxx" | "h++") => {
                return refuse(
                    "a header: include it from a .c or .cpp file, and name its folder with `-I`",
                );
            }
            (_, "s" | "asm") => return refuse("assembly, which symjit cannot run"),
            _ => match start_of(path) {
                start if archive::is_archive(&start) => parts.extend(archive::read(path, notes)?),
                start if archive::is_bitcode(&start) => {
                    parts.push(named(Source::Compiled(Job::new(path, Language::Bitcode))))
                }
                _ => parts.push(named(Source::Text(path.into()))),
            },
        }
    }
    database::lend_flags(&mut parts);
    Ok(parts)
}

/// What a verdict takes for granted about how a part was compiled.
pub fn notes_on(part: &Part, ignored_flags: &[String], options: &compile::Options) -> Vec<String> {
    let note =
        |flag| format!("the build's flag `{flag}`, which clang does not know, changes nothing");
    let mut notes: Vec<_> = ignored_flags.iter().map(note).collect();
    let build_flags = part.job().and_then(|job| job.build.as_ref()).map_or(&[][..], |it| &it.flags);
    let mut settings =
        build_flags.iter().chain(&options.flags).filter(|it| it.get(2..8) == Some("NDEBUG"));
    if !build_flags.is_empty() && settings.next_back().is_some_and(|flag| flag.starts_with("-D")) {
        notes.push(
            "`assert` does nothing, as the build defines `NDEBUG` (`-UNDEBUG` turns it on)".into(),
        );
    }
    notes
}

fn database_in(folder: &Path) -> Result<PathBuf, Error> {
    let candidates = [folder.join(DATABASE), folder.join("build").join(DATABASE)];
    candidates.into_iter().find(|path| path.is_file()).ok_or_else(|| {
        Error::new(format!(
            "{} is a folder with no {DATABASE} or {MANIFEST}: name its source files, or have the build write one \
             (`cmake -DCMAKE_EXPORT_COMPILE_COMMANDS=ON`, or `bear -- make`)",
            folder.display()
        ))
    })
}

/// The first bytes of a regular file. Reading a pipe would take them away.
fn start_of(path: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    if path != Path::new("-") && path.is_file() {
        // Whoever reads the whole file reports a failure.
        let _ = File::open(path).and_then(|file| file.take(8).read_to_end(&mut start));
    }
    start
}
