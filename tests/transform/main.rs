//! What `symjit transform` prints. `UPDATE_EXPECT=1` rewrites the snapshots.

#[path = "../support/mod.rs"]
mod support;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use expect_test::expect_file;

const CLAMP: &str = include_str!("clamp.ll");

fn feed(command: &mut Command, input: &str) -> Output {
    let mut stdin = tempfile::NamedTempFile::new().unwrap();
    stdin.write_all(input.as_bytes()).unwrap();
    command.stdin(Stdio::from(stdin.reopen().unwrap())).output().unwrap()
}

fn printed(output: Output, subject: &str) -> String {
    assert!(output.status.success(), "{subject}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn transform(text: &str, phase: &str) -> String {
    printed(feed(support::symjit().args(["transform", "-", "--phase", phase]), text), phase)
}

fn fmt(text: &str, subject: &str) -> String {
    printed(feed(support::symjit().args(["fmt", "-"]), text), subject)
}

/// The definition of a function.
fn function<'t>(text: &'t str, name: &str) -> &'t str {
    let mut definitions = text.split("\ndefine ").skip(1);
    let found =
        definitions.find(|rest| rest.lines().next().unwrap().contains(&format!("@{name}(")));
    found.unwrap().split_once("\n}").unwrap().0
}

#[test]
fn phase_1() {
    expect_file!["clamp.abstract.ll"].assert_eq(&transform(CLAMP, "abstract"));
}

#[test]
fn phase_2() {
    expect_file!["clamp.realised.ll"].assert_eq(&transform(CLAMP, "realise"));
}

#[test]
fn only_what_an_abstract_value_reaches_is_changed() {
    let text = include_str!("reach.ll");
    let original = fmt(text, "the original");
    for phase in ["abstract", "realise"] {
        let result = transform(text, phase);
        for name in ["concrete_argument", "concrete_memory"] {
            assert_eq!(function(&result, name), function(&original, name), "{phase}");
        }
        for name in ["abstract_argument", "abstract_memory"] {
            assert_ne!(function(&result, name), function(&original, name), "{phase}");
            assert!(function(&result, name).contains("%plain = mul i32 %n, %n"), "{result}");
        }
    }
}

#[test]
fn a_transformed_program_is_not_transformed_again() {
    for phase in ["abstract", "realise"] {
        let output = feed(support::symjit().args(["transform", "-"]), &transform(CLAMP, phase));
        assert_eq!(output.status.code(), Some(2));
        assert!(
            String::from_utf8_lossy(&output.stderr).contains("give symjit the original program")
        );
    }
}

/// Each test program whose first command is not refused, with the macros and the target of that command.
fn test_programs() -> Vec<(PathBuf, Vec<String>)> {
    let has_clang = support::find("clang").is_some();
    let program = |path: PathBuf| {
        let extension = path.extension()?.to_str()?;
        (extension == "ll" || extension == "c" && has_clang).then_some(())?;
        let text = std::fs::read_to_string(&path).ok()?;
        let command = text.split(" RUN: ").nth(1).filter(|first| !first.contains("EXIT: 2\n"))?;
        let words = shlex::split(&command.lines().next()?.replace("--target ", "--target="))?;
        let is_for_clang =
            |word: &String| ["-D", "-m32", "--target="].iter().any(|it| word.starts_with(it));
        Some((path, words.into_iter().filter(is_for_clang).collect()))
    };
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs");
    let programs: Vec<_> = support::files(&root).into_iter().filter_map(program).collect();
    assert!(programs.len() > 40);
    programs
}

fn for_each_transformed(phase: &str, check: impl Fn(&str, &str)) {
    for (path, macros) in test_programs() {
        let mut command = support::symjit();
        command
            .arg("transform")
            .arg(&path)
            .args(macros)
            .args(["--merge", "auto", "--phase", phase]);
        let name = path.display().to_string();
        check(&printed(command.output().unwrap(), &name), &name);
    }
}

#[test]
fn phase_1_parses_back() {
    for_each_transformed("abstract", |text, name| {
        let reprinted = fmt(text, name);
        let count = |text: &str| text.matches("abstract<").count();
        assert_eq!(count(&reprinted), count(text), "{name}");
        assert!(fmt(&reprinted, name) == reprinted, "{name} changes each time it is printed");
    });
}

#[test]
fn llvm_accepts_phase_2() {
    let Some(assembler) = support::find("llvm-as-19") else { return };
    for_each_transformed("realise", |text, name| {
        let output = feed(Command::new(&assembler).arg("--disable-output"), text);
        // It only warns of debug information that is invalid.
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{name}");
        assert!(output.status.success(), "{name}");
    });
}
