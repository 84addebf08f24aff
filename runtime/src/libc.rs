//! The guest's C library, as LLVM text.
//!
//! The sources are in `runtime/libc`. The library is linked into the program and transformed with it,
//! so it computes with abstract values like any other code.

/// One compiled source file of the library.
#[derive(Debug)]
pub struct Unit {
    /// What to call it in a message, such as `<libc string>`.
    pub name: &'static str,
    /// Its LLVM text.
    pub text: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/libc_index.rs"));

/// The unit that defines a function or variable.
pub fn defining(symbol: &str) -> Option<&'static Unit> {
    let found = SYMBOLS.binary_search_by_key(&symbol, |&(name, _)| name).ok()?;
    Some(&UNITS[SYMBOLS[found].1])
}

/// Every unit.
pub fn units() -> &'static [Unit] {
    UNITS
}
