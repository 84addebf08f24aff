//! Linking on demand.

use rustc_hash::FxHashSet;

use super::copy::{Copier, Copies};
use super::is_local;
use crate::{Module, SymbolId};

/// A library, and what has been copied from it into one program.
pub struct Archive<'a> {
    library: &'a Module,
    copies: Copies,
}

impl<'a> Archive<'a> {
    /// Offers a verified module as a library. It must lay out data as the program does.
    pub fn new(library: &'a Module) -> Self {
        Self { library, copies: Copies::default() }
    }
}

/// Copies the definitions that `into` declares but lacks, and whatever those refer to. Gives their number.
///
/// A definition in `into` is never replaced, and the library's code uses it too unless it is private or
/// internal. The library's constructors are not copied, as nothing refers to them.
///
/// To link again after `into` has gained declarations, pass the same `archive`: then old and new code share the
/// library's private state. In between, the ids in `into` must keep their meaning. A symbol may be dropped by
/// making it a declaration, and is copied anew if it is needed.
///
/// ```
/// # use symjit_ir::{Module, link::{Archive, link_needed}};
/// # let (mut program, libc) = (Module::default(), Module::default());
/// let mut archive = Archive::new(&libc);
/// assert_eq!(link_needed(&mut program, &mut archive), 0);
/// ```
pub fn link_needed(into: &mut Module, archive: &mut Archive) -> usize {
    let library = archive.library;
    let provides = |&id: &SymbolId| {
        let symbol = &library.symbols[id];
        !is_local(symbol) && !symbol.is_declaration()
    };
    let wanted =
        into.symbols.values().filter(|symbol| symbol.is_declaration() && !is_local(symbol));
    let mut pending: Vec<_> =
        wanted.filter_map(|symbol| library.lookup(&symbol.name).filter(provides)).collect();

    let mut copier = Copier::new(library, into, &mut archive.copies);
    let mut seen = FxHashSet::default();
    let mut copied = 0;
    while let Some(id) = pending.pop().or_else(|| copier.mentioned.pop()) {
        if !seen.insert(id) {
            continue;
        }
        let place = copier.place_of(id);
        let is_definition = !library.symbols[id].is_declaration();
        let is_missing = is_definition && copier.into.symbols[place].is_declaration();
        if is_missing || copier.is_unfilled(id) {
            copier.symbol(id);
            copied += usize::from(is_definition);
        }
    }
    copied
}
