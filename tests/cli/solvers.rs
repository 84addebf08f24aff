//! External solvers, real and played by scripts, and the log of their queries.

use std::process::Command;

use crate::{Finished, HARD, Sandbox, support};

#[test]
fn each_solver_decides_and_can_rerun_the_log() {
    for solver in ["z3", "cvc5"] {
        let Some(program) = support::find(solver) else { continue };
        let sandbox = Sandbox::new(HARD);
        // The second run replaces the log of the first.
        for author in ["embedded", solver] {
            let report = sandbox.run(&["--solver", author, "--smt-log", "log.smt2"]).report("safe");
            assert_eq!(report["solver"], author);
            let rerun = Finished::of(Command::new(&program).arg(sandbox.path("log.smt2")));
            assert_eq!((rerun.code, &*rerun.stdout), (Some(0), "unsat\n"), "{rerun:?}");
        }
    }
}

#[test]
fn the_log_replaces_no_other_kind_of_file() {
    let sandbox = Sandbox::new(HARD);
    for contents in ["my notes\n", "; only a comment\n", HARD] {
        sandbox.write("other", contents);
        sandbox.run(&["--smt-log", "other"]).assert_refused("is not an SMT log");
        assert_eq!(sandbox.read("other"), contents);
    }
    std::os::unix::fs::symlink("program.ll", sandbox.path("link")).unwrap();
    for name in ["program.ll", "link", ".", "absent/log.smt2"] {
        sandbox.run(&["--smt-log", name]).assert_refused("cannot write the SMT log");
    }
    assert_eq!(sandbox.read("program.ll"), HARD);
}

#[test]
fn a_refused_run_keeps_the_last_log() {
    let sandbox = Sandbox::new(HARD);
    sandbox.run(&["--smt-log", "log"]).report("safe");
    let log = sandbox.read("log");
    for flag in ["--solver=absent-solver", "--entry=absent"] {
        sandbox.run(&["--smt-log", "log", flag]).assert_refused("absent");
        assert_eq!(sandbox.read("log"), log);
    }
}

#[test]
fn a_solver_that_fails_gives_unknown_with_the_cause() {
    let sandbox = Sandbox::new(HARD);
    for (script, cause) in [
        ("echo 'no licence' >&2; exit 3", "no licence"),
        ("kill -s KILL $$", "signal: 9"),
        ("echo gibberish; cat >/dev/null", "gibberish"),
    ] {
        sandbox.write("solver.sh", script);
        let message = sandbox.run(&["--solver", "sh solver.sh"]).reason("solver");
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_solver_that_hangs_is_stopped_at_the_time_limit() {
    Sandbox::new(HARD).run(&["--solver", "sleep 1000", "--timeout", "0.3"]).reason("timeout");
}
