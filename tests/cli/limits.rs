//! Runs that do not end by themselves.

use std::fs::File;
use std::io::Read;
use std::process::{Child, Command, Stdio};

use crate::{Finished, HARD, Sandbox, support};

/// It adds to a list for ever.
const GROWING: &str = "\
declare ptr @malloc(i64)
define i32 @main() {
start:
  br label %loop
loop:
  %list = phi ptr [null, %start], [%node, %loop]
  %node = call ptr @malloc(i64 1000)
  store ptr %list, ptr %node
  br label %loop
}
";
/// It fails after counting to 2^64, so it can be neither proved nor refuted.
const COUNTING: &str = "\
define i32 @main() {
start:
  br label %loop
loop:
  %count = phi i64 [1, %start], [%next, %loop]
  %next = add i64 %count, 1
  %goes_on = icmp ne i64 %count, 0
  br i1 %goes_on, label %loop, label %end
end:
  unreachable
}
";

/// Starts a run that writes to a named pipe, and gives it once it has opened that.
fn start(sandbox: &Sandbox, arguments: &[&str]) -> (Child, File) {
    assert!(Command::new("mkfifo").arg(sandbox.path("pipe")).status().unwrap().success());
    let mut command = sandbox.command(&["run", "program.ll", "--json", "--timeout", "120"]);
    let child = command.args(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    (child.unwrap(), File::open(sandbox.path("pipe")).unwrap())
}

fn interrupt(child: Child) -> Finished {
    let signal = format!("kill -s INT {}", child.id());
    assert!(Command::new("sh").args(["-c", &signal]).status().unwrap().success());
    child.wait_with_output().unwrap().into()
}

#[test]
fn ctrl_c_gives_the_partial_result() {
    let sandbox = Sandbox::new(COUNTING);
    let (child, _log) = start(&sandbox, &["--smt-log", "pipe"]);
    interrupt(child).reason("interrupted");
}

#[test]
fn ctrl_c_leaves_no_solver_behind() {
    let sandbox = Sandbox::new(HARD);
    let (child, mut pipe) = start(&sandbox, &["--solver", "sh -c 'sleep 1000 3>pipe & wait'"]);
    interrupt(child).reason("interrupted");
    // The pipe ends only when the solver's child has.
    assert_eq!(pipe.read(&mut [0]).unwrap(), 0);
}

#[test]
fn memory_is_limited() {
    let sandbox = Sandbox::new(GROWING);
    sandbox.run(&["--max-memory", "100M", "--no-abstract-proofs"]).reason("memory-limit");
    let outcome = sandbox.symjit(&["exec", "program.ll", "--max-memory", "100M"]);
    assert_eq!(outcome.code, Some(125));
    assert!(outcome.stderr.contains("the memory limit was reached"), "{outcome:?}");
}

#[test]
fn time_is_limited_and_a_pipe_gets_no_progress() {
    Sandbox::new(COUNTING).run(&["--timeout", "0.5"]).reason("timeout");
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_a_progress_line() {
    use std::io::Write;

    let Some(script) = support::find("script") else { return };
    let sandbox = Sandbox::new(COUNTING);
    let run =
        "stty cols 80 rows 24; exec \"$SYMJIT\" run program.ll --json --timeout 120 >report.json";
    let mut terminal = Command::new(script)
        .args(["--quiet", "--return", "--command", run, "/dev/null"])
        .envs([("SYMJIT", env!("CARGO_BIN_EXE_symjit")), ("TERM", "xterm"), ("SHELL", "/bin/sh")])
        .current_dir(sandbox.path(""))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut screen, mut shown) = (terminal.stdout.take().unwrap(), Vec::new());
    while !shown.ends_with(b"0 paths done") {
        let mut byte = [0];
        screen.read_exact(&mut byte).expect("the run ended without showing progress");
        shown.extend(byte);
    }
    terminal.stdin.as_ref().unwrap().write_all(b"\x03").unwrap();
    screen.read_to_end(&mut shown).unwrap();
    let code = terminal.wait().unwrap().code();
    Finished { code, stdout: sandbox.read("report.json"), stderr: String::new() }
        .reason("interrupted");
}
