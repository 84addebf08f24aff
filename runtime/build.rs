//! Indexes the guest library, so that finding the unit that defines a symbol parses nothing.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=libc/generated");
    let mut paths = Vec::new();
    for entry in fs::read_dir(Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("libc/generated"))? {
        paths.push(entry?.path());
    }
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ll"));
    paths.sort();

    let mut units = String::new();
    let mut symbols = BTreeMap::new();
    for (index, path) in paths.iter().enumerate() {
        let stem = path.file_stem().unwrap_or_default().display();
        writeln!(
            units,
            r#"Unit {{ name: "<libc {stem}>", text: include_str!("{}") }},"#,
            escaped(path)
        )?;
        for symbol in fs::read_to_string(path)?.lines().filter_map(exported) {
            if symbols.insert(symbol.to_owned(), index).is_some() {
                return Err(format!(
                    "the guest library defines `{symbol}` twice, the second time in {stem}"
                )
                .into());
            }
        }
    }
    let symbols = Vec::from_iter(symbols);
    let index = format!(
        "static UNITS: &[Unit] = &[{units}];\n/// Sorted by name.\nstatic SYMBOLS: &[(&str, usize)] = &{symbols:?};"
    );
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("libc_index.rs"), index)?)
}

fn escaped(path: &Path) -> String {
    path.to_string_lossy().escape_default().collect()
}

/// The symbol that a line of LLVM text defines for other units.
fn exported(line: &str) -> Option<&str> {
    let (name, linkage) = if let Some(rest) = line.strip_prefix("define ") {
        (rest.split_once('@')?.1.split_once('(')?.0, rest)
    } else {
        line.strip_prefix('@')?.split_once(" = ")?
    };
    let hidden = [
        "private ",
        "internal ",
        "external ",
        "extern_weak ",
        "linkonce_odr ",
        "available_externally ",
    ];
    (!hidden.iter().any(|word| linkage.starts_with(word))).then_some(name.trim_matches('"'))
}
