//! Runs `scripts/planted.py` on a few programs with a planted fault.

mod support;

use std::process::Command;

/// The script's exit status when a tool is missing.
const MISSING_TOOL: i32 = 2;
const PROGRAMS: u32 = 40;

#[test]
fn what_sanitizers_report_is_found() {
    let (Some(python), Some(_)) = (support::find("python3"), support::find("clang")) else {
        return;
    };
    let output = Command::new(python)
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/planted.py"))
        .args(["--symjit", env!("CARGO_BIN_EXE_symjit"), "--timeout", "300", "--jobs", "2"])
        .args(["--keep", concat!(env!("CARGO_TARGET_TMPDIR"), "/planted")])
        .args(["--count", &PROGRAMS.to_string()])
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    if output.status.code() == Some(MISSING_TOOL) {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "{log}");
        return eprintln!("skipped: {log}");
    }
    assert!(output.status.success(), "{log}");
    let totals = log.lines().find_map(|line| line.strip_prefix("total")).unwrap();
    let totals: Vec<u32> = totals.split_whitespace().map(|cell| cell.parse().unwrap()).collect();
    let [programs, reported, found, safe_controls, _] = totals[..] else { panic!("{log}") };
    assert_eq!((programs, found, safe_controls), (PROGRAMS, reported, PROGRAMS), "{log}");
    assert!(reported >= PROGRAMS * 3 / 4, "the sanitizers report too little:\n{log}");
}
