//! Builds, tasks and files as inputs.

use std::fs;
use std::process::Command;

use serde_json::json;

use crate::{Finished, SAFE, Sandbox, support};

const LIBRARY: &str =
    "#include \"limit.h\"\nint share(int x) { return 100 / (x - LIMIT - EXTRA); }\n";
const PROGRAM: &str =
    "int share(int), nondet_int(void);\nint main(void) { return share(nondet_int() & 7); }\n";

fn with_sources(files: &[(&str, &str)]) -> Option<Sandbox> {
    support::find("clang")?;
    let sandbox = Sandbox::new(SAFE);
    for (name, text) in files {
        fs::create_dir_all(sandbox.path(name).parent().unwrap()).unwrap();
        sandbox.write(name, text);
    }
    Some(sandbox)
}

fn project() -> Option<Sandbox> {
    let database = json!([
        { "directory": ".", "file": "share.c", "command": "gcc -Iinc -DEXTRA=1 -O2 -fno-such-thing -c share.c" },
        { "directory": ".", "file": "app.c", "arguments": ["gcc", "-c", "app.c"] },
    ]);
    let database = database.to_string();
    with_sources(&[
        ("share.c", LIBRARY),
        ("app.c", PROGRAM),
        ("inc/limit.h", "#define LIMIT 2\n"),
        ("compile_commands.json", &database),
    ])
}

#[test]
fn a_database_is_compiled_with_its_flags_and_cached_by_content() {
    let Some(sandbox) = project() else { return };
    let run = || {
        Finished::of(
            sandbox.command(&["run", ".", "--json"]).env("SYMJIT_CACHE", sandbox.path("cache")),
        )
    };
    let entries = || support::files(&sandbox.path("cache"));
    let report = run().report("unsafe");
    assert_eq!(report["errors"][0]["inputs"][0]["value"].as_i64().unwrap() & 7, 3);
    assert!(report["assumptions"].to_string().contains("-fno-such-thing"));
    let first = entries();
    run().report("unsafe");
    assert_eq!((first.len(), &first), (2, &entries()));

    first.iter().for_each(|entry| fs::write(entry, "damaged").unwrap());
    run().report("unsafe");
    sandbox.write("inc/limit.h", "#define LIMIT 7\n");
    run().report("safe");
    assert_eq!(entries().len(), 3);
}

#[test]
fn a_harness_beside_a_database_is_the_entry_and_borrows_its_flags() {
    let Some(sandbox) = project() else { return };
    let harness = "#include <limit.h>\nint share(int);\n\
                   int LLVMFuzzerTestOneInput(char *d, long n) { return share(LIMIT + EXTRA + 1); }";
    sandbox.write("fuzz.c", harness);
    sandbox.symjit(&["run", "compile_commands.json", "fuzz.c", "--json"]).report("safe");
}

#[test]
fn a_database_with_two_programs_asks_for_one() {
    let entry =
        |file| json!({ "directory": ".", "file": file, "command": format!("cc -c {file}") });
    let database = json!([entry("a.c"), entry("b.c")]).to_string();
    let files = [
        ("a.c", "int main() {}"),
        ("b.c", "int main() { abort(); }"),
        ("build/compile_commands.json", &database),
    ];
    let Some(sandbox) = with_sources(&files) else { return };
    sandbox.write("build/compile_commands.json", database.replace("\".\"", "\"..\""));
    sandbox.symjit(&["run", "."]).assert_refused("several files define `main`");
    sandbox.symjit(&["run", ".", "a.c", "--json"]).report("safe");
    sandbox.symjit(&["run", ".", "b.c", "--json"]).report("unsafe");
}

#[test]
fn objects_and_archives_from_lto_are_linked_as_by_a_linker() {
    let (Some(sandbox), Some(clang), Some(archiver)) =
        (project(), support::find("clang-19"), support::find("llvm-ar-19"))
    else {
        return;
    };
    sandbox
        .write("unused.c", "__attribute__((constructor)) void start(void) { __builtin_trap(); }");
    let run = |command: &mut Command| {
        assert!(command.current_dir(&sandbox.0).status().unwrap().success())
    };
    for (extra, verdict) in [("-DEXTRA=1", "unsafe"), ("-DEXTRA=9", "safe")] {
        run(Command::new(&clang)
            .args(["-flto", "-g", "-c", "-Iinc", extra, "share.c", "app.c", "unused.c"]));
        run(Command::new(&archiver).args(["rcs", "libshare.a", "share.o", "unused.o"]));
        sandbox.symjit(&["run", "app.o", "libshare.a", "--json"]).report(verdict);
    }
    run(Command::new(&clang).args(["-c", "app.c"]));
    sandbox.symjit(&["run", "app.o"]).assert_refused("-flto");
}

#[test]
fn clangs_flags_are_passed_on() {
    let source = "int main(void) {\n#ifndef __unix__\n\
                  return 1 / (sizeof(long) != 4 || __STDC_VERSION__ != 199901 || ZERO || SPACED[1] != ' ');\n#endif\n}";
    let Some(sandbox) = with_sources(&[
        ("a.c", source),
        ("zero.h", "#define ZERO 0"),
        ("b.CPP", "int main() { throw 1; }"),
    ]) else {
        return;
    };
    let flags =
        ["-m32", "-std=c99", "-include", "zero.h", "-U__unix__", "--cflags", "'-DSPACED=\"a b\"'"];
    sandbox.symjit(&[&["run", "a.c", "--json"][..], &flags].concat()).report("unsafe");
    sandbox.symjit(&["run", "b.CPP", "--json"]).report("unsafe");
}

#[test]
fn a_task_picks_the_file_the_check_and_the_data_model() {
    let source = "void reach_error(void);\nint main(void) { if (sizeof(long) == 4) reach_error(); return *(int *)0; }";
    let Some(sandbox) = with_sources(&[("tasks/a.c", source)]) else { return };
    let run = |property, model| {
        let task = format!(
            "input_files: 'a.c'\nproperties:\n  - property_file: ../{property}.prp\noptions:\n  data_model: {model}\n"
        );
        sandbox.write("tasks/a.yml", task);
        sandbox.symjit(&["run", "tasks/a.yml", "--json"])
    };
    assert_eq!(run("unreach-call", "ILP32").report("unsafe")["errors"][0]["kind"], "assert");
    assert_eq!(run("valid-memsafety", "LP64").report("unsafe")["errors"][0]["kind"], "memory");
    run("termination", "LP64").assert_refused("none of the properties");
    run("unreach-call", "LP32").assert_refused("neither ILP32 nor LP64");
    run("unreach-call", "").assert_refused("names no `data_model`");
    sandbox
        .write("tasks/b.YML", "input_files: a.c\nproperties:\n  - property_file: unreach-call.prp");
    let report = sandbox.symjit(&["run", "tasks/b.YML", "-m32", "--json"]).report("unsafe");
    assert_eq!(report["errors"][0]["kind"], "assert");
}

#[test]
fn what_is_no_program_is_named() {
    let old = "define i32 @main(i32* %p) {\n  %x = load i32* %p\n  ret i32 %x\n}";
    let cases = [
        ("a.h", "int f(void);", "a header"),
        ("a.s", "ret", "assembly"),
        ("a.json", "{}", "not a compilation database"),
        ("a.yml", "a: [", "not valid YAML"),
        ("a.a", "!<arch>\nbroken", "a.a"),
        ("old.ll", old, "LLVM 3.6 or earlier"),
        ("plain.ll", "define i32 @shape::area(int)(i32 %x) {\n  ret i32 %x\n}", "demangled"),
    ];
    let sandbox = Sandbox::new(SAFE);
    for (name, text, cause) in cases {
        sandbox.write(name, text);
        sandbox.symjit(&["run", name]).assert_refused(cause);
    }
    sandbox.symjit(&["run", "."]).assert_refused("a folder with no compile_commands.json");
    sandbox.run(&["--file", "absent.txt"]).assert_refused("cannot copy absent.txt");
    sandbox.run(&["--sym-file", "a", "many"]).assert_refused("needs a size");
}

#[test]
fn a_test_carries_its_files_and_the_hosts_stay_as_they_are() {
    let source = r#"
        #include <assert.h>
        #include <stdio.h>
        #include <stdlib.h>
        int main(void) {
            FILE *key = fopen("data/key", "r+"), *guess = fopen("guess", "r");
            int wanted = fgetc(key);
            fputs("overwritten", freopen("data/key", "w", key));
            assert(!fopen("data/other", "r") && !remove("data/key") && fopen("new", "w"));
            assert(fgetc(guess) != wanted + *getenv("SHIFT"));
        }"#;
    let Some(sandbox) = with_sources(&[("a.c", source), ("given/key", "\u{1}\u{e9}")]) else {
        return;
    };
    let flags =
        ["--file", "data=given", "--sym-file", "guess", "1", "--env", "SHIFT=A", "--tests", "out"];
    assert_eq!(sandbox.symjit(&[&["run", "a.c"][..], &flags].concat()).code, Some(1));
    assert_eq!((&*sandbox.read("given/key"), sandbox.path("new").exists()), ("\u{1}\u{e9}", false));

    fs::remove_dir_all(sandbox.path("given")).unwrap();
    let replay =
        |test: &std::path::PathBuf| sandbox.symjit(&["replay", "a.c", test.to_str().unwrap()]);
    let mut replays: Vec<_> = support::files(&sandbox.path("out")).iter().map(replay).collect();
    replays.sort_by_key(|replay| replay.code);
    assert_eq!(replays.iter().map(|replay| replay.code).collect::<Vec<_>>(), [Some(0), Some(1)]);
    assert!(format!("{:?}", replays[1]).contains("66"), "{replays:?}");
}

#[test]
fn a_corpus_is_written_and_read() {
    let source = "int LLVMFuzzerTestOneInput(const char *d, long n) { return n == 20 && d[0] == 'a' && 1 / (d[19] - 'z'); }";
    let Some(sandbox) = with_sources(&[("a.c", source), ("corpus/seed", "abcdefghijklmnopqrst")])
    else {
        return;
    };
    sandbox.symjit(&["run", "a.c", "--json"]).report("safe");
    let found = sandbox.symjit(&[
        "run",
        "a.c",
        "--seed-input",
        "corpus",
        "--tests",
        "out",
        "--export",
        "raw",
    ]);
    assert_eq!(found.code, Some(1), "{found:?}");
    let raw: Vec<_> =
        support::files(&sandbox.path("out")).iter().map(|file| fs::read(file).unwrap()).collect();
    assert!(
        raw.iter().any(|bytes| bytes.len() == 20 && bytes[0] == b'a' && bytes[19] == b'z'),
        "{raw:?}"
    );
}
