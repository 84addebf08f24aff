//! Finds the source of an instruction.

use std::collections::HashMap;
use std::path::Path;

use symjit_explore::Call;
use symjit_ir::interface::is_system_source;
use symjit_ir::{Location, Scope, SourceLoc};

use super::{Describer, Place};
use crate::snippet;

/// A larger file is no source file.
const MAX_SOURCE_SIZE: u64 = 64 << 20;
/// The functions by which Rust's standard library starts a program or a thread.
const RUST_START: [&str; 2] = ["lang_start", "__rust_begin_short_backtrace"];

/// A Rust or C++ name as its source spells it.
pub(crate) fn demangle(name: &str) -> String {
    if let Some((_, path)) = crate::harnesses::parse(name) {
        return path.into();
    }
    if let Ok(rust) = rustc_demangle::try_demangle(name) {
        return format!("{rust:#}");
    }
    let cpp = name.starts_with("_Z").then(|| cpp_demangle::Symbol::new(name).ok()?.demangle().ok());
    cpp.flatten().unwrap_or_else(|| name.into())
}

impl Place {
    /// The column, counted in characters.
    pub(crate) fn character(&self) -> u32 {
        self.character.unwrap_or(self.column)
    }

    fn count_characters(&mut self, source: &[u8]) {
        let character = snippet::character(source, self.line, self.column);
        self.character = (character != self.column).then_some(character);
    }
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
                character: None,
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
                character: None,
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
        let (call, mut place) = self.own_place(stack)?;
        let Some(scope) = self.scope_of(call.loc, &place) else {
            let text = self.texts.get(call.loc.unit as usize);
            return Some(Place {
                text: text.and_then(|text| snippet::line(text, place.line)),
                ..place
            });
        };
        if let Some(source) = self.read_source(call.loc, scope) {
            place.text = snippet::line(&String::from_utf8_lossy(&source), place.line);
            place.count_characters(&source);
        }
        Some(place)
    }

    /// Where an object is made. An `alloca` has no place in the source, but its variable has.
    pub(super) fn allocation(&self, call: Call) -> Option<Place> {
        let declaration = || {
            let mut insts =
                self.module.body(call.function).filter(|_| call.loc.source.is_none())?.placed();
            let variable =
                insts.find_map(|(_, inst)| inst.variable.filter(|_| inst.loc == call.loc))?;
            let (line, start) = (
                self.module.debug.variables[variable].line,
                self.module.symbols[call.function].loc,
            );
            let function = self.innermost(&[Call { loc: start, ..call }])?;
            (line > 0 && start.source.is_some()).then_some(Place {
                line,
                column: 1,
                character: None,
                text: None,
                ..function
            })
        };
        declaration().or_else(|| self.innermost(&[call]))
    }

    /// The places of an error's stack, which can say their columns in characters.
    pub(super) fn error_stack(&self, stack: &[Call]) -> Vec<Place> {
        let mut sources = HashMap::new();
        let count = |(call, mut place): (Call, Place)| {
            if let Some(scope) = self.scope_of(call.loc, &place) {
                let source = sources.entry((&scope.directory, &scope.file));
                let source = source.or_insert_with(|| self.read_source(call.loc, scope));
                source.iter().for_each(|source| place.count_characters(source));
            }
            place
        };
        self.call_stack(stack).into_iter().map(count).collect()
    }

    /// The scope of one of an instruction's places, unless that is in the LLVM text.
    fn scope_of(&self, loc: Location, place: &Place) -> Option<&Scope> {
        let sources = self.inlining_chain(loc).filter(|source| source.line > 0);
        let mut scopes = sources.map(|source| &self.module.debug.scopes[source.scope]);
        scopes.find(|scope| *scope.file == place.file)
    }

    fn read_source(&self, loc: Location, scope: &Scope) -> Option<Vec<u8>> {
        let unit = &*self.module.debug.units[loc.unit as usize];
        // The program may have been compiled elsewhere, and its source moved along with it.
        let file = Path::new(&*scope.file);
        let candidates = [
            Path::new(&*scope.directory).join(file),
            Path::new(unit).with_file_name(file.file_name()?),
        ];
        let is_source = |path: &&std::path::PathBuf| {
            path.metadata()
                .is_ok_and(|about| about.is_file() && (1..MAX_SOURCE_SIZE).contains(&about.len()))
        };
        std::fs::read(candidates.iter().find(is_source)?).ok()
    }
}
