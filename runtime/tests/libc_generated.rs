//! The committed `.ll` files of the guest library match their sources, and the index matches them.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use symjit_runtime::libc;

#[test]
fn the_index_holds_only_exported_definitions() {
    let unit = |symbol| libc::defining(symbol).map(|unit| unit.name);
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

    let names = Vec::from_iter(fs::read_dir(&fresh).unwrap().map(|file| file.unwrap().file_name()));
    assert_eq!(names.len(), libc::units().len(), "each .ll file has one source");
    for name in names {
        let same = fs::read(fresh.join(&name)).ok()
            == fs::read(sources.join("generated").join(&name)).ok();
        assert!(same, "{name:?} is stale: run runtime/libc/generate.sh");
    }
}
