//! Links the C++ library, which the SAT solver needs, into the command itself if the system has it as an archive.
//! Loading it takes a small run about 7% of its time.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const ARCHIVE: &str = "libstdc++.a";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=CXX");
    if let Some(folder) = folder_with_only_the_archive() {
        // The linker looks here first, and finds no shared library to prefer.
        println!("cargo::rustc-link-arg-bins=-L{}", folder.display());
    }
}

fn folder_with_only_the_archive() -> Option<PathBuf> {
    let target = env::var("TARGET").ok()?;
    (target.ends_with("linux-gnu") && env::var("HOST").ok()? == target).then_some(())?;
    let compiler = env::var_os("CXX").unwrap_or("c++".into());
    let output = Command::new(compiler).arg(format!("-print-file-name={ARCHIVE}")).output().ok()?;
    let folder = PathBuf::from(env::var_os("OUT_DIR")?);
    let archive = fs::read(String::from_utf8(output.stdout).ok()?.trim()).ok()?;
    fs::write(folder.join(ARCHIVE), archive).ok().map(|()| folder)
}
