//! What we keep of debug information: places and variable names.

use std::sync::Arc;

use crate::{Arena, MetadataRef, entity};

entity!(
    /// A [`SourceLoc`].
    pub SourceLocId, "loc"
);
entity!(
    /// A [`Scope`].
    pub ScopeId, "scope"
);
entity!(
    /// A [`SourceVariable`].
    pub SourceVariableId, "var"
);

/// Where an instruction or symbol came from.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub struct Location {
    /// Which of [`DebugInfo::units`] it was read from.
    pub unit: u32,
    /// Its line there, from 1. Synthesised code has 0.
    pub line: u32,
    /// Its column there, from 1.
    pub column: u32,
    /// Its place in the source program, if that was compiled with `-g`.
    pub source: Option<SourceLocId>,
}

/// A place in the source program.
#[derive(Clone, Copy, Debug)]
pub struct SourceLoc {
    /// The function and file.
    pub scope: ScopeId,
    /// From 1, or 0 if unknown.
    pub line: u32,
    /// From 1, or 0 if unknown.
    pub column: u32,
    /// The call that the compiler replaced with this code. The chain has no cycles.
    pub inlined_at: Option<SourceLocId>,
}

/// A source function, or the part of one that lies in one file.
#[derive(Clone, Debug)]
pub struct Scope {
    /// The function's name in the source.
    pub function: Arc<str>,
    /// The file as the compiler was given it.
    pub file: Arc<str>,
    /// What `file` is relative to.
    pub directory: Arc<str>,
}

/// How the source program reads an integer.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Signedness {
    /// As two's complement.
    Signed,
    /// As a natural number.
    Unsigned,
}

/// A variable of the source program.
#[derive(Clone, Debug)]
pub struct SourceVariable {
    /// Its name.
    pub name: Box<str>,
    /// Known if it is an integer, or an array of them, under its typedefs and qualifiers.
    pub signedness: Option<Signedness>,
    /// The line that declares it, or 0.
    pub line: u32,
    /// Its description, or that of its type.
    pub node: Option<MetadataRef>,
}

/// The debug information of a module.
#[derive(Clone, Default, Debug)]
pub struct DebugInfo {
    /// The names of the LLVM text files that the module was read from.
    pub units: Vec<Arc<str>>,
    /// Places in the source.
    pub locations: Arena<SourceLocId, SourceLoc>,
    /// Their functions and files.
    pub scopes: Arena<ScopeId, Scope>,
    /// Source variables.
    pub variables: Arena<SourceVariableId, SourceVariable>,
}

/// How the name of a unit of our C library starts.
const LIBRARY_UNIT_PREFIX: &str = "<libc";

impl DebugInfo {
    /// The source function of a location, and then each that it was inlined into.
    pub fn scopes_at(&self, loc: Location) -> impl Iterator<Item = &Scope> {
        let chain = std::iter::successors(loc.source, |&id| self.locations[id].inlined_at);
        chain.map(|id| &self.scopes[self.locations[id].scope])
    }

    /// Whether a location is in the part of our library that implements threads.
    pub fn is_in_thread_library(&self, loc: Location) -> bool {
        let unit = self
            .units
            .get(loc.unit as usize)
            .and_then(|unit| unit.strip_prefix(LIBRARY_UNIT_PREFIX));
        loc.line != 0 && unit.is_some_and(|name| name.starts_with(" threads_"))
    }

    /// Whether a location is in the user's program, and not in our library or in synthesised code.
    pub fn is_users(&self, loc: Location) -> bool {
        loc.line != 0
            && self
                .units
                .get(loc.unit as usize)
                .is_some_and(|unit| !unit.starts_with(LIBRARY_UNIT_PREFIX))
    }
}
