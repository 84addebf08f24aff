//! The guest library, compiled to native code, prints what glibc prints.
#![cfg(all(target_os = "linux", target_arch = "x86_64", target_env = "gnu"))]

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout.into_iter().map(char::from).collect()
}

#[test]
fn the_library_agrees_with_glibc() {
    if Command::new("clang-16").arg("--version").output().is_err() {
        assert!(std::env::var_os("CI").is_none(), "clang-16 is missing");
        return eprintln!("skipped: clang-16 is missing");
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let work = Path::new(env!("CARGO_TARGET_TMPDIR")).join("libc-native");
    let _ = fs::remove_dir_all(&work);
    fs::create_dir_all(&work).unwrap();
    let clang = || {
        let mut clang = Command::new("clang-16");
        clang.current_dir(&work).args(["-w", "-fno-builtin", "-fno-stack-protector"]);
        clang
    };

    let files =
        |directory: &Path| fs::read_dir(directory).unwrap().map(|file| file.unwrap().path());
    let units =
        files(&root.join("libc/generated")).filter(|path| path.extension() == Some("ll".as_ref()));
    output_of(clang().arg("-c").args(units));
    let objects = Vec::from_iter(files(&work));
    output_of(Command::new("ar").current_dir(&work).args(["rc", "guest.a"]).args(objects));

    for name in ["printing", "parsing", "strings", "reading"] {
        let source = root.join(format!("tests/libc/{name}.c"));
        let services = root.join("tests/libc/services.c");
        output_of(clang().arg(&source).args(["-o", "glibc"]));
        output_of(clang().args([&source, &services]).args([
            "guest.a",
            "-nostdlib",
            "-static",
            "-o",
            "guest",
        ]));
        let [expected, found] = ["glibc", "guest"].map(|program| {
            output_of(Command::new(work.join(program)).stdin(File::open(&source).unwrap()))
        });
        assert!(expected.lines().count() > 50, "{name} printed too little");
        for (expected, found) in expected.lines().zip(found.lines()) {
            assert_eq!(expected, found, "in {name}");
        }
        assert_eq!(expected.len(), found.len(), "in {name}");
    }
}
