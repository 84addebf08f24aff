//! No output destroys a file, and a bad destination is found before the run.

use crate::scratch::Scratch;

const FLAGS: [&str; 4] = ["--report", "--dot", "--lcov", "--sarif"];

#[test]
fn an_output_replaces_only_an_earlier_one_of_its_kind() {
    let dir = Scratch::with(&["count.ll"]).unwrap();
    dir.write("notes", "mine");
    for flag in FLAGS {
        dir.symjit(&format!("run count.ll {flag} out{flag}"), 0);
        dir.symjit(&format!("run count.ll {flag} out{flag}"), 0);
    }
    for (flag, other) in FLAGS.iter().zip(FLAGS.iter().cycle().skip(1)) {
        for target in ["notes", "count.ll", &format!("out{other}"), ".", "missing/out"] {
            let before = std::fs::read(dir.path(target)).ok();
            dir.symjit(&format!("run count.ll {flag} {target}"), 2)
                .has(&["cannot write"])
                .lacks("verdict");
            assert_eq!(std::fs::read(dir.path(target)).ok(), before);
        }
    }
    dir.symjit("run count.ll --dot same --sarif ./same", 2).has(&["for something else"]);
    assert!(!dir.path("same").exists());
}

#[test]
fn new_tests_replace_the_old_as_a_whole() {
    let dir = Scratch::with(&["bits.ll", "count.ll"]).unwrap();
    dir.symjit("run bits.ll --entry faulty --tests out --export c,ktest,test-comp", 1);
    dir.write("out/notes.txt", "mine");
    dir.symjit("run missing.ll --tests out", 2);
    dir.symjit("run count.ll --tests out --entry gone", 2);
    assert!(dir.tests("out").len() > 1);
    dir.symjit("run count.ll --tests out --lcov out/out.info", 0);
    let files = crate::support::files(&dir.path("out"));
    let names: Vec<_> = files.iter().map(|path| path.file_name().unwrap()).collect();
    assert_eq!(names, ["notes.txt", "out.info", "test-0001.json"]);

    dir.symjit("run count.ll --tests out --domain concolic --seed-input out/test-0001.json", 2)
        .has(&["something else"]);
    dir.write("out/test-0002.c", "int mine;");
    dir.symjit("run count.ll --tests out", 2).has(&["test-0002.c is not a test"]).lacks("verdict");
    std::fs::rename(dir.path("out/test-0002.c"), dir.path("mine.c")).unwrap();
    std::fs::rename(dir.path("out/test-0001.json"), dir.path("out/kept.json")).unwrap();
    dir.symjit("run count.ll --tests out", 2).has(&["kept.json", "mixed"]);
    dir.symjit("run count.ll --tests mine.c", 2).has(&["cannot write tests"]);
}

#[test]
fn each_command_has_examples_and_completions() {
    let dir = Scratch::with(&[]).unwrap();
    let commands =
        "run replay export compare exec transform fmt domains merge examples completions";
    for command in commands.split(' ') {
        dir.symjit(&format!("{command} --help"), 0)
            .has(&["Examples:", &format!("symjit {command}")]);
    }
    for shell in ["bash", "zsh", "fish"] {
        dir.symjit(&format!("completions {shell}"), 0).has(&["replay"]).has(&["keep-going"]);
    }
}
