//! Indexes the guest library, so that finding the unit that defines a symbol parses nothing.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The files of some units, by their names.
type Units = BTreeMap<String, PathBuf>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=libc/generated");
    println!("cargo::rerun-if-changed=libc/platforms.txt");
    let library = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("libc");
    let (mut index, mut platforms) = (String::new(), String::new());
    let (mut inherited, mut texts) = (BTreeMap::<&str, Units>::new(), BTreeMap::new());
    let table = fs::read_to_string(library.join("platforms.txt"))?;
    for row in table.lines().filter(|row| !row.starts_with('#')) {
        let [platform, parent, sources, ..] = row.split_whitespace().collect::<Vec<_>>()[..] else {
            return Err(format!("platforms.txt: `{row}` has too few columns").into());
        };
        let mut units = inherited.get(parent).cloned().unwrap_or_default();
        let folder = if parent == "-" { "" } else { platform };
        units.extend(units_in(&library.join("generated").join(folder))?);

        let (mut listed, mut symbols, mut count) = (String::new(), BTreeMap::new(), 0);
        for (stem, path) in &units {
            let text = fs::read_to_string(path)?;
            let source = text.strip_prefix("; Generated from ").unwrap_or_default();
            if !sources.split(',').any(|start| source.starts_with(start)) {
                continue;
            }
            let number = texts.len();
            let number = *texts.entry(path.clone()).or_insert(number);
            writeln!(listed, r#"Unit {{ name: "<libc {stem}>", text: TEXT_{number} }},"#)?;
            for symbol in text.lines().filter_map(exported) {
                if symbols.insert(symbol.to_owned(), count).is_some() {
                    return Err(
                        format!("{platform} gets `{symbol}` twice, also from {stem}").into()
                    );
                }
            }
            count += 1;
        }
        let symbols = Vec::from_iter(symbols);
        writeln!(
            platforms,
            "Library {{ platform: {platform:?}, units: &[{listed}], symbols: &{symbols:?} }},"
        )?;
        inherited.insert(platform, units);
    }
    for (path, number) in texts {
        writeln!(index, r#"const TEXT_{number}: &str = include_str!("{}");"#, escaped(&path))?;
    }
    writeln!(index, "static LIBRARIES: &[Library] = &[{platforms}];")?;
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("libc_index.rs"), index)?)
}

/// A platform that has no unit of its own has no folder.
fn units_in(folder: &Path) -> Result<Units> {
    let mut units = Units::new();
    for entry in fs::read_dir(folder).into_iter().flatten() {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "ll") {
            units.insert(path.file_stem().unwrap_or_default().display().to_string(), path);
        }
    }
    Ok(units)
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
