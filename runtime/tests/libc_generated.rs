//! The committed `.ll` files of the guest library match their sources, and the index matches them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use symjit_runtime::libc::Library;

#[test]
fn the_index_holds_only_exported_definitions() {
    let library = &Library::all()[0];
    let unit = |symbol| library.defining(symbol).map(|index| library.units[index].name);
    assert_eq!(unit("malloc"), Some("<libc malloc>"));
    assert_eq!(unit("__symjit_concrete"), Some("<libc errno>"));
    assert_eq!(unit("run_handlers"), None, "it is static");
    assert_eq!(unit("__symjit_allocate"), None, "it is only declared");
}

#[test]
fn compiled_units_are_up_to_date() {
    if Command::new("clang-16").arg("--version").output().is_err() {
        assert!(env::var_os("CI").is_none(), "clang-16 is missing");
        return eprintln!("skipped: clang-16 is missing");
    }
    let sources = Path::new(env!("CARGO_MANIFEST_DIR")).join("libc");
    let fresh = Path::new(env!("CARGO_TARGET_TMPDIR")).join("libc-generated");
    let _ = fs::remove_dir_all(&fresh);
    fs::create_dir_all(&fresh).unwrap();
    let script = sources.join("generate.sh");
    assert!(Command::new("sh").arg(script).arg("-o").arg(&fresh).status().unwrap().success());

    let (fresh, committed) = (texts_in(&fresh), texts_in(&sources.join("generated")));
    for name in fresh.keys().chain(committed.keys()) {
        let same = fresh.get(name) == committed.get(name);
        assert!(same, "{name:?} is stale, or has no source: run runtime/libc/generate.sh");
    }
}

/// The files in a folder and in those under it, by their paths from there.
fn texts_in(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut texts = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let (name, path) = (PathBuf::from(entry.file_name()), entry.path());
        if path.is_dir() {
            texts.extend(texts_in(&path).into_iter().map(|(inner, text)| (name.join(inner), text)));
        } else {
            texts.insert(name, fs::read(path).unwrap());
        }
    }
    texts
}
