//! Cargo projects.

use std::fs;
use std::process::Command;

use crate::{Finished, SAFE, Sandbox, support};

const MEAN: &str = r#"
pub fn mean(a: u8, b: u8) -> u8 {
    if cfg!(feature = "narrow") { (a + b) / 2 } else { ((a as u16 + b as u16) / 2) as u8 }
}

#[symjit::harness]
fn between() {
    let (a, b): (u8, u8) = (symjit::any!("a"), symjit::any!("b"));
    assert!(mean(a, b) <= a.max(b));
}
"#;

const APPLICATION: &str = r#"
fn main() {}

#[cfg(kani)]
mod proofs {
    #[kani::proof]
    fn same() {
        let a = kani::any_where(|a| *a < 100);
        kani::cover!(a == 100);
        assert_eq!(mean::mean(a, a), a);
    }
}
"#;

/// A library that depends on the harness crate, and a program with a harness for Kani.
fn workspace() -> Option<Sandbox> {
    support::find("cargo")?;
    let harness = concat!(env!("CARGO_MANIFEST_DIR"), "/harness/symjit");
    let package = |name: &str, rest: &str| {
        format!("[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n{rest}")
    };
    let library = format!(
        "symjit = {{ package = 'symjit-harness', path = '{harness}' }}\n[features]\nnarrow = []"
    );
    let sandbox = Sandbox::new(SAFE);
    for (name, text) in [
        ("Cargo.toml", "[workspace]\nmembers = ['mean', 'app']\nresolver = '3'"),
        ("mean/Cargo.toml", &package("mean", &library)),
        ("mean/src/lib.rs", MEAN),
        ("app/Cargo.toml", &package("app", "mean.path = '../mean'")),
        ("app/src/main.rs", APPLICATION),
    ] {
        fs::create_dir_all(sandbox.path(name).parent().unwrap()).unwrap();
        sandbox.write(name, text);
    }
    Some(sandbox)
}

fn names(report: &serde_json::Value) -> Vec<&str> {
    let harnesses = report["harnesses"].as_array().unwrap();
    harnesses.iter().map(|harness| harness["name"].as_str().unwrap()).collect()
}

#[test]
fn each_harness_of_the_selected_packages_is_checked() {
    let Some(sandbox) = workspace() else { return };
    let run = |flags: &[&str]| sandbox.symjit(&[&["run", ".", "--json"], flags].concat());
    assert_eq!(names(&run(&[]).report("safe")), ["app::proofs::same", "mean::between"]);
    assert_eq!(names(&run(&["-p", "app"]).report("safe")), ["app::proofs::same"]);
    run(&["-F", "mean/narrow"]).report("unsafe");
    run(&["-F", "mean/narrow", "--harness", "same"]).report("safe");
    run(&["--harness", "absent"]).assert_refused("no harness is called `absent`");
    run(&["--report", "page.html"]).assert_refused("`--report` is for one harness");

    sandbox.write("mean/src/lib.rs", MEAN.replace("/ 2) as", "/ 3) as"));
    run(&["--harness", "same"]).report("unsafe");
    sandbox.write("mean/src/lib.rs", "fn mean(");
    run(&[]).assert_refused("unclosed delimiter");
}

#[test]
fn the_subcommand_checks_the_package_of_the_current_directory() {
    let Some(sandbox) = workspace() else { return };
    let cargo_symjit = |directory: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cargo-symjit"));
        command.envs(support::symjit().get_envs().filter_map(|(name, value)| Some((name, value?))));
        Finished::of(command.current_dir(sandbox.path(directory)).arg("symjit"))
    };
    let Finished { code, stdout, .. } = cargo_symjit("app/src");
    assert_eq!(code, Some(0), "{stdout}");
    for line in
        ["harness app::proofs::same ... safe", "cover[unsatisfiable]: a == 100", "1 safe; 0 unsafe"]
    {
        assert!(stdout.contains(line), "`{line}` is not in {stdout}");
    }
    fs::remove_file(sandbox.path("Cargo.toml")).unwrap();
    cargo_symjit(".").assert_refused("there is no Cargo.toml");
}

#[test]
fn an_exported_counterexample_fails_under_cargo_test_until_the_fault_is_fixed() {
    let Some(sandbox) = workspace() else { return };
    let flags = ["-p", "mean", "-F", "narrow", "--tests", "out", "--export", "rust", "--json"];
    let run = sandbox.symjit(&[&["run", "Cargo.toml"], &flags[..]].concat());
    let report = Finished { stderr: String::new(), ..run }.report("unsafe");
    assert_eq!(report["errors"][0]["inputs"][0]["location"]["file"], "mean/src/lib.rs");
    let exported = support::files(&sandbox.path("out")).into_iter();
    let exported = exported.filter(|file| file.extension().is_some_and(|it| it == "rs"));
    let tests: String = exported.map(|file| fs::read_to_string(file).unwrap()).collect();
    sandbox.write("mean/src/lib.rs", format!("{MEAN}{tests}"));

    let cargo_test = |flags: &[&str]| {
        let mut cargo = Command::new("cargo");
        cargo.current_dir(sandbox.path("mean")).args(["test", "--lib", "--target-dir=native"]);
        Finished::of(cargo.args(flags))
    };
    let failing = cargo_test(&["-F", "narrow"]);
    assert!(failing.stdout.contains("attempt to add with overflow"), "{failing:?}");
    assert!(failing.stdout.contains("1 failed"), "{failing:?}");
    assert_eq!(cargo_test(&[]).code, Some(0));
}

#[test]
fn a_rustc_that_is_too_old_is_named() {
    let sandbox = Sandbox::new(SAFE);
    sandbox.write("Cargo.toml", "");
    sandbox.write("rustc", "#!/bin/sh\necho 'release: 1.70.0'\n");
    fs::set_permissions(sandbox.path("rustc"), std::os::unix::fs::PermissionsExt::from_mode(0o755))
        .unwrap();
    Finished::of(sandbox.command(&["run", "Cargo.toml"]).env("PATH", sandbox.path("")))
        .assert_refused("1.70.0");
}
