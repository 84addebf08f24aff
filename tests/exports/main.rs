//! What symjit writes for other tools, read by those tools.

#[path = "../replay/scratch.rs"]
mod scratch;
#[path = "../support/mod.rs"]
mod support;
mod values;

use std::process::Command;

use scratch::{Output, Scratch};
use serde_json::json;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Runs a tool, unless it is missing.
fn tool(dir: &Scratch, name: &str, args: &[&str]) -> Option<Output> {
    Some(dir.output(Command::new(support::find(name)?).args(args)))
}

/// Builds `a.out` from a program and an exported test, and runs it.
fn natively(dir: &Scratch, compiler: &str, program: &str, test: &str) -> Option<Output> {
    tool(dir, compiler, &["-Wall", "-Wextra", "-Werror", "-g", "-c", test, "-o", "test.o"])?
        .ends_with(0);
    tool(dir, compiler, &["-g", "-w", "-I", &format!("{ROOT}/include"), program, "test.o"])?
        .ends_with(0);
    Some(dir.output(&mut Command::new(dir.path("a.out"))))
}

#[test]
fn each_test_ends_natively_as_it_does_in_symjit() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.symjit("run classify.c --tests out --export c --check assert", 1);
    for (name, test) in dir.tests("out") {
        let Some(run) = natively(&dir, "gcc", "classify.c", &name.replace(".json", ".c")) else {
            return;
        };
        match test["outcome"]["kind"].as_str().unwrap() {
            "exit" => assert_eq!(json!(run.status), test["outcome"]["status"]),
            "error" => assert_eq!(run.has(&["x != 42"]).status, None),
            kind => assert_eq!(kind, "stop"),
        }
    }
}

#[test]
fn gdb_stops_at_the_error_with_the_tests_values() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.symjit("run classify.c --tests out --check assert", 1);
    dir.write("test.c", dir.symjit(&format!("export classify.c {}", dir.failing("out")), 0).stdout);
    let Some(_) = natively(&dir, "gcc", "classify.c", "test.c") else { return };
    let script =
        ["-nx", "-batch", "-ex", "run", "-ex", "frame function main", "-ex", "print x", "a.out"];
    let Some(session) = tool(&dir, "gdb", &script) else { return };
    session.has(&["SIGABRT", "classify.c:24", "$1 = 42"]);
}

#[test]
fn a_c_file_supplies_arguments_input_and_the_library() {
    let Some(dir) = Scratch::with(&["surroundings.c"]) else { return };
    dir.symjit("run surroundings.c --tests out --export c --sym-args 0 2 3 --sym-stdin 2", 1);
    for compiler in ["gcc", "clang"] {
        let test = dir.failing("out").replace(".json", ".c");
        let Some(run) = natively(&dir, compiler, "surroundings.c", &test) else { return };
        assert_eq!(run.has(&["Assertion", "argc == 2"]).status, None);
    }
    dir.symjit("run surroundings.c --tests out --export c --entry area --all-paths", 1);
    for (name, test) in dir.tests("out").iter().filter(|test| test.1["outcome"]["kind"] == "exit") {
        let Some(run) = natively(&dir, "gcc", "surroundings.c", &name.replace(".json", ".c"))
        else {
            return;
        };
        assert_eq!(json!(run.status), test["outcome"]["status"]);
    }
}

#[test]
fn an_export_says_what_it_cannot_hold() {
    let dir = Scratch::with(&["version_1.ll", "version_1.json"]).unwrap();
    dir.symjit("export version_1.ll version_1.json", 0)
        .has(&["warning:", "a schedule or uninitialised values"]);
    dir.symjit("export version_1.ll version_1.json --format test-comp", 0)
        .has(&["not single numbers"]);
    dir.write("p.ll", "define internal i32 @hidden(i32 %x) {\n  ret i32 %x\n}");
    dir.symjit("run p.ll --entry hidden --tests out --export c", 2)
        .has(&["cannot call `hidden`"])
        .lacks("verdict");
}

#[test]
fn a_ktest_has_the_layout_that_klee_reads() {
    let dir = Scratch::with(&["count.ll"]).unwrap();
    let inputs = json!([{ "name": "x", "type": "i32", "value": -2 }, { "name": "s", "type": "bytes", "value": "aÿ" }]);
    dir.write(
        "t.json",
        json!({ "format": "symjit-test", "version": 1, "program": ["p.c"], "inputs": inputs })
            .to_string(),
    );
    let expected = b"KTEST\0\0\0\x03\0\0\0\x01\0\0\0\x03p.c\0\0\0\0\0\0\0\0\0\0\0\x02\
        \0\0\0\x01x\0\0\0\x04\xfe\xff\xff\xff\0\0\0\x01s\0\0\0\x02a\xff";
    assert_eq!(dir.symjit("export count.ll t.json --format ktest", 0).stdout, expected);
}

#[test]
fn a_test_comp_suite_is_valid_and_keeps_names_as_text() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.write("a&b.c", dir.read("classify.c").replace("(\"x\")", r#"("\"><&\x01")"#));
    dir.symjit("run a&b.c --tests out --export test-comp --check assert", 1);
    let (failing, metadata) = (
        dir.failing("out").replace("out/", "out/test-suite/").replace(".json", ".xml"),
        "out/test-suite/metadata.xml",
    );
    let dtd = format!("{ROOT}/tests/exports/test-format.dtd");
    let query = |path: &str, file: &str| {
        Some(
            tool(&dir, "xmllint", &["--nonet", "--xpath", path, file])?
                .ends_with(0)
                .text
                .trim()
                .to_owned(),
        )
    };
    let Some(validation) =
        tool(&dir, "xmllint", &["--nonet", "--noout", "--dtdvalid", &dtd, &failing, metadata])
    else {
        return;
    };
    validation.ends_with(0);
    assert_eq!(
        query(
            "concat(/testcase/@coversError, ' ', //input[1], ' ', //input[1]/@variable)",
            &failing
        )
        .unwrap(),
        "true 42 \"><&\u{fffd}"
    );
    assert!(query("string(//programfile)", metadata).unwrap().ends_with("a&b.c"));
    let Some(sum) = tool(&dir, "sha256sum", &["a&b.c"]) else { return };
    assert_eq!(query("string(//programhash)", metadata).unwrap(), sum.text[..64]);
}

#[test]
fn lcov_reads_the_coverage() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.symjit("run classify.c --lcov out.info", 1);
    assert!(
        ["FNDA:0,never_called\n", "\nDA:7,0\n"]
            .iter()
            .all(|line| dir.read("out.info").contains(line))
    );
    let Some(summary) =
        tool(&dir, "lcov", &["--rc", "lcov_branch_coverage=1", "--summary", "out.info"])
    else {
        return;
    };
    summary.ends_with(0).has(&["(13 of 14 lines)", "(2 of 3 functions)", "(6 of 6 branches)"]);
    tool(&dir, "genhtml", &["-q", "-o", "html", "out.info"]).map(|html| html.ends_with(0));
}

#[test]
fn a_sarif_log_has_each_error_with_its_place() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.write("a#b.c", dir.read("classify.c").replace("(\"x\")", "(\"{0}\")"));
    dir.symjit("run a#b.c --keep-going --sarif out.sarif", 1);
    let log: serde_json::Value = serde_json::from_str(&dir.read("out.sarif")).unwrap();
    let results = log["runs"][0]["results"].as_array().unwrap();
    assert_eq!((&log["version"], results.len()), (&json!("2.1.0"), 2));
    let result = results.iter().find(|result| result["ruleId"] == "assert").unwrap();
    let place = &result["locations"][0]["physicalLocation"];
    assert_eq!(
        (&place["artifactLocation"]["uri"], &place["region"]["startLine"]),
        (&json!("a%23b.c"), &json!(24))
    );
    assert!(result["message"]["text"].as_str().unwrap().contains("with {{0}} = 42"), "{result}");
    let rules = log["runs"][0]["tool"]["driver"]["rules"].as_array().unwrap();
    let rule = rules.iter().find(|rule| rule["id"] == "assert").unwrap();
    let text = |field: &str| rule[field]["text"].as_str().unwrap();
    assert!(text("fullDescription").contains(symjit::Check::Assert.description()), "{rule}");
    assert!(text("help").contains("--check assert"), "{rule}");
}

#[test]
fn solvers_confirm_a_proof_and_refute_a_damaged_one() {
    let Some(dir) = Scratch::with(&["converging.c"]) else { return };
    for name in ["linear", "recursion"] {
        let source = std::fs::read(format!("{ROOT}/tests/programs/proofs/{name}.c")).unwrap();
        dir.write("prog.c", source);
        dir.symjit("run prog.c --proof proof.smt2", 0);
        let script = dir.read("proof.smt2");
        dir.write("damaged.smt2", script.replace("Bool (or false false", "Bool (or true true"));
        for solver in ["z3", "cvc5"] {
            let Some(answers) = tool(&dir, solver, &["proof.smt2"]) else { continue };
            assert_eq!(answers.stdout, b"unsat\n".repeat(script.matches("(check-sat)").count()));
            let answers = tool(&dir, solver, &["damaged.smt2"]).unwrap().stdout;
            assert!(answers.split(|&byte| byte == b'\n').any(|line| line == b"sat"));
        }
    }
    dir.write("notes.txt", "mine");
    dir.symjit("run prog.c --proof notes.txt", 2);
}
