//! Files and flags, good and bad.

use std::fs::File;
use std::process::Command;

use crate::{Finished, SAFE, Sandbox, UNSAFE, support};

#[test]
fn encodings_and_line_ends_change_nothing() {
    let errors = |bytes: &[u8]| Sandbox::new(bytes).run(&[]).report("unsafe")["errors"].take();
    let windows = format!("\u{feff}{}", UNSAFE.replace('\n', "\r\n"));
    let expected = errors(UNSAFE.as_bytes());
    for variant in [
        UNSAFE.trim_end().into(),
        format!("\u{feff}{UNSAFE}").into(),
        UNSAFE.replace('\n', "\r\n").into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ] {
        assert_eq!(errors(&variant), expected);
    }
}

#[test]
fn a_dash_is_standard_input() {
    let sandbox = Sandbox::new(UNSAFE);
    let stdin = File::open(sandbox.path("program.ll")).unwrap();
    Finished::of(sandbox.command(&["run", "-", "--json"]).stdin(stdin)).report("unsafe");
}

#[test]
fn bitcode_needs_a_disassembler() {
    let sandbox = Sandbox::new(b"BC\xc0\xde\x35\x14\x00\x00");
    let mut alone = sandbox.command(&["run", "program.ll"]);
    Finished::of(alone.env("PATH", sandbox.path(""))).assert_refused("llvm-dis");

    let Some(assembler) = support::find("llvm-as-19") else { return };
    sandbox.write("program.ll", UNSAFE);
    let assembled = Command::new(assembler).arg(sandbox.path("program.ll")).status().unwrap();
    assert!(assembled.success());
    sandbox.symjit(&["run", "program.bc", "--json"]).report("unsafe");
}

#[test]
fn bad_files_are_refused_by_each_command() {
    let texts: [(&[u8], _); 5] = [
        (b"define i32 @main() {\n  ret i32 %absent\n}", "program.ll:2:11"),
        (b"define i32 @main() {\n  ret i64 0\n}", "program.ll:2:"),
        (b"define i32 @main() {\n  ret i32", "program.ll:2:"),
        (b"int main(void) { return 0; }", "program.ll:1:1"),
        (b"\x7fELF\x02\x01\x01\0\xff\xfe", "program.ll"),
    ];
    for command in ["run", "exec", "transform", "fmt"] {
        for (text, place) in texts {
            Sandbox::new(text).symjit(&[command, "program.ll"]).assert_refused(place);
        }
        let sandbox = Sandbox::new(SAFE);
        sandbox.symjit(&[command, "absent.ll"]).assert_refused("cannot read absent.ll");
        sandbox.symjit(&[command, "."]).assert_refused("is a folder");
        sandbox.symjit(&[command]).assert_refused("<FILE>");
    }
}

#[test]
fn an_empty_file_is_not_safe() {
    Sandbox::new("").run(&[]).assert_refused("the program defines no functions");
}

#[test]
fn bad_flags_are_refused() {
    let sandbox = Sandbox::new(SAFE);
    for (flag, cause) in [
        ("--frobnicate", "--frobnicate"),
        ("--check=assert,typo", "`typo` is not a check"),
        ("--check=", "is not a check"),
        ("--timeout=0", "positive number of seconds"),
        ("--timeout=-1", "positive number of seconds"),
        ("--timeout=NaN", "positive number of seconds"),
        ("--max-memory=lots", "a size such as"),
        ("--max-memory=0", "a size such as"),
        ("--search=sideways", "dfs"),
        ("--domain=absent", "term"),
        ("--sym-stdin=-1", "--sym-stdin"),
        ("--entry=absent", "there is no function `absent`"),
        ("--solver=absent-solver", "`absent-solver` is not installed"),
        ("--solver=", "empty"),
        ("--solver='open", "not closed"),
    ] {
        sandbox.run(&[flag]).assert_refused(cause);
    }
}

#[test]
fn vast_limits_are_no_limits() {
    Sandbox::new(SAFE).run(&["--timeout", "1e19", "--max-memory", "99999999999T"]).report("safe");
}
