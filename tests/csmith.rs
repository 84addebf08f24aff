//! Runs `scripts/csmith.py` on a few random programs.

mod support;

use std::process::Command;

/// The script's exit status when a tool is missing.
const MISSING_TOOL: i32 = 2;

fn check(mode: &[&str], first_seed: u32, count: u32) {
    let output = Command::new("python3")
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/csmith.py"))
        .args(mode)
        .args(["--symjit", env!("CARGO_BIN_EXE_symjit"), "--timeout", "600"])
        .args(["--first", &first_seed.to_string(), "--count", &count.to_string()])
        .output();
    let missing = match output {
        Ok(output) if output.status.code() != Some(MISSING_TOOL) => {
            let log =
                String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
            return assert!(log.contains(&format!("\n{count} passed, 0 FAILED")), "{log}");
        }
        Ok(output) => String::from_utf8_lossy(&output.stderr).into_owned(),
        Err(error) => format!("python3 is missing: {error}"),
    };
    assert!(std::env::var("CI").as_deref() != Ok("true"), "{missing}");
    eprintln!("skipped: {missing}");
}

#[test]
fn checksums_equal_native_ones() {
    check(&["exec"], 1, 15);
}

#[test]
fn symbolic_results_equal_native_ones() {
    check(&["symbolic"], 1, 5);
}

#[test]
fn results_equal_native_ones_on_i386() {
    if support::has_32_bit_library() {
        check(&["exec", "--m32"], 21, 6);
        check(&["symbolic", "--m32"], 1, 2);
    }
}
