//! The source files that a page embeds.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use serde::Serialize;
use symjit_ir::interface::{is_reserved, is_system_source};
use symjit_ir::{Body, DebugInfo, Location, Module, Scope, SourceLoc, Symbol};

use super::{MAX_LINE, shortened};

/// The most lines of all files together.
const MAX_LINES: usize = 20_000;
/// A larger file is no source file.
const MAX_SIZE: u64 = 64 << 20;
/// Debug information can name any file, and a page gets passed around. So nothing else is embedded.
const EXTENSIONS: [&str; 13] =
    ["c", "h", "i", "cc", "cpp", "cxx", "c++", "ii", "hh", "hpp", "hxx", "inc", "rs"];

#[derive(Serialize)]
pub struct File {
    /// As the debug information has it, which is also what reports call it.
    name: String,
    lines: Vec<String>,
}

/// The files that the user's functions come from.
#[derive(Default)]
pub struct Sources {
    pub files: Vec<File>,
    /// By directory and name, the index in `files` of each that was looked for.
    indices: HashMap<PathBuf, Option<usize>>,
    /// The units with debug information for the user's code. In any other, libraries cannot be told apart.
    described_units: HashSet<u32>,
}

impl Sources {
    pub fn read(module: &Module, left_out: &mut Vec<String>) -> Self {
        let (mut sources, mut room) = (Self::default(), MAX_LINES);
        let debug = &module.debug;
        for (_, inst) in module.bodies().flat_map(|(_, body)| body.placed()) {
            let Some(place) = own_place(debug, inst.loc) else { continue };
            let scope = &debug.scopes[place.scope];
            sources.described_units.insert(inst.loc.unit);
            sources.indices.entry(path(scope)).or_insert_with(|| {
                let name = scope.file.to_string();
                let text = match contents(scope, &debug.units[inst.loc.unit as usize]) {
                    Ok(text) => text,
                    Err(cause) => {
                        left_out.push(format!("The source {name} is not shown: {cause}."));
                        return None;
                    }
                };
                let lines: Vec<_> =
                    text.lines().take(room).map(|line| shortened(line, MAX_LINE)).collect();
                let (kept, all) = (lines.len(), text.lines().count());
                if kept < all {
                    left_out
                        .push(format!("Of the {all} lines of {name}, the first {kept} are shown."));
                }
                room -= kept;
                sources.files.push(File { name, lines });
                Some(sources.files.len() - 1)
            });
        }
        sources
    }

    /// The index of the file that an instruction comes from, and its line there.
    pub fn place(&self, debug: &DebugInfo, loc: Location) -> Option<(usize, u32)> {
        let place = own_place(debug, loc)?;
        Some(((*self.indices.get(&path(&debug.scopes[place.scope]))?)?, place.line))
    }

    /// Whether a function is the user's: not ours, and not that of a standard library that was compiled with it.
    pub fn is_own(&self, debug: &DebugInfo, symbol: &Symbol, body: &Body) -> bool {
        let has_place = || body.placed().any(|(_, inst)| own_place(debug, inst.loc).is_some());
        debug.is_users(symbol.loc)
            && !is_reserved(&symbol.name)
            && (!self.described_units.contains(&symbol.loc.unit) || has_place())
    }
}

/// The innermost place in the user's own source, past what was inlined from a library.
fn own_place(debug: &DebugInfo, loc: Location) -> Option<&SourceLoc> {
    let place = chain(debug, loc).find(|place| place.line > 0 && !is_system(debug, place));
    place.filter(|_| debug.is_users(loc))
}

fn chain(debug: &DebugInfo, loc: Location) -> impl Iterator<Item = &SourceLoc> {
    std::iter::successors(loc.source, |&id| debug.locations[id].inlined_at)
        .map(|id| &debug.locations[id])
}

fn is_system(debug: &DebugInfo, place: &SourceLoc) -> bool {
    let scope = &debug.scopes[place.scope];
    // The crates that Rust's library depends on name their files relative to their own directories.
    is_system_source(&scope.file) || scope.directory.starts_with("/rust/deps/")
}

fn path(scope: &Scope) -> PathBuf {
    Path::new(&*scope.directory).join(&*scope.file)
}

/// The text of a scope's file, or why there is none. `unit` is the LLVM text that names it.
fn contents(scope: &Scope, unit: &str) -> Result<String, String> {
    // The program may have been compiled elsewhere, and its source moved along with it.
    let beside =
        Path::new(&*scope.file).file_name().map(|name| Path::new(unit).with_file_name(name));
    // Links are followed first, so that the rule on extensions holds for what is read.
    let mut candidates =
        [path(scope)].into_iter().chain(beside).filter_map(|path| path.canonicalize().ok());
    let path = candidates
        .find(|path| {
            path.metadata()
                .is_ok_and(|about| about.is_file() && (1..MAX_SIZE).contains(&about.len()))
        })
        .ok_or("it was not found")?;
    if !path
        .extension()
        .is_some_and(|own| EXTENSIONS.iter().any(|known| own.eq_ignore_ascii_case(known)))
    {
        return Err("its name is not that of a C, C++ or Rust file".into());
    }
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    Ok(String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').into())
}
