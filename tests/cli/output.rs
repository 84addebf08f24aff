//! Reports and exit codes.

use serde_json::{Value, json};

use crate::{Finished, HARD, SAFE, Sandbox, UNKNOWN, UNSAFE};

#[test]
fn each_verdict_has_its_exit_code() {
    for (program, verdict, code) in
        [(SAFE, "safe", 0), (UNSAFE, "unsafe", 1), (UNKNOWN, "unknown", 3)]
    {
        let sandbox = Sandbox::new(program);
        let text = sandbox.symjit(&["run", "program.ll"]);
        assert_eq!((text.code, &*text.stderr), (Some(code), ""));
        assert!(text.stdout.ends_with(&format!("verdict: {verdict}\n")), "{text:?}");
        let report = sandbox.run(&[]).report(verdict);
        let lengths = ["errors", "reasons"].map(|list| report[list].as_array().unwrap().len());
        assert_eq!(lengths, [usize::from(code == 1), usize::from(code == 3)]);
    }
}

/// Fields may be added to the format, so only those of `expected` are compared.
#[track_caller]
fn assert_has(found: &Value, expected: &Value) {
    match expected {
        Value::Object(fields) => {
            fields.iter().for_each(|(name, field)| assert_has(&found[name], field))
        }
        Value::Array(items) => {
            assert_eq!(found.as_array().map(Vec::len), Some(items.len()), "{found}");
            items.iter().enumerate().for_each(|(index, item)| assert_has(&found[index], item));
        }
        _ => assert_eq!(found, expected),
    }
}

#[test]
fn an_error_as_json() {
    let place = json!({"function": "main", "file": "program.ll", "line": 8, "column": 3});
    let input =
        json!({"name": "x", "type": "i32", "value": 7, "decimal": "7", "hex": "0x00000007"});
    let expected = json!({
        "version": 1,
        "checks": ["assert", "div"],
        "solver": "embedded",
        "errors": [{
            "kind": "div", "message": "division by zero", "location": place, "stack": [place],
            "inputs": [input], "schedule": [], "depends_on_uninitialised": false,
        }],
        "stats": {"forks": 1, "states_merged": 0},
    });
    let outcome = Sandbox::new(UNSAFE).run(&["--check", "div,assert", "--solver", "embedded"]);
    assert_has(&outcome.report("unsafe"), &expected);
}

#[test]
fn a_reason_as_json() {
    let reason = json!({"kind": "undefined-symbol", "location": {"line": 3}, "paths": 1});
    assert_has(&Sandbox::new(UNKNOWN).run(&[]).report("unknown"), &json!({"reasons": [reason]}));
}

#[test]
fn the_same_flags_give_the_same_report() {
    let without_times = |outcome: Finished| {
        let mut report = outcome.report("unsafe");
        report["stats"]["seconds_by_stage"].take();
        format!("{report:#}").lines().filter(|line| !line.contains("seconds")).collect::<String>()
    };
    let threads = Sandbox::new(include_str!("../programs/threads/lost_update.ll"));
    let loops = Sandbox::new(include_str!("../programs/matching/near_misses.ll"));
    for (sandbox, entry) in [(threads, "main"), (loops, "lost_relation")] {
        for order in ["fair", "random"] {
            let run = || without_times(sandbox.run(&["--entry", entry, "--search", order]));
            assert_eq!(run(), run());
        }
    }
}

#[test]
fn the_times_of_the_stages_add_up() {
    let sandbox = Sandbox::new(include_str!("../programs/matching/allocation_order.ll"));
    let stats = &sandbox.run(&[]).report("safe")["stats"];
    let stages = stats["seconds_by_stage"].as_object().unwrap();
    let sum: f64 = stages.values().map(|seconds| seconds.as_f64().unwrap()).sum();
    assert!((sum - stats["seconds"].as_f64().unwrap()).abs() < 1e-6, "{stats}");
    for stage in ["reading", "transformation", "code_generation", "matching", "execution"] {
        assert!(stages[stage].as_f64().unwrap() > 0.0, "{stage}");
    }
}

#[test]
fn a_reader_that_has_gone_changes_no_exit_code() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let outcome = Finished::of(Sandbox::new(UNSAFE).command(&["run", "program.ll"]).stdout(writer));
    assert_eq!((outcome.code, &*outcome.stderr), (Some(1), ""));
}

#[test]
#[cfg(target_os = "linux")]
fn a_report_that_cannot_be_written_is_an_error() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let outcome = Finished::of(Sandbox::new(SAFE).command(&["run", "program.ll"]).stdout(full));
    outcome.assert_refused("cannot write the result");
}

#[test]
fn llvm_text_needs_no_other_program() {
    let sandbox = Sandbox::new(HARD);
    sandbox.write("source.c", "int main(void) { return 0; }");
    let alone = |arguments| Finished::of(sandbox.command(arguments).env("PATH", sandbox.path("")));
    let report = alone(&["run", "program.ll", "--json"]).report("safe");
    assert_eq!(report["solver"], "embedded");
    assert_ne!(report["stats"]["query_layers"]["embedded"]["answers"], 0);
    alone(&["run", "source.c"]).assert_refused("clang");
    alone(&["run", "program.ll", "--solver", "z3"]).assert_refused("`z3` is not installed");
}

#[test]
fn the_log_names_the_stages_and_leaves_the_report_alone() {
    let sandbox = Sandbox::new(UNSAFE);
    let stages = sandbox.run(&["-v"]);
    assert_eq!(serde_json::from_str::<Value>(&stages.stdout).unwrap()["verdict"], "unsafe");
    for stage in ["parse", "prepare", "search"] {
        assert!(stages.stderr.contains(stage), "{stage} is not in\n{}", stages.stderr);
    }
    assert!(!stages.stderr.contains("legalise"), "{}", stages.stderr);
    assert!(sandbox.run(&["-vv"]).stderr.contains("legalise"));
}

#[test]
fn the_variable_picks_what_is_logged() {
    let sandbox = Sandbox::new(UNSAFE);
    let logged = |setting| {
        Finished::of(sandbox.command(&["run", "program.ll", "-v"]).env("SYMJIT_LOG", setting))
    };
    let log = logged("symjit_transform=debug").stderr;
    assert!(log.contains("legalise") && !log.contains("search"), "{log}");
    logged("symjit=loud").assert_refused("SYMJIT_LOG");
}
