//! Values that are more than one plain number: wide, unsigned, empty, or a column after text that is not ASCII.

use serde_json::{Value, json};

use crate::scratch::Scratch;
use crate::{natively, support, tool};

const WIDE: &str = "
__int128 __VERIFIER_nondet_int128(void);
unsigned __int128 __VERIFIER_nondet_uint128(void);
long double __VERIFIER_nondet_longdouble(void);
unsigned long __VERIFIER_nondet_sector_t(void), __VERIFIER_nondet_pthread_t(void);
void __VERIFIER_nondet_memory(void *, unsigned long);
void reach_error(void);
int main(void) {
    __int128 x = __VERIFIER_nondet_int128();
    unsigned __int128 y = __VERIFIER_nondet_uint128();
    long double z = __VERIFIER_nondet_longdouble();
    unsigned long sector = __VERIFIER_nondet_sector_t(), thread = __VERIFIER_nondet_pthread_t();
    short pair;
    __VERIFIER_nondet_memory(&pair, sizeof pair);
    if (x == -((__int128)5 << 70) && y == -2 && z == -1.5L && sector == -1 && thread == -2 && pair == -255)
        reach_error();
}";

/// A directory with `p.c`, if there is a clang.
fn with_program(text: &str) -> Option<Scratch> {
    support::find("clang")?;
    Scratch::with(&[]).inspect(|dir| dir.write("p.c", text))
}

fn test_comp_values(dir: &Scratch, program: &str, test: &str) -> Vec<String> {
    let xml = dir.symjit(&format!("export {program} {test} --format test-comp"), 0);
    let value = |line: &str| Some(line.strip_suffix("</input>")?.rsplit_once('>')?.1.into());
    xml.lacks("warning").text.lines().filter_map(value).collect()
}

/// The name and the bytes of each object.
fn ktest_objects(dir: &Scratch, program: &str, test: &str) -> Vec<(String, Vec<u8>)> {
    let file = dir.symjit(&format!("export {program} {test} --format ktest"), 0).stdout;
    let number = |at: usize| u32::from_be_bytes(file[at..at + 4].try_into().unwrap()) as usize;
    let objects = 17 + number(13) + 12;
    let mut at = objects;
    let mut block = || {
        let bytes = file[at + 4..][..number(at)].to_vec();
        at += 4 + bytes.len();
        bytes
    };
    (0..number(objects - 4)).map(|_| (String::from_utf8(block()).unwrap(), block())).collect()
}

#[test]
#[cfg(target_arch = "x86_64")]
fn a_wide_number_is_one_value_in_each_format() {
    let Some(dir) = with_program(WIDE) else { return };
    // The older one returns a 128-bit integer as a pair.
    for clang in ["clang-14", "clang-22"] {
        let Some(_) = tool(&dir, clang, &["-S", "-emit-llvm", "-g", "-w", "p.c"]) else { continue };
        dir.symjit("run p.ll --tests out --export c", 1);
        let test = dir.failing("out");
        let expected = [
            &(-(5_i128 << 70)).to_string(),
            &(u128::MAX - 1).to_string(),
            "-1.5",
            &u64::MAX.to_string(),
            &(u64::MAX - 1).to_string(),
            "1",
            "255",
        ];
        assert_eq!(test_comp_values(&dir, "p.ll", &test), expected);
        let objects = ktest_objects(&dir, "p.ll", &test);
        assert_eq!(Vec::from_iter(objects.iter().map(|it| it.1.len())), [16, 16, 16, 8, 8, 2]);
        assert_eq!(objects[0].1, (-(5_i128 << 70)).to_le_bytes());
        for compiler in ["gcc", "clang"] {
            let Some(run) = natively(&dir, compiler, "p.c", &test.replace(".json", ".c")) else {
                return;
            };
            assert_eq!(run.has(&["assertion failed: reach_error"]).status, None);
        }
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn a_c_file_returns_structs() {
    let program = "
        struct mixed { float x, y; int n; } __VERIFIER_nondet_mixed(void);
        struct odd { char bytes[3]; } odd(void);
        struct pair { long a, b; } pair(void);
        struct large { long a[5]; } large(int);
        void reach_error(void);
        int main(void) {
            struct mixed m = __VERIFIER_nondet_mixed();
            if (*(int *)&m.y == 9 && m.n == -3 && odd().bytes[2] == 7 && pair().b == 5 && large(1).a[4] == 6)
                reach_error();
        }";
    let Some(dir) = with_program(program) else { return };
    dir.symjit("run p.c --undefined nondet --tests out --export c", 1);
    let test = dir.failing("out").replace(".json", ".c");
    let Some(run) = natively(&dir, "gcc", "p.c", &test) else { return };
    assert_eq!(run.has(&["assertion failed: reach_error"]).status, None);
}

#[test]
fn an_empty_object_is_in_the_ktest_and_hinders_nothing_else() {
    let program = r#"
        #include <klee/klee.h>
        int main(void) {
            int x;
            klee_make_symbolic(&x, 0, "before");
            klee_make_symbolic(&x, sizeof x, "x");
            klee_make_symbolic(&x, 0, "after");
            klee_assert(x != 7);
        }"#;
    let Some(dir) = with_program(program) else { return };
    dir.symjit("run p.c --tests out --export c", 1);
    let test = dir.failing("out");
    let expected = [("before", vec![]), ("x", vec![7, 0, 0, 0]), ("after", vec![])];
    assert_eq!(ktest_objects(&dir, "p.c", &test), expected.map(|it| (it.0.into(), it.1)));
    assert_eq!(test_comp_values(&dir, "p.c", &test), ["7"]);
    dir.symjit(&format!("replay p.c {test}"), 1).lacks("note:");
    let inputs = json!([{ "type": "i32", "value": 7 }]);
    dir.write(
        "t.json",
        json!({ "format": "symjit-test", "version": 1, "inputs": inputs }).to_string(),
    );
    dir.symjit("replay p.c t.json", 1).lacks("note:");
    let Some(run) = natively(&dir, "gcc", "p.c", &test.replace(".json", ".c")) else { return };
    assert_eq!(run.has(&["assertion failed"]).status, None);
}

#[test]
fn the_metadata_names_the_file_that_was_given() {
    let Some(dir) = with_program("int main(void) { return 0; }") else { return };
    dir.write("p.i", "# 1 \"p.c\"\nint main(void) { return 0; }\n");
    dir.symjit("run p.i --tests out --export test-comp", 0);
    let metadata = dir.read("out/test-suite/metadata.xml");
    assert!(metadata.contains("<programfile>p.i</programfile>"), "{metadata}");
    let Some(sum) = tool(&dir, "sha256sum", &["p.i"]) else { return };
    assert!(metadata.contains(&sum.text[..64]));
}

#[test]
fn columns_are_drawn_and_declared_as_characters() {
    let program =
        "int f(int x) { /* é漢 */ return 1 / x; }\nint main(void) { /* ü */ return f(0); }";
    let Some(dir) = with_program(program) else { return };
    // The slash is byte 37 and character 34, and one character before it is two cells wide.
    let caret = format!("      | {}^\n", " ".repeat(34));
    dir.symjit("run p.c --sarif log", 1).has(&["p.c:1:37", &caret]);
    let log: Value = serde_json::from_str(&dir.read("log")).unwrap();
    let result = &log["runs"][0]["results"][0];
    let places = [&result["locations"][0], &result["stacks"][0]["frames"][1]["location"]];
    assert_eq!(places.map(|place| &place["physicalLocation"]["region"]["startColumn"]), [34, 33]);

    dir.write("t.json", "{ \"é\": ? }");
    dir.symjit("replay p.c t.json", 2).has(&["t.json:1:8:"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_c_file_makes_the_same_allocation_fail_or_warns() {
    let program = r#"
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <symjit.h>
        int main(void) {
            char *first = malloc(1);
            puts("the library allocates its buffer here");
            int x = symjit_int("x");
            char *second = calloc(1, 1), *third = realloc(first, 2);
            symjit_assert(!(first && !second && third && x == 5));
            free(second), free(third);
        }
        void copy(void) { symjit_assert(strdup("text") != NULL); }"#;
    let Some(dir) = with_program(program) else { return };
    dir.symjit("run p.c --malloc-may-fail --tests out --export c", 1).lacks("warning");
    for (name, test) in dir.tests("out") {
        let Some(run) = natively(&dir, "gcc", "p.c", &name.replace(".json", ".c")) else { return };
        assert_eq!(json!(run.status), test["outcome"]["status"], "{}", run.text);
    }
    for format in ["ktest", "test-comp"] {
        dir.symjit(&format!("export p.c {} --format {format}", dir.failing("out")), 0)
            .has(&["cannot hold an allocation that fails,"]);
    }
    dir.symjit("run p.c --entry copy --malloc-may-fail --tests out --export c", 1)
        .has(&["a C file cannot hold an allocation that fails"]);
}
