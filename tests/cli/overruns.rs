//! Limits that are reached outside the search's own loop: in a compiler, a read, Cranelift, a bulk operation or
//! the solver.

use std::fs::{self, File};
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::{Finished, HARD, SAFE, Sandbox, UNSAFE, support};

/// Far more than any limit here allows, and far less than the work would take.
const PATIENCE: Duration = Duration::from_secs(20);
const EMPTY_TEST: &str = r#"{ "format": "symjit-test", "version": 1, "inputs": [] }"#;
/// A shell command that takes ever more memory, up to a gigabyte.
const HOG: &str = "head -c 1000000000 /dev/zero | tail -c 1000000000 | sleep 1000";

impl Sandbox {
    /// With `a.c`, and a `clang` that runs this script.
    fn with_compiler(script: &str) -> Self {
        let sandbox = Self::new(SAFE);
        sandbox.write("a.c", "");
        sandbox.write("test.json", EMPTY_TEST);
        // Another thread's child could inherit a script that we had open for writing, and keep it from starting.
        sandbox.write("text", format!("#!/bin/sh\ntouch \"$TMPDIR/litter\"\n{script}\n"));
        Finished::of(Command::new("cp").args(["text", "clang"]).current_dir(sandbox.path("")));
        fs::set_permissions(sandbox.path("clang"), fs::Permissions::from_mode(0o755)).unwrap();
        sandbox
    }

    /// Starts symjit with a temporary directory of its own, and a standard input that stays open.
    fn start(&self, words: &str) -> Child {
        fs::create_dir_all(self.path("tmp")).unwrap();
        let path = format!("{}:{}", self.path("").display(), std::env::var("PATH").unwrap());
        let mut command = self.command(&Vec::from_iter(words.split(' ')));
        command.env("TMPDIR", self.path("tmp")).env("PATH", path);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    /// Waits for a run to end soon, and with no temporary file left. It gives the run's peak in megabytes too.
    #[track_caller]
    fn measure(&self, mut child: Child) -> (Finished, u64) {
        let (started, mut peak) = (Instant::now(), 0);
        while child.try_wait().unwrap().is_none() {
            if started.elapsed() > PATIENCE {
                child.kill().unwrap();
                panic!("the run does not end");
            }
            let status = fs::read_to_string(format!("/proc/{}/status", child.id()));
            let size = status.unwrap_or_default().lines().find_map(|line| {
                line.strip_prefix("VmHWM:")?.strip_suffix("kB")?.trim().parse::<u64>().ok()
            });
            peak = peak.max(size.unwrap_or(0) / 1024);
            std::thread::sleep(Duration::from_millis(1));
        }
        assert_eq!(fs::read_dir(self.path("tmp")).unwrap().count(), 0);
        (child.wait_with_output().unwrap().into(), peak)
    }

    #[track_caller]
    fn finish(&self, words: &str) -> Finished {
        self.measure(self.start(words)).0
    }
}

/// It divides by two inputs, and then calls a function that takes Cranelift seconds and hundreds of megabytes.
/// The float keeps that function from being interpreted.
fn huge_program() -> String {
    let products = (0..40_000).map(|n| format!("  %v{} = mul i32 %v{n}, %v0\n", n + 1));
    format!(
        "declare i32 @__VERIFIER_nondet_int()\ndefine i32 @main() {{\n  \
         %x = call i32 @__VERIFIER_nondet_int()\n  %q = udiv i32 1, %x\n  \
         %y = call i32 @__VERIFIER_nondet_int()\n  %p = udiv i32 1, %y\n  \
         %r = call i32 @huge(i32 %x)\n  ret i32 %r\n}}\n\
         define i32 @huge(i32 %v0) noinline {{\n{}  \
         %f = uitofp i32 %v40000 to float\n  %r = bitcast float %f to i32\n  ret i32 %r\n}}\n",
        products.collect::<String>()
    )
}

#[test]
fn a_slow_compiler_is_stopped_and_blamed() {
    let sandbox = Sandbox::with_compiler("sleep 1000");
    let message = "the time limit was reached after spending the most time compiling with clang";
    let report = sandbox.finish("run a.c --json --timeout 0.5 --sarif log").report("unknown");
    let reason = &report["reasons"][0];
    assert_eq!((&reason["message"], &reason["location"]), (&json!(message), &Value::Null));
    assert!(sandbox.read("log").contains(message));
    for (command, code) in
        [("compare a.c --json", 3), ("replay a.c test.json", 3), ("exec a.c", 125)]
    {
        let outcome = sandbox.finish(&format!("{command} --timeout 0.5"));
        assert_eq!(outcome.code, Some(code), "{outcome:?}");
        assert!((outcome.stdout + &outcome.stderr).contains(message), "{command}");
    }
}

#[test]
fn a_signal_ends_the_compiler_with_its_children() {
    let sandbox = Sandbox::with_compiler("sleep 1000 >pipe & wait");
    assert!(Command::new("mkfifo").arg(sandbox.path("pipe")).status().unwrap().success());
    let commands = [("run a.c", 3), ("compare a.c", 3), ("exec a.c", 125), ("fmt a.c", 130)];
    for ((command, code), signal) in commands.into_iter().zip(["INT", "TERM"].iter().cycle()) {
        let child = sandbox.start(command);
        let mut pipe = File::open(sandbox.path("pipe")).unwrap();
        Finished::of(Command::new("sh").args(["-c", &format!("kill -s {signal} {}", child.id())]));
        assert_eq!(sandbox.measure(child).0.code, Some(code), "{command}");
        // The pipe ends only when the compiler's child has.
        assert_eq!(pipe.read(&mut [0]).unwrap(), 0);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_memory_of_grandchildren_counts() {
    let sandbox = Sandbox::with_compiler(HOG);
    let message = sandbox.finish("run a.c --json --max-memory 100M").reason("memory-limit");
    assert_eq!(message, "the memory limit was reached while compiling with clang");
    sandbox.write("program.ll", HARD);
    sandbox.write("solver.sh", HOG);
    let outcome = sandbox.run(&["--max-memory", "100M", "--solver", "sh solver.sh"]);
    assert_eq!(outcome.reason("memory-limit"), "the memory limit was reached while solving");
}

#[test]
fn a_read_that_blocks_is_broken_off() {
    let sandbox = Sandbox::new(
        "declare i32 @putchar(i32)\ndeclare i32 @getchar()\n\
         define i32 @main() {\n  call i32 @putchar(i32 63)\n  %c = call i32 @getchar()\n  ret i32 %c\n}",
    );
    let message = sandbox.finish("run - --json --timeout 0.2").reason("timeout");
    assert!(message.ends_with("reading the input"), "{message}");
    let outcome = sandbox.finish("exec program.ll --timeout 2");
    assert_eq!((outcome.code, &*outcome.stdout), (Some(125), "?"), "{outcome:?}");
}

#[test]
fn a_run_that_is_broken_off_keeps_its_errors_and_their_tests() {
    let sandbox = Sandbox::new(huge_program());
    let words = "run program.ll --json --search bfs --tests out --max-memory 160M --smt-log log";
    let (outcome, peak) = sandbox.measure(sandbox.start(words));
    let report: Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!((outcome.code, &report["errors"][0]["kind"]), (Some(1), &json!("div")), "{report}");
    let reason = &report["reasons"][0];
    assert_eq!(reason["message"], "the memory limit was reached while generating machine code");
    assert!(reason["location"].is_null() && peak <= 200, "{reason}, {peak} MB");
    assert!(sandbox.read("out/test-0001.json").contains("division by zero"));
    assert!(sandbox.read("log").starts_with("; The queries"));
}

#[test]
fn a_run_that_never_searches_keeps_the_earlier_tests() {
    let sandbox = Sandbox::new(UNSAFE);
    sandbox.finish("run program.ll --tests out");
    let earlier = support::files(&sandbox.path("out"));
    let outcome = sandbox.finish("run - --tests out --timeout 0.1");
    assert!(outcome.stderr.contains("out is not written"), "{outcome:?}");
    assert_eq!((outcome.code, support::files(&sandbox.path("out"))), (Some(3), earlier));
}

#[test]
fn bulk_operations_and_circuits_stay_within_the_memory() {
    let fill = |n| {
        format!(
            "  %p{n} = call ptr @malloc(i64 30000000)\n  call ptr @memset(ptr %p{n}, i32 1, i64 30000000)\n"
        )
    };
    let fills: String = (0..32).map(fill).collect();
    let round = |n| format!("  %s{n} = lshr i64 %v{n}, 29\n  %v{} = mul i64 %s{n}, %v{n}\n", n + 1);
    let circuit = (0..300).map(round).collect::<String>()
        + "  %d = xor i64 %v300, 1234567\n  %q = udiv i64 1, %d\n";
    for body in [&fills, &circuit] {
        let sandbox = Sandbox::new(format!(
            "declare ptr @malloc(i64)\n\
             declare ptr @memset(ptr, i32, i64)\ndeclare i64 @__VERIFIER_nondet_long()\n\
             define i32 @main() {{\n  %v0 = call i64 @__VERIFIER_nondet_long()\n{body}  ret i32 0\n}}"
        ));
        let child = sandbox.start("run program.ll --json --solver embedded --max-memory 200M");
        let (outcome, peak) = sandbox.measure(child);
        outcome.reason("memory-limit");
        assert!(peak <= 250, "{peak} MB for\n{body}");
    }
}

#[test]
fn the_library_reports_a_limit_and_returns() {
    let program = symjit::Program::parse("program.ll", UNSAFE).unwrap();
    let mut options = symjit::Options::default();
    options.timeout = Some(Duration::ZERO);
    let report = program.run(&options).unwrap();
    assert_eq!((report.verdict, &*report.reasons[0].kind), (symjit::Verdict::Unknown, "timeout"));
    assert!(report.reasons[0].message.ends_with("transforming the program"), "{report}");

    let program = symjit::Program::parse("program.ll", &huge_program()).unwrap();
    (options.timeout, options.keep_going) = (Some(Duration::from_secs(1)), true);
    let report = program.run(&options).unwrap();
    assert!(report.stats.seconds < 3.0 && report.reasons[0].kind == "timeout", "{report}");
}
