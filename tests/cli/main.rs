//! The command as a process: its arguments, files, streams, signals and exit codes.

#[cfg(unix)]
mod cargo;
mod input;
#[cfg(unix)]
mod limits;
mod output;
#[cfg(unix)]
mod overruns;
#[cfg(unix)]
mod projects;
#[cfg(unix)]
mod solvers;
#[path = "../support/mod.rs"]
mod support;
#[cfg(unix)]
mod writes;

use std::path::PathBuf;
use std::process::{Command, Output};

use serde_json::Value;

const SAFE: &str = "define i32 @main() {\n  ret i32 0\n}\n";
const UNKNOWN: &str =
    "declare void @absent()\ndefine i32 @main() {\n  call void @absent()\n  ret i32 0\n}\n";
/// It prints, and then divides by zero on line 8 if `x` is 7.
const UNSAFE: &str = "\
@text = constant [6 x i8] c\"noise\\00\"
declare i32 @puts(ptr)
declare i32 @__VERIFIER_nondet_int()
define i32 @main() {
  %printed = call i32 @puts(ptr @text)
  %x = call i32 @__VERIFIER_nondet_int()
  %divisor = sub i32 %x, 7
  %quotient = udiv i32 %printed, %divisor
  ret i32 %quotient
}
";
/// It is safe, by an identity that takes a real solver.
const HARD: &str = "\
declare i12 @__VERIFIER_nondet_int()
define i32 @main() {
  %x = call i12 @__VERIFIER_nondet_int()
  %y = call i12 @__VERIFIER_nondet_int()
  %both = and i12 %x, %y
  %either = or i12 %x, %y
  %parts = add i12 %both, %either
  %sum = add i12 %x, %y
  %same = icmp eq i12 %parts, %sum
  br i1 %same, label %right, label %wrong
right:
  ret i32 0
wrong:
  unreachable
}
";

/// A directory with a program in `program.ll`.
struct Sandbox(tempfile::TempDir);

impl Sandbox {
    fn new(program: impl AsRef<[u8]>) -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        sandbox.write("program.ll", program);
        sandbox
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = support::symjit();
        command.current_dir(&self.0).args(arguments);
        command
    }

    fn symjit(&self, arguments: &[&str]) -> Finished {
        Finished::of(&mut self.command(arguments))
    }

    /// `symjit run program.ll --json`, with more arguments.
    fn run(&self, arguments: &[&str]) -> Finished {
        self.symjit(&[&["run", "program.ll", "--json"], arguments].concat())
    }
}

#[derive(Debug)]
struct Finished {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

impl From<Output> for Finished {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            code: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Finished {
    fn of(command: &mut Command) -> Self {
        command.output().unwrap().into()
    }

    /// The report, which must be all that was printed, and have this verdict and its exit code.
    #[track_caller]
    fn report(&self, verdict: &str) -> Value {
        let code = ["safe", "unsafe", "", "unknown"].iter().position(|&name| name == verdict);
        assert_eq!((self.code, &*self.stderr), (code.map(|code| code as i32), ""), "{self:?}");
        let report: Value = serde_json::from_str(&self.stdout).unwrap();
        assert_eq!(report["verdict"], verdict);
        report
    }

    /// The message of the first reason for `unknown`, which must be of this kind.
    #[track_caller]
    fn reason(&self, kind: &str) -> String {
        let reason = &self.report("unknown")["reasons"][0];
        assert_eq!(reason["kind"], kind, "{reason}");
        reason["message"].as_str().unwrap().into()
    }

    #[track_caller]
    fn assert_refused(&self, cause: &str) {
        assert_eq!((self.code, &*self.stdout), (Some(2), ""), "{self:?}");
        assert!(self.stderr.contains(cause), "`{cause}` is not in {self:?}");
    }
}
