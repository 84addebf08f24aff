//! Finds the source of an instruction.

use std::path::Path;

use symjit_explore::Call;
use symjit_ir::interface::is_system_source;
use symjit_ir::{Location, SourceLoc};

use super::{Describer, Place};
use crate::snippet;

/// A larger file is no source file.
const MAX_SOURCE_SIZE: u64 = 64 << 20;
/// The functions by which Rust's standard library starts a program or a thread.
const RUST_START: [&str; 2] = ["lang_start", "__rust_begin_short_backtrace"];

/// A Rust or C++ name as its source spells it.
pub(crate) fn demangle(name: &str) -> String {
    if let Ok(rust) = rustc_demangle::try_demangle(name) {
        return format!("{rust:#}");
    }
    let cpp = name.starts_with("_Z").then(|| cpp_demangle::Symbol::new(name).ok()?.demangle().ok());
    cpp.flatten().unwrap_or_else(|| name.into())
}

impl Describer<'_> {
    /// The place of a call, and those of the calls that the compiler inlined it through. Our own code has none.
    pub(super) fn places(&self, call: Call) -> Vec<Place> {
        let name = demangle(&self.module.symbols[call.function].name);
        let mut places = self.places_at(call.loc);
        if let Some(outermost) =
            places.last_mut().filter(|_| !symjit_ir::interface::is_reserved(&name))
        {
            outermost.function = name;
            return places;
        }
        Vec::new()
    }

    pub(super) fn places_at(&self, loc: Location) -> Vec<Place> {
        let debug = &self.module.debug;
        if !debug.is_users(loc) {
            return Vec::new();
        }
        let chain: Vec<_> = self.inlining_chain(loc).collect();
        if chain.iter().all(|source| source.line == 0) {
            let file = debug.units[loc.unit as usize].to_string();
            return vec![Place {
                function: String::new(),
                file,
                line: loc.line,
                column: loc.column,
                text: None,
            }];
        }
        let place = |source: &SourceLoc| {
            let scope = &debug.scopes[source.scope];
            Place {
                function: scope.function.to_string(),
                file: scope.file.to_string(),
                line: source.line,
                column: source.column,
                text: None,
            }
        };
        chain.into_iter().filter(|source| source.line > 0).map(place).collect()
    }

    fn inlining_chain(&self, loc: Location) -> impl Iterator<Item = &SourceLoc> {
        let locations = &self.module.debug.locations;
        std::iter::successors(loc.source.map(|id| &locations[id]), |source| {
            source.inlined_at.map(|id| &locations[id])
        })
    }

    /// The places of a stack with their calls, without those by which Rust gets to the user's outermost function.
    pub(super) fn call_stack(&self, stack: &[Call]) -> Vec<(Call, Place)> {
        let with_places =
            |&call: &Call| self.places(call).into_iter().map(move |place| (call, place));
        let mut places: Vec<_> = stack.iter().flat_map(with_places).collect();
        let is_users = |(index, (_, place)): &(usize, &(Call, Place))| {
            let path = place.function.trim_start_matches('<');
            let is_library =
                ["std::", "core::", "alloc::"].iter().any(|root| path.starts_with(root));
            // The compiler adds a C `main`, which has no source.
            let is_shim =
                index + 1 == places.len() && path == "main" && !place.file.ends_with(".rs");
            !(is_library || is_shim || is_system_source(&place.file))
        };
        if let Some((outermost, _)) = places.iter().enumerate().rfind(is_users)
            && places[outermost + 1..]
                .iter()
                .any(|(_, place)| RUST_START.iter().any(|name| place.function.contains(name)))
        {
            places.truncate(outermost + 1);
        }
        places
    }

    /// The innermost place of a stack that is in the user's own code, and its call.
    pub(super) fn own_place(&self, stack: &[Call]) -> Option<(Call, Place)> {
        let mut places = stack
            .iter()
            .flat_map(|&call| self.places(call).into_iter().map(move |place| (call, place)))
            .peekable();
        let first = places.peek().cloned();
        places.find(|(_, place)| !is_system_source(&place.file)).or(first)
    }

    /// That place, with the text of its line.
    pub(super) fn innermost(&self, stack: &[Call]) -> Option<Place> {
        let (call, place) = self.own_place(stack)?;
        Some(Place { text: self.line_text(call.loc, &place), ..place })
    }

    fn line_text(&self, loc: Location, place: &Place) -> Option<String> {
        let debug = &self.module.debug;
        let unit = &*debug.units[loc.unit as usize];
        let mut scopes = self
            .inlining_chain(loc)
            .filter(|source| source.line > 0)
            .map(|source| &debug.scopes[source.scope]);
        let Some(scope) = scopes.find(|scope| *scope.file == place.file) else {
            return snippet::line(self.texts.get(loc.unit as usize)?, place.line);
        };
        // The program may have been compiled elsewhere, and its source moved along with it.
        let file = Path::new(&place.file);
        let candidates = [
            Path::new(&*scope.directory).join(file),
            Path::new(unit).with_file_name(file.file_name()?),
        ];
        let is_source = |path: &&std::path::PathBuf| {
            path.metadata()
                .is_ok_and(|about| about.is_file() && (1..MAX_SOURCE_SIZE).contains(&about.len()))
        };
        let bytes = std::fs::read(candidates.iter().find(is_source)?).ok()?;
        snippet::line(&String::from_utf8_lossy(&bytes), place.line)
    }
}
