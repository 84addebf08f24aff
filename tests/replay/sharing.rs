//! One search on several cores or machines.

use std::process::Command;

use crate::scratch::Scratch;
use crate::support;

const SEARCH: &str = "run bits.ll --merge off --json";

#[test]
fn two_workers_explore_each_path_once() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    assert_eq!(dir.symjit(&format!("{SEARCH} --jobs 2"), 0).json()["stats"]["paths"], 1024);
    dir.symjit(&format!("{SEARCH} --jobs 2 --entry faulty"), 1);
    dir.symjit(&format!("{SEARCH} --jobs 0"), 2);
}

#[test]
fn shards_run_under_gnu_parallel() {
    let Some((dir, parallel)) = Scratch::with(&["bits.ll"]).zip(support::find("parallel")) else {
        return;
    };
    let job = format!("\"$SYMJIT\" {SEARCH} --tests out --shard {{}}/3 > part{{}}.json");
    let mut command = Command::new(parallel);
    command.env("SYMJIT", env!("CARGO_BIN_EXE_symjit")).env("HOME", dir.path(""));
    dir.output(command.args([&job, ":::", "1", "2", "3"])).ends_with(0);
    let whole = dir.symjit("merge part1.json part2.json part3.json --json", 0).json();
    assert_eq!(whole["stats"]["paths"], 1024);
    (1..=3).for_each(|shard| assert!(!dir.tests(&format!("out/shard-{shard}")).is_empty()));
}

#[test]
fn only_all_the_shards_of_one_search_are_safe() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    let shard = |name, flags, status| {
        dir.write(name, dir.symjit(&format!("{SEARCH}{flags}"), status).stdout)
    };
    shard("1", " --shard 1/2", 0);
    shard("2", " --shard 2/2", 0);
    shard("of-three", " --shard 2/3", 0);
    shard("foreign", " --shard 2/2 --check div", 0);
    shard("whole", "", 0);
    shard("faulty-1", " --shard 1/2 --entry faulty --keep-going", 1);
    shard("faulty-2", " --shard 2/2 --entry faulty --keep-going", 0);
    dir.symjit("merge 1 2", 0).has(&["1024 paths", "verdict: safe"]);
    dir.symjit("merge 1", 3).has(&["missing-shard", "these are not: 2"]);
    dir.symjit("merge 1 1", 2).has(&["both shard 1"]);
    dir.symjit("merge 1 of-three", 2).has(&["is one of 3"]);
    dir.symjit("merge 1 foreign", 2).has(&["not shards of one search"]);
    dir.symjit("merge 1 whole", 2).has(&["`--shard`"]);
    assert_eq!(
        dir.symjit("merge faulty-2 faulty-1 --json", 1).json()["errors"].as_array().unwrap().len(),
        2
    );
}
