//! Input at a limit is read, and input past it is refused by name. Neither overflows the stack.

use symjit_grammar::{MAX_FILE_SIZE, decode};
use symjit_ir::verify::MAX_NESTING;

use crate::common::reprint;

const NESTING: usize = MAX_NESTING as usize;

fn refused(text: &str, reason: &str) {
    let message = reprint(text).expect_err(reason).message;
    assert!(message.contains(reason), "{message}");
}

fn check(input: impl Fn(usize) -> String, limit: usize, reason: &str) {
    reprint(&input(limit)).unwrap();
    refused(&input(limit + 1), reason);
    refused(&input(50_000), "limit");
}

fn lines(count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|index| line(index, index + 1) + "\n").collect()
}

#[test]
fn types_nest_to_a_limit() {
    let arrays = |n| format!("@g = external global {}i8{}", "[1 x ".repeat(n), "]".repeat(n));
    check(arrays, NESTING, "types nest deeper");
    let outer_first = |n| {
        lines(n, |i, next| format!("%s{i} = type {{ %s{next}, %s{next} }}"))
            + &format!("%s{n} = type {{}}")
    };
    check(outer_first, NESTING, "types nest deeper");
    let inner_first = |n| {
        "%s0 = type {}".to_string() + &lines(n, |i, next| format!("%s{next} = type {{ %s{i} }}"))
    };
    check(inner_first, NESTING, "types nest deeper");
    assert_eq!(
        reprint(&format!("@g = external global i8{}", "*".repeat(50_000))).unwrap(),
        "@g = external global ptr\n"
    );
}

#[test]
fn constants_and_aliases_nest_to_a_limit() {
    let sums = |n| format!("@g = global {}i8 1{}", "i8 add (".repeat(n), ", i8 1)".repeat(n));
    check(sums, NESTING, "constants nest deeper");
    let aliases = |n| {
        lines(n + 1, |i, next| format!("@a{i} = alias i8, ptr @a{next}"))
            + &format!("@a{} = global i8 0", n + 1)
    };
    reprint(&aliases(NESTING)).unwrap();
    refused(&aliases(50_000), "more than 256 levels");
}

#[test]
fn metadata_nests_to_a_limit() {
    check(|n| format!("!0 = {}{}", "!{".repeat(n), "}".repeat(n)), 1024, "brackets nest deeper");
    let function = r#"define void @f() { ret void, !dbg !0 } !99999 = !DISubprogram(name: "f")"#;
    let inlined = |n| {
        let chain = lines(n + 1, |i, next| {
            format!("!{i} = !DILocation(scope: !99999, inlinedAt: !{next})")
        });
        format!("{function} {chain}")
    };
    check(inlined, 1024, "inlined through more than");
    // An `else if` chain makes scopes this deep.
    let blocks = lines(50_000, |_, i| {
        format!("!{i} = !DILexicalBlock(scope: !{})", if i < 50_000 { i + 1 } else { 99999 })
    });
    let printed =
        reprint(&format!("{function} !0 = !DILocation(line: 5, scope: !1) {blocks}")).unwrap();
    assert!(printed.contains("!DILocation(line: 5"));
}

#[test]
fn short_text_cannot_grow_without_bound() {
    let doubling = lines(64, |i, next| format!("%t{next} = type [1 x {{ %t{i}, %t{i} }}]"));
    refused(&format!("%t0 = type i8 {doubling}"), "limit of 1024 parts");
    refused("@g = global <4000000000 x i8> splat (i8 1)", "limit of 256 MiB");
    refused(&lines(300, |i, _| format!("@g{i} = global i8388608 0")), "limit of 256 MiB");
    check(|n| format!("@g = global i70000 {}", "9".repeat(n)), 20_000, "20000 digits");
}

#[test]
fn files_have_a_size_limit() {
    // Zeroed pages that are never touched cost nothing.
    let error = decode(&vec![0; MAX_FILE_SIZE + 1]).map(drop).unwrap_err();
    assert!(error.message.ends_with("more than the limit of 1024 MiB"), "{error}");
}
