//! The commands and flags that deal with domains.

use crate::scratch::Scratch;

#[test]
fn a_comparison_shows_where_precision_is_lost() {
    let dir = Scratch::with(&["count.ll"]).unwrap();
    let table = dir.symjit("compare count.ll --domains sign,interval,term --dot graph.dot", 0);
    table.has(&[
        "sign",
        "interval",
        "term",
        "verdict",
        "unknown",
        "safe",
        "safe",
        "loop at count.ll:",
        "[0, 100]",
        "possible error",
    ]);
    let runs =
        dir.symjit("compare count.ll --domains sign,interval --json", 0).json()["runs"].take();
    assert_eq!(
        (&runs[0]["domain"], &runs[0]["report"]["verdict"]),
        (&"sign".into(), &"unknown".into())
    );
    assert_eq!(runs[1]["report"]["invariants"][0]["facts"][0], "i ∈ [0, 100]");
    dir.symjit("compare count.ll --domains sign,parity", 3);
    dir.symjit("compare count.ll --domains sign,nonsense", 2).has(&["nonsense"]).lacks("verdict");
}

#[test]
fn the_domains_are_listed_and_checked() {
    let dir = Scratch::with(&[]).unwrap();
    let list = dir.symjit("domains", 0);
    ["term", "concolic", "parity", "sign", "interval", "zone"]
        .iter()
        .for_each(|name| _ = list.has(&[name]));
    dir.symjit("domains check parity", 0).has(&["no counterexample found"]);
    dir.symjit("domains check nonsense", 2).has(&["nonsense"]);
}

#[test]
fn invariants_are_printed_only_on_request() {
    let dir = Scratch::with(&["count.ll"]).unwrap();
    dir.symjit("run count.ll --domain interval --invariants", 0).has(&[
        "invariant at count.ll:",
        "widen",
        "i ∈ [0, 100]",
    ]);
    dir.symjit("run count.ll --domain interval --report page.html", 0).lacks("invariant");
    assert!(dir.read("page.html").contains("i ∈ [0, 100]"));
    dir.symjit("run count.ll --invariants", 0).has(&["i <= 100", "domain: invariants"]);
    dir.symjit("run count.ll --domain concolic --invariants", 2)
        .has(&["needs a domain with fixpoints"]);
}

#[test]
fn what_is_lifted_decides_what_a_domain_can_prove() {
    let dir = Scratch::with(&["count.ll"]).unwrap();
    dir.symjit("run count.ll --domain sign --lift inputs", 0);
    dir.symjit("run count.ll --domain sign --lift loops", 3).has(&["incomplete[alarm]"]);
    dir.symjit("transform count.ll --lift inputs", 0).lacks("abstract<i32>");
    dir.symjit("transform count.ll --lift loops", 0).has(&["abstract<i32>"]);
}

#[test]
fn a_concolic_run_starts_with_its_seed() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    let words = "run bits.ll --entry faulty --domain concolic --search dfs --json --seed-input";
    dir.write("numbers", "1 0 1 1 # the high bits\n0, 0, 1, 0, 0, 0x1\n");
    dir.write("report.json", dir.symjit(&format!("{words} numbers"), 1).stdout);
    dir.symjit("run bits.ll --entry faulty --tests out", 1);
    for seed in ["numbers", "report.json", &dir.failing("out")] {
        assert_eq!(dir.symjit(&format!("{words} {seed}"), 1).json()["stats"]["paths"], 1, "{seed}");
    }
    dir.write("numbers", "1 two");
    dir.symjit(&format!("{words} numbers"), 2).has(&["numbers:1:3", "`two`"]);
    dir.symjit("run bits.ll --seed-input report.json", 2).has(&["`--domain concolic`"]);
}
