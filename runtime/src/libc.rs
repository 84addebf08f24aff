//! The guest's C library, as LLVM text.
//!
//! The sources are in `runtime/libc`. The library is linked into the program and transformed with it,
//! so it computes with abstract values like any other code.

use symjit_ir::{Architecture, System, Target};

/// One compiled source file of the library.
#[derive(Debug)]
pub struct Unit {
    /// What to call it in a message, such as `<libc string>`.
    pub name: &'static str,
    /// Its LLVM text.
    pub text: &'static str,
}

/// The library for one of the platforms in `runtime/libc/platforms.txt`.
#[derive(Debug)]
pub struct Library {
    /// The platform's name there.
    pub platform: &'static str,
    /// Every unit.
    pub units: &'static [Unit],
    /// Which unit defines each function and variable, sorted by name.
    symbols: &'static [(&'static str, usize)],
}

include!(concat!(env!("OUT_DIR"), "/libc_index.rs"));

impl Library {
    /// The libraries of all platforms.
    pub fn all() -> &'static [Self] {
        LIBRARIES
    }

    /// The library whose types and constants are a target's.
    pub fn of(target: Target) -> &'static Self {
        use Architecture::*;
        let platform = match (target.system, target.architecture, target.is_narrow) {
            (System::Linux, X86_64, _) => "x86_64-linux",
            (System::Linux, X86, _) => "i386-linux",
            (System::Linux, Aarch64 | RiscV, false) => "linux64",
            (System::Linux, Arm, _) => "linux32",
            (System::Apple, _, false) => "apple",
            (System::Windows, _, false) => "windows64",
            (System::Windows, _, true) => "windows32",
            (_, _, false) => "other64",
            (_, _, true) => "other32",
        };
        let found = LIBRARIES.iter().find(|library| library.platform == platform);
        found.expect("platforms.txt lists it")
    }

    /// The position of the unit that defines a function or variable.
    pub fn defining(&self, symbol: &str) -> Option<usize> {
        let found = self.symbols.binary_search_by_key(&symbol, |&(name, _)| name).ok()?;
        Some(self.symbols[found].1)
    }
}
