//! Writes that fail, and files that are replaced.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::PathBuf;
use std::process::Command;

use crate::{Finished, HARD, Sandbox, UNSAFE, support};

impl Sandbox {
    /// Runs symjit where no file may grow past this many blocks of 512 bytes.
    fn cramped(&self, blocks: u32, words: &str) -> Finished {
        let script = format!("ulimit -f {blocks}; exec \"$0\" {words}");
        let mut shell = Command::new("sh");
        Finished::of(shell.args(["-c", &script, env!("CARGO_BIN_EXE_symjit")]).current_dir(&self.0))
    }

    fn contents(&self) -> Vec<(Vec<u8>, PathBuf)> {
        let files = support::files(self.0.path()).into_iter();
        files.map(|path| (fs::read(&path).unwrap(), path)).collect()
    }
}

#[test]
fn a_failed_write_leaves_the_earlier_output_whole() {
    let simple = ["--report", "--dot", "--lcov", "--sarif", "--tests"].map(|flag| (flag, 0));
    // The first test fits, and its C file does not.
    for (flag, blocks) in simple.into_iter().chain([("--export c --tests", 1)]) {
        let (sandbox, words) = (Sandbox::new(UNSAFE), format!("run program.ll {flag} out"));
        assert_eq!(sandbox.cramped(100_000, &words).code, Some(1));
        let earlier = sandbox.contents();
        let outcome = sandbox.cramped(blocks, &format!("{words} --check div"));
        assert_eq!(outcome.code, Some(2), "{outcome:?}");
        assert!(outcome.stderr.contains("cannot write") && outcome.stdout.contains("verdict"));
        assert!(sandbox.contents() == earlier, "{flag}");
        assert_eq!(sandbox.cramped(100_000, &words).code, Some(1));
    }
}

#[test]
fn a_failed_log_leaves_the_earlier_one_whole() {
    let sandbox = Sandbox::new(HARD);
    sandbox.write("log", "; The queries that symjit sent before\n");
    let earlier = sandbox.contents();
    sandbox.cramped(0, "run program.ll --smt-log log").assert_refused("cannot write the SMT log");
    assert_eq!(sandbox.contents(), earlier);
    let message = sandbox.cramped(1, "run program.ll --json --smt-log log").reason("solver");
    assert!(message.contains("cannot write the SMT log"), "{message}");
    assert_eq!(sandbox.contents(), earlier);
}

#[test]
fn no_example_is_left_half_written() {
    let sandbox = Sandbox::new("");
    sandbox.cramped(1, "examples --write course").assert_refused("cannot write");
    assert_eq!(support::files(&sandbox.path("course")), [] as [PathBuf; 0]);
    let outcome = sandbox.symjit(&["examples", "--write", "course"]);
    assert!(outcome.stdout.starts_with("wrote"), "{outcome:?}");
}

#[test]
fn a_replaced_file_keeps_its_link_and_its_permissions() {
    let sandbox = Sandbox::new(UNSAFE);
    let mode = |name| fs::metadata(sandbox.path(name)).unwrap().permissions().mode();
    sandbox.write("real", "");
    fs::set_permissions(sandbox.path("real"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real", sandbox.path("link")).unwrap();
    sandbox.run(&["--sarif", "link", "--dot", "new"]).report("unsafe");
    assert!(sandbox.path("link").is_symlink() && sandbox.read("real").contains("2.1.0"));
    assert_eq!((mode("real") & 0o777, mode("new")), (0o640, mode("program.ll")));
}
