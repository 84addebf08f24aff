//! Real compiler output is read, and LLVM reads ours.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::common::{files, reprint};

const C_PROGRAM: &str = r#"
    int printf(const char *, ...);
    struct big { long a[5]; };
    static long sum(struct big b, signed char n) { long s = 0; while (n--) s += b.a[n]; b.a[0] = 0; return s; }
    _Thread_local unsigned counter = 3;
    int main(int argc, char **argv) {
        struct big b = {{1, 2, 3, 4, 5}};
        static void *next[] = {&&one, &&two};
        goto *next[argc & 1];
    one: counter++;
    two: printf("%ld %ld %u %Lg %a\n", sum(b, 4 + argc), b.a[0], counter, 2.5L * argc, 0.1f);
    }"#;

/// The installed versions of an LLVM tool, from the oldest that is wanted.
fn installed(tool: &str, oldest: u32) -> Vec<String> {
    let runs = |name: &String| Command::new(name).arg("--version").output().is_ok();
    let found: Vec<_> =
        (oldest..=22).map(|version| format!("{tool}-{version}")).filter(runs).collect();
    if found.is_empty() {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "{tool}-N is not installed");
        let _ = writeln!(std::io::stderr(), "skipped: {tool}-N is not installed");
    }
    found
}

/// What a program prints for an input. It must succeed, and warn of nothing.
fn pipe(program: &str, args: &[&str], input: &str) -> String {
    let mut command = Command::new(program);
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && complaint.is_empty(), "{program}: {complaint}\n{input}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn llvm_accepts_what_we_print() {
    let assemblers = installed("llvm-as", 16);
    for (_, text) in files("accepted").iter().filter(|(_, text)| !text.contains("; NOT LLVM")) {
        for assembler in &assemblers {
            pipe(assembler, &["--disable-output"], &reprint(text).unwrap());
        }
    }
}

#[test]
fn clang_output_keeps_its_names_and_meaning() {
    let compilers = installed("clang", 14);
    // Only these read opaque pointers.
    let newest = compilers.last().filter(|clang| clang.as_str() >= "clang-16");
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("program").display().to_string();
    for (clang, level) in compilers.iter().flat_map(|clang| [(clang, "-O0"), (clang, "-O2")]) {
        let text = pipe(clang, &[level, "-g", "-S", "-emit-llvm", "-xc", "-", "-o-"], C_PROGRAM);
        let printed = reprint(&text).unwrap();
        assert!(printed.contains(r#"!DILocalVariable(name: "argc""#), "{clang} {level}");
        if let Some(newest) = newest {
            pipe(newest, &["-w", "-xir", "-", "-o", &program], &printed);
            assert_eq!(pipe(&program, &[], ""), "15 1 3 2.5 0x1.99999ap-4\n", "{clang} {level}");
        }
    }
}

#[test]
fn rustc_output_is_read() {
    let source =
        r#"pub fn join(words: &[&str], limit: u128) -> String { format!("{}{limit}", words[0]) }"#;
    for level in ["-Copt-level=0", "-Copt-level=3"] {
        let args = [level, "-g", "--crate-type=lib", "--emit=llvm-ir=-", "-Ccodegen-units=1", "-"];
        let folder = tempfile::tempdir().unwrap();
        let scratch = format!("--out-dir={}", folder.path().display());
        let printed = reprint(&pipe("rustc", &[&args[..], &[&scratch]].concat(), source)).unwrap();
        assert!(printed.contains(r#"!DISubprogram(name: "join""#), "{level}");
    }
}
