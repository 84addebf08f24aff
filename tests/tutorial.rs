//! Runs the tutorial as a student would: in a directory that `symjit examples` has filled, with nothing on `PATH`.
//!
//! In a `console` block, each line that starts with `$ ` is run, and must print the lines after it. A line of
//! `...` stands for any lines, and `...` within a line for any text. A `c` or `rust` block must quote its source.

mod support;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use support::{files, find, symjit};

const ANYTHING: &str = "...";

fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn with_extension(directory: &Path, extension: &str) -> Vec<PathBuf> {
    files(directory)
        .into_iter()
        .filter(|path| path.extension().is_some_and(|own| own == extension))
        .collect()
}

fn write_course(directory: &Path) -> String {
    let output = symjit().args(["examples", "--write"]).arg(directory).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The contents of each fenced block in a language.
fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

fn without_times(line: &str) -> String {
    let words: Vec<_> = line.split(' ').collect();
    let is_time = |index: usize| {
        words[index].parse::<f64>().is_ok() && matches!(words.get(index + 1), Some(&("s" | "s,")))
    };
    (0..words.len())
        .map(|index| if is_time(index) { "TIME" } else { words[index] })
        .collect::<Vec<_>>()
        .join(" ")
}

fn line_matches(pattern: &str, line: &str) -> bool {
    let Some((start, rest)) = pattern.split_once(ANYTHING) else { return pattern == line };
    line.strip_prefix(start).is_some_and(|line| {
        (0..=line.len())
            .filter_map(|skipped| line.get(skipped..))
            .any(|end| line_matches(rest, end))
    })
}

fn lines_match(patterns: &[&str], lines: &[&str]) -> bool {
    match (patterns, lines) {
        ([ANYTHING, rest @ ..], _) => {
            (0..=lines.len()).any(|skipped| lines_match(rest, &lines[skipped..]))
        }
        ([pattern, patterns @ ..], [line, lines @ ..]) => {
            line_matches(&without_times(pattern), &without_times(line))
                && lines_match(patterns, lines)
        }
        _ => patterns.is_empty() && lines.is_empty(),
    }
}

/// A command of the workspace. Cargo puts them all in one directory.
fn command(name: &str) -> Option<Command> {
    let name = format!("{name}{}", std::env::consts::EXE_SUFFIX);
    let path = Path::new(env!("CARGO_BIN_EXE_symjit")).with_file_name(&name);
    if !path.is_file() {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "`{name}` is needed under CI");
        // Written directly, because the test harness hides what a passing test prints.
        let note = format!("skipped: `{name}` is only built with `--workspace`\n");
        std::io::stderr().write_all(note.as_bytes()).unwrap();
        return None;
    }
    Some(Command::new(path))
}

/// Runs a command line that may end in `> FILE`, and gives what a terminal would show.
fn run(line: &str, directory: &Path) -> Option<String> {
    let (line, file) =
        line.split_once(" > ").map_or((line, None), |(line, file)| (line, Some(file)));
    let mut words = line.split(' ');
    let mut command = command(words.next().unwrap())?;
    command.args(words).current_dir(directory).env("PATH", "");
    if let Some(file) = file {
        command.stdout(fs::File::create(directory.join(file)).unwrap());
    }
    let output = command.output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 1 | 3)), "{line}: {output:?}");
    Some(String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn each_command_prints_what_its_lesson_shows() {
    let directory = tempfile::tempdir().unwrap();
    write_course(directory.path());
    let mut failures = String::new();
    for lesson in with_extension(&checkout().join("docs/tutorial"), "md") {
        let page = fs::read_to_string(&lesson).unwrap();
        assert!(blocks(&page, "console").next().is_some() || lesson.ends_with("README.md"));
        let sessions: String = blocks(&page, "console").collect();
        for step in format!("\n{sessions}").split("\n$ ").skip(1) {
            let shown: Vec<_> = step.lines().collect();
            let Some(output) = run(shown[0], directory.path()) else { continue };
            if !lines_match(&shown[1..], &output.lines().collect::<Vec<_>>()) {
                failures +=
                    &format!("{} shows\n$ {step}\nbut that prints\n{output}\n", lesson.display());
            }
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn the_readme_shows_its_program_and_what_that_prints() {
    let page = fs::read_to_string(checkout().join("README.md")).unwrap();
    let shown: Vec<_> = blocks(&page, "console").next().unwrap().lines().collect();
    let output = run(&shown[0].replace("$ cargo run -q --", "symjit"), checkout()).unwrap();
    assert!(lines_match(&shown[1..], &output.lines().collect::<Vec<_>>()), "{output}");

    let source = checkout().join(shown[0].rsplit(' ').next().unwrap()).with_extension("c");
    assert!(fs::read_to_string(source).unwrap().ends_with(blocks(&page, "c").next().unwrap()));
}

#[test]
fn only_dots_and_times_match_other_text() {
    assert!(lines_match(
        &["a ... c", "...", "in 0.1 s, done"],
        &["a b c", "x", "y", "in 2.5 s, done"]
    ));
    assert!(!lines_match(&["a ... c"], &["a b d"]));
    assert!(!lines_match(&["...", "verdict: safe"], &["verdict: safe", "verdict: unsafe"]));
    assert!(!lines_match(&["1 path"], &["2 path"]));
}

#[test]
fn quoted_code_is_that_of_the_examples() {
    for (language, extension, directory) in
        [("c", "c", "lessons"), ("rust", "rs", "congruence/src")]
    {
        let sources = with_extension(&checkout().join("examples").join(directory), extension);
        let sources: String =
            sources.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
        for lesson in with_extension(&checkout().join("docs/tutorial"), "md") {
            for block in blocks(&fs::read_to_string(&lesson).unwrap(), language) {
                assert!(sources.contains(block), "{} misquotes:\n{block}", lesson.display());
            }
        }
    }
}

#[test]
fn the_llvm_text_is_that_of_the_sources() {
    let Some(clang) = find("clang-19") else { return };
    let copy = tempfile::tempdir().unwrap();
    let lessons = copy.path().join("examples/lessons");
    let (script, header) = ("examples/generate.sh", "include/symjit.h");
    write_course(&lessons);
    fs::create_dir(copy.path().join("include")).unwrap();
    for file in [script, header] {
        fs::copy(checkout().join(file), copy.path().join(file)).unwrap();
    }
    assert!(
        Command::new("sh")
            .arg(copy.path().join(script))
            .env("CLANG", clang)
            .status()
            .unwrap()
            .success()
    );
    // Printing drops what differs between machines, such as the lines of system headers.
    let printed = |path: &Path| symjit().arg("fmt").arg(path).output().unwrap().stdout;
    for shipped in with_extension(&checkout().join("examples/lessons"), "ll") {
        let (old, new) = (printed(&shipped), printed(&lessons.join(shipped.file_name().unwrap())));
        assert!(!old.is_empty() && old == new, "{} is stale: run {script}", shipped.display());
    }
}

#[test]
fn the_whole_course_is_listed_and_written_out() {
    let directory = tempfile::tempdir().unwrap();
    write_course(directory.path());
    let list = run("symjit examples", directory.path()).unwrap();
    for path in
        ["docs/tutorial", "examples/lessons"].iter().flat_map(|part| files(&checkout().join(part)))
    {
        let name = path.file_name().unwrap().to_str().unwrap();
        // A report that someone made here while following the lessons is no part of them.
        if [".md", ".c", ".ll"].iter().any(|end| name.ends_with(end)) {
            assert_eq!(fs::read(directory.path().join(name)).ok(), fs::read(&path).ok(), "{name}");
            assert!(!name.ends_with(".ll") || list.contains(name), "{name} is not in\n{list}");
        }
    }
}

#[test]
fn a_changed_file_is_kept_and_a_missing_one_restored() {
    let directory = tempfile::tempdir().unwrap();
    let [changed, missing] = ["first_bug.c", "terms.ll"].map(|name| directory.path().join(name));
    write_course(directory.path());
    fs::write(&changed, "my work").unwrap();
    fs::remove_file(&missing).unwrap();
    let said = write_course(directory.path());
    assert_eq!(fs::read_to_string(&changed).unwrap(), "my work");
    assert!(missing.is_file());
    let shown = ["kept ...first_bug.c, which differs; ...", "wrote 1 file; ..."];
    assert!(lines_match(&shown, &said.lines().collect::<Vec<_>>()), "{said}");

    let refused = symjit().args(["examples", "--write"]).arg(&changed).output().unwrap();
    assert_eq!(refused.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&refused.stderr).contains("cannot write"));
}
