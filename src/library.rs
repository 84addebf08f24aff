//! Links in the parts of the guest's C library that a program needs.

use std::cell::OnceCell;

use symjit_ir::link::{Archive, link_needed};
use symjit_ir::{Entity, Module, SymbolId};
use symjit_runtime::libc::Library;

/// Defines whatever the module declares and the library has. A unit is parsed only if it is needed.
pub fn link(module: &mut Module) {
    let library = Library::of(module.target());
    let units = library.units;
    let parsed: Vec<_> = units.iter().map(|_| OnceCell::new()).collect();
    let mut archives: Vec<_> = units.iter().map(|_| None).collect();
    // Linking appends the declarations that it needs in turn, so one pass finds them all.
    let mut next = 0;
    while next < module.symbols.len() {
        let symbol = &module.symbols[SymbolId::new(next)];
        next += 1;
        let Some(index) = symbol.is_declaration().then(|| library.defining(&symbol.name)).flatten()
        else {
            continue;
        };
        let parse = || {
            symjit_grammar::parse_trusted(units[index].name, units[index].text)
                .expect("the library is tested to parse")
        };
        link_needed(
            module,
            archives[index].get_or_insert_with(|| Archive::new(parsed[index].get_or_init(parse))),
        );
    }
}
