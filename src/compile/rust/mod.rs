//! Compiles Rust. A crate becomes LLVM text by itself, and gets what it can reach of its libraries.

pub mod cargo;
mod outline;
mod toolchain;

use std::path::Path;

use self::outline::Outline;
pub use self::toolchain::OLDEST;
use self::toolchain::{Mode, Toolchain, build_harnesses};
use super::cache::Cache;
use super::tools::{Workshop, operand};
use super::{CompileError, Compiled, Options, Purpose};
use crate::harnesses::is_harness;

/// The name and the LLVM text of a crate.
type Unit = (String, String);

/// A file is a program if it has a `main`, and otherwise a set of harnesses or a library for `--entry`.
pub fn compile(
    options: &Options,
    cache: &Cache,
    workshop: &Workshop,
) -> Result<Compiled, CompileError> {
    let toolchain = Toolchain::find(Path::new("."), options, cache, workshop)?;
    let build = |mode, crate_type: &str| {
        for (name, contents) in toolchain.crates(mode)? {
            workshop.write(&name, contents)?;
        }
        let mut rustc = toolchain.command();
        rustc.args(toolchain.flags(mode, workshop.directory())).args([
            "--crate-name=program",
            "--crate-type",
            crate_type,
        ]);
        rustc.arg("--out-dir").arg(workshop.directory());
        workshop.run(rustc.arg(operand(workshop.path)))?;
        workshop.read_output().map(into_text)
    };
    let as_harnesses = || build_harnesses(|mode| build(mode, "lib"));
    let text = match options.purpose {
        Purpose::Harnesses => as_harnesses(),
        purpose => build(Mode::Program, "bin").or_else(|error| {
            let CompileError::Rejected { output, .. } = &error else { return Err(error) };
            let lacks_main = output.contains("E0601");
            match (purpose == Purpose::Main).then(as_harnesses) {
                Some(Ok(text)) if Outline::new(&text).exports().any(is_harness) => Ok(text),
                Some(Err(error)) if mentions_harness(workshop.path) => Err(error),
                _ if lacks_main => build(Mode::Program, "cdylib"),
                _ => Err(error),
            }
        }),
    }?;
    if text.contains("lang_start") || Outline::new(&text).exports().any(is_harness) {
        toolchain.require_known_library()?;
    }
    let libraries = [standard_library(&toolchain)?];
    Ok(with_libraries(text, &libraries, &libraries.each_ref().map(|it| Outline::new(&it.1))))
}

fn mentions_harness(path: &Path) -> bool {
    let source = std::fs::read(path).map(into_text).unwrap_or_default();
    source.contains("kani::") || source.contains("symjit::harness")
}

fn standard_library(toolchain: &Toolchain) -> Result<Unit, CompileError> {
    Ok(("Rust's standard library".into(), toolchain.standard_library()?))
}

fn with_libraries(text: String, libraries: &[Unit], outlines: &[Outline]) -> Compiled {
    let _span = tracing::info_span!("take what is reached").entered();
    let parts = outline::reached(&Outline::new(&text), outlines);
    let named = libraries.iter().map(|library| library.0.clone()).zip(parts);
    let libraries = named.filter(|(_, part)| !part.is_empty()).collect();
    Compiled { libraries, ..Compiled::new(text.into()) }
}

/// LLVM escapes whatever is not ASCII, apart from comments.
fn into_text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes)
        .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into())
}
