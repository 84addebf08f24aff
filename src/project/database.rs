//! Reads `compile_commands.json`, the JSON compilation database that CMake, Meson and Bear write.
//!
//! Its commands are never run. They only tell which flags our own clang gets.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::{Part, Role, Source, flags};
use crate::Error;
use crate::compile::{Build, Job, Language};

#[derive(Deserialize)]
struct Entry {
    directory: PathBuf,
    file: PathBuf,
    command: Option<String>,
    arguments: Option<Vec<String>>,
    output: Option<String>,
}

pub fn read(path: &Path, notes: &mut Vec<String>) -> Result<Vec<Part>, Error> {
    let failed = |cause: String| Error::new(format!("{}: {cause}", path.display()));
    let entries: Vec<Entry> = serde_json::from_str(&crate::program::read_text(path)?)
        .map_err(|error| failed(format!("this is not a compilation database: {error}")))?;
    let mut parts = Vec::new();
    for entry in entries {
        let directory = path.parent().unwrap_or(path).join(&entry.directory);
        let directory = std::path::absolute(&directory).unwrap_or(directory);
        let (file, name) = (identity(&directory.join(&entry.file)), entry.file.display());
        let words = match (entry.arguments, entry.command) {
            (Some(words), _) => Some(words),
            (None, command) => command.as_deref().and_then(shlex::split),
        };
        let words =
            words.ok_or_else(|| failed(format!("{name} has no command that can be read")))?;
        let command =
            flags::read(&words, &directory).map_err(|cause| failed(format!("{name}: {cause}")))?;
        let Some(language @ (Language::C | Language::Cpp)) =
            command.language.or(Language::of(&file))
        else {
            notes.push(format!("{name}, which is neither C nor C++, is not part of the program"));
            continue;
        };
        let product = entry.output.or(command.output).as_deref().and_then(product_of);
        let build = Some(Build { directory, flags: command.flags });
        let job = Job { build, ..Job::new(&file, language) };
        parts.push(Part { source: Source::Compiled(job), role: Role::Listed { product } });
    }
    if parts.is_empty() {
        return Err(failed("it lists no C or C++ file".into()));
    }
    Ok(parts)
}

/// CMake keeps the objects of a product in `NAME.dir`, and Meson in `NAME.p`.
fn product_of(object: &str) -> Option<String> {
    let mut folders = object.split(['/', '\\']).rev().skip(1);
    folders.find_map(|it| it.strip_suffix(".dir").or(it.strip_suffix(".p"))).map(String::from)
}

fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

/// A file that the user names and a database lists is compiled as it says. Any other C or C++ file, such as a new
/// harness, gets the include paths of all those that are listed, and the macros and options of the nearest.
pub fn lend_flags(parts: &mut [Part]) {
    let listed = parts.iter().filter(|part| matches!(part.role, Role::Listed { .. }));
    let listed: Vec<Job> = listed.filter_map(Part::job).cloned().collect();
    if listed.is_empty() {
        return;
    }
    let mut shared = Vec::new();
    for build in listed.iter().filter_map(|job| job.build.as_ref()) {
        for flag in flags::for_any_file(&build.flags, &build.directory) {
            if !shared.contains(&flag) {
                shared.push(flag);
            }
        }
    }
    for part in parts.iter_mut().filter(|part| part.role == Role::Named) {
        if let Source::Compiled(job @ Job { language: Language::C | Language::Cpp, .. }) =
            &mut part.source
        {
            let path = identity(&job.path);
            match listed.iter().find(|other| other.path == path) {
                Some(own) => *job = own.clone(),
                None => {
                    let closeness = |other: &&Job| {
                        other.path.iter().zip(&path).take_while(|(a, b)| a == b).count()
                    };
                    let nearest = listed
                        .iter()
                        .rev()
                        .max_by_key(closeness)
                        .and_then(|job| job.build.as_ref());
                    let own = nearest
                        .into_iter()
                        .flat_map(|build| &build.flags)
                        .filter(|flag| flags::shapes_types(flag));
                    job.build = Some(Build {
                        directory: ".".into(),
                        flags: shared.iter().chain(own).cloned().collect(),
                    });
                }
            }
        }
    }
}
