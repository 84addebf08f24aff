//! Which tests `--tests` writes.

use crate::scratch::Scratch;

#[test]
fn keeping_going_finds_each_error_once() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    let kinds = |flags: &str| {
        let report =
            dir.symjit(&format!("run bits.ll --entry faulty --merge off --json{flags}"), 1).json();
        let errors = report["errors"].as_array().unwrap().iter();
        let mut kinds: Vec<_> =
            errors.map(|error| error["kind"].as_str().unwrap().to_owned()).collect();
        kinds.sort();
        kinds
    };
    assert_eq!(kinds("").len(), 1);
    assert_eq!(kinds(" --keep-going"), ["assert", "div"]);
    assert_eq!(kinds(" --keep-going --jobs 2"), ["assert", "div"]);
}

#[test]
fn leaks_are_told_apart_by_their_allocations() {
    let Some(dir) = Scratch::with(&["leaks.c"]) else { return };
    let run = dir.symjit("run leaks.c --check leak --tests out", 1);
    run.has(&["error[leak] at leaks.c:6"]).has(&["error[leak] at leaks.c:7"]);
}

#[test]
fn each_test_replays_to_the_outcome_that_it_records() {
    let Some(dir) = Scratch::with(&["classify.c"]) else { return };
    dir.symjit("run classify.c --tests out", 1).has(&["13 of 14 lines and 6 of 6 branches"]);
    let tests = dir.tests("out");
    assert!((3..=6).contains(&tests.len()), "{tests:?}");
    for (name, test) in tests {
        let (outcome, words) = (&test["outcome"], format!("replay classify.c {name}"));
        match outcome["check"].as_str() {
            Some(check) => dir.symjit(&words, 1).has(&[&format!("error[{check}]")]).lacks("note:"),
            None => dir
                .symjit(&words, 0)
                .has(&[&format!(
                    "class {0}\nno error: the program exits with {0}",
                    outcome["status"]
                )])
                .lacks("note:"),
        };
    }
}

#[test]
fn paths_that_are_matched_or_merged_still_get_tests_that_run_to_an_end() {
    let Some(dir) = Scratch::with(&["converging.c"]) else { return };
    let report = dir.symjit("run converging.c --tests out --lcov out.info --json", 0).json();
    assert!(report["stats"]["paths"].as_u64() <= Some(2), "{report}");
    let coverage = dir.read("out.info");
    assert!(coverage.contains("BRF:8\nBRH:8\n") && !coverage.contains(",0\n"), "{coverage}");
    for (name, test) in dir.tests("out") {
        assert_eq!(test["outcome"]["kind"], "exit", "{test}");
        dir.symjit(&format!("replay converging.c {name}"), 0).lacks("note:");
    }
}

#[test]
fn a_program_that_never_ends_gets_tests_that_stop_short() {
    let Some(dir) = Scratch::with(&["endless.c"]) else { return };
    dir.symjit("run endless.c --tests out", 0).has(&["6 of 6 branches"]);
    for (name, _) in dir.tests("out") {
        dir.symjit(&format!("replay endless.c {name}"), 0)
            .has(&["stops before the program does"])
            .lacks("note:");
    }
}

#[test]
fn all_paths_gives_each_path_one_test_on_any_number_of_cores() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    for jobs in [1, 2] {
        dir.symjit(&format!("run bits.ll --tests out --all-paths --jobs {jobs}"), 0);
        let inputs: Vec<_> =
            dir.tests("out").iter().map(|test| test.1["inputs"].to_string()).collect();
        assert_eq!(
            (inputs.len(), std::collections::HashSet::<_>::from_iter(&inputs).len()),
            (1024, 1024)
        );
    }
    dir.symjit("run bits.ll --entry faulty --tests out --jobs 2", 1).has(&["6 of 6 branches"]);
    assert!(dir.tests("out").len() <= 8);
}

#[test]
fn tests_need_a_search() {
    let dir = Scratch::with(&["count.ll"]).unwrap();
    dir.symjit("run count.ll --tests out --domain interval", 2).has(&["`term` or `concolic`"]);
    dir.symjit("run count.ll --all-paths", 2).has(&["--tests"]);
    dir.symjit("run count.ll --tests out --domain concolic", 0).has(&["wrote 1 test to"]);
}
