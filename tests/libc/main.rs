//! Each C file here prints under `symjit exec` what it prints with glibc, with 64-bit and with 32-bit pointers.
#![cfg(all(target_os = "linux", target_arch = "x86_64", target_env = "gnu"))]

#[path = "../support/mod.rs"]
mod support;

use std::fs::File;
use std::path::Path;
use std::process::Command;

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout.into_iter().map(char::from).collect()
}

fn compare(name: &str) {
    let Some(clang) = support::find("clang") else { return };
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/libc/{name}.c"));
    for width in ["-m64", "-m32"] {
        if width == "-m32" && !support::has_32_bit_library() {
            continue;
        }
        let work = tempfile::tempdir().unwrap();
        let compile = || {
            let mut command = Command::new(&clang);
            command.current_dir(&work).args(["-w", "-fno-builtin", "-msse2", width]);
            command
        };
        output_of(compile().args(["-S", "-emit-llvm", "-o", "cases.ll"]).arg(&source));
        output_of(compile().args(["cases.ll", "-lm", "-o", "native"]));
        std::fs::create_dir(work.path().join("empty")).unwrap();
        let mut guest = support::symjit();
        guest.args(["exec", "cases.ll", "--file", ".=empty"]);
        let [expected, found] = [Command::new(work.path().join("native")), guest].map(|mut it| {
            output_of(it.current_dir(&work).env("TZ", "UTC").stdin(File::open(&source).unwrap()))
        });
        assert!(expected.lines().count() > 50, "it prints too little");
        for (number, (expected, found)) in (1..).zip(expected.lines().zip(found.lines())) {
            assert_eq!(expected, found, "in line {number} with {width}");
        }
        assert_eq!(expected.len(), found.len(), "with {width}");
    }
}

macro_rules! cases {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            compare(stringify!($name));
        }
    )*};
}

cases!(printing parsing strings reading files options dates wide signals floats vectors);
