//! Runs each file under `tests/programs` and `examples`. A new test is a new file, with its expectations in comments:
//!
//! ```text
//! // RUN: run --check default,leak      a command; the file's name goes after its first word
//! // VERDICT: unsafe                    for `run`: safe, unsafe or unknown
//! // EXIT: 2                            or else the exit code, which is 0 if neither is given
//! // STDIN: a line                      a line of standard input
//! // CHECK: x: i32 = 7                  text in the output (stdout, then stderr), after the previous match
//! // CHECK-NOT: uninitialised           text that is nowhere in the output
//! // NEEDS: z3                          programs without which the command is skipped
//! ```
//!
//! Each `RUN` starts a new command. A C or C++ file is run at `-O0` and `-O2`, unless the command has a level.
//! In a `.ll` file the comments start with `;`. `cargo test --test programs -- NAME` runs some of the files.

mod support;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use libtest_mimic::{Arguments, Failed, Trial};

#[derive(Default)]
struct Case {
    words: Vec<String>,
    exit: i32,
    stdin: String,
    expected: Vec<String>,
    forbidden: Vec<String>,
    needs: Vec<String>,
}

fn main() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = ["tests/programs", "examples"]
        .into_iter()
        .flat_map(|folder| support::files(&root.join(folder)));
    let trial = |path: PathBuf| {
        let name = path.strip_prefix(root).unwrap().display().to_string();
        let cases = cases(&path);
        (!cases.is_empty())
            .then(|| Trial::test(name, move || cases.iter().try_for_each(|case| run(&path, case))))
    };
    libtest_mimic::run(&Arguments::from_args(), files.filter_map(trial).collect()).exit();
}

fn cases(path: &Path) -> Vec<Case> {
    let mut cases = Vec::<Case>::new();
    for line in String::from_utf8_lossy(&std::fs::read(path).unwrap()).lines() {
        let comment =
            line.trim_start().strip_prefix("// ").or(line.trim_start().strip_prefix("; "));
        let Some((key, value)) = comment.and_then(|comment| comment.split_once(':')) else {
            continue;
        };
        let value = value.strip_prefix(' ').unwrap_or(value);
        match (key, cases.last_mut()) {
            ("RUN", _) => {
                cases.push(Case { words: shlex::split(value).unwrap(), ..Case::default() })
            }
            ("VERDICT", Some(case)) => {
                case.exit = ["safe", "unsafe", "", "unknown"]
                    .iter()
                    .position(|&verdict| verdict == value)
                    .unwrap() as i32;
            }
            ("EXIT", Some(case)) => case.exit = value.parse().unwrap(),
            ("STDIN", Some(case)) => case.stdin += &format!("{value}\n"),
            ("CHECK", Some(case)) => case.expected.push(value.into()),
            ("CHECK-NOT", Some(case)) => case.forbidden.push(value.into()),
            ("NEEDS", Some(case)) => case.needs.extend(value.split_whitespace().map(String::from)),
            _ => {}
        }
    }
    cases
}

fn run(path: &Path, case: &Case) -> Result<(), Failed> {
    let compiler = match path.extension().and_then(|extension| extension.to_str()) {
        Some("c") => Some("clang"),
        Some("cpp") => Some("clang++"),
        _ => None,
    };
    if !compiler
        .into_iter()
        .chain(case.needs.iter().map(String::as_str))
        .all(|program| support::find(program).is_some())
    {
        return Ok(());
    }
    let has_level = case.words.iter().any(|word| word.starts_with("-O"));
    let levels: &[_] =
        if compiler.is_some() && !has_level { &[Some("-O0"), Some("-O2")] } else { &[None] };
    levels.iter().try_for_each(|&level| run_at(path, case, level))
}

fn run_at(path: &Path, case: &Case, level: Option<&str>) -> Result<(), Failed> {
    let mut command = support::symjit();
    command
        .current_dir(path.parent().unwrap())
        .arg(&case.words[0])
        .arg(path.file_name().unwrap())
        .args(level);
    if matches!(&*case.words[0], "run" | "exec")
        && !case.words.iter().any(|word| word == "--timeout")
    {
        // Only so that a broken build fails instead of hanging.
        command.args(["--timeout", "120"]);
    }
    command
        .args(&case.words[1..])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn()?;
    // A program may end before it has read everything.
    let _ = child.stdin.take().unwrap().write_all(case.stdin.as_bytes());
    let output = child.wait_with_output()?;
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    let fail = |problem: String| {
        Failed::from(format!("{} {}: {problem}\n{text}", case.words.join(" "), level.unwrap_or("")))
    };

    if output.status.code() != Some(case.exit) {
        return Err(fail(format!("expected exit code {}, got {}", case.exit, output.status)));
    }
    let mut rest = &*text;
    for expected in &case.expected {
        rest = rest.split_once(expected).ok_or_else(|| fail(format!("`{expected}` is missing")))?.1;
    }
    case.forbidden
        .iter()
        .find(|forbidden| text.contains(*forbidden))
        .map_or(Ok(()), |found| Err(fail(format!("`{found}` is there"))))
}
