//! What a target triple says, as far as it changes what a program does.

use crate::{FloatKind, Module};

/// A family of processors.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[allow(missing_docs, reason = "these are their usual names")]
pub enum Architecture {
    X86_64,
    X86,
    Aarch64,
    Arm,
    RiscV,
    Wasm,
    Other,
}

/// An operating system, with its C library.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum System {
    /// Linux with glibc, or with musl on 64 bits, where its types and constants are the same.
    Linux,
    /// macOS and its kin.
    Apple,
    /// Windows.
    Windows,
    /// Any other, or none.
    Other,
}

/// The machine that a program is compiled for.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Target {
    /// Its processor.
    pub architecture: Architecture,
    /// Its system.
    pub system: System,
    /// Whether a pointer has 32 bits.
    pub is_narrow: bool,
}

impl Target {
    /// The target of a triple, for which there is no data layout yet to tell the width of a pointer.
    pub fn named(triple: &str) -> Self {
        let has_64_bits =
            triple.split('-').next().is_some_and(|processor| processor.contains("64"));
        Self::new(triple, !has_64_bits || triple.contains("_32") || triple.ends_with("x32"))
    }

    fn new(triple: &str, is_narrow: bool) -> Self {
        let (processor, rest) = triple.split_once('-').unwrap_or((triple, ""));
        let starts = |names: &[&str]| names.iter().any(|name| processor.starts_with(name));
        let architecture = match processor {
            // x32 and arm64_32 have a 64-bit processor's calling convention with narrow pointers.
            _ if is_narrow && starts(&["x86_64", "aarch64", "arm64"]) => Architecture::Other,
            _ if starts(&["x86_64", "amd64"]) => Architecture::X86_64,
            "i386" | "i486" | "i586" | "i686" => Architecture::X86,
            _ if starts(&["aarch64", "arm64"]) => Architecture::Aarch64,
            _ if starts(&["arm", "thumb"]) => Architecture::Arm,
            _ if starts(&["riscv"]) => Architecture::RiscV,
            _ if starts(&["wasm"]) => Architecture::Wasm,
            _ => Architecture::Other,
        };
        let has = |names: &[&str]| {
            rest.split('-').any(|part| names.iter().any(|name| part.starts_with(name)))
        };
        let system = if has(&["android", "cygwin", "cygnus"]) || is_narrow && has(&["musl"]) {
            System::Other
        } else if has(&["linux"]) {
            System::Linux
        } else if has(&["darwin", "macos", "ios", "tvos", "watchos", "xros"]) {
            System::Apple
        } else if has(&["windows", "mingw", "win32", "uefi"]) {
            System::Windows
        } else {
            System::Other
        };
        Self { architecture, system, is_narrow }
    }

    /// What its C library takes a `long double` to be, if that is known.
    pub fn long_double(self) -> Option<FloatKind> {
        use Architecture::*;
        match (self.architecture, self.system) {
            (_, System::Windows) | (Arm, _) | (Aarch64, System::Apple) => Some(FloatKind::Double),
            (X86 | X86_64, System::Linux | System::Apple) => Some(FloatKind::X86Fp80),
            (Aarch64 | RiscV | Wasm, _) => Some(FloatKind::Fp128),
            _ => None,
        }
    }
}

impl Module {
    /// Its target. Without a triple, that is x86 Linux.
    pub fn target(&self) -> Target {
        let is_narrow = self.layout.pointer_width == 32;
        let default = if is_narrow { "i386-linux" } else { "x86_64-linux" };
        Target::new(
            self.triple.as_deref().filter(|it| !it.is_empty()).unwrap_or(default),
            is_narrow,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_processor_and_the_system() {
        use Architecture::*;
        for (triple, is_narrow, architecture, system) in [
            ("x86_64-pc-linux-gnu", false, X86_64, System::Linux),
            ("x86_64-unknown-linux-gnux32", true, Other, System::Linux),
            ("i686-w64-windows-gnu", true, X86, System::Windows),
            ("arm64-apple-macosx14.0.0", false, Aarch64, System::Apple),
            ("aarch64-unknown-linux-android24", false, Aarch64, System::Other),
            ("thumbv7m-unknown-none-eabi", true, Arm, System::Other),
            ("wasm32", true, Wasm, System::Other),
        ] {
            assert_eq!(Target::new(triple, is_narrow), Target { architecture, system, is_narrow });
        }
    }
}
