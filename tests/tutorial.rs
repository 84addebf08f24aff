//! Runs the tutorial as a student would: in a directory that `symjit examples` has filled, with nothing on `PATH`.
//!
//! Each command must print what its page shows, and a `c` or `rust` block must quote its source.

mod support;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use support::pages::{blocks, lines_match, steps};
use support::{files, find, symjit};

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
        for step in steps(&page) {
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

#[cfg(unix)]
#[test]
fn the_page_on_projects_leads_to_a_bug_a_test_and_a_job() {
    let (Some(_), Some(_)) = (find("clang"), find("cmake")) else { return };
    let directory = tempfile::tempdir().unwrap();
    for file in files(&checkout().join("examples/project")) {
        fs::copy(&file, directory.path().join(file.file_name().unwrap())).unwrap();
    }
    let own = Path::new(env!("CARGO_BIN_EXE_symjit")).parent().unwrap().display();
    let shell = |script: &str| {
        let mut shell = Command::new("sh");
        shell.args(["-ec", &format!("exec 2>&1\n{script}")]).current_dir(&directory);
        shell
            .env("PATH", format!("{own}:{}", std::env::var("PATH").unwrap()))
            .env("SYMJIT_CACHE", "")
            .output()
            .unwrap()
    };
    let page = fs::read_to_string(checkout().join("docs/projects.md")).unwrap();
    let job = blocks(&page, "yaml")
        .next()
        .unwrap()
        .lines()
        .filter_map(|line| line.trim().strip_prefix("- run: "));
    let job = job.filter(|line| !line.contains("install")).collect::<Vec<_>>().join("\n");
    assert_eq!(shell(&job).status.code(), Some(1), "the job must fail before the fix");
    for step in steps(&page) {
        let shown: Vec<_> = step.lines().collect();
        let output = String::from_utf8(shell(shown[0]).stdout).unwrap();
        assert!(
            lines_match(&shown[1..], &output.lines().collect::<Vec<_>>()),
            "$ {step}\nprints\n{output}"
        );
    }
    let passed = shell(&job);
    assert!(passed.status.success(), "{passed:?}");
    let harness = fs::read_to_string(directory.path().join("fuzz.c")).unwrap();
    assert!(harness.ends_with(blocks(&page, "c").next().unwrap()));
}
