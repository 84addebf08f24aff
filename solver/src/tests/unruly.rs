//! External solvers that misbehave, played by shell scripts.

use std::process::{Command, Stdio};
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use super::backends::identity;
use crate::semantics::{BinaryOp, Comparison};
use crate::{Backend, Config, Path, SetupError, Solver, Undecided};

fn script(text: &str) -> Config {
    let words = ["sh", "-c", text].map(String::from);
    Config { backend: Backend::Command(words.into()), ..Config::default() }
}

/// A script that runs one command for `check-sat` and one for `get-value`.
fn answering(check: &str, values: &str) -> String {
    format!(
        "while read l; do case $l in *check-sat*) {check};; *get-value*) {values};; *echo*) echo done;; esac; done"
    )
}

fn ask(config: Config) -> Result<bool, Undecided> {
    let mut solver = Solver::new(config).unwrap();
    let condition = identity(&mut solver, 2);
    solver.possible(&Path::default(), condition, true)
}

#[test]
fn failures_name_their_cause() {
    for (text, cause) in [
        ("exit 3".into(), "ended (exit status: 3)"),
        ("echo no licence >&2; exit 1".into(), "saying `no licence`"),
        (answering("kill -s KILL $$", ":"), "signal: 9"),
        ("exec >&-; sleep 100".into(), "closed its output"),
        ("printf '(error \"two\\nlines'".into(), "printed `(error \"two lines` and ended"),
        ("yes".into(), "printed `y` in place of `sat` or `unsat`"),
        ("yes unsat".into(), "in place of the echo"),
        ("yes success".into(), "flooded"),
        ("yes '('".into(), "flooded"),
        ("yes ''".into(), "flooded"),
        ("cat /dev/zero".into(), "flooded"),
        ("cat".into(), "printed `(set-option"),
        (answering("printf '\\377\\033[2J\\n'", ":"), "printed `\u{fffd} [2J`"),
        (answering("echo '(error \"out of (memory\")'", ":"), "out of (memory"),
        (answering("echo unknown", ":"), "answered `unknown`"),
        (answering("echo sat", "echo '((t1 #b0))'"), "in place of a model"),
        (answering("echo sat", "echo '((t1 #x100000000) (t2 #b0))'"), "in place of a model"),
        (answering("echo sat", "echo '((t1 #x01) (t2 (_ bv2 32)))'"), "does not satisfy"),
    ] {
        let error = ask(script(&text)).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn chatter_is_harmless() {
    let noisy =
        answering("head -c 1000000 /dev/zero >&2; echo '; (hm'; echo success; echo unsat", ":");
    assert_eq!(ask(script(&noisy)), Ok(false));
}

#[test]
fn a_solver_that_never_reads_is_stopped_at_the_deadline() {
    let deadline = Some(Instant::now() + Duration::from_millis(300));
    let mut config = script("sleep 1000");
    config.limits.deadline = deadline;
    let mut s = Solver::new(config).unwrap();
    // The query is larger than a pipe's buffer.
    let (x, y, zero) = (s.input(0), s.input(1), s.int(0));
    let large = (0..3000).fold(x, |term, _| s.op(term, BinaryOp::Mul, y));
    let refuted = identity(&mut s, 2);
    let is_zero = s.terms_mut().compare(Comparison::Eq, large, zero);
    let condition = s.op(is_zero, BinaryOp::And, refuted);
    assert_eq!(s.possible(&Path::default(), condition, true), Err(Undecided::Stopped));
}

#[test]
fn without_a_deadline_patience_runs_out() {
    let mut external =
        crate::backend::External::find(&script("sleep 1000").backend).unwrap().unwrap();
    external.patience = Duration::from_millis(20);
    let terms = crate::Terms::default();
    let query =
        crate::backend::Query { terms: &terms, conditions: &[], variables: &[], has_floats: false };
    let error = external.solve(&query, None, &symjit_limits::Limits::default()).unwrap_err();
    assert_eq!(error, Undecided::Failed("sh did not answer in 20ms".into()));
}

#[test]
fn a_solver_that_died_is_started_again_but_not_forever() {
    let starts = tempfile::NamedTempFile::new().unwrap();
    let mut solver =
        Solver::new(script(&format!("echo >> '{}'", starts.path().display()))).unwrap();
    let condition = identity(&mut solver, 2);
    assert_eq!(std::fs::read(starts.path()).unwrap().len(), 0);
    for _ in 0..10 {
        assert!(matches!(
            solver.possible(&Path::default(), condition, true),
            Err(Undecided::Failed(_))
        ));
    }
    assert_eq!(std::fs::read(starts.path()).unwrap().len(), 3);
}

#[test]
fn a_missing_solver_is_a_setup_error() {
    let new = |words: Vec<String>| {
        Solver::new(Config { backend: Backend::Command(words), ..Config::default() })
    };
    let not_executable = tempfile::NamedTempFile::new().unwrap();
    for program in ["no-such-solver", "", not_executable.path().to_str().unwrap()] {
        assert!(matches!(new(vec![program.into()]), Err(SetupError::NotInstalled(_))));
    }
    assert!(matches!(new(Vec::new()), Err(SetupError::EmptyCommand)));
}

/// A wrapper whose child holds a named pipe open, so that the pipe's end shows the child's.
fn wrapper(directory: &tempfile::TempDir) -> (String, std::path::PathBuf) {
    let pipe = directory.path().join("alive");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    (format!("trap '' TERM; sleep 1000 > '{}' & wait", pipe.display()), pipe)
}

#[test]
fn an_interrupt_ends_the_children_of_a_wrapper() {
    let directory = tempfile::tempdir().unwrap();
    let (text, pipe) = wrapper(&directory);
    let config = script(&text);
    let interrupt = config.limits.interrupt.clone();
    let asking = std::thread::spawn(|| ask(config));
    let mut alive = std::fs::File::open(pipe).unwrap();
    interrupt.store(true, Ordering::Relaxed);
    assert_eq!(asking.join().unwrap(), Err(Undecided::Stopped));
    assert_eq!(std::io::copy(&mut alive, &mut std::io::sink()).unwrap(), 0);
}

#[test]
fn killing_us_ends_the_solver_and_it_never_had_our_stderr() {
    // The test runs itself as the process to be killed.
    if let Ok(text) = std::env::var("SYMJIT_TEST_SOLVER") {
        panic!("the solver answered {:?}", ask(script(&text)));
    }
    let directory = tempfile::tempdir().unwrap();
    let (text, pipe) = wrapper(&directory);
    let mut victim = Command::new(std::env::current_exe().unwrap())
        .arg("killing_us_ends_the_solver")
        .env("SYMJIT_TEST_SOLVER", format!("echo noise >&2; {text}"))
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut alive = std::fs::File::open(pipe).unwrap();
    victim.kill().unwrap();
    assert_eq!(victim.wait_with_output().unwrap().stderr, b"");
    assert_eq!(std::io::copy(&mut alive, &mut std::io::sink()).unwrap(), 0);
}
