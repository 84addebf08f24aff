//! The example's command has the new domain, and the checker passes it.

#[test]
fn the_domain_is_sound() {
    let command = env!("CARGO_BIN_EXE_congruence");
    let arguments = ["domains", "check", "congruence"];
    let output = std::process::Command::new(command).args(arguments).output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("congruence: no counterexample found"), "{report}");
}
