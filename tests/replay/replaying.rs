//! `symjit replay`.

use serde_json::json;

use crate::scratch::Scratch;
use crate::support;

fn test_with(inputs: serde_json::Value) -> String {
    json!({ "format": "symjit-test", "version": 1, "inputs": inputs }).to_string()
}

#[test]
fn a_test_of_version_1_still_reaches_its_error() {
    let dir = Scratch::with(&["version_1.ll", "version_1.json"]).unwrap();
    for flags in [" --quiet", " --quiet --trace"] {
        dir.symjit(&format!("replay version_1.ll version_1.json{flags}"), 1)
            .has(&["`reach_error` was called"])
            .lacks("note:");
    }
}

#[test]
fn a_schedule_outlives_a_change_of_the_library() {
    let Some(dir) = Scratch::with(&["revision_2.c", "revision_2.json"]) else { return };
    dir.symjit("replay revision_2.c revision_2.json --quiet", 1)
        .has(&["count == 2"])
        .lacks("note:");
    dir.symjit("replay -DSTEP=0 revision_2.c revision_2.json --quiet", 0)
        .has(&["records another outcome"]);
}

#[test]
fn a_test_of_revision_1_is_replayed_on_the_program_as_it_was_built() {
    let Some(dir) = Scratch::with(&["revision_1.c", "revision_1.json"]) else { return };
    dir.symjit("replay revision_1.c revision_1.json --quiet", 1)
        .has(&["all at once"])
        .lacks("note:");
    dir.symjit("run revision_1.c --undefined nondet --tests out", 1);
    let new = dir.failing("out");
    assert!(dir.read(&new).contains("\"revision\": 4"));
    dir.symjit(&format!("replay revision_1.c {new} --quiet"), 1)
        .has(&["all at once"])
        .lacks("note:");
}

#[test]
fn an_old_test_that_stopped_at_an_undefined_function_still_ends_there() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    let outcome = json!({ "kind": "stop", "message": "`nondet_bool` is not defined" });
    let test = json!({ "format": "symjit-test", "version": 1, "inputs": [], "outcome": outcome });
    dir.write("test.json", test.to_string());
    dir.symjit("replay bits.ll test.json", 3).has(&["where an earlier release stopped"]);
}

#[test]
fn a_schedule_is_followed() {
    let Some(dir) = Scratch::with(&["lost_update.c"]) else { return };
    dir.symjit("run lost_update.c --tests out", 1);
    let words = format!("replay lost_update.c {}", dir.failing("out"));
    dir.symjit(&words, 1)
        .has(&["counter != 2", "schedule:", "thread 1 runs to"])
        .lacks("another outcome");
    dir.symjit(&format!("{words} --trace"), 1).has(&[
        "-- thread 1",
        "counter = 2",
        "error[assert]",
    ]);
    let edited = dir.read(&dir.failing("out")).replace("\"thread\": 1", "\"thread\": 5");
    dir.write("edited.json", edited);
    dir.symjit("replay lost_update.c edited.json", 2).has(&["does not fit", "thread 5"]);
}

#[test]
fn uninitialised_values_are_played_back_beside_the_output() {
    let Some(dir) = Scratch::with(&["uninitialised.c"]) else { return };
    dir.symjit("run uninitialised.c --tests out", 1);
    for flags in ["", " --trace"] {
        dir.symjit(&format!("replay uninitialised.c {}{flags}", dir.failing("out")), 1).has(&[
            "output takes memory of its own 1\n",
            "uninitialised values",
            "heap object+2: u8 = 120",
            "= 1234",
        ]);
    }
}

#[test]
fn a_test_has_the_options_that_it_needs() {
    let Some(dir) = Scratch::with(&["surroundings.c"]) else { return };
    dir.symjit("run surroundings.c --tests out --sym-args 0 2 3 --sym-stdin 2", 1);
    dir.symjit(&format!("replay surroundings.c {}", dir.failing("out")), 1)
        .has(&["rand: i32 = 77"])
        .lacks("note:");
    dir.symjit("run surroundings.c --tests out --entry area --check div", 1);
    dir.symjit(&format!("replay surroundings.c {}", dir.failing("out")), 1)
        .has(&["error[div]", "width: i16"]);
}

#[test]
fn a_trace_shows_lines_values_and_output_in_order() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.write(
        "test.json",
        test_with(json!([{ "type": "i32", "value": 11 }, { "type": "i32", "value": "0x4" }])),
    );
    dir.symjit("replay classify.c test.json --trace", 0)
        .has(&[
            "-> main",
            "classify.c:20",
            "int x = symjit_int(\"x\");",
            "x = 11\n",
            "y = 4\n",
            "-> classify",
            "x = 11",
            "int class = 0;",
            "calls++;",
        ])
        .has(&[
            "calls = 1\n",
            "class = 1;",
            "class = 1\n",
            "if (y == 3)",
            "= classify(x, y);",
            "printf(",
            "\nclass 1\n",
            "exits with 1",
        ])
        .lacks("class += 2")
        .lacks("arguments");
}

#[test]
fn a_test_outlives_the_fix_of_its_bug() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.symjit("run classify.c --tests out --check assert", 1);
    dir.write(
        "classify.c",
        dir.read("classify.c").replace("assert(x != 42);", "if (x == 42) return 9;"),
    );
    dir.symjit(&format!("replay classify.c {}", dir.failing("out")), 0)
        .has(&["exits with 9", "another outcome: error[assert]"]);
}

#[test]
fn a_test_that_does_not_fit_says_why() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    let cases = [
        (
            test_with(json!([{ "type": "bool", "value": true }])),
            "asks for `bit` as input 2, and the test has only 1",
        ),
        (
            test_with(json!([{ "name": "x", "type": "i32", "value": 1 }])),
            "`bit` of size 1, and the test has `x` of size 4",
        ),
        (
            test_with(json!([{ "name": "x", "type": "u8", "value": 256 }])),
            "input 1 (`x`): 256 is no `u8`",
        ),
        (test_with(json!([{ "value": 1 }])), "missing field `type`"),
        (test_with(json!([])).replace("\"version\":1", "\"version\":4"), "has format 4"),
        (
            test_with(json!([]))
                .replace("\"inputs\"", "\"options\":{\"entry\":\"gone\"},\"inputs\""),
            "no function `gone`",
        ),
        ("{\"verdict\": \"safe\"}".into(), "this is not a test"),
        ("{\n  oops".into(), "test.json:2:3"),
    ];
    for (text, message) in cases {
        dir.write("test.json", text);
        dir.symjit("replay bits.ll test.json", 2).has(&[message]);
    }
    dir.symjit("replay bits.ll missing.json", 2).has(&["cannot read missing.json"]);
}

#[test]
fn what_a_later_release_adds_is_skipped() {
    let dir = Scratch::with(&["count.ll"]).unwrap();
    let test = json!({ "format": "symjit-test", "version": 1, "inputs": [], "new": 1, "outcome": { "kind": "new" } });
    dir.write("test.json", test.to_string());
    dir.symjit("replay count.ll test.json", 0);
}

#[test]
fn cpp_streams_print_numbers_in_a_replay() {
    let Some((dir, _)) = Scratch::with(&[]).zip(support::find("clang++")) else { return };
    dir.write("p.cpp", "#include <iostream>\n#include <symjit.h>\nint main() { std::cout << \"x is \" << symjit_int(\"x\") << '\\n'; }");
    dir.write("test.json", test_with(json!([{ "type": "i32", "value": -12 }])));
    dir.symjit("replay p.cpp test.json", 0).has(&["x is -12\n"]);
}

#[test]
fn a_rust_stack_ends_at_the_users_main() {
    let Some((dir, _)) = Scratch::with(&[]).zip(support::find("rustc")) else { return };
    dir.write(
        "p.rs",
        "fn check(x: u8) { assert!(x != 7); }\nfn main() { check(symjit::any!(\"x\")); }",
    );
    let report = dir.symjit("run p.rs --json --tests out", 1).json();
    assert_eq!(
        report["errors"][0]["stack"].as_array().unwrap().last().unwrap()["function"],
        "program::main"
    );
    dir.symjit(&format!("replay p.rs {}", dir.failing("out")), 1)
        .has(&["x: u8 = 7"])
        .lacks("lang_start");
}
