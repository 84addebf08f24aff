//! The installed rustc, and what is built with it once: its standard library as LLVM text, and our own crates.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX, EXE_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::outline::Outline;
use crate::compile::cache::Cache;
use crate::compile::tools::Workshop;
use crate::compile::{CompileError, Options, failed_to};
use crate::sanitizers;

/// The first minor version whose `fmt::Arguments` is laid out as `runtime/libc/rust` reads it.
pub const OLDEST: u32 = 93;
/// It tells the attributes of `include/macros.rs` that they are expanded for symjit.
pub const MARKS_HARNESSES: &str = "SYMJIT_MARKS_HARNESSES";

const SYMJIT: &str = include_str!("../../../include/symjit.rs");
const KANI: &str = include_str!("../../../include/kani.rs");
const KANI_STD: &str = include_str!("../../../include/kani_std.rs");
const MACROS: &str = include_str!("../../../include/macros.rs");

/// Programs that do nothing: one with `std`, and one for a target that has only `core` and `alloc`.
const EMPTY_PROGRAMS: [&str; 2] = [
    "fn main() {}",
    "#![no_std] #![no_main]
     extern crate alloc;
     struct Heap;
     unsafe impl core::alloc::GlobalAlloc for Heap {
         unsafe fn alloc(&self, _: core::alloc::Layout) -> *mut u8 { loop {} }
         unsafe fn dealloc(&self, _: *mut u8, _: core::alloc::Layout) {}
     }
     #[global_allocator] static HEAP: Heap = Heap;
     #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }",
];

/// What a crate is compiled as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// A program with an entry. It gets the crate `symjit`.
    Program,
    /// A set of harnesses. It also gets `cfg(kani)`, the crate `kani` and the attributes, which need a linker.
    Harnesses,
    /// The same, with Kani's lenient assertions in `std`.
    Lenient,
}

/// Builds harnesses with the real `std` or, if they compare values that it could not show, with the lenient one.
pub fn build_harnesses<T>(
    build: impl Fn(Mode) -> Result<T, CompileError>,
) -> Result<T, CompileError> {
    build(Mode::Harnesses).or_else(|error| match &error {
        CompileError::Rejected { output, .. }
            if output.contains("E0277") && output.contains("Debug") =>
        {
            build(Mode::Lenient).or(Err(error))
        }
        _ => Err(error),
    })
}

pub struct Toolchain<'a> {
    options: &'a Options,
    cache: &'a Cache,
    workshop: &'a Workshop<'a>,
    pub rustc: PathBuf,
    /// What `rustc -vV` says.
    pub description: String,
}

impl<'a> Toolchain<'a> {
    /// The one that is in force in a directory.
    pub fn find(
        directory: &Path,
        options: &'a Options,
        cache: &'a Cache,
        workshop: &'a Workshop<'a>,
    ) -> Result<Self, CompileError> {
        let mut proxy = workshop.command("rustc", "Rust")?;
        let root = workshop.output_of(proxy.current_dir(directory).arg("--print=sysroot"))?;
        let own = Path::new(root.trim_end()).join(format!("bin/rustc{EXE_SUFFIX}"));
        let rustc = if own.is_file() { own } else { proxy.get_program().into() };
        let description = workshop.output_of(workshop.command_at(&rustc).arg("-vV"))?;
        Ok(Self { options, cache, workshop, rustc, description })
    }

    /// Refuses a rustc whose `std` is not the one that is modelled. A plain function needs none of that.
    pub fn require_known_library(&self) -> Result<(), CompileError> {
        let release = self.fact("release");
        match release.split('.').nth(1).and_then(|minor| minor.parse::<u32>().ok()) {
            Some(minor) if minor < OLDEST => Err(CompileError::OldRustc(release.into())),
            _ => Ok(()),
        }
    }

    fn fact(&self, key: &str) -> &str {
        let mut lines = self.description.lines();
        lines.find_map(|line| line.strip_prefix(key)?.strip_prefix(": ")).unwrap_or_default()
    }

    pub fn target(&self) -> &str {
        self.options.target.as_deref().unwrap_or_else(|| self.fact("host"))
    }

    /// rustc, for code that symjit is to run.
    pub fn command(&self) -> Command {
        let mut rustc = self.workshop.command_at(&self.rustc);
        rustc.args(["--edition=2021", "--target", self.target()]).env(MARKS_HARNESSES, "1");
        rustc
    }

    fn code_flags(&self) -> Vec<String> {
        let mut flags = ["--cap-lints=allow", "-Cpanic=abort", "-Cdebuginfo=line-tables-only"]
            .into_iter()
            .chain(["-Ccodegen-units=1", "--cfg=symjit"])
            .map(String::from)
            .collect::<Vec<_>>();
        match self.options.opt_level.as_deref().unwrap_or("0") {
            "0" if self.options.checks.is_some() => {
                flags.extend(sanitizers::RUSTC_SCOPES.map(String::from));
                // As in any debug build. It brings the name of an input to the call that makes it.
                flags.push("-Cpasses=always-inline".into());
            }
            level => flags.push(format!("-Copt-level={level}")),
        }
        flags
    }

    /// The flags for each of the user's crates, if our own are in `folder`.
    pub fn flags(&self, mode: Mode, folder: &Path) -> Vec<String> {
        let mut flags = self.code_flags();
        flags.push(format!("-L{}", folder.display()));
        if mode == Mode::Lenient {
            flags.push(format!("--extern=std={}", folder.join("libkani_std.rlib").display()));
        }
        // A crate of one of these names that the project depends on comes with a path, and then goes first.
        flags.extend(["--emit=llvm-ir", "--extern=symjit"].map(String::from));
        if mode != Mode::Program {
            flags.extend(["--cfg=kani", "--extern=kani"].map(String::from));
        }
        flags.extend(self.options.defines.iter().map(|define| match define.split_once('=') {
            Some((name, value)) => format!("--cfg={name}={value:?}"),
            None => format!("--cfg={define}"),
        }));
        flags
    }

    /// The code of the standard library, as weak definitions.
    pub fn standard_library(&self) -> Result<String, CompileError> {
        let mut rustc = self.command();
        // rustc brings that code in only if it is to link, so `true` stands in for the linker.
        rustc.args(["--emit=llvm-ir,link", "-Clto=fat", "-Clinker=true", "-Cpanic=abort"]);
        rustc.args(["-Cno-prepopulate-passes", "-Ccodegen-units=1", "--crate-name=program"]);
        rustc.arg("--out-dir").arg(self.workshop.directory());
        rustc.arg(self.workshop.directory().join("empty.rs"));
        let text = self.cached(&mut rustc, "standard library 1", |rustc| {
            let mut build = |source| {
                self.workshop.write("empty.rs", source)?;
                self.workshop.run(rustc)
            };
            build(EMPTY_PROGRAMS[0]).or_else(|error| build(EMPTY_PROGRAMS[1]).or(Err(error)))?;
            let text = self.workshop.read_output()?;
            Ok(weakened(&Outline::new(&String::from_utf8_lossy(&text)).abridged()).into())
        })?;
        Ok(super::into_text(text))
    }

    /// Our own crates, as the names and contents of their files.
    pub fn crates(&self, mode: Mode) -> Result<Vec<(String, Vec<u8>)>, CompileError> {
        let macros = format!("{DLL_PREFIX}symjit_macros{DLL_SUFFIX}");
        let files = match mode {
            Mode::Program => &["libsymjit.rlib"][..],
            Mode::Harnesses => &["libsymjit.rlib", "libkani.rlib", &macros],
            Mode::Lenient => &["libsymjit.rlib", "libkani.rlib", &macros, "libkani_std.rlib"],
        };
        let sources = format!("{files:?}{SYMJIT}{KANI}{KANI_STD}{MACROS}");
        // Each knows the others by their hashes, so they are kept as one entry.
        let bundle = self.cached(self.command().args(self.code_flags()), &sources, |_| {
            self.build_crates(mode)?;
            let mut bundle = Vec::new();
            for file in files {
                let contents = fs::read(self.workshop.directory().join(file))
                    .map_err(failed_to("read the compiler's output".into()))?;
                bundle.extend((contents.len() as u64).to_le_bytes());
                bundle.extend(contents);
            }
            Ok(bundle)
        })?;
        let mut rest = &bundle[..];
        let next = |&file: &&str| {
            let (len, after) = rest.split_first_chunk()?;
            let contents;
            (contents, rest) = after.split_at_checked(u64::from_le_bytes(*len) as usize)?;
            Some((file.into(), contents.into()))
        };
        Ok(files.iter().map_while(next).collect())
    }

    fn build_crates(&self, mode: Mode) -> Result<(), CompileError> {
        let directory = self.workshop.directory();
        let build = |mut rustc: Command, name: &str, source, flags: &[&str]| {
            rustc.args(flags).arg("--out-dir").arg(directory).arg("-L").arg(directory);
            rustc.arg(hiding_flag(directory));
            self.workshop.run(rustc.arg(self.workshop.write(&format!("{name}.rs"), source)?))
        };
        let library = || {
            let mut rustc = self.command();
            rustc.args(self.code_flags()).arg("--crate-type=rlib");
            rustc
        };
        if mode == Mode::Program {
            return build(library(), "symjit", SYMJIT, &[]);
        }
        if mode == Mode::Lenient {
            build(library(), "kani_std", KANI_STD, &[])?;
        }
        let flags =
            ["--edition=2021", "--crate-type=proc-macro", "--extern=proc_macro", "-Cstrip=symbols"];
        build(self.workshop.command_at(&self.rustc), "symjit_macros", MACROS, &flags)?;
        build(
            library(),
            "symjit",
            SYMJIT,
            &["--extern=symjit_macros", "--cfg=feature=\"macros\""],
        )?;
        build(library(), "kani", KANI, &["--extern=symjit_macros", "--extern=symjit"])
    }

    fn cached(
        &self,
        command: &mut Command,
        source: &str,
        make: impl FnOnce(&mut Command) -> Result<Vec<u8>, CompileError>,
    ) -> Result<Vec<u8>, CompileError> {
        let source = format!("{}{source}", self.description);
        let entry = self.cache.entry(command, source.as_bytes(), self.workshop);
        entry.get_or_make(|| make(command))
    }
}

/// The flag that makes the sources in a folder part of the standard library, whose lines a report passes over.
pub fn hiding_flag(folder: &Path) -> String {
    format!("--remap-path-prefix={}=/rustc/symjit", folder.display())
}

/// LTO has made each symbol local. Those that another crate can name become weak, so that a program's own allocator
/// or panic handler replaces them.
fn weakened(text: &str) -> String {
    let weaken = |line: &str| {
        let name = line.split_once('@').map_or("", |(_, name)| name.trim_start_matches('"'));
        let is_visible = line.starts_with(['@', 'd']) && name.starts_with('_');
        if is_visible { line.replacen(" internal ", " weak_odr ", 1) } else { line.into() }
    };
    text.split_inclusive('\n').map(weaken).collect()
}
